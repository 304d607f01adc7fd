"""Readings that stop a book from being read: the faults that name them, and the amendments that mend them."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

from ....findings import Finding, Place
from ....solver.errors import InputError
from ....translation import tr
from ...amendments import Amendment, Ledger, is_same, number_in
from ...numbers import StoredNumber
from .columns import BookColumn, is_empty
from .headers import Row
from .pages import Page

_READING_FIELDS = ("reading", "bs", "is", "fs")


class BadReadingsError(InputError):
    """It carries the faults that are in one cell, so that each can be shown at its row and amended."""

    def __init__(self, messages: Sequence[str], faults: Sequence[Finding]) -> None:
        super().__init__(str(InputError.listing(messages)))
        self.faults = tuple(faults)


def cell_fault(key: str, file: str, row: Row, column: BookColumn, **values: Any) -> Finding:
    fault = Finding.of(key, field=column.meaning, value=str(row.cell(column.index)), **values)
    return fault.at_line(row.line, file)


class Mender:
    """Writes amendments into the cells of a page. Those of sound readings are left to change the runs."""

    def __init__(self, file: str, page: Page, ledger: Ledger) -> None:
        self.page = page
        self.applied: list[Amendment] = []
        self._file, self._ledger, self._as_written = file, ledger, page.rows
        self._places = {row.line: place for place, row in enumerate(page.rows) if row.cells}

    def mend(self, faults: Collection[Finding] = ()) -> bool:
        """Amend the cells that hold no reading, and those on the lines of the faults. Whether any was."""
        count, lines = len(self.applied), {fault.places[0].row for fault in faults}
        for one in self._ledger.of(self._file, _READING_FIELDS):
            is_due = one.row in lines or not number_in(one.old)
            if is_due and one.row in self._places and one not in self.applied:
                self._write(one, self._places[one.row or 0])
        return len(self.applied) > count

    def _write(self, amendment: Amendment, place: int) -> None:
        row, number = self.page.rows[place], amendment.new_number
        columns = [
            at
            for at in self.page.columns
            if at.kind == "reading"
            and (amendment.field in ("reading", at.meaning) or not at.side)
            and any(_quotes(amendment.old, own.cell(at.index)) for own in (row, self._as_written[place]))
        ]
        if not columns:
            return
        if len({at.side for at in columns}) > 1:
            reason = tr("Several readings on that line have this value. Use the field bs, is or fs.")
            self._ledger.refuse(amendment, reason)
        elif number is None:
            self._ledger.refuse(amendment, tr("Its new value is not a number."))
        elif self._ledger.admits(amendment, amendment.old, Place(self._file, row.line, in_file=True)):
            cells, rows = list(row.cells), list(self.page.rows)
            cells[columns[0].index] = StoredNumber(f"{number:.12g}")
            rows[place] = Row(row.line, cells)
            self.page = replace(self.page, rows=rows)
            self.applied.append(amendment)
        self._ledger.check()


def _quotes(old: str, cell: str) -> bool:
    value = number_in(cell)
    return old == cell or (not old and (is_empty(cell) or value == 0)) or bool(value and is_same(old, value))
