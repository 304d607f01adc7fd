"""The solver's results as field values, one item for each line or benchmark of the network."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import astuple, dataclass, field
from typing import Any

import numpy as np

from ..formats.cells import inert
from ..formats.fieldbook import FieldLine
from ..formats.headers import METRES_IN
from ..solver import Adjustment, Closure, Detection, MraWeights, OutlierStudy, WeightStudy
from ..solver.checks.problem import Problem
from ..solver.network import Role
from .fields import Values
from .survey import Survey


@dataclass(frozen=True)
class LineValues:
    values: Values
    # For an excluded row that lacks an end, and so is no line of the network. Other fields are NULL.
    when_excluded: dict[str, Any] = field(default_factory=dict)


def adjusted_lines(survey: Survey, adjustment: Adjustment) -> LineValues:
    network = survey.network
    values = {
        "dh_adj": adjustment.adjusted_dh_m / METRES_IN[survey.lines.unit],
        "v_mm": adjustment.residuals_mm,
        "sd_obs_mm": adjustment.network.sigma_mm,
        "sd_dh_mm": adjustment.sd_adjusted_mm,
        "sd_v_mm": adjustment.sd_residuals_mm,
        "redundancy": adjustment.redundancy,
        "w_test": adjustment.w_test,
        "mdb_mm": adjustment.mdb_mm,
        "bnr": adjustment.bias_to_noise,
        "adj_status": _words([network.excluded, adjustment.unchecked], ["excluded", "unchecked", "ok"]),
    }
    return LineValues(values, {"adj_status": "excluded"})


def mra_lines(survey: Survey, result: MraWeights) -> LineValues:
    adjusted = adjusted_lines(survey, result.adjustment)
    return LineValues(
        {**adjusted.values, "mra_weight": result.weights, "mra_sigma": result.sigma_mm},
        adjusted.when_excluded,
    )


def adjusted_benchmarks(survey: Survey, adjustment: Adjustment) -> Values:
    roles = [survey.network.roles == role for role in Role]
    return {
        "h_adj": adjustment.heights_m / METRES_IN[survey.height_unit],
        "sd_h_mm": adjustment.sd_heights_mm,
        "shift_mm": 1000.0 * (adjustment.heights_m - survey.given_m),
        "adj_status": _words(
            [~adjustment.observed, adjustment.no_datum, *roles[:-1]],
            ["unobserved", "no datum", *(role.name.lower() for role in Role)],
        ),
    }


def tested_lines(found: Detection) -> LineValues:
    excluded = found.network.excluded
    values = {
        "outlier": found.outlier,
        "suspect": found.suspect,
        "series": np.where(found.series > 0, found.series, np.nan),
        "routes": np.where(excluded, np.nan, found.routes),
        "test_stat": found.statistic,
        "blunder_mm": found.blunder_mm,
        "excluded": excluded | found.outlier,
        "out_status": _words(
            [excluded, found.outlier, found.suspect, found.routes == 1],
            ["excluded", "outlier", "suspect", "unchecked", "passed"],
        ),
    }
    return LineValues(values, {"outlier": 0, "suspect": 0, "excluded": 1, "out_status": "excluded"})


def tested_benchmarks(found: Detection) -> Values:
    return {"out_status": _words([found.uncertain], ["uncertain", "ok"])}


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


def closure_rows(ids: Sequence[str], closures: Sequence[Closure]) -> Values:
    return {
        "kind": [closure.kind for closure in closures],
        "path": [inert(closure.path(ids)) for closure in closures],
        "length_km": [closure.length_km for closure in closures],
        "misclos_mm": [closure.misclosure_mm for closure in closures],
        "allowed_mm": [closure.allowed_mm for closure in closures],
        "passed": [closure.passed for closure in closures],
        "setups": [closure.setups for closure in closures],
    }


def problem_rows(problems: Sequence[Problem]) -> Values:
    return {
        name: [inert(getattr(problem, name)) for problem in problems]
        for name in ("severity", "subject", "message")
    }


def field_rows(lines: Sequence[FieldLine]) -> Values:
    as_read = ("dh_m", "length_km", "setups")
    return {
        "from": [line.start for line in lines],
        "to": [line.end for line in lines],
        **{name: [getattr(line, name) for line in lines] for name in as_read},
        "file": [inert(line.file) for line in lines],
        "file_line": [line.file_line for line in lines],
        "excluded": [line.excluded for line in lines],
        "note": [inert(line.note) for line in lines],
    }


def _words(conditions: list[np.ndarray], words: list[str]) -> np.ndarray:
    """The word of the first condition that holds; the last word where none does."""
    return np.array(words, dtype=object)[np.select(conditions, list(range(len(conditions))), len(conditions))]
