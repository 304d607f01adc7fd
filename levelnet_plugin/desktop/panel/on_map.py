"""The job on the map: its two result layers, and the finding that is selected."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsGeometry, QgsProject, QgsProviderRegistry, QgsVectorLayer
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtGui import QColor

from ...findings import Place
from ...layers import compat
from ...layers.reading.survey import LayerSurvey
from ...layers.styles.attributes import present_fields
from ...layers.writing.findings import drawer_of_places
from ...layers.writing.loading import LayerStyle
from ...layers.writing.own_style import is_ours
from ...palette import ORANGE, PURPLE
from ...translation import tr
from .job import RESULT_TABLES

_MOST_HIGHLIGHTED = 500
_CLOSEST_SCALE, _MARGIN = 500, 1.8


def result_layers(file: Path) -> dict[str, QgsVectorLayer]:
    """By output: those of the project's layers that show the job's GeoPackage."""
    found: dict[str, QgsVectorLayer] = {}
    for layer in QgsProject.instance().mapLayers().values():
        parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
        if layer.providerType() == "ogr" and Path(parts.get("path") or "") == file:
            found |= {name: layer for name, table in RESULT_TABLES.items() if table == parts.get("layerName")}
    return found


def show_results(file: Path, styles: Mapping[str, LayerStyle]) -> list[QgsVectorLayer]:
    """The run has reloaded the layers that were there. Returns those that are newly drawn."""
    project, present, drawn = QgsProject.instance(), result_layers(file), []
    for name, title in (("OUTPUT_LINES", tr("Adjusted lines")), ("OUTPUT_BENCHMARKS", tr("Heights"))):
        layer, style = present.get(name), styles[name]
        if layer is None:
            source = f"{file}|layername={RESULT_TABLES[name]}"
            layer = project.addMapLayer(
                QgsVectorLayer(source, f"{title} ({style.run.subject})", "ogr"), False
            )
            project.layerTreeRoot().insertLayer(0, layer)
        is_new = name not in present or not layer.customProperty("levelnet/drawn")
        if is_new or is_ours(layer):
            style.apply(layer)
        else:
            present_fields(layer, style.result_names)
        layer.setCustomProperty("levelnet/drawn", "1" if layer.isSpatial() else "")
        _hide_key(layer)
        layer.emitStyleChanged()
        layer.triggerRepaint()
        drawn += [layer] if is_new and layer.isSpatial() else []
    set_shown(file, True)
    return drawn


def set_shown(file: Path, is_shown: bool) -> None:
    """After a refusal, the results of the run before would pass for this one's."""
    mark = tr("Out of date.").rstrip(".") + ": "
    for layer in result_layers(file).values():
        layer.setName(("" if is_shown else mark) + layer.name().removeprefix(mark))
        if node := QgsProject.instance().layerTreeRoot().findLayer(layer):
            node.setItemVisibilityChecked(is_shown)


def _hide_key(layer: QgsVectorLayer) -> None:
    """So that name and height are the first columns."""
    table = layer.attributeTableConfig()
    for place, column in enumerate(table.columns()):
        if column.name == "fid":
            table.setColumnHidden(place, True)
    layer.setAttributeTableConfig(table)


class Highlight:
    """A finding's places, and more strongly the one that is shown in the panel."""

    def __init__(self, canvas: Any) -> None:
        self._canvas, self._bands = canvas, list[QgsRubberBand]()

    def show(self, survey: LayerSurvey, places: Sequence[Place], chosen: Place) -> None:
        self.clear()
        if (draw := drawer_of_places(survey)) is None:
            return
        for own, colour, width in ((places[:_MOST_HIGHLIGHTED], ORANGE, 7), ([chosen], PURPLE, 12)):
            shapes = [shape for shape in map(draw, own) if shape is not None and not shape.isEmpty()]
            if shapes:
                band, tint = QgsRubberBand(self._canvas, compat.LINES), QColor(colour)
                tint.setAlpha(150)
                band.setColor(tint)
                band.setWidth(width)
                band.setToGeometry(QgsGeometry.collectGeometry(shapes), survey.crs)
                self._bands.append(band)
        if self._bands:
            self._canvas.zoomToFeatureExtent(self._bands[-1].asGeometry().boundingBox())
            self._canvas.zoomScale(max(self._canvas.scale() * _MARGIN, _CLOSEST_SCALE))

    def clear(self) -> None:
        while self._bands:
            self._canvas.scene().removeItem(self._bands.pop())

    def show_whole(self, layer: QgsVectorLayer) -> None:
        settings = self._canvas.mapSettings()
        self._canvas.zoomToFeatureExtent(settings.layerExtentToOutputExtent(layer, layer.extent()))
