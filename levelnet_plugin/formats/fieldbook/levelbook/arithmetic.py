"""Recomputes the surveyor's own rises, falls, heights of collimation and reduced levels."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple

from ....findings import Finding
from ....translation import tr
from ...units import METRES_IN
from ..tolerances import HIGHEST_TRIPOD_M, LARGEST_MISCLOSURE_M, SECOND_SCALE_M, STAFF_PAIR_M
from .columns import BookColumn
from .entries import Entry
from .setups import BookSetup, BookSight
from .values import PageNumbers, is_foot

# No book rounds its results more coarsely than the first. The second is allowed on top of the rounding.
COARSEST_ROUNDING_M, SLACK_M = 0.01, 0.00005
# A misclosure is shared out in steps up to this.
LARGEST_SHARE_M = 0.005


@dataclass(frozen=True)
class BookValues:
    """A page's columns of numbers."""

    numbers: PageNumbers
    # The unit of the readings, and their last digit.
    unit_m: float
    resolution_m: float

    def level_unit(self, column: BookColumn) -> str | None:
        """None for that of the readings. Readings in millimetres usually stand beside levels in metres."""
        own = self.numbers[column]
        return own.unit or ("m" if self.unit_m < 0.3 and own.resolution < 0.1 else None)


class _Slip(NamedTuple):
    setup: BookSetup
    sight: BookSight
    column: BookColumn
    given: float
    # The book's value less ours.
    error_m: float
    scale: float
    # No level is booked between this one and the last, so this may be a benchmark's known height.
    stands_alone: bool = False


def check_arithmetic(run: Sequence[BookSetup], book: BookValues) -> bool:
    """Add a doubt for each slip, which may be a miscopied reading. Returns whether there is any."""
    slips: list[_Slip] = []
    for column in (column for column in book.numbers if column.kind in ("rise", "fall", "dh")):
        slips += _fewest(_step_slips(run, column, scale, book) for scale in _scales(column, book))
    filled = [at for at, numbers in book.numbers.items() if any(numbers.values)]
    level, collimation = (next((at for at in filled if at.kind == k), None) for k in ("level", "collimation"))
    if collimation and _is_above_ground(run, collimation, level):
        collimation = None
    if first := level or collimation:
        ways = [(scale, at_start) for scale in _scales(first, book) for at_start in (False, True)]
        found = _fewest(_level_slips(run, level, collimation, *way, book) for way in ways)
        slips += _unexplained(run, found)
    for slip in slips:
        value = round(slip.given - slip.error_m / slip.scale, 5) + 0.0
        doubt = Finding.of("arithmetic.value", given=slip.given, column=slip.column.label, found=value)
        doubt = doubt.at_line(slip.sight.entry.line)
        slip.setup.doubts.append(doubt)
        slip.sight.doubts.append(doubt)
    return bool(slips)


def start_level_m(run: Sequence[BookSetup], book: BookValues) -> float | None:
    """The level that the book gives the run's first point, or that follows from its first row."""
    first, entry = run[0], run[0].back.entry
    for kind in ("level", "collimation"):
        numbers = [*entry.opening, *entry.numbers]
        column, value = next((number for number in numbers if number[0].kind == kind), (None, 0.0))
        if column is None:
            continue
        scale = METRES_IN.get(book.level_unit(column) or "", book.unit_m)
        if kind == "collimation":
            backsight = next(filter(None, first.back.readings))
            return value * scale - backsight * book.unit_m if abs(value * scale) > HIGHEST_TRIPOD_M else None
        if (column, value) in entry.opening or not (entry.has_both and first.fore):
            return value * scale
        # A setup's row has the level of its foresight's point, unless the next row's shows otherwise.
        following = run[1].back.entry.number("level") if run[1:] and run[1].fore else None
        steps = [abs(((following or 0.0) - value) * scale - setup.reached.dh_m) for setup in run[:2]]
        return value * scale - (0.0 if following is not None and steps[0] < steps[1] else first.fore.dh_m)
    return None


