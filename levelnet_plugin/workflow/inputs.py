"""The findings that come with the input, whatever is computed from it. Every step raises them again."""

from __future__ import annotations

from collections import defaultdict
from functools import cache

import numpy as np

from ..findings import Finding
from ..formats import headers
from ..solver.checks.mistakes import AreDistinct, duplicates, likely_mistakes
from ..survey.columns import Columns
from ..survey.options import OPTIONAL_LINE_FIELDS
from ..survey.survey import Survey


def input_findings(survey: Survey) -> list[Finding]:
    observed = survey.options.observed
    return [
        *survey.findings,
        *survey.faults,
        *likely_mistakes(survey.network, survey.is_listed, survey, observed=observed),
        *(duplicates(survey.network, survey, told_apart(survey)) if observed else ()),
        *field_notes(survey),
    ]


def field_notes(survey: Survey) -> list[Finding]:
    """The notes that an earlier import left on the lines in use."""
    # Lines that come straight from their files bring the findings themselves.
    if survey.lines.table.origins:
        return []
    note, noted = survey.earlier.note, defaultdict(list)
    for line in np.flatnonzero((note != "") & ~survey.network.excluded).tolist():
        noted[survey.earlier.file[line], note[line]].append(line)
    return [
        Finding.of("field_note", survey.at_lines(lines), file=file, note=text)
        for (file, text), lines in noted.items()
    ]


def told_apart(survey: Survey) -> AreDistinct:
    """Two runs are two observations if their rows differ in a date, a crew or anything else but a key."""
    columns = Columns(survey.lines.table, None)

    @cache
    def telling() -> list[list[str]]:
        found = []
        for index, name in enumerate(columns.table.names):
            texts = columns.texts(index)
            is_date = headers.fit(name, OPTIONAL_LINE_FIELDS["DATE_FIELD"]) is not None or _has_times(texts)
            # A copy of a row often gets a new number.
            is_key = len(set(texts)) == len(texts) > 2 and not is_date
            is_own = headers.is_result(name) and not is_date
            if not (is_key or is_own or index in survey.lines.found.values()):
                found.append(texts)
        return found

    def are_distinct(line: int, other: int) -> bool:
        one, two = survey.row_of_line[[line, other]].tolist()
        return any(texts[one] and texts[two] and texts[one] != texts[two] for texts in telling())

    return are_distinct


def _has_times(texts: list[str]) -> bool:
    return all(":" in text for text in texts[:10])
