"""Whether the targets can be met at all, and how near one can come if not.

More lines never make a height or another line worse. So a candidate that misses its own limit with all the
others in place is in no plan that meets the targets, and what is left when all such have gone meets them if
any plan does. That decides the matter exactly, with no search.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats
from ..progress import Progress, stage
from .search import pruned
from .trial import DesignLimits, Trial

# A figure that cannot meet its target may stay this far above its best, so remote lines need not serve it.
NEAR_ENOUGH = 1.001


def starting_point(
    everything: Trial, targets: DesignLimits, optional: Bools, cost: Floats, progress: Progress
) -> tuple[Trial, DesignLimits]:
    """The largest useful plan, and limits that it meets: the targets, eased where they cannot be met."""
    if largest := _largest(everything, targets, optional, progress):
        return largest, targets
    best = _least_bad(everything, targets, optional, stage(progress, 0, 0.7))
    limits = DesignLimits(_eased(targets.sd_mm, best.sd_mm), _eased(targets.mdb_mm, best.mdb_mm))
    weak = np.flatnonzero(best.weak_edges(targets) & optional)
    return pruned(best, limits, weak, cost, stage(progress, 0.7, 1)), limits


def _eased(targets: Floats, best: Floats) -> Floats:
    return np.where(best > targets, NEAR_ENOUGH * best, targets)


def _largest(trial: Trial, limits: DesignLimits, optional: Bools, progress: Progress) -> Trial | None:
    """The plan that holds every other plan within these limits; None if there is none."""
    while trial.is_connected and not trial.meets(limits):
        progress(0.0)
        weak = trial.weak_edges(limits)
        if not weak.any() or (weak & ~optional).any():
            return None
        trial = trial.toggled(np.flatnonzero(weak))
    return trial if trial.is_connected else None


def _least_bad(everything: Trial, targets: DesignLimits, optional: Bools, progress: Progress) -> Trial:
    """The plan whose worst figure exceeds its target by the least factor, found by bisection."""
    # A line that nothing checks, even now, is the same in every plan.
    targets = DesignLimits(targets.sd_mm, np.where(np.isinf(everything.mdb_mm), np.inf, targets.mdb_mm))
    if largest := _largest(everything, targets, optional, progress):
        return largest
    best, low, high = everything, 1.0, _worst_factor(everything, targets)
    # Most often it cannot be bettered, so try just below it first.
    factor = high / NEAR_ENOUGH
    while factor > low:
        if found := _largest(best, targets.times(factor), optional, progress):
            best, high = found, _worst_factor(found, targets)
        else:
            low = factor
        factor = min((low * high) ** 0.5, high / NEAR_ENOUGH)
    return best


def _worst_factor(trial: Trial, targets: DesignLimits) -> float:
    limited = np.isfinite(targets.mdb_mm)
    of_lines = trial.mdb_mm[limited] / targets.mdb_mm[limited]
    return float(max(of_lines.max(initial=0.0), (trial.sd_mm / targets.sd_mm).max()))
