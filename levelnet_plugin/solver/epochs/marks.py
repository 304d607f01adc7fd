"""Changes that look like a replaced or renamed mark, rather than a movement of the ground."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import Bools, Floats, Ints
from ..graph.multigraph import adjacency

# A jump is at least this large, in mm and in σ, and this many times the steps around it in time and place.
_JUMP_MM, _JUMP_SIGMAS, _STANDS_OUT = 50.0, 10.0, 5.0
# Two marks have one height when they differ by less than this plus 3 σ.
_SAME_MM = 2.0


@dataclass(frozen=True)
class Jump:
    """One large step that neither the benchmark's other steps nor any mark near it shares."""

    benchmark: int
    epoch: int
    step_mm: float
    like: int  # the benchmark, since gone or jumped too, whose earlier height it now has; or −1


@dataclass(frozen=True)
class Renaming:
    """A benchmark appears beside the neighbours of one that vanished, and at its height."""

    old: int
    new: int
    epoch: int
    difference_mm: float


class Marks:
    """Arrays are benchmarks × epochs, and ``start`` and ``end`` are the sections."""

    def __init__(self, frame: Ints, heights_m: Floats, sd_heights_mm: Floats, start: Ints, end: Ints) -> None:
        self._frame, self._heights_mm, self._sd_mm = frame, 1000.0 * heights_m, sd_heights_mm
        links = adjacency(len(frame), start, end)
        self._links: sparse.csr_matrix = (links + links.T).tocsr()

    def _near(self, benchmark: int) -> Ints:
        """The marks within two sections, for a spur may hang on a reference. With no section, all."""
        beside = self._links[benchmark].indices
        near = np.append(beside, self._links[beside].indices) if len(beside) else np.arange(len(self._frame))
        return near[near != benchmark]

    def _level_with(self, benchmark: int, epoch: int, others: Ints, when: Ints) -> tuple[int, float]:
        """The one of the others that had this benchmark's height, or −1; and the difference."""
        apart = self._heights_mm[benchmark, epoch] - self._heights_mm[others, when]
        limit = _SAME_MM + 3 * np.hypot(self._sd_mm[benchmark, epoch], self._sd_mm[others, when])
        fits = np.flatnonzero(
            (np.abs(apart) < limit) & (self._frame[others, when] == self._frame[benchmark, epoch])
        )
        if not len(fits):
            return -1, np.nan
        nearest = fits[np.abs(apart[fits]).argmin()]
        return int(others[nearest]), float(apart[nearest])

    def jumps(self, step_mm: Floats, sd_step_mm: Floats) -> tuple[Jump, ...]:
        size, seen = np.nan_to_num(np.abs(step_mm)), self._frame >= 0
        large: Bools = size > np.fmax(_JUMP_MM, _JUMP_SIGMAS * sd_step_mm)
        found = []
        for benchmark, epoch in np.argwhere(large).tolist():
            own = np.delete(step_mm[benchmark], epoch)
            own = np.abs(own[~np.isnan(own)])
            # A mark mistaken once jumps there and back, which is no steady movement.
            if _STANDS_OUT * abs(np.nansum(step_mm[benchmark])) < size[benchmark, epoch]:
                own = own[own < size[benchmark, epoch] / 2]
            same_way = np.sign(step_mm[benchmark, epoch]) * step_mm[self._near(benchmark), epoch]
            usual = np.nanmax(same_way, initial=_lower_median(own))
            if size[benchmark, epoch] > _STANDS_OUT * usual:
                before = int(np.flatnonzero(seen[benchmark, :epoch])[-1])
                gone = np.flatnonzero(seen[:, before] & (~seen[:, epoch] | large[:, epoch]))
                like = self._level_with(benchmark, epoch, gone, np.full(len(gone), before))[0]
                found.append(Jump(benchmark, epoch, float(step_mm[benchmark, epoch]), like))
        return tuple(found)

    def renamings(self) -> tuple[Renaming, ...]:
        seen = self._frame >= 0
        first, last = seen.argmax(axis=1), seen.shape[1] - 1 - seen[:, ::-1].argmax(axis=1)
        new, old = np.flatnonzero(first > 0), np.flatnonzero(last < seen.shape[1] - 1)
        shared = (self._links[new] @ self._links[old].T).tocsr()
        found = []
        for place in np.flatnonzero(np.diff(shared.indptr)).tolist():
            benchmark, epoch = int(new[place]), int(first[new[place]])
            gone = old[shared.indices[shared.indptr[place] : shared.indptr[place + 1]]]
            gone = gone[last[gone] < epoch]
            other, apart = self._level_with(benchmark, epoch, gone, last[gone])
            if other >= 0:
                found.append(Renaming(other, benchmark, epoch, apart))
        return tuple(found)


def _lower_median(sizes: Floats) -> float:
    return float(np.sort(sizes)[(len(sizes) - 1) // 2]) if len(sizes) else 0.0
