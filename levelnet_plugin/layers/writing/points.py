"""The points of a job, with their names and heights first."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...formats.schema import BENCHMARKS
from ...survey.carrying import note_of_benchmarks
from ...workflow.heights import Result
from .. import compat, geometry
from ..reading.survey import LayerSurvey
from ..styles.maps import adjusted_points
from .outputs import Output, new_table
from .results.heights import point_rows


def points_output(survey: LayerSurvey, result: Result) -> Output:
    style = adjusted_points(result.points.sd_mm)
    output = new_table(point_rows(result), lambda layer: style(layer, "id"))
    if note := note_of_benchmarks(survey, output.result_names, has_own_fields=False):
        output.add_note(BENCHMARKS, note)
    if not survey.has_geometry:
        return output
    xy = np.vstack([survey.xy, [np.nan, np.nan]])[result.points.benchmark]
    return replace(
        output, wkb_type=compat.POINT, crs=survey.crs, draw=lambda row: geometry.point(xy[row], compat.POINT)
    )
