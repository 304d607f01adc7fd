"""The numbers in a level book's columns, and the unit of its readings."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median

import numpy as np

from ....findings import Finding, Phrase
from ...numbers import Clues, StoredNumber, read_numbers
from ...units import METRES_IN, UNIT_OF, units_in, without_unit
from ...vocabulary import words_in
from .columns import Column, is_empty
from .guesses import Guesses
from .terms import words_for

# A metric staff is this long, a few are longer, and a second scale starts up to 5 m higher.
USUAL_STAFF_M, LONGEST_STAFF_M, LARGEST_READING_M = 5.2, 7.7, 12.0
LOWEST_USUAL_READING_M = 0.02
# On any ground, half of the readings lie below the level, which stands about 1.5 m or 5 ft high.
_ABOVE_EYE_M = 2.5
FINE_UNITS_M = {"0.1 mm": 1e-4, "0.01 mm": 1e-5}
_DECIMALS = re.compile(r"[0-9][.,]([0-9]{1,5})")
_KM_AND_METRES = re.compile(r"\D{0,3}([0-9]{1,4}) ?\+ ?([0-9]{3}(?:[.,][0-9]+)?)")


@dataclass(frozen=True)
class Numbers:
    """A column as written. None stands for a cell that is empty, or whose row is in ``unreadable``."""

    values: list[float | None]
    unreadable: set[int]
    unit: str | None
    # The size of the last digit.
    resolution: float


def numbers_in(column: Column, cells: Sequence[str], small_unit: bool) -> Numbers:
    parts = [("", None) if is_empty(cell) else without_unit(cell) for cell in cells]
    texts = [text for text, _ in parts]
    if column.kind == "chainage":
        texts = [found[1] + found[2] if (found := _KM_AND_METRES.fullmatch(text)) else text for text in texts]
    readings = np.array([read_numbers(texts, Clues(mark)).values for mark in ".,"])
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
    return Numbers(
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


def suits(unit: str, readings: Sequence[float]) -> bool:
    return LOWEST_USUAL_READING_M <= median(map(abs, readings)) * metres_in(unit) <= LONGEST_STAFF_M


def likely_unit(readings: Sequence[float]) -> str:
    """By the size of a staff. Feet are told from metres later, once second scales are set apart."""
    usual, largest = median(map(abs, readings)), max(map(abs, readings))
    if usual < 25:
        return "m"
    if largest <= 100 * USUAL_STAFF_M:
        return "cm"
    return "mm" if usual < 1000 * LONGEST_STAFF_M else "0.1 mm" if usual < 60_000 else "0.01 mm"


def judged_unit(unit: str, first_readings: Sequence[float], titles: Sequence[str], guesses: Guesses) -> str:
    """For a book that states no unit. Only metres and millimetres can be sure."""
    sizes = sorted(map(abs, first_readings))
    # One reading in many may be a slip of the pen.
    if unit == "m" and sizes[-1 - len(sizes) // 10] > LONGEST_STAFF_M:
        unit = "ft"
    doubt = Finding.of("unit.book_size", unit=unit)
    for title in titles if unit in ("m", "ft") else ():
        # "Foot" is more often that of a bridge or a slope.
        if (feet := units_in(title[:200]) & {"ft", "usft"}) and "foot" not in words_in(title[:200]):
            unit, doubt = max(feet), Finding.of("unit.book_title", unit=max(feet), title=title.strip()[:80])
    in_hundredths = len(sizes) > 3 and np.allclose(sizes, np.round(sizes, 2), rtol=0, atol=1e-8)
    is_metric = sizes[-1] <= USUAL_STAFF_M and not (in_hundredths and sizes[len(sizes) // 4] > _ABOVE_EYE_M)
    if unit == "mm" or (unit == "m" and is_metric):
        return unit
    other = {"m": "ft", "ft": "m", "usft": "m", "0.01 mm": "0.1 mm"}.get(unit, "mm")
    return unit if guesses.holds(doubt.adding(Phrase.of("unit.confirm_heights"))) else other
