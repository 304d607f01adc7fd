"""The verdict on a comparison of epochs. A movement or an alarm is a result; only a doubt spoils “ready”."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ...findings import Finding, Notebook, Phrase, Verdict
from ...solver import EpochMethod, Movement, MoveStatus, compare_epochs
from ...solver.arrays import Floats
from ...survey.epochs import Campaign
from ...survey.survey import Survey
from ...translation import tr
from ...wording import figure, number
from . import epochs, stability
from .comparison import Comparison


@dataclass(frozen=True, eq=False)
class Compared:
    comparison: Comparison
    verdict: Verdict


def compare_campaign(
    campaign: Campaign,
    method: EpochMethod,
    *,
    locate: Callable[[Movement], tuple[Survey, Floats]],
    log: Notebook,
    **options: Any,
) -> Compared:
    """``locate`` gives the survey of all the benchmarks, and the distance between the ends of each section.

    ``options`` are those of ``solver.compare_epochs``.
    """
    networks = [epoch.network for epoch in campaign.epochs]
    movement = compare_epochs(
        networks, method, dates=campaign.dates, references=campaign.references, **options
    )
    site, distance_m = locate(movement)
    alarms = options["alarm_mm"], options["alarm_rate_mm_yr"]
    return judged(Comparison(site, campaign, movement, distance_m, *alarms), log)


def judged(comparison: Comparison, log: Notebook) -> Compared:
    movement = comparison.movement
    findings = [
        *stability.findings(comparison),
        *(epochs.findings(comparison) if comparison.has_lines else ()),
        *(() if movement.tested else [Finding.of("untested.movements")]),
        *_marks(comparison),
        *_alarms(comparison),
        *_movements(comparison),
        *_comings_and_goings(comparison),
    ]
    alarms = [Phrase.of("verdict.alarms", count=int(movement.alarm.sum()))] if movement.alarm.any() else []
    verdict = Verdict(findings, _headline(comparison), _statistics(comparison), provisos=alarms)
    return Compared(comparison, verdict.adding(log.findings))


def _headline(comparison: Comparison) -> Phrase:
    if not comparison.movement.tested:
        largest = comparison.largest_first(comparison.movement.has_status(MoveStatus.NOT_TESTED))[0]
        return Phrase.of("ready.largest", largest=comparison.with_move(largest))
    moved = comparison.largest_first(comparison.movement.moved)
    if not len(moved):
        return Phrase("ready.still")
    return Phrase.of("ready.moved", count=len(moved), largest=comparison.with_move(moved[0]))


def _statistics(comparison: Comparison) -> list[tuple[str, str]]:
    movement, dates = comparison.movement, comparison.campaign.dates
    compared = movement.first_epoch >= 0
    rows = [(tr("Epochs"), figure(movement.epochs, ","))]
    if dates:
        rows.append(
            (tr("Period"), tr("{first} to {last}").format(first=dates[0].date(), last=dates[-1].date()))
        )
    rows += [
        (label, figure(count, ","))
        for label, status in (
            (tr("Stable references"), MoveStatus.STABLE),
            (tr("Benchmarks that moved"), MoveStatus.MOVED),
            (tr("Benchmarks with no significant movement"), MoveStatus.NOT_SIGNIFICANT),
            (tr("Ambiguous benchmarks"), MoveStatus.AMBIGUOUS),
            (tr("Benchmarks not compared"), MoveStatus.NOT_COMPARED),
            (tr("Benchmarks not tested"), MoveStatus.NOT_TESTED),
        )
        if (count := int(movement.has_status(status).sum()))
    ]
    if compared.any() and movement.tested:
        typical = float(np.median(movement.mdd_mm[compared]))
        rows.append((tr("Typical minimal detectable movement"), f"{number(typical, 2)} mm"))
    rows += stability.statistics(comparison)
    return [*rows, (tr("Degrees of freedom"), figure(movement.dof, ","))] if comparison.has_lines else rows


def _alarms(comparison: Comparison) -> list[Finding]:
    movement, found = comparison.movement, []
    if comparison.alarm_rate_mm_yr and not comparison.campaign.dates:
        found.append(Finding.of("alarm.no_dates"))
    found += comparison.about_moves("alarm", movement.alarm, 12)
    found += comparison.about(
        "alarm.insignificant", movement.alarm & movement.has_status(MoveStatus.NOT_SIGNIFICANT)
    )
    if comparison.alarm_mm:
        found += comparison.about(
            "alarm.too_coarse", movement.mdd_mm > comparison.alarm_mm, alarm=comparison.alarm_mm
        )
    return found


def _movements(comparison: Comparison) -> list[Finding]:
    movement = comparison.movement
    moved = movement.moved & ~movement.released
    slight = moved & (np.abs(movement.move_mm) < movement.mdd_mm)
    return [
        *comparison.about_moves("moved", moved),
        *comparison.about_moves("moved.barely", slight, percent=100 * movement.alpha),
        *comparison.about("moved.came_back", movement.came_back),
    ]


def _comings_and_goings(comparison: Comparison) -> list[Finding]:
    levelled = comparison.movement.series.levelled
    visits = levelled.sum(axis=1)
    return [
        *comparison.about("visits.once", visits == 1),
        *comparison.about("visits.added", (visits > 1) & ~levelled[:, 0]),
        *comparison.about("visits.missed", (visits > 1) & ~levelled[:, -1]),
    ]


def _marks(comparison: Comparison) -> list[Finding]:
    ids, names = comparison.movement.ids, comparison.campaign.names
    jumps = [
        Finding.of(
            "jump",
            comparison.at([jump.benchmark]),
            size_mm=jump.step_mm,
            details=[Phrase.of("jump.like", id=ids[jump.like])] if jump.like >= 0 else [],
            id=ids[jump.benchmark],
            epoch=names[jump.epoch],
        )
        for jump in comparison.movement.jumps
    ]
    return jumps + [
        Finding.of(
            "renamed",
            comparison.at([renaming.new, renaming.old]),
            new=ids[renaming.new],
            old=ids[renaming.old],
            epoch=names[renaming.epoch],
            size=number(abs(renaming.difference_mm), 1),
        )
        for renaming in comparison.movement.renamings
    ]
