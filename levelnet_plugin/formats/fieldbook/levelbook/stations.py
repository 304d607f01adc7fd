"""From entries to positions of the instrument, and from those to the runs that they chain into."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from ....findings import Finding
from ....solver.errors import InputError
from ....translation import tr
from ...records import located
from ..benchmarks import SHORT_NUMBER, numbered_in_sequence
from .blocks import on_lines
from .columns import BACK, FORE, INTER
from .entries import Entry, Readings
from .terms import is_bare_word, is_turning_name, key


@dataclass(eq=False)
class Shot:
    entry: Entry
    point: str
    readings: Readings
    lines: tuple[int, ...]  # of each reading
    # From the backsight's point, in metres: by each reading, and their mean.
    rises_m: list[float] = field(default_factory=list)
    length_m: float = 0.0
    distance_m: float = 0.0  # from the instrument, where the book gives that
    issues: list[Finding] = field(default_factory=list)

    @property
    def dh_m(self) -> float:
        return sum(self.rises_m) / len(self.rises_m) if self.rises_m else 0.0


@dataclass(eq=False)
class Station:
    """A position of the instrument. It has no foresight if it only served intermediate sights."""

    back: Shot
    # The sights after the backsight, in the book's order.
    shots: list[Shot] = field(default_factory=list)
    fore: Shot | None = None
    # More than one of its sights stands in the column of foresights.
    has_rival_foresights: bool = False
    issues: list[Finding] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    @property
    def intermediates(self) -> list[Shot]:
        return [shot for shot in self.shots if shot is not self.fore]

    @property
    def reached(self) -> Shot:
        return self.fore or self.back


def stations_of(file: str, entries: Sequence[Entry], by_setup: bool, notes: list[Finding]) -> list[Station]:
    stations: list[Station] = []
    for entry in entries:
        for side in (BACK, INTER, FORE) if by_setup else (INTER, FORE, BACK):
            if side == BACK and side in entry.readings:
                back = Shot(entry, entry.start, entry.readings[side], entry.lines_of(side))
                if stations and not stations[-1].shots and _is_abandoned(stations, back):
                    notes.append(on_lines(Finding.of("skipped.backsight"), [stations.pop().back.entry.line]))
                elif stations:
                    _leave(file, stations[-1], back)
                stations.append(Station(back))
            elif side in entry.readings:
                _add_shot(file, stations, entry, side)
    return _without_repeats(stations)


def _is_abandoned(stations: Sequence[Station], back: Shot) -> bool:
    """Whether the last backsight was read again, at its point or its level, or its run was given up."""
    last, entry = stations[-1].back, back.entry
    is_same_point = bool(last.point) and key(last.point) == key(back.point) and not is_bare_word(last.point)
    level = None if entry.has_both else entry.number("level")
    # In mid-run a nought may stand for an empty cell.
    has_level = level is not None and bool(level or last.entry.after_gap or not stations[1:])
    if is_same_point or (has_level and level == last.entry.number("level")):
        entry.after_gap |= last.entry.after_gap and not last.entry.has_both
        return True
    if not (last.point and back.point and stations[1:]) or last.entry.end not in ("", last.point):
        return False
    if entry.run == last.entry.run and entry.after_gap:
        stations[-2].issues.append(Finding.of("missing_reading.foresight").at_line(last.entry.line))
    return entry.run != last.entry.run or entry.after_gap


def _add_shot(file: str, stations: Sequence[Station], entry: Entry, side: str) -> None:
    if not stations:
        message = tr("This reading has no backsight before it. One is missing, or the start of the book.")
        raise InputError(located(file, entry.line, message))
    station, point = stations[-1], entry.end
    if side == INTER and FORE in entry.readings:
        point = ""
    elif side == FORE and not point and station.back.entry.start != station.back.entry.end:
        point = station.back.entry.end if station.back.entry.readings.keys() == {BACK} else ""
    station.shots.append(Shot(entry, point, entry.readings[side], entry.lines_of(side)))
    if entry.after_gap and entry.run != station.back.entry.run and station.fore:
        station.issues.append(Finding.of("continuity.gap").at_line(entry.line))
    if side == FORE:
        station.has_rival_foresights |= station.fore is not None
        station.fore = station.shots[-1]


def _leave(file: str, station: Station, back: Shot) -> None:
    """The foresight is the sight on whose point the next backsight stands, whichever column it is in."""
    on_row = [shot for shot in station.shots if shot.entry is back.entry]
    on_point = [shot for shot in station.shots if back.point and key(shot.point) == key(back.point)]
    if on_row or (
        on_point and station.fore not in on_point and (station.has_rival_foresights or not station.fore)
    ):
        station.fore = (on_row or on_point)[-1]
    elif not station.fore and not (station.shots and back.point and FORE not in back.entry.readings):
        message = tr("The backsight in line {line} has no foresight, yet another backsight follows.")
        raise InputError(located(file, back.entry.line, message.format(line=station.back.entry.line)))


def _without_repeats(stations: Sequence[Station]) -> list[Station]:
    """A setup that is booked twice under one number is one setup with two readings."""
    kept: list[Station] = []
    for station in stations:
        last = kept[-1] if kept else None
        if last and last.fore and station.fore and _repeats(last, station) and not station.intermediates:
            for first, shot in ((last.back, station.back), (last.fore, station.fore)):
                first.readings, first.lines = first.readings + shot.readings, first.lines + shot.lines
                last.issues += [*shot.entry.issues, *shot.entry.run_issues]
        else:
            kept.append(station)
    return kept


def _repeats(last: Station, station: Station) -> bool:
    points = [(key(one.back.point), key(one.reached.point)) for one in (last, station)]
    setup = last.back.entry.setup
    return (
        bool(setup) and station.back.entry.setup in ("", setup) and points[0] == points[1] and all(points[0])
    )


def runs_of(stations: Sequence[Station]) -> list[list[Station]]:
    links = list(zip(stations, stations[1:]))
    shares_rows = any(one.reached.entry is other.back.entry for one, other in links)
    # Where a gap follows most setups, it says nothing.
    gaps_count = 2 * sum(other.back.entry.after_gap for _, other in links) <= max(len(links), 2)
    runs = [[stations[0]]]
    for last, station in links:
        reached, back = last.reached, station.back
        is_parted = reached.entry is not back.entry and (shares_rows or (gaps_count and back.entry.after_gap))
        if _starts_run(runs[-1], station, is_parted):
            is_numbered = _is_numbered(runs[-1]) and back.entry.run == last.back.entry.run
            is_midway = is_turning_name(reached.point) or is_turning_name(back.point) or is_numbered
            has_closed = bool(reached.point) and key(reached.point) == key(runs[-1][0].back.point)
            if is_midway and not has_closed and key(reached.point) != key(back.point):
                doubt = Finding.of("continuity.book", found=back.point, expected=reached.point)
                last.issues.append(doubt.at_line(back.entry.line))
                station.issues.append(last.issues[-1])
            back.point = back.point or reached.point
            runs.append([station])
            continue
        if is_parted and not (reached.point and back.point):
            station.issues.append(Finding.of("continuity.gap").at_line(back.entry.line))
        reached.point = back.point = reached.point or back.point
        runs[-1].append(station)
    return runs


def _starts_run(run: Sequence[Station], station: Station, is_parted: bool) -> bool:
    reached, back = run[-1].reached, station.back
    if (label := run[-1].back.entry.run) != back.entry.run and (label or back.entry.after_gap):
        return True
    if not (reached.point and back.point):
        return False
    if key(reached.point) != key(back.point):
        return True
    # A page may end on a turning point, but a run does not.
    return is_parted and bool(run[-1].fore) and not (is_turning_name(back.point) or _is_numbered(run))


def _is_numbered(run: Sequence[Station]) -> bool:
    """Whether the run has come to a point that carries on the numbering of its turning points."""
    last = run[-1]
    if len(run) == 1:
        return last.reached.point == "1"
    is_short = bool(SHORT_NUMBER.fullmatch(last.reached.point))
    return is_short and numbered_in_sequence(last.back.point, last.reached.point)
