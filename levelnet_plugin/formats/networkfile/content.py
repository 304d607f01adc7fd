"""What a network file holds, in LevelNet's own units."""

from __future__ import annotations

from dataclasses import dataclass
from math import nan, sqrt

from ...findings import Finding
from ...solver.network import Network, Role
from ..records import Imported


@dataclass(frozen=True)
class ImportedLine:
    """An observed height difference, ``H[end] − H[start]``. None stands for a value not given."""

    start: str
    end: str
    dh_m: float
    file_line: int
    length_km: float | None = None
    setups: int | None = None
    sigma_mm: float | None = None
    excluded: bool = False
    # Doubts that can affect a height, and why the line is excluded. Harmless facts go in the remark.
    note: str = ""
    remark: str = ""

    @property
    def size(self) -> float:
        """What its variance grows with: its length in km, or else its setups."""
        return self.length_km or self.setups or 0.0


@dataclass(frozen=True)
class ImportedBenchmark:
    """``height_m`` is only approximate for a new one. ``sigma_mm`` is that of weighted control."""

    id: str
    file_line: int
    role: Role = Role.NEW
    height_m: float | None = None
    sigma_mm: float | None = None
    # East and north, in the file's own unit.
    xy: tuple[float, float] | None = None


@dataclass(frozen=True)
class NetworkFile(Imported):
    """The leveling in one file. ``benchmarks`` has the control, and every point of a line."""

    file: str
    lines: list[ImportedLine]
    benchmarks: list[ImportedBenchmark]
    findings: list[Finding]
    unit: str = "m"  # of the file's heights

    def network(self, sigma0_mm: float | None = None) -> Network:
        """The lines and control as a ``Network``. Closed runs are excluded.

        Parameters
        ----------
        sigma0_mm : in mm per √km or per √setup, for the lines to which the file gives no σ.
        """

        def column(name: str) -> list[float] | None:
            values = [getattr(line, name) for line in self.lines]
            return [nan if value is None else value for value in values] if any(values) else None

        def heights(role: Role) -> dict[str, float]:
            return {
                point.id: point.height_m
                for point in self.benchmarks
                if point.role == role and point.height_m is not None
            }

        own_sigmas = [line.sigma_mm or (sigma0_mm or 1.0) * sqrt(line.size or 1.0) for line in self.lines]
        sigmas = {point.id: point.sigma_mm or nan for point in self.benchmarks}
        return Network.from_lines(
            [line.start for line in self.lines],
            [line.end for line in self.lines],
            [line.dh_m for line in self.lines],
            length_km=column("length_km"),
            setups=column("setups"),
            sigma_mm=own_sigmas if any(line.sigma_mm for line in self.lines) else None,
            sigma0_mm=sigma0_mm,
            excluded=[line.excluded or line.start == line.end for line in self.lines],
            fixed=heights(Role.FIXED),
            weighted={name: (height, sigmas[name]) for name, height in heights(Role.WEIGHTED).items()},
            datum=heights(Role.DATUM),
        )
