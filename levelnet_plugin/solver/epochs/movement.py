"""What :func:`compare_epochs` returns."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..outliers.blunders import Blunder
from .differential import Differentials
from .marks import Jump, Renaming
from .penalties import Direction
from .precisions import Precisions
from .stability import Congruency, EpochMethod


class MoveStatus(str, Enum):
    STABLE = "stable"
    MOVED = "moved"
    NOT_SIGNIFICANT = "not significant"
    AMBIGUOUS = "ambiguous"
    NOT_COMPARED = "not compared"
    NOT_TESTED = "not tested"


@dataclass(frozen=True, eq=False)
class Series:
    """Benchmarks × epochs, with NaN where there is no value."""

    levelled: Bools
    heights_m: Floats
    sd_heights_mm: Floats
    move_mm: Floats  # since the benchmark's first epoch
    sd_move_mm: Floats
    step_mm: Floats  # since its previous one
    sd_step_mm: Floats


@dataclass(frozen=True, eq=False)
class Screening:
    """An epoch on its own. Arrays have one item for each line of its network."""

    outlier: Bools  # left out of the comparison
    suspect: Bools
    blunders: tuple[Blunder, ...]
    parts: int
    dof: int


@dataclass(frozen=True, eq=False)
class Ambiguity:
    """Sets of benchmarks that could each be the stable one."""

    held: Ints
    rivals: tuple[Ints, ...]


@dataclass(frozen=True, eq=False)
class Movement:
    """Movements are in mm, up positive, from a benchmark's first epoch to its last. NaN is undefined."""

    ids: tuple[str, ...]
    method: EpochMethod
    direction: Direction
    alpha: float
    # One item a benchmark.
    status: tuple[MoveStatus, ...]
    move_mm: Floats
    sd_move_mm: Floats
    mdd_mm: Floats
    rate_mm_yr: Floats
    sd_rate_mm_yr: Floats
    alarm: Bools
    first_epoch: Ints  # −1 where there is no movement
    last_epoch: Ints
    reference: Bools
    held: Bools
    released: Bools  # a reference that was found to move
    assumed: Bools  # held, though in some epoch no other reference checks it
    uncertain: Bools  # its movement depends on which suspect line has the blunder
    unchecked: Bools  # its movement rests on a line that no loop or second run guards
    came_back: Bools  # it moved significantly, though not from its first epoch to its last
    series: Series
    sections: Differentials
    # The references: all of them, then those held.
    congruency: Congruency
    held_congruency: Congruency
    references_declared: bool
    references_skipped: int  # too many to search, so they were measured from the others
    ambiguities: tuple[Ambiguity, ...]
    jumps: tuple[Jump, ...]
    renamings: tuple[Renaming, ...]
    # The epochs.
    screenings: tuple[Screening, ...]
    precisions: Precisions
    dof: int
    variance_factor: float  # of the joint adjustment, with the σ used in the tests
    a_posteriori: bool
    # A movement is significant beyond this many of the standard deviations given here.
    significant_sigmas: float
    tested: bool = True  # False for heights that have no σ

    def has_status(self, status: MoveStatus) -> Bools:
        return np.array([own is status for own in self.status], dtype=bool)

    @property
    def moved(self) -> Bools:
        return self.has_status(MoveStatus.MOVED)

    @property
    def epochs(self) -> int:
        return len(self.screenings)
