"""The entries of a sparse inverse that lie on its factor's pattern (Takahashi, Fagan & Chen, 1973)."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.linalg import lapack

from ..arrays import Floats, Groups, Ints, sum_to_root
from ..progress import Progress

# Columns are joined into blocks up to this width, for below it the zeros cost less than the calls.
_BLOCK_WIDTH = 24


class SelectedInverse:
    """Z = (L D Lᵀ)⁻¹ wherever L or Lᵀ has an entry, at about the cost of the factorisation.

    For a block J of columns with the rows I below them, and X = L_IJ L_JJ⁻¹::

        Z_IJ = −Z_II X        Z_JJ = L_JJ⁻ᵀ D_J⁻¹ L_JJ⁻¹ − Xᵀ Z_IJ

    Z_II lies within the dense front of the parent block, so the blocks are done from the last to the first.
    """

    def __init__(self, lower: sparse.csc_matrix, pivots: Floats, progress: Progress) -> None:
        lower.sort_indices()
        self._blocks = _Blocks(lower)
        if not self._blocks.is_closed:
            self._blocks = _Blocks(_with_closed_pattern(lower))
        self._values = self._sweep(1.0 / pivots[self._blocks.columns], progress)

    def at(self, rows: Ints, columns: Ints) -> Floats:
        return self._values[self._blocks.cells(np.maximum(rows, columns), np.minimum(rows, columns))]

    def _sweep(self, reciprocal: Floats, progress: Progress) -> Floats:
        """Each block's panel of the factor gives way to that of the inverse."""
        blocks, values = self._blocks, self._blocks.panels
        children = np.bincount(blocks.parent + 1, minlength=len(blocks.parent) + 1)[1:].tolist()
        shapes = blocks.first, blocks.width, blocks.height, blocks.start, blocks.below_start, blocks.parent
        fronts: dict[int, Floats] = {}
        for number, shape in reversed(list(enumerate(zip(*(column.tolist() for column in shapes))))):
            if number % 256 == 0:
                progress(1 - number / len(children))
            first, width, height, start, below, parent = shape
            panel = values[start : start + width * height].reshape(width, height)
            solved = lapack.dtrtri(panel[:, :width], unitdiag=1)[0]
            own = (solved * reciprocal[first : first + width]).dot(solved.T)
            if parent >= 0:
                within = blocks.within[below : below + height - width]
                outer = fronts[parent].take(within, 0).take(within, 1)
                children[parent] -= 1
                if not children[parent]:
                    del fronts[parent]
                reduced = solved.dot(panel[:, width:])
                panel[:, width:] = side = -reduced.dot(outer)
                own -= side.dot(reduced.T)
            panel[:, :width] = own
            if children[number]:
                front = fronts[number] = np.empty((height, height))
                front[:width] = panel
                if parent >= 0:
                    front[width:, :width], front[width:, width:] = side.T, outer
        return values


class _Blocks:
    """The factor as dense panels. Each is a piece of the elimination tree, transposed.

    A block's front is its own columns, and then the rows below its last one, which hold those of the others.
    """

    def __init__(self, lower: sparse.csc_matrix) -> None:
        size, indptr, rows = lower.shape[0], lower.indptr, lower.indices
        counts = np.diff(indptr)
        above = np.where(counts > 1, rows[np.minimum(indptr[:-1] + 1, len(rows) - 1)], -1)
        last, self._block = np.unique(_last_columns(above, counts), return_inverse=True)
        members = Groups(self._block)
        self.columns, self.first, self.width = members.order, members.starts, members.sizes
        self._rank = np.empty(size, dtype=np.intp)
        self._rank[self.columns] = np.arange(size) - np.repeat(self.first, self.width)
        self.parent = np.where(above[last] < 0, -1, self._block[above[last]])

        depth = counts[last] - 1
        self.height, self.below_start = self.width + depth, np.cumsum(depth) - depth
        self.start = np.cumsum(self.width * self.height) - self.width * self.height
        below = rows[np.repeat(indptr[last] + 1 - self.below_start, depth) + np.arange(depth.sum())]
        owner = np.repeat(np.arange(len(last)), depth)
        # One more than each row's place in each front, and so 0 where the front lacks it.
        places = self.width[owner] + np.arange(len(below)) - self.below_start[owner]
        self._fronts = sparse.csr_matrix(
            (
                np.append(self._rank, places) + 1,
                (np.append(self._block, owner), np.append(np.arange(size), below)),
            )
        )
        self.within = self._places(self.parent[owner], below)
        places = self._places(np.repeat(self._block, counts), rows)
        # Entries that underflowed to zero leave holes in the pattern.
        self.is_closed = min(places.min(), self.within.min(initial=0)) >= 0
        self._column_start = self.start[self._block] + self._rank * self.height[self._block]
        self.panels = np.zeros(self.width @ self.height)
        self.panels[np.repeat(self._column_start, counts) + places] = lower.data

    def cells(self, rows: Ints, columns: Ints) -> Ints:
        """Where these entries of the lower triangle are in the panels."""
        return self._column_start[columns] + self._places(self._block[columns], rows)

    def _places(self, blocks: Ints, rows: Ints) -> Ints:
        return np.asarray(self._fronts[blocks, rows]).ravel() - 1 if len(rows) else np.empty(0, dtype=np.intp)


def _last_columns(above: Ints, counts: Ints) -> Ints:
    """The last column of each one's block. It joins the one above if they are few, or share their rows."""
    is_alike = ((above == np.arange(1, len(above) + 1)) & (counts == counts[above] + 1)).tolist()
    widths, joined = [1] * len(above), list(range(len(above)))
    for column, parent in enumerate(above.tolist()):
        if parent >= 0 and (is_alike[column] or widths[column] + widths[parent] <= _BLOCK_WIDTH):
            widths[parent] += widths[column]
            joined[column] = parent
    return sum_to_root(np.array(joined), np.zeros(len(above)))[1]


def _with_closed_pattern(lower: sparse.csc_matrix) -> sparse.csc_matrix:
    """The same factor with explicit zeros wherever symbolic elimination makes an entry."""
    size = lower.shape[0]
    patterns = [set(rows.tolist()) for rows in np.split(lower.indices, lower.indptr[1:-1])]
    for column, rows in enumerate(patterns):
        below = rows - {column}
        if below:
            patterns[min(below)] |= below
    indices = np.concatenate([sorted(rows) for rows in patterns])
    indptr = np.append(0, np.cumsum([len(rows) for rows in patterns]))
    data = np.asarray(lower[indices, np.repeat(np.arange(size), np.diff(indptr))]).ravel()
    return sparse.csc_matrix((data, indices, indptr), shape=lower.shape)
