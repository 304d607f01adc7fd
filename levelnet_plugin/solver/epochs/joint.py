"""All the epochs adjusted together, with the stable references at one height throughout.

Given those heights, the epochs are independent. So a benchmark's heights have the covariance

    diag(own) + F·Fᵀ

where ``own`` comes from each epoch with the references as control, and F is what the errors of the
references' heights do to it. Neither grows faster than the number of epochs.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import linalg, sparse

from ..arrays import Bools, Floats, Ints, group_sum, ratio
from ..equations import Equations
from ..norms.least_squares import Cofactors, Laplacian, LeastSquares
from ..progress import Progress, stage
from .model import JointModel

# A share of a variance this near 1 leaves nothing to check it.
_WHOLE = 1.0 - 1e-9


@dataclass(frozen=True, eq=False)
class Heights:
    """Benchmarks × epochs. Heights can be compared only within a frame; −1 is none."""

    frame: Ints
    value_mm: Floats
    own_variance: Floats
    loadings: Floats  # F, with a last axis for the held references


@dataclass(frozen=True, eq=False)
class Solved:
    """An epoch's equations, with what is needed for the variance of any height difference."""

    equations: Equations
    solver: LeastSquares
    cofactors: Cofactors


class Joint:
    def __init__(self, model: JointModel, held: Bools, progress: Progress) -> None:
        self.model, self._held = model, held
        self.numbers = model.candidates[held]
        self._column = np.full(len(model.part), -1)
        self._column[self.numbers] = np.arange(len(self.numbers))
        of_reference, of_part = model.references.frames(held, int(model.part.max()) + 1)
        self.frame = np.where(model.part >= 0, of_part[model.part], -1)
        self._frame_of_held = of_reference[held]
        self._normals = model.references.reduced(held)[0]
        self._root = self._cofactor_root()
        offsets = model.references.offsets_mm[:, held, None]
        shifts = self._root @ (self._root.T @ (self._normals @ offsets).sum(axis=0))
        self._scores = (self._normals @ (offsets - shifts))[:, :, 0]
        self._held_m = model.references.heights_m[held] + shifts[:, 0] / 1000.0

        shape = model.part.shape
        self.heights = Heights(
            self.frame, np.zeros(shape), np.zeros(shape), np.zeros((*shape, len(self.numbers)))
        )
        count = len(model.epochs)
        self.solved = [self._solve(k, stage(progress, k / count, (k + 1) / count)) for k in range(count)]

    def _cofactor_root(self) -> Floats:
        """L with L·Lᵀ = (Σ N_k)⁻, in the datum of each frame's references that have given heights."""
        frame, count = self._frame_of_held, len(self.numbers)
        free = np.setdiff1d(np.arange(count), np.unique(frame, return_index=True)[1])
        root = np.zeros((count, count))
        if len(free):
            upper = linalg.cholesky(self._normals.sum(axis=0)[np.ix_(free, free)])
            root[np.ix_(free, free)] = linalg.solve_triangular(upper, np.eye(len(free)))
        given = ~np.isnan(self.model.site.given_m[self.numbers])
        members = (frame[:, None] == frame) & (given | ~np.isin(frame, frame[given]))
        return root - members @ root / members.sum(axis=1, keepdims=True)

    def _solve(self, row: int, progress: Progress) -> Solved:
        model, epoch = self.model, self.model.epochs[row]
        column = self._column[epoch.benchmarks]
        tied = np.flatnonzero(column >= 0)
        equations = epoch.holding(tied, self._held_m[column[tied]], model.scales[row], model.tie_sigma_mm)
        solver = LeastSquares(equations.graph, equations.covariance.weight)
        cofactors = solver.cofactors(progress)
        cells = epoch.benchmarks, row
        self.heights.value_mm[cells] = 1000.0 * equations.heights_m(solver.residuals(equations.misclosure_mm))
        self.heights.own_variance[cells] = cofactors.node[equations.node]
        if len(tied):
            self.heights.loadings[cells] = self._loadings(equations, solver.weight, column)
        return Solved(equations, solver, cofactors)

    def _loadings(self, equations: Equations, weight: Floats, column: Ints) -> Floats:
        """Each held reference pulls on the nodes that an edge joins to it."""
        graph, network = equations.graph, equations.network
        if self.model.tie_sigma_mm:
            edges = np.arange(len(equations.lines), graph.edges)
            near, far, tie_weight = graph.head[edges], column[equations.weighted], weight[edges]
        else:
            near, tie_weight = np.concatenate([graph.head, graph.tail]), np.tile(weight, 2)
            far = column[np.concatenate([network.start[equations.lines], network.end[equations.lines]])]
        tied = far >= 0
        load = sparse.csr_matrix((tie_weight[tied], (near[tied], far[tied])), (graph.size, len(self.numbers)))
        loadings = Laplacian(graph, weight).solve(load @ self._root)[equations.node]
        if not self.model.tie_sigma_mm:
            loadings[column >= 0] = self._root[column[column >= 0]]
        return loadings

    def let_go_alone(self, columns: Ints) -> Heights:
        """What each of these held references would get if it alone were let go: P⁻·g, with cofactors P⁻.

        With D its diagonal entries of the N_k, and U = D^−½·(its rows of the N_k)·L, P = D^½(I − U·Uᵀ)D^½.
        """
        weight = self._normals[:, columns, columns].T
        variance = np.nan_to_num(ratio(np.ones(1), weight, weight > 0))
        root = np.sqrt(variance)[:, :, None]
        tall = root * np.tensordot(self._normals.take(columns, 1).transpose(1, 0, 2), self._root, 1)
        if tall.shape[1] < tall.shape[2]:
            shares, axes = np.linalg.eigh(tall @ tall.transpose(0, 2, 1))
            axes *= np.sqrt(np.maximum(shares, 0.0))[:, None]
        else:
            shares, turn = np.linalg.eigh(tall.transpose(0, 2, 1) @ tall)
            axes = tall @ turn
        loadings = root * axes / np.sqrt(np.where(shares < _WHOLE, 1.0 - shares, np.inf))[:, None]
        scores = self._scores[:, columns].T
        values = variance * scores + (loadings @ (loadings.transpose(0, 2, 1) @ scores[:, :, None]))[:, :, 0]

        frame = np.where(weight > 0, self.frame[self.numbers[columns]], -1)
        # Letting it go may also part the epochs that it alone tied together.
        for place in np.flatnonzero(np.sum(shares >= _WHOLE, axis=1) > 1):
            held = self._held & (self.model.candidates != self.numbers[columns[place]])
            of_part = self.model.references.frames(held, int(self.model.part.max()) + 1)[1]
            frame[place] = np.where(
                weight[place] > 0, of_part[self.model.part[self.numbers[columns[place]]]], -1
            )
        return Heights(frame, values, variance, loadings)

    @cached_property
    def tied(self) -> Bools:
        """Benchmarks × epochs: a held reference is in its part."""
        return np.isin(self.frame, self._frame_of_held)

    def heights_m(self) -> Floats:
        """Each frame is shifted onto the given heights of its held references; else onto those of its other
        benchmarks, each in its first epoch; else so that its held references have a mean of 0."""
        given_m, heights_m = self.model.site.given_m, self.heights.value_mm / 1000.0
        count = int(self.frame.max()) + 1
        benchmark, epoch = np.nonzero(self.tied & ~np.isnan(given_m)[:, None])
        first = np.unique(benchmark * count + self.frame[benchmark, epoch], return_index=True)[1]
        cells = benchmark[first], epoch[first]
        shift = np.full(count, np.nan)
        for frame, misfit in (
            (self._frame_of_held, given_m[self.numbers] - self._held_m),
            (self.frame[cells], given_m[cells[0]] - heights_m[cells]),
            (self._frame_of_held, -self._held_m),
        ):
            known = ~np.isnan(misfit)
            members = np.bincount(frame[known], minlength=count)
            mean = ratio(group_sum(frame[known], misfit[known], count), members, members > 0)
            shift = np.where(np.isnan(shift), mean, shift)
        return np.where(self.tied, heights_m + shift[self.frame], np.nan)

    def height_variances(self) -> Floats:
        loadings = self.heights.loadings
        variances = self.heights.own_variance + np.einsum("bes,bes->be", loadings, loadings)
        return np.where(self.tied, variances, np.nan)
