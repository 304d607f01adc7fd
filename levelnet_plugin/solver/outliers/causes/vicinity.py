"""Which benchmarks are near each other, in the network or in spelling, whatever is rejected."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy import sparse

from ...arrays import Ints
from ...checks.spelling import slips
from ...equations import Equations
from ...graph.multigraph import adjacency


class Vicinity:
    def __init__(self, equations: Equations) -> None:
        self._equations, self._network = equations, equations.network
        self._near: dict[tuple[int, int], Ints] = {}
        self._spelt: dict[int, Ints] = {}

    @cached_property
    def everyone(self) -> Ints:
        return np.arange(len(self._network.ids))

    @cached_property
    def degree(self) -> Ints:
        """The number of sections at each benchmark."""
        return np.diff(self._links.indptr)

    @cached_property
    def is_double_run(self) -> bool:
        return bool(np.mean(self._equations.graph.sections.runs > 1) > 0.3)

    def near(self, one: int, other: int) -> Ints:
        """The benchmarks up to three sections from either of these."""
        if (one, other) not in self._near:
            near = {one, other}
            for _ in range(3):
                near.update(*(_row(self._links, benchmark).tolist() for benchmark in sorted(near)[:200]))
            self._near[one, other] = np.array(sorted(near - {one, other}), dtype=np.intp)
        return self._near[one, other]

    def spelt_like(self, benchmark: int) -> Ints:
        if benchmark not in self._spelt:
            name, number_of = self._network.ids[benchmark], self._number_of
            names = slips(name, set(name) | set("0123456789")) & number_of.keys() if len(name) < 40 else ()
            self._spelt[benchmark] = np.array(sorted(number_of[other] for other in names), dtype=np.intp)
        return self._spelt[benchmark]

    def lines_at(self, benchmark: int) -> Ints:
        """Those that are not excluded."""
        return _row(self._incidence, benchmark)

    @cached_property
    def _number_of(self) -> dict[str, int]:
        return dict(zip(self._network.ids, range(len(self._network.ids))))

    @cached_property
    def _links(self) -> sparse.csr_matrix:
        start, end = self._network.start[self._equations.lines], self._network.end[self._equations.lines]
        return adjacency(len(self._network.ids), np.append(start, end), np.append(end, start))

    @cached_property
    def _incidence(self) -> sparse.csr_matrix:
        network, lines = self._network, np.flatnonzero(~self._network.excluded)
        cells = np.append(network.start[lines], network.end[lines]), np.tile(lines, 2)
        return sparse.csr_matrix((np.ones(2 * len(lines)), cells), (len(network.ids), len(network.start)))


def _row(matrix: sparse.csr_matrix, row: int) -> Ints:
    return matrix.indices[matrix.indptr[row] : matrix.indptr[row + 1]]
