"""The fields of the findings."""

from __future__ import annotations

from collections.abc import Sequence

from ....findings import Finding, Place
from ....formats.cells import guarded, inert
from ....translation import tr
from ..values import ResultField, Values


def fields() -> dict[str, ResultField]:
    return {
        "code": ResultField(str, tr("Code")),
        "grade": ResultField(str, tr("Grade")),
        "advice": ResultField(str, tr("Advice")),
        "row": ResultField(int, tr("Row")),
        "ids": ResultField(str, tr("Benchmarks")),
        "size_mm": ResultField(float, tr("Size (mm)"), 1),
        "field": ResultField(str, tr("Field to change")),
        "old": ResultField(str, tr("Old value")),
        "new": ResultField(str, tr("New value")),
    }


def finding_rows(findings: Sequence[Finding]) -> tuple[Values, list[Place]]:
    """A row for each place of each finding, and those places."""
    rows, places = [], []
    for finding in findings:
        words = finding.code, finding.grade.word, inert(finding.message), inert(finding.advice)
        fixes = {fix.place: fix[1:] for fix in finding.fixes}
        for place in finding.places or (Place(),):
            where = inert(place.file), place.row, inert(", ".join(place.ids))
            # These two must equal the input's own cells, so no apostrophe guards a number.
            field, *values = fixes.get(place, ("", "", ""))
            rows.append((*words, *where, finding.size_mm, field, *(guarded(value) for value in values)))
            places.append(place)
    names = ("code", "grade", "message", "advice", "file", "row", "ids", "size_mm", "field", "old", "new")
    return {name: [row[column] for row in rows] for column, name in enumerate(names)}, places
