"""Doubts that only the file shows, such as a second sheet. A field of the outputs hands them on."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..findings import Finding, Place
from ..formats.headers import mentions
from ..formats.units import units_in
from ..formats.vocabulary import TABLE_WORDS
from .columns import Measure
from .picking import Picker

FIELD = "read_doubt"
_SEPARATOR = " ¦ "
# What a shapefile holds.
_MOST_BYTES = 254
_UNIT = TABLE_WORDS.words("unit")


def doubt_title(picker: Picker, index: int, measure: Measure) -> None:
    """A title may give the unit that a column of heights or differences lacks."""
    if measure.is_stated:
        return
    for title in picker.table.titles.splitlines():
        units = units_in(title)
        if units & {"ft", "usft"} or (units & {"mm", "cm"} and "m" not in units and mentions(title, _UNIT)):
            picker.tell_and_store("unit.title", index, title=title.strip()[:80])


def read_stored_doubts(picker: Picker) -> tuple[Finding, ...]:
    """Raise the doubts that the table brings, unless a setting now settles them. Returns all to hand on."""
    columns, options, name = picker.columns, picker.options, picker.table.name
    index = columns.called(FIELD)
    cells = dict.fromkeys(columns.texts(index) if index is not None else ())
    brought = [_restored(text, name) for cell in cells for text in cell.split(_SEPARATOR) if text]
    measured = picker.taken.get("dh", picker.taken.get("height"))
    has_unit = picker.unit_of(measured, options.height_unit)[0]
    settled = {"unit": has_unit, "columns": options.named("ID_FIELD")}
    for doubt in brought:
        if not settled.get(doubt.code):
            picker.log.add(doubt, Finding.of("stored_doubt.how_to_settle", layer=name, field=FIELD))
    return tuple(dict.fromkeys([*brought, *picker.table.doubts, *picker.to_store]))


def _restored(stored: str, table: str) -> Finding:
    """A doubt is stored as its code in brackets, and then its message."""
    if tagged := re.fullmatch(r"\[(\w+)\] (.*)", stored, re.DOTALL):
        code, text = tagged.groups()
    else:
        # Release 1.1 stored the message alone, which ends in the setting that settles it.
        code, text = "unit" if "HEIGHT_UNIT" in stored else "columns" if "ID_FIELD" in stored else "", stored
    key = f"{code}.stored" if code in ("unit", "columns", "sheet", "encoding") else "stored_doubt"
    return Finding.of(key, [Place(table)], text=text)


def as_cells(doubts: Sequence[Finding], rows: int) -> list[str]:
    """The doubts take turns down the rows, so that each fits a cell and outlives a selection."""
    stored, turns = [_fitted(f"[{doubt.code}] {doubt.message}") for doubt in doubts], min(len(doubts), rows)
    texts = [_SEPARATOR.join(stored[turn::turns]) for turn in range(turns)]
    return [texts[row % turns] for row in range(rows)]


def _fitted(text: str) -> str:
    """The end of a doubt names the setting that settles it, so a long one loses its middle."""
    data = text.encode()
    if len(data) <= _MOST_BYTES:
        return text
    return "…".join(part.decode(errors="ignore") for part in (data[: _MOST_BYTES - 103], data[-100:]))
