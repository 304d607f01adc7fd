"""The one type that carries what was found, from the readers to the report."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, Callable, NamedTuple

from ..translation import filled, translated
from ..wording import number, short_list
from .message import Grade, Message
from .messages import MESSAGES
from .place import Place, row_ranges

# Changes a template before the user's own words go into it, as the log does to label parameters.
Dress = Callable[[str], str]
_MOST_LINES, _MOST_IDS = 5, 8


@dataclass(frozen=True)
class Phrase:
    """A key of the table of messages, and the values for its template.

    A value is a number, a text, a place, another phrase, or a sequence of them, which is cut short.
    """

    key: str
    items: tuple[tuple[str, Any], ...] = ()

    @staticmethod
    def of(key: str, /, **values: Any) -> Phrase:
        return Phrase(key, _frozen(values))

    @property
    def entry(self) -> Message:
        return MESSAGES[self.key]

    @property
    def values(self) -> dict[str, Any]:
        return dict(self.items)

    def worded(self, dress: Dress = str) -> str:
        entry = self.entry
        return self._filled(entry.many if entry.many and self._value("count") != 1 else entry.text, dress)

    def _value(self, name: str) -> Any:
        return self.values[name]

    def _filled(self, template: str, dress: Dress) -> str:
        text = filled(dress(translated(template)), lambda name: _as_text(self._value(name), dress))
        # A list that is cut short ends its sentence.
        return text.replace(", ….", ", …")


class Fix(NamedTuple):
    """A change to one cell that would mend a finding."""

    place: Place
    field: str
    old: str
    new: str


def rename(line: Place, old: str, new: str) -> Fix:
    """Of one end of a line. A back run goes from its row's end to its start."""
    return Fix(line, "from" if (line.ids[0] == old) != (line.run == "back") else "to", old, new)


@dataclass(frozen=True)
class Finding(Phrase):
    """Besides its values, a template may use ``lines``, ``ids``, ``rows`` and ``count``, which come from the
    places; ``size``; and ``verdict``, which follows from the grade."""

    grade: Grade = Grade.NOTE
    places: tuple[Place, ...] = ()
    size_mm: float | None = None
    fixes: tuple[Fix, ...] = ()
    details: tuple[Phrase, ...] = ()  # further sentences

    @staticmethod
    def of(
        key: str,
        places: Iterable[Place] = (),
        /,
        *,
        grade: Grade | None = None,
        size_mm: float | None = None,
        fixes: Iterable[Fix] = (),
        details: Iterable[Phrase] = (),
        **values: Any,
    ) -> Finding:
        own = MESSAGES[key].grade if grade is None else grade
        size = None if size_mm is None else float(size_mm)
        return Finding(key, _frozen(values), own, tuple(places), size, tuple(fixes), tuple(details))

    @property
    def code(self) -> str:
        """The public part of the key."""
        return self.key.partition(".")[0]

    @property
    def ids(self) -> list[str]:
        return list(dict.fromkeys(name for place in self.places for name in place.ids))

    @property
    def is_accepted(self) -> bool:
        return any(detail.key == "accepted" for detail in self.details)

    @property
    def message(self) -> str:
        return self.worded()

    @property
    def advice(self) -> str:
        return self.worded_advice()

    def at(self, *places: Place) -> Finding:
        return replace(self, places=places)

    def at_line(self, line: int, file: str = "") -> Finding:
        """A reader may leave the file to ``in_file``."""
        return self.at(Place(file, line, in_file=True))

    def in_file(self, file: str) -> Finding:
        return self.at(*(place._replace(file=file) for place in self.places or (Place(),)))

    def adding(self, *details: Phrase) -> Finding:
        return replace(self, details=(*self.details, *details))

    def sentences(self, dress: Dress = str) -> str:
        """The message, without the file and row that lead it."""
        return " ".join([super().worded(dress), *(detail.worded(dress) for detail in self.details)])

    def worded(self, dress: Dress = str) -> str:
        if not self.entry.located:
            return self.sentences(dress)
        place = self.places[0]
        where = str(place._replace(ids=())) if place.in_file else f"{place.file}, {place}"
        return f"{where}: {self.sentences(dress)}"

    def worded_advice(self, dress: Dress = str) -> str:
        return "" if self.is_accepted else self._filled(self.entry.advice, dress)

    def worded_headline(self, dress: Dress = str) -> str:
        return self._filled(self.entry.headline, dress)

    def _value(self, name: str) -> Any:
        derived: dict[str, Callable[[], Any]] = {
            "lines": lambda: self.places,
            "ids": lambda: self.ids,
            "rows": lambda: row_ranges(self.places),
            "count": lambda: len(self.places),
            "size": lambda: number(self.size_mm, 1, "+"),
            "verdict": lambda: Phrase("verdict.failed" if self.grade == Grade.FAULT else "verdict.check"),
        }
        values = self.values
        return values[name] if name in values else derived[name]()


def _frozen(values: dict[str, Any]) -> tuple[tuple[str, Any], ...]:
    return tuple((name, tuple(value) if type(value) is list else value) for name, value in values.items())


def _as_text(value: Any, dress: Dress) -> Any:
    """Numbers stay numbers, for the template's formats."""
    if isinstance(value, Phrase):
        return value.worded(dress)
    if type(value) in (list, tuple):
        most = _MOST_LINES if value and isinstance(value[0], Place) else _MOST_IDS
        return short_list((str(_as_text(item, dress)) for item in value), most)
    return str(value) if isinstance(value, Place) else value


class Notebook:
    """Gathers findings, each once. The listener hears each at once, and so even if the work then fails."""

    def __init__(self, listener: Callable[[Finding], None] | None = None) -> None:
        self._listener = listener
        self._found: dict[Finding, None] = {}

    def add(self, *findings: Finding) -> None:
        for finding in findings:
            if finding not in self._found:
                self._found[finding] = None
                if self._listener:
                    self._listener(finding)

    @property
    def findings(self) -> tuple[Finding, ...]:
        return tuple(self._found)


def in_words(phrases: Iterable[Phrase]) -> str:
    return " ".join(phrase.worded() for phrase in phrases)
