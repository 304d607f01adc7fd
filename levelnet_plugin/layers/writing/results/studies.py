"""The fields of the simulations."""

from __future__ import annotations

from dataclasses import astuple

from ....solver import OutlierStudy, WeightStudy
from ....translation import tr
from ....workflow import two_runs
from ..values import LineValues, ResultField, Values


def fields() -> dict[str, ResultField]:
    return {
        "method": ResultField(str, tr("Method")),
        "success": ResultField(float, tr("Success (%)"), 2, merge=two_runs.mean),
        "ci95": ResultField(float, tr("± at 95 % confidence"), 2),
        "missed": ResultField(float, tr("Blunder missed (%)"), 2),
        "wrong": ResultField(float, tr("Wrong line rejected (%)"), 2),
        "extra": ResultField(float, tr("Clean line rejected too (%)"), 2),
        "stretch": ResultField(float, tr("Right stretch found (%)"), 2, merge=two_runs.mean),
        "trials": ResultField(int, tr("Scenarios with a blunder here"), merge=two_runs.total),
        "approach": ResultField(str, tr("Ranking of L1 residuals")),
        "model": ResultField(str, tr("Adjustment")),
        "max_mm": ResultField(float, tr("Largest absolute residual (mm)"), 2),
        "mean_mm": ResultField(float, tr("Mean absolute residual (mm)"), 2),
        "min_mm": ResultField(float, tr("Smallest absolute residual (mm)"), 2),
        "range_mm": ResultField(float, tr("Range of absolute residuals (mm)"), 2),
        "std_mm": ResultField(float, tr("Standard deviation of absolute residuals (mm)"), 2),
    }


def simulated_lines(study: OutlierStudy) -> LineValues:
    return LineValues(
        {"success": study.line_success_pct, "stretch": study.line_stretch_pct, "trials": study.line_scenarios}
    )


def method_rates(study: OutlierStudy) -> Values:
    names = ("success", "ci95", "missed", "wrong", "extra", "stretch")
    rates = {name: [getattr(rate, name) for rate in study.rates.values()] for name in names}
    return {"method": [method.name.lower() for method in study.rates], **rates}


def ranking_rates(study: OutlierStudy) -> Values:
    return {"approach": list(study.ranking_pct), "success": list(study.ranking_pct.values())}


def residual_spreads(study: WeightStudy) -> Values:
    columns = zip(*map(astuple, study.residuals.values()))
    return {
        "model": list(study.residuals),
        **dict(zip(("max_mm", "mean_mm", "min_mm", "range_mm", "std_mm"), columns)),
    }
