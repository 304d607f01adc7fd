"""What the causes look at: the network without the rejected lines, and what else is known of it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np
from scipy.sparse import csgraph

from ...arrays import Bools, Floats, Ints
from ...graph.multigraph import GROUND, adjacency
from ..aftermath import Aftermath, Place
from .vicinity import Vicinity


@dataclass(frozen=True)
class Clues:
    """What the user's tables know beyond the network."""

    positions_m: Callable[[], Floats] | None = None  # of the benchmarks, NaN if unknown; asked for late
    dh_unit_m: float = 1.0  # the unit in which the height differences were written
    height_unit_m: float = 1.0


class Scene:
    def __init__(self, aftermath: Aftermath, scale: float, clues: Clues, vicinity: Vicinity) -> None:
        self.aftermath, self.scale, self.clues, self.vicinity = aftermath, scale, clues, vicinity
        self.equations = aftermath.equations
        self.network = self.equations.network
        # Each edge's benchmarks. A tie starts at the ground, which is one past the last benchmark.
        self.start, self.end = self.equations.graph.ends

    def is_tie(self, place: Place) -> bool:
        return bool(place.edges[0] >= len(self.equations.lines))

    def are_ties(self, places: Sequence[Place]) -> Bools:
        return np.array([place.edges[0] for place in places]) >= len(self.equations.lines)

    def is_trig(self, place: Place) -> bool:
        apart = self.equations.graph.apart
        return apart is not None and bool(apart[place.edges[0]])

    def lines(self, place: Place) -> Ints:
        return self.equations.lines[place.edges]

    def rises_m(self, place: Place) -> Floats:
        """What each run of a place observed, along the first."""
        sign = self.equations.graph.sections.sign[place.edges]
        return sign * sign[0] * self.network.dh_m[self.lines(place)]

    def rise_m(self, place: Place) -> float:
        if len(place.edges) == 1:
            return float(self.network.dh_m[self.equations.lines[place.edges[0]]])
        return float(np.average(self.rises_m(place), weights=self.equations.weight[place.edges]))

    @cached_property
    def heights_m(self) -> Floats:
        """NaN for a benchmark that neither lines nor control give one."""
        held = np.where(self.network.roles > 0, self.network.height_m, np.nan)
        return np.where(self.equations.observed, self.equations.heights_m(self.aftermath.residuals), held)

    @cached_property
    def positions_m(self) -> Floats | None:
        return self.clues.positions_m() if self.clues.positions_m else None

    @cached_property
    def dangling(self) -> Ints:
        return np.flatnonzero((self.vicinity.degree <= 1) & np.isfinite(self.heights_m))

    def shift_mm(self, place: Place, benchmarks: Ints) -> Floats:
        """By how much these heights would change if the fault were at this place."""
        if not place.is_bridge:
            return np.zeros(len(benchmarks))
        graph, edge = self.equations.graph, place.edges[0]
        leads_out = self.aftermath.rest.tree.parent[graph.head[edge]] == graph.tail[edge]
        beyond = self._beyond(graph.head[edge] if leads_out else graph.tail[edge], benchmarks)
        return np.where(beyond, -place.blunder_mm if leads_out else place.blunder_mm, 0.0)

    def _beyond(self, node: int, benchmarks: Ints) -> Bools:
        first, size = self._subtrees
        rank = first[self.equations.node[benchmarks]]
        return (rank >= first[node]) & (rank < first[node] + size[node])

    @cached_property
    def _subtrees(self) -> tuple[Ints, Floats]:
        """Each node's rank in a walk of the tree, and the number of nodes in its branch."""
        rest = self.aftermath.rest
        tree, nodes = rest.tree, np.arange(1, rest.size)
        order = csgraph.depth_first_order(
            adjacency(rest.size, tree.parent[1:], nodes), GROUND, return_predecessors=False
        )
        return np.argsort(order), np.abs(tree.carry(np.ones(rest.size), rest.edges))[tree.edge]
