"""The numbers in a level book's columns, and the unit of its readings."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median

import numpy as np

from ....findings import Finding, Phrase
from ...numbers import DecimalHints, StoredNumber, read_numbers
from ...schema import Basis
from ...units import METRES_IN, UNIT_OF, units_in, without_unit
from ...vocabulary import words_in
from ..tolerances import HIGHEST_TRIPOD_M, LONGEST_STAFF_M, USUAL_STAFF_M
from .columns import BookColumn, is_empty
from .guesses import Guesses
from .pages import Page
from .terms import words_for

LOWEST_USUAL_READING_M = 0.02
FINE_UNITS_M = {"0.1 mm": 1e-4, "0.01 mm": 1e-5}
_NUMERIC_KINDS = {
    *("reading", "upper", "lower", "distance", "chainage"),
    *("rise", "fall", "dh", "collimation", "level", "correction"),
}
_DECIMALS = re.compile(r"[0-9][.,]([0-9]{1,5})")
_KM_AND_METRES = re.compile(r"\D{0,3}([0-9]{1,4}) ?\+ ?([0-9]{3}(?:[.,][0-9]+)?)")


@dataclass(frozen=True)
class BookedNumbers:
    """A column as written. None stands for a cell that is empty, or whose row is in ``unreadable``."""

    values: list[float | None]
    unreadable: set[int]
    unit: str | None
    # The size of the last digit.
    resolution: float


PageNumbers = dict[BookColumn, BookedNumbers]


def numbers_of(page: Page, height_unit: str | None) -> PageNumbers:
    """The columns of numbers. All the readings are brought to one unit, if the columns state several."""
    is_small = (height_unit or unit_in_titles(page.titles)) == "mm"

    def read(column: BookColumn, small_unit: bool) -> BookedNumbers:
        return _numbers_in(column, [row.cell(column.index) for row in page.rows], small_unit)

    on_staff = [column for column in page.columns if column.kind in ("reading", "upper", "lower")]
    numeric = (column for column in page.columns if column.kind in _NUMERIC_KINDS)
    numbers = {at: read(at, is_small and at in on_staff and not at.unit) for at in numeric}
    sizes = [max(filter(None, numbers[at].values), default=0) for at in on_staff if not numbers[at].unit]
    if sizes and max(sizes) > 1000 and min(filter(None, sizes)) < 20:
        numbers.update({at: read(at, True) for at in on_staff if not at.unit})
    on_staff.sort(key=lambda column: column.unit_basis != Basis.GIVEN)
    unit = next((numbers[at].unit for at in on_staff if numbers[at].unit), None)
    for column in on_staff:
        own = numbers[column]
        if unit and own.unit and own.unit != unit:
            factor = METRES_IN[own.unit] / METRES_IN[unit]
            values = [value and value * factor for value in own.values]
            numbers[column] = BookedNumbers(values, own.unreadable, unit, own.resolution * factor)
    return numbers


def _numbers_in(column: BookColumn, cells: Sequence[str], small_unit: bool) -> BookedNumbers:
    parts = [("", None) if is_empty(cell) else without_unit(cell) for cell in cells]
    texts = [text for text, _ in parts]
    if column.kind == "chainage":
        texts = [found[1] + found[2] if (found := _KM_AND_METRES.fullmatch(text)) else text for text in texts]
    readings = np.array([read_numbers(texts, DecimalHints(mark)).values for mark in ".,"])
    # 1,234 has two readings. On a staff they are one length, in metres or in millimetres.
    sizes = np.abs(readings)
    decimal, grouped = (np.copysign(pick(*sizes), np.fmin(*readings)) for pick in (np.fmin, np.fmax))
    known = np.isfinite(decimal) & (np.abs(decimal) < 1e9)
    sure, unsure = decimal[known & (decimal == grouped)], decimal[known & (decimal != grouped)]
    has_hundreds = 5 * np.sum(np.abs(sure) >= 100) >= max(known.sum(), 1) and not np.any(sure % 1)
    is_small = column.unit == "mm" or small_unit or has_hundreds
    is_grouped = is_small and column.kind not in ("level", "collimation") and np.all(np.abs(unsure) < 20)
    unit = column.unit or next((unit for _, unit in parts if unit), None)
    factors = [METRES_IN[own] / METRES_IN[unit] if own and unit else 1.0 for _, own in parts]
    values = np.where(known, grouped if is_grouped else decimal, 0.0) * factors
    decimals = next((n for n in range(5) if np.allclose(values, values.round(n), rtol=0, atol=1e-8)), 5)
    if not is_grouped:
        written = (_DECIMALS.search(text) for text in texts if not isinstance(text, StoredNumber))
        decimals = max([decimals, *(len(found[1]) for found in written if found)])
    return BookedNumbers(
        [value if is_known else None for value, is_known in zip(values.tolist(), known)],
        {row for row, text in enumerate(texts) if text and not known[row]},
        unit,
        10.0**-decimals,
    )


def unit_in_titles(titles: Sequence[str]) -> str | None:
    """The unit of a title such as "Units: feet"."""
    for words in (words_in(title[:200]) for title in titles):
        for place in range(len(words)):
            for size in (1, 2):
                if "".join(words[place : place + size]) in words_for("unit word"):
                    after = ("".join(words[place + size :][:count]) for count in (3, 2, 1))
                    return next((UNIT_OF[word] for word in after if word in UNIT_OF), None)
    return None


def metres_in(unit: str) -> float:
    return FINE_UNITS_M.get(unit) or METRES_IN[unit]


def is_foot(unit_m: float) -> bool:
    return unit_m in (METRES_IN["ft"], METRES_IN["usft"])


def suits(unit: str, readings: Sequence[float]) -> bool:
    """Whether readings of this size can be in this unit."""
    return LOWEST_USUAL_READING_M <= median(map(abs, readings)) * metres_in(unit) <= LONGEST_STAFF_M


def stated_units(page: Page, numbers: PageNumbers, height_unit: str | None) -> list[tuple[str, Basis]]:
    """For the readings: that of COLUMNS alone; or else those of the columns, a title and HEIGHT_UNIT."""
    own = [(at, values.unit) for at, values in numbers.items() if at.kind == "reading" and values.unit]
    stated = [(unit, Basis.GIVEN) for at, unit in own if at.unit_basis == Basis.GIVEN][:1] or [
        *((unit, Basis.HEADING) for _, unit in own[:1]),
        (unit_in_titles(page.titles) or "", Basis.HEADING),
        (height_unit or "", Basis.GIVEN),
    ]
    # Books say "ft" for either foot.
    foot = "usft" if height_unit == "usft" else "ft"
    return [(foot if unit == "ft" else unit, basis) for unit, basis in stated if unit]


def likely_unit(readings: Sequence[float]) -> str:
    """The metric unit that fits a staff. Feet are recognised later, once second scales are set apart."""
    usual, largest = median(map(abs, readings)), max(map(abs, readings))
    if usual < 25:
        return "m"
    if largest <= 100 * USUAL_STAFF_M:
        return "cm"
    return "mm" if usual < 1000 * LONGEST_STAFF_M else "0.1 mm" if usual < 60_000 else "0.01 mm"


def judged_unit(unit: str, first_readings: Sequence[float], titles: Sequence[str], guesses: Guesses) -> str:
    """The unit of a book that states none. Any but metres and millimetres is a guess."""
    sizes = sorted(map(abs, first_readings))
    # One reading in many may be a slip of the pen.
    if unit == "m" and sizes[-1 - len(sizes) // 10] > LONGEST_STAFF_M:
        unit = "ft"
    doubt = Finding.of("unit.book_size", unit=unit)
    for title in titles if unit in ("m", "ft") else ():
        # "Foot" is more often that of a bridge or a slope.
        if (feet := units_in(title[:200]) & {"ft", "usft"}) and "foot" not in words_in(title[:200]):
            unit, doubt = max(feet), Finding.of("unit.book_title", unit=max(feet), title=title.strip()[:80])
    # On any ground, about half of the readings are below the height of the tripod, in metres.
    in_hundredths = len(sizes) > 3 and np.allclose(sizes, np.round(sizes, 2), rtol=0, atol=1e-8)
    is_metric = sizes[-1] <= USUAL_STAFF_M and not (
        in_hundredths and sizes[len(sizes) // 4] > HIGHEST_TRIPOD_M
    )
    if unit == "mm" or (unit == "m" and is_metric):
        return unit
    other = {"m": "ft", "ft": "m", "usft": "m", "0.01 mm": "0.1 mm"}.get(unit, "mm")
    return unit if guesses.holds(doubt.adding(Phrase.of("unit.confirm_heights"))) else other
