"""A table whose rows are drawn along some of the survey's lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qgis.core import QgsGeometry, QgsWkbTypes

from ...solver.arrays import Ints
from ...solver.graph.multigraph import Sections
from .. import compat, geometry
from ..reading.survey import LayerSurvey
from .outputs import Output, Style, new_table
from .values import Values


def route_output(survey: LayerSurvey, routes: Sequence[Ints], values: Values, style: Style) -> Output:
    """Each section once: as its line is drawn, or else straight between its benchmarks."""
    output, network = new_table(values, style), survey.network
    if not survey.has_geometry:
        return output

    def drawn(line: int) -> QgsGeometry:
        if survey.lines.is_drawn:
            return survey.lines.table.features[survey.row_of_line[line]].geometry()
        return geometry.polyline(survey.xy[[network.start[line], network.end[line]]])

    def route(row: int) -> QgsGeometry:
        lines = routes[row]
        first = Sections.between(network.start[lines], network.end[lines]).first
        return geometry.joined([drawn(line) for line in lines[sorted(first)].tolist()])

    return replace(output, wkb_type=QgsWkbTypes.multiType(compat.LINE_STRING), crs=survey.crs, draw=route)
