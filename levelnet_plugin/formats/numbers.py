"""Columns of numbers, however they are spelt. A number with two readings is never guessed."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np

from .cells import is_blank
from .units import without_unit

UNREADABLE, AMBIGUOUS, INFINITE, NO_UNIT = "unreadable", "ambiguous", "infinite", "no unit"

_NO_VALUE = {"na", "n/a", "#n/a", "null", "none", "nan", "-", "--"}
_SIGNS = str.maketrans("\u2212\u2013\u2014\u2010\u2011\u2012\u2019\u02bc", "------''")
_PLAIN_COLUMN = {mark: re.compile(rf"[-+{mark}0-9eE ]*") for mark in ".,"}
_TWO_READINGS = re.compile(r"[-+]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_OTHER = {".": ",", ",": "."}
_SPELT_WITH = {
    mark: re.compile(
        rf"[-+]?(?:(?:[0-9]+|[1-9][0-9]{{0,2}}(?P<group>[{other} '])[0-9]{{3}}(?:(?P=group)[0-9]{{3}})*)"
        rf"(?:[{mark}][0-9]*)?|[{mark}][0-9]+)(?:[eE][-+]?[0-9]+)?"
    )
    for mark, other in _OTHER.items()
}


class StoredNumber(str):
    """The text of a spreadsheet cell that holds a number, and so has only one reading."""


@dataclass(frozen=True)
class DecimalHints:
    """What, outside a column, tells whether its 1,234 is about one or about a thousand."""

    chosen: str | None = None  # the decimal mark that the user set
    marks: frozenset[str] = frozenset()  # the decimal marks that the table's other numbers show
    delimiter: str = ""
    thousands_likely: bool = False  # the unit is so small that values of a thousand and more are ordinary


@dataclass
class NumberColumn:
    values: np.ndarray  # NaN where a cell is empty or at fault
    faults: dict[int, str] = field(default_factory=dict)


def _tidy(text: str) -> str:
    # Compatibility forms give plain digits and blanks, but would turn 10² into 102.
    text = text if text.isascii() or re.search("[²³¹⁰-⁹]", text) else unicodedata.normalize("NFKC", text)
    return re.sub(r"^([-+]) +", r"\1", text.translate(_SIGNS).strip().strip("\u200b\ufeff").lstrip("± "))


def is_number(text: str) -> bool:
    text = _tidy(text)
    return any(pattern.fullmatch(text) for pattern in _SPELT_WITH.values())


def _sure_mark(text: str) -> str | None:
    """The decimal mark under which alone this text is a number."""
    marks = [mark for mark, pattern in _SPELT_WITH.items() if pattern.fullmatch(text)]
    return marks[0] if len(marks) == 1 else None


def decimal_marks(cells: Iterable[object]) -> frozenset[str]:
    """The decimal marks that these cells prove; none if any of them is no number."""
    texts = [_tidy(without_unit(cell)[0]) for cell in cells if type(cell) is str and not is_blank(cell)]
    if not all(is_number(text) or text.casefold() in _NO_VALUE for text in texts):
        return frozenset()
    return frozenset(filter(None, map(_sure_mark, texts)))


def read_numbers(cells: Sequence[object], hints: DecimalHints) -> NumberColumn:
    """Read a column of numbers in any usual spelling.

    Parameters
    ----------
    cells : text, numbers or None.
    hints : what decides a number such as 1,234 where the column itself does not.

    Returns
    -------
    The values, and for each cell that has none the reason. An ambiguous number is a fault, never a guess.
    """
    column = _read_plain(cells, hints) or _read_each(cells, hints)
    for row in np.flatnonzero(np.isinf(column.values)).tolist():
        column.values[row], column.faults[row] = np.nan, INFINITE
    return column


def respelt(cells: Sequence[object], values: np.ndarray, hints: DecimalHints) -> dict[int, str]:
    """Plain spellings for the cells that, away from their file and settings, would be read another way."""
    texts = [str(cell) if isinstance(cell, str) else cell for cell in cells]
    own = decimal_marks(texts[:300])
    # A text output sets results with decimal points beside the column.
    settings = {own | hints.marks, own | hints.marks | (frozenset() if own else {"."})}
    readings = (
        read_numbers(texts, DecimalHints(None, marks, "", hints.thousands_likely)) for marks in settings
    )
    if all(np.array_equal(reading.values, values, equal_nan=True) for reading in readings):
        return {}
    doubtful = (
        row
        for row, text in enumerate(texts)
        if isinstance(text, str) and _TWO_READINGS.fullmatch(_tidy(text))
    )
    return {row: f"{values[row]:.4f}" for row in doubtful if np.isfinite(values[row])}


def _read_plain(cells: Sequence[object], hints: DecimalHints) -> NumberColumn | None:
    """The fast way, for typed numbers and for text that has its decimal mark beyond doubt."""
    kinds = set(map(type, cells))
    if kinds <= {float, int, type(None)}:
        return NumberColumn(np.array(cells, dtype=float))
    mark = hints.chosen or "".join(hints.marks)
    if len(mark) == 1 and kinds == {str} and _PLAIN_COLUMN[mark].fullmatch("".join(map(str, cells))):
        texts = cells if mark == "." else [str(cell).replace(",", ".") for cell in cells]
        try:
            return NumberColumn(np.array([float(str(text) or "nan") for text in texts]))
        except ValueError:
            return None
    return None


def _read_each(cells: Sequence[object], hints: DecimalHints) -> NumberColumn:
    column = NumberColumn(np.full(len(cells), np.nan))
    doubtful, marks, groups = {}, set(), set()
    for row, cell in enumerate(cells):
        if isinstance(cell, (int, float, StoredNumber)) and not isinstance(cell, bool):
            column.values[row] = float(cell)
            continue
        text = "" if is_blank(cell) else _tidy(str(cell))
        if not text or text.casefold() in _NO_VALUE:
            continue
        if not hints.chosen and (match := _TWO_READINGS.fullmatch(text)):
            doubtful[row] = text, match[1]
            continue
        mark = hints.chosen or _sure_mark(text)
        if match := _SPELT_WITH[mark or "."].fullmatch(text):
            column.values[row] = _value(text, mark or ".")
            marks.add(mark)
            groups.add(match["group"])
        else:
            is_infinite = text.casefold().lstrip("+-") in ("inf", "infinity", "∞")
            column.faults[row] = INFINITE if is_infinite else UNREADABLE
    marks.discard(None)
    separators = {separator for _, separator in doubtful.values()}
    for row, (text, separator) in doubtful.items():
        mark = _decide(separator, marks, separator in groups, len(separators) > 1, hints)
        if mark:
            column.values[row] = _value(text, mark)
        else:
            column.faults[row] = AMBIGUOUS
    return column


def _decide(
    separator: str, own: set[str | None], groups_so: bool, mixed: bool, hints: DecimalHints
) -> str | None:
    """The decimal mark for a number such as 1,234, or None if it cannot be known."""
    marks = own or hints.marks
    if marks == {separator}:
        return separator
    if marks == {_OTHER[separator]}:
        # It may as well be a decimal typed the other way, unless thousands are to be expected here.
        return _OTHER[separator] if groups_so or hints.thousands_likely else None
    if marks or mixed:
        return "." if separator == "." and not (own or mixed) and hints.delimiter in (",", "") else None
    if separator == ".":
        return None if hints.thousands_likely and hints.delimiter not in (",", "") else "."
    # Spreadsheets save with semicolons just where the comma is the decimal mark.
    return "," if hints.delimiter == ";" and not hints.thousands_likely else None


def _value(text: str, mark: str) -> float:
    return float(re.sub(f"[{_OTHER[mark]} ']", "", text).replace(",", "."))
