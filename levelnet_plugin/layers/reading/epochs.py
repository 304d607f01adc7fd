"""Where the benchmarks of several layers of lines, or of a layer of heights, lie."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCsException, QgsLineString

from ...solver.arrays import Floats, Ints
from ...solver.network import Role
from .. import compat, geometry
from .survey import LayerSurvey, field_values
from .table import LayerTable

_AXIS_M, _ECCENTRICITY_SQUARED = 6378137.0, 0.00669438  # of WGS 84
_WKB_HEADER = 9  # bytes


@dataclass(frozen=True, eq=False)
class _WholeSite(LayerSurvey):
    layers: Sequence[LayerSurvey]

    @cached_property
    def xy(self) -> Floats:
        xy = np.full((len(self.network.ids), 2), np.nan)
        index = {name: n for n, name in enumerate(self.network.ids)}
        for layer in self.layers:
            if not np.isnan(xy).any():
                break
            own = np.array([index[name] for name in layer.network.ids])
            wanted = np.isnan(xy[own, 0])
            xy[own[wanted]] = geometry.transformed(layer.xy[wanted], layer.crs, self.crs, self.transforms)
        return xy


@dataclass(frozen=True, eq=False)
class _PlacedByHeights(LayerSurvey):
    points: Floats

    @cached_property
    def xy(self) -> Floats:
        return self.points


def placed_by(heights: LayerTable, survey: LayerSurvey) -> LayerSurvey:
    """The survey of a table of heights, with each benchmark at its first point there, if it has no other."""
    if survey.has_points or heights.geometry_type != compat.POINTS:
        return survey
    rows = np.array([place.table_row for place in survey.lines.table.origins])[survey.row_of_line]
    of_line, points = geometry.vertices(heights.features)[rows], np.full((len(survey.network.ids), 2), np.nan)
    drawn = np.flatnonzero(np.isfinite(of_line[:, 0]))[::-1]
    points[survey.network.end[drawn]] = of_line[drawn]
    lines = replace(survey.lines, table=replace(survey.lines.table, crs=heights.crs), is_drawn=True)
    return _PlacedByHeights(**{**field_values(survey), "lines": lines}, points=points)


def whole_site(layers: Sequence[LayerSurvey], ids: Sequence[str]) -> LayerSurvey:
    """The first of the surveys, extended to ``ids``, which start with its own."""
    first = layers[0]
    more = len(ids) - len(first.network.ids)
    if not more:
        return first

    def padded(values: np.ndarray, filler: float) -> np.ndarray:
        return np.append(values, [filler] * more)

    network = replace(
        first.network,
        ids=ids,
        roles=padded(first.network.roles, Role.NEW),
        height_m=padded(first.network.height_m, np.nan),
        height_sigma_mm=padded(first.network.height_sigma_mm, np.nan),
    )
    return _WholeSite(**{**field_values(first), "network": network}, layers=layers)


def distances_m(survey: LayerSurvey, start: Ints, end: Ints) -> Floats:
    """Between pairs of benchmarks; NaN where a position is unknown.

    They are chords of the ellipsoid, since a map's scale may be far from 1. Without one they are plane.
    """
    degrees = _in_degrees(survey)
    if degrees is None:
        return np.hypot(*(survey.xy[end] - survey.xy[start]).T) * geometry.metres_in_unit(survey.crs)
    longitude, latitude = np.radians(degrees).T
    radius = _AXIS_M / np.sqrt(1 - _ECCENTRICITY_SQUARED * np.sin(latitude) ** 2)
    across = radius * np.cos(latitude)
    xyz = np.array(
        [
            across * np.cos(longitude),
            across * np.sin(longitude),
            radius * (1 - _ECCENTRICITY_SQUARED) * np.sin(latitude),
        ]
    )
    return np.linalg.norm(xyz[:, end] - xyz[:, start], axis=0)


def _in_degrees(survey: LayerSurvey) -> Floats | None:
    """All the points go as one line, which is many times faster than one by one."""
    placed, degrees = np.isfinite(survey.xy).all(axis=1), survey.xy.copy()
    if not (placed.any() and survey.crs.ellipsoidAcronym()):
        return None
    line = QgsLineString(*survey.xy[placed].T.tolist())
    try:
        line.transform(
            QgsCoordinateTransform(survey.crs, QgsCoordinateReferenceSystem("EPSG:4326"), survey.transforms)
        )
    except QgsCsException:
        return None
    degrees[placed] = np.frombuffer(bytes(line.asWkb()), offset=_WKB_HEADER).reshape(-1, 2)
    return np.where(np.isfinite(degrees), degrees, np.nan)
