"""The Monte Carlo studies in words and tables."""

from __future__ import annotations

from dataclasses import astuple

import numpy as np

from ..names import method_names
from ..solver import Network, OutlierStudy, WeightStudy
from ..translation import tr
from ..wording import number, plural
from ..workflow.detection import calibration_finding
from .page import ReportTable

_FEW_TRIALS = 20


def rates_table(study: OutlierStudy) -> ReportTable:
    header = (tr("Method"), tr("success"), "± 95 %", tr("missed"), tr("wrong"), tr("extra"), tr("stretch"))
    rows = [
        (
            method_names()[method],
            *(number(value, 2) for value in (r.success, r.ci95, r.missed, r.wrong, r.extra, r.stretch)),
        )
        for method, r in study.rates.items()
    ]
    return ReportTable(tr("Percent of {count:,} scenarios").format(count=study.scenarios), header, rows, (0,))


def has_series(study: OutlierStudy) -> bool:
    return any(rates.stretch > rates.success + 1e-9 for rates in study.rates.values())


def outlier_remarks(study: OutlierStudy, network: Network) -> list[str]:
    remarks = [calibration_finding(study.calibration).message] if study.calibration else []
    if has_series(study):
        remarks.append(
            tr(
                "Some lines are in series, and no method can tell those apart. “stretch” "
                "counts any line of the right series as found, and the map shows it."
            )
        )
    if study.expected_false_alarms > 0.5:
        message = tr(
            "On a network this large, the false alarms that chance gives come to about {count:.2g} in each "
            "scenario, and one is enough to spoil a success. Lower ALPHA to see past them."
        )
        remarks.append(message.format(count=study.expected_false_alarms))
    trials = study.line_scenarios[~network.excluded]
    if not trials.any():
        remarks.append(tr("With no blunders there is no success rate by line, and no ranking."))
    elif np.mean(trials) < _FEW_TRIALS:
        message = tr(
            "Each line had a blunder in only {count:.2g} scenarios on "
            "average, so the rates by line are rough. Use more scenarios."
        )
        remarks.append(message.format(count=np.mean(trials)))
    return remarks


def spreads_table(study: WeightStudy) -> ReportTable:
    names = (
        tr("Least squares, usual weights"),
        tr("Least squares, MRA weights"),
        tr("L∞, weighted"),
        tr("L∞, unit weights"),
    )
    rows = [
        (name, *(number(value, 2) for value in astuple(spread)))
        for name, spread in zip(names, study.residuals.values())
    ]
    header = ("", tr("max"), tr("mean"), tr("min"), tr("range"), tr("standard deviation"))
    return ReportTable(
        tr("Absolute residuals in mm, averaged over {count:,} scenarios").format(count=study.scenarios),
        header,
        rows,
        (0,),
    )


def weight_remarks(study: WeightStudy) -> list[str]:
    message = tr(
        "The mean MRA is {mra:.2f} mm. The MRA model is the more homogeneous "
        "in {v:.1f} % of the scenarios for the residuals, {sd_v:.1f} % for "
        "their precisions and {sd_h:.1f} % for the precisions of the heights."
    )
    remarks = [
        message.format(
            mra=study.mean_mra_mm,
            v=study.homogeneous_v_pct,
            sd_v=study.homogeneous_sd_v_pct,
            sd_h=study.homogeneous_sd_h_pct,
        )
    ]
    if study.not_converged:
        one = tr("The weights did not converge in {count} scenario, which counts as it stood.")
        many = tr("The weights did not converge in {count:,} scenarios, which count as they stood.")
        remarks.append(plural(study.not_converged, one, many))
    return remarks
