"""Least squares. Runs merge into sections and sections into chains; only the junctions are factored."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ...translation import tr
from ..arrays import Floats, Ints, group_sum, sum_to_root
from ..errors import InputError
from ..graph.multigraph import GROUND, Graph
from ..progress import Progress, silent
from .selected_inverse import SelectedInverse

# Right-hand sides are cheaper together, until they outgrow the processor's cache.
_SOLVED_TOGETHER = 8


class Laplacian:
    """The factored normal matrix of a weighted graph, less the ground's row and column."""

    def __init__(self, graph: Graph, weight: Floats, is_ordered: bool = False) -> None:
        """The nodes of a graph that ``is_ordered`` are numbered as :meth:`order` gave them."""
        self._graph = graph
        self._factor = None
        if graph.size == 1:
            return
        weight = np.where(graph.tail == graph.head, 0.0, weight)
        diagonal = group_sum(graph.tail, weight, graph.size) + group_sum(graph.head, weight, graph.size)
        self._linked = (graph.tail != GROUND) & (graph.head != GROUND) & (graph.tail != graph.head)
        tail, head, links = graph.tail[self._linked] - 1, graph.head[self._linked] - 1, -weight[self._linked]
        nodes = np.arange(graph.size - 1)
        entries = np.concatenate([diagonal[1:], links, links])
        places = np.concatenate([nodes, tail, head]), np.concatenate([nodes, head, tail])
        try:
            self._factor = splu(
                sparse.csc_matrix((entries, places)),
                permc_spec="NATURAL" if is_ordered else "MMD_AT_PLUS_A",
                diag_pivot_thresh=0.0,
                panel_size=4,
                relax=2,
                options={"SymmetricMode": True},
            )
        except RuntimeError as error:
            raise _too_uneven() from error

    def order(self) -> Ints:
        """Each node's turn in the elimination, with the ground first. Finding it is a part of the cost."""
        return np.append(GROUND, [] if self._factor is None else self._factor.perm_c + 1).astype(np.intp)

    def solve(self, inflow: Floats) -> Floats:
        """Node potentials for one right-hand side, or for one in each column."""
        potentials = np.zeros_like(inflow)
        if self._factor is not None:
            potentials[1:] = self._factor.solve(inflow[1:])
        return potentials

    def responses(self, tail: Ints, head: Ints) -> Iterator[Floats]:
        """For each pair of nodes, the potentials under a unit flow from the tail to the head."""
        for first in range(0, len(tail), _SOLVED_TOGETHER):
            pairs = slice(first, first + _SOLVED_TOGETHER)
            columns = np.arange(len(tail[pairs]))
            load = np.zeros((self._graph.size, len(columns)), order="F")
            load[head[pairs], columns] += 1.0
            load[tail[pairs], columns] -= 1.0
            yield from self.solve(load).T

    def log_determinant(self) -> float:
        return 0.0 if self._factor is None else float(np.log(np.abs(self._factor.U.diagonal())).sum())

    def cofactors(self, progress: Progress) -> tuple[Floats, Floats]:
        """The inverse's entries for each node, and for each edge's pair of ends."""
        graph = self._graph
        of_node, of_edge = np.zeros(graph.size), np.zeros(graph.edges)
        if self._factor is None:
            return of_node, of_edge
        place, pivots = self._factor.perm_c, self._factor.U.diagonal()
        if pivots.min() <= 0 or not np.array_equal(place, self._factor.perm_r):
            raise _too_uneven()
        inverse = SelectedInverse(self._factor.L, pivots, progress)
        of_node[1:] = inverse.at(place, place)
        of_edge = np.where(graph.tail == graph.head, of_node[graph.tail], 0.0)
        of_edge[self._linked] = inverse.at(
            place[graph.tail[self._linked] - 1], place[graph.head[self._linked] - 1]
        )
        return of_node, of_edge


def _too_uneven() -> InputError:
    return InputError(
        tr(
            "The standard deviations differ too widely for a reliable solution. Exclude the lines "
            "that should have no weight, and fix the benchmarks that should not move."
        )
    )


@dataclass(frozen=True, eq=False)
class Cofactors:
    """Variances for a unit variance factor."""

    node: Floats
    adjusted: Floats  # of each edge's adjusted value
    redundancy: Floats
    section_redundancy: Floats  # of each section's mean, against the loops


