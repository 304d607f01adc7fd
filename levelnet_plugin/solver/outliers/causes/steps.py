"""Earlier heights: along a loop, adjusted minus given drifts slowly, and steps at the faulty section."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Floats
from ..after_rejection import Alternative
from .context import CauseContext

# The step must be this many times the scatter, and equal the blunder within this many.
_LEAST_STEP, _MOST_MISFIT = 7.0, 4.0
_MAD_TO_SIGMA = 1.4826
_FEWEST_SPANS = 3
_COARSEST_MM = 1.1


@dataclass(frozen=True)
class Step:
    alternatives: list[int]  # those between the two earlier heights that show it
    misfit_mm: float
    sd_mm: float


class Steps:
    def __init__(self, context: CauseContext) -> None:
        self._context = context
        network = context.network
        # The ground, one past the last benchmark, is where ties start.
        self._drift_mm = np.append(1000 * (context.heights_m - network.height_m), 0.0)
        self._given_m = network.height_m

    def find(self, alternatives: Sequence[Alternative]) -> Step | None:
        """The span between two earlier heights that holds the blunder, if they prove it."""
        if not np.isfinite(self._drift_mm[:-1][self._context.network.roles == 0]).any() and not self._is_free:
            return None
        benchmarks, sections = self._loop(alternatives[0])
        known = np.flatnonzero(np.isfinite(self._drift_mm[benchmarks]))
        if len(known) < 2:
            return None
        rounding_mm = self._rounding_mm(benchmarks[known])
        if rounding_mm > _COARSEST_MM:
            return None
        # Span k leads from the k-th known height to the next; the last one runs through the rejected place.
        drift_mm, blunder_mm = self._drift_mm[benchmarks[known]], alternatives[0].blunder_mm
        step_mm = np.roll(drift_mm, -1) - drift_mm
        step_mm[-1] += blunder_mm
        span_of = dict(
            zip(sections, ((np.searchsorted(known, range(len(sections)), "right") - 1) % len(known)))
        )
        of_edge = self._context.equations.graph.sections.of_edge
        spans = [len(known) - 1]
        spans += [
            span_of.get(of_edge[alternative.edges[0]], -1) if alternative.is_bridge else -1
            for alternative in alternatives[1:]
        ]

        best = int(np.abs(step_mm - blunder_mm).argmin())
        inside = [number for number, span in enumerate(spans) if span == best]
        others = sorted(set(spans) - {best, -1})
        if not inside or not others or self._same_data(alternatives, spans, others, step_mm, rounding_mm):
            return None
        scatter = [_scatter(np.delete(step_mm, best)), _scatter(step_mm[others]), self._network_scatter_mm]
        if np.isnan(scatter).all():
            return None
        sd_mm = max(float(np.nanmax(scatter)), 0.5 * self._context.scale * alternatives[0].sd_mm)
        misfit_mm = float(step_mm[best] - blunder_mm)
        rival_mm = np.abs(np.delete(step_mm, best) - blunder_mm).min()
        proven = (
            abs(blunder_mm) >= _LEAST_STEP * sd_mm
            and abs(misfit_mm) <= _MOST_MISFIT * sd_mm
            and rival_mm**2 - misfit_mm**2 >= (_MOST_MISFIT * sd_mm) ** 2
        )
        return Step(inside, misfit_mm, sd_mm) if proven else None

    @cached_property
    def _is_free(self) -> bool:
        """The given heights of a free datum are earlier heights too."""
        return bool(self._context.equations.defines_datum.any())

    def _loop(self, alternative: Alternative) -> tuple[np.ndarray, list[int]]:
        """The benchmarks from a place's end back round to its start, and the section after each."""
        context = self._context
        graph, tree = context.equations.graph, context.after.rest.tree
        edge = int(alternative.edges[0])
        up, down = [int(graph.head[edge])], [int(graph.tail[edge])]
        rank = self._rank
        while up[-1] != down[-1]:
            later = up if rank[up[-1]] > rank[down[-1]] else down
            later.append(int(tree.parent[later[-1]]))
        nodes = np.array(up[:-1] + down[-2::-1], dtype=np.intp)
        edges = context.after.kept[tree.edge[nodes]]
        along = (tree.sign[nodes] > 0) == (np.arange(len(nodes)) >= len(up) - 1)
        benchmarks = np.append(context.end[edge], np.where(along, context.end[edges], context.start[edges]))
        return benchmarks, graph.sections.of_edge[edges].tolist()

    @cached_property
    def _rank(self) -> np.ndarray:
        return np.argsort(self._context.after.rest.tree.order)

    def _rounding_mm(self, benchmarks: np.ndarray) -> float:
        """The last digit of these heights as written. The control's may be rounder than the rest."""
        roles, unit_m = self._context.network.roles, self._context.table_context.height_unit_m
        benchmarks = benchmarks[benchmarks < len(roles)]
        new = benchmarks[roles[benchmarks] == 0]
        given_m = self._given_m[new if len(new) else benchmarks]
        if len(given_m) < _FEWEST_SPANS:
            given_m = self._given_m[np.isfinite(self._given_m)]
        for digit_m in (0.01, 0.01 * unit_m, 1e-3, 1e-3 * unit_m, 1e-4, 1e-5):
            if np.abs(given_m / digit_m - np.rint(given_m / digit_m)).max() < 1e-3:
                return 1000 * digit_m
        return 1e-3

    def _same_data(
        self,
        alternatives: Sequence[Alternative],
        spans: list[int],
        others: list[int],
        step_mm: Floats,
        rounding_mm: float,
    ) -> bool:
        """Whether the other suspects fit the earlier heights exactly, as they do if those came from them."""
        exact = {span for span in others if abs(step_mm[span]) <= rounding_mm * 1.001}
        context, given_m = self._context, np.append(self._given_m, np.nan)
        for alternative, span in zip(alternatives, spans):
            if span in others and not context.is_tie(alternative):
                rise_m = (
                    given_m[context.end[alternative.edges[0]]] - given_m[context.start[alternative.edges[0]]]
                )
                if (1000 * np.abs(context.rises_m(alternative) - rise_m) <= rounding_mm * 1.001).any():
                    exact.add(span)
        return len(exact) >= 0.75 * len(others)

    @cached_property
    def _network_scatter_mm(self) -> float:
        edges = self._context.after.kept[self._context.after.rest.sections.first]
        edges = edges[edges < len(self._context.equations.lines)]
        return _scatter(self._drift_mm[self._context.end[edges]] - self._drift_mm[self._context.start[edges]])


def _scatter(steps_mm: Floats) -> float:
    steps_mm = steps_mm[np.isfinite(steps_mm)]
    return _MAD_TO_SIGMA * float(np.median(np.abs(steps_mm))) if len(steps_mm) >= _FEWEST_SPANS else np.nan
