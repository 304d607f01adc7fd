"""What each epoch of a comparison shows on its own: its blunders, its checks and its precision."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...findings import Finding, Phrase
from ...solver.checks.mistakes import duplicates, likely_mistakes
from ...solver.epochs.epoch import renumbered
from ...survey.epochs import Campaign, SurveyEpoch
from .. import agreement
from ..blunders import blunder_finding
from ..inputs import field_notes, told_apart
from .comparison import Comparison

_FEW_CHECKS = 10  # degrees of freedom
# An epoch this many times worse than the rest may hold a blunder that it is too weak to show.
_FAR_WORSE = 3.0


def findings(comparison: Comparison) -> list[Finding]:
    return [
        *_blunders(comparison),
        *comparison.about("uncertain.movement", comparison.movement.uncertain),
        *_unguarded(comparison),
        *_precision(comparison),
        *_inputs(comparison.campaign),
    ]


def precision_of(comparison: Comparison, number: int) -> str:
    return comparison.campaign.epochs[number].survey.precision(
        comparison.movement.precisions.a_posteriori[number]
    )


def _blunders(comparison: Comparison) -> list[Finding]:
    found = []
    for epoch, screening in zip(comparison.campaign.epochs, comparison.movement.screenings):
        for blunder in screening.blunders:
            moved = renumbered(blunder, epoch.lines, np.arange(len(epoch.survey.network.ids)))
            own = blunder_finding(epoch.survey, moved, ("blunder", "control"))
            wrapped = Finding.of("blunder.in_epoch", own.places, epoch=epoch.name, blunder=own)
            found.append(replace(wrapped, size_mm=own.size_mm, fixes=own.fixes))
    return found


def _unguarded(comparison: Comparison) -> list[Finding]:
    movement, found = comparison.movement, []
    if (bare := np.array([not screening.dof for screening in movement.screenings])).any():
        found.append(Finding.of("no_redundancy.epochs", epochs=comparison.epochs(bare)))
    notable = movement.unchecked & (movement.moved | movement.alarm)
    found += comparison.about_moves("unchecked.moved", notable)
    return found + comparison.about("unchecked.marks", movement.unchecked & ~notable)


def _precision(comparison: Comparison) -> list[Finding]:
    precisions = comparison.movement.precisions
    if not precisions.dof.any():
        on_trust = Finding.of("sigma.on_trust", precision=comparison.survey.precision(1.0))
        return [] if precisions.sigma_known else [on_trust]
    worst = int(np.nanargmax(precisions.a_posteriori))
    survey = comparison.campaign.epochs[worst].survey
    found = agreement.plausibility(
        survey, precisions.a_posteriori[worst] if precisions.differ else precisions.pooled
    )
    if precisions.differ:
        found.append(_differing(comparison, worst))
    if precisions.sigma_known and precisions.estimated:
        found.append(Finding.of("sigma.epochs", precision=survey.precision(precisions.used.max())))
    elif precisions.failed_high.any():
        found.append(Finding.of("global_test.epochs", epochs=comparison.epochs(precisions.failed_high)))
    if not precisions.sigma_known and precisions.dof.sum() < _FEW_CHECKS:
        found.append(Finding.of("precision.few_checks"))
    if precisions.from_loops:
        found.append(Finding.of("precision.from_loops"))
    return found


def _differing(comparison: Comparison, worst: int) -> Finding:
    precisions, names = comparison.movement.precisions, comparison.campaign.names
    best = int(np.nanargmin(precisions.a_posteriori))
    usual = max(float(np.nanmedian(np.delete(precisions.a_posteriori, worst))), float(precisions.sigma_known))
    return Finding.of(
        "epoch_precision.far_worse"
        if precisions.a_posteriori[worst] > _FAR_WORSE * usual
        else "epoch_precision",
        details=[] if precisions.sigma_known else [Phrase("epoch_precision.weighted")],
        best=precision_of(comparison, best),
        one=names[best],
        worst=precision_of(comparison, worst),
        other=names[worst],
    )


def _inputs(campaign: Campaign) -> list[Finding]:
    found, surveys = [], dict.fromkeys(epoch.survey for epoch in campaign.epochs)
    for survey in surveys:
        own = likely_mistakes(survey.network, survey.is_listed, survey)
        # The same value in two epochs is no row entered twice.
        own += [one for epoch in campaign.epochs if epoch.survey is survey for one in _duplicates(epoch)]
        if len(surveys) > 1:
            own = [one.adding(Phrase.of("in_layer", layer=survey.lines.table.name)) for one in own]
        found += [*own, *field_notes(survey)]
    return found


def _duplicates(epoch: SurveyEpoch) -> list[Finding]:
    are_distinct, lines = told_apart(epoch.survey), epoch.lines
    return duplicates(epoch.network, epoch, lambda one, other: are_distinct(lines[one], lines[other]))
