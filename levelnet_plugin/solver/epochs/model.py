"""The epochs made ready for a joint adjustment, whichever references it holds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...translation import tr
from ...wording import short_list
from ..arrays import Floats, Ints
from ..errors import InputError
from ..progress import Progress
from .epoch import Epoch
from .references import References
from .site import Site


@dataclass(frozen=True, eq=False)
class JointModel:
    site: Site
    epochs: Sequence[Epoch]
    scales: Floats
    part: Ints  # benchmarks × epochs, numbered on through the epochs; −1 where not levelled
    candidates: Ints  # the site's number of each of the references
    references: References
    tie_sigma_mm: float  # of a mark's height in one epoch, about its lasting height


def build_model(
    site: Site, epochs: list[Epoch], scales: Floats, mark_sigma_mm: float, progress: Progress
) -> JointModel:
    part, parts = np.full((len(site.ids), len(epochs)), -1), 0
    for row, epoch in enumerate(epochs):
        part[epoch.benchmarks, row] = parts + epoch.equations.part
        parts += int(epoch.equations.part.max()) + 1
    seen = np.sum(part >= 0, axis=1)
    if seen.max() < 2:
        first, second = (short_list(epoch.network.ids, 3) for epoch in epochs[:2])
        raise InputError(
            tr(
                "No benchmark was levelled in two epochs, so nothing can be compared. Check that they spell "
                "their ids alike: the first has {first}, and the second {second}."
            ).format(first=first, second=second)
        )
    # The wander between two epochs is that of two ties.
    candidates, tie_sigma_mm = site.candidates(part), mark_sigma_mm / np.sqrt(2.0)
    references = References.of(epochs, candidates, part, scales, tie_sigma_mm, progress)
    return JointModel(site, epochs, scales, part, candidates, references, tie_sigma_mm)
