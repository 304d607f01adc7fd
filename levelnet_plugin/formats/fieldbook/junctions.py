"""Where runs meet though the user has named no benchmark, and where a shared number must not join them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import inf

from ...findings import Finding
from .doubts import RelativeHeights
from .ids import NamedBenchmarks, listing
from .levelbook.terms import is_benchmark_name, is_turning_name
from .runs import Run, Visit
from .tolerances import LARGEST_MISCLOSURE_M, OTHER_POINT_M, SAME_POINT_M


def junctions(runs: Sequence[Run], benchmarks: NamedBenchmarks) -> tuple[set[str], list[Finding]]:
    """The ids that stand for one point wherever they occur, and doubts where only the heights deny that."""
    heights, joined, doubts = RelativeHeights(), set(), []
    for run in runs:
        if run.setups and run.start and run.end:
            heights.join(run.start, run.end, run.dh_m)
    for point, passing, ends in _meetings(runs, benchmarks):
        is_number = is_turning_name(point) or not any(map(str.isalpha, point))
        gap_m = _gap_of_number(passing, ends) if is_number else _gap_of_name(passing, ends, heights)
        if gap_m is None:
            continue
        if gap_m <= (SAME_POINT_M if is_number else OTHER_POINT_M):
            joined.add(point)
        else:
            places = [visit.place for visit in passing]
            doubts.append(Finding.of("reused_id.apart", places, size_mm=1000 * gap_m, point=point))
    return joined, doubts


def _meetings(runs: Sequence[Run], named: NamedBenchmarks) -> Iterator[tuple[str, list[Visit], list[Visit]]]:
    """Each id that recurs, with its visits along the way and those at the ends of runs."""
    visits_to = defaultdict(list)
    for visit in (visit for run in runs if not run.is_empty for visit in run.visits if visit.point):
        visits_to[visit.point].append(visit)
    for point, visits in visits_to.items():
        passing = [one for one in visits if not one.is_end]
        # Spot heights often share a name, such as “kerb”.
        if passing and visits[1:] and point not in named and not all(one.shot for one in visits):
            yield point, passing, [one for one in visits if one.is_end]


def _is_tie(passing: Sequence[Visit], ends: Sequence[Visit]) -> bool:
    """Whether a run starts on the point, or another ends there. A name that recurs along the way is none."""
    return len(passing) == 1 and any(one.run is not passing[0].run or not one.station for one in ends)


def _gap_of_name(passing: Sequence[Visit], ends: Sequence[Visit], heights: RelativeHeights) -> float | None:
    """A tie or a benchmark's name is meant as one point. The gap is the largest misclosure that gives."""
    if not (_is_tie(passing, ends) or is_benchmark_name(passing[0].point)):
        return None
    return max(abs(heights.join(one.run.start, one.point, one.above_start_m) or 0.0) for one in passing)


def _gap_of_number(passing: Sequence[Visit], ends: Sequence[Visit]) -> float | None:
    """Numbers are reused, so one is meant as one point only if a run opens at about the level it had."""
    origin_m = passing[0].run.start_level_m
    if origin_m is None or not _is_tie(passing, ends):
        return None
    openings = filter(None, (one.run.start_level_m for one in ends if not one.station))
    gaps = (abs(origin_m + passing[0].above_start_m - opening) for opening in openings)
    return min((gap for gap in gaps if gap <= OTHER_POINT_M), default=None)


def keep_numbers_apart(runs: Sequence[Run], benchmarks: NamedBenchmarks) -> list[Finding]:
    """For a level that numbers every point itself: rename the ends and sights that an earlier run has too.

    A number stays if the user names it, or if the run opens on it at about the level at which it was reached.
    """
    first_use: dict[str, tuple[Run, float]] = {}
    reached: dict[tuple[str, str], float] = {}
    renamed, doubted = [], []
    for run in (run for run in runs if run.own_numbers and not run.is_empty):
        start, origin_m = run.start, run.start_level_m or 0.0
        carries_on = abs(reached.get((run.file, start), inf) - origin_m) <= LARGEST_MISCLOSURE_M
        visits = run.visits
        for visit in (visit for visit in visits if visit.is_end or visit.shot):
            point, level = visit.point, origin_m + visit.above_start_m
            first, first_level = first_use.setdefault(point, (run, level))
            if first is run or point not in run.own_numbers or (carries_on and point == start):
                continue
            if point not in benchmarks:
                _rename_number(run, point, f"{point} {run.file}:{visit.line}")
                renamed.append(visit.place)
            elif abs(level - first_level) > LARGEST_MISCLOSURE_M:
                doubted.append(visit.place)
        for visit in (visit for visit in visits[1:] if visit.point in run.own_numbers):
            reached[run.file, visit.point] = origin_m + visit.above_start_m
    return [
        Finding.of(key, dict.fromkeys(places), ids=listing(dict.fromkeys(one.ids[0] for one in places)))
        for key, places in (("automatic_id.kept_apart", renamed), ("reused_id", doubted))
        if places
    ]


def _rename_number(run: Run, old: str, new: str) -> None:
    for station in (0, len(run.setups)):
        if run.point(station) == old:
            run.name_point(station, new)
    for shot in run.side_shots:
        shot.point = new if shot.point == old else shot.point
    run.own_numbers = (run.own_numbers - {old}) | {new}
