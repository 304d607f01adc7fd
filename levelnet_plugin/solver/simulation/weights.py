"""How MRA weights compare with the usual ones on simulated, clean surveys (after Suraci & Oliveira)."""

from __future__ import annotations

from dataclasses import astuple, dataclass

import numpy as np

from ..arrays import Floats
from ..covariance import Covariance
from ..equations import Equations
from ..network import Network, Role
from ..norms.estimator import Estimator, Norm, NormWeights
from ..norms.least_squares import LeastSquares
from ..precision.mra import CONVERGENCE_MM, MAX_ITERATIONS, least_maximum, raise_weights
from ..progress import Progress, silent, stage
from ..statistics import Spread
from .engine import batches, scenarios_for

MODELS = ("usual_l2", "mra_l2", "weighted_linf", "unit_linf")


@dataclass(frozen=True)
class WeightStudy:
    """What :func:`simulate_weights` returns."""

    scenarios: int
    mean_mra_mm: float
    mean_iterations: float
    not_converged: int
    # Percent of the scenarios in which the MRA model has the smaller standard deviation of each quantity.
    homogeneous_v_pct: float
    homogeneous_sd_v_pct: float
    homogeneous_sd_h_pct: float
    # For each of MODELS, the statistics of |v| averaged over the scenarios.
    residuals: dict[str, Spread]


def simulate_weights(
    network: Network, *, scenarios: int | None = None, seed: int = 0, progress: Progress = silent
) -> WeightStudy:
    """Build MRA weights for normal errors cut at 3σ. The network's height differences are not used.

    Parameters
    ----------
    scenarios, seed : by default from 10 to 2,000 scenarios, fewer on a larger network.

    Returns
    -------
    How often the MRA weights give the more even results, and the residuals of four models.

    References
    ----------
    Suraci & Oliveira (2019).
    """
    equations = Equations(network)
    graph, covariance, lines = equations.graph, equations.covariance, len(equations.lines)
    scenarios = scenarios_for(graph.edges, 400_000, 10, 2000) if scenarios is None else scenarios
    totals, spreads, wins = np.zeros(3), np.zeros((len(MODELS), 5)), np.zeros(3)
    for batch in batches(covariance, scenarios, seed, progress, truncated=True):
        errors, alive = batch.errors_mm, stage(batch.progress, 0, 0)
        mra_mm = least_maximum(equations, errors, alive)
        weights, iterations, excess = raise_weights(
            equations, errors, mra_mm, CONVERGENCE_MM, MAX_ITERATIONS, alive
        )
        totals += mra_mm.sum(), iterations.sum(), np.sum(excess > CONVERGENCE_MM)
        tiled = covariance.tiled(len(errors))
        usual = _least_squares(equations, tiled, errors, alive)
        mra = _least_squares(equations, Covariance(tiled.graph, weights.ravel() ** -0.5), errors, alive)
        for number, (before, after) in enumerate(zip(usual, mra)):
            if before.shape[1] > 1:
                wins[number] += np.sum(after.std(axis=1) < before.std(axis=1) - 1e-9)
        linf = [
            np.abs(Estimator(Norm.LINF, choice).residuals(covariance, errors, alive)[:, :lines])
            for choice in (NormWeights.INVERSE_VARIANCE, NormWeights.UNIT)
        ]
        spreads += len(errors) * np.array([astuple(Spread.of(sizes)) for sizes in (usual[0], mra[0], *linf)])
    shares = (100 * wins / scenarios).tolist()
    return WeightStudy(
        scenarios=scenarios,
        mean_mra_mm=float(totals[0]) / scenarios,
        mean_iterations=float(totals[1]) / scenarios,
        not_converged=int(totals[2]),
        homogeneous_v_pct=shares[0],
        homogeneous_sd_v_pct=shares[1],
        homogeneous_sd_h_pct=shares[2],
        residuals={name: Spread(*row) for name, row in zip(MODELS, (spreads / scenarios).tolist())},
    )


def _least_squares(
    equations: Equations, tiled: Covariance, errors: Floats, progress: Progress
) -> tuple[Floats, Floats, Floats]:
    """For each scenario: |v|, and the a posteriori precisions of the residuals and the estimated heights."""
    copies, lines = len(errors), len(equations.lines)
    solver = LeastSquares(tiled.graph, tiled.weight)
    residuals = solver.residuals(errors.ravel()).reshape(errors.shape)
    weighted = tiled.weighted_residuals(residuals.ravel()).reshape(errors.shape)
    factor = np.sum(weighted * residuals, axis=1, keepdims=True) / equations.graph.dof
    cofactors = solver.cofactors(progress)
    of_residuals = factor * tiled.residual_variances(cofactors.redundancy).reshape(errors.shape)
    estimated = equations.has_height & (equations.network.roles != Role.FIXED)
    of_heights = factor * equations.height_variances(solver, cofactors.node, copies)[:, estimated]
    return np.abs(residuals[:, :lines]), np.sqrt(of_residuals[:, :lines]), np.sqrt(of_heights)
