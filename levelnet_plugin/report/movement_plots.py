"""The plots of a comparison of epochs."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..palette import BLUE, DARK, GREEN, GREY, SKY, VERMILLION
from ..solver.arrays import Bools
from ..solver.epochs.movement import MoveStatus
from ..survey.survey import Survey
from ..translation import tr
from ..workflow.monitoring.comparison import Comparison, status_names
from .figures import blank_figure, finish, literal, open_frame
from .network_map import NetworkMap, PlottedLines, PointClass
from .page import Plot

_COLUMNS, _MOST_CURVES, _MOST_TICKS = 4, 24, 4


def movement_map(comparison: Comparison) -> list[Plot]:
    """There is none where neither lines nor positions join the benchmarks."""
    movement = comparison.movement
    if not len(movement.sections.start):
        return []
    status = movement.has_status
    coloured = movement.moved | status(MoveStatus.NOT_TESTED)
    points = [
        PointClass(tr("Alarm"), movement.alarm, "o", "none", 15, DARK),
        PointClass(tr("Stable reference"), status(MoveStatus.STABLE), "^", GREEN, 9),
        PointClass(tr("Ambiguous"), status(MoveStatus.AMBIGUOUS), "D", "white", 8, DARK),
        *(
            PointClass(one.label, coloured & one.holds(movement.move_mm), "o", one.colour, 9, DARK)
            for one in comparison.classes
        ),
        PointClass(tr("Not significant"), status(MoveStatus.NOT_SIGNIFICANT), "o", "white", 4, DARK),
        PointClass(tr("Not compared"), status(MoveStatus.NOT_COMPARED), "X", GREY, 5),
    ]
    sections = PlottedLines(tr("Sections"), np.ones(len(movement.sections.start), dtype=bool), GREY, 0.7)
    return [NetworkMap(_of_sections(comparison), [sections], points).overview()]


def _of_sections(comparison: Comparison) -> Survey:
    """One network of the sections of all the epochs, with no control to mark."""
    survey, sections = comparison.survey, comparison.movement.sections
    ones, unknown = np.ones(len(sections.start)), np.full(len(sections.start), np.nan)
    network = replace(
        survey.network,
        roles=np.zeros_like(survey.network.roles),
        start=sections.start,
        end=sections.end,
        dh_m=ones,
        sigma_mm=ones,
        length_km=unknown,
        setups=unknown,
        excluded=ones == 0,
        shared_mm=None,
        trig=None,
    )
    return replace(survey, network=network)


def curves(comparison: Comparison, chosen: Bools, alarm_mm: float | None) -> list[Plot]:
    """A small panel for each of the benchmarks that moved most, all at one scale."""
    movement = comparison.movement
    chosen = chosen & (movement.first_epoch >= 0)
    shown = comparison.largest_first(chosen)[:_MOST_CURVES]
    if not len(shown):
        return []
    rows = -(-len(shown) // _COLUMNS)
    columns = -(-len(shown) // rows)
    figure = blank_figure(0.7 + (1.3 if rows > 1 else 1.8) * rows, laid_out=True)
    panels = figure.subplots(rows, columns, sharex=True, sharey=True, squeeze=False).ravel()
    for axes, benchmark in zip(panels, shown):
        _curve(axes, comparison, int(benchmark))
    levels = _alarm_levels(alarm_mm, *panels[0].get_ylim())
    for place, axes in enumerate(panels):
        if place >= len(shown):
            axes.set_visible(False)
            continue
        _time_axis(axes, comparison, place + columns >= len(shown))
        for level in levels:
            axes.axhline(level, color=VERMILLION, ls="--", lw=1.0)
        axes.set_ylabel("mm" if place % columns == 0 else "", fontsize=8)
    caption = tr("Movement since the first epoch, with its {percent:g} % confidence band.").format(
        percent=100 * (1 - movement.alpha)
    )
    if not movement.tested:
        caption = tr("Movement since the first epoch.")
    if levels:
        caption += " " + tr("The dashed line is the alarm level.")
    if chosen.sum() > len(shown):
        caption += " " + tr("These are the {count} that moved most.").format(count=len(shown))
    return [finish(figure, caption)]


def _alarm_levels(alarm_mm: float | None, low: float, high: float) -> list[float]:
    """The one on the side to which the curves go; the other only if they reach it."""
    if not alarm_mm:
        return []
    return [
        sign * alarm_mm
        for sign, reach, other in ((-1, -low, high), (1, high, -low))
        if reach >= min(other, alarm_mm)
    ]


def _times(comparison: Comparison) -> np.ndarray:
    dates = comparison.campaign.dates
    return np.array(
        [(when - dates[0]).total_seconds() for when in dates] if dates else range(comparison.movement.epochs),
        dtype=float,
    )


def _curve(axes: Any, comparison: Comparison, benchmark: int) -> None:
    movement = comparison.movement
    move_mm = movement.series.move_mm[benchmark]
    known = ~np.isnan(move_mm)
    band = movement.significant_sigmas * movement.series.sd_move_mm[benchmark, known]
    times, move_mm = _times(comparison)[known], move_mm[known]
    axes.axhline(0, color=GREY, lw=0.6)
    axes.fill_between(times, move_mm - band, move_mm + band, color=SKY, alpha=0.45, lw=0)
    axes.plot(times, move_mm, "o-" if len(times) <= 30 else "-", color=BLUE, ms=2.5, lw=1.1)
    title = f"{literal(movement.ids[benchmark])}: {status_names()[movement.status[benchmark]]}"
    axes.set_title(title, fontsize=8.5, color=VERMILLION if movement.alarm[benchmark] else DARK, loc="left")
    axes.tick_params(labelsize=7.5)
    open_frame(axes)


def _time_axis(axes: Any, comparison: Comparison, labelled: bool) -> None:
    """The ticks are at epochs, those that lie near evenly spread times."""
    times, dates = _times(comparison), comparison.campaign.dates
    spread = np.linspace(0, times[-1], _MOST_TICKS)
    nearest = np.abs(times - spread[:, None]).argmin(axis=1)
    ticks = np.unique(nearest[np.abs(times[nearest] - spread) <= spread[1] / 4])
    names = [str(when.date()) for when in dates] if dates else list(map(literal, comparison.campaign.names))
    axes.set_xticks(times[ticks])
    axes.set_xticklabels([names[tick] for tick in ticks], rotation=35, ha="right")
    axes.tick_params(labelbottom=labelled)
