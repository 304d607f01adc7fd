"""The restricted likelihood of variances θ, where the lines' covariance is C = Σ θ_k·T_k.

With P the inverse of C once the heights are eliminated, and y the misclosures, the deviance is
ln det C + ln det N + yᵀPy, and its slope along θ_k is tr(P·T_k) − yᵀP·T_k·P·y (Patterson & Thompson, 1971).
Each splits into a part within the sections and a part for the chains, so only the junctions are factored.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ..arrays import Floats
from ..equations import Equations
from ..norms.least_squares import Laplacian
from ..progress import silent


@dataclass(frozen=True, eq=False)
class VarianceModel:
    """What each θ adds to the variances. The ties of weighted benchmarks keep their own."""

    equations: Equations
    own: sparse.csr_matrix  # θ × edges
    shared: sparse.csr_matrix  # θ × sections

    @cached_property
    def known(self) -> Floats:
        variances = self.equations.sigma_mm**2
        variances[: len(self.equations.lines)] = 0.0
        return variances

    @cached_property
    def is_own(self) -> np.ndarray:
        return np.diff(self.own.indptr) > 0

    @cached_property
    def total_size(self) -> Floats:
        return np.asarray(self.own.sum(axis=1) + self.shared.sum(axis=1)).ravel()


def _scaled(matrix: sparse.csr_matrix, factor: Floats, column: np.ndarray, columns: int) -> sparse.csr_matrix:
    """Each column times its factor, moved to ``column``. Entries that meet add up in any product."""
    entries = (matrix.data * factor[matrix.indices], column[matrix.indices], matrix.indptr)
    return sparse.csr_matrix(entries, shape=(matrix.shape[0], columns))


class Likelihood:
    """At one θ, which must leave every line a variance of its own."""

    def __init__(self, model: VarianceModel, theta: Floats) -> None:
        self.model, self.theta = model, theta
        graph = model.equations.graph
        sections, chains = graph.sections, graph.chains
        self.own_variance = theta @ model.own + model.known
        self._weight = 1.0 / self.own_variance
        self._of_runs = 1.0 / sections.total(self._weight)
        self._share = self._weight * self._of_runs[sections.of_edge]
        self._section_variance = self._of_runs + theta @ model.shared
        self._chain_variance = chains.total(self._section_variance)
        self._laplacian = Laplacian(chains.junctions, 1.0 / self._chain_variance)

        observed = sections.sign * model.equations.misclosure_mm
        means = sections.total(self._share * observed)
        apart = observed - means[sections.of_edge]
        left = self._unexplained(chains.total(chains.sign * means))
        self._section_weighted = chains.sign * (left / self._chain_variance)[chains.of_section]
        self._weighted = self._weight * apart + self._share * self._section_weighted[sections.of_edge]
        self.squares = float(self._weight @ apart**2 + left**2 @ (1.0 / self._chain_variance))
        self.deviance = self.squares + float(
            np.log(self.own_variance).sum()
            - np.log(self._of_runs).sum()
            + np.log(self._chain_variance).sum()
            + self._laplacian.log_determinant()
        )

    def _unexplained(self, misclosure: Floats) -> Floats:
        """What no heights of the junctions explain of each chain's misclosure."""
        junctions = self.model.equations.graph.chains.junctions
        for _ in range(2):
            step = self._laplacian.solve(junctions.inflow(misclosure / self._chain_variance))
            misclosure = misclosure - junctions.differences(step)
        return misclosure

    @cached_property
    def observed(self) -> Floats:
        """yᵀP·T_k·P·y."""
        return self.model.own @ self._weighted**2 + self.model.shared @ self._section_weighted**2

    @cached_property
    def expected(self) -> Floats:
        """tr(P·T_k). Times θ_k, it is that term's part of the degrees of freedom."""
        graph = self.model.equations.graph
        sections, chains, junctions = graph.sections, graph.chains, graph.chains.junctions
        of_node, of_pair = self._laplacian.cofactors(silent)
        explained = (of_node[junctions.tail] + of_node[junctions.head] - 2.0 * of_pair) / self._chain_variance
        of_section = (np.clip(1.0 - explained, 0.0, 1.0) / self._chain_variance)[chains.of_section]
        of_section[graph.series.bridge] = 0.0
        within = np.where((sections.runs > 1)[sections.of_edge], self._weight * (1.0 - self._share), 0.0)
        of_run = within + self._share**2 * of_section[sections.of_edge]
        return self.model.own @ of_run + self.model.shared @ of_section

    @cached_property
    def average_information(self) -> Floats:
        """yᵀP·T_k·P·T_l·P·y, which stands in for the deviance's curvature (Gilmour et al., 1995)."""
        model, graph = self.model, self.model.equations.graph
        sections, chains = graph.sections, graph.chains
        whitened = _scaled(
            model.own, self._weighted * np.sqrt(self._weight), np.arange(graph.edges), graph.edges
        )
        means = _scaled(
            model.own,
            self._weighted * self._share / np.sqrt(self._of_runs)[sections.of_edge],
            sections.of_edge,
            sections.count,
        )
        within = (whitened @ whitened.T).toarray() - (means @ means.T).toarray()
        of_runs = self._weighted * self._share * chains.sign[sections.of_edge]
        sums = _scaled(model.own, of_runs, chains.of_section[sections.of_edge], chains.count).toarray()
        sums += _scaled(
            model.shared, self._section_weighted * chains.sign, chains.of_section, chains.count
        ).toarray()
        left = np.array([self._unexplained(row) for row in sums])
        return within + (left / self._chain_variance) @ left.T

    @cached_property
    def sole_theta(self) -> Floats:
        """The θ at which each term alone would give its runs, or its sections, the variance they have."""
        model = self.model
        total = model.own.sign() @ self.own_variance + model.shared.sign() @ self._section_variance
        return total / model.total_size
