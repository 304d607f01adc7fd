"""The closures against the specification, and what a failed one does to the heights."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..findings import Finding, Phrase
from ..formats.units import METRES_IN
from ..solver import Closure, Network
from ..solver.arrays import Bools, Ints
from ..solver.equations import Equations
from ..solver.network import Role
from ..solver.norms.least_squares import LeastSquares
from ..solver.outliers.blunders import Blunder
from ..solver.outliers.consequence import without_blunders
from ..solver.outliers.reach import largest_on_the_way
from ..solver.progress import Progress
from ..survey.survey import Survey
from ..wording import number
from .specification import Specification


def worst_first(closures: Sequence[Closure]) -> list[Closure]:
    return sorted(closures, key=_rank)


def _rank(closure: Closure) -> tuple[bool, float]:
    """By the share of its limit that it takes up; those with none last, by their size."""
    limit_mm = 1.0 if closure.passed is None else max(closure.allowed_mm, 1e-9)
    return closure.passed is None, -abs(closure.misclosure_mm) / limit_mm


def against_its_limit(closures: Sequence[Closure], height_unit: str) -> Phrase | None:
    """The worst closure, for the headline: in mm, or in feet."""
    judged = [closure for closure in closures if closure.passed is not None]
    if not judged:
        return None
    worst = min(judged, key=_rank)
    unit, decimals = _closure_unit(height_unit)
    size, allowed = (value / 1000 / METRES_IN[unit] for value in (worst.misclosure_mm, worst.allowed_mm))
    # A closure must not seem to fail at exactly its limit.
    decimals += 0 if worst.passed or round(abs(size), decimals) > round(allowed, decimals) else 2
    return Phrase.of(
        "verdict.closure",
        count=len(judged),
        size=number(size, decimals, "+"),
        allowed=number(allowed, decimals),
        unit=unit,
        result=Phrase("verdict.pass" if worst.passed else "verdict.fail"),
    )


def with_no_limit(closures: Sequence[Closure], height_unit: str) -> Phrase | None:
    """A job of one closure leads with it, even if nothing judges it."""
    if len(closures) != 1:
        return None
    unit, decimals = _closure_unit(height_unit)
    size = number(closures[0].misclosure_mm / 1000 / METRES_IN[unit], decimals, "+")
    return Phrase.of("verdict.unjudged", size=size, unit=unit)


def _closure_unit(height_unit: str) -> tuple[str, int]:
    """With its decimals."""
    return ("ft", 3) if height_unit.endswith("ft") else ("mm", 1)


def closure_findings(
    survey: Survey, closures: Sequence[Closure], specification: Specification, unexplained: Sequence[Closure]
) -> list[Finding]:
    """A closure for which no tolerance was given is neither a fault nor a doubt."""
    with_trig = sum(not closure.is_leveled for closure in closures)
    closures = [closure for closure in closures if closure.is_leveled]
    asked = [closure for closure in closures if specification.applies_to(closure.kind)]
    failed, ids = worst_first([closure for closure in asked if closure.passed is False]), survey.network.ids
    tally = Phrase.of(
        "closure.some" if len(asked) > 1 else "closure.only", count=len(failed), total=len(asked)
    )
    open_ones = set(unexplained)
    found = [
        Finding.of(
            f"closure.{closure.kind}",
            survey.at_lines(closure.lines),
            size_mm=closure.misclosure_mm,
            path=short_path(closure, ids),
            start=ids[closure.benchmarks[0]],
            end=ids[closure.benchmarks[1]],
            miss=abs(closure.misclosure_mm),
            allowed=closure.allowed_mm,
            failed=tally,
            is_explained=closure not in open_ones,
        )
        for closure in failed
    ]
    unjudged = [closure for closure in asked if closure.passed is None]
    if unjudged:
        sizes = survey.network.setups if specification.per_setup else survey.network.length_km
        lacking = [line for closure in unjudged for line in closure.lines if not sizes[line] >= 0]
        places = survey.at_lines(dict.fromkeys(lacking))
        found.append(Finding.of("not_judged", places, count=len(unjudged), total=len(asked)))
    if not failed and len(asked) > len(unjudged):
        found.append(Finding.of("within_tolerance", count=len(asked) - len(unjudged)))
    if with_trig and specification.has_tolerance:
        found.append(Finding.of("not_judged.trig", count=with_trig))
    if specification.limits_sights:
        found.append(Finding.of("not_judged.sights"))
    if specification.name and (left := len(closures) - len(asked)):
        found.append(Finding.of("not_judged.by_class", count=left))
    if (
        specification.runs_mm is not None
        and not specification.name
        and not any(closure.kind == "runs" for closure in closures)
    ):
        found.append(Finding.of("unused_setting.runs_tolerance"))
    return found


def short_path(closure: Closure, ids: Sequence[str], most: int = 9) -> str:
    """A long one keeps its ends, and benchmarks at even steps between."""
    count = len(closure.benchmarks)
    if count <= most:
        return closure.path(ids)
    return " → … → ".join(ids[closure.benchmarks[step * (count - 1) // 4]] for step in range(5))


def lines_in(network: Network, closures: Sequence[Closure]) -> Bools:
    """A closure names one run of each section, and stands for them all."""
    if not closures:
        return np.zeros_like(network.excluded)
    section = network.sections().of_edge
    named = section[[line for closure in closures for line in closure.lines]]
    return np.isin(section, named) & ~network.excluded


class Cover:
    """Tells which blunders some closures contain, and so would show."""

    def __init__(self, network: Network, closures: Sequence[Closure]) -> None:
        self._network = network
        self._in_loops = lines_in(network, [closure for closure in closures if closure.kind != "runs"])
        self._in_runs = lines_in(network, [closure for closure in closures if closure.kind == "runs"])
        self._ends = {
            closure.benchmarks[at] for closure in closures if closure.kind == "traverse" for at in (0, -1)
        }

    def contains(self, blunder: Blunder) -> bool:
        """Wherever it could be. Runs show only a blunder that they do not share."""
        lines: Ints = blunder.suspects[~self._network.excluded[blunder.suspects]]
        shown = self._in_loops[lines] | (self._in_runs[lines] & (len(blunder.rejected) == 1))
        control = blunder.control[self._network.roles[blunder.control] != Role.NEW].tolist()
        return bool(len(lines) + len(control) and shown.all() and self._ends.issuperset(control))


def unexplained(
    network: Network,
    closures: Sequence[Closure],
    specification: Specification,
    in_use: Sequence[Blunder],
    progress: Progress,
) -> list[Closure]:
    """The failed closures that would still fail without the blunders that are located."""
    failed, located = [one for one in closures if one.passed is False], [one for one in in_use if one.located]
    if not (failed and located):
        return failed
    # They go by the lengths alone, so they come in the same order.
    mended = specification.closures(without_blunders(network, located), progress)
    return [
        closure for closure, after in zip(closures, mended) if closure.passed is False and not after.passed
    ]


def depending_on(equations: Equations, closures: Sequence[Closure], is_tested: bool) -> Bools:
    """The heights that an error somewhere in these closures would move.

    In a network that ``is_tested``, the search has weighed the slight effect on the neighbouring loops.
    """
    network, graph = equations.network, equations.graph
    if not closures:
        return np.zeros(len(network.ids), dtype=bool)
    weak = np.zeros(graph.edges)
    weak[: len(equations.lines)] = lines_in(network, closures)[equations.lines]
    # Errors of unequal sizes, so that none cancel.
    errors = weak * np.random.default_rng(0).uniform(1, 2, graph.edges)
    moved = graph.tree.potentials(errors + LeastSquares(graph, equations.weight).residuals(errors))[
        equations.node
    ]
    depends = (np.abs(moved - equations.datum_mean(moved)) > 1e-9) & equations.has_height
    on_them = np.isin(np.arange(len(moved)), [index for closure in closures for index in closure.benchmarks])
    return depends & (on_them | (largest_on_the_way(equations, weak) > 0)) if is_tested else depends
