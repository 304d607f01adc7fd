"""The report of a check: its findings and its closures."""

from __future__ import annotations

from ..palette import BLUE, GREY, PURPLE, VERMILLION
from ..survey.survey import Survey
from ..translation import tr
from ..workflow.checking import Checked
from ..workflow.closures import lines_in
from . import closing, observations
from .figures import can_plot
from .network_map import NetworkMap, PlottedLines
from .page import Body, Chapter, ReportTable


def body(checked: Checked) -> Body:
    survey, closures, specification = checked.survey, checked.closures, checked.specification
    title, facts = tr("Check of a leveling network"), closing.tolerance_facts(specification)
    if survey is None:
        return Body([], [], title, facts, findings_first=True)
    figures, close_ups = None, []
    if can_plot():
        drawn = _map(survey, checked)
        figures = [drawn.overview(), *closing.closure_plots(survey, closures, specification)]
        close_ups = drawn.close_ups()
    tables: list[ReportTable | Chapter] = [
        Chapter(tr("Closures"), closing.tables(survey, closures, specification)),
        *observations.field_tables(survey),
    ]
    return Body(figures, tables, title, facts, close_ups=close_ups, findings_first=True)


def _map(survey: Survey, checked: Checked) -> NetworkMap:
    network = survey.network
    failed = lines_in(network, [closure for closure in checked.closures if closure.passed is False])
    in_any = lines_in(network, checked.closures)
    classes = [
        PlottedLines(tr("In a failed closure"), failed, VERMILLION, 2.4),
        PlottedLines(tr("Excluded"), network.excluded, GREY, 1.6, "--"),
        PlottedLines(tr("Unchecked"), ~in_any, PURPLE, 1.6, ":"),
        PlottedLines(tr("In no failed closure"), in_any, BLUE, 1.2),
    ]
    return NetworkMap(survey, classes, findings=checked.verdict.gravest_first)
