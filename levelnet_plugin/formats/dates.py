"""Dates as people write them: in a column, in a heading, or somewhere in a line of text."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from datetime import date, datetime, timedelta
from enum import IntEnum
from functools import cache
from pathlib import Path

from ..solver.errors import InputError
from ..translation import tr
from .vocabulary import Vocabulary, plain

_MONTHS = Vocabulary(Path(__file__).with_name("months"))
_TIME = re.compile(
    r"(?:t|[\s,]+)(\d{1,2})[:h](\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*(?:([ap])\.?m\.?)?\s*(?:z|utc|[+-]\d\d(?::?\d\d)?)?$"
)
_FRACTION = re.compile(r"\d{4}\.\d+")
YEARS = range(1800, 2200)
_LAST_SHORT_YEAR = 68  # as in POSIX: 69 is 1969
# A spreadsheet counts days from here. These are the years 1927 to 2118.
_SERIAL_ZERO, _SERIALS = datetime(1899, 12, 30), (10_000, 80_000)
_MID_MONTH = "15"
# As a spreadsheet shows a month: Jan-23. It could also be 23 January.
_SHORT_MONTH = re.compile(r"([^\W\d_]{3,12})\.?[-/']([0-9]{2})")
_LONGEST_MONTHLY_STEP = timedelta(days=185)
# Within other text, only a date with its whole year counts.
_YEAR, _NAME = r"(?:19|20)[0-9]{2}", r"[^\W\d_]{3,12}\.?"
_IN_TEXT = (
    re.compile(rf"(?<![0-9]){_YEAR} ?[-/._年] ?[0-9]{{1,2}} ?[-/._月] ?[0-9]{{1,2}}(?![0-9])"),
    re.compile(rf"(?<![0-9])[0-9]{{1,2}}([-/._])[0-9]{{1,2}}\1{_YEAR}(?![0-9])"),
    re.compile(r"(?<![0-9])[0-9]{8}(?![0-9])"),
    re.compile(rf"\b[0-9]{{1,2}}(?:st|nd|rd|th|\.)?[- ](?:de )?{_NAME}[- ](?:de )?{_YEAR}\b"),
    re.compile(rf"\b{_NAME} [0-9]{{1,2}}, {_YEAR}\b"),
)


class DateOrder(IntEnum):
    AUTOMATIC = 0
    DAY_FIRST = 1
    MONTH_FIRST = 2
    YEAR_FIRST = 3


_ORDERS = DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST, DateOrder.YEAR_FIRST


def read_dates(texts: Iterable[str], order: DateOrder, field: str) -> dict[str, datetime | None]:
    """Read a column of dates, all in one order of day and month.

    Parameters
    ----------
    texts : the cells, as :func:`as_text` gives them.
    order : with ``AUTOMATIC``, the one that fits the most cells.
    field : the column's name, for the error.

    Returns
    -------
    What each text means, or None if it is no date in that order. A month or a year stands for its middle.
    If two orders fit equally and give different days, an ``InputError`` asks which is meant.
    """
    spelt = {text: plain(text).strip() for text in sorted(set(texts))}
    # 2019.03 is a month if no other cell shows a year with its fraction.
    dotted = {text: own for text, own in spelt.items() if _FRACTION.fullmatch(own)}
    if all(re.fullmatch(r"\d{4}\.(0[1-9]|1[0-2])", own) for own in dotted.values()):
        spelt |= {text: own.replace(".", "/") for text, own in dotted.items()}
    readings = {text: _readings(own) for text, own in spelt.items()} | _short_months(spelt)
    if not order:
        fitting = {order: sum(order in found for found in readings.values()) for order in _ORDERS}
        orders = [order for order in _ORDERS if fitting[order] == max(fitting.values())]
        # Few put a short year first, and those who do write hyphens.
        if len(orders) > 1 and not any("-" in text for text in readings):
            orders = [order for order in orders if order != DateOrder.YEAR_FIRST]
        _ask_if_ambiguous(readings, orders, field)
        order = orders[0]
    return {text: found.get(order) for text, found in readings.items()}


def split_date(name: str) -> tuple[str, str]:
    """The date in a header or a file's name, as in H_31.03.2024, or ""; and the rest of the name."""
    # Digits that a dot, slash or hyphen joins stay together, so that no part of a wrong date passes for one.
    spans = [word.span() for word in re.finditer(r"\d+(?:[./:-]\d+)*|[^\W\d_]+", name[:80])]
    pieces = sorted(
        ((a, b) for a, _ in spans for _, b in spans if a < b), key=lambda piece: piece[0] - piece[1]
    )
    for start, end in pieces:
        text, words = name[start:end], re.findall(r"[^\W\d_]+", plain(name[start:end]))
        is_count = bool(re.fullmatch(r"\d{5}|\d{4,5}\.\d{3,}", text))
        is_month = _SHORT_MONTH.fullmatch(text) and not re.search(r"\d[-/]$", name[:start])
        has_other_words = not all(_month(word) or word in _fillers() for word in words)
        if not (is_count or has_other_words) and (is_month or _readings(plain(text))):
            return text, f"{name[:start]} {name[end:]}".strip(" _")
    return "", name


def date_in(text: str) -> date | None:
    """The one date that a title, a record or a file's name states.

    None for 01/02/2024 and for 240102, which could each be several days, and where the text has two dates.
    """
    days = set()
    for found in (found[0] for pattern in _IN_TEXT for found in pattern.finditer(text)):
        readings = _readings(plain(found))
        if "." in found:
            # Nobody who writes dots puts the month first.
            readings.pop(DateOrder.MONTH_FIRST, None)
        days |= {moment.date() for moment in readings.values() if 1900 <= moment.year < 2100}
    return days.pop() if len(days) == 1 else None


