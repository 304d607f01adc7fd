"""The staff readings of a job: one by one, and booked by rise and fall."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..formats.fieldbook.changes import backsights_at
from ..formats.fieldbook.runs import Sight, mean_distance_m, mean_reading_m
from ..formats.fieldbook.tolerances import HEIGHT_SLACK_M
from ..solver.arrays import Bools, Floats
from .reduction import ReducedRun

_SIDES = ("BS", "IS", "FS")


class StaffReading(NamedTuple):
    file: str
    run: int  # from 1, over the whole job
    setup: int  # from 1, within its run
    id: str
    side: str
    sight: Sight


def readings(reduced: Sequence[ReducedRun]) -> Iterator[StaffReading]:
    """In the order observed. A reading that was cancelled or repeated is not among them."""
    for number, own in enumerate(reduced, 1):
        run, names = own.run, [level.id for level in own.levels if level.shot is None]
        found = []
        for at, setup in enumerate(run.setups):
            found += [(at, names[at], "BS", sight) for sight in setup.back]
            found += [(at, names[at + 1], "FS", sight) for sight in setup.fore]
        shots = [(level.id, level.shot) for level in own.levels if level.shot]
        found += [(shot.station, name, "IS", sight) for name, shot in shots for sight in shot.sights]
        # The last setup may have served intermediate sights alone.
        last = next((shot.back for _, shot in shots if shot.station == len(run.setups)), ())
        found += [(len(run.setups), names[-1], "BS", sight) for sight in last]
        found.sort(key=lambda one: (one[3].line, one[0], _SIDES.index(one[2])))
        yield from (
            StaffReading(run.file, number, at + 1, name, side, sight) for at, name, side, sight in found
        )


class Sums(NamedTuple):
    """Of the complete setups."""

    back_m: float
    fore_m: float
    rise_m: float
    fall_m: float
    change_m: float  # the last level less the first
    agree: bool  # within the rounding of the readings
    length_m: float
    imbalance_m: float  # NaN unless every sight has its distance


@dataclass(frozen=True, eq=False)
class Booking:
    """One item for each level of a run, and NaN where a book has an empty cell."""

    back_m: Floats
    intermediate_m: Floats
    fore_m: Floats
    rise_m: Floats
    fall_m: Floats
    back_distance_m: Floats
    fore_distance_m: Floats
    length_m: Floats
    setups: int
    sums: Sums


def booking(reduced: ReducedRun) -> Booking:
    run, levels = reduced.run, reduced.levels
    back, inter, fore, back_distance, fore_distance, length = np.full((6, len(levels)), np.nan)
    rows = [row for row, level in enumerate(levels) if level.shot is None]
    for setup, start, end in zip(run.setups, rows, rows[1:]):
        length[end] = setup.length_m or np.nan
        back_distance[start], fore_distance[end] = (
            mean_distance_m(own) or np.nan for own in (setup.back, setup.fore)
        )
        if setup.back and setup.readings_dh_m is not None:
            # So that the constant between the scales of a pair of staffs drops out.
            back[start] = mean_reading_m(setup.back)
            fore[end] = back[start] - setup.readings_dh_m
    for row, shot in ((row, level.shot) for row, level in enumerate(levels) if level.shot):
        start = rows[shot.station]
        if np.isnan(back[start]) and shot.back:
            back[start] = mean_reading_m(shot.back)
        is_single = len(shot.sights) == len(shot.back) == 1 or not shot.back
        inter[row] = shot.sights[0].reading.metres if is_single else back[start] - shot.dh_m
    steps = np.append(np.nan, np.diff([level.above_start_m for level in levels]))
    rise, fall = np.where(steps >= 0, steps, np.nan), np.where(steps < 0, -steps, np.nan)
    last, change_m = rows[-1], levels[rows[-1]].above_start_m
    back_m, fore_m = float(np.nansum(back[:last])), float(np.nansum(fore))
    rounding_m = sum(setup.readings_rounding_m + HEIGHT_SLACK_M for setup in run.setups)
    sums = Sums(
        back_m,
        fore_m,
        float(np.nansum(rise[: last + 1])),
        float(np.nansum(fall[: last + 1])),
        change_m,
        abs(back_m - fore_m - change_m) <= rounding_m and not any(setup.disagreement for setup in run.setups),
        float(np.nansum(length)),
        float(back_distance[rows[:-1]].sum() - fore_distance[rows[1:]].sum()),
    )
    return Booking(back, inter, fore, rise, fall, back_distance, fore_distance, length, len(run.setups), sums)


def amended_sights(reduced: ReducedRun) -> Bools:
    """4 × levels: whether an amendment changed its name, its backsight, its intermediate or its foresight."""
    run, marks = reduced.run, []
    for level in reduced.levels:
        back = [] if level.shot else backsights_at(run, level.station)
        fore = run.setups[level.station - 1].fore if level.station and not level.shot else ()
        sides = back, level.shot.sights if level.shot else (), fore
        is_renamed = any("id" in sight.amended for side in sides for sight in side)
        marks.append([is_renamed, *(any("reading" in sight.amended for sight in side) for side in sides)])
    return np.array(marks, dtype=bool).T
