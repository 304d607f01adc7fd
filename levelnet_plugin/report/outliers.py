"""The report of an outlier search."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..findings import Finding
from ..findings.finding import in_words
from ..findings.place import row_ranges
from ..palette import BLUE, GREY, ORANGE, PURPLE, VERMILLION
from ..solver import Detection
from ..solver.progress import Progress
from ..solver.statistics import normal_limit
from ..survey.survey import Survey
from ..translation import tr
from ..wording import number
from ..workflow.blunders import desk_check
from ..workflow.detection import Tested
from ..workflow.stretches import Stretch
from . import adjustment, heights, observations, plots
from .columns import Column
from .figures import can_plot
from .network_map import NetworkMap, PlottedLines, PointClass, uncertain_points
from .page import Body, Chapter, Plot, ReportTable

_MOST_STRETCHES = 2000


def body(tested: Tested, progress: Progress) -> Body:
    survey, found, stretches = tested.survey, tested.detection, tested.stretches
    cleaned, blunders = tested.without_outliers(progress), [*found.overlooked, *found.findings]
    figures, close_ups = None, []
    if can_plot():
        drawn = _map(survey, found, tested.verdict.gravest_first)
        figures, close_ups = [drawn.overview(), *_plots(survey, found)], drawn.close_ups()
    h_check = np.where(found.uncertain & ~found.released, "uncertain", "")
    title = tr("Heights by least squares, without the outliers")
    lines = [
        _lines_table(survey, found),
        observations.exclusions_table(survey, cleaned.residuals_mm, ()),
        *observations.field_tables(survey),
    ]
    tables: list[ReportTable | Chapter] = [
        _stretches_table(survey, stretches),
        heights.control_table(survey, cleaned, blunders, progress),
        Chapter(tr("Observations"), lines),
        heights.heights_table(survey, cleaned, h_check, {}, title),
    ]
    return Body(figures, tables, tr("Search for blunders"), close_ups=close_ups, findings_first=True)


def _map(survey: Survey, found: Detection, findings: Sequence[Finding]) -> NetworkMap:
    classes = [
        PlottedLines(tr("Outlier"), found.outlier, VERMILLION, 3.6),
        PlottedLines(tr("Suspect"), found.suspect, ORANGE, 2.8),
        PlottedLines(tr("Excluded"), survey.network.excluded, GREY, 1.6, "--"),
        PlottedLines(tr("Unchecked"), found.unchecked, PURPLE, 1.6, ":"),
        PlottedLines(tr("Passed"), ~found.suspect, BLUE, 1.2),
    ]
    points = [
        PointClass(tr("Control that disagrees"), found.bad_control, "^", VERMILLION, 11),
        uncertain_points(found.uncertain & ~found.bad_control),
    ]
    return NetworkMap(survey, classes, points, findings)


def _plots(survey: Survey, found: Detection) -> list[Plot]:
    limit = normal_limit(found.alpha)
    with np.errstate(divide="ignore", invalid="ignore"):
        limit_mm = limit * np.abs(found.misfit_mm / found.standardised)
    misfit_mm = np.where(np.isnan(found.standardised), np.nan, found.misfit_mm)
    return [
        *plots.histogram(found.standardised, limit),
        *adjustment.residuals_by_length(survey, misfit_mm, limit_mm, np.abs(found.standardised) > limit),
    ]


def _stretches_table(survey: Survey, stretches: Sequence[Stretch]) -> ReportTable:
    rows = [
        (
            " → ".join(survey.network.ids[index] for index in stretch.benchmarks),
            row_ranges(survey.at_lines(stretch.lines), 100),
            number(stretch.length_km, 2),
            number(stretch.blunder.blunder_mm, 1, "+"),
            in_words(desk_check(survey, stretch.blunder)),
        )
        for stretch in stretches[:_MOST_STRETCHES]
    ]
    header = (
        tr("Path"),
        tr("Rows"),
        tr("Length (km)"),
        tr("Estimated blunder (mm)"),
        tr("Check at the desk first"),
    )
    return ReportTable(tr("Stretches to level again"), header, rows, (0, 1, 4), len(stretches))


def _lines_table(survey: Survey, found: Detection) -> ReportTable:
    results = [Column.of_numbers(tr("Test value"), found.statistic, 2)]
    if found.suspect.any():
        results.append(Column.of_numbers(tr("Estimated blunder (mm)"), found.blunder_mm, 1, "+"))
    grave = {
        tr("excluded"): survey.network.excluded,
        tr("outlier"): found.outlier,
        tr("suspect"): found.suspect & ~found.outlier,
    }
    intro = tr("A line is rejected if its test value is beyond {limit}.").format(limit=number(found.limit, 2))
    intro = intro if np.isfinite(found.limit) else ""
    slight = {tr("unchecked"): found.unchecked}
    return observations.observations_table(survey, results, grave, slight, found.statistic, intro)
