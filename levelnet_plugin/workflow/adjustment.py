"""Adjusts a survey, under any norm or with MRA weights, and has it judged."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..findings import Finding, Grade, Phrase, Verdict
from ..solver import (
    Adjustment,
    GlobalTest,
    MraWeights,
    Network,
    Norm,
    NormWeights,
    Precision,
    Solution,
    adjust,
    mra_weights,
)
from ..solver.arrays import Floats
from ..solver.network import Role
from ..solver.outliers.control import fixed_offsets_mm, is_held
from ..solver.progress import Progress, stage
from ..solver.statistics import NOISE_MM, normal_limit, tau_limit, variance_factor_range
from ..solver.thresholds import ALPHA
from ..survey.survey import Survey
from ..translation import tr
from ..wording import figure, number
from . import agreement
from .height_system import applied_corrections
from .judge import Judgement, judge
from .specification import NO_LIMITS, Specification


@dataclass(frozen=True)
class Settings:
    """The arguments of ``solver.adjust``."""

    norm: Norm = Norm.L2
    weights: NormWeights = NormWeights.INVERSE_VARIANCE
    solution: Solution = Solution.NEAREST
    precision: Precision = Precision.A_POSTERIORI
    simulations: int | None = None
    seed: int = 0


@dataclass(frozen=True, eq=False)
class Adjusted:
    """An adjustment, and how far it can be trusted."""

    adjustment: Adjustment
    judgement: Judgement
    verdict: Verdict
    is_mra: bool  # no test can be applied to its residuals

    @property
    def survey(self) -> Survey:
        return self.judgement.survey

    @cached_property
    def achieved(self) -> agreement.Achieved:
        return agreement.Achieved.of(self.survey, self.adjustment, self.is_mra)


def adjust_survey(
    survey: Survey,
    specification: Specification,
    settings: Settings,
    *,
    list_closures: bool = False,
    progress: Progress,
) -> Adjusted:
    adjustment = adjust(survey.network, **vars(settings), progress=stage(progress, 0, 0.5))
    return assess(survey, adjustment, specification, settings, list_closures, stage(progress, 0.5, 1))


def weigh_by_mra(
    survey: Survey, tolerance_mm: float, max_iterations: int, progress: Progress
) -> tuple[MraWeights, Adjusted]:
    result = mra_weights(
        survey.network,
        tolerance_mm=tolerance_mm,
        max_iterations=max_iterations,
        progress=stage(progress, 0, 0.8),
    )
    adjusted = assess(survey, result.adjustment, NO_LIMITS, Settings(), False, stage(progress, 0.8, 1))
    raised = int(np.sum(result.weights > result.mra_mm**-2.0 * (1 + 1e-12)))
    found = [Finding.of("mra", count=raised, usual=result.usual.max_residual_mm)]
    if adjusted.judgement.holds_blunder:
        found.append(Finding.of("mra.outliers"))
    verdict = replace(
        adjusted.verdict.adding(found),
        if_ready=Phrase.of("ready.mra", mra=result.mra_mm),
        statistics=[
            (tr("Least possible maximum residual (MRA)"), f"{figure(result.mra_mm, '.3f')} mm"),
            (tr("Iterations"), str(result.iterations)),
            (tr("Degrees of freedom"), str(result.usual.dof)),
            (tr("Variance factor, usual weights"), figure(result.usual.variance_factor, ".4g")),
            (tr("Variance factor, MRA weights"), figure(result.adjustment.variance_factor, ".4g")),
        ],
    )
    return result, replace(adjusted, verdict=verdict)


def assess(
    survey: Survey,
    adjustment: Adjustment,
    specification: Specification,
    settings: Settings,
    list_closures: bool,
    progress: Progress,
) -> Adjusted:
    is_mra = survey.sigma_is_mra or adjustment.network is not survey.network

    def heights(changed: Network) -> Floats:
        network = replace(adjustment.network, excluded=changed.excluded, roles=changed.roles)
        return adjust(
            network, **{**vars(settings), "simulations": 0}, progress=stage(progress, 1, 1)
        ).heights_m

    own_heights = heights if is_mra or adjustment.norm != Norm.L2 else None
    judgement = judge(
        survey, specification, list_closures=list_closures, heights=own_heights, progress=progress
    )
    found = [Finding.of("precision.mra")] if is_mra else _precision(judgement, adjustment)
    if adjustment.norm != Norm.L2 and not adjustment.simulations:
        found.append(Finding.of("precision.not_simulated"))
    if adjustment.dof and (unchecked := int(np.sum(judgement.h_check == "unchecked"))):
        found.append(Finding.of("unchecked.heights", count=unchecked))
    has_passed = adjustment.global_test == GlobalTest.PASSED and not is_mra
    verdict = judgement.verdict(
        Phrase("ready.adjusted" if has_passed else "ready.untested"),
        _statistics(survey, adjustment, is_mra),
        [*found, *applied_corrections(survey)],
    )
    if not adjustment.a_posteriori:
        # Whatever the tolerance allows, the σ that are printed are then too small.
        verdict = verdict.regraded("global_test", Grade.DOUBT)
    return Adjusted(adjustment, judgement, verdict, is_mra)


def _precision(judgement: Judgement, adjustment: Adjustment) -> list[Finding]:
    survey, found = judgement.survey, list[Finding]()
    # A blunder swells the residuals all round it, so they would only hide where it is.
    if not adjustment.dof or judgement.holds_blunder:
        return found
    if not judgement.examination.in_use:
        found += agreement.optimism(survey, adjustment)
    found.append(
        Finding.of("precision", precision=survey.precision(float(np.sqrt(adjustment.variance_factor))))
    )
    sizes, limit = np.nan_to_num(np.abs(standardised(adjustment))), residual_limit(adjustment)
    if len(large := np.flatnonzero(sizes > limit)) and not judgement.examination.in_use:
        places = survey.at_lines(large[np.argsort(-sizes[large], kind="stable")])
        residual_mm, chance = adjustment.residuals_mm[sizes.argmax()], ALPHA * np.count_nonzero(sizes)
        residual = number(residual_mm, 1, "+")
        found.append(
            Finding.of("residual", places, limit=limit, chance=chance, line=places[0], residual=residual)
        )
    return found


def control_misfits_mm(survey: Survey, adjustment: Adjustment, progress: Progress) -> Floats:
    """Given less levelled heights. A fixed benchmark's is what it would get if it alone were let go."""
    network = adjustment.network
    is_fixed, offsets_mm = network.roles == Role.FIXED, np.full(len(network.ids), np.nan)
    if is_held(network).sum() > 1 and is_fixed.any():
        usual = replace(survey.a_priori_network, roles=network.roles, excluded=network.excluded)
        offsets_mm = fixed_offsets_mm(usual, progress)[0]
    return np.where(is_fixed, offsets_mm, 1000 * (survey.given_m - adjustment.heights_m))


