"""A survey as a design: one line to a row, and which of them may be left out."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ..solver.arrays import Bools, Floats, Ints, group_sum, ratio
from ..solver.network import Network
from ..solver.planning.plan import Plan, with_lines
from .survey import AnySurvey, Survey


def as_design(survey: AnySurvey, measure_km: Callable[[], Floats]) -> AnySurvey:
    """A row with two runs becomes their mean, for they are planned or left out together.

    ``measure_km`` gives each row's drawn length, which serves where a line has no other.
    """
    network = survey.network
    if survey.lines.is_drawn and (lacking := np.isnan(network.length_km)).any():
        drawn_km = measure_km()[survey.row_of_line]
        network = replace(network, length_km=np.where(lacking & (drawn_km > 0), drawn_km, network.length_km))
    if not survey.lines.has_two_runs:
        return replace(survey, network=network)
    _, first, row = np.unique(survey.row_of_line, return_index=True, return_inverse=True)
    used = ~network.excluded
    weight = group_sum(row[used], network.sigma_mm[used] ** -2.0, len(first))
    start, end = survey.ends_as_written[:, first]
    sigma_mm = ratio(np.ones(len(first)), np.sqrt(weight), weight > 0)
    sections = with_lines(network, first, start=start, end=end, sigma_mm=sigma_mm, excluded=weight == 0)
    found = {meaning: index for meaning, index in survey.lines.found.items() if meaning != "back"}
    return _of_lines(replace(survey, lines=replace(survey.lines, found=found)), sections, first)


def candidates(survey: Survey) -> Bools:
    """The lines so marked, and the repeats that an earlier plan added."""
    field = survey.field("CANDIDATE_FIELD")
    return earlier_repeats(survey) | (field.flags() if field else False)


def earlier_repeats(survey: Survey) -> Bools:
    status = survey.line_field("pl_status")
    return np.array(status.texts()) == "repeat" if status else np.zeros(len(survey.row_of_line), dtype=bool)


def as_planned(survey: AnySurvey, plan: Plan) -> AnySurvey:
    """The survey of the plan's own network, in which a repeat has the row of the line that it repeats."""
    return _of_lines(survey, plan.network, plan.source)


def _of_lines(survey: AnySurvey, network: Network, lines: Ints) -> AnySurvey:
    return replace(
        survey,
        network=network,
        a_priori_network=network,
        row_of_line=survey.row_of_line[lines],
        run_of_line=np.zeros(len(lines), dtype=np.intp),
        correction_mm=np.zeros(len(lines)),
    )
