"""Amendments: the user's changes to what was read. The input itself never changes."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from itertools import product
from math import isclose

from ..findings import Place
from ..solver.errors import InputError
from ..translation import tr
from .schema import is_file

ACCEPTED = "accepted"
LINE_FIELDS = ("from", "to", "dh", "back", "length", "excluded")
SIGHT_FIELDS = ("id", "reading", "bs", "is", "fs")
BENCHMARK_FIELDS = ("height", "role")
CHANGES = (*LINE_FIELDS, *SIGHT_FIELDS, *BENCHMARK_FIELDS)
FIELDS = (*CHANGES, ACCEPTED)


@dataclass(frozen=True)
class Amendment:
    """Numbers are in the unit of their cell. A level file's line has its dh in the unit of the readings."""

    file: str
    row: int | None  # as a finding gives it
    field: str
    old: str
    new: str
    reason: str = ""
    by: str = ""
    date: str = ""
    number: int = 0  # its own row, in the table of amendments
    ids: str = ""  # the benchmarks of its row, as a finding lists them

    @property
    def new_number(self) -> float | None:
        return number_in(self.new)


class AmendmentError(InputError):
    """Some amendments do not fit the input."""


@dataclass(frozen=True)
class Applied:
    amendment: Amendment
    place: Place  # of what it changed


def number_in(text: str) -> float | None:
    try:
        value = float(text.replace(",", ".").replace("−", "-"))
    except ValueError:
        return None
    return value if abs(value) < 1e12 else None


class Ledger:
    """Hands each reader its amendments, and sees to it that every one is applied or refused."""

    def __init__(self, amendments: Iterable[Amendment] = ()) -> None:
        # Two findings may propose the same change. It counts again only after another change to its cell.
        self._amendments, latest = list[Amendment](), dict[object, tuple[str, str]]()
        for one in amendments:
            cell = one.file, one.row, one.field, one.ids, one.new if one.field == ACCEPTED else ""
            if latest.get(cell) != (one.old, one.new):
                self._amendments.append(one)
            latest[cell] = one.old, one.new
        self._refusals: dict[Amendment, str] = {}
        self._applied: dict[Amendment, Applied] = {}
        self._raw: dict[tuple[Place, str], str | float] = {}

    def __bool__(self) -> bool:
        return bool(self._amendments)

    def of(self, file: str, fields: Collection[str]) -> list[Amendment]:
        """In their order."""
        return [
            one
            for one in self._amendments
            if one.field in fields and (not one.file or is_file(one.file, file))
        ]

    @property
    def acceptances(self) -> list[Amendment]:
        return [one for one in self._amendments if one.field == ACCEPTED]

    def admits(self, amendment: Amendment, held: str | float, place: Place) -> bool:
        """Whether to apply it to what the input holds there: a text, or a number that needs a number."""
        # A cell that is amended twice may be quoted as it was read, or as it was amended.
        raw = self._raw.setdefault((place._replace(ids=()), amendment.field), held)
        if amendment in self._applied and self._applied[amendment].place.file != place.file:
            self.refuse(amendment, tr("There are several inputs, so it must name its file."))
        elif amendment.field in ("excluded", "role") and not self.is_about(amendment, place):
            self.refuse(amendment, tr("The input holds “{held}” there.").format(held=", ".join(place.ids)))
        elif not (is_same(amendment.old, held) or is_same(amendment.old, raw)):
            shown = held if isinstance(held, str) else f"{held:.12g}" if held == held else ""
            self.refuse(amendment, tr("The input holds “{held}” there.").format(held=shown))
        elif not isinstance(held, str) and amendment.new_number is None:
            self.refuse(amendment, tr("Its new value is not a number."))
        else:
            self._applied[amendment] = Applied(amendment, place)
        return amendment not in self._refusals

    def is_about(self, amendment: Amendment, place: Place) -> bool:
        """A flag or a role is the same in many rows, so only the ids show that the rows have not moved."""
        renames = [{one.old, one.new} for one in self._amendments if one.field in ("from", "to", "id")]
        names = [{name}.union(*(pair for pair in renames if name in pair)) for name in place.ids]
        spellings = {", ".join(ids[::step]) for ids in product(*names) for step in (1, -1)}
        return not (amendment.ids and place.ids) or amendment.ids in spellings

    def refuse(self, amendment: Amendment, reason: str) -> None:
        self._refusals.setdefault(amendment, reason)

    @property
    def applied(self) -> list[Applied]:
        return [self._applied[one] for one in self._amendments if one in self._applied]

    def check(self, fields: Collection[str] = ()) -> None:
        """Raise for those that were refused, and for those of these fields that no reader took."""
        for one in self._amendments:
            if one.field in fields and one not in self._applied:
                self.refuse(one, tr("No input has such a row and field."))
        if self._refusals:
            raise AmendmentError.listing([_refusal(one, reason) for one, reason in self._refusals.items()])


def is_same(old: str, held: str | float) -> bool:
    if isinstance(held, str):
        return old == held
    value = number_in(old)
    return held != held and not old if value is None else isclose(value, held, rel_tol=1e-9, abs_tol=6e-8)


def _refusal(amendment: Amendment, reason: str) -> str:
    message = tr("Amendment {number} is refused ({place}, {field}: “{old}” to “{new}”). {reason}")
    row = "" if amendment.row is None else tr("row {row}").format(row=amendment.row)
    place = ", ".join(filter(None, [amendment.file, row]))
    return message.format(
        number=amendment.number,
        place=place,
        field=amendment.field,
        old=amendment.old,
        new=amendment.new,
        reason=reason,
    )
