"""Every point of a job, once: those of the books in the order observed, and then the other benchmarks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..solver.arrays import Floats, Ints
from .adjustment import Adjusted
from .reduction import BENCHMARK, Level, ReducedRun


@dataclass(frozen=True, eq=False)
class Points:
    """One item a point. Turning points of different runs may share an id."""

    ids: np.ndarray
    kind: np.ndarray
    benchmark: Ints  # in the network, or −1
    raw_m: Floats  # as the first run to reach it found it
    height_m: Floats
    sd_mm: Floats
    h_check: np.ndarray
    remark: np.ndarray

    @cached_property
    def row_of(self) -> dict[str, int]:
        """For each id that has a height: its benchmark, or else the first point so called."""
        rows = np.flatnonzero(np.isfinite(self.height_m))
        own = {self.ids[row]: row for row in rows[self.benchmark[rows] >= 0].tolist()}
        first = {self.ids[row]: row for row in rows[::-1].tolist()}
        return {name: own.get(name, first[name]) for name in self.ids[rows]}

    def of_benchmarks(self, values: Any, otherwise: Any) -> np.ndarray:
        """Spread a value of each benchmark over the points."""
        return np.where(self.benchmark >= 0, np.asarray(values)[self.benchmark], otherwise)


def points_of(adjusted: Adjusted, reduced: Sequence[ReducedRun]) -> Points:
    adjustment, firsts, remarks = adjusted.adjustment, dict[object, Level](), dict[object, str]()
    for count, level in enumerate(level for run in reduced for level in run.levels):
        key = (count,) if level.benchmark is None else level.benchmark
        firsts.setdefault(key, level)
        remarks[key] = remarks.get(key) or level.remark
    levels, ids = list(firsts.values()), np.array(adjustment.network.ids, dtype=object)
    benchmark = np.array(
        [-1 if level.benchmark is None else level.benchmark for level in levels], dtype=np.intp
    )
    rest = np.setdiff1d(np.arange(len(ids)), benchmark)

    def column(name: str, of_rest: np.ndarray) -> np.ndarray:
        return np.append(np.array([getattr(level, name) for level in levels], dtype=of_rest.dtype), of_rest)

    return Points(
        ids=column("id", ids[rest]),
        kind=column("kind", np.full(len(rest), BENCHMARK, dtype=object)),
        benchmark=np.append(benchmark, rest),
        raw_m=column("raw_m", np.full(len(rest), np.nan)),
        height_m=column("height_m", adjustment.heights_m[rest]),
        sd_mm=column("sd_mm", adjustment.sd_heights_mm[rest]),
        h_check=column("h_check", adjusted.judgement.h_check[rest]),
        remark=np.array([*remarks.values(), *[""] * len(rest)], dtype=object),
    )
