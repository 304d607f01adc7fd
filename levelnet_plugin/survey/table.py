"""A table, whole in memory, and what a drawing of its lines can add."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from operator import itemgetter
from typing import Any, Callable, TypeVar

import numpy as np

from ..findings import Finding, Place
from ..formats.cells import is_blank
from ..formats.headers import shortened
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
    # The rest is for tables that come from a file.
    file_lines: Sequence[int] = ()
    headers: Sequence[str] = ()  # as written, before they were made unique
    other_names: Mapping[str, int] = field(default_factory=dict)  # what QGIS calls the columns
    has_header: bool = True
    delimiter: str = ""
    assumed_code_page: str = ""
    titles: str = ""  # what stands above the header
    comments: int = 0  # how many lines were comments, if no row was left
    faults: Mapping[int, Finding] = field(default_factory=dict)
    raw: Mapping[int, list[str]] = field(
        default_factory=dict
    )  # cells as the file has them, where rows differ
    head: bytes = b""  # the start of the file
    doubts: Sequence[Finding] = ()  # about the file, and not to be seen in the table

    def column(self, index: int, most: int | None = None) -> list[Any]:
        """Cells are None, text, numbers or truth values; a layer's may also be dates."""
        return self.raw.get(index, [])[:most] or list(map(itemgetter(index), islice(self.rows, most)))

    def is_empty(self, row: int) -> bool:
        return all(map(is_blank, self.rows[row]))

    def place(self, row: int, ids: tuple[str, ...] = ()) -> Place:
        if self.origins:
            return self.origins[row]._replace(ids=ids, table_row=row)
        number = self.numbers[row] if self.numbers else row + 1
        return Place(self.name, number, ids, row, self.file_lines[row] if self.file_lines else None)


AnyTable = TypeVar("AnyTable", bound=Table)


class Drawing:
    """The geometry of the lines. This one has none; a layer brings its own."""

    is_drawn = has_crs = can_snap = False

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
