"""Iterative data snooping (Baarda, 1968) and the τ test (Pope, 1976), for many scenarios at once."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..progress import Progress, open_ended
from ..statistics import normal_limit, tau_limit
from .hypotheses import MOST_TABULATED, UNTESTABLE, Hypotheses

# Each removal keeps a vector as long as the list of hypotheses; past this many, the network is factored anew.
MOST_REMOVALS = 100
_TIE = 1 - 1e-7

# The least |w| that is rejected, from the degrees of freedom and each scenario's Σpv² at that step.
Limit = Callable[[int, Floats], Floats]


@dataclass(frozen=True, eq=False)
class Removals:
    """Scenarios × steps: the hypotheses removed (−1 after the last), and their |w| when they were."""

    chosen: Ints
    w: Floats


def constant_limit(limit: float) -> Limit:
    return lambda dof, squares: np.full(len(squares), limit)


def pope_limit(alpha: float, least_scale: float) -> Limit:
    """τ = w/s against its own distribution. What the rounding of the data explains is never rejected."""

    def limit(dof: int, squares: Floats) -> Floats:
        scale = np.sqrt(np.maximum(squares, 0.0) / max(dof, 1))
        return np.maximum(
            tau_limit(alpha, dof) * np.maximum(scale, least_scale), normal_limit(alpha) * least_scale
        )

    return limit


def snoop(
    hypotheses: Hypotheses, residuals: Floats, limit: Limit, progress: Progress, most: int = MOST_REMOVALS
) -> Removals:
    """Remove the largest |w| above the limit, and repeat. Each removal is a rank-one update."""
    count, dof = len(residuals), hypotheses.graph.dof
    most = min(most, dof, len(hypotheses))
    chosen, sizes = np.full((count, most), -1), np.zeros((count, most))
    scores = hypotheses.scores(residuals)
    squares = hypotheses.covariance.squares(residuals)
    left = np.tile(hypotheses.redundancy, (count, 1))
    floor = UNTESTABLE * hypotheses.redundancy + 1e-300
    is_alone = count == 1 and len(hypotheses) > MOST_TABULATED
    updates = _Factors(hypotheses, most) if is_alone else _Updates(hypotheses, count)
    scenario, w_squared = np.arange(count), np.empty_like(scores)
    for step in range(most):
        progress(open_ended(step, 20))
        np.copyto(left, np.inf, where=left <= floor)
        np.divide(np.square(scores, out=w_squared), left, out=w_squared)
        top = w_squared.max(axis=1)
        going = np.sqrt(top) > limit(dof - step, squares)
        if not going.any():
            return Removals(chosen[:, :step], sizes[:, :step])
        best = _toss(w_squared >= _TIE * top[:, None], top)
        if not going.all():
            scenario, best, top, squares = scenario[going], best[going], top[going], squares[going]
            scores, left, w_squared = scores[going], left[going], w_squared[going]
        rows = np.arange(len(scenario))
        chosen[scenario, step], sizes[scenario, step] = best, np.sqrt(top)
        root = np.sqrt(left[rows, best])[:, None]
        update = updates.next(step, going, best, root)
        scores -= np.multiply(update, scores[rows, best, None] / root, out=w_squared)
        left -= np.square(update, out=update)
        squares = squares - top
    return Removals(chosen, sizes)


class _Updates:
    """Each removal's update: its row of the projector, less what the earlier updates took of that."""

    def __init__(self, hypotheses: Hypotheses, scenarios: int) -> None:
        self._hypotheses, self._all = hypotheses, np.empty((scenarios, 0, len(hypotheses)))

    def next(self, step: int, going: Bools, best: Ints, root: Floats) -> Floats:
        updates = self._all if going.all() else self._all[going]
        if step == updates.shape[1]:
            updates, earlier = np.empty((len(best), 2 * step + 2, len(self._hypotheses))), updates
            updates[:, :step] = earlier
        taken = (updates[np.arange(len(best)), None, :step, best] @ updates[:, :step])[:, 0]
        update = updates[:, step] = (self._hypotheses.rows(best) - taken) / root
        self._all = updates
        return update


class _Factors:
    """The same for one large network, where an update is kept only as its factors of the rows removed."""

    def __init__(self, hypotheses: Hypotheses, most: int) -> None:
        self._hypotheses, self._chosen, self._factors = (
            hypotheses,
            np.zeros(most, dtype=np.intp),
            np.eye(most),
        )
        self._responses = np.empty((most, hypotheses.graph.chains.junctions.size))

    def next(self, step: int, going: Bools, best: Ints, root: Floats) -> Floats:
        hypotheses, earlier, factors = self._hypotheses, self._factors[:step], self._factors[step]
        self._chosen[step], self._responses[step] = best[0], hypotheses.responses(best)[0]
        factors -= (earlier[:, :step] @ hypotheses.rows(best, self._chosen[:step])[0]) @ earlier
        factors /= root[0]
        so_far = slice(step + 1)
        return hypotheses.summed_rows(self._chosen[so_far], factors[so_far], self._responses[so_far])[None]


def _toss(tied: Bools, w_squared: Floats) -> Ints:
    """The first or the last of each row's tied hypotheses, by the parity of a late digit of |w|.

    The data cannot tell them apart. This coin repeats exactly, yet favours no row order or line length:
    any fixed rule moves the success rate on weak cuts by up to 5 points.
    """
    heads = (np.log1p(w_squared) * 1e3).astype(int) % 2 == 0
    return np.where(heads, tied.argmax(axis=1), tied.shape[1] - 1 - tied[:, ::-1].argmax(axis=1))
