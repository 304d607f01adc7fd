"""The two-peg test: two setups on the same two pegs, which show how far the line of sight is tilted."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

from ...findings import Finding
from ...translation import tr
from .benchmarks import Benchmarks
from .runs import LevelFile, NoLevelDataError, Run, Sight

_REPORTED_OVER_M = 30
# Between its setups a test changes the imbalance by at least this, and by this share of a setup's length.
_LEAST_CHANGE_M, _LEAST_CHANGE_SHARE = 10.0, 0.4


def peg_test(back: Sequence[Sight], fore: Sequence[Sight]) -> Finding | None:
    """The collimation error: the change in the height difference over the change in the imbalance.

    None unless these are two setups that differ enough in their imbalance.
    """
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
    return Finding.of("collimation", size_mm=error_mm, error=error_mm).at_line(
        min(one.line for one in sights)
    )


def only_peg_test(findings: Iterable[Finding]) -> NoLevelDataError:
    results = [finding.message for finding in findings if finding.code == "collimation"]
    return NoLevelDataError(" ".join([*results, tr("There is no leveling besides the test.")]))


def set_peg_tests_aside(files: Sequence[LevelFile], benchmarks: Benchmarks) -> None:
    """Those that were recorded as a run out and back, or as two runs, on pegs that serve nothing else."""
    runs = [run for file in files for run in file.runs if run.setups]
    visits = Counter(point for run in runs for point in run.points)
    for file in files:
        kept, rest = list[Run](), list(reversed(file.runs))
        while rest:
            block = [rest.pop()]
            if rest and len(block[0].setups) == len(rest[-1].setups) == 1:
                block.append(rest[-1])
            setups, pegs = [one for run in block for one in run.setups], Counter[str]()
            pegs.update(point for run in block for point in run.points)
            are_pegs = len(setups) == len(pegs) == 2 and not any(
                run.side_shots or run.start_level_m for run in block
            )
            are_pegs &= all(visits[peg] == count and peg not in benchmarks for peg, count in pegs.items())
            back, fore = (
                [s for one in setups for s in one.back[:1]],
                [s for one in setups for s in one.fore[:1]],
            )
            if are_pegs and (test := peg_test(back, fore)):
                file.findings.append(test.in_file(file.name))
                del rest[len(rest) + 1 - len(block) :]
            else:
                kept.append(block[0])
        file.runs = kept
