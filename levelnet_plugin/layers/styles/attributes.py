"""How result fields show in the attribute table."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsEditorWidgetSetup,
    QgsVectorLayer,
)

from ..writing.fields import catalogue

_SENTENCES = ("path", "message", "advice", "remedy", "desk_check", "note")


def present_fields(layer: QgsVectorLayer, names: Sequence[str]) -> None:
    """Aliases, widths and decimals, for these fields and for the results that earlier algorithms left."""
    widths = {}
    for name, field in catalogue().items():
        index = layer.fields().indexOf(name)
        if index < 0 or not (
            name in names or name.endswith(("_mm", "_adj", "_status")) or name.startswith(("mra_", "test_"))
        ):
            continue
        layer.setFieldAlias(index, field.alias)
        widths[layer.fields()[index].name()] = _width(field.alias, name)
        if field.kind is float and layer.fields()[index].isNumeric():
            setup = {
                "Precision": field.decimals,
                "AllowNull": True,
                "Min": -1e12,
                "Max": 1e12,
                "Style": "SpinBox",
            }
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", setup))
    table = layer.attributeTableConfig()
    table.update(layer.fields())
    for place, column in enumerate(table.columns()):
        if column.name in widths and column.width <= 0:
            table.setColumnWidth(place, widths[column.name])
    layer.setAttributeTableConfig(table)


def _width(alias: str, name: str) -> int:
    """In pixels, for QGIS gives every column 100. No font can be measured where there is no screen."""
    return max(round(7.6 * len(alias)) + 28, 380 if name in _SENTENCES else 100)
