"""The fields of closures and problems."""

from __future__ import annotations

from collections.abc import Sequence

from ....findings import Finding, Grade, Place
from ....formats.cells import inert
from ....solver import Closure
from ....translation import tr
from ..values import ResultField, Values


def fields() -> dict[str, ResultField]:
    return {
        "kind": ResultField(str, tr("Kind")),
        "path": ResultField(str, tr("Path")),
        "length_km": ResultField(float, tr("Length (km)"), 3),
        "misclos_mm": ResultField(float, tr("Misclosure (mm)"), 2),
        "allowed_mm": ResultField(float, tr("Allowed (mm)"), 2),
        "passed": ResultField(int, tr("Passed")),
        "severity": ResultField(str, tr("Severity")),
        "subject": ResultField(str, tr("Subject")),
        "message": ResultField(str, tr("Message")),
    }


def closure_rows(ids: Sequence[str], closures: Sequence[Closure]) -> Values:
    return {
        "kind": [closure.kind for closure in closures],
        "path": [inert(closure.path(ids)) for closure in closures],
        "length_km": [closure.length_km for closure in closures],
        "misclos_mm": [closure.misclosure_mm for closure in closures],
        "allowed_mm": [closure.allowed_mm for closure in closures],
        "passed": [closure.passed for closure in closures],
        "setups": [closure.setups for closure in closures],
    }


def problem_rows(problems: Sequence[Finding]) -> Values:
    return {
        "severity": [
            "error" if one.code == "bad_row" else "warning" if one.grade > Grade.NOTE else "info"
            for one in problems
        ],
        "subject": [inert(_subject(problem)) for problem in problems],
        "message": [inert(problem.message) for problem in problems],
    }


def _subject(problem: Finding) -> str:
    """Its first place. A benchmark goes by its id, unless its row is at fault."""
    place = next(iter(problem.places), Place())
    return place.ids[0] if len(place.ids) == 1 and problem.code != "bad_row" else str(place)
