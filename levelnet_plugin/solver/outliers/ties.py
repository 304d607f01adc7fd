"""Blunders on ties of no variance: a wrong fixed height, or a reference that moved between epochs.

Such a blunder b shifts the misclosures of every section at the benchmark, by C·b. With the weights W and
the residuals v, letting a set M of ties go gives b = P_MM⁻¹·g_M and lowers Σpv² by bᵀg_M, where

    g = −CᵀW·v        P = Cᵀ(W − W·A·N⁻¹·AᵀW)·C
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..arrays import VALUES_AT_ONCE, Floats, Ints
from ..norms.least_squares import LeastSquares
from ..progress import Progress


class Ties:
    """``at_start`` and ``at_end`` give the tie, or −1, at each edge's ends; a section's runs must agree.

    A positive blunder puts the benchmark higher, as those edges see it, than where it is held.
    """

    def __init__(self, solver: LeastSquares, at_start: Ints, at_end: Ints, count: int) -> None:
        self._solver = solver
        graph = solver.graph
        sections, chains, junctions = graph.sections, graph.chains, graph.chains.junctions
        tie, edge = np.concatenate([at_start, at_end]), np.tile(np.arange(graph.edges), 2)
        sign, tied = np.repeat([-1.0, 1.0], graph.edges), tie >= 0
        self._shift = sparse.csr_matrix((sign[tied], (edge[tied], tie[tied])), (graph.edges, count))
        looped = np.where(graph.series.bridge, 0.0, chains.sign)
        along = sparse.csr_matrix((looped, (chains.of_section, sections.first)), (chains.count, graph.edges))
        self._root = np.sqrt(solver.chain_variance)
        # C, summed along each chain and whitened.
        self.of_chains = (sparse.diags(1.0 / self._root) @ along @ self._shift).tocsc()
        ends = np.concatenate([junctions.head, junctions.tail]), np.tile(np.arange(chains.count), 2)
        self._inflow = sparse.csr_matrix(
            (np.concatenate([1.0 / self._root, -1.0 / self._root]), ends), (junctions.size, chains.count)
        )

    def __len__(self) -> int:
        return int(self._shift.shape[1])

    def scores(self, residuals: Floats) -> Floats:
        """g, for one vector of residuals or for one in each row."""
        return -(self._shift.T @ (residuals * self._solver.weight).T).T

    def unexplained(self, chosen: Ints) -> Floats:
        """Chains × chosen: the part of each whitened blunder that no change of heights can absorb."""
        shift = self.of_chains[:, chosen].toarray()
        return shift - self._inflow.T @ self._solver.laplacian.solve(self._inflow @ shift)

    def rows(self, chosen: Ints) -> Floats:
        """The chosen rows of P."""
        return (self.of_chains.T @ self.unexplained(chosen)).T

    def diagonal(self, progress: Progress) -> Floats:
        """1/P_ii is the variance of a blunder estimated alone. P_ii is 0 where nothing checks the tie."""
        values, step = np.zeros(len(self)), max(1, VALUES_AT_ONCE // len(self._root))
        for first in range(0, len(self), step):
            progress(first / len(self))
            chosen = np.arange(first, min(first + step, len(self)))
            values[chosen] = np.sum(self.unexplained(chosen) ** 2, axis=0)
        whole = np.asarray(self.of_chains.power(2).sum(axis=0)).ravel()
        return np.where(values > 1e-12 * whole, values, 0.0)
