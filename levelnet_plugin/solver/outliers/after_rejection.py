"""What remains once the outliers are out: their size, and the places that could equally be at fault.

A rejected line with misfit e is put back by a rank-one update. If u is the covariance of its adjusted value
with another section's, and that one has the residual v of variance a, then with that one out instead the
line misfits by e − u·v/a, with variance V + u²/a. Where a is 0 the two are in series, and it fits exactly.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Groups, Ints, ratio
from ..equations import Equations
from ..norms.least_squares import LeastSquares
from ..progress import Progress
from .hypotheses import Hypotheses

# A rival that is not in series must be this alike (squared correlation), and leave at most this share of w².
_ALIKE, _UNEXPLAINED = 0.5, 0.25


@dataclass(frozen=True, eq=False)
class Alternative:
    """Where a blunder could be: in one run, in all the runs of a section, or on a control's tie."""

    edges: Ints
    blunder_mm: float  # observed minus true along the first edge, if the fault is here
    sd_mm: float  # for a unit scale
    penalty: float = 0.0  # by how much Σpv² is larger than with the rejected alternative out
    in_series: bool = True  # with the rejected alternative, or its twin run: it can be left out in its stead
    is_bridge: bool = False  # now that the rejected alternative is out


@dataclass(frozen=True, eq=False)
class InseparableSet:
    """One blunder. The first alternative is the rejected one."""

    alternatives: tuple[Alternative, ...]

    @property
    def w(self) -> float:
        return abs(self.alternatives[0].blunder_mm) / self.alternatives[0].sd_mm


@dataclass(frozen=True, eq=False)
class _Unit:
    """Rejected edges with one blunder."""

    edges: Ints
    misfit: float  # observed minus predicted, along the first edge
    variance: float  # of the misfit, if the heights were exact
    from_runs: float = 0.0  # the part of the prediction that comes from the section's other runs
    along: float = 1.0  # −1 where those go against the first edge


