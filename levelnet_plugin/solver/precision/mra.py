"""MRA weights (Suraci & Oliveira, 2019): least-squares weights under which no residual exceeds the least
possible maximum."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...translation import tr
from ..adjustment import Adjustment, adjust
from ..arrays import Floats, Ints
from ..equations import Equations
from ..errors import ConvergenceError, InputError
from ..network import Network
from ..norms.least_squares import LeastSquares
from ..norms.linf import solve_linf
from ..progress import Progress, open_ended, silent, stage
from ..statistics import NOISE_MM, Spread

CONVERGENCE_MM = 0.001
MAX_ITERATIONS = 10_000


@dataclass(frozen=True, eq=False)
class MraWeights:
    """What :func:`mra_weights` returns. Excluded lines have NaN weights."""

    mra_mm: float
    iterations: int
    weights: Floats  # mm⁻²
    adjustment: Adjustment  # least squares with these weights
    usual: Adjustment  # least squares with the network's own

    @property
    def sigma_mm(self) -> Floats:
        return self.weights**-0.5

    def comparison(self) -> dict[str, tuple[Spread, Spread]]:
        """The spread of ``abs_v``, ``sd_v`` and ``sd_h`` under the usual and under the MRA model."""
        used = ~self.usual.network.excluded
        usual, mra = (
            {
                "abs_v": Spread.of(np.abs(model.residuals_mm[used])),
                "sd_v": Spread.of(model.sd_residuals_mm[used]),
                "sd_h": Spread.of(model.sd_free_heights_mm),
            }
            for model in (self.usual, self.adjustment)
        )
        return {name: (usual[name], mra[name]) for name in usual}


def mra_weights(
    network: Network,
    *,
    tolerance_mm: float = CONVERGENCE_MM,
    max_iterations: int = MAX_ITERATIONS,
    progress: Progress = silent,
) -> MraWeights:
    """Start every weight at 1/MRA², and raise it by |v|/MRA while its residual exceeds MRA + tolerance.

    Parameters
    ----------
    network : without its outliers. These weights even out the residuals, and do not describe the errors.
    max_iterations : beyond this many adjustments, a ``ConvergenceError`` is raised.

    Returns
    -------
    The MRA, which is the L∞ optimum with unit weights; the weights; and the adjustments before and after.

    References
    ----------
    Suraci & Oliveira (2019).
    """
    if not tolerance_mm > 0 or max_iterations < 1:
        raise InputError(tr("The tolerance and the number of iterations must be positive."))
    equations = Equations(network)
    misclosures = equations.misclosure_mm[None]
    mra_mm = least_maximum(equations, misclosures, stage(progress, 0, 0.2))
    if mra_mm[0] < 100 * NOISE_MM:
        raise InputError(
            tr("The network closes perfectly, so its MRA is 0 and no MRA weights exist. Adjust it as it is.")
        )
    weights, iterations, excess = raise_weights(
        equations, misclosures, mra_mm, tolerance_mm, max_iterations, stage(progress, 0.2, 0.7)
    )
    if excess[0] > tolerance_mm:
        raise ConvergenceError(
            tr(
                "The MRA weights did not converge in {count} iterations: a residual is still {excess:.4g} mm "
                "above the MRA of {mra:.3f} mm. Allow more iterations or a larger tolerance, and remove "
                "outliers first."
            ).format(count=max_iterations, excess=excess[0], mra=mra_mm[0])
        )
    per_line = equations.per_line(weights[0])
    return MraWeights(
        mra_mm=float(mra_mm[0]),
        iterations=int(iterations[0]),
        weights=per_line,
        adjustment=adjust(network.with_sigmas(per_line**-0.5), progress=stage(progress, 0.7, 0.85)),
        usual=adjust(network, progress=stage(progress, 0.85, 1)),
    )


def least_maximum(equations: Equations, misclosures: Floats, progress: Progress) -> Floats:
    """The MRA of each row of misclosures."""
    if equations.graph.dof == 0:
        raise InputError(
            tr("The network has no redundancy: with no loop, every residual is 0 and no MRA weights exist.")
        )
    graph = equations.graph.tiled(len(misclosures))
    return solve_linf(graph, misclosures.ravel(), np.ones(graph.edges), progress, len(misclosures)).bound


def raise_weights(
    equations: Equations,
    misclosures: Floats,
    mra_mm: Floats,
    tolerance_mm: float,
    max_iterations: int,
    progress: Progress,
) -> tuple[Floats, Ints, Floats]:
    """For each row: the weights, the adjustments made, and by how much the last still exceeded the MRA.

    Weighted benchmarks keep their own weights, so that adjusting with the lines' weights repeats the result.
    """
    lines = len(equations.lines)
    weights = np.tile(equations.weight, (len(misclosures), 1))
    weights[:, :lines] = mra_mm[:, None] ** -2.0
    iterations, excess = np.zeros(len(misclosures), dtype=int), np.zeros(len(misclosures))
    rows = np.arange(len(misclosures))
    graph = equations.graph.tiled(len(rows))
    for iteration in range(1, max_iterations + 1):
        progress(open_ended(iteration, 20))
        residuals = LeastSquares(graph, weights[rows].ravel()).residuals(misclosures[rows].ravel())
        sizes, limit = np.abs(residuals).reshape(len(rows), -1)[:, :lines], mra_mm[rows, None]
        iterations[rows], excess[rows] = iteration, (sizes - limit).max(axis=1)
        weights[rows, :lines] *= np.where(sizes - limit > tolerance_mm, sizes / limit, 1.0)
        unfinished = rows[excess[rows] > tolerance_mm]
        if not len(unfinished):
            break
        if len(unfinished) < len(rows):
            rows, graph = unfinished, equations.graph.tiled(len(unfinished))
    return weights, iterations, excess
