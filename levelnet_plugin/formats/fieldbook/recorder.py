"""Builds a run from its readings, and checks each setup against the instrument's running totals."""

from __future__ import annotations

from collections.abc import Hashable, Sequence

from ...findings import Finding
from .closing import name_end, two_names
from .ids import same_point
from .peg_test import peg_test
from .readings import (
    ZERO,
    IntermediateSight,
    Readings,
    Totals,
    explains,
    fit_lengths,
    last_point,
    measure,
    paired_rises_m,
    side_shot,
    step,
)
from .runs import LevelFile, Run, Setup, Sight, Value, mean_distance_m
from .tolerances import HEIGHT_SLACK_M, LENGTH_SLACK_M, PRECISE_REPEAT_M

# As ``repeats``, where the reader has left only the readings that count.
ALL_READINGS = 1_000_000


class RunRecorder:
    """Takes the records of one run in file order. ``repeats`` is 1 for BF, 2 for BFFB and its kin."""

    def __init__(self, file: str, line: int, *, repeats: int = 1, announced: bool = True) -> None:
        self.run = Run(file, line)
        self.repeats = repeats
        # False for readings that no start record precedes. They are a run only if they complete a setup.
        self.announced = announced
        self.started = False
        self.pending = Readings()
        self._completed = Readings()
        self._totals = [Totals(None, ZERO if announced else None)]
        self._intermediates: list[IntermediateSight] = []
        self._awaits_height = False
        self._replaced_lines: list[int] = []
        self._setups_totalled = 0
        self._length_totalled_m = 0.0

    @property
    def is_empty(self) -> bool:
        return not (self.run.setups or self.pending or self._intermediates)

    @property
    def has_heights(self) -> bool:
        return bool(self.run.setups) and self._totals[-1].height is not None

    @property
    def in_setup(self) -> bool:
        """Whether the pending readings carry the run on. Those of a collimation check start elsewhere."""
        back = self.pending.back.values()
        return any(same_point(sight.point, self.run.end) for sight in back) if back else bool(self.pending)

    @property
    def awaited_point(self) -> str | None:
        """The id of the latest intermediate sight, while its height is still to come."""
        return self._intermediates[-1].sight.point if self._awaits_height else None

    @property
    def lacks_last_height(self) -> bool:
        """Whether the last record is an intermediate sight, in a run whose other sights have a height."""
        return self._awaits_height and all(earlier.height for earlier in self._intermediates[:-1])

    def stands_at(self, point: str, height: Value) -> bool:
        """Whether a height record only restates where the run is."""
        rise = step(self._totals[-1].height, height)
        return rise is not None and same_point(point, self.run.end) and explains(0.0, rise, HEIGHT_SLACK_M)

    def start(self, point: str, height: Value) -> None:
        self.run.start, self.run.start_level_m, self.started = point, height.metres, True
        self._totals[0] = Totals(height, ZERO)

    def backsight(self, key: Hashable, sight: Sight) -> None:
        self._awaits_height = False
        self.pending.back.pop(key, None)
        self.pending.back[key] = sight

    def foresight(self, key: Hashable, sight: Sight) -> None:
        self._awaits_height = False
        self.pending.fore.pop(key, None)
        self.pending.fore[key] = sight

    def intermediate(self, sight: Sight, height: Value | None) -> None:
        station, readings = len(self.run.setups), self.pending
        if station and not readings:
            station, readings = station - 1, self._completed
        self._intermediates.append(IntermediateSight(sight, height, station, readings))
        self._awaits_height = height is None

    def intermediate_height(self, height: Value) -> None:
        self._intermediates[-1].height, self._awaits_height = height, False

    def complete_by_readings(self, next_back: str | None = None, next_fore: str | None = None) -> None:
        """Complete a setup that has no result record, unless the next sight is still one of its own."""
        readings = self.pending
        fore = last_point(readings.fore)
        if min(len(readings.back), len(readings.fore)) < (self.repeats if self.announced else 1):
            return
        repeats_back = next_back is not None and not same_point(next_back, fore)
        if not (repeats_back or (next_fore and next_fore == fore)):
            self.complete_setup(fore, Totals(None, None), readings.last_line)

    def complete_setup(self, point: str, totals: Totals, line: int) -> None:
        readings = self.pending
        self._completed, self.pending, self._awaits_height = readings, Readings(), False
        # Repeats that were not cancelled leave more readings than the method takes.
        latest = readings.latest(self.repeats)
        if len(latest) < len(readings) and latest.fit(self._totals[-1], totals):
            readings = latest
        if self._repeats_last_setup(readings, totals) or (not totals.height and self.is_repeat(readings)):
            self._drop_last_setup()
        setup = measure(readings, self._totals[-1], totals, line)
        self._identify(setup, readings, point)
        setup.doubts += [sight.doubt for sight in readings.sights if sight.doubt]
        self.run.setups.append(setup)
        self._totals.append(totals)

    def compare_readings(self) -> None:
        """Hold the last setup's readings against each other, where no level has done so."""
        setup = self.run.setups[-1]
        if bool(mean_distance_m(setup.back)) != bool(mean_distance_m(setup.fore)):
            setup.doubts.append(Finding.of("sight_distance.one_side").at_line(setup.line))
        rises = paired_rises_m(setup.back, setup.fore)
        if (spread_m := max(rises) - min(rises)) > PRECISE_REPEAT_M + setup.readings_rounding_m:
            doubt = Finding.of("two_readings.differ", first=min(rises), second=max(rises), mm=1000 * spread_m)
            setup.doubts.append(doubt.at_line(setup.line))

    def is_repeat(self, readings: Readings) -> bool:
        """Whether the readings are between the same two points as the last setup, and in its direction."""
        back, fore, count = last_point(readings.back), last_point(readings.fore), len(self.run.setups)
        is_named = count > self._setups_totalled and bool(back and fore) and back != fore
        return is_named and (back, fore) == (self.run.point(count - 1), self.run.end)

    def _repeats_last_setup(self, readings: Readings, totals: Totals) -> bool:
        count = len(self.run.setups)
        if count <= self._setups_totalled or not (readings.both_ways and totals.height):
            return False
        return (
            same_point(last_point(readings.back), self.run.point(count - 1))
            and not readings.fit(self._totals[-1], totals)
            and readings.fit(self._totals[-2], totals)
        )

    def _drop_last_setup(self) -> None:
        self._replaced_lines.append(self.run.setups.pop().line)
        self._totals.pop()
        for intermediate in reversed(self._intermediates):
            if intermediate.station <= len(self.run.setups):
                break
            intermediate.station -= 1

    def _identify(self, setup: Setup, readings: Readings, result_point: str) -> None:
        back, fore = last_point(readings.back), last_point(readings.fore)
        setup.end = fore or result_point
        if not self.run.end:
            self.run.name_point(len(self.run.setups), back)
        elif not same_point(back, self.run.end) and not setup.disagreement:
            doubt = Finding.of("continuity.backsight", found=back, expected=self.run.end)
            setup.doubts.append(doubt.at_line(setup.line))
        if not same_point(result_point, fore) and result_point != back:
            setup.doubts.append(two_names(setup.line, fore, result_point))

    def check_end_point(self, point: str, line: int) -> None:
        if self.run.setups and not self.run.end:
            self.run.setups[-1].end = point
        elif self.run.setups and not same_point(point, self.run.end):
            name_end(self.run, point, line)

    def check_total_dh(self, total: Value, line: int) -> None:
        """Compare the run so far with the height difference in its end record."""
        setups = self.run.setups[self._setups_totalled :]
        if not setups or not self.started:
            return
        heights = step(self._totals[0].height, self._totals[-1].height)
        if heights is None or not all(totals.height for totals in self._totals):
            self._fit_readings(setups, total, line)
            return
        allowed = total.resolution + heights.resolution + HEIGHT_SLACK_M
        dh = self.run.dh_m
        if abs(total.metres - dh) <= allowed or abs(total.metres - heights.metres) <= allowed:
            return
        observed = [setup.readings_dh_m for setup in setups if setup.readings_dh_m is not None]
        by_readings = dh - sum(setup.dh_m for setup in setups) + sum(observed)
        allowed += sum(setup.readings_rounding_m for setup in setups)
        readings_fit = abs(total.metres - by_readings) < min(allowed, abs(total.metres - dh))
        if len(observed) == len(setups) and readings_fit:
            for setup, value in zip(setups, observed):
                setup.dh_m, setup.disagreement = value, None
            key = "instrument_total.adjusted"
        else:
            key = "instrument_total.end_heights"
        self.run.doubts.append(Finding.of(key, heights=dh, total=total.metres).at_line(line))

    def _fit_readings(self, setups: Sequence[Setup], total: Value, line: int) -> None:
        """With no running heights, only the end record is free of the rounding of the readings."""
        dh = self.run.dh_m
        allowed = total.resolution + sum(setup.readings_rounding_m for setup in setups) + HEIGHT_SLACK_M
        if abs(total.metres - dh) <= allowed:
            for setup in setups:
                setup.dh_m += (total.metres - dh) / len(setups)
        else:
            doubt = Finding.of("instrument_total.end_readings", total=total.metres, dh=dh)
            self.run.doubts.append(doubt.at_line(line))

    def check_total_size(self, count: int | None, length: Value | None, line: int) -> None:
        """Compare the run so far with the setup count and length in its end record, and take that length."""
        setups = self.run.setups[self._setups_totalled :]
        self._setups_totalled = len(self.run.setups)
        if not self.started:
            return
        if count is not None and count != len(self.run.setups):
            doubt = Finding.of("instrument_total.setups", count=count, found=len(self.run.setups))
            self.run.doubts.append(doubt.at_line(line))
        found = sum(setup.length_m for setup in setups)
        if length and setups:
            recorded = length.metres - self._length_totalled_m
            allowed = 2 * length.resolution + sum(setup.length_rounding_m for setup in setups)
            if abs(recorded - found) > allowed + LENGTH_SLACK_M:
                doubt = Finding.of(
                    "instrument_total.end_length", total=length.metres, found=self._length_totalled_m + found
                )
                self.run.doubts.append(doubt.at_line(line))
            if recorded > 0:
                fit_lengths(setups, recorded)
                found = recorded
        self._length_totalled_m += found

    def abandon_setup(self, level_file: LevelFile) -> None:
        """Leave out the readings of a setup that was begun and not completed."""
        in_run = self.in_setup and (self.announced or self.run.setups)
        readings, self.pending = self.pending, Readings()
        if not readings:
            return
        line = readings.first_line
        if not in_run and (test := peg_test(readings.back.values(), readings.fore.values())):
            level_file.findings.append(test.in_file(level_file.name))
        elif not in_run:
            level_file.add(Finding.of("skipped.readings"), line)
        elif min(len(readings.back), len(readings.fore)) < self.repeats:
            level_file.add(Finding.of("skipped.unfinished_setup"), line)
        else:
            doubt = Finding.of("stray_record.setup", point=last_point(readings.fore))
            self.run.doubts.append(doubt.at_line(line))

    def hand_over(self, other: RunRecorder, level_file: LevelFile) -> RunRecorder:
        """Finish this run, for the pending setup turns out to be the first of another."""
        other.pending, self.pending = self.pending, Readings()
        other._intermediates = [one for one in self._intermediates if one.readings is other.pending]
        self._intermediates = [one for one in self._intermediates if one.readings is not other.pending]
        for intermediate in other._intermediates:
            intermediate.station = 0
        self.finish(level_file)
        return other

    def finish(self, level_file: LevelFile) -> None:
        """Add the run to its file."""
        run = self.run
        if not run.start:
            run.start = last_point(self.pending.back)
        self.abandon_setup(level_file)
        if not (self.announced or run.setups):
            if self._intermediates:
                level_file.add(Finding.of("skipped.stray_intermediates"), self._intermediates[0].sight.line)
            return
        if run.setups and not (self.announced and self.started):
            run.doubts.append(Finding.of("truncated.start", point=run.start).at_line(run.line))
        for line in self._replaced_lines:
            level_file.add(Finding.of("read.repeated_setup"), line)
        for intermediate in self._intermediates:
            shot = side_shot(intermediate, self._totals[intermediate.station].height)
            if shot:
                shot.back, shot.sights = list(intermediate.readings.back.values()), [intermediate.sight]
                shot.doubts += [sight.doubt for sight in (*shot.back, *shot.sights) if sight.doubt]
                run.side_shots.append(shot)
            else:
                run.doubts.append(Finding.of("missing_reading.intermediate").at_line(intermediate.sight.line))
        level_file.runs.append(run)