class AfterRejection:
    """Least squares without the rejected edges. Arrays have one item for each edge, rejected or not."""

    def __init__(
        self, equations: Equations, rejected: Bools, progress: Progress, solved: Hypotheses | None = None
    ) -> None:
        """``solved`` saves the work if it is of the same graph and nothing is rejected."""
        self.equations, self.rejected = equations, rejected
        graph, kept = equations.graph, ~rejected
        self.kept = np.flatnonzero(kept)
        if solved and solved.graph is graph and kept.all():
            self.rest, self.solver, self.cofactors = graph, solved.solver, solved.cofactors
            self._covariance = solved.covariance
        else:
            ends = np.concatenate([graph.tail[rejected], graph.head[rejected]])
            self.rest = replace(graph.only(kept), pinned=ends)
            self._covariance = equations.covariance.only(kept, self.rest)
            self.solver = LeastSquares(self.rest, self._covariance.weight)
            self.cofactors = self.solver.cofactors(progress)
        misclosure = equations.misclosure_mm
        fitted = self.solver.residuals(misclosure[kept])
        self.residuals = graph.differences(self.rest.tree.potentials(misclosure[kept] + fitted)) - misclosure
        self.residuals[kept] = fitted
        self.dof = self.rest.dof
        self.scale = float(np.sqrt(self._covariance.squares(fitted) / self.dof)) if self.dof else np.nan
        self._mean = self.rest.sections.mean(fitted, self._covariance.weight)
        self._mean_variance = self.cofactors.section_redundancy * self.solver.section_variance
        # Each rejected edge's w, noted as it is put back.
        self._w = np.full(graph.edges, np.nan)

    def standardised(self) -> tuple[Floats, Floats]:
        """Each edge's w, and the larger of its |w| and its section's. The rejected are put back first."""
        w, kept = self._w.copy(), self.kept
        variance = self._covariance.weighted_variances(self.cofactors.redundancy)
        w[kept] = ratio(
            self._covariance.weighted_residuals(self.residuals[kept]), np.sqrt(variance), variance > 0
        )
        of_mean = ratio(np.abs(self._mean), np.sqrt(self._mean_variance), self._mean_variance > 0)
        largest = np.abs(w)
        largest[kept] = np.fmax(largest[kept], of_mean[self.rest.sections.of_edge])
        return w, largest

    def inseparable_sets(
        self, limit: float, progress: Progress, least_w: float = 0.0
    ) -> list[InseparableSet]:
        """One for each blunder whose w is at least ``least_w``, the largest first."""
        graph, nodes = self.equations.graph, self.rest.chains.nodes
        units = [
            unit
            for unit in map(self._unit, self._units(limit))
            if unit.misfit**2 >= least_w**2 * unit.variance
        ]
        edges = np.array([unit.edges[0] for unit in units], dtype=np.intp)
        tail, head = np.searchsorted(nodes, [graph.tail[edges], graph.head[edges]])
        found = []
        for number, potential in enumerate(self.solver.laplacian.responses(tail, head)):
            progress(number / len(units))
            between = max(float(potential[head[number]] - potential[tail[number]]), 0.0)
            found.append(self._put_back(units[number], potential, between, limit))
        found = [inseparable for inseparable in found if inseparable.w >= least_w]
        return sorted(found, key=lambda inseparable: -abs(inseparable.alternatives[0].blunder_mm))

    def _units(self, limit: float) -> Iterator[Ints]:
        """Runs rejected together share one blunder only if they are a whole section, and agree."""
        sections, equations = self.equations.graph.sections, self.equations
        if not self.rejected.any():
            return
        mean = sections.sign * sections.mean(self.residuals, equations.weight)[sections.of_edge]
        apart = ~self.rejected | (np.abs(self.residuals - mean) > limit * equations.sigma_mm)
        together = sections.total(apart) == 0
        for section in np.flatnonzero(together).tolist():
            yield sections.groups.members(section)
        yield from np.flatnonzero(self.rejected & ~together[sections.of_edge])[:, None]

    def _unit(self, edges: Ints) -> _Unit:
        """The runs that are left of a section show a part of the error that a rejected one shares."""
        covariance, sections = self.equations.covariance, self.equations.graph.sections
        sign, section = sections.sign[edges] * sections.sign[edges[0]], sections.of_edge[edges[0]]
        misfit = -float(np.average(sign * self.residuals[edges], weights=covariance.own_weight[edges]))
        own, shared = self._rest_section[section], float(covariance.shared_variance[section])
        if len(edges) == sections.runs[section]:
            return _Unit(edges, misfit, float(1.0 / covariance.weight[edges].sum()))
        variance = float(covariance.sigma_mm[edges[0]] ** 2)
        if own < 0 or not shared:
            return _Unit(edges, misfit, variance + shared)
        along = sections.sign[edges[0]] * sections.sign[self.kept[self.rest.sections.first[own]]]
        from_runs = min(shared / self.solver.section_variance[own], 1.0)
        misfit += from_runs * along * self._mean[own]
        return _Unit(edges, float(misfit), variance + shared * (1.0 - from_runs), from_runs, along)

    def _put_back(self, unit: _Unit, potential: Floats, between: float, limit: float) -> InseparableSet:
        """``potential`` is the response to a unit flow between its ends, and ``between`` their difference."""
        graph, chains, solver = self.equations.graph, self.rest.chains, self.solver
        edges, misfit, covariance = unit.edges, unit.misfit, self.equations.covariance
        total = unit.variance + (1.0 - unit.from_runs) ** 2 * between
        self._w[edges] = (
            self.residuals[edges] / np.sqrt(covariance.total_sigma_mm[edges] ** 2 + between)
            if len(edges) > 1
            else -misfit / np.sqrt(total)
        )
        rise = chains.junctions.differences(potential)
        # The whole flow passes a bridge, or none of it.
        alike = (
            (1.0 - unit.from_runs) ** 2 * (1 - _ALIKE) / (_ALIKE * total)
        ) * rise**2 > self._chain_variance
        bridges = self._bridge_chains
        alike[bridges] = np.abs(rise[bridges]) > 0.5 * solver.chain_variance[bridges]
        own = self._rest_section[graph.sections.of_edge[edges[0]]]
        sections = np.concatenate([[own], *map(self._by_chain.members, np.flatnonzero(alike))])
        sections = np.unique(sections[sections >= 0])
        # Two runs that agree are not suspected for the sake of a third.
        sections = sections[(sections != own) | (self.rest.sections.runs[sections] == 1)]

        variance = solver.section_variance[sections]
        a = self._mean_variance[sections]
        v = self._mean[sections]
        bridge = a == 0
        v, safe = np.where(bridge, 0.0, v), np.where(bridge, 1.0, a)
        chain = chains.of_section[sections]
        through = chains.sign[sections] * (rise[chain] / solver.chain_variance[chain])
        u = ((1.0 - unit.from_runs) * through + unit.from_runs * unit.along * (sections == own)) * variance
        left = np.where(bridge, 0.0, (misfit - u * v / safe) ** 2 / (total + u**2 / safe))
        in_series = bridge | (sections == own)
        rival = (left <= limit**2) & (in_series | (left <= _UNEXPLAINED * misfit**2 / total)) & (u != 0)
        spread = np.maximum(a + u**2 / total, 1e-300)
        columns = (
            -(v + u * misfit / total) * variance / spread,
            variance / np.sqrt(spread),
            left - v**2 / safe,
            in_series,
            bridge,
        )
        members = self.rest.sections.groups.members
        rivals = [
            Alternative(self.kept[members(section)], *values)
            for section, *values in zip(*(column[rival].tolist() for column in (sections, *columns)))
        ]
        return InseparableSet((Alternative(edges, misfit, float(np.sqrt(total))), *rivals))

    @cached_property
    def _by_chain(self) -> Groups:
        return Groups(self.rest.chains.of_section)

    @cached_property
    def _chain_variance(self) -> Floats:
        """Of each chain's residual."""
        return self.rest.chains.total(self.cofactors.section_redundancy) * self.solver.chain_variance

    @cached_property
    def _bridge_chains(self) -> Ints:
        return np.flatnonzero(self._chain_variance == 0)

    @cached_property
    def _rest_section(self) -> Ints:
        """What is left of each section of the whole graph; −1 for nothing."""
        sections = self.equations.graph.sections
        left = np.full(sections.count, -1)
        left[sections.of_edge[self.kept]] = self.rest.sections.of_edge
        return left
