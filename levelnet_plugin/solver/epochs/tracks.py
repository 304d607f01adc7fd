"""Each benchmark through time: its movement since its first epoch, its steps and its rate."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ..arrays import VALUES_AT_ONCE, Bools, Floats, Groups, Ints, ratio
from ..progress import Progress
from .joint import Heights, Joint


@dataclass(frozen=True, eq=False)
class Tracks:
    """Variances are for a unit variance factor. NaN stands for an epoch that cannot be compared."""

    # Benchmarks × epochs.
    move_mm: Floats
    move_variance: Floats
    step_mm: Floats  # since the previous epoch that has it
    step_variance: Floats
    # One item a benchmark.
    first: Ints  # −1 when it cannot be compared
    last: Ints
    rate_mm_yr: Floats
    rate_variance: Floats

    def at_last(self, values: Floats) -> Floats:
        return values[np.arange(len(values)), self.last]


def follow(joint: Joint, years: Floats | None, progress: Progress) -> Tracks:
    """A held reference gets what it would if it alone were let go."""
    count, epochs, held = joint.heights.loadings.shape
    free, step = np.setdiff1d(np.arange(count), joint.numbers), max(1, VALUES_AT_ONCE // (epochs * held + 1))
    whole, pieces = joint.heights, []
    for first in range(0, len(free), step):
        progress(first / count)
        rows = free[first : first + step]
        variance = whole.own_variance[rows] + joint.model.tie_sigma_mm**2
        frame = np.where(joint.tied[rows], whole.frame[rows], -1)
        pieces.append(_tracks(Heights(frame, whole.value_mm[rows], variance, whole.loadings[rows]), years))
    for first in range(0, held, step):
        progress((len(free) + first) / count)
        pieces.append(_tracks(joint.let_go_alone(np.arange(first, min(first + step, held))), years))
    order = np.argsort(np.concatenate([free, joint.numbers]))
    return Tracks(
        *(np.concatenate([getattr(piece, field.name) for piece in pieces])[order] for field in fields(Tracks))
    )


def _tracks(heights: Heights, years: Floats | None) -> Tracks:
    used = _comparable(heights.frame)
    rows, epochs = np.arange(len(used))[:, None], np.arange(used.shape[1])
    latest = np.maximum.accumulate(np.where(used, epochs, -1), axis=1)
    first = np.where(used.any(axis=1), used.argmax(axis=1), -1)

    def since(earlier: Ints) -> tuple[Floats, Floats]:
        apart = heights.loadings - heights.loadings[rows, earlier]
        variance = heights.own_variance + heights.own_variance[rows, earlier]
        variance = (variance + np.einsum("bes,bes->be", apart, apart)) * (earlier != epochs)
        known = np.where(used & (earlier >= 0), 1.0, np.nan)
        return known * (heights.value_mm - heights.value_mm[rows, earlier]), known * variance

    moves = since(first[:, None])
    steps = since(np.column_stack([np.full(len(used), -1), latest[:, :-1]]))
    rates = np.full((2, len(used)), np.nan) if years is None else _rates(heights, used, moves[0], years)
    return Tracks(*moves, *steps, first, latest[:, -1], rates[0], rates[1])


def _comparable(frame: Ints) -> Bools:
    """Each benchmark's epochs in the frame that has most of them, the latest among equals, if two or more."""
    count, epochs = frame.shape
    keys = np.arange(count)[:, None] * (int(frame.max()) + 2) + frame + 1
    _, which, sizes = np.unique(keys.ravel(), return_inverse=True, return_counts=True)
    size = np.where(frame >= 0, sizes[which].reshape(frame.shape), 0)
    main = Groups(np.repeat(np.arange(count), epochs)).argmin(-(size * epochs + np.arange(epochs)).ravel())
    return (frame == frame.ravel()[main][:, None]) & (size > 1)


def _rates(heights: Heights, used: Bools, moves_mm: Floats, years: Floats) -> Floats:
    """The slope of a straight line, by least squares with the full covariance, and its variance."""
    used, years = used & ~np.isnan(years), np.nan_to_num(years)
    root = np.nan_to_num(ratio(np.ones(1), np.sqrt(heights.own_variance), used))[:, :, None]
    columns = root * np.stack(np.broadcast_arrays(1.0, years - years.mean(), np.nan_to_num(moves_mm)), axis=2)
    # What all the epochs share goes into the intercept, and would only cost digits.
    tall = root * (heights.loadings - heights.loadings[np.arange(len(used)), used.argmax(axis=1), None])
    wide = tall.transpose(0, 2, 1)
    if tall.shape[1] <= tall.shape[2]:
        weighted = np.linalg.solve(np.eye(tall.shape[1]) + tall @ wide, columns)
    else:
        weighted = columns - tall @ np.linalg.solve(np.eye(tall.shape[2]) + wide @ tall, wide @ columns)
    sums = columns[:, :, :2].transpose(0, 2, 1) @ weighted
    spans = np.where(used, years, -np.inf).max(axis=1) > np.where(used, years, np.inf).min(axis=1)
    variance = ratio(sums[:, 0, 0], sums[:, 0, 0] * sums[:, 1, 1] - sums[:, 0, 1] ** 2, spans)
    slope = variance * (sums[:, 1, 2] - sums[:, 0, 1] * ratio(sums[:, 0, 2], sums[:, 0, 0], spans))
    return np.array([slope, variance])
