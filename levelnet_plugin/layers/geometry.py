"""What geometry adds to a network: lengths, line ends, and positions."""

from __future__ import annotations

from collections.abc import Sequence
from math import isfinite
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDistanceArea,
    QgsFeature,
    QgsGeometry,
    QgsLineString,
    QgsPointXY,
    QgsUnitTypes,
    QgsWkbTypes,
)

from ..solver.arrays import Floats, Groups, Ints
from ..solver.progress import Progress
from . import compat
from .reading.table import BATCH, LayerTable


def lengths_km(table: LayerTable, transforms: QgsCoordinateTransformContext, progress: Progress) -> Floats:
    """On the ellipsoid of the layer's CRS. A layer without a CRS is taken as plane, in metres."""
    meter = QgsDistanceArea()
    meter.setSourceCrs(table.crs, transforms)
    on_ellipsoid = bool(table.crs.ellipsoidAcronym()) and meter.setEllipsoid(table.crs.ellipsoidAcronym())
    lengths = np.full(len(table.features), np.nan)
    for row, feature in enumerate(table.features):
        if row % BATCH == 0:
            progress(row / len(lengths))
        if feature.hasGeometry():
            try:
                lengths[row] = (
                    meter.measureLength(feature.geometry()) if on_ellipsoid else feature.geometry().length()
                )
            except QgsCsException:
                continue
    return lengths * (1.0 if on_ellipsoid else metres_in_unit(table.crs)) / 1000.0


def metres_in_unit(crs: QgsCoordinateReferenceSystem) -> float:
    return float(QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), compat.METRES)) if crs.isValid() else 1.0


def grid_scale(
    xy: Floats, crs: QgsCoordinateReferenceSystem, transforms: QgsCoordinateTransformContext
) -> float:
    """Of a projection amid these points, where it is far from 1, as Web Mercator's is. Else 1."""
    meter, known = QgsDistanceArea(), xy[np.isfinite(xy).all(axis=1)]
    meter.setSourceCrs(crs, transforms)
    if not (len(known) and crs.ellipsoidAcronym() and meter.setEllipsoid(crs.ellipsoidAcronym())):
        return 1.0
    x, y = np.median(known, axis=0).tolist()
    try:
        ground_m = meter.measureLine(QgsPointXY(x, y), QgsPointXY(x + 80, y + 60))
    except QgsCsException:
        return 1.0
    scale = 100 * metres_in_unit(crs) / ground_m if ground_m > 0 else 1.0
    return float(scale) if abs(scale - 1) > 0.01 else 1.0


def vertices(features: Sequence[QgsFeature], *, last: bool = False) -> Floats:
    """Each feature's first or last vertex; NaN where it has none."""
    found = np.full((len(features), 2), np.nan)
    for row, feature in enumerate(features):
        geometry = feature.geometry()
        if not geometry.isEmpty():
            vertex = geometry.vertexAt(geometry.constGet().nCoordinates() - 1 if last else 0)
            found[row] = vertex.x(), vertex.y()
    return found


def line_tips(features: Sequence[QgsFeature]) -> Floats:
    """The first and the last vertices, as 2 × features × 2."""
    return np.array([vertices(features), vertices(features, last=True)])


def transformed(
    xy: Floats,
    source: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
    transforms: QgsCoordinateTransformContext,
) -> Floats:
    """NaN for a point that cannot be transformed. If either CRS is unknown, nothing moves."""
    if source == target or not (source.isValid() and target.isValid()):
        return xy
    transform, moved = QgsCoordinateTransform(source, target, transforms), np.full(xy.shape, np.nan)
    for row in np.flatnonzero(np.isfinite(xy[:, 0])).tolist():
        try:
            point = transform.transform(QgsPointXY(*xy[row].tolist()))
        except QgsCsException:
            continue
        moved[row] = point.x(), point.y()
    return moved


def meeting_points(ends: Ints, tips: Floats, known: Floats) -> Floats:
    """Where each benchmark lies, going by the tips (2 × lines × 2) of the lines that have these ends.

    A line may be drawn against its direction, so either of its tips could be either end.
    """
    drawn = np.isfinite(tips).all(axis=(0, 2))
    ends, tips = ends[:, drawn], tips[:, drawn]
    if not drawn.any():
        return known
    # Of all the tips of its lines, the one that recurs most is the benchmark.
    owner, spot = np.tile(ends.ravel(), 2), np.concatenate([tips, tips[::-1]]).reshape(-1, 2)
    place = np.unique(spot[:, 0] + 1j * spot[:, 1], return_inverse=True)[1]
    pair = np.unique(owner * len(spot) + place, return_inverse=True)[1]
    nodes, node = np.unique(owner, return_inverse=True)
    votes = np.bincount(pair, np.repeat([1.0, 0.9], ends.size))[pair]
    # A tip that another benchmark has a better claim to is not this one.
    claim = Groups(place).maximum(np.where((spot == known[owner]).all(axis=1), np.inf, votes))[place]
    found = np.full(known.shape, np.nan)
    found[nodes] = spot[Groups(node).argmin(-np.where(votes < claim, 0.0, votes))]
    return found


def polyline(xy: Floats) -> QgsGeometry:
    """Null if any point is unknown."""
    return QgsGeometry(QgsLineString(*xy.T.tolist())) if np.isfinite(xy).all() else QgsGeometry()


def point(xy: Floats, wkb_type: Any) -> QgsGeometry:
    """A point fit for a layer of this type; null if unknown."""
    x, y = xy.tolist()
    if not isfinite(x + y):
        return QgsGeometry()
    made = QgsGeometry.fromPointXY(QgsPointXY(x, y))
    return made if wkb_type == compat.POINT else made.coerceToType(wkb_type)[0]


def joined(lines: Sequence[QgsGeometry]) -> QgsGeometry:
    """One plane, multi-part line; null if none of them is drawn."""
    drawn = [line for line in lines if not line.isEmpty()]
    if not drawn:
        return QgsGeometry()
    whole = QgsGeometry.collectGeometry(drawn)
    wanted = QgsWkbTypes.multiType(compat.LINE_STRING)
    return whole if whole.wkbType() == wanted else whole.coerceToType(wanted)[0]
