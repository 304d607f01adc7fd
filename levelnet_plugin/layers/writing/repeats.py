"""The lines of a plan: the user's features, and one more for each repeat."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsFeature

from ...solver.planning.plan import Plan
from ..log import Log
from ..reading.survey import LayerSurvey
from .fields import result_rows
from .outputs import Output, Style, line_output
from .values import LineValues

# A repeat is yet to be levelled, so it takes over nothing that was observed, nor any key of the user's.
_INHERITED = ("from", "to", "section", "length", "setups", "sigma", "weight", "shared", "candidate", "method")


def with_repeats(survey: LayerSurvey, plan: Plan, lines: LineValues, style: Style, log: Log) -> Output:
    """``lines`` has a value for each line of the plan."""
    given, added = (
        {name: np.asarray(column)[which] for name, column in lines.values.items()}
        for which in (~plan.repeated, plan.repeated)
    )
    output = line_output(survey, replace(lines, values=given), style, log)
    count, rows = len(output.own), survey.row_of_line[plan.source[plan.repeated]].tolist()
    table, found, draw = survey.lines.table, survey.lines.found, output.draw
    inherited = {table.names[index] for meaning, index in found.items() if meaning.split()[0] in _INHERITED}
    kept = [field.name() in inherited for field in output.own_fields]
    return replace(
        output,
        own=[
            *output.own,
            *([cell if keep else None for cell, keep in zip(output.own[row], kept)] for row in rows),
        ],
        results=[*output.results, *(row + output.results[0][len(row) :] for row in result_rows(added))],
        features=[*output.features, *(QgsFeature(output.features[row]) for row in rows)],
        draw=(lambda row: draw(row if row < count else rows[row - count])) if draw else None,
    )
