"""Leica GSI-8 and GSI-16. A record is a row of words: six header characters, a sign, then the data.

A result record normally ends each setup. In a run without them, the order and the ids of the sights do.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from ...findings import Finding
from ...solver.progress import Progress, stage
from ..dates import date_in
from ..records import Record, damaged, records
from .closing import close_run, ends_on_number
from .ids import SHORT_NUMBER, same_point
from .level_format import from_first_record, record_format
from .peg_test import peg_test
from .readings import Readings, Totals, last_point
from .recorder import RunRecorder
from .runs import FOOT_M, LevelFile, Sight, Value
from .tolerances import HEIGHT_SLACK_M

RECORD = re.compile(r"\*?[0-9]{2}[0-9.]{4}[+-]")
# Total stations write GSI too, but neither run starts nor staff readings.
LEVEL_WORD = re.compile(r"41[0-9.]{4}[+-]0*\?| 33[0-6]\.[0-9.]{2}[+-]")
# A value that is too long for its word takes more digits. An id in a two-byte code page has fewer characters.
WORDS = {
    width: re.compile(
        rf"([0-9]{{2}}[0-9.]{{4}})([+-])((?<!11.....)[1-9][0-9]{{{width},{width + 3}}}|.{{{width}}}"
        rf"|(?=\S*[^ -~])\S{{1,{width}}})(?: +(?=[0-9]{{2}})|$)"
    )
    for width in (8, 16)
}
# The text in a closing record overflows its words, so those are cut at the next header.
FREE_WORD = re.compile(r"([0-9]{2}[0-9.]{4})([+-])(.*?)(?: +(?=[0-9]{2}[0-9.]{4}[+-])|$)")
DIGITS = re.compile(r"[0-9]+")

UNITS_M = {"0": 1e-3, "1": 1e-3 * FOOT_M, "6": 1e-4, "7": 1e-4 * FOOT_M, "8": 1e-5}
IN_FEET = "17"
POINT, RUN_START, CLOSING, CLOSED_ON, DATE = "11", "41", "505", "509", "17"
DISTANCE, HEIGHT, RUNNING_LENGTH, INTERMEDIATE = "32", "83", "574", "333"
BACKSIGHTS, FORESIGHTS, OUTSIDE_RUN = ("331", "335"), ("332", "336"), ("330", "334")
STATION_RESULTS = ("571", "572", "573", RUNNING_LENGTH)
MEASURED = {DISTANCE, HEIGHT, RUNNING_LENGTH, INTERMEDIATE, *BACKSIGHTS, *FORESIGHTS}
DOUBLE_METHODS, CHECK_AND_ADJUST = ("2", "4"), "10"
# For a first pass, which finds out what records a file has.
_START = re.compile(r"\*?41[0-9.]{4}[+-]0*\?")
_RESULT = re.compile(r" 57[1-4][0-9.]{3}[+-]")
_SIGHT = re.compile(r"\*?11[0-9.]{4}[+-](.+?) (?:(?=3)|[0-9][0-9.]{5}[+-].*? )33([1256])[0-9.]{3}[+-]")
_HEIGHT = re.compile(r" 83[0-9.]{4}[+-]")


class _GsiContents(NamedTuple):
    """Which kinds of record a file has. A kind that it never has is not missing from any one run."""

    has_starts: bool
    has_heights: bool
    # The start lines of the runs that have readings alone; 0 for the readings before any start.
    without_results: set[int]


class Word(NamedTuple):
    header: str
    sign: str
    data: str

    @property
    def meaning(self) -> str:
        """The word index, which says what the data is."""
        return self.header[:3].rstrip(".")

    @property
    def point(self) -> str:
        return self.data.strip().lstrip("0") or self.data.strip()[:1]


class LoneHeight(NamedTuple):
    """A height with no reading beside it: a run's start, or a restatement of where the run is."""

    point: str
    height: Value
    line: int


def _read_gsi(name: str, text: str, progress: Progress) -> LevelFile:
    reader = _GsiReader(name, _contents_of(records(text, stage(progress, 0.0, 0.1))))
    for record in from_first_record(RECORD, text, stage(progress, 0.1, 1.0)):
        reader.take(record)
    return reader.finish()


FORMAT = record_format("Leica GSI", RECORD, LEVEL_WORD, _read_gsi)


