"""A book in text as a grid: split at the delimiter that shows its header, or by the place of each value."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import groupby

from ....solver.errors import InputError
from ....translation import tr
from ...decoding import DAMAGED
from ...grid import Grid
from ...records import error_at
from ...schema import Choice
from ...text_table import split_text
from .columns import column_of, has_readings, is_value, with_choices
from .headers import MOST_HEADER_ROWS, MOST_TITLE_ROWS, book_headers, rows_of

DELIMITERS = (";", "\t", "|", ",", "，", "；")
# Single blanks may part the headings, or be part of them.
_HEADINGS = (r"\S+(?: \S+)*", r"\S+(?: ?[(\[][^)\]]*[)\]])?")
_Span = tuple[int, int]


def book_grid(file: str, text: str, choices: Sequence[Choice]) -> Grid:
    """The text in cells. The grid is empty if no way of splitting it shows a book."""
    text = text.replace("\0", DAMAGED)
    sample = _sample(text)
    merits = {mark: _merit(sample, mark, choices) for mark in DELIMITERS if mark in sample}
    best = max(merits, key=merits.__getitem__, default="")
    if best and merits[best]:
        grid = _split(text, best)
        for line, row in zip(grid.numbers, grid.rows):
            if any(part.count(best) > 1 for cell in row for part in cell.split("\n")[1:]):
                message = tr("A quotation mark opens in line {line} and is not closed. Remove or close it.")
                raise error_at(file, line, message.format(line=line))
        return grid
    lines = text.expandtabs().split("\n")
    found = ((place, _spans(line, choices)) for place, line in enumerate(lines[:MOST_TITLE_ROWS]))
    top, heads = next(((place, spans) for place, spans in found if spans), (0, []))
    if not heads and choices and not _delimiter(sample):
        top, heads = _unknown_spans(lines)
    return _aligned(file, lines, top, heads) if heads else Grid([], [])


def any_grid(text: str) -> Grid:
    """The start of a text that shows no book, split as well as it can be."""
    sample = _sample(text.replace("\0", DAMAGED))
    lines = sample.expandtabs().split("\n")
    try:
        mark = _delimiter(sample)
        top, heads = _unknown_spans(lines)
        return _split(sample, mark or ",") if mark or not heads else _aligned("", lines, top, heads)
    except InputError:
        return split_text(sample, " ")


def _split(text: str, delimiter: str) -> Grid:
    """The bars that frame a drawn table make no columns."""
    if delimiter == "|" and not re.search(r"(?m)^ *[^|\s+][^|\n]*\|", text):
        text = re.sub(r"(?m)^ *\||\| *$", "", text)
    return split_text(text, delimiter)


def _sample(text: str) -> str:
    return "\n".join(text.split("\n", 3 * MOST_TITLE_ROWS)[: 3 * MOST_TITLE_ROWS])


def _delimiter(sample: str) -> str:
    """The delimiter that most lines have, if any. A decimal comma is none."""
    lines = [line for line in sample.split("\n") if re.search("[0-9]", line) and not _has_comma_numbers(line)]
    counts = {mark: sum(mark in line for line in lines) for mark in DELIMITERS}
    return next((mark for mark in DELIMITERS if 2 * counts[mark] > len(lines)), "")


def _has_comma_numbers(line: str) -> bool:
    words = [word for word in line.split(" ") if "," in word]
    return bool(words) and all(map(is_value, words)) and " " in line


def _merit(sample: str, delimiter: str, choices: Sequence[Choice]) -> int:
    try:
        headers = book_headers(rows_of(_split(sample, delimiter)), choices)
    except InputError:
        return 0
    return sum(bool(column.kind) for column in headers[0].columns) if headers else 0


def _spans(line: str, choices: Sequence[Choice]) -> list[_Span]:
    """Where the headings stand, if the line is a header by its words or by those of COLUMNS."""
    named = [choice for choice in choices if not choice.column.isdigit()]
    for pattern in _HEADINGS:
        words = list(re.finditer(pattern, line[:1000]))
        columns = with_choices([column_of(index, word[0]) for index, word in enumerate(words)], named)
        is_book = 2 * sum(bool(at.kind) for at in columns) > len(words) or any(at.is_given for at in columns)
        if is_book and has_readings(columns) and not any(is_value(word[0]) for word in words):
            return [word.span() for word in words]
    return []


def _unknown_spans(lines: Sequence[str]) -> tuple[int, list[_Span]]:
    """The first line of a table with no known header, and its columns by the blanks that run down it."""
    has_values = [":" not in line and any(map(is_value, line.split())) for line in lines]
    blocks = [list(places) for has, places in groupby(range(len(lines)), has_values.__getitem__) if has]
    places = [place for block in blocks if len(block) > 1 or len(blocks) == 1 for place in block]
    if not places:
        return 0, []
    inked = {at for place in places for at, sign in enumerate(lines[place][:1000]) if sign != " "}
    mask = "".join("x" if at in inked else " " for at in range(max(inked) + 1))
    masks = [mask, *(lines[place][:1000] for place in places)]
    spans = max(([word.span() for word in re.finditer(r"\S+", one)] for one in masks), key=len)
    for place in reversed(range(max(places[0] - MOST_HEADER_ROWS, 0), places[0])):
        for pattern in _HEADINGS if "  " in lines[place].strip() or "  " not in mask.strip() else ():
            if len(words := list(re.finditer(pattern, lines[place]))) >= len(spans):
                return place, [word.span() for word in words]
    return places[0], spans


def _aligned(file: str, lines: Sequence[str], top: int, heads: Sequence[_Span]) -> Grid:
    """Text in columns of blanks. A book has many empty cells, so a value goes under the nearest heading."""
    is_padded = "  " in lines[top].strip()
    is_aligned = is_padded or any("   " in line.strip() for line in lines[top:])
    is_header = not any(map(is_value, lines[top].split()))
    rows = [[line] for line in lines[:top]]
    for number, line in enumerate(lines[top:], top + 1):
        words, cells = list(re.finditer(r"\S+", line)), [""] * len(heads)
        if is_header and line.strip() == lines[top].strip():
            cells = [lines[top][start:end] for start, end in heads]
        elif len(words) == len(heads) and not is_padded:
            cells = line.split()
        elif line.count(" ") == len(heads) - 1 and not is_aligned:
            cells = line.split(" ")
        elif is_aligned:
            for word in words:
                place = min(range(len(heads)), key=lambda column: _apart(word.span(), heads[column]))
                cells[place] = f"{cells[place]} {word[0]}".strip()
        elif any(is_value(word[0]) for word in words):
            message = tr(
                "The spaces in this row do not show which column each value is in. Separate the columns "
                "with semicolons or tabs."
            )
            raise error_at(file, number, message)
        rows.append(cells)
    return Grid(rows, list(range(1, len(rows) + 1)))


def _apart(word: _Span, head: _Span) -> tuple[int, int]:
    return max(word[0], head[0]) - min(word[1], head[1]), abs(sum(word) - sum(head))
