"""Shortens a plan that meets its limits: first by dropping lines, then by exchanging them.

Both work on one window of candidates at a time, and the solver confirms what each window proposes.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..progress import Progress, stage
from .trial import DesignLimits, Trial
from .window import Window

_WINDOW = 48
_FIGURES = 96
# Steps of a walk for each line of its window, and walks for each window's worth of candidates.
_STEPS, _SWEEPS = 5, 20
_FEWEST_WALKS, _MOST_WALKS = 48, 220
# Keeps a figure's barrier, 1/margin, finite at its limit.
_CUSHION = 0.01
# The most by which a walk blurs the logarithms of the costs.
_BLUR = 0.8


def shortest(
    trial: Trial, limits: DesignLimits, options: Ints, cost: Floats, seed: int, progress: Progress
) -> Trial:
    """A trial that meets the limits at little cost, and has no line to spare. ``options`` may change."""
    trial = pruned(trial, limits, options, cost, stage(progress, 0, 0.3))
    if len(options) > 1:
        rng = np.random.default_rng(seed)
        walks = int(np.clip(_SWEEPS * len(options) / _WINDOW, _FEWEST_WALKS, _MOST_WALKS))
        # Variety pays only where the same lines come up again and again.
        blur = _BLUR * min(1.0, _WINDOW / len(options))
        for walk in range(walks):
            progress(0.3 + 0.65 * walk / walks)
            edges = _neighbourhood(trial, options, rng)
            better = _walk(Window(trial, limits, edges, _FIGURES), cost[edges], blur, rng)
            trial = _confirmed(trial, edges, better, limits)
    return pruned(trial, limits, options, cost, stage(progress, 0.95, 1))


def pruned(trial: Trial, limits: DesignLimits, options: Ints, cost: Floats, progress: Progress) -> Trial:
    """Drop lines while the limits hold, first those that save most for the margin that they use up.

    A line's merit falls as others go, so only the lines that had most when last seen are looked at again.
    """
    merit = np.full(len(cost), -np.inf)
    merit[options] = np.inf
    while len(waiting := np.flatnonzero(trial.chosen & (merit > -np.inf))):
        progress(1.0 - len(waiting) / len(options))
        waiting = waiting[np.lexsort((-cost[waiting], -merit[waiting]))]
        edges, rival = waiting[:_WINDOW], merit[waiting[_WINDOW:]].max(initial=-np.inf)
        window, dropped = Window(trial, limits, edges), 0
        while (best := (merits := _merits(window, cost[edges])).max()) > -np.inf:
            # Each window drops a few lines in any case, which bounds the number of windows.
            if best < rival and (rival == np.inf or dropped >= _WINDOW // 4):
                break
            progress(1.0 - (len(waiting) - dropped) / len(options))
            window.toggle(int(merits.argmax()))
            dropped += 1
        before, trial = trial, _confirmed(trial, edges, window.chosen, limits)
        merit[edges] = -np.inf if dropped and trial is before else merits
    return trial


def _merits(window: Window, cost: Floats) -> Floats:
    """For each line, the saving over the rise of the barrier Σ 1/margin; −∞ if it cannot be dropped."""
    after, possible = window.prospects()
    allowed = window.chosen & possible & (after.min(axis=0) >= 0)
    now = 1.0 / (np.maximum(window.margins, 0.0) + _CUSHION)
    added = np.maximum(1.0 / (np.maximum(after, 0.0) + _CUSHION) - now[:, None], 0.0).sum(axis=0)
    return np.where(allowed, cost / (added + 1e-9), -np.inf)


def _confirmed(trial: Trial, edges: Ints, chosen: Bools, limits: DesignLimits) -> Trial:
    changed = edges[chosen != trial.chosen[edges]]
    proposed = trial.toggled(changed)
    return proposed if len(changed) and proposed.meets(limits) else trial


def _neighbourhood(trial: Trial, options: Ints, rng: np.random.Generator) -> Ints:
    """Candidates that bear on a random one, about half of them chosen."""
    if len(options) <= _WINDOW:
        return options
    equations = trial.equations
    response = trial.responses(rng.choice(options, 1))[:, 0]
    coupling = np.abs(equations.graph.differences(response)[options]) / equations.sigma_mm[options]
    order = options[np.argsort(-(coupling + 1e-12) * rng.exponential(size=len(options)), kind="stable")]
    chosen = trial.chosen[order]
    place_in_kind = np.where(chosen, np.cumsum(chosen), np.cumsum(~chosen))
    return order[np.argsort(place_in_kind, kind="stable")[:_WINDOW]]


def _walk(window: Window, cost: Floats, blur: float, rng: np.random.Generator) -> Bools:
    """The cheapest choice within the limits that a tabu search comes across.

    The walk may break the limits, at a penalty that rises until it is back within them and falls while it is.
    So it swings across the boundary, where the best plans lie, and exchanges any number of lines.
    """
    count = len(cost)
    steps = _STEPS * count
    best, least = window.chosen.copy(), -1e-9 * cost.mean()
    spent, penalty, free_at = 0.0, 3.0 * cost.mean(), np.zeros(count)
    rests = rng.integers(1, 3 + count // 5, steps)
    swings = rng.uniform(1.0, rng.uniform(1.1, 2.5), steps)
    # The search sees blurred costs, so that each walk from one plan takes another way.
    felt = cost * rng.lognormal(0.0, blur * rng.random(), count)
    for step in range(steps):
        after, possible = window.prospects()
        excess = -np.minimum(after, 0.0, out=after).sum(axis=0)
        sign = np.where(window.chosen, -1.0, 1.0)
        totals = spent + sign * cost
        records = possible & (excess == 0) & (totals < least)
        allowed = records if records.any() else possible & (free_at <= step)
        if not allowed.any():
            continue
        line = int(np.where(allowed, sign * felt + penalty * excess, np.inf).argmin())
        window.toggle(line)
        spent, free_at[line] = totals[line], step + 1 + rests[step]
        penalty = penalty * swings[step] if excess[line] else penalty / swings[step]
        if records[line]:
            best, least = window.chosen.copy(), spent - 1e-9 * cost.mean()
    return best
