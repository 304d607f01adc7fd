"""The search of every epoch for blunders, before any of them can pass for a movement."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Floats
from ..network import Network
from ..outliers.variance_factor import least_scale
from ..progress import Progress, stage
from ..statistics import normal_limit, student_limit
from ..thresholds import ALPHA, NETWORK_ALPHA
from .epoch import Epoch
from .site import Site

# The chance that any line of a clean campaign is taken for a blunder, in each of the two searches.
_FALSE_ALONE, _FALSE_TOGETHER = NETWORK_ALPHA, 0.05


def screened(networks: Sequence[Network], site: Site, progress: Progress) -> list[Epoch]:
    """With σ unknown, a small epoch cannot tell a blunder from poor leveling, but the other epochs can."""
    alpha = min(ALPHA, _FALSE_ALONE / sum(int(np.sum(~network.excluded)) for network in networks))
    count = len(networks)
    epochs = [
        Epoch.screened(network, number, site.rank, alpha, stage(progress, row / count, (row + 1) / count))
        for row, (network, number) in enumerate(zip(networks, site.numbers))
    ]
    if not any(network.sigma_known for network in networks):
        for row, limit in _limits_exceeded(epochs).items():
            scale, alive = limit / normal_limit(alpha), stage(progress, 1, 1)
            epochs[row] = Epoch.screened(networks[row], site.numbers[row], site.rank, alpha, alive, scale)
    return epochs


def _limits_exceeded(epochs: Sequence[Epoch]) -> dict[int, float]:
    """The limit of w, for each epoch whose worst line fails Student's test against all the other lines.

    Where the rest of its own epoch is worse than they are, that counts instead.
    """
    dof = np.array([epoch.scales.runs_dof + epoch.scales.loops_dof for epoch in epochs])
    if dof.sum() < 2:
        return {}
    squares, worst = np.array([epoch.squares for epoch in epochs]), np.array(list(map(_worst_w, epochs)))
    variance: Floats = np.maximum(
        (squares.sum() - worst**2) / (dof.sum() - 1), (squares - worst**2) / np.maximum(dof - 1, 1)
    )
    scale = np.sqrt(np.maximum(variance, max(least_scale(epoch.network) for epoch in epochs) ** 2))
    tests = max(sum(epoch.detection.tests for epoch in epochs), 1)
    limits = scale * student_limit(_FALSE_TOGETHER / tests, dof.sum() - 1)
    return {row: float(limits[row]) for row in np.flatnonzero(worst > limits).tolist()}


def _worst_w(epoch: Epoch) -> float:
    """For a unit scale, among the lines that passed."""
    found = epoch.detection
    return float(np.nan_to_num(found.statistic[~found.suspect] * found.scale).max(initial=0.0))
