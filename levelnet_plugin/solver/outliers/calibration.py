"""The cut-off of VL1 (Suraci & Oliveira), found for each network by simulation."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...translation import tr
from ..arrays import Floats, Ints
from ..covariance import Covariance
from ..errors import InputError
from ..graph.multigraph import Graph
from ..progress import Progress
from ..simulation.engine import Blunders, batches, scenarios_for
from .vertices import l1_vertices

BAND_SIGMAS = (3.0, 100.0)
_FEWEST_SCENARIOS = 100
_BUDGET = 3_000_000
_MOST_WORK = 60_000_000


@dataclass(frozen=True)
class Calibration:
    cutoff_mm: float
    success_pct: float
    ci95_pct: float
    # Every cut-off in this range does as well, as far as these scenarios can tell.
    low_mm: float
    high_mm: float
    scenarios: int


def stretches(graph: Graph) -> Ints:
    """A label shared by the edges in which a blunder looks exactly alike; −1 on bridges."""
    sections, series = graph.sections, graph.series
    runs, label = sections.runs[sections.of_edge], series.label[sections.of_edge]
    own = sections.count + np.where(
        (runs == 2) & (label < 0), sections.first[sections.of_edge], np.arange(graph.edges)
    )
    return np.where(runs == 1, label, own)


def calibrate(covariance: Covariance, scenarios: int | None, seed: int, progress: Progress) -> Calibration:
    """The cut-off that most often isolates one blunder of 3 to 100σ.

    A scenario succeeds for every cut-off from its largest clean residual up to its blunder's residual, so
    one sweep gives the whole curve. Its top is flat, and the middle of the top is steadier than its peak.
    No method can tell lines in series apart, so a residual anywhere on the blunder's stretch counts.
    """
    graph = covariance.graph
    scenarios = scenarios or _default_scenarios(graph)
    stretch = stretches(graph)
    checked = np.flatnonzero(stretch >= 0)
    blunders = Blunders(lambda rng, count: rng.choice(checked, (count, 1)), *BAND_SIGMAS)
    cleans, founds = [], []
    for batch in batches(covariance, scenarios, seed, progress, truncated=True, blunders=blunders):
        sizes = np.abs(l1_vertices(graph, np.ones(graph.edges), batch.errors_mm, batch.progress))
        on_stretch = stretch == stretch[batch.blundered]
        clean = np.where(on_stretch, 0.0, sizes).max(axis=1)
        found = np.where(on_stretch, sizes, 0.0).max(axis=1)
        cleans.append(clean[found > clean])
        founds.append(found[found > clean])
    clean, found = np.sort(np.concatenate(cleans)), np.sort(np.concatenate(founds))
    if not len(clean):
        raise InputError(
            tr("VL1 found none of the simulated blunders. Use more scenarios, or give a cut-off.")
        )
    # A network of one stretch has no clean residual; a cut-off of 0 would then reject every misclosure.
    least = 0.0 if clean[-1] > 0 else float(np.quantile(found, 0.05))

    def successes(cutoff: Floats) -> Ints:
        return np.searchsorted(clean, cutoff, side="right") - np.searchsorted(found, cutoff, side="right")

    steps = np.unique(np.maximum(np.concatenate([clean, found]), least))
    curve = successes(steps)
    top = np.flatnonzero(curve >= curve.max() - max(0.001 * scenarios, 0.3 * np.sqrt(scenarios)))
    low, high = steps[top[0]], steps[min(top[-1] + 1, len(steps) - 1)]
    cutoff = float(f"{(low + high) / 2:.4g}")
    rate = float(successes(np.array([cutoff]))[0]) / scenarios
    return Calibration(cutoff, 100 * rate, ci95_pct(rate, scenarios), float(low), float(high), scenarios)


def vl1_false_alarms(covariance: Covariance, cutoff_mm: float, seed: int, progress: Progress) -> float:
    """How many lines of a clean survey exceed the cut-off, on average."""
    graph = covariance.graph
    count, total = scenarios_for(graph.edges, _BUDGET // 20, 1, 10_000), 0
    for batch in batches(covariance, count, seed, progress):
        total += int(
            np.sum(
                np.abs(l1_vertices(graph, np.ones(graph.edges), batch.errors_mm, batch.progress)) > cutoff_mm
            )
        )
    return total / count


def ci95_pct(rate: float, count: int) -> float:
    """Half the width of Wilson's 95 % interval, which does not collapse at rates of 0 and 1."""
    z = 1.96
    return float(100 * z * np.sqrt(rate * (1 - rate) / count + (z / count / 2) ** 2) / (1 + z**2 / count))


def _default_scenarios(graph: Graph) -> int:
    # The time of one solution grows with the lines, and much faster with the junctions.
    work = graph.edges + graph.chains.count**1.5
    if _FEWEST_SCENARIOS * work > _MOST_WORK:
        raise InputError(
            tr(
                "Calibrating VL1 takes at least {count} L1 adjustments, which on {chains:,} stretches "
                "between junctions would run for many minutes. Give a cut-off (calibrate one on a "
                "part of the network), or set the number of scenarios to calibrate all the same."
            ).format(count=_FEWEST_SCENARIOS, chains=graph.chains.count)
        )
    return scenarios_for(
        graph.edges, _BUDGET, 3 * _FEWEST_SCENARIOS if work < 4e5 else _FEWEST_SCENARIOS, 200_000
    )
