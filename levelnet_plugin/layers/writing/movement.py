"""The three layers of a comparison of epochs."""

from __future__ import annotations

from datetime import date, timedelta
from functools import partial

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsPointXY
from qgis.PyQt.QtCore import QDate

from ...workflow.monitoring.comparison import Comparison
from .. import compat
from ..log import Log
from ..reading.survey import LayerSurvey
from ..styles import movement as styles
from .outputs import Output, benchmark_output, new_table
from .results import movement as results


def benchmarks(comparison: Comparison, site: LayerSurvey, log: Log) -> Output:
    style = partial(styles.moved_points, classes=comparison.classes)
    return benchmark_output(site, results.moved_benchmarks(comparison), style, log)


def series(comparison: Comparison, site: LayerSurvey) -> Output:
    """A feature for each epoch in which a benchmark was levelled. It lasts until the next epoch."""
    epoch, benchmark = np.nonzero(comparison.movement.series.levelled.T)
    days = [when.date() for when in comparison.campaign.dates or ()]
    style = partial(
        styles.series_points,
        classes=comparison.classes,
        sigmas=comparison.movement.significant_sigmas,
        alarm_mm=comparison.alarm_mm,
        epochs=comparison.movement.epochs,
        dated=bool(days),
    )
    output = new_table(results.series(comparison, benchmark, epoch), style)
    spans = [[None, None]] * comparison.movement.epochs
    if days:
        ends = [*days[1:], days[-1] + max(days[-1] - days[-2], timedelta(days=1))]
        spans = [[QDate(day.year, day.month, day.day) for day in span] for span in zip(days, ends)]
    output.own_fields = [compat.make_field(name, date) for name in ("date", "until")]
    output.own = [spans[number] for number in epoch.tolist()]
    if np.isfinite(site.xy).any():
        points = [QgsGeometry.fromPointXY(QgsPointXY(x, y)) if x == x else None for x, y in site.xy.tolist()]
        of_row = benchmark.tolist()
        output.wkb_type, output.crs, output.draw = compat.POINT, site.crs, lambda row: points[of_row[row]]
    return output


def sections(comparison: Comparison, site: LayerSurvey) -> Output:
    """Straight from end to end, which is the distance of the tilt."""
    own = comparison.movement.sections
    style = partial(
        styles.tilted_lines,
        tilts=comparison.tilt[comparison.sections_moved | (not comparison.movement.tested)],
        sigmas=comparison.movement.significant_sigmas,
    )
    output = new_table(results.differentials(comparison), style)
    ends = np.stack([site.xy[own.start], site.xy[own.end]], axis=2)
    if (placed := np.isfinite(ends).all(axis=(1, 2))).any():
        output.wkb_type, output.crs = compat.LINE_STRING, site.crs
        output.draw = lambda row: QgsGeometry(QgsLineString(*ends[row].tolist())) if placed[row] else None
    return output
