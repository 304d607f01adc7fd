"""What the disk allows, found by trying: on Windows, ``os.access`` knows nothing of it."""

from __future__ import annotations

from pathlib import Path
from secrets import token_hex

from ...translation import tr
from .storage import files_of


def new_folder(parent: Path, prefix: str = ".levelnet-") -> Path:
    """Not by ``mkdtemp``, whose files only their owner may read on Windows, even once they are moved out."""
    folder = parent / f"{prefix}{token_hex(4)}"
    folder.mkdir()
    return folder


def can_write_in(folder: Path) -> bool:
    try:
        new_folder(folder).rmdir()
    except OSError:
        return False
    return True


def earlier_files(path: Path) -> list[Path]:
    """What a new dataset at ``path`` replaces. site.DAT is a level file, and no part of site.tab."""
    return [
        file
        for file in files_of(path)
        if file.exists() and (path.suffix.isupper() or not file.suffix.isupper())
    ]


def why_not_replaceable(path: Path) -> str:
    """Windows renames no open file, not even to its own name. Empty if nothing stands in the way."""
    try:
        for file in earlier_files(path):
            file.rename(file)
    except OSError as error:
        return in_use(path, error)
    return ""


def in_use(path: Path, error: OSError) -> str:
    message = tr("{file} cannot be replaced ({reason}). Close it in other programs, or remove its layer.")
    return message.format(file=path, reason=error.strerror)
