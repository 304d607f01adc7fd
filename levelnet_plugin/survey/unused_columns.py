"""Accounts for the columns of the lines that were not used. To leave one out is a guess, if it may matter."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ..formats import headers
from ..formats.cells import as_flag
from ..formats.databases import ROW_NUMBER_FIELDS
from ..formats.headers import BACK, DH, GUESS, NEAR, USUAL, WEAK, Meaning
from ..formats.schema import Choice
from ..formats.units import METRES_IN, parse_name, unit_named
from ..formats.vocabulary import TABLE_WORDS, words_in
from ..solver.arrays import Bools, Floats, Ints
from .columns import SAMPLE, is_counter, is_fractional, median_size
from .differences import Differences
from .ends import COMMENT_MARKS, Ends
from .options import Weighting
from .picking import Picker, Rival
from .runs import ROUNDING_M
from .sight_columns import HI, HT, TALL_POLE_M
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
_HEIGHTS = _words("height", "height weak", "height short")
_SIGNS = {"+", "-", "−", "–"}
# What else a column of numbers between 1 and 2 may be.
_NO_POLE = (
    _NO_SIZE | _SIGMA_LIKE | headers.LENGTH.usual | headers.WEIGHT.usual | _words("back", "forward")
) - (_HEIGHTS | HI.usual | HT.usual | _words("hi weak", "ht weak"))
# How high an instrument stands, and its target.
_TRIPOD_M, _POLE_M = (1.0, 2.0), (0.05, 3.0)
_CLAUSE_END = re.compile(r"[,;.!()/–—，；（）]|\s-|-\s")


def account_for_lines(picker: Picker, differences: Differences, weights: Weights, used: Bools) -> None:
    left_over = picker.left_over()
    for index in left_over:
        if _unread_words(picker, index, differences, used) or not picker.columns.is_numeric(index):
            continue
        if not _second_difference(picker, index, differences) and _may_weigh(picker, index, weights):
            _other_weights(picker, index, weights)
    if picker.options.observed:
        _instrument_heights(picker, left_over, differences)


def _suspect(picker: Picker, key: str, index: int, *rival: Choice) -> bool:
    picker.guess(picker.about(key, index), rival)
    return True


def _second_difference(picker: Picker, index: int, differences: Differences) -> bool:
    columns, header = picker.columns, picker.columns.header(index)
    if not picker.options.observed or headers.mentions(header, _ADJUSTED):
        return False
    front, *back = differences.dh_m[:, :SAMPLE]
    values = columns.peek_metres(index, differences.unit)
    known = [front, *(run for behind in back for run in (-behind, (front - behind) / 2))]
    # A back run that happens to agree is still a second observation.
    is_copy = any(_equal(sign * values, run) for run in known for sign in (1, -1))
    if _is_mean_of_runs(picker, front) or (is_copy and (back or picker.rank(index, BACK) > WEAK)):
        return False
    # A count or a code can lie near the differences of a small network by chance.
    is_measured = is_fractional(columns.peek(index)) or headers.unit_in(header) in ("mm", "cm")
    is_measured |= min(picker.rank(index, kind) for kind in (DH, BACK)) <= GUESS
    # On level ground only the name can tell a second run from any other small number.
    least_m = 0.003 if headers.mentions(header, DH.usual) and np.any(values < 0) else 0.0
    opposite, same = (is_measured and _near(sign * values, front, least_m) for sign in (-1, 1))
    is_sight = picker.rank(index, headers.FROM) <= GUESS
    if not back and (opposite or picker.rank(index, BACK) <= (GUESS if same else NEAR if is_sight else WEAK)):
        as_runs = picker.choice("dh", picker.taken["dh"]), picker.choice("back", index)
        return _suspect(picker, "unused_column.back_run", index, *as_runs)
    is_discrepancy = bool(back) and median_size(values) < median_size(front) / 2
    is_rival = same or opposite or (picker.rank(index, DH) <= USUAL and not is_discrepancy)
    if is_rival and "DH_FIELD" not in picker.named:
        return _suspect(picker, "unused_column.second_dh", index, picker.choice("dh", index))
    return False


def _instrument_heights(picker: Picker, left_over: list[int], differences: Differences) -> None:
    """With them, a difference between the instrument and its target becomes one between the marks."""
    columns = picker.columns

    def metres(index: int, most: int | None = SAMPLE) -> Floats:
        # Beside differences in millimetres, a pole is still measured in metres.
        is_own = median_size(columns.peek_metres(index, differences.unit)) > _POLE_M[0]
        return columns.peek_metres(index, differences.unit if is_own else "m", most)

    def named(kind: Meaning, end: Meaning) -> int | None:
        for index in left_over:
            is_named = picker.rank(index, kind) <= NEAR or _is_height_at(columns.header(index), end)
            if is_named and median_size(metres(index)) < TALL_POLE_M:
                return index
        return None

    def stands(index: int, lowest: float, highest: float) -> bool:
        """Whether its values are such heights, and its name says nothing else."""
        header, values = columns.header(index), metres(index)
        given = values[np.isfinite(values) & (values != 0)]
        is_other = headers.mentions(header, _NO_POLE) or "".join(parse_name(header)[0]) in _SIGMA_SYMBOLS
        is_high = (
            median_size(given) >= _TRIPOD_M[0] and np.mean((lowest <= given) & (given <= highest)) >= 0.8
        )
        return bool(is_high and np.any(given % 1) and not is_other)

    def are_heights(first: int, second: int) -> bool:
        """Staff readings, or the heights of the two marks, differ by the height difference."""
        if not (stands(first, *_TRIPOD_M) and stands(second, *_POLE_M)):
            return False
        gap, dh_m = metres(first) - metres(second), differences.dh_m[0, :SAMPLE]
        are_sights = picker.rank(first, headers.FROM) <= WEAK and picker.rank(second, headers.TO) <= WEAK
        return not (are_sights or any(_near(sign * gap, dh_m, 0.003) for sign in (1, -1)))

    def raised_by(rise_m: Floats) -> Rival:
        return lambda network, rows: replace(network, dh_m=network.dh_m + np.nan_to_num(rise_m)[rows])

    instrument, target = named(HI, headers.FROM), named(HT, headers.TO)
    if instrument is None or target is None:
        numeric = [index for index in left_over if columns.is_numeric(index)]
        pairs = [
            *((one, target) for one in numeric if target is not None and one != target),
            *((instrument, one) for one in numeric if instrument is not None and one != instrument),
            *zip(numeric, numeric[1:]),
        ]
        instrument, target = next((pair for pair in pairs if are_heights(*pair)), (None, target))
    if instrument is not None and target is not None:
        doubt = picker.about("unused_column.instrument_heights", instrument, target=columns.name(target))
        picker.guess(doubt, raised_by(metres(instrument, None) - metres(target, None)))
    elif target is not None and picker.rank(target, HT) <= NEAR and stands(target, *_POLE_M):
        heights_m = metres(target, None)
        if np.nanmax(heights_m) > np.nanmin(heights_m):
            doubt = picker.about("unused_column.target_height", target)
            picker.guess(doubt, raised_by(median_size(heights_m) - heights_m))


def _is_height_at(header: str, end: Meaning) -> bool:
    """Such as “fromhgt” or “height to”."""
    name = "".join(parse_name(header)[0])
    return any({name.removeprefix(word), name.removesuffix(word)} & _HEIGHTS for word in end.usual)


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
    gap, size = np.abs(values - dh_m)[both], median_size(dh_m[both])
    return bool(both.any() and np.mean(gap <= max(min(0.2 * size, 0.03 + 0.002 * size), least_m)) > 0.6)


def _is_mean_of_runs(picker: Picker, dh_m: Floats) -> bool:
    """Whether the differences in use already hold both of the table's runs."""
    forward, back = (picker.candidates(run)[:1] for run in headers.OF_RUNS[DH])
    if "back" in picker.taken or not (forward and back) or picker.taken["dh"] in forward + back:
        return False
    sizes = [np.abs(picker.columns.peek_metres(index)) for index in forward + back]
    return median_size(np.abs(dh_m) - np.mean(sizes, axis=0)) < ROUNDING_M


