"""A scale for the standard deviations that blunders do not inflate."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..progress import Progress, open_ended, stage
from ..statistics import student_limit
from ..thresholds import VAST_DOF
from .hypotheses import Hypotheses, keep_connected
from .snooping import MOST_REMOVALS, snoop

_LOOK_AHEAD = 10
# On a vast network, the share of clean ones in which chance may cost the estimate a line.
_VAST_ALPHA = 0.5


@dataclass(frozen=True)
class Sigma0Estimate:
    factor: float  # NaN when there is no redundancy
    dof: int


def robust_scale(
    hypotheses: Hypotheses, misclosure: Floats, alpha: float, floor: float, progress: Progress
) -> Sigma0Estimate:
    """The a posteriori scale once the lines that stand out are set aside (after Rosner, 1983).

    The worst line is removed again and again, and each is judged by Student's t against the lines left.
    Blunders can hide each other, so the search looks some steps past the first line that passes; a line
    found there must pass a stricter test, because the lines left have by then been picked for fitting well.
    """
    if hypotheses.graph.dof == 0:
        return Sigma0Estimate(np.nan, 0)
    if hypotheses.graph.dof > VAST_DOF:
        alpha = min(alpha, _VAST_ALPHA / len(hypotheses))
    rounds = 0
    while True:
        graph, sigma_mm = hypotheses.graph, hypotheses.sigma_mm
        rounds += 1
        search = _ForwardSearch(graph.dof, len(hypotheses), alpha, floor)
        residuals = hypotheses.residuals(misclosure[None])
        share = stage(progress, open_ended(rounds - 1, 1), open_ended(rounds, 1))
        removals = snoop(hypotheses, residuals, search.limit, share)
        if not search.accepted:
            squares = float(hypotheses.covariance.squares(residuals[0]))
            return Sigma0Estimate(max(float(np.sqrt(squares / graph.dof)), floor), graph.dof)
        if search.accepted < MOST_REMOVALS - _LOOK_AHEAD and search.kept_digits:
            return Sigma0Estimate(max(search.scale, floor), graph.dof - search.accepted)
        kept = ~keep_connected(graph, hypotheses.flags(removals.chosen[:, : search.accepted])[0], sigma_mm)
        if kept.all() or graph.only(kept).dof == 0:
            return Sigma0Estimate(max(search.scale, floor), graph.dof - search.accepted)
        hypotheses, misclosure = hypotheses.only(kept, stage(share, 1, 1)), misclosure[kept]


class _ForwardSearch:
    """Follows Σpv² through the removals, and stops them once they no longer stand out."""

    def __init__(self, dof: int, tests: int, alpha: float, floor: float) -> None:
        self._dof, self._tests, self._alpha, self._floor = dof, tests, alpha, floor
        self._squares: list[float] = []
        self.accepted, self.scale = 0, np.nan

    @property
    def kept_digits(self) -> bool:
        """False when the blunders were so large that subtracting them left mostly rounding."""
        return self._squares[self.accepted] > 1e-9 * self._squares[0]

    def limit(self, dof: int, squares: Floats) -> Floats:
        self._squares.append(max(float(squares[0]), 0.0))
        removed = self._dof - dof
        if removed:
            scale = np.sqrt(self._squares[-1] / dof)
            alpha = self._alpha if self.accepted == removed - 1 else self._alpha / self._tests
            drop = self._squares[-2] - self._squares[-1]
            if drop > (student_limit(alpha, dof) * max(scale, self._floor)) ** 2:
                self.accepted, self.scale = removed, float(scale)
        ahead = removed - self.accepted
        go_on = dof > 1 and (ahead == 0 or (ahead < _LOOK_AHEAD and 2 * removed < self._dof - 1))
        return np.array([0.0 if go_on else np.inf])
