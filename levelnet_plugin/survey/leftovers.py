"""Accounts for the columns of the lines that were not used. One that may matter raises a doubt."""

from __future__ import annotations

import numpy as np

from ..findings import Grade
from ..formats import headers
from ..formats.cells import as_flag
from ..formats.headers import BACK, DH, GUESS, NEAR, USUAL, WEAK
from ..formats.units import METRES_IN, parse_name, unit_named
from ..formats.vocabulary import TABLE_WORDS, words_in
from ..solver.arrays import Bools, Floats
from .columns import SAMPLE, is_counter, is_fractional, typical
from .differences import Differences
from .options import Weighting
from .picking import Picker
from .runs import ROUNDING_M
from .weights import Weights

_words = TABLE_WORDS.words
_ADJUSTED, _UNIT, _INCLUDED = _words("adjusted"), _words("unit"), _words("included")
_EXCLUDED = _words("excluded", "excluded weak")
_REJECTIONS = _EXCLUDED | _words("rejection")
_SIGMA_LIKE, _SIGMA_SYMBOLS = _words("sigma", "sigma weak", "sigma hint"), {"m", "s", "mh", "м"}
_NOT_OF_LINES = _words("height", "height weak", "horizontal", "dh")
_SYMBOLS = _words("symbol")
_NO_SIZE = _NOT_OF_LINES | _words("incidental", "date", "epoch", "temp", "adjusted", "gravity", "latitude")
_LABELS = _words("point", "line", "section", "id weak", "role weak")
_SIGNS = {"+", "-", "−", "–"}


def account_for_lines(picker: Picker, differences: Differences, weights: Weights, used: Bools) -> None:
    suspects: dict[str, list[int]] = {}
    for index in picker.left_over():
        key = _unread_words(picker, index, differences, used)
        if not key and picker.columns.is_numeric(index):
            key = _second_difference(picker, index, differences)
            if not key and _may_weigh(picker, index, weights):
                key = _other_weights(picker, index, weights)
        if key:
            suspects.setdefault(key, []).append(index)
    for key, indexes in suspects.items():
        for index in indexes:
            picker.tell(key, index, fields=", ".join(map(picker.columns.name, indexes)))


def _second_difference(picker: Picker, index: int, differences: Differences) -> str:
    columns, header = picker.columns, picker.columns.header(index)
    if not picker.options.observed or headers.mentions(header, _ADJUSTED):
        return ""
    front, *back = differences.dh_m[:, :SAMPLE]
    values = columns.peek_metres(index, differences.unit)
    known = [front, *(run for behind in back for run in (-behind, (front - behind) / 2))]
    if any(_equal(sign * values, run) for run in known for sign in (1, -1)) and (
        # A back run that happens to agree is still a second observation.
        back or picker.rank(index, BACK) > WEAK or _is_mean_of_runs(picker, front)
    ):
        return ""
    # A count or a code can lie near the differences of a small network by chance.
    is_measured = is_fractional(columns.peek(index)) or headers.unit_in(header) in ("mm", "cm")
    is_measured |= min(picker.rank(index, kind) for kind in (DH, BACK)) <= GUESS
    # On level ground only the name can tell a second run from any other small number.
    least_m = 0.003 if headers.mentions(header, DH.usual) and np.any(values < 0) else 0.0
    opposite, same = (is_measured and _near(sign * values, front, least_m) for sign in (-1, 1))
    is_sight = picker.rank(index, headers.FROM) <= GUESS
    is_back = opposite or picker.rank(index, BACK) <= (GUESS if same else NEAR if is_sight else WEAK)
    if is_back and not back and not _is_mean_of_runs(picker, front):
        return "unused_column.back_run"
    if "DH_FIELD" in picker.named or _is_mean_of_runs(picker, front):
        return ""
    is_discrepancy = bool(back) and typical(values) < typical(front) / 2
    if same or opposite or (picker.rank(index, DH) <= USUAL and not is_discrepancy):
        return "unused_column.second_dh"
    return ""


def _rounding(values: Floats, least_digits: int) -> float:
    """Half the last digit that the values are written to."""
    digits = (
        n for n in range(least_digits, 7) if np.allclose(values, np.round(values, n), rtol=0, atol=1e-10)
    )
    return 0.501 * 10.0 ** -next(digits, 6)


def _equal(values: Floats, others: Floats) -> bool:
    """Whether one is the other, perhaps rounded."""
    both = np.isfinite(values + others)
    return bool(both.any() and np.all(np.abs(values - others)[both] <= _rounding(values[both], 3)))


def _near(values: Floats, dh_m: Floats, least_m: float) -> bool:
    both = np.isfinite(values + dh_m)
    gap, size = np.abs(values - dh_m)[both], typical(dh_m[both])
    return bool(both.any() and np.mean(gap <= max(min(0.2 * size, 0.03 + 0.002 * size), least_m)) > 0.6)


def _is_mean_of_runs(picker: Picker, dh_m: Floats) -> bool:
    """Whether the differences in use already hold both of the table's runs."""
    forward, back = (picker.candidates(run)[:1] for run in headers.OF_RUNS[DH])
    if "back" in picker.taken or not (forward and back) or picker.taken["dh"] in forward + back:
        return False
    sizes = [np.abs(picker.columns.peek_metres(index)) for index in forward + back]
    return typical(np.abs(dh_m) - np.mean(sizes, axis=0)) < ROUNDING_M


