"""The one rule for guesses: a guess that decides the result is a doubt.

The tables are read again the other way. If that changes a height or a pass, the doubt is raised with both
results. If it changes nothing, or fits the loops far worse, nothing is said.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from typing import Callable

import numpy as np

from ..findings import Finding, Phrase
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
    doubts, own = [], None
    for guess in guesses:
        for rival in guess.rivals:
            try:
                other = _read_as(survey, guess, rival, read)
                own = own or _Solved(survey)
                details = _difference(own, _Solved(other))
            except InputError:
                # What cannot be tried cannot be ruled out.
                details = []
            if details is not None:
                doubts.append(guess.finding.adding(*details, *_in_columns(survey, rival)))
                break
    return doubts


def _read_as(survey: Survey, guess: Guess, rival: Rival, read: Callable[[Options], Survey]) -> Survey:
    if callable(rival):
        network = rival(survey.network, survey.row_of_line)
        return replace(survey, network=network, usual_network=network)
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


def _in_columns(survey: Survey, rival: Rival) -> list[Phrase]:
    if callable(rival) or survey.options.columns is None or not all(choice.key for choice in rival):
        return []
    return [Phrase.of("guess.columns", columns="; ".join(map(str, rival)))]
