"""The points of a job, with their names and heights first."""

from __future__ import annotations

from dataclasses import replace

from ...workflow.heights import Result
from .. import compat, geometry
from ..reading.survey import LayerSurvey
from ..styles.maps import adjusted_points
from .outputs import Output, new_table
from .results.heights import point_rows


def points_output(survey: LayerSurvey, result: Result) -> Output:
    style = adjusted_points(result.adjusted.adjustment.sd_heights_mm)
    output = new_table(point_rows(result), lambda layer: style(layer, "id"))
    if not (survey.lines.is_drawn or survey.has_points):
        return output
    xy = survey.xy
    return replace(
        output, wkb_type=compat.POINT, crs=survey.crs, draw=lambda row: geometry.point(xy[row], compat.POINT)
    )
