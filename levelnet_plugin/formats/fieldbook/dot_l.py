"""``.L`` files, in fixed columns. B starts a run, G is a backsight, I a foresight, and W ends the run."""

from __future__ import annotations

import re

from ...findings import Finding
from ...solver.progress import Progress
from ..records import Record, damaged
from ..units import METRES_IN
from .level_format import from_first_record, record_format
from .readings import Totals, last_point
from .recorder import RunRecorder
from .runs import LevelFile, Sight, Value
from .tolerances import HEIGHT_SLACK_M

_VALUE = r" *([-+]?[0-9]*\.[0-9]+ ?(?:m|ft?))"
RECORD = re.compile(rf"B.{{1,8}}{_VALUE}|[GIW](?:{_VALUE}){{2}}")
READING = re.compile(rf"^[GI](?:{_VALUE}){{3}}", re.MULTILINE)
START = re.compile(rf"B(.{{8}}|.{{1,7}}?(?= )){_VALUE}.*")
# After the values: the setup's number, the σ, the point with the run's start, and which reading it is.
SIGHT = re.compile(rf"([GI]){_VALUE * 3}(.{{6}}).{{6}}(.{{9,17}})[0-9]([BF][12])")
END = re.compile(rf"W{_VALUE * 4}(.{{0,9}}?)(?={_VALUE}).*")
ID_WIDTH, IDS_WIDTH = 8, 17
SIDES = {"G": "B", "I": "F"}


def _read_dot_l(name: str, text: str, progress: Progress) -> LevelFile:
    reader = _DotLReader(name)
    for record in from_first_record(RECORD, text, progress):
        reader.take(record)
    reader.close("truncated.run")
    return reader.file


class _DotLReader:
    def __init__(self, name: str) -> None:
        self.file = LevelFile(name, FORMAT.name)
        self.recorder: RunRecorder | None = None
        self.line, self.setup = 0, ""
        self.fore_height: Value | None = None
        # A run may carry on after a W record, whose totals are then the section's or the whole run's.
        self.ended_on: str | None = None

    def take(self, record: Record) -> None:
        layout = {"B": START, "G": SIGHT, "I": SIGHT, "W": END}.get(record.text[0])
        match = layout.fullmatch(record.text) if layout else None
        if not (match or (not layout and re.match(r"[A-Z]", record.text))):
            raise damaged(self.file.name, record.line, record.text[-40:])
        if layout is START:
            self.close("truncated.no_end_record")
        self.line = record.line
        if not match:
            unread = Finding.of("unread_record", name=record.text[0]).at_line(self.line, self.file.name)
            (self.recorder.run.doubts if self.recorder else self.file.findings).append(unread)
        elif layout is START:
            self.ended_on = None
            self._begin(match[1].strip(), self._value(match[2]), announced=True)
        elif layout is SIGHT:
            self._take_sight(*match.groups())
        else:
            self._take_end(match)

    def close(self, key: str = "") -> None:
        """``key`` is the doubt, if the run had no end record."""
        if recorder := self.recorder:
            self._complete(recorder, None)
            if key and (recorder.run.setups or key == "truncated.run"):
                recorder.run.unfinished = True
                recorder.run.doubts.append(Finding.of(key).at_line(self.line))
            recorder.finish(self.file)
            self.recorder = None

    def _begin(self, point: str, height: Value | None, *, announced: bool) -> RunRecorder:
        self.recorder = RunRecorder(self.file.name, self.line, repeats=2, announced=announced)
        if height:
            self.recorder.start(point, height)
        return self.recorder

    def _take_sight(self, kind: str, *fields: str) -> None:
        (reading, distance, height), (setup, ids, order) = map(self._value, fields[:3]), fields[3:]
        if SIDES[kind] != order[0]:
            raise damaged(self.file.name, self.line, f"{kind} … {order}")
        # A character of a two-byte code page fills two columns.
        own = (
            ids[:ID_WIDTH]
            if len(ids) == IDS_WIDTH
            else ids.encode("gb18030")[:ID_WIDTH].decode("gb18030", "ignore")
        )
        sight, is_back = Sight(own.strip(), reading, distance, self.line), kind == "G"
        recorder = self.recorder or self._begin(
            sight.point, height if is_back else None, announced=sight.point == self.ended_on
        )
        side = recorder.pending.back if is_back else recorder.pending.fore
        if setup != self.setup or (side and last_point(side) != sight.point and recorder.pending.both_ways):
            self._complete(recorder, height if is_back else None)
            recorder.abandon_setup(self.file)
        self.setup = setup
        (recorder.backsight if is_back else recorder.foresight)(order, sight)
        self.fore_height = self.fore_height if is_back else height

    def _complete(self, recorder: RunRecorder, carried: Value | None) -> None:
        """Complete the setup, with the next record's height if it fits. Only that rests on all readings."""
        readings, height, self.fore_height = recorder.pending, self.fore_height, None
        if not (height and readings.fore):
            return
        sides = [[one.reading.metres for one in side.values()] for side in (readings.back, readings.fore)]
        spread_m = sum(max(side) - min(side) for side in sides if side)
        if carried and abs(carried.metres - height.metres) <= spread_m + HEIGHT_SLACK_M:
            height = carried
        line = readings.last_line
        recorder.complete_setup(last_point(readings.fore), Totals(height, None), line)

    def _take_end(self, match: re.Match[str]) -> None:
        if not (recorder := self.recorder):
            self.file.add(Finding.of("stray_record.height", point=match[5].strip()), self.line)
            return
        dh, length, height, whole_dh = map(self._value, match.groups()[:4])
        self._complete(recorder, height)
        if self.ended_on is not None:
            setups = recorder.run.setups
            rise_m, length_m = recorder.run.dh_m, sum(setup.length_m for setup in setups)
            dh = min(dh, whole_dh, key=lambda one: abs(one.metres - rise_m))
            length = min(length, self._value(match[6]), key=lambda one: abs(one.metres - length_m))
        recorder.check_end_point(match[5].strip(), self.line)
        recorder.check_total_dh(dh, self.line)
        recorder.check_total_size(None, length, self.line)
        self.ended_on = recorder.run.end
        self.close()

    def _value(self, text: str) -> Value:
        self.file.unit = "m" if text.endswith("m") else "ft"
        return Value.parse(text.rstrip(" mft"), METRES_IN[self.file.unit])


FORMAT = record_format(".L", RECORD, READING, _read_dot_l, is_plain=True)
