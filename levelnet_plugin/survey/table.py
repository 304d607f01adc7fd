"""A table, whole in memory, and what a drawing of its lines can add."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from operator import itemgetter
from typing import Any, Callable, TypeVar

import numpy as np

from ..findings import Finding, Place
from ..formats.cells import as_id, is_blank
from ..formats.headers import shortened
from ..formats.schema import Choice
from ..solver.arrays import Bools, Floats
from ..solver.errors import InputError
from ..solver.network import MAX_LINES
from ..translation import tr


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    names: Sequence[str]
    rows: Sequence[list[Any]]
    numbers: Sequence[int] = ()  # what the user calls the rows, where that is not 1, 2, 3, …
    origins: Sequence[Place] = ()  # where each row came from, if the table was put together from files
    # Then also: the metres in one unit of each row's own cell of dh, signed as the row is; NaN with no cell.
    cell_m: Sequence[float] = ()
    added: frozenset[str] = frozenset()  # the columns that amendments needed, and the input lacks
    beside: frozenset[int] = frozenset()  # the columns of another table, which shares these rows
    # The rest is for tables that come from a file.
    file_lines: Sequence[int] = ()
    headers: Sequence[str] = ()  # as written, before they were made unique
    file_columns: Sequence[int] = ()  # from 1; a column that is empty and has no heading is left out
    other_names: Mapping[str, int] = field(default_factory=dict)  # what QGIS calls the columns
    has_header: bool = True
    delimiter: str = ""
    assumed_code_page: str = ""
    titles: str = ""  # what stands above the header
    comments: int = 0  # how many lines were comments, if no row was left
    faults: Mapping[int, Finding] = field(default_factory=dict)
    # By column: the cells as the file has them, where ``rows`` differ.
    raw: Mapping[int, list[Any]] = field(default_factory=dict)
    head: bytes = b""  # the start of the file
    doubts: Sequence[Finding] = ()  # about the file, and not to be seen in the table

    def column(self, index: int, most: int | None = None) -> list[Any]:
        """Cells are None, text, numbers or truth values; a layer's may also be dates."""
        return self.raw.get(index, [])[:most] or list(map(itemgetter(index), islice(self.rows, most)))

    def cells_at(self, columns: Sequence[int], number: int) -> list[str]:
        """Of the row that the user knows by this number, if there is one."""
        numbers = self.numbers or range(1, len(self.rows) + 1)
        if number not in numbers:
            return []
        row = self.part(columns, [numbers.index(number)])
        return [as_id(row.column(index)[0]) for index in range(len(columns))]

    def is_empty(self, row: int) -> bool:
        return all(is_blank(cell) for index, cell in enumerate(self.rows[row]) if index not in self.beside)

    @property
    def column_numbers(self) -> list[int]:
        """A layer may add fields to those of its file."""
        last, added = max(self.file_columns, default=0), len(self.names) - len(self.file_columns)
        return [*self.file_columns, *range(last + 1, last + 1 + added)]

    def index_of(self, choice: Choice) -> int | None:
        found = choice.index_in(self.names, self.column_numbers)
        return choice.index_in(self.headers) if found is None and not choice.column.isdigit() else found

    def part(self: AnyTable, columns: Sequence[int], rows: Sequence[int]) -> AnyTable:
        """These columns and rows, under the numbers that they have here."""
        return replace(
            self,
            names=[self.names[index] for index in columns],
            rows=[[self.rows[row][index] for index in columns] for row in rows],
            numbers=[self.place(row).row or 0 for row in rows],
            file_lines=[self.file_lines[row] for row in rows] if self.file_lines else (),
            headers=[self.headers[index] for index in columns] if self.headers else (),
            file_columns=[self.column_numbers[index] for index in columns],
            raw={
                at: [self.raw[own][row] for row in rows] for at, own in enumerate(columns) if own in self.raw
            },
            other_names={},
            faults={},
        )

    def with_column(self: AnyTable, name: str, cells: Sequence[Any]) -> AnyTable:
        """With these cells in place of the column's own, or in a new last column."""
        at = self.names.index(name) if name in self.names else len(self.names)
        added = [name] if at == len(self.names) else []
        return replace(
            self,
            names=[*self.names, *added],
            added=self.added.union(added),
            headers=[*self.headers, *added] if self.headers else (),
            rows=[[*row[:at], _plain(cell), *row[at + 1 :]] for row, cell in zip(self.rows, cells)],
            raw={**self.raw, at: list(cells)},
        )

    def place(self, row: int, ids: tuple[str, ...] = ()) -> Place:
        if self.origins:
            return self.origins[row]._replace(ids=ids, table_row=row)
        number = self.numbers[row] if self.numbers else row + 1
        return Place(self.name, number, ids, row, self.file_lines[row] if self.file_lines else None)


AnyTable = TypeVar("AnyTable", bound=Table)


def _plain(cell: Any) -> Any:
    return (str(cell) or None) if isinstance(cell, str) else cell


class Drawing:
    """The geometry of the lines. This one has none; a layer brings its own."""

    is_drawn = has_crs = can_snap = False

    def quiet(self) -> Drawing:
        """The same, for a reading that is only tried, and so must tell the user nothing."""
        return self

    def lengths_km(self) -> Floats:
        """One for each row."""
        return np.empty(0)

    def snap(
        self, ids: Sequence[str], used: Bools, fault: Callable[[int, Finding], None]
    ) -> tuple[list[str], list[str]]:
        """Each row's ends, out of the ids of the benchmark table's rows."""
        return [], []


def check_size(name: str, count: int) -> None:
    if count > MAX_LINES:
        message = tr("{layer} has {count:,} rows, and LevelNet takes at most {limit:,}. Adjust it in parts.")
        raise InputError(message.format(layer=name, count=count, limit=MAX_LINES))


def unique_name(name: str, taken: set[str], most: int = 1000) -> str:
    """Take ``name``, numbered if its first ``most`` characters are already taken in any letter case."""
    candidate, number = name, 0
    while candidate[:most].casefold() in taken:
        number += 1
        candidate = f"{shortened(name, most - len(str(number)) - 1)}_{number}"
    taken.add(candidate[:most].casefold())
    return candidate
