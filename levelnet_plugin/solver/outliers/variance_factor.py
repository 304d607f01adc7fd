"""The one policy for the variance factor: by what every σ is multiplied when blunders are judged.

An unknown σ is estimated robustly. A σ that is given holds, unless the data firmly show a larger one. It is
never replaced by a smaller one, and no estimate lies below the rounding of the data.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..network import Network
from ..precision.scales import Scales
from ..statistics import GlobalTest, global_test
from ..thresholds import ENOUGH_DOF, FIRM_DOF, PLAINLY_ALPHA, PLAINLY_FACTOR
from .scale import Sigma0Estimate

# Millimetres and their tenths, and hundredths and thousandths of a foot.
_STEPS_MM = (1.0, 3.048, 0.3048, 0.1, 0.01, 0.001)
_NO_STEP_MM = 1e-4 * 12**0.5


def rounding_mm(dh_m: Floats) -> float:
    """The last digit to which the height differences are written."""
    for step_mm in _STEPS_MM:
        steps = dh_m * (1000.0 / step_mm)
        if np.abs(steps - np.rint(steps)).max() < 1e-3:
            return step_mm
    return _NO_STEP_MM


def least_scale(network: Network) -> float:
    """What the rounding of the data alone would show."""
    used = ~network.excluded
    return rounding_mm(network.dh_m[used]) / 12**0.5 / float(np.median(network.sigma_mm[used]))


def plainly_off(scale: float, dof: int) -> bool:
    refuted = global_test(scale**2, dof, PLAINLY_ALPHA) in (GlobalTest.FAILED_HIGH, GlobalTest.FAILED_LOW)
    return refuted and not 1 / PLAINLY_FACTOR < scale < PLAINLY_FACTOR


def plainly_worse(scale: float, dof: int) -> bool:
    return scale > 1 and plainly_off(scale, dof)


def refutation(estimate: Sigma0Estimate, scales: Scales | None) -> Sigma0Estimate | None:
    """The largest scale that is plainly off. Loops can refute a σ that the more numerous runs bear out."""
    shown = [estimate, Sigma0Estimate(scales.loops, scales.loops_dof)] if scales else [estimate]
    refuting = [scale for scale in shown if plainly_off(scale.factor, scale.dof)]
    return max(refuting, key=lambda scale: scale.factor, default=None)


def given_sigma_holds(estimate: Sigma0Estimate, failing: int) -> bool:
    """Whether to judge by the σ given, under which ``failing`` lines are blunders.

    In a small network a few blunders also inflate the estimate, so a σ is overruled only if many fail.
    """
    if estimate.dof < ENOUGH_DOF or estimate.factor <= 1:
        return True
    if estimate.dof > FIRM_DOF:
        return False
    return not plainly_worse(estimate.factor, estimate.dof) or failing <= max(2, estimate.dof / 4)
