"""Corrects a survey for the staff and for gravity: how much that helped, and what it had to assume."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..findings import Finding, Notebook, Phrase, Verdict
from ..solver import Closure, closures
from ..solver.arrays import Floats
from ..solver.heights import gravity
from ..solver.heights.corrections import Corrections, correct_lines
from ..solver.heights.systems import HeightSystem
from ..solver.progress import Progress, stage
from ..survey import conditions
from ..survey.survey import Survey
from ..translation import tr
from ..wording import figure, number
from .height_system import SYSTEM_WORDS, system_name, system_of
from .inputs import input_findings

# Random errors can hide a small gain, but they seldom turn it into a loss this large.
_MUCH_WORSE, _CHANCE_MM_PER_ROOT_KM = 1.5, 1.5
# A latitude may be rounded to a tenth of a degree, which is 11 km.
_KM_PER_DEGREE, _ROUNDED_KM = 111.0, 12.0


def correction_type(corrections: Corrections) -> str:
    return SYSTEM_WORDS.get(corrections.system, "staff" if _has_staff(corrections) else "none")


def _has_staff(corrections: Corrections) -> bool:
    return bool(np.nan_to_num(corrections.staff_mm).any())


@dataclass(frozen=True)
class Closing:
    """The loops, or the traverses, before and after the corrections."""

    closures: Sequence[Closure]
    before_mm: Floats
    after_mm: Floats

    @property
    def is_worse(self) -> bool:
        root_km = _rms(np.sqrt(np.fmax([closure.length_km for closure in self.closures], 1.0)))
        return _rms(self.after_mm) > _MUCH_WORSE * _rms(self.before_mm) + _CHANCE_MM_PER_ROOT_KM * root_km

    def finding(self, key: str) -> Finding:
        before, after = (
            Phrase.of("correction.spread", rms=number(_rms(values), 2), worst=number(np.abs(values).max(), 2))
            if len(values) > 1
            else f"{number(abs(values[0]), 2)} mm"
            for values in (self.before_mm, self.after_mm)
        )
        return Finding.of(key, count=len(self.closures), before=before, after=after)


@dataclass(frozen=True, eq=False)
class Corrected:
    survey: Survey
    corrections: Corrections
    closings: tuple[Closing, Closing]  # of the loops, and of the traverses
    verdict: Verdict


def correct_survey(
    survey: Survey,
    system: HeightSystem,
    *,
    staff_scale_ppm: float,
    expansion_ppm: float,
    calibrated_at_c: float,
    drawn_latitudes: Callable[[], Floats],
    log: Notebook,
    progress: Progress,
) -> Corrected:
    conditions.check_observed(survey)
    corrections = correct_lines(
        survey.network,
        system,
        gravity_mgal=conditions.gravity_mgal(survey, system, log),
        latitude_deg=conditions.latitudes_deg(survey, system, drawn_latitudes, log),
        staff_scale_ppm=conditions.staff_scale_ppm(staff_scale_ppm, log),
        expansion_ppm=expansion_ppm,
        calibrated_at_c=calibrated_at_c,
        temperature_c=conditions.temperatures_c(survey, bool(expansion_ppm), log),
        progress=stage(progress, 0, 0.4),
    )
    closings = _closings(corrections, stage(progress, 0.4, 1))
    verdict = _verdict(survey, corrections, *closings).adding([*log.findings, *input_findings(survey)])
    return Corrected(survey, corrections, closings, verdict)


def _rms(values: Floats) -> float:
    return float(np.sqrt(np.mean(values**2))) if len(values) else 0.0


def _closings(corrections: Corrections, progress: Progress) -> tuple[Closing, Closing]:
    """Of the loops, and of the traverses. Both go by the lengths alone, so they are the same each time."""
    before = closures(corrections.observed, progress=stage(progress, 0, 0.5))
    after = closures(corrections.network, progress=stage(progress, 0.5, 1))

    def of(kind: str) -> Closing:
        old, new = ([closure for closure in found if closure.kind == kind] for found in (before, after))
        return Closing(new, *(np.array([closure.misclosure_mm for closure in some]) for some in (old, new)))

    return of("loop"), of("traverse")


def _verdict(survey: Survey, corrections: Corrections, loops: Closing, traverses: Closing) -> Verdict:
    used = ~corrections.observed.excluded
    if corrections.system != HeightSystem.NONE:
        if_ready = Phrase.of("ready.corrected", system=system_name(corrections.system))
    else:
        if_ready = Phrase("ready.staff" if _has_staff(corrections) else "ready.uncorrected")
    statistics = [
        (tr("Height system"), system_name(corrections.system)),
        (tr("Lines corrected"), figure(int(used.sum()), ",")),
        (tr("Largest staff correction (mm)"), number(np.abs(corrections.staff_mm[used]).max(), 2)),
        (tr("Largest gravity correction (mm)"), number(np.abs(corrections.gravity_mm[used]).max(), 2)),
    ]
    findings = [
        *_closing(loops, traverses),
        *_replaced(survey, corrections),
        *_suspicious(survey, corrections),
    ]
    if correction_type(corrections) == "none":
        findings.append(Finding.of("correction.none"))
    return Verdict(findings, if_ready, statistics)


def _closing(loops: Closing, traverses: Closing) -> list[Finding]:
    findings = [loops.finding("correction.loops") if loops.closures else Finding.of("correction.no_loop")]
    if traverses.closures:
        findings.append(traverses.finding("correction.traverses"))
    if loops.is_worse or traverses.is_worse:
        findings.append(
            Finding.of("correction.loops_worse" if loops.is_worse else "correction.control_worse")
        )
    return findings


def _replaced(survey: Survey, corrections: Corrections) -> list[Finding]:
    if not set(survey.earlier.corr_type) - {"", "none"}:
        return []
    findings = [Finding.of("correction.replaced")]
    staff, earlier = survey.line_field("staff_mm"), system_of(survey)
    if staff and np.nan_to_num(staff.numbers()).any() and not _has_staff(corrections):
        findings.append(Finding.of("correction.staff_gone"))
    if earlier != HeightSystem.NONE == corrections.system:
        findings.append(Finding.of("correction.system_gone", system=system_name(earlier)))
    return findings


def _suspicious(survey: Survey, corrections: Corrections) -> list[Finding]:
    """A mistyped value shifts a height, and on a spur no loop shows it. Its neighbours do."""
    network, used = corrections.observed, ~corrections.observed.excluded
    values = corrections.gravity_mgal, corrections.approximate_m, corrections.latitude_deg
    change_mgal, climb_m, north_deg = (own[network.end] - own[network.start] for own in values)
    benchmarks = {
        "gravity.interpolated": corrections.gravity_interpolated,
        "latitude.interpolated": corrections.latitude_interpolated,
        "gravity.anomaly": np.abs(gravity.anomaly_mgal(*values)) > gravity.LARGEST_ANOMALY_MGAL,
    }
    lines = {
        "blunder.gross": corrections.blundered,
        "gravity.jump": used & gravity.is_jump(change_mgal, network.length_km, climb_m),
        "latitude.jump": used & (_KM_PER_DEGREE * np.abs(north_deg) > 2 * network.length_km + _ROUNDED_KM),
    }
    return [
        Finding.of(key, at(np.flatnonzero(flags)))
        for cases, at in ((benchmarks, survey.at_benchmarks), (lines, survey.at_lines))
        for key, flags in cases.items()
        if flags.any()
    ]
