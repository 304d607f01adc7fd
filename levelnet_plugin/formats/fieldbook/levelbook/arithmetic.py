"""Recomputes the surveyor's own rises, falls, heights of collimation and reduced levels."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple

from ....findings import Finding
from ....translation import tr
from ...units import METRES_IN
from ..closing import LARGEST_MISCLOSURE_M
from .columns import Column
from .entries import Entry
from .layout import SECOND_SCALE_M, STAFF_PAIR_M
from .stations import Shot, Station
from .values import Numbers

COARSEST_ROUNDING_M, SLACK_M = 0.01, 0.00005
# A misclosure is shared out in steps up to this.
LARGEST_SHARE_M = 0.005
# A "height of instrument" that is always below this, whatever the levels, is its height above the ground.
TRIPOD_M = 2.5


@dataclass(frozen=True)
class Book:
    numbers: Mapping[Column, Numbers]
    # The unit of the readings, and their last digit.
    metres: float
    resolution_m: float

    def level_unit(self, column: Column) -> str | None:
        """None for that of the readings. Readings in millimetres usually stand beside levels in metres."""
        own = self.numbers[column]
        return own.unit or ("m" if self.metres < 0.3 and own.resolution < 0.1 else None)


class _Slip(NamedTuple):
    station: Station
    shot: Shot
    column: Column
    given: float
    # The book's value less ours.
    error_m: float
    scale: float
    # No level is booked between this one and the last, so this may be a benchmark's known height.
    stands_alone: bool = False


def check_arithmetic(run: Sequence[Station], book: Book) -> bool:
    """Whether it has a slip. The readings are used, but a slip may be in the copying of one."""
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
        issue = Finding.of(
            "arithmetic.value", given=slip.given, column=slip.column.label, found=value
        ).at_line(slip.shot.entry.line)
        slip.station.issues.append(issue)
        slip.shot.issues.append(issue)
    return bool(slips)


def start_level_m(run: Sequence[Station], book: Book) -> float | None:
    """The level that the book gives the run's first point, or that follows from its first row."""
    first, entry = run[0], run[0].back.entry
    for kind in ("level", "collimation"):
        numbers = [*entry.opening, *entry.numbers]
        column, value = next((number for number in numbers if number[0].kind == kind), (None, 0.0))
        if column is None:
            continue
        scale = METRES_IN.get(book.level_unit(column) or "", book.metres)
        if kind == "collimation":
            backsight = next(filter(None, first.back.readings))
            return value * scale - backsight * book.metres if abs(value * scale) > TRIPOD_M else None
        if (column, value) in entry.opening or not (entry.has_both and first.fore):
            return value * scale
        # A setup's row has the level of its foresight's point, unless the next row's shows otherwise.
        following = run[1].back.entry.number("level") if run[1:] and run[1].fore else None
        steps = [abs(((following or 0.0) - value) * scale - station.reached.dh_m) for station in run[:2]]
        return value * scale - (0.0 if following is not None and steps[0] < steps[1] else first.fore.dh_m)
    return None


def _fewest(ways: Iterable[Iterable[_Slip]]) -> list[_Slip]:
    """The slips under the way of reading a column that leaves the fewest."""
    return min(map(list, ways), key=len)


def _scales(column: Column, book: Book) -> list[float]:
    """A book in millimetres may have its levels in metres, and the reverse, without saying so."""
    unit = book.numbers[column].unit
    return [METRES_IN[unit]] if unit else list(dict.fromkeys([book.metres, 1.0, 0.001]))


def _rounding_m(column: Column, scale: float, shot: Shot, book: Book) -> float:
    own = min(book.numbers[column].resolution * scale, COARSEST_ROUNDING_M)
    # The mean of several readings, or of three wires, is rounded before it is used.
    if len(shot.rises_m) > 1 or shot.entry.intercepts:
        return max(own, book.resolution_m) * (1 + bool(shot.entry.intercepts)) + SLACK_M
    # Thousandths of a foot may be converted values, each rounded by itself.
    is_converted = 0.3 < book.metres < 1 and own < 0.0005
    return own * (2 if is_converted else own > 1.01 * book.resolution_m) + SLACK_M


def _step_slips(run: Sequence[Station], column: Column, scale: float, book: Book) -> Iterator[_Slip]:
    """A difference is from the sight before or from the backsight, and may stand on either row of a setup."""
    steps: dict[Entry, list[tuple[Station, Shot, float]]] = {}
    for station in run:
        for last, shot in zip([station.back, *station.shots], station.shots):
            values = [shot.dh_m - last.dh_m, shot.dh_m, *shot.rises_m]
            values += [one - other for one, other in zip(shot.rises_m, last.rises_m)]
            # The second scale's difference is booked before the staffs' constants are taken out.
            values += [
                rise + side * STAFF_PAIR_M
                for rise in shot.rises_m[1:]
                for side in (-1, 1)
                if _red(shot, book)
            ]
            steps.setdefault(shot.entry, []).extend((station, shot, value) for value in values)
            if shot is station.fore and station.back.entry is not shot.entry:
                steps.setdefault(station.back.entry, []).extend((station, shot, value) for value in values)
    for entry, candidates in steps.items():
        for given in (value for at, value in entry.numbers if at is column and value):
            sign = -1 if column.kind == "fall" and given > 0 else 1
            errors = [(sign * given * scale - value, station, shot) for station, shot, value in candidates]
            if all(abs(error) > _rounding_m(column, scale, shot, book) for error, _, shot in errors):
                error, station, shot = errors[0]
                yield _Slip(station, shot, column, given, sign * error, scale)