class _GsiReader:
    def __init__(self, name: str, contents: _GsiContents) -> None:
        self.file, self.contents = LevelFile(name, ""), contents
        # Whether the run has readings alone, and how many of them its method takes for a setup.
        self.lacks_results, self.count = 0 in contents.without_results, 2
        self.recorder = self._recorder(0, repeats=1, announced=False)
        self.widths: set[int] = set()
        self.last = Record(0, "")
        # The words of the previous point record: they tell whose height a lone word 83 is.
        self.previous: set[str] = set()
        self.lone_height: LoneHeight | None = None
        self.checking_instrument = False
        self.closed = False
        self.single_readings = 0

    def take(self, record: Record) -> None:
        self.last = record
        if not RECORD.match(record.text):
            raise damaged(self.file.name, record.line, record.text)
        text, width = _unstarred(record.text)
        if text.startswith(POINT):
            self.widths.add(width)
            self._take_point(record.line, self._words(text, width))
        elif text.startswith(RUN_START):
            self._take_start(record.line, text, width)
        elif text.startswith(CLOSING):
            self._take_closing(record.line, [Word(*found) for found in FREE_WORD.findall(text)])

    def finish(self) -> LevelFile:
        text, width = _unstarred(self.last.text)
        if text.startswith(POINT):
            whole = not self.previous <= {DISTANCE, *STATION_RESULTS}
        else:
            whole = _ends_in_whole_word(text, width)
        if not whole:
            raise damaged(self.file.name, self.last.line, text[-width - 7 :])
        if len(self.recorder.pending) >= self.count:
            self._end_by_readings()
        recorder, run = self.recorder, self.recorder.run
        if not (self.closed or self.checking_instrument):
            run.ends_with_file = True
            breaks_off = recorder.in_setup or recorder.lacks_last_height or self.lone_height
            if breaks_off or recorder.is_empty:
                run.unfinished = True
                run.doubts.append(Finding.of("truncated.setup").at_line(self.last.line))
        self._end_run()
        self.file.note_skipped(self.single_readings)
        self.file.format = "Leica " + "/".join(f"GSI-{width}" for width in sorted(self.widths or {width}))
        return self.file

    def _recorder(self, line: int, *, repeats: int, announced: bool) -> RunRecorder:
        if not self.lacks_results:
            return RunRecorder(self.file.name, line, repeats=repeats, announced=announced)
        recorder = RunRecorder(
            self.file.name, line, repeats=2, announced=announced or not self.contents.has_starts
        )
        recorder.started = not (self.contents.has_heights and self.contents.has_starts)
        return recorder

    def _end_run(self) -> None:
        self._report_lone_height()
        if self.lacks_results and not self.recorder.run.unfinished:
            self._doubt_half_setup(goes_on=False)
        self.recorder.finish(self.file)
        self.closed, self.previous = False, set()

    def _doubt_half_setup(self, *, goes_on: bool) -> None:
        """Doubt a setup that lacks a side, unless it is a last backsight, abandoned on a benchmark."""
        pending, run = self.recorder.pending, self.recorder.run
        if pending and (goes_on or pending.fore or (run.setups and ends_on_number(run))):
            run.doubts.append(Finding.of("missing_reading.half_setup").at_line(pending.first_line))
            self.recorder.pending = Readings()

    def _end_by_readings(self) -> None:
        readings = self.recorder.pending
        if not (self.lacks_results and readings.both_ways):
            return
        back, fore, run = last_point(readings.back), last_point(readings.fore), self.recorder.run
        if test := peg_test(readings.back.values(), readings.fore.values()):
            self.file.findings.append(test.in_file(self.file.name))
            readings.back, readings.fore = {}, {}
            return
        line = readings.last_line
        # One setup between two benchmarks, done twice, is two runs.
        is_repeat = self.recorder.is_repeat(readings) and (run.setups[1:] or SHORT_NUMBER.fullmatch(fore))
        breaks = run.setups and not same_point(back, run.end) and not is_repeat
        if breaks and not self.contents.has_starts:
            following = self._recorder(readings.first_line, repeats=2, announced=False)
            self.recorder = self.recorder.hand_over(following, self.file)
            if SHORT_NUMBER.fullmatch(back) or SHORT_NUMBER.fullmatch(run.end):
                doubt = Finding.of("continuity.backsight", found=back, expected=run.end)
                self.recorder.run.doubts.append(doubt.at_line(line))
        self.recorder.complete_setup(fore, Totals(None, None), line)
        self.recorder.compare_readings()
        if len(readings) < self.count or len(readings.back) != len(readings.fore):
            self.recorder.run.setups[-1].doubts.append(Finding.of("two_readings.lacking").at_line(line))

    def _take_start(self, line: int, text: str, width: int) -> None:
        if len(text) < width + 7:
            raise damaged(self.file.name, line, text)
        code = text[7:].split(" ")[0].lstrip("0")
        if not code.startswith("?"):
            return
        method = code.lstrip("?.0")
        self._end_by_readings()
        self._end_run()
        self.checking_instrument = method == CHECK_AND_ADJUST
        repeats = 2 if method in DOUBLE_METHODS else 1
        self.lacks_results, self.count = (
            line in self.contents.without_results and not self.checking_instrument,
            2 * repeats,
        )
        self.recorder = self._recorder(line, repeats=repeats, announced=not self.checking_instrument)
        if self.checking_instrument:
            self.file.add(Finding.of("skipped.instrument_check"), line)

    def _take_closing(self, line: int, words: list[Word]) -> None:
        benchmark = next((word.point for word in words if word.meaning == CLOSED_ON), "")
        self._end_by_readings()
        self.closed = bool(benchmark)
        if benchmark and not self.checking_instrument:
            first, unit = words[0], UNITS_M.get(words[0].header[5])
            misclosure = int(first.data) * unit if unit and DIGITS.fullmatch(first.data) else None
            close_run(self.recorder.run, benchmark, misclosure, line)

    def _take_point(self, line: int, words: list[Word]) -> None:
        point = words[0].point
        indexes = {word.meaning for word in words[1:]}
        values = self._values(line, words[1:])
        previous, self.previous = self.previous, indexes
        if self.checking_instrument:
            for index in values.keys() & {*BACKSIGHTS, *FORESIGHTS}:
                take = self.recorder.backsight if index in BACKSIGHTS else self.recorder.foresight
                take(line, Sight(point, values[index], values.get(DISTANCE), line))
            return
        self.recorder.run.line = self.recorder.run.line or line
        if DATE in indexes and not self.recorder.run.date:
            digits = next(word.data for word in words if word.meaning == DATE)[-8:]
            self.recorder.run.date = date_in(f"{digits[:2]}.{digits[2:4]}.{digits[4:]}")
        height = values.get(HEIGHT)
        if indexes.intersection(OUTSIDE_RUN):
            self.single_readings += 1
            return
        for index in (*BACKSIGHTS, *FORESIGHTS, INTERMEDIATE):
            if index in values:
                self._take_sight(index, Sight(point, values[index], values.get(DISTANCE), line), height)
        if height is None:
            if RUNNING_LENGTH in values:
                raise damaged(self.file.name, line, self.last.text[-24:])
        elif indexes.intersection(STATION_RESULTS):
            self._report_lone_height()
            self.recorder.complete_setup(point, Totals(height, values.get(RUNNING_LENGTH)), line)
            self.closed = False
        elif values.keys() == {HEIGHT} and INTERMEDIATE in previous and self.recorder.awaited_point == point:
            self.recorder.intermediate_height(height)
        elif values.keys() == {HEIGHT} and not previous.intersection(OUTSIDE_RUN):
            self._take_lone_height(LoneHeight(point, height, line))

    def _take_sight(self, index: str, sight: Sight, height: Value | None) -> None:
        lone = self.lone_height
        if lone and index in BACKSIGHTS and sight.point == lone.point:
            # A start point and its backsight: a new run whose start word is lost.
            self.lone_height = None
            self._end_run()
            self.recorder = self._recorder(lone.line, repeats=self.recorder.repeats, announced=False)
            self.recorder.start(lone.point, lone.height)
        self._report_lone_height()
        if self.lacks_results and index != INTERMEDIATE and self._begins_setup(index, sight):
            self._end_by_readings()
            self._doubt_half_setup(goes_on=True)
        if index in BACKSIGHTS:
            self.recorder.backsight(index, sight)
        elif index in FORESIGHTS:
            self.recorder.foresight(index, sight)
        else:
            self.recorder.intermediate(sight, height)

    def _begins_setup(self, index: str, sight: Sight) -> bool:
        """Whether a backsight or a foresight belongs to the setup after the pending one."""
        pending, is_back = self.recorder.pending, index in BACKSIGHTS
        side = pending.back if is_back else pending.fore
        if side and last_point(side) != sight.point:
            return True
        is_onward = pending.fore and last_point(pending.fore) == sight.point != self.recorder.run.end
        if is_back and not side and is_onward:
            return True
        is_repeat = index in side and side[index].line == pending.last_line
        return index in side and pending.both_ways and len(pending) >= self.count and not is_repeat

    def _take_lone_height(self, lone: LoneHeight) -> None:
        self._end_by_readings()
        if self.recorder.is_empty:
            self.recorder.start(lone.point, lone.height)
        elif self.closed or not self._restates(lone):
            self._report_lone_height()
            self.lone_height = lone

    def _restates(self, lone: LoneHeight) -> bool:
        run = self.recorder.run
        if not self.lacks_results or run.start_level_m is None:
            return self.recorder.stands_at(lone.point, lone.height)
        rounding_m = lone.height.resolution + sum(setup.readings_rounding_m for setup in run.setups)
        gap_m = run.start_level_m + run.dh_m - lone.height.metres
        return same_point(lone.point, run.end) and abs(gap_m) <= rounding_m + HEIGHT_SLACK_M

    def _report_lone_height(self) -> None:
        if self.lone_height:
            doubt = Finding.of("stray_record.height", point=self.lone_height.point)
            self.recorder.run.doubts.append(doubt.at_line(self.lone_height.line))
            self.lone_height = None

    def _words(self, text: str, width: int) -> list[Word]:
        words, position = [], 0
        while position < len(text):
            match = WORDS[width].match(text, position)
            if not match:
                raise damaged(self.file.name, self.last.line, text[position:])
            words.append(Word(*match.groups()))
            position = match.end()
        return words

    def _values(self, line: int, words: list[Word]) -> dict[str, Value]:
        values = {}
        for word in words:
            index, digits, unit = word.meaning, word.data.strip(), UNITS_M.get(word.header[5])
            # A second point word means that two records have run together.
            if word.header.startswith(POINT) or index in values:
                raise damaged(self.file.name, line, "".join(word))
            # A reading that was typed in has dashes for its distance.
            if index not in MEASURED or (index == DISTANCE and set(digits.lstrip("0")) == {"-"}):
                continue
            if unit is None or not DIGITS.fullmatch(digits):
                raise damaged(self.file.name, line, "".join(word))
            values[index] = Value(int(word.sign + digits) * unit, unit)
            if index in BACKSIGHTS and word.header[5] in IN_FEET:
                self.file.unit = "ft"
        return values


