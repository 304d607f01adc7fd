"""The precision that repeated runs show, beside the precision that the loops show."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import special

from ..arrays import Floats
from ..covariance import Covariance
from ..equations import Equations
from ..norms.least_squares import LeastSquares
from ..statistics import NOISE_MM
from ..thresholds import DIFFERENCE_ALPHA


@dataclass(frozen=True)
class Scales:
    """Two independent estimates of the factor on the network's σ. NaN with no degree of freedom.

    With weights from lengths and no σ given, both are in mm per √km of a single run.
    """

    runs: float
    runs_dof: int
    loops: float  # traverses between control count as loops
    loops_dof: int

    @classmethod
    def of(cls, covariance: Covariance, residuals: Floats) -> Scales:
        """From the least-squares residuals of the edges."""
        graph, means = covariance.graph, covariance.mean_residuals(residuals)
        runs_dof = graph.edges - graph.sections.count

        def scale(weight: Floats, values: Floats, dof: int) -> float:
            squares = weight @ np.where(np.abs(values) < NOISE_MM, 0.0, values) ** 2
            return float(np.sqrt(squares / dof)) if dof else np.nan

        return cls(
            scale(covariance.own_weight, residuals - means, runs_dof),
            runs_dof,
            scale(covariance.weight, means, graph.dof - runs_dof),
            graph.dof - runs_dof,
        )

    @property
    def worst(self) -> float:
        return max(self.runs, self.loops)

    @property
    def chance(self) -> float:
        """How often chance alone makes the loops look this much worse than the runs (Fisher's F)."""
        if not (self.runs_dof and self.loops_dof and self.runs + self.loops > 0):
            return np.nan
        ratio = (self.loops / self.runs) ** 2 if self.runs else np.inf
        return float(special.fdtrc(self.loops_dof, self.runs_dof, min(ratio, 1e300)))

    @property
    def loops_worse(self) -> bool:
        return self.chance < DIFFERENCE_ALPHA

    @property
    def differ(self) -> bool:
        return self.loops_worse or self.chance > 1 - DIFFERENCE_ALPHA


def runs_and_loops(equations: Equations) -> Scales:
    """The two scales of the lines in use. Exclude the blunders first: one is enough to inflate either."""
    covariance = equations.covariance
    residuals = LeastSquares(equations.graph, covariance.weight).residuals(equations.misclosure_mm)
    return Scales.of(covariance, residuals)
