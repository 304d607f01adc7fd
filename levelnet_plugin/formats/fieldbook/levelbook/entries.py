"""The rows of a page as entries: the readings of each, with its names and the numbers beside them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Optional

from ....findings import Finding
from ....translation import tr
from ...dates import date_in
from ...headers import mentions
from ...records import excerpt, located
from .columns import BACK, FORE, INTER, SIDES, BookColumn, is_empty, side_named
from .headers import Row
from .mending import BadReadingsError, cell_fault
from .names import name_cells
from .pages import Page
from .sums import ColumnSums
from .terms import is_turning_name, run_named, words_for
from .values import PageNumbers

# One value for each time that the staff was read. None where that reading is missing.
StaffValues = tuple[Optional[float], ...]


@dataclass(eq=False)
class Entry:
    """A row with readings, or one that only names a point. Values are in the book's own units."""

    line: int
    readings: dict[str, StaffValues]
    # The backsight's point, and that of the other sights. A row that names one point has it in both.
    start: str
    end: str
    setup: str
    run: str  # as a column or a caption last named it
    date: date | None
    # Empty rows, sums or a caption stand between this entry and the last.
    after_gap: bool
    numbers: list[tuple[BookColumn, float]]
    # The numbers beside the backsight's point, where a row of its own names that.
    opening: list[tuple[BookColumn, float]] = field(default_factory=list)
    remark: str = ""
    sight: str = ""  # as written, in a book with one to a row
    # By side, the line of each reading, where rows were joined.
    lines: dict[str, tuple[int, ...]] = field(default_factory=dict)
    # The gap between the stadia wires, by side.
    intercepts: dict[str, float] = field(default_factory=dict)
    doubts: list[Finding] = field(default_factory=list)
    # Doubts about the whole run that this entry is in.
    run_doubts: list[Finding] = field(default_factory=list)

    @property
    def has_both(self) -> bool:
        return BACK in self.readings and FORE in self.readings

    def lines_of(self, side: str) -> tuple[int, ...]:
        return self.lines.get(side) or (self.line,) * len(self.readings.get(side, (None,)))

    def number(self, kind: str, side: str = "") -> float | None:
        return next((value for at, value in self.numbers if (at.kind, at.side) == (kind, side)), None)


def entries_of(file: str, page: Page, numbers: PageNumbers) -> tuple[list[Entry], set[str]]:
    """The entries, and those of their names that are not meant as ids."""
    reader = _EntryReader(file, page, numbers)
    for place, row in enumerate(page.rows):
        reader.take(place, row)
    if reader.faults:
        raise BadReadingsError(reader.faults, reader.bad_cells)
    return reader.entries, reader.vague


def rows_read(numbers: PageNumbers) -> list[int]:
    columns = (own.values for column, own in numbers.items() if column.kind == "reading")
    return [place for place, values in enumerate(zip(*columns)) if any(values)]


def sides_by_order(page: Page) -> dict[str, str]:
    """For sights in words that are not known: the first is a backsight, and a foresight leads to the next."""
    words = [_word(row.cell(at.index)) for at in page.of_kind("type") for row in page.rows if row.has_values]
    words = list(filter(None, words))
    before = Counter(one for one, other in zip(words, words[1:]) if other == words[0] != one)
    if {BACK, FORE} <= set(map(side_named, set(words))) or len(set(words)) not in (2, 3):
        return {}
    fore = max(before, key=before.__getitem__, default=words[-1])
    return {**dict.fromkeys(words, INTER), words[0]: BACK, fore: FORE}


def _word(sight: str) -> str:
    return sight.rstrip("12 ").casefold()


