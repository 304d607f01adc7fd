"""The fields of an adjustment."""

from __future__ import annotations

from ....formats.units import METRES_IN
from ....solver import Adjustment, MraWeights
from ....solver.network import Role
from ....survey.survey import Survey
from ....translation import tr
from ....workflow import two_runs
from ....workflow.adjustment import Adjusted
from ..values import LineValues, ResultField, Values, words


def fields() -> dict[str, ResultField]:
    return {
        "dh_adj": ResultField(float, tr("Adjusted height difference"), 5, merge=two_runs.signed_mean),
        "v_mm": ResultField(float, tr("Residual (mm)"), 2, merge=two_runs.signed_mean),
        "sd_obs_mm": ResultField(float, tr("A priori σ (mm)"), 2, merge=two_runs.section_sigma),
        "sd_dh_mm": ResultField(float, tr("σ of adjusted difference (mm)"), 2, merge=two_runs.mean),
        "sd_v_mm": ResultField(float, tr("σ of residual (mm)"), 2, merge=two_runs.section_sd_residual),
        "redundancy": ResultField(float, tr("Redundancy number"), 3, merge=two_runs.section_redundancy),
        "w_test": ResultField(float, tr("Standardised residual w"), 2, merge=two_runs.section_w),
        "mdb_mm": ResultField(float, tr("Minimal detectable bias (mm)"), 1, merge=two_runs.section_mdb),
        "bnr": ResultField(float, tr("Bias-to-noise ratio"), 1, merge=two_runs.section_bias_to_noise),
        "adj_status": ResultField(str, tr("Adjustment status")),
        "h_adj": ResultField(float, tr("Adjusted height"), 4),
        "sd_h_mm": ResultField(float, tr("σ of height (mm)"), 2),
        "shift_mm": ResultField(float, tr("Adjusted minus given (mm)"), 2),
        "h_check": ResultField(str, tr("Height check")),
        "mra_weight": ResultField(float, tr("MRA weight (1/mm²)"), 6, merge=two_runs.total),
        "mra_sigma": ResultField(float, tr("MRA σ (mm)"), 2, merge=two_runs.each("mra_sig_b")),
    }


def adjusted_lines(survey: Survey, adjustment: Adjustment) -> LineValues:
    network = survey.network
    values = {
        "dh_adj": adjustment.adjusted_dh_m / METRES_IN[survey.lines.unit],
        "v_mm": adjustment.residuals_mm,
        "sd_obs_mm": adjustment.network.total_sigma_mm,
        "sd_dh_mm": adjustment.sd_adjusted_mm,
        "sd_v_mm": adjustment.sd_residuals_mm,
        "redundancy": adjustment.redundancy,
        "w_test": adjustment.w_test,
        "mdb_mm": adjustment.mdb_mm,
        "bnr": adjustment.bias_to_noise,
        "adj_status": words([network.excluded, adjustment.unchecked], ["excluded", "unchecked", "ok"]),
    }
    return LineValues(values, {"adj_status": "excluded"})


def mra_lines(survey: Survey, result: MraWeights) -> LineValues:
    adjusted = adjusted_lines(survey, result.adjustment)
    return LineValues(
        {**adjusted.values, "mra_weight": result.weights, "mra_sigma": result.sigma_mm},
        adjusted.when_excluded,
    )


def adjusted_benchmarks(adjusted: Adjusted) -> Values:
    survey, adjustment = adjusted.survey, adjusted.adjustment
    roles = [survey.network.roles == role for role in Role]
    return {
        "h_adj": adjustment.heights_m / METRES_IN[survey.height_unit],
        "sd_h_mm": adjustment.sd_heights_mm,
        "shift_mm": 1000.0 * (adjustment.heights_m - survey.given_m),
        "adj_status": words(
            [~adjustment.observed, adjustment.no_datum, *roles[:-1]],
            ["unobserved", "no datum", *(role.name.lower() for role in Role)],
        ),
        "h_check": adjusted.judgement.h_check,
    }
