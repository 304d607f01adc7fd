"""Checks on an estimate: the discrepancies and misclosures that it must explain, and blunders behind it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, group_sum
from ..checks.closures import closures, unconstrained
from ..errors import InputError
from ..network import Network
from ..outliers.blunders import Blunder, rejected_by
from ..outliers.causes.context import TableContext
from ..outliers.control import releasing
from ..outliers.examination import examine
from ..progress import Progress, stage
from ..thresholds import FEW_BLUNDERS
from .estimate import PrecisionEstimate, estimate_precision


@dataclass(frozen=True, eq=False)
class Misfits:
    """One item for each pair of runs, or each loop."""

    length_km: Floats  # one way; NaN if unknown
    setups: Floats
    sections: Floats
    observed_mm: Floats
    sd_mm: Floats  # by the network's σ
    own_sd_mm: Floats  # if the runs shared nothing

    @property
    def per_root_km(self) -> float:
        """√(Σ(w²/L)/N), as reports customarily quote it."""
        known = self.length_km > 0
        squares = self.observed_mm[known] ** 2 / self.length_km[known]
        return float(np.sqrt(squares.mean())) if known.any() else np.nan


def discrepancies(network: Network) -> Misfits:
    """Between each run and the one before it in its section."""
    equations = unconstrained(network)
    sections = equations.graph.sections
    order, starts = sections.groups.order, sections.groups.starts
    second = np.setdiff1d(np.arange(len(order)), starts)
    pair = order[np.array([second - 1, second])]
    lines = equations.lines[pair]
    first_mm, second_mm = 1000.0 * sections.sign[pair] * network.dh_m[lines]
    sd_mm = np.hypot(*network.sigma_mm[lines])
    sizes = network.length_km[lines].mean(axis=0), network.setups[lines].mean(axis=0), np.ones(len(second))
    return Misfits(*sizes, first_mm - second_mm, sd_mm, sd_mm)


def misclosures(network: Network, progress: Progress) -> Misfits:
    """Of the shortest loops, and of the traverses between fixed benchmarks."""
    equations = unconstrained(network)
    covariance, sections = equations.covariance, equations.graph.sections
    found = [closure for closure in closures(network, progress=progress) if closure.kind != "runs"]
    steps = np.array([len(closure.lines) for closure in found], dtype=np.intp)
    lines = np.array([line for closure in found for line in closure.lines], dtype=np.intp)
    section, path = equations.per_line(sections.of_edge, -1)[lines], np.repeat(np.arange(len(found)), steps)
    sd_mm, own_sd_mm = (
        np.sqrt(group_sum(path, 1.0 / sections.total(weight)[section], len(found)))
        for weight in (covariance.weight, equations.weight)
    )
    length_km, setups, observed_mm = np.reshape(
        [(closure.length_km, closure.setups, closure.misclosure_mm) for closure in found], (-1, 3)
    ).T
    return Misfits(length_km, setups, steps.astype(float), observed_mm, sd_mm, own_sd_mm)


def blunders_in_use(
    estimate: PrecisionEstimate, groups: Sequence[str] | None, table_context: TableContext, progress: Progress
) -> tuple[Blunder, ...]:
    """Blunders inflate the estimate, so it gives the search only the ratios between the lines' own σ."""

    def search(fitted: PrecisionEstimate, share: Progress) -> tuple[Blunder, ...]:
        network = replace(estimate.network, sigma_mm=fitted.sigma_mm, shared_mm=None, sigma_known=False)
        return examine(network, clues=table_context, progress=share).in_use

    if len(estimate.redundancy) == 1:
        return search(estimate, progress)
    # A blunder can pass for the imprecision of its group, so the groups are fitted without what stands out.
    network, terms = estimate.network, estimate.terms
    suspected = search(
        estimate_precision(network, terms, progress=stage(progress, 0, 0.2)), stage(progress, 0.2, 0.4)
    )
    if 0 < len(suspected) <= FEW_BLUNDERS:
        lines, control = rejected_by(network, suspected)
        try:
            cleaned = releasing(network.without(lines), control)
            return search(
                estimate_precision(cleaned, terms, groups=groups, progress=stage(progress, 0.4, 0.8)),
                stage(progress, 0.8, 1),
            )
        except InputError:  # without them, nothing is left that shows an error
            return suspected
    return search(estimate, stage(progress, 0.4, 1))
