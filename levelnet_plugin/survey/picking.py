"""Picks a table's columns: by the names that the user gave, or else by their names and values."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Callable, Generic, Union

import numpy as np

from ..findings import Finding, Notebook, Place
from ..formats import headers
from ..formats.cells import as_flag
from ..formats.headers import GUESS, NEAR, USUAL, Meaning
from ..formats.schema import BENCHMARKS, SAMPLE_ROWS, UNUSED, Basis, Choice, Schema, SchemaColumn, SchemaError
from ..formats.vocabulary import plain
from ..solver.arrays import Bools, Ints
from ..solver.errors import InputError
from ..solver.network import Network
from ..translation import tr
from .columns import SAMPLE, Columns, Measure
from .options import PARAMETER_OF, Options
from .table import AnyTable, Table

_MEANINGS = (
    headers.FROM,
    headers.TO,
    headers.SECTION,
    headers.LENGTH,
    headers.SETUPS,
    headers.WEIGHT,
    headers.ID,
    headers.HEIGHT,
    headers.ROLE,
)
# Whether the values of a column bear out a name that fits this well.
Test = Callable[[int, int], bool]


# Another way to read a table: by these choices, or as a change to its network, given each line's row.
Rival = Union[Sequence[Choice], Callable[[Network, Ints], Network]]


@dataclass(frozen=True, eq=False)
class Guess:
    """Its finding is a doubt if one of its rivals would change the result. guesses.py decides."""

    finding: Finding
    table: Table
    kind: str
    rivals: Sequence[Rival]


class Picker(Generic[AnyTable]):
    """``kind`` is that of the table's schema. A table of no such kind has each guess raised at once."""

    def __init__(
        self,
        columns: Columns[AnyTable],
        parameters: Iterable[str],
        options: Options,
        log: Notebook,
        kind: str = "",
    ) -> None:
        self.kind, self.guesses = kind, list[Guess]()
        self.units: dict[int, tuple[str, Basis]] = {}  # of the columns that were read
        names = columns.table.names
        self.unused = {names.index(name) for own, name in options.unused if own == kind and name in names}
        self.unused |= columns.table.beside
        self.columns, self.table, self.options, self.log = columns, columns.table, options, log
        self.taken: dict[str, int] = {}  # by meaning
        self.questions: list[str] = []  # what only the user can settle
        self.to_store: list[Finding] = []  # doubts whose cause the outputs will not show
        found = {name: self._called(options.named(name), name) for name in parameters if options.named(name)}
        self.named = {parameter: index for parameter, index in found.items() if index is not None}
        self._not_found = found.keys() - self.named.keys()

    def _called(self, name: str, parameter: str) -> int | None:
        names = list(self.table.names)
        loose = [plain(own.strip()) for own in names]
        if name in names or loose.count(plain(name.strip())) == 1:
            return names.index(name) if name in names else loose.index(plain(name.strip()))
        if name.casefold() in self.table.other_names:
            return self.table.other_names[name.casefold()]
        message = tr("{layer} has no field “{field}”, which {parameter} names. Choose one of: {fields}.")
        self.ask(message, names, field=name, parameter="COLUMNS" if self.options.columns else parameter)
        return None

    def rank(self, index: int, meaning: Meaning) -> int:
        """How well its name fits; worse than any rank if not at all."""
        rank = headers.fit(self.columns.header(index), meaning)
        return GUESS + 1 if rank is None else rank

    def _open(self) -> list[int]:
        return [index for index in range(len(self.table.names)) if index not in self.unused]

    def candidates(self, meaning: Meaning, test: Test | None = None) -> list[int]:
        """The columns whose names fit, the best first. An empty one competes with nothing."""
        busy = {*self.taken.values(), *self.named.values()}
        ranks = sorted((self.rank(index, meaning), index) for index in self._open())
        fitting = [(rank, i) for rank, i in ranks if rank <= (USUAL if i in busy else GUESS)]
        filled = [(rank, index) for rank, index in fitting if self.columns.has_values(index)]
        borne_out = [index for rank, index in filled if test is None or test(index, rank)]
        return (
            borne_out
            or [index for rank, index in fitting if rank <= NEAR and (rank, index) not in filled][:1]
        )

    def find(self, meaning: Meaning, parameter: str, test: Test | None = None) -> int | None:
        """The column that the user named, or else the one that fits best. If two do, the user is asked."""
        if self.options.named(parameter):
            return self.named.get(parameter)
        found = self.candidates(meaning, test)
        best = [index for index in found if self.rank(index, meaning) == self.rank(found[0], meaning)]
        if all(self.same(best[0], other) for other in best[1:]):
            return best[0] if best else None
        self.ask_which(best, meaning, parameter)
        return None

    def pick(self, meaning: Meaning, parameter: str, test: Test | None = None) -> int | None:
        return self.take(meaning.name, self.find(meaning, parameter, test))

    def pick_excluded(self) -> int | None:
        def holds_flags(index: int, rank: int) -> bool:
            return rank <= NEAR or None not in map(as_flag, self.columns.texts(index, SAMPLE))

        return self.pick(headers.EXCLUDED, "EXCLUDED_FIELD", holds_flags)

    def take(self, key: str, index: int | None) -> int | None:
        if index is not None:
            self.taken[key] = index
        return index

    def release(self, key: str) -> None:
        """Give up a column that turned out not to be needed."""
        self.taken.pop(key, None)

    def same(self, index: int, other: int) -> bool:
        """Whether two columns say the same, if in different units."""
        if self.columns.texts(index) == self.columns.texts(other):
            return len({headers.unit_in(self.columns.header(i)) for i in (index, other)} - {None}) < 2
        if not all(headers.unit_in(self.columns.header(i)) for i in (index, other)):
            return False
        one, two = (self.columns.peek_metres(i) for i in (index, other))
        return bool(np.allclose(one, two, rtol=1e-7, atol=0, equal_nan=True) and np.isfinite(one).any())

    def is_guess(self, meaning: Meaning, parameter: str, index: int | None, worst: int = GUESS) -> bool:
        """Whether the column was taken for a name that is no better than ``worst``."""
        return index is not None and parameter not in self.named and self.rank(index, meaning) >= worst

    def doubt_guess(
        self, meaning: Meaning, parameter: str, index: int | None, worst: int = GUESS, *rivals: Rival
    ) -> None:
        """For a column that ``is_guess``. With no rivals given, it may be no such column at all."""
        if index is not None and self.is_guess(meaning, parameter, index, worst):
            rivals = rivals or ([self.choice(UNUSED, index)],)
            self.guess(self.about("columns.guess", index, meaning=meaning.name, parameter=parameter), *rivals)

    def guess(self, finding: Finding, *rivals: Rival) -> None:
        if self.kind:
            self.guesses.append(Guess(finding, self.table, self.kind, rivals))
        else:
            self.log.add(finding)

    def choice(self, key: str, index: int, unit: str = "") -> Choice:
        return Choice(self._key(key), self.columns.name(index), unit)

    def in_unit(self, unit: str, *keys: str) -> list[Choice]:
        """The columns of these meanings, in another unit."""
        return [self.choice(key, self.taken[key], unit) for key in keys if key in self.taken]

    def about(self, key: str, index: int, rows: Iterable[int] = (), /, **values: Any) -> Finding:
        """A finding about a column, or about these rows of it."""
        places = list(map(self.columns.place, rows)) or [Place(self.table.name)]
        return Finding.of(key, places, layer=self.table.name, field=self.columns.name(index), **values)

    def tell(self, key: str, index: int, rows: Iterable[int] = (), /, **values: Any) -> None:
        self.log.add(self.about(key, index, rows, **values))

    def tell_and_store(self, key: str, index: int, **values: Any) -> None:
        self.to_store.append(self.about(key, index, **values))
        self.log.add(self.to_store[-1])

    def ask(self, message: str, fields: Iterable[str], **values: object) -> None:
        self.questions.append(message.format(layer=self.table.name, fields=", ".join(fields), **values))

    def ask_which(self, indexes: Sequence[int], meaning: Meaning, parameter: str) -> None:
        message = tr("{layer}: the fields {fields} fit “{meaning}” equally. Choose one as {parameter}.")
        self.ask(message, map(self.columns.name, sorted(indexes)), meaning=meaning.name, parameter=parameter)

    def require(self, missing: Sequence[str] = ()) -> None:
        """Stop here if there is a question for the user, or a field is needed and was not found."""
        if missing and not self.questions:
            if self.table.has_header:
                message = tr("{layer}: no field was recognised for {parameters}. Choose among: {fields}.")
            else:
                message = tr(
                    "{layer} has no header, so set {parameters} to "
                    "the fields {fields}. Its first row is: {row}"
                )
            first = " | ".join(self.columns.texts(index, 1)[0] for index in range(len(self.table.names)))
            self.ask(message, self.table.names, parameters=", ".join(missing), row=first)
        if self.questions:
            error = InputError.listing(self.questions)
            # Each question names the parameters that settle it.
            asked = {*missing, *re.findall(r"\w+_FIELD", " ".join(self.questions))}
            asked |= self._not_found
            asked -= {"FROM_FIELD", "TO_FIELD"} if "section" in self.taken else set()
            keys = [key for key, own in PARAMETER_OF.items() if own in asked]
            raise SchemaError(str(error), self.schema(), keys) if self.kind else error

    def left_over(self) -> list[int]:
        """The user's columns that hold something and were taken for nothing."""
        busy = {*self.taken.values(), *self.named.values()}
        return [
            index
            for index in self._open()
            if index not in busy
            and not headers.is_result(self.columns.name(index))
            and self.columns.has_values(index)
        ]

    def unit_of(self, index: int | None, setting: str | None) -> tuple[str | None, Basis]:
        """The column's own by COLUMNS; else the setting; else the one in which an earlier step read it."""
        key = self.kind, "" if index is None else self.columns.name(index)
        if given := self.options.units.get(key) or setting:
            return given, Basis.GIVEN
        return self.options.carried_units.get(key), Basis.CARRIED

    def measure(
        self,
        index: int | None,
        setting: str | None,
        usual: str,
        *,
        checked: Bools,
        needed: Bools | bool,
        small: Sequence[str] = (),
    ) -> Measure:
        chosen, basis = self.unit_of(index, setting)
        measure = self.columns.measure(index, chosen, usual, checked=checked, needed=needed, small=small)
        return self.read_in(index, replace(measure, basis=basis) if chosen else measure)

    def read_in(self, index: int | None, measure: Measure) -> Measure:
        """Note the unit in which a column is read."""
        if index is not None:
            self.units[index] = measure.unit, measure.basis
        return measure

    def schema(self) -> Schema:
        """Of LevelNet's own results, it has only those that are read."""
        meanings = {index: self._key(key) for key, index in reversed(self.taken.items())}
        meanings |= dict.fromkeys(self.table.beside, "control")
        bases = {
            index: Basis.CARRIED if parameter in self.options.carried else Basis.GIVEN
            for parameter, index in self.named.items()
        }
        shown = [
            index
            for index, name in enumerate(self.table.names)
            if name not in self.table.added and (index in meanings or not headers.is_result(name))
        ]
        columns = []
        for index in shown:
            heading = self.columns.header(index) if self.table.has_header else ""
            ranks = (headers.fit(heading, kind) for kind in _MEANINGS if kind.name == meanings.get(index))
            basis = Basis.VALUES if next(ranks, USUAL) in (None, GUESS) else Basis.HEADING
            unit = self.units.get(index, ("", Basis.ASSUMED))
            number = self.table.column_numbers[index]
            columns.append(
                SchemaColumn(number, heading, meanings.get(index, ""), bases.get(index, basis), *unit)
            )
        sample = zip(*(self.columns.texts(index, SAMPLE_ROWS) for index in shown))
        return Schema(
            self.table.name, self.kind, tuple(columns), tuple(sample), partial(self.table.cells_at, shown)
        )

    def _key(self, meaning: str) -> str:
        return "height_sigma" if (self.kind, meaning) == (BENCHMARKS, "sigma") else meaning

    def show_schema(self) -> Schema:
        """A table that LevelNet put together says nothing of the user's files."""
        schema = self.schema()
        if not self.table.origins:
            self.log.add(schema.finding())
        return schema

    def summary(self) -> str:
        return ", ".join(f"{key} = {self.columns.name(index)}" for key, index in self.taken.items())
