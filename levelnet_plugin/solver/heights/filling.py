"""Values that the corrections need at every benchmark: approximate heights, and what was not measured."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...translation import tr
from ...wording import short_list
from ..arrays import Bools, Floats
from ..checks.closures import route_lengths
from ..equations import Equations
from ..errors import InputError
from ..network import Network, Role
from ..norms.estimator import Estimator, Norm, NormWeights, Solution
from ..norms.least_squares import LeastSquares
from ..progress import Progress

# No error of leveling and no correction leaves a residual this large.
_BLUNDER_MM = 500.0


def names(network: Network, benchmarks: Bools) -> str:
    return short_list(network.ids[index] for index in np.flatnonzero(benchmarks))


def with_datum(equations: Equations, needs_heights: bool) -> Network:
    """The network with a datum in every part: where there is no control, the heights given to new benchmarks.

    If heights are not needed, a part with none of either is put at 0.
    """
    network, part = equations.network, equations.part
    given = np.isfinite(network.height_m)
    if np.all(network.roles == Role.DATUM) and not network.height_m.any():
        lacking = equations.observed
    else:
        lacking = equations.observed & ~np.isin(part, part[equations.has_height | given])
    if needs_heights and lacking.any():
        message = tr(
            "The correction depends on the height above sea level, and no line leads from a known height "
            "to these benchmarks: {ids}. Give one of them a height, to a metre or better."
        )
        raise InputError(message.format(ids=names(network, lacking)))
    joins = lacking | (equations.observed & ~equations.has_height & given)
    return replace(
        network,
        roles=np.where(joins, Role.DATUM, network.roles),
        height_m=np.where(lacking, 0.0, network.height_m),
    )


def approximate_heights(network: Network, progress: Progress) -> tuple[Floats, Bools]:
    """The heights, and the lines with a gross blunder, which L1 then keeps from spreading."""
    equations = Equations(replace(network, shared_mm=None))
    residuals = LeastSquares(equations.graph, equations.weight).residuals(equations.misclosure_mm)
    # Least squares spreads a blunder thinly along a chain.
    if np.abs(residuals).max() > _BLUNDER_MM / 10:
        robust = Estimator(Norm.L1, NormWeights.INVERSE_VARIANCE, Solution.VERTEX)
        residuals = robust.residuals(equations.covariance, equations.misclosure_mm[None], progress)[0]
    heights = np.where(equations.has_height, equations.heights_m(residuals), np.nan)
    return heights, equations.per_line(np.abs(residuals) > _BLUNDER_MM, False)


def interpolated(equations: Equations, values: Floats, refusal: str) -> Floats:
    """The values with their gaps filled: evenly by length along a chain, elsewhere by the neighbours' mean.

    That is the adjustment of a flat network, with the known values as its control.
    """
    network, part = equations.network, equations.part
    known = equations.observed & np.isfinite(values)
    gaps = equations.observed & ~known
    if not gaps.any():
        return values
    stranded = gaps & (np.bincount(part, known)[part] < 2)
    if stranded.any():
        raise InputError(refusal.format(ids=names(network, stranded)))
    flat = Equations(
        replace(
            network,
            roles=np.where(known, Role.FIXED, Role.NEW),
            height_m=values,
            dh_m=np.zeros(len(network.dh_m)),
            sigma_mm=np.sqrt(route_lengths(network)),
            shared_mm=None,
        )
    )
    filled = flat.heights_m(LeastSquares(flat.graph, flat.weight).residuals(flat.misclosure_mm))
    return np.where(gaps, filled, values)
