"""Refuses, before any work, an output that cannot be written or would destroy something."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from pathlib import Path

from ...solver.errors import InputError
from ...translation import tr
from ...wording import short_list
from .datasets import is_system_table, tables_in
from .destinations import Destination, Kind
from .folders import can_write_in
from .storage import MAPINFO_SUFFIXES, SQLITE_SUFFIXES, WORKBOOK_SUFFIXES, Storage, files_of


def check_destinations(
    outputs: Mapping[str, Destination],
    inputs: Sequence[tuple[str, Storage]],
    edited: Sequence[tuple[str, Storage]],
) -> None:
    """``inputs`` are named by their parameters, and ``edited`` by their layers."""
    taken = list(inputs)
    for name, destination in outputs.items():
        storage = destination.storage
        if (other := _first_at(storage, taken)) is not None:
            message = tr(
                "{parameter} would overwrite {place}, which is also given as {other}. Choose another name."
            )
            raise InputError(message.format(parameter=name, place=storage, other=other))
        if (layer := _first_at(storage, edited)) is not None:
            message = tr(
                "{parameter} would overwrite “{layer}”, which is being edited. Stop editing it first."
            )
            raise InputError(message.format(parameter=name, layer=layer))
        if destination.kind is Kind.FILE and storage.path:
            _check_folder(name, storage.path)
            if lost := _also_overwritten(storage.path, destination, list(outputs.values())):
                message = tr("{parameter} would overwrite {others} at {file}. Choose another name.")
                raise InputError(message.format(parameter=name, others=short_list(lost), file=storage.path))
        taken.append((name, storage))


def _first_at(storage: Storage, named: Sequence[tuple[str, Storage]]) -> str | None:
    return next((name for name, other in named if storage.overlaps(other)), None)


def _check_folder(name: str, path: Path) -> None:
    is_geodatabase = path.suffix.lower() == ".gdb" and (
        not path.is_dir() or (path / "gdb").exists() or not any(path.iterdir())
    )
    writable = can_write_in(path.parent) and (not path.exists() or os.access(path, os.W_OK))
    if (path.is_dir() and not is_geodatabase) or not writable:
        message = tr(
            "{parameter} cannot be written to {file}. Choose a folder that exists and may be written."
        )
        raise InputError(message.format(parameter=name, file=path))


def _also_overwritten(path: Path, destination: Destination, outputs: list[Destination]) -> list[str]:
    """What would go with the earlier result, and is no part of it."""
    suffix = destination.suffix
    if suffix in SQLITE_SUFFIXES and destination.provider:
        is_own = destination.table.lower().startswith("idx_")
        return [destination.table] if is_system_table(destination.table) and not is_own else []
    if suffix in MAPINFO_SUFFIXES and not path.exists():
        return [file.name for file in files_of(path) if file.exists()]
    if suffix == ".dbf":
        return [file.name for file in files_of(path) if file.suffix.lower() == ".shp" and file.exists()]
    if suffix in WORKBOOK_SUFFIXES or (suffix in SQLITE_SUFFIXES and not destination.provider):
        # GDAL writes a workbook anew, without its formulas and formats.
        held = tables_in(path) or []
        rewritten = {other.table.casefold() for other in outputs if other.storage.path == path}
        others = [sheet for sheet in held if sheet.casefold() not in rewritten]
        return [] if destination.whole_file and destination.provider and len(held) == 1 else others
    return []
