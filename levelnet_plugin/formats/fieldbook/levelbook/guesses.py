"""The rule for every guess: the book is also read the other way, and a different result is a doubt."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ....findings import Finding, Phrase
from ....solver.errors import InputError
from ..runs import Run


@dataclass
class Guesses:
    """The guesses made in one reading of a book, each with the doubt that says what was taken."""

    reversed_keys: frozenset[str] = frozenset()
    made: dict[str, Finding] = field(default_factory=dict)

    def holds(self, doubt: Finding) -> bool:
        """Whether this reading is to go by the guess, or the other way."""
        self.made.setdefault(doubt.key, doubt)
        return doubt.key not in self.reversed_keys


class PageResult(NamedTuple):
    """One reading of a page."""

    runs: list[Run]
    findings: list[Finding]
    unit: str
    has_slips: bool  # in the book's arithmetic


def weigh_guesses(
    read: Callable[[Guesses], PageResult], reversed_keys: frozenset[str] = frozenset()
) -> PageResult:
    """Read a page, and then again with each of its guesses reversed.

    If the book's own arithmetic fits only one way, that way is taken. Otherwise each run that comes out
    differently gets the guess's doubt. Arithmetic fits in any unit, so it never settles a unit.
    """
    guesses = Guesses(reversed_keys)
    taken = read(guesses)
    for key in (key for key in guesses.made if key not in reversed_keys):
        doubt = guesses.made[key]
        try:
            other = read(Guesses(reversed_keys | {key}))
        except InputError:
            other = taken._replace(runs=[])
        if other.has_slips == taken.has_slips or doubt.code == "unit":
            _doubt(taken.runs, other.runs, doubt)
        elif taken.has_slips:
            return weigh_guesses(read, reversed_keys | {key})
    return taken


def _doubt(runs: Sequence[Run], others: Sequence[Run], doubt: Finding) -> None:
    by_line = {run.line: run for run in others}
    for run in runs:
        other = by_line.get(run.line)
        if not other:
            run.doubts.append(doubt.at_line(run.line))
        elif _result(other) != _result(run):
            both = Phrase.of("read.both_ways", taken=_figures(run), other=_figures(other))
            run.doubts.append(doubt.at_line(run.line).adding(both))


def _result(run: Run) -> list[tuple[str, float, float]]:
    sights = [(shot.point, shot.dh_m, shot.length_m) for shot in run.side_shots]
    setups = [(setup.end, setup.dh_m, setup.length_m) for setup in run.setups]
    return [(point, round(dh, 5), round(length, 1)) for point, dh, length in (*setups, *sights)]


def _figures(run: Run) -> Phrase:
    length = round(sum(setup.length_m for setup in run.setups), 3)
    return Phrase.of(
        "read.rise_and_length" if length else "read.rise",
        start=run.start or "?",
        end=run.end or "?",
        dh=round(run.dh_m, 6) + 0.0,
        length=length,
    )
