"""How precise each epoch is, and by what its σ is multiplied in the tests."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import special

from ..arrays import Bools, Floats, Ints, ratio
from ..outliers.variance_factor import least_scale, plainly_worse
from ..precision.scales import Scales
from ..thresholds import ENOUGH_DOF, GLOBAL_ALPHA, PLAINLY_FACTOR
from .epoch import Epoch

# Large epochs differ significantly long before it matters.
_LEAST_RATIO = 1.25


@dataclass(frozen=True, eq=False)
class Precisions:
    """Factors on the σ of the lines, one item an epoch."""

    a_posteriori: Floats  # by the epoch's own residuals; NaN with no redundancy
    dof: Ints
    used: Floats
    sigma_known: bool
    from_loops: bool  # the loops close worse than the runs agree, so they alone count
    differ: bool
    pooled: float  # NaN with no redundancy
    test_dof: float  # of the factors used; infinite when none is estimated

    @classmethod
    def of(cls, epochs: Sequence[Epoch]) -> Precisions:
        known = all(epoch.network.sigma_known for epoch in epochs)
        squares, dof, from_loops = _misfits([epoch.scales for epoch in epochs])
        floor = np.array([least_scale(epoch.network) for epoch in epochs])
        a_posteriori = np.maximum(np.sqrt(ratio(squares, dof, dof > 0)), floor)
        pooled = max(_scale(squares.sum(), dof.sum()), floor.max()) if dof.any() else np.nan
        differ = _differ(a_posteriori[dof > 0], dof[dof > 0], floor.max())
        used, test_dof = np.ones(len(epochs)), np.inf
        if dof.any() and not differ and (not known or plainly_worse(pooled, dof.sum())):
            used, test_dof = np.full(len(epochs), pooled), float(dof.sum())
        elif dof.any():
            own = dof >= ENOUGH_DOF
            if known:
                own = np.array([plainly_worse(scale, f) for scale, f in zip(a_posteriori, dof)])
                used = np.where(own, a_posteriori, 1.0)
            else:
                used = np.where(own, a_posteriori, np.fmax(a_posteriori, pooled))
            test_dof = float(dof[own].min()) if own.any() else np.inf if known else float(dof.sum())
        return cls(a_posteriori, dof, used, known, from_loops, differ, pooled, test_dof)

    @property
    def estimated(self) -> bool:
        return bool(np.isfinite(self.test_dof))

    @property
    def failed_high(self) -> Bools:
        """The epochs that fail the global test of the σ given, at one level for all of them together."""
        limits = special.chdtri(np.maximum(self.dof, 1), GLOBAL_ALPHA / 2 / len(self.dof))
        return (self.dof * self.a_posteriori**2 > limits) & self.sigma_known

    @property
    def squares(self) -> float:
        """Σ v²/σ² of all the epochs, with the σ used."""
        return float(np.nansum(self.dof * (self.a_posteriori / self.used) ** 2))


def _scale(squares: float, dof: int) -> float:
    return float(np.sqrt(squares / dof)) if dof else np.nan


def _misfits(scales: Sequence[Scales]) -> tuple[Floats, Ints, bool]:
    """Each epoch's Σ v²/σ² and degrees of freedom, and whether they are those of the loops alone."""
    dof = np.array([[scale.runs_dof, scale.loops_dof] for scale in scales])
    squares = dof * np.nan_to_num([[scale.runs, scale.loops] for scale in scales]) ** 2
    (of_runs, of_loops), (runs_dof, loops_dof) = squares.sum(axis=0), dof.sum(axis=0).tolist()
    whole = Scales(_scale(of_runs, runs_dof), runs_dof, _scale(of_loops, loops_dof), loops_dof)
    if loops_dof >= ENOUGH_DOF and whole.loops_worse and whole.loops > PLAINLY_FACTOR * whole.runs:
        return squares[:, 1], dof[:, 1], True
    return squares.sum(axis=1), dof.sum(axis=1), False


def _differ(a_posteriori: Floats, dof: Ints, floor: float) -> bool:
    """Fisher's two-tailed F test of each epoch against the others, at 5 % for all of them together."""
    if len(a_posteriori) < 2:
        return False
    squares, others = dof * np.maximum(a_posteriori, floor) ** 2, dof.sum() - dof
    ratios = squares / dof / np.maximum((squares.sum() - squares) / others, floor**2)
    chance = 2 * np.minimum(special.fdtr(dof, others, ratios), special.fdtrc(dof, others, ratios))
    matters = np.maximum(ratios, 1 / ratios) > _LEAST_RATIO**2
    return bool(
        np.any(matters & (chance < GLOBAL_ALPHA / (len(a_posteriori) if len(a_posteriori) > 2 else 1)))
    )