def _may_weigh(picker: Picker, index: int, weights: Weights) -> bool:
    """Whether the column holds sizes, and the user has not said what gives the weights."""
    values, named = picker.columns.peek(index), f"{weights.weighting.name}_FIELD" in picker.named
    is_open = picker.options.weighting == Weighting.AUTOMATIC and not named
    return is_open and not np.any(values < 0) and bool(np.any(values > 0))


def _other_weights(picker: Picker, index: int, weights: Weights) -> None:
    """A weight, a sigma or a length. With nothing else to weight by, even a symbol may be one."""
    header, values = picker.columns.header(index), picker.columns.peek(index)
    sigma_mm, unit = weights.sigma_mm[0, :SAMPLE], headers.unit_in(header)
    # It then only repeats the weights in use, as a weight, a σ or a variance.
    if any(_proportional(values, sigma_mm**power) for power in (-2, 1, 2)):
        return
    is_symbol = unit == "mm" and "".join(parse_name(header)[0]) in _SIGMA_SYMBOLS
    is_long = METRES_IN.get(unit or "", 0) > 0.1 and not headers.mentions(header, _NOT_OF_LINES)
    is_equal = weights.weighting == Weighting.EQUAL
    if picker.rank(index, headers.WEIGHT) <= GUESS or headers.resembles(header, headers.WEIGHT.usual):
        _suspect(picker, "unused_column.weight", index, picker.choice("weight", index))
    elif is_symbol or headers.resembles(header, _SIGMA_LIKE):
        _suspect(picker, "unused_column.sigma", index, picker.choice("sigma", index))
    elif weights.weighting == Weighting.LENGTH and "length" not in picker.taken and unit == "km":
        _suspect(picker, "unused_column.length", index, picker.choice("length", index))
    elif is_equal and (
        is_long
        or headers.resembles(header, headers.LENGTH.usual)
        or (
            not is_counter(values)
            and (set(words_in(header)[:1]) & _SYMBOLS or _could_be_sizes(header, values))
        )
    ):
        _suspect(picker, "unused_column.any_weight", index, picker.choice("length", index))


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
    gaps = np.abs(given - median_size(given / others) * others)
    return bool(np.all((gaps <= 0.05 * given + _rounding(given, 1)) & (given > 0)))


