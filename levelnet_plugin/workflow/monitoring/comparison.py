"""A comparison of epochs, with what its user calls things."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...findings import Finding, Place
from ...solver.arrays import Bools, Floats, Ints, ratio
from ...solver.epochs.movement import Movement, MoveStatus
from ...survey.epochs import Campaign
from ...survey.survey import Survey
from ...translation import tr
from ...wording import number, short_list
from .move_classes import MoveClass, move_classes


@dataclass(frozen=True, eq=False)
class Comparison:
    survey: Survey  # the first epoch's, with the benchmarks of all the epochs
    campaign: Campaign
    movement: Movement
    distance_m: Floats  # between the ends of each section; NaN if unknown
    alarm_mm: float | None
    alarm_rate_mm_yr: float | None
    has_lines: bool = True  # False where only heights are known

    @cached_property
    def tilt(self) -> Floats:
        """Of each section, in mm per m."""
        return ratio(self.movement.sections.diff_mm, self.distance_m, self.distance_m > 0)

    @cached_property
    def sections_moved(self) -> Bools:
        sections = self.movement.sections
        return np.abs(sections.diff_mm) > self.movement.significant_sigmas * sections.sd_diff_mm

    @cached_property
    def checks(self) -> np.ndarray:
        """For each benchmark, the gravest reason to doubt its movement; "" where it has none to doubt."""
        movement = self.movement
        jumped = np.isin(np.arange(len(movement.ids)), [jump.benchmark for jump in movement.jumps])
        reasons = {
            "uncertain": movement.uncertain,
            "jump": jumped,
            "assumed": movement.assumed,
            "unchecked": movement.unchecked,
            "ok": movement.first_epoch >= 0,
            "": np.ones_like(jumped),
        }
        return np.array(list(reasons), dtype=object)[np.argmax(list(reasons.values()), axis=0)]

    @cached_property
    def classes(self) -> list[MoveClass]:
        return move_classes(self.movement.move_mm)

    def largest_first(self, flags: Bools) -> Ints:
        chosen = np.flatnonzero(flags)
        return chosen[np.argsort(-np.abs(np.nan_to_num(self.movement.move_mm[chosen])), kind="stable")]

    def at(self, benchmarks: Iterable[int]) -> list[Place]:
        return self.survey.at_benchmarks(benchmarks)

    def about(self, key: str, flags: Bools, **values: Any) -> list[Finding]:
        """A finding about these benchmarks, if there are any."""
        return [Finding.of(key, self.at(np.flatnonzero(flags)), **values)] if flags.any() else []

    def about_moves(self, key: str, flags: Bools, most: int = 6, **values: Any) -> list[Finding]:
        """The same, with the movement after each id."""
        return self.about(
            key, flags, ids=short_list(map(self.with_move, self.largest_first(flags)), most), **values
        )

    def ids(self, benchmarks: Iterable[int], most: int = 8) -> str:
        return short_list((self.movement.ids[index] for index in benchmarks), most)

    def with_move(self, benchmark: int) -> str:
        name, move_mm = self.movement.ids[benchmark], self.movement.move_mm[benchmark]
        return f"{name} ({number(move_mm, 1, '+')} mm)" if np.isfinite(move_mm) else name

    def epochs(self, flags: Bools) -> str:
        return short_list(self.campaign.epochs[index].name for index in np.flatnonzero(flags))


def status_names() -> dict[MoveStatus, str]:
    return {
        MoveStatus.STABLE: tr("stable"),
        MoveStatus.MOVED: tr("moved"),
        MoveStatus.NOT_SIGNIFICANT: tr("not significant"),
        MoveStatus.AMBIGUOUS: tr("ambiguous"),
        MoveStatus.NOT_COMPARED: tr("not compared"),
        MoveStatus.NOT_TESTED: tr("not tested"),
    }
