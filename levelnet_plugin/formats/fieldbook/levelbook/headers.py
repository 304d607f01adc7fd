"""The headers among the rows of a book: known by their words, or as text that stands over numbers."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import takewhile
from typing import NamedTuple

from ...grid import MOST_TITLE_ROWS, Grid
from ...schema import Choice
from ...units import is_unit
from .columns import (
    BACK,
    FORE,
    BookColumn,
    column_of,
    has_readings,
    is_empty,
    is_value,
    side_named,
    with_choices,
)
from .terms import UNKNOWN, is_known, terms_in

MOST_HEADER_ROWS, MOST_COLUMNS = 4, 100


class Row(NamedTuple):
    """A row with no cells marks a gap: an empty row, or a header that is repeated."""

    line: int
    cells: list[str]

    @property
    def has_values(self) -> bool:
        return any(map(is_value, filter(None, self.cells)))

    @property
    def numeric(self) -> list[int]:
        return [index for index, cell in enumerate(self.cells) if is_value(cell)]

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


class Header(NamedTuple):
    """It takes the rows from ``first`` to before ``end``, which are none in a book without one."""

    first: int
    end: int
    columns: list[BookColumn]

    @property
    def labels(self) -> tuple[str, ...]:
        return tuple(column.label for column in self.columns if column.label)


def rows_of(grid: Grid) -> list[Row]:
    """With gaps and ruled lines as empty rows. A ``StoredNumber`` stays one, so it is not trimmed."""
    rows: list[Row] = []
    for line, cells in zip(grid.numbers, grid.rows):
        if rows and not any("\n" in cell for cell in rows[-1].cells) and line > rows[-1].line + 1:
            rows.append(Row(line - 1, []))
        trimmed = [cell if cell == cell.strip() else cell.strip() for cell in cells[:MOST_COLUMNS]]
        is_rule = all(is_empty(cell.strip("<>+#~─═")) for cell in trimmed) and not {"+", "-"} <= set(trimmed)
        rows.append(Row(line, [] if is_rule else trimmed))
    return rows


def book_headers(rows: Sequence[Row], choices: Sequence[Choice]) -> list[Header]:
    """Those of a level book. COLUMNS goes to the layout that it fits best, then by heading to others."""
    known = list(_known_headers(rows))
    if not choices:
        return known
    headers = all_headers(rows, known)
    # A row with the headings that COLUMNS names is a header, whatever else it holds.
    names = {one.column for one in choices if one.key in ("bs", "fs", "reading") and not one.column.isdigit()}
    taken = {place for header in headers for place in range(header.first, header.end)}
    if places := [at for at, row in enumerate(rows) if names and names <= set(row.cells) and at not in taken]:
        headers = all_headers(rows, [*known, *(_header(rows, at, at + 1) for at in places)])
    bodies: dict[tuple[str, ...], list[Row]] = {}
    for header, body in zip(headers, bodies_of(rows, headers)):
        bodies.setdefault(header.labels, []).extend(body)
    merits = []
    for header in {header.labels: header for header in reversed(headers)}.values():
        chosen = header._replace(columns=with_choices(header.columns, choices))
        count = len(reading_lines(bodies[header.labels], chosen.columns))
        if has_readings(chosen.columns) and (count or header in known):
            merits.append(((sum(at.is_given for at in chosen.columns), count, -header.first), chosen))
    if not merits:
        return []
    main = max(merits)[1]
    given = sorted((at for at in main.columns if at.choice and at.label), key=lambda at: at.order)
    named = [replace(at.choice, column=at.label) for at in given if at.choice]
    columns = (
        main.columns if one.labels == main.labels else with_choices(one.columns, named) for one in headers
    )
    fitted = [header._replace(columns=own) for header, own in zip(headers, columns)]
    return [header for header in fitted if _is_book(rows, header)]


def bodies_of(rows: Sequence[Row], headers: Sequence[Header]) -> list[Sequence[Row]]:
    ends = [*(header.first for header in headers[1:]), len(rows)]
    return [rows[header.end : end] for header, end in zip(headers, ends)]


def table_rows(rows: Sequence[Row], start: int) -> list[Row]:
    """The first rows of a table, as far as the next header."""
    return list(takewhile(lambda row: row.has_values or len(row.filled) < 2, rows[start : start + 50]))


def all_headers(rows: Sequence[Row], known: Sequence[Header] = ()) -> list[Header]:
    """The headers of all tables. Numbers above them all get a header of no rows."""
    headers = sorted([*known, *other_headers(rows, known)], key=lambda header: header.first)
    top = rows[: headers[0].first if headers else None]
    values = {place: list(filter(is_value, row.filled)) for place, row in enumerate(top)}
    # Among decimals, a lone whole number is a title's, as in "Job,12".
    has_decimals = not all(cell.isdigit() for cells in values.values() for cell in cells)
    starts = (
        at for at, cells in values.items() if cells[1:] or not (has_decimals and "".join(cells).isdigit())
    )
    start = next((at for at in starts if values[at]), None)
    if start is None:
        return headers
    # A word alone may name the first point.
    if start > 0 and len(" ".join(top[start - 1].cells).split()) == 1:
        start -= 1
    width = max(len(row.cells) for row in top)
    return [Header(start, start, [column_of(index, "") for index in range(width)]), *headers]


def reading_lines(rows: Sequence[Row], columns: Sequence[BookColumn], pattern: str = "") -> list[int]:
    """The lines with a number for a backsight, if there is also one for a foresight."""

    def lines(side: str) -> list[int]:
        places = [at.index for at in columns if at.kind in ("reading", "sign") and at.side in (side, "")]
        cells = ((row.line, row.cell(place)) for row in rows for place in places)
        return [line for line, cell in cells if is_value(cell) and re.search(pattern, cell)]

    return lines(BACK) if lines(FORE) else []


def stray_lines(titles: Sequence[Row], columns: Sequence[BookColumn]) -> list[int]:
    """The lines above the header that look like readings."""
    return reading_lines(titles, columns, "[0-9][.,][0-9]|^0?[0-9]{3}$")


def other_headers(rows: Sequence[Row], known: Sequence[Header]) -> Iterator[Header]:
    """The headers whose words are not known: text over columns of numbers, but no title or sum."""
    taken = {place for header in known for place in range(header.first, header.end)}
    above: list[int] = []
    for place, row in enumerate(rows):
        if place in taken:
            above = []
        elif not row.has_values:
            if row.cells and not any(map(_is_title, row.filled)):
                above.append(place)
        elif above:
            numeric = {index for one in table_rows(rows, place) for index in one.numeric}
            block = takewhile(lambda one: one.has_values, rows[place : place + 50])
            least = min(2, len({index for one in block for index in one.numeric}))
            over = {at: [cell for index in sorted(numeric) if (cell := rows[at].cell(index))] for at in above}
            main = max(above, key=lambda at: (len(over[at]), len(rows[at].filled), at))
            if len(over[main]) >= least and len(rows[main].filled) > 1:
                upper = rows[main - 1].cells if main - 1 in over else []
                is_stacked = any(cell and not rows[main].cell(at) for at, cell in enumerate(upper))
                # A row under it that names a point is no part of it.
                lower = {at for at in above if over[at] == rows[at].filled or any(map(is_unit, over[at]))}
                end = next(at for at in range(main + 1, place + 1) if at not in lower)
                yield _header(rows, main - 1 if is_stacked and len(rows[main - 1].filled) > 1 else main, end)
            above = []


def _is_title(cell: str) -> bool:
    terms = terms_in(cell).found
    return ":" in cell or "=" in cell or ("sum" in terms and terms.isdisjoint(("distance", UNKNOWN)))


def _known_headers(rows: Sequence[Row]) -> Iterator[Header]:
    place, found = 0, False
    while place < len(rows) and (found or place < MOST_TITLE_ROWS):
        header = _header_at(rows, place) if _is_heading(rows[place].filled) else None
        if header:
            yield header
        place, found = header.end if header else place + 1, found or bool(header)


def _header_at(rows: Sequence[Row], first: int) -> Header | None:
    """A header may take several rows, with a heading that spans the columns under it."""
    end = first + 1
    while end < min(first + MOST_HEADER_ROWS, len(rows)) and _is_subheading(rows[end].filled):
        end += 1
    header = _header(rows, first, end)
    if not _is_book(rows, header):
        return None
    # What stands above a whole header is a title, unless it spans some of the header's columns.
    below = _header_at(rows, first + 1) if end > first + 1 else None
    return below if below and _known(below.columns) > _known(header.columns) else header


def _is_book(rows: Sequence[Row], header: Header) -> bool:
    """Whether its readings are backsights and foresights, and not a list of single measurements."""
    if not has_readings(header.columns):
        return False
    if any(at.kind == "type" and at.is_given for at in header.columns):
        return True
    body = (row for row in rows[header.end : header.end + 50] if row.has_values)
    sides = {at.side for at in header.columns if at.kind in ("reading", "sign")}
    return {BACK, FORE} <= sides or {BACK, FORE} <= {side_named(cell) for row in body for cell in row.filled}


def _header(rows: Sequence[Row], first: int, end: int) -> Header:
    """Printed forms number their columns in a row under the headings."""
    columns = [column_of(index, *parts) for index, parts in enumerate(_headings(rows[first:end]))]
    numbers = rows[end].filled if end < len(rows) else []
    is_numbering = len(numbers) > 3 and numbers == [str(number + 1) for number in range(len(numbers))]
    return Header(first, end + 1 if is_numbering else end, columns)


def _known(columns: Sequence[BookColumn]) -> int:
    return sum(bool(column.kind) + bool(column.kind and UNKNOWN not in column.terms) for column in columns)


def _headings(rows: Sequence[Row]) -> list[list[str]]:
    width = max(len(row.cells) for row in rows)
    cells = [[row.cell(index) for index in range(width)] for row in rows]
    starts = [False] * width
    for level, row in enumerate(cells[:-1]):
        below = [any(lower[column] for lower in cells[level + 1 :]) for column in range(width)]
        starts = [start or bool(cell) for start, cell in zip(starts, row)]
        for column in range(1, width):
            if not starts[column] and below[column] and below[column - 1]:
                row[column] = row[column - 1]
    parts = ([" ".join(row[column].split()) for row in cells] for column in range(width))
    return [list(dict.fromkeys(filter(None, part))) for part in parts]


def _is_heading(filled: Sequence[str]) -> bool:
    if len(filled) < 2 or any(map(is_value, filled)):
        return False
    return sum(map(is_known, filled)) >= min(2, len(filled) / 2) and not any("=" in cell for cell in filled)


def _is_subheading(filled: Sequence[str]) -> bool:
    if not filled or any(is_value(cell) and cell not in ("1", "2") for cell in filled):
        return False
    known = sum(is_known(cell) or is_unit(cell) for cell in filled)
    return known > len(filled) / 2 and (len(filled) > 1 or is_unit(filled[0]))
