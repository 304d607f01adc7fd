"""Leveling runs, the form to which every level file and level book is brought. All values are metres.

A ``line`` here is a line of the file. A ``station`` is a point of a run by its number: 0 is the start.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import accumulate
from math import inf
from typing import NamedTuple

from ...findings import Finding, Place
from ...solver.errors import InputError
from ..amendments import Amendment
from ..units import METRES_IN

FOOT_M = METRES_IN["ft"]


class Value(NamedTuple):
    """A recorded number, and the size of its last digit."""

    metres: float
    resolution: float

    @staticmethod
    def parse(number: str, unit_m: float, coarsest: float = inf) -> Value:
        """From a valid number, with a decimal point or comma. Its last digit is at most ``coarsest``."""
        number = number.lower().replace(",", ".")
        digits, _, exponent = number.partition("e")
        last_digit = 10.0 ** (int(exponent or 0) - len(digits.partition(".")[2]))
        return Value(float(number) * unit_m, min(last_digit, coarsest) * unit_m)


class Sight(NamedTuple):
    """One reading of a staff."""

    point: str
    reading: Value
    distance: Value | None
    line: int
    doubt: Finding | None = None
    remark: str = ""
    amended: frozenset[str] = frozenset()  # of "id" and "reading"

    @property
    def distance_m(self) -> float:
        """0 if it is not known."""
        return self.distance.metres if self.distance else 0.0


def mean_reading_m(sights: Collection[Sight]) -> float:
    return sum(sight.reading.metres for sight in sights) / len(sights)


def mean_distance_m(sights: Iterable[Sight]) -> float:
    distances = [sight.distance_m for sight in sights if sight.distance]
    return sum(distances) / len(distances) if distances else 0.0


@dataclass
class Setup:
    """One position of the instrument. It leads from the end of the setup before it to ``end``."""

    end: str
    line: int
    dh_m: float
    length_m: float
    # What the staff readings alone give, and how far rounding can have moved it.
    readings_dh_m: float | None
    readings_rounding_m: float
    length_rounding_m: float
    # Set when the readings and the instrument's running totals differ.
    disagreement: Finding | None = None
    doubts: list[Finding] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    # A closing record or an amendment gave the id of its end.
    confirmed: bool = False
    # Several each where the staffs were read more than once, and empty where the records are lost.
    back: Sequence[Sight] = ()
    fore: Sequence[Sight] = ()
    excluded: bool | None = None  # as an amendment says


@dataclass
class SideShot:
    """An intermediate sight. Its dh and length are from its setup's backsight point, which is ``station``."""

    point: str
    line: int
    station: int
    dh_m: float
    length_m: float
    doubts: list[Finding] = field(default_factory=list)
    back: Sequence[Sight] = ()
    sights: Sequence[Sight] = ()
    # What amendments have set for the line that it becomes.
    excluded: bool | None = None
    line_length_m: float | None = None


@dataclass(eq=False)
class Run:
    """A chain of setups, which the instruments call a line."""

    file: str
    line: int
    start: str = ""
    setups: list[Setup] = field(default_factory=list)
    side_shots: list[SideShot] = field(default_factory=list)
    doubts: list[Finding] = field(default_factory=list)
    # The file breaks off in this run, or lacks the end record that the format calls for.
    unfinished: bool = False
    # Nothing follows the last setup, in a format without end records: the run may or may not be whole.
    ends_with_file: bool = False
    last_date: date | None = None  # of a book's last row
    date: date | None = None
    # Names that another run may well give to another point, such as a chainage or a bare "BM".
    vague_ids: set[str] = field(default_factory=set)
    # The ids that the level gave by itself, where it numbers benchmarks too. They join no runs.
    own_numbers: set[str] = field(default_factory=set)
    unit_m: float = 1.0  # of its readings, as the file has them
    # False for a level book that gives no distances at all, which is no fault.
    has_lengths: bool = True
    start_level_m: float | None = None  # as booked, or as typed into the level

    @property
    def end(self) -> str:
        return self.point(len(self.setups))

    @property
    def points(self) -> list[str]:
        return [self.start, *(setup.end for setup in self.setups)]

    @property
    def ids(self) -> list[str]:
        """Its points, and those of its intermediate sights."""
        return [*self.points, *(shot.point for shot in self.side_shots)]

    @property
    def is_empty(self) -> bool:
        return not (self.setups or self.side_shots)

    @property
    def dh_m(self) -> float:
        return sum(setup.dh_m for setup in self.setups)

    @property
    def rises_m(self) -> list[float]:
        """The height of each of its points above its start."""
        return [0.0, *accumulate(setup.dh_m for setup in self.setups)]

    @property
    def last_line(self) -> int:
        return self.setups[-1].line if self.setups else self.line

    @property
    def visits(self) -> list[Visit]:
        """Of its points in order, then of its intermediate sights."""
        rises, lines = self.rises_m, [self.line, *(setup.line for setup in self.setups)]
        visits = [Visit(self, point, lines[at], at, rises[at]) for at, point in enumerate(self.points)]
        return visits + [
            Visit(self, shot.point, shot.line, shot.station, rises[shot.station] + shot.dh_m, shot)
            for shot in self.side_shots
        ]

    def point(self, station: int) -> str:
        """The id of the point reached after this many setups."""
        return self.setups[station - 1].end if station else self.start

    def name_point(self, station: int, name: str) -> None:
        if station:
            self.setups[station - 1].end = name
        else:
            self.start = name


class Visit(NamedTuple):
    """One occurrence of a point in a run."""

    run: Run
    point: str
    line: int
    station: int
    above_start_m: float
    shot: SideShot | None = None

    @property
    def is_end(self) -> bool:
        return self.shot is None and self.station in (0, len(self.run.setups))

    @property
    def place(self) -> Place:
        return Place(self.run.file, self.line, (self.point,), in_file=True)


class Section(NamedTuple):
    """What a line stands for: the setups between two stations, or one intermediate sight."""

    run: Run
    first: int
    last: int
    shot: SideShot | None = None

    @property
    def setups(self) -> list[Setup]:
        return self.run.setups[self.first : self.last]

    @property
    def row(self) -> int:
        """The line of the file that names it. A book's row may be an intermediate sight's too."""
        if self.shot:
            return self.shot.line
        opening = self.run.setups[self.first]
        back_line = min((sight.line for sight in opening.back), default=opening.line)
        own = back_line if self.first else self.run.line
        taken = {shot.line for shot in self.run.side_shots}
        return next((line for line in (own, *(one.line for one in self.setups)) if line not in taken), own)

    @property
    def readings_m(self) -> tuple[float, ...]:
        sights = [one for setup in self.setups for one in (*setup.back, *setup.fore)]
        return tuple(sight.reading.metres for sight in (self.shot.sights if self.shot else sights))


@dataclass
class LevelFile:
    """What a reader gives for one file, or for one sheet of a workbook."""

    name: str
    format: str
    runs: list[Run] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    unit: str = "m"  # of its readings
    mended: list[Amendment] = field(default_factory=list)  # written into its cells before they were read

    def add(self, finding: Finding, line: int) -> None:
        self.findings.append(finding.at_line(line, self.name))

    def note_skipped(self, single_readings: int, cancelled: int = 0) -> None:
        counted = {"skipped.cancelled": cancelled, "skipped.single_readings": single_readings}
        self.findings += [
            Finding.of(key, count=count, file=self.name) for key, count in counted.items() if count
        ]


class NoLevelDataError(InputError):
    """The file is not damaged, but of another kind. In a folder it is passed over."""