def _fewest(ways: Iterable[Iterable[_Slip]]) -> list[_Slip]:
    """The slips under the way of reading a column that leaves the fewest."""
    return min(map(list, ways), key=len)


def _scales(column: BookColumn, book: BookValues) -> list[float]:
    """A book in millimetres may have its levels in metres, and the reverse, without saying so."""
    unit = book.numbers[column].unit
    return [METRES_IN[unit]] if unit else list(dict.fromkeys([book.unit_m, 1.0, 0.001]))


def _rounding_m(column: BookColumn, scale: float, sight: BookSight, book: BookValues) -> float:
    """How far a booked result may differ from the readings without being a slip."""
    own = min(book.numbers[column].resolution * scale, COARSEST_ROUNDING_M)
    # The mean of several readings, or of three wires, is rounded before it is used.
    if len(sight.rises_m) > 1 or sight.entry.intercepts:
        return max(own, book.resolution_m) * (2 if sight.entry.intercepts else 1) + SLACK_M
    # Thousandths of a foot may be converted values, each rounded by itself.
    if is_foot(book.unit_m) and own < 0.0005:
        return 2 * own + SLACK_M
    is_coarser_than_readings = own > 1.01 * book.resolution_m
    return own + SLACK_M if is_coarser_than_readings else SLACK_M


def _step_slips(
    run: Sequence[BookSetup], column: BookColumn, scale: float, book: BookValues
) -> Iterator[_Slip]:
    """A difference is from the sight before or from the backsight, and may stand on either row of a setup."""
    steps: dict[Entry, list[tuple[BookSetup, BookSight, float]]] = {}
    for setup in run:
        for last, sight in zip([setup.back, *setup.sights], setup.sights):
            values = [sight.dh_m - last.dh_m, sight.dh_m, *sight.rises_m]
            values += [one - other for one, other in zip(sight.rises_m, last.rises_m)]
            # The second scale's difference is booked before the staffs' constants are taken out.
            for rise in sight.rises_m[1:]:
                if ((sight.readings[1] or 0.0) - (sight.readings[0] or 0.0)) * book.unit_m > SECOND_SCALE_M:
                    values += [rise - STAFF_PAIR_M, rise + STAFF_PAIR_M]
            steps.setdefault(sight.entry, []).extend((setup, sight, value) for value in values)
            if sight is setup.fore and setup.back.entry is not sight.entry:
                steps.setdefault(setup.back.entry, []).extend((setup, sight, value) for value in values)
    for entry, candidates in steps.items():
        for given in (value for at, value in entry.numbers if at is column and value):
            sign = -1 if column.kind == "fall" and given > 0 else 1
            errors = [(sign * given * scale - value, setup, sight) for setup, sight, value in candidates]
            if all(abs(error) > _rounding_m(column, scale, sight, book) for error, _, sight in errors):
                error, setup, sight = errors[0]
                yield _Slip(setup, sight, column, given, sign * error, scale)


def _is_above_ground(run: Sequence[BookSetup], collimation: BookColumn, level: BookColumn | None) -> bool:
    """Whether the “height of instrument” is only its height above the ground."""
    heights = [value for setup in run for at, value in setup.back.entry.numbers if at is collimation]
    levels = [value for setup in run for at, value in setup.back.entry.numbers if at is level]
    return (
        all(0 <= height < HIGHEST_TRIPOD_M for height in heights)
        and max(levels, default=HIGHEST_TRIPOD_M) >= HIGHEST_TRIPOD_M
    )


