"""Weighs the named mistakes against a blunder of no named kind, at each place where it could be.

A place's weight is its prior, times exp(−penalty/2), times the sum of each explanation's prior and its
density at the blunder found. The free blunder's density is even in the logarithm of its size.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats
from ..after_rejection import Alternative, InseparableSet
from .context import CauseContext
from .fits import MOST_SIGMAS, Cause, CauseFit, normal_density
from .misnaming import misnaming_fits
from .slips import slip_fits
from .steps import Steps

# Free blunders span about four powers of ten, with either sign.
_FREE_RANGE = 18.0
# The odds of a second and each further run sharing a mistake, and of a wrong height, against one faulty run.
_SECOND_RUN, _FURTHER_RUN, _CONTROL = 0.05, 0.3, 0.3
# The line that the method rejected stays unless another is this much likelier.
_INCUMBENT = 1.5
# A cause clears the other suspects if it has this share of all that fit, and chance would fit this seldom.
# Blunders of no named kind are rare beyond a few metres, so there the risk may be larger.
_CLEAR_SHARE, _RISK, _MOST_RISK, _LARGE_MM = 0.95, 0.01, 0.05, 3000.0
# Where only one place is suspect, a wrong cause misleads less.
_RISK_OF_LABEL = 0.1
# Whole metres and decimetres: the unit in mm, and the prior of one of them.
_WHOLE = ((1000.0, 0.05), (100.0, 0.03))


@dataclass(frozen=True, eq=False)
class Attribution:
    """Numbers index the alternatives of the inseparable set."""

    inseparable: InseparableSet
    likeliest: int
    suspects: list[int]
    cause: CauseFit | None = None  # the one that wins
    hints: tuple[CauseFit, ...] = ()  # those that would fit, where none wins
    whole_mm: float = 0.0  # the blunder, if it is a whole number of metres or decimetres


def without_causes(context: CauseContext, inseparable: InseparableSet) -> Attribution:
    """For a blunder too small to have a recognisable size."""
    alternatives = inseparable.alternatives
    weights = _priors(context, alternatives) * _free_shares(context, alternatives)
    return Attribution(
        inseparable, _likeliest(context, alternatives, weights), list(range(len(alternatives)))
    )


def attribute(context: CauseContext, steps: Steps, inseparable: InseparableSet) -> Attribution:
    alternatives = inseparable.alternatives
    everywhere, size_mm = list(range(len(alternatives))), abs(alternatives[0].blunder_mm)
    fits = slip_fits(context, alternatives) + misnaming_fits(context, alternatives)
    priors = _priors(context, alternatives)
    whole_mm, whole = _whole(size_mm, context.scale * alternatives[0].sd_mm)
    # A trig line has no staff to misread. A wrong target height is as round, so the size does not clear it.
    if context.is_trig(alternatives[0]):
        whole_mm = 0.0
    free = priors * _free_shares(context, alternatives) / (_FREE_RANGE * size_mm)
    named = priors * np.bincount(
        [fit.alternative for fit in fits] or [0], [fit.weight for fit in fits] or [0], len(alternatives)
    )
    fits.sort(key=lambda fit: -priors[fit.alternative] * fit.weight)

    def winner(among: list[int]) -> CauseFit | None:
        best = next((fit for fit in fits if fit.alternative in among), None)
        if best is None:
            return None
        rivals = named[among].sum() + whole * (priors[among].sum() - priors[best.alternative])
        risk = _RISK_OF_LABEL if len(among) == 1 else min(_RISK * max(1, size_mm / _LARGE_MM), _MOST_RISK)
        wins = (
            named[best.alternative]
            >= max(_CLEAR_SHARE * rivals, free[among].sum() + whole * priors[best.alternative])
            and best.chance * len(among) / len(alternatives) <= risk
        )
        return best if wins else None

    cause, suspects = winner(everywhere), everywhere
    step = steps.find(alternatives) if len(alternatives) > 1 else None
    if step and cause and cause.alternative not in step.alternatives:
        cause = None
    elif step and len(step.alternatives) < len(alternatives):
        suspects, cause = step.alternatives, cause or winner(step.alternatives)
        if cause is None and len(suspects) == 1:
            cause = CauseFit(Cause.STEP, suspects[0], step.misfit_mm, step.sd_mm, 1.0, 0.0)
    if cause:
        return Attribution(
            inseparable,
            cause.alternative,
            [cause.alternative],
            cause,
            (),
            whole_mm if cause.cause == Cause.STEP else 0.0,
        )
    weights = np.where(np.isin(everywhere, suspects), free + named + whole * priors, 0.0)
    hints = [
        fit
        for fit in fits
        if fit.alternative in suspects and priors[fit.alternative] * fit.weight > 0.15 * weights.sum()
    ]
    attribution = Attribution(
        inseparable, _likeliest(context, alternatives, weights), suspects, None, tuple(hints), whole_mm
    )
    return attribution if weights.any() else replace(attribution, likeliest=suspects[0])


def _priors(context: CauseContext, alternatives: Sequence[Alternative]) -> Floats:
    runs = np.array([len(alternative.edges) for alternative in alternatives])
    by_runs = np.where(runs > 1, _SECOND_RUN * _FURTHER_RUN ** (runs - 2.0), 1.0)
    penalty = np.array([alternative.penalty for alternative in alternatives]) / context.scale**2
    ties = context.are_ties(alternatives)
    return np.where(ties, _CONTROL, by_runs) * np.exp(-0.5 * (penalty - penalty.min()))


def _free_shares(context: CauseContext, alternatives: Sequence[Alternative]) -> Floats:
    """A longer line has more setups at which something can go wrong."""
    sigma = np.where(
        context.are_ties(alternatives),
        np.nan,
        context.equations.sigma_mm[[alternative.edges[0] for alternative in alternatives]],
    )
    return (
        np.ones(len(alternatives))
        if np.isnan(sigma).all()
        else np.nan_to_num(sigma / np.nanmean(sigma), nan=1.0)
    )


def _likeliest(context: CauseContext, alternatives: Sequence[Alternative], weights: Floats) -> int:
    """Among the places that can stand in for the rejected one. A mere guess releases no control."""
    able = np.array(
        [alternative.in_series and not context.is_tie(alternative) for alternative in alternatives]
    )
    weights = np.where(able, weights, 0.0)
    weights[0] *= _INCUMBENT
    return int(weights.argmax())


def _whole(size_mm: float, sd_mm: float) -> tuple[float, float]:
    """The whole size that the blunder has beyond coincidence, or 0; and the density of all such slips."""
    found, density = 0.0, 0.0
    for unit_mm, prior in _WHOLE:
        count = max(round(size_mm / unit_mm), 1)
        misfit_mm = size_mm - count * unit_mm
        if count < 10:
            density += prior / count**2 * normal_density(misfit_mm, sd_mm)
        fits = abs(misfit_mm) <= MOST_SIGMAS * sd_mm and max(abs(misfit_mm), sd_mm) <= 0.03 * unit_mm
        if fits and not found and (count < 10 or unit_mm == _WHOLE[0][0]):
            found = count * unit_mm
    return found, density
