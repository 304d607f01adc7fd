"""Plan a network: what a design will give, and the shortest design that meets targets."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...translation import tr
from ..adjustment import Precision, adjust
from ..arrays import Bools, Floats, Ints
from ..checks.closures import route_lengths
from ..equations import Equations
from ..errors import InputError
from ..expansion import expanded
from ..network import Network, Role
from ..progress import Progress, silent, stage
from .reach import starting_point
from .search import shortest
from .trial import ROUNDING, DesignLimits, Trial

MAX_REPEATS = 5
_LINE_ARRAYS = ("start", "end", "sigma_mm", "length_km", "setups", "excluded", "shared_mm", "trig")


@dataclass(frozen=True, eq=False)
class Plan:
    """What :func:`plan_network` returns. NaN stands for undefined."""

    # The given lines and then the repeats that were chosen, with all that are not planned excluded.
    network: Network
    # One item a line of that network.
    source: Ints  # the given line that it is, or that it repeats
    optional: Bools  # a candidate or a repeat, unless the given network excludes it
    redundancy: Floats
    mdb_mm: Floats  # infinite where nothing checks a planned line
    routes: Ints
    # One item a benchmark.
    sd_heights_mm: Floats
    no_datum: Bools
    max_sd_mm: float | None
    max_mdb_mm: float | None

    @property
    def planned(self) -> Bools:
        return ~self.network.excluded

    @property
    def repeated(self) -> Bools:
        return self.source != np.arange(len(self.source))

    @property
    def length_km(self) -> float:
        """Of all the planned lines, those that had to stay included."""
        return float(self.network.length_km[self.planned].sum())

    @property
    def worst_sd_mm(self) -> float:
        return float(np.fmax.reduce(self.sd_heights_mm))

    @property
    def worst_mdb_mm(self) -> float:
        return float(self.mdb_mm[self.planned].max())

    @property
    def weak_benchmarks(self) -> Bools:
        """Those that miss the target, or get no height."""
        return self.no_datum | _exceeds(self.sd_heights_mm, self.max_sd_mm)

    @property
    def weak_lines(self) -> Bools:
        return _exceeds(self.mdb_mm, self.max_mdb_mm)

    @property
    def target_met(self) -> bool:
        return not (self.weak_benchmarks.any() or self.weak_lines.any())


def _exceeds(values: Floats, target: float | None) -> Bools:
    return values > (np.inf if target is None else target * (1 + 10 * ROUNDING))


def plan_network(
    network: Network,
    candidates: ArrayLike = False,
    *,
    max_sd_mm: float | None = None,
    max_mdb_mm: float | None = None,
    repeats: int = 0,
    seed: int = 0,
    progress: Progress = silent,
) -> Plan:
    """Predict precision and reliability, for the shortest choice of ``candidates`` that meets the targets.

    Parameters
    ----------
    network : its height differences play no part, and its σ are taken as known.
    candidates : marks the lines that may be left out. The others stay.
    max_sd_mm, max_mdb_mm : the targets for the σ of a height, and for a line's minimal detectable bias.
    repeats : how many more times any line may be levelled.

    Returns
    -------
    A plan that reaches every benchmark. A figure that no plan brings within its target is as low as it goes.
    """
    count = len(network.excluded)
    optional = np.asarray(candidates, dtype=bool)
    if optional.shape not in ((), (count,)):
        raise InputError(tr("Every column needs one value for each line."))
    if not all(target is None or 0 < target < np.inf for target in (max_sd_mm, max_mdb_mm)):
        raise InputError(tr("A target must be positive, in millimetres. Leave it empty to set none."))
    if repeats not in range(MAX_REPEATS + 1):
        raise InputError(tr("A line may be repeated from 0 to {limit} times.").format(limit=MAX_REPEATS))

    source = np.concatenate([np.arange(count), np.tile(np.flatnonzero(~network.excluded), int(repeats))])
    optional = np.concatenate([np.broadcast_to(optional, count), np.ones(len(source) - count, dtype=bool)])
    offered = with_lines(network, source)
    planned = ~offered.excluded
    if (optional & planned).any():
        planned = _choose(offered, optional, max_sd_mm, max_mdb_mm, seed, stage(progress, 0, 0.95))

    # The runs of a line are alike, so the given line counts as the first, whichever were chosen.
    runs = np.bincount(source[planned], minlength=count)
    if not runs.any():
        raise InputError(
            tr(
                "No line is needed, because every benchmark is control. "
                "Give the role new to those whose heights are to be found."
            )
        )
    source = np.concatenate([np.arange(count), np.repeat(np.arange(count), np.maximum(runs - 1, 0))])
    design = with_lines(network, source, excluded=runs[source] == 0)
    predicted = adjust(design, precision=Precision.A_PRIORI, progress=stage(progress, 0.95, 1))
    equations = Equations(design)
    return Plan(
        network=design,
        source=source,
        optional=optional[: len(source)] & ~network.excluded[source],
        redundancy=predicted.redundancy,
        mdb_mm=np.where(predicted.redundancy == 0, np.inf, predicted.mdb_mm),
        routes=equations.per_line(equations.graph.series.routes[equations.graph.sections.of_edge], 0),
        sd_heights_mm=predicted.sd_heights_mm,
        no_datum=predicted.no_datum,
        max_sd_mm=max_sd_mm,
        max_mdb_mm=max_mdb_mm,
    )


def with_lines(network: Network, lines: Ints, **changes: Any) -> Network:
    """A design made of these lines, which may recur: it has no height differences, and its σ are known."""
    arrays = {name: getattr(network, name) for name in _LINE_ARRAYS}
    taken = {name: array[lines] for name, array in arrays.items() if array is not None}
    return replace(network, **{**taken, "dh_m": np.zeros(len(lines)), "sigma_known": True, **changes})


def _choose(
    offered: Network,
    optional: Bools,
    max_sd_mm: float | None,
    max_mdb_mm: float | None,
    seed: int,
    progress: Progress,
) -> Bools:
    """The lines of the shortest plan found."""
    # Rank-one updates need independent lines, so errors that runs share become lines of their own.
    equations = Equations(expanded(offered))
    lines = np.flatnonzero(~offered.excluded)
    others = equations.graph.edges - len(lines)
    estimated = equations.has_height & (equations.network.roles != Role.FIXED)
    estimated[len(offered.ids) :] = False
    targets = DesignLimits(
        sd_mm=np.where(estimated, max_sd_mm or np.inf, np.inf),
        mdb_mm=np.repeat([max_mdb_mm or np.inf, np.inf], [len(lines), others]),
    )
    optional, cost = np.pad(optional[lines], (0, others)), np.pad(route_lengths(offered)[lines], (0, others))
    everything = Trial(equations, np.ones(equations.graph.edges, dtype=bool))
    largest, limits = starting_point(everything, targets, optional, cost, stage(progress, 0, 0.1))
    options = np.flatnonzero(optional & largest.chosen)
    best = shortest(largest, limits, options, cost, seed, stage(progress, 0.1, 1))
    return equations.per_line(best.chosen, False)[: len(offered.excluded)]
