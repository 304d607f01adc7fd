"""The tables of heights and of control."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ..formats.units import METRES_IN
from ..solver import Adjustment
from ..solver.arrays import Bools, Floats
from ..solver.network import Role
from ..solver.outliers.blunders import Blunder
from ..solver.outliers.control import is_held
from ..solver.progress import Progress
from ..solver.statistics import normal_limit, student_limit
from ..survey.survey import Survey
from ..translation import tr
from ..workflow.adjustment import control_misfits_mm
from .columns import Column, among, if_any, remarks, table_of
from .page import MOST_ROWS, ReportTable, rows_to_show

# A table of a whole country's benchmarks may be given for a small job.
_MOST_UNOBSERVED = 100
INTERVAL_ALPHA = 0.05  # the texts say 95 %


def is_listed_whole(survey: Survey) -> bool:
    """A row that holds two runs counts once."""
    return len(np.unique(survey.row_of_line)) <= MOST_ROWS


def _listed(adjustment: Adjustment, chosen: Bools) -> np.ndarray:
    unobserved = chosen & ~adjustment.observed
    return np.flatnonzero(chosen if unobserved.sum() <= _MOST_UNOBSERVED else chosen & adjustment.observed)


def _released(survey: Survey, adjustment: Adjustment) -> Bools:
    was_held = np.isin(survey.earlier.former_role, (Role.FIXED, Role.WEIGHTED))
    return was_held & ~is_held(adjustment.network)


def _roles(survey: Survey, adjustment: Adjustment) -> np.ndarray:
    roles = adjustment.network.roles
    kinds = [
        roles == Role.FIXED,
        roles == Role.WEIGHTED,
        _released(survey, adjustment),
        adjustment.defines_datum,
    ]
    words = (tr("held fixed"), tr("weighted"), tr("released"), tr("datum"), tr("new"))
    return np.array(words, dtype=object)[np.select(kinds, range(4), 4)]


def heights_table(
    survey: Survey,
    adjustment: Adjustment,
    h_check: np.ndarray,
    doubts: Mapping[str, Bools],
    title: str = "",
) -> ReportTable:
    """``doubts`` are further remarks, each with the benchmarks that it applies to."""
    network, unit = adjustment.network, survey.height_unit
    grave = {
        tr("uncertain: do not use"): (h_check == "uncertain") & ~adjustment.no_datum,
        tr("no datum"): adjustment.no_datum,
    }
    slight = {tr("unchecked"): h_check == "unchecked", **doubts, tr("unobserved"): ~adjustment.observed}
    marked = np.any(list(grave.values()), axis=0)
    flagged = marked | np.any([h_check == "unchecked", *doubts.values()], axis=0)
    factor = interval_factor(adjustment)
    sd_mm = np.where(network.roles == Role.FIXED, np.nan, adjustment.sd_heights_mm)
    shift_mm = np.where(network.roles == Role.FIXED, np.nan, 1000 * (adjustment.heights_m - survey.given_m))
    precision = (
        Column.of_numbers("σ (mm)", sd_mm, 2),
        Column.of_numbers(tr("95 % interval (±mm)"), factor * sd_mm, 2),
    )
    columns = [
        Column.of_texts(tr("Benchmark"), network.ids),
        Column.of_texts(tr("Role"), _roles(survey, adjustment)).starred(survey.amended_benchmarks("role")),
        Column.of_numbers(tr("Height ({unit})").format(unit=unit), adjustment.heights_m / METRES_IN[unit], 4),
        *(precision if np.isfinite(sd_mm).any() else ()),
        *if_any(tr("Adjusted minus given (mm)"), shift_mm, 1, "+"),
        remarks({**grave, **slight}),
    ]
    listed = _listed(adjustment, np.ones(len(marked), dtype=bool))
    size = np.where(marked, np.inf, np.nan_to_num(sd_mm))
    shown = rows_to_show(flagged[listed], size[listed], is_listed_whole(survey))
    intro = precision_intro(adjustment, adjustment.sd_free_heights_mm, h_check)
    return table_of(title or tr("Heights"), columns, listed, shown, marked, flagged, intro)


def interval_factor(adjustment: Adjustment) -> float:
    """An estimated σ is itself uncertain, and more so with few loops."""
    if adjustment.a_posteriori:
        return float(student_limit(INTERVAL_ALPHA, adjustment.dof))
    return normal_limit(INTERVAL_ALPHA)


def precision_intro(adjustment: Adjustment, sd_mm: Floats, h_check: np.ndarray) -> str:
    sentences = []
    if np.isfinite(sd_mm).any():
        basis = (
            tr("σ is the standard deviation of a height, from how well the lines agree (a posteriori).")
            if adjustment.a_posteriori
            else tr(
                "σ is the standard deviation of a height, from the precision given for the lines (a priori)."
            )
        )
        interval = tr(
            "With 95 % confidence the height lies within ±{factor:.2f} σ of the one shown, "
            "relative to the datum, provided that no blunder is left."
        )
        sentences += [basis, interval.format(factor=interval_factor(adjustment))]
    if (h_check == "uncertain").any():
        sentences.append(tr("An uncertain height may be off by far more than that, because of a blunder."))
    if (h_check == "unchecked").any():
        sentences.append(tr("An unchecked height rests on a line that no loop or second run guards."))
    return " ".join(sentences)


def control_table(
    survey: Survey, adjustment: Adjustment, blunders: Sequence[Blunder], progress: Progress
) -> ReportTable:
    network, unit = adjustment.network, survey.height_unit
    is_fixed, count = network.roles == Role.FIXED, len(network.ids)
    misfit_mm = control_misfits_mm(survey, adjustment, progress)
    bad = among(count, [blunder.rejected_control for blunder in blunders])
    suspect = among(count, [blunder.control for blunder in blunders]) & ~bad
    is_weighted = network.roles == Role.WEIGHTED
    words = {
        tr("disagrees with the leveling"): bad,
        tr("suspect"): suspect,
        tr("no other control checks it"): is_fixed & np.isnan(misfit_mm) & adjustment.observed,
        tr("unobserved"): ~adjustment.observed,
    }
    given_sd_mm = np.where(is_weighted, network.height_sigma_mm, np.nan)
    columns = [
        Column.of_texts(tr("Benchmark"), network.ids),
        Column.of_texts(tr("Role"), _roles(survey, adjustment)).starred(survey.amended_benchmarks("role")),
        Column.of_numbers(
            tr("Given height ({unit})").format(unit=unit), survey.given_m / METRES_IN[unit], 4
        ).starred(survey.amended_benchmarks("height")),
        *([Column.of_numbers(tr("Given σ (mm)"), given_sd_mm, 2)] if is_weighted.any() else ()),
        Column.of_numbers(
            tr("Adjusted height ({unit})").format(unit=unit), adjustment.heights_m / METRES_IN[unit], 4
        ),
        Column.of_numbers(tr("Misfit (mm)"), misfit_mm, 1, "+"),
        remarks(words),
    ]
    listed = _listed(adjustment, survey.is_reference & np.isfinite(survey.given_m))
    shown = rows_to_show((bad | suspect)[listed], misfit_mm[listed], is_listed_whole(survey))
    intro = tr(
        "The misfit is the given height less the levelled one. For a held benchmark, "
        "that is the height which it would get if it alone were let go."
    )
    return table_of(tr("Control"), columns, listed, shown, bad | suspect, bad | suspect, intro)
