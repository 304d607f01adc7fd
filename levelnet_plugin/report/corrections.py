"""The corrections in plots and tables."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..palette import BLUE, GREY, ORANGE
from ..solver.heights.corrections import Corrections
from ..survey.survey import Survey
from ..translation import tr
from ..wording import number
from ..workflow.corrections import Closing
from .figures import can_plot
from .network_map import NetworkMap, PlottedLines
from .page import Body, ReportTable, rows_to_show


def body(survey: Survey, corrections: Corrections, closings: Sequence[Closing]) -> Body:
    excluded = survey.network.excluded
    classes = [
        PlottedLines(
            tr("Rests on an interpolated value"), corrections.estimated & ~excluded, ORANGE, 2.0, "--"
        ),
        PlottedLines(tr("Corrected"), ~excluded, BLUE, 1.2),
        PlottedLines(tr("Excluded"), excluded, GREY, 1.2, "--"),
    ]
    tables = [_closures_table(survey, closings), _lines_table(survey, corrections)]
    return Body(
        [NetworkMap(survey, classes).overview()] if can_plot() else None,
        [table for table in tables if table.rows],
        tr("Corrections to the height differences"),
        findings_first=True,
    )


def _closures_table(survey: Survey, closings: Sequence[Closing]) -> ReportTable:
    checks = [check for each in closings for check in zip(each.closures, each.before_mm, each.after_mm)]
    checks.sort(key=lambda check: -abs(check[2]))
    rows = [
        (closure.path(survey.network.ids), number(closure.length_km, 2), number(before, 2), number(after, 2))
        for closure, before, after in map(checks.__getitem__, rows_to_show(np.zeros(len(checks), dtype=bool)))
    ]
    header = (tr("Path"), tr("Length (km)"), tr("Misclosure before (mm)"), tr("Misclosure after (mm)"))
    return ReportTable(tr("Loops and traverses, the worst first"), header, rows, (0,), len(checks))


def _lines_table(survey: Survey, corrections: Corrections) -> ReportTable:
    total_mm, estimated, corrected_m = corrections.total_mm, corrections.estimated, corrections.network.dh_m
    network = survey.network
    used = np.flatnonzero(~network.excluded)
    shown = used[rows_to_show(estimated[used], total_mm[used])].tolist()
    rows = [
        (
            str(survey.row_numbers[line]),
            network.ids[network.start[line]],
            network.ids[network.end[line]],
            number(network.dh_m[line], 5),
            number(network.length_km[line], 2),
            number(corrections.staff_mm[line], 2),
            number(corrections.gravity_mm[line], 2),
            number(corrected_m[line], 5),
            tr("interpolated") if estimated[line] else "",
        )
        for line in shown
    ]
    names = tr("Staff correction (mm)"), tr("Gravity correction (mm)"), tr("Corrected difference (m)")
    header = (tr("Row"), tr("From"), tr("To"), tr("Height difference (m)"), tr("Length (km)"), *names, "")
    return ReportTable(
        tr("Corrections"), header, rows, (1, 2, len(header) - 1), len(used), estimated[shown].tolist()
    )
