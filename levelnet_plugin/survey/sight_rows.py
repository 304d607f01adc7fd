"""The rows of a table of sights, read: their angles, distances and heights."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ..findings import Finding
from ..formats.angles import AngleUnit, degrees_in, is_bare, unit_of_heading
from ..formats.cells import is_blank
from ..formats.headers import NEAR
from ..formats.units import unit_in
from ..solver.arrays import Bools, Floats
from ..solver.errors import InputError
from ..solver.heights.trigonometric import SightModel, Sights, ZenithSight
from ..translation import tr
from .ends import Ends, check_ends
from .picking import Picker
from .sight_columns import ZENITH
from .stored_doubts import doubt_title

# The sights between two points, and the row of each.
Group = tuple[list[ZenithSight], list[int]]

_LONGEST_SIGHT_M, _TALLEST_POLE_M = 100_000.0, 10.0
# So many unrelated decimal angles all pass for DD.MMSS in under one table in a thousand.
_ENOUGH_TO_LOOK_PACKED = 8


def read_sights(picker: Picker, ends: Ends, unit: AngleUnit, model: SightModel) -> tuple[list[Group], str]:
    """With the unit of the distances. Every bad row is named in one error."""
    columns = picker.columns
    columns.subjects = ends
    real = columns.real_rows([row for row, name in enumerate(ends.start) if not name])
    used = real & ~columns.flags(picker.taken.get("excluded"), real, "reason.no_flag_excluded")
    check_ends(picker, ends, used)
    count, excluded = int(real.sum()), int((real & ~used).sum())
    picker.log.add(
        Finding.of(
            "read.sights", layer=picker.table.name, count=count, excluded=excluded, fields=picker.summary()
        )
    )
    rows = _Rows(picker, ends, used)
    columns.raise_faults()
    units = rows.units(unit, model)
    rows.check_angles(units)
    columns.raise_faults()
    if not used.any():
        message = tr("{layer} has no lines. Check its selection and filter.")
        raise InputError(message.format(layer=picker.table.name))
    return rows.groups(units), next(filter(None, rows.units_of_length.values()), "m")


class _Rows:
    def __init__(self, picker: Picker, ends: Ends, used: Bools) -> None:
        self._picker, self._ends, self._used = picker, ends, used
        taken, table = picker.taken, picker.table
        self.units_of_length: dict[int, str | None] = {}
        slope = self._metres("slope", "horizontal" not in taken)
        self._is_slope = np.isfinite(slope)
        self._horizontal = self._metres("horizontal", ~self._is_slope)
        self._distance = np.where(self._is_slope, slope, self._horizontal)
        self._hi, self._ht = (np.nan_to_num(self._metres(key, True)) for key in ("hi", "ht"))
        if {"ft", "usft"} & set(self.units_of_length.values()):
            for index in (index for index, unit in self.units_of_length.items() if not unit):
                picker.tell("unit.sight_feet", index)
        # By column: the row and cell of each angle. Only the first column needs one in every row.
        self._angles: dict[int, list[tuple[int, object]]] = {}
        for index in (taken[key] for key in ("zenith", "face2", "back_zenith") if key in taken):
            cells = [(row, cell) for row, cell in enumerate(table.column(index)) if used[row]]
            self._angles[index] = [(row, cell) for row, cell in cells if not is_blank(cell)]
            for row in (row for row, cell in cells if is_blank(cell) and index == taken["zenith"]):
                picker.columns.missing(row, index)

    def _metres(self, key: str, needed: Bools | bool) -> Floats:
        picker, columns, index = self._picker, self._picker.columns, self._picker.taken.get(key)
        if index is None:
            return np.full(columns.count, np.nan)
        chosen = None if unit_in(columns.header(index)) else picker.options.height_unit
        measure = columns.measure(index, chosen, "m", checked=self._used, needed=needed, small=["mm"])
        self.units_of_length[index] = measure.unit if measure.is_stated else None
        if not measure.is_stated:
            doubt_title(picker, index, measure)
        metres, is_height = np.where(self._used, measure.metres, np.nan), key in ("hi", "ht")
        for row in np.flatnonzero(np.abs(metres) > _LONGEST_SIGHT_M).tolist():
            columns.reject(row, index, "reason.too_large")
        for row in () if is_height else np.flatnonzero(metres <= 0).tolist():
            columns.reject(row, index, "reason.no_distance")
        for row in np.flatnonzero(np.abs(metres) > _TALLEST_POLE_M).tolist() if is_height else ():
            picker.tell("unit.sight_height", index, [row], value=float(metres[row]))
        return metres

    def units(self, chosen: AngleUnit, model: SightModel) -> dict[int, AngleUnit]:
        """Of each column of angles: as set, else by its heading, by another's heading, or by the cells."""
        picker = self._picker
        stated = {index: chosen or unit_of_heading(picker.columns.header(index)) for index in self._angles}
        shared = next(filter(None, stated.values()), AngleUnit.AUTOMATIC)
        if not shared and any(is_bare(cell) for cells in self._angles.values() for _, cell in cells):
            shared = self._unit_that_agrees(model)
        for index, cells in self._angles.items():
            if stated[index] == AngleUnit.DEGREES and not chosen and _look_packed([c for _, c in cells]):
                picker.tell("unit.packed", index)
        return {index: unit or shared for index, unit in stated.items()}

    def _unit_that_agrees(self, model: SightModel) -> AngleUnit:
        """Only faces and reciprocal sights prove a unit: 99.5 is a possible sight in all three."""
        agreements = {}
        for unit in (AngleUnit.DEGREES, AngleUnit.GON, AngleUnit.DMS):
            lines = (Sights(sights, model) for sights, _ in self.groups(dict.fromkeys(self._angles, unit)))
            agreements[unit] = [agrees for line in lines for agrees in line.rough_agreements()]
        best, rival, _ = sorted(agreements, key=lambda unit: -sum(agreements[unit]))
        pairs = max(map(len, agreements.values()))
        if sum(agreements[best]) <= max(sum(agreements[rival]), pairs / 2):
            message = tr(
                "{layer}: the angles in the field “{field}” could be degrees, gon or packed DD.MMSS. "
                "Name the unit in the heading, as in zenith_deg, zenith_gon or zenith_dms, or set "
                "ANGLE_UNIT in Reduce total-station sights."
            )
            field = self._picker.columns.name(self._picker.taken["zenith"])
            raise InputError(message.format(layer=self._picker.table.name, field=field))
        names = {AngleUnit.DEGREES: tr("Degrees"), AngleUnit.GON: "gon", AngleUnit.DMS: "DD.MMSS"}
        self._picker.log.add(Finding.of("read.angle_unit", unit=names[best]))
        return best

    def check_angles(self, units: dict[int, AngleUnit]) -> None:
        picker = self._picker
        for index, cells in self._angles.items():
            degrees = np.array([degrees_in(cell, units[index]) for _, cell in cells])
            for (row, _), angle in zip(cells, degrees):
                if not self._is_usable(row, angle):
                    picker.columns.reject(row, index, "reason.plumb" if angle <= 360 else "reason.no_zenith")
                elif index == picker.taken["zenith"] and self._distances_differ(row, angle):
                    picker.tell("sight_distance.slope", picker.taken["slope"], [row])
            if 2 * np.sum(np.abs(24 * degrees - 90) < 10) > len(degrees):
                picker.tell("unit.angle_as_time", index)
            is_steep = 2 * np.sum(np.abs(degrees % 180 - 90) > 45) > len(degrees)
            if is_steep and index == picker.taken["zenith"] and picker.rank(index, ZENITH) > NEAR:
                picker.tell("columns.elevation_angle", index)

    def _is_usable(self, row: int, degrees: float) -> bool:
        return degrees <= 360 and (self._is_slope[row] or abs(math.sin(math.radians(degrees))) > 1e-4)

    def _distances_differ(self, row: int, degrees: float) -> bool:
        """Where a row has both, by more than rounding and a map's scale explain."""
        reduced = self._distance[row] * abs(math.sin(math.radians(degrees)))
        return bool(self._is_slope[row] and abs(reduced - self._horizontal[row]) > 0.5 + 0.002 * reduced)

    def groups(self, units: dict[int, AngleUnit]) -> list[Group]:
        """In the order of the rows, and without the angles that these units cannot read."""
        groups: dict[frozenset[str], Group] = defaultdict(lambda: ([], []))
        for index, cells in self._angles.items():
            # For a back zenith in the same row, instrument and target have changed places.
            way = -1 if index == self._picker.taken.get("back_zenith") else 1
            for row, cell in cells:
                if self._is_usable(row, degrees := degrees_in(cell, units[index])):
                    (start, end), (hi, ht) = self._ends[row][::way], (self._hi[row], self._ht[row])[::way]
                    sights, rows = groups[frozenset((start, end))]
                    zenith = math.radians(degrees)
                    sights.append(
                        ZenithSight(start, end, zenith, self._distance[row], self._is_slope[row], hi, ht)
                    )
                    rows.append(row)
        return list(groups.values())


def _look_packed(cells: Sequence[object]) -> bool:
    """Whether no minutes or seconds reach 60, in too many angles for chance. Round ones prove nothing."""
    bare = list(filter(is_bare, cells))
    values = (degrees_in(cell, AngleUnit.DEGREES) for cell in bare)
    unrelated = {round(value, 1) for value in values if round(value, 3) != value}
    is_valid = not any(math.isnan(degrees_in(cell, AngleUnit.DMS)) for cell in bare)
    return is_valid and len(unrelated) >= _ENOUGH_TO_LOOK_PACKED
