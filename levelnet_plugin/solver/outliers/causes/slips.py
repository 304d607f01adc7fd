"""Slips in writing a height difference down: its sign, two swapped digits, its unit."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Bools, Floats
from ..after_rejection import Alternative
from .context import CauseContext
from .fits import MOST_SIGMAS, Cause, CauseFit, chance_of_fit

FOOT_M = 0.3048
_DIGIT_PLACES = range(-4, 4)
# The cause, the factor that mends it, its prior, and its share of the risk of naming a cause by chance.
_KINDS = (
    (Cause.SIGN, -1.0, 0.3, 0.8),
    (Cause.DIGITS, np.nan, 0.1, 0.25),
    (Cause.UNIT, FOOT_M, 0.01, 0.4),
    (Cause.UNIT, 1e-3, 0.01, 0.1),
    # Metres among feet or mm, centimetres, and a decimal mark one place off.
    *((Cause.UNIT, factor, 0.003, 0.05) for factor in (1 / FOOT_M, 1e3, 1e-2, 0.1, 10.0)),
)
# Rows next to a suspect in the table show what the ground is like round it.
_ROWS_NEAR = np.arange(-8, 9)


def slip_fits(context: CauseContext, alternatives: Sequence[Alternative]) -> list[CauseFit]:
    numbers = np.flatnonzero(~context.are_ties(alternatives)).tolist()
    if not numbers:
        return []
    own = [alternatives[number] for number in numbers]
    rise_m = np.array([context.rise_m(alternative) for alternative in own])
    blunder_mm = np.array([alternative.blunder_mm for alternative in own])
    sd_mm = context.scale * np.array([alternative.sd_mm for alternative in own])
    edges, is_trig = np.array([alternative.edges[0] for alternative in own]), list(map(context.is_trig, own))
    near = np.unique(np.clip(edges[:, None] + _ROWS_NEAR, 0, len(context.equations.lines) - 1))
    section = context.equations.graph.sections.of_edge
    near_m = context.network.dh_m[context.equations.lines[near]]

    fits, usual_m = [], max(float(np.median(np.abs(near_m))), 1e-3)
    for cause, factor, prior, share in _KINDS:
        mended_m = _mended_m(factor, rise_m, context.table_context.dh_unit_m)
        misfit_mm = blunder_mm[:, None] - 1000 * (rise_m[:, None] - mended_m)
        fitting = np.abs(misfit_mm) <= MOST_SIGMAS * sd_mm[:, None]
        if not fitting.any():
            continue
        if cause != Cause.SIGN:
            # A trig line's difference is computed and not booked, but its ends may still be swapped.
            mended_m[is_trig] = np.nan
        if cause == Cause.DIGITS:
            mended_m[[len(alternative.edges) > 1 for alternative in own]] = np.nan
        elif cause == Cause.UNIT:
            # On a level line, any blunder is the whole of its value, and scaling it away explains nothing.
            is_lost = 1000 * np.abs(mended_m[:, 0]) < MOST_SIGMAS * sd_mm
            mended_m[is_lost | ~_more_usual(mended_m[:, 0], rise_m, usual_m)] = np.nan
        ways = np.isfinite(mended_m).sum(axis=1)
        for row, way in zip(*np.nonzero(fitting & np.isfinite(mended_m))):
            others_m = near_m[section[near] != section[edges[row]]]
            sizes_mm = 1000 * (
                others_m[:, None] - _mended_m(factor, others_m, context.table_context.dh_unit_m)
            )
            sizes_mm = sizes_mm[np.isfinite(sizes_mm)]
            gaps_mm = np.append(sizes_mm, -sizes_mm) - blunder_mm[row]
            misfit, sd = float(misfit_mm[row, way]), float(sd_mm[row])
            fits.append(
                CauseFit(
                    cause,
                    numbers[row],
                    misfit,
                    sd,
                    prior=prior / ways[row],
                    chance=ways.sum() * chance_of_fit(misfit, sd, gaps_mm) / share,
                    value_m=float(mended_m[row, way]),
                    factor=factor,
                )
            )
    return fits


def _more_usual(mended_m: Floats, written_m: Floats, usual_m: float) -> Bools:
    """Whether a change of scale leaves a value about as usual for this ground as it was, or more so."""
    after, before = (
        np.abs(np.log(np.maximum(np.abs(values), 1e-9) / usual_m)) for values in (mended_m, written_m)
    )
    return after <= before - np.log(FOOT_M) + 1e-9


def _mended_m(factor: float, rise_m: Floats, unit_m: float) -> Floats:
    """Lines × ways: what each value was meant to be. With no factor, two of its digits are swapped."""
    if np.isfinite(factor):
        return factor * rise_m[:, None]
    power = 10.0 ** np.array(_DIGIT_PLACES)
    written = np.abs(rise_m[:, None]) / unit_m
    low, high = (np.floor(written / place + 1e-6) % 10 for place in (power, 10 * power))
    # A zero in front of the first digit was not written, unless it is the one before the decimal mark.
    swappable = (low != high) & (np.maximum(written, 1.0) >= 10 * power * (1 - 1e-9))
    swapped = np.sign(rise_m[:, None]) * (written + 9 * power * (low - high)) * unit_m
    return np.where(swappable, swapped, np.nan)
