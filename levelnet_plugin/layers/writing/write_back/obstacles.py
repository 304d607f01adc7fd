"""Whether a layer can take result fields."""

from __future__ import annotations

import os
from collections.abc import Sequence

from qgis.core import QgsVectorLayer

from ....solver.errors import InputError
from ....translation import tr
from ... import compat
from ...reading.sources import Source
from ..fields import catalogue, namesakes


def check_writable(source: Source, names: Sequence[str]) -> None:
    """Raises an InputError, with the reason, unless the layer can take the result fields ``names``."""
    if source.layer is None or source.is_table_file:
        reason = tr("it is a text file or a spreadsheet")
    else:
        reason = _obstacle(source.layer, source, names)
    if reason:
        message = tr(
            "The results cannot be written back into {layer}: {reason}. "
            "Use an output layer, or a copy saved as a GeoPackage."
        )
        raise InputError(message.format(layer=source.name, reason=reason))


def can_add_fields(layer: QgsVectorLayer) -> bool:
    """In a database, only a table's owner can."""
    return bool(layer.dataProvider().capabilities() & compat.CAN_ADD_FIELDS)


def missing_fields(layer: QgsVectorLayer, names: Sequence[str]) -> list[str]:
    present = {name.casefold() for name in layer.fields().names()}
    return [name for name in names if name not in present]


def _obstacle(layer: QgsVectorLayer, source: Source, names: Sequence[str]) -> str:
    if (
        layer.readOnly()
        or not layer.dataProvider().capabilities() & compat.CAN_CHANGE_VALUES
        or (source.path and not os.access(source.path, os.W_OK))
    ):
        return tr("it is read-only")
    fields, known = layer.fields(), catalogue()
    same, stale = namesakes(fields.names(), names)
    for index in same:
        kind, own = known[fields[index].name().casefold()].kind, compat.kind_of(fields[index])
        is_flag = fields[index].name().casefold() == "excluded"
        stored = fields.fieldOrigin(index) in (compat.FROM_PROVIDER, compat.FROM_EDIT)
        fits = own is kind or (kind is int and (own is float or compat.is_boolean(fields[index])))
        if not stored or not (is_flag or (index in stale and fits)):
            return tr("its own field “{field}” has the name of a result").format(field=fields[index].name())
    missing = missing_fields(layer, names)
    # GDAL can scramble every row of a geodatabase's table when it adds fields and drops them again.
    if missing and layer.storageType() == "OpenFileGDB":
        return tr("adding fields could damage a file geodatabase")
    if missing and not can_add_fields(layer) and (len(same) < min(2, len(names) - 1) or not same):
        return tr("you may not add fields to it. Ask its owner to add {fields}").format(
            fields=described(missing)
        )
    return ""


def described(names: Sequence[str]) -> str:
    """Fields with their types, as a table's owner would write them."""
    known, types = catalogue(), {float: "double precision", int: "integer", str: "text"}
    return ", ".join(f"{name} {types[known[name].kind]}" for name in names)
