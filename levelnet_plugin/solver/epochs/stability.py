"""Which references are stable, by each of the methods."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Bools, Groups, Ints
from ..progress import Progress, stage
from .penalties import Direction, Significance, misfit_limit
from .references import ReferenceFit, References
from .search import StableSetSearch

# Many references are first searched in a few epochs, and what that finds is then refined in all of them.
_FEW_REFERENCES, _FEW_EPOCHS, _REFINED = 60, 4, 2


class EpochMethod(IntEnum):
    SUBSET = 0
    STEPWISE = 1
    L1 = 2
    HOLD_ALL = 3


@dataclass(frozen=True)
class Congruency:
    """The test that a set of references kept its shape."""

    misfit: float
    dof: int
    limit: float  # NaN with no degree of freedom

    @classmethod
    def of(cls, references: References, held: Bools, significance: Significance) -> Congruency:
        dof = references.dof(held)
        if not dof:
            return cls(0.0, 0, np.nan)
        limit = misfit_limit(significance.alpha, dof, significance.scale_dof)
        return cls(references.fit(held).misfit, dof, float(limit))

    @property
    def passed(self) -> bool:
        return not self.misfit > self.limit


@dataclass(frozen=True, eq=False)
class Stability:
    held: Bools
    # For each group of references in doubt: its members, and the other sets of them that could be held.
    rivals: tuple[tuple[Ints, tuple[Bools, ...]], ...]
    significance: Significance

    def alternatives(self, most: int) -> list[Bools]:
        """Whole sets that have each group's first rival, then its second, and so on."""
        count = min(most, max((len(sets) for _, sets in self.rivals), default=0))
        alternatives = [self.held.copy() for _ in range(count)]
        for members, sets in self.rivals:
            for held, rival in zip(alternatives, sets):
                held[members] = rival
        return alternatives

    @property
    def contested(self) -> Bools:
        contested = np.zeros(len(self.held), dtype=bool)
        for members, sets in self.rivals:
            contested[members] = np.any(np.array(sets) != self.held[members], axis=0)
        return contested


def find_stable(
    references: References,
    method: EpochMethod,
    direction: Direction,
    alpha: float,
    scale_dof: float,
    progress: Progress,
) -> Stability:
    """References that no epoch joins are searched apart, under one significance."""
    held, testable = np.ones(len(references), dtype=bool), references.dof_of_each > 0
    groups = Groups(np.unique(references.frames(held)[0], return_inverse=True)[1])
    tested = np.bincount(groups.label, testable)
    # Two references make a single test.
    significance = Significance(alpha, int(tested.sum() - np.sum(tested == 2)), scale_dof)
    searched, rivals = np.flatnonzero((tested > 0) & (method != EpochMethod.HOLD_ALL)), []
    for number, group in enumerate(searched):
        members = groups.members(group)
        share = stage(progress, number / len(searched), (number + 1) / len(searched))
        own = references.only(members, np.flatnonzero(np.any(references.part[:, members] >= 0, axis=1)))
        best, *others = _chosen(own, method, direction, significance, share)
        held[members] = best.held
        if others:
            rivals.append((members, tuple(other.held for other in others)))
    return Stability(held, tuple(rivals), significance)


def _chosen(
    references: References,
    method: EpochMethod,
    direction: Direction,
    significance: Significance,
    progress: Progress,
) -> list[ReferenceFit]:
    """The set to hold, then its rivals."""
    epochs, count = references.part.shape
    starts = None
    if count > _FEW_REFERENCES and epochs > _FEW_EPOCHS:
        sample = references.only(
            np.arange(count), np.linspace(0, epochs - 1, _FEW_EPOCHS).round().astype(int)
        )
        if sample.dof_of_each.any():
            found = _chosen(sample, method, direction, significance, stage(progress, 0, 0.3))
            starts, progress = [fit.held for fit in found[:_REFINED]], stage(progress, 0.3, 1)

    directed = StableSetSearch(references, significance, direction, progress)
    search = directed
    if direction and method != EpochMethod.SUBSET:
        search = StableSetSearch(references, significance, Direction.EITHER, progress)
    if method == EpochMethod.STEPWISE:
        fit = search.stepwise(starts[0] if starts else np.ones(count, dtype=bool))
    elif method == EpochMethod.L1:
        fit = search.descend(starts[0] if starts else search.nearest_median())
    elif starts:
        fit = min((search.descend(start) for start in starts), key=search.score)
    else:
        fit = search.best_subset()
    return directed.with_rivals(directed.fit(fit.held))
