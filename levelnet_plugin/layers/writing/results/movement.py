"""The fields of a comparison of epochs."""

from __future__ import annotations

import numpy as np

from ....formats.cells import inert
from ....formats.units import METRES_IN
from ....solver.arrays import Ints
from ....translation import tr
from ....workflow.monitoring.comparison import Comparison
from ..values import ResultField, Values


def fields() -> dict[str, ResultField]:
    return {
        "move_mm": ResultField(float, tr("Movement (mm)"), 2),
        "sd_move_mm": ResultField(float, tr("σ of movement (mm)"), 2),
        "mdd_mm": ResultField(float, tr("Detectable movement (mm)"), 2),
        "rate_mm_yr": ResultField(float, tr("Rate (mm a year)"), 2),
        "sd_rate": ResultField(float, tr("σ of rate (mm a year)"), 2),
        "alarm": ResultField(int, tr("Alarm")),
        "mv_status": ResultField(str, tr("Movement status")),
        "mv_check": ResultField(str, tr("Movement check")),
        "mv_first": ResultField(str, tr("First epoch")),
        "mv_last": ResultField(str, tr("Last epoch")),
        "epoch": ResultField(str, tr("Epoch")),
        "epoch_no": ResultField(int, tr("Epoch number")),
        "step_mm": ResultField(float, tr("Since previous epoch (mm)"), 2),
        "diff_mm": ResultField(float, tr("Differential movement (mm)"), 2),
        "sd_diff_mm": ResultField(float, tr("σ of differential (mm)"), 2),
        "tilt": ResultField(float, tr("Tilt (mm per m)"), 3),
    }


def _epoch_names(comparison: Comparison, numbers: Ints) -> np.ndarray:
    return np.array([*map(inert, comparison.campaign.names), ""], dtype=object)[numbers]


def _ids(comparison: Comparison, numbers: Ints) -> np.ndarray:
    return np.array(comparison.movement.ids, dtype=object)[numbers]


def _statuses(comparison: Comparison) -> np.ndarray:
    return np.array([status.value for status in comparison.movement.status], dtype=object)


def moved_benchmarks(comparison: Comparison) -> Values:
    movement = comparison.movement
    return {
        "move_mm": movement.move_mm,
        "sd_move_mm": movement.sd_move_mm,
        "mdd_mm": movement.mdd_mm,
        "rate_mm_yr": movement.rate_mm_yr,
        "sd_rate": movement.sd_rate_mm_yr,
        "alarm": movement.alarm,
        "mv_status": _statuses(comparison),
        "mv_check": comparison.checks,
        "mv_first": _epoch_names(comparison, movement.first_epoch),
        "mv_last": _epoch_names(comparison, movement.last_epoch),
    }


def series(comparison: Comparison, benchmark: Ints, epoch: Ints) -> Values:
    own = comparison.movement.series
    return {
        "id": _ids(comparison, benchmark),
        "epoch": _epoch_names(comparison, epoch),
        "epoch_no": epoch + 1,
        "h_adj": own.heights_m[benchmark, epoch] / METRES_IN[comparison.survey.height_unit],
        "sd_h_mm": own.sd_heights_mm[benchmark, epoch],
        "move_mm": own.move_mm[benchmark, epoch],
        "sd_move_mm": own.sd_move_mm[benchmark, epoch],
        "step_mm": own.step_mm[benchmark, epoch],
        "mv_status": _statuses(comparison)[benchmark],
    }


def differentials(comparison: Comparison) -> Values:
    sections = comparison.movement.sections
    return {
        "from": _ids(comparison, sections.start),
        "to": _ids(comparison, sections.end),
        "diff_mm": sections.diff_mm,
        "sd_diff_mm": sections.sd_diff_mm,
        "tilt": comparison.tilt,
        "mv_first": _epoch_names(comparison, sections.first),
        "mv_last": _epoch_names(comparison, sections.last),
    }
