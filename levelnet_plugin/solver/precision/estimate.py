"""Estimate the precision that a survey really has: variance components by REML."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Enum

import numpy as np

from ...translation import tr
from ..arrays import Floats, Ints, group_sum
from ..equations import Equations
from ..errors import InputError
from ..network import METHODS, MIN_SIGMA_MM, Network
from ..outliers.variance_factor import rounding_mm
from ..progress import Progress, silent, stage
from .fitting import Evidence, Fitter, TermFit, redundancy, separated
from .reml import Uncertainty
from .scales import Scales, runs_and_loops
from .terms import Term

MAX_GROUPS = 50
# With less redundancy, the 95 % interval of a σ spans more than a factor of 2.5.
WEAK_REDUNDANCY = 10.0


class TermStatus(str, Enum):
    ESTIMATED = "estimated"
    WEAK = "weak"
    ZERO = "zero"
    INSEPARABLE = "not separable"
    TOO_FEW = "too little redundancy"


@dataclass(frozen=True)
class Component:
    """One term of one group, in mm per root of its unit. NaN where it could not be estimated."""

    group: str | None  # None for the whole network
    term: Term
    status: TermStatus
    sigma: float = np.nan
    low95: float = np.nan
    high95: float = np.nan
    dof: float = np.nan  # of a plain standard deviation that is known equally well


@dataclass(frozen=True, eq=False)
class PrecisionEstimate:
    """What :func:`estimate_precision` returns."""

    network: Network  # with the estimated σ, own and shared
    terms: tuple[Term, ...]
    components: tuple[Component, ...]
    evidence: tuple[Evidence, ...]  # empty when the terms were given
    redundancy: dict[str | None, float]  # of each group
    dof: int
    loops_dof: int

    @property
    def sigma_mm(self) -> Floats:
        return self.network.sigma_mm

    @property
    def shared_mm(self) -> Floats:
        shared_mm = self.network.shared_mm
        return np.zeros(len(self.sigma_mm)) if shared_mm is None else shared_mm


def estimate_precision(
    network: Network,
    terms: Iterable[Term] = (),
    *,
    groups: Sequence[str] | None = None,
    progress: Progress = silent,
) -> PrecisionEstimate:
    """Fit a variance for each term, and for each group of lines if ``groups`` names every line's.

    Parameters
    ----------
    network : without its blunders, which would pass for imprecision. Its own σ are not used.
    terms : by default the fewest that the data call for.
    groups : a name for each line. Leveled and trig lines are never one group.

    Returns
    -------
    Each term's σ with its 95 % interval, and the network under them.

    References
    ----------
    Patterson & Thompson (1971), for the restricted likelihood.
    """
    chosen = sorted(set(map(Term, terms)))
    equations = Equations(network)
    scales = runs_and_loops(equations)
    _check(network, chosen, scales)
    names, group = _grouped(network, groups)
    fitter = Fitter(equations, group[equations.lines], stage(progress, 0, 0.99))
    fit, evidence = (fitter.fit(chosen), ()) if chosen else fitter.fewest(_offered(network, scales))
    fit, uncertainty = separated(fit)

    of_group = redundancy(fit.best, fit.search.group)
    components = tuple(
        _component(fit, uncertainty, k, names[number], of_group[number])
        for k, number in enumerate(fit.search.group.tolist())
    )
    progress(1.0)
    return PrecisionEstimate(
        network=_reweighted(network, fit, group),
        terms=fit.terms,
        components=components,
        evidence=evidence,
        redundancy=dict(zip(names, of_group.tolist())),
        dof=equations.graph.dof,
        loops_dof=scales.loops_dof,
    )


def lacking(network: Network, term: Term) -> Ints:
    """The lines in use that have no size for this term."""
    return np.flatnonzero(np.isnan(term.sizes(network)) & ~network.excluded)


def _offered(network: Network, scales: Scales) -> list[Term]:
    """The terms that the network can show. A shared error shows only between runs and loops."""
    shows = [term for term in Term if term != Term.SHARED or (scales.runs_dof and scales.loops_dof)]
    return [term for term in shows if not len(lacking(network, term))]


def _check(network: Network, terms: Sequence[Term], scales: Scales) -> None:
    if list(terms) == [Term.SHARED]:
        raise InputError(
            tr("The shared term comes on top of a run's own error. Choose per km, per setup or per line too.")
        )
    faults = []
    for term in terms:
        message = (
            tr("Line {line} has no number of setups, which the term per setup needs.")
            if term == Term.SETUP
            else tr("Line {line} has no length, which a term per km needs.")
        )
        faults += [message.format(line=line + 1) for line in lacking(network, term).tolist()]
    if faults:
        raise InputError.listing(list(dict.fromkeys(faults)))
    if not scales.runs_dof + scales.loops_dof:
        raise InputError(
            tr(
                "The network has no redundancy: with no loop and no second run, nothing shows how precise "
                "it is."
            )
        )
    if not (scales.runs > 0 or scales.loops > 0):
        raise InputError(
            tr(
                "The network closes perfectly, so it shows no error to estimate. "
                "Check that these are observed height differences, and not adjusted ones."
            )
        )


def _grouped(network: Network, groups: Sequence[str] | None) -> tuple[list[str | None], Ints]:
    """The groups in use, in order of appearance, and each line's number among them; −1 for none."""
    is_mixed = network.has_trig and network.leveling() is not None
    if groups is None and not is_mixed:
        return [None], np.zeros(len(network.dh_m), dtype=np.intp)
    labels = [""] * len(network.dh_m) if groups is None else [str(label) for label in groups]
    if len(labels) != len(network.dh_m):
        raise InputError(tr("Every column needs one value for each line."))
    if is_mixed:
        methods = [METHODS[is_trig] for is_trig in network.is_trig.tolist()]
        labels = [
            own if label.casefold() in ("", own) else f"{label}, {own}" for label, own in zip(labels, methods)
        ]
    names = dict.fromkeys(label for label, out in zip(labels, network.excluded.tolist()) if not out)
    if len(names) > MAX_GROUPS:
        raise InputError(
            tr(
                "The lines fall into {count:,} groups, and at most {most} can be estimated. "
                "Group them by something coarser, such as order, instrument or year."
            ).format(count=len(names), most=MAX_GROUPS)
        )
    number = {name: index for index, name in enumerate(names)}
    return list(names), np.array([number.get(label, -1) for label in labels], dtype=np.intp)


