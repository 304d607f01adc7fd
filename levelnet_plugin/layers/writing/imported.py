"""What was imported, as outputs: on the map where its file has coordinates, and else as tables."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...formats.fieldbook import FieldBook
from ...formats.networkfile import NetworkFile
from ...formats.schema import BENCHMARKS, LINES
from ...survey.carrying import note_of_import
from .. import compat, geometry
from ..styles import maps as styles
from .outputs import Output, new_table
from .results import imports as results
from .values import Values


def _table(values: Values, kind: str, units: Collection[str]) -> Output:
    table = new_table(values)
    if note := note_of_import(units, kind):
        table.add_note(kind, note)
    return table


def runs(book: FieldBook) -> Output:
    return _table(results.field_rows(book.lines), LINES, book.units)


def lines(network: NetworkFile, crs: QgsCoordinateReferenceSystem) -> Output:
    table = _table(results.network_rows(network), LINES, [network.unit])
    places = {point.id: point.xy or (np.nan, np.nan) for point in network.benchmarks}
    ends = np.array([(places[line.start], places[line.end]) for line in network.lines])
    if not np.isfinite(ends).all(axis=(1, 2)).any():
        return table
    return replace(
        table,
        wkb_type=compat.LINE_STRING,
        crs=crs,
        style=styles.plain_lines,
        draw=lambda row: geometry.polyline(ends[row]),
    )


def benchmarks(network: NetworkFile, crs: QgsCoordinateReferenceSystem) -> Output:
    table = _table(results.benchmark_rows(network.benchmarks), BENCHMARKS, [network.unit])
    if not any(point.xy for point in network.benchmarks):
        return table
    places = np.array([point.xy or (np.nan, np.nan) for point in network.benchmarks])
    return replace(
        table,
        wkb_type=compat.POINT,
        crs=crs,
        style=styles.plain_points,
        draw=lambda row: geometry.point(places[row], compat.POINT),
    )
