"""A plan in plots and tables."""

from __future__ import annotations

import numpy as np

from ..palette import BLUE, GREEN, GREY, ORANGE, PURPLE, VERMILLION
from ..solver.planning.plan import Plan
from ..survey.survey import Survey
from ..translation import tr
from ..wording import number
from ..workflow.planning import largest_first
from .figures import can_plot
from .network_map import NetworkMap, PlottedLines, PointClass
from .page import Body, Plot, ReportTable, rows_to_show


def body(survey: Survey, plan: Plan) -> Body:
    figures = [_map(survey, plan)] if can_plot() else None
    return Body(figures, [_lines(survey, plan), _heights(plan)], tr("Plan of the network"))


def _map(survey: Survey, plan: Plan) -> Plot:
    """A repeat lies on its line, which stands for both."""
    given, has_repeat = ~plan.repeated, np.isin(np.arange(len(plan.source)), plan.source[plan.repeated])
    classes = [
        PlottedLines(tr("Weak: misses the target"), plan.weak_lines & given, VERMILLION, 3.0),
        PlottedLines(tr("Unchecked"), np.isinf(plan.mdb_mm), PURPLE, 1.8, ":"),
        PlottedLines(tr("To be levelled again"), has_repeat, ORANGE, 4.0),
        PlottedLines(tr("Chosen: to be levelled"), plan.planned & plan.optional & given, GREEN, 2.2),
        PlottedLines(tr("Kept"), plan.planned & ~plan.optional, BLUE, 1.2),
        PlottedLines(tr("Left out"), ~plan.planned, GREY, 0.8, "--"),
    ]
    weak = PointClass(tr("Height misses the target"), plan.weak_benchmarks, "D", VERMILLION)
    return NetworkMap(survey, classes, [weak]).overview()


def _lines(survey: Survey, plan: Plan) -> ReportTable:
    network, runs = plan.network, np.bincount(plan.source[plan.planned], minlength=len(plan.source))
    order = largest_first(plan.mdb_mm, plan.planned & ~plan.repeated)
    shown = order[rows_to_show(plan.weak_lines[order])].tolist()
    rows = [
        (
            str(survey.row_numbers[line]),
            network.ids[network.start[line]],
            network.ids[network.end[line]],
            tr("chosen") if plan.optional[line] else tr("kept"),
            str(runs[line]),
            number(network.length_km[line], 2),
            number(plan.redundancy[line], 2),
            tr("unlimited") if np.isinf(plan.mdb_mm[line]) else number(plan.mdb_mm[line], 1),
            str(plan.routes[line]),
        )
        for line in shown
    ]
    header = (
        *(tr("Row"), tr("From"), tr("To"), tr("Status in the plan"), tr("Runs"), tr("Length (km)")),
        *(tr("Redundancy number"), tr("Minimal detectable bias (mm)"), tr("Independent routes")),
    )
    marked = plan.weak_lines[shown].tolist()
    return ReportTable(tr("Planned lines, the weakest first"), header, rows, (1, 2, 3), len(order), marked)


def _heights(plan: Plan) -> ReportTable:
    sd_mm = np.where(plan.no_datum, np.inf, plan.sd_heights_mm)
    order = largest_first(sd_mm, sd_mm > 0)
    shown = order[rows_to_show(plan.weak_benchmarks[order])].tolist()
    rows = [
        (plan.network.ids[index], tr("no datum") if plan.no_datum[index] else number(sd_mm[index], 2))
        for index in shown
    ]
    header, marked = (tr("Benchmark"), tr("σ of height (mm)")), plan.weak_benchmarks[shown].tolist()
    return ReportTable(tr("Heights, the least precise first"), header, rows, (0,), len(order), marked)