def _may_weigh(picker: Picker, index: int, weights: Weights) -> bool:
    """Whether the column holds sizes, and the user has not said what gives the weights."""
    values, named = picker.columns.peek(index), f"{weights.weighting.name}_FIELD" in picker.named
    is_open = picker.options.weighting == Weighting.AUTOMATIC and not named
    return is_open and not np.any(values < 0) and bool(np.any(values > 0))


def _other_weights(picker: Picker, index: int, weights: Weights) -> str:
    """A weight or a sigma that would give other weights, or a length that the geometry replaced."""
    header, values = picker.columns.header(index), picker.columns.peek(index)
    sigma_mm, unit = weights.sigma_mm[0, :SAMPLE], headers.unit_in(header)
    if picker.rank(index, headers.WEIGHT) <= GUESS or headers.resembles(header, headers.WEIGHT.usual):
        return "" if _proportional(values, sigma_mm**-2.0) else "unused_column.weight"
    is_symbol = unit == "mm" and "".join(parse_name(header)[0]) in _SIGMA_SYMBOLS
    if is_symbol or headers.resembles(header, _SIGMA_LIKE):
        return (
            "" if any(_proportional(values, sigma_mm**power) for power in (1, 2)) else "unused_column.sigma"
        )
    is_measured = weights.weighting == Weighting.LENGTH and "length" not in picker.taken
    if is_measured and unit == "km" and not _proportional(values, sigma_mm**2):
        return "unused_column.length"
    return _better_than_equal(picker, index) if weights.weighting == Weighting.EQUAL else ""


def _better_than_equal(picker: Picker, index: int) -> str:
    """With nothing else to weight by, even a symbol is worth a question."""
    header, values = picker.columns.header(index), picker.columns.peek(index)
    if is_counter(values) and picker.rank(index, headers.SETUPS) <= NEAR:
        return "unused_column.counter"
    is_long = METRES_IN.get(headers.unit_in(header) or "", 0) > 0.1 and not headers.mentions(
        header, _NOT_OF_LINES
    )
    if is_long or headers.resembles(header, headers.LENGTH.usual):
        return "unused_column.any_length"
    if is_counter(values) or np.nanmin(values) == np.nanmax(values):
        return ""
    key = "unused_column.any_weight"
    if set(words_in(header)[:1]) & _SYMBOLS or _could_be_sizes(header, values):
        return key
    picker.tell(key, index, grade=Grade.NOTE)
    return ""


def _could_be_sizes(header: str, values: Floats) -> bool:
    """Whether neither its name nor its values rule it out. Years, keys and coordinates vary too little."""
    given = values[np.isfinite(values)]
    is_key = len(given) > 4 and not is_fractional(given) and np.all(np.diff(given) > 0)
    is_known = headers.mentions(header, _NO_SIZE) or "".join(words_in(header)) in _LABELS
    # A shapefile cuts a name short.
    stump = words_in(header)[-1:] if len(header.encode()) in (9, 10) else []
    is_known |= any(word.startswith(part) for part in stump if len(part) > 3 for word in _NO_SIZE)
    return bool(given.max() > 1.3 * given.min() > 0 and not is_key and not is_known)


def _proportional(values: Floats, others: Floats) -> bool:
    """In every row, within what rounding explains."""
    both = np.isfinite(values) & (others > 0)
    given, others = values[both], others[both]
    gaps = np.abs(given - typical(given / others) * others)
    return bool(np.all((gaps <= 0.05 * given + _rounding(given, 1)) & (given > 0)))


def _unread_words(picker: Picker, index: int, differences: Differences, used: Bools) -> str:
    """A column of flags, units or signs that says something which the reading did not follow."""
    header = picker.columns.header(index)
    sample = set(picker.columns.texts(index, SAMPLE)) - {""}
    if sample <= _SIGNS and len(sample) > 1 and picker.options.observed:
        return "unused_column.signs"
    if headers.mentions(header, _UNIT) and picker.options.observed and not picker.options.height_unit:
        units = {unit_named(text) for text in sample} - {None, "km", "mi", differences.unit}
        if units and not differences.states_unit:
            return "unused_column.units"
    if _leaves_out(picker, index, sample, used):
        return "unused_column.rejections"
    return ""


def _leaves_out(picker: Picker, index: int, sample: set[str], used: Bools) -> bool:
    header = picker.columns.header(index)
    if "EXCLUDED_FIELD" in picker.named:
        return False
    is_flag = None not in map(as_flag, sample)
    if is_flag and (headers.mentions(header, _EXCLUDED) or headers.mentions(header, _INCLUDED)):
        in_use = {text for text, is_used in zip(picker.columns.texts(index), used.tolist()) if is_used}
        return headers.mentions(header, _EXCLUDED) in map(as_flag, in_use)
    if picker.rank(index, headers.ROLE) > WEAK and not any(map(_rejects, sample)):
        return False
    in_use = {text for text, is_used in zip(picker.columns.texts(index), used.tolist()) if is_used}
    return any(map(_rejects, in_use))


def _rejects(text: str) -> bool:
    return len(text) < 20 and "".join(words_in(text)) in _REJECTIONS
