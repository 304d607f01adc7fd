"""From entries to positions of the instrument, and from those to the runs that they chain into."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from ....findings import Finding
from ....translation import tr
from ...records import error_at
from ..ids import SHORT_NUMBER, id_key, numbered_in_sequence
from .columns import BACK, FORE, INTER
from .entries import Entry, StaffValues
from .terms import is_bare_word, is_turning_name


@dataclass(eq=False)
class BookSight:
    """A sight as the book has it, with each of its readings in the book's unit."""

    entry: Entry
    point: str
    readings: StaffValues
    lines: tuple[int, ...]  # of each reading
    # From the backsight's point, in metres: by each reading, and their mean.
    rises_m: list[float] = field(default_factory=list)
    length_m: float = 0.0
    distance_m: float = 0.0  # from the instrument, where the book gives that
    doubts: list[Finding] = field(default_factory=list)

    @property
    def dh_m(self) -> float:
        return sum(self.rises_m) / len(self.rises_m) if self.rises_m else 0.0


@dataclass(eq=False)
class BookSetup:
    """A position of the instrument. It has no foresight if it only served intermediate sights."""

    back: BookSight
    # The sights after the backsight, in the book's order.
    sights: list[BookSight] = field(default_factory=list)
    fore: BookSight | None = None
    # More than one of its sights stands in the column of foresights.
    has_rival_foresights: bool = False
    doubts: list[Finding] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    @property
    def intermediates(self) -> list[BookSight]:
        return [sight for sight in self.sights if sight is not self.fore]

    @property
    def reached(self) -> BookSight:
        return self.fore or self.back


def setups_of(file: str, entries: Sequence[Entry], by_setup: bool, notes: list[Finding]) -> list[BookSetup]:
    """The setups of the entries. A note of each abandoned backsight is added to ``notes``."""
    setups: list[BookSetup] = []
    for entry in entries:
        for side in (BACK, INTER, FORE) if by_setup else (INTER, FORE, BACK):
            if side == BACK and side in entry.readings:
                back = BookSight(entry, entry.start, entry.readings[side], entry.lines_of(side))
                if setups and not setups[-1].sights and _is_abandoned(setups, back):
                    notes.append(Finding.of("skipped.backsight").at_line(setups.pop().back.entry.line))
                elif setups:
                    _choose_foresight(file, setups[-1], back)
                setups.append(BookSetup(back))
            elif side in entry.readings:
                _add_sight(file, setups, entry, side)
    return _without_repeats(setups)


def _is_abandoned(setups: Sequence[BookSetup], back: BookSight) -> bool:
    """Whether the last backsight was read again, at its point or its level, or its run was given up."""
    last, entry = setups[-1].back, back.entry
    is_same_point = (
        bool(last.point) and id_key(last.point) == id_key(back.point) and not is_bare_word(last.point)
    )
    level = None if entry.has_both else entry.number("level")
    # In mid-run a nought may stand for an empty cell.
    has_level = level is not None and bool(level or last.entry.after_gap or not setups[1:])
    if is_same_point or (has_level and level == last.entry.number("level")):
        entry.after_gap |= last.entry.after_gap and not last.entry.has_both
        return True
    if not (last.point and back.point and setups[1:]) or last.entry.end not in ("", last.point):
        return False
    if entry.run == last.entry.run and entry.after_gap:
        setups[-2].doubts.append(Finding.of("missing_reading.foresight").at_line(last.entry.line))
    return entry.run != last.entry.run or entry.after_gap


def _add_sight(file: str, setups: Sequence[BookSetup], entry: Entry, side: str) -> None:
    if not setups:
        message = tr(
            "This reading has no backsight before it. Add the backsight, or the missing start of the book."
        )
        raise error_at(file, entry.line, message)
    setup, point = setups[-1], entry.end
    if side == INTER and FORE in entry.readings:
        point = ""
    elif side == FORE and not point and setup.back.entry.start != setup.back.entry.end:
        point = setup.back.entry.end if setup.back.entry.readings.keys() == {BACK} else ""
    setup.sights.append(BookSight(entry, point, entry.readings[side], entry.lines_of(side)))
    if entry.after_gap and entry.run != setup.back.entry.run and setup.fore:
        setup.doubts.append(Finding.of("continuity.gap").at_line(entry.line))
    if side == FORE:
        setup.has_rival_foresights |= setup.fore is not None
        setup.fore = setup.sights[-1]


