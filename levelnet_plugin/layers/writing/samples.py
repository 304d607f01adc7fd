"""The bundled sample network, as outputs."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsField, QgsVectorLayer

from ..styles import maps as styles
from ..styles.movement import references_and_objects
from .outputs import Output, Style

SAMPLES = Path(__file__).parents[2] / "samples"


def lines(with_blunder: bool) -> Output:
    return _read("lines_blunder" if with_blunder else "lines", styles.plain_lines)


def benchmarks() -> Output:
    return _read("benchmarks", styles.plain_points)


def monitoring_lines() -> Output:
    return _read("monitoring_lines", styles.plain_lines)


def monitoring_benchmarks() -> Output:
    return _read("monitoring_benchmarks", references_and_objects)


def _read(name: str, style: Style) -> Output:
    layer = QgsVectorLayer(str(SAMPLES / f"{name}.geojson"), name, "ogr")
    features = list(layer.getFeatures())
    fields = [QgsField(field) for field in layer.fields()]
    rows = [feature.attributes() for feature in features]
    return Output(fields, rows, [], [()] * len(rows), features, layer.wkbType(), layer.crs(), style)
