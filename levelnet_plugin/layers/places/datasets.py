"""Looks into files through GDAL itself, for QGIS caches what it opens and cannot open a transaction."""

from __future__ import annotations

import re
import sqlite3
from contextlib import closing, suppress
from pathlib import Path
from urllib.parse import quote

from ...formats.gdal_calls import gdal_calls
from .storage import SQLITE_SUFFIXES

_SYSTEM_TABLES = re.compile(
    r"(gpkg\w*?|rtree|sqlite|idx|(views_|virts_)?geometry_columns|spatial_ref_sys|geom_cols|vector_layers)(_.*)?"
    r"|layer_styles|spatialite_history|sql_statements_log|spatialindex|elementarygeometries|knn2?"
    r"|data_licenses|ogr_empty_table",
    re.IGNORECASE,
)


def is_system_table(name: str) -> bool:
    return bool(_SYSTEM_TABLES.fullmatch(name))


def _schema_of(path: Path) -> list[tuple[str, str, str]] | None:
    """The name, kind and SQL of each table and view. None if it is no SQLite database.

    Through SQLite itself: GDAL first opens the file as a plain one, which drops the locks on it.
    """
    query = "SELECT name, type, sql FROM sqlite_master WHERE type IN ('table', 'view')"
    # Not read-only, for such a connection leaves its side files behind.
    with (
        suppress(sqlite3.Error),
        closing(sqlite3.connect(f"file:{quote(str(path))}?mode=rw", uri=True)) as file,
    ):
        return file.execute(query).fetchall()
    return None


def tables_in(path: Path) -> list[str] | None:
    """All that a file holds for its user, rasters and projects included. None if it cannot be opened."""
    if path.suffix.lower() in SQLITE_SUFFIXES:
        if (schema := _schema_of(path)) is None:
            return None
        # A spatial index is a virtual table with three tables of its own. Any other idx_ is the user's.
        virtual = [name for name, _, sql in schema if "virtual table" in (sql or "").lower()]
        indexes = {name + part for name in virtual for part in ("", "_node", "_parent", "_rowid")}
        return [
            name
            for name, _, _ in schema
            if not is_system_table(name) or (name.lower().startswith("idx_") and name not in indexes)
        ]
    with gdal_calls() as gdal, suppress(RuntimeError):
        if dataset := path.exists() and gdal.OpenEx(str(path), gdal.OF_VECTOR):
            return [dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())]
    return None


def tables_behind(path: Path, source: str) -> set[str]:
    """The tables that a table, view or query of a SQLite file may draw on: those that its SQL names."""
    rows = (path.suffix.lower() in SQLITE_SUFFIXES and _schema_of(path)) or []
    views = {name.casefold(): sql for name, kind, sql in rows if kind == "view"}
    is_query = bool(re.match(r"\W*(select|with)\s", source, re.IGNORECASE))
    found, queries = set(), [source] if is_query else [views.get(source.casefold(), "")]
    while queries:
        query = queries.pop()
        for name, _, _ in rows:
            if name not in found and re.search(rf"(?<!\w){re.escape(name)}(?!\w)", query, re.IGNORECASE):
                found.add(name)
                queries.append(views.get(name.casefold(), ""))
    return found


def files_behind(path: Path) -> list[Path]:
    """The files that a virtual dataset or a folder stands for."""
    with gdal_calls() as gdal, suppress(RuntimeError):
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        return [Path(name).resolve() for name in (dataset and dataset.GetFileList()) or ()]
    return []


def count_rows(path: Path, table: str) -> int | None:
    """The rows that can be read back. None if the file cannot be read, or only with errors."""
    with gdal_calls() as gdal, suppress(RuntimeError):
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        if dataset:
            layers = [dataset.GetLayer(index) for index in range(dataset.GetLayerCount())]
            layers = [layer for layer in layers if layer.GetName().casefold() == table.casefold()] or layers
            gdal.ErrorReset()
            for layer in layers:
                # Without a filter GDAL takes the count from the header, which a full disk leaves intact.
                layer.SetAttributeFilter("1 = 1")
            count = sum(layer.GetFeatureCount() for layer in layers)
            return count if gdal.GetLastErrorType() < gdal.CE_Failure else None
    return None
