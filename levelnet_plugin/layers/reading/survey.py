"""A survey read from layers, which also knows where its benchmarks lie."""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...findings import Notebook
from ...solver.arrays import Floats
from ...solver.progress import Progress, stage
from ...survey.options import Options
from ...survey.reading import read_tables
from ...survey.settling import settled
from ...survey.survey import Survey
from ...survey.table import Table
from .. import compat, geometry
from .drawing import LayerDrawing
from .sources import Source
from .table import LayerTable, as_layer_table


@dataclass(frozen=True, eq=False)
class LayerSurvey(Survey[LayerTable]):
    transforms: QgsCoordinateTransformContext

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        """That of the lines if they are drawn, else that of the benchmarks."""
        return (
            self.benchmarks.table if self.benchmarks and not self.lines.is_drawn else self.lines.table
        ).crs

    @property
    def has_points(self) -> bool:
        return self.benchmarks is not None and self.benchmarks.table.geometry_type == compat.POINTS

    @property
    def has_geometry(self) -> bool:
        return self.lines.is_drawn or self.has_points

    @cached_property
    def xy(self) -> Floats:
        """Each benchmark's position in ``crs``: its point, else where its lines are drawn to end; or NaN."""
        network, xy = self.network, np.full((len(self.network.ids), 2), np.nan)
        if self.benchmarks and self.has_points:
            table, first = self.benchmarks.table, self.row_of_benchmark[: self.listed]
            xy[: self.listed] = geometry.transformed(
                geometry.vertices(table.features)[first], table.crs, self.crs, self.transforms
            )
        unplaced = np.isnan(xy[:, 0])
        if self.lines.is_drawn and unplaced.any():
            lines = np.flatnonzero(unplaced[network.start] | unplaced[network.end])
            lines = lines[np.unique(self.row_of_line[lines], return_index=True)[1]]
            features = [self.lines.table.features[row] for row in self.row_of_line[lines].tolist()]
            tips = geometry.line_tips(features)
            xy[unplaced] = geometry.meeting_points(self.ends_as_written[:, lines], tips, xy)[unplaced]
        return xy

    @cached_property
    def positions_m(self) -> Floats:
        """Degrees become a sinusoidal projection, which is near enough over the length of a line."""
        xy = self.xy * geometry.metres_in_unit(self.crs)
        if self.is_geographic and np.isfinite(xy).any():
            xy[:, 0] = (xy[:, 0] - np.nanmedian(xy[:, 0])) * np.cos(np.radians(self.xy[:, 1]))
        elif self.crs.isValid():
            xy /= geometry.grid_scale(self.xy, self.crs, self.transforms)
        return xy if self.crs.isValid() else xy * np.nan

    @property
    def is_geographic(self) -> bool:
        return bool(self.crs.isGeographic())

    def drawn_latitudes(self) -> Floats:
        """In degrees; NaN for a benchmark that is not drawn, and in a CRS that is not tied to the Earth."""
        if not self.crs.ellipsoidAcronym():
            return np.full(len(self.network.ids), np.nan)
        world = QgsCoordinateReferenceSystem("EPSG:4326")
        degrees = geometry.transformed(self.xy, self.crs, world, self.transforms)[:, 1]
        return np.where(np.abs(degrees) <= 90, degrees, np.nan)

    def unlisted_points(self) -> Floats:
        """The positions of the benchmarks that only the lines name, in the CRS of the benchmark layer."""
        crs = self.benchmarks.table.crs if self.benchmarks else self.crs
        return geometry.transformed(self.xy[self.listed :], self.crs, crs, self.transforms)


def field_values(survey: Survey) -> dict[str, Any]:
    """To make it anew as a subclass. Unlike ``vars``, this leaves out the cached properties."""
    return {field.name: getattr(survey, field.name) for field in fields(survey)}


def read_layers(
    line_source: Source,
    benchmarks: Source | LayerTable | None,
    options: Options,
    transforms: QgsCoordinateTransformContext,
    log: Notebook,
    progress: Progress,
) -> LayerSurvey:
    lines = line_source.read(options.wanted_of_lines(), options.code_page, log, stage(progress, 0, 0.45))
    if isinstance(benchmarks, Source):
        wanted = options.wanted_of_benchmarks(lines.assumed_code_page)
        benchmarks = benchmarks.read(wanted, options.code_page, log, stage(progress, 0.45, 0.8))
    return survey_of(
        lines, benchmarks, options, log, transforms=transforms, progress=stage(progress, 0.85, 1)
    )


def survey_of(
    line_table: Table,
    benchmark_table: Table | None,
    options: Options,
    log: Notebook,
    *,
    transforms: QgsCoordinateTransformContext,
    progress: Progress,
) -> LayerSurvey:
    """Reads the tables, with the ends and lengths that their geometry gives."""
    lines = as_layer_table(line_table)
    benchmarks = as_layer_table(benchmark_table) if benchmark_table else None
    snapping = settled(options, lines, None, Notebook())
    drawing = LayerDrawing(lines, benchmarks, snapping, transforms, log, progress)
    progress(0.0)
    read = read_tables(lines, benchmarks, options, drawing, log)
    return LayerSurvey(**field_values(read), transforms=transforms)