def _unstarred(text: str) -> tuple[str, int]:
    """The record's words, and the width of their data."""
    return (text[1:], 16) if text.startswith("*") else (text, 8)


def _ends_in_whole_word(text: str, width: int) -> bool:
    """Text words may overflow their width, so only a last word that is too short shows a cut."""
    *_, last = re.finditer(r"(?:^| )[0-9]{2}[0-9.]{4}[+-]", text)
    data = text[last.end() :]
    return len(data) >= width and not re.fullmatch(r" [0-9][0-9.]{0,5}", data[width:])


def _contents_of(records: Iterable[Record]) -> _GsiContents:
    """Beside runs with results, one without counts only if its setups chain. Others are checks or repeats."""
    starts, with_results, chained, foresights, has_heights = [0], set(), set(), set[str](), False
    for line, text in records:
        if _START.match(text):
            starts.append(line)
            foresights.clear()
        elif starts[-1] in with_results:
            continue
        elif _RESULT.search(text):
            with_results.add(starts[-1])
        elif sight := _SIGHT.match(text):
            if sight[2] in "26":
                foresights.add(sight[1])
            elif sight[1] in foresights:
                chained.add(starts[-1])
        else:
            has_heights = has_heights or bool(_HEIGHT.search(text))
    lacking = chained - with_results if with_results else chained.union(starts[1:] or starts)
    return _GsiContents(len(starts) > 1, has_heights, lacking)