def _unread_words(picker: Picker, index: int, differences: Differences, used: Bools) -> bool:
    """A column of flags, units or signs that says something which the reading did not follow, in any row."""
    header, texts = picker.columns.header(index), picker.columns.texts(index)
    kinds, is_observed = set(texts) - {""}, picker.options.observed
    if is_observed and kinds <= _SIGNS and kinds != {"+"}:
        signs = np.array([-1 if text in _SIGNS - {"+"} else 1 for text in texts])
        doubt = picker.about("unused_column.signs", index)
        picker.guess(doubt, lambda network, rows: replace(network, dh_m=signs[rows] * np.abs(network.dh_m)))
        return True
    if is_observed and headers.mentions(header, _UNIT) and not differences.states_unit:
        units = {unit_named(text) or "" for text in kinds} - {"", "km", "mi", differences.unit}
        if units:
            return _suspect(picker, "unused_column.units", index, *picker.in_unit(max(units), "dh", "back"))
    marks = set() if "EXCLUDED_FIELD" in picker.named else _rejecting(header, kinds)
    rows = (
        np.flatnonzero(used & np.array([text in marks for text in texts])) if marks else np.empty(0, np.intp)
    )
    if len(rows):
        picker.guess(picker.about("unused_column.rejections", index, rows.tolist()), without(rows))
    return bool(len(rows))


def _rejecting(header: str, kinds: set[str]) -> set[str]:
    """The texts that say that a line is not to be used."""
    is_excluding = headers.mentions(header, _EXCLUDED)
    if (is_excluding or headers.mentions(header, _INCLUDED)) and None not in map(as_flag, kinds):
        return {text for text in (*kinds, "") if as_flag(text) == is_excluding}
    return {text for text in kinds if (" " in text or not text[-1].isdigit()) and _rejects(text[:200])}


def _rejects(remark: str) -> bool:
    """A clause must say it first: “not rejected” does not, nor “bad weather” or “weather: bad”."""
    if "".join(words_in(remark)) in _REJECTIONS:
        return True
    for count, clause in enumerate(_CLAUSE_END.split(remark)):
        label, _, value = clause.partition(":")
        words = words_in(label)
        is_verdict = "".join(words) in _REJECTIONS and (not count or len(words) > 1)
        is_denied = bool(value.strip()) and as_flag(value.strip()) is False
        if (is_verdict or _EXCLUDED.intersection(words[:1])) and not is_denied:
            return True
    return False


def without(rows: Ints) -> Rival:
    return lambda network, of_line: replace(network, excluded=network.excluded | np.isin(of_line, rows))


def doubt_commented(picker: Picker, ends: Ends, used: Bools) -> None:
    """A whole row is never passed over as a comment, since an id may start with such a mark."""
    first = next(at for at, name in enumerate(picker.table.names) if name.casefold() not in ROW_NUMBER_FIELDS)
    texts = picker.columns.ids(first)
    rows = [row for row, text in enumerate(texts) if text.upper().startswith(COMMENT_MARKS) and used[row]]
    if not rows or len(rows) == used.sum():
        return
    known = {*ends.start, *ends.end}
    is_id = first in (picker.taken.get("from"), picker.taken.get("to"))
    others = set(ends.end if first == picker.taken.get("from") else ends.start)

    def is_comment(text: str) -> bool:
        """# is also a way to write a number, and an id may have a star or start with REM."""
        if text[0] == "#":
            return text.lstrip("# ") in known
        if text[0] == "*":
            return text not in others
        return text[0] not in "Rr" or (
            text not in others and (text[4:].strip() in known or not text[4:].isdigit())
        )

    rows = [row for row in rows if not is_id or is_comment(texts[row])]
    if rows:
        picker.tell("commented_out", first, rows)
