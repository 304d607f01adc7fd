"""Draws a table of benchmarks that has x and y, once the user gives their CRS."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature

from ...findings import Finding, Notebook
from ...formats import headers
from ...survey.columns import Columns
from .. import compat, geometry
from .table import LayerTable


def with_points(table: LayerTable, crs: QgsCoordinateReferenceSystem, log: Notebook) -> LayerTable:
    """A row with no usable position is not drawn, and is read like any other."""
    fits = headers.position_columns(table.names)
    if table.wkb_type != compat.NO_GEOMETRY or not fits:
        return table
    x, y = (table.names[index] for index in fits)
    if not crs.isValid():
        log.add(Finding.of("read.no_crs", layer=table.name, x=x, y=y))
        return table
    columns, features = Columns(table, None), [QgsFeature(feature) for feature in table.features]
    xy = np.column_stack([columns.peek(index, None) for index in fits])
    if crs.isGeographic() and np.any(np.abs(xy) > (360, 90)):
        log.add(Finding.of("drawing.not_degrees", layer=table.name, x=x, y=y))
        return table
    for feature, position in zip(features, xy):
        feature.setGeometry(geometry.point(position, compat.POINT))
    log.add(Finding.of("read.positions", layer=table.name, x=x, y=y, crs=crs.authid() or crs.description()))
    return replace(table, features=features, wkb_type=compat.POINT, crs=crs)
