"""Which columns hold the height differences: one, or a forward and a back run."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..formats import headers
from ..formats.headers import BACK, DH, FORWARD, GUESS, NEAR, WEAK
from ..formats.vocabulary import TABLE_WORDS
from ..solver.arrays import Floats
from ..translation import tr
from .columns import is_fractional, median_size
from .picking import Picker, Rival

_MEAN, _DOWNWARDS = TABLE_WORDS.words("mean"), TABLE_WORDS.words("downwards")
_OTHER_SIZES = (headers.LENGTH, headers.SIGMA, headers.WEIGHT)
# Runs usually agree better than this, and two staff readings usually do not.
_RUNS_AGREE_M, _READINGS_DIFFER_M = 0.02, 0.003
# A mean may be rounded to the millimetre.
ROUNDING_M = 0.00101


def pick_runs(picker: Picker) -> None:
    """Take the columns "dh", and perhaps "back" and "mean". A named DH_FIELD gets nothing added unasked."""
    columns = picker.columns

    def holds_numbers(index: int, rank: int) -> bool:
        return rank < NEAR or columns.is_numeric(index)

    if picker.options.named("DH_FIELD"):
        picker.take("dh", picker.named.get("DH_FIELD"))
        picker.take("back", picker.named.get("BACK_FIELD"))
        return
    back = picker.find(BACK, "BACK_FIELD", holds_numbers)
    forward = picker.find(FORWARD, "DH_FIELD", holds_numbers)
    forward = forward if columns.has_values(forward) else None
    if back is not None and (columns.has_values(back) or "BACK_FIELD" in picker.named):
        front = picker.find(DH, "DH_FIELD", holds_numbers) if forward is None else forward
        if front is None or _take_both(picker, front, back):
            return
    single = picker.find(DH, "DH_FIELD", holds_numbers)
    if forward is not None and (
        single is None or picker.rank(single, DH) == GUESS > picker.rank(forward, FORWARD)
    ):
        single = single if single is not None and is_mean(picker, single) else forward
    picker.take("dh", single)
    meaning, worst = (FORWARD, WEAK) if single == forward else (DH, GUESS)
    if single is not None and picker.options.observed and picker.is_guess(meaning, "DH_FIELD", single, worst):
        _doubt_single(picker, single)


def _doubt_single(picker: Picker, index: int) -> None:
    """Under a vague heading, any other measured column may be the one; and a fall is counted downwards."""
    others = (other for other in picker.left_over() if is_fractional(picker.columns.peek(other)))
    is_known = {other: min(picker.rank(other, kind) for kind in _OTHER_SIZES) <= WEAK for other in others}
    rivals: list[Rival] = [[picker.choice("dh", other)] for other, known in is_known.items() if not known]
    if headers.mentions(picker.columns.header(index), _DOWNWARDS):
        rivals.append(lambda network, _: replace(network, dh_m=-network.dh_m))
    picker.guess(picker.about("columns.guess", index, meaning=DH.name, parameter="DH_FIELD"), *rivals)


def is_mean(picker: Picker, index: int) -> bool:
    return headers.mentions(picker.columns.header(index), _MEAN)


def _take_both(picker: Picker, front: int, back: int) -> bool:
    """Whether that settles it: the two are taken as runs, or the user is asked."""
    names = [picker.columns.name(front), picker.columns.name(back)]
    others = [index for index in picker.candidates(DH) if index not in (front, back)]
    others = [index for index in others if picker.columns.has_values(index)]
    if "BACK_FIELD" not in picker.named:
        if is_mean(picker, front):
            return False
        if not _agree(picker, front, back, others):
            if picker.rank(back, BACK) > NEAR and (others or picker.rank(front, DH) <= NEAR):
                return False
            message = tr(
                "{layer}: the fields {fields} do not agree as the two runs of a section do. Set DH_FIELD "
                "to the height difference, and BACK_FIELD too if they are two runs."
            )
            picker.ask(message, names)
            return True
    ahead, behind = _pair(picker, front, back)
    rest = {index: picker.columns.peek_metres(index, _unit(picker, front)) for index in others}
    means = [index for index in others if _mostly_mean(rest[index], ahead, behind)]
    rivals = [
        index
        for index in others
        if (picker.rank(index, DH) <= NEAR or is_mean(picker, index))
        and median_size(rest[index] - ahead) < 0.5 * median_size(ahead)
    ]
    if rivals and not means and "BACK_FIELD" not in picker.named:
        message = tr(
            "{layer}: the field “{field}” is not the mean of the runs {fields}. Set DH_FIELD to it, "
            "or set DH_FIELD and BACK_FIELD to the runs."
        )
        picker.ask(message, names, field=picker.columns.name(rivals[0]))
        return True
    picker.take("dh", front)
    picker.take("back", back)
    picker.take("mean", means[0] if means else None)
    if not means:
        picker.doubt_guess(BACK, "BACK_FIELD", back)
    return True


def _unit(picker: Picker, index: int) -> str:
    return headers.unit_in(picker.columns.header(index)) or "m"


def _pair(picker: Picker, front: int, back: int) -> tuple[Floats, Floats]:
    """The first rows of two columns. One with no unit has the other's."""
    peek = picker.columns.peek_metres
    return peek(front, _unit(picker, back)), peek(back, _unit(picker, front))


def _agree(picker: Picker, front: int, back: int, others: list[int]) -> bool:
    ahead, behind = _pair(picker, front, back)
    if not np.isfinite(ahead + behind).any():
        return picker.rank(back, BACK) <= WEAK
    gap, size = median_size(np.abs(ahead) - np.abs(behind)), median_size(ahead)
    if picker.rank(back, BACK) <= NEAR:
        return gap <= max(_RUNS_AGREE_M, 0.5 * size)
    # "Back" and "Fore" also head the staff readings of a setup.
    has_staff_name = picker.rank(back, headers.FROM) <= GUESS or picker.rank(front, headers.TO) <= GUESS
    if has_staff_name and np.nanmin([ahead, behind]) > 0:
        rises = (np.abs(picker.columns.peek_metres(i)) for i in others if picker.rank(i, DH) <= NEAR)
        is_rise = any(median_size(rise - np.abs(behind - ahead)) < ROUNDING_M for rise in rises)
        return not is_rise and gap <= max(_READINGS_DIFFER_M, 0.001 * size)
    return gap <= max(_RUNS_AGREE_M, 0.01 * size)


def _mostly_mean(values: Floats, ahead: Floats, behind: Floats) -> bool:
    gap = np.fmin(*(np.abs(values - (ahead + sign * behind) / 2) for sign in (1, -1)))
    # On flat ground the runs' discrepancy is as small as their mean, but it does not follow them.
    return (
        median_size(gap) <= 0.51 * ROUNDING_M
        and median_size(values - ahead) <= max(median_size(ahead), 1e-9) / 2
    )
