"""Monitoring tables, read: a row for each point and date, a column for each date, or a file for each epoch.

A height is a line from the zero of the heights, so they all become one table of lines.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable, NamedTuple

import numpy as np

from ..findings import Finding, Grade, Notebook, Place
from ..formats import headers
from ..formats.dates import as_text, split_date
from ..formats.units import METRES_IN, units_in
from ..formats.vocabulary import TABLE_WORDS, words_in
from ..solver.arrays import Bools, Floats
from ..solver.errors import InputError
from ..solver.network import MAX_HEIGHT_M, MAX_SIGMA_MM
from ..solver.thresholds import HIGHEST_LAND_M
from ..translation import tr
from .columns import Columns, Measure, median_size
from .files import read_table
from .height_columns import TIMES, ValueColumn, ValueKind, WantedOfHeights, pick_values
from .optional_columns import pick_optional
from .options import BENCHMARK_FIELDS, Options, Weighting
from .picking import Picker
from .roles import pick_role
from .settling import carried_units
from .sigmas import read_sigmas_mm
from .stored_doubts import doubt_title
from .survey import AnySurvey
from .table import Table

_PARAMETERS = ("POINT_FIELD", "VALUE_FIELD", "SIGMA_FIELD", "EXCLUDED_FIELD", *TIMES)
_SIDE_FILES = (".csvt", ".prj", ".cpg", ".qml", ".qmd", ".html", ".ini", ".db")
_ZERO = "(datum)"
# A height that was held has a σ of 0, which is no weight.
_LEAST_SIGMA_MM = 0.001
# In mm, the largest movement is above this.
_LEAST_MOVE_MM = 0.5


class DatedValue(NamedTuple):
    place: Place  # with the benchmark's id
    epoch: str
    date: str
    value_m: float  # up positive
    sigma_mm: float  # NaN if unknown
    role: str | None  # None where the table has no roles


@dataclass(frozen=True)
class HeightTables:
    name: str
    kind: ValueKind
    readings: Sequence[DatedValue]
    unit: str

    @property
    def has_sigmas(self) -> bool:
        return not np.isnan(self.readings[0].sigma_mm)

    def roles(self) -> Table | None:
        """As a table of benchmarks, where the heights name their own references."""
        rows = dict.fromkeys((one.place.ids[0], one.role) for one in self.readings if one.role is not None)
        return Table(self.name, ["id", "role"], list(map(list, rows))) if rows else None

    def survey(
        self, read: Callable[[Table, Options, Notebook], AnySurvey], options: Options, log: Notebook
    ) -> AnySurvey:
        """``read`` joins lines to the benchmarks. They then start at −1, for the zero is no benchmark."""
        names = ["from", "to", f"dh_{self.unit}", "epoch", "date"]
        rows = [
            [_ZERO, place.ids[0], value_m / METRES_IN[self.unit], epoch or None, date or None]
            for place, epoch, date, value_m, _, _ in self.readings
        ]
        fields = {name: options.named(name) for name in BENCHMARK_FIELDS} | dict.fromkeys(TIMES, "")
        options = replace(options, fields=fields, sigma0_mm=None, sigma_unit=None, weighting=Weighting.EQUAL)
        # Its notes would speak of lines that the user never gave.
        doubts = Notebook(lambda finding: log.add(finding) if finding.grade > Grade.NOTE else None)
        lines = Table(self.name, names, rows, origins=[one.place for one in self.readings])
        return _without_zero(read(lines, options, doubts))


def tables_in(folder: Path, spared: Collection[Path], options: Options, log: Notebook) -> list[Table]:
    if not folder.is_dir():
        raise InputError(tr("{path} is not a folder.").format(path=folder))
    paths = [
        path
        for path in sorted(
            folder.iterdir(), key=lambda path: re.sub(r"\d+", lambda n: n[0].zfill(12), path.name)
        )
        if path.is_file() and path.resolve() not in spared
        if not path.name.startswith((".", "~$")) and path.suffix.lower() not in _SIDE_FILES
    ]
    if len(paths) < 2:
        message = tr("The folder {folder} needs a table for each epoch, and so at least two.")
        raise InputError(message.format(folder=folder.name))
    return [read_table(str(path), WantedOfHeights.of(options), options, log) for path in paths]


def read_heights(
    name: str,
    tables: Sequence[Table],
    kind: ValueKind,
    sigma_mm: float | None,
    options: Options,
    log: Notebook,
) -> HeightTables:
    """Several tables are an epoch each. ``sigma_mm`` is for the values that have none of their own."""
    if sigma_mm is not None and not _LEAST_SIGMA_MM <= sigma_mm <= MAX_SIGMA_MM:
        raise InputError(
            tr("HEIGHT_SIGMA must be positive, in millimetres. Leave it empty if it is unknown.")
        )
    readings, unit = list[DatedValue](), ""
    for table in tables:
        stem = Path(table.name).stem if len(tables) > 1 else ""
        with_units = replace(options, carried_units=carried_units(table))
        picker = Picker(Columns(table, options.decimal_mark), _PARAMETERS, with_units, log)
        own, unit = _read(picker, kind, split_date(stem)[0] or stem)
        readings += [
            one._replace(sigma_mm=sigma_mm) if sigma_mm and np.isnan(one.sigma_mm) else one for one in own
        ]
    lacking = [one.place for one in readings if np.isnan(one.sigma_mm)]
    if 0 < len(lacking) < len(readings):
        raise InputError.listing([Finding.of("bad_row.no_sigma", [place]).message for place in lacking])
    return HeightTables(name, kind, readings, unit)


def _read(picker: Picker, kind: ValueKind, epoch: str) -> tuple[list[DatedValue], str]:
    """The table's readings, and their unit. ``epoch`` is the one that its file stands for."""
    columns, table = picker.columns, picker.table
    if not table.rows:
        raise InputError(tr("{layer} has no rows. Check its selection and filter.").format(layer=table.name))
    point = picker.pick(headers.ID, "POINT_FIELD")
    picker.require(["POINT_FIELD"] if point is None else [])
    ids = columns.subjects = columns.ids(point or 0)
    pick_optional(picker, TIMES)
    role, excluded = pick_role(picker), picker.pick(headers.EXCLUDED, "EXCLUDED_FIELD")
    found = pick_values(picker, kind)
    picker.require(
        ["DATE_FIELD"] if len(found) == 1 and not (epoch or {"epoch", "date"} & picker.taken.keys()) else []
    )

    used = columns.real_rows([row for row, name in enumerate(ids) if not name])
    used &= ~columns.flags(excluded, used, "reason.no_flag")
    for row in np.flatnonzero(used).tolist():
        if not ids[row]:
            columns.missing(row, point or 0)
    epochs, dates = (
        list(map(as_text, table.column(picker.taken[key]))) if key in picker.taken else [""] * len(ids)
        for key in ("epoch", "date")
    )
    roles = [None] * len(ids) if role is None else columns.texts(role)
    measures, readings = _measures(picker, found, kind, used), list[DatedValue]()
    for column, measure in zip(found, measures):
        values_m = measure.metres * (-1 if kind == ValueKind.SETTLEMENTS else 1)
        given = used & ~np.isnan(values_m)
        sigmas_mm = _sigmas_mm(picker, column.sigma, given)
        for row in np.flatnonzero(given).tolist():
            name, date = (column.date, "") if column.date else (epochs[row] or epoch, dates[row])
            # As the name of an epoch, a year would only be its number.
            date = name if column.date.isdigit() else date
            if not (name or date):
                columns.missing(row, picker.taken.get("epoch", picker.taken.get("date", 0)))
            readings.append(
                DatedValue(
                    columns.place(row), name, date, float(values_m[row]), float(sigmas_mm[row]), roles[row]
                )
            )
    columns.raise_faults()
    if not readings:
        raise InputError(
            tr("{layer} has no values in use: all are empty or excluded.").format(layer=table.name)
        )
    picker.log.add(
        Finding.of(
            "read.heights",
            layer=table.name,
            count=len(readings),
            empty=int(used.sum()) * len(found) - len(readings),
            unit=measures[0].unit,
            fields=[columns.name(index) for index in picker.taken.values()],
        )
    )
    return readings, measures[0].unit