def _red(shot: Shot, book: Book) -> bool:
    return ((shot.readings[1] or 0.0) - (shot.readings[0] or 0.0)) * book.metres > SECOND_SCALE_M


def _is_above_ground(run: Sequence[Station], collimation: Column, level: Column | None) -> bool:
    heights = [value for station in run for at, value in station.back.entry.numbers if at is collimation]
    levels = [value for station in run for at, value in station.back.entry.numbers if at is level]
    return all(0 <= height < TRIPOD_M for height in heights) and max(levels, default=TRIPOD_M) >= TRIPOD_M


def _level_slips(
    run: Sequence[Station],
    level: Column | None,
    collimation: Column | None,
    scale: float,
    at_start: bool,
    book: Book,
) -> Iterator[_Slip]:
    """A slip carries on into every later level, so each is held against those just before it.

    ``at_start`` says whether the level in a row that is a whole setup is that of its backsight's point.
    """
    # The book's value less ours: at the last two points of the chain, and at the very last sight.
    chain: list[float] = []
    latest: list[float] = []
    checked, last_collimation = 0, None
    slack = _largest_correction_m(book)
    for count, (station, height) in enumerate(zip(run, accumulate([0.0, *(s.reached.dh_m for s in run)]))):
        spread = max((max(shot.rises_m) - min(shot.rises_m) for shot in station.shots), default=0.0)
        for shot, column, given in _booked(station, level, collimation, at_start, is_first=not count):
            if column is collimation and given == last_collimation:
                continue
            ours = [height + shot.dh_m]
            if column is collimation:
                backs = [value * book.metres for value in shot.readings if value]
                ours, last_collimation = [height + back for back in (*backs, sum(backs) / len(backs))], given
            offsets = [given * scale - value for value in ours]
            errors = [offset - earlier for offset in offsets for earlier in (*chain[::-1], *latest)]
            reached = count + (shot is not station.back)
            allowed = _rounding_m(column, scale, station.reached, book) + min(spread, 0.01) + slack
            if errors and min(map(abs, errors)) > allowed:
                yield _Slip(station, shot, column, given, errors[0], scale, reached > checked + 1)
            if len(offsets) <= 2:
                latest = offsets[:1]
                if shot in (station.back, station.fore):
                    chain, checked = [*chain[-1:], offsets[0]], reached


def _booked(
    station: Station, level: Column | None, collimation: Column | None, at_start: bool, *, is_first: bool
) -> Iterator[tuple[Shot, Column, float]]:
    back = station.back
    is_whole = station.fore is not None and back.entry is station.fore.entry
    is_own_row = is_first or not back.entry.has_both
    of_back = back.entry.numbers if (at_start if is_whole else is_own_row) else []
    places = [(back, level, [*back.entry.opening, *of_back]), (back, collimation, back.entry.numbers)]
    places += [
        (shot, level, shot.entry.numbers[::-1])
        for shot in station.shots
        if not (shot.entry is back.entry and at_start) and (shot is station.fore or not shot.entry.has_both)
    ]
    for shot, column, numbers in places:
        value = next((value for at, value in numbers if at is column), None)
        if column and value is not None and (value or (is_first and shot is back and column is level)):
            yield shot, column, value


def _largest_correction_m(book: Book) -> float:
    """Levels may include the corrections that the book lists. Those of 0.1 and more are millimetres."""
    columns = (numbers for at, numbers in book.numbers.items() if at.kind == "correction")
    largest = max((abs(value or 0.0) for numbers in columns for value in numbers.values), default=0.0)
    return min(largest if largest < 0.1 else largest / 1000, LARGEST_MISCLOSURE_M)


def _unexplained(run: Sequence[Station], slips: Sequence[_Slip]) -> list[_Slip]:
    """The slips less those that are a misclosure: against a known height, or shared out along the run."""
    at_ends = [slip for slip in slips if slip.shot is slip.station.fore]
    total = sum(slip.error_m for slip in at_ends)
    is_shared = len(at_ends) >= max(2, len(run) / 2) and all(
        slip.error_m * total > 0 and abs(slip.error_m) <= LARGEST_SHARE_M for slip in slips
    )
    if is_shared:
        text = tr("The book's levels look adjusted, by {mm:+.1f} mm in all. The readings are used.")
        at_ends[-1].station.remarks.append(text.format(mm=1000 * total))
        return []
    known = [slip for slip in slips if slip.stands_alone and abs(slip.error_m) <= LARGEST_MISCLOSURE_M]
    for slip in known:
        text = tr("The readings miss the book's level of {point} by {mm:+.1f} mm.")
        slip.station.remarks.append(text.format(point=slip.shot.point, mm=-1000 * slip.error_m))
    return [slip for slip in slips if slip not in known]
