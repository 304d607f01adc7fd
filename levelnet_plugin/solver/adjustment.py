"""Adjust by norm: heights, residuals, precisions and reliability."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from .arrays import Bools, Floats, ratio
from .equations import Equations
from .network import Network, Role
from .norms.estimator import Estimator, Norm, NormWeights, Solution
from .norms.least_squares import LeastSquares
from .precision.scales import Scales
from .progress import Progress, silent, stage
from .simulation.precision import default_simulations, simulated_variances
from .statistics import NOISE_MM, NONCENTRALITY, GlobalTest, global_test


class Precision(IntEnum):
    A_POSTERIORI = 0
    A_PRIORI = 1


@dataclass(frozen=True, eq=False)
class Adjustment:
    """What :func:`adjust` returns. Arrays follow the network's order; NaN stands for undefined."""

    network: Network
    norm: Norm
    # One item a benchmark.
    heights_m: Floats
    sd_heights_mm: Floats
    observed: Bools
    defines_datum: Bools  # a datum benchmark does not, in a part with fixed or weighted control
    # One item a line. An excluded line's residual is its misfit to the adjusted heights.
    residuals_mm: Floats
    sd_adjusted_mm: Floats
    sd_residuals_mm: Floats
    redundancy: Floats
    w_test: Floats
    mdb_mm: Floats
    bias_to_noise: Floats
    unchecked: Bools
    parts: int
    # The variance factor and its test are those of least squares under every norm.
    dof: int
    variance_factor: float
    global_test: GlobalTest
    scales: Scales
    objective: float
    a_posteriori: bool
    simulations: int

    @property
    def adjusted_dh_m(self) -> Floats:
        return self.network.dh_m + self.residuals_mm / 1000.0

    @property
    def max_residual_mm(self) -> float:
        return float(np.abs(self.residuals_mm[~self.network.excluded]).max())

    @property
    def no_datum(self) -> Bools:
        return self.observed & np.isnan(self.heights_m)

    @property
    def sd_free_heights_mm(self) -> Floats:
        """The precisions of the heights that were estimated."""
        return self.sd_heights_mm[self.network.roles != Role.FIXED]


def adjust(
    network: Network,
    norm: Norm = Norm.L2,
    *,
    weights: NormWeights = NormWeights.INVERSE_VARIANCE,
    solution: Solution = Solution.NEAREST,
    precision: Precision = Precision.A_POSTERIORI,
    simulations: int | None = None,
    seed: int = 0,
    progress: Progress = silent,
) -> Adjustment:
    """Minimise Σ v²/σ² (L2), Σ q·|v| (L1) or max q·|v| (LINF), with q chosen by ``weights``.

    Parameters
    ----------
    solution : which optimum of L1 or L∞, for it is seldom unique: that with the least Σ v²/σ², or a vertex.
    precision : whether every σ is multiplied by the root of the variance factor.
    simulations, seed : the scenarios for the precisions of L1 and L∞. None is 1,000 up to 500 lines, else 0.

    Returns
    -------
    The heights, the residuals, their precisions and the global test; for L2 also w and the reliability.

    References
    ----------
    Baarda (1968), for w and the minimal detectable bias. Suraci & Oliveira (2019), for L∞.
    """
    estimator = Estimator(Norm(norm), NormWeights(weights), Solution(solution))
    equations = Equations(network)
    graph, covariance = equations.graph, equations.covariance
    progress(0.02)
    solver = LeastSquares(graph, covariance.weight)
    residuals = np.where(graph.bridges, 0.0, solver.residuals(equations.misclosure_mm))
    objective, scales = float(covariance.squares(residuals)), Scales.of(covariance, residuals)
    factor = objective / graph.dof if graph.dof else np.nan
    a_posteriori = Precision(precision) == Precision.A_POSTERIORI and graph.dof > 0
    scale = np.sqrt(factor) if a_posteriori else 1.0

    redundancy = np.full(graph.edges, np.nan)
    if estimator.norm == Norm.L2:
        simulations = 0
        cofactors = solver.cofactors(stage(progress, 0.1, 1))
        redundancy = cofactors.redundancy
        of_heights = equations.height_variances(solver, cofactors.node)[0]
        of_adjusted, of_residuals = cofactors.adjusted, covariance.residual_variances(redundancy)
    else:
        simulations = default_simulations(len(equations.lines)) if simulations is None else simulations
        share = 1 / (1 + simulations)
        of_heights, of_adjusted, of_residuals = simulated_variances(
            equations, estimator, simulations, seed, stage(progress, 0.02, 1 - share)
        )
        misclosures = equations.misclosure_mm[None]
        solved, objectives = estimator.solve(
            covariance, misclosures, stage(progress, 1 - share, 1), residuals
        )
        residuals, objective = solved[0], float(objectives[0])

    # With no sigma given, the tests use the scale that the data show. Data that close exactly show none.
    closes = np.abs(residuals).max() < NOISE_MM
    test_scale = 1.0 if network.sigma_known else np.nan if closes else np.sqrt(factor)
    checked = redundancy > 0
    sd_weighted = np.sqrt(covariance.weighted_variances(redundancy))
    leverage = np.sqrt(covariance.weight * (1.0 - redundancy))
    progress(1.0)
    heights = equations.heights_m(residuals)
    per_line = equations.per_line
    return Adjustment(
        network=network,
        norm=estimator.norm,
        heights_m=np.where(equations.has_height, heights, np.nan),
        sd_heights_mm=np.where(equations.has_height, scale * np.sqrt(of_heights), np.nan),
        observed=equations.observed,
        defines_datum=equations.defines_datum,
        parts=len(np.unique(equations.part[equations.observed])),
        residuals_mm=np.where(network.excluded, equations.misfits_mm(heights), per_line(residuals)),
        sd_adjusted_mm=per_line(scale * np.sqrt(of_adjusted)),
        sd_residuals_mm=per_line(scale * np.sqrt(of_residuals)),
        redundancy=per_line(redundancy),
        w_test=per_line(ratio(covariance.weighted_residuals(residuals), test_scale * sd_weighted, checked)),
        mdb_mm=per_line(ratio(np.array(NONCENTRALITY * test_scale), sd_weighted, checked)),
        bias_to_noise=per_line(NONCENTRALITY * ratio(leverage, sd_weighted, checked)),
        unchecked=per_line(graph.bridges, False),
        dof=graph.dof,
        variance_factor=factor,
        global_test=global_test(factor, graph.dof) if network.sigma_known else GlobalTest.NOT_APPLICABLE,
        scales=scales,
        objective=objective,
        a_posteriori=a_posteriori,
        simulations=simulations,
    )
