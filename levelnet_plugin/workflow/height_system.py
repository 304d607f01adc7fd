"""The height system of a survey, and what later algorithms say of the corrections that they apply."""

from __future__ import annotations

import numpy as np

from ..findings import Finding
from ..solver.heights.systems import HeightSystem
from ..survey.survey import Survey
from ..translation import tr
from ..wording import number

# The values of the field corr_type. With no height system it is "staff" or "none".
SYSTEM_WORDS = {
    HeightSystem.NORMAL_ORTHOMETRIC: "normal-orthometric",
    HeightSystem.NORMAL: "normal",
    HeightSystem.HELMERT: "helmert",
    HeightSystem.DYNAMIC: "dynamic",
}


def system_name(system: HeightSystem) -> str:
    return {
        HeightSystem.NONE: tr("levelled heights, not corrected for gravity"),
        HeightSystem.NORMAL_ORTHOMETRIC: tr("normal-orthometric heights"),
        HeightSystem.NORMAL: tr("normal heights"),
        HeightSystem.HELMERT: tr("Helmert orthometric heights"),
        HeightSystem.DYNAMIC: tr("dynamic heights"),
    }[system]


def system_of(survey: Survey) -> HeightSystem:
    """The one that an earlier correction brought the survey's lines into."""
    words = set(survey.earlier.corr_type[~survey.network.excluded])
    return next((system for system, word in SYSTEM_WORDS.items() if word in words), HeightSystem.NONE)


def applied_corrections(survey: Survey) -> list[Finding]:
    """Nothing if the lines carry no corrections."""
    used = ~survey.network.excluded
    if not set(survey.earlier.corr_type[used]) - {"", "none"}:
        return []
    largest = number(np.abs(survey.correction_mm[used]).max(), 2)
    found = [Finding.of("correction.applied", system=system_name(system_of(survey)), largest=largest)]
    field = survey.line_field("corr_est")
    if field and len(lines := np.flatnonzero(field.flags() & used)):
        found.append(Finding.of("correction.estimated", survey.at_lines(lines)))
    return found
