"""The length of each setup, from distances that may be a sight's, a setup's or cumulative."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from statistics import median

import numpy as np

from ....findings import Finding, Phrase
from ...units import METRES_IN
from .columns import BACK, FORE, INTER, SIDES, BookColumn
from .guesses import Guesses
from .setups import BookSetup, BookSight
from .values import is_foot

STADIA_FACTOR = 100
# No setup is as short as the first of these in metres, or as long as the second.
SHORTEST_SETUP_M, LONGEST_SETUP_M = 0.5, 400
# From this many values on, distances that keep growing are cumulative and no chance.
_SURE_GROWTH = 5


def measure_lengths(
    run: Sequence[BookSetup], units: dict[BookColumn, str | None], unit_m: float, cumulative: bool
) -> Phrase | None:
    """Set the length of every shot, from the backsight's point. Returns how, or None if the run has none.

    A column that has no unit in ``units`` gets the likely one there.
    """
    entries = list(dict.fromkeys(sight.entry for setup in run for sight in (setup.back, *setup.sights)))
    columns = {(at.kind, at.side): at for entry in entries for at, value in entry.numbers if value}
    by_side = [columns[key] for key in (("distance", side) for side in SIDES) if key in columns]
    column = next(iter(by_side), None) or columns.get(("distance", "")) or columns.get(("chainage", ""))
    if column and column.side:
        _by_sight(run, lambda sight, side: sight.entry.number("distance", side))
        how = Phrase.of("lengths.sights")
    elif column and (column.kind == "chainage" or cumulative) and _by_chainage(run, column):
        how = Phrase.of("lengths.cumulative", column=column.label)
    elif column and column.kind == "distance":
        _by_row(run)
        how = Phrase.of("lengths.column", column=column.label)
    elif any(entry.intercepts for entry in entries):
        _by_sight(run, lambda sight, side: sight.entry.intercepts.get(side))
        _scale(run, STADIA_FACTOR * unit_m)
        return Phrase.of("lengths.stadia")
    else:
        return None
    unit = units[column] or _likely_unit(run, unit_m)
    units.update({at: unit for at in by_side or [column] if not units[at] and any(one.fore for one in run)})
    _scale(run, METRES_IN[unit])
    lengths = [setup.fore.length_m for setup in run if setup.fore]
    if lengths and median(lengths) and not SHORTEST_SETUP_M <= median(lengths) <= LONGEST_SETUP_M:
        doubt = Finding.of("sight_distance.implausible", length=median(lengths))
        entries[0].run_doubts.append(doubt.at_line(entries[0].line))
    return how


def _likely_unit(run: Sequence[BookSetup], unit_m: float) -> str:
    if is_foot(unit_m):
        return "ft"
    longest = max((setup.fore.length_m for setup in run if setup.fore), default=1.0)
    return "km" if longest < SHORTEST_SETUP_M else "m"


def _scale(run: Sequence[BookSetup], factor: float) -> None:
    for sight in (sight for setup in run for sight in (setup.back, *setup.sights)):
        sight.length_m *= factor
        sight.distance_m *= factor


def _by_sight(run: Sequence[BookSetup], distance: Callable[[BookSight, str], float | None]) -> None:
    for setup in run:
        back = setup.back.distance_m = abs(distance(setup.back, BACK) or 0.0)
        for sight in setup.sights:
            own = distance(sight, FORE) if sight is setup.fore else distance(sight, INTER)
            own = abs(own or distance(sight, FORE if sight.entry.readings.keys() == {FORE} else INTER) or 0.0)
            sight.distance_m = own
            sight.length_m = back + own if (back and own) or sight is not setup.fore else 0.0


def _value(sight: BookSight) -> float:
    return abs(sight.entry.number("distance") or 0.0)


def _by_row(run: Sequence[BookSetup]) -> None:
    """For one column of distances: each is a sight's, or runs from the row before or to the next."""
    first, last = run[0].back, run[-1].reached
    shares_rows = any(one.reached.entry is other.back.entry for one, other in zip(run, run[1:]))
    looks_ahead = shares_rows and _value(first) and not _value(last)
    for count, setup in enumerate(run):
        back = setup.back
        is_own_row = not (count and run[count - 1].reached.entry is back.entry)
        are_sights = is_own_row and not shares_rows and not back.entry.has_both and _value(back)
        length = _value(back) if is_own_row or looks_ahead else 0.0
        for sight in (back, *setup.sights) if are_sights else ():
            sight.distance_m = _value(sight)
        for sight in setup.sights:
            step = 0.0 if sight.entry is back.entry else _value(sight)
            sight.length_m = length if looks_ahead else length + step
            length += 0.0 if are_sights or back.entry.has_both else step


def _places(run: Sequence[BookSetup], kind: str) -> list[float | None]:
    """The value at the start of the run, and at the end of each station."""
    first = run[0].back.entry
    opening = next((value for at, value in first.opening if at.kind == kind), 0.0)
    start = opening if first.has_both else first.number(kind)
    return [start, *(setup.reached.entry.number(kind) for setup in run)]


def are_cumulative(runs: Sequence[Sequence[BookSetup]], column: BookColumn, guesses: Guesses) -> bool:
    """Whether plain distances grow all along every run, and by more than the lengths of setups vary."""
    if column.is_given or column.terms & {"setup", "reading"}:
        return False
    is_likely = is_sure = False
    for run in runs:
        start = _places(run, "distance")[0]
        sights = (
            sight for one in run for sight in (one.sights[:1] if run[0].back.entry.has_both else one.sights)
        )
        values = [value for value in map(_value, sights) if value]
        steps = np.diff([start or 0.0, *values])
        if np.any(steps <= 0):
            return False
        is_far = max(values, default=0.0) > LONGEST_SETUP_M / 2
        grows = is_far if start else len(values) > 1 and values[-1] / values[0] > min(0.85 * len(values), 2.2)
        # A nought at the start of even steps is a chainage's.
        is_even = grows and run[0].back.entry.number("distance") == 0 and max(steps) < 4 * min(steps)
        is_likely |= grows
        is_sure |= grows and bool(is_far or is_even or len(values) >= _SURE_GROWTH)
    return is_sure or (
        is_likely and guesses.holds(Finding.of("sight_distance.cumulative", column=column.label))
    )


def _by_chainage(run: Sequence[BookSetup], column: BookColumn) -> bool:
    """False if an end has no value, or the values turn back. Turning points without one are spaced evenly."""
    places = _places(run, column.kind)
    if places[0] is None and all(value is not None for value in places[1:]):
        places[0] = 0.0
    known = [count for count, value in enumerate(places) if value is not None]
    values = [places[count] or 0.0 for count in known]
    if places[0] is None or places[-1] is None or values not in (sorted(values), sorted(values)[::-1]):
        return False
    filled = np.interp(range(len(places)), known, values).tolist()
    for setup, start, end in zip(run, filled, filled[1:]):
        for sight in setup.sights:
            own = sight.entry.number(column.kind)
            sight.length_m = abs((end if sight is setup.fore or own is None else own) - start)
    return True
