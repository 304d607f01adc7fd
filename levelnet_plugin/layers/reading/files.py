"""Tells which parameter values name a text file or a workbook."""

from __future__ import annotations

import codecs
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsExpressionContext,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProperty,
)

from ...formats.databases import is_open_database

# If QGIS cannot open one of these, it is damaged, unless it is plain text.
_LAYER_SUFFIXES = {
    ".gpkg",
    ".shp",
    ".dbf",
    ".geojson",
    ".json",
    ".sqlite",
    ".gml",
    ".kml",
    ".kmz",
    ".fgb",
    ".zip",
}


def named_by(value: Any, context: QgsProcessingContext | None) -> Any:
    """The layer, path or layer id inside a parameter's value."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    return (
        value.value(context.expressionContext() if context else QgsExpressionContext())[0]
        if isinstance(value, QgsProperty)
        else value
    )


def table_file(value: Any, context: QgsProcessingContext | None) -> Path | None:
    """The file that a parameter names by path, if it may be a text table or a workbook."""
    named = named_by(value, context)
    if not isinstance(named, str):
        return None
    path = Path(named.split("|")[0])
    if not path.is_file() or is_open_database(path):
        return None
    return path if path.suffix.lower() not in _LAYER_SUFFIXES or _is_plain_text(path) else None


def is_layer_file(text: str) -> bool:
    """Whether a path names a file of layers, which only QGIS can open."""
    path = Path(text.split("|")[0])
    return path.suffix.lower() in _LAYER_SUFFIXES and path.is_file() and table_file(text, None) is None


def _is_plain_text(path: Path) -> bool:
    """Whether it starts with several lines of text that are neither JSON nor XML."""
    try:
        with path.open("rb") as file:
            head = file.read(2000).removeprefix(codecs.BOM_UTF8).strip()
    except OSError:
        return False
    return b"\n" in head and b"\0" not in head and not head.startswith((b"{", b"[", b"<"))
