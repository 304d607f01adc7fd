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
from ..after_rejection import AfterRejection, Alternative
from .vicinity import Vicinity


@dataclass(frozen=True)
class TableContext:
    """What the user's tables know beyond the network."""

    positions_m: Callable[[], Floats] | None = None  # of the benchmarks, NaN if unknown; asked for late
    dh_unit_m: float = 1.0  # the unit in which the height differences were written
    height_unit_m: float = 1.0


class CauseContext:
    def __init__(
        self, after: AfterRejection, scale: float, table_context: TableContext, vicinity: Vicinity
    ) -> None:
        self.after, self.scale, self.table_context, self.vicinity = after, scale, table_context, vicinity
        self.equations = after.equations
        self.network = self.equations.network
        # Each edge's benchmarks. A tie starts at the ground, which is one past the last benchmark.
        self.start, self.end = self.equations.graph.ends

    def is_tie(self, alternative: Alternative) -> bool:
        return bool(alternative.edges[0] >= len(self.equations.lines))

    def are_ties(self, alternatives: Sequence[Alternative]) -> Bools:
        return np.array([alternative.edges[0] for alternative in alternatives]) >= len(self.equations.lines)

    def is_trig(self, alternative: Alternative) -> bool:
        apart = self.equations.graph.apart
        return apart is not None and bool(apart[alternative.edges[0]])

    def lines(self, alternative: Alternative) -> Ints:
        return self.equations.lines[alternative.edges]

    def rises_m(self, alternative: Alternative) -> Floats:
        """What each run of a place observed, along the first."""
        sign = self.equations.graph.sections.sign[alternative.edges]
        return sign * sign[0] * self.network.dh_m[self.lines(alternative)]

    def rise_m(self, alternative: Alternative) -> float:
        if len(alternative.edges) == 1:
            return float(self.network.dh_m[self.equations.lines[alternative.edges[0]]])
        return float(np.average(self.rises_m(alternative), weights=self.equations.weight[alternative.edges]))

    @cached_property
    def heights_m(self) -> Floats:
        """NaN for a benchmark that neither lines nor control give one."""
        held = np.where(self.network.roles > 0, self.network.height_m, np.nan)
        return np.where(self.equations.observed, self.equations.heights_m(self.after.residuals), held)

    @cached_property
    def positions_m(self) -> Floats | None:
        return self.table_context.positions_m() if self.table_context.positions_m else None

    @cached_property
    def dangling(self) -> Ints:
        return np.flatnonzero((self.vicinity.degree <= 1) & np.isfinite(self.heights_m))

    def shift_mm(self, alternative: Alternative, benchmarks: Ints) -> Floats:
        """By how much these heights would change if the fault were at this place."""
        if not alternative.is_bridge:
            return np.zeros(len(benchmarks))
        graph, edge = self.equations.graph, alternative.edges[0]
        leads_out = self.after.rest.tree.parent[graph.head[edge]] == graph.tail[edge]
        beyond = self._beyond(graph.head[edge] if leads_out else graph.tail[edge], benchmarks)
        return np.where(beyond, -alternative.blunder_mm if leads_out else alternative.blunder_mm, 0.0)

    def _beyond(self, node: int, benchmarks: Ints) -> Bools:
        first, size = self._subtrees
        rank = first[self.equations.node[benchmarks]]
        return (rank >= first[node]) & (rank < first[node] + size[node])

    @cached_property
    def _subtrees(self) -> tuple[Ints, Floats]:
        """Each node's rank in a walk of the tree, and the number of nodes in its branch."""
        rest = self.after.rest
        tree, nodes = rest.tree, np.arange(1, rest.size)
        order = csgraph.depth_first_order(
            adjacency(rest.size, tree.parent[1:], nodes), GROUND, return_predecessors=False
        )
        return np.argsort(order), np.abs(tree.carry(np.ones(rest.size), rest.edges))[tree.edge]
