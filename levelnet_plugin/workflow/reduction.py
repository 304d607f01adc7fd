"""Reduces a book: every point on the way between the benchmarks gets its share of its line's correction.

With t the point's share of the line, by distance or by setups, least squares over the single setups gives

    H = (1 − t)·H_start + t·H_end + rise to the point − t·rise of the line
    σ² = (1 − t)·σ²_start + t·σ²_end + t·(1 − t)·(σ²_observed − σ²_adjusted)

An intermediate sight takes the correction of its own setup's foresight.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..findings import Finding, Grade, Place
from ..formats.fieldbook import FieldBook
from ..formats.fieldbook.runs import Run, Section, SideShot, Sight
from ..survey.options import Weighting
from .adjustment import Adjusted
from .closures import lines_in

BENCHMARK, TURNING, INTERMEDIATE = "benchmark", "turning", "intermediate"
_MARKS = ("ok", "unchecked", "uncertain", "")  # the later is the worse; the last has no height


@dataclass(frozen=True)
class Level:
    """A row of the reduced book: one visit to a point."""

    id: str
    kind: str
    place: Place
    station: int  # the setups that lead to it, or to its own setup's backsight
    shot: SideShot | None
    remark: str
    above_start_m: float
    raw_m: float = np.nan  # carried from the run's start
    height_m: float = np.nan
    sd_mm: float = np.nan
    h_check: str = ""
    benchmark: int | None = None  # in the network

    @property
    def correction_mm(self) -> float:
        return 1000 * (self.height_m - self.raw_m)


@dataclass(frozen=True)
class ReducedRun:
    run: Run
    levels: Sequence[Level]  # in the order observed


def reduce_book(book: FieldBook, adjusted: Adjusted) -> list[ReducedRun]:
    """The book's lines are the first of the survey."""
    reducer, lines_of = _Reducer(adjusted), defaultdict(list)
    for line, section in enumerate(book.sections):
        lines_of[section.run].append((line, section))
    runs = (run for run in book.runs if run.setups or run.side_shots)
    return [ReducedRun(run, reducer.levels(run, lines_of[run])) for run in runs]


def doubts_along(reduced: Sequence[ReducedRun]) -> list[Finding]:
    """Of the points that are no benchmarks. A turning point's height is seldom wanted for itself."""
    found, levels = [], [level for run in reduced for level in run.levels if level.benchmark is None]
    for key, mark in (("uncertain.points", "uncertain"), ("no_datum.points", "")):
        if own := [level for level in levels if level.h_check == mark]:
            grade = Grade.DOUBT if any(level.kind == INTERMEDIATE for level in own) else Grade.WARNING
            found.append(Finding.of(key, [level.place for level in own], grade=grade))
    return found


