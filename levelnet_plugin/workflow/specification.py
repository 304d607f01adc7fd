"""The limits that a job must meet."""

from __future__ import annotations

from dataclasses import dataclass

from .. import solver
from ..solver import Closure, Network
from ..solver.progress import Progress
from ..translation import tr


@dataclass(frozen=True)
class Specification:
    """In mm, times the root of a length in km or of the setups. None where the user gave none."""

    closure_mm: float | None = None
    runs_mm: float | None = None
    per_setup: bool = False

    @property
    def has_tolerance(self) -> bool:
        return self.closure_mm is not None or self.runs_mm is not None

    def applies_to(self, kind: str) -> bool:
        return self.has_tolerance if kind == "runs" else self.closure_mm is not None

    def closures(self, network: Network, progress: Progress) -> list[Closure]:
        return solver.closures(
            network,
            tolerance_mm=self.closure_mm,
            per_setup=self.per_setup,
            runs_tolerance_mm=self.runs_mm,
            progress=progress,
        )

    def formula(self, limit_mm: float) -> str:
        text = tr("{limit:g} mm·√setups") if self.per_setup else tr("{limit:g} mm·√km")
        return text.format(limit=limit_mm)


NO_LIMITS = Specification()
