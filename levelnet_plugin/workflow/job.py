"""What the user asks of Compute heights."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path

from ..formats.amendments import Amendment
from ..solver import Norm
from ..survey.options import Options
from ..survey.table import Table
from .specification import NO_LIMITS, Specification


@dataclass(frozen=True)
class Job:
    paths: tuple[Path, ...] = ()  # files or folders, of any kind that LevelNet reads
    lines: tuple[Table, ...] = ()  # tables that are read already, such as layers
    benchmarks: Table | None = None
    options: Options = field(default_factory=Options)  # with the known heights
    specification: Specification = NO_LIMITS
    amendments: tuple[Amendment, ...] = ()
    norm: Norm = Norm.L2
    pattern: str = ""  # of the points at which runs are split
    reject: bool = False  # leave out the blunders found
    spared: frozenset[Path] = frozenset()  # files in the folder that are the control or the results
