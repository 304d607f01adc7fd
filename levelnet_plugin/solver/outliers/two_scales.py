"""The scales of the runs and of the loops, which blunders do not inflate, and the errors that they imply.

Runs share errors, so loops often close worse than the runs agree. Under one scale the many runs outvote the
few loops, and good chains are rejected.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from ..arrays import Bools, Floats
from ..covariance import Covariance
from ..equations import Equations
from ..precision.scales import Scales
from ..progress import Progress
from ..statistics import normal_limit
from ..thresholds import ALPHA
from .hypotheses import Hypotheses, keep_connected
from .methods import Criteria, Method, reject
from .scale import Sigma0Estimate, robust_scale
from .snooping import constant_limit, snoop
from .subset import blunder_penalty
from .variance_factor import least_scale

FEWEST_LOOPS = 4
# Loops that close up to this many times worse than the runs agree are common. Far more is likelier blunders.
_USUAL_RATIO, _UNUSUAL_PENALTY = 3.0, 8.0
_SCALE_PENALTY = normal_limit(0.02) ** 2
_MANY_LOOPS = 200
# With a smaller part of the loops free of clashing runs, it pays to find out which runs are wrong.
_ENOUGH_LEFT = 0.8


@dataclass(frozen=True)
class TwoScales:
    """Scales that differ significantly, and the change to the covariance that makes one scale fit both."""

    scales: Scales
    shared: float  # the variance that a section's runs share, over that of one run
    mean_factor: float  # below 1 where the loops are the better: errors cancel between the runs

    def apply(self, equations: Equations) -> Equations:
        shared = _sharing(equations, self.shared)
        return equations.with_covariance(replace(shared, mean_factor=self.mean_factor))


def two_scales(equations: Equations, progress: Progress) -> TwoScales | None:
    """None unless the two differ significantly, and there are loops enough to tell that from blunders."""
    graph, covariance, misclosure = equations.graph, equations.covariance, equations.misclosure_mm
    if graph.edges == graph.sections.count or graph.chains.junctions.dof < FEWEST_LOOPS:
        return None
    floor, apart = least_scale(equations.network), misclosure - covariance.mean_residuals(misclosure)
    squares = graph.sections.total(covariance.own_weight * apart**2)
    runs, clashing = _runs_scale(squares, graph.sections.runs - 1, floor)
    # Where runs clash, their mean is off by about as much as they are from it.
    doubt = np.where(clashing[graph.sections.of_edge], covariance.share * (apart / runs.factor) ** 2, 0.0)
    chains = _Chains(equations, np.ones(graph.edges, dtype=bool), doubt)
    if chains.graph.dof < _ENOUGH_LEFT * graph.chains.junctions.dof:
        wrong = _wrong_runs(equations, runs.factor, clashing, progress)
        mended = graph.sections.total(wrong)[graph.sections.of_edge] > 0
        chains = _Chains(equations, ~wrong, np.where(mended, 0.0, doubt))
    if chains.graph.dof < FEWEST_LOOPS:
        return None

    hypotheses = Hypotheses(Covariance(chains.graph, np.sqrt(chains.variance)), progress)
    loops = robust_scale(hypotheses, chains.misclosure, ALPHA, floor, progress)
    if loops.factor > runs.factor and loops.dof < _MANY_LOOPS:
        loops = _unless_blunders(hypotheses, chains.misclosure, runs.factor, loops, progress)
    scales = Scales(runs.factor, runs.dof, loops.factor, loops.dof)
    if loops.dof < FEWEST_LOOPS or not scales.differ:
        return None
    # Neither is taken to be better than a σ that is given.
    least = float(equations.network.sigma_known)
    excess = (max(loops.factor, least) / max(runs.factor, least)) ** 2 - 1.0
    if excess <= 0:
        return TwoScales(scales, 0.0, excess + 1.0)
    # The shared variance that gives the loops the sum of squares that they have.
    sharing = hypotheses.cofactors.redundancy @ (chains.of_one_run / chains.variance)
    return TwoScales(scales, excess * chains.graph.dof / float(sharing), 1.0)


def _sharing(equations: Equations, share: float) -> Covariance:
    """The covariance with a further shared variance: this share of one run's."""
    given, is_line = equations.covariance, np.arange(equations.graph.edges) < len(equations.lines)
    added = share * is_line * given.total_sigma_mm**2
    return replace(given, shared_mm=np.sqrt(added if given.shared_mm is None else added + given.shared_mm**2))


