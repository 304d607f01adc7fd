"""Finds the table in a grid of cells: past titles, empty rows and columns, to the header and its rows."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from itertools import compress, count, zip_longest

from ..findings import Finding
from ..solver.errors import InputError
from ..translation import tr
from .headers import NEAR, Meaning, fit
from .numbers import is_number
from .units import is_unit, unit_in
from .vocabulary import plain

MOST_TITLE_ROWS = 100


@dataclass
class Grid:
    """Cells as they stand in a file, with the line or row number of each row."""

    rows: list[list[str]]
    numbers: list[int]


@dataclass(frozen=True)
class TextTable:
    names: list[str]
    rows: list[list[str]]
    file_lines: list[int]
    columns: list[int]  # the file's column for each name
    has_header: bool
    records: list[int]  # each row's place among the file's records that are not blank lines, from 1
    skipped_lines: list[int]  # titles, comments and repeated headers
    titles: str
    comments: int  # how many lines were comments, if no row is left
    faults: dict[int, Finding] = field(default_factory=dict)  # rows that do not fit the header
    delimiter: str = ""
    encoding: str = ""
    encoding_assumed: bool = False
    sheet: str = ""  # named only where the workbook has several
    rival_sheets: Sequence[str] = ()  # those that fit as well

    @property
    def is_sheet(self) -> bool:
        return not self.encoding


@dataclass(frozen=True)
class Wanted:
    """The columns to look for: by meaning, and by the names that the user gave."""

    meanings: Sequence[Meaning]
    names: Collection[str] = ()
    likely_code_page: str = ""  # that of the file which goes with this one

    def score(self, row: Sequence[str]) -> float:
        """How much this row looks like their header."""
        cells = [cell for cell in row[:200] if cell.strip() and len(cell) < 80]
        # Most cells are data, and no name begins with a digit.
        names = [cell for cell in cells if not cell.lstrip(" +-")[:1].isdigit()]
        fits = [[rank for name in names if (rank := fit(name, kind)) is not None] for kind in self.meanings]
        given = {plain(name) for name in self.names} & {plain(cell.strip()) for cell in cells}
        numbers = sum(map(is_number, cells))
        return (
            sum(1 if min(ranks) <= NEAR else 0.5 for ranks in fits if ranks)
            + len(given)
            - 0.6 * (numbers > 0)
        )


def find_header(rows: Sequence[Sequence[str]], wanted: Wanted) -> tuple[int, float]:
    """The row that names the most wanted columns, and its score. One name alone could be chance."""
    scores = [wanted.score(row) for row in rows[:MOST_TITLE_ROWS]]
    best = max(scores, default=0.0)
    return (scores.index(best), best) if best >= 1.4 else (-1, 0.0)


def table_in(grid: Grid, wanted: Wanted) -> TextTable:
    filled, rules = [], []
    for number, row in zip(grid.numbers, grid.rows):
        text = "".join(row).strip()
        if text.strip(" \t-=_+:|─═"):
            filled.append((number, row))
        elif text:
            rules.append(number)
    rows = [row for _, row in filled]
    header, start, labels = _header(rows, wanted)
    header_rows = rows[header:start] if labels else []
    if labels and start < len(rows) and _is_unit_row(rows[start]):
        units = [cell.strip(" ()[]") for cell in rows[start]] + [""] * len(labels)
        labels = [
            f"{name} ({unit})" if is_unit(unit) and unit_in(name) != unit_in(unit) else name
            for name, unit in zip(labels, units)
        ]
        start += 1

    skipped = [number for place, (number, _) in enumerate(filled[:start]) if place < header or header < 0]
    _check_titles(filled[: max(header, 0)], labels, wanted)
    record_at = dict(zip(compress(grid.numbers, grid.rows), count(1)))
    body = []
    for number, row in filled[start:]:
        is_comment = row[0][:1] == "#" and " " in row[0] and not "".join(row[1:]).strip()
        if is_comment or row in header_rows:
            skipped.append(number)
        else:
            body.append((number, row))
    width = len(labels) or max((len(row) for _, row in body), default=0)
    cells = [row if len(row) >= width else row + [""] * (width - len(row)) for _, row in body]
    columns = [c for c in range(width) if (labels and labels[c]) or any(row[c].strip() for row in cells)]
    return TextTable(
        names=[(labels and labels[column]) or f"field_{column + 1}" for column in columns],
        rows=cells if len(columns) == width else [[row[c] for c in columns] + row[width:] for row in cells],
        file_lines=[number for number, _ in body],
        records=[record_at[number] for number, _ in body],
        columns=columns,
        has_header=bool(labels),
        skipped_lines=sorted([*skipped, *rules]),
        titles="\n".join(" ".join(row) for row in rows[: max(header, 0)]),
        comments=0 if body else sum(row[0].startswith("#") for row in rows[start:]),
    )


def _header(rows: Sequence[Sequence[str]], wanted: Wanted) -> tuple[int, int, list[str]]:
    """Where the header begins (−1 for none), the first row after it, and its names. It may take two rows."""
    header, score = find_header(rows, wanted)
    first, start, labels = header, header + 1, rows[header] if header >= 0 else []
    for upper in (header, header - 1) if header >= 0 else range(min(len(rows), 10)):
        pair = rows[upper : upper + 2] if upper >= 0 else []
        if len(pair) == 2 and (stacked := _stacked(*pair)) and wanted.score(stacked) > max(score, 1.4):
            first, start, labels, score = upper, upper + 2, stacked, wanted.score(stacked)
    if first < 0 and rows:
        first, start = _unnamed_start(rows)
        labels = rows[first] if first >= 0 else []
    return first, start, [" ".join(cell.split()) for cell in labels]


def _stacked(upper: Sequence[str], lower: Sequence[str]) -> list[str]:
    """The names of a header in two rows, where a merged cell spans those under it. Empty if it is none."""
    if any(map(is_number, (*upper, *lower))) or _is_unit_row(lower):
        return []
    names, group, spans = [], "", False
    for above, below in zip_longest(map(str.strip, upper), map(str.strip, lower), fillvalue=""):
        spans |= bool(group and below and not above)
        group = (above or group) if below else ""
        names.append(f"{above or group} {below}".strip())
    return names if spans else []


def _check_titles(titles: Sequence[tuple[int, list[str]]], labels: Sequence[str], wanted: Wanted) -> None:
    """What stands above the header is passed over, so it must not be data."""
    under_header, names = False, sum(map(bool, labels))
    for number, row in titles:
        cells = [cell for cell in row if cell.strip()]
        has_number = any(map(is_number, cells))
        fills_header = len(cells) >= max(names, 3) and all(
            bool(cell.strip()) <= bool(name) for cell, name in zip(row, labels)
        )
        if (
            has_number
            and len(cells) > 1
            and (under_header or (fills_header and is_number(cells[-1]) and ":" not in "".join(cells)))
        ):
            message = tr(
                "Line {line} looks like data, but stands above the header. "
                "Keep one table in the file, with one header on top."
            )
            raise InputError(message.format(line=number))
        under_header |= not has_number and len(cells) > 1 and wanted.score(row) >= 2


def _unnamed_start(rows: Sequence[Sequence[str]]) -> tuple[int, int]:
    """The header (−1 for none) and the first data row, where no name is known. A header has no numbers."""
    sizes = [sum(1 for cell in row if cell.strip()) for row in rows[:MOST_TITLE_ROWS]]
    usual = min(Counter(sizes).most_common(1)[0][0], 2)
    first = next(place for place, size in enumerate(sizes) if size >= usual)
    return (-1, first) if any(map(is_number, rows[first])) else (first, first + 1)


def _is_unit_row(row: Sequence[str]) -> bool:
    cells = [cell for cell in row if re.search(r"\w", cell)]
    units = sum(map(is_unit, cells))
    return units >= min(max(len(cells), 1), 2) and not any(map(is_number, cells))
