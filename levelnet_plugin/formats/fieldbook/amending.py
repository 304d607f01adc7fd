"""Applies amendments to runs, whatever format they came from. Each sees the effect of those before it."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from math import nan
from typing import Callable, NamedTuple

from ...findings import Place
from ...translation import tr
from ..amendments import LINE_FIELDS, SIGHT_FIELDS, Amendment, Ledger, is_same
from ..cells import as_flag
from . import changes
from .lines import FieldLine
from .runs import Run, Section, Setup, SideShot, Sight
from .tolerances import LARGEST_READING_M

# Only a table of lines has a back run.
_FIELDS = {*SIGHT_FIELDS, *LINE_FIELDS} - {"back"}
# An amendment may cite a start, height or closing record. Those lie this near to the point's sights.
NEARBY_LINES = 4

# Gives the lines of runs that are also cut at these ids, and what each line stands for.
Derive = Callable[[list[Run], Collection[str]], Iterable[tuple[FieldLine, Section]]]


class _Amendable(NamedTuple):
    """Something on the amendment's line: what it holds, and how to change it."""

    held: str | float
    ids: tuple[str, ...]
    change: Callable[[], None]


class _DerivedLine(NamedTuple):
    """A line as it was before some amendments, and the part of the runs that it stands for."""

    line: FieldLine
    then: Section  # in a copy of its run, made at that time
    now: Section  # in the run itself


def amend(
    runs: list[Run], ledger: Ledger, derive: Derive, mended: Collection[tuple[Amendment, str]] = ()
) -> set[str]:
    """Apply the ledger's amendments to the runs, in their order. The ledger notes those that are refused.

    ``derive`` gives the lines that an amendment may quote. ``mended`` are those that a book's cells already
    hold, each with its file. The result is the new ids that were given to the ends of lines in mid-run, at
    which the runs must still be split.
    """
    files: dict[Amendment, list[str]] = {}
    for file in dict.fromkeys(run.file for run in runs):
        for amendment in ledger.of(file, _FIELDS):
            files.setdefault(amendment, []).append(file)
    amender = _Amender(runs, ledger, derive)
    for amendment in sorted(files, key=lambda one: one.number):
        for file in files[amendment]:
            if (amendment, file) in mended:
                amender.mark(amendment, file)
            else:
                amender.apply(amendment, file)
    return amender.line_ends


