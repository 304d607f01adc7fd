"""From a network to observation equations on a grounded graph, and from residuals back to heights."""

from __future__ import annotations

from copy import copy
from functools import cached_property

import numpy as np
from scipy import sparse

from ..translation import tr
from .arrays import Floats, sum_to_root
from .covariance import Covariance
from .errors import InputError
from .graph.multigraph import GROUND, Graph, components
from .network import Network, Role
from .norms.least_squares import LeastSquares


class Equations:
    """``v = x[head] − x[tail] − misclosure_mm``, with x the corrections to approximate heights.

    The edges are the lines in use, then one from the ground to each weighted benchmark. Fixed benchmarks
    are the ground. So is one benchmark of each other part, which changes no residual.
    """

    def __init__(self, network: Network) -> None:
        self.network = network
        self.lines = np.flatnonzero(~network.excluded)
        start, end = network.start[self.lines], network.end[self.lines]
        count = len(network.ids)
        self.observed = np.zeros(count, dtype=bool)
        self.observed[start] = self.observed[end] = True
        roles = np.where(self.observed, network.roles, Role.NEW)
        if network.roles.any() and not roles.any():
            control = ", ".join(network.ids[index] for index in np.flatnonzero(network.roles)[:5])
            raise InputError(
                tr(
                    "No control benchmark ({ids}) is an end of any line in use. "
                    "Check that the two layers spell their ids alike, "
                    "and that not all of its lines are excluded."
                ).format(ids=control)
            )

        self.part = components(count, start, end)
        self.weighted = np.flatnonzero(roles == Role.WEIGHTED)
        # For each benchmark: whether its part has fixed or weighted control.
        self.anchored = np.isin(self.part, self.part[(roles == Role.FIXED) | (roles == Role.WEIGHTED)])
        self.defines_datum = (roles == Role.DATUM) & ~self.anchored
        self.has_height = self.anchored | np.isin(self.part, self.part[self.defines_datum])

        held = (roles == Role.FIXED) | ~self.observed
        first_of_part = np.unique(self.part, return_index=True)[1]
        held[first_of_part[~self.anchored[first_of_part]]] = True
        self.node = np.where(held, GROUND, np.cumsum(~held))
        outside = np.full(len(self.weighted), count)
        self.graph = Graph(
            size=int((~held).sum()) + 1,
            tail=np.concatenate([self.node[start], np.full(len(self.weighted), GROUND)]),
            head=self.node[np.concatenate([end, self.weighted])],
            true_ends=(np.concatenate([start, outside]), np.concatenate([end, self.weighted])),
            apart=np.pad(network.is_trig[self.lines], (0, len(self.weighted))) if network.has_trig else None,
        )
        self.sigma_mm = np.concatenate([network.sigma_mm[self.lines], network.height_sigma_mm[self.weighted]])
        self._carry_heights(np.where(roles == Role.FIXED, network.height_m, 0.0))

    def _carry_heights(self, held_m: Floats) -> None:
        """Approximate heights along the tree, and the misclosures that they leave.

        Each height is a control height plus a rise, kept apart so that a high datum costs no digits.
        """
        graph, tree, network = self.graph, self.graph.tree, self.network
        end = np.concatenate([network.end[self.lines], self.weighted])
        dh_m = np.concatenate([network.dh_m[self.lines], np.zeros(len(self.weighted))])
        base_at_start = np.concatenate([held_m[network.start[self.lines]], network.height_m[self.weighted]])
        base_at_end = held_m[end]
        at_ground = np.where(tree.sign > 0, base_at_start[tree.edge], base_at_end[tree.edge])
        top = np.where(tree.parent == GROUND, np.arange(graph.size), tree.parent)
        base = at_ground[sum_to_root(top, np.zeros(graph.size))[1]]
        rise = tree.potentials(dh_m)
        base_step = np.where(graph.head == GROUND, base_at_end, base[graph.head]) - np.where(
            graph.tail == GROUND, base_at_start, base[graph.tail]
        )
        self.misclosure_mm = 1000.0 * (dh_m - graph.differences(rise) - base_step)
        self.misclosure_mm[tree.edge[tree.order[1:]]] = 0.0
        self._approximate_m = np.where(self.node == GROUND, held_m, (base + rise)[self.node])

    @cached_property
    def weight(self) -> Floats:
        return self.sigma_mm**-2.0

    @cached_property
    def covariance(self) -> Covariance:
        """``sigma_mm`` and ``weight`` are the runs' own. This adds the errors that they share."""
        shared_mm = self.network.shared_mm
        if shared_mm is not None:
            shared_mm = np.concatenate([shared_mm[self.lines], np.zeros(len(self.weighted))])
        return Covariance(self.graph, self.sigma_mm, shared_mm)

    def with_covariance(self, covariance: Covariance) -> Equations:
        changed = copy(self)
        vars(changed)["covariance"] = covariance
        return changed

    def per_line(self, values: np.ndarray, otherwise: float = np.nan) -> np.ndarray:
        """Spread edge values over all the network's lines."""
        spread = np.full(len(self.network.excluded), otherwise, dtype=np.result_type(values, otherwise))
        spread[self.lines] = values[: len(self.lines)]
        return spread

    @cached_property
    def datum_share(self) -> Floats:
        """Each benchmark's weight in the mean that defines its free part."""
        members = np.bincount(self.part, self.defines_datum)
        return self.defines_datum / np.maximum(members, 1)[self.part]

    def datum_mean(self, values: Floats) -> Floats:
        """For each benchmark (first axis), the mean of ``values`` over its part's datum; 0 with none."""
        members = np.flatnonzero(self.defines_datum)
        shape = (int(self.part.max()) + 1, len(self.part))
        return (
            sparse.csr_matrix((self.datum_share[members], (self.part[members], members)), shape) @ values
        )[self.part]

    def height_variances(self, solver: LeastSquares, of_node: Floats, copies: int = 1) -> Floats:
        """Copies × benchmarks. A free part's come by the S-transformation, Q_ii − 2·(Q g)_i + gᵀQ g."""
        node = self.graph.tiled_nodes(self.node, copies)
        variances = of_node[node]
        if self.defines_datum.any():
            load = np.bincount(node.ravel(), np.tile(self.datum_share, copies), len(of_node))
            with_mean = solver.respond(load)[node]
            variances += self.datum_mean(with_mean.T).T - 2.0 * with_mean
            variances[:, self.datum_share == 1.0] = 0.0
        return np.maximum(variances, 0.0)

    def heights_m(self, residuals_mm: Floats) -> Floats:
        """Adjusted heights. Those of a part with no datum are only relative to each other."""
        corrections_mm = self.graph.tree.potentials(self.misclosure_mm + residuals_mm)
        heights = self._approximate_m + corrections_mm[self.node] / 1000.0
        return heights - self.datum_mean(heights - self.network.height_m)

    def misfits_mm(self, heights_m: Floats) -> Floats:
        """Adjusted minus observed for every line, excluded or not; NaN where no datum joins its ends."""
        network = self.network
        given = ~self.observed & ((network.roles == Role.FIXED) | (network.roles == Role.WEIGHTED))
        heights_m = np.where(given, network.height_m, heights_m)
        tied = self.anchored | given
        start, end = network.start, network.end
        joined = (self.part[start] == self.part[end]) | (tied[start] & tied[end])
        return np.where(joined, 1000.0 * (heights_m[end] - heights_m[start] - network.dh_m), np.nan)
