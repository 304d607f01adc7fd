"""Trimble/Zeiss DiNi, as M5 or REC 500. A record has an address, an information field and three values."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import date

from ...findings import Finding
from ...solver.progress import Progress
from ..dates import date_in
from ..records import damaged
from .level_format import from_first_record, record_format
from .readings import Totals
from .recorder import RunRecorder
from .runs import FOOT_M, LevelFile, Sight, Value

M5_RECORD = re.compile(r"For[ _]M5\|")
# The bars are followed, not the columns: a re-encoded id shifts the rest of its record.
M5_LAYOUT = re.compile(
    r"For[ _]M5\|[^|]*\|(...) (.{0,64}?)\|([^|]{0,32})\|([^|]{0,32})\|([^|]{0,32})\|(.{0,2})"
)
# Total stations write M5 too, but neither run starts nor staff readings.
M5_LEVEL_WORD = re.compile(r"\|(?:R[bfz ]|L[rvz ]) |(?i:start-line|zugbeginn)")
NUMBER_AND_UNIT = re.compile(r"\s*([+-]?(?:[0-9]*[.,])?[0-9]+)\s+([a-z]+)\s*")
POINT_COLUMNS, COUNT_COLUMNS, RUN_COLUMNS = slice(0, 8), slice(13, 23), slice(-4, None)
CANCELLED, FAULTY = "#####", "e"

METHOD = r"a?(BF|BFFB|BFBF|BBFF|FBBF|RV|RVVR|RVRV|RRVV|VRRV)"
START = re.compile(r"(?i:start-line|zugbeginn)")
# Between runs, a start in any other language is known by its method and run number.
FOREIGN_START = re.compile(rf"\S.*\s{METHOD}\s+\S{{1,4}}$")
CONTINUATION = re.compile(r"(?i:cont-line)")
END = re.compile(r"(?i:end-line|zugende)")

UNITS_M = {"m": 1.0, "ft": FOOT_M, "in": FOOT_M / 12}
GERMAN_TYPES = {"Lr": "Rb", "Lv": "Rf", "Lz": "Rz", "E": "HD", "Sr": "Db", "Sv": "Df"}
SIGHT_TYPES = ("Rb", "Rf", "Rz")
MEASURED = {*SIGHT_TYPES, "HD", "Z", "Sh", "Db", "Df"}


def _read_m5(name: str, text: str, progress: Progress) -> LevelFile:
    reader = _DiniReader(name, M5.name)
    for record in from_first_record(M5_RECORD, text, progress):
        match = M5_LAYOUT.fullmatch(record.text)
        if not match:
            raise damaged(name, record.line, record.text[-40:])
        kind, information, *blocks, flag = match.groups()
        reader.take(record.line, kind, information, blocks, faulty=FAULTY in flag.lower())
    return reader.finish()


M5 = record_format("Trimble/Zeiss M5", M5_RECORD, M5_LEVEL_WORD, _read_m5)


_VALUE = r" +([A-Za-z][A-Za-z0-9]?) *([-+]?[0-9]*[.,][0-9]+)"
# REC 500 has an address, 27 columns of information, and values with no units.
REC500_LAYOUT = re.compile(rf"[0-9]{{1,7}}(?: (.{{1,27}})|$)((?:{_VALUE}){{0,3}})")
REC500_RECORD = re.compile(r"[0-9]{1,7}(?: |$)")
REC500_READING = re.compile(r"^ *[0-9]{1,7} .{27} (?:R[bfz ]|L[rvz ]) *[-+]?[0-9]*[.,][0-9]+", re.MULTILINE)


def _read_rec500(name: str, text: str, progress: Progress) -> LevelFile:
    reader = _DiniReader(name, REC500.name)
    for record in from_first_record(REC500_RECORD, text, progress):
        match = REC500_LAYOUT.fullmatch(record.text)
        if not match:
            raise damaged(name, record.line, record.text[-40:])
        blocks = [f"{kind:<2} {number} m" for kind, number in re.findall(_VALUE, match[2])]
        is_total = any(block.startswith(("Db", "Sr")) for block in blocks)
        kind = "KD2" if is_total else "KD1" if blocks else "TO "
        reader.take(record.line, kind, (match[1] or "").ljust(27), blocks)
    return reader.finish()


REC500 = record_format("Trimble/Zeiss REC 500", REC500_RECORD, REC500_READING, _read_rec500, is_plain=True)


class _DiniReader:
    """Takes the records of a DiNi in file order, whichever way the file spells them."""

    def __init__(self, name: str, file_format: str) -> None:
        self.file = LevelFile(name, file_format)
        # Any run can be continued later, so none is finished before the file is.
        self.recorders: list[RunRecorder] = []
        self.by_number: dict[str, RunRecorder] = {}
        self.current: RunRecorder | None = None
        # The runs with readings since their last end record, and the line of the latest.
        self.open_at: dict[RunRecorder, int] = {}
        self.line = 0
        self.date: date | None = None
        # The instrument's own doubt about the record in hand.
        self.flag: Finding | None = None
        self.after_cancelled_sight = False
        self.cancelled = 0
        self.single_readings = 0

    def take(
        self, line: int, kind: str, information: str, blocks: Sequence[str], *, faulty: bool = False
    ) -> None:
        self.line, self.flag = line, None
        if faulty:
            self.flag = Finding.of("faulty_record").at_line(line)
        types = {GERMAN_TYPES.get(block[:2].strip(), block[:2].strip()): block for block in blocks}
        types.pop("", None)
        if CANCELLED in information:
            self.cancelled += 1
            self.after_cancelled_sight = not types.keys().isdisjoint(SIGHT_TYPES)
        elif kind == "TO " and not types:
            self._take_text(information.strip())
        else:
            recorder = self.current
            self._take_values(kind, information, types)
            if self.flag and recorder and types.keys().isdisjoint({*SIGHT_TYPES, "R", "L"}):
                recorder.run.doubts.append(self.flag)
            self.after_cancelled_sight = False

    def finish(self) -> LevelFile:
        if self.current:
            self.open_at[self.current] = self.line
        for recorder in self.recorders:
            if recorder.run.setups:
                self._complete(recorder)
            if recorder in self.open_at and (recorder.run.setups or recorder is self.current):
                recorder.run.unfinished = True
                key = "truncated.run" if recorder is self.current else "truncated.no_end_record"
                recorder.run.doubts.append(Finding.of(key).at_line(self.open_at[recorder]))
            recorder.finish(self.file)
        self.file.note_skipped(self.single_readings, self.cancelled)
        return self.file

    @property
    def _in_run(self) -> bool:
        return self.current is not None and (self.current.announced or bool(self.current.run.setups))

    def _begin(self, number: str | None, *, repeats: int = 1, announced: bool = True) -> RunRecorder:
        self.current = RunRecorder(self.file.name, self.line, repeats=repeats, announced=announced)
        self.current.run.date = self.date
        self.recorders.append(self.current)
        if number is not None:
            self.by_number[number] = self.current
        return self.current

    def _take_text(self, text: str) -> None:
        number = _run_number(text[RUN_COLUMNS])
        if CONTINUATION.match(text):
            self.current = self.by_number.get(number) or self._begin(number, repeats=2)
        elif END.match(text):
            self._close()
        elif START.match(text) or (FOREIGN_START.match(text) and not self._in_run):
            method = re.search(rf"\s{METHOD}\b", text)
            self._begin(number, repeats=len(method.group(1)) // 2 if method else 2)
        elif day := date_in(text):
            self.date = day
            if self.current and self.current.is_empty:
                self.current.run.date = day

    def _close(self) -> None:
        if self.current:
            self._complete(self.current)
            self.open_at.pop(self.current, None)
            self.current.abandon_setup(self.file)
            self.current = None

    def _take_values(self, kind: str, information: str, types: dict[str, str]) -> None:
        values = {name: self._value(block) for name, block in types.items() if name in MEASURED}
        point = information[POINT_COLUMNS].strip()
        if not values.keys().isdisjoint(SIGHT_TYPES):
            self._take_sight(point, _run_number(information[RUN_COLUMNS]), values)
        elif types.keys() == {"Z"} and kind != "KD2":
            self._take_height(point, values["Z"])
        elif types.keys() & {"R", "L"}:
            self.single_readings += 1
        elif self.current and "Sh" in values:
            self._complete(self.current)
            self.current.check_end_point(point, self.line)
            self.current.check_total_dh(values["Sh"], self.line)
        elif self.current and kind == "KD2":
            self._complete(self.current)
            count = re.fullmatch(r"\s*([0-9]+)\s*", information[COUNT_COLUMNS])
            back, fore = values.get("Db"), values.get("Df")
            length = Value(back.metres + fore.metres, back.resolution) if back and fore else None
            self.current.check_total_size(int(count.group(1)) if count else None, length, self.line)
            self._close()

    def _take_sight(self, point: str, number: str, values: dict[str, Value]) -> None:
        # A reading that bears an earlier run's number continues it, in whatever language that was said.
        earlier = self.by_number.get(number) if number and "Rz" not in values else None
        recorder = self.current = self.current or earlier or self._begin(None, repeats=2, announced=False)
        self.open_at[recorder] = self.line
        distance = values.get("HD")
        sights = {
            kind: Sight(point, values[kind], distance, self.line, self.flag)
            for kind in SIGHT_TYPES
            if kind in values
        }
        if "Rb" in sights:
            self._complete(recorder, next_back=point)
            recorder.backsight(self.line, sights["Rb"])
        if "Rf" in sights:
            self._complete(recorder, next_fore=point)
            recorder.foresight(self.line, sights["Rf"])
        if "Rz" in sights:
            recorder.intermediate(sights["Rz"], values.get("Z"))

    def _complete(
        self, recorder: RunRecorder, next_back: str | None = None, next_fore: str | None = None
    ) -> None:
        """Complete a setup by its readings, in a run that has no running heights."""
        if not recorder.has_heights:
            recorder.complete_by_readings(next_back, next_fore)

    def _take_height(self, point: str, height: Value) -> None:
        recorder = self.current
        if recorder is None or not (self._in_run or recorder.pending.both_ways):
            self._begin(None, repeats=2, announced=False).start(point, height)
        elif recorder.is_empty and not self.after_cancelled_sight:
            recorder.start(point, height)
        elif recorder.awaited_point == point:
            recorder.intermediate_height(height)
        elif recorder.pending.both_ways or not (
            self.after_cancelled_sight or recorder.stands_at(point, height)
        ):
            self.open_at[recorder] = self.line
            recorder.complete_setup(point, Totals(height, None), self.line)

    def _value(self, block: str) -> Value:
        match = NUMBER_AND_UNIT.fullmatch(block[2:])
        if not match or match[2] not in UNITS_M:
            raise damaged(self.file.name, self.line, " ".join(block.split()))
        self.file.unit = "m" if match[2] == "m" else "ft"
        return Value.parse(match[1], UNITS_M[match[2]])


def _run_number(columns: str) -> str:
    number = columns.strip()
    return number.lstrip("0") or number[:1]
