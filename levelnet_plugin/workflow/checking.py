"""Checks a survey without adjusting it: its closures, and everything wrong or doubtful in its rows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..findings import Finding, Grade, Phrase, Place, Verdict
from ..solver import Closure, InputError
from ..solver.checks.closures import unconstrained
from ..solver.checks.problems import network_problems
from ..solver.equations import Equations
from ..solver.progress import Progress
from ..survey.survey import NoUsableLinesError, Survey
from ..translation import tr
from ..wording import figure, number
from .closures import against_its_limit, closure_findings
from .inputs import input_findings
from .judge import judge
from .specification import Specification

# The closures have a table of their own, and the others follow from findings that are listed.
_NO_PROBLEMS = ("closure", "uncertain", "excluded")


@dataclass(frozen=True, eq=False)
class Checked:
    survey: Survey | None  # None if no row can be used
    specification: Specification
    closures: Sequence[Closure]
    verdict: Verdict

    @property
    def problems(self) -> list[Finding]:
        """What is wrong, and the notes that point at a row. Unusable rows come first."""
        found = [
            finding
            for finding in self.verdict.gravest_first
            if finding.code not in _NO_PROBLEMS and (finding.grade > Grade.NOTE or finding.ids)
        ]
        return sorted(found, key=lambda finding: finding.code != "bad_row")


def check_survey(survey: Survey, specification: Specification, progress: Progress) -> Checked:
    """The survey is read leniently, so its bad rows are among the findings."""
    own = [Finding.of("bad_row.left_out")] if survey.faults else []
    try:
        Equations(survey.network)
    except InputError as error:
        closures = specification.closures(survey.a_priori_network, progress)
        found = [
            Finding.of("bad_row.control", reason=str(error)),
            *closure_findings(survey, closures, specification, closures),
            *network_problems(unconstrained(survey.network), closures, survey.geometry_km, survey),
        ]
        verdict = Verdict(
            [*found, *own, *input_findings(survey)],
            Phrase(""),
            (),
            against_its_limit(closures, survey.height_unit),
        )
        return _counted(Checked(survey, specification, closures, verdict))
    judgement = judge(survey, specification, list_closures=True, progress=progress)
    closures = list(judgement.closures)
    shape = network_problems(judgement.equations, closures, survey.geometry_km, survey)
    verdict = judgement.verdict(Phrase.of("ready.checked", count=len(closures)), (), own, shape)
    return _counted(Checked(survey, specification, closures, verdict))


def nothing_usable(error: NoUsableLinesError, specification: Specification) -> Checked:
    found = [*error.faults, Finding.of("bad_row.none_usable", [Place(error.table)], reason=str(error))]
    return _counted(Checked(None, specification, (), Verdict(found, Phrase(""))))


def _counted(checked: Checked) -> Checked:
    rows = _statistics(checked.closures) if checked.survey else []
    rows.append((tr("Problems"), str(len(checked.problems))))
    return replace(checked, verdict=replace(checked.verdict, statistics=rows))


def _statistics(closures: Sequence[Closure]) -> list[tuple[str, str]]:
    rows = []
    for kind, title in (
        ("loop", tr("Loops")),
        ("traverse", tr("Traverses between fixed benchmarks")),
        ("runs", tr("Sections with repeated runs")),
    ):
        own = [closure for closure in closures if closure.kind == kind]
        failed = sum(closure.passed is False for closure in own)
        rows.append(
            (title, tr("{count:,}, of which {failed:,} failed").format(count=len(own), failed=failed))
        )
    rows.append((tr("Total length of the closures"), f"{number(sum(c.length_km for c in closures), 2)} km"))
    squares = [c.misclosure_mm**2 / c.length_km for c in closures if c.passed and c.length_km > 0]
    if squares:
        precision = f"{figure(np.sqrt(np.mean(squares)))} " + tr("mm per √km")
        rows.append((tr("Precision, from the closures that pass"), precision))
    return rows
