"""The report of an adjustment: the one document of a whole job."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ..findings import Grade
from ..palette import BLUE, GREY, ORANGE, PURPLE, VERMILLION
from ..solver import Closure, GlobalTest, Norm
from ..solver.arrays import Bools, Floats
from ..solver.heights.systems import HeightSystem
from ..solver.outliers.control import is_held
from ..solver.progress import Progress
from ..survey.survey import Survey
from ..translation import tr
from ..wording import figure, number
from ..workflow.adjustment import Adjusted, residual_limit, residual_scale, standardised
from ..workflow.agreement import Achieved
from ..workflow.closures import lines_in
from ..workflow.height_system import system_name, system_of
from ..workflow.stretches import one_way_km
from . import closing, heights, observations, plots
from .achieved import achieved_table, achieved_text
from .columns import Column, among
from .figures import can_plot
from .network_map import NetworkMap, PlottedLines, PointClass, uncertain_points
from .page import Body, Chapter, Plot, ReportTable


def body(
    adjusted: Adjusted, progress: Progress, annex: bool = True, remarks: Mapping[str, Bools] | None = None
) -> Body:
    """``remarks`` are for the table of heights, each with the benchmarks that it applies to."""
    survey = adjusted.survey
    closures = adjusted.judgement.closures
    specification = adjusted.judgement.specification
    achieved = adjusted.achieved
    failed = [closure for closure in closures if closure.passed is False]
    checks = Chapter(
        tr("Closures and precision"),
        [*closing.tables(survey, closures, specification), achieved_table(achieved)],
    )
    figures, close_ups = None, []
    if can_plot():
        drawn = network_map(adjusted, failed)
        figures = [drawn.overview()] if len(survey.network.ids) >= plots.FEWEST_POINTS else []
        if annex:
            figures += [*closing.closure_plots(survey, closures, specification), *residual_plots(adjusted)]
        close_ups = drawn.close_ups()
    return Body(
        figures,
        [*height_tables(adjusted, failed, progress, remarks), checks, observations_chapter(adjusted)],
        tr("Leveling adjustment report"),
        [*facts(adjusted), *closing.tolerance_facts(specification)],
        _key_figures(adjusted, closures, achieved),
        close_ups,
        annex=annex,
    )


def facts(adjusted: Adjusted) -> list[tuple[str, str]]:
    adjustment = adjusted.adjustment
    method = {Norm.L2: tr("least squares"), Norm.L1: tr("L1 norm"), Norm.LINF: tr("L∞ norm")}[adjustment.norm]
    traits = [method, tr("MRA weights")] if adjusted.is_mra else [method]
    if adjustment.defines_datum.any():
        traits.append(tr("free network"))
    survey = adjusted.survey
    if (system := system_of(survey)) != HeightSystem.NONE:
        corrected = tr("Height system"), system_name(system)
    else:
        corrected = (
            tr("Corrections"),
            tr("for the staff only") if survey.correction_mm.any() else tr("none added"),
        )
    return [corrected, (tr("Method"), ", ".join(traits))]


def _key_figures(
    adjusted: Adjusted, closures: Sequence[Closure], achieved: Achieved
) -> list[tuple[str, str]]:
    adjustment, network = adjusted.adjustment, adjusted.survey.network
    used, sd_mm = np.flatnonzero(~network.excluded), adjustment.sd_free_heights_mm
    uncertain, unchecked = (
        int(np.sum(adjusted.judgement.h_check == word)) for word in ("uncertain", "unchecked")
    )
    test = GlobalTest.NOT_APPLICABLE if adjusted.is_mra else adjustment.global_test
    outcomes = {
        GlobalTest.PASSED: tr("yes"),
        GlobalTest.FAILED_HIGH: tr("no, worse"),
        GlobalTest.FAILED_LOW: tr("no, better"),
        GlobalTest.NOT_APPLICABLE: tr("not tested"),
    }
    length_km = one_way_km(network, used)
    return [
        (
            tr("Benchmarks"),
            tr("{count:,}, of which {held:,} control").format(
                count=int(adjustment.observed.sum()), held=int(np.sum(is_held(network) & adjustment.observed))
            ),
        ),
        (tr("Precision of one run"), achieved_text(achieved)),
        (
            tr("Observations"),
            tr("{count:,} in use, {excluded:,} excluded").format(
                count=len(used), excluded=int(network.excluded.sum())
            ),
        ),
        (tr("As precise as expected (global test)"), outcomes[test]),
        (tr("Length, one way"), f"{number(length_km, 2)} km" if np.isfinite(length_km) else "–"),
        (
            tr("Largest σ of a height"),
            f"{number(np.nanmax(sd_mm), 2)} mm" if np.isfinite(sd_mm).any() else "–",
        ),
        (tr("Repeated sections"), closing.tally([c for c in closures if c.kind == "runs"])),
        (tr("Largest residual"), f"{number(adjustment.max_residual_mm, 2)} mm"),
        (tr("Loops and traverses"), closing.tally([c for c in closures if c.kind != "runs"])),
        (tr("Heights uncertain / unchecked"), f"{figure(uncertain, ',')} / {figure(unchecked, ',')}"),
    ]


def height_tables(
    adjusted: Adjusted,
    failed: Sequence[Closure],
    progress: Progress,
    remarks: Mapping[str, Bools] | None = None,
) -> list[ReportTable | Chapter]:
    survey, adjustment, examination = adjusted.survey, adjusted.adjustment, adjusted.judgement.examination
    on_failed = among(len(survey.network.ids), [closure.benchmarks for closure in failed])
    doubts = {tr("on a failed closure"): on_failed, **(remarks or {})}
    control = heights.control_table(
        survey, adjustment, [*examination.in_use, *examination.set_aside], progress
    )
    none = tr("There is none. The heights are relative, with a mean of 0 in each part of the network.")
    return [
        heights.heights_table(survey, adjustment, adjusted.judgement.h_check, doubts),
        control if control.rows else Chapter(control.title, [none]),
    ]


def _tested(adjusted: Adjusted) -> Floats:
    values = standardised(adjusted.adjustment)
    return np.full(len(values), np.nan) if adjusted.is_mra else values


def _at_fault(adjusted: Adjusted) -> tuple[Bools, Bools]:
    """The lines in use that hold a blunder, and those that could equally hold one."""
    excluded = adjusted.survey.network.excluded
    matter = [blunder for blunder, found in adjusted.judgement.blunders.items() if found.grade > Grade.NOTE]
    blunder = among(len(excluded), [found.rejected for found in matter]) & ~excluded
    suspect = among(len(excluded), [found.suspects for found in matter])
    return blunder, suspect & ~blunder & ~excluded


def observations_chapter(adjusted: Adjusted) -> Chapter:
    survey, adjustment = adjusted.survey, adjusted.adjustment
    values, limit = _tested(adjusted), residual_limit(adjustment)
    results = [
        observations.differences(survey, tr("Adjusted ({unit})"), adjustment.adjusted_dh_m),
        Column.of_numbers(tr("Residual (mm)"), adjustment.residuals_mm, 2, "+"),
    ]
    sentences = [tr("The observed difference, plus any correction and the residual, is the adjusted one.")]
    if adjusted.is_mra:
        sentences.append(tr("Under MRA weights, the residuals are not tested."))
    elif np.isfinite(values).any():
        results.append(Column.of_numbers(tr("Test value"), values, 2, "+"))
        text = tr("The test value is the residual in units of its σ, and is too large beyond ±{limit:.2f}.")
        sentences.append(text.format(limit=limit))
        if adjustment.norm == Norm.L2:
            results.append(Column.of_numbers("r", adjustment.redundancy, 2))
            results.append(Column.of_numbers(tr("MDB (mm)"), adjustment.mdb_mm, 1))
            sentences.append(
                tr(
                    "r is the share of a line's error that shows in its residual, "
                    "and MDB the smallest blunder that the test would probably find."
                )
            )
    blunder, suspect = _at_fault(adjusted)
    grave = {
        tr("excluded"): survey.network.excluded,
        tr("blunder"): blunder,
        tr("suspect"): suspect,
        tr("too large"): (np.abs(values) > limit) & ~blunder & ~suspect,
    }
    size = adjustment.residuals_mm if adjusted.is_mra else values
    slight = {tr("unchecked"): adjustment.unchecked}
    return Chapter(
        tr("Observations"),
        [
            observations.observations_table(survey, results, grave, slight, size, " ".join(sentences)),
            observations.exclusions_table(
                survey, adjustment.residuals_mm, adjusted.judgement.examination.set_aside
            ),
            *observations.field_tables(survey),
        ],
    )


def network_map(adjusted: Adjusted, failed: Sequence[Closure] = ()) -> NetworkMap:
    """A blunder in use swells the residuals all round it, so those would only hide where it is."""
    survey, adjustment, examination = adjusted.survey, adjusted.adjustment, adjusted.judgement.examination
    network, (blunder, suspect) = survey.network, _at_fault(adjusted)
    large = (np.abs(_tested(adjusted)) > residual_limit(adjustment)) & (not blunder.any())
    blunders = [*examination.in_use, *examination.set_aside]
    set_aside = among(len(large), [blunder.rejected for blunder in examination.set_aside])
    classes = [
        PlottedLines(tr("Blunder"), blunder, VERMILLION, 3.6),
        PlottedLines(tr("Blunder, excluded"), set_aside & network.excluded, VERMILLION, 2.6, ":"),
        PlottedLines(tr("Suspect"), suspect, ORANGE, 2.8),
        PlottedLines(tr("In a failed closure"), lines_in(network, failed), VERMILLION, 1.6),
        PlottedLines(tr("Residual too large"), large, ORANGE, 2.6, "--"),
        PlottedLines(tr("Excluded"), network.excluded, GREY, 1.6, "--"),
        PlottedLines(tr("Unchecked"), adjustment.unchecked, PURPLE, 1.6, ":"),
        PlottedLines(
            tr("Other lines in use") if blunders or failed else tr("In use"), ~network.excluded, BLUE, 1.2
        ),
    ]
    bad = among(len(network.ids), [blunder.rejected_control for blunder in blunders])
    points = [
        PointClass(tr("Control that disagrees"), bad, "^", VERMILLION, 11),
        uncertain_points(adjusted.judgement.uncertain & ~bad),
    ]
    return NetworkMap(survey, classes, points, adjusted.verdict.gravest_first)


def residual_plots(adjusted: Adjusted, mra_mm: float = np.nan) -> list[Plot]:
    adjustment = adjusted.adjustment
    network, limit, values = adjustment.network, residual_limit(adjustment), _tested(adjusted)
    root = np.sqrt(adjustment.redundancy) if adjustment.norm == Norm.L2 else 1.0
    limit_mm = limit * residual_scale(adjustment) * network.total_sigma_mm * root
    if adjusted.is_mra:
        limit_mm = np.full(len(values), mra_mm)
    residuals_mm = np.where(network.excluded | adjustment.unchecked, np.nan, adjustment.residuals_mm)
    return [
        *plots.histogram(values, limit),
        *residuals_by_length(adjusted.survey, residuals_mm, limit_mm, np.abs(values) > limit),
    ]


def residuals_by_length(survey: Survey, residuals_mm: Floats, limit_mm: Floats, large: Bools) -> list[Plot]:
    network = survey.network
    has_lengths = np.isfinite(network.length_km).mean() > 0.5
    length, name = (
        (network.length_km, tr("Length (km)")) if has_lengths else (network.sigma_mm, tr("A priori σ (mm)"))
    )
    labels = name, tr("Absolute residual (mm)"), tr("Each line's residual, and its limit.")
    return plots.against_length(length, residuals_mm, limit_mm, large, labels)