class _Amender:
    def __init__(self, runs: list[Run], ledger: Ledger, derive: Derive) -> None:
        self._runs, self._ledger, self._derive = runs, ledger, derive
        self.line_ends: set[str] = set()
        # Fixes that were proposed together all quote the lines as they were then. The latest come first.
        self._states: list[list[_DerivedLine]] = []
        self._is_changed = self._is_renamed = True
        self._renames: set[tuple[str, str, str]] = set()  # the file, the old name and the new

    def mark(self, amendment: Amendment, file: str) -> None:
        """Of the readings on its line, the one nearest to the new value came from the amended cell."""
        new = amendment.new_number or 0.0
        found = [
            (run, sight)
            for run in self._runs
            if run.file == file
            for _, side, sight in _sights_at(run, amendment.row)
            if amendment.field in ("reading", side)
        ]
        if found:
            run, sight = min(found, key=lambda one: abs(one[1].reading.metres - new * one[0].unit_m))
            changes.set_reading(run, sight, sight.reading.metres)
            self._ledger.admits(
                amendment, amendment.old, Place(file, sight.line, (sight.point,), in_file=True)
            )

    def apply(self, amendment: Amendment, file: str) -> None:
        runs = [run for run in self._runs if run.file == file]
        if amendment.field in LINE_FIELDS:
            found = self._of_lines(amendment, file)
        else:
            found = list(_names(amendment, runs) if amendment.field == "id" else _readings(amendment, runs))
        meant = [target for target in found if is_same(amendment.old, target.held)]
        is_rename, new = amendment.field in ("id", "from", "to"), amendment.new.strip()
        if is_rename and not meant and (file, amendment.old, new) in self._renames:
            # Two findings may propose one rename, as that of a point and that of a line's end.
            names = [target.held for target in found] or [
                name for run in _near(runs, amendment.row or 0) for name in run.ids
            ]
            if new in names:
                self._ledger.admits(
                    amendment, amendment.old, Place(file, amendment.row, (new,), in_file=True)
                )
                return
        if not found:
            return
        place = Place(file, amendment.row, (meant or found)[0].ids, in_file=True)
        # One cell of a book can name the end of one run and the start of the next.
        if meant[1:] and amendment.field != "id":
            self._ledger.refuse(amendment, _ambiguity(amendment.field))
        elif reason := _objection(amendment, runs[0].unit_m):
            self._ledger.refuse(amendment, reason)
        elif self._ledger.admits(amendment, (meant or found)[0].held, place):
            # With no match, it quotes a cell as it was before an earlier amendment.
            for target in meant or found[:1]:
                target.change()
            self._is_changed = True
            if is_rename:
                self._is_renamed = True
                self._renames.add((file, amendment.old, new))

    def _of_lines(self, amendment: Amendment, file: str) -> list[_Amendable]:
        def targets(state: Sequence[_DerivedLine]) -> list[_Amendable]:
            own = (one for one in state if one.line.file == file)
            return [target for one in own for target in self._of_line(amendment, one)]

        def is_meant(found: Sequence[_Amendable]) -> bool:
            return any(is_same(amendment.old, target.held) for target in found)

        if self._is_renamed or (self._is_changed and not is_meant(targets(self._states[0]))):
            self._states.insert(0, self._state())
            self._is_changed = self._is_renamed = False
        sights = list(_sight_rises(amendment, [run for run in self._runs if run.file == file]))
        ways = [*map(targets, self._states), sights]
        return next(filter(is_meant, ways), ways[0] or sights)

    def _state(self) -> list[_DerivedLine]:
        copies = [_copy(run) for run in self._runs]
        run_of = dict(zip(copies, self._runs))
        shot_of = {id(a): b for copy, run in run_of.items() for a, b in zip(copy.side_shots, run.side_shots)}
        return [
            _DerivedLine(line, then, then._replace(run=run_of[then.run], shot=shot_of.get(id(then.shot))))
            for line, then in self._derive(copies, self.line_ends)
        ]

    def _of_line(self, amendment: Amendment, derived: _DerivedLine) -> Iterator[_Amendable]:
        """A dh or a length may also stand on the line of a setup that is in disagreement."""
        (line, then, now), field = derived, amendment.field
        run, ids, new = now.run, (line.start, line.end), amendment.new_number or 0.0
        at = [n for n, one in enumerate(then.setups) if one.line == amendment.row and one.disagreement]
        if line.row != amendment.row and not (at and field in ("dh", "length")):
            return
        at = at or list(range(len(then.setups)))
        before: Sequence[Setup | SideShot] = [then.shot] if then.shot else [then.setups[n] for n in at]
        setups = [now.setups[n] for n in at]
        parts: Sequence[Setup | SideShot] = [now.shot] if now.shot else setups
        if field == "dh":
            since_m = sum(one.dh_m for one in parts) - sum(one.dh_m for one in before)
            step_m = new * run.unit_m - line.dh_m - since_m
            shift = (
                partial(changes.shift_sight, now.shot) if now.shot else partial(changes.shift, run, setups)
            )
            yield _Amendable(line.dh_m / run.unit_m, ids, partial(shift, step_m))
        elif field == "length":
            others_m = sum(one.length_m for one in then.setups) - sum(then.setups[n].length_m for n in at)
            change = partial(changes.set_length, run, parts, 1000 * new - others_m)
            yield _Amendable(line.length_km or nan, ids, change)
        elif field == "excluded":
            # Where a row of a book gives several lines, the id of its end tells which is meant.
            names_end = amendment.old == line.end and amendment.old not in ("0", "1")
            held = line.end if names_end else str(int(line.excluded))
            yield _Amendable(held, ids, partial(changes.exclude, parts, bool(as_flag(amendment.new))))
        else:
            held, point = (line.start, now.first) if field == "from" else (line.end, now.shot or now.last)
            yield _Amendable(held, ids, partial(self._rename_end, run, point, amendment.new.strip()))

    def _rename_end(self, run: Run, point: int | SideShot, name: str) -> None:
        changes.rename(run, point, name)
        if isinstance(point, SideShot) or 0 < point < len(run.setups):
            self.line_ends.add(name)


