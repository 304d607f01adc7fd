"""A choice among a network's lines, and how it stands against what is demanded of it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..equations import Equations
from ..graph.multigraph import components
from ..norms.least_squares import Laplacian, LeastSquares
from ..statistics import NONCENTRALITY

# A figure this close to its limit, relatively, meets it: the rest is the rounding of the arithmetic.
ROUNDING = 1e-9


@dataclass(frozen=True, eq=False)
class DesignLimits:
    """The most that each figure may be. Infinity sets no limit."""

    sd_mm: Floats  # one item a benchmark
    mdb_mm: Floats  # one item an edge

    def times(self, factor: float) -> DesignLimits:
        return DesignLimits(factor * self.sd_mm, factor * self.mdb_mm)


@dataclass(frozen=True, eq=False)
class Trial:
    """The equations of all the lines, with only the chosen edges in use."""

    equations: Equations
    chosen: Bools

    def toggled(self, edges: Ints) -> Trial:
        chosen = self.chosen.copy()
        chosen[edges] ^= True
        return Trial(self.equations, chosen)

    @cached_property
    def is_connected(self) -> bool:
        """Whether no benchmark is cut off. Nothing else may be asked of a trial where one is."""
        graph = self.equations.graph
        return not components(graph.size, graph.tail[self.chosen], graph.head[self.chosen]).any()

    @cached_property
    def _solver(self) -> LeastSquares:
        return LeastSquares(self.equations.graph.only(self.chosen), self.equations.weight[self.chosen])

    @cached_property
    def _figures(self) -> tuple[Floats, Floats]:
        cofactors, redundancy = self._solver.cofactors(), np.zeros(len(self.chosen))
        redundancy[self.chosen] = cofactors.redundancy
        return self.equations.height_variances(self._solver, cofactors.node)[0], redundancy

    @property
    def sd_mm(self) -> Floats:
        return np.sqrt(self._figures[0])

    @property
    def redundancy(self) -> Floats:
        return self._figures[1]

    @cached_property
    def mdb_mm(self) -> Floats:
        """Infinite on an edge that nothing checks, and 0 on one that is not chosen."""
        with np.errstate(divide="ignore"):
            return np.where(self.chosen, NONCENTRALITY * self.equations.sigma_mm / self.redundancy**0.5, 0.0)

    def weak_edges(self, limits: DesignLimits) -> Bools:
        return self.mdb_mm > limits.mdb_mm * (1 + ROUNDING)

    def meets(self, limits: DesignLimits) -> bool:
        return bool(
            self.is_connected
            and not self.weak_edges(limits).any()
            and np.all(self.sd_mm <= limits.sd_mm * (1 + ROUNDING))
        )

    @cached_property
    def _laplacian(self) -> Laplacian:
        return Laplacian(self._solver.graph, self._solver.weight)

    def responses(self, edges: Ints) -> Floats:
        """Q·a for each of these edges, chosen or not: nodes × edges."""
        graph, columns = self.equations.graph, np.arange(len(edges))
        load = np.zeros((graph.size, len(edges)))
        load[graph.head[edges], columns] += 1.0
        load[graph.tail[edges], columns] -= 1.0
        return self._laplacian.solve(load)
