"""Reads the values of a table's columns, and gathers the faults found."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Generic

import numpy as np

from ..findings import Finding, Phrase, Place
from ..formats import numbers
from ..formats.cells import as_flag, as_id, as_ids, is_blank
from ..formats.numbers import NumberColumn
from ..formats.schema import Basis
from ..formats.units import METRES_IN, unit_in, without_unit
from ..solver.arrays import Bools, Floats
from ..solver.errors import InputError
from ..solver.network import TRIG
from ..translation import tr
from .table import AnyTable

# Enough rows to judge a column by.
SAMPLE = 300


@dataclass(frozen=True)
class Measure:
    values: Floats
    unit: str
    basis: Basis  # of the unit

    @property
    def is_stated(self) -> bool:
        return self.basis != Basis.ASSUMED

    @property
    def metres(self) -> Floats:
        return self.values * METRES_IN[self.unit]


class Columns(Generic[AnyTable]):
    def __init__(
        self, table: AnyTable, decimal_mark: str | None, marks_elsewhere: frozenset[str] = frozenset()
    ) -> None:
        self.table, self._decimal_mark, self._marks_elsewhere = table, decimal_mark, marks_elsewhere
        self.count = len(table.rows)
        self.faults: list[Finding] = []  # each makes a row unusable
        self.subjects: Sequence[Any] = ()  # the id or the two ends of each row, once they are known
        # By column and row: plain spellings for the next algorithm, which will not know what settled these.
        self.respelt: dict[int, dict[int, str]] = {}
        self._ids: dict[int, list[str]] = {}
        self._peeks: dict[tuple[int, int | None], Floats] = {}

    def name(self, index: int) -> str:
        return self.table.names[index]

    def header(self, index: int) -> str:
        return (self.table.headers or self.table.names)[index]

    def called(self, name: str) -> int | None:
        """The column of just this name, in any letter case."""
        return next((index for index, own in enumerate(self.table.names) if own.casefold() == name), None)

    def ids(self, index: int) -> list[str]:
        if index not in self._ids:
            self._ids[index] = self.texts(index)
        return self._ids[index]

    def texts(self, index: int, most: int | None = None) -> list[str]:
        return as_ids(self.table.column(index, most))

    def has_values(self, index: int | None) -> bool:
        return index is not None and any(
            not all(map(is_blank, self.table.column(index, most))) for most in (10, None)
        )

    def peek(self, index: int, most: int | None = SAMPLE) -> Floats:
        """The first rows as numbers, read as they most likely are: to judge a column by, not to use."""
        if (index, most) not in self._peeks:
            cells = [
                without_unit(cell)[0] if type(cell) is str else cell
                for cell in self.table.column(index, most)
            ]
            has_comma = any("," in cell for cell in cells if isinstance(cell, str))
            own = numbers.decimal_marks(cells) or {"," if has_comma else "."}
            hints = numbers.DecimalHints(self._decimal_mark or max(own))
            self._peeks[index, most] = numbers.read_numbers(cells, hints).values
        return self._peeks[index, most]

    def peek_metres(self, index: int, otherwise: str = "m", most: int | None = SAMPLE) -> Floats:
        units = (without_unit(text)[1] for text in self.texts(index, 10))
        unit = unit_in(self.header(index)) or next(filter(None, units), otherwise)
        return self.peek(index, most) * METRES_IN.get(unit, 1.0)

    def is_numeric(self, index: int) -> bool:
        """Whether numbers are at least half of what it holds."""
        filled = sum(text not in ("", "-", "--") for text in self.texts(index, SAMPLE))
        return 2 * int(np.isfinite(self.peek(index)).sum()) >= filled

    @cached_property
    def marks(self) -> frozenset[str]:
        """The decimal marks that the table's columns of numbers show."""
        columns = (index for index in range(len(self.table.names)) if index not in self._ids)
        return frozenset().union(*(numbers.decimal_marks(self.table.column(i, SAMPLE)) for i in columns))

    @cached_property
    def is_trig(self) -> Bools:
        """By the field ``method``. Any other word there, such as BFFB, is a way of leveling."""
        index = self.called("method")
        if index is None:
            return np.zeros(self.count, dtype=bool)
        return np.array([text.casefold() == TRIG for text in self.texts(index)], dtype=bool)

    def flags(self, index: int | None, checked: Bools, reason: str) -> Bools:
        """A ``checked`` cell that says neither yes nor no is a fault."""
        if index is None:
            return np.zeros(self.count, dtype=bool)
        words = self.texts(index)
        flag_of = {word: as_flag(word) for word in set(words)}
        for row, word in enumerate(words if None in flag_of.values() else ()):
            if flag_of[word] is None and checked[row]:
                self.reject(row, index, reason)
        return np.array([bool(flag_of[word]) for word in words], dtype=bool)

    def numbers(self, index: int | None, *, checked: Bools, needed: Bools | bool) -> Floats:
        """Bad cells of the ``checked`` rows are faults, and so are empty ``needed`` ones."""
        if index is None:
            return np.full(self.count, np.nan)
        cells = self.table.column(index)
        column = self._read(index, cells, False)
        self._note_faults(index, cells, column, checked, needed)
        return column.values

    def measure(
        self,
        index: int | None,
        chosen: str | None,
        usual: str,
        *,
        checked: Bools,
        needed: Bools | bool,
        small: Sequence[str] = (),
    ) -> Measure:
        """As ``numbers``, with a unit. In the ``small`` units, values of a thousand and more are ordinary."""
        if index is None:
            return Measure(np.full(self.count, np.nan), chosen or usual, _basis(chosen, chosen))
        stated = chosen or unit_in(self.header(index))
        if stated and stated not in METRES_IN:
            message = tr(
                "{layer}: the unit “{unit}” of the field “{field}” "
                "is not known. Set the unit, or convert the values."
            )
            raise InputError(message.format(layer=self.table.name, unit=stated, field=self.name(index)))
        cells = self.table.column(index)
        column = self._read(index, cells, (stated or usual) in small)
        units = {row: without_unit(cells[row])[1] for row in column.faults if isinstance(cells[row], str)}
        if written := Counter(filter(None, units.values())):
            bare_unit = stated or (usual if set(written) == {usual} else None)
            stated = stated or (usual if usual in written else written.most_common(1)[0][0])
            column = self._with_units(index, cells, bare_unit, stated, small)
        self._note_faults(index, cells, column, checked, needed)
        return Measure(column.values, stated or usual, _basis(chosen, stated))

    def _with_units(
        self, index: int, cells: Sequence[Any], bare_unit: str | None, unit: str, small: Sequence[str]
    ) -> NumberColumn:
        """Cells that state their own units, converted to ``unit``."""
        pairs = [without_unit(cell) if type(cell) is str else (cell, None) for cell in cells]
        whole = NumberColumn(np.full(self.count, np.nan))
        for own in {own for _, own in pairs}:
            texts = [text if written == own else None for text, written in pairs]
            part = self._read(index, texts, (own or unit) in small, f" {own}" if own else "")
            rows = np.flatnonzero(~np.isnan(part.values))
            whole.faults.update(part.faults)
            # Nobody writes out "US survey ft" in each cell.
            meant = unit if (own, unit) == ("ft", "usft") else own or bare_unit
            if meant:
                whole.values[rows] = part.values[rows] * (METRES_IN[meant] / METRES_IN[unit])
            else:
                whole.faults.update(dict.fromkeys(rows.tolist(), numbers.NO_UNIT))
        return whole

    def _read(self, index: int, cells: Sequence[Any], is_small: bool, suffix: str = "") -> NumberColumn:
        hints = numbers.DecimalHints(self._decimal_mark, self.marks, self.table.delimiter, is_small)
        # Another table's habits may settle that 1,234 has decimals, but never that it has none.
        is_swayed = not self.marks and self._marks_elsewhere == {","}
        swayed = replace(hints, marks=self._marks_elsewhere, thousands_likely=False) if is_swayed else hints
        column = numbers.read_numbers(cells, hints if hints.delimiter == "," else swayed)
        if hints.chosen or hints.delimiter not in ("", ",") or "," in swayed.marks:
            for row, text in numbers.respelt(cells, column.values, swayed).items():
                if isinstance(self.table.rows[row][index], str):
                    self.respelt.setdefault(index, {})[row] = text + suffix
        return column

    def _note_faults(
        self,
        index: int,
        cells: Sequence[Any],
        column: NumberColumn,
        checked: Bools,
        needed: Bools | bool,
    ) -> None:
        reasons = {
            numbers.UNREADABLE: "reason.no_number",
            numbers.INFINITE: "reason.infinite",
            numbers.AMBIGUOUS: "reason.ambiguous",
            numbers.NO_UNIT: "reason.no_unit",
        }
        required = checked & needed
        for row in np.flatnonzero(
            np.isnan(column.values) & (checked if column.faults else required)
        ).tolist():
            if row in column.faults:
                self.reject(row, index, reasons[column.faults[row]])
            elif required[row] and is_blank(cells[row]):
                self.missing(row, index)
            elif required[row]:
                self.reject(row, index, reasons[numbers.UNREADABLE])

    def reject(self, row: int, index: int, reason: str) -> None:
        value = as_id(self.table.raw[index][row] if index in self.table.raw else self.table.rows[row][index])
        self.fault(
            row,
            Finding.of("bad_row.value", field=self.name(index), value=value[:60], reason=Phrase.of(reason)),
        )

    def missing(self, row: int, index: int) -> None:
        self.fault(row, Finding.of("bad_row.empty", field=self.name(index)))

    def fault(self, row: int, finding: Finding) -> None:
        self.faults.append(finding.at(self.place(row)))

    def place(self, row: int) -> Place:
        subject = self.subjects[row] if self.subjects else ()
        return self.table.place(row, (subject,) if subject and isinstance(subject, str) else tuple(subject))

    def sorted_faults(self) -> tuple[Finding, ...]:
        return tuple(sorted(dict.fromkeys(self.faults), key=lambda fault: fault.places[0].table_row))

    def raise_faults(self) -> None:
        if self.faults:
            raise InputError.listing([fault.message for fault in self.sorted_faults()])

    def faulty_rows(self) -> Bools:
        faulty = np.zeros(self.count, dtype=bool)
        faulty[[fault.places[0].table_row for fault in self.faults]] = True
        return faulty

    def real_rows(self, doubtful: Sequence[int]) -> Bools:
        """The rows that are neither empty nor torn. Only ``doubtful`` ones can be empty."""
        real = np.ones(self.count, dtype=bool)
        real[[row for row in doubtful if self.table.is_empty(row)]] = False
        for row, finding in self.table.faults.items():
            self.fault(row, finding)
            real[row] = False
        return real


def _basis(chosen: str | None, stated: str | None) -> Basis:
    return Basis.GIVEN if chosen else Basis.HEADING if stated else Basis.ASSUMED


def median_size(values: Floats) -> float:
    """The median size of the values that are given; NaN with none."""
    sizes = np.abs(values[np.isfinite(values)])
    return float(np.median(sizes)) if len(sizes) else np.nan


def is_counter(values: Floats) -> bool:
    """Whether these just number their rows, from 0 or 1."""
    given = values[np.isfinite(values)]
    return len(given) > 0 and given[0] in (0, 1) and bool(np.all(np.diff(given) == 1))


def is_fractional(values: Floats) -> bool:
    """Whether most are numbers with decimals, as measurements are and ids, counts and flags are not."""
    given = values[np.isfinite(values)]
    return 2 * int(np.sum(given != np.round(given))) > len(given)
