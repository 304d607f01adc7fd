"""What each column of a level book holds, as COLUMNS says, or else its heading, or else its values."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Optional

import numpy as np

from ...numbers import DecimalHints, is_number, read_numbers
from ...schema import UNUSED, Basis, Choice, SchemaColumn
from ...units import without_unit
from .terms import UNKNOWN, terms_in

BACK, INTER, FORE = SIDES = ("back", "inter", "fore")
NO_VALUE = re.compile(r"[-–—−_.:/*=\s]*|(?i:n/?a|#n/a|null|none|nan)")
# For a heading with no side: the first of these terms that it has is its kind.
_KINDS = (
    *("remark", "date", "correction", "collimation", "rise", "fall", "dh", "chainage", "distance", "type"),
    *("level", "from", "to", "setup", "point", "station", "run", "number"),
)
# Kinds that words which are not known cannot change.
_LOOSE_KINDS = ("remark", "point", "level", "collimation")
_SIGHTS = {BACK: "bs", INTER: "is", FORE: "fs"}
# The kind and side for those keys of COLUMNS that are not a kind themselves.
_KIND_OF = {
    **{key: ("reading", side) for side, key in _SIGHTS.items()},
    **{f"{key}_distance": ("distance", side) for side, key in _SIGHTS.items()},
    "sight": ("type", ""),
    UNUSED: ("", ""),
}
_KEY_OF = {kind: key for key, kind in _KIND_OF.items() if kind[0]}
# Besides its own, a key that is given takes these from the columns that would be read instead of it.
_DISPLACED = {
    "reading": ("bs", "is", "fs"),
    "distance": ("bs_distance", "is_distance", "fs_distance"),
    "chainage": ("distance", "bs_distance", "is_distance", "fs_distance"),
}


@dataclass(frozen=True)
class BookColumn:
    index: int
    label: str
    # "reading", "upper", "lower", a sight's "distance", one of the kinds above, "sign", or "" for none.
    # A "spare" one may hold its side's readings, but another is likelier to.
    kind: str
    side: str
    unit: str | None
    terms: frozenset[str]
    parts: tuple[str, ...] = ()  # of a heading in several rows
    basis: Basis = Basis.HEADING
    unit_basis: Basis = Basis.HEADING
    choice: Choice | None = None
    order: int = 0  # in COLUMNS

    def __hash__(self) -> int:
        return self.index

    @property
    def is_given(self) -> bool:
        return self.choice is not None

    @property
    def meaning(self) -> str:
        if self.kind in ("", "spare", "sign"):
            return ""
        return _KEY_OF.get((self.kind, self.side)) or f"{_SIGHTS.get(self.side, '')}_{self.kind}".lstrip("_")

    @property
    def shown(self) -> SchemaColumn:
        unit, basis = (self.unit, self.unit_basis) if self.unit and self.meaning else ("", Basis.ASSUMED)
        return SchemaColumn(self.index + 1, self.label, self.meaning, self.basis, unit, basis)

    def by_values(self, kind: str) -> BookColumn:
        return self if self.is_given else replace(self, kind=kind, side="", basis=Basis.VALUES)


_Meaning = tuple[str, Optional[str]]


def column_of(index: int, *parts: str) -> BookColumn:
    terms, unit = terms_in(label := " ".join(parts))
    kind, side = _meaning(terms)
    return BookColumn(index, label, kind, side or "", unit, terms, parts)


def with_choices(columns: Sequence[BookColumn], choices: Sequence[Choice]) -> list[BookColumn]:
    """The columns with COLUMNS applied. An entry that fits no free column, or too many, is left out."""
    chosen = list(columns)
    for order, choice in enumerate(choices):
        fitting = _fitting(choice, columns)
        is_clear = choice.key == UNUSED or len(fitting) <= choices.count(choice)
        free = [column for column in fitting if is_clear and not chosen[column.index].is_given]
        for column in free if choice.key == UNUSED else free[:1]:
            kind, side = _KIND_OF.get(choice.key, (choice.key, ""))
            given = replace(column, kind=kind, side=side, basis=Basis.GIVEN, choice=choice, order=order)
            chosen[column.index] = (
                replace(given, unit=choice.unit, unit_basis=Basis.GIVEN) if choice.unit else given
            )
    return chosen


def _fitting(choice: Choice, columns: Sequence[BookColumn]) -> list[BookColumn]:
    """The columns that an entry names: by heading or number, else by one row of the heading."""
    if (index := choice.index_in([column.label for column in columns])) is not None:
        label = columns[index].label
        is_heading = label and not choice.column.isdigit()
        return [at for at in columns if at.label == label] if is_heading else [columns[index]]

    def fits(part: str) -> bool:
        return choice.index_in([part, re.sub(r"\s*[(\[].*", "", part)]) is not None

    return [at for at in columns if not choice.column.isdigit() and any(map(fits, (at.label, *at.parts)))]


def _meaning(terms: frozenset[str]) -> _Meaning:
    sides = [side for side in (INTER, BACK, FORE) if side in terms]
    if "other" in terms or "check" in terms or {"distance", "difference"} <= terms:
        return "", None
    if sides == [BACK, FORE]:
        return "dh" if terms <= {BACK, FORE, "minus", "dh"} else "", None
    if sides and not terms & {"rise", "fall", "dh", "collimation", "correction"}:
        return _of_sight(terms), sides[0]
    signs = terms & {"plus", "minus"}
    if "dh" in terms or "difference" in terms or {"rise", "fall"} <= terms:
        if sides or terms & {UNKNOWN, "running", "sum", "reading", "correction"}:
            return "correction" if "correction" in terms else "", None
        is_rise, is_fall = bool(terms & {"rise", "plus"}), bool(terms & {"fall", "minus"})
        return "dh" if is_rise == is_fall else "rise" if is_rise else "fall", None
    if len(signs) == 1 and terms - signs <= {"reading"}:
        return "reading" if "reading" in terms else "sign", BACK if "plus" in terms else FORE
    if "distance" in terms and terms & {"running", "sum"}:
        return "chainage", None
    if "instrument" in terms and terms & {"level", "point", "station"}:
        return "collimation" if "level" in terms else "setup", None
    if {"from", "to"} <= terms:
        return "point", None
    kind = next((kind for kind in _KINDS if kind in terms), "")
    if not kind and terms and terms <= {"reading", "first", "second", "middle"}:
        return "reading", None
    return kind if UNKNOWN not in terms or kind in _LOOSE_KINDS else "", None


def _of_sight(terms: frozenset[str]) -> str:
    if terms & {"sum", "running", "difference"} or {"upper", "lower"} <= terms:
        return ""
    return next((kind for kind in ("upper", "lower", "distance") if kind in terms), "reading")


def has_readings(columns: Sequence[BookColumn]) -> bool:
    """Before any values are seen: a backsight and a foresight, or readings and what may be their sights."""
    sides = [column.side for column in columns if column.kind in ("reading", "sign")]
    has_sights = sides.count("") > 1 or any(at.kind == "type" or {BACK, FORE} <= at.terms for at in columns)
    return {BACK, FORE} <= set(sides) or ("" in sides and has_sights)


def side_named(cell: str) -> str:
    """The side that a cell such as "BS" or "后 4787" names."""
    sides = terms_in(cell).found.intersection(SIDES)
    return INTER if INTER in sides else next(iter(sides)) if len(sides) == 1 else ""


def is_empty(cell: str) -> bool:
    return bool(NO_VALUE.fullmatch(cell))


@lru_cache(maxsize=65536)
def is_value(cell: str) -> bool:
    return is_number(without_unit(cell)[0])


def settle(columns: Sequence[BookColumn], rows: Sequence[Sequence[str]]) -> list[BookColumn] | None:
    """The columns as their values show them to be. None if they hold no staff readings after all."""
    # Captions say nothing of the columns that they stand in.
    rows = [row for row in rows if any(map(is_value, filter(None, row)))]
    cells = {c.index: [row[c.index] for row in rows if not is_empty(row[c.index])] for c in columns}
    settled = [old if old.is_given else new for old, new in zip(columns, _by_neighbours(columns, cells))]
    for side in SIDES:
        rivals = [column for column in settled if (column.kind, column.side) == ("reading", side)]
        ranks = {column.index: _rank(column, cells[column.index], rivals) for column in rivals}
        best = min(ranks.values(), default=0)
        for column in rivals:
            rank = ranks[column.index]
            if rank >= _IDS or (rank > best and _may_be_ids(column, cells[column.index])):
                settled[column.index] = column.by_values({BACK: "from", INTER: "", FORE: "to"}[side])
            elif rank > best:
                is_spare = rank == _ODD and best > _GIVEN
                settled[column.index] = replace(column, kind="spare" if is_spare else "")
    given = {column.meaning for column in columns if column.is_given}
    taken = given.union(*(_DISPLACED.get(key, ()) for key in given))
    settled = _without(settled, [at for at in settled if at.meaning in taken and not at.is_given])
    for kind in ("level", "collimation"):
        # A heading that is known word for word goes before one that may be some other level.
        rivals = [column for column in settled if column.kind == kind]
        rivals.sort(key=lambda at: (not cells[at.index], UNKNOWN in at.terms))
        settled = _without(settled, rivals[1:])
    meanings = {column.meaning for column in settled if cells[column.index] or column.side == FORE}
    if not {"bs", "fs"} <= meanings:
        return _by_sight(settled, cells)
    if given.isdisjoint(("bs", "fs")) and _is_table_of_lines(settled, rows):
        return None
    return _without(settled, [column for column in settled if column.meaning in ("reading", "sight")])


def _without(columns: Sequence[BookColumn], unused: Sequence[BookColumn]) -> list[BookColumn]:
    return [replace(column, kind="") if column in unused else column for column in columns]


def _by_sight(columns: Sequence[BookColumn], cells: Mapping[int, Sequence[str]]) -> list[BookColumn] | None:
    """The columns of a book with one reading to a row, and a column that says which sight it is."""
    for column in sorted(columns, key=lambda at: at.kind != "type"):
        own = cells[column.index]
        may_be = column.kind == "type" or (column.kind in ("reading", "dh", "") and not column.is_given)
        if may_be and (column.is_given or {BACK, FORE} <= set(map(side_named, set(own)))):
            sight = column if column.kind == "type" else column.by_values("type")
            settled = [sight if other is column else other for other in columns]
            readings = [at for at in settled if at.meaning == "reading"]
            unused = [at for at in readings if _rank(at, cells[at.index], readings) >= _EMPTY]
            rivals = [at for at in settled if at.side or (at.kind == "type" and at is not sight)]
            rivals = [at for at in rivals if at.kind != "distance"]
            return _without(settled, [*unused, *rivals]) if len(unused) < len(readings) else None
    return None


def _by_neighbours(columns: Sequence[BookColumn], cells: Mapping[int, Sequence[str]]) -> list[BookColumn]:
    """Settle short headings such as +, Z and h by the columns beside them."""
    named = {column.side for column in columns if column.kind == "reading"}
    settled = [_signed(column, {BACK, FORE} <= named) for column in columns]
    # A lone Z is a height, except between the R and the V of a German book.
    settled = [_between(at, settled) if at.label.casefold()[:1] == "z" else at for at in settled]
    settled = [_small_h(column, settled, cells[column.index]) for column in settled]
    distances = [column for column in settled if (column.kind, column.side) == ("distance", "")]
    if len(distances) == 2 and distances[0].label == distances[1].label:
        # Each stands beside its own sight.
        sights = (at.side for at in settled if at.kind == "reading" and at.side in (BACK, FORE))
        for column, side in zip(distances, dict.fromkeys(sights)):
            settled[column.index] = replace(column, side=side)
    return settled


def _is_table_of_lines(columns: Sequence[BookColumn], rows: Sequence[Sequence[str]]) -> bool:
    """Whether “back” and “forward” head the two runs of a line, or the numbers of its benchmarks."""
    back, fore, dh = (
        next((column for column in columns if (column.kind, column.side) == wanted), None)
        for wanted in (("reading", BACK), ("reading", FORE), ("dh", ""))
    )
    if not (back and fore):
        return False
    rows = [row for row in rows[:200] if is_value(row[back.index]) or is_value(row[fore.index])]
    backs, fores, rises = (_values(column, rows) for column in (back, fore, dh))
    are_runs = np.abs(backs + fores) < 0.01 * np.abs(backs)
    if "loose" in fore.terms and "reading" not in fore.terms:
        are_runs |= np.abs(backs - fores) < 0.02
    are_ids = (backs % 1 == 0) & (fores % 1 == 0) & (np.abs(rises) % 1 > 0)
    for scale, allowed in ((1, 0.01), (0.01, 0.01), (0.001, 0.005)):
        are_ids &= np.abs(np.abs(backs - fores) * scale - np.abs(rises)) > allowed
    return bool(rows) and (2 * int(np.sum(are_runs)) > len(rows) or bool(np.all(are_ids)))


def _values(column: BookColumn | None, rows: Sequence[Sequence[str]]) -> np.ndarray:
    cells = [row[column.index].replace(",", ".") if column else "" for row in rows]
    return read_numbers(cells, DecimalHints(".")).values


# From the surest: named in COLUMNS; a usual heading; a side alone over small whole numbers; a heading with
# unknown words; a mean or a level; a heading that names points; no values; values that are ids.
_GIVEN, _PLAIN, _BARE, _ODD, _DERIVED, _POINT_LIKE, _EMPTY, _IDS = range(8)


def _rank(column: BookColumn, cells: Sequence[str], rivals: Sequence[BookColumn]) -> int:
    """How surely a column holds its side's readings. Those that tie for the best are read together."""
    if column.is_given or not cells:
        return _GIVEN if column.is_given else _EMPTY
    if 2 * sum(map(is_value, cells)) < len(cells):
        return _IDS
    are_small = all(re.fullmatch(r"[0-9]{1,2}", cell) for cell in cells)
    if column.terms & {"point", "station", "setup", "number"}:
        return _IDS if are_small else _POINT_LIKE
    has_fuller_rival = any(rival.terms - column.terms == {"reading"} for rival in rivals)
    if column.terms <= set(SIDES) and (are_small or has_fuller_rival) and all(map(str.isdigit, cells)):
        return _BARE
    if column.terms & {"mean", "level"}:
        return _DERIVED
    return _ODD if UNKNOWN in column.terms else _PLAIN


