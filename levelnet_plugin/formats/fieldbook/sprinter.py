"""Leica Sprinter reports, as a field book or a listing: blocks, each under its method and its own header."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...findings import Finding
from ...solver.errors import InputError
from ...solver.progress import Progress
from ..decoding import DAMAGED
from ..grid import Grid
from ..records import damaged, excerpt
from ..text_table import split_text
from ..units import METRES_IN, unit_named
from .level_format import LevelFormat
from .readings import ZERO, Totals
from .recorder import RunRecorder
from .runs import LevelFile, Sight, Value
from .tolerances import COARSEST_READING_M, USUAL_STAFF_M

NAME = "Leica Sprinter"
# How often each method reads a staff. The others are single measurements, and no runs.
REPEATS = {"BF": 1, "BIF": 1, "BFFB": 2}
METHOD = re.compile(r"BI?F|BFFB|CF(?:.?REF)?|HT.?DIST", re.IGNORECASE)
NUMBER = re.compile(r"[-+]?[0-9]{1,9}(?:[.,][0-9]+)?")
BACK, INTER, FORE = "b", "i", "f"
# A backsight within this of the height reached carries the run on.
SAME_HEIGHT_M = 0.002


class _ReportRow(NamedTuple):
    line: int
    cells: list[str]


class _ReportBlock(NamedTuple):
    method: str
    line: int
    header: list[str]
    rows: list[_ReportRow]


class _ReportSight(NamedTuple):
    side: str  # "" for the row of a setup's result
    sight: Sight
    height: Value | None


def _word(heading: str) -> str:
    return re.sub(r"[\[(].*|[^a-z]", "", heading.lower())


def _blocks(grid: Grid) -> list[_ReportBlock]:
    blocks: list[_ReportBlock] = []
    caption: _ReportRow | None = None
    for line, cells in zip(grid.numbers, grid.rows):
        cells = [cell.strip() for cell in cells]
        filled = [cell for cell in cells if cell]
        if len(filled) == 1:
            caption = _ReportRow(line, filled)
        elif {"ptid", "ptno"} & set(map(_word, filled)):
            # A header with no method above it is repeated on a new page.
            if caption and (METHOD.fullmatch(caption.cells[0]) or " " not in caption.cells[0]):
                blocks.append(_ReportBlock(caption.cells[0].upper(), caption.line, cells, []))
            caption = None
        elif filled and blocks:
            blocks[-1].rows.append(_ReportRow(line, cells))
            caption = None
    return blocks


def _is_report(grid: Grid) -> bool:
    headers = (set(map(_word, block.header)) for block in _blocks(grid) if METHOD.fullmatch(block.method))
    return any("meastype" in header for header in headers)


class _BlockReader:
    def __init__(self, file: LevelFile, block: _ReportBlock) -> None:
        self.file, self.block = file, block
        self.size = 2 * REPEATS[block.method]  # the readings of a setup
        self.places = {_word(heading): place for place, heading in enumerate(block.header)}
        self.recorder: RunRecorder | None = None
        self.height_m = 0.0  # that the run has reached
        self.pending: list[_ReportSight] = []
        labels = (cell for cells in (block.header, *(row.cells for row in block.rows[:1])) for cell in cells)
        units = (unit_named(found[1]) for cell in labels if (found := re.search(r"[\[(](.+)[\])]", cell)))
        self.unit = next(filter(None, units), "")

    def read(self) -> None:
        largest_m = 0.0
        for row in self.block.rows:
            sights = list(self._sights(row))
            # In BF, a turning point's row may hold one setup's foresight and the next one's backsight.
            is_turning = self.size == 2 and self._sides() == [BACK] and sights[1:]
            if is_turning and sights[0].sight.point != self.pending[0].sight.point:
                sights.reverse()
            for one in sights:
                largest_m = max(largest_m, abs(one.sight.reading.metres))
                self._take(one)
        self._close(None)
        self._finish()
        if not largest_m or (largest_m > USUAL_STAFF_M and not self.unit):
            key = "unit.unstated" if largest_m else "skipped.empty_run"
            self.file.add(Finding.of(key), self.block.line)
        self.file.unit = self.unit or self.file.unit

    def _cell(self, row: _ReportRow, *words: str) -> str:
        places = (self.places[word] for word in words if word in self.places)
        return next((row.cells[place] for place in places if place < len(row.cells)), "")

    def _value(self, row: _ReportRow, word: str) -> Value | None:
        text = self._cell(row, word)
        if not text.strip("-"):
            return None
        if not NUMBER.fullmatch(text):
            raise damaged(self.file.name, row.line, text)
        return Value.parse(text, METRES_IN[self.unit or "m"], COARSEST_READING_M)

    def _sights(self, row: _ReportRow) -> Iterator[_ReportSight]:
        """The sights in a row. 0.0000 is an empty cell, and the row of a mean is the setup's result."""
        kind, point = _word(self._cell(row, "meastype")), self._cell(row, "ptid", "ptno")
        if all(not cell or unit_named(cell) for cell in row.cells):
            return
        if "ptid" in self.places:
            columns = [(side, f"{side}sheight", f"{side}sdist") for side in (BACK, INTER, FORE)]
        elif kind.rstrip("s") in (BACK, INTER, FORE, "int"):
            columns = [(kind[0], "height", "distance")]
        elif kind.endswith("mean"):
            columns = []
        else:
            raise damaged(self.file.name, row.line, " ".join(row.cells).strip())
        height, is_result = self._value(row, "elevation"), True
        for side, reading_word, distance_word in columns:
            reading, distance = self._value(row, reading_word), self._value(row, distance_word)
            if reading and reading.metres:
                if _word(self._cell(row, "stafftype")).startswith("inver"):
                    reading = reading._replace(metres=-abs(reading.metres))
                sight = Sight(point, reading, distance if distance and distance.metres else None, row.line)
                is_result = False
                yield _ReportSight(side, sight, height)
        if is_result and ("ptid" in self.places or not columns):
            yield _ReportSight("", Sight(point, ZERO, None, row.line), height)

    def _sides(self) -> list[str]:
        return [one.side for one in self.pending if one.side != INTER]

    def _take(self, one: _ReportSight) -> None:
        if not one.side:
            self._close(one)
            return
        sides, sights = self._sides(), [own.sight for own in self.pending if own.side != INTER]
        if one.side == BACK and len(sides) >= (1 if self.size == 2 else self.size):
            forward = next((own.sight for own in self.pending[::-1] if own.side == FORE), sights[-1])
            # In BFFB only the mean's row ends a setup, unless that is lost and the run goes on.
            if self.size == 2 or one.sight.point == forward.point != sights[-self.size].point:
                self._close(None, one)
        self.pending.append(one)

    def _close(self, result: _ReportSight | None, following: _ReportSight | None = None) -> None:
        """Make a setup of the last pending readings. Those before them were abandoned."""
        pending, self.pending = self.pending, []
        sights, shots = ([one for one in pending if (one.side == INTER) == kind] for kind in (False, True))
        # In BF, a foresight that is read again replaces the first.
        taken = sights[-4:] if self.size == 4 else [*sights[:1], *sights[1:][-1:]]
        is_whole = sorted(one.side for one in taken) == sorted([BACK, FORE] * (self.size // 2))
        if not (is_whole or shots or result or (self.size == 2 and FORE in [one.side for one in taken])):
            taken = []
        for one in (one for one in sights if one not in taken):
            is_lost = self.size == 2 and bool(taken) and one.sight.point != taken[-1].sight.point
            key = "missing_reading.intermediate" if is_lost else "skipped.unfinished_setup"
            self.file.add(Finding.of(key), one.sight.line)
        if not (taken or shots):
            return
        backs, fores = ([one for one in taken if one.side == side] for side in (BACK, FORE))
        recorder = self._recorder_at(backs[0] if backs else None, (taken or shots)[0].sight.line)
        # A row with both readings has the name and the height of the back point.
        is_own_row = bool(fores) and not (backs and fores[-1].sight.line == backs[0].sight.line)
        last = result or (fores[-1] if is_own_row else following)
        end = last.sight.point if last else ""
        for count, one in enumerate(backs):
            recorder.backsight(count, one.sight._replace(point=backs[0].sight.point))
        for one in shots:
            recorder.intermediate(one.sight, one.height if one.height and one.height.metres else None)
        for count, one in enumerate(fores):
            recorder.foresight(count, one.sight._replace(point=end))
        if not (fores or result):
            recorder.abandon_setup(self.file)
            return
        rise_m = recorder.pending.dh_m if backs and fores else 0.0
        has_height = last and last.height and last.height.metres and (result or self.size == 2)
        height = last.height if last and has_height else None
        recorder.complete_setup(end, Totals(height, None), (result or taken[-1]).sight.line)
        self.height_m = height.metres if height else self.height_m + rise_m
        if is_whole:
            recorder.compare_readings()
        elif backs and fores:
            doubt = Finding.of("two_readings.lacking").at_line(taken[0].sight.line)
            recorder.run.setups[-1].doubts.append(doubt)

    def _recorder_at(self, back: _ReportSight | None, line: int) -> RunRecorder:
        """That of the run which this backsight carries on, by its height or else its point; or a new one."""
        if self.recorder and back:
            height_m = back.height.metres if back.height else 0.0
            is_same_point = back.sight.point == self.recorder.run.end
            if not (abs(height_m - self.height_m) <= SAME_HEIGHT_M if height_m else is_same_point):
                self._finish()
        if not self.recorder:
            self.recorder = RunRecorder(self.file.name, line, repeats=self.size // 2)
            if back:
                self.recorder.start(back.sight.point, back.height or ZERO)
                self.height_m = (back.height or ZERO).metres
        return self.recorder

    def _finish(self) -> None:
        if self.recorder:
            self.recorder.finish(self.file)
        self.recorder = None


def _read(name: str, grid: Grid, progress: Progress) -> LevelFile:
    file, blocks = LevelFile(name, NAME), _blocks(grid)
    for count, block in enumerate(blocks):
        progress(count / len(blocks))
        if block.method in REPEATS:
            _BlockReader(file, block).read()
        elif METHOD.fullmatch(block.method):
            last = block.rows[-1].line if block.rows else block.line
            note = Finding.of("skipped.method", method=block.method, first=block.line, last=last)
            file.add(note, block.line)
        else:
            file.add(Finding.of("unread_record", name=excerpt(block.method)), block.line)
    return file


def _grid(text: str) -> Grid:
    """A spreadsheet may have saved it with another delimiter."""
    found = re.search(r"(?i)\bpt(?:id|no)\b[ \"]*([\t;,|])", text)
    return split_text(text.replace("\0", DAMAGED), found[1]) if found else Grid([], [])


def _is_text(head: str) -> bool:
    try:
        return _is_report(_grid(head))
    except InputError:
        return False


FORMAT = LevelFormat(
    NAME, _is_text, lambda name, text, progress: _read(name, _grid(text), progress), _is_report, _read
)
