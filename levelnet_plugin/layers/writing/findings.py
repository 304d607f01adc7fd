"""The findings as a layer: each row with the geometry of its line, or a small ring round its benchmark."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Callable

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...findings import Finding, Place
from .. import compat, geometry
from ..reading.survey import LayerSurvey
from ..styles.maps import finding_lines
from .outputs import Output, new_table
from .results.findings import finding_rows

# A layer has one kind of geometry, so a benchmark is a diamond of this radius in metres.
_RING = 0.5 * np.array([(1, 0), (0, 1), (-1, 0), (0, -1), (1, 0)])


def findings_output(survey: LayerSurvey | None, findings: Sequence[Finding]) -> Output:
    values, places = finding_rows(findings)
    output = new_table(values, finding_lines)
    if survey is None or (draw := drawer_of_places(survey)) is None:
        return output
    kind = QgsWkbTypes.multiType(compat.LINE_STRING)
    return replace(output, wkb_type=kind, crs=survey.crs, draw=lambda row: draw(places[row]))


def drawer_of_places(survey: LayerSurvey) -> Callable[[Place], QgsGeometry | None] | None:
    """A function that gives the geometry of a finding's place. None if the survey has no geometry."""
    if not survey.has_geometry:
        return None
    table, index = survey.lines.table, {name: at for at, name in enumerate(survey.network.ids)}
    ring = _RING / geometry.metres_in_unit(survey.crs)

    def drawn(place: Place) -> QgsGeometry | None:
        is_row = len(place.ids) == 2 and place.file == table.name and place.table_row >= 0
        if is_row and survey.lines.is_drawn:
            return geometry.joined([table.features[place.table_row].geometry()])
        if not place.ids or not all(name in index for name in place.ids):
            return None
        xy = survey.xy[[index[name] for name in place.ids]]
        return geometry.joined([geometry.polyline(xy if len(set(place.ids)) > 1 else xy[0] + ring)])

    return drawn
