"""Dense textbook solutions and plain linear programs, which share no code with the solver."""

import numpy as np
from scipy.linalg import null_space
from scipy.optimize import linprog

NEW, FIXED, WEIGHTED, DATUM = range(4)


class Textbook:
    """v = A x − l in millimetres, over the lines in use and then the weighted benchmarks."""

    def __init__(self, network):
        self.network = network
        used, self.unknown = ~network.excluded, network.roles != FIXED
        identity, weighted = np.eye(len(network.ids)), network.roles == WEIGHTED
        design = np.vstack([identity[network.end[used]] - identity[network.start[used]], identity[weighted]])
        observed = np.concatenate([network.dh_m[used], network.height_m[weighted]])
        self.lines = int(used.sum())
        self.sigma = np.concatenate([network.sigma_mm[used], network.height_sigma_mm[weighted]])
        self.A = design[:, self.unknown]
        reduced = observed - design[:, ~self.unknown] @ network.height_m[~self.unknown]
        self.approximate_m = np.linalg.lstsq(self.A, reduced, rcond=1e-10)[0]
        self.l = 1000 * (reduced - self.A @ self.approximate_m)

        self.defects = null_space(self.A, rcond=1e-10) if self.A.size else np.zeros((0, 0))
        self.dof = len(self.l) - self.A.shape[1] + self.defects.shape[1]
        free = self.defects @ self.defects.T
        self.Q = np.linalg.inv(self.A.T @ (self.A / self.sigma[:, None] ** 2) + free) - free
        self.v = self.A @ self.Q @ self.A.T @ (self.l / self.sigma**2) - self.l
        self.adjusted_variance = np.einsum("ij,jk,ik->i", self.A, self.Q, self.A)
        self.projector = np.eye(len(self.l)) - self.A @ self.Q @ self.A.T / np.outer(self.sigma, self.sigma)
        self.redundancy = self.projector.diagonal()
        self.squares = float(np.sum((self.v / self.sigma) ** 2))

    def heights(self, v):
        """Heights in metres for these residuals and their a priori variances, both NaN without a datum."""
        network, defects = self.network, self.defects
        datum = (network.roles == DATUM)[self.unknown]
        estimated = self.approximate_m + np.linalg.lstsq(self.A, self.l + v, rcond=1e-10)[0] / 1000
        shift = defects @ np.linalg.pinv(defects.T @ (defects * datum[:, None]), 1e-9) @ (defects.T * datum)
        transform = np.eye(len(datum)) - shift
        estimated -= shift @ np.where(datum, estimated - network.height_m[self.unknown], 0)
        undefined = np.where(np.abs(transform @ defects).sum(axis=1) > 1e-6, np.nan, 0)
        heights, variances = network.height_m.copy(), np.zeros(len(network.ids))
        heights[self.unknown] = estimated + undefined
        variances[self.unknown] = (transform @ self.Q @ transform.T).diagonal() + undefined
        return heights, variances

    def all_residuals(self, adjustment):
        """An adjustment's residuals in this order, the weighted benchmarks' included."""
        weighted = self.network.roles == WEIGHTED
        control = 1000 * (adjustment.heights_m - self.network.height_m)[weighted]
        return np.concatenate([adjustment.residuals_mm[~self.network.excluded], control])

    def _program(self, cost, maximum):
        """Variables x, then a bound on |v| for each line (L1) or one on all cost·|v| (L∞)."""
        bound = (1 / cost)[:, None] if maximum else np.eye(len(cost))
        objective = np.concatenate([np.zeros(self.A.shape[1]), [1.0] if maximum else cost])
        return objective, np.block([[self.A, -bound], [-self.A, -bound]]), np.concatenate([self.l, -self.l])

    def optimum(self, cost, maximum):
        objective, matrix, limits = self._program(cost, maximum)
        result = linprog(objective, matrix, limits, bounds=(None, None))
        assert result.success
        return result.fun

    def descent(self, v, cost, maximum, optimum):
        """How far Σpv² falls, to first order, from v toward any other optimum: 0 at the nearest one."""
        objective, matrix, limits = self._program(cost, maximum)
        gradient = v / self.sigma**2
        direction = np.concatenate([gradient @ self.A, np.zeros(len(objective) - self.A.shape[1])])
        direction[np.abs(direction) < 1e-9] = 0
        rows, limits = np.vstack([matrix, objective]), np.append(limits, optimum * (1 + 1e-11) + 1e-11)
        held = np.hstack(
            [self.defects.T, np.zeros((self.defects.shape[1], len(objective) - self.A.shape[1]))]
        )
        result = linprog(direction, rows, limits, held, np.zeros(len(held)), bounds=(None, None))
        assert result.success
        return gradient @ (v + self.l) - result.fun


def is_connected(edges, first, second):
    reached, frontier = {first}, [first]
    while frontier:
        node = frontier.pop()
        for other in {b if a == node else a for a, b in edges if node in (a, b)} - reached:
            reached.add(other)
            frontier.append(other)
    return second in reached


def grounded_edges(network):
    """The ends of each line, then of each weighted benchmark's tie, with all fixed benchmarks as −1."""
    node = np.where(network.roles == FIXED, -1, np.arange(len(network.ids)))
    ties = [(-1, int(index)) for index in np.flatnonzero(network.roles == WEIGHTED)]
    return list(zip(node[network.start].tolist(), node[network.end].tolist())) + ties
