"""Each sight's height difference, and the checks between the readings of one setup."""

from __future__ import annotations

from collections.abc import Sequence

from ....findings import Finding
from ....translation import tr
from ...records import error_at
from ..tolerances import (
    ORDINARY_REPEAT_M,
    PRECISE_REPEAT_M,
    SAME_SETUP_M,
    SECOND_SCALE_M,
    STAFF_PAIR_M,
    WIRES_M,
)
from .columns import BACK, FORE, INTER
from .setups import BookSetup, BookSight


def reduce_readings(
    file: str, runs: Sequence[Sequence[BookSetup]], unit_m: float, resolution_m: float
) -> None:
    """Set each sight's rises, and add a doubt where its readings disagree. ``unit_m`` is the book's unit."""
    setups = [setup for run in runs for setup in run]
    allowed = (
        max(ORDINARY_REPEAT_M if resolution_m > 0.0005 else PRECISE_REPEAT_M, min(2 * resolution_m, 0.01))
        + 1e-9
    )
    whole = [(setup.back, setup.fore) for setup in setups if setup.fore]
    gaps = [_gap(back, fore, unit_m) for back, fore in whole if _has_two_scales(back, unit_m)]
    are_paired = 2 * sum(abs(abs(gap) - STAFF_PAIR_M) <= SAME_SETUP_M for gap in gaps) > len(gaps)
    most = max((len(_rises(back, fore, unit_m)) for back, fore in whole), default=1)
    # One run may be read once, and the next twice.
    counts = [min(most, max(len(setup.back.readings) for setup in run)) for run in runs]
    for setup, count in ((setup, count) for run, count in zip(runs, counts) for setup in run):
        for sight in setup.sights:
            sight.rises_m = _rises(setup.back, sight, unit_m)
            if not sight.rises_m:
                message = tr("This reading has no backsight of the same scale or instrument height.")
                raise error_at(file, sight.entry.line, message)
            gap = _gap(setup.back, sight, unit_m)
            if are_paired and (sight is setup.fore or abs(gap) > STAFF_PAIR_M / 2) and gap:
                sight.rises_m[1] += STAFF_PAIR_M if gap > 0 else -STAFF_PAIR_M
            sight.doubts += _doubts(setup, sight, count, allowed, unit_m)
            sight.doubts += _wire_doubts(sight, FORE if sight is setup.fore else INTER, unit_m)
        setup.doubts += _wire_doubts(setup.back, BACK, unit_m)


def are_unrelated(setups: Sequence[BookSetup]) -> bool:
    """Whether most setups have readings that cannot be the same setup's."""
    spreads = [max(one.fore.rises_m) - min(one.fore.rises_m) for one in setups if one.fore]
    return len(spreads) > 1 and 2 * sum(spread > STAFF_PAIR_M / 2 for spread in spreads) > len(spreads)


def _rises(back: BookSight, sight: BookSight, unit_m: float) -> list[float]:
    return [(one - other) * unit_m for one, other in zip(back.readings, sight.readings) if one and other]


def _gap(back: BookSight, sight: BookSight, unit_m: float) -> float:
    rises = _rises(back, sight, unit_m)
    return rises[0] - rises[1] if len(rises) == 2 else 0.0


def _has_two_scales(back: BookSight, unit_m: float) -> bool:
    values = [value for value in back.readings if value]
    return len(values) == 2 and abs(values[1] - values[0]) * unit_m > SECOND_SCALE_M


def _doubts(setup: BookSetup, sight: BookSight, count: int, allowed_m: float, unit_m: float) -> list[Finding]:
    low, high = min(sight.rises_m), max(sight.rises_m)
    spread, line = high - low, sight.entry.line
    if spread > allowed_m:
        return [Finding.of("two_readings.differ", first=low, second=high, mm=1000 * spread).at_line(line)]
    if sight is setup.fore and len(sight.rises_m) < count:
        return [Finding.of("two_readings.lacking").at_line(line)]
    backs = [value * unit_m for value in setup.back.readings if value]
    is_unplaced = len(sight.readings) == 1 and max(backs) - min(backs) > allowed_m
    if is_unplaced and not _has_two_scales(setup.back, unit_m):
        return [Finding.of("two_readings.unknown_height").at_line(line)]
    return []


def _wire_doubts(sight: BookSight, side: str, unit_m: float) -> list[Finding]:
    entry, middle = sight.entry, sight.readings[0]
    upper, lower = entry.number("upper", side), entry.number("lower", side)
    gap = abs((upper + lower) / 2 - middle) * unit_m if upper and lower and middle else 0.0
    return [Finding.of("two_readings.wires", mm=1000 * gap).at_line(entry.line)] if gap > WIRES_M else []
