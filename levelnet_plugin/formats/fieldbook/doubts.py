"""Checks across runs, for ids that would join the network wrongly or fail to join it."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence

from ...findings import Finding
from .closing import ends_in_sequence
from .ids import SHORT_NUMBER, NamedBenchmarks, numbered_in_sequence
from .lines import FieldLine
from .runs import Run, Visit
from .tolerances import OTHER_POINT_M, SAME_POINT_M


class RelativeHeights:
    """Relative heights of the points joined so far: a union-find whose links hold height differences."""

    def __init__(self) -> None:
        self._links: dict[str, tuple[str, float]] = {}

    def _root(self, point: str) -> tuple[str, float]:
        path = []
        while point in self._links:
            path.append(point)
            point = self._links[point][0]
        height = 0.0
        for passed in reversed(path):
            height += self._links[passed][1]
            self._links[passed] = (point, height)
        return point, height

    def join(self, start: str, end: str, dh_m: float) -> float | None:
        """The misclosure if the two points were joined already."""
        (start_root, start_height), (end_root, end_height) = self._root(start), self._root(end)
        misclosure = start_height + dh_m - end_height
        if start_root == end_root:
            return misclosure
        self._links[end_root] = (start_root, misclosure)
        return None


def reused_ids(runs: Sequence[Run], benchmarks: NamedBenchmarks, intermediate: bool) -> list[str]:
    """The ids of splits and intermediate sights that seem to stand for more than one point."""
    heights, reused = RelativeHeights(), []
    seen: set[str] = set()
    for run in (run for run in runs if run.setups):
        seen.add(run.start)
        if not _ends_on_counter(run, benchmarks):
            heights.join(run.start, run.end, run.dh_m)
            seen.add(run.end)
    for visit in (visit for run in runs for visit in run.visits):
        if not (intermediate and visit.point if visit.shot else _is_split(visit, benchmarks)):
            continue
        looks_numbered = _looks_numbered(visit, benchmarks)
        misclosure = heights.join(visit.run.start, visit.point, visit.above_start_m)
        if misclosure is None:
            is_doubtful = looks_numbered and visit.point in seen
        else:
            is_doubtful = abs(misclosure) > (SAME_POINT_M if looks_numbered else OTHER_POINT_M)
        if is_doubtful:
            reused.append(visit.point)
        seen.add(visit.point)
    return list(dict.fromkeys(reused))


def _is_split(visit: Visit, benchmarks: NamedBenchmarks) -> bool:
    """Whether only the user's naming of it makes a point of a run a benchmark."""
    is_turning_point = not visit.is_end or (visit.station > 0 and _ends_on_counter(visit.run, benchmarks))
    return is_turning_point and visit.point in benchmarks


def _looks_numbered(visit: Visit, benchmarks: NamedBenchmarks) -> bool:
    if visit.is_end or SHORT_NUMBER.fullmatch(visit.point):
        return True
    run, beside = visit.run, () if visit.shot else (visit.station - 1, visit.station + 1)
    others = (run.point(station) for station in beside if 0 < station < len(run.setups))
    return any(numbered_in_sequence(visit.point, other) and other not in benchmarks for other in others)


def _ends_on_counter(run: Run, benchmarks: NamedBenchmarks) -> bool:
    """Whether the last id only carries on the numbering of the turning points."""
    return ends_in_sequence(run) and not run.setups[-1].confirmed and run.setups[-2].end not in benchmarks


def automatic_joins(
    runs: Sequence[Run], lines: Sequence[FieldLine], benchmarks: NamedBenchmarks
) -> list[str]:
    """The ids that look automatic and join two runs, though the user has not named them as benchmarks."""
    turning_points = {setup.end for run in runs for setup in run.setups[:-1]}
    automatic = {point for run in runs for point in _automatic_ids(run, turning_points, benchmarks)}
    runs_at: dict[str, set[tuple[str, int]]] = {}
    for line in lines:
        for point in () if line.excluded else (line.start, line.end):
            runs_at.setdefault(point, set()).add((line.file, line.file_line))
    shared = (point for point, joined in runs_at.items() if len(joined) > 1)
    return [point for point in shared if point in automatic and point not in benchmarks]


