"""The height differences, in metres. Arrays are runs × rows."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..findings import Finding
from ..formats.schema import Basis
from ..solver.arrays import Bools, Floats
from ..solver.errors import InputError
from ..solver.network import MAX_HEIGHT_M
from ..translation import tr
from .columns import Measure, is_fractional, median_size
from .picking import Picker
from .runs import ROUNDING_M
from .stored_doubts import doubt_title

_RESOLUTION_M = 0.0003
_SMALL_UNITS = ("mm", "cm")
# Typical differences beyond these, with no unit stated, are hardly metres: with decimals, and without.
_STEEP_M, _WHOLE_M = 500.0, 50.0


@dataclass(frozen=True)
class Differences:
    dh_m: Floats  # a back run goes from the row's end to its start
    present: Bools
    unit: str
    states_unit: bool
    back_sign: int  # −1 if the table writes a good back run as minus the forward one, else 1


def read_differences(picker: Picker, used: Bools) -> Differences:
    """``used`` is false for the runs that may hold anything."""
    options, taken = picker.options, picker.taken
    checked = used & options.observed
    front = _read(picker, taken.get("dh"), "m", checked[0], needed="back" not in taken)
    if "back" not in taken:
        dh_m, present, sign = front.metres[None], np.ones_like(used), -1
    else:
        back = _read(picker, taken["back"], front.unit, checked[1], needed=False)
        if back.is_stated and not front.is_stated:
            front = picker.read_in(taken.get("dh"), Measure(front.values, back.unit, back.basis))
        if not back.is_stated:
            picker.read_in(taken["back"], Measure(back.values, back.unit, min(front.basis, Basis.HEADING)))
        sign = (
            (options.back_sign or _back_sign(picker, front.metres, back.metres)) if options.observed else -1
        )
        dh_m = np.array([front.metres, -sign * back.metres])
        if "mean" in taken:
            _use_mean(picker, dh_m, front.unit, checked)
        present = ~np.isnan(dh_m)
        empty = ~present.any(axis=0)
        present[0] |= empty
        for row in np.flatnonzero(empty & checked[0] & ~picker.columns.faulty_rows()).tolist():
            picker.columns.missing(row, taken["dh"])
    if not options.observed:
        return Differences(np.zeros(used.shape), present, front.unit, front.is_stated, sign)
    if "back" in taken:
        _tell_runs(picker, dh_m, sign, checked.all(axis=0))
    _doubt_unit(picker, front)
    return Differences(dh_m, present, front.unit, front.is_stated, sign)


def _read(picker: Picker, index: int | None, usual: str, checked: Bools, *, needed: bool) -> Measure:
    columns, chosen = picker.columns, picker.options.height_unit
    measure = picker.measure(index, chosen, usual, checked=checked, needed=needed, small=_SMALL_UNITS)
    for row in np.flatnonzero(checked & (np.abs(measure.metres) > MAX_HEIGHT_M)).tolist():
        columns.reject(row, index or 0, "reason.too_large")
    return measure


def _clear_rows(front: Floats, back: Floats, factor: float) -> tuple[Bools, Bools]:
    """The rows whose runs have opposite signs, and the same, by ``factor`` times their usual discrepancy."""
    opposite, same = np.abs(front + back), np.abs(front - back)
    least = factor * np.fmax(median_size(np.minimum(opposite, same)), _RESOLUTION_M)
    return same > np.maximum(3 * opposite, least), opposite > np.maximum(3 * same, least)


def _back_sign(picker: Picker, front: Floats, back: Floats) -> int:
    """Steep rows decide by a clear majority. With none, all rows together must lean one way beyond chance."""
    opposite, same = (int(rows.sum()) for rows in _clear_rows(front, back, 30))
    if max(opposite, same) >= max(2 * min(opposite, same), 1):
        return -1 if opposite > same else 1
    # On level ground each of these is about as likely to be −1 as 1.
    leaning = np.log((np.abs(front + back) + _RESOLUTION_M) / (np.abs(front - back) + _RESOLUTION_M))
    if not opposite + same and abs(np.nansum(leaning)) > 3.3 * np.sqrt(np.isfinite(leaning).sum()):
        return int(np.sign(np.nansum(leaning)))
    if not np.any(np.abs(back) > 0):
        return -1
    message = tr(
        "{layer}: the data do not show whether the back runs in “{field}” have the sign of the forward "
        "runs or the opposite one. Set BACK_SIGN, and give every row the same convention."
    )
    raise InputError(message.format(layer=picker.table.name, field=picker.columns.name(picker.taken["back"])))


def _tell_runs(picker: Picker, dh_m: Floats, sign: int, both_used: Bools) -> None:
    picker.tell("read.back_opposite" if sign < 0 else "read.back_same", picker.taken["back"])
    if lone := int(np.sum(np.isnan(dh_m).any(axis=0) & both_used)):
        picker.log.add(Finding.of("read.one_run", count=lone))
    odd = np.flatnonzero(_clear_rows(dh_m[0], dh_m[1], 10)[1] & both_used)
    if len(odd):
        picker.tell("sign.run_in_row", picker.taken["back"], odd)


def _use_mean(picker: Picker, dh_m: Floats, unit: str, checked: Bools) -> None:
    """The mean checks the runs, and stands in for them in a row that has neither."""
    index, neither = picker.taken["mean"], np.isnan(dh_m).all(axis=0)
    mean_m = _read(picker, index, unit, checked[0] & neither, needed=False).metres
    own_m = np.where(
        np.isnan(dh_m[0]), -dh_m[1], np.where(np.isnan(dh_m[1]), dh_m[0], (dh_m[0] - dh_m[1]) / 2)
    )
    odd = np.flatnonzero((np.abs(mean_m - own_m) > ROUNDING_M) & checked.all(axis=0))
    if len(odd):
        picker.tell("arithmetic.mean", index, odd)
    dh_m[0, neither] = mean_m[neither]


def _doubt_unit(picker: Picker, dh: Measure) -> None:
    size = median_size(dh.values)
    if not dh.is_stated and size > (_STEEP_M if is_fractional(dh.values) else _WHOLE_M):
        doubt = picker.about("unit.dh_size", picker.taken["dh"], value=size)
        picker.guess(doubt, picker.in_unit("mm", "dh", "back"))
    doubt_title(picker, picker.taken["dh"], dh)