class _Chains:
    """The ``kept`` runs, summed between junctions. A chain with more doubt than variance is left out."""

    def __init__(self, equations: Equations, kept: Bools, doubt: Floats) -> None:
        sections, chains = equations.graph.sections, equations.graph.chains
        given = equations.covariance
        weight = given.own_weight * kept
        variance = chains.total(1.0 / sections.total(weight) + given.shared_variance)
        of_one_run = np.where(
            sections.first < len(equations.lines), sections.total(given.total_sigma_mm**2), 0.0
        )
        # Ends of their own keep two chains between the same junctions from being taken for runs.
        numbers = np.arange(chains.count)
        whole = replace(chains.junctions, true_ends=(numbers, numbers + chains.count))
        used = ~keep_connected(whole, chains.total(sections.total(doubt)) > variance, variance)
        self.graph, self.variance = whole.only(used), variance[used]
        self.misclosure = chains.total(chains.sign * sections.mean(equations.misclosure_mm, weight))[used]
        self.of_one_run = chains.total(of_one_run / sections.runs)[used]


def _wrong_runs(equations: Equations, scale: float, clashing: Bools, progress: Progress) -> Bools:
    """Among runs that clash, those that data snooping blames while it is lenient with the loops."""
    sections = equations.graph.sections
    hypotheses = Hypotheses(_sharing(equations, _USUAL_RATIO**2), progress)
    rejected = reject(
        Method.SNOOPING, hypotheses, equations.misclosure_mm, Criteria(scale=scale), progress
    ).edges
    return rejected & (clashing & (sections.total(~rejected) > 0))[sections.of_edge]


def _runs_scale(squares: Floats, dof: Floats, floor: float) -> tuple[Sigma0Estimate, Bools]:
    """From each section's Σpv² about its mean; and the sections that fail Fisher's test."""
    repeated = dof > 0
    # Starting from the better half, no blunder can hide behind another.
    size = squares[repeated] / special.chdtri(np.arange(dof.max() + 1), 0.5)[dof[repeated]]
    clashing = np.zeros(len(dof), dtype=bool)
    variance = max(
        float(np.median(size[size > floor**2 / 100])) if size.max() > floor**2 / 100 else 0.0, floor**2
    )
    for _ in range(20):
        left = int(dof[~clashing].sum())
        limit = special.fdtri(np.maximum(np.arange(dof.max() + 1), 1), max(left - 1, 1), 1 - ALPHA)
        before, clashing = clashing, squares > limit[dof] * dof * variance + np.where(repeated, 0.0, np.inf)
        left = int(dof[~clashing].sum())
        earlier, variance = variance, max(float(squares[~clashing].sum()) / left, floor**2)
        if variance == earlier and np.array_equal(before, clashing):
            break
    return Sigma0Estimate(variance**0.5, left), clashing


def _unless_blunders(
    hypotheses: Hypotheses, misclosure: Floats, runs: float, loops: Sigma0Estimate, progress: Progress
) -> Sigma0Estimate:
    """The loops' scale; or the runs', if a few blunders explain the misclosures at a lower penalty.

    Both accounts are scored as best subset scores a set: by twice the negative log of their probability.
    """
    residuals = hypotheses.residuals(misclosure[None] / runs)
    w = snoop(hypotheses, residuals, constant_limit(normal_limit(ALPHA)), progress).w[0]
    squares = np.maximum(hypotheses.covariance.squares(residuals) - np.append(0.0, np.cumsum(w**2)), 0.0)
    penalty = np.append(0.0, np.cumsum(blunder_penalty(w, ALPHA)))
    dof = hypotheses.graph.dof - np.arange(len(squares))
    ratio = np.sqrt(np.maximum(squares / np.maximum(dof, 1), 1.0))
    unusual = _UNUSUAL_PENALTY * np.log(np.maximum(ratio / _USUAL_RATIO, 1.0))
    with_scale = penalty + squares / ratio**2 + 2 * dof * np.log(ratio) + _SCALE_PENALTY + unusual
    best = int(with_scale.argmin())
    if with_scale[best] >= (penalty + squares).min():
        return Sigma0Estimate(runs, loops.dof)
    return loops if dof[best] >= loops.dof else Sigma0Estimate(runs * float(ratio[best]), int(dof[best]))