def _automatic_ids(run: Run, turning_points: Collection[str], benchmarks: NamedBenchmarks) -> Iterator[str]:
    if run.own_numbers:
        return  # keep_numbers_apart has renamed all that are not one point
    yield from run.vague_ids
    yield from (shot.point for shot in run.side_shots if SHORT_NUMBER.fullmatch(shot.point))
    count = len(run.setups)
    if not count:
        return
    if SHORT_NUMBER.fullmatch(run.start) and (
        int(run.start) <= 1 or run.start in turning_points or numbered_in_sequence(run.start, run.point(1))
    ):
        yield run.start
    # A number that breaks the run's own count, and that no run gives to a turning point, was typed.
    is_counted = SHORT_NUMBER.fullmatch(run.end) and (
        count in (1, int(run.end))
        or run.end in turning_points
        or any(numbered_in_sequence(run.end, shot.point) for shot in run.side_shots)
    )
    if _ends_on_counter(run, benchmarks) or (is_counted and not run.setups[-1].confirmed):
        yield run.end


def respelt_ids(
    runs: Sequence[Run], lines: Sequence[FieldLine], benchmarks: NamedBenchmarks
) -> list[list[str]]:
    """The groups of ids that differ only in case."""
    in_lines = {point for line in lines for point in (line.start, line.end)}
    in_files = _ids_in(runs, lines)
    spellings: dict[str, set[str]] = {}
    for point in in_lines | benchmarks.listed:
        spellings.setdefault(point.casefold(), set()).add(point)
    for point in in_files:
        spellings.get(point.casefold(), set()).add(point)
    return [sorted(ids) for _, ids in sorted(spellings.items()) if len(ids) > 1 and ids & in_files]


def _ids_in(runs: Sequence[Run], lines: Sequence[FieldLine]) -> set[str]:
    in_lines = {point for line in lines for point in (line.start, line.end)}
    return in_lines | {setup.end for run in runs for setup in run.setups if setup.end}


def unmatched_names(
    runs: Sequence[Run], lines: Sequence[FieldLine], benchmarks: NamedBenchmarks
) -> list[Finding]:
    """Warnings of benchmark names and patterns that match nothing."""
    in_files, warnings = _ids_in(runs, lines), []
    for name in sorted(benchmarks.listed - in_files):
        if name.lstrip("0") in in_files:
            warnings.append(Finding.of("benchmark_name.zeros", name=name, point=name.lstrip("0")))
    if benchmarks.listed and not benchmarks.listed & in_files:
        warnings.append(Finding.of("benchmark_name.none"))
    for wildcard, expression in benchmarks.wildcards.items():
        if not any(expression.match(point) for point in in_files):
            warnings.append(Finding.of("benchmark_name.pattern", pattern=wildcard))
    return warnings


def copied_runs(runs: Iterable[Run]) -> Iterator[tuple[Run, Run]]:
    """Each run that an earlier file holds too, with that first copy: a job downloaded twice."""
    first_copies: dict[object, Run] = {}
    for run in runs:
        if not all(setup.excluded for setup in run.setups):
            content = (run.start, *((setup.end, setup.dh_m, setup.length_m) for setup in run.setups))
            first = first_copies.setdefault(content, run)
            if first.file != run.file:
                yield run, first


def passed_run_ends(runs: Sequence[Run], benchmarks: NamedBenchmarks) -> list[str]:
    """The ids at which one run ends while another passes through without being split."""
    ends = {point for run in runs if run.setups for point in (run.start, run.end)}
    passed = {setup.end for run in runs for setup in run.setups[:-1]}
    return sorted(point for point in ends & passed if point and point not in benchmarks)