def _copy(run: Run) -> Run:
    setups, shots = [replace(one) for one in run.setups], [replace(one) for one in run.side_shots]
    return replace(run, setups=setups, side_shots=shots, doubts=list(run.doubts))


def _objection(amendment: Amendment, unit_m: float) -> str:
    """Why the new value cannot be right, or ""."""
    field, new, number = amendment.field, amendment.new.strip(), amendment.new_number
    if field in ("id", "from", "to"):
        return "" if new else tr("A point needs a name.")
    if field == "excluded":
        return "" if new and as_flag(new) is not None else tr("Its new value must be 0 or 1.")
    if field == "length":
        return tr("A length must be above 0.") if number is not None and number <= 0 else ""
    is_too_large = field != "dh" and abs(number or 0.0) * unit_m > LARGEST_READING_M
    return tr("No staff has such a reading. Give it in the unit of the others.") if is_too_large else ""


def _ambiguity(field: str) -> str:
    if field in SIGHT_FIELDS:
        return tr("Several readings on that line have this value. Use the field bs, is or fs.")
    return tr("That row gives several lines. To exclude one, give the id of its end as the old value.")


def _near(runs: Sequence[Run], row: int) -> Iterator[Run]:
    for run in runs:
        last = max([run.last_line, *(shot.line for shot in run.side_shots)])
        if run.line - NEARBY_LINES <= row <= last + NEARBY_LINES:
            yield run


def _names(amendment: Amendment, runs: Sequence[Run]) -> Iterator[_Amendable]:
    """The points on the line; or else the nearest with the old name, if the line has no sight."""
    row, new, found = amendment.row or 0, amendment.new.strip(), []
    for run, name, line, station, _, shot in (visit for near in _near(runs, row) for visit in near.visits):
        sights = changes.sights_on(run, shot or station)
        doubts = run.setups[station - 1].doubts if station and not shot else []
        names = [name, *(sight.point for sight in sights)]
        names += [one.values["other"] for one in doubts if one.key == "point_name.two"]
        # The findings add the file and line to a name that is empty or not unique.
        quoted = re.sub(rf" ?{re.escape(run.file)}:[0-9]+\+*$", "", amendment.old)
        is_meant = amendment.old == name or quoted in names
        gap = min(abs(own - row) for own in (line, *(sight.line for sight in sights)))
        if not gap or (is_meant and gap <= NEARBY_LINES):
            change = partial(changes.rename, run, shot or station, new)
            found.append((gap, _Amendable(amendment.old if is_meant else name, (new,), change)))
    nearest = min((gap for gap, _ in found), default=0)
    return (target for gap, target in found if gap == nearest)


def _readings(amendment: Amendment, runs: Sequence[Run]) -> Iterator[_Amendable]:
    for run in _near(runs, amendment.row or 0):
        for station, side, sight in _sights_at(run, amendment.row):
            if amendment.field in ("reading", side):
                new_m = (amendment.new_number or 0.0) * run.unit_m
                change = partial(changes.reread, runs, run, station, sight, new_m)
                yield _Amendable(sight.reading.metres / run.unit_m, (sight.point,), change)


def _sights_at(run: Run, row: int | None) -> Iterator[tuple[int, str, Sight]]:
    for station in range(len(run.setups) + 1):
        setups = run.setups[station : station + 1]
        shots = [shot for shot in run.side_shots if shot.station == station]
        # A setup and its intermediate sights have the same backsights.
        backs = {id(one): one for one in changes.backsights_at(run, station)}
        sides = {
            "bs": backs.values(),
            "is": [one for shot in shots for one in shot.sights],
            "fs": [one for setup in setups for one in setup.fore],
        }
        yield from ((station, side, one) for side, own in sides.items() for one in own if one.line == row)


def _sight_rises(amendment: Amendment, runs: Sequence[Run]) -> Iterator[_Amendable]:
    """An intermediate sight's own dh is its rise from the backsight point."""
    for run in runs if amendment.field == "dh" else ():
        for shot in (shot for shot in run.side_shots if shot.line == amendment.row):
            step_m = (amendment.new_number or 0.0) * run.unit_m - shot.dh_m
            yield _Amendable(
                shot.dh_m / run.unit_m, (shot.point,), partial(changes.shift_sight, shot, step_m)
            )
