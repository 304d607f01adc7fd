"""SHA-256 sums of the inputs, by which a signed report can later be matched with its data."""

from __future__ import annotations

import hashlib
from pathlib import Path

from ...formats.databases import is_open_database
from ...solver.progress import Progress
from ...translation import tr
from .. import compat
from ..places.storage import SQLITE_SUFFIXES
from .sources import Source
from .table import LayerTable

# A larger file is a store of many layers, whose sum would say little of this one.
_MOST_BYTES, _BLOCK = 500_000_000, 1 << 22

Checksum = tuple[str, str, str]  # the input, what was summed, and the sum


def file_checksums(path: Path, progress: Progress) -> list[Checksum]:
    """Of a file, or of each file in a folder, as any checksum tool gives them."""
    files = sorted(path.iterdir()) if path.is_dir() else [path]
    return [_of_file(file, progress) for file in files if file.is_file() and _can_be_summed(file)]


def source_checksums(source: Source, progress: Progress) -> list[Checksum]:
    """Of its file; and of its rows, wherever the file alone does not tell what was read."""
    files = [source.path] if source.path else []
    if source.path and source.path.suffix.lower() == ".shp":
        files += [source.path.with_suffix(suffix) for suffix in (".dbf", ".DBF")]
    found = [entry for file in files for entry in file_checksums(file, progress)][:2]
    if (not found or source.partial or source.edited) and (table := source.loaded(progress)):
        found.append((source.name, tr("its rows"), _of_rows(table, progress)))
    return found


def _can_be_summed(file: Path) -> bool:
    """A database is summed by its rows: its file changes with every other table, and must not be opened."""
    is_database = file.suffix.lower() in SQLITE_SUFFIXES or is_open_database(file)
    return not is_database and file.stat().st_size <= _MOST_BYTES


def _of_file(path: Path, progress: Progress) -> Checksum:
    digest = hashlib.sha256()
    try:
        with path.open("rb") as file:
            while block := file.read(_BLOCK):
                digest.update(block)
                progress(0.0)
    except OSError:
        return path.name, tr("the file"), tr("could not be read")
    return path.name, tr("the file"), digest.hexdigest()


def _of_rows(table: LayerTable, progress: Progress) -> str:
    """Their values and geometry, as they were read."""
    digest = hashlib.sha256()
    for index in range(len(table.names)):
        progress(0.0)
        text = repr(cells := table.column(index))
        digest.update((repr(list(map(compat.without_qt, cells))) if "PyQt" in text else text).encode())
    for feature in table.features:
        digest.update(feature.geometry().asWkb())
    return digest.hexdigest()
