"""Searches among the sets of references that could be held. Every set is judged by its exact score."""

from __future__ import annotations

from itertools import product

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..progress import Progress, open_ended
from .penalties import Direction, Penalties, Significance, misfit_limit
from .references import ReferenceFit, References

_EXHAUSTIVE = 6  # references
_BANDS, _CLOSE_CALLS, _SWAPS = 6, 3, 12
# A score below this share of all the penalties leaves no room for a very different set to beat it.
_CROWDED = 0.25
# Beyond this many references, each set costs enough to try fewer of them.
_MANY = 250
# A set is a rival within this of the best score, or when it is as large, mostly different and congruent too.
_RIVAL_MARGIN, _RIVAL_ALPHA = 2.0, 0.01
# A reference tells two sets apart if its movements under them differ by this many σ.
_TELLING_SIGMAS = 2.0
_SAME = 1e-6


class StableSetSearch:
    """For references that are tied to each other. It remembers every set that it has tried."""

    def __init__(
        self, references: References, significance: Significance, direction: Direction, progress: Progress
    ) -> None:
        self.references, self._significance, self._progress = references, significance, progress
        self._penalties = Penalties.of(references.dof_of_each, significance, direction)
        self._testable = references.dof_of_each > 0
        self._tried: dict[bytes, tuple[ReferenceFit, float]] = {}
        self._effort = 1 if len(references) <= _MANY else 3

    def fit(self, held: Bools) -> ReferenceFit:
        key = held.tobytes()
        if key not in self._tried:
            self._progress(open_ended(len(self._tried), 50))
            fit = self.references.fit(held)
            self._tried[key] = fit, self._penalties.score(fit) if held.any() else np.inf
        return self._tried[key][0]

    def score(self, fit: ReferenceFit) -> float:
        return self._tried[self.fit(fit.held).held.tobytes()][1]

    def ranked(self) -> list[ReferenceFit]:
        return [fit for fit, _ in sorted(self._tried.values(), key=lambda tried: tried[1])]

    def _flipped(self, fit: ReferenceFit, references: Ints) -> ReferenceFit:
        held = fit.held.copy()
        held[references] ^= True
        return self.fit(held)

    def _test_ratios(self, fit: ReferenceFit) -> Floats:
        """Each statistic over its penalty: above 1, a reference is better let go."""
        return fit.statistic / self._penalties.of_each(fit)

    def _by_test_ratio(self, fit: ReferenceFit) -> tuple[Ints, Ints, Floats]:
        """The free references, best first; the held, worst first; and the test ratios."""
        ratios = self._test_ratios(fit)
        order = np.argsort(ratios, kind="stable")
        order = order[self._testable[order]]
        return order[~fit.held[order]], order[fit.held[order]][::-1], ratios

    def descend(self, held: Bools) -> ReferenceFit:
        """Hold and let go references, many at a time where that helps, until no change lowers the score."""
        fit = self.fit(held)
        while (better := self._improved(fit)) is not None:
            fit = better
        return fit

    def _improved(self, fit: ReferenceFit) -> ReferenceFit | None:
        free, held, ratios = self._by_test_ratio(fit)
        to_beat = self.score(fit) - _SAME
        for batch in (free[ratios[free] < 1], held[ratios[held] > 1]):
            while len(batch):
                if self.score(trial := self._flipped(fit, batch)) < to_beat:
                    return trial
                batch = batch[: len(batch) // 2]
        # Where the design changes between epochs, the test ratios understate what a change gains.
        calls = _CLOSE_CALLS // self._effort
        for reference in (*free[ratios[free] < 3][:calls], *held[ratios[held] > 1 / 3][:calls]):
            if self.score(trial := self._flipped(fit, np.array([reference]))) < to_beat:
                return trial
        return None

    def best_subset(self) -> ReferenceFit:
        """Descend from holding all, then again from references that moved alike, and mix what is found."""
        best = self.descend(np.ones(len(self.references), dtype=bool))
        for alike in self._bands(best):
            held = ~self._testable
            held[alike] = True
            found = self._grown_from(held)
            # Each may be right in other places. What both hold is a sound start for the rest.
            agreed = best.held & found.held
            mixed = [self.descend(agreed)] if 2 * agreed.sum() > best.held.sum() else []
            best = min(best, found, *mixed, key=self.score)
        while True:
            self.look_around(best)
            if self.score(self.ranked()[0]) > self.score(best) - _SAME:
                return best
            best = self.descend(self.ranked()[0].held)

    def _bands(self, fit: ReferenceFit) -> list[Ints]:
        """The references in bands of like movement; only the middle one if few had to go."""
        testable = np.flatnonzero(self._testable)
        if len(testable) <= _EXHAUSTIVE or np.sum(~fit.held) < 2:
            return []
        by_movement = testable[np.argsort(fit.move_mm[testable], kind="stable")]
        bands = np.array_split(by_movement, min(_BANDS // self._effort + 1, len(testable) // 2))
        return bands if self.score(fit) > _CROWDED * self._penalties.usual.sum() else [bands[len(bands) // 2]]

    def _grown_from(self, held: Bools) -> ReferenceFit:
        fit = self.fit(held)
        free, _, ratios = self._by_test_ratio(fit)
        agreeing = free[ratios[free] < 1]
        return self.descend(self._flipped(fit, agreeing[: (len(agreeing) + 1) // 2]).held)

    def stepwise(self, held: Bools) -> ReferenceFit:
        """Let go the reference that lowers the misfit most, until the rest pass the test of congruency."""
        fit = self.fit(held)
        while not self._is_congruent(fit, self._significance.alpha):
            _, worst, ratios = self._by_test_ratio(fit)
            if self._effort > 1:
                fit = self._flipped(fit, worst[: 1 + np.sum(ratios[worst] > 1) // 20])
                continue
            trials = [self._flipped(fit, np.array([reference])) for reference in worst[:_CLOSE_CALLS]]
            fit = min(trials, key=lambda trial: trial.misfit)
        return fit

    def nearest_median(self) -> Bools:
        """The half of the references that move least in the datum of least absolute movements."""
        testable = np.flatnonzero(self._testable)
        spread = np.round(self.references.spread_about_median(lambda _: self._progress(0.0))[testable], 6)
        held = np.ones(len(self.references), dtype=bool)
        held[testable[np.argsort(spread, kind="stable")[(len(testable) + 1) // 2 :]]] = False
        return held

    def look_around(self, fit: ReferenceFit) -> None:
        """Try the sets that could rival this one: all of a few references, else one swapped for another."""
        if fit.held.all():
            return
        if self._testable.sum() <= _EXHAUSTIVE:
            for flags in product([True, False], repeat=int(self._testable.sum())):
                held = ~self._testable
                held[self._testable] = flags
                self.fit(held)
            return
        free, _, ratios = self._by_test_ratio(fit)
        # A reference that clashes with many held ones cannot take the place of one.
        close = free if fit.held.sum() <= 2 else free[ratios[free] < 10]
        for reference in close[: _SWAPS // self._effort]:
            forced = self._flipped(fit, np.array([reference]))
            held = self._by_test_ratio(forced)[1]
            self._flipped(forced, held[held != reference][:1])

    def with_rivals(self, fit: ReferenceFit) -> list[ReferenceFit]:
        """This set or its equal, then the others that score nearly as well and contradict it.

        Among sets that the data cannot tell apart, the one under which the others sink comes first.
        """
        self.look_around(fit)
        usual, sign = self._penalties.usual, self._penalties.sign or -1
        equals = [
            other
            for other in self.ranked()
            if other.held.any()
            and np.isclose(other.misfit, fit.misfit, rtol=_SAME, atol=_SAME)
            and np.isclose(usual[other.held].sum(), usual[fit.held].sum())
        ]
        found = [max(equals, key=lambda other: (np.sum(sign * other.move_mm[~other.held] > 0), *other.held))]
        for other in self.ranked():
            if self._is_rival(other, found[0]) and all(self._contradict(other, one) for one in found):
                found.append(other)
        return found

    def _is_rival(self, other: ReferenceFit, best: ReferenceFit) -> bool:
        """A mostly different set must be near without the references that are too loosely tied to tell."""
        is_near = self._is_near(other, best)
        if not (is_near and _mostly_differs(other, best)):
            return is_near
        telling = self.references.separation(best.held, other.held) > _TELLING_SIGMAS
        return self._is_near(self.fit(other.held & (best.held | telling)), best)

    def _is_near(self, other: ReferenceFit, best: ReferenceFit) -> bool:
        if self.score(other) <= self.score(best) + _RIVAL_MARGIN:
            return True
        as_large = self.score(other) - other.misfit <= self.score(best) - best.misfit + _RIVAL_MARGIN
        return as_large and _mostly_differs(other, best) and self._is_congruent(other, _RIVAL_ALPHA)

    def _is_congruent(self, fit: ReferenceFit, alpha: float) -> bool:
        dof = self.references.dof(fit.held)
        return bool(not dof or fit.misfit <= misfit_limit(alpha, dof, self._significance.scale_dof))

    def _contradict(self, one: ReferenceFit, other: ReferenceFit) -> bool:
        """Each holds what the other lets go, and holding both is worse than either."""
        both = one.held | other.held
        if np.array_equal(both, one.held) or np.array_equal(both, other.held):
            return False
        return self.score(self.fit(both)) > max(self.score(one), self.score(other))


def _mostly_differs(other: ReferenceFit, best: ReferenceFit) -> bool:
    return bool(2 * np.sum(other.held & best.held) < best.held.sum())
