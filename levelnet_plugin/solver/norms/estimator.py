"""One entry to the three norms, for one set of misclosures or for many."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Floats
from ..covariance import Covariance
from ..progress import Progress, stage
from .bounded import Optima
from .l1 import solve_l1
from .least_squares import LeastSquares
from .linf import solve_linf


class Norm(IntEnum):
    L2 = 0
    L1 = 1
    LINF = 2


class NormWeights(IntEnum):
    INVERSE_VARIANCE = 0
    INVERSE_SIGMA = 1
    UNIT = 2

    def costs(self, sigma_mm: Floats) -> Floats:
        return sigma_mm ** (self - 2.0)


class Solution(IntEnum):
    NEAREST = 0
    VERTEX = 1


@dataclass(frozen=True)
class Estimator:
    norm: Norm = Norm.L2
    weights: NormWeights = NormWeights.INVERSE_VARIANCE
    solution: Solution = Solution.NEAREST

    def residuals(self, covariance: Covariance, misclosures: Floats, progress: Progress) -> Floats:
        """Residuals for each row of ``misclosures``."""
        return self.solve(covariance, misclosures, progress)[0]

    def solve(
        self, covariance: Covariance, misclosures: Floats, progress: Progress, fitted: Floats | None = None
    ) -> tuple[Floats, Floats]:
        """For each row of ``misclosures``: the residuals, and the sum or maximum that they minimise.

        Where the weights of L1 or L∞ come from σ, a shared error counts as one more residual.
        ``fitted`` are the least-squares residuals of a single row, if they are at hand.
        """
        if self.norm == Norm.L2:
            residuals = self._solved(covariance, misclosures, progress)
            return residuals, covariance.squares(residuals)
        if self.weights == NormWeights.UNIT:
            residuals = self._solved(covariance, misclosures, progress, fitted)
            sizes = np.abs(residuals)
        else:
            fitted = None if len(covariance.linked) else fitted
            apart = self._solved(covariance.expanded, covariance.padded(misclosures), progress, fitted)
            residuals = covariance.folded(apart)
            sizes = self.weights.costs(covariance.expanded.sigma_mm) * np.abs(apart)
        return residuals, sizes.sum(axis=1) if self.norm == Norm.L1 else sizes.max(axis=1)

    def _solved(
        self, covariance: Covariance, misclosures: Floats, progress: Progress, fitted: Floats | None = None
    ) -> Floats:
        graph, copies = covariance.graph, len(misclosures)
        tiled, weight, values = graph.tiled(copies), np.tile(covariance.weight, copies), misclosures.ravel()
        if self.norm == Norm.L2:
            residuals = LeastSquares(tiled, weight).residuals(values)
        else:
            costs, search = np.tile(self.weights.costs(covariance.sigma_mm), copies), stage(progress, 0, 0.7)
            optima: Optima = (
                # Which vertex is reached depends on the start.
                solve_l1(tiled, values, costs, search, fitted if self.solution == Solution.NEAREST else None)
                if self.norm == Norm.L1
                else solve_linf(tiled, values, costs, search, copies)
            )
            if self.solution == Solution.VERTEX:
                residuals = optima.vertex()[0]
            else:
                residuals = optima.nearest(weight, stage(progress, 0.7, 1))
        # Nothing speaks for a residual on a bridge, though an L∞ vertex would push it to the bound.
        return np.where(graph.bridges, 0.0, residuals.reshape(copies, -1))