class _Reducer:
    def __init__(self, adjusted: Adjusted) -> None:
        survey, judgement = adjusted.survey, adjusted.judgement
        self._network, self._adjustment, self._h_check = (
            survey.network,
            adjusted.adjustment,
            judgement.h_check,
        )
        self._index = {name: at for at, name in enumerate(survey.network.ids)}
        self._by_setups = survey.lines.weighting == Weighting.SETUPS
        factor = self._adjustment.variance_factor if self._adjustment.a_posteriori else 1.0
        has_precision = np.isfinite(self._adjustment.sd_adjusted_mm)
        self._variance = np.where(has_precision, factor * survey.network.total_sigma_mm**2, np.nan)
        # A blunder may lie in any setup of its line, and so leaves no point on the way sure.
        self._is_spoilt = lines_in(survey.network, judgement.unexplained) | survey.earlier.rejected_before
        self._is_spoilt |= any(finding.key == "implausible.gross" for finding in judgement.findings)
        for blunder in judgement.blunders:
            self._is_spoilt[blunder.suspects] = True

    def levels(self, run: Run, lines: Sequence[tuple[int, Section]]) -> list[Level]:
        rises = run.rises_m
        stations = [_station(run, at, rises) for at in range(len(rises))]
        stations[0] = self._as_benchmark(stations[0])
        setup_variances = [np.nan] * len(stations)
        for line, (_, first, last, shot) in lines:
            if shot is None:
                stations[last] = self._as_benchmark(stations[last])
                shares = self._shares(run, first, last)
                stations[first + 1 : last] = self._between(line, stations[first : last + 1], shares)
                setup_variances[first + 1 : last + 1] = self._variance[line] * np.diff(shares)
                if self._network.excluded[line] and np.isnan(stations[last].height_m):
                    stations[last] = _carried(stations[last], stations[last - 1], np.nan)
        in_network, shots = [section.shot for _, section in lines], defaultdict(list)
        for shot in run.side_shots:
            level = _level(run, INTERMEDIATE, shot.point, shot.line, shot.station, shot, shot.sights, rises)
            hub = min(shot.station + 1, len(run.setups))
            if any(shot is own for own in in_network):
                level = self._as_benchmark(level, INTERMEDIATE)
            else:
                level = _carried(level, stations[hub], setup_variances[hub])
                # A blunder in the setup leaves open which of its ends the sight should follow.
                is_unsure = stations[shot.station].h_check == "uncertain" and level.h_check
                level = replace(level, h_check="uncertain") if is_unsure else level
            shots[shot.station].append(level)
        spoilt = {at for line, own in lines if self._is_spoilt[line] for at in range(own.first, own.last)}
        found = [level for at, station in enumerate(stations) for level in (station, *shots[at])]
        start_m = stations[0].height_m
        return [
            replace(
                level,
                raw_m=start_m + level.above_start_m,
                h_check="uncertain"
                if level.station in spoilt and level.benchmark is None and level.h_check
                else level.h_check,
            )
            for level in found
        ]

    def _as_benchmark(self, level: Level, kind: str = BENCHMARK) -> Level:
        if (at := self._index.get(level.id)) is None:
            return level
        height_m, sd_mm = self._adjustment.heights_m[at], self._adjustment.sd_heights_mm[at]
        return replace(
            level, kind=kind, height_m=height_m, sd_mm=sd_mm, h_check=self._h_check[at], benchmark=at
        )

    def _shares(self, run: Run, first: int, last: int) -> np.ndarray:
        sizes = np.array([setup.length_m for setup in run.setups[first:last]])
        sizes = sizes if (sizes > 0).all() and not self._by_setups else np.ones(len(sizes))
        return np.append(0.0, np.cumsum(sizes)) / sizes.sum()

    def _between(self, line: int, stations: Sequence[Level], shares: np.ndarray) -> Iterator[Level]:
        start, end = stations[0], stations[-1]
        misfit_m = end.height_m - start.height_m - (end.above_start_m - start.above_start_m)
        unshared = self._variance[line] - self._adjustment.sd_adjusted_mm[line] ** 2
        own = "unchecked" if self._adjustment.unchecked[line] else "ok"
        for level, share in zip(stations[1:-1], shares[1:-1].tolist()):
            level = _carried(level, start, np.nan)
            if not self._network.excluded[line]:
                variance = (
                    (1 - share) * start.sd_mm**2 + share * end.sd_mm**2 + share * (1 - share) * unshared
                )
                level = replace(
                    level,
                    height_m=level.height_m + share * misfit_m,
                    sd_mm=float(np.sqrt(np.maximum(variance, 0.0))),
                    h_check=max(start.h_check, end.h_check, own, key=_MARKS.index),
                )
            yield level


def _station(run: Run, station: int, rises: Sequence[float]) -> Level:
    before, after = run.setups[max(station - 1, 0) : station], run.setups[station : station + 1]
    sights = [
        *(one for setup in before for one in setup.fore),
        *(one for setup in after for one in setup.back),
    ]
    line = sights[0].line if sights else before[0].line if before else run.line
    return _level(run, TURNING, run.point(station), line, station, None, sights, rises)


def _level(
    run: Run,
    kind: str,
    point: str,
    line: int,
    station: int,
    shot: SideShot | None,
    sights: Sequence[Sight],
    rises: Sequence[float],
) -> Level:
    name = point or f"{run.file}:{line}"
    remarks = dict.fromkeys(sight.remark for sight in sights if sight.remark)
    above_start_m = rises[station] + (shot.dh_m if shot else 0.0)
    return Level(
        name,
        kind,
        Place(run.file, line, (name,), in_file=True),
        station,
        shot,
        "; ".join(remarks),
        above_start_m,
    )


def _carried(level: Level, origin: Level, variance: float) -> Level:
    """With the correction of ``origin``. Nothing checks a turning point that is reached only so."""
    own = "ok" if level.kind == INTERMEDIATE else "unchecked"
    return replace(
        level,
        height_m=origin.height_m + level.above_start_m - origin.above_start_m,
        sd_mm=float(np.sqrt(origin.sd_mm**2 + variance)),
        h_check=max(origin.h_check, own, key=_MARKS.index),
    )
