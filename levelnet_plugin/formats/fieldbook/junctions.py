"""The points at which runs meet, though the user has not named them as benchmarks."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ...findings import Finding, Place
from .benchmarks import Benchmarks, numbered_in_sequence, prefix
from .doubts import OTHER_POINT_M, SAME_POINT_M, RelativeHeights
from .levelbook.terms import is_turning_name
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
    """The ids that stand for one point wherever they occur, and doubts about names that cannot.

    A name joins where the heights confirm it, or where a run ends on it and they do not refute it. A number
    joins only where a run opens with the level that another found for it.
    """
    visits, heights = _visits(runs), RelativeHeights()
    for run in runs:
        if run.setups and run.start and run.end:
            heights.join(run.start, run.end, run.rises_m[-1])
    joined, doubts, counted, passed = set(), [], defaultdict(list), defaultdict(list)
    for point, own in visits.items():
        passing, ends = [one for one in own if not one.is_end], [one for one in own if one.is_end]
        # Spot heights often share a name, such as “kerb”.
        if point in benchmarks or not (passing and own[1:]) or all(one.shot for one in own):
            continue
        is_vague = is_turning_name(point) or any(point in one.run.vague_ids for one in own)
        if is_vague or not any(map(str.isalpha, point)):
            if len(passing) == 1 and any(_takes_level_from(start, passing[0]) for start in ends):
                joined.add(point)
            continue
        misclosures = [heights.join(one.run.start, point, one.above_start_m) for one in passing]
        checks = [abs(misclosure) for misclosure in misclosures if misclosure is not None]
        if any(map(_is_counted, passing)) and not (ends and len(passing) == 1):
            counted[prefix(point)].append((point, max(checks, default=OTHER_POINT_M)))
        elif max(checks, default=0.0) > OTHER_POINT_M:
            places = [Place(one.run.file, one.line, (point,), in_file=True) for one in passing]
            doubts.append(Finding.of("reused_id.apart", places, size_mm=1000 * max(checks), point=point))
        elif ends:
            joined.add(point)
        else:
            passed[frozenset(one.run for one in own)].append((point, bool(checks)))
    # Where two runs meet only on their way, the second point that they share confirms the first.
    for shared in passed.values():
        if any(is_confirmed for _, is_confirmed in shared):
            joined.update(point for point, _ in shared)
    # One point of a series such as V7, V8 may agree by chance, but not all of them.
    for series in counted.values():
        if series[1:] and all(misclosure <= SAME_POINT_M for _, misclosure in series):
            joined.update(point for point, _ in series)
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


def _is_counted(visit: _Visit) -> bool:
    run, station = visit.run, visit.station
    neighbours = (run.point(station - 1), run.point(station + 1)) if visit.shot is None else ()
    return any(numbered_in_sequence(run.point(station), other) for other in neighbours)


def _takes_level_from(start: _Visit, passing: _Visit) -> bool:
    """Whether a run opens with the level that another run found for the point."""
    opening, other = start.run.start_level_m, passing.run.start_level_m
    if start.station or not opening or other is None:
        return False
    return abs(other + passing.above_start_m - opening) <= SAME_POINT_M