def _short_months(spelt: Mapping[str, str]) -> dict[str, dict[DateOrder, datetime]]:
    """Jan-23 and Feb-23 are months if no step between them is over half a year. Days would scatter."""
    matches = {text: _SHORT_MONTH.fullmatch(own) for text, own in spelt.items()}
    months = {text: _readings(f"{_MID_MONTH} {one[1]} {one[2]}") for text, one in matches.items() if one}
    days = sorted({day for readings in months.values() for day in readings.values()})
    steps = [later - earlier for earlier, later in zip(days, days[1:])]
    return months if steps and max(steps) <= _LONGEST_MONTHLY_STEP else {}


def _ask_if_ambiguous(
    readings: Mapping[str, Mapping[DateOrder, datetime]], orders: list[DateOrder], field: str
) -> None:
    for text, found in readings.items():
        days = sorted({found[order].date().isoformat() for order in orders if order in found})
        if len(days) > 1:
            message = tr(
                "The dates in “{field}” are ambiguous: “{text}” could be {one} or {other} (year-month-day). "
                "Set DATE_ORDER to say whether the day or the month comes first."
            )
            raise InputError(message.format(field=field, text=text, one=days[0], other=days[1]))


def _readings(text: str) -> dict[DateOrder, datetime]:
    """What the text means in each order that it allows."""
    time = timedelta()
    if clock := _TIME.search(text):
        hour, minute, second = (int(part or 0) for part in clock.groups()[:3])
        hour = hour % 12 + (12 if clock[4] == "p" else 0) if clock[4] else hour
        if hour > 24 or minute > 59:
            return {}
        text, time = text[: clock.start()], timedelta(hours=hour, minutes=minute, seconds=second)
    if re.fullmatch(r"[0-9]{4,5}([.,][0-9]+)?", text):
        # A year alone stands for its middle.
        moment = _counted(f"{text}.5" if len(text) == 4 else text.replace(",", "."))
        return dict.fromkeys(_ORDERS, moment) if moment else {}
    found = {}
    for order, (year, month, day) in _parts(text).items():
        if len(year) == 2:
            year = ("20" if int(year) <= _LAST_SHORT_YEAR else "19") + year
        with suppress(ValueError):
            if int(year) in YEARS and len(day) <= 2 and len(month) <= 2:
                found[order] = datetime(int(year), int(month), int(day)) + time
    return found


def _counted(text: str) -> datetime | None:
    """The moment that a spreadsheet's number of days, or a year with its fraction, stands for."""
    number = float(text)
    if _SERIALS[0] <= number < _SERIALS[1]:
        return _SERIAL_ZERO + timedelta(seconds=round(number * 86400))
    if int(number) in YEARS:
        start = datetime(int(number), 1, 1)
        return start + number % 1 * (start.replace(year=start.year + 1) - start)
    return None


def _parts(text: str) -> dict[DateOrder, tuple[str, str, str]]:
    """The digits of the year, month and day, for each order."""
    numbers = re.findall(r"[0-9]+", text)
    words = [word for word in re.findall(r"[^\W\d_]+", text) if word not in _fillers()]
    if words:
        return _with_month_name(numbers, words)
    if [len(number) for number in numbers] == [8]:
        digits = numbers[0]
        iso = int(digits[:4]) in YEARS and 1 <= int(digits[4:6]) <= 12
        numbers = [digits[:4], digits[4:6], digits[6:]] if iso else [digits[:2], digits[2:4], digits[4:]]
    if len(numbers) == 2:
        month, year = sorted(numbers, key=len)
        return dict.fromkeys(_ORDERS, (year, month, _MID_MONTH)) if len(year) == 4 else {}
    if len(numbers) != 3:
        return {}
    first, second, third = numbers
    if len(first) == 4:
        return dict.fromkeys(_ORDERS, (first, second, third))
    return dict(zip(_ORDERS, ((third, second, first), (third, first, second), (first, second, third))))


def _with_month_name(numbers: list[str], words: list[str]) -> dict[DateOrder, tuple[str, str, str]]:
    # The name of a weekday may come first, and "mar" is Tuesday too.
    months = [month for month in map(_month, words) if month]
    if not months or len(words) > 2 or len(numbers) not in (1, 2):
        return {}
    if len(numbers) == 1:
        return dict.fromkeys(_ORDERS, (numbers[0], months[-1], _MID_MONTH)) if len(numbers[0]) == 4 else {}
    day, year = sorted(numbers, key=len) if len(numbers[0]) == 4 else numbers
    return dict.fromkeys(_ORDERS, (year, months[-1], day))


@cache
def _fillers() -> frozenset[str]:
    return _MONTHS.words("filler")


@cache
def _month(word: str) -> str:
    """The number of the one month whose name starts so, in any language; else ""."""
    keys = [str(number) for number in range(1, 13)]
    found = [key for key in keys if any(name.startswith(word) for name in _MONTHS.words(key))]
    return found[0] if len(found) == 1 and len(word) >= 3 else ""


def as_text(cell: object) -> str:
    """A cell as :func:`read_dates` takes it. QGIS's own dates are recognised without importing it."""
    for conversion in ("toPyDateTime", "toPyDate"):
        if hasattr(cell, conversion):
            cell = getattr(cell, conversion)() if cell else None
            break
    if isinstance(cell, date):
        return str(cell).removesuffix(" 00:00:00")
    if isinstance(cell, float) and cell.is_integer():
        cell = int(cell)
    return "" if cell is None else str(cell).strip()
