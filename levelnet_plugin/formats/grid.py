"""Finds the table in a grid of cells: past titles, empty rows and columns, to the header and its rows."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from ..solver.errors import InputError
from ..translation import tr
from .headers import WEAK, Meaning, fit, is_unit, plain, unit_in
from .numbers import is_number

_MOST_TITLE_ROWS = 100


@dataclass
class Grid:
    """Cells as they stand in a file, with the line or row number of each row."""

    rows: list[list[str]]
    numbers: list[int]


@dataclass
class TextTable:
    names: list[str]
    rows: list[list[str]]
    file_lines: list[int]
    columns: list[int]  # the file's column for each name
    has_header: bool
    records: list[int]  # each row's place among the file's records that are not blank lines, from 1
    skipped_lines: list[int]  # titles, comments and repeated headers
    faults: dict[int, str] = field(default_factory=dict)  # rows that do not fit the header
    delimiter: str = ""
    encoding: str = ""
    encoding_assumed: bool = False

    @property
    def is_sheet(self) -> bool:
        return not self.encoding


@dataclass(frozen=True)
class Wanted:
    """The columns to look for: by meaning, and by the names that the user gave."""

    meanings: Sequence[Meaning]
    names: Collection[str] = ()

    def score(self, row: Sequence[str]) -> float:
        """How much this row looks like their header."""
        cells = [cell for cell in row[:200] if cell.strip() and len(cell) < 80]
        fits = [{fit(cell, meaning) for cell in cells} - {None} for meaning in self.meanings]
        given = {plain(name) for name in self.names} & {plain(cell.strip()) for cell in cells}
        numbers = sum(map(is_number, cells))
        return (
            sum(0.5 if ranks == {WEAK} else 1 for ranks in fits if ranks) + len(given) - 0.6 * (numbers > 0)
        )


def find_header(rows: Sequence[Sequence[str]], wanted: Wanted) -> tuple[int, float]:
    """The row that names the most wanted columns, and its score. One name alone could be chance."""
    scores = [wanted.score(row) for row in rows[:_MOST_TITLE_ROWS]]
    best = max(scores, default=0.0)
    return (scores.index(best), best) if best >= 1.4 else (-1, 0.0)


def table_in(grid: Grid, wanted: Wanted) -> TextTable:
    filled = [(number, row) for number, row in zip(grid.numbers, grid.rows) if "".join(row).strip()]
    rows = [row for _, row in filled]
    header = find_header(rows, wanted)[0]
    start = header + 1
    if header < 0 and rows:
        header, start = _unnamed_start(rows)
    labels = [" ".join(cell.split()) for cell in rows[header]] if header >= 0 else []
    if labels and start < len(rows) and _is_unit_row(rows[start]):
        units = [cell.strip(" ()[]") for cell in rows[start]] + [""] * len(labels)
        labels = [
            f"{name} ({unit})" if is_unit(unit) and unit_in(name) != unit_in(unit) else name
            for name, unit in zip(labels, units)
        ]
        start += 1

    skipped = [number for place, (number, _) in enumerate(filled[:start]) if place < header or header < 0]
    _check_titles(filled[: max(header, 0)], labels, wanted)
    record_at = {
        number: place for place, number in enumerate((n for n, row in zip(grid.numbers, grid.rows) if row), 1)
    }
    body = []
    for number, row in filled[start:]:
        is_comment = row[0].startswith("#") and " " in row[0] and not "".join(row[1:]).strip()
        if is_comment or (labels and row == rows[header]):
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
        skipped_lines=skipped,
    )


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
    sizes = [sum(1 for cell in row if cell.strip()) for row in rows[:_MOST_TITLE_ROWS]]
    usual = min(Counter(sizes).most_common(1)[0][0], 2)
    first = next(place for place, size in enumerate(sizes) if size >= usual)
    return (-1, first) if any(map(is_number, rows[first])) else (first, first + 1)


def _is_unit_row(row: Sequence[str]) -> bool:
    cells = [cell for cell in row if re.search(r"\w", cell)]
    units = sum(map(is_unit, cells))
    return units >= min(max(len(cells), 1), 2) and not any(map(is_number, cells))
