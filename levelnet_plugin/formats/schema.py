"""How a table was read, and COLUMNS, the text by which the user settles that."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from pathlib import PurePath
from typing import Callable

from ..findings import Finding, Phrase, Place
from ..solver.errors import InputError
from ..translation import tr
from .units import METRES_IN, unit_in
from .vocabulary import plain

LINES, BENCHMARKS, BOOK = "lines", "benchmarks", "book"
UNUSED = "unused"
# For each kind of table, the keys of COLUMNS.
KEYS = {
    LINES: ("from", "to", "section", "dh", "back", "length", "setups", "sigma", "weight", "excluded"),
    BENCHMARKS: ("id", "height", "role", "height_sigma"),
    BOOK: (
        *("point", "from", "to", "bs", "is", "fs", "reading", "sight", "level"),
        *("distance", "bs_distance", "fs_distance", "chainage", "remark"),
    ),
}
_HEIGHT_UNITS, _LENGTH_UNITS = ("m", "mm", "cm", "ft", "usft"), ("m", "km", "ft", "usft", "mi")
# The keys that take a unit, and the usual ones.
UNITS = {
    **dict.fromkeys(("dh", "back", "height", "bs", "is", "fs", "reading", "level"), _HEIGHT_UNITS),
    **dict.fromkeys(("length", "distance", "bs_distance", "fs_distance", "chainage"), _LENGTH_UNITS),
    "sigma": ("mm", "m", "mm/km", "mm/setup"),
    "height_sigma": ("mm", "m"),
}
SAMPLE_ROWS = 8
_ALL_KEYS = tuple(dict.fromkeys(key for keys in KEYS.values() for key in keys))
_ENTRY = re.compile(r'(?:"[^"]*"|[^;\n])+')


class Basis(IntEnum):
    """What a meaning or a unit rests on, from the least sure."""

    ASSUMED = 0  # nothing says, so the usual
    VALUES = 1
    HEADING = 2
    CARRIED = 3  # an earlier step read it so
    GIVEN = 4


_BASES = (
    Phrase("basis.assumed"),
    Phrase("basis.values"),
    Phrase("basis.heading"),
    Phrase("basis.carried"),
    Phrase("basis.given"),
)


@dataclass(frozen=True)
class SchemaColumn:
    number: int  # from 1, as in the file
    heading: str
    meaning: str = ""  # a key of COLUMNS where there is one; "" if the column is not used
    basis: Basis = Basis.HEADING
    unit: str = ""
    unit_basis: Basis = Basis.ASSUMED

    @property
    def label(self) -> str:
        return self.heading or str(self.number)

    @property
    def reason(self) -> Phrase:
        return _BASES[self.basis]

    @property
    def unit_reason(self) -> Phrase:
        return _BASES[self.unit_basis]


@dataclass(frozen=True)
class Schema:
    """Every column of one table, with what it was taken for."""

    file: str
    kind: str
    columns: tuple[SchemaColumn, ...]
    sample: tuple[tuple[str, ...], ...] = field(default=(), compare=False)  # the first rows, as written
    # The cells of a table's row, by its number; none if there is no such row.
    row: Callable[[int], Sequence[str]] = field(default=lambda _: (), compare=False)

    @property
    def used(self) -> list[SchemaColumn]:
        return [column for column in self.columns if column.meaning]

    @property
    def unused(self) -> list[SchemaColumn]:
        return [column for column in self.columns if not column.meaning]

    def unit_of(self, meaning: str) -> str:
        return next((column.unit for column in self.columns if column.meaning == meaning), "")

    def reference(self, column: SchemaColumn) -> str:
        """What COLUMNS calls it: its heading, where that names it alone."""
        is_plain = re.fullmatch(r'[^\d;"\n][^;"\n]*', column.heading)
        is_unique = sum(plain(other.heading) == plain(column.heading) for other in self.columns) == 1
        return column.heading if is_plain and is_unique else str(column.number)

    def as_columns(self, missing: Collection[str] = ()) -> str:
        """A COLUMNS text to start from."""
        known = [column for column in self.used if column.meaning in set(KEYS[self.kind]) - set(missing)]
        entries = [f"{column.meaning}={self.reference(column)}" for column in known]
        return "; ".join([*entries, *(f"{key}=?" for key in missing)])

    def finding(self) -> Finding:
        """The note that shows it in the log. The report and the panel take the schema from it."""
        columns = "; ".join(map(_described, self.used))
        unused = ", ".join(column.label for column in self.unused)
        return Finding.of(
            "read.schema",
            [Place(self.file)],
            details=[Phrase.of("read.unused_columns", columns=unused)] if unused else [],
            schema=self,
            file=self.file,
            columns=columns,
        )


def _described(column: SchemaColumn) -> str:
    """Such as “dh = Rise (m, assumed)”. What a heading says needs no reason."""
    notes = [] if column.basis == Basis.HEADING else [column.reason.worded()]
    if column.unit:
        is_plain = column.unit_basis in (Basis.HEADING, column.basis)
        notes.append(column.unit if is_plain else f"{column.unit}, {column.unit_reason.worded()}")
    return f"{column.meaning} = {column.label}" + (f" ({'; '.join(notes)})" if notes else "")


def schemas_in(findings: Iterable[Finding]) -> list[Schema]:
    return [finding.values["schema"] for finding in findings if finding.key == "read.schema"]


class SchemaError(InputError):
    """A table is refused for columns that only the user can settle."""

    def __init__(self, reason: str, schema: Schema, missing: Sequence[str] = ()) -> None:
        headings = ", ".join(f"{column.number} “{column.heading}”" for column in schema.columns)
        advice = tr("The columns are: {headings}. Compute heights can be told them in COLUMNS: {columns}")
        advice = advice.format(headings=headings, columns=schema.as_columns(missing))
        if schema.kind == LINES and "dh" in missing:
            advice += "\n" + tr("If it is a level book: {columns}").format(columns="point=?; bs=?; fs=?")
        super().__init__(f"{reason}\n{advice}")
        self.reason, self.schema = reason, schema


@dataclass(frozen=True)
class Choice:
    """One entry of COLUMNS."""

    key: str
    column: str  # a heading, or a number from 1
    unit: str = ""
    file: str = ""  # "" for every file

    def __str__(self) -> str:
        return f"{self.key}{'_' * bool(self.unit)}{self.unit}={_quoted(self.column)}"

    def index_in(self, headings: Sequence[str], numbers: Sequence[int] = ()) -> int | None:
        """A heading comes before a number, and letter case and accents do not count.

        ``numbers`` are the columns' own, where empty ones were left out.
        """
        for spelt in (str.strip, lambda text: plain(" ".join(text.split()))):
            if spelt(self.column) in (names := list(map(spelt, headings))):
                return names.index(spelt(self.column))
        written = list(map(str, numbers or range(1, len(headings) + 1)))
        return written.index(self.column) if self.column in written else None


@dataclass(frozen=True)
class Choices:
    """COLUMNS, parsed. A key may be repeated, as for a staff that is read twice."""

    entries: tuple[Choice, ...] = ()
    passed_over: frozenset[tuple[str, Choice]] = frozenset()  # files that an entry for every file is not for

    @staticmethod
    def parse(text: str) -> Choices:
        """``bs=Achter; fs_mm=3``. The entries after ``file=NAME`` are for that file alone."""
        entries, file = [], ""
        for entry in filter(None, map(str.strip, _ENTRY.findall(text))):
            name, _, value = (part.strip() for part in entry.partition("="))
            key, _, unit = name.lower().rpartition("_")
            key, unit = (
                (key, unit) if key in UNITS and unit in (*METRES_IN, *UNITS[key]) else (name.lower(), "")
            )
            value = value[1:-1] if value[:1] == value[-1:] == '"' else value
            if key == "file":
                file = value
            elif key in (*_ALL_KEYS, UNUSED) and value not in ("", "?"):
                entries.append(Choice(key, value, unit, file))
            else:
                message = tr("COLUMNS: “{entry}” is not a key and its column, as in bs=2. The keys: {keys}.")
                raise InputError(message.format(entry=entry, keys=", ".join((*_ALL_KEYS, UNUSED))))
        return Choices(tuple(entries))

    def __bool__(self) -> bool:
        return bool(self.entries)

    def __str__(self) -> str:
        parts, file = [], ""
        for entry in sorted(self.entries, key=lambda entry: entry.file):
            parts += [f"file={_quoted(entry.file)}"] if entry.file != file else []
            parts.append(str(entry))
            file = entry.file
        return "; ".join(parts)

    def of(self, file: str, kind: str) -> list[Choice]:
        """The entries that concern this file, if it is of this kind."""
        keys: Collection[str] = (*KEYS[kind], UNUSED)
        own = [one for one in self.entries if one.key in keys and one.file and is_file(one.file, file)]
        overruled = {one.key for one in own} - {UNUSED}
        spared = {one for name, one in self.passed_over if file == name or file.startswith(f"{name} [")}
        general = (one for one in self.entries if one.key in keys and not one.file and one not in spared)
        return [*(one for one in general if one.key not in overruled), *own]

    def not_for(self, schema: Schema) -> tuple[list[Choice], list[Choice]]:
        """The entries for every file that cannot mean one which reads well by itself, as ``schema`` shows.

        First those that it lacks, or that are for another kind; then numbers, if one belies its headings.
        """
        headings, numbers = [one.heading for one in schema.columns], [one.number for one in schema.columns]
        lacking, numbered, is_belied = [], [], False
        for one in (one for one in self.entries if not one.file):
            at, is_own = one.index_in(headings, numbers), one.key in (*KEYS[schema.kind], UNUSED)
            if at is None or not (is_own or (one.key in KEYS[BENCHMARKS] and not schema.columns[at].meaning)):
                lacking.append(one)
            elif is_own and one.index_in(headings, [0] * len(headings)) is None:
                column, meanings = schema.columns[at], {own.meaning for own in schema.used}
                numbered.append(one)
                is_belied |= column.meaning != one.key and (bool(column.meaning) or one.key in meanings)
                is_belied |= bool(one.unit) and unit_in(column.heading) not in (None, one.unit)
        return lacking, numbered if is_belied else []

    def settling(self, schema: Schema, wanted: Schema) -> Choices:
        """With the entries for this table replaced, so that it is read as ``wanted``.

        What a heading says well enough is left to it. A guess that the user lets stand becomes a choice.
        """
        pairs = list(zip(schema.columns, wanted.columns))
        keys = {
            key
            for read, meant in pairs
            if read != meant
            or read.basis != Basis.HEADING
            or (read.unit and read.unit_basis != Basis.HEADING)
            for key in (read.meaning, meant.meaning)
        }
        # A field that is named gets no back run, and a book is no book, unless these are named too.
        keys |= {"back"} if "dh" in keys else set()
        keys |= {"bs", "fs", "reading"} if keys.intersection(KEYS[BOOK]) else set()
        earlier = self.of(schema.file, schema.kind)
        added = []
        for read, meant in pairs:
            name = schema.reference(read)
            if meant.meaning in keys.intersection(_ALL_KEYS):
                added.append(
                    Choice(meant.meaning, name, meant.unit if meant.meaning in UNITS else "", schema.file)
                )
            elif not meant.meaning and (read.meaning or Choice(UNUSED, name, "", schema.file) in earlier):
                added.append(Choice(UNUSED, name, "", schema.file))
        # The control may stand beside the lines, in the same file.
        is_control = schema.kind == BENCHMARKS
        others = [
            one
            for one in self.entries
            if one.file != schema.file or (one.key != UNUSED and (one.key in KEYS[BENCHMARKS]) != is_control)
        ]
        return Choices((*others, *added))

    def names_a_book(self, file: str) -> bool:
        return any(one.key in ("bs", "fs", "reading") for one in self.of(file, BOOK))


def _quoted(text: str) -> str:
    return f'"{text}"' if ";" in text else text


def is_file(named: str, file: str) -> bool:
    """Whether the user means this file or layer. A layer is often called by its file's stem."""
    one, other = (PurePath(name.replace("\\", "/").casefold()) for name in (named, file))
    return one.name in (other.name, other.stem) or one.stem == other.name or file.startswith(f"{named} [")
