"""Detect outliers: run a method, then work out what its verdict does and does not tell."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..arrays import Bools, Floats, Ints, ratio
from ..equations import Equations
from ..network import Network
from ..precision.scales import Scales
from ..progress import Progress, silent, stage
from ..statistics import normal_limit, tau_limit
from ..thresholds import ALPHA, VAST_DOF
from .blunders import Blunder, CriticalValues, Explanation, explain
from .calibration import Calibration, calibrate, vl1_false_alarms
from .causes.context import TableContext
from .consequence import shifts_mm
from .control import releasing, with_ties
from .examination import overlooked
from .hypotheses import Hypotheses
from .methods import Criteria, Method, network_alpha, reject
from .scale import Sigma0Estimate, robust_scale
from .two_scales import two_scales
from .variance_factor import least_scale, refutation

# On a vast network, a scale this near 1 shows that the given σ is right.
_FITS = 0.1


@dataclass(frozen=True, eq=False)
class Detection:
    """What :func:`detect_outliers` returns. Arrays follow the network's order."""

    network: Network
    method: Method
    # One item a line. Excluded lines are neither outliers nor suspects, and have 0 routes.
    outlier: Bools
    suspect: Bools
    series: Ints  # 0 when in series with no other section
    routes: Ints
    unchecked: Bools  # on no loop, and not repeated either
    statistic: Floats
    blunder_mm: Floats
    standardised: Floats  # Baarda's w, signed, once the outliers are out
    misfit_mm: Floats  # the residuals once the outliers are out
    # One item a benchmark.
    uncertain: Bools  # its height depends on which suspect is at fault, or it is doubted control
    released: Bools
    findings: tuple[Blunder, ...]
    overlooked: tuple[Blunder, ...]  # bad control and clear blunders that a published method leaves in use
    dof: int
    alpha: float
    limit: float  # of the statistic
    scale: float  # by which every σ was multiplied
    estimated_scale: float  # robust, relative to the given σ
    estimated_dof: int
    scales: Scales | None  # robust too, if the runs and the loops differ significantly
    tests: int
    expected_false_alarms: float
    calibration: Calibration | None
    loop_test: tuple[float, float] | None  # T and its limit

    @property
    def refutation(self) -> Sigma0Estimate | None:
        """The scale by which the data plainly contradict the σ given."""
        estimate = Sigma0Estimate(self.estimated_scale, self.estimated_dof)
        return refutation(estimate, self.scales) if self.network.sigma_known else None

    @property
    def worst_scale(self) -> float:
        return self.scales.worst if self.scales else self.estimated_scale

    @property
    def sigma_contradicted(self) -> bool:
        return self.refutation is not None

    @property
    def cutoff_mm(self) -> float | None:
        return self.limit if self.method == Method.VL1 and np.isfinite(self.limit) else None

    @property
    def cleaned(self) -> Network:
        """The network without the outliers, and with the bad control released."""
        return releasing(self.network.without(self.outlier), self.released)

    @property
    def cause(self) -> np.ndarray:
        """For each line, the kind of mistake found in it, or ""."""
        causes = np.full(len(self.outlier), "", dtype=object)
        for blunder in (*self.overlooked, *self.findings):
            causes[blunder.diagnosis.lines if blunder.diagnosis else blunder.rejected] = blunder.cause
        return causes

    @property
    def offset_mm(self) -> Floats:
        """For bad control, its given height less the levelled one. NaN for other benchmarks."""
        offsets = np.full(len(self.released), np.nan)
        for blunder in (*self.overlooked, *self.findings):
            offsets[blunder.rejected_control] = blunder.blunder_mm
        return offsets

    @property
    def bad_control(self) -> Bools:
        return np.isfinite(self.offset_mm)


