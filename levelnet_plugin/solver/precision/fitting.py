"""Fit a set of terms to the groups of a network, and choose among sets."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations, count

import numpy as np
from scipy import special

from ..arrays import Bools, Floats, Ints
from ..equations import Equations
from ..progress import Progress, open_ended
from .likelihood import Likelihood, VarianceModel
from .reml import EXACT, ROUGH, LikelihoodSearch, Uncertainty
from .terms import Term, model_of

# A group with less redundancy, or a shared term on fewer loops, gets the value of the whole network.
LEAST_REDUNDANCY, _LEAST_LOOPS = 3.0, 0.5
# Leaving out a shared error makes every σ too small, so it needs less proof than another term.
_TERM_ALPHA, _SHARED_ALPHA = 0.01, 0.05
# In deviance. Weights by length are the custom, and stay unless others fit better by this much.
_CUSTOM = 2.0
# Terms are inseparable when each blurs the others this much, and a standard error is this part of the whole.
_INFLATED, _BLURRED, _IDENTICAL = 10.0, 0.5, 1000.0


@dataclass(frozen=True)
class Evidence:
    """Why a term was taken or left: how often chance alone would make it improve the fit this much."""

    term: Term
    taken: bool
    chance: float  # NaN for the one term that a model must have


@dataclass(frozen=True, eq=False)
class TermFit:
    """Arrays have one item for each group and term, in that order."""

    terms: tuple[Term, ...]
    search: LikelihoodSearch
    best: Likelihood
    too_few: Bools  # held at the whole network's value, or at 0 if that has no loop either
    inseparable: Bools  # held at 0


class Fitter:
    def __init__(self, equations: Equations, group: Ints, progress: Progress) -> None:
        self._equations, self._group, self._groups = equations, group, int(group.max()) + 1
        self._fits: dict[tuple[Term, ...], TermFit] = {}
        steps = count()
        self._tick = lambda: progress(open_ended(next(steps), 30 * self._groups))

    def _model(self, terms: Sequence[Term], group: Ints) -> VarianceModel:
        network, lines = self._equations.network, self._equations.lines
        return model_of(self._equations, [(t.sizes(network)[lines], t == Term.SHARED) for t in terms], group)

    def fit(self, terms: Iterable[Term]) -> TermFit:
        """A rough fit: good enough to compare deviances."""
        key = tuple(sorted(terms))
        if key not in self._fits:
            pooled = self._pooled(key)
            self._fits[key] = pooled if self._groups == 1 else self._by_group(pooled)
        return self._fits[key]

    def _pooled(self, terms: tuple[Term, ...]) -> TermFit:
        graph, model = self._equations.graph, self._model(terms, np.zeros_like(self._group))
        free = model.is_own | (graph.dof > graph.edges - graph.sections.count)
        even = free * len(self._group) / model.total_size / free.sum()
        start = even * Likelihood(model, even).squares / graph.dof
        least = np.where(model.is_own, 1e-6 * np.minimum(start, even), 0.0)
        search = LikelihoodSearch(model, free, np.zeros(len(terms), dtype=np.intp), least, self._tick)
        return TermFit(terms, search, search.from_afar(start, ROUGH), ~free, np.zeros(len(terms), dtype=bool))

    def _by_group(self, pooled: TermFit) -> TermFit:
        model, groups = self._model(pooled.terms, self._group), self._groups
        group = np.repeat(np.arange(groups), len(pooled.terms))
        common = Likelihood(model, np.tile(pooled.search.settle(pooled.best, EXACT).theta, groups))
        free = (redundancy(common, group) >= LEAST_REDUNDANCY - 1e-6)[group]
        free &= model.is_own | (common.sole_theta * common.expected >= _LEAST_LOOPS)
        while True:
            search = LikelihoodSearch(model, free, group, np.tile(pooled.search.least, groups), self._tick)
            start = np.where(free, np.maximum(common.theta, common.sole_theta / 20), common.theta)
            best = search.from_afar(start, ROUGH)
            # A group that comes out with no error at all has kept no redundancy: the others give way to it.
            flawless = free & (np.bincount(group, model.is_own & ~search.vanished(best.theta)) == 0)[group]
            if not flawless.any():
                return TermFit(pooled.terms, search, best, ~free, np.zeros_like(free))
            free = free & ~flawless

    def fewest(self, offered: Sequence[Term]) -> tuple[TermFit, tuple[Evidence, ...]]:
        """The set of terms with the least deviance plus a penalty for each, which is its test's limit."""
        sets = [chosen for size in range(1, 5) for chosen in combinations(offered, size)]
        sets = sorted((chosen for chosen in sets if chosen != (Term.SHARED,)), key=self._penalty)
        least, best, best_score = self.fit(offered).best.deviance, sets[0], np.inf
        for chosen in sets:
            if least + self._penalty(chosen) >= best_score:
                break
            score = self.fit(chosen).best.deviance + self._penalty(chosen)
            if score < best_score:
                best, best_score = chosen, score
        return self.fit(best), tuple(self._evidence(best, term) for term in offered)

    def _penalty(self, terms: Sequence[Term]) -> float:
        own, shared = self._limits
        return sum(shared if term == Term.SHARED else own for term in terms) + _CUSTOM * (
            Term.KM not in terms
        )

    @cached_property
    def _limits(self) -> list[float]:
        drops = np.linspace(4 * self._groups + 4, 0, 400)
        return np.interp([_TERM_ALPHA, _SHARED_ALPHA], _chance(drops, self._groups), drops).tolist()

    def _evidence(self, best: tuple[Term, ...], term: Term) -> Evidence:
        without = set(best) - {term}
        if not without - {Term.SHARED}:
            return Evidence(term, True, np.nan)
        drop = self.fit(without).best.deviance - self.fit({*best, term}).best.deviance
        return Evidence(
            term, term in best, float(_chance(np.array(drop), self._groups)) if drop > 2 * ROUGH else 1.0
        )


