"""Columns that only some algorithms read, such as the epoch or the gravity."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..formats.headers import Meaning
from ..solver.arrays import Bools, Floats, Ints
from ..solver.errors import InputError
from .columns import Columns
from .picking import Picker
from .table import Table


def pick_further(picker: Picker, meanings: Mapping[str, Meaning]) -> None:
    for parameter, meaning in meanings.items():
        # A meaning with no names is taken only where the user names its field.
        if parameter in (picker.options.fields if meaning.usual else picker.named):
            index = picker.find(meaning, parameter)
            if parameter in picker.named or picker.columns.has_values(index):
                picker.take(meaning.name, index)


@dataclass(frozen=True, eq=False)
class Field:
    """A column, with one item for each line or each benchmark of the network.

    A bad cell of an item in use raises an InputError, and so does an empty one that is ``needed``.
    """

    table: Table
    index: int
    rows: Ints  # −1 for a benchmark that only the lines name
    used: Bools
    subjects: Sequence[Any]
    decimal_mark: str | None
    marks_elsewhere: frozenset[str]

    @property
    def name(self) -> str:
        return self.table.names[self.index]

    def cells(self) -> list[Any]:
        cells = [*self.table.column(self.index), None]
        return [cells[row] for row in self.rows.tolist()]

    def texts(self, needed: Bools | bool = False) -> list[str]:
        columns = self._columns()
        texts = [*columns.texts(self.index), ""]
        for row in np.flatnonzero(self._of_rows(needed)).tolist():
            if not texts[row]:
                columns.missing(row, self.index)
        _raise_faults(columns)
        return [texts[row] for row in self.rows.tolist()]

    def numbers(self, needed: Bools | bool = False) -> Floats:
        columns = self._columns()
        values = columns.numbers(self.index, checked=self._of_rows(True), needed=self._of_rows(needed))
        _raise_faults(columns)
        return np.append(values, np.nan)[self.rows]

    def flags(self) -> Bools:
        columns = self._columns()
        flags = columns.flags(self.index, self._of_rows(True), "reason.no_flag")
        _raise_faults(columns)
        return np.append(flags, False)[self.rows]

    def reject(self, bad: Bools, reason: str) -> None:
        """Refuse these items, if any is in use. ``reason`` is the key of the phrase that says why."""
        columns = self._columns()
        for row in np.flatnonzero(self._of_rows(bad)).tolist():
            columns.reject(row, self.index, reason)
        _raise_faults(columns)

    def _columns(self) -> Columns:
        columns = Columns(self.table, self.decimal_mark, self.marks_elsewhere)
        columns.subjects = self.subjects
        return columns

    def _of_rows(self, items: Bools | bool) -> Bools:
        rows = np.zeros(len(self.table.rows) + 1, dtype=bool)
        rows[self.rows[self.used & items]] = True
        return rows[:-1]


def _raise_faults(columns: Columns) -> None:
    if columns.faults:
        raise InputError.listing([fault.message for fault in columns.sorted_faults()])
