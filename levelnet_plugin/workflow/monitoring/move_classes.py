"""The classes of movement that the map and the report both colour."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...solver.arrays import Bools, Floats
from ...translation import tr

# Cynthia Brewer's red to blue, which colour-blind readers can tell apart. Down is red.
_DOWN = ("#fddbc7", "#f4a582", "#d6604d", "#b2182b")
_UP = ("#d1e5f0", "#92c5de", "#4393c3", "#2166ac")


@dataclass(frozen=True)
class MoveClass:
    label: str
    low: float
    high: float  # not included
    colour: str

    def holds(self, move_mm: Floats) -> Bools:
        return (move_mm >= self.low) & (move_mm < self.high)


def round_step(largest: float, classes: int) -> float:
    """The least of 1, 2, 2.5 or 5 times a power of ten with which so many classes reach ``largest``."""
    least = max(largest / classes, 0.001)
    steps = np.array([1, 2, 2.5, 5, 10]) * 10.0 ** np.floor(np.log10(least))
    return round(float(steps[steps >= least * (1 - 1e-9)][0]), 6)


def move_classes(move_mm: Floats) -> list[MoveClass]:
    """From the most up to the most down, alike on both sides. A few wild values do not stretch them."""
    sizes = np.abs(move_mm[np.isfinite(move_mm)])
    largest = min(sizes.max(), 3 * np.quantile(sizes, 0.9)) if len(sizes) else 1.0
    step = round_step(0.8 * float(largest), len(_DOWN))
    edges = [*(round(step * number, 6) for number in range(len(_DOWN))), np.inf]
    up, down = [], []
    for low, high, above, below in zip(edges, edges[1:], _UP, _DOWN):
        rises, sinks = (
            (tr("Up {low:g} to {high:g} mm"), tr("Down {low:g} to {high:g} mm"))
            if high < np.inf
            else (tr("Up more than {low:g} mm"), tr("Down more than {low:g} mm"))
        )
        up.append(MoveClass(rises.format(low=low, high=high), low, high, above))
        down.append(MoveClass(sinks.format(low=low, high=high), -high, -low, below))
    return up[::-1] + down
