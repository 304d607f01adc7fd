"""The errors of a graph's edges: each run's own, and one that all the runs of a section share.

With V = 1/Σp the variance that its runs alone give a section's mean, and c² the shared variance,

    vᵀC⁻¹v = Σ p·(v − v̄)² + Σ v̄²/(V + c²)

No height changes the first sum. So least squares needs only the weights p·V/(V + c²), and the other norms
a graph in which the runs lead to an extra node, from which a link of zero with variance c² leads on.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .arrays import Bools, Floats, Ints
from .graph.multigraph import Graph, Sections


def lead_through_links(
    sections: Sections, linked: Ints, start: Ints, end: Ints, nodes: int
) -> tuple[Ints, Ints]:
    """The ends of the edges, then of the links, once each linked section has an extra node before its end."""
    extra = np.full(sections.count, -1)
    extra[linked] = nodes + np.arange(len(linked))
    moved = extra[sections.of_edge]
    return (
        np.concatenate([np.where((moved >= 0) & (sections.sign < 0), moved, start), extra[linked]]),
        np.concatenate(
            [np.where((moved >= 0) & (sections.sign > 0), moved, end), end[sections.first[linked]]]
        ),
    )


@dataclass(frozen=True, eq=False)
class Covariance:
    """With nothing shared, every attribute is that of independent edges."""

    graph: Graph
    own_mm: Floats
    shared_mm: Floats | None = None  # a section's shared variance is the mean of what its runs give
    # Below 1, errors cancel between the runs, and every section's mean has this part of its variance.
    mean_factor: float = 1.0

    def only(self, kept: Bools, graph: Graph) -> Covariance:
        """For the graph of these edges."""
        shared_mm = None if self.shared_mm is None else self.shared_mm[kept]
        return Covariance(graph, self.own_mm[kept], shared_mm, self.mean_factor)

    def scaled(self, factor: float) -> Covariance:
        shared_mm = None if self.shared_mm is None else factor * self.shared_mm
        return replace(self, own_mm=factor * self.own_mm, shared_mm=shared_mm)

    def tiled(self, copies: int) -> Covariance:
        return self.only(np.tile(np.arange(self.graph.edges), copies), self.graph.tiled(copies))

    @cached_property
    def sigma_mm(self) -> Floats:
        """Each edge's error that no other shares. A lone run's includes what it would share."""
        if self.shared_mm is None:
            return self.own_mm
        alone = (self.graph.sections.runs == 1)[self.graph.sections.of_edge]
        return np.where(alone, np.hypot(self.own_mm, self.shared_mm), self.own_mm)

    @cached_property
    def shared_variance(self) -> Floats:
        """Of each section; 0 with a lone run."""
        sections = self.graph.sections
        if self.shared_mm is None:
            return np.zeros(sections.count)
        return np.where(sections.runs > 1, sections.total(self.shared_mm**2) / sections.runs, 0.0)

    @cached_property
    def linked(self) -> Ints:
        """The sections whose runs share an error."""
        return np.flatnonzero(self.shared_variance > 0)

    @cached_property
    def is_diagonal(self) -> bool:
        return not len(self.linked) and self.mean_factor == 1.0

    @cached_property
    def total_sigma_mm(self) -> Floats:
        if not len(self.linked):
            return self.sigma_mm
        return np.hypot(self.sigma_mm, np.sqrt(self.shared_variance)[self.graph.sections.of_edge])

    @cached_property
    def own_weight(self) -> Floats:
        return self.sigma_mm**-2.0

    @cached_property
    def weight(self) -> Floats:
        """Weights under which independent edges give the same heights, residuals and cofactors."""
        if self.is_diagonal:
            return self.own_weight
        sections = self.graph.sections
        dilution = self.mean_factor * (1.0 + self.shared_variance * sections.total(self.own_weight))
        return self.own_weight / dilution[sections.of_edge]

    def mean_residuals(self, residuals: Floats) -> Floats:
        """For each edge (last axis), the mean residual of its section, in the edge's direction."""
        sections = self.graph.sections
        signed = (residuals * (self.own_weight * sections.sign))[..., sections.groups.order]
        means = np.add.reduceat(signed, sections.groups.starts, axis=-1) / sections.total(self.own_weight)
        return means[..., sections.of_edge] * sections.sign

    def weighted_residuals(self, residuals: Floats) -> Floats:
        """C⁻¹v, along the last axis. Over its own σ it is Baarda's w for correlated observations."""
        if self.is_diagonal:
            return self.own_weight * residuals
        means = self.mean_residuals(residuals)
        return self.own_weight * (residuals - means) + self.weight * means

    def squares(self, residuals: Floats) -> Floats:
        """vᵀC⁻¹v, along the last axis."""
        if self.is_diagonal:
            return residuals**2 @ self.own_weight
        return np.sum(self.weighted_residuals(residuals) * residuals, axis=-1)

    @cached_property
    def share(self) -> Floats:
        """Each run's part in the mean of its section."""
        sections = self.graph.sections
        return self.own_weight / sections.total(self.own_weight)[sections.of_edge]

    def weighted_variances(self, redundancy: Floats) -> Floats:
        """The variances of :meth:`weighted_residuals`, from the redundancy numbers under :attr:`weight`."""
        if self.is_diagonal:
            return self.weight * redundancy
        return (self.own_weight - self.weight) * (1.0 - self.share) + self.weight * redundancy

    def residual_variances(self, redundancy: Floats) -> Floats:
        shared = self.shared_variance[self.graph.sections.of_edge]
        return redundancy * self.sigma_mm**2 + shared * np.maximum(1.0 - (1.0 - redundancy) / self.share, 0.0)

    @cached_property
    def expanded(self) -> Covariance:
        """The same errors, all independent: the edges keep their numbers, and the links follow them."""
        graph, linked = self.graph, self.linked
        if not len(linked):
            return self
        start, end = graph.true_ends or (graph.tail, graph.head)
        larger = Graph(
            graph.size + len(linked),
            *lead_through_links(graph.sections, linked, graph.tail, graph.head, graph.size),
            lead_through_links(graph.sections, linked, start, end, int(max(start.max(), end.max())) + 1),
            apart=None if graph.apart is None else np.pad(graph.apart, (0, len(linked))),
        )
        return Covariance(larger, np.concatenate([self.sigma_mm, np.sqrt(self.shared_variance[linked])]))

    def padded(self, misclosures: Floats) -> Floats:
        """Rows of misclosures for the expanded graph."""
        return np.pad(misclosures, ((0, 0), (0, len(self.linked)))) if len(self.linked) else misclosures

    def folded(self, values: Floats) -> Floats:
        """Rows of errors or residuals of the expanded graph, with each link's added to its runs'."""
        if not len(self.linked):
            return values
        return values[:, : self.graph.edges] + self.graph.sections.sign * self._of_link(values)

    def folded_maxima(self, values: np.ndarray) -> np.ndarray:
        """Rows of flags or sizes of the expanded graph: the larger of each run's and its link's."""
        return np.maximum(values[:, : self.graph.edges], self._of_link(values))

    def _of_link(self, values: np.ndarray) -> np.ndarray:
        of_section = np.zeros((len(values), self.graph.sections.count), dtype=values.dtype)
        of_section[:, self.linked] = values[:, self.graph.edges :]
        return of_section[:, self.graph.sections.of_edge]
