"""Where in the user's input a finding is."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple, Protocol

from ..translation import tr
from ..wording import short_list


class Place(NamedTuple):
    """A row of a table, a line of a file, a benchmark, or a whole file."""

    file: str = ""
    row: int | None = None  # as the user counts; in a level file or book, the file's line
    ids: tuple[str, ...] = ()  # a benchmark, or the two ends of a line
    table_row: int = -1  # counted from 0 in the table that was read, which has its geometry
    file_line: int | None = None  # of a table's row
    run: str = ""  # forward or back, in a row that holds both
    in_file: bool = False  # ``row`` is a line of a file

    def __str__(self) -> str:
        names = " → ".join(self.ids)
        if self.row is None:
            return names or self.file
        if self.in_file:
            text = tr("{file}, line {line}").format(file=self.file, line=self.row)
        elif self.file_line:
            text = tr("row {row}, file line {line}").format(row=self.row, line=self.file_line)
        else:
            text = tr("row {row}").format(row=self.row)
        text = with_run(text, self.run)
        return f"{text} ({names})" if names else text


def with_run(row: str, run: str) -> str:
    if not run:
        return row
    return (tr("{row}, back run") if run == "back" else tr("{row}, forward run")).format(row=row)


def row_ranges(places: Iterable[Place], most: int = 12) -> str:
    """Such as “3–7, 12”."""
    rows = sorted({place.row for place in places if place.row is not None})
    ranges = ([row for _, row in run] for _, run in groupby(enumerate(rows), lambda at: at[1] - at[0]))
    return short_list((f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in ranges), most)


class Places(Protocol):
    """Knows where the lines and benchmarks of a network came from."""

    def place_of_line(self, line: int) -> Place: ...

    def place_of_benchmark(self, benchmark: int) -> Place: ...