def _chance(drop: Floats, groups: int) -> Floats:
    """No variance is negative, so a term's drop in deviance is a mixture of χ² (Self & Liang, 1987)."""
    dof = np.arange(1, groups + 1)
    return special.chdtrc(dof, drop[..., None]) @ special.binom(groups, dof) / 2.0**groups


def redundancy(likelihood: Likelihood, group: Ints) -> Floats:
    """Each group's part of the degrees of freedom."""
    return np.bincount(group, likelihood.theta * likelihood.expected)


def separated(fit: TermFit) -> tuple[TermFit, Uncertainty]:
    """The exact fit, once the least missed of each set of inseparable terms has been held at 0."""
    while True:
        fit = replace(fit, best=fit.search.settle(fit.best, EXACT))
        uncertainty = Uncertainty(fit.search, fit.best)
        inflated = uncertainty.inflation > _INFLATED
        blurred = (uncertainty.inflation > _IDENTICAL) | (
            inflated & (uncertainty.sd > _BLURRED * fit.best.sole_theta)
        )
        search, own = fit.search, fit.search.model.is_own & fit.search.free
        spare = inflated & (~own | (np.bincount(search.group, own)[search.group] > 1))
        spare &= np.isin(search.group, search.group[blurred])
        if not spare.any():
            return fit, uncertainty
        candidates = np.flatnonzero(spare & (search.group == search.group[spare][0]))
        trials = [_without(fit, k) for k in candidates[::-1].tolist()]
        least = min(trial.best.deviance for trial in trials)
        fit = next(trial for trial in trials if trial.best.deviance < least + 10 * ROUGH)


def _without(fit: TermFit, k: int) -> TermFit:
    dropped = np.arange(len(fit.best.theta)) == k
    search = replace(fit.search, free=fit.search.free & ~dropped)
    start = np.where(
        search.free, np.maximum(fit.best.theta, fit.best.sole_theta / 20), fit.best.theta * ~dropped
    )
    return replace(
        fit, search=search, best=search.from_afar(start, ROUGH), inseparable=fit.inseparable | dropped
    )
