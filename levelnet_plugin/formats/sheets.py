"""Workbooks, read cell by cell through GDAL, which would otherwise guess at the header and the types."""

from __future__ import annotations

import io
import re
import uuid
import zipfile
import zlib
from contextlib import ExitStack
from dataclasses import replace
from functools import lru_cache

from ..solver.errors import InputError
from ..translation import tr
from .gdal_calls import gdal_calls
from .grid import Grid, TextTable, Wanted, find_header, table_in
from .numbers import StoredNumber

_AS_WRITTEN = {
    f"OGR_{driver}_{option}": value
    for driver in ("XLSX", "ODS")
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}
_STORED = re.compile(r"-?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?")
_TEXT_CELL = re.compile(r'(?:<(?:\w+:)?t(?: [^>]*)?>|value-type="string"[^>]*>\s*<text:p>)([-0-9.]+)<')


def is_workbook(data: bytes) -> bool:
    """By the first bytes: xlsx and ods are zip archives."""
    return data.startswith(b"PK\x03\x04")


def read_sheet(data: bytes, sheet: str, wanted: Wanted) -> TextTable:
    """The named sheet, or else the one whose header fits best."""
    grids = read_grids(data, sheet)
    scores = {name: find_header(grid.rows, wanted)[1] for name, grid in grids.items()}
    best = max(scores, key=scores.__getitem__)
    # A sheet that lacks only an optional column may hold more of the same survey.
    least = min(scores[best], 3.0)
    rivals = [name for name, score in scores.items() if name != best and score >= least > 0]
    table = table_in(grids[best], wanted)
    # Numbers that a sheet holds as text are read by the rules for tab-separated text.
    return replace(table, delimiter="\t", sheet=best if len(grids) > 1 else "", rival_sheets=rivals)


def read_grids(data: bytes, sheet: str = "") -> dict[str, Grid]:
    """The named sheet, or all. A cell that holds a number is a ``StoredNumber``."""
    try:
        grids = _parsed(data, sheet)
    except ImportError as error:
        message = tr("Reading a workbook needs the Python package GDAL, which QGIS has. Save it as CSV.")
        raise InputError(message) from error
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError):
        # A workbook that failed half way must not pass for a shorter one.
        grids = {}
    if not grids:
        raise InputError(
            tr("The workbook cannot be read, or has no such sheet. Save it again as xlsx or CSV.")
        )
    return {name: Grid(list(map(list, grid.rows)), list(grid.numbers)) for name, grid in grids.items()}


@lru_cache(maxsize=1)
def _parsed(data: bytes, sheet: str) -> dict[str, Grid]:
    """The last workbook is kept, since it is read once to tell its kind and again for its content."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = [name for name in archive.namelist() if name.endswith(".xml")]
        # GDAL does not tell numbers from digits that a cell holds as text.
        texts = {
            text for name in parts for text in _TEXT_CELL.findall(archive.read(name).decode(errors="replace"))
        }

    def typed(cell: str) -> str:
        return StoredNumber(cell) if _STORED.fullmatch(cell) and cell not in texts else cell

    # GDAL goes by the suffix, which the user's file may lack.
    path = f"/vsimem/{uuid.uuid4().hex}.{'ods' if 'content.xml' in parts else 'xlsx'}"
    grids = {}
    with gdal_calls() as gdal, ExitStack() as settings:
        for option, value in _AS_WRITTEN.items():
            earlier = gdal.GetThreadLocalConfigOption(option, None)
            settings.callback(gdal.SetThreadLocalConfigOption, option, earlier)
            gdal.SetThreadLocalConfigOption(option, value)
        gdal.FileFromMemBuffer(path, data)
        settings.callback(gdal.Unlink, path)
        book = gdal.OpenEx(path, gdal.OF_VECTOR)
        for layer in map(book.GetLayer, range(book.GetLayerCount())) if book else ():
            if sheet in ("", layer.GetName()):
                grid = grids[layer.GetName()] = Grid([], [])
                columns = range(layer.GetLayerDefn().GetFieldCount())
                for feature in layer:
                    grid.rows.append([typed(feature.GetFieldAsString(column)) for column in columns])
                    grid.numbers.append(feature.GetFID())
    return grids
