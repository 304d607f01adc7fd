"""The pages of a level book, in text or in a sheet: each a layout of columns, and the rows under it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import islice

from ....findings import Finding
from ....translation import tr
from ...grid import Grid
from ...schema import BOOK, SAMPLE_ROWS, Choice, Schema, SchemaError
from ..runs import NoLevelDataError
from .blocks import Block, cut_blocks
from .columns import BookColumn, column_of, is_value, settle, with_choices
from .headers import Header, Row, all_headers, bodies_of, book_headers, rows_of, stray_lines
from .text import any_grid, book_grid


@dataclass(frozen=True)
class Page:
    """The rows under one layout of columns, however often its header is repeated."""

    columns: list[BookColumn]
    rows: list[Row]
    titles: list[str] = field(default_factory=list)
    # The lines with more values than the header has columns.
    overlong: frozenset[int] = frozenset()
    # The lines above the header that look like readings.
    strays: list[int] = field(default_factory=list)
    blocks: list[Block] = field(default_factory=list)  # they are not among the rows
    choices: Sequence[Choice] = ()

    def of_kind(self, kind: str, side: str = "") -> list[BookColumn]:
        found = [column for column in self.columns if (column.kind, column.side) == (kind, side)]
        return sorted(found, key=lambda at: (("second" in at.terms) - ("first" in at.terms), at.order))

    def schema(self, file: str) -> Schema:
        rows = islice((row for row in self.rows if row.has_values), SAMPLE_ROWS)
        sample = [tuple(row.cell(at.index) for at in self.columns) for row in rows]
        return Schema(file, BOOK, tuple(column.shown for column in self.columns), tuple(sample))


class UnreadBookError(SchemaError, NoLevelDataError):
    """COLUMNS names a book, and this file is none by it. In a folder it is passed over."""


def text_pages(file: str, text: str, choices: Sequence[Choice] = ()) -> list[Page]:
    """No pages if the text is not a level book, unless COLUMNS says that it is one."""
    pages = pages_in(book_grid(file, text, choices), choices)
    if not pages and any(choice.key in ("bs", "fs", "reading") for choice in choices):
        raise unread_book(file, any_grid(text), choices)
    return pages


def pages_in(grid: Grid, choices: Sequence[Choice] = ()) -> list[Page]:
    """The pages of a grid, which has none if it is no level book. ``choices`` are the entries of COLUMNS."""
    rows = rows_of(grid)
    headers = book_headers(rows, choices)
    if not headers:
        return []
    blocks = list(cut_blocks(rows, headers))
    parts: list[tuple[Header, list[Row]]] = []
    tested = {block.header.first for block in blocks if block.has_header}
    for header, under in zip(headers, bodies_of(rows, headers)):
        if not (parts and parts[-1][0].columns == header.columns):
            parts.append((header, []))
        headings = [row.filled for row in rows[header.first : header.end]]
        body = [Row(row.line, []) if row.filled in headings else row for row in under]
        if not any(row.has_values for row in body) and header.first not in tested:
            blocks.append(Block(header, [], Finding.of("skipped.empty_run").at_line(rows[header.first].line)))
        if parts[-1][1]:
            parts[-1][1].append(Row(rows[header.first].line, []))
        parts[-1][1].extend(body)
    above, pages = rows[: headers[0].first], list[Page]()
    for header, body in parts:
        columns, width = header.columns, len(header.columns)
        filled = [Row(line, (cells + [""] * width)[:width] if cells else []) for line, cells in body]
        settled = settle(columns, [row.cells for row in filled if row.cells])
        if not settled and (lines := [row.line for row in body if row.has_values]):
            # Among pages that are a book's, these may be readings too.
            blocks.append(Block(header, [], Finding.of("stray_record.table").at_line(lines[0])))
        elif settled or len(parts) == 1:
            overlong = frozenset(row.line for row in body if any(map(is_value, row.cells[width:])))
            titles, strays = [" ".join(row.cells).strip() for row in above], stray_lines(above, columns)
            pages.append(Page(settled or columns, filled, titles, overlong, strays, [], choices))
    for page in pages[:1]:
        page.blocks.extend(blocks)
    return pages


def unread_schema(file: str, grid: Grid, choices: Sequence[Choice] = ()) -> Schema:
    """Of a table that is no book as far as can be told: its headings, and what some of them mean."""
    rows = rows_of(grid)
    headers = all_headers(rows)
    if not headers:
        first = next((row.cells for row in rows if row.cells), [])
        return Page([column_of(*item) for item in enumerate(first)], []).schema(file)
    header, body = max(
        zip(headers, bodies_of(rows, headers)), key=lambda table: sum(row.has_values for row in table[1])
    )
    return Page(with_choices(header.columns, choices), list(body)).schema(file)


def unread_book(file: str, grid: Grid, choices: Sequence[Choice] = ()) -> SchemaError:
    """The refusal of a table that is no book, with a COLUMNS text to start from."""
    schema = unread_schema(file, grid, choices)
    meanings = {column.meaning for column in schema.columns}
    wanted = ("reading", "sight") if "reading" in meanings and "bs" not in meanings else ("bs", "fs")
    reason = tr("{file}: no columns of backsights and foresights with readings in them were found.")
    if choices:
        reason = tr("{file}: COLUMNS ({choices}) fits no columns of backsights and foresights with readings.")
    reason = reason.format(file=file, choices="; ".join(map(str, choices)))
    return UnreadBookError(reason, schema, [key for key in wanted if key not in meanings])