def _measures(picker: Picker, found: list[ValueColumn], kind: ValueKind, used: Bools) -> list[Measure]:
    """A unit that one of the headers states holds for those that state none."""
    columns, first = picker.columns, found[0].index
    stated = next(filter(None, (headers.unit_in(columns.header(column.index)) for column in found)), None)
    stated = stated or (None if kind else _unit_of_own_series(columns, first))
    usual, chosen = stated if stated in METRES_IN else "mm" if kind else "m", picker.options.height_unit
    measures = []
    for column in found:
        # The setting is for heights, so movements keep the unit of their header.
        own = None if kind and headers.unit_in(columns.header(column.index)) else chosen
        measure = picker.measure(
            column.index, own, usual, checked=used, needed=False, small=() if kind else ("mm", "cm")
        )
        for row in np.flatnonzero(used & (np.abs(measure.metres) > MAX_HEIGHT_M)).tolist():
            columns.reject(row, column.index, "reason.too_large")
        measures.append(measure)
    _doubt_values(picker, first, measures, kind)
    return measures


def _doubt_values(picker: Picker, first: int, measures: list[Measure], kind: ValueKind) -> None:
    """Their unit and their sign."""
    columns, chosen, usual = picker.columns, picker.options.height_unit, measures[0].unit
    sizes = np.abs([measure.values for measure in measures])
    if not any(measure.is_stated for measure in measures):
        if kind and 0 < np.nanmax(sizes, initial=0.0) < _LEAST_MOVE_MM:
            picker.tell("unit.movements_in_m", first, value=float(np.nanmax(sizes)))
        elif not kind and median_size(sizes) > 2 * HIGHEST_LAND_M:
            picker.tell("unit.heights_in_mm", first, value=median_size(sizes))
    if not kind:
        doubt_title(picker, first, measures[0])
    if not (chosen or any(measure.is_stated for measure in measures)):
        index = columns.called("unit")
        told = [
            *(picker.table.titles.splitlines() if kind else ()),
            *(columns.texts(index) if index is not None else ()),
        ]
        for text in dict.fromkeys(text.strip() for text in told):
            units = units_in(text) | {"inch", "inches"}.intersection(words_in(text))
            if units and usual not in units:
                picker.tell("unit.beside_values", first, unit=usual, text=text[:80])
    is_settlement = headers.mentions(
        f"{columns.header(first)} {picker.table.titles}", TABLE_WORDS.words("settlement")
    )
    if (
        kind
        and is_settlement
        and np.nansum(measures[-1].metres) * (1 if kind == ValueKind.MOVEMENTS else -1) > 0
    ):
        picker.tell("sign.settlement", first)


