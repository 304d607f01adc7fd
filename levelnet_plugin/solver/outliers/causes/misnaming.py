"""A misnamed end: the blunder is the height of the true benchmark above the one named.

Some benchmark always has about the right height, so each is weighed by how few are as likely to be meant:
those that a twin run leads to, that dangle, or that are near in the network, in spelling or on the map.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats, Ints
from ...progress import silent
from ..after_rejection import Alternative
from .context import CauseContext
from .fits import MOST_SIGMAS, Cause, CauseFit, chance_of_fit

_PRIOR = 0.3
# For each kind of true benchmark: its prior, and its share of the risk of naming a cause by chance. A twin or
# a dangling end is also a flaw in the network that the mistake explains, which raises its odds.
_TWIN, _DANGLING, _LONE_DANGLING = (3.0, 3.0), (3.0, 1.0), (3.0, 4.0)
_NEAR, _SPELT, _ON_MAP, _ANY = (0.3, 0.8), (0.3, 0.2), (0.3, 0.3), (0.2, 0.1)
# Mending the name must not leave the named benchmark dangling in its turn.
_LEAVES_DANGLING = 0.03
# How nearly a twin has the same length: where sections are levelled twice as a rule, and where they are not.
_SAME_LENGTH, _VERY_SAME_LENGTH = 0.1, 0.005
# The odds for a line that cannot reach the end named, and against a true end that it cannot reach.
_OUT_OF_REACH = 20.0
_MOST_TESTED = 8
# Among more benchmarks than this some always fit, so that a fit is no evidence.
_MOST_ALIKE = 2000


@dataclass(frozen=True, eq=False)
class _End:
    """One end of a suspect, which may be misnamed."""

    number: int
    alternative: Alternative
    named: int
    other: int
    sign: float  # +1 at the end of the first line, −1 at its start
    likely: bool
    peers: int  # the ends that are as likely to be misnamed, this one included


def misnaming_fits(context: CauseContext, alternatives: Sequence[Alternative]) -> list[CauseFit]:
    fits = [fit for end in _ends(context, alternatives) for fit in _rough_fits(context, end)]
    fits = sorted(fits, key=lambda fit: -fit.weight)[:_MOST_TESTED]
    if not fits:
        return []
    # The rough σ was an upper limit. Now that few are left, each gets its own.
    node = context.equations.node
    pairs = node[[fit.named for fit in fits]], node[[fit.meant for fit in fits]]
    exact = []
    for fit, between in zip(fits, context.after.solver.variances_between(*pairs, silent).tolist()):
        sd_mm = min(
            fit.sd_mm, context.scale * float(np.sqrt(alternatives[fit.alternative].sd_mm ** 2 + between))
        )
        nearer = max(abs(fit.misfit_mm), sd_mm) / max(abs(fit.misfit_mm), fit.sd_mm)
        if abs(fit.misfit_mm) <= MOST_SIGMAS * sd_mm:
            exact.append(replace(fit, sd_mm=sd_mm, chance=fit.chance * nearer))
    return exact


def _ends(context: CauseContext, alternatives: Sequence[Alternative]) -> Iterator[_End]:
    sections = context.equations.graph.sections
    edges, runs = np.array([(alternative.edges[0], len(alternative.edges)) for alternative in alternatives]).T
    numbers = np.flatnonzero(edges < len(context.equations.lines))
    edges, runs = edges[numbers], runs[numbers]
    named = np.column_stack([context.end[edges], context.start[edges]])
    has_other_runs = sections.runs[sections.of_edge[edges]] > runs
    likely = (
        has_other_runs[:, None] | (context.vicinity.degree[named] != 2) | (context.network.roles[named] > 0)
    )
    # An end that is not likely to be misnamed can only be meant for a benchmark that dangles.
    for row, side in np.argwhere(likely | (len(context.dangling) > 0)).tolist():
        number, is_likely = int(numbers[row]), bool(likely[row, side])
        ends = int(named[row, side]), int(named[row, 1 - side])
        peers = int(likely.sum()) if is_likely else likely.size
        yield _End(number, alternatives[number], *ends, 1.0 - 2 * side, is_likely, peers)


def _rough_fits(context: CauseContext, end: _End) -> Iterator[CauseFit]:
    equations, variance = context.equations, context.after.cofactors.node
    best: dict[int, CauseFit] = {}
    for benchmarks, (prior, share) in _kinds(context, end):
        if not 0 < len(benchmarks) <= _MOST_ALIKE:
            continue
        misfit_mm = _misfits_mm(context, end, benchmarks)
        sd_mm = context.scale * np.sqrt(
            end.alternative.sd_mm**2
            + variance[equations.node[benchmarks]]
            + variance[equations.node[end.named]]
        )
        fitting = np.flatnonzero(np.abs(misfit_mm) <= MOST_SIGMAS * sd_mm)
        for index in fitting[np.argsort(np.abs(misfit_mm[fitting]))][:_MOST_TESTED].tolist():
            meant, misfit, sd = int(benchmarks[index]), float(misfit_mm[index]), float(sd_mm[index])
            near = context.vicinity.near(end.named, end.other)
            others = np.delete(misfit_mm, index) if len(benchmarks) > len(near) else None
            others = _misfits_mm(context, end, near[near != meant]) if others is None else others
            odds = _odds_on_map(context, end, meant) * (1.0 if end.likely else _LEAVES_DANGLING)
            chance = end.peers * len(benchmarks) * chance_of_fit(misfit, sd, others[np.isfinite(others)])
            fit = CauseFit(
                Cause.ID,
                end.number,
                misfit,
                sd,
                prior=_PRIOR * prior * odds / len(benchmarks),
                chance=chance / share / (odds if end.likely else 1.0),
                named=end.named,
                meant=meant,
            )
            known = best.setdefault(meant, fit)
            best[meant] = replace(
                fit, prior=max(fit.prior, known.prior), chance=min(fit.chance, known.chance)
            )
    yield from best.values()


def _misfits_mm(context: CauseContext, end: _End, benchmarks: Ints) -> Floats:
    """What is left of the blunder if each of these is meant. NaN where their heights cannot be compared."""
    equations, both = context.equations, np.append(benchmarks, end.named)
    height_mm = 1000 * context.heights_m[both] + context.shift_mm(end.alternative, both)
    on_datum = equations.anchored[both] | ~equations.observed[both]
    comparable = (equations.part[benchmarks] == equations.part[end.named]) | (on_datum[:-1] & on_datum[-1])
    comparable &= (benchmarks != end.named) & (benchmarks != end.other)
    return np.where(
        comparable, end.alternative.blunder_mm - end.sign * (height_mm[:-1] - height_mm[-1]), np.nan
    )


def _kinds(context: CauseContext, end: _End) -> Iterator[tuple[Ints, tuple[float, float]]]:
    yield context.dangling, _LONE_DANGLING if len(context.dangling) == 1 and end.likely else _DANGLING
    if not end.likely:
        return
    yield _twins(context, end), _TWIN
    yield context.vicinity.near(end.named, end.other), _NEAR
    yield context.vicinity.spelt_like(end.named), _SPELT
    everyone = context.vicinity.everyone
    if context.positions_m is not None:
        yield np.flatnonzero(_distances_m(context, end, everyone) <= _reach_m(context, end)), _ON_MAP
    yield everyone, _ANY


def _twins(context: CauseContext, end: _End) -> Ints:
    """The benchmarks to which a run without a partner leads from the other end, over about this length."""
    network = context.network
    lines = context.vicinity.lines_at(end.other)
    far = network.start[lines] + network.end[lines] - end.other
    is_odd = ((far[:, None] == far).sum(axis=1) % 2 == 1) & (far != end.named)
    length_km = network.length_km[context.lines(end.alternative)[0]]
    apart_km = np.abs(network.length_km[lines] - length_km)
    if context.vicinity.is_double_run and len(end.alternative.edges) == 1:
        return np.unique(far[is_odd & ~(apart_km > _SAME_LENGTH * length_km)])
    twins = np.unique(far[is_odd & (apart_km <= _VERY_SAME_LENGTH * length_km)])
    # A length that many lines have tells nothing.
    alike = (
        np.sum(np.abs(network.length_km - length_km) <= _VERY_SAME_LENGTH * length_km) if len(twins) else 0
    )
    return twins if alike <= max(3, 0.05 * len(network.length_km)) else twins[:0]


def _reach_m(context: CauseContext, end: _End) -> float:
    """A route winds, and a benchmark may be drawn somewhat off. NaN if the length is unknown."""
    return float(1200 * context.network.length_km[context.lines(end.alternative)[0]] + 100)


def _distances_m(context: CauseContext, end: _End, benchmarks: Ints) -> Floats:
    xy = context.positions_m
    return np.full(len(benchmarks), np.nan) if xy is None else np.hypot(*(xy[benchmarks] - xy[end.other]).T)


def _odds_on_map(context: CauseContext, end: _End, meant: int) -> float:
    too_far = _distances_m(context, end, np.array([end.named, meant])) > _reach_m(context, end)
    return float(_OUT_OF_REACH ** (int(too_far[0]) - int(too_far[1])))
