"""The multigraph of observations, and what follows from its shape alone."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..arrays import Bools, Floats, Groups, Ints, group_sum, path_sums, sum_to_root

GROUND = 0


def adjacency(size: int, tail: Ints, head: Ints) -> sparse.csr_matrix:
    return sparse.csr_matrix((np.ones(len(tail)), (tail, head)), shape=(size, size))


def components(size: int, tail: Ints, head: Ints) -> Ints:
    """Label the nodes by connected part, numbered in order of each part's first node."""
    return csgraph.connected_components(adjacency(size, tail, head), directed=False)[1].astype(np.intp)


def cheapest_forest(size: int, tail: Ints, head: Ints) -> Ints:
    """The edges that Kruskal's method keeps when it takes them in their order."""
    first = Sections.between(tail, head).first
    first = first[tail[first] != head[first]]
    ranks = sparse.csr_matrix((first + 1.0, (tail[first], head[first])), (size, size))
    return csgraph.minimum_spanning_tree(ranks).data.astype(np.intp) - 1


@dataclass(frozen=True, eq=False)
class Sections:
    """Edges between the same two ends, in either direction, are the runs of one section.

    An edge from a node to itself is a section alone: two closed runs need not have gone the same way.
    Edges that are ``apart`` share a section only with each other.
    """

    of_edge: Ints
    sign: Floats  # +1 where a run goes the way of its section's first run, else −1
    first: Ints

    @classmethod
    def between(cls, start: Ints, end: Ints, apart: Bools | None = None) -> Sections:
        low, high = np.minimum(start, end).astype(np.int64), np.maximum(start, end)
        high = np.where(low == high, 2**31 + np.arange(len(low)), high)
        key = low << 32 | high
        key = key if apart is None else np.where(apart, -key, key)
        _, first, of_edge = np.unique(key, return_index=True, return_inverse=True)
        return cls(of_edge, np.where(start == start[first][of_edge], 1.0, -1.0), first)

    @property
    def count(self) -> int:
        return len(self.first)

    @cached_property
    def runs(self) -> Ints:
        return np.bincount(self.of_edge, minlength=self.count)

    @cached_property
    def groups(self) -> Groups:
        return Groups(self.of_edge)

    def total(self, values: Floats) -> Floats:
        return group_sum(self.of_edge, values, self.count)

    def mean(self, values: Floats, weight: Floats) -> Floats:
        """Weighted means of a signed quantity, in each section's direction."""
        return self.total(weight * self.sign * values) / self.total(weight)


@dataclass(frozen=True, eq=False)
class Tree:
    """A spanning tree rooted at the ground. ``edge`` and ``sign`` lead from a node's parent to it."""

    order: Ints  # parents before children
    parent: Ints
    edge: Ints
    sign: Floats

    def potentials(self, differences: Floats) -> Floats:
        """Node values, 0 at the ground, that have these differences along the tree's edges (first axis)."""
        if not len(differences):
            return np.zeros(1)
        return sum_to_root(self.parent, (self.sign * differences[self.edge].T).T)[0]

    def path_lengths(self, length: Floats, first: Ints, second: Ints) -> Floats:
        return path_sums(self.parent, np.abs(self.sign) * length[self.edge], first, second)

    def carry(self, load: Floats, edges: int) -> Floats:
        """The flow along the tree's edges that brings ``load`` from the ground to each node."""
        beyond, ancestor = load.astype(float), self.parent
        # Each pass doubles the number of generations summed; what reaches the ground is not needed.
        while ancestor.any():
            beyond += group_sum(ancestor, beyond, len(load))
            ancestor = ancestor[ancestor]
        return group_sum(self.edge[1:], (self.sign * beyond)[1:], edges)


@dataclass(frozen=True, eq=False)
class Chains:
    """Sections end to end, contracted to single edges between junctions."""

    junctions: Graph  # one edge a chain
    nodes: Ints  # the node that each junction is
    of_section: Ints
    sign: Floats  # +1 where a section goes the way of its chain, else −1
    following: Ints  # the next section along the chain; the last one follows itself

    @property
    def count(self) -> int:
        return self.junctions.edges

    def total(self, values: Floats) -> Floats:
        return group_sum(self.of_section, values, self.count)