class LeastSquares:
    """Minimises Σ weight·v², with v = x[head] − x[tail] − misclosure, for any misclosures."""

    def __init__(self, graph: Graph, weight: Floats) -> None:
        self.graph, self.weight = graph, weight
        sections, chains = graph.sections, graph.chains
        self.section_variance = 1.0 / sections.total(weight)
        self.chain_variance = chains.total(self.section_variance)
        self.laplacian = Laplacian(chains.junctions, 1.0 / self.chain_variance)

    def residuals(self, misclosure: Floats) -> Floats:
        sections, chains = self.graph.sections, self.graph.chains
        means = sections.total(self.weight * sections.sign * misclosure) * self.section_variance
        flow = self._chain_residuals(chains.total(chains.sign * means)) / self.chain_variance
        adjusted = means + chains.sign * flow[chains.of_section] * self.section_variance
        return sections.sign * adjusted[sections.of_edge] - misclosure

    def _chain_residuals(self, misclosure: Floats) -> Floats:
        junctions, residuals = self.graph.chains.junctions, -misclosure
        # The second pass recovers the digits that very uneven weights cost the first.
        for _ in range(2):
            step = self.laplacian.solve(junctions.inflow(residuals / self.chain_variance))
            residuals = residuals - junctions.differences(step)
        return residuals

    def respond(self, load: Floats) -> Floats:
        """N⁻¹·load, for a load on every node. A flow that carries it, over the weights, is a misclosure."""
        tree = self.graph.tree
        carried = tree.carry(load, self.graph.edges) / self.weight
        return tree.potentials(carried + self.residuals(carried))

    def variances_between(self, tail: Ints, head: Ints, progress: Progress) -> Floats:
        """The variances of x[head] − x[tail] for any pairs of nodes, at the price of one solve each."""
        junctions, (chain, ahead, before, after) = self.graph.chains.junctions, self._blends
        ends = np.array([tail, head], dtype=np.intp)
        length = np.append(self.chain_variance, 0.0)[chain[ends]]
        own = length * ahead[ends] * (1.0 - ahead[ends])
        shared = (
            length[0] * np.minimum(ahead[tail], ahead[head]) * (1.0 - np.maximum(ahead[tail], ahead[head]))
        )
        variances = own[0] + own[1] - 2.0 * shared * (chain[tail] == chain[head])
        for pair, (start, end) in enumerate(zip(tail, head)):
            progress(1.0)
            blend = [1.0 - ahead[end], ahead[end], ahead[start] - 1.0, -ahead[start]]
            load = np.bincount([before[end], after[end], before[start], after[start]], blend, junctions.size)
            variances[pair] += load @ self.laplacian.solve(load)
        return np.maximum(variances, 0.0)

    @cached_property
    def _blends(self) -> tuple[Ints, Floats, Ints, Ints]:
        """Each node's chain, its way along it, and the two junctions.

        A node inside a chain is a blend of those junctions, plus an error of its own.
        """
        chains, junctions = self.graph.chains, self.graph.chains.junctions
        inner, inner_chain, inner_ahead = self._inner_nodes
        chain, ahead = np.full(self.graph.size, -1), np.zeros(self.graph.size)
        chain[inner], ahead[inner] = inner_chain, inner_ahead
        before, after = np.zeros((2, self.graph.size), dtype=np.intp)
        before[chains.nodes] = np.arange(junctions.size)
        before[inner], after[inner] = junctions.tail[inner_chain], junctions.head[inner_chain]
        return chain, ahead, before, after

    @cached_property
    def _inner_nodes(self) -> tuple[Ints, Ints, Floats]:
        """The nodes inside chains: each one's number, its chain, and its way along it by variance."""
        graph, chains = self.graph, self.graph.chains
        inner = np.flatnonzero(chains.following != np.arange(graph.sections.count))
        step = np.zeros(graph.sections.count)
        step[inner] = self.section_variance[chains.following[inner]]
        remaining = sum_to_root(chains.following, step)[0][inner]
        first, chain = graph.sections.first[inner], chains.of_section[inner]
        node = np.where(chains.sign[inner] > 0, graph.head[first], graph.tail[first])
        return node, chain, np.clip(1.0 - remaining / self.chain_variance[chain], 0.0, 1.0)

    def cofactors(self, progress: Progress = silent) -> Cofactors:
        graph, sections, chains = self.graph, self.graph.sections, self.graph.chains
        of_junction, shared = self.laplacian.cofactors(progress)
        at_tail, at_head = of_junction[chains.junctions.tail], of_junction[chains.junctions.head]

        of_node = np.empty(graph.size)
        of_node[chains.nodes] = of_junction
        node, chain, ahead = self._inner_nodes
        behind = 1.0 - ahead
        of_node[node] = (
            behind**2 * at_tail[chain]
            + ahead**2 * at_head[chain]
            + ahead * behind * (2.0 * shared[chain] + self.chain_variance[chain])
        )

        of_chain = np.clip(1.0 - (at_tail + at_head - 2.0 * shared) / self.chain_variance, 0.0, 1.0)
        of_section = (of_chain / self.chain_variance)[chains.of_section] * self.section_variance
        of_section[graph.series.bridge] = 0.0
        adjusted = (self.section_variance * (1.0 - of_section))[sections.of_edge]
        share = np.where(
            sections.runs[sections.of_edge] == 1, 1.0, self.weight * self.section_variance[sections.of_edge]
        )
        redundancy = (1.0 - share) + share * of_section[sections.of_edge]
        return Cofactors(of_node, adjusted, redundancy, of_section)
