"""The fields of the corrections."""

from __future__ import annotations

import numpy as np

from ....solver.heights.corrections import Corrections
from ....translation import tr
from ....workflow import two_runs
from ....workflow.corrections import correction_type
from ..values import LineValues, ResultField


def fields() -> dict[str, ResultField]:
    return {
        "staff_mm": ResultField(float, tr("Staff correction (mm)"), 2, merge=two_runs.signed_mean),
        "grav_mm": ResultField(float, tr("Gravity correction (mm)"), 2, merge=two_runs.signed_mean),
        "dh_corr_mm": ResultField(float, tr("Total correction (mm)"), 2, merge=two_runs.signed_mean),
        "corr_type": ResultField(str, tr("Kind of correction")),
        "corr_est": ResultField(int, tr("Rests on an interpolated value")),
    }


def corrected_lines(corrections: Corrections) -> LineValues:
    known = np.isfinite(corrections.total_mm)
    return LineValues(
        {
            "staff_mm": corrections.staff_mm,
            "grav_mm": corrections.gravity_mm,
            "dh_corr_mm": corrections.total_mm,
            "corr_type": np.array(["", correction_type(corrections)], dtype=object)[known.astype(int)],
            "corr_est": np.where(known, corrections.estimated, np.nan),
        }
    )
