"""The fields of Compute heights."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....translation import tr
from ....workflow.heights import Result
from ..values import LineValues, ResultField, Values
from .adjustment import adjusted_benchmarks, adjusted_lines


def fields() -> dict[str, ResultField]:
    return {
        "h_raw": ResultField(float, tr("Height before correction"), 4),
        "corr_mm": ResultField(float, tr("Correction (mm)"), 2),
    }


def point_rows(result: Result) -> Values:
    values, ids = dict(adjusted_benchmarks(result.adjusted)), list(result.survey.network.ids)
    first = {name: values.pop(name) for name in ("h_adj", "sd_h_mm", "h_check")}
    unknown = np.full(len(ids), np.nan)
    along: Values = {
        "kind": ["benchmark"] * len(ids),
        "h_raw": unknown,
        "corr_mm": unknown,
        "remark": [""] * len(ids),
    }
    return {"id": ids, **first, **along, **values}


def line_rows(result: Result) -> LineValues:
    survey = result.survey
    lines = adjusted_lines(survey, result.adjusted.adjustment)
    causes = np.where(survey.network.excluded, survey.earlier.cause, "")
    for blunder, finding in result.adjusted.judgement.blunders.items():
        if finding.code != "stands_out":
            causes[blunder.diagnosis.lines if blunder.diagnosis else blunder.rejected] = blunder.cause
    return replace(lines, values={**lines.values, "cause": causes})