def _unit_of_own_series(columns: Columns, index: int) -> str | None:
    """Its ``h_adj`` states no unit, but changes from epoch to epoch as ``move_mm`` does."""
    moves = columns.called("move_mm")
    if moves is None or index != columns.called("h_adj"):
        return None
    order = np.argsort(np.array(columns.subjects), kind="stable")
    unchecked = np.zeros(columns.count, dtype=bool)
    measures = (columns.measure(own, None, "m", checked=unchecked, needed=False) for own in (index, moves))
    heights, moves_mm = (np.diff(measure.values[order]) for measure in measures)
    ids = np.array(columns.subjects)[order]
    changing = (ids[1:] == ids[:-1]) & (heights != 0)
    mm_in_unit = median_size(moves_mm[changing] / heights[changing])
    return next((unit for unit in ("ft", "mm") if abs(mm_in_unit / 1000 / METRES_IN[unit] - 1) < 0.2), None)


def _sigmas_mm(picker: Picker, index: int | None, given: Bools) -> Floats:
    if index is None:
        return np.full(len(given), np.nan)
    chosen = picker.options.sigma_unit if picker.options.sigma_unit in METRES_IN else None
    sigma_mm = read_sigmas_mm(picker, index, chosen, given, np.zeros_like(given), "m", sure=False)
    for row in np.flatnonzero(given & ((sigma_mm < 0) | (sigma_mm > MAX_SIGMA_MM))).tolist():
        picker.columns.reject(row, index, "reason.control_sigma")
    return np.maximum(sigma_mm, _LEAST_SIGMA_MM)


def _without_zero(survey: AnySurvey) -> AnySurvey:
    network, zero = survey.network, survey.network.ids.index(_ZERO)
    network = replace(
        network,
        ids=[name for name in network.ids if name != _ZERO],
        roles=np.delete(network.roles, zero),
        height_m=np.delete(network.height_m, zero),
        height_sigma_mm=np.delete(network.height_sigma_mm, zero),
        start=np.full(len(network.start), -1),
        end=network.end - (network.end > zero),
    )
    earlier = replace(survey.earlier, former_role=np.delete(survey.earlier.former_role, zero))
    return replace(
        survey,
        network=network,
        a_priori_network=network,
        earlier=earlier,
        given_m=np.delete(survey.given_m, zero),
    )
