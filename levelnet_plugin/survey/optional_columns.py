"""Columns that only some algorithms read, such as the epoch or the gravity."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any
from unicodedata import normalize

import numpy as np

from ..findings import Finding, Notebook
from ..formats.headers import Meaning
from ..solver.arrays import Bools, Floats, Ints
from ..wording import short_list
from .columns import Columns
from .picking import Picker
from .table import Table


def pick_optional(picker: Picker, meanings: Mapping[str, Meaning]) -> None:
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
        columns.raise_faults()
        return [texts[row] for row in self.rows.tolist()]

    def numbers(self, needed: Bools | bool = False) -> Floats:
        columns = self._columns()
        values = columns.numbers(self.index, checked=self._of_rows(True), needed=self._of_rows(needed))
        columns.raise_faults()
        return np.append(values, np.nan)[self.rows]

    def flags(self) -> Bools:
        columns = self._columns()
        flags = columns.flags(self.index, self._of_rows(True), "reason.no_flag")
        columns.raise_faults()
        return np.append(flags, False)[self.rows]

    def reject(self, bad: Bools, reason: str) -> None:
        """Refuse these items, if any is in use. ``reason`` is the key of the phrase that says why."""
        columns = self._columns()
        for row in np.flatnonzero(self._of_rows(bad)).tolist():
            columns.reject(row, self.index, reason)
        columns.raise_faults()

    def _columns(self) -> Columns:
        columns = Columns(self.table, self.decimal_mark, self.marks_elsewhere)
        columns.subjects = self.subjects
        return columns

    def _of_rows(self, items: Bools | bool) -> Bools:
        rows = np.zeros(len(self.table.rows) + 1, dtype=bool)
        rows[self.rows[self.used & items]] = True
        return rows[:-1]


def read_groups(field: Field, log: Notebook) -> list[str]:
    """Each line's group. Values that differ only in case or spacing are one, under the first spelling."""
    texts = field.texts()
    first: dict[str, str] = {}
    spelt = {
        text: first.setdefault(" ".join(normalize("NFKC", text).casefold().split()), text)
        for text in dict.fromkeys(texts)
    }
    if merged := [f"“{text}” = “{name}”" for text, name in spelt.items() if text != name]:
        log.add(Finding.of("read.groups", field=field.name, names=short_list(merged)))
    if len(first) == 1:
        log.add(Finding.of("unused_setting.one_group", field=field.name))
    return [spelt[text] for text in texts]
