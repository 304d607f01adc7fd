"""Tells which files must not be opened as plain files.

Closing any handle on a file drops all of the process's POSIX locks on it. SQLite would not notice, and
another program could then write over QGIS's edits.
"""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path

SQLITE_HEADER = b"SQLite format 3\0"
SQLITE_SIDE_FILES = ("-wal", "-shm", "-journal")
ROW_NUMBER_FIELDS = ("fid", "ogc_fid")  # of a GeoPackage, and of other SQLite files


def is_side_file(path: Path) -> bool:
    return path.name.endswith(SQLITE_SIDE_FILES)


def is_open_database(path: Path) -> bool:
    """Whether this process has it open as a SQLite database, whatever it is called; or it is a side file."""
    if is_side_file(path):
        return True
    # Windows has no such folder, and keeps its locks by handle.
    with suppress(OSError):
        wanted = path.stat()
        for handle in [int(entry.name) for entry in Path("/dev/fd").iterdir()]:
            with suppress(OSError):
                if os.path.samestat(os.fstat(handle), wanted) and os.pread(handle, 16, 0) == SQLITE_HEADER:
                    return True
    return False
