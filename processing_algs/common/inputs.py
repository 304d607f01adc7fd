"""What a run learns on the main thread, so that it can work on another."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)

from ...levelnet_plugin.layers.places.addresses import Address, addresses_behind, storages_at
from ...levelnet_plugin.layers.places.storage import Storage
from ...levelnet_plugin.layers.reading.files import is_layer_file
from ...levelnet_plugin.layers.reading.sources import Source
from ...levelnet_plugin.layers.runs import SUBJECT, RunLabel
from ...levelnet_plugin.layers.writing.write_back.obstacles import check_writable
from .parameters import HEIGHTS, INPUT, LINES, MORE_INPUTS, WRITE_BACK, names_folder
from .values import ParameterValues


@dataclass(frozen=True)
class ProjectLayer:
    layer: QgsVectorLayer
    name: str
    address: Address
    is_edited: bool


@dataclass(frozen=True)
class Inputs:
    sources: Mapping[str, Source]
    several: Mapping[str, Sequence[Source]]  # of the parameters that take many layers
    read: Sequence[tuple[str, Address | Path]]  # all that the run draws on, by parameter
    written_back: Sequence[str]
    in_project: Sequence[ProjectLayer]
    label: RunLabel
    users_words: Sequence[str]  # the names of the layers and their fields

    @classmethod
    def of(
        cls,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        result_fields: Mapping[str, Sequence[str]],
    ) -> Inputs:
        values, project = ParameterValues(algorithm, parameters, context), context.project()
        sources, several = {}, {}
        read: list[tuple[str, Address | Path]] = []
        for definition in algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            found: list[Source] = []
            if names_folder(name, parameters.get(name)):
                read.append((name, Path(parameters[name])))
            elif name == MORE_INPUTS:
                read += [(name, Path(str(path).partition("|")[0])) for path in values.files(name)]
            elif kind in ("source", "vector") and (source := Source.of(algorithm, parameters, name, context)):
                sources[name], found = source, [source]
            elif kind == "multilayer":
                several[name] = found = sources_of(algorithm, name, parameters.get(name), context)
            elif kind == "file" and values.has(LINES) and is_layer_file(values.text(name)):
                found = sources_of(algorithm, name, values.text(name), context)
                sources[name] = found[0]
            elif kind == "file" and values.text(name):
                read.append((name, Path(values.text(name))))
            for source in found:
                own = addresses_behind(source.layer, project) if source.layer is not None else []
                read += [(name, address) for address in own]
                read += [(name, source.path)] if source.path and not own else []
        subject = _subject(sources, [where for name, where in read if name not in sources])
        writes_back = values.has(WRITE_BACK) and values.flag(WRITE_BACK)
        written_back = [name for name in result_fields if writes_back and name in sources]
        for name in written_back:
            check_writable(sources[name], result_fields[name])
        label = RunLabel.next_in(project, algorithm.name(), algorithm.displayName(), subject)
        layers = [source.layer for source in sources.values() if source.layer is not None]
        words = [word for layer in layers for word in (layer.name(), *layer.fields().names())]
        words += [source.name for source in sources.values()]
        read += _model_inputs(algorithm.id(), context)
        return cls(sources, several, read, written_back, _layers_of(project), label, words)

    def storages_read(self, with_postgis: bool) -> list[tuple[str, Storage]]:
        """A server is questioned only if an output goes to one."""
        found = []
        for name, where in self.read:
            if isinstance(where, Path):
                found += [(name, storage) for storage in storages_at(where)]
            elif with_postgis or not where.is_postgis:
                found += [(name, storage) for storage in where.storages()]
        return found


def sources_of(
    algorithm: QgsProcessingAlgorithm, name: str, value: Any, context: QgsProcessingContext
) -> list[Source]:
    items = list(value) if isinstance(value, (list, tuple)) else [value]
    found = (Source.of(algorithm, {name: item}, name, context) for item in items)
    return [source for source in found if source]


def _subject(sources: Mapping[str, Source], others: Sequence[Address | Path]) -> str:
    """A result passes on the name of what it was made from."""
    if LINES not in sources:
        own = next((sources[name].name for name in (INPUT, HEIGHTS) if name in sources), "")
        return next((path.name for path in others if isinstance(path, Path)), own)
    layer = sources[LINES].layer
    inherited = layer.customProperty(SUBJECT) if layer is not None else None
    return inherited if isinstance(inherited, str) else sources[LINES].name


def _model_inputs(step_id: str, context: QgsProcessingContext) -> list[tuple[str, Address | Path]]:
    """In a user's own model, a step must spare the model's inputs too, and the steps before it."""
    expressions = context.expressionContext()
    scope = expressions.lastScope()
    if scope is None or scope.name() != "algorithm_inputs" or expressions.variable("algorithm_id") != step_id:
        return []
    found: list[tuple[str, Address | Path]] = []
    # A model lists each of its layers with the bounds.
    for name in (name for name in scope.variableNames() if scope.hasVariable(f"{name}_minx")):
        layer = scope.variable(name)
        layer = QgsProcessingUtils.mapLayerFromString(layer, context) if isinstance(layer, str) else layer
        if isinstance(layer, QgsMapLayer):
            found += [(name, address) for address in addresses_behind(layer, context.project())]
    return found


def _layers_of(project: QgsProject | None) -> list[ProjectLayer]:
    found = []
    for layer in project.mapLayers().values() if project else ():
        if isinstance(layer, QgsVectorLayer) and layer.isValid():
            # Asking a file which table it shows takes time, and matters only for a layer in edit mode.
            address = (
                Address.of(layer) if layer.isEditable() else Address(layer.providerType(), layer.source())
            )
            found.append(ProjectLayer(layer, layer.name(), address, layer.isEditable()))
    return found
