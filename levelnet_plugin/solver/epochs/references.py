"""The epochs reduced to their references, and the misfit of holding any set of these.

With y_k the heights from epoch k alone, and N_k its normal matrix reduced to the set held, that set has
one height h throughout, and

    h = (Σ N_k)⁺ Σ N_k·y_k        g_k = N_k·(y_k − h)        misfit = Σ (y_k − h)ᵀg_k

This equals the adjustment of all the epochs together, at a cost that is linear in their number.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..adjustment import adjust
from ..arrays import Bools, Floats, Ints
from ..graph.multigraph import components
from ..network import Network
from ..norms.estimator import Norm
from ..progress import Progress
from .epoch import Epoch

# It stands in for a datum, which no misfit depends on.
_RIDGE = 1e-11


@dataclass(frozen=True, eq=False)
class ReferenceFit:
    """What holding a set leaves. One item a reference."""

    held: Bools
    misfit: float
    # The misfit that each causes, or would cause if held, with the others' heights kept as they are.
    # It is exact where all the epochs have one design.
    statistic: Floats
    move_mm: Floats  # from its first epoch to its last, likewise


@dataclass(frozen=True, eq=False)
class References:
    """Arrays are epochs × references."""

    part: Ints  # of the epoch's network, numbered on through all the epochs; −1 where not levelled
    normals: Floats
    offsets_mm: Floats  # y, less a height for each reference and a zero for each part
    heights_m: Floats  # those heights, one item a reference

    @classmethod
    def of(
        cls,
        epochs: Sequence[Epoch],
        numbers: Ints,
        part: Ints,
        scales: Floats,
        tie_sigma_mm: float,
        progress: Progress,
    ) -> References:
        """``numbers`` are the site's, and ``part`` has a row for each of its benchmarks."""
        column = np.full(len(part), -1)
        column[numbers] = np.arange(len(numbers))
        heights_m = np.zeros((len(epochs), len(numbers)))
        normals = np.zeros((len(epochs), len(numbers), len(numbers)))
        for row, (epoch, scale) in enumerate(zip(epochs, scales)):
            progress(row / len(epochs))
            local = np.flatnonzero(column[epoch.benchmarks] >= 0)
            if len(local):
                columns, block = column[epoch.benchmarks[local]], epoch.normals(local, scale)
                if tie_sigma_mm:
                    block = np.linalg.solve(np.eye(len(local)) + tie_sigma_mm**2 * block, block)
                normals[row][np.ix_(columns, columns)] = (block + block.T) / 2
                heights_m[row, columns] = epoch.heights_m[local]
        own = part[numbers].T
        return cls(own, normals, *_centred(own, heights_m, Norm.L2, progress))

    def __len__(self) -> int:
        return int(self.part.shape[1])

    def only(self, references: Ints, epochs: Ints) -> References:
        """Some of the epochs, for references that share no part with the rest."""
        if (len(epochs), len(references)) == self.part.shape:
            return self
        cells = np.ix_(epochs, references)
        normals = self.normals[np.ix_(epochs, references, references)]
        return References(self.part[cells], normals, self.offsets_mm[cells], self.heights_m[references])

    def company(self, held: Bools) -> Ints:
        """How many held references share each one's part, itself included."""
        counts = np.bincount(self.part[:, held].ravel() + 1, minlength=self._parts + 1)
        counts[0] = 0
        return counts[self.part + 1]

    @cached_property
    def _parts(self) -> int:
        return int(self.part.max(initial=-1)) + 1

    @cached_property
    def dof_of_each(self) -> Ints:
        """The movements of each that the others could check."""
        return np.maximum(np.sum(self.company(np.ones(len(self), dtype=bool)) > 1, axis=0) - 1, 0)

    def frames(self, held: Bools, parts: int = 0) -> tuple[Ints, Ints]:
        """Label the references, then the parts, by what the held ones tie together."""
        epoch, reference = np.nonzero((self.part >= 0) & held)
        size = len(self) + max(parts, self._parts)
        label = components(size, reference, len(self) + self.part[epoch, reference])
        return label[: len(self)], label[len(self) :]

    def dof(self, held: Bools) -> int:
        ties = self.part[:, held][self.part[:, held] >= 0]
        frames = len(np.unique(self.frames(held)[0][held]))
        return len(ties) - len(np.unique(ties)) - int(held.sum()) + frames

    def reduced(self, held: Bools) -> tuple[Floats, Floats, Floats]:
        """N_k of the held; then how the others follow them, and with what weight."""
        company, kept, freed = self.company(held), np.flatnonzero(held), np.flatnonzero(~held)
        # take() keeps each epoch's matrix contiguous, which the products need to be fast.
        of_freed = self.normals.take(freed, 1)
        inner, across = of_freed.take(freed, 2), of_freed.take(kept, 2)
        adrift, diagonal = company[:, freed] == 0, np.arange(len(freed))
        inner[:, diagonal, diagonal] += adrift * (1.0 + inner[:, diagonal, diagonal])
        inverse = np.linalg.inv(inner)
        follow = -inverse @ across
        normals = self.normals.take(kept, 1).take(kept, 2)
        normals += across.transpose(0, 2, 1) @ follow
        # Exactly nothing checks a reference that is held alone in its part.
        checked = company[:, kept] > 1
        normals[~checked] = normals.transpose(0, 2, 1)[~checked] = 0.0
        return normals, follow, ~adrift / inverse[:, diagonal, diagonal]

    def fit(self, held: Bools) -> ReferenceFit:
        misfit, weight, offsets = self._offsets(held)
        each, seen = np.arange(len(self)), weight > 0
        moves = offsets[-1 - seen[::-1].argmax(axis=0), each] - offsets[seen.argmax(axis=0), each]
        return ReferenceFit(held, misfit, np.sum(weight * offsets**2, axis=0), moves * seen.any(axis=0))

    def separation(self, held: Bools, other: Bools) -> Floats:
        """How differently each reference moves under two sets, in the σ of its tie to the first."""
        _, weight, offsets = self._offsets(held)
        return np.sqrt(np.sum(weight * _about_mean(offsets - self._offsets(other)[2], weight) ** 2, axis=0))

    def _offsets(self, held: Bools) -> tuple[float, Floats, Floats]:
        """The misfit; then the weight and the offset of each reference, if it alone were let go."""
        normals, follow, weight_of_freed = self.reduced(held)
        total, own = normals.sum(axis=0), self.offsets_mm.compress(held, 1)[:, :, None]
        total += np.diag(_RIDGE * total.diagonal() + (total.diagonal() == 0))
        residuals = own - np.linalg.solve(total, (normals @ own).sum(axis=0))
        scores = (normals @ residuals)[:, :, 0]

        weight, offsets = np.empty((2, *self.part.shape))
        weight[:, held], weight[:, ~held] = normals.diagonal(axis1=1, axis2=2), weight_of_freed
        seen = weight > 0
        offsets[:, held] = scores / np.where(seen, weight, 1.0)[:, held]
        offsets[:, ~held] = self.offsets_mm[:, ~held] - (follow @ residuals)[:, :, 0]
        return max(float(np.sum(scores * residuals[:, :, 0])), 0.0), weight, _about_mean(offsets, weight)

    def spread_about_median(self, progress: Progress) -> Floats:
        """How far each reference ranges, once the epochs are laid on each other by least absolute offsets."""
        offsets = _centred(self.part, self.offsets_mm / 1000.0, Norm.L1, progress)[0]
        return np.ptp(offsets, axis=0)


def _about_mean(offsets: Floats, weight: Floats) -> Floats:
    return offsets - np.sum(weight * offsets, axis=0) / (weight.sum(axis=0) + ~np.any(weight > 0, axis=0))


def _centred(part: Ints, heights_m: Floats, norm: Norm, progress: Progress) -> tuple[Floats, Floats]:
    """The offsets (mm) from a height for each reference and a zero for each part, and those heights.

    That is a leveling network itself, with a line from each part to each of its references.
    """
    epoch, reference = np.nonzero(part >= 0)
    offsets, count = np.zeros(part.shape), part.shape[1]
    if not len(epoch):
        return offsets, np.zeros(count)
    parts = [f"p{n}" for n in part[epoch, reference].tolist()]
    references = [str(n) for n in reference.tolist()]
    network = Network.from_lines(parts, references, heights_m[epoch, reference])
    result = adjust(network, norm, simulations=0, progress=lambda _: progress(1.0))
    offsets[epoch, reference] = -result.residuals_mm
    heights = np.zeros(count)
    heights[reference] = result.heights_m[network.end]
    return offsets, heights
