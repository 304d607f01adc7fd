"""The two-peg test: two setups on the same two pegs, which show how far the line of sight is tilted."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

from ...findings import Finding
from ...translation import tr
from .ids import NamedBenchmarks
from .runs import LevelFile, NoLevelDataError, Run, Sight

_REPORTED_OVER_M = 30
# Between its setups a test changes the imbalance by at least this, and by this share of a setup's length.
_LEAST_CHANGE_M, _LEAST_CHANGE_SHARE = 10.0, 0.4


def peg_test(backsights: Iterable[Sight], foresights: Iterable[Sight]) -> Finding | None:
    """The collimation error: the change in the height difference over the change in the imbalance.

    None unless these are two setups that differ enough in their imbalance.
    """
    back, fore = list(backsights), list(foresights)
    sights = [*back, *fore]
    if not (len(back) == len(fore) == 2 and all(sight.distance_m for sight in sights)):
        return None
    pairs = list(zip(back, fore))
    if back[1].point == fore[0].point != back[0].point:
        pairs[1] = fore[1], back[1]
    rises = [one.reading.metres - other.reading.metres for one, other in pairs]
    imbalances = [one.distance_m - other.distance_m for one, other in pairs]
    change_m, shortest_m = imbalances[1] - imbalances[0], min(a.distance_m + b.distance_m for a, b in pairs)
    if abs(change_m) < max(_LEAST_CHANGE_M, _LEAST_CHANGE_SHARE * shortest_m):
        return None
    error_mm = round(1000 * _REPORTED_OVER_M * (rises[1] - rises[0]) / change_m, 6) + 0.0
    line = min(one.line for one in sights)
    return Finding.of("collimation", size_mm=error_mm, error=error_mm).at_line(line)


def only_peg_test(findings: Iterable[Finding]) -> NoLevelDataError:
    results = [finding.message for finding in findings if finding.code == "collimation"]
    return NoLevelDataError(" ".join([*results, tr("There is no leveling besides the test.")]))


def set_peg_tests_aside(files: Sequence[LevelFile], benchmarks: NamedBenchmarks) -> None:
    """Take out the tests that were recorded as a run out and back, or as two runs of one setup."""
    visits = Counter(point for file in files for run in file.runs if run.setups for point in run.points)
    for file in files:
        tested: set[Run] = set()
        for run, following in zip(file.runs, [*file.runs[1:], None]):
            block = [run, following] if following and len(run.setups) == len(following.setups) == 1 else [run]
            if run not in tested and (test := _test_in(block, visits, benchmarks)):
                file.findings.append(test.in_file(file.name))
                tested.update(block)
        file.runs = [run for run in file.runs if run not in tested]


def _test_in(runs: Sequence[Run], visits: Counter[str], benchmarks: NamedBenchmarks) -> Finding | None:
    """None unless the runs are two setups on two pegs that have no height and serve nothing else."""
    setups = [setup for run in runs for setup in run.setups]
    pegs = Counter(point for run in runs for point in run.points)
    if not len(setups) == len(pegs) == 2 or any(run.side_shots or run.start_level_m for run in runs):
        return None
    if any(visits[peg] != count or peg in benchmarks for peg, count in pegs.items()):
        return None
    return peg_test((one.back[0] for one in setups if one.back), (one.fore[0] for one in setups if one.fore))
