"""The L1 loop test (Gao, Krakiwsky & Czompo, 1992, as applied by Setan & Yunus)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, sum_to_root
from ..graph import Graph, Tree
from ..l1 import solve_l1
from ..least_squares import LeastSquares
from ..progress import Progress
from ..statistics import GLOBAL_ALPHA, normal_limit, variance_factor_limit


@dataclass(frozen=True, eq=False)
class LoopTest:
    """One row a scenario."""

    statistic: Floats  # T = v₂ᵀC⁻¹v₂
    limit: float
    ratios: Floats  # |v₂|/√C_ii; 0 on the tree
    rejected: Bools


def loop_test(
    graph: Graph, sigma_mm: Floats, misclosures: Floats, alpha: float, progress: Progress
) -> LoopTest:
    """At an L1 vertex with q = 1/σ, each residual off the tree is the misclosure of its loop through it.

    If the loops together fail the one-tailed χ² test, those that fail on their own are rejected. T is the
    same for every set of independent loops, and equals Σpv² of least squares, which needs no dense C.
    """
    copies = len(misclosures)
    limit = graph.dof * variance_factor_limit(GLOBAL_ALPHA, graph.dof) if graph.dof else np.inf
    graph, sigma_mm = graph.tiled(copies), np.tile(sigma_mm, copies)
    residuals, tree = solve_l1(graph, misclosures.ravel(), 1.0 / sigma_mm, progress).vertex()
    ratios = (np.abs(residuals) / np.sqrt(loop_variances(graph, tree, sigma_mm**2))).reshape(copies, -1)
    whitened = LeastSquares(graph, sigma_mm**-2.0).residuals(misclosures.ravel()) / sigma_mm
    statistic = np.sum(whitened.reshape(copies, -1) ** 2, axis=1)
    return LoopTest(statistic, limit, ratios, (statistic > limit)[:, None] & (ratios > normal_limit(alpha)))


def loop_variances(graph: Graph, tree: Tree, variance: Floats) -> Floats:
    """Each edge's variance plus that of the tree's path between its ends."""
    depth = sum_to_root(tree.parent, np.abs(tree.sign).astype(np.intp))[0]
    ancestors = [tree.parent]
    while ancestors[-1].any():
        ancestors.append(ancestors[-1][ancestors[-1]])
    deeper = depth[graph.tail] > depth[graph.head]
    low, high = np.where(deeper, graph.tail, graph.head), np.where(deeper, graph.head, graph.tail)
    gap = depth[low] - depth[high]
    for bit, ancestor in enumerate(ancestors):
        low = np.where(gap >> bit & 1, ancestor[low], low)
    for ancestor in reversed(ancestors):
        apart = ancestor[low] != ancestor[high]
        low, high = np.where(apart, ancestor[low], low), np.where(apart, ancestor[high], high)
    fork = np.where(low == high, low, tree.parent[low])
    to_ground = sum_to_root(tree.parent, np.abs(tree.sign) * variance[tree.edge])[0]
    return variance + np.maximum(to_ground[graph.tail] + to_ground[graph.head] - 2 * to_ground[fork], 0.0)
