"""Sokkia SDL30 and SDL50 CSV: a row for each sight. Nothing marks where a setup or a run begins."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from statistics import fmean
from typing import NamedTuple

from ...findings import Finding
from ...solver.progress import Progress
from ..decoding import DAMAGED
from ..grid import Grid
from ..records import damaged, excerpt, records
from ..text_table import split_text
from ..units import METRES_IN
from .level_format import SAMPLE_RECORDS, LevelFormat
from .readings import Totals
from .recorder import ALL_READINGS, RunRecorder
from .runs import LevelFile, Sight, Value
from .tolerances import COARSEST_READING_M, HEIGHT_SLACK_M

MODEL = re.compile(r"SDL ?[0-9]+\w*", re.IGNORECASE)
# A file that has lost its first row is known by records as the instrument pads them.
RECORD = re.compile(r"[0-9]{4},[0-9]{4},[01],[01],[12],[0-9]+\.[0-9]+(?:,-?[0-9]+\.[0-9]+){2},")
NUMBER = re.compile(r"[-+]?[0-9]{1,9}(?:[.,][0-9]+)?(?:[eE][-+]?0?[0-9])?")
WHOLE = re.compile(r"([0-9]{1,9})(?:\.0+)?")
OUTSIDE_RUN, BACKSIGHT, INTERMEDIATE, KINDS = 0, 1, 3, range(5)
UNIT_CELL, COUNT_CELL = 4, 5
# Two sights to one staff from one position agree within these.
SAME_READING_M, SAME_DISTANCE_M = 0.01, 0.5
COARSEST_DISTANCE_M = 0.1

# A line of the file, and its cells.
_SdlRow = tuple[int, list[str]]


class _SdlRecord(NamedTuple):
    number: int
    kind: int
    sight: Sight
    height: Value

    def is_level_with(self, other: _SdlRecord) -> bool:
        return abs(self.height.metres - other.height.metres) <= self.height.resolution + HEIGHT_SLACK_M

    def repeats(self, other: _SdlRecord) -> bool:
        return (
            abs(self.sight.reading.metres - other.sight.reading.metres) <= SAME_READING_M
            and abs(self.sight.distance_m - other.sight.distance_m) <= SAME_DISTANCE_M
        )


@dataclass
class _SdlSetup:
    back: list[_SdlRecord]
    forward: list[_SdlRecord] = field(default_factory=list)

    def takes(self, record: _SdlRecord, following: _SdlRecord | None) -> bool:
        """Whether a backsight is this setup's second, and not the next one's first."""
        first, point = self.back[0], record.sight.point
        is_carried_on = self.forward and point == self.forward[-1].sight.point != first.sight.point
        if is_carried_on or self.back[1:] or not record.is_level_with(first):
            return False
        if not self.forward:
            return record.repeats(first)
        is_closing = bool(self.forward[1:]) and (following is None or following.kind == BACKSIGHT)
        return (is_closing or record.repeats(first)) and (
            point == first.sight.point or (is_closing and record.repeats(first))
        )

    def targets(self) -> list[list[_SdlRecord]]:
        """The forward sights, with those to one staff together."""
        if len(self.back) == len(self.forward) == 2 and self.forward[0].repeats(self.forward[1]):
            return [self.forward]
        found: list[list[_SdlRecord]] = []
        for record in self.forward:
            last = found[-1][-1] if found else None
            if last and last.sight.point == record.sight.point and (self.back[1:] or record.repeats(last)):
                found[-1].append(record)
            else:
                found.append([record])
        return found


def _stands_on(back: _SdlRecord, target: Sequence[_SdlRecord]) -> bool:
    """Whether a backsight is on this staff. It goes by height, for a turning point may have two numbers."""
    heights, slack = [one.height.metres for one in target], back.height.resolution + HEIGHT_SLACK_M
    return min(heights) - slack <= back.height.metres <= max(heights) + slack


class _SdlReader:
    def __init__(self, name: str) -> None:
        self.file = LevelFile(name, FORMAT.name)
        self.recorder: RunRecorder | None = None
        # The height of the point reached. Unlike the level's own, it follows the mean of double readings.
        self.height_m = 0.0

    def read(self, rows: Sequence[_SdlRow]) -> LevelFile:
        heads = [at for at, (_, cells) in enumerate(rows) if MODEL.fullmatch(cells[0])]
        if heads and heads[0]:
            title = Finding.of("skipped.preamble", text=excerpt(" ".join(rows[0][1])))
            self.file.add(title, rows[0][0])
        for first, end in zip(heads, [*heads[1:], len(rows)]):
            self._read_job(rows[first], rows[first + 1 : end])
        if not heads:
            self._read_job((rows[0][0], []), rows)
        return self.file

    def _read_job(self, head: _SdlRow, rows: Sequence[_SdlRow]) -> None:
        unit, count = [*head[1], *[""] * 6][UNIT_CELL : COUNT_CELL + 1]
        self.file.unit = "ft" if unit == "1" else "m"
        found, before = list(self._records(rows)), len(self.file.runs)
        sights = [one for one in found if one.kind != OUTSIDE_RUN]
        self.file.note_skipped(len(found) - len(sights))
        setups = self._setups(sights)
        for setup, following in zip(setups, [*setups[1:], None]):
            self._take(setup, following.back[0] if following else None)
        runs = self.file.runs[before:]
        for run in runs:
            run.own_numbers = set(filter(str.isdigit, run.ids))
            if self.file.unit == "ft":
                run.doubts.append(Finding.of("unit.sokkia_feet").at_line(head[0]))
        if not runs:
            return
        measured = [run for run in runs if run.setups] or runs
        # The count may include the first row.
        is_short = count.isdecimal() and len(found) < int(count) - 1
        for number, record in zip([found[0].number - 1, *(one.number for one in found)], found):
            if record.number != number + 1:
                is_short, line = is_short and found[-1].number < int(count) - 1, record.sight.line
                doubt = Finding.of("continuity.numbers", found=record.number, expected=number + 1)
                run = next((run for run in reversed(measured) if run.line < line), measured[0])
                run.doubts.append(doubt.at_line(line))
        # In a job that is whole, a last backsight was only abandoned.
        is_whole = count.isdecimal() and len(found) >= int(count)
        if is_short or not (is_whole or setups[-1].forward):
            key = "truncated.run" if setups[-1].forward else "truncated.setup"
            measured[-1].doubts.append(Finding.of(key).at_line(rows[-1][0]))

    def _records(self, rows: Sequence[_SdlRow]) -> Iterator[_SdlRecord]:
        # The instrument ends each record with a comma, which a spreadsheet may drop from them all.
        is_closed = any(len(cells) > 8 for _, cells in rows)
        for line, cells in rows:
            is_whole = len(cells) >= (9 if is_closed else 8) and not any(cells[8:])
            number, code = (WHOLE.fullmatch(cells[at]) if is_whole else None for at in (0, 4))
            if not (number and code and cells[1] and int(code[1]) in KINDS):
                raise damaged(self.file.name, line, ",".join(cells)[-40:])
            kind = int(code[1])
            distance = self._value(line, cells[5], COARSEST_DISTANCE_M) if cells[5] else None
            reading = self._value(line, cells[6], COARSEST_READING_M)
            height = self._value(
                line, (cells[7] or "0") if kind == OUTSIDE_RUN else cells[7], COARSEST_READING_M
            )
            yield _SdlRecord(int(number[1]), kind, Sight(cells[1], reading, distance, line), height)

    def _value(self, line: int, text: str, coarsest: float) -> Value:
        if not NUMBER.fullmatch(text):
            raise damaged(self.file.name, line, text)
        return Value.parse(text, METRES_IN[self.file.unit], coarsest)

    def _setups(self, sights: Sequence[_SdlRecord]) -> list[_SdlSetup]:
        setups: list[_SdlSetup] = []
        for record, following in zip(sights, [*sights[1:], None]):
            if record.kind != BACKSIGHT and not setups:
                self.file.add(Finding.of("missing_reading.intermediate"), record.sight.line)
            elif record.kind != BACKSIGHT:
                setups[-1].forward.append(record)
            elif setups and setups[-1].takes(record, following):
                setups[-1].back.append(record)
            else:
                setups.append(_SdlSetup([record]))
        return setups

    def _take(self, setup: _SdlSetup, following: _SdlRecord | None) -> None:
        first, targets = setup.back[0], setup.targets()
        if self.recorder is None:
            self.recorder = RunRecorder(self.file.name, first.sight.line, repeats=ALL_READINGS)
            self.recorder.start(first.sight.point, first.height)
            self.height_m = first.height.metres
        recorder = self.recorder
        onward = [one for one in targets if following and _stands_on(following, one)]
        named = [one for one in onward if following and one[-1].sight.point == following.sight.point]
        fore = (named or onward or [one for one in targets if one[-1].kind != INTERMEDIATE] or [[]])[-1]
        for record in setup.back:
            recorder.backsight(record.sight.line, record.sight._replace(point=recorder.run.end))
        for target in targets:
            for record in target:
                if target is fore:
                    recorder.foresight(record.sight.line, record.sight._replace(point=fore[0].sight.point))
                else:
                    rise_m = record.height.metres - first.height.metres
                    recorder.intermediate(record.sight, record.height._replace(metres=self.height_m + rise_m))
        if fore:
            self._complete(recorder, setup, fore)
        else:
            recorder.abandon_setup(self.file)
        if not (onward or (following and not fore and following.is_level_with(first))):
            recorder.finish(self.file)
            self.recorder = None

    def _complete(self, recorder: RunRecorder, setup: _SdlSetup, fore: Sequence[_SdlRecord]) -> None:
        """Complete the setup. The level records no mean of double readings, so that is taken here."""
        readings, first = recorder.pending, setup.back[0]
        rises = [one.height.metres - first.height.metres for one in fore]
        resolution = max(one.height.resolution for one in (*setup.back, *fore))
        allowed_m = resolution + readings.resolution_m + HEIGHT_SLACK_M
        errors = []
        for at, (record, rise_m) in enumerate(zip(fore, rises)):
            ways = [back.sight.reading.metres - record.sight.reading.metres for back in setup.back[: at + 1]]
            errors.append(min((rise_m - way for way in (*ways, readings.dh_m)), key=abs))
        is_mean = len(readings) > 2 and max(map(abs, errors)) <= allowed_m
        self.height_m += readings.dh_m if is_mean else fmean(rises)
        totals = Totals(Value(self.height_m, resolution), None)
        recorder.complete_setup(fore[0].sight.point, totals, fore[-1].sight.line)
        recorder.compare_readings()


def _filled(rows: Iterator[_SdlRow]) -> list[_SdlRow]:
    tidy = ((line, [cell.strip() for cell in cells]) for line, cells in rows)
    return [(line, cells) for line, cells in tidy if any(cells)]


def _split(record: str) -> list[str]:
    """A spreadsheet may have saved it with another delimiter."""
    delimiter = next((mark for mark in "\t;|" if record.count(mark) >= COUNT_CELL), ",")
    return split_text(record.replace("\0", DAMAGED), delimiter).rows[0]


def _is_job(rows: Sequence[_SdlRow]) -> bool:
    heads = [cells for _, cells in rows[:SAMPLE_RECORDS] if len(cells) > COUNT_CELL]
    return any(MODEL.fullmatch(cells[0]) and cells[COUNT_CELL].isdecimal() for cells in heads)


def _is_text(head: str) -> bool:
    sample = list(islice(records(head), SAMPLE_RECORDS))
    are_records = bool(sample) and all(RECORD.fullmatch(one.text) for one in sample)
    return are_records or _is_job(_filled((one.line, _split(one.text)) for one in sample))


def _read_text(name: str, text: str, progress: Progress) -> LevelFile:
    return _SdlReader(name).read(_filled((one.line, _split(one.text)) for one in records(text, progress)))


def _sheet_rows(grid: Grid) -> list[_SdlRow]:
    return _filled(zip(grid.numbers, grid.rows))


FORMAT = LevelFormat(
    "Sokkia SDL",
    _is_text,
    _read_text,
    lambda grid: _is_job(_sheet_rows(grid)),
    lambda name, grid, _: _SdlReader(name).read(_sheet_rows(grid)),
)
