"""Tables from whole columns, of which only the rows shown are put into words."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ..solver.arrays import Bools, Floats, Ints
from ..translation import tr
from ..wording import numbers
from .page import ReportTable, flagged_but_unshown


@dataclass(frozen=True)
class Column:
    title: str
    cells: Callable[[list[int]], list[str]]
    is_text: bool

    @classmethod
    def of_texts(cls, title: str, texts: Sequence[str] | np.ndarray) -> Column:
        return cls(title, lambda rows: [texts[row] for row in rows], True)

    @classmethod
    def of_each(cls, title: str, text: Callable[[Any], str], is_text: bool = True) -> Column:
        return cls(title, lambda rows: list(map(text, rows)), is_text)

    @classmethod
    def of_numbers(cls, title: str, values: Floats, decimals: int, sign: str = "") -> Column:
        return cls(title, lambda rows: numbers(values[rows].tolist(), decimals, sign), False)

    def starred(self, amended: Bools) -> Column:
        """With the mark of an amended value."""
        if not amended.any():
            return self

        def cells(rows: list[int]) -> list[str]:
            return [
                f"{cell} *" if cell and amended[row] else cell for row, cell in zip(rows, self.cells(rows))
            ]

        return Column(self.title, cells, self.is_text)


def if_any(title: str, values: Floats, decimals: int, sign: str = "") -> list[Column]:
    """A column of numbers, or none if no value is known."""
    return [Column.of_numbers(title, values, decimals, sign)] if np.isfinite(values).any() else []


def among(count: int, groups: Sequence[Ints | Sequence[int]]) -> Bools:
    """Which of ``count`` rows are in any of the groups."""
    return np.isin(np.arange(count), [member for group in groups for member in group])


def remarks(words: Mapping[str, Bools]) -> Column:
    """Each word, on the rows that it applies to."""
    present = {word: applies for word, applies in words.items() if applies.any()}
    return Column.of_each(
        tr("Remark"), lambda row: "; ".join([word for word, applies in present.items() if applies[row]])
    )


def table_of(
    title: str,
    columns: Sequence[Column],
    listed: Ints,
    shown: Sequence[int],
    marked: Bools,
    flagged: Bools,
    intro: str = "",
) -> ReportTable:
    """The rows ``listed``, of which those at the positions ``shown`` are printed.

    ``marked`` rows are highlighted, and ``flagged`` ones are named, by their first column, even if they are
    not shown. A column with nothing in it is left out.
    """
    rows = listed[list(shown)].tolist()
    filled = [(column, cells) for column in columns if any(cells := column.cells(rows))]
    return ReportTable(
        title,
        [column.title for column, _ in filled],
        list(zip(*(cells for _, cells in filled))),
        [place for place, (column, _) in enumerate(filled) if column.is_text],
        len(listed),
        marked[rows].tolist(),
        intro,
        columns[0].cells(listed[flagged_but_unshown(flagged[listed], shown)].tolist()),
    )
