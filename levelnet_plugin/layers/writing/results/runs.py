"""The fields that only rows with two runs get."""

from __future__ import annotations

from ....translation import tr
from ..values import ResultField


def fields() -> dict[str, ResultField]:
    return {
        "read_as": ResultField(str, tr("How it was read")),
        "runs_mm": ResultField(float, tr("Forward minus back run (mm)"), 2),
        "excl_run": ResultField(str, tr("Only this run is excluded")),
        "out_run": ResultField(str, tr("Only this run is an outlier")),
        "susp_run": ResultField(str, tr("Only this run is suspect")),
        "mra_sig_b": ResultField(float, tr("MRA σ of the back run (mm)"), 2),
        "vc_sig_b": ResultField(float, tr("Estimated σ of the back run (mm)"), 2),
    }
