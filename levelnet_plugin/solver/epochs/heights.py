"""Compare epochs of which only the heights are known.

Each epoch is a star: a line runs from the zero of its heights to each benchmark, with an error of its own.
That zero is the one stable reference, unless references are named; then it is free in every epoch.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import fields, replace
from typing import Any, TypeVar

import numpy as np

from ...translation import tr
from ...wording import short_list
from ..adjustment import Precision
from ..arrays import Floats, Ints
from ..errors import InputError
from ..network import Network, Role
from .comparison import compare_epochs
from .movement import Movement, MoveStatus, Series
from .stability import Congruency, EpochMethod

_ZERO = ""  # which is no benchmark's id
_NEAREST = 8
_PerBenchmark = TypeVar("_PerBenchmark", Movement, Series)


def compare_heights(
    ids: Sequence[str],
    heights_m: Floats,
    sigma_mm: Floats | None,
    references: Mapping[str, float],
    method: EpochMethod,
    *,
    mark_sigma_mm: float = 0.0,
    **options: Any,
) -> Movement:
    """Arrays are epochs × benchmarks, with NaN for no height. ``references`` map to given heights, or NaN.

    With no σ nothing is tested, and every reference is held. ``options`` are those of ``compare_epochs``.
    """
    repeated = {name for name, count in zip(ids, np.isfinite(heights_m).sum(axis=0)) if count > 1}
    if not repeated.intersection(references or ids):
        message = tr("None of these has a value in two epochs, so nothing can be compared: {ids}.")
        raise InputError(message.format(ids=short_list(references or ids)))
    given_m = np.array([*(references.get(name, np.nan) for name in ids), np.nan])
    if np.isnan(given_m).all():
        given_m[-1] = 0.0
    # The zero does not wander, so a mark's wander is part of its own error.
    own_mm = np.ones_like(heights_m) if sigma_mm is None else np.hypot(sigma_mm, mark_sigma_mm / np.sqrt(2))
    movement = compare_epochs(
        [_star([*ids, _ZERO], given_m, *epoch) for epoch in zip(heights_m, own_mm)],
        EpochMethod.HOLD_ALL if sigma_mm is None else method,
        references=list(references) or [_ZERO],
        **{**options, "precision": Precision.A_PRIORI},
    )
    movement = replace(
        _without_zero(movement),
        ids=tuple(ids),
        status=movement.status[:-1],
        series=_without_zero(movement.series),
        jumps=tuple(jump for jump in movement.jumps if jump.benchmark < len(ids)),
        unchecked=np.zeros(len(ids), dtype=bool),  # the lines that checked them are not known
    )
    return _untested(movement) if sigma_mm is None else movement


def neighbours(xy: Floats) -> Ints:
    """Pairs of near points with no third that is nearer to both: a profile's chain, or a grid's sides."""
    from scipy.spatial import cKDTree  # slow to load

    placed = np.flatnonzero(np.isfinite(xy).all(axis=1))
    if len(placed) < 2:
        return np.empty((0, 2), dtype=np.intp)
    distance, nearest = cKDTree(xy[placed]).query(xy[placed], min(_NEAREST, len(placed)))
    around = xy[placed[nearest]]
    by_third = np.maximum(distance[:, None], np.linalg.norm(around[:, :, None] - around[:, None], axis=3))
    point, rank = np.nonzero(by_third.min(axis=2) >= distance * (1 - 1e-6))
    pairs = np.sort(placed[np.column_stack([point, nearest[point, rank]])])
    return np.unique(pairs[pairs[:, 0] != pairs[:, 1]], axis=0)


def _star(ids: list[str], given_m: Floats, heights_m: Floats, sigma_mm: Floats) -> Network:
    end = np.flatnonzero(np.isfinite(heights_m))
    unknown = np.full(len(end), np.nan)
    return Network(
        ids=ids,
        roles=np.where(np.isnan(given_m), Role.NEW, Role.FIXED),
        height_m=given_m,
        height_sigma_mm=np.full(len(ids), np.nan),
        start=np.full(len(end), len(ids) - 1),
        end=end,
        dh_m=heights_m[end],
        sigma_mm=sigma_mm[end],
        length_km=unknown,
        setups=unknown,
        excluded=np.zeros(len(end), dtype=bool),
        sigma_known=True,
    )


def _without_zero(result: _PerBenchmark) -> _PerBenchmark:
    values = {field.name: getattr(result, field.name) for field in fields(result)}
    cut: dict[str, Any] = {name: own[:-1] for name, own in values.items() if isinstance(own, np.ndarray)}
    return replace(result, **cut)


def _untested(movement: Movement) -> Movement:
    """Keeps the sizes, and nothing that rests on a σ."""
    each, cells = np.full(len(movement.ids), np.nan), np.full(movement.series.move_mm.shape, np.nan)
    no_test = Congruency(0.0, 0, np.nan)
    return replace(
        movement,
        tested=False,
        status=tuple(
            own if own is MoveStatus.NOT_COMPARED else MoveStatus.NOT_TESTED for own in movement.status
        ),
        sd_move_mm=each,
        mdd_mm=each,
        sd_rate_mm_yr=each,
        came_back=np.zeros_like(movement.came_back),
        series=replace(movement.series, sd_heights_mm=cells, sd_move_mm=cells, sd_step_mm=cells),
        sections=replace(movement.sections, sd_diff_mm=np.full(len(movement.sections.start), np.nan)),
        congruency=no_test,
        held_congruency=no_test,
    )
