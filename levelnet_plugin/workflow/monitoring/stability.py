"""What the references of a comparison show, and what they cannot."""

from __future__ import annotations

import numpy as np

from ...findings import Finding, Grade, Phrase
from ...solver.epochs.movement import Ambiguity
from ...solver.epochs.stability import Congruency, EpochMethod
from ...translation import tr
from ...wording import number
from .comparison import Comparison

_MOST_RIVALS = 6
# With this share of the references let go, those held may as well be the ones that moved.
_MANY_RELEASED = 1 / 3
# So many times its minimal detectable movement, a movement is no chance: 3.5 σ at the usual significance.
_CLEARLY = 1.25


def findings(comparison: Comparison) -> list[Finding]:
    return [
        *_misfit(comparison),
        *(_ambiguity(comparison, ambiguity) for ambiguity in comparison.movement.ambiguities),
        *_untied(comparison),
        *_assumed(comparison),
        *comparison.about_moves(
            "references.untested", comparison.movement.held & (not comparison.movement.tested)
        ),
        *_candidates(comparison),
        *_released(comparison),
    ]


def statistics(comparison: Comparison) -> list[tuple[str, str]]:
    movement = comparison.movement
    tests = [(tr("Congruency of all the references"), movement.congruency)]
    if movement.released.any():
        tests.append((tr("Congruency of the stable references"), movement.held_congruency))
    return [(label, _described(test)) for label, test in tests if test.dof]


def _described(test: Congruency) -> str:
    text = (
        tr("passed: misfit {misfit}, limit {limit}, degrees of freedom {dof:,}")
        if test.passed
        else tr("failed: misfit {misfit}, limit {limit}, degrees of freedom {dof:,}")
    )
    return text.format(misfit=number(test.misfit, 3), limit=number(test.limit, 3), dof=test.dof)


def _misfit(comparison: Comparison) -> list[Finding]:
    movement = comparison.movement
    if movement.held_congruency.passed:
        return []
    sizes = np.nan_to_num(np.abs(movement.move_mm) / movement.mdd_mm)
    worst = int(np.argmax(np.where(movement.held, sizes, -1)))
    is_plain = movement.method == EpochMethod.HOLD_ALL and sizes[worst] > _CLEARLY
    key = "references.moved_held" if is_plain else "references.misfit"
    return [Finding.of(key, comparison.at([worst]), id=comparison.with_move(worst))]


def _ambiguity(comparison: Comparison, ambiguity: Ambiguity) -> Finding:
    sets = (ambiguity.held, *ambiguity.rivals[:_MOST_RIVALS])
    agreed = set.intersection(*(set(held.tolist()) for held in sets))
    names = [comparison.ids(index for index in held if index not in agreed) for held in sets]
    if len(ambiguity.rivals) > _MOST_RIVALS:
        names.append("…")
    contested = comparison.at(sorted({index for held in sets for index in held.tolist()} - agreed))
    return Finding.of(
        "references.ambiguous", contested, held=names[0], rivals=f"; {tr('or')} ".join(names[1:])
    )


def _untied(comparison: Comparison) -> list[Finding]:
    movement = comparison.movement
    levelled = movement.series.levelled
    lost = (
        levelled & np.isnan(movement.series.move_mm) & ((levelled.sum(axis=1) > 1) & ~movement.held)[:, None]
    )
    key = "references.untied" if movement.held.any() else "references.none_stable"
    return comparison.about(key, lost.any(axis=1), epochs=comparison.epochs(lost.any(axis=0)))


def _assumed(comparison: Comparison) -> list[Finding]:
    movement = comparison.movement
    contested = [index for ambiguity in movement.ambiguities for index in ambiguity.held]
    assumed = movement.assumed & ~np.isin(np.arange(len(movement.ids)), contested)
    unchecked = movement.series.levelled[assumed] & np.isnan(movement.series.move_mm[assumed])
    epochs = comparison.epochs(unchecked.any(axis=0))
    return comparison.about(
        "references.assumed", assumed, epochs=epochs, details=[Phrase("references.if_moved")]
    )


def _candidates(comparison: Comparison) -> list[Finding]:
    movement, survey = comparison.movement, comparison.survey
    cases = {
        "references.all": not movement.references_declared,
        "references.as_given": not movement.reference.any(),
        "references.no_heights": comparison.has_lines and np.isnan(survey.given_m[survey.is_reference]).all(),
        "references.sampled": movement.references_skipped,
    }
    return [Finding.of(key, count=movement.references_skipped) for key, applies in cases.items() if applies]


def _released(comparison: Comparison) -> list[Finding]:
    movement = comparison.movement
    grade = Grade.WARNING if movement.references_declared else Grade.NOTE
    found = comparison.about_moves("references.released", movement.released & movement.moved, grade=grade)
    released, held = int(movement.released.sum()), int(movement.held.sum())
    directed = movement.direction and movement.method == EpochMethod.SUBSET
    if released >= max(2, _MANY_RELEASED * (released + held)) and not (directed or movement.ambiguities):
        grade = Grade.DOUBT if released >= held else Grade.WARNING
        found.append(
            Finding.of("references.many_moved", grade=grade, released=released, total=released + held)
        )
    return found
