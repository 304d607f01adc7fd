"""The fields of Compute heights."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....formats.cells import inert
from ....formats.units import METRES_IN
from ....translation import tr
from ....workflow.heights import Result
from ....workflow.readings import readings
from ..values import LineValues, ResultField, Values
from .adjustment import adjusted_benchmarks, adjusted_lines


def fields() -> dict[str, ResultField]:
    return {
        "h_raw": ResultField(float, tr("Height before correction"), 4),
        "corr_mm": ResultField(float, tr("Correction (mm)"), 2),
        "run": ResultField(int, tr("Run")),
        "setup": ResultField(int, tr("Setup")),
        "sight": ResultField(str, tr("Sight")),
        "reading": ResultField(float, tr("Staff reading"), 5),
        "distance": ResultField(float, tr("Distance"), 2),
    }


def point_rows(result: Result) -> Values:
    points, unit_m, of_network = result.points, METRES_IN[result.unit], adjusted_benchmarks(result.adjusted)
    return {
        "id": points.ids,
        "h_adj": points.height_m / unit_m,
        "sd_h_mm": points.sd_mm,
        "h_check": points.h_check,
        "kind": points.kind,
        "h_raw": points.raw_m / unit_m,
        "corr_mm": np.round(1000 * (points.height_m - points.raw_m), 6) + 0.0,
        "remark": list(map(inert, result.remarks)),
        "shift_mm": points.of_benchmarks(of_network["shift_mm"], np.nan),
        "adj_status": points.of_benchmarks(
            of_network["adj_status"], np.where(points.h_check == "", "no datum", "new").astype(object)
        ),
    }


def reading_rows(result: Result) -> Values:
    """In the unit of the heights."""
    found, unit_m = list(readings(result.reduced)), METRES_IN[result.unit]
    return {
        "file": [inert(one.file) for one in found],
        "row": np.array([one.sight.line for one in found], dtype=int),
        "run": np.array([one.run for one in found], dtype=int),
        "setup": np.array([one.setup for one in found], dtype=int),
        "id": [one.id for one in found],
        "sight": [one.side for one in found],
        "reading": np.round([one.sight.reading.metres / unit_m for one in found], 9),
        "distance": np.round([one.sight.distance_m / unit_m or np.nan for one in found], 9),
    }


def line_rows(result: Result) -> LineValues:
    survey = result.survey
    lines = adjusted_lines(survey, result.adjusted.adjustment)
    causes = np.full(len(survey.network.excluded), "", dtype=object)
    for blunder, finding in result.adjusted.judgement.blunders.items():
        if finding.code != "stands_out":
            causes[blunder.diagnosis.lines if blunder.diagnosis else blunder.rejected] = blunder.cause
            # An earlier step may have known more, but only a blunder that is still there has a cause.
            causes[blunder.rejected] = (causes if blunder.cause else survey.earlier.cause)[blunder.rejected]
    return replace(lines, values={**lines.values, "cause": causes})
