"""One epoch on its own: searched for blunders, then adjusted with no control."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..equations import Equations
from ..graph.multigraph import components
from ..network import Network, Role
from ..norms.least_squares import LeastSquares
from ..outliers.blunders import Blunder, Diagnosis
from ..outliers.detection import Detection, detect_outliers
from ..outliers.ties import Ties
from ..precision.scales import Scales
from ..progress import Progress, stage
from ..thresholds import ENOUGH_DOF


@dataclass(frozen=True, eq=False)
class Epoch:
    network: Network  # only the lines in use and their benchmarks, all new, with the outliers excluded
    benchmarks: Ints  # the site's number of each
    lines: Ints  # where each line is in the network given
    detection: Detection

    @classmethod
    def screened(
        cls,
        given: Network,
        number: Ints,
        rank: Ints,
        alpha: float,
        progress: Progress,
        scale: float | None = None,
    ) -> Epoch:
        """With a ``scale``, the search takes the σ times that as known.

        Lines and benchmarks are sorted by id, so that the same suspect is left out in any row order.
        """
        lines = np.flatnonzero(~given.excluded)
        start, end = rank[number[given.start[lines]]], rank[number[given.end[lines]]]
        keys = given.sigma_mm[lines], given.dh_m[lines], start, np.maximum(start, end), np.minimum(start, end)
        lines = lines[np.lexsort(keys)]
        ends = np.concatenate([given.start[lines], given.end[lines]])
        _, first, local = np.unique(rank[number[ends]], return_index=True, return_inverse=True)
        network = Network(
            ids=[given.ids[index] for index in ends[first].tolist()],
            roles=np.full(len(first), Role.NEW),
            height_m=np.full(len(first), np.nan),
            height_sigma_mm=np.full(len(first), np.nan),
            start=local[: len(lines)],
            end=local[len(lines) :],
            dh_m=given.dh_m[lines],
            sigma_mm=given.sigma_mm[lines],
            length_km=given.length_km[lines],
            setups=given.setups[lines],
            excluded=np.zeros(len(lines), dtype=bool),
            sigma_known=given.sigma_known,
            shared_mm=None if given.shared_mm is None else given.shared_mm[lines],
            trig=None if given.trig is None else given.trig[lines],
        )
        searched = network if scale is None else _scaled(network, scale)
        found = detect_outliers(searched, alpha=alpha, progress=stage(progress, 0, 0.5))
        too_small = given.sigma_known and found.sigma_contradicted and found.estimated_scale > 1
        if too_small and found.dof >= ENOUGH_DOF:
            unknown = replace(network, sigma_known=False)
            found = detect_outliers(unknown, alpha=alpha, progress=stage(progress, 0.5, 1))
        return cls(network.without(found.outlier), number[ends[first]], lines, found)

    @cached_property
    def equations(self) -> Equations:
        return Equations(self.network)

    @cached_property
    def solver(self) -> LeastSquares:
        return LeastSquares(self.equations.graph, self.equations.covariance.weight)

    @cached_property
    def _residuals(self) -> Floats:
        return self.solver.residuals(self.equations.misclosure_mm)

    @cached_property
    def heights_m(self) -> Floats:
        """Each part has a zero of its own."""
        return self.equations.heights_m(self._residuals)

    @cached_property
    def scales(self) -> Scales:
        return Scales.of(self.equations.covariance, self._residuals)

    @property
    def squares(self) -> float:
        return float(self.equations.covariance.squares(self._residuals))

    def pieces(self, without: Bools) -> Ints:
        """Label the benchmarks by what stays connected without these lines."""
        kept = ~(without | self.network.excluded)
        return components(len(self.benchmarks), self.network.start[kept], self.network.end[kept])

    def holding(self, held: Ints, heights_m: Floats, scale: float, tie_sigma_mm: float = 0.0) -> Equations:
        """The equations with these benchmarks as control, and every line's σ scaled."""
        network = self.network
        roles, given_m = network.roles.copy(), network.height_m.copy()
        roles[held], given_m[held] = Role.WEIGHTED if tie_sigma_mm else Role.FIXED, heights_m
        tie_sigmas = np.full(len(roles), tie_sigma_mm)
        return Equations(
            replace(_scaled(network, scale), roles=roles, height_m=given_m, height_sigma_mm=tie_sigmas)
        )

    def normals(self, references: Ints, scale: float) -> Floats:
        """The normal matrix reduced to these benchmarks, which is P of their test as control."""
        equations = self.holding(references, self.heights_m[references], scale)
        tie = np.full(len(self.benchmarks), -1)
        tie[references] = np.arange(len(references))
        start, end = self.network.start[equations.lines], self.network.end[equations.lines]
        solver = LeastSquares(equations.graph, equations.covariance.weight)
        return Ties(solver, tie[start], tie[end], len(references)).rows(np.arange(len(references)))


def _scaled(network: Network, scale: float) -> Network:
    return network.with_sigmas(
        scale * network.sigma_mm, None if network.shared_mm is None else scale * network.shared_mm
    )


def renumbered(blunder: Blunder, lines: Ints, benchmarks: Ints) -> Blunder:
    """A blunder of a network without control, as a network with these numbers knows it."""

    def moved(diagnosis: Diagnosis) -> Diagnosis:
        named, meant = (
            int(benchmarks[one]) if one >= 0 else -1 for one in (diagnosis.fit.named, diagnosis.fit.meant)
        )
        return replace(
            diagnosis, lines=lines[diagnosis.lines], fit=replace(diagnosis.fit, named=named, meant=meant)
        )

    return replace(
        blunder,
        rejected=lines[blunder.rejected],
        suspects=lines[blunder.suspects],
        diagnosis=blunder.diagnosis and moved(blunder.diagnosis),
        hints=tuple(map(moved, blunder.hints)),
    )
