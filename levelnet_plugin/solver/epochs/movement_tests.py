"""From tracks to verdicts on the benchmarks, and the reasons to doubt them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import special

from ..arrays import Bools, Floats, Ints
from .joint import Joint
from .movement import MoveStatus
from .penalties import Significance, misfit_limit
from .tracks import Tracks

POWER = 0.8


@dataclass(frozen=True)
class MovementLimits:
    """In units of the square root of a track's variance, then in mm and mm a year."""

    significant: float
    detectable: float
    among_many: float  # significant, though every benchmark and epoch was looked at
    as_reference: float  # significant, though every reference was looked at
    alarm_mm: float
    alarm_rate_mm_yr: float

    @classmethod
    def of(
        cls, alpha: float, scale: float, dof: float, model_shape: tuple[int, ...], alarms: tuple[float, float]
    ) -> MovementLimits:
        def limit(tests: int) -> float:
            return scale * float(np.sqrt(misfit_limit(Significance(alpha, tests, dof).of_each, 1, dof)))

        margin = special.ndtri(POWER) if np.isinf(dof) else special.stdtrit(dof, POWER)
        benchmarks, epochs = model_shape
        return cls(
            limit(1), limit(1) + scale * float(margin), limit(benchmarks * epochs), limit(benchmarks), *alarms
        )


@dataclass(frozen=True, eq=False)
class MovementTests:
    """Under one stable set. One item a benchmark."""

    held: Bools
    released: Bools
    compared: Bools
    sense: Ints  # of a significant movement, else 0
    alarm: Bools

    @classmethod
    def of(cls, joint: Joint, tracks: Tracks, limits: MovementLimits) -> MovementTests:
        model, each = joint.model, np.arange(len(tracks.first))
        held, searched = np.isin(each, joint.numbers), np.isin(each, model.candidates)
        move_mm, compared = tracks.at_last(tracks.move_mm), tracks.first >= 0
        limit = np.where(model.site.reference, limits.as_reference, limits.significant)
        significant = np.abs(move_mm) > limit * np.sqrt(tracks.at_last(tracks.move_variance))
        sense = np.where(searched, ~held & compared, significant) * np.where(move_mm < 0, -1, 1)
        alarm = (np.abs(move_mm) >= limits.alarm_mm) | (np.abs(tracks.rate_mm_yr) >= limits.alarm_rate_mm_yr)
        # A reference from which nothing is measured is not even assumed to be stable.
        measured = np.isin(joint.frame, joint.frame[~np.isnan(tracks.move_mm)]).any(axis=1)
        return cls(held & measured, searched & ~held, compared, sense, alarm)

    def statuses(self, ambiguous: Bools) -> tuple[MoveStatus, ...]:
        order = (
            (ambiguous, MoveStatus.AMBIGUOUS),
            (self.held, MoveStatus.STABLE),
            (~self.compared, MoveStatus.NOT_COMPARED),
            (self.sense != 0, MoveStatus.MOVED),
            (self.compared, MoveStatus.NOT_SIGNIFICANT),
        )
        return tuple(order[first][1] for first in np.argmax([flags for flags, _ in order], axis=0).tolist())


def resting_on(joint: Joint, tracks: Tracks, movement_tests: MovementTests, lines: list[Bools]) -> Bools:
    """The benchmarks whose verdict changes with an error in these lines of each epoch.

    They reach the held references only through such lines, in their first or last epoch. A reference was
    let go on the evidence of all its epochs.
    """
    cut_off = np.zeros(joint.frame.shape, dtype=bool)
    for row, (epoch, doubted) in enumerate(zip(joint.model.epochs, lines)):
        if doubted.any():
            piece = epoch.pieces(doubted)
            cut_off[epoch.benchmarks, row] = ~np.isin(piece, piece[movement_tests.held[epoch.benchmarks]])
    cut_off &= ~np.isnan(tracks.move_mm)
    at_ends = cut_off[np.arange(len(cut_off)), tracks.first] | tracks.at_last(cut_off)
    return np.where(movement_tests.released, cut_off.any(axis=1), at_ends)


def came_back(tracks: Tracks, movement_tests: MovementTests, limits: MovementLimits) -> Bools:
    sd_mm: Floats = np.sqrt(tracks.move_variance)
    at_last = np.abs(tracks.at_last(tracks.move_mm)) > limits.significant * tracks.at_last(sd_mm)
    ever = np.any(np.abs(tracks.move_mm) > limits.among_many * sd_mm, axis=1)
    return ever & ~at_last & ~movement_tests.held
