"""Destinations that QGIS's own sinks write: memory, layers appended to, and whatever has no better stage."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMemoryProviderUtils,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingUtils,
    QgsRemappingProxyFeatureSink,
    QgsVectorLayer,
)

from ....solver.progress import Progress, silent
from ....translation import tr
from ... import compat
from ...log import Log
from ...places.destinations import TEMPORARY, Destination
from ..sinks import NotWrittenError, check_arrival, fields_for, write_features
from .stage import PendingOutput, Stage


class MemoryStage(Stage):
    def __init__(self, context: QgsProcessingContext, log: Log) -> None:
        super().__init__(context, log)
        self._layer: Any = None

    def write(self, pending: PendingOutput, progress: Progress) -> None:
        output = pending.output
        self._layer = QgsMemoryProviderUtils.createMemoryLayer(
            "output", fields_for(output, self._log), output.wkb_type, output.crs
        )
        write_features(output, self._layer.dataProvider(), progress)
        check_arrival(output, self._layer.dataProvider().featureCount())
        self._layer.updateExtents()

    def layer_id(self, destination: Destination) -> str:
        name = "" if destination.text == TEMPORARY else destination.text.partition(":")[2]
        return self._kept(self._layer, name or "output")


class _LateStage(Stage):
    """Keeps its output in memory until the others are ready."""

    def __init__(self, context: QgsProcessingContext, log: Log) -> None:
        super().__init__(context, log)
        self._pending: Any = None

    def write(self, pending: PendingOutput, progress: Progress) -> None:
        self._pending = pending


class AppendStage(_LateStage):
    ORDER = 1

    def __init__(self, context: QgsProcessingContext, log: Log) -> None:
        super().__init__(context, log)
        self._layer: Any = None
        self._before: set[int] = set()

    def swap_in(self) -> None:
        output, destination = self._pending.output, self._pending.destination
        layer = self._opened(destination.uri, destination.provider)
        if not layer.isValid():
            raise NotWrittenError(tr("the layer to append to cannot be opened."))
        self._layer, self._before = layer, set(layer.allFeatureIds())
        recipe = self._pending.remapping
        recipe.setDestinationWkbType(layer.wkbType())
        recipe.setDestinationCrs(layer.crs())
        recipe.setDestinationFields(layer.fields())
        sink = QgsRemappingProxyFeatureSink(recipe, layer.dataProvider())
        expressions = self._context.expressionContext()
        expressions.setFields(fields_for(output, self._log))
        sink.setExpressionContext(expressions)
        sink.setTransformContext(self._context.transformContext())
        for feature in output.features:
            feature.setFields(expressions.fields())
        write_features(output, sink, silent)
        check_arrival(output, len(self._added()), " ".join(layer.dataProvider().errors()[-1:]))

    def _added(self) -> set[int]:
        self._layer.reload()
        return set(self._layer.allFeatureIds()) - self._before

    def take_back(self) -> list[str]:
        if self._layer is None or not self._added():
            return []
        self._layer.dataProvider().deleteFeatures(list(self._added()))
        message = tr("The rows appended to {place} could not be removed again.")
        return [message.format(place=self._pending.destination.storage)] if self._added() else []

    def layer_id(self, destination: Destination) -> str:
        return self._kept(self._layer, destination.storage.table or Path(destination.uri).stem)


class DirectStage(_LateStage):
    """It cannot be taken back, so it writes last of all, and first among those that commit."""

    ORDER = 5

    def __init__(self, context: QgsProcessingContext, log: Log) -> None:
        super().__init__(context, log)
        self._layer_id, self._page = "", ("", "")

    def write_text(self, destination: Destination, text: str) -> None:
        self._page = destination.text, text

    def commit(self) -> None:
        if self._pending is None:
            Path(self._page[0]).write_text(self._page[1], encoding="utf-8", errors="replace")
            return
        output, destination = self._pending.output, self._pending.destination
        fields = fields_for(output, self._log, key="fid")
        try:
            sink, self._layer_id = QgsProcessingUtils.createFeatureSink(
                destination.text,
                self._context,
                fields,
                output.wkb_type,
                output.crs,
                {"fileEncoding": self._pending.encoding},
            )
        except QgsProcessingException as error:
            raise NotWrittenError(str(error)) from None
        try:
            write_features(output, sink, silent)
        finally:
            compat.close(sink)
        layer = QgsProcessingUtils.mapLayerFromString(self._layer_id, self._context)
        if isinstance(layer, QgsVectorLayer):
            layer.reload()
            check_arrival(output, len(layer.allFeatureIds()))

    def take_back(self) -> list[str]:
        message = tr("{place} has been replaced, and may be incomplete.")
        return [message.format(place=self._pending.destination.storage)] if self._layer_id else []

    def layer_id(self, destination: Destination) -> str:
        return self._layer_id or destination.text
