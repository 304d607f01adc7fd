"""Turns runs into lines: one from each benchmark to the next, and a spur for each intermediate sight."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from itertools import accumulate

from ...findings import Finding, Fix, Phrase, Place
from ...translation import tr
from ..records import MAX_DOUBTS_IN_NOTE, as_note
from .closing import ends_in_sequence, ends_on_number, respelt_start
from .ids import SHORT_NUMBER, NamedBenchmarks, prefix
from .runs import Run, Section, Setup, SideShot


@dataclass(frozen=True)
class FieldLine:
    """An observed height difference, ``H[end] − H[start]``. ``file_line`` is where its run starts.

    ``row`` is the line of the file by which findings and amendments name it: that same one for a run's first
    piece, the first backsight's for a later piece, and an intermediate sight's own.
    """

    start: str
    end: str
    dh_m: float
    length_km: float | None
    setups: int
    file: str
    file_line: int
    excluded: bool
    # Doubts that can affect a height, and why the line is excluded. Harmless facts go in the remark.
    note: str
    remark: str
    date: date | None
    row: int = 0

    @property
    def place(self) -> Place:
        return Place(self.file, self.row or self.file_line, (self.start, self.end), in_file=True)


class LineMaker:
    """Collects the lines of runs, and the warnings that go with them."""

    def __init__(self, runs: Sequence[Run], benchmarks: NamedBenchmarks, closed_runs: bool) -> None:
        self.lines: list[FieldLine] = []
        self.sections: list[Section] = []  # one for each line
        self._closed_runs = closed_runs
        self.doubts: list[Finding] = []
        self._benchmarks = benchmarks
        self._taken = Counter(point for run in runs for point in run.ids)
        self._run_ends = Counter(point for run in runs if run.setups for point in (run.start, run.end))
        self._turning_points = {setup.end for run in runs for setup in run.setups[:-1]}

    def add(self, run: Run, side_shots: Sequence[SideShot], ties: Sequence[SideShot] = ()) -> None:
        """``side_shots`` become spurs. ``ties`` are sights on points of the network."""
        stops_short = self._stops_on_turning_point(run)
        if doubt := respelt_start(run, self._benchmarks):
            run.doubts.append(doubt)
        self._name_ends(run)
        tie_stations = [self._tie_station(run, shot) for shot in ties]
        self._warn(run, run.doubts)
        shots_by_station: dict[int, list[SideShot]] = {}
        for shot in side_shots:
            shots_by_station.setdefault(shot.station, []).append(shot)
        for first, last in self._sections(run, tie_stations):
            setups, is_last = run.setups[first:last], last == len(run.setups)
            if setups:
                self._add_section(Section(run, first, last), stops_short=stops_short and is_last)
            # A sight from a setup that was never completed stands at the run's last station.
            stations = range(first, last + 1 if is_last else last)
            shots = [shot for station in stations for shot in shots_by_station.get(station, ())]
            self._add_spurs(run, first, setups, shots)
        for shot, station in zip(ties, tie_stations):
            self._add_tie(run, shot, station)

    def _sections(self, run: Run, tie_stations: Sequence[int]) -> Iterator[tuple[int, int]]:
        count = len(run.setups)
        inner = (at for at in range(1, count) if at in tie_stations or run.point(at) in self._benchmarks)
        cuts = [0, *inner, count]
        return zip(cuts, cuts[1:])

    def _tie_station(self, run: Run, shot: SideShot) -> int:
        """The station of the sight's own foresight. It enters the network, under a name that no other has."""
        station = min(shot.station + 1, len(run.setups))
        point = run.point(station)
        is_turning_point = 0 < station < len(run.setups) and point not in self._benchmarks
        if is_turning_point and (self._taken[point] > 1 or not point):
            run.name_point(station, f"{point} {self._new_id(run, run.setups[station - 1].line)}".strip())
        return station

    def _add_tie(self, run: Run, shot: SideShot, station: int) -> None:
        """From the foresight's point, so that no setup of the run counts twice."""
        own = run.setups[shot.station : station]
        dh, length = shot.dh_m - sum(one.dh_m for one in own), own[0].length_m if own else shot.length_m
        self.warn_of_sight(run, shot)
        ends = run.point(station), shot.point
        self._add(Section(run, station, station, shot), ends, (dh, length, 1), [], shot.doubts)

    def _stops_on_turning_point(self, run: Run) -> bool:
        """Whether an unfinished run stops on a turning point. One that may be unfinished gets a warning."""
        end, count = run.end, len(run.setups)
        if not count or end in self._benchmarks or run.setups[-1].confirmed:
            return False
        if run.unfinished:
            return ends_on_number(run)
        is_short = SHORT_NUMBER.fullmatch(end) and (count == 1 or end in self._turning_points)
        is_numbered = is_short or ends_in_sequence(run)
        unlike_start = prefix(end) != prefix(run.start)
        if run.ends_with_file and is_numbered and unlike_start and self._run_ends[end] == 1:
            run.doubts.append(Finding.of("truncated.turning_point", point=end).at_line(run.last_line))
        return False

    def _name_ends(self, run: Run) -> None:
        if run.is_empty:
            return
        for station, line in ((0, run.line), (len(run.setups), run.last_line)):
            if not run.point(station):
                run.name_point(station, self._new_id(run, line))
                run.doubts.append(Finding.of("point_name.none", point=run.point(station)).at_line(line))

    def _new_id(self, run: Run, line: int) -> str:
        """One row of a book can hold two or three points without a name."""
        name = f"{run.file}:{line}"
        while name in self._taken:
            name += "+"
        self._taken[name] += 1
        return name

    def _add_section(self, section: Section, *, stops_short: bool) -> None:
        run, setups = section.run, section.setups
        start, end = run.point(section.first), setups[-1].end
        dh, length = sum(setup.dh_m for setup in setups), sum(setup.length_m for setup in setups)
        found = (one for setup in setups for one in (_with_fix(setup, dh, length, run.unit_m), *setup.doubts))
        # A book's row can belong to two setups.
        doubts = list(dict.fromkeys(filter(None, found)))
        unmeasured = [setup.line for setup in setups if setup.length_m <= 0]
        if unmeasured and run.has_lengths:
            doubt = Finding.of("sight_distance.missing", count=len(unmeasured), total=len(setups))
            doubts.append(doubt.at_line(unmeasured[0]))
        self._warn(run, doubts)
        reasons = []
        if start == end and not self._closed_runs:
            reasons.append(_misclosure(dh))
        elif start != end and stops_short:
            reasons.append(Phrase.of("excluded.unfinished"))
        self._add(section, (start, end), (dh, length, len(setups)), reasons, doubts)

    def _add_spurs(self, run: Run, first: int, setups: Sequence[Setup], shots: Sequence[SideShot]) -> None:
        """Each spur starts at the section's benchmark, so that no turning point enters the network.

        A spur repeats the section's setups up to its own. That is harmless while it is the only way to its
        point. A second way from the same section would count those setups twice, so it is only a check.
        """
        start = run.point(first)
        rises = [0.0, *accumulate(setup.dh_m for setup in setups)]
        lengths = [0.0, *accumulate(setup.length_m for setup in setups)]
        setup_doubts = [
            (count, doubt)
            for count, setup in enumerate(setups)
            for doubt in (setup.disagreement, *setup.doubts)
            if doubt
        ]
        reached = {setups[-1].end: rises[-1]} if setups else {}
        for shot in shots:
            count, end = shot.station - first, shot.point or self._new_id(run, shot.line)
            dh, length = rises[count] + shot.dh_m, lengths[count] + shot.length_m
            self.warn_of_sight(run, shot)
            reasons = []
            if end == start:
                reasons.append(_misclosure(dh))
            elif end in reached:
                reasons.append(Phrase.of("excluded.reached", mm=(dh - reached[end]) * 1000))
            reached.setdefault(end, dh)
            doubts = [doubt for before, doubt in setup_doubts[:MAX_DOUBTS_IN_NOTE] if before < count]
            section = Section(run, first, first, shot)
            self._add(section, (start, end), (dh, length, count + 1), reasons, [*shot.doubts, *doubts])

    def _add(
        self,
        section: Section,
        ends: tuple[str, str],
        sizes: tuple[float, float, int],
        reasons: Sequence[Phrase],
        doubts: Sequence[Finding],
    ) -> None:
        """``sizes`` are its dh, length and setups. ``reasons`` exclude it, unless an amendment says not."""
        run, shot, (dh_m, length_m, setups) = section.run, section.shot, sizes
        amended = [shot.excluded] if shot else [setup.excluded for setup in section.setups]
        if any(amended):
            reasons = [Phrase.of("excluded.amended")]
        elif None not in amended:
            reasons = []
        remarks = [remark for setup in section.setups for remark in setup.remarks]
        if shot:
            remarks = [tr("Intermediate sight at line {line}.").format(line=shot.line)]
            length_m = shot.line_length_m or length_m
        # The rounding only removes floating-point noise; adding 0.0 removes a negative zero.
        length_km = round(length_m / 1000, 10)
        line = FieldLine(
            start=ends[0],
            end=ends[1],
            dh_m=round(dh_m, 9) + 0.0,
            length_km=length_km if length_km > 0 else None,
            setups=setups,
            file=run.file,
            file_line=run.line,
            excluded=bool(reasons),
            note=as_note(reasons, [*doubts, *run.doubts]),
            remark=" ".join(remarks),
            date=run.date,
            row=section.row,
        )
        self.lines.append(line)
        self.sections.append(section)

    def warn_of_sight(self, run: Run, shot: SideShot) -> None:
        """A proposed dh is counted from the backsight point, since the sight may not become a line."""
        for doubt in shot.doubts:
            if doubt.key == "instrument_total.intermediate":
                doubt = _proposing(doubt, "dh", shot.dh_m / run.unit_m, doubt.values["observed"] / run.unit_m)
            self._warn(run, [doubt])

    def _warn(self, run: Run, doubts: Sequence[Finding]) -> None:
        ends = (run.start, run.end) if run.setups else ()
        for doubt in doubts:
            place = doubt.places[0]._replace(file=run.file, ids=ends)
            doubt = replace(doubt.at(place), fixes=tuple(fix._replace(place=place) for fix in doubt.fixes))
            in_run = Phrase.of("in_run", start=run.start, end=run.end, line=run.line)
            self.doubts.append(doubt.adding(in_run) if run.setups else doubt)


def _misclosure(dh_m: float) -> Phrase:
    return Phrase.of("excluded.closed", mm=round(dh_m * 1000, 2) + 0.0)


def _with_fix(setup: Setup, dh_m: float, length_m: float, unit_m: float) -> Finding | None:
    """The setup's disagreement, with a fix that gives the line its value by this setup's readings."""
    doubt = setup.disagreement
    if not doubt or setup.readings_dh_m is None or doubt.key == "instrument_total.amended":
        return doubt
    if doubt.key == "instrument_total.length":
        by_sights_m = length_m - setup.length_m + doubt.values["sights"]
        return _proposing(doubt, "length", length_m / 1000, by_sights_m / 1000) if by_sights_m > 0 else doubt
    by_readings_m = dh_m - setup.dh_m + setup.readings_dh_m
    sums = Phrase.of("instrument_total.whole_line", dh=dh_m, observed=by_readings_m)
    return _proposing(doubt.adding(sums), "dh", dh_m / unit_m, by_readings_m / unit_m)


def _proposing(doubt: Finding, field: str, old: float, new: float) -> Finding:
    texts = (f"{round(value, 8) + 0.0:.12g}" for value in (old, new))
    return replace(doubt, fixes=(Fix(doubt.places[0], field, *texts),))
