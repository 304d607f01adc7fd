"""Critical values and the global test. ``scipy.special`` loads much faster than ``scipy.stats``."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

import numpy as np
from scipy import special

from .arrays import Floats
from .thresholds import GLOBAL_ALPHA

# Baarda's non-centrality for a significance of 0.1 % and a power of 80 %.
NONCENTRALITY = 4.13
# Far below any level's resolution: residuals this small are the rounding of the arithmetic.
NOISE_MM = 1e-7


class GlobalTest(str, Enum):
    PASSED = "passed"
    FAILED_HIGH = "failed high"
    FAILED_LOW = "failed low"
    NOT_APPLICABLE = "not applicable"


def normal_limit(alpha: float) -> float:
    """The two-tailed quantile of the standard normal distribution."""
    return float(-special.ndtri(alpha / 2))


def student_limit(alpha: float | Floats, dof: int | Floats) -> Floats:
    return -special.stdtrit(dof, alpha / 2)


def tau_limit(alpha: float, dof: int) -> float:
    """Pope's τ = t·√f / √(f − 1 + t²), with t from Student's distribution for f − 1. No τ exceeds √f."""
    if dof < 2:
        return np.inf
    student = float(student_limit(alpha, dof - 1))
    return float(student * np.sqrt(dof / (dof - 1 + student**2)))


def variance_factor_limit(upper_tail: float, dof: float) -> float:
    """The variance factor that chance alone exceeds with this probability."""
    return float(special.chdtri(dof, upper_tail)) / dof


def variance_factor_range(dof: float, alpha: float = GLOBAL_ALPHA) -> tuple[float, float]:
    return variance_factor_limit(1 - alpha / 2, dof), variance_factor_limit(alpha / 2, dof)


def global_test(variance_factor: float, dof: int, alpha: float = GLOBAL_ALPHA) -> GlobalTest:
    """The two-tailed χ² test of the variance factor against 1."""
    if dof < 1:
        return GlobalTest.NOT_APPLICABLE
    low, high = variance_factor_range(dof, alpha)
    if variance_factor > high:
        return GlobalTest.FAILED_HIGH
    return GlobalTest.FAILED_LOW if variance_factor < low else GlobalTest.PASSED


@dataclass(frozen=True)
class Spread:
    """How even a set of values is. ``std`` divides by n − 1, as the papers do."""

    max: float
    mean: float
    min: float
    range: float
    std: float

    @classmethod
    def of(cls, values: Floats) -> Spread:
        """Of a vector; or of each row of a matrix, averaged over the rows. NaN stands for no value."""
        rows = np.atleast_2d(values)
        rows = rows[:, ~np.isnan(rows[0])]
        if not rows.size:
            return cls(np.nan, np.nan, np.nan, np.nan, np.nan)
        top, bottom = float(rows.max(axis=1).mean()), float(rows.min(axis=1).mean())
        std = float(rows.std(axis=1, ddof=1).mean()) if rows.shape[1] > 1 else np.nan
        return cls(top, float(rows.mean()), bottom, top - bottom, std)
