"""Finds the pages of a level book in text or in a sheet: each a header, and the rows under it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import dropwhile, islice, takewhile
from typing import NamedTuple

from ....solver.errors import InputError
from ....translation import tr
from ...grid import Grid
from ...headers import mentions
from ...records import SPOILT, located
from ...text_table import split_text
from ...units import is_unit
from .columns import BACK, FORE, Column, column_of, has_readings, is_empty, is_value, settle
from .terms import UNKNOWN, terms_in, words_for

DELIMITERS = (";", "\t", "|", ",", "，", "；")
MOST_TITLE_ROWS, MOST_HEADER_ROWS, MOST_COLUMNS = 100, 4, 100


class Row(NamedTuple):
    """A row with no cells marks a gap: an empty row, or a header that is repeated."""

    line: int
    cells: list[str]


@dataclass(frozen=True)
class Page:
    titles: list[str]
    columns: list[Column]
    rows: list[Row]
    # The lines with more values than the header has columns.
    overlong: list[int]
    # The lines above the header that look like readings.
    strays: list[int]
    peg_tests: list[list[Row]]  # they are not among the rows

    def of_kind(self, kind: str, side: str = "") -> list[Column]:
        found = [column for column in self.columns if (column.kind, column.side) == (kind, side)]
        return sorted(found, key=lambda column: ("second" in column.terms) - ("first" in column.terms))


class _Header(NamedTuple):
    first: int
    end: int
    columns: list[Column]


def text_pages(file: str, text: str) -> list[Page]:
    """No pages if the text is not a level book."""
    text = text.replace("\0", SPOILT)
    sample = "\n".join(text.split("\n", 3 * MOST_TITLE_ROWS)[: 3 * MOST_TITLE_ROWS])
    merits = {mark: _merit(sample, mark) for mark in DELIMITERS if mark in sample}
    best = max(merits, key=merits.__getitem__, default="")
    if best and merits[best]:
        grid = split_text(text, best)
        for line, row in zip(grid.numbers, grid.rows):
            if any(part.count(best) > 1 for cell in row for part in cell.split("\n")[1:]):
                message = tr("A quotation mark opens in line {line} and is not closed. Remove or close it.")
                raise InputError(located(file, line, message.format(line=line)))
        return pages_in(grid)
    return pages_in(_aligned(file, text))


def _merit(sample: str, delimiter: str) -> int:
    try:
        header = next(_headers(_tidy(split_text(sample, delimiter))), None)
    except InputError:
        return 0
    return sum(bool(column.kind) for column in header.columns) if header else 0


def _aligned(file: str, text: str) -> Grid:
    """Text in columns of blanks. A book has many empty cells, so a value goes under the nearest heading."""
    lines = text.expandtabs().split("\n")
    found = ((place, _spans(line)) for place, line in enumerate(lines[:MOST_TITLE_ROWS]))
    top, heads = next(((place, spans) for place, spans in found if spans), (0, []))
    if not heads:
        return Grid([], [])
    is_padded = "  " in lines[top].strip()
    is_aligned = is_padded or any("   " in line.strip() for line in lines[top:])
    rows = [[line] for line in lines[:top]] + [[head.group() for head in heads]]
    for number, line in enumerate(lines[top + 1 :], top + 2):
        words, cells = list(re.finditer(r"\S+", line)), [""] * len(heads)
        if len(words) == len(heads) and not is_padded:
            cells = line.split()
        elif line.count(" ") == len(heads) - 1 and not is_aligned:
            cells = line.split(" ")
        elif line.strip() == lines[top].strip():
            cells = rows[top]
        elif is_aligned:
            for word in words:
                place = min(range(len(heads)), key=lambda column: _apart(word, heads[column]))
                cells[place] = f"{cells[place]} {word.group()}".strip()
        elif any(is_value(word.group()) for word in words):
            message = tr(
                "Blanks cannot show which columns these values are in. "
                "Separate the columns with semicolons or tabs."
            )
            raise InputError(located(file, number, message))
        rows.append(cells)
    return Grid(rows, list(range(1, len(rows) + 1)))


def _spans(line: str) -> list[re.Match[str]]:
    """The headings, if the line is a header. Single blanks may part them, or be part of them."""
    for pattern in (r"\S+(?: \S+)*", r"\S+(?: ?[(\[][^)\]]*[)\]])?"):
        spans = list(re.finditer(pattern, line[:1000]))
        columns = [column_of(index, span.group()) for index, span in enumerate(spans)]
        is_known = 2 * sum(bool(column.kind) for column in columns) > len(spans)
        if is_known and has_readings(columns) and not any(is_value(span.group()) for span in spans):
            return spans
    return []


def _apart(word: re.Match[str], head: re.Match[str]) -> tuple[int, int]:
    overlap = min(word.end(), head.end()) - max(word.start(), head.start())
    return -overlap, abs(sum(word.span()) - sum(head.span()))


def pages_in(grid: Grid) -> list[Page]:
    rows = _tidy(grid)
    headers = list(_headers(rows))
    peg_tests = _cut_peg_tests(rows, headers) if headers else []
    parts: list[tuple[list[str], list[Column], list[Row]]] = []
    for header, following in zip(headers, [*headers[1:], None]):
        body = rows[header.end : following.first if following else None]
        if parts and parts[-1][1] == header.columns:
            parts[-1][2].extend([Row(rows[header.first].line, []), *body])
        else:
            above = [] if parts else rows[: header.first]
            parts.append(([" ".join(row.cells).strip() for row in above], header.columns, body))
    pages: list[Page] = []
    for titles, columns, body in parts:
        width = len(columns)
        filled = [Row(line, (cells + [""] * width)[:width] if cells else []) for line, cells in body]
        settled = settle(columns, [row.cells for row in filled if row.cells])
        overlong = [row.line for row in body if any(map(is_value, row.cells[width:]))]
        if settled or not any(row.cells for row in body):
            strays = [] if pages else _strays(rows[: headers[0].first], settled or columns)
            tests = [own for header, own in peg_tests if header == columns]
            pages.append(Page(titles, settled or columns, filled, overlong, strays, tests))
    return pages


def _cut_peg_tests(rows: list[Row], headers: Sequence[_Header]) -> list[tuple[list[Column], list[Row]]]:
    """Blanks out each block of four readings under a caption that calls it a test, and returns those."""
    found, headings = [], {place for header in headers for place in range(header.first, header.end)}
    for start, caption in enumerate(rows):
        if sum(map(bool, caption.cells)) != 1 or not mentions("".join(caption.cells), words_for("peg test")):
            continue
        after = (place for place in range(start + 1, len(rows)) if place not in headings)
        filled = dropwhile(lambda place: not rows[place].cells, after)
        block = list(takewhile(lambda place: any(map(is_value, rows[place].cells)), islice(filled, 5)))
        columns = next((one for one in headers[::-1] if block and one.first < block[0]), headers[0]).columns
        own = [
            Row(line, (cells + [""] * len(columns))[: len(columns)])
            for line, cells in map(rows.__getitem__, block)
        ]
        if sum(is_value(row.cells[at.index]) for row in own for at in columns if at.kind == "reading") == 4:
            found.append((columns, own))
            for place in (start, *block):
                rows[place] = Row(rows[place].line, [])
    return found


def _strays(titles: Sequence[Row], columns: Sequence[Column]) -> list[int]:
    def has_value(side: str) -> list[int]:
        places = [column.index for column in columns if (column.kind, column.side) == ("reading", side)]
        cells = (
            (row.line, cell) for row in titles for place in places for cell in row.cells[place : place + 1]
        )
        return [
            line for line, cell in cells if is_value(cell) and re.search("[0-9][.,][0-9]|^0?[0-9]{3}$", cell)
        ]

    return has_value(BACK) if has_value(FORE) else []


def _tidy(grid: Grid) -> list[Row]:
    """Only a cell that needs it is trimmed, so that a number from a sheet stays marked as one."""
    rows: list[Row] = []
    for line, cells in zip(grid.numbers, grid.rows):
        if rows and not any("\n" in cell for cell in rows[-1].cells) and line > rows[-1].line + 1:
            rows.append(Row(line - 1, []))
        trimmed = [cell if cell == cell.strip() else cell.strip() for cell in cells[:MOST_COLUMNS]]
        is_rule = all(map(is_empty, trimmed)) and not {"+", "-"} <= set(trimmed)
        rows.append(Row(line, [] if is_rule else trimmed))
    return rows


def _headers(rows: Sequence[Row]) -> Iterator[_Header]:
    place, found = 0, False
    while place < len(rows) and (found or place < MOST_TITLE_ROWS):
        header = _header_at(rows, place) if _is_heading(rows[place].cells) else None
        if header:
            yield header
        place, found = header.end if header else place + 1, found or bool(header)


def _header_at(rows: Sequence[Row], first: int) -> _Header | None:
    """A header may take several rows, with a heading that spans the columns under it."""
    end = first + 1
    while end < min(first + MOST_HEADER_ROWS, len(rows)) and _is_subheading(rows[end].cells):
        end += 1
    columns = [column_of(*item) for item in enumerate(_labels([row.cells for row in rows[first:end]]))]
    if not has_readings(columns):
        return None
    # What stands above a whole header is a title, unless it spans some of the header's columns.
    below = _header_at(rows, first + 1) if end > first + 1 else None
    if below and _known(below.columns) > _known(columns):
        return below
    numbers = [cell for cell in rows[end].cells if cell] if end < len(rows) else []
    is_numbering = len(numbers) > 3 and numbers == [str(number + 1) for number in range(len(numbers))]
    return _Header(first, end + is_numbering, columns)


def _known(columns: Sequence[Column]) -> int:
    return sum(bool(column.kind) + bool(column.kind and UNKNOWN not in column.terms) for column in columns)


def _labels(rows: Sequence[Sequence[str]]) -> list[str]:
    width = max(map(len, rows))
    cells = [[*row, *[""] * (width - len(row))] for row in rows]
    starts = [False] * width
    for level, row in enumerate(cells[:-1]):
        below = [any(lower[column] for lower in cells[level + 1 :]) for column in range(width)]
        starts = [start or bool(cell) for start, cell in zip(starts, row)]
        for column in range(1, width):
            if not starts[column] and below[column] and below[column - 1]:
                row[column] = row[column - 1]
    parts = ([" ".join(row[column].split()) for row in cells] for column in range(width))
    return [" ".join(dict.fromkeys(filter(None, part))) for part in parts]


def _is_heading(cells: Sequence[str]) -> bool:
    filled = [cell for cell in cells if cell]
    if len(filled) < 2 or any(map(is_value, filled)):
        return False
    return sum(map(_is_known, filled)) >= min(2, len(filled) / 2) and not any("=" in cell for cell in filled)


def _is_subheading(cells: Sequence[str]) -> bool:
    filled = [cell for cell in cells if cell]
    if not filled or any(is_value(cell) and cell not in ("1", "2") for cell in filled):
        return False
    known = sum(_is_known(cell) or is_unit(cell) for cell in filled)
    return known > len(filled) / 2 and (len(filled) > 1 or is_unit(filled[0]))


def _is_known(cell: str) -> bool:
    terms = terms_in(cell).found
    return bool(terms) and UNKNOWN not in terms
