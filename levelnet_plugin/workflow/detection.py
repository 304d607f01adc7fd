"""Searches a survey for outliers, and has what is left judged."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..findings import Finding, Grade, Phrase, Verdict
from ..names import method_names
from ..solver import Adjustment, Detection, Method, adjust, detect_outliers
from ..solver.arrays import Bools
from ..solver.outliers.blunders import Blunder
from ..solver.outliers.calibration import Calibration
from ..solver.outliers.control import releasing
from ..solver.outliers.methods import network_alpha
from ..solver.progress import Progress, stage
from ..solver.statistics import normal_limit
from ..solver.thresholds import ENOUGH_DOF, FEW_BLUNDERS
from ..survey.survey import AnySurvey, Survey
from ..translation import tr
from ..wording import figure, number
from . import agreement
from .blunders import blunder_finding
from .judge import Judgement, examined, grade_of, in_use_finding, judge
from .stretches import Stretch, stretches, total_km

SLIGHT = "stands_out.rejected", "stands_out.rejected"
_REJECTED = "blunder.rejected", "control.rejected"


@dataclass(frozen=True, eq=False)
class Tested:
    survey: Survey
    detection: Detection
    stretches: Sequence[Stretch]
    verdict: Verdict

    def without_outliers(self, progress: Progress) -> Adjustment:
        return adjust(self.detection.cleaned, progress=progress)


def search_survey(survey: Survey, method: Method, *, progress: Progress, **options: Any) -> Tested:
    """``options`` are those of ``solver.detect_outliers``.

    The judge then sees the very network that the next step will get, so that step finds nothing new.
    """
    found = detect_outliers(
        survey.a_priori_network,
        method,
        clues=survey.table_context,
        progress=stage(progress, 0, 0.6),
        **options,
    )
    if _is_overruled(found):
        # The user is told not to adjust without these lines, so the network is judged with them.
        judgement = replace(judge(survey, progress=stage(progress, 0.6, 1)), blunders={})
        blunders = {one: blunder_finding(survey, one, _REJECTED) for one in _credited(found)}
    else:
        judgement = judge(cleaned(survey, found), progress=stage(progress, 0.6, 0.8))
        found = _with_overlooked(found, judgement.examination.in_use)
        blunders = _rejections(survey, found, judgement, stage(progress, 0.8, 1))
    again = stretches(survey.network, _credited(found))
    own = [*_scale(survey, found), *_tally(found), *_false_alarms(found)]
    if again:
        length_km = total_km(survey.network, again)
        key = "resurvey" if np.isfinite(length_km) else "resurvey.no_length"
        own.append(Finding.of(key, count=len(again), length=figure(length_km, ".2f")))
    if survey.sigma_is_mra:
        own.append(Finding.of("precision.mra"))
    if_ready = Phrase("ready.slight_outliers" if found.findings else "ready.no_outlier")
    verdict = replace(judgement, blunders=blunders).verdict(if_ready, _statistics(survey, found), own)
    return Tested(survey, found, again, verdict)


def cleaned(survey: AnySurvey, found: Detection, still_released: Bools | bool = False) -> AnySurvey:
    """As the next step would read it from the outputs."""
    if not (found.findings or survey.earlier.released.any()):
        return survey
    earlier = replace(
        survey.earlier,
        released=found.released | still_released,
        rejected_before=found.outlier,
        cause=found.cause,
    )
    network, usual = (
        releasing(own.without(found.outlier), found.released)
        for own in (survey.network, survey.a_priori_network)
    )
    return replace(survey, network=network, a_priori_network=usual, earlier=earlier)


def _with_overlooked(found: Detection, in_use: Sequence[Blunder]) -> Detection:
    """Best subset passes no line that the judge names. The published methods keep their own marks."""
    if found.method != Method.SUBSET or not in_use:
        return found
    suspect = found.suspect.copy()
    for blunder in in_use:
        suspect[blunder.suspects] = True
    return replace(found, suspect=suspect & ~found.network.excluded, overlooked=tuple(in_use))


def _rejections(
    survey: Survey, found: Detection, judgement: Judgement, progress: Progress
) -> dict[Blunder, Finding]:
    """A rejection is a doubt if the blunder would have mattered. What may still be in use is the judge's."""
    told = {
        one: in_use_finding(survey, one, grade_of(one))
        for one in found.overlooked
        if found.method != Method.SUBSET
    }
    graded = set(map(_what_is_rejected, told))
    for blunder, finding in judgement.blunders.items():
        is_open = finding.grade > Grade.NOTE or blunder in judgement.examination.in_use
        if is_open and _what_is_rejected(blunder) not in graded:
            told[blunder] = finding
            graded.add(_what_is_rejected(blunder))
    matter = that_matter(survey, found, progress)
    for blunder in sorted(found.findings, key=lambda blunder: not blunder.clear):
        if _what_is_rejected(blunder) not in graded:
            keys = _REJECTED if blunder in matter else SLIGHT
            told[blunder] = blunder_finding(survey, blunder, keys)
    return told


