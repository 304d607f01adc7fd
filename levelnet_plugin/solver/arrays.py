"""Array types, and the grouped reductions that NumPy lacks."""

from __future__ import annotations

import numpy as np

# Plain aliases: they tell the reader the element type, which NumPy's own annotations track poorly.
Floats = np.ndarray
Ints = np.ndarray
Bools = np.ndarray

# Dense work is cut into pieces of this many numbers, to bound its memory.
VALUES_AT_ONCE = 2_000_000


def group_sum(group: Ints, values: Floats, count: int) -> Floats:
    return np.bincount(group, values, count).astype(float, copy=False)


def ratio(top: Floats, bottom: Floats, defined: Bools) -> Floats:
    """``top / bottom`` where ``defined``, NaN elsewhere."""
    return np.divide(top, bottom, out=np.full(np.broadcast(top, bottom).shape, np.nan), where=defined)


class Groups:
    """Items labelled 0 … count − 1, with every label in use, sorted once for repeated reductions."""

    def __init__(self, label: Ints) -> None:
        self.label = label
        self.order = np.argsort(label, kind="stable")
        self.sizes = np.bincount(label)
        self.starts = np.cumsum(self.sizes) - self.sizes

    def members(self, group: int) -> Ints:
        return self.order[self.starts[group] : self.starts[group] + self.sizes[group]]

    def all_members(self, groups: Ints) -> tuple[Ints, Ints]:
        """Of these groups in turn: which of them each is in, and the members."""
        sizes = self.sizes[groups]
        which = np.repeat(np.arange(len(groups)), sizes)
        return which, self.order[
            np.arange(len(which)) + (self.starts[groups] + sizes - np.cumsum(sizes))[which]
        ]

    def minimum(self, values: Floats) -> Floats:
        return np.minimum.reduceat(values[self.order], self.starts)

    def maximum(self, values: Floats) -> Floats:
        return np.maximum.reduceat(values[self.order], self.starts)

    def argmin(self, values: Floats) -> Ints:
        """Each group's first item with the least value."""
        ordered = values[self.order]
        least = np.repeat(np.minimum.reduceat(ordered, self.starts), self.sizes)
        position = np.where(ordered == least, np.arange(len(ordered)), len(ordered))
        return self.order[np.minimum.reduceat(position, self.starts)]


def sum_to_root(parent: Ints, step: Floats, add: np.ufunc = np.add) -> tuple[Floats, Ints]:
    """Sum ``step`` from each node of a forest up to its root; returns the sums and the roots.

    A root is its own parent and has step 0. Pointer jumping takes log(depth) passes and no recursion.
    """
    total = step.copy()
    while True:
        grandparent = parent[parent]
        if np.array_equal(grandparent, parent):
            return total, parent
        add(total, total[parent], out=total)
        parent = grandparent


def path_sums(parent: Ints, step: Floats, first: Ints, second: Ints) -> Floats:
    """Sum ``step`` along the paths between pairs of nodes that share a tree of the forest."""
    depth = sum_to_root(parent, (parent != np.arange(len(parent))).astype(np.intp))[0]
    ancestors = [parent]
    for _ in range(int(depth.max()).bit_length() - 1):
        ancestors.append(ancestors[-1][ancestors[-1]])
    deeper = depth[first] > depth[second]
    low, high = np.where(deeper, first, second), np.where(deeper, second, first)
    gap = depth[low] - depth[high]
    for bit, ancestor in enumerate(ancestors):
        low = np.where(gap >> bit & 1, ancestor[low], low)
    for ancestor in reversed(ancestors):
        apart = ancestor[low] != ancestor[high]
        low, high = np.where(apart, ancestor[low], low), np.where(apart, ancestor[high], high)
    fork = np.where(low == high, low, parent[low])
    to_root = sum_to_root(parent, step)[0]
    return np.maximum(to_root[first] + to_root[second] - 2 * to_root[fork], 0.0)
