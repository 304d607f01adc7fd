"""How often each outlier method finds simulated blunders on a network (after Suraci & Oliveira)."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from ...translation import tr
from ..arrays import Bools, Floats, Ints, ratio
from ..equations import Equations
from ..errors import InputError
from ..network import Network
from ..outliers.calibration import Calibration, calibrate, ci95_pct, stretches
from ..outliers.hypotheses import Hypotheses
from ..outliers.methods import Criteria, Method, apply_method
from ..outliers.vertices import l1_vertices
from ..progress import Progress, silent, stage
from ..thresholds import ALPHA
from .engine import Batch, Blunders, batches, check_size, scenarios_for
from .placement import Placement, placer

APPROACHES = ("unit_absolute", "variance_absolute", "variance_weighted")


@dataclass(frozen=True)
class Rates:
    """Percentages of the scenarios. The first four add up to 100."""

    success: float  # exactly the blundered lines were rejected
    missed: float  # only some of them, or none, and no other
    wrong: float  # a clean line was, and a blundered one was not
    extra: float  # all of them, and a clean line too
    ci95: float  # half the 95 % interval of success
    stretch: float  # success, counting a line in series with the blunder as right


@dataclass(frozen=True, eq=False)
class OutlierStudy:
    """What :func:`simulate_outliers` returns."""

    scenarios: int
    rates: dict[Method, Rates]
    # How often the blundered lines have the largest L1 residuals; empty unless asked for.
    ranking_pct: dict[str, float]
    # The first method's rates in the scenarios with a blunder on each line; NaN where there were none.
    line_success_pct: Floats
    line_stretch_pct: Floats
    line_scenarios: Ints
    calibration: Calibration | None
    expected_false_alarms: float  # in each scenario, for the methods that test at alpha


def simulate_outliers(
    network: Network,
    methods: Iterable[Method] = (Method.SUBSET, Method.SNOOPING),
    *,
    blunders: int = 1,
    min_sigmas: float = 3.0,
    max_sigmas: float = 100.0,
    placement: Placement = Placement.ANYWHERE,
    scenarios: int | None = None,
    seed: int = 0,
    alpha: float = ALPHA,
    cutoff_mm: float | None = None,
    ranking: bool = False,
    progress: Progress = silent,
) -> OutlierStudy:
    """Add blunders to normal errors cut at 3σ, and let every method judge the same scenarios.

    Parameters
    ----------
    network : its height differences are not used, and its σ is taken as true.
    blunders : how many in each scenario. With none, the errors are not cut.
    min_sigmas, max_sigmas, placement : their sizes, in the σ of their lines, and where they go.
    alpha, cutoff_mm : as in :func:`detect_outliers`.
    ranking : also count how often the blundered lines have the largest L1 residuals.

    Returns
    -------
    Each method's rates. With no blunders, success is 100 minus the rate of false alarms.

    References
    ----------
    Suraci & Oliveira.
    """
    chosen, criteria = list(dict.fromkeys(map(Method, methods))), Criteria(alpha, cutoff_mm=cutoff_mm)
    if not chosen:
        raise InputError(tr("Choose at least one method."))
    if blunders < 0 or not 0 <= min_sigmas <= max_sigmas <= 1e6:
        raise InputError(
            tr("Blunders need a count of 0 or more, and sizes with 0 ≤ smallest ≤ largest ≤ 1,000,000 σ.")
        )
    equations = Equations(network)
    graph, covariance = equations.graph, equations.covariance
    if graph.dof == 0:
        raise InputError(
            tr("The network has no redundancy, so no method can find a blunder in it. Add a loop.")
        )
    scenarios = scenarios_for(graph.edges, 2_000_000, 100, 20_000) if scenarios is None else scenarios
    check_size(scenarios, graph.edges)
    added = None
    if blunders:
        place = placer(
            graph, len(equations.lines), blunders, Placement(placement), seed, stage(progress, 0, 0.05)
        )
        added = Blunders(place, min_sigmas, max_sigmas)
    calibration = None
    if Method.VL1 in chosen and cutoff_mm is None:
        # Another seed, so that the cut-off is not judged on the scenarios that it was tuned to.
        calibration = calibrate(covariance, None, seed + 1, stage(progress, 0.05, 0.3))
        criteria = replace(criteria, cutoff_mm=calibration.cutoff_mm)

    remaining = stage(progress, 0.3 if calibration else 0.05, 1)
    hypotheses = Hypotheses(covariance, stage(remaining, 0, 0))
    stretch = stretches(graph)
    tallies = {method: _Tally(stretch) for method in chosen}
    ranked = np.zeros(len(APPROACHES))
    for batch in batches(covariance, scenarios, seed, remaining, truncated=blunders > 0, blunders=added):
        alive = stage(batch.progress, 0, 0)
        for method, tally in tallies.items():
            tally.add(
                apply_method(method, hypotheses, batch.errors_mm, criteria, alive).rejected, batch.blundered
            )
        if ranking and blunders:
            ranked += _ranked_first(equations, batch, alive)

    first = tallies[chosen[0]]
    return OutlierStudy(
        scenarios=scenarios,
        rates={method: tally.rates(scenarios) for method, tally in tallies.items()},
        ranking_pct=dict(zip(APPROACHES, (100 * ranked / scenarios).tolist()))
        if ranking and blunders
        else {},
        line_success_pct=equations.per_line(ratio(100 * first.exact_on, first.tried_on, first.tried_on > 0)),
        line_stretch_pct=equations.per_line(ratio(100 * first.near_on, first.tried_on, first.tried_on > 0)),
        line_scenarios=equations.per_line(first.tried_on.astype(int), 0),
        calibration=calibration,
        expected_false_alarms=alpha * hypotheses.distinct,
    )


class _Tally:
    def __init__(self, stretch: Ints) -> None:
        self._outcomes, self._near = np.zeros(4), 0
        # Sets of stretches are compared by sums of random signatures. No rejection stands for a bridge.
        signature = np.random.default_rng(0).integers(1, 2**56, stretch.max() + 2)
        self._signature = signature[stretch]
        self.tried_on, self.exact_on, self.near_on = np.zeros((3, len(stretch)))

    def add(self, rejected: Bools, blundered: Ints) -> None:
        hits = np.take_along_axis(rejected, blundered, axis=1).sum(axis=1)
        all_found, some_clean = hits == blundered.shape[1], rejected.sum(axis=1) > hits
        self._outcomes += np.bincount(2 * some_clean + ~all_found, minlength=4)
        near = rejected @ self._signature == self._signature[blundered].sum(axis=1)
        self._near += int(near.sum())
        for total, rows in (
            (self.tried_on, slice(None)),
            (self.exact_on, all_found & ~some_clean),
            (self.near_on, near),
        ):
            total += np.bincount(blundered[rows].ravel(), minlength=len(total))

    def rates(self, scenarios: int) -> Rates:
        success, missed, extra, wrong = (100 * self._outcomes / scenarios).tolist()
        return Rates(
            success, missed, wrong, extra, ci95_pct(success / 100, scenarios), 100 * self._near / scenarios
        )


def _ranked_first(equations: Equations, batch: Batch, progress: Progress) -> list[int]:
    """For each approach, the scenarios in which the blundered lines have the largest L1 residuals."""
    graph, covariance = equations.graph, equations.covariance
    expanded, weight = covariance.expanded, covariance.total_sigma_mm**-2.0
    unit = np.abs(l1_vertices(graph, np.ones(graph.edges), batch.errors_mm, progress))
    weighted = np.abs(
        covariance.folded(
            l1_vertices(expanded.graph, expanded.weight, covariance.padded(batch.errors_mm), progress)
        )
    )
    counts = []
    for sizes in (unit, weighted, weighted * weight):
        least = np.take_along_axis(sizes, batch.blundered, axis=1).min(axis=1, keepdims=True)
        counts.append(
            int(np.sum((least[:, 0] > 0) & ((sizes >= least).sum(axis=1) == batch.blundered.shape[1])))
        )
    return counts
