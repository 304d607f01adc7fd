"""Where each output of a run goes, and what the user wants done with it afterwards."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsProperty,
)

from ...levelnet_plugin.layers.places.addresses import Address
from ...levelnet_plugin.layers.places.collisions import check_destinations
from ...levelnet_plugin.layers.places.destinations import (
    TEMPORARY,
    Destination,
    Kind,
    layer_destination,
    page_destination,
)
from ...levelnet_plugin.layers.places.storage import Storage
from ...levelnet_plugin.solver.errors import InputError, LevelNetError
from ...levelnet_plugin.translation import tr
from .inputs import Inputs, ProjectLayer
from .values import ParameterValues


@dataclass(frozen=True)
class Target:
    destination: Destination
    description: str
    is_page: bool = False
    encoding: str = "UTF-8"
    remapping: object = None
    project: QgsProject | None = None  # which loads the layer
    layer_name: str = ""


def find_targets(values: ParameterValues, inputs: Inputs) -> dict[str, Target]:
    targets = {}
    for definition in values.algorithm.destinationParameterDefinitions():
        name, value = definition.name(), values.parameters.get(definition.name())
        text = value.sink if isinstance(value, QgsProcessingOutputLayerDefinition) else value
        if isinstance(text, QgsProperty):
            text = text.valueAsString(values.context.expressionContext())[0]
        if not text:
            continue
        try:
            if definition.type() == "sink":
                targets[name] = _layer_target(str(text), definition.description(), value, values)
            else:
                targets[name] = _page_target(str(text), definition.description(), name, inputs)
        except (LevelNetError, OSError, ValueError) as error:
            message = tr("{parameter} could not be written: {reason}")
            raise InputError(message.format(parameter=name, reason=error)) from None
    return targets


def _page_target(text: str, description: str, name: str, inputs: Inputs) -> Target:
    if not find_spec("jinja2"):
        raise InputError(tr("The report needs the Python package Jinja2. Install it, or skip the report."))
    if text == TEMPORARY:
        text = QgsProcessingUtils.generateTempFilename(
            inputs.label.file_name(name.rpartition(":")[2].lower())
        )
    return Target(page_destination(text), description, is_page=True)


def _layer_target(text: str, description: str, value: Any, values: ParameterValues) -> Target:
    wishes = value if isinstance(value, QgsProcessingOutputLayerDefinition) else None
    wishes = wishes or QgsProcessingOutputLayerDefinition()
    encoding = wishes.createOptions.get("fileEncoding") or values.context.defaultEncoding()
    return Target(
        layer_destination(text, wishes.useRemapping()),
        description,
        encoding=encoding if encoding and encoding.casefold() != "system" else "UTF-8",
        remapping=wishes.remappingDefinition() if wishes.useRemapping() else None,
        project=wishes.destinationProject,
        layer_name=wishes.destinationName,
    )


def check_targets(targets: Mapping[str, Target], inputs: Inputs) -> list[tuple[ProjectLayer, Storage]]:
    """Refuses collisions. Returns the project's layers that lie in the files and tables to be written."""
    stored = {name: one.destination for name, one in targets.items() if one.destination.storage != Storage()}
    if not stored:
        return []
    near = [
        (found, storage)
        for found in inputs.in_project
        if _may_be_among(found.address, list(stored.values()))
        for storage in found.address.storages()[:1]
    ]
    check_destinations(
        stored,
        inputs.storages_read(with_postgis=any(destination.storage.server for destination in stored.values())),
        [(found.name, storage) for found, storage in near if found.is_edited],
    )
    return near


def _may_be_among(address: Address, destinations: Sequence[Destination]) -> bool:
    """By name alone, for a project may hold hundreds of layers, some on servers that are slow to answer."""
    if address.is_postgis:
        table = QgsDataSourceUri(address.postgres_uri()).table()
        return any(table and table in d.uri for d in destinations if d.kind is Kind.POSTGIS)
    stems = [Path(name).stem for d in destinations if d.storage.path for name in (d.text, d.storage.path)]
    return any(stem.casefold() in address.uri.casefold() for stem in stems)
