"""How far a network's heights can be trusted, from the network alone.

Blunders in use are searched for afresh, whatever ran before, and each excluded line and released height is
put back. If it misfits, whatever cannot be told from it is suspect.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import compress
from typing import Callable

import numpy as np

from ..arrays import Bools, Floats
from ..equations import Equations
from ..network import MAX_HEIGHT_M, Network, usable_sigma
from ..precision.scales import Scales
from ..progress import Progress, silent, stage
from ..statistics import NOISE_MM, normal_limit, student_limit
from ..thresholds import ALPHA, ENOUGH_DOF
from .blunders import Blunder, CriticalValues, Explanation, explain, rejected_by
from .causes.context import TableContext
from .consequence import Consequences, either_way, shifts_mm
from .control import holding, is_held, releasing, with_ties
from .hypotheses import Hypotheses
from .methods import Criteria, Method, network_alpha, reject
from .reach import unchecked_benchmarks
from .scale import Sigma0Estimate, robust_scale
from .two_scales import TwoScales, two_scales
from .variance_factor import given_sigma_holds, least_scale, refutation

Heights = Callable[[Network], Floats]


@dataclass(frozen=True, eq=False)
class Examination:
    """What :func:`examine` returns. Chance alarms are not listed."""

    in_use: tuple[Blunder, ...]  # blunders and bad control that the heights still hold
    set_aside: tuple[Blunder, ...]  # excluded lines and released control that do misfit
    # One item a benchmark.
    uncertain: Bools
    unchecked: Bools
    estimated_scale: float  # without the blunders, relative to the σ given; NaN with no redundancy
    dof: int
    scales: Scales | None  # without the blunders, if the runs and the loops differ significantly

    @property
    def refutation(self) -> Sigma0Estimate | None:
        """The scale by which the data plainly contradict the σ, if that was given."""
        return refutation(Sigma0Estimate(self.estimated_scale, self.dof), self.scales)

    @property
    def worst_scale(self) -> float:
        return self.scales.worst if self.scales else self.estimated_scale

    @property
    def h_check(self) -> np.ndarray:
        """``uncertain``, ``unchecked`` or ``ok`` for each benchmark."""
        return np.array(["ok", "unchecked", "uncertain"], dtype=object)[
            np.where(self.uncertain, 2, self.unchecked.astype(int))
        ]


def examine(
    network: Network,
    *,
    released: Bools | None = None,
    clues: TableContext | None = None,
    heights: Heights | None = None,
    progress: Progress = silent,
) -> Examination:
    """Find the blunders in use, and mark the heights that these, or a wrong choice of exclusion, could move.

    Parameters
    ----------
    released : marks the benchmarks that were control.
    heights : computes the heights of a network, if they are not those of least squares.
    clues : the positions and units of the user's tables, which help to name a cause.

    Returns
    -------
    The blunders in use and those set aside, and the heights that are uncertain or unchecked.
    """
    equations = Equations(with_ties(network))
    apart = two_scales(equations, stage(progress, 0, 0))
    equations = apart.apply(equations) if apart else equations
    hypotheses = Hypotheses(equations.covariance, stage(progress, 0, 0.1), len(equations.lines))
    search = _search(equations, hypotheses, stage(progress, 0.1, 0.5))
    return _examined(network, equations, apart, hypotheses, search, released, clues, heights, progress)


def overlooked(
    network: Network,
    tied: Equations,
    apart: TwoScales | None,
    solved: Hypotheses,
    explanation: Explanation,
    released: Bools,
    table_context: TableContext,
    progress: Progress,
) -> tuple[Blunder, ...]:
    """The blunders in use that touch no suspect of a method's ``explanation``, and nothing ``released``.

    ``tied`` are the network's equations with its ties, and ``solved`` saves work if it is of those.
    """
    equations, lines = apart.apply(tied) if apart else tied, len(tied.lines)
    is_same = solved.covariance is equations.covariance and solved.lines == lines
    hypotheses = solved if is_same else Hypotheses(equations.covariance, progress, lines)
    search = _search(equations, hypotheses, progress)
    # A diagnosis moves a rejection only to another run, or to a section in series.
    sections, covered = equations.graph.sections, np.zeros(equations.graph.edges, dtype=bool)
    for alternative in (
        alternative for one in explanation.attributions for alternative in one.inseparable.alternatives
    ):
        covered[alternative.edges] |= alternative.in_series and alternative.edges[0] < lines
    if covered[sections.total(search[0])[sections.of_edge] > 0].all():
        return ()
    is_suspect = equations.per_line(np.isfinite(explanation.blunder_mm(narrowed=False)), False)

    def is_new(blunder: Blunder) -> bool:
        is_known = len(blunder.rejected) and is_suspect[blunder.suspects].any()
        return not (is_known or released[blunder.control].any())

    found = _examined(
        network, equations, apart, hypotheses, search, None, table_context, None, progress, is_new
    )
    return tuple(filter(is_new, found.in_use))


def _examined(
    network: Network,
    equations: Equations,
    apart: TwoScales | None,
    hypotheses: Hypotheses,
    search: tuple[Bools, Sigma0Estimate, CriticalValues],
    released: Bools | None,
    table_context: TableContext | None,
    heights: Heights | None,
    progress: Progress,
    is_wanted: Callable[[Blunder], bool] = bool,
) -> Examination:
    """The blunders are weighed only if any ``is_wanted``."""
    found, estimate, limits = search
    whole, rejected, movable = _put_back(network, equations, found, released)
    whole = apart.apply(whole) if apart and whole is not equations else whole
    blunders: list[Blunder] = []
    if rejected.any():
        explanation = explain(
            whole,
            rejected,
            movable,
            limits,
            table_context or TableContext(),
            stage(progress, 0.5, 0.85),
            only_clear=True,
        )
        blunders = list(explanation.blunders())
    held, uncertain = is_held(network), np.zeros(len(network.ids), dtype=bool)
    are_in_use = [
        not network.excluded[one.rejected].all() or held[one.rejected_control].any() for one in blunders
    ]
    if any(map(is_wanted, blunders)):
        in_use, shift_mm = list(compress(blunders, are_in_use)), shifts_mm(explanation)
        # The σ that would be printed without the blunders, unless the tests went by a larger one.
        rest = explanation.after
        scale = max(limits.scale, rest.scale) if rest.dof >= ENOUGH_DOF else limits.scale
        consequences = Consequences.of(network, equations, hypotheses, in_use, scale)
        total_mm = marked_mm = either_way(consequences.change_mm(in_use), shift_mm)
        if heights and in_use:
            # The marks go by the heights at hand, and the verdict is no milder than that of least squares.
            marked_mm = either_way(_changes_mm(network, in_use, heights), shift_mm)
            total_mm = np.maximum(total_mm, marked_mm)
        blunders = consequences.weighed(blunders, are_in_use, shift_mm, total_mm, stage(progress, 0.85, 1))
        uncertain = consequences.uncertain(marked_mm)
    progress(1.0)
    return Examination(
        in_use=tuple(compress(blunders, are_in_use)),
        set_aside=tuple(one for one, is_in_use in zip(blunders, are_in_use) if not is_in_use),
        uncertain=uncertain,
        unchecked=unchecked_benchmarks(equations),
        estimated_scale=estimate.factor,
        dof=estimate.dof,
        scales=apart.scales if apart else None,
    )


def _search(
    equations: Equations, hypotheses: Hypotheses, progress: Progress
) -> tuple[Bools, Sigma0Estimate, CriticalValues]:
    """The edges that are wrong beyond chance, even on a large network or with a wrong σ."""
    misclosure, alpha = equations.misclosure_mm, network_alpha(hypotheses.distinct)
    floor, limit = least_scale(equations.network), normal_limit(alpha)
    estimate = robust_scale(hypotheses, misclosure, ALPHA, floor, stage(progress, 0, 0.4))
    scores = hypotheses.scores(hypotheses.residuals(misclosure[None]))[0]
    largest = np.sqrt(np.max(scores**2 / np.maximum(hypotheses.redundancy, NOISE_MM**2), initial=0.0))

    def beyond(scale: float) -> Bools:
        if largest <= limit * scale:
            return np.zeros(len(misclosure), dtype=bool)
        criteria = Criteria(max(alpha, 1e-12), scale, least_scale=floor)
        return reject(Method.SUBSET, hypotheses, misclosure, criteria, stage(progress, 0.4, 1)).edges

    if (equations.network.sigma_known or not estimate.dof) and given_sigma_holds(estimate, 0):
        found = beyond(1.0)
        if given_sigma_holds(estimate, int(found.sum())):
            return found, estimate, CriticalValues(normal_limit(ALPHA), limit, 1.0)
    # An estimated scale is itself uncertain, which Student's t allows for.
    scale = estimate.factor
    found = beyond(scale * float(student_limit(alpha, estimate.dof)) / limit)
    return found, estimate, CriticalValues(normal_limit(ALPHA) * scale, limit * scale, scale)


def _put_back(
    network: Network, equations: Equations, found: Bools, released: Bools | None
) -> tuple[Equations, Bools, Bools]:
    """The equations with what was set aside; the edges that are out, and those of them that were in use."""
    usable = network.excluded & (network.start != network.end) & (np.abs(network.dh_m) <= MAX_HEIGHT_M)
    usable &= np.isfinite(equations.misfits_mm(np.zeros(len(network.ids))))
    former = np.zeros(len(network.ids), dtype=bool) if released is None else released & equations.anchored
    former = former & ~is_held(network)
    if not (usable.any() or former.any()):
        return equations, found, found
    # An excluded line need not have a length, and then counts as a typical one.
    sigma_mm = np.where(
        usable_sigma(network.sigma_mm), network.sigma_mm, np.median(network.sigma_mm[equations.lines])
    )
    shared_mm = None if network.shared_mm is None else np.nan_to_num(network.shared_mm)
    restored = replace(network, excluded=network.excluded & ~usable, sigma_mm=sigma_mm, shared_mm=shared_mm)
    whole = Equations(with_ties(holding(restored, former)))
    lines, control = np.zeros(len(usable), dtype=bool), np.zeros(len(former), dtype=bool)
    lines[equations.lines], control[equations.weighted] = np.split(found, [len(equations.lines)])
    movable = np.concatenate([lines[whole.lines], control[whole.weighted]])
    return whole, movable | np.concatenate([usable[whole.lines], former[whole.weighted]]), movable


def _changes_mm(network: Network, in_use: list[Blunder], heights: Heights) -> Floats:
    """By how much each height changes when the blunders in use are left out."""
    lines, control = rejected_by(network, in_use)
    change_m = heights(releasing(network.without(lines & ~network.is_closed_run), control)) - heights(network)
    return 1000 * np.abs(np.nan_to_num(change_m))
