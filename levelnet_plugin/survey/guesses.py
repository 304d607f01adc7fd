"""The one rule for guesses: a guess that decides the result is a doubt.

The tables are read again the other way. If that changes a height or a pass, the doubt is raised with both
results. If it changes nothing, or fits the loops far worse, nothing is said.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache, cached_property
from typing import Callable

import numpy as np

from ..findings import Finding, Notebook, Phrase
from ..formats.schema import Choices
from ..formats.units import METRES_IN
from ..solver.equations import Equations
from ..solver.errors import InputError
from ..solver.norms.least_squares import LeastSquares
from ..solver.thresholds import RULED_OUT_FACTOR, RULED_OUT_MM, SAME_HEIGHT_MM
from ..wording import number
from .options import Options
from .picking import Guess, Rival
from .settling import with_choices
from .survey import Survey


class Deferring(Notebook):
    """The log of a table that is a part of a job. It keeps the guesses, to be weighed on the whole."""

    guesses: Sequence[Guess] = ()
    read_again: Callable[[Options], Survey]


class _Solved:
    """A survey by least squares, as one way of reading it has it."""

    def __init__(self, survey: Survey) -> None:
        self.survey = survey
        equations = Equations(survey.network)
        residuals = LeastSquares(equations.graph, equations.weight).residuals(equations.misclosure_mm)
        self.rms_mm = float(np.sqrt(np.mean(residuals**2)))
        self.heights_m = dict(zip(survey.network.ids, equations.heights_m(residuals).tolist()))

    @cached_property
    def outcome(self) -> Phrase | None:
        judge = self.survey.options.judge
        return judge(self.survey) if judge else None

    def height(self, name: str) -> str:
        unit = self.survey.height_unit
        return f"{number(self.heights_m[name] / METRES_IN[unit], 1 if unit == 'mm' else 4)} {unit}"


def decisive(survey: Survey, guesses: Iterable[Guess], read: Callable[[Options], Survey]) -> list[Finding]:
    """The doubts of the guesses that matter. ``read`` reads the same tables with other options."""
    log = Deferring()
    log.guesses, log.read_again = list(guesses), read
    return decisive_in_whole([survey], [log], lambda surveys: surveys[0])


def decisive_in_whole(
    surveys: Sequence[Survey], logs: Sequence[Deferring], join: Callable[[Sequence[Survey]], Survey]
) -> list[Finding]:
    """``join`` makes the job of its tables' surveys. Like guesses of several are also tried together."""
    own = cache(lambda: _Solved(join(surveys)))

    def tried(guesses: Sequence[tuple[int, Guess]]) -> list[Finding]:
        for rivals in zip(*(guess.rivals for _, guess in guesses)):
            others = list(surveys)
            try:
                for (at, guess), rival in zip(guesses, rivals):
                    others[at] = _read_as(surveys[at], guess, rival, logs[at].read_again)
                details = _difference(own(), _Solved(join(others)))
            except InputError:
                # What cannot be tried cannot be ruled out.
                details = []
            if details is not None:
                return [
                    guess.finding.adding(*details, *_in_columns(surveys[at], rival, len(surveys) > 1))
                    for (at, guess), rival in zip(guesses, rivals)
                ]
        return []

    alike = defaultdict(list)
    for at, log in enumerate(logs):
        seen = Counter[str]()
        for guess in log.guesses:
            seen[guess.finding.key] += 1
            alike[guess.finding.key, seen[guess.finding.key]].append((at, guess))
    doubts = []
    for guesses in alike.values():
        together = tried(guesses) if len(guesses) > 1 else []
        doubts += together or [doubt for guess in guesses for doubt in tried([guess])]
    return doubts


def _read_as(survey: Survey, guess: Guess, rival: Rival, read: Callable[[Options], Survey]) -> Survey:
    if callable(rival):
        network = rival(survey.network, survey.row_of_line)
        return replace(survey, network=network, a_priori_network=network)
    return read(with_choices(survey.options, guess.table, guess.kind, rival))


def _difference(own: _Solved, other: _Solved) -> list[Phrase] | None:
    """None if there is none to speak of."""
    if other.rms_mm > max(RULED_OUT_FACTOR * own.rms_mm, RULED_OUT_MM):
        return None
    if own.heights_m.keys() != other.heights_m.keys():
        return []
    shifts_mm = {name: 1000 * abs(other.heights_m[name] - height) for name, height in own.heights_m.items()}
    name = max(shifts_mm, key=lambda name: np.nan_to_num(shifts_mm[name]))
    if shifts_mm[name] > SAME_HEIGHT_MM:
        return [Phrase.of("guess.height", id=name, own=own.height(name), other=other.height(name))]
    if own.outcome is None or not own.survey.options.observed:
        # Whoever judges it later will go by its lengths and its σ.
        one, two = own.survey.network, other.survey.network
        pairs = (one.sigma_mm, two.sigma_mm), (one.length_km, two.length_km)
        return None if all(np.allclose(*pair, equal_nan=True) for pair in pairs) else []
    if own.outcome == other.outcome:
        return None
    return [Phrase.of("guess.outcome", own=own.outcome, other=other.outcome)]


def _in_columns(survey: Survey, rival: Rival, names_file: bool) -> list[Phrase]:
    if callable(rival) or survey.options.columns is None or not all(choice.key for choice in rival):
        return []
    file = survey.lines.table.name if names_file else ""
    return [Phrase.of("guess.columns", columns=str(Choices(tuple(replace(one, file=file) for one in rival))))]
