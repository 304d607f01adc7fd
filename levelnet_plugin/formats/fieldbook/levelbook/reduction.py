"""Each sight's height difference, and the checks between the readings of one setup."""

from __future__ import annotations

from collections.abc import Sequence

from ....findings import Finding
from ....solver.errors import InputError
from ....translation import tr
from ...records import located
from .columns import BACK, FORE, INTER
from .layout import ORDINARY_M, PRECISE_M, SAME_SETUP_M, SECOND_SCALE_M, STAFF_PAIR_M, WIRES_M
from .stations import Shot, Station


def reduce_readings(file: str, runs: Sequence[Sequence[Station]], metres: float, resolution_m: float) -> None:
    stations = [station for run in runs for station in run]
    allowed = max(ORDINARY_M if resolution_m > 0.0005 else PRECISE_M, min(2 * resolution_m, 0.01)) + 1e-9
    whole = [(station.back, station.fore) for station in stations if station.fore]
    gaps = [_gap(back, fore, metres) for back, fore in whole if _has_two_scales(back, metres)]
    are_paired = 2 * sum(abs(abs(gap) - STAFF_PAIR_M) <= SAME_SETUP_M for gap in gaps) > len(gaps)
    most = max((len(_rises(back, fore, metres)) for back, fore in whole), default=1)
    # One run may be read once, and the next twice.
    counts = [min(most, max(len(station.back.readings) for station in run)) for run in runs]
    for station, count in ((station, count) for run, count in zip(runs, counts) for station in run):
        for shot in station.shots:
            shot.rises_m = _rises(station.back, shot, metres)
            if not shot.rises_m:
                message = tr("This reading has no backsight of the same scale or instrument height.")
                raise InputError(located(file, shot.entry.line, message))
            gap = _gap(station.back, shot, metres)
            if are_paired and (shot is station.fore or abs(gap) > STAFF_PAIR_M / 2) and gap:
                shot.rises_m[1] += STAFF_PAIR_M if gap > 0 else -STAFF_PAIR_M
            shot.issues += _doubts(station, shot, count, allowed, metres)
            shot.issues += _wire_doubts(shot, FORE if shot is station.fore else INTER, metres)
        station.issues += _wire_doubts(station.back, BACK, metres)


def are_unrelated(stations: Sequence[Station]) -> bool:
    """Whether most setups have readings that cannot be the same setup's."""
    spreads = [max(one.fore.rises_m) - min(one.fore.rises_m) for one in stations if one.fore]
    return len(spreads) > 1 and 2 * sum(spread > STAFF_PAIR_M / 2 for spread in spreads) > len(spreads)


def _rises(back: Shot, shot: Shot, metres: float) -> list[float]:
    return [(one - other) * metres for one, other in zip(back.readings, shot.readings) if one and other]


def _gap(back: Shot, shot: Shot, metres: float) -> float:
    rises = _rises(back, shot, metres)
    return rises[0] - rises[1] if len(rises) == 2 else 0.0


def _has_two_scales(back: Shot, metres: float) -> bool:
    values = [value for value in back.readings if value]
    return len(values) == 2 and abs(values[1] - values[0]) * metres > SECOND_SCALE_M


def _doubts(station: Station, shot: Shot, count: int, allowed_m: float, metres: float) -> list[Finding]:
    spread, line = max(shot.rises_m) - min(shot.rises_m), shot.entry.line
    if spread > allowed_m:
        return [
            Finding.of(
                "two_readings.differ", first=min(shot.rises_m), second=max(shot.rises_m), mm=1000 * spread
            ).at_line(line)
        ]
    if shot is station.fore and len(shot.rises_m) < count:
        return [Finding.of("two_readings.lacking").at_line(line)]
    backs = [value * metres for value in station.back.readings if value]
    is_unplaced = len(shot.readings) == 1 and max(backs) - min(backs) > allowed_m
    if is_unplaced and not _has_two_scales(station.back, metres):
        return [Finding.of("two_readings.unknown_height").at_line(line)]
    return []


def _wire_doubts(shot: Shot, side: str, metres: float) -> list[Finding]:
    upper, lower, middle = (
        shot.entry.number("upper", side),
        shot.entry.number("lower", side),
        shot.readings[0],
    )
    gap = abs((upper + lower) / 2 - middle) * metres if upper and lower and middle else 0.0
    return [Finding.of("two_readings.wires", mm=1000 * gap).at_line(shot.entry.line)] * (gap > WIRES_M)
