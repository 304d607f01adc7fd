"""What it costs to say that a reference moved. The best subset minimises the misfit plus these penalties."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from scipy import special

from ..arrays import Floats, Ints
from .references import ReferenceFit

# A movement against the expected direction is taken to be e⁴, or 55, times less likely.
_WRONG_WAY = 8.0


class Direction(IntEnum):
    EITHER = 0
    DOWN = 1
    UP = 2

    @property
    def sign(self) -> int:
        return (0, -1, 1)[self]


def misfit_limit(tail: float, dof: Ints | int, scale_dof: float) -> Floats:
    """The misfit that chance exceeds with probability ``tail``: χ², or dof·F where σ is estimated."""
    dof = np.maximum(dof, 1)
    if np.isinf(scale_dof):
        return special.chdtri(dof, tail)
    share = special.betaincinv(scale_dof / 2, dof / 2, tail)
    return scale_dof * (1.0 - share) / share


@dataclass(frozen=True)
class Significance:
    """The chance of any false alarm among ``tests`` references is ``alpha`` (Šidák)."""

    alpha: float
    tests: int
    scale_dof: float

    @property
    def of_each(self) -> float:
        return float(-np.expm1(np.log1p(-self.alpha) / max(self.tests, 1)))


@dataclass(frozen=True, eq=False)
class Penalties:
    """One item a reference."""

    usual: Floats
    wrong_way: Floats  # on top of the usual
    sign: int

    @classmethod
    def of(cls, dof: Ints, significance: Significance, direction: Direction) -> Penalties:
        # Half of the false alarms go the wrong way and are ruled out by their penalty, so the other half may
        # double.
        tail = min(significance.of_each * (2 if direction else 1), 0.5)
        usual = misfit_limit(tail, dof, significance.scale_dof)
        return cls(usual, _WRONG_WAY * usual / misfit_limit(tail, dof, np.inf), direction.sign)

    def of_each(self, fit: ReferenceFit) -> Floats:
        return self.usual + self.wrong_way * (self.sign * fit.move_mm < 0)

    def score(self, fit: ReferenceFit) -> float:
        return fit.misfit + float(self.of_each(fit)[~fit.held].sum())
