"""A place that holds data, and whether writing one place would harm another."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from ...formats.databases import SQLITE_SIDE_FILES

SQLITE_SUFFIXES = (".gpkg", ".sqlite", ".sqlite3", ".db", ".spatialite")
# The formats in which one table can be replaced while the others stay untouched.
CONTAINER_SUFFIXES = (*SQLITE_SUFFIXES, ".gdb")
WORKBOOK_SUFFIXES = (".xlsx", ".ods")
MAPINFO_SUFFIXES = (".tab", ".mif")
SHAPEFILE_NAME_BYTES = 10  # the longest name of a field

_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx")
_SIDE_FILES = {
    ".shp": _SHAPEFILE,
    ".dbf": _SHAPEFILE,
    ".tab": (".dat", ".id", ".map", ".ind"),
    ".mif": (".mid",),
    ".gml": (".xsd", ".gfs"),
    ".csv": (".csvt",),
}


@dataclass(frozen=True)
class Storage:
    """A file, a table in a file, or a table on a server. With none of them, it is in memory."""

    path: Path | None = None  # absolute, with links followed
    table: str = ""
    server: str = ""  # tells one database from every other

    def __str__(self) -> str:
        return f"{self.path} ({self.table})" if self.path and self.table else str(self.path or self.table)

    def overlaps(self, other: Storage) -> bool:
        if self.server or other.server:
            return (self.server, self.table) == (other.server, other.table)
        if self.path is None or other.path is None:
            return False
        if self.table and other.table and same_file(self.path, other.path):
            return self.table.casefold() == other.table.casefold()
        return any(
            same_file(mine, theirs) or mine in theirs.parents or theirs in mine.parents
            for mine in files_of(self.path)
            for theirs in files_of(other.path)
        )


def files_of(path: Path) -> list[Path]:
    """The file and the side files that its format may keep, whether or not they exist."""
    suffixes = _SIDE_FILES.get(path.suffix.lower(), ())
    sides = [path.with_suffix(spelled) for suffix in suffixes for spelled in (suffix, suffix.upper())]
    if path.suffix.lower() in SQLITE_SUFFIXES:
        sides = [path.with_name(path.name + ending) for ending in SQLITE_SIDE_FILES]
    return list(dict.fromkeys([path, *sides]))


def on_disk(path: str) -> Path:
    """GDAL names a file in an archive by a prefix. Without it, the archive is among the path's parents."""
    return Path(re.sub(r"^/vsi(zip|gzip|tar)/", "", path)).resolve()


def same_file(one: Path, other: Path) -> bool:
    """Also by a hard link, and in another letter case where the disk ignores case."""
    if one == other:
        return True
    try:
        return one.samefile(other)
    except (OSError, ValueError):
        return one.name.casefold() == other.name.casefold() and _ignores_case(one.parent, other.parent)


def _ignores_case(folder: Path, other: Path) -> bool:
    try:
        swapped = Path(str(folder).swapcase())
        return folder.samefile(other) and str(swapped) != str(folder) and folder.samefile(swapped)
    except (OSError, ValueError):
        return False
