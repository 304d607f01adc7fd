"""Applies amendments to the cells of a copy of a table, before it is read."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import Any, Generic

import numpy as np

from ..findings import Notebook
from ..formats.amendments import BENCHMARK_FIELDS, LINE_FIELDS, Amendment, Ledger
from ..formats.cells import as_flag, as_id, as_role
from ..formats.numbers import StoredNumber
from ..formats.units import without_unit
from ..solver.network import Role
from ..translation import tr
from .benchmarks import pick_benchmarks
from .ends import Ends
from .lines import pick_line_columns
from .options import Options
from .picking import Picker
from .table import AnyTable

_RUNS = ("forward", "back")


class _Cells(Generic[AnyTable]):
    """The columns that amendments have changed."""

    def __init__(self, picker: Picker[AnyTable], ledger: Ledger) -> None:
        self.picker, self.ledger, self._table = picker, ledger, picker.table
        self._changed: dict[str, list[Any]] = {}
        self.excluded: set[int] = set()
        self._values: dict[int, np.ndarray] = {}

    def amendments(self, fields: Collection[str]) -> Iterator[tuple[Amendment, int]]:
        """Each with its row of the table."""
        table = self._table
        rows: dict[str, dict[int | None, int]] = defaultdict(dict)
        for row, place in enumerate(map(table.place, range(len(table.rows)))):
            rows[place.file].setdefault(place.row, row)
        for file, row_at in rows.items():
            yield from ((one, row_at[one.row]) for one in self.ledger.of(file, fields) if one.row in row_at)

    def column(self, meaning: str, otherwise: list[Any] | None = None) -> list[Any]:
        """``otherwise`` are the cells of a new column, which is named after its meaning."""
        index = self.picker.taken.get(meaning)
        name = meaning if index is None else self._table.names[index]
        if name not in self._changed:
            self._changed[name] = list(otherwise or () if index is None else self._table.column(index))
        return self._changed[name]

    def admits(self, amendment: Amendment, row: int, held: str | float) -> bool:
        return self.ledger.admits(amendment, held, self.picker.columns.place(row))

    def set_number(self, amendment: Amendment, row: int) -> None:
        """A cell that is no number is quoted as it is written."""
        index, cells = self.picker.taken[amendment.field], self.column(amendment.field)
        text, unit = without_unit(as_id(cells[row]))
        if index not in self._values:
            self._values[index] = self.picker.columns.peek(index, None).copy()
        is_quoted = amendment.old in (text, as_id(cells[row]))
        if not amendment.new and is_quoted and amendment.field in ("height", "back"):
            cells[row] = None if self.admits(amendment, row, amendment.old) else cells[row]
        elif amendment.new_number is None:
            self.ledger.refuse(amendment, tr("Its new value is not a number."))
        elif self.admits(amendment, row, amendment.old if is_quoted else self._held(index, row, text)):
            self._values[index][row] = value = amendment.new_number
            is_typed = any(isinstance(cell, (int, float)) for cell in cells)
            # With four decimals it has one reading, in this step and the next.
            written = np.format_float_positional(value, min_digits=4)
            cells[row] = value if is_typed else f"{written} {unit}" if unit else StoredNumber(written)

    def _held(self, index: int, row: int, text: str) -> str | float:
        value = float(self._values[index][row])
        return value if value == value else text

    def table(self) -> AnyTable:
        # An excluded row may hold anything, even more values than the header has names.
        faults = {row: fault for row, fault in self._table.faults.items() if row not in self.excluded}
        table = replace(self._table, faults=faults)
        for name, cells in self._changed.items():
            table = table.with_column(name, cells)
        return table


def amended_lines(table: AnyTable, options: Options, ledger: Ledger) -> AnyTable:
    if not (table.rows and ledger.of(table.name, LINE_FIELDS)):
        return table
    picker, ends = pick_line_columns(table, options, Notebook())
    picker.require()
    picker.columns.subjects = ends or ()
    picker.take("excl_run", picker.columns.called("excl_run"))
    cells = _Cells(picker, ledger)
    names = {"from": list(ends.start), "to": list(ends.end)} if ends else {}
    for amendment, row in cells.amendments(LINE_FIELDS):
        if amendment.field == "excluded":
            _exclude(cells, amendment, row)
        elif amendment.field in names:
            _rename(cells, amendment, row, names)
        elif amendment.field in picker.taken:
            cells.set_number(amendment, row)
    return cells.table()


def _rename(cells: _Cells, amendment: Amendment, row: int, names: dict[str, list[str]]) -> None:
    if not amendment.new:
        cells.ledger.refuse(amendment, tr("Its new value is empty."))
    elif cells.admits(amendment, row, names[amendment.field][row]):
        names[amendment.field][row] = amendment.new
        if "section" in cells.picker.taken:
            section = cells.column("section")
            section[row] = Ends.rewritten(as_id(section[row]), amendment.field, amendment.old, amendment.new)
        else:
            cells.column(amendment.field)[row] = amendment.new


def _exclude(cells: _Cells, amendment: Amendment, row: int) -> None:
    """``new`` is 1 or 0; or, in a row with two runs, the one to leave out."""
    picker, flag = cells.picker, as_flag(amendment.new)
    is_run = amendment.new in _RUNS and "back" in picker.taken
    meaning = "excl_run" if is_run else "excluded"
    if flag is None and not is_run:
        cells.ledger.refuse(amendment, tr("Its new value must be 1 or 0."))
    elif meaning not in picker.taken and picker.columns.called(meaning) is not None:
        cells.ledger.refuse(amendment, tr("COLUMNS leaves its field unused."))
    else:
        column = cells.column(meaning, [None] * picker.columns.count)
        held = as_flag(column[row])
        is_quoted = amendment.old == as_id(column[row]) or (
            held is not None and as_flag(amendment.old) == held
        )
        if is_run and as_id(column[row]) in set(_RUNS) - {amendment.new}:
            # Its other run is out already.
            column, is_run, is_quoted = cells.column("excluded", [None] * len(column)), False, True
        if cells.admits(amendment, row, amendment.old if is_quoted else as_id(column[row]) or "0"):
            column[row] = amendment.new if is_run else int(flag is not False)
            cells.excluded |= {row} if flag else set()


def amended_benchmarks(
    table: AnyTable, options: Options, in_lines: Collection[str], ledger: Ledger
) -> AnyTable:
    files = {place.file for place in table.origins} or {table.name}
    if not any(ledger.of(file, BENCHMARK_FIELDS) for file in files):
        return table
    picker = pick_benchmarks(table, options, in_lines, frozenset(), Notebook())
    picker.columns.subjects = picker.columns.ids(picker.taken["id"])
    cells = _Cells(picker, ledger)
    for amendment, row in cells.amendments(BENCHMARK_FIELDS) if "height" in picker.taken else ():
        if amendment.field == "height":
            cells.set_number(amendment, row)
        elif (role := as_role(amendment.new)) is None or not amendment.new:
            cells.ledger.refuse(amendment, tr("Its new value must be fixed, weighted, datum or new."))
        else:
            by_heights = ["fixed" if text else "new" for text in picker.columns.texts(picker.taken["height"])]
            column = cells.column("role", by_heights)
            held = as_role(column[row])
            is_quoted = amendment.old == as_id(column[row]) or (
                held is not None and as_role(amendment.old) == held
            )
            if cells.admits(amendment, row, amendment.old if is_quoted else as_id(column[row])):
                column[row] = Role(role).name.lower()
    return cells.table()
