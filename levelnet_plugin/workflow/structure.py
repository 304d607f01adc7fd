"""What the shape of a network leaves open: its datum, its parts, and the lines that nothing checks."""

from __future__ import annotations

import numpy as np

from ..findings import Finding, Grade, Phrase
from ..solver.equations import Equations
from ..solver.network import Role
from ..survey.survey import Survey


def provisos(equations: Equations) -> list[Phrase]:
    """For the headline of a free network."""
    if not equations.defines_datum.any():
        return []
    return [Phrase("verdict.partly_free" if equations.anchored.any() else "verdict.free")]


def datum(survey: Survey, equations: Equations) -> list[Finding]:
    found, network, is_free = [], equations.network, equations.defines_datum.any()
    if equations.graph.dof == 0:
        found.append(Finding.of("no_redundancy"))
    if is_free and not survey.free_datum_asked:
        found.append(Finding.of("free_datum" if survey.options.known is None else "free_datum.no_control"))
    idle = np.flatnonzero((network.roles == Role.DATUM) & equations.observed & ~equations.defines_datum)
    if len(idle):
        found.append(Finding.of("idle_datum", survey.at_benchmarks(idle)))
    if (parts := len(np.unique(equations.part[equations.observed]))) > 1:
        key = "parts.adrift" if (equations.observed & ~equations.has_height).any() else "parts"
        found.append(Finding.of(key, grade=Grade.WARNING if is_free else Grade.NOTE, count=parts))
    if network.excluded.any():
        found.append(Finding.of("excluded", survey.at_lines(np.flatnonzero(network.excluded))))
    return found


def unguarded(survey: Survey, equations: Equations) -> list[Finding]:
    """One finding for each kind. Check network lists them stretch by stretch instead."""
    graph, found = equations.graph, []
    if len(adrift := np.flatnonzero(equations.observed & ~equations.has_height)):
        found.append(Finding.of("no_datum", survey.at_benchmarks(adrift)))
    # A line on no loop that a second run guards is not counted as unchecked.
    runs_only = graph.series.bridge[graph.sections.of_edge] & ~graph.bridges
    for key, edges in (("unchecked", graph.bridges), ("no_loop", runs_only)) if graph.dof else ():
        if len(lines := np.flatnonzero(equations.per_line(edges, False))):
            found.append(Finding.of(key, survey.at_lines(lines)))
    if len(unobserved := np.flatnonzero(~equations.observed)):
        grade = Grade.WARNING if equations.network.roles[unobserved].any() else Grade.NOTE
        found.append(Finding.of("unobserved", survey.at_benchmarks(unobserved), grade=grade))
    return found
