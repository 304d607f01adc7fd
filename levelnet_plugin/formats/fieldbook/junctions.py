"""The points at which runs meet, though the user has not named them as benchmarks."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...findings import Finding, Place
from .benchmarks import Benchmarks
from .doubts import OTHER_POINT_M, SAME_POINT_M, RelativeHeights
from .levelbook.terms import is_benchmark_name, is_turning_name
from .runs import Run, SideShot


class _Visit(NamedTuple):
    run: Run
    station: int
    shot: SideShot | None
    above_start_m: float

    @property
    def is_end(self) -> bool:
        return self.shot is None and self.station in (0, len(self.run.setups))

    @property
    def line(self) -> int:
        return self.shot.line if self.shot else self.run.setups[self.station - 1].line


def junctions(runs: Sequence[Run], benchmarks: Benchmarks) -> tuple[set[str], list[Finding]]:
    """The ids that stand for one point wherever they occur, and doubts about those that should and cannot."""
    heights, joined, doubts = RelativeHeights(), set(), []
    for run in runs:
        if run.setups and run.start and run.end:
            heights.join(run.start, run.end, run.rises_m[-1])
    for point, visits in _visits(runs).items():
        passing, ends = [one for one in visits if not one.is_end], [one for one in visits if one.is_end]
        # Spot heights often share a name, such as “kerb”.
        if point in benchmarks or not (passing and visits[1:]) or all(one.shot for one in visits):
            continue
        # Of a name that recurs along the way, as on cross-sections, no one visit is the run's end.
        is_tie = len(passing) == 1 and any(one.run is not passing[0].run or not one.station for one in ends)
        if is_turning_name(point) or not any(map(str.isalpha, point)):
            gaps = [
                abs(gap)
                for start in ends
                if is_tie and (gap := _gap_to_opening(start, passing[0])) is not None
            ]
            gap_m, is_meant, allowed_m = (
                min(gaps, default=np.inf),
                min(gaps, default=np.inf) <= OTHER_POINT_M,
                SAME_POINT_M,
            )
        elif is_tie or is_benchmark_name(point):
            gaps = [heights.join(one.run.start, point, one.above_start_m) or 0.0 for one in passing]
            gap_m, is_meant, allowed_m = max(map(abs, gaps)), True, OTHER_POINT_M
        else:
            continue
        if gap_m <= allowed_m:
            joined.add(point)
        elif is_meant:
            places = [Place(one.run.file, one.line, (point,), in_file=True) for one in passing]
            doubts.append(Finding.of("reused_id.apart", places, size_mm=1000 * gap_m, point=point))
    return joined, doubts


def _visits(runs: Sequence[Run]) -> dict[str, list[_Visit]]:
    visits = defaultdict(list)
    for run in (run for run in runs if run.setups or run.side_shots):
        rises = run.rises_m
        for station, point in enumerate(run.points):
            visits[point].append(_Visit(run, station, None, rises[station]))
        for shot in run.side_shots:
            visits[shot.point].append(_Visit(run, shot.station, shot, rises[shot.station] + shot.dh_m))
    visits.pop("", None)
    return visits


def _gap_to_opening(start: _Visit, passing: _Visit) -> float | None:
    """The level that one run found for a point, less that with which another opens on it."""
    opening, other = start.run.start_level_m, passing.run.start_level_m
    return None if start.station or not opening or other is None else other + passing.above_start_m - opening
