"""Puts the lines of several inputs into one table, each row with the place that it came from."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..findings import Place
from ..formats.fieldbook import FieldLine
from ..formats.networkfile import ImportedLine, NetworkFile
from ..formats.units import METRES_IN
from ..solver.network import LEVEL, METHODS, TRIG, Role
from ..survey.benchmarks import Benchmarks
from ..survey.options import Weighting
from ..survey.sights import SightLine
from ..survey.survey import Survey
from ..survey.table import Table

_COLUMNS = (
    *("from", "to", "dh_m", "length_km", "setups", "sigma_mm", "weight", "method"),
    *("file", "file_line", "excluded", "note", "remark", "date"),
)


class MergedRow(NamedTuple):
    place: Place
    values: dict[str, Any]
    cell_m: float = np.nan  # as ``Table.cell_m``


def imported_row(line: FieldLine | ImportedLine, file: str, cell_m: float = np.nan) -> MergedRow:
    values = {name: getattr(line, name, None) for name in _COLUMNS}
    day = values["date"] and values["date"].isoformat()
    values |= {"from": line.start, "to": line.end, "file": file, "excluded": int(line.excluded), "date": day}
    row = line.place.row if isinstance(line, FieldLine) else line.file_line
    return MergedRow(
        Place(file, row, (line.start, line.end), in_file=True), values | {"method": LEVEL}, cell_m
    )


def sighted_row(line: SightLine) -> MergedRow:
    """Its place is the row of its first sight."""
    place = line.places[0]._replace(ids=(line.start, line.end))
    values = {name: getattr(line, name, None) for name in _COLUMNS}
    values |= {"from": line.start, "to": line.end, "method": TRIG, "excluded": 0}
    return MergedRow(place, values | {"file": place.file, "file_line": place.row})


def rows_of(survey: Survey) -> list[MergedRow]:
    """One for each run, with what was understood of it."""
    network, has_sigmas = survey.network, survey.lines.weighting == Weighting.SIGMA
    numbers = {"dh_m": network.dh_m, "length_km": network.length_km, "setups": network.setups}
    numbers |= {"sigma_mm": network.total_sigma_mm} if has_sigmas else {}
    if survey.lines.weighting == Weighting.WEIGHT:
        numbers["weight"] = (survey.sigma0_mm / network.sigma_mm) ** 2
    # A corrected height difference is no longer that of its cell.
    cell_m = np.where(survey.correction_mm == 0, survey.cell_m, np.nan).tolist()
    rows, is_trig = [], network.is_trig.tolist()
    for line, place in enumerate(survey.at_lines(range(len(network.dh_m)))):
        values: dict[str, Any] = {
            name: float(own[line]) for name, own in numbers.items() if np.isfinite(own[line])
        }
        values |= {"from": place.ids[0], "to": place.ids[1], "method": METHODS[is_trig[line]]}
        values |= {
            "file": survey.lines.table.name,
            "file_line": place.row,
            "excluded": int(network.excluded[line]),
        }
        rows.append(MergedRow(place, values, cell_m[line]))
    return rows


def with_weight(row: MergedRow) -> MergedRow:
    """Beside lines that have a weight, one that has none goes by its length or its setups."""
    size = row.values.get("length_km") or row.values.get("setups") or 1.0
    return row._replace(values=row.values | {"weight": row.values.get("weight") or 1 / size})


def merged_table(name: str, rows: Sequence[MergedRow], unit: str) -> Table:
    unused = [name for name in ("sigma_mm", "weight") if not any(row.values.get(name) for row in rows)]
    kept = [name for name in _COLUMNS if name not in unused]
    if all(row.values["method"] == LEVEL for row in rows):
        kept.remove("method")
    cells: list[list[Any]] = [
        [None if (cell := row.values.get(name)) == "" else cell for name in kept] for row in rows
    ]
    at = kept.index("dh_m")
    kept[at] = f"dh_{unit}"
    for row in cells if unit != "m" else ():
        row[at] = None if row[at] is None else round(row[at] / METRES_IN[unit], 9)
    return Table(name, kept, cells, origins=[row.place for row in rows], cell_m=[row.cell_m for row in rows])


class MergedPoint(NamedTuple):
    place: Place
    id: str
    height_m: float | None
    role: Role
    sigma_mm: float | None


def imported_points(network: NetworkFile, are_held: bool) -> list[MergedPoint]:
    """Where the user gives the control, the files' heights are only earlier ones."""
    return [
        MergedPoint(
            Place(network.file, point.file_line, in_file=True),
            point.id,
            point.height_m,
            point.role if are_held else Role.NEW,
            point.sigma_mm,
        )
        for point in network.benchmarks
    ]


def listed_points(control: Benchmarks) -> list[MergedPoint]:
    def given(value: float) -> float | None:
        return float(value) if np.isfinite(value) else None

    roles = np.where(control.released, Role.NEW, control.roles).tolist()
    return [
        MergedPoint(control.table.place(row), name, given(height_m), Role(role), given(sigma_mm))
        for row, (name, height_m, role, sigma_mm) in enumerate(
            zip(control.ids, control.height_m, roles, control.sigma_mm)
        )
        if name
    ]


def merged_points(points: Sequence[MergedPoint], unit: str) -> Table:
    """A height that one input holds goes before another's approximate one."""
    held = {point.id for point in points if point.role != Role.NEW}
    kept = [point for point in points if point.role != Role.NEW or point.id not in held]
    rows: list[list[Any]] = [
        [
            point.id,
            point.height_m and round(point.height_m / METRES_IN[unit], 9),
            point.role.name.lower(),
            point.sigma_mm,
        ]
        for point in kept
    ]
    names = ["id", f"height_{unit}", "role", "sigma_mm"]
    return Table(points[0].place.file, names, rows, origins=[point.place for point in kept])
