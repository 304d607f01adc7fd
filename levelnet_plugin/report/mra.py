"""MRA weights in words, plots and tables."""

from __future__ import annotations

from dataclasses import astuple

import numpy as np

from ..solver import MraWeights
from ..solver.progress import Progress
from ..translation import tr
from ..wording import number
from ..workflow.adjustment import Adjusted
from . import adjustment, plots
from .figures import can_plot
from .page import Body, Chapter, ReportTable


def _titles() -> dict[str, str]:
    return {"abs_v": tr("Absolute residual"), "sd_v": tr("σ of residual"), "sd_h": tr("σ of height")}


def comparison_table(result: MraWeights) -> ReportTable:
    measures = (tr("max"), tr("mean"), tr("min"), tr("range"), tr("standard deviation"))
    rows = [
        (_titles()[quantity] if place == 0 else "", measure, number(before, 2), number(after, 2))
        for quantity, (usual, mra) in result.comparison().items()
        for place, (measure, before, after) in enumerate(zip(measures, astuple(usual), astuple(mra)))
    ]
    return ReportTable(
        tr("The usual and the MRA model (mm)"), ("", "", tr("Usual weights"), tr("MRA weights")), rows, (0, 1)
    )


def body(adjusted: Adjusted, result: MraWeights, progress: Progress) -> Body:
    survey = adjusted.survey
    usual, mra, used = result.usual, result.adjustment, ~survey.network.excluded
    figures, close_ups = None, []
    if can_plot():
        quantities = (
            [np.abs(model.residuals_mm[used]) for model in (usual, mra)],
            [model.sd_residuals_mm for model in (usual, mra)],
            [model.sd_free_heights_mm for model in (usual, mra)],
        )
        panels = [(title, before, after) for title, (before, after) in zip(_titles().values(), quantities)]
        drawn = adjustment.network_map(adjusted)
        figures = [
            drawn.overview(),
            plots.two_models(panels, result.mra_mm),
            *adjustment.residual_plots(adjusted, result.mra_mm),
        ]
        close_ups = drawn.close_ups()
    tables: list[ReportTable | Chapter] = [
        comparison_table(result),
        *adjustment.height_tables(adjusted, (), progress),
        adjustment.observations_chapter(adjusted),
    ]
    title = tr("Adjustment with MRA weights")
    return Body(figures, tables, title, adjustment.facts(adjusted), close_ups=close_ups)
