"""Do the loops close? Loops and traverses of section means, and the agreement of repeated runs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...translation import tr
from ..arrays import Floats, Ints, sum_to_root
from ..equations import Equations
from ..errors import InputError
from ..graph.multigraph import Graph, cheapest_forest
from ..graph.paths import both_ways
from ..network import Network, Role
from ..progress import Progress, silent, stage
from .cycles import Forest, shortest_cycles

DEFAULT_TOLERANCE_MM = 12.0


@dataclass(frozen=True, eq=False)
class Closure:
    """One check. ``lines`` holds a line for each step between ``benchmarks``, which index the network."""

    kind: str  # "loop", "traverse" or "runs"
    benchmarks: list[int]
    lines: list[int]
    length_km: float
    setups: float
    misclosure_mm: float  # the observed rise along the path, less the true one
    allowed_mm: float  # NaN with no tolerance, or where the length or the number of setups is unknown
    is_leveled: bool = True  # one that holds a trig line has no tolerance

    def path(self, ids: Sequence[str]) -> str:
        return " → ".join([ids[index] for index in self.benchmarks])

    @property
    def passed(self) -> bool | None:
        # A misclosure of exactly the allowance passes, whatever the arithmetic rounds it to.
        return abs(self.misclosure_mm) <= self.allowed_mm + 1e-6 if self.allowed_mm >= 0 else None


def closures(
    network: Network,
    *,
    tolerance_mm: float | None = DEFAULT_TOLERANCE_MM,
    per_setup: bool = False,
    runs_tolerance_mm: float | None = None,
    progress: Progress = silent,
) -> list[Closure]:
    """The shortest independent loops, the traverses between fixed benchmarks, and the repeated runs.

    A section counts with the weighted mean of its runs, and with the length of the shortest.

    Parameters
    ----------
    tolerance_mm : times the root of the length in km, or with ``per_setup`` of the setups.
    runs_tolerance_mm : the same for two runs, by their mean one way. Without it they count as a loop.

    Returns
    -------
    The loops, the traverses and then the runs. One with no tolerance, or with a trig line, is not judged.

    References
    ----------
    Horton (1987), for the loops. Mehlhorn (1988), for the traverses.
    """
    if not all(0 < limit < np.inf for limit in (tolerance_mm, runs_tolerance_mm) if limit is not None):
        raise InputError(tr("The tolerance must be positive."))
    paths = _Paths(network, tolerance_mm or np.nan, per_setup)
    share = 0.4 if network.has_trig else 0.8
    found = [paths.closure("loop", walk) for walk in paths.loops(stage(progress, 0, share))]
    if network.has_trig and (leveling := network.leveling()):
        # On a large network the search is not exact, and could leave out a loop of the leveling.
        own = _Paths(leveling, tolerance_mm or np.nan, per_setup)
        leveled = [own.closure("loop", walk) for walk in own.loops(stage(progress, share, 0.8))]
        found = leveled + [closure for closure in found if not closure.is_leveled]
    found += [paths.closure("traverse", walk) for walk in paths.traverses()]
    progress(0.9)
    return found + paths.repeated_runs(runs_tolerance_mm)


def unconstrained(network: Network) -> Equations:
    """The network's equations with all control released."""
    return Equations(replace(network, roles=np.zeros_like(network.roles)))


def route_lengths(network: Network) -> Floats:
    """Something positive for each line to measure routes by: its length, else its setups, else 1."""
    for sizes in (network.length_km, network.setups):
        known = sizes > 0
        if known[~network.excluded].any():
            return np.where(known, sizes, np.median(sizes[known]))
    return np.ones(len(network.dh_m))