def _level_slips(
    run: Sequence[BookSetup],
    level: BookColumn | None,
    collimation: BookColumn | None,
    scale: float,
    at_start: bool,
    book: BookValues,
) -> Iterator[_Slip]:
    """A slip carries on into every later level, so each is held against those just before it.

    ``at_start`` says whether the level in a row that is a whole setup is that of its backsight's point.
    """
    # The book's value less ours: at the last two points of the chain, and at the very last sight.
    chain: list[float] = []
    latest: list[float] = []
    checked, last_collimation = 0, None
    slack = _largest_correction_m(book)
    for count, (setup, height) in enumerate(zip(run, accumulate([0.0, *(s.reached.dh_m for s in run)]))):
        spread = max((max(sight.rises_m) - min(sight.rises_m) for sight in setup.sights), default=0.0)
        for sight, column, given in _booked(setup, level, collimation, at_start, is_first=not count):
            if column is collimation and given == last_collimation:
                continue
            ours = [height + sight.dh_m]
            if column is collimation:
                backs = [value * book.unit_m for value in sight.readings if value]
                ours, last_collimation = [height + back for back in (*backs, sum(backs) / len(backs))], given
            offsets = [given * scale - value for value in ours]
            errors = [offset - earlier for offset in offsets for earlier in (*chain[::-1], *latest)]
            reached = count if sight is setup.back else count + 1
            allowed = _rounding_m(column, scale, setup.reached, book) + min(spread, 0.01) + slack
            if errors and min(map(abs, errors)) > allowed:
                yield _Slip(setup, sight, column, given, errors[0], scale, reached > checked + 1)
            if len(offsets) <= 2:
                latest = offsets[:1]
                if sight in (setup.back, setup.fore):
                    chain, checked = [*chain[-1:], offsets[0]], reached


def _booked(
    setup: BookSetup,
    level: BookColumn | None,
    collimation: BookColumn | None,
    at_start: bool,
    *,
    is_first: bool,
) -> Iterator[tuple[BookSight, BookColumn, float]]:
    """The levels and heights of collimation that the book gives in a setup, each with its sight."""
    back = setup.back
    is_whole = setup.fore is not None and back.entry is setup.fore.entry
    is_own_row = is_first or not back.entry.has_both
    of_back = back.entry.numbers if (at_start if is_whole else is_own_row) else []
    places = [(back, level, [*back.entry.opening, *of_back]), (back, collimation, back.entry.numbers)]
    places += [
        (sight, level, sight.entry.numbers[::-1])
        for sight in setup.sights
        if not (sight.entry is back.entry and at_start) and (sight is setup.fore or not sight.entry.has_both)
    ]
    for sight, column, numbers in places:
        value = next((value for at, value in numbers if at is column), None)
        if column and value is not None and (value or (is_first and sight is back and column is level)):
            yield sight, column, value


def _largest_correction_m(book: BookValues) -> float:
    """Levels may include the corrections that the book lists. Those of 0.1 and more are millimetres."""
    columns = (numbers for at, numbers in book.numbers.items() if at.kind == "correction")
    largest = max((abs(value or 0.0) for numbers in columns for value in numbers.values), default=0.0)
    return min(largest if largest < 0.1 else largest / 1000, LARGEST_MISCLOSURE_M)


def _unexplained(run: Sequence[BookSetup], slips: Sequence[_Slip]) -> list[_Slip]:
    """The slips less those that are a misclosure: against a known height, or shared out along the run."""
    at_ends = [slip for slip in slips if slip.sight is slip.setup.fore]
    total = sum(slip.error_m for slip in at_ends)
    is_shared = len(at_ends) >= max(2, len(run) / 2) and all(
        slip.error_m * total > 0 and abs(slip.error_m) <= LARGEST_SHARE_M for slip in slips
    )
    if is_shared:
        text = tr("The book's levels look adjusted, by {mm:+.1f} mm in all. The readings are used.")
        at_ends[-1].setup.remarks.append(text.format(mm=1000 * total))
        return []
    known = [slip for slip in slips if slip.stands_alone and abs(slip.error_m) <= LARGEST_MISCLOSURE_M]
    for slip in known:
        text = tr("The readings miss the book's level of {point} by {mm:+.1f} mm.")
        slip.setup.remarks.append(text.format(point=slip.sight.point, mm=-1000 * slip.error_m))
    return [slip for slip in slips if slip not in known]
