"""Angles as people write them. A bare number has three readings, and none is chosen here."""

from __future__ import annotations

import math
import re
from enum import IntEnum

from .cells import as_id
from .headers import mentions
from .vocabulary import TABLE_WORDS


class AngleUnit(IntEnum):
    AUTOMATIC = 0
    DEGREES = 1
    GON = 2
    DMS = 3  # a bare number is packed, as DD.MMSS


_SIGNS = str.maketrans("．,ᵍº˚’′´‘”″“–—−\u00a0", "..g°°''''\"\"\"--- ")
_NUMBER = r"(\d+(?:\.\d*)?)"
_SINGLE = re.compile(r"\+?(\d+(?:\.\d*)?(?:e[-+]?\d\d?)?) *(°|deg|gon|g)?")
_SEXAGESIMAL = (
    re.compile(rf"\+?(\d+) *[°d:\- ] *(\d\d?) *['m:\- ] *{_NUMBER} *(?:\"|''|s)?"),
    re.compile(rf"\+?(\d+) *[°d:\- ] *{_NUMBER} *['m]?"),
    re.compile(r"(\d+)\.(\d\d)\.(\d\d(?:\.\d+)?)"),
    re.compile(r"(\d+) *° *(\d\d?) *' *(\d\d?\"\.?\d+)"),  # 89°59'30",5
)


def unit_of_heading(name: str) -> AngleUnit:
    if mentions(name, TABLE_WORDS.words("angle dms")) or re.search("°.*'", name.translate(_SIGNS)):
        return AngleUnit.DMS
    if mentions(name, TABLE_WORDS.words("angle gon")):
        return AngleUnit.GON
    in_degrees = mentions(name, TABLE_WORDS.words("angle degrees")) or "°" in name.translate(_SIGNS)
    return AngleUnit.DEGREES if in_degrees else AngleUnit.AUTOMATIC


def is_bare(cell: object) -> bool:
    """Whether it is a number that does not show its unit."""
    match = _SINGLE.fullmatch(_tidy(cell))
    return bool(match and not match[2])


def degrees_in(cell: object, unit: AngleUnit) -> float:
    """NaN if the cell is no angle, or none in this unit."""
    text = _tidy(cell)
    if match := _SINGLE.fullmatch(text):
        if match[2] in ("gon", "g") or (unit == AngleUnit.GON and not match[2]):
            return float(match[1]) * 0.9
        if unit == AngleUnit.DMS:
            # By its digits, since 89.3 is not exactly 89.30 in binary.
            whole, digits = f"{float(match[1]):.9f}".split(".")
            return _sexagesimal(whole, digits[:2], f"{digits[2:4]}.{digits[4:]}")
        return float(match[1]) if match[2] or unit == AngleUnit.DEGREES else math.nan
    match = next(filter(None, (pattern.fullmatch(text) for pattern in _SEXAGESIMAL)), None)
    # In gon, 99 59 30 has hundredths, and not minutes.
    return _sexagesimal(*match.groups()) if match and unit != AngleUnit.GON else math.nan


def _tidy(cell: object) -> str:
    """An angle has no thousands, so a comma is its decimal mark."""
    text = as_id(cell).translate(_SIGNS)
    return text.casefold() if len(text) < 60 else ""


def _sexagesimal(degrees: str, minutes: str, seconds: str = "0") -> float:
    parts = float(minutes), float(re.sub(r'"\.?', ".", seconds))
    return int(degrees) + parts[0] / 60 + parts[1] / 3600 if max(parts) < 60 else math.nan