def that_matter(survey: Survey, found: Detection, progress: Progress) -> set[Blunder]:
    """The rejected blunders that the judge would not pass if they stayed in use."""
    before = examined(survey, progress).in_use if any(one.clear for one in found.findings) else ()
    grave = [blunder for blunder in before if grade_of(blunder) > Grade.NOTE]
    lines, control = (
        {int(at) for one in grave for at in getattr(one, name)} for name in ("suspects", "control")
    )
    return {
        blunder
        for blunder in found.findings
        if lines.intersection(blunder.suspects.tolist()) or control.intersection(blunder.control.tolist())
    }


def _what_is_rejected(blunder: Blunder) -> tuple[tuple[int, ...], ...]:
    return tuple(blunder.rejected.tolist()), tuple(blunder.rejected_control.tolist())


def _credited(found: Detection) -> list[Blunder]:
    """The blunders to act on. Under too small a σ, those that stand out at the data's own scale."""
    if not _is_overruled(found):
        return [*found.findings, *found.overlooked]
    limit = normal_limit(network_alpha(found.tests)) * found.worst_scale
    clear = [blunder for blunder in found.findings if abs(blunder.blunder_mm) > limit * blunder.sd_mm]
    return [*clear, *found.overlooked]


def _is_overruled(found: Detection) -> bool:
    """The σ given is so optimistic that what it rejects is mostly good."""
    refuting = found.refutation
    is_high = refuting is not None and refuting.dof >= ENOUGH_DOF and found.worst_scale > 1
    return is_high and len(found.findings) > FEW_BLUNDERS


def _tally(found: Detection) -> list[Finding]:
    outliers = int(found.outlier.sum())
    if _is_overruled(found):
        return [Finding.of("sigma.overruled", count=outliers)]
    counts = {
        "rejected": outliers,
        "rejected.control": int(found.released.sum()),
        "rejected.suspects": int(found.suspect.sum()) - outliers,
    }
    return [Finding.of(key, count=count) for key, count in counts.items() if count]


def _scale(survey: Survey, found: Detection) -> list[Finding]:
    if found.dof == 1 and (found.method == Method.TAU or not found.network.sigma_known):
        return [Finding.of("untested")]
    if found.network.sigma_known or not found.dof:
        return []
    shown = agreement.both(survey, found.scales) if found.scales else survey.precision(found.estimated_scale)
    findings = [Finding.of("precision.robust", precision=shown)]
    if found.scales and found.scales.loops_worse:
        findings.append(Finding.of("precision.two_scales"))
    if found.dof < ENOUGH_DOF:
        findings.append(Finding.of("precision.weak"))
    return findings


def _false_alarms(found: Detection) -> list[Finding]:
    findings = [calibration_finding(found.calibration)] if found.calibration else []
    if found.tests:
        key = "false_alarms.vl1" if found.method == Method.VL1 else "false_alarms"
        findings.append(Finding.of(key, count=found.expected_false_alarms, tests=found.tests))
    return findings


def calibration_finding(calibration: Calibration) -> Finding:
    return Finding.of(
        "calibration",
        cutoff=calibration.cutoff_mm,
        rate=calibration.success_pct,
        ci=calibration.ci95_pct,
        count=calibration.scenarios,
        low=calibration.low_mm,
        high=calibration.high_mm,
    )


def _statistics(survey: Survey, found: Detection) -> list[tuple[str, str]]:
    rows = [
        (tr("Method"), method_names()[found.method]),
        (tr("Lines in use"), str(int(np.sum(~found.network.excluded)))),
        (tr("Degrees of freedom"), str(found.dof)),
        (
            tr("Limit of the test statistic"),
            number(found.limit, 2) + (" mm" if found.method == Method.VL1 else ""),
        ),
        (tr("Outliers"), str(int(found.outlier.sum()))),
        (tr("Suspects, the outliers included"), str(int(found.suspect.sum()))),
        (tr("Control heights that disagree"), str(int(found.bad_control.sum()))),
        (
            tr("Precision without the blunders"),
            survey.precision(found.estimated_scale) if found.dof else "–",
        ),
    ]
    rows += agreement.side_by_side(survey, found.scales)
    if found.loop_test:
        rows.append(
            (
                tr("Global test of the loops (χ², one-tailed, 5 %)"),
                tr("T = {value:.6g}, limit {limit:.4g}").format(
                    value=found.loop_test[0], limit=found.loop_test[1]
                ),
            )
        )
    return rows
