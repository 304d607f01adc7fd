"""Exact L1 adjustment, as the minimum-cost circulation that is its dual.

Minimising Σ q·|v| is dual to finding a flow y, balanced at every node, with |y| ≤ q. Both are optimal
once y = q wherever v > 0 and y = −q wherever v < 0 (Ahuja, Magnanti & Orlin, 1993, chapter 9).
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Groups, Ints, sum_to_root
from ..graph.multigraph import GROUND, Graph
from ..graph.paths import both_ways
from ..progress import Progress, open_ended, stage
from .bounded import Optima
from .flow_guess import guess_flow
from .least_squares import LeastSquares

# The phases grow with the network's width. Beyond this many junctions, a good start saves more than it costs.
_FEWEST_FOR_GUESS = 1000


@dataclass(frozen=True, eq=False)
class L1Optima(Optima):
    flow: Floats  # the dual solution, which proves the optimum


def solve_l1(
    graph: Graph, misclosure: Floats, cost: Floats, progress: Progress, fitted: Floats | None = None
) -> L1Optima:
    """All the residuals that minimise Σ cost·|v|. ``fitted``, those of least squares, save a solve."""
    # Whole-number capacities make the flow balance exactly, so the search ends without a tolerance.
    unit = cost.sum() / 2.0**61
    capacity = np.maximum(np.rint(cost / unit), 1).astype(np.int64)
    residuals, flow = np.zeros(graph.edges), np.zeros(graph.edges, dtype=np.int64)
    looped = ~graph.bridges
    if looped.any():
        core = graph if looped.all() else graph.contracted(~looped)
        start = (
            LeastSquares(core, cost[looped]).residuals(misclosure[looped])
            if fitted is None
            else fitted[looped]
        )
        residuals[looped], flow[looped] = _solve_by_chains(core, start, capacity[looped], progress)
    # Costs that tie on paper differ in their last digits here; such ties leave the edge free.
    saturated = np.abs(flow) >= capacity - np.minimum(capacity // 10**10 + 16, capacity // 4)
    lower = np.where(saturated & (flow < 0), -np.inf, 0.0)
    upper = np.where(saturated & (flow > 0), np.inf, 0.0)
    return L1Optima(graph, np.clip(residuals, lower, upper), lower, upper, flow * unit)


def _solve_by_chains(graph: Graph, start: Floats, capacity: Ints, progress: Progress) -> tuple[Floats, Ints]:
    """Solve on the junctions alone, then share each chain's result among its runs.

    As the flow along a chain grows, each section's adjusted value steps from one run's value to the
    next. The chain is therefore a staircase, and each stair acts as one edge between its junctions.
    """
    sections, chains = graph.sections, graph.chains
    sign = (sections.sign * chains.sign[sections.of_edge]).astype(np.int64)
    level = -sign * start
    order = np.lexsort((level, sections.of_edge)) if sections.count < graph.edges else sections.groups.order
    section, level, width = sections.of_edge[order], level[order], 2 * capacity[order]
    chain, firsts = chains.of_section[section], sections.groups.starts
    top = np.cumsum(width)
    section_limit = np.add.reduceat(width, firsts) // 2
    top -= (top[firsts] - width[firsts] + section_limit)[section]  # the flow at which each run is saturated
    by_chain = Groups(chains.of_section)
    limit = by_chain.minimum(section_limit)

    # Within a chain's limits, a run that saturates starts a new stair.
    is_last = top == section_limit[section]
    passed = ~is_last & (top <= -limit[chain])
    riser = np.flatnonzero(~is_last & ~passed & (top < limit[chain]))
    lowest = firsts + np.bincount(section[passed], minlength=sections.count)
    stair_chain = np.concatenate([np.arange(chains.count), chain[riser]])
    stair_start = np.concatenate([-limit, top[riser]])
    stair_rise = np.concatenate([chains.total(level[lowest]), level[riser + 1] - level[riser]])
    stair_section = np.concatenate([np.full(chains.count, -1), section[riser]])
    stairs = np.lexsort((stair_start, stair_chain))
    stair_chain, stair_start, stair_rise = stair_chain[stairs], stair_start[stairs], stair_rise[stairs]
    stair_section = stair_section[stairs]
    opens = stair_section < 0
    below = np.arange(len(opens)) - ~opens
    stair_level = sum_to_root(below, np.where(opens, 0.0, stair_rise))[0] + stair_rise[opens][stair_chain]
    stair_width = np.where(np.roll(opens, -1), limit[stair_chain], np.roll(stair_start, -1)) - stair_start

    junctions = chains.junctions
    # Sections of equal runs rise at the same flow, which leaves stairs of no width.
    wide, filled = stair_width > 0, np.zeros_like(stair_width)
    potential, filled[wide] = _cheapest_flow(
        Graph(junctions.size, junctions.tail[stair_chain[wide]], junctions.head[stair_chain[wide]]),
        -stair_level[wide],
        stair_width[wide],
        junctions.integer_inflow(-limit),
        progress,
    )
    chain_flow = np.add.reduceat(filled, np.flatnonzero(opens)) - limit

    # Climb each chain's stairs to its adjusted difference; the weakest section takes what lies beyond.
    difference = junctions.differences(potential)
    climbed = np.clip(difference[stair_chain] - stair_level + stair_rise, 0.0, np.abs(stair_rise))
    adjusted = level[lowest] + np.bincount(stair_section[~opens], climbed[~opens], sections.count)
    adjusted[by_chain.argmin(section_limit)] += difference - chains.total(adjusted)
    residuals, flow = np.empty(graph.edges), np.empty(graph.edges, dtype=np.int64)
    residuals[order] = adjusted[section] - level
    flow[order] = np.clip(chain_flow[chain] - top + width, 0, width) - width // 2
    return sign * residuals, sign * flow


def _cheapest_flow(
    graph: Graph, residuals: Floats, width: Ints, supply: Ints, progress: Progress
) -> tuple[Floats, Ints]:
    """Potentials, and flows in [0, width] that balance ``supply``: full where v > 0, empty where v < 0.

    Successive shortest paths, many at a time. Each phase moves the potentials until a forest of edges
    with v = 0 joins every node to one that lacks flow, then pushes all surpluses down that forest.
    Phases swap the parts of surplus and lack. The ground gives and takes any amount.
    """
    arcs, edges = both_ways(graph), graph.edges
    potential, flow = np.zeros(graph.size), np.where(residuals > 0, width, 0)
    if graph.size > _FEWEST_FOR_GUESS:
        potential, flow = guess_flow(graph, residuals, width, supply, stage(progress, 0, 0.6))
        progress = stage(progress, 0.6, 1)
    surplus = supply + graph.integer_inflow(flow)
    # Among paths of equal length this prefers the one with fewer edges, which keeps the phases few.
    hop = 1e-14 * max(float(np.abs(residuals).mean()), 1e-3)
    phase = 0
    while surplus[1:].any():
        progress(open_ended(phase, 100))
        side = 1 if phase % 2 else -1
        phase += 1
        load = side * surplus
        load[GROUND] = -1
        if load.max() <= 0:
            continue
        # The search runs outward from the receivers, so an arc is open if its edge has room the other way.
        current = side * (residuals + graph.differences(potential))
        room = np.concatenate([flow, width - flow] if side > 0 else [width - flow, flow])
        length = np.where(room > 0, np.maximum(np.concatenate([current, -current]), 0.0) + hop, np.inf)
        distance, parent, arc = arcs.search(length, np.flatnonzero(load < 0))
        reached = np.isfinite(distance)
        potential -= side * np.minimum(distance, distance[reached & (load > 0)].max())
        nodes, pushed, load = _push(parent, room[arc], load)
        flow[arc[nodes] % edges] += side * np.where(arc[nodes] < edges, -pushed, pushed)
        surplus = side * load
    return potential, flow


def _push(parent: Ints, room: Ints, load: Ints) -> tuple[Ints, Ints, Ints]:
    """Send the loads down a forest as far as there is room. Returns senders, amounts and the new loads."""
    rooted = np.where(parent < 0, np.arange(len(parent)), parent)
    on_the_way = load > 0
    depth, ancestor = (parent >= 0).astype(np.intp), rooted
    while True:
        on_the_way[ancestor[on_the_way]] = True
        further = ancestor[ancestor]
        if np.array_equal(further, ancestor):
            break
        depth += depth[ancestor]
        ancestor = further
    nodes = np.flatnonzero(on_the_way & (parent >= 0))
    nodes = nodes[np.argsort(-depth[nodes])]
    held, pushed = load.tolist(), []
    for node, above, limit in zip(nodes.tolist(), parent[nodes].tolist(), room[nodes].tolist()):
        amount = held[node] if held[node] < limit else limit
        held[node] -= amount
        held[above] += amount
        pushed.append(amount)
    return nodes, np.array(pushed, dtype=np.int64), np.array(held, dtype=np.int64)
