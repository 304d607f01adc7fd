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
from ..survey.options import Weighting
from ..survey.sights import SightLine
from ..survey.survey import Survey
from ..survey.table import Table

_COLUMNS = (
    *("from", "to", "dh_m", "length_km", "setups", "sigma_mm", "method"),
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


def merged_table(name: str, rows: Sequence[MergedRow], unit: str) -> Table:
    kept = [name for name in _COLUMNS if name != "sigma_mm" or any(row.values.get(name) for row in rows)]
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


def merged_points(networks: Sequence[NetworkFile], unit: str, are_held: bool) -> Table:
    """Where the user gives the control, the files' heights are only earlier ones."""
    points = [(network.file, point) for network in networks for point in network.benchmarks]
    rows = [
        [
            point.id,
            point.height_m and round(point.height_m / METRES_IN[unit], 9),
            (point.role if are_held else Role.NEW).name.lower(),
            point.sigma_mm,
        ]
        for _, point in points
    ]
    origins = [Place(file, point.file_line, in_file=True) for file, point in points]
    return Table(networks[0].file, ["id", f"height_{unit}", "role", "sigma_mm"], rows, origins=origins)