class _Paths:
    """Arc s runs along section s, the way of its first run, and arc s + count against it."""

    def __init__(self, network: Network, tolerance_mm: float, per_setup: bool) -> None:
        self._network, self._tolerance_mm, self._per_setup = network, tolerance_mm, per_setup
        equations = unconstrained(network)
        self._lines, self._sections = equations.lines, equations.graph.sections
        sections, lines = self._sections, self._lines
        graph, self._apart = equations.graph, network.is_trig[lines[sections.first]]
        self._graph = Graph(
            graph.size, graph.tail[sections.first], graph.head[sections.first], apart=self._apart
        )
        self._start, self._end = network.start[lines[sections.first]], network.end[lines[sections.first]]
        lengths = route_lengths(network)
        shortest = lines[sections.groups.argmin(lengths[lines])]
        # No path takes a trig line where leveling leads round it.
        self._length = lengths[shortest] + self._apart * lengths[shortest].sum()
        mean_m = sections.mean(network.dh_m[lines], equations.weight)
        self._arc_rise_m, self._arc_line = np.concatenate([mean_m, -mean_m]), np.tile(shortest, 2)
        self._arc_start = np.concatenate([self._start, self._end])

    def loops(self, progress: Progress) -> Iterator[Ints]:
        if self._graph.dof == 0:
            return
        looped = np.flatnonzero(~self._graph.bridges)
        graph, count = self._graph.contracted(self._graph.bridges), self._graph.edges
        # Two sections may now share both ends, but they are not runs of one.
        graph = replace(graph, true_ends=(self._start[looped], self._end[looped]), apart=self._apart[looped])
        chains, section = graph.chains, looped[graph.sections.first]
        is_inner = chains.following != np.arange(len(section))
        remaining = sum_to_root(chains.following, is_inner.astype(np.intp))[0]
        order = np.lexsort((-remaining, chains.of_section))
        arcs = np.where(chains.sign > 0, section, section + count)[order]
        forward = np.split(arcs, np.cumsum(np.bincount(chains.of_section))[:-1])
        along = forward + [(piece[::-1] + count) % (2 * count) for piece in forward]
        for walk in shortest_cycles(chains.junctions, chains.total(self._length[section]), progress):
            yield np.concatenate([along[arc] for arc in walk])

    def traverses(self) -> Iterator[Ints]:
        """The shortest set that ties each part's fixed benchmarks together (Mehlhorn, 1988)."""
        fixed = np.flatnonzero(self._network.roles == Role.FIXED)
        if len(fixed) < 2:
            return
        graph = Graph(len(self._network.ids), self._start, self._end)
        forest = Forest(graph, *both_ways(graph).search(np.tile(self._length, 2), fixed))
        total = forest.distance[graph.tail] + self._length + forest.distance[graph.head]
        crossing = np.flatnonzero(np.isfinite(total) & (forest.root[graph.tail] != forest.root[graph.head]))
        crossing = crossing[np.argsort(total[crossing], kind="stable")]
        ends = forest.root[graph.tail[crossing]], forest.root[graph.head[crossing]]
        for edge in crossing[np.sort(cheapest_forest(graph.size, *ends))].tolist():
            yield np.array(forest.walk_through(edge))

    def closure(self, kind: str, arcs: Ints) -> Closure:
        network, count = self._network, self._sections.count
        if kind == "loop":
            arcs = np.roll(arcs, -int(self._arc_start[arcs].argmin()))
        benchmarks = [*self._arc_start[arcs].tolist(), int(self._arc_start[(arcs[-1] + count) % (2 * count)])]
        rise_m = 0.0 if kind == "loop" else network.height_m[benchmarks[-1]] - network.height_m[benchmarks[0]]
        lines = self._arc_line[arcs]
        length_km, setups = float(network.length_km[lines].sum()), float(network.setups[lines].sum())
        misclosure_mm = 1000.0 * float(self._arc_rise_m[arcs].sum() - rise_m)
        is_leveled = network.trig is None or not network.trig[lines].any()
        return Closure(
            kind,
            benchmarks,
            lines.tolist(),
            length_km,
            setups,
            misclosure_mm,
            self._tolerance_mm * (setups if self._per_setup else length_km) ** 0.5 if is_leveled else np.nan,
            is_leveled,
        )

    def repeated_runs(self, runs_tolerance_mm: float | None) -> list[Closure]:
        """For each section with several runs, the loop out along the highest and back along the lowest."""
        network, sections = self._network, self._sections
        rise_m, repeated = sections.sign * network.dh_m[self._lines], np.flatnonzero(sections.runs > 1)
        repeated = repeated[np.argsort(sections.first[repeated])]
        highest = sections.groups.argmin(-rise_m)
        others = rise_m.copy()
        others[highest] = np.inf
        pair = np.sort([highest[repeated], sections.groups.argmin(others)[repeated]], axis=0)
        lines = self._lines[pair]
        sizes = (network.setups if self._per_setup else network.length_km)[lines]
        if runs_tolerance_mm is None:
            allowed_mm = self._tolerance_mm * np.sqrt(sizes.sum(axis=0))
        else:
            allowed_mm = runs_tolerance_mm * np.sqrt(
                np.where(np.isnan(sizes), sizes[::-1], sizes).mean(axis=0)
            )
        columns = (
            np.transpose([self._start[repeated], self._end[repeated], self._start[repeated]]),
            lines.T,
            network.length_km[lines].sum(axis=0),
            network.setups[lines].sum(axis=0),
            1000.0 * (rise_m[pair[0]] - rise_m[pair[1]]),
            np.where(self._apart[repeated], np.nan, allowed_mm),
            ~self._apart[repeated],
        )
        return [Closure("runs", *values) for values in zip(*(column.tolist() for column in columns))]
