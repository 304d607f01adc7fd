"""Keeps apart the runs of a level that numbers every point itself, even its benchmarks."""

from __future__ import annotations

from collections.abc import Sequence

from ...findings import Finding, Place
from .benchmarks import Benchmarks
from .closing import LARGEST_MISCLOSURE_M
from .doubts import listing
from .runs import Run


def keep_numbers_apart(runs: Sequence[Run], benchmarks: Benchmarks) -> list[Finding]:
    """A number that ends a run, or is a sight's, gets its file and line if an earlier run has it so too.

    It stays if the user names it, or if the run opens on a point that was reached at about that level.
    """
    first_use: dict[str, tuple[Run, float]] = {}
    reached: dict[tuple[str, str], float] = {}
    renamed, doubted = [], []
    for run in (run for run in runs if run.own_numbers and (run.setups or run.side_shots)):
        levels = [(run.start_level_m or 0.0) + rise for rise in run.rises_m]
        visits = [(run.start, run.line, levels[0]), (run.end, run.last_line, levels[-1])]
        visits += [(shot.point, shot.line, levels[shot.station] + shot.dh_m) for shot in run.side_shots]
        measured = {(run.file, point): level for point, level in zip(run.points[1:], levels[1:])}
        measured |= {(run.file, point): level for point, _, level in visits[2:]}
        opens_on = abs(reached.get((run.file, run.start), 1e9) - levels[0]) <= LARGEST_MISCLOSURE_M
        for point, line, level in visits:
            first, first_level = first_use.setdefault(point, (run, level))
            if first is run or point not in run.own_numbers or (opens_on and point == visits[0][0]):
                continue
            place = Place(run.file, line, (point,), in_file=True)
            if point not in benchmarks:
                _rename(run, point, f"{point} {run.file}:{line}")
                renamed.append(place)
            elif abs(level - first_level) > LARGEST_MISCLOSURE_M:
                doubted.append(place)
        reached |= {key: level for key, level in measured.items() if key[1] in run.own_numbers}
    return [
        Finding.of(key, dict.fromkeys(places), ids=listing(dict.fromkeys(one.ids[0] for one in places)))
        for key, places in (("automatic_id.kept_apart", renamed), ("reused_id", doubted))
        if places
    ]


def _rename(run: Run, old: str, new: str) -> None:
    for station in (0, len(run.setups)):
        if run.point(station) == old:
            run.name_point(station, new)
    for shot in run.side_shots:
        shot.point = new if shot.point == old else shot.point
    run.own_numbers = (run.own_numbers - {old}) | {new}
