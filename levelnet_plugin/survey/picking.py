"""Picks a table's columns: by the names that the user gave, or else by their names and values."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, Callable, Generic

import numpy as np

from ..findings import Finding, Notebook, Place
from ..formats import headers
from ..formats.headers import GUESS, NEAR, USUAL, Meaning
from ..formats.vocabulary import plain
from ..solver.errors import InputError
from ..translation import tr
from .columns import Columns
from .options import Options
from .table import AnyTable

# Whether the values of a column bear out a name that fits this well.
Test = Callable[[int, int], bool]


class Picker(Generic[AnyTable]):
    def __init__(
        self, columns: Columns[AnyTable], parameters: Iterable[str], options: Options, log: Notebook
    ) -> None:
        self.columns, self.table, self.options, self.log = columns, columns.table, options, log
        self.taken: dict[str, int] = {}  # by meaning
        self.questions: list[str] = []  # what only the user can settle
        self.to_store: list[Finding] = []  # doubts whose cause the outputs will not show
        found = {name: self._called(options.named(name), name) for name in parameters if options.named(name)}
        self.named = {parameter: index for parameter, index in found.items() if index is not None}

    def _called(self, name: str, parameter: str) -> int | None:
        names = list(self.table.names)
        loose = [plain(own.strip()) for own in names]
        if name in names or loose.count(plain(name.strip())) == 1:
            return names.index(name) if name in names else loose.index(plain(name.strip()))
        if name.casefold() in self.table.other_names:
            return self.table.other_names[name.casefold()]
        message = tr("{layer} has no field “{field}”, which {parameter} names. Choose one of: {fields}.")
        self.ask(message, names, field=name, parameter=parameter)
        return None

    def rank(self, index: int, meaning: Meaning) -> int:
        """How well its name fits; worse than any rank if not at all."""
        rank = headers.fit(self.columns.header(index), meaning)
        return GUESS + 1 if rank is None else rank

    def candidates(self, meaning: Meaning, test: Test | None = None) -> list[int]:
        """The columns whose names fit, the best first. An empty one competes with nothing."""
        busy = {*self.taken.values(), *self.named.values()}
        ranks = sorted((self.rank(index, meaning), index) for index in range(len(self.table.names)))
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

    def doubt_guess(self, meaning: Meaning, parameter: str, index: int | None, worst: int = GUESS) -> None:
        """Raise a doubt if the column was taken for a name that is no better than ``worst``."""
        if index is not None and parameter not in self.named and self.rank(index, meaning) >= worst:
            self.tell("columns.guess", index, meaning=meaning.name, parameter=parameter)

    def about(self, key: str, index: int, rows: Iterable[int] = (), /, **values: Any) -> Finding:
        """A finding about a column, or about these rows of it."""
        places = list(map(self.columns.place, rows)) or [Place(self.table.name)]
        return Finding.of(key, places, layer=self.table.name, field=self.columns.name(index), **values)

    def tell(self, key: str, index: int, rows: Iterable[int] = (), /, **values: Any) -> None:
        self.log.add(self.about(key, index, rows, **values))

    def tell_and_store(self, key: str, index: int, *, is_settled: bool = False, **values: Any) -> None:
        """One that a setting settles is stored too, since the next step may lack that setting."""
        self.to_store.append(self.about(key, index, **values))
        if not is_settled:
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
            raise InputError.listing(self.questions)

    def left_over(self) -> list[int]:
        """The user's columns that hold something and were taken for nothing."""
        busy = {*self.taken.values(), *self.named.values()}
        return [
            index
            for index, name in enumerate(self.table.names)
            if index not in busy and not headers.is_result(name) and self.columns.has_values(index)
        ]

    def summary(self) -> str:
        return ", ".join(f"{key} = {self.columns.name(index)}" for key, index in self.taken.items())
