"""The checks that only Check network makes: structure, geometry, signs and control."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence

import numpy as np

from ...findings import Finding, Grade, Phrase
from ...findings.place import Places
from ..arrays import Floats, Groups
from ..equations import Equations
from ..network import Network, Role
from .closures import Closure

# A route winds, so it may be well longer than a straight drawing of it; it cannot be much shorter.
_SHORTEST_RATIO, _LONGEST_RATIO = 0.7, 2.5
_DRAWING_ERROR_KM = 0.05


def network_problems(
    equations: Equations, closures: Sequence[Closure], geometry_km: Floats, where: Places
) -> list[Finding]:
    network = equations.network
    return [
        *_reversed_runs(network, equations, closures, where),
        *_reversed_sections(network, closures, where),
        *_control_conflicts(closures, where),
        *_parts_without_datum(equations, where),
        *_geometry_conflicts(network, geometry_km, where),
        *_bridges(equations, where),
        *(
            Finding.of(
                "unobserved.one",
                [where.place_of_benchmark(index)],
                grade=Grade.NOTE if network.roles[index] == Role.NEW else Grade.WARNING,
            )
            for index in np.flatnonzero(~equations.observed).tolist()
        ),
    ]


def _parts_without_datum(equations: Equations, where: Places) -> list[Finding]:
    adrift = np.flatnonzero(equations.observed & ~equations.has_height)
    if not len(adrift):
        return []
    parts = Groups(np.unique(equations.part[adrift], return_inverse=True)[1])
    return [
        Finding.of("no_datum.part", map(where.place_of_benchmark, adrift[parts.members(part)].tolist()))
        for part in range(len(parts.sizes))
    ]


def _bridges(equations: Equations, where: Places) -> list[Finding]:
    """One finding for each stretch of bridges."""
    graph, count = equations.graph, len(equations.lines)
    edges = np.flatnonzero(graph.series.bridge[graph.sections.of_edge[:count]])
    if not len(edges):
        return []
    stretches = Groups(
        np.unique(graph.chains.of_section[graph.sections.of_edge[edges]], return_inverse=True)[1]
    )
    return [
        Finding.of(
            "unchecked.stretch" if graph.bridges[members].any() else "no_loop.stretch",
            map(where.place_of_line, equations.lines[members].tolist()),
        )
        for members in (edges[stretches.members(stretch)] for stretch in range(len(stretches.sizes)))
    ]


def _geometry_conflicts(network: Network, geometry_km: Floats, where: Places) -> list[Finding]:
    length_km = network.length_km
    compared = ~network.excluded & (geometry_km > 0) & (length_km > 0)
    off = (length_km < _SHORTEST_RATIO * (geometry_km - _DRAWING_ERROR_KM)) | (
        length_km > _LONGEST_RATIO * (geometry_km + _DRAWING_ERROR_KM)
    )
    lines = np.flatnonzero(compared & off).tolist()
    if len(lines) > max(10, compared.sum() / 2):
        factor = float(np.median(length_km[lines] / geometry_km[lines]))
        return [Finding.of("geometry.lengths", count=len(lines), factor=factor)]
    return [
        Finding.of("geometry", [where.place_of_line(line)], length=length_km[line], drawn=geometry_km[line])
        for line in lines
    ]


def _closes_if_reversed(closure: Closure, rise_mm: float) -> bool:
    """Whether the closure fails, and would pass if this rise along its path had the other sign."""
    left = abs(closure.misclosure_mm - 2 * rise_mm)
    if closure.passed is None:
        return left < 0.01 * abs(closure.misclosure_mm) and abs(rise_mm) > 20
    return not closure.passed and left <= min(closure.allowed_mm, abs(closure.misclosure_mm) / 3)


def _reversed_runs(
    network: Network, equations: Equations, closures: Sequence[Closure], where: Places
) -> list[Finding]:
    sections, problems = equations.graph.sections, []
    for closure in closures:
        if closure.kind != "runs" or closure.passed:
            continue
        edges = sections.groups.members(sections.of_edge[np.searchsorted(equations.lines, closure.lines[0])])
        lines = equations.lines[edges]
        rises = 1000 * sections.sign[edges] * network.dh_m[lines]
        if not _closes_if_reversed(closure, rises[lines == closure.lines[0]][0]):
            continue
        odd, usual = sorted((lines[rises > 0], lines[rises <= 0]), key=len)
        own, others = (list(map(where.place_of_line, runs.tolist())) for runs in (odd, usual))
        if len(odd) == len(usual):
            problems.append(Finding.of("sign.either_run", [*own, *others], lines=own, others=others))
        else:
            problems.append(Finding.of("sign.run", own, others=others))
    return problems


def _reversed_sections(network: Network, closures: Sequence[Closure], where: Places) -> list[Finding]:
    """The lines that every loop through them blames."""
    paths = [closure for closure in closures if closure.kind != "runs"]
    blamed: Counter[int] = Counter()
    for closure in (closure for closure in paths if not closure.passed):
        lines = np.array(closure.lines)
        rises = 1000 * network.dh_m[lines] * np.where(network.start[lines] == closure.benchmarks[:-1], 1, -1)
        blamed.update(
            line for line, rise in zip(closure.lines, rises.tolist()) if _closes_if_reversed(closure, rise)
        )
    through = Counter(line for closure in paths if blamed for line in closure.lines if line in blamed)
    return [
        Finding.of("sign.section", [where.place_of_line(line)])
        for line in sorted(blamed)
        if blamed[line] == through[line]
    ]


def _control_conflicts(closures: Sequence[Closure], where: Places) -> list[Finding]:
    traverses = [closure for closure in closures if closure.kind == "traverse" and closure.is_leveled]
    verdicts = defaultdict(list)
    for closure in traverses:
        for end in (closure.benchmarks[0], closure.benchmarks[-1]):
            verdicts[end].append(closure.passed)
    problems = []
    for closure in (closure for closure in traverses if closure.passed is False):
        ends = [closure.benchmarks[0], closure.benchmarks[-1]]
        doubted = [end for end in ends if not any(verdicts[end])]
        if len(doubted) == 2:
            doubted = [end for end in doubted if len(verdicts[end]) > 1] or doubted
        first, second = (where.place_of_benchmark(end).ids[0] for end in ends)
        places = list(map(where.place_of_benchmark, doubted or ends))
        details = [Phrase.of("control.alone", id=places[0].ids[0])] if len(places) == 1 else []
        problems.append(
            Finding.of(
                "control.conflict",
                places,
                size_mm=closure.misclosure_mm,
                details=details,
                first=first,
                second=second,
                misclosure=abs(closure.misclosure_mm),
                allowed=closure.allowed_mm,
            )
        )
    return problems
