"""The stretches to level again."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..solver import Network
from ..solver.arrays import Ints
from ..solver.graph.multigraph import Sections
from ..solver.outliers.blunders import Blunder


@dataclass(frozen=True, eq=False)
class Stretch:
    blunder: Blunder
    benchmarks: list[int]
    length_km: float  # one way; NaN if a length is unknown

    @property
    def lines(self) -> Ints:
        return self.blunder.suspects


def stretches(network: Network, blunders: Sequence[Blunder]) -> list[Stretch]:
    """One for each blunder that could be in a line."""
    return [
        Stretch(blunder, benchmarks_along(network, blunder.suspects), one_way_km(network, blunder.suspects))
        for blunder in blunders
        if len(blunder.suspects)
    ]


def total_km(network: Network, found: Sequence[Stretch]) -> float:
    """A section that lies in two stretches counts once."""
    return (
        one_way_km(network, np.unique(np.concatenate([stretch.lines for stretch in found]))) if found else 0.0
    )


def one_way_km(network: Network, lines: Ints) -> float:
    """Each section counts with the mean length of its runs."""
    sections = Sections.between(network.start[lines], network.end[lines], network.is_trig[lines])
    return float(np.sum(sections.total(network.length_km[lines]) / sections.runs))


def benchmarks_along(network: Network, lines: Ints) -> list[int]:
    """The ends of these lines in the order of a walk, which starts at a loose end if there is one."""
    neighbours = defaultdict(set)
    for start, end in zip(network.start[lines].tolist(), network.end[lines].tolist()):
        neighbours[start].add(end)
        neighbours[end].add(start)
    seen: dict[int, None] = {}
    waiting = sorted(neighbours, key=lambda benchmark: len(neighbours[benchmark]) != 1)[::-1]
    while waiting:
        benchmark = waiting.pop()
        if benchmark not in seen:
            seen[benchmark] = None
            waiting += sorted(neighbours[benchmark] - seen.keys(), reverse=True)
    return list(seen)
