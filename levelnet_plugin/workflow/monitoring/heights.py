"""From tables of heights to their comparison."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable

import numpy as np

from ...findings import Finding, Notebook
from ...solver import EpochMethod, InputError, Movement
from ...solver.arrays import Floats
from ...solver.epochs.heights import compare_heights, neighbours
from ...survey.epochs import Campaign
from ...survey.height_tables import HeightTables
from ...survey.survey import Survey
from ...translation import tr
from .comparison import Comparison
from .movement import Compared, judged


def compare_tables(
    tables: HeightTables,
    campaign: Campaign,
    method: EpochMethod,
    *,
    locate: Callable[[Movement], tuple[Survey, Floats]],
    log: Notebook,
    **options: Any,
) -> Compared:
    """As ``compare_campaign``. The sections join the benchmarks that lie next to each other."""
    survey, dates = campaign.epochs[0].survey, campaign.dates
    ids, (values_m, sigma_mm) = survey.network.ids, _by_epoch(tables, campaign)
    seen = np.isfinite(values_m)
    first_m = np.nan_to_num(values_m[seen.argmax(axis=0), np.arange(len(ids))])
    if not tables.kind and np.mean(first_m[seen.any(axis=0)] == 0) > 0.5:
        message = tr("Most points of {layer} start at 0, so it holds movements or settlements. Set VALUES.")
        raise InputError(message.format(layer=tables.name))
    if has_start := bool(tables.kind and first_m.any()):
        values_m = np.vstack([np.where(seen[0] | (first_m != 0), 0.0, np.nan), values_m])
        sigma_mm = np.vstack([sigma_mm[seen.argmax(axis=0), np.arange(len(ids))], sigma_mm])
        campaign = Campaign((replace(campaign.epochs[0], name=tr("start")), *campaign.epochs))
        log.add(Finding.of("visits.start", survey.at_benchmarks(np.flatnonzero(first_m))))
    if survey.benchmarks and not (survey.is_reference.any() or np.isfinite(survey.xy).any()):
        log.add(Finding.of("references.none_listed", layer=survey.benchmarks.table.name))
    given_m = np.where(bool(tables.kind), np.nan, survey.given_m)
    movement = compare_heights(
        ids,
        values_m,
        sigma_mm if tables.has_sigmas else None,
        {ids[index]: given_m[index] for index in np.flatnonzero(survey.is_reference)},
        method,
        dates=[None, *dates] if dates and has_start else dates,
        sections=[(ids[start], ids[end]) for start, end in neighbours(survey.xy).tolist()],
        **options,
    )
    if tables.kind:
        unknown = np.full(movement.series.heights_m.shape, np.nan)
        movement = replace(
            movement,
            series=replace(movement.series, heights_m=unknown, sd_heights_mm=unknown),
            jumps=tuple(replace(jump, like=-1) for jump in movement.jumps),
            renamings=(),
        )
    site, distance_m = locate(movement)
    alarms = options["alarm_mm"], options["alarm_rate_mm_yr"]
    return judged(Comparison(site, campaign, movement, distance_m, *alarms, has_lines=False), log)


def _by_epoch(tables: HeightTables, campaign: Campaign) -> tuple[Floats, Floats]:
    """The values and their σ, as epochs × benchmarks. A value may be repeated, but not contradicted."""
    survey, faults = campaign.epochs[0].survey, []
    values_m, sigma_mm = np.full((2, len(campaign.epochs), len(survey.network.ids)), np.nan)
    for number, epoch in enumerate(campaign.epochs):
        first = {}
        for row, benchmark in zip(
            survey.row_of_line[epoch.lines].tolist(), survey.network.end[epoch.lines].tolist()
        ):
            own = tables.readings[row]
            if benchmark not in first:
                first[benchmark] = own
                values_m[number, benchmark], sigma_mm[number, benchmark] = own.value_m, own.sigma_mm
            elif own.value_m != first[benchmark].value_m:
                other = first[benchmark].place
                faults.append(
                    Finding.of(
                        "bad_row.two_values", [own.place], epoch=epoch.name, file=other.file, place=other
                    )
                )
    if faults:
        raise InputError.listing([fault.message for fault in faults])
    return values_m, sigma_mm
