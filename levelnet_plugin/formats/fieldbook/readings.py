"""The readings of one setup, held against the step in the instrument's running totals."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...findings import Finding
from .runs import Setup, SideShot, Sight, Value, mean_distance_m, mean_reading_m
from .tolerances import HEIGHT_SLACK_M, LENGTH_SLACK_M

# Running heights rounded more coarsely than this give way to finer readings that agree with them.
COARSE_HEIGHT_M = 0.00011
ZERO = Value(0.0, 0.0)


class Totals(NamedTuple):
    """The instrument's running height and length at a point of the run."""

    height: Value | None
    length: Value | None


@dataclass
class Readings:
    """The sights of one setup. A later sight with the same key is a repeat, and replaces the earlier."""

    back: dict[Hashable, Sight] = field(default_factory=dict)
    fore: dict[Hashable, Sight] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.back) + len(self.fore)

    @property
    def both_ways(self) -> bool:
        return bool(self.back and self.fore)

    @property
    def dh_m(self) -> float:
        return mean_reading_m(self.back.values()) - mean_reading_m(self.fore.values())

    @property
    def length_m(self) -> float:
        return mean_distance_m(self.back.values()) + mean_distance_m(self.fore.values())

    @property
    def sights(self) -> list[Sight]:
        return [*self.back.values(), *self.fore.values()]

    @property
    def first_line(self) -> int:
        return min(sight.line for sight in self.sights)

    @property
    def last_line(self) -> int:
        return max(sight.line for sight in self.sights)

    @property
    def resolution_m(self) -> float:
        return max((sight.reading.resolution for sight in self.sights), default=0.0)

    @property
    def distance_resolution_m(self) -> float:
        return max((sight.distance.resolution for sight in self.sights if sight.distance), default=0.0)

    def latest(self, count: int) -> Readings:
        return Readings(dict(list(self.back.items())[-count:]), dict(list(self.fore.items())[-count:]))

    def fit_rise(self, rise: Value | None) -> bool:
        return explains(self.dh_m, rise, self.resolution_m + HEIGHT_SLACK_M)

    def fit_length(self, advance: Value | None) -> bool:
        return explains(self.length_m, advance, self.distance_resolution_m + LENGTH_SLACK_M)

    def fit(self, before: Totals, after: Totals) -> bool:
        """Whether these readings explain the step in the running totals."""
        rise, advance = step(before.height, after.height), step(before.length, after.length)
        return self.both_ways and self.fit_rise(rise) and self.fit_length(advance)


@dataclass
class IntermediateSight:
    """As recorded: the level's height for it, and the readings of its setup."""

    sight: Sight
    height: Value | None
    station: int
    readings: Readings


def measure(readings: Readings, before: Totals, after: Totals, line: int) -> Setup:
    """The setup's values come from the running totals: unlike the readings, they gather no rounding."""
    rise, advance = step(before.height, after.height), step(before.length, after.length)
    observed = readings.dh_m if readings.both_ways else None
    setup = Setup(
        end="",
        line=line,
        dh_m=rise.metres if rise else observed or 0.0,
        length_m=advance.metres if advance and advance.metres > 0 else readings.length_m,
        readings_dh_m=observed,
        readings_rounding_m=readings.resolution_m,
        length_rounding_m=readings.distance_resolution_m,
        back=list(readings.back.values()),
        fore=list(readings.fore.values()),
    )
    if observed is None:
        setup.disagreement = Finding.of("missing_reading.setup", dh=setup.dh_m).at_line(line)
    elif not readings.fit(before, after):
        setup.disagreement = _disagreement(readings, setup, rise, advance).at_line(line)
    elif rise and rise.resolution > max(COARSE_HEIGHT_M, readings.resolution_m):
        setup.dh_m = observed
    return setup


def _disagreement(readings: Readings, setup: Setup, rise: Value | None, advance: Value | None) -> Finding:
    if readings.fit_length(advance):
        key = "instrument_total.height"
    elif readings.fit_rise(rise):
        key = "instrument_total.length"
    else:
        key = "instrument_total.both"
    return Finding.of(
        key,
        observed=readings.dh_m,
        dh=setup.dh_m,
        step=abs(setup.dh_m - readings.dh_m) * 1000,
        sights=readings.length_m,
        advance=(advance or ZERO).metres,
    )


def paired_rises_m(back: Sequence[Sight], fore: Sequence[Sight]) -> list[float]:
    return [one.reading.metres - other.reading.metres for one, other in zip(back, fore)]


def side_shot(intermediate: IntermediateSight, origin: Value | None) -> SideShot | None:
    """``origin`` is the running height of its backsight point. None if nothing gives its dh."""
    sight, back = intermediate.sight, intermediate.readings.back
    rise = step(origin, intermediate.height)
    length = mean_distance_m(back.values()) + sight.distance_m
    if not back:
        return SideShot(sight.point, sight.line, intermediate.station, rise.metres, length) if rise else None
    observed = mean_reading_m(back.values()) - sight.reading.metres
    shot = SideShot(sight.point, sight.line, intermediate.station, rise.metres if rise else observed, length)
    # In mid-setup the instrument has only some of the backsights to go by.
    backsights = [backsight.reading.metres for backsight in back.values()]
    rounding_m = max(intermediate.readings.resolution_m, sight.reading.resolution)
    if not explains(observed, rise, max(backsights) - min(backsights) + HEIGHT_SLACK_M + rounding_m):
        doubt = Finding.of("instrument_total.intermediate", point=shot.point, observed=observed, dh=shot.dh_m)
        shot.doubts.append(doubt.at_line(sight.line))
    return shot


def fit_lengths(setups: Sequence[Setup], total_m: float) -> None:
    """Make the lengths add up to the total. A surplus goes where records are lost, if any are."""
    found = sum(setup.length_m for setup in setups)
    gaps = [setup for setup in setups if setup.disagreement] if total_m > found else []
    if gaps or not found:
        for setup in gaps or setups:
            setup.length_m += (total_m - found) / len(gaps or setups)
    else:
        for setup in setups:
            setup.length_m *= total_m / found


def step(before: Value | None, after: Value | None) -> Value | None:
    if before is None or after is None:
        return None
    return Value(after.metres - before.metres, max(before.resolution, after.resolution))


def explains(observed_m: float, change: Value | None, allowed_m: float) -> bool:
    return change is None or abs(observed_m - change.metres) <= allowed_m + change.resolution


def last_point(sights: dict[Hashable, Sight]) -> str:
    return max(sights.values(), key=lambda sight: sight.line).point if sights else ""
