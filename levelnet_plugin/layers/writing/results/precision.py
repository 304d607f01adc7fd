"""The fields of an estimate of precision."""

from __future__ import annotations

from ....formats.cells import inert
from ....solver.precision.estimate import PrecisionEstimate
from ....translation import tr
from ....workflow import two_runs
from ..values import LineValues, ResultField, Values


def fields() -> dict[str, ResultField]:
    return {
        "group": ResultField(str, tr("Group")),
        "term": ResultField(str, tr("Term")),
        "sigma": ResultField(float, tr("σ (mm per root unit)"), 3),
        "low95": ResultField(float, tr("Lower limit at 95 %"), 3),
        "high95": ResultField(float, tr("Upper limit at 95 %"), 3),
        "dof": ResultField(float, tr("Degrees of freedom"), 1),
        "vc_status": ResultField(str, tr("Status of the term")),
        "vc_sigma": ResultField(float, tr("Estimated σ of the run (mm)"), 2, merge=two_runs.each("vc_sig_b")),
        "vc_shared": ResultField(float, tr("Estimated σ shared by the section's runs (mm)"), 2),
    }


def components(estimate: PrecisionEstimate) -> Values:
    parts = estimate.components
    return {
        "group": [part.group and inert(part.group) for part in parts],
        "term": [part.term.name.lower() for part in parts],
        **{name: [getattr(part, name) for part in parts] for name in ("sigma", "low95", "high95", "dof")},
        "vc_status": [part.status.value for part in parts],
    }


def estimated_lines(estimate: PrecisionEstimate) -> LineValues:
    return LineValues({"vc_sigma": estimate.sigma_mm, "vc_shared": estimate.shared_mm})
