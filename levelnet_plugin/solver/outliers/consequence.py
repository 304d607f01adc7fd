"""What blunders do to the heights: how far each would move if they were left out, or lay elsewhere."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats
from ..equations import Equations
from ..network import Network
from ..progress import Progress
from ..thresholds import FAILING_MM, FAILING_SIGMAS, UNCERTAIN_SIGMAS
from .blunders import Blunder, Explanation
from .hypotheses import Hypotheses
from .reach import largest_on_the_way
from .variance_factor import rounding_mm

# More blunders than this are a wrong σ or unit. The smaller ones then go by the change at their ends.
_MOST_WEIGHED = 200


def shifts_mm(explanation: Explanation, narrowed: bool = True) -> Floats:
    """By about how much each height would change if another of the suspects were the true one."""
    after = explanation.after
    sizes = np.abs(np.nan_to_num(explanation.blunder_mm(narrowed)))
    shift_mm = largest_on_the_way(after.equations, sizes, after.rejected)
    # A free datum is a mean, so it moves with any of its benchmarks.
    return np.maximum(shift_mm, after.equations.datum_mean(shift_mm))


def without_blunders(network: Network, blunders: Sequence[Blunder]) -> Network:
    """The network with each rejected line and height corrected by the size of its blunder."""
    dh_m, height_m = network.dh_m.copy(), network.height_m.copy()
    for blunder in blunders:
        lines = blunder.rejected
        along = np.where(network.start[lines] == network.start[lines[:1]], 1, -1)
        dh_m[lines] -= along * blunder.blunder_mm / 1000
        height_m[blunder.rejected_control] -= blunder.blunder_mm / 1000
    return replace(network, dh_m=dh_m, height_m=height_m)


@dataclass(frozen=True, eq=False)
class Consequences:
    """Holds changes of the heights against their σ. Arrays have one item a benchmark."""

    equations: Equations  # of the lines in use, with the control tied
    hypotheses: Hypotheses
    sigma_mm: Floats
    rounding_mm: float
    stays: Bools  # control that is held and not in doubt

    @classmethod
    def of(
        cls,
        network: Network,
        equations: Equations,
        hypotheses: Hypotheses,
        in_use: Sequence[Blunder],
        scale: float,
    ) -> Consequences:
        variance = equations.height_variances(hypotheses.solver, hypotheses.cofactors.node)[0]
        sigma_mm, stays = scale * np.sqrt(variance), network.roles != equations.network.roles
        for blunder in in_use:
            # A held height has no σ of its own, so that of its offset stands in.
            sigma_mm[blunder.rejected_control], stays[blunder.rejected_control] = blunder.sd_mm, False
        return cls(equations, hypotheses, sigma_mm, rounding_mm(network.dh_m[equations.lines]), stays)

    def change_mm(self, blunders: Sequence[Blunder]) -> Floats:
        """When these are left out, which is the same as correcting them by their estimated sizes."""
        equations, network = self.equations, self.equations.network
        corrected = without_blunders(network, blunders)
        offsets_m = (network.height_m - corrected.height_m)[equations.weighted]
        sizes_mm = 1000 * np.concatenate([(network.dh_m - corrected.dh_m)[equations.lines], offsets_m])
        moved_mm = equations.graph.tree.potentials(sizes_mm + self.hypotheses.solver.residuals(sizes_mm))
        change_mm = moved_mm[equations.node] - equations.datum_mean(moved_mm[equations.node])
        return np.where(self.stays, 0.0, np.abs(change_mm))

    def in_sigmas(self, change_mm: Floats) -> Floats:
        """A change within the rounding of the data is none."""
        counts = (change_mm > self.rounding_mm) & self.equations.has_height
        return np.where(counts, change_mm / np.maximum(self.sigma_mm, 1e-9), 0.0)

    def weighed(
        self,
        blunders: Sequence[Blunder],
        in_use: Sequence[bool],
        shift_mm: Floats,
        total_mm: Floats,
        progress: Progress,
    ) -> list[Blunder]:
        """Each with its part of ``total_mm``, the change that all of them make. The worst has the whole."""
        network, own = self.equations.network, []
        for count, (blunder, is_in_use) in enumerate(zip(blunders, in_use)):
            progress(count / len(blunders))
            at = np.concatenate(
                [network.start[blunder.suspects], network.end[blunder.suspects], blunder.control]
            )
            rival_mm = np.zeros(len(shift_mm))
            if not blunder.located:
                rival_mm[at] = np.minimum(shift_mm[at], abs(blunder.blunder_mm))
            change_mm = self.change_mm([blunder]) if is_in_use and count < _MOST_WEIGHED else 0.0 * shift_mm
            if is_in_use and count >= _MOST_WEIGHED:
                change_mm[at] = total_mm[at]
            own.append(self._summed_up(np.minimum(either_way(change_mm, rival_mm), total_mm)))
        own[max(range(len(own)), key=own.__getitem__)] = self._summed_up(total_mm)
        for count, blunder in enumerate(blunders):
            if in_use[count] and network.is_closed_run[blunder.rejected].any():
                own[count] = self._along_closed_run(blunder)
        return [
            replace(blunder, shift_sigmas=s, is_grave=is_grave)
            for blunder, (is_grave, s) in zip(blunders, own)
        ]

    def _along_closed_run(self, blunder: Blunder) -> tuple[bool, float]:
        """It moves no benchmark, but the points on its way. Their σ is at most half that of its closure."""
        size_mm = abs(blunder.blunder_mm)
        sigmas = 2 * size_mm / blunder.sd_mm if size_mm > self.rounding_mm else 0.0
        return sigmas > FAILING_SIGMAS and size_mm > FAILING_MM, sigmas

    def _summed_up(self, change_mm: Floats) -> tuple[bool, float]:
        sigmas = self.in_sigmas(change_mm)
        return bool(np.any((sigmas > FAILING_SIGMAS) & (change_mm > FAILING_MM))), float(sigmas.max())

    def uncertain(self, change_mm: Floats) -> Bools:
        return self.in_sigmas(change_mm) > UNCERTAIN_SIGMAS


def either_way(change_mm: Floats, shift_mm: Floats) -> Floats:
    """A height is ``change_mm`` from where one suspect puts it, and the rest from the other."""
    return np.maximum(change_mm, shift_mm - change_mm)
