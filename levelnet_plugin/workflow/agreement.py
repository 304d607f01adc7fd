"""How well the lines agree: against the σ given, against any leveling, and the loops against the runs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..findings import Finding, Grade, Phrase
from ..solver import Adjustment, GlobalTest, Network
from ..solver import thresholds as limits
from ..solver.equations import Equations
from ..solver.network import usable_sigma
from ..solver.outliers.examination import Examination, examine
from ..solver.outliers.scale import Sigma0Estimate
from ..solver.precision.scales import Scales, runs_and_loops
from ..solver.progress import Progress, silent
from ..solver.statistics import global_test
from ..survey.survey import Survey
from ..translation import tr
from ..wording import figure, plural


def with_sigma_given(survey: Survey, examination: Examination, grade: Grade) -> list[Finding]:
    """The global test, without the blunders. ``grade`` is that of a σ which proves too small."""
    if not survey.a_priori_network.sigma_known:
        return []
    found, refuting, scale = [], examination.refutation, examination.estimated_scale
    if refuting and refuting.dof >= limits.ENOUGH_DOF:
        found.append(_contradiction(survey, refuting, examination.scales, grade))
    test = global_test(scale**2, examination.dof)
    if test == GlobalTest.FAILED_HIGH:
        found.append(Finding.of("global_test", grade=grade, precision=survey.precision(scale)))
    elif test == GlobalTest.FAILED_LOW:
        found.append(Finding.of("global_test.low"))
    return found


def _contradiction(survey: Survey, refuting: Sigma0Estimate, scales: Scales | None, grade: Grade) -> Finding:
    value = refuting.factor * survey.sigma0_mm
    if survey.sigma0_unit and value < limits.LEAST_SIGMA0:
        remedy = "sigma.adjusted"
    elif not survey.sigma0_unit:
        remedy = "sigma.field"
    else:
        remedy = "sigma.two_scales" if scales else "sigma.value"
    return Finding.of(
        "sigma" if refuting.factor > 1 else "sigma.too_large",
        grade=grade if refuting.factor > 1 else None,
        precision=both(survey, scales) if scales else survey.precision(refuting.factor),
        remedy=Phrase.of(remedy, value=value),
    )


def both(survey: Survey, scales: Scales) -> Phrase:
    return Phrase.of(
        "precision.both", runs=survey.precision(scales.runs), loops=survey.precision(scales.loops)
    )


def optimism(survey: Survey, adjustment: Adjustment) -> list[Finding]:
    """Heights are as good as the loops, but the many runs decide the variance factor."""
    scales = adjustment.scales
    too_small = global_test(scales.loops**2, scales.loops_dof) == GlobalTest.FAILED_HIGH
    if (
        adjustment.dof < limits.ENOUGH_DOF
        or not scales.loops_worse
        or not (adjustment.a_posteriori or too_small)
    ):
        return []
    factor = scales.loops / (np.sqrt(adjustment.variance_factor) if adjustment.a_posteriori else 1.0)
    grade = Grade.WARNING if factor < limits.OPTIMISM else Grade.DOUBT
    return [Finding.of("optimistic", grade=grade, both=both(survey, scales), factor=factor)]


def plausibility(survey: Survey, scale: float, progress: Progress = silent) -> list[Finding]:
    """``scale`` multiplies the σ of the usual weights, once the blunders that can be located are out."""
    leveling = survey.a_priori_network.leveling()
    if leveling is None:
        return []
    if survey.a_priori_network.has_trig:
        # Trig lines would both hide poor leveling and be taken for it.
        scale = examine(leveling, progress=progress).worst_scale
    excess, shown, limit = _excess(leveling, scale)
    key = "implausible.gross" if excess > limits.GROSS_FACTOR else "implausible"
    return [Finding.of(key, shown=shown, limit=limit)] if excess > 1 else []


def _excess(network: Network, scale: float) -> tuple[float, str, str]:
    """How many times worse than any leveling the lines agree, and both figures with their unit."""
    sigma_mm, measures = network.sigma_mm[~network.excluded], []
    for sizes, worst, unit in (
        (network.length_km[~network.excluded], limits.WORST_PER_KM, tr("mm per √km")),
        (network.setups[~network.excluded], limits.WORST_PER_SETUP, tr("mm per √setup")),
    ):
        if (sizes > 0).mean() > 0.5:
            per_root = sigma_mm[sizes > 0] / np.sqrt(sizes[sizes > 0])
            value, gives_weights = scale * float(np.median(per_root)), np.ptp(per_root) < 1e-9 * per_root[0]
            measures.append(
                (not gives_weights, value / worst, f"{figure(value)} {unit}", f"{figure(worst, 'g')} {unit}")
            )
    if measures:
        return min(measures)[1:]
    value, unit = scale * float(np.median(sigma_mm)), tr("mm per line")
    excess = limits.GROSS_FACTOR * value / limits.GROSS_MM if value > limits.GROSS_MM else 0.0
    return excess, f"{figure(value)} {unit}", f"{figure(limits.GROSS_MM, 'g')} {unit}"


def side_by_side(survey: Survey, scales: Scales | None) -> list[tuple[str, str]]:
    """Rows of statistics. A network with no repeated run has only one precision, which is told elsewhere."""
    if not (scales and scales.runs_dof):
        return []

    def shown(scale: float, dof: int) -> str:
        one = tr("{precision}, with {count} degree of freedom")
        many = tr("{precision}, with {count:,} degrees of freedom")
        return plural(dof, one, many, precision=survey.precision(scale)) if dof else "–"

    return [
        (tr("Precision of one run, from the repeated runs"), shown(scales.runs, scales.runs_dof)),
        (tr("Precision of one run, from the loops"), shown(scales.loops, scales.loops_dof)),
    ]


@dataclass(frozen=True)
class Achieved:
    """The precision of a single run: by the runs, by the loops and as a whole."""

    scales: Scales
    factor: float  # from the scales to the unit
    unit: str
    is_reweighted: bool = False  # the adjustment has other weights than this unit implies

    @classmethod
    def of(cls, survey: Survey, adjustment: Adjustment, is_mra: bool) -> Achieved:
        """Per √km wherever the lengths are known, for that is how specifications of leveling state it."""
        network, per_km = survey.a_priori_network, tr("mm per √km")
        roots = np.sqrt(np.abs(network.length_km))
        if (
            survey.sigma0_unit != per_km
            and not network.has_trig
            and usable_sigma(roots[~network.excluded]).all()
        ):
            # Weighted control keeps its weight beside the lines.
            factor = float(
                np.median((network.sigma_mm / np.where(roots > 0, roots, np.nan))[~network.excluded])
            )
            return cls(runs_and_loops(Equations(network.with_sigmas(factor * roots))), factor, per_km, True)
        scales = runs_and_loops(Equations(network)) if is_mra else adjustment.scales
        if survey.sigma0_unit:
            return cls(scales, survey.sigma0_mm, survey.sigma0_unit)
        return cls(scales, 1.0, tr("times the σ given"))

    @property
    def whole(self) -> float:
        scales = self.scales
        squares = np.nansum([scales.runs**2 * scales.runs_dof, scales.loops**2 * scales.loops_dof])
        dof = scales.runs_dof + scales.loops_dof
        return self.factor * float(np.sqrt(squares / dof)) if dof else np.nan
