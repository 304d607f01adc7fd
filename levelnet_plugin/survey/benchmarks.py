"""The benchmark table, read: ids, heights and roles."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Generic

import numpy as np

from ..findings import Finding, Notebook
from ..formats import headers
from ..formats.schema import BENCHMARKS, Basis, Schema
from ..formats.units import METRES_IN
from ..solver.arrays import Bools, Floats, Ints
from ..solver.errors import InputError
from ..solver.network import MAX_HEIGHT_M, Role, usable_sigma
from ..solver.thresholds import HIGHEST_LAND_M
from ..translation import tr
from .columns import Columns, Measure, median_size
from .earlier import texts_of
from .identity import pick_id
from .optional_columns import pick_optional
from .options import BENCHMARK_FIELDS, OPTIONAL_BENCHMARK_FIELDS, Options
from .picking import Picker
from .referral import check_not_for_import
from .roles import account_for_benchmarks, pick_role, read_released, read_roles
from .settling import settled
from .sigmas import read_sigmas_mm, states_unit
from .stored_doubts import doubt_title, read_stored_doubts
from .table import AnyTable, Table

_HELD = ("fixed", "weighted")


@dataclass(frozen=True, eq=False)
class Benchmarks(Generic[AnyTable]):
    """Arrays have one item a row. A row at fault has no height and no role."""

    table: AnyTable
    found: Mapping[str, int]  # the columns in use, by meaning
    schema: Schema
    ids: list[str]
    height_m: Floats
    roles: Ints
    sigma_mm: Floats
    released: Bools
    is_listed: Bools  # false for a row that an earlier step added because the lines name it
    unit: str
    states_unit: bool
    needs_sigma_unit: bool  # its sigmas are in use, and their field does not name a unit
    faults: tuple[Finding, ...]
    respelt: Mapping[int, Mapping[int, str]]
    stored_doubts: tuple[Finding, ...]

    @property
    def id_column(self) -> int:
        return self.found["id"]

    @property
    def has_heights(self) -> bool:
        return "height" in self.found


def ids_in(table: Table, options: Options, in_lines: Collection[str], log: Notebook) -> set[str]:
    """Only the ids of a benchmark table."""
    if not table.rows:
        return set()
    picker = Picker(Columns(table, None), ["ID_FIELD"], settled(options, None, table, log), log, BENCHMARKS)
    index = pick_id(picker, in_lines)
    picker.require(["ID_FIELD"] if index is None else [])
    return set(picker.columns.ids(index or 0)) - {""}


def pick_benchmarks(
    table: AnyTable, options: Options, in_lines: Collection[str], marks: frozenset[str], log: Notebook
) -> Picker[AnyTable]:
    if not table.rows:
        message = tr(
            "{layer} has no benchmarks. Check its selection and filter, or leave it out for a free network."
        )
        raise InputError(message.format(layer=table.name))
    columns = Columns(table, options.decimal_mark, marks)
    picker = Picker(columns, [*BENCHMARK_FIELDS, *OPTIONAL_BENCHMARK_FIELDS], options, log, BENCHMARKS)

    def holds_numbers(index: int, rank: int) -> bool:
        return rank <= headers.USUAL or columns.is_numeric(index)

    def holds_heights(index: int, rank: int) -> bool:
        is_flag = picker.rank(index, headers.ROLE) <= headers.NEAR and not np.any(columns.peek(index) > 1)
        return holds_numbers(index, rank) and not is_flag

    # With no header, only the user can say which column is which.
    if pick_id(picker, in_lines if table.has_header else ()) is not None:
        columns.ids(picker.taken["id"])
    picker.pick(headers.HEIGHT, "HEIGHT_FIELD", holds_heights)
    if "height" not in picker.taken and not options.named("ROLE_FIELD") and _held_before(columns).any():
        picker.take("height", columns.called("h_adj"))
    if not _is_adjusted(picker):
        pick_role(picker)
        picker.pick(headers.SIGMA, "HEIGHT_SIGMA_FIELD", holds_numbers)
    pick_optional(picker, OPTIONAL_BENCHMARK_FIELDS)
    needed = ["id"] if table.has_header else ["id", "height"]
    missing = [f"{key.upper()}_FIELD" for key in needed if key not in picker.taken]
    if missing:
        check_not_for_import(table)
    picker.require(missing)
    return picker


def _held_before(columns: Columns) -> Bools:
    return np.isin(texts_of(columns, "adj_status"), _HELD)


def _is_adjusted(picker: Picker) -> bool:
    """Whether it has only the heights of Compute heights. What was held there is then held again."""
    index = picker.taken.get("height")
    return (
        index is not None and index == picker.columns.called("h_adj") and "HEIGHT_FIELD" not in picker.named
    )


def read_benchmarks(
    picker: Picker[AnyTable], in_network: int, lines_have_sigmas: bool
) -> Benchmarks[AnyTable]:
    columns, options = picker.columns, picker.options
    ids = columns.subjects = columns.ids(picker.taken["id"])
    nameless = [row for row, name in enumerate(ids) if not name]
    real = columns.real_rows(nameless)
    if is_adjusted := _is_adjusted(picker):
        # A book's turning points need have no names.
        real[nameless] = False
    for row in nameless:
        if real[row]:
            columns.missing(row, picker.taken["id"])
    height = _read_heights(picker, real)
    height_m = np.where(_held_before(columns), height.metres, np.nan) if is_adjusted else height.metres
    roles = read_roles(picker, real, height_m)
    _check_control(picker, roles, height_m)
    weighted = (roles == Role.WEIGHTED) & (not options.free_datum)
    sigma_mm = _read_sigmas(picker, weighted, height.unit, lines_have_sigmas)
    released = read_released(picker, roles)
    _merge_repeats(columns, ids, height.unit, height_m, roles, sigma_mm)
    faulty = columns.faulty_rows()
    roles[faulty], height_m[faulty] = Role.NEW, np.nan
    if not is_adjusted:
        account_for_benchmarks(picker, roles, height_m, in_network)
    _tell(picker, int(real.sum()), roles)
    return Benchmarks(
        table=picker.table,
        found=dict(picker.taken),
        schema=picker.show_schema(),
        ids=ids,
        height_m=height_m,
        roles=roles,
        sigma_mm=sigma_mm,
        released=released & ~faulty,
        is_listed=texts_of(columns, "listed", "out_status") != "0",
        unit=height.unit,
        states_unit=height.is_stated,
        needs_sigma_unit=bool(weighted.any()) and "sigma" in picker.taken and not states_unit(picker),
        faults=columns.sorted_faults(),
        respelt=columns.respelt,
        stored_doubts=read_stored_doubts(picker),
    )


def _read_heights(picker: Picker, real: Bools) -> Measure:
    columns, index = picker.columns, picker.taken.get("height")
    setting, usual = picker.options.height_unit, picker.options.control_unit
    if _is_adjusted(picker):
        # Its own note gives any unit but the metre.
        setting, usual = None if picker.unit_of(index, None)[0] else setting, "m"
    height = picker.measure(index, setting, usual or "m", checked=real, needed=False, small=("mm", "cm"))
    if usual and not height.is_stated:
        height = picker.read_in(index, Measure(height.values, usual, Basis.CARRIED))
    for row in np.flatnonzero(np.abs(height.metres) > MAX_HEIGHT_M).tolist():
        columns.reject(row, index or 0, "reason.too_large")
    if (
        index is not None
        and picker.is_guess(headers.HEIGHT, "HEIGHT_FIELD", index)
        and not _is_adjusted(picker)
    ):
        # A layer's Z is often no more than where its points are drawn.
        picker.tell("columns.guess", index, meaning="height", parameter="HEIGHT_FIELD")
    # 10,000 is also a usual height for a site's own datum.
    if not height.is_stated and median_size(height.values) > 2 * HIGHEST_LAND_M:
        doubt = picker.about("unit.heights_in_mm", index or 0, value=median_size(height.values))
        picker.guess(doubt, picker.in_unit("mm", "height"))
    if index is not None and picker.options.observed:
        doubt_title(picker, index, height)
    return height


def _check_control(picker: Picker, roles: Ints, height_m: Floats) -> None:
    lacking, index = (roles != Role.NEW) & np.isnan(height_m), picker.taken.get("height")
    if not picker.options.observed:
        height_m[lacking] = 0.0
    elif picker.options.heights_needed:
        picker.require(["HEIGHT_FIELD"] if index is None and lacking.any() else [])
        for row in np.flatnonzero(lacking & ~picker.columns.faulty_rows()).tolist():
            picker.columns.fault(
                row, Finding.of("bad_row.control_without_height", field=picker.columns.name(index or 0))
            )


def _read_sigmas(picker: Picker, weighted: Bools, height_unit: str, lines_have_sigmas: bool) -> Floats:
    columns, index, chosen = picker.columns, picker.taken.get("sigma"), picker.options.sigma_unit
    if index is None or not weighted.any():
        for row in np.flatnonzero(weighted).tolist():
            columns.fault(row, Finding.of("bad_row.weighted_without_sigma"))
        return np.full(columns.count, np.nan)
    # The setting may be meant for the lines alone.
    if chosen not in METRES_IN or (lines_have_sigmas and states_unit(picker)):
        chosen = None
    small_unit = height_unit if height_unit.endswith("ft") else "m"
    sigma_mm = read_sigmas_mm(picker, index, chosen, weighted, weighted, small_unit, sure=False)
    for row in np.flatnonzero(weighted & ~np.isnan(sigma_mm) & ~usable_sigma(sigma_mm)).tolist():
        columns.reject(row, index, "reason.control_sigma")
    return sigma_mm


def _merge_repeats(
    columns: Columns, ids: list[str], unit: str, height_m: Floats, roles: Ints, sigma_mm: Floats
) -> None:
    """Rows with one id must agree. The first then gets what any of them gives."""
    if len(set(ids)) == len(ids):
        return
    first_of: dict[str, int] = {}
    repeats = [(first_of.setdefault(name, row), row) for row, name in enumerate(ids) if name]
    for first, row in ((first, row) for first, row in repeats if first != row):
        pair, place = [first, row], columns.table.place(first)
        if abs(height_m[first] - height_m[row]) > 1e-9:
            other, height = (f"{value / METRES_IN[unit]:.10g}" for value in height_m[pair])
            columns.fault(row, Finding.of("bad_row.two_heights", height=height, other=other, place=place))
        elif roles[pair].all() and (np.ptp(roles[pair]) or np.ptp(sigma_mm[pair]) > 0):
            columns.fault(row, Finding.of("bad_row.two_roles", place=place))
        else:
            roles[first] = roles[pair].max()
            for values in (height_m, sigma_mm):
                values[first] = np.fmax(*values[pair])


def _tell(picker: Picker, count: int, roles: Ints) -> None:
    picker.log.add(Finding.of("read.benchmarks", count=count, layer=picker.table.name))
    if "role" in picker.taken:
        if (
            not roles.any()
            and not picker.columns.faults
            and not (picker.options.free_datum or picker.options.known)
        ):
            picker.tell("role.no_control", picker.taken["role"])
    elif _is_adjusted(picker):
        picker.log.add(Finding.of("read.held_before", layer=picker.table.name))
    elif "height" in picker.taken:
        picker.log.add(Finding.of("read.all_fixed", count=int(np.sum(roles == Role.FIXED))))