@dataclass(frozen=True, eq=False)
class SeriesClasses:
    """For each section, its class of sections that lie on exactly the same loops. Bridges have class −1."""

    label: Ints
    sign: Floats  # equal signs within a class: a loop passes both sections the same way

    @property
    def bridge(self) -> Bools:
        return self.label < 0

    @cached_property
    def routes(self) -> Ints:
        """Edge-disjoint routes between a section's ends, counted up to three."""
        members = np.bincount(self.label + 1)[self.label + 1]
        return np.where(self.bridge, 1, np.where(members > 1, 2, 3))


@dataclass(frozen=True, eq=False)
class Graph:
    """A connected multigraph whose node 0 is the ground. An edge may join a node to itself."""

    size: int
    tail: Ints
    head: Ints
    # The ends before fixed benchmarks merged into the ground, so that runs are true runs.
    true_ends: tuple[Ints, Ints] | None = None
    # Nodes that count as junctions even inside a chain, so that one small solve reaches them.
    pinned: Ints | None = None
    # The edges of another method, which are no runs of the rest.
    apart: Bools | None = None

    @property
    def edges(self) -> int:
        return len(self.tail)

    @property
    def ends(self) -> tuple[Ints, Ints]:
        return self.true_ends or (self.tail, self.head)

    @property
    def dof(self) -> int:
        return self.edges - self.size + 1

    def differences(self, potentials: Floats) -> Floats:
        return potentials[self.head] - potentials[self.tail]

    def inflow(self, flow: Floats) -> Floats:
        return group_sum(self.head, flow, self.size) - group_sum(self.tail, flow, self.size)

    def integer_inflow(self, flow: Ints) -> Ints:
        """The inflow in exact 64-bit integers."""
        inflow = np.zeros(self.size, dtype=np.int64)
        np.add.at(inflow, self.head, flow)
        np.subtract.at(inflow, self.tail, flow)
        return inflow

    @cached_property
    def sections(self) -> Sections:
        return Sections.between(*self.ends, self.apart)

    @cached_property
    def tree(self) -> Tree:
        links = adjacency(self.size, self.tail, self.head)
        order, parent = csgraph.breadth_first_order(links, GROUND, directed=False)
        return self.tree_of(order, parent, np.arange(self.edges))

    def tree_of(self, order: Ints, parent: Ints, candidates: Ints) -> Tree:
        """The tree with these parents, made of edges among ``candidates``."""
        parent = parent.astype(np.intp)
        parent[GROUND] = GROUND
        edge, sign = np.zeros(self.size, dtype=np.intp), np.zeros(self.size)
        for near, far, direction in ((self.head, self.tail, -1.0), (self.tail, self.head, 1.0)):
            leads = candidates[parent[far[candidates]] == near[candidates]][::-1]
            edge[far[leads]], sign[far[leads]] = leads, direction
        sign[GROUND] = 0.0
        return Tree(order, parent, edge, sign)

    def cheapest_tree(self, preference: Ints) -> Tree:
        """The spanning tree that Kruskal's method builds from edges taken in the order ``preference``."""
        kept = preference[cheapest_forest(self.size, self.tail[preference], self.head[preference])]
        links = adjacency(self.size, self.tail[kept], self.head[kept])
        order, parent = csgraph.breadth_first_order(links, GROUND, directed=False)
        return self.tree_of(order, parent, kept)

    @cached_property
    def chains(self) -> Chains:
        first, count = self.sections.first, self.sections.count
        # Arc s runs along section s and arc s + count against it; each arrives at one node.
        arrival = np.concatenate([self.head[first], self.tail[first]])
        arcs = np.arange(2 * count)
        is_junction = np.bincount(arrival, minlength=self.size) != 2
        is_junction[GROUND] = True
        if self.pinned is not None:
            is_junction[self.pinned] = True
        other_arrival = group_sum(arrival, arcs, self.size).astype(np.intp)[arrival] - arcs
        onward = np.where(is_junction[arrival], arcs, (other_arrival + count) % max(2 * count, 1))
        last = onward
        while not np.array_equal(further := last[last], last):
            last = further
        along = last[:count] < last[count:]
        arc = np.where(along, arcs[:count], arcs[count:])
        closing = np.flatnonzero(last[arc] == arc)
        number = np.zeros(2 * count, dtype=np.intp)
        number[arc[closing]] = np.arange(len(closing))
        junction = np.cumsum(is_junction) - 1
        opening = last[np.where(along, arcs[count:], arcs[:count])[closing]]
        nodes = np.flatnonzero(is_junction)
        return Chains(
            junctions=Graph(len(nodes), junction[arrival[opening]], junction[arrival[arc[closing]]]),
            nodes=nodes,
            of_section=number[last[arc]],
            sign=np.where(along, 1.0, -1.0),
            following=onward[arc] % max(count, 1),
        )

    def random_circulation(self) -> Ints:
        """A flow, modulo 2⁶⁴, that is random on the edges outside the tree and balanced at every node.

        It is 0 on bridges, and equal up to sign on edges in series; otherwise only with odds of 2⁻⁶³.
        """
        tree = self.tree
        flow = np.random.default_rng(0).integers(1, 2**63, self.edges, dtype=np.int64)
        children = tree.order[1:]
        flow[tree.edge[children]] = 0
        needed, parent = self.integer_inflow(-flow).tolist(), tree.parent.tolist()
        for node in children[::-1].tolist():
            needed[parent[node]] += needed[node]
        wrapped = np.array([amount % 2**64 for amount in needed], dtype=np.uint64).view(np.int64)
        flow[tree.edge[children]] = wrapped[children] * tree.sign[children].astype(np.int64)
        return flow

    @cached_property
    def series(self) -> SeriesClasses:
        flow = self.chains.junctions.random_circulation()
        label = np.unique(np.append(np.abs(flow), 0), return_inverse=True)[1][:-1] - 1
        chain = self.chains.of_section
        return SeriesClasses(label[chain], np.where(flow < 0, -1.0, 1.0)[chain] * self.chains.sign)

    @cached_property
    def bridges(self) -> Bools:
        """The edges on no loop. The runs of one section check each other, so they are no bridges."""
        return (self.series.bridge & (self.sections.runs == 1))[self.sections.of_edge]

    def only(self, kept: Bools) -> Graph:
        """The graph of these edges, which must still connect it."""
        ends = self.true_ends and (self.true_ends[0][kept], self.true_ends[1][kept])
        apart = None if self.apart is None else self.apart[kept]
        return Graph(self.size, self.tail[kept], self.head[kept], ends, apart=apart)

    def contracted(self, merged: Bools) -> Graph:
        """The graph of the other edges, once the ends of these edges have become one node."""
        node = components(self.size, self.tail[merged], self.head[merged])
        return Graph(int(node.max()) + 1, node[self.tail[~merged]], node[self.head[~merged]])

    def tiled(self, copies: int) -> Graph:
        """Copies that share only the ground, so that one solve does for many scenarios."""
        if copies == 1:
            return self
        start, end = self.ends
        stride = np.arange(copies)[:, None] * (int(max(start.max(), end.max())) + 1)
        tail, head = (self.tiled_nodes(ends, copies).ravel() for ends in (self.tail, self.head))
        true_ends = (start + stride).ravel(), (end + stride).ravel()
        apart = None if self.apart is None else np.tile(self.apart, copies)
        return Graph(copies * (self.size - 1) + 1, tail, head, true_ends, apart=apart)

    def tiled_nodes(self, nodes: Ints, copies: int) -> Ints:
        """What these nodes are called in each copy, one copy a row."""
        return np.where(nodes == GROUND, GROUND, nodes + np.arange(copies)[:, None] * (self.size - 1))