def _choose_foresight(file: str, setup: BookSetup, back: BookSight) -> None:
    """The foresight is the sight on whose point the next backsight stands, whichever column it is in."""
    on_row = [sight for sight in setup.sights if sight.entry is back.entry]
    on_point = [sight for sight in setup.sights if back.point and id_key(sight.point) == id_key(back.point)]
    if on_row or (on_point and setup.fore not in on_point and (setup.has_rival_foresights or not setup.fore)):
        setup.fore = (on_row or on_point)[-1]
    elif not setup.fore and not (setup.sights and back.point and FORE not in back.entry.readings):
        message = tr("The backsight in line {line} has no foresight, yet another backsight follows.")
        raise error_at(file, back.entry.line, message.format(line=setup.back.entry.line))


def _without_repeats(setups: Sequence[BookSetup]) -> list[BookSetup]:
    """A setup that is booked twice under one number is one setup with two readings."""
    kept: list[BookSetup] = []
    for setup in setups:
        last = kept[-1] if kept else None
        if last and last.fore and setup.fore and _repeats(last, setup) and not setup.intermediates:
            for first, sight in ((last.back, setup.back), (last.fore, setup.fore)):
                first.readings, first.lines = first.readings + sight.readings, first.lines + sight.lines
                last.doubts += [*sight.entry.doubts, *sight.entry.run_doubts]
        else:
            kept.append(setup)
    return kept


def _repeats(last: BookSetup, setup: BookSetup) -> bool:
    points = [(id_key(one.back.point), id_key(one.reached.point)) for one in (last, setup)]
    number = last.back.entry.setup
    is_same_number = bool(number) and setup.back.entry.setup in ("", number)
    return is_same_number and points[0] == points[1] and all(points[0])


def runs_of(setups: Sequence[BookSetup]) -> list[list[BookSetup]]:
    """The setups, cut into runs. A point that only one of two setups names gets that name in both."""
    links = list(zip(setups, setups[1:]))
    shares_rows = any(one.reached.entry is other.back.entry for one, other in links)
    # Where a gap follows most setups, it says nothing.
    gaps_count = 2 * sum(other.back.entry.after_gap for _, other in links) <= max(len(links), 2)
    runs = [[setups[0]]]
    for last, setup in links:
        reached, back = last.reached, setup.back
        is_parted = reached.entry is not back.entry and (shares_rows or (gaps_count and back.entry.after_gap))
        if _starts_run(runs[-1], setup, is_parted):
            is_numbered = _is_numbered(runs[-1]) and back.entry.run == last.back.entry.run
            is_midway = is_turning_name(reached.point) or is_turning_name(back.point) or is_numbered
            has_closed = bool(reached.point) and id_key(reached.point) == id_key(runs[-1][0].back.point)
            if is_midway and not has_closed and id_key(reached.point) != id_key(back.point):
                doubt = Finding.of("continuity.book", found=back.point, expected=reached.point)
                last.doubts.append(doubt.at_line(back.entry.line))
                setup.doubts.append(last.doubts[-1])
            back.point = back.point or reached.point
            runs.append([setup])
            continue
        if is_parted and not (reached.point and back.point):
            setup.doubts.append(Finding.of("continuity.gap").at_line(back.entry.line))
        reached.point = back.point = reached.point or back.point
        runs[-1].append(setup)
    return runs


def _starts_run(run: Sequence[BookSetup], setup: BookSetup, is_parted: bool) -> bool:
    reached, back = run[-1].reached, setup.back
    if (label := run[-1].back.entry.run) != back.entry.run and (label or back.entry.after_gap):
        return True
    if not (reached.point and back.point):
        return False
    if id_key(reached.point) != id_key(back.point):
        return True
    # A page may end on a turning point, but a run does not.
    return is_parted and bool(run[-1].fore) and not (is_turning_name(back.point) or _is_numbered(run))


def _is_numbered(run: Sequence[BookSetup]) -> bool:
    """Whether the run has come to a point that carries on the numbering of its turning points."""
    last = run[-1]
    if len(run) == 1:
        return last.reached.point == "1"
    is_short = bool(SHORT_NUMBER.fullmatch(last.reached.point))
    return is_short and numbered_in_sequence(last.back.point, last.reached.point)
