"""From the value of an output parameter to the place that it would write."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from enum import Enum, auto
from pathlib import Path

from qgis.core import QgsDataSourceUri, QgsProviderRegistry, QgsVectorFileWriter

from ...solver.errors import InputError
from ...translation import tr
from .addresses import Address, storage_on_server
from .datasets import tables_in
from .postgis import Database
from .storage import CONTAINER_SUFFIXES, MAPINFO_SUFFIXES, WORKBOOK_SUFFIXES, Storage, on_disk

TEMPORARY = "TEMPORARY_OUTPUT"


class Kind(Enum):
    MEMORY = auto()
    FILE = auto()
    POSTGIS = auto()
    EXISTING_LAYER = auto()  # appended to
    OTHER = auto()  # another server, a stream or a device: written as it comes


@dataclass(frozen=True)
class Destination:
    kind: Kind
    text: str  # as QGIS's sinks take it; for a file, its path as the user spelled it
    storage: Storage = field(default_factory=Storage)
    provider: str = ""
    uri: str = ""
    table: str = ""  # in a file of several, where the user named one or others stand beside it
    whole_file: bool = False  # the user named no table

    @property
    def suffix(self) -> str:
        """Stands for the format."""
        if self.provider == "spatialite":
            return ".sqlite"
        return self.storage.path.suffix.lower() if self.storage.path else ""


def page_destination(text: str) -> Destination:
    path = Path(text)
    is_device = path.exists() and not (path.is_file() or path.is_dir())
    storage = Storage() if is_device else Storage(path.resolve())
    return Destination(Kind.OTHER if is_device else Kind.FILE, text, storage, whole_file=True)


def layer_destination(text: str, appends: bool) -> Destination:
    """Reads the text as ``QgsProcessingUtils.createFeatureSink`` does."""
    if text == TEMPORARY or text.startswith("memory:"):
        return Destination(Kind.MEMORY, text)
    provider, uri = _split(text)
    if appends:
        parts = QgsDataSourceUri(uri)
        in_file = provider == "ogr" and parts.database()
        uri = f"{parts.database()}|layername={parts.table()}" if in_file else uri
        storages = Address(provider or "ogr", uri).storages()
        return Destination(
            Kind.EXISTING_LAYER, text, storages[0] if storages else Storage(), provider or "ogr", uri
        )
    address = Address(provider or "ogr", uri)
    if address.is_postgis:
        uri = address.postgres_uri()
        database = Database(uri)
        if not database.target()[1]:
            raise InputError(tr("its address names no table."))
        return Destination(Kind.POSTGIS, text, database.storage(*database.target()), "postgres", uri)
    if provider not in ("", "ogr", "spatialite"):
        return Destination(Kind.OTHER, text, storage_on_server(provider, uri), provider, uri)
    parts = QgsDataSourceUri(uri if provider else "")
    path, table = (parts.database(), parts.table()) if parts.database() else _path_and_table(uri)
    if path.startswith("/vsi"):
        return Destination(Kind.OTHER, text, Storage(on_disk(path), table), "ogr", uri)
    return _file_destination(path, table, provider or "ogr", uri if provider else "")


def _split(text: str) -> tuple[str, str]:
    """The provider, if the text begins with one, and the rest."""
    if match := re.fullmatch(r"(\w{3,}):(?://)?(.*)", text, re.DOTALL):
        provider = "postgres" if match[1] == "postgis" else match[1]
        if provider in QgsProviderRegistry.instance().providerList():
            return provider, match[2]
    return "", text


def _path_and_table(uri: str) -> tuple[str, str]:
    """A source copied from a layer may carry other options, which are no part of the file's name."""
    path = re.split(r"\|(?:layername|layerid|geometrytype|subset)=", uri)[0]
    named = re.search(r"\|layername=([^|]*)", uri)
    return path, named[1] if named else ""


def _file_destination(text: str, table: str, provider: str, uri: str) -> Destination:
    suffix = Path(text).suffix.lower()
    is_known = suffix in CONTAINER_SUFFIXES or QgsVectorFileWriter.driverForExtension(suffix[1:])
    # QGIS takes .txt for Geoconcept, which nobody means by it.
    if provider == "ogr" and not (suffix and is_known and suffix != ".txt"):
        text, suffix = f"{text}.gpkg", ".gpkg"
    if suffix in MAPINFO_SUFFIXES:  # GDAL writes these in lower case
        text = str(Path(text).with_suffix(suffix))
    path = Path(text).resolve()
    has_tables = provider == "spatialite" or suffix in CONTAINER_SUFFIXES + WORKBOOK_SUFFIXES
    if table and has_tables:
        return Destination(Kind.FILE, text, Storage(path, table), provider, uri, table)
    # QGIS would replace the whole file. Where it holds other tables, the output joins them instead.
    held = (tables_in(path) or []) if suffix in CONTAINER_SUFFIXES else []
    table = path.stem if {name.casefold() for name in held} - {path.stem.casefold()} else ""
    return Destination(Kind.FILE, text, Storage(path), provider, uri, table, whole_file=True)
