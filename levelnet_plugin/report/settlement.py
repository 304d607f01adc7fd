"""The settlement table: each benchmark in each epoch, a few epochs to a table so that it fits a page."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..formats.units import METRES_IN
from ..translation import tr
from ..wording import number
from ..workflow.monitoring.comparison import Comparison
from .columns import Column, table_of
from .page import ReportTable

_EPOCHS_ACROSS = 5
# Beyond this, the alarms and the largest movements are shown. The series layer has them all.
_MOST_CELLS = 20_000


def decimals_of(comparison: Comparison) -> int:
    return 2 if np.any(comparison.movement.sd_move_mm < 0.5) else 1


def epoch_heading(comparison: Comparison, number: int) -> str:
    epoch = comparison.campaign.epochs[number]
    day = str(when.date()) if (when := epoch.date) else ""
    return f"{epoch.name} ({day})" if day and day not in epoch.name else epoch.name


def settlement_tables(comparison: Comparison) -> list[ReportTable]:
    movement, decimals = comparison.movement, decimals_of(comparison)
    listed = np.flatnonzero(movement.first_epoch >= 0)
    urgent = np.lexsort((-np.abs(movement.move_mm[listed]), ~movement.alarm[listed]))
    shown = np.sort(urgent[: max(_MOST_CELLS // movement.epochs, 1)]).tolist()
    later = np.arange(1, movement.epochs)
    groups = np.array_split(later, -(-len(later) // _EPOCHS_ACROSS)) if shown else []
    intro = tr("In mm since the benchmark's first epoch and, in brackets, since its previous one.")
    tables = []
    for epochs in groups:
        columns = [
            Column.of_texts(tr("Benchmark"), movement.ids),
            *([_first_heights(comparison)] if np.isfinite(movement.series.heights_m).any() else ()),
            *(
                Column.of_each(
                    epoch_heading(comparison, epoch), partial(_cell, comparison, decimals, epoch), False
                )
                for epoch in epochs
            ),
        ]
        title = tr("Settlement table")
        if len(groups) > 1:
            title = tr("Settlement table, up to epoch {epoch}").format(
                epoch=comparison.campaign.epochs[epochs[-1]].name
            )
        tables.append(table_of(title, columns, listed, shown, movement.alarm, movement.alarm, intro))
    return tables


def _first_heights(comparison: Comparison) -> Column:
    movement, unit = comparison.movement, comparison.survey.height_unit
    heights = movement.series.heights_m[np.arange(len(movement.ids)), movement.first_epoch] / METRES_IN[unit]
    return Column.of_numbers(tr("First height ({unit})").format(unit=unit), heights, 1 if unit == "mm" else 4)


def _cell(comparison: Comparison, decimals: int, epoch: int, benchmark: int) -> str:
    series = comparison.movement.series
    if epoch == comparison.movement.first_epoch[benchmark]:
        return tr("start")
    if np.isnan(series.move_mm[benchmark, epoch]):
        return "–"
    since_first, since_previous = (
        number(own[benchmark, epoch], decimals, "+") for own in (series.move_mm, series.step_mm)
    )
    return f"{since_first} ({since_previous})"
