"""What Detect outliers left in its output holds only while each misfit is the one that it measured."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Generic

import numpy as np

from ..findings import Finding
from ..formats.cells import as_id, as_ids
from ..solver import adjust
from ..solver.arrays import Bools, Floats, Ints
from ..solver.network import Role
from ..solver.progress import Progress
from ..survey.columns import Columns
from ..survey.survey import Survey
from ..survey.table import AnyTable, Table
from .judge import examined

# Other weights or corrections change a misfit by less than this many σ of its line.
_SAME_SIGMAS = 3.0
_DIAGNOSIS = dict.fromkeys(("cause", "remedy", "blunder_mm", "test_stat"))
_PASSED = {
    **_DIAGNOSIS,
    "outlier": 0,
    "suspect": 0,
    "out_status": "passed",
    "out_run": None,
    "susp_run": None,
}
_BACK = {**_PASSED, "excluded": 0, "excl_run": None}
_HELD = {"released": 0, "offset_mm": None, "out_status": "ok"}

Cells = dict[int, Mapping[str, Any]]  # new values, by row and field


@dataclass(frozen=True, eq=False)
class Revision(Generic[AnyTable]):
    """The tables without the marks that no longer hold."""

    lines: AnyTable
    benchmarks: AnyTable | None
    findings: Sequence[Finding]


def revised(survey: Survey[AnyTable], progress: Progress) -> Revision[AnyTable] | None:
    """None if every mark holds. What was rejected, has been mended and now fits comes back into use."""
    network, earlier, rows = survey.a_priori_network, survey.earlier, survey.row_of_line
    outlier, suspect = (earlier.out_status == status for status in ("outlier", "suspect"))
    if not (outlier.any() or suspect.any() or earlier.released.any()):
        return None
    control = survey.benchmarks.table if survey.benchmarks else None
    was_mm, was_off_mm = _sizes(survey.lines.table, "blunder_mm")[rows], _sizes(control, "offset_mm")
    was_off_mm = was_off_mm[survey.row_of_benchmark]
    adjustment = adjust(network, progress=progress)
    now_mm, now_off_mm = np.abs(adjustment.residuals_mm), 1000 * np.abs(survey.given_m - adjustment.heights_m)
    same_mm = np.fmin(was_mm / 2, _SAME_SIGMAS * network.sigma_mm)
    changed = outlier & (~network.excluded | (np.abs(now_mm - was_mm) > same_mm))
    held = earlier.released & (now_off_mm < was_off_mm / 2)
    # A suspect belongs to a rejection of its own size, or else to a blunder that is still in use.
    standing = np.append(was_mm[outlier & ~changed], was_off_mm[earlier.released & ~held])
    cleared = changed | (suspect & ~np.isin(np.round(was_mm, 1), np.round(standing, 1)))
    if not (cleared.any() or held.any()):
        return None

    examination = examined(survey, progress)
    for blunder in (*examination.in_use, *examination.set_aside):
        cleared[blunder.suspects] = held[blunder.rejected_control] = False
    cleared &= ~(outlier & network.excluded) | (now_mm < was_mm / 2)
    back = cleared & earlier.rejected_before
    # Two runs share their row's marks.
    passed = np.setdiff1d(rows[cleared], rows[(outlier | suspect) & ~cleared])
    back &= np.isin(rows, passed)
    cells: Cells = dict.fromkeys(rows[changed].tolist(), _DIAGNOSIS)
    cells.update(dict.fromkeys(passed.tolist(), _PASSED))
    cells.update(dict.fromkeys(rows[back].tolist(), _BACK))
    if not (cells or held.any()):
        return None
    found = [Finding.of("mended", survey.at_lines(np.flatnonzero(back)))] if back.any() else []
    if control and held.any():
        found.append(Finding.of("mended.control", survey.at_benchmarks(np.flatnonzero(held))))
        is_held = np.append(held, False)[survey.benchmark_of_row]
        control = _with_cells(control, dict.fromkeys(np.flatnonzero(is_held).tolist(), _HELD))
    return Revision(_with_cells(survey.lines.table, cells), control, found)


def _sizes(table: Table | None, name: str) -> Floats:
    """One item a row, and a NaN for the row −1."""
    if table is None:
        return np.full(1, np.nan)
    columns = Columns(table, None)
    if (index := columns.called(name)) is None:
        return np.full(columns.count + 1, np.nan)
    sizes = columns.numbers(index, checked=np.zeros(columns.count, dtype=bool), needed=False)
    return np.append(np.abs(sizes), np.nan)


def _with_cells(table: AnyTable, cells: Cells) -> AnyTable:
    rows, raw = list(table.rows), {index: list(column) for index, column in table.raw.items()}
    for row, values in cells.items():
        rows[row] = list(rows[row])
        for index, name in enumerate(map(str.casefold, table.names)):
            if name in values:
                rows[row][index] = values[name]
                if index in raw:
                    raw[index][row] = values[name]
    return replace(table, rows=rows, raw=raw)


def lines_in_use(survey: Survey, rejected: Sequence[Mapping[str, Any]]) -> Ints:
    """The lines that are in use just as these rows of an output of Detect outliers have them."""
    lines = survey.lines
    same = _among(lines.table, lines.found, ("from", "to", "section", "dh", "back"), rejected)
    # Of a row with two runs, one may have been enough.
    same[survey.row_of_line[survey.network.excluded]] = False
    return np.flatnonzero(same[survey.row_of_line])


def control_in_use(survey: Survey, released: Sequence[Mapping[str, Any]]) -> Ints:
    """The benchmarks that are held at the heights which these rows have."""
    if survey.benchmarks is None:
        return np.empty(0, dtype=np.intp)
    same = _among(survey.benchmarks.table, survey.benchmarks.found, ("id", "height"), released)
    return np.flatnonzero(
        np.append(same, False)[survey.row_of_benchmark] & (survey.network.roles != Role.NEW)
    )


def _among(
    table: Table, found: Mapping[str, int], meanings: Sequence[str], rows: Sequence[Mapping[str, Any]]
) -> Bools:
    columns = [found[meaning] for meaning in meanings if meaning in found]
    wanted = {tuple(as_id(row.get(table.names[index])) for index in columns) for row in rows}
    # An output has the cells as the table shows them, which need not be as its file spells them.
    shown = replace(table, raw={})
    return np.array([own in wanted for own in zip(*(as_ids(shown.column(index)) for index in columns))])
