"""A named mistake that would give the blunder found, and how easily chance would give it too."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

import numpy as np

from ...arrays import Floats

# A prediction further than this from the blunder, in σ, is no fit.
MOST_SIGMAS = 3.5


class Cause(str, Enum):
    SIGN = "sign"
    ID = "id"
    DIGITS = "digits"
    METRE = "metre"
    UNIT = "unit"
    STEP = "step"


@dataclass(frozen=True)
class CauseFit:
    cause: Cause
    alternative: int  # among the alternatives of the inseparable set
    misfit_mm: float  # what would be left of the blunder
    sd_mm: float
    prior: float  # of this very mistake on this line, against 1 for a blunder of no named kind
    chance: float  # that a blunder of no named kind fits this cause as well, over the cause's share of risk
    value_m: float = np.nan  # the height difference that would fit, along the place's first line
    factor: float = np.nan  # by which a wrong unit is mended
    named: int = -1  # the benchmark named by mistake,
    meant: int = -1  # and the true one

    @property
    def weight(self) -> float:
        return self.prior * normal_density(self.misfit_mm, self.sd_mm)


def normal_density(misfit_mm: float, sd_mm: float) -> float:
    return float(np.exp(-0.5 * (misfit_mm / sd_mm) ** 2) / (sd_mm * np.sqrt(2 * np.pi)))


def chance_of_fit(misfit_mm: float, sd_mm: float, others_mm: Floats) -> float:
    """That one prediction comes this near by chance, going by how near the ``others`` of its kind come.

    This is what tells flat ground, where many lines fit any blunder, from hilly. A fit closer than σ is no
    better than one at σ.
    """
    gaps = np.sort(np.abs(others_mm))
    if not len(gaps):
        return 1.0
    nearest = min(len(gaps), max(3, len(gaps) // 4))
    return max(abs(misfit_mm), sd_mm) * nearest / (len(gaps) * max(float(gaps[nearest - 1]), 1e-9))