def _component(
    fit: TermFit, uncertainty: Uncertainty, k: int, name: str | None, redundancy: float
) -> Component:
    term = fit.terms[k % len(fit.terms)]
    if not fit.search.free[k]:
        return Component(name, term, TermStatus.INSEPARABLE if fit.inseparable[k] else TermStatus.TOO_FEW)
    low, high = np.sqrt(uncertainty.interval(k)).tolist()
    if fit.search.vanished(fit.best.theta)[k]:
        return Component(name, term, TermStatus.ZERO, 0.0, 0.0, high, 0.0)
    status = TermStatus.WEAK if redundancy < WEAK_REDUNDANCY - 1e-6 else TermStatus.ESTIMATED
    return Component(
        name, term, status, float(np.sqrt(fit.best.theta[k])), low, high, float(uncertainty.dof[k])
    )


def _reweighted(network: Network, fit: TermFit, group: Ints) -> Network:
    """Excluded lines get their σ too, so that they can be tested again."""
    theta = np.where(fit.search.vanished(fit.best.theta), 0.0, fit.best.theta).reshape(-1, len(fit.terms))
    theta = np.vstack([theta, theta.max(axis=0)])[group]
    parts = {
        term: np.where(theta[:, number] > 0, theta[:, number] * term.sizes(network), 0.0)
        for number, term in enumerate(fit.terms)
    }
    shared, used = parts.pop(Term.SHARED, None), ~network.excluded
    sigma_mm = np.sqrt(np.sum(list(parts.values()), axis=0))
    # Runs that agree exactly still have the error of their rounding.
    sigma_mm = np.where(sigma_mm < MIN_SIGMA_MM, rounding_mm(network.dh_m[used]) / 12**0.5, sigma_mm)
    if shared is None or not shared[used].any():
        return network.with_sigmas(sigma_mm)
    sections = network.sections()
    runs = sections.total(used)[sections.of_edge]
    total = group_sum(sections.of_edge[used], shared[used], sections.count)[sections.of_edge]
    shared_mm = np.sqrt(np.where(runs > 0, total / np.maximum(runs, 1), shared))
    return network.with_sigmas(sigma_mm, np.where(shared_mm >= MIN_SIGMA_MM, shared_mm, 0.0))
