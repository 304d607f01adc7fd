"""From a layer or a path to the places that it reads."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from ...solver.errors import LevelNetError
from .datasets import files_behind, tables_behind
from .postgis import Database
from .storage import CONTAINER_SUFFIXES, Storage, files_of, on_disk

# No importer reads these, so the results of an import may lie in the folder that it reads.
_ONLY_RESULTS = (".gpkg", ".sqlite", ".shp", ".geojson", ".fgb", ".html")


@dataclass(frozen=True)
class Address:
    """A layer's source as plain text, which any thread may look into."""

    provider: str
    uri: str

    @classmethod
    def of(cls, layer: QgsMapLayer) -> Address:
        provider, uri = layer.providerType(), layer.source()
        if provider == "ogr" and layer.isValid() and "|layername=" not in uri.lower():
            table = _table_shown(layer)
            path, bar, options = uri.partition("|")
            uri = f"{path}|layername={table}{bar}{options}" if table else uri
        return cls(provider, uri)

    @property
    def is_postgis(self) -> bool:
        return self.provider == "postgres" or (self.provider == "ogr" and self.uri[:3].upper() == "PG:")

    def postgres_uri(self) -> str:
        """GDAL's PG: addresses as QGIS's own provider spells them."""
        if self.provider == "postgres":
            return self.uri
        connection, _, options = self.uri[3:].partition("|")
        uri, named = QgsDataSourceUri(connection), re.search(r"layername=([^|(]*)", options)
        schema, _, table = (named[1] if named else uri.table()).rpartition(".")
        uri.setDataSource(schema or uri.schema() or uri.param("active_schema"), table, "")
        for option in ("active_schema", "schemas", "tables"):
            uri.removeParam(option)
        return str(uri.uri(False))

    def spelled_path(self) -> str:
        return str(QgsProviderRegistry.instance().decodeUri(self.provider, self.uri).get("path") or "")

    def storages(self) -> list[Storage]:
        if self.provider in ("memory", "virtual"):
            return []
        if self.is_postgis:
            try:
                return Database(self.postgres_uri()).storages_read()
            except LevelNetError:
                return []  # what cannot be reached is not read either
        parts = QgsProviderRegistry.instance().decodeUri(self.provider, self.uri)
        if not parts.get("path"):
            return [storage_on_server(self.provider, self.uri)]
        path = on_disk(parts["path"])
        if path.suffix.lower() == ".vrt" or (path.is_dir() and path.suffix.lower() != ".gdb"):
            return [Storage(file) for file in (path, *files_behind(path)) if file.is_file()]
        if path.suffix.lower() not in CONTAINER_SUFFIXES:
            return [Storage(path)]
        table = parts.get("layerName") or ""
        behind = tables_behind(path, table) | tables_behind(path, parts.get("subset") or "")
        return [Storage(path, name) for name in [table, *sorted(behind)]]


def storage_on_server(provider: str, uri: str) -> Storage:
    """For servers that LevelNet cannot question. Host and schema may be implied, so they do not count."""
    parts = QgsDataSourceUri(uri)
    return Storage(None, parts.table().casefold() or uri, f"{provider} {parts.database()}".casefold())


def addresses_behind(layer: QgsMapLayer, project: QgsProject | None) -> list[Address]:
    """The layer's own, and those of the layers that it joins or queries. For the main thread."""
    layers, addresses = [layer], []
    for found in layers:
        addresses.append(Address.of(found))
        others = []
        if isinstance(found, QgsVectorLayer):
            others = [join.joinLayer() for join in found.vectorJoins()]
        if found.providerType() == "virtual":
            tables = QgsVirtualLayerDefinition.fromUrl(
                QUrl.fromEncoded(found.source().encode())
            ).sourceLayers()
            addresses += [Address(t.provider(), t.source()) for t in tables if not t.isReferenced()]
            ids = [link.layerId() for link in found.dependencies()] + [table.reference() for table in tables]
            others += [project.mapLayer(layer_id) for layer_id in ids] if project else []
        layers += [other for other in others if other is not None and other not in layers]
    return addresses


def storages_at(path: Path) -> list[Storage]:
    """A file, or the files of a folder."""
    if not path.is_dir():
        return [Storage(path.resolve())]
    files = sorted(file for file in path.iterdir() if file.is_file())
    results = {part for file in files if file.suffix.lower() in _ONLY_RESULTS for part in files_of(file)}
    return [Storage(file.resolve()) for file in files if file not in results]


def _table_shown(layer: QgsVectorLayer) -> str:
    """Of a file of several tables that was opened by its path alone, or by a table's number."""
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    if Path(parts.get("path") or "").suffix.lower() not in CONTAINER_SUFFIXES:
        return ""
    provider = layer.dataProvider()
    tables = [entry.split(provider.sublayerSeparator()) for entry in provider.subLayers()]
    return next((name for number, name, *_ in tables if number == str(parts.get("layerId") or 0)), "")
