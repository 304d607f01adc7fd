"""A few candidates, and what taking or leaving each would do to every figure that has a limit.

Taking (s = +1) or leaving (s = −1) a line with row a and variance q changes the cofactors by rank one:
Q ← Q − s·(Q a)(Q a)ᵀ / (q + s·aᵀQ a). So the columns Q a of the window's lines are all that a search needs.

A figure's margin is linear in Q, and 0 at its limit: 1 − σ²/limit² for a height, and r/r_needed − 1 for a
line, whose minimal detectable bias δ·√(q/r) is at its limit when its redundancy number r is r_needed.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from ..statistics import NONCENTRALITY
from .trial import ROUNDING, DesignLimits, Trial

# A line with less redundancy than this is all that holds some benchmark.
_BRIDGE = 1e-7


class Window:
    """The working state of a search. Its first figures are the window's own lines, which count when chosen.

    With ``most_figures``, it follows only the figures that its lines come nearest to upsetting.
    """

    def __init__(
        self, trial: Trial, limits: DesignLimits, edges: Ints, most_figures: int | None = None
    ) -> None:
        equations, graph = trial.equations, trial.equations.graph
        at_nodes = trial.responses(edges)
        self.chosen = trial.chosen[edges]
        self._variance = equations.sigma_mm[edges] ** 2
        self._between = at_nodes[graph.head[edges]] - at_nodes[graph.tail[edges]]

        others = trial.chosen & np.isfinite(limits.mdb_mm)
        others[edges] = False
        lines = np.concatenate([edges, np.flatnonzero(others)])
        redundancy = trial.redundancy[lines]
        redundancy[: len(edges)] = 1.0 - self._between.diagonal() / self._variance
        sigma_mm, limited = equations.sigma_mm[lines], np.isfinite(limits.mdb_mm[lines])
        root_needed = np.where(limited, NONCENTRALITY * sigma_mm / limits.mdb_mm[lines], 1.0)
        line_effects = at_nodes[graph.head[lines]] - at_nodes[graph.tail[lines]]
        line_effects *= (limited / (sigma_mm * root_needed))[:, None]

        heights = np.flatnonzero(np.isfinite(limits.sd_mm))
        at_heights = at_nodes[equations.node]
        if equations.defines_datum.any():
            at_heights -= equations.datum_mean(at_heights)
        self._effects = np.vstack([line_effects, at_heights[heights] / limits.sd_mm[heights, None]])
        self.margins = ROUNDING + np.concatenate(
            [
                np.where(limited, redundancy / root_needed**2 - 1.0, 1.0),
                1.0 - (trial.sd_mm[heights] / limits.sd_mm[heights]) ** 2,
            ]
        )
        if most_figures is not None and len(self.margins) > len(edges) + most_figures:
            self._narrow(most_figures)

    def _narrow(self, count: int) -> None:
        own = len(self.chosen)
        exposure = self._effects[own:] ** 2 @ np.abs(self._gains()) / np.maximum(self.margins[own:], ROUNDING)
        kept = np.concatenate([np.arange(own), own + np.argpartition(-exposure, count)[:count]])
        self._effects, self.margins = self._effects[kept], self.margins[kept]

    def _gains(self) -> Floats:
        """s / (q + s·aᵀQ a) for each line; 0 for one that cannot be left without cutting a benchmark off."""
        sign = np.where(self.chosen, -1.0, 1.0)
        divisor = self._variance + sign * self._between.diagonal()
        return sign / np.where(divisor > _BRIDGE * self._variance, divisor, np.inf)

    def prospects(self) -> tuple[Floats, np.ndarray]:
        """The margins after each single change (figures × lines), and which changes are possible."""
        gains, own = self._gains(), len(self.chosen)
        after = self._effects**2
        after *= gains
        after += self.margins[:, None]
        after[:own][self.chosen[:, None] == np.eye(own, dtype=bool)] = np.inf
        return after, gains != 0

    def toggle(self, line: int) -> None:
        gain, effect, row = self._gains()[line], self._effects[:, line].copy(), self._between[line].copy()
        self.margins += gain * effect**2
        self._effects -= (gain * effect)[:, None] * row
        self._between -= (gain * row)[:, None] * row
        self.chosen[line] ^= True