def detect_outliers(
    network: Network,
    method: Method = Method.SUBSET,
    *,
    alpha: float = ALPHA,
    cutoff_mm: float | None = None,
    scenarios: int | None = None,
    seed: int = 0,
    clues: TableContext | None = None,
    progress: Progress = silent,
) -> Detection:
    """Find the lines with blunders. Leaving out the outliers never disconnects the network.

    Parameters
    ----------
    method : best subset also tests the control, and rejects the line that a named mistake points to.
    alpha : the significance of each test. With the network's σ unknown, its scale is estimated robustly.
    cutoff_mm, scenarios, seed : VL1's cut-off; or else the simulation that calibrates it.
    clues : the positions and units of the user's tables, which help to name a cause.

    Returns
    -------
    The outliers, the lines that cannot be told from them, and each blunder's size and cause.

    References
    ----------
    Baarda (1968); Pope (1976); Krarup, Juhl & Kubik (1980); Gao, Krakiwsky & Czompo (1992); and for VL1,
    Suraci & Oliveira.
    """
    method = Method(method)
    criteria = Criteria(alpha, cutoff_mm=cutoff_mm)
    clues = clues or TableContext()
    is_own = method == Method.SUBSET
    plain, tied_network = Equations(network), with_ties(network)
    untouched = tied = plain if tied_network is network else Equations(tied_network)
    apart = two_scales(tied, stage(progress, 0, 0))
    if apart and not network.sigma_known:
        # An unknown σ gets two scales where the data show two.
        plain, tied = (apart.apply(plain),) * 2 if tied is plain else map(apart.apply, (plain, tied))
    searched = tied if is_own else plain
    graph, misclosure, lines = searched.graph, searched.misclosure_mm, len(plain.lines)
    hypotheses = Hypotheses(searched.covariance, stage(progress, 0, 0.05), lines if is_own else None)
    criteria = replace(criteria, least_scale=least_scale(network))
    estimate_scale = partial(robust_scale, hypotheses, misclosure, min(alpha, ALPHA), criteria.least_scale)
    estimate = None
    if not network.sigma_known and graph.dof:
        estimate = estimate_scale(stage(progress, 0.05, 0.15))
        criteria = replace(criteria, scale=estimate.factor)
    calibration, scaled = None, searched.covariance.scaled(criteria.scale)
    if method == Method.VL1 and cutoff_mm is None and graph.dof:
        calibration = calibrate(scaled, scenarios, seed, stage(progress, 0.15, 0.7))
        criteria = replace(criteria, cutoff_mm=calibration.cutoff_mm)

    rejection = reject(
        method, hypotheses, misclosure, criteria, stage(progress, 0.7 if calibration else 0.15, 0.8)
    )
    rejected, statistic = (
        _on_edges(values, searched, tied) for values in (rejection.edges, rejection.statistic)
    )
    if rejected[:lines].all():
        # Closed runs need no line to hang together, but the next step needs one.
        rejected[np.abs(misclosure[:lines]).argmin()] = False
    limit, finishing = normal_limit(alpha), stage(progress, 1, 1)
    clear = normal_limit(network_alpha(hypotheses.distinct))
    limits = CriticalValues(limit * criteria.scale, clear * criteria.scale, criteria.scale)
    explanation = explain(
        tied, rejected, rejected & is_own, limits, clues, stage(progress, 0.8, 1), solved=hypotheses
    )
    after = explanation.after
    if estimate is None:
        # On a large network, lines that fit the σ given once the outliers are out need no second search.
        fits = after.dof > VAST_DOF and abs(after.scale - 1) < _FITS
        estimate = Sigma0Estimate(after.scale, after.dof) if fits else estimate_scale(finishing)
    divisor, false_alarms = criteria.scale, alpha * hypotheses.distinct
    if method == Method.TAU:
        limit, divisor = tau_limit(alpha, graph.dof), after.scale
    elif method == Method.VL1:
        limit = criteria.cutoff_mm or np.inf
        false_alarms = vl1_false_alarms(scaled, limit, seed, finishing) if graph.dof else 0.0
    w, largest_w = after.standardised()
    statistic = np.where(
        np.isnan(statistic), ratio(largest_w, np.array(divisor), np.array(divisor > 0)), statistic
    )

    findings, blunder_mm = explanation.blunders(is_own), explanation.blunder_mm(is_own)
    suspect, released = np.isfinite(blunder_mm), np.zeros(len(network.ids), dtype=bool)
    released[tied.weighted] = after.rejected[lines:]
    missed = (
        ()
        if is_own
        else overlooked(network, untouched, apart, hypotheses, explanation, released, clues, finishing)
    )
    uncertain = released | (shifts_mm(explanation, is_own) > 0)
    for blunder in missed:
        uncertain[blunder.control] = True
    progress(1.0)
    per_line, series, of_edge = plain.per_line, plain.graph.series, plain.graph.sections.of_edge
    unchecked = per_line(plain.graph.bridges, False)
    return Detection(
        network=network,
        method=method,
        outlier=per_line(after.rejected, False),
        suspect=per_line(suspect, False),
        series=per_line(_numbered(np.where(series.routes == 2, series.label, -1)[of_edge]), 0),
        routes=per_line(series.routes[of_edge], 0),
        unchecked=unchecked,
        statistic=np.where(unchecked, np.nan, per_line(_shared(statistic, explanation, is_own))),
        blunder_mm=per_line(blunder_mm),
        standardised=per_line(w / criteria.scale),
        misfit_mm=per_line(after.residuals),
        uncertain=uncertain,
        released=released,
        findings=findings,
        overlooked=missed,
        dof=graph.dof,
        alpha=alpha,
        limit=limit,
        scale=criteria.scale,
        estimated_scale=estimate.factor,
        estimated_dof=estimate.dof,
        scales=apart.scales if apart else None,
        tests=hypotheses.distinct,
        expected_false_alarms=false_alarms,
        calibration=calibration,
        loop_test=rejection.loop_test,
    )


def _on_edges(values: np.ndarray, source: Equations, target: Equations) -> np.ndarray:
    """Edge values, for equations of the same lines that have more ties."""
    lines = len(source.lines)
    moved = np.full(target.graph.edges, False if values.dtype == bool else np.nan)
    moved[:lines], moved[lines + np.searchsorted(target.weighted, source.weighted)] = np.split(
        values, [lines]
    )
    return moved


def _shared(statistic: Floats, explanation: Explanation, narrowed: bool) -> Floats:
    """A suspect in series has the rejected line's statistic; a cleared one, what the cause leaves of it."""
    shared = statistic.copy()
    for attribution in explanation.attributions[::-1]:
        alternatives = attribution.inseparable.alternatives
        cause = attribution.cause
        suspects = set(attribution.suspects)
        left = abs(cause.misfit_mm) / cause.sd_mm if cause else np.nan
        for number, alternative in enumerate(alternatives[1:], 1):
            if number in suspects or not narrowed:
                shared[alternative.edges] = (
                    statistic[alternatives[0].edges[0]]
                    if alternative.in_series
                    else shared[alternative.edges]
                )
            elif alternative.is_bridge:
                shared[alternative.edges] = left
    return shared


def _numbered(label: Ints) -> Ints:
    """Labels renumbered 1, 2, … in order of first appearance; −1 becomes 0."""
    _, first, which = np.unique(np.append(-1, label), return_index=True, return_inverse=True)
    return np.argsort(np.argsort(first))[which[1:]]