def residual_limit(adjustment: Adjustment, alpha: float = ALPHA) -> float:
    """The largest standardised residual that chance explains. With σ estimated, w is Pope's τ."""
    if adjustment.network.sigma_known or adjustment.norm != Norm.L2 or adjustment.dof < 2:
        return normal_limit(alpha)
    return tau_limit(alpha, adjustment.dof)


def residual_scale(adjustment: Adjustment) -> float:
    """By how much the given σ are multiplied when residuals are judged."""
    known = adjustment.network.sigma_known or not adjustment.variance_factor > NOISE_MM**2
    return 1.0 if known else float(np.sqrt(adjustment.variance_factor))


def standardised(adjustment: Adjustment) -> Floats:
    """w for least squares. The other norms have none, so their residuals are taken in units of σ."""
    if adjustment.norm == Norm.L2:
        return adjustment.w_test
    checked = ~adjustment.network.excluded & ~adjustment.unchecked
    sigma_mm = adjustment.network.total_sigma_mm * residual_scale(adjustment)
    return np.where(checked, adjustment.residuals_mm / sigma_mm, np.nan)


def _statistics(survey: Survey, adjustment: Adjustment, is_mra: bool) -> list[tuple[str, str]]:
    test = GlobalTest.NOT_APPLICABLE if is_mra else adjustment.global_test
    outcome = {
        GlobalTest.PASSED: tr("passed"),
        GlobalTest.FAILED_HIGH: tr("failed high"),
        GlobalTest.FAILED_LOW: tr("failed low"),
        GlobalTest.NOT_APPLICABLE: tr("not applicable"),
    }[test]
    if test != GlobalTest.NOT_APPLICABLE:
        low, high = variance_factor_range(adjustment.dof)
        outcome = tr("{outcome} (the variance factor may lie from {low:.3g} to {high:.3g})").format(
            outcome=outcome, low=low, high=high
        )
    objective = {Norm.L2: "Σ p·v²", Norm.L1: "Σ q·|v|", Norm.LINF: "max q·|v|"}[adjustment.norm]
    sd_mm = adjustment.sd_free_heights_mm
    rows = [
        (tr("Lines in use"), str(int(np.sum(~adjustment.network.excluded)))),
        (tr("Benchmarks observed"), str(int(adjustment.observed.sum()))),
        (tr("Degrees of freedom"), str(adjustment.dof)),
        (
            tr("Variance factor of least squares"),
            figure(adjustment.variance_factor, ".6g") if adjustment.dof else "–",
        ),
        (tr("Global test (χ², two-tailed, 5 %)"), outcome),
        *agreement.side_by_side(survey, None if is_mra else adjustment.scales),
        (tr("Objective, {formula}").format(formula=objective), figure(adjustment.objective, ".7g")),
        (tr("Largest residual"), f"{number(adjustment.max_residual_mm, 2)} mm"),
    ]
    if np.isfinite(sd_mm).any():
        basis = tr("a posteriori") if adjustment.a_posteriori else tr("a priori")
        if adjustment.simulations:
            basis += ", " + tr("from {count:,} simulations, good to {error:.1f} %").format(
                count=adjustment.simulations, error=100 / np.sqrt(2 * adjustment.simulations)
            )
        rows.append((tr("Largest σ of a height"), f"{number(np.nanmax(sd_mm), 2)} mm ({basis})"))
    return rows