class _EntryReader:
    def __init__(self, file: str, page: Page, numbers: PageNumbers) -> None:
        self.file, self.page, self.numbers = file, page, numbers
        self.reading_columns = [column for side in (*SIDES, "") for column in page.of_kind("reading", side)]
        self.sums = ColumnSums(page, numbers)
        self.names, self.setups, self.vague = name_cells(page)
        self.read, self.sides = set(rows_read(numbers)), sides_by_order(page)
        self.run = self.run_caption = next(filter(None, map(run_named, reversed(page.titles))), "")
        self.next_run = ""
        self.entries: list[Entry] = []
        self.faults: list[str] = []
        self.bad_cells: list[Finding] = []
        self.last: Entry | None = None
        self.after_gap = False
        self.date: date | None = None
        # A caption in a column of readings, which may be a reading that is spoilt.
        self.caption: Finding | None = None

    def take(self, place: int, row: Row) -> None:
        if not row.cells:
            self._gap()
            return
        slips = self.sums.slips(place, max(self.names[place]), ends_block=place + 1 not in self.read)
        if slips is not None:
            if self.last:
                self.last.run_doubts += slips
            self._gap()
            return
        readings = self._readings(place, row)
        values = [(column, self.numbers[column].values[place]) for column in self.numbers]
        beside = [(at, value) for at, value in values if value is not None and at.kind != "reading"]
        spoilt = [at for at in self.reading_columns if place in self.numbers[at].unreadable]
        unreadable = [row.cells[at.index] for at in spoilt]
        dates = self._cells(row, "date")
        self.date = date_in(dates[0]) if dates and dates[0] else self.date
        if row.line in self.page.overlong and (readings or unreadable):
            message = tr(
                "The row has more values than the header has names. A decimal comma may need quotes."
            )
            self.faults.append(located(self.file, row.line, message))
        elif unreadable and (
            readings or (not self.sums.just_summed and any(map(_is_nearly_number, unreadable)))
        ):
            for column, text in zip(spoilt, map(excerpt, unreadable)):
                self.bad_cells.append(cell_fault("bad_row.reading", self.file, row, column, text=text))
                self.faults.append(self.bad_cells[-1].message)
        elif readings:
            self._add_readings(place, row, readings, beside)
        else:
            self._take_other(place, row, beside, unreadable)

    def _cells(self, row: Row, kind: str) -> list[str]:
        return [row.cells[column.index] for column in self.page.of_kind(kind)]

    def _gap(self) -> None:
        self.after_gap = True
        self.sums.mark()

    def _readings(self, place: int, row: Row) -> dict[str, StaffValues]:
        """By side. A 0 is no reading: spreadsheets fill empty cells with it."""
        types = self._cells(row, "type")
        readings = {}
        for side in (*SIDES, ""):
            columns = self.page.of_kind("reading", side)
            values = tuple(self.numbers[at].values[place] or None for at in columns)
            if any(values):
                readings[side or self.sides.get(_word(types[0])) or side_named(types[0])] = values
        if readings.pop("", None) and not re.search("[-−–－]", types[0]):
            message = tr(
                "“{text}” does not say whether this is a backsight, a foresight or an intermediate sight."
            )
            self.faults.append(located(self.file, row.line, message.format(text=excerpt(types[0]))))
        return readings

    def _entry(self, place: int, row: Row, readings: dict[str, StaffValues], beside: list) -> Entry:
        start, end = self.names[place]
        # A caption above a turning point heads a page, and no run.
        caption, self.next_run = "" if is_turning_name(start) else self.next_run, ""
        self.run = "".join(self._cells(row, "run")[:1]) or caption or self.run
        return Entry(
            row.line, readings, start, end, self.setups[place], self.run, self.date, self.after_gap, beside
        )

    def _add_readings(self, place: int, row: Row, readings: dict[str, StaffValues], beside: list) -> None:
        entry = self._entry(place, row, readings, beside)
        entry.sight = "".join(self._cells(row, "type"))
        if self.caption and self.last and not self.sums.just_summed:
            entry.doubts.append(self.caption)
        for column in self.numbers:
            if column.kind == "distance" and place in self.numbers[column].unreadable:
                doubt = Finding.of("sight_distance.unreadable", text=excerpt(row.cells[column.index]))
                entry.doubts.append(doubt.at_line(row.line))
        entry.remark = " ".join(self._cells(row, "remark")).strip()
        if entry.remark and mentions(entry.remark, words_for("inverted")) and _are_positive(readings):
            entry.doubts.append(Finding.of("inverted_staff.remark").at_line(row.line))
        for side in readings:
            upper, lower = entry.number("upper", side), entry.number("lower", side)
            if upper and lower:
                entry.intercepts[side] = abs(upper - lower)
        self.sums.add(place, opens_run=FORE not in readings and BACK in readings)
        self.entries.append(entry)
        self.last, self.after_gap, self.caption = entry, False, None

    def _take_other(self, place: int, row: Row, beside: list, unreadable: list[str]) -> None:
        """A row without readings: a point's name, a result between two rows, or a caption."""
        run = None if beside else run_named(" ".join(row.filled))
        if run is not None:
            self.next_run = self.next_run if run and run == self.run_caption else f"{run}:{row.line}"
            self.run_caption = run
            self._gap()
        if unreadable and (beside or len(unreadable) > 1 or any(self.names[place])) and not self.after_gap:
            self.caption = Finding.of("stray_record.text", text=excerpt(" ".join(unreadable))).at_line(
                row.line
            )
        is_lone_text = sum(not is_empty(cell) for cell in row.cells) == 1 and not beside
        if not beside and not self.page.of_kind("date"):
            self.date = date_in(" ".join(row.cells)) or self.date
        is_caption = run is not None or (is_lone_text and _is_caption(self.names[place][0]))
        if any(self.names[place]) and not unreadable and not is_caption:
            self.entries.append(self._entry(place, row, {}, beside))
        elif beside and self.last and not self.after_gap:
            self.last.numbers += beside
        elif not beside:
            self._gap()
        if not self.sums.just_summed:
            self.sums.add(place, opens_run=False)


def _are_positive(readings: Mapping[str, StaffValues]) -> bool:
    return all(value > 0 for values in readings.values() for value in values if value)


def _is_nearly_number(text: str) -> bool:
    return 2 * sum(map(str.isdigit, text)) >= len(text) and not date_in(text)


def _is_caption(text: str) -> bool:
    return ":" in text or len(text.split()) > 2
