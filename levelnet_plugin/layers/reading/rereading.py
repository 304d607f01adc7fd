"""Reconciles LevelNet's own reading of a text file or sheet with the layer that QGIS made of it."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsFeature, QgsField

from ...formats.grid import TextTable
from ...formats.numbers import StoredNumber
from ...solver.errors import InputError
from ...survey.files import table_of
from ...survey.table import Table
from ...translation import tr
from .. import compat
from .table import LayerTable

_PLAIN_NUMBER = {
    int: re.compile(r"-?(0|[1-9][0-9]*)|"),
    float: re.compile(r"[-+]?(0|[1-9][0-9]*)(\.[0-9]+)?|"),
}


@dataclass(frozen=True)
class Loading:
    """How QGIS has the file loaded."""

    path: Path
    provider: str
    partial: bool  # selected, filtered or limited
    edited: bool
    own_fields: int  # those of the file, as against joined and virtual ones


def reads_well(source: Loading, text: TextTable, loaded: LayerTable) -> bool:
    """Whether the layer, with its types and edits, can be trusted. The text provider turns 007 into 7."""
    if source.provider != "ogr" or text.faults or text.skipped_lines or not text.has_header:
        return False
    if list(loaded.names[: len(text.names)]) != text.names or text.encoding not in ("", "utf-8", "utf-8-sig"):
        return False
    if source.edited:
        return True
    strings = [index for index in range(len(text.names)) if compat.kind_of(loaded.fields[index]) is str]
    complete = source.partial or len(loaded.rows) == len(text.rows)
    if text.is_sheet:
        # A sheet's types are its cells' own, except where a column mixes them.
        return complete and not any(
            type(row[index]) is StoredNumber and "." in row[index] for index in strings for row in text.rows
        )
    # A text file's types are guesses, unless a file beside it states them.
    if not complete or not (len(strings) == len(text.names) or source.path.with_suffix(".csvt").exists()):
        return False
    return source.partial or all(
        _same_texts(loaded.column(index), [row[index] for row in text.rows]) for index in strings
    )


def _same_texts(cells: list[Any], texts: list[str]) -> bool:
    return cells == texts or [(cell or "").strip() for cell in cells] == list(map(str.strip, texts))


def combined(source: Loading, text: TextTable, head: bytes, loaded: LayerTable) -> LayerTable:
    """The file's own rows, with what the layer adds to them."""
    match = _match(source, text, loaded)
    kept = sorted(match) if source.partial else range(len(text.rows))
    table = table_of(loaded.name, text, head, kept)
    other_names = dict(table.other_names)
    if source.own_fields > max(text.columns, default=0):
        other_names.update({loaded.names[c].casefold(): index for index, c in enumerate(text.columns)})
    fields, raw = _restore_types(table, loaded)
    extra = slice(source.own_fields, None)
    for cells, row in zip(table.rows, kept) if loaded.names[extra] else ():
        cells += loaded.rows[match[row]][extra] if row in match else [None] * len(loaded.names[extra])
    changes = {
        "names": [*table.names, *loaded.names[extra]],
        "headers": [*table.headers, *loaded.names[extra]],
        "other_names": other_names,
        "raw": raw,
    }
    return LayerTable(
        **{**vars(table), **changes},
        fields=[*fields, *loaded.fields[extra]],
        features=[loaded.features[match[row]] if row in match else QgsFeature() for row in kept],
        wkb_type=loaded.wkb_type,
        crs=loaded.crs,
    )


def _match(source: Loading, text: TextTable, loaded: LayerTable) -> dict[int, int]:
    """The layer's feature for each of the file's rows that it shows."""
    # A feature is numbered by its line in the file, or its row in the sheet; but OGR counts a text's records.
    counts_records = source.provider == "ogr" and not text.is_sheet
    has_header = not all(re.fullmatch(r"field_\d+", name) for name in loaded.names[: source.own_fields])
    numbers = [record - has_header for record in text.records] if counts_records else text.file_lines
    row_at, match = {number: row for row, number in enumerate(numbers)}, {}
    for place, feature in enumerate(loaded.features):
        row, cells = row_at.get(feature.id()), loaded.rows[place][: source.own_fields]
        if row is not None and (not counts_records or _could_be(cells, text.rows[row])):
            match[row] = place
        elif (
            source.partial
            and counts_records
            and feature.id() >= min(numbers, default=0)
            and not loaded.is_empty(place)
        ):
            message = tr(
                "QGIS misreads the file of {layer}, so its selection or filter cannot be used. Clear it."
            )
            raise InputError(message.format(layer=loaded.name))
    return match


def _could_be(cells: list[Any], row: list[str]) -> bool:
    """Whether the layer's cells come from this row, however it was split and decoded."""
    whole = re.sub("[^0-9A-Za-z]", "", "".join(row))
    return all(re.sub("[^0-9A-Za-z]", "", cell) in whole for cell in cells if isinstance(cell, str))


def _restore_types(table: Table, loaded: LayerTable) -> tuple[list[QgsField], dict[int, list[str]]]:
    """Give a column the layer's numeric type again, where that changes none of its values.

    Returns the fields, and the cells as the file has them.
    """
    fields, raw = [compat.make_field(name, str) for name in table.names], dict(table.raw)
    typed = {field.name(): field for field in loaded.fields if field.isNumeric()}
    for index, name in enumerate(table.names):
        kind = compat.kind_of(typed[name]) if name in typed else None
        if kind is None:
            continue
        texts = [(row[index] or "").strip() for row in table.rows]
        if all(map(_PLAIN_NUMBER[kind].fullmatch, texts)) and len({kind(t) for t in texts if t}) == len(
            set(texts) - {""}
        ):
            fields[index] = typed[name]
            raw.setdefault(index, texts)
            for row, text in zip(table.rows, texts):
                row[index] = kind(text) if text else None
    return fields, raw