def _may_be_ids(column: BookColumn, cells: Sequence[str]) -> bool:
    is_named_so = column.terms & {"point", "station", "number"} or column.terms <= set(SIDES)
    return bool(cells and is_named_so) and all(
        cell.lstrip("-").isdigit() or not is_value(cell) for cell in cells
    )


def _signed(column: BookColumn, has_named_readings: bool) -> BookColumn:
    """Columns headed + and − are the rise and fall where the readings have names, and else the readings."""
    if column.kind != "sign":
        return column
    if has_named_readings:
        return replace(column, kind="rise" if column.side == BACK else "fall", side="")
    return replace(column, kind="reading")


def _small_h(column: BookColumn, columns: Sequence[BookColumn], cells: Sequence[str]) -> BookColumn:
    """Where H is a height, h is a difference."""
    if column.kind != "level" or not re.match(r"h(?!\w)", column.label):
        return column
    has_level = any(other.kind == "level" and other is not column for other in columns)
    return replace(column, kind="dh") if has_level or any(cell[0] in "+-−" for cell in cells) else column


def _between(column: BookColumn, columns: Sequence[BookColumn]) -> BookColumn:
    letters = {other.label.casefold()[:1] for other in columns if other.kind == "reading" and other.side}
    is_short = not re.match(r"\w\w", column.label)
    return replace(column, kind="reading", side=INTER) if is_short and letters == {"r", "v"} else column
