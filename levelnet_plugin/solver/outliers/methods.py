"""The six outlier methods behind one call. Detection and simulation both go through it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ...translation import tr
from ..arrays import Bools, Floats
from ..errors import InputError
from ..progress import Progress, open_ended, stage
from ..statistics import normal_limit
from ..thresholds import ALPHA, NETWORK_ALPHA
from .danish import danish
from .hypotheses import Hypotheses, keep_connected
from .l1_loops import loop_test
from .snooping import MOST_REMOVALS, constant_limit, pope_limit, snoop
from .subset import best_subsets
from .vertices import l1_vertices


class Method(IntEnum):
    SUBSET = 0
    SNOOPING = 1
    TAU = 2
    VL1 = 3
    LOOPS = 4
    DANISH = 5


@dataclass(frozen=True)
class Criteria:
    alpha: float = ALPHA
    scale: float = 1.0  # multiplies every σ
    cutoff_mm: float | None = None
    least_scale: float = 1e-9  # that an estimate may reach

    def __post_init__(self) -> None:
        if not 1e-12 <= self.alpha <= 0.5:
            raise InputError(tr("The significance level must lie between 1e-12 and 0.5; 0.001 is usual."))
        if self.cutoff_mm is not None and not 0 < self.cutoff_mm < np.inf:
            raise InputError(tr("The cut-off must be positive. Leave it empty to have it calibrated."))


@dataclass(frozen=True, eq=False)
class ScenarioRejections:
    """Scenarios × edges."""

    rejected: Bools
    # The method's statistic, NaN where it is simply Baarda's |w| once the rejected lines are out.
    statistic: Floats | None = None
    # True when the method stopped at its most removals, and should be run again on what is left.
    unfinished: bool = False
    global_test: tuple[float, float] | None = None  # the loop test's T and its limit, for the first scenario


def apply_method(
    method: Method, hypotheses: Hypotheses, misclosures: Floats, criteria: Criteria, progress: Progress
) -> ScenarioRejections:
    graph, sigma_mm, alpha, scale = hypotheses.graph, hypotheses.sigma_mm, criteria.alpha, criteria.scale
    if graph.dof == 0:
        return ScenarioRejections(np.zeros(misclosures.shape, dtype=bool))
    if method == Method.VL1:
        sizes = np.abs(l1_vertices(graph, np.ones(graph.edges), misclosures, progress))
        return ScenarioRejections(sizes > (criteria.cutoff_mm or np.inf), sizes)
    if method in (Method.LOOPS, Method.DANISH) and not hypotheses.covariance.is_diagonal:
        return _apply_expanded(method, hypotheses, misclosures, criteria, progress)
    if method == Method.LOOPS:
        test = loop_test(graph, scale * sigma_mm, misclosures, alpha, progress)
        return ScenarioRejections(
            test.rejected, test.ratios, global_test=(float(test.statistic[0]), test.limit)
        )
    if method == Method.DANISH:
        return ScenarioRejections(
            danish(hypotheses.solver, hypotheses.cofactors, misclosures, scale, alpha, progress)
        )
    residuals = hypotheses.residuals(misclosures)
    if method == Method.SUBSET:
        chosen, unfinished = best_subsets(hypotheses, residuals, alpha, scale, progress)
        return ScenarioRejections(hypotheses.flags(chosen), unfinished=unfinished)

    is_tau = method == Method.TAU
    limit = pope_limit(alpha, criteria.least_scale) if is_tau else constant_limit(normal_limit(alpha) * scale)
    removals = snoop(hypotheses, residuals, limit, progress)
    statistic = None
    if len(misclosures) == 1:
        statistic = np.full(misclosures.shape, np.nan)
        squares = float(hypotheses.covariance.squares(residuals[0]))
        for step, (hypothesis, w) in enumerate(zip(removals.chosen[0], removals.w[0])):
            divisor = np.sqrt(max(squares, w**2) / (graph.dof - step)) if is_tau else scale
            edges = hypotheses.edges_of(hypothesis)
            statistic[0, edges] = np.fmax(statistic[0, edges], w / divisor)
            squares -= w**2
    return ScenarioRejections(
        hypotheses.flags(removals.chosen), statistic, removals.chosen.shape[1] == MOST_REMOVALS
    )


def _apply_expanded(
    method: Method, hypotheses: Hypotheses, misclosures: Floats, criteria: Criteria, progress: Progress
) -> ScenarioRejections:
    """For the methods that need independent edges. Rejecting a shared error rejects all its runs."""
    covariance = hypotheses.covariance
    apart = apply_method(method, hypotheses.expanded, covariance.padded(misclosures), criteria, progress)
    statistic = None if apart.statistic is None else covariance.folded_maxima(apart.statistic)
    return replace(apart, rejected=covariance.folded_maxima(apart.rejected), statistic=statistic)


@dataclass(frozen=True, eq=False)
class Rejection:
    edges: Bools
    statistic: Floats  # the method's own; NaN where it is simply |w|
    loop_test: tuple[float, float] | None  # T and its limit


def reject(
    method: Method, hypotheses: Hypotheses, misclosure: Floats, criteria: Criteria, progress: Progress
) -> Rejection:
    """Run a method on one set of misclosures to its end. The edges left stay connected."""
    rejected, statistic = np.zeros(len(misclosure), dtype=bool), np.full(len(misclosure), np.nan)
    kept, passes = np.arange(len(misclosure)), 0
    while True:
        share = stage(progress, open_ended(passes, 1), open_ended(passes + 1, 1))
        outcome = apply_method(method, hypotheses, misclosure[None, kept], criteria, share)
        found = keep_connected(hypotheses.graph, outcome.rejected[0], hypotheses.sigma_mm)
        rejected[kept] = found
        if outcome.statistic is not None:
            statistic[kept] = outcome.statistic[0]
        if not (outcome.unfinished and found.any()):
            return Rejection(rejected, statistic, outcome.global_test)
        kept, passes = kept[~found], passes + 1
        hypotheses = hypotheses.only(~found, stage(share, 1, 1))


def network_alpha(tests: int) -> float:
    """The significance for each test at which an alarm is no longer explained by their number."""
    return min(ALPHA, NETWORK_ALPHA / max(tests, 1))
