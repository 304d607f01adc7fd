"""From a Processing parameter to a table.

QGIS misreads many text files and sheets without a word, so LevelNet reads those itself, and takes only
geometry, selection and filter from the layer.
"""

from __future__ import annotations

import re
from collections import defaultdict, deque
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ..formats.grid import TextTable, Wanted
from ..formats.text_table import read_text_table
from ..solver.errors import InputError
from ..solver.progress import Progress, stage
from ..translation import tr
from . import compat
from .files import SHEET_SUFFIXES, TEXT_SUFFIXES, named_by, table_file
from .log import Log
from .sheets import read_sheet
from .table import Table, check_size, read_source, unique_name

_PLAIN_NUMBER = {
    int: re.compile(r"-?(0|[1-9][0-9]*)|"),
    float: re.compile(r"[-+]?(0|[1-9][0-9]*)(\.[0-9]+)?|"),
}


@dataclass
class Source:
    """What must be learnt about an input on the main thread, so that it can be read on another."""

    name: str
    address: str  # without any password
    features: QgsProcessingFeatureSource | None = None
    layer: QgsVectorLayer | None = None
    path: Path | None = None
    provider: str = ""
    table: str = ""  # or sheet, in a file of several
    code_page: str = ""
    is_table_file: bool = False
    partial: bool = False  # selected, filtered or limited
    edited: bool = False
    own_fields: int = 0  # those of the file, as against joined and virtual ones

    @classmethod
    def of(
        cls,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        key: str,
        context: QgsProcessingContext,
    ) -> Source | None:
        value = parameters.get(key)
        named = named_by(value, context)
        if not isinstance(named, QgsVectorLayer) and not named:
            return None
        layer = (
            named
            if isinstance(named, QgsVectorLayer)
            else QgsProcessingUtils.mapLayerFromString(str(named), context)
        )
        features = algorithm.parameterAsSource(parameters, key, context)
        if not isinstance(layer, QgsVectorLayer) or features is None or not layer.isValid():
            path = table_file(value, context) or (layer and table_file(layer.source(), context))
            if not path:
                raise InputError(algorithm.invalidSourceError(parameters, key))
            return cls(path.name, str(path), path=path, is_table_file=True)

        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        path = Path(parts["path"]) if parts.get("path") and Path(parts["path"]).is_file() else None
        provider = layer.providerType()
        address = layer.name() if provider == "memory" else layer.publicSource()
        name = (
            path.name
            if path and not isinstance(named, QgsVectorLayer) and named != layer.id()
            else layer.name()
        )
        source = cls(name, address, features, layer, path, provider, parts.get("layerName") or "")
        if path and path.suffix.lower() == ".gpkg" and not source.table:
            first = layer.dataProvider().subLayers()[0]
            source.table = first.split(layer.dataProvider().sublayerSeparator())[1]
        if path and source.provider == "delimitedtext":
            source.is_table_file = QUrlQuery(QUrl(layer.source())).queryItemValue("type") != "regexp"
        elif path:
            source.is_table_file = (
                source.provider == "ogr" and path.suffix.lower() in TEXT_SUFFIXES | SHEET_SUFFIXES
            )
        if layer.dataProvider().encoding().casefold() not in ("utf-8", "system", ""):
            source.code_page = layer.dataProvider().encoding()
        if source.provider == "delimitedtext":
            chosen = QUrlQuery(QUrl(layer.source())).queryItemValue("encoding")
            source.code_page = "" if chosen.casefold() in ("utf-8", "system") else chosen
        source.partial = bool(layer.subsetString()) or (
            isinstance(value, QgsProcessingFeatureSourceDefinition)
            and bool(
                value.selectedFeaturesOnly
                or value.featureLimit >= 0
                or getattr(value, "filterExpression", "")
            )
        )
        source.edited = layer.isModified()
        fields = layer.fields()
        source.own_fields = sum(
            fields.fieldOrigin(index) == compat.FROM_PROVIDER for index in range(len(fields))
        )
        return source

    def read(self, wanted: Wanted, code_page: str, log: Log, progress: Progress) -> Table:
        loaded = self.features and read_source(
            self.name, self.features, stage(progress, 0, 0.7 if self.is_table_file else 1)
        )
        if loaded and not self.is_table_file:
            return loaded
        path = self.path or Path()
        try:
            if path.suffix.lower() in SHEET_SUFFIXES:
                text = read_sheet(path, self.table, wanted, log)
            else:
                data = path.read_bytes()
                check_size(self.name, data.count(b"\n") - 100)
                text = read_text_table(data, wanted, code_page or self.code_page)
        except (InputError, OSError) as error:
            raise InputError(f"{self.name}: {error}") from error
        progress(0.9)
        if loaded and self._reads_well(loaded, text):
            loaded.delimiter = text.delimiter
            return loaded
        if self.edited:
            message = tr(
                "{layer} has unsaved edits, but QGIS misreads its "
                "file. Discard them, or edit the file itself."
            )
            raise InputError(message.format(layer=self.name))
        _tell_how(self.name, text, log)
        return self._combine(text, loaded or None)

    def _reads_well(self, loaded: Table, text: TextTable) -> bool:
        """Whether the layer, with its types and edits, can be trusted. The text provider turns 007 into 7."""
        if self.provider != "ogr" or text.faults or text.skipped_lines or not text.has_header:
            return False
        if loaded.names[: len(text.names)] != text.names or text.encoding not in ("", "utf-8", "utf-8-sig"):
            return False
        if self.partial or self.edited:
            return True
        strings = [index for index in range(len(text.names)) if compat.kind_of(loaded.fields[index]) is str]
        # A sheet's types are its cells' own; a text file's are guesses.
        return (
            len(loaded.rows) == len(text.rows)
            and (
                not text.encoding
                or len(strings) == len(text.names)
                or (self.path or Path()).with_suffix(".csvt").exists()
            )
            and all(
                [(cell or "").strip() for cell in loaded.column(index)]
                == [row[index].strip() for row in text.rows]
                for index in (strings if text.encoding else ())
            )
        )

    def _combine(self, text: TextTable, loaded: Table | None) -> Table:
        """The file's own rows, with what the layer adds to them."""
        match = self._match(text, loaded) if loaded else {}
        kept = sorted(match) if self.partial else range(len(text.rows))
        taken: set[str] = set()
        table = Table(
            name=self.name,
            fields=[compat.make_field(unique_name(name, taken), str) for name in text.names],
            rows=[[cell or None for cell in text.rows[row]] for row in kept],
            features=[
                loaded.features[match[row]] if loaded and row in match else QgsFeature() for row in kept
            ],
            wkb_type=loaded.wkb_type if loaded else compat.NO_GEOMETRY,
            crs=loaded.crs if loaded else QgsCoordinateReferenceSystem(),
            file_lines=[text.file_lines[row] for row in kept],
            headers=list(text.names),
            other_names={
                f"field{sign}{c + 1}": index for index, c in enumerate(text.columns) for sign in ("", "_")
            },
            has_header=text.has_header,
            delimiter=text.delimiter,
            faults={place: text.faults[row] for place, row in enumerate(kept) if row in text.faults},
        )
        if loaded is None:
            return table
        if self.own_fields > max(text.columns, default=0):
            table.other_names.update(
                {loaded.names[c].casefold(): index for index, c in enumerate(text.columns)}
            )
        _restore_types(table, loaded)
        for index in range(self.own_fields, len(loaded.fields)):
            table.fields.append(loaded.fields[index])
            table.headers.append(loaded.names[index])
            for cells, row in zip(table.rows, kept):
                cells.append(loaded.rows[match[row]][index] if row in match else None)
        return table

    def _match(self, text: TextTable, loaded: Table) -> dict[int, int]:
        """The layer's feature for each of the file's rows that it shows."""
        if self.provider == "delimitedtext" or not text.encoding:
            # These providers number a feature by its line in the file, or its row in the sheet.
            row_at = {line: row for row, line in enumerate(text.file_lines)}
            return {row_at[f.id()]: place for place, f in enumerate(loaded.features) if f.id() in row_at}
        rows_like = defaultdict(deque)  # type: defaultdict[str, deque[int]]
        for row, cells in enumerate(text.rows):
            rows_like[_signature(cells)].append(row)
        match = {}
        for place, feature in enumerate(loaded.features):
            signature = _signature(compat.plain_values(loaded.rows[place][: self.own_fields]))
            if rows_like[signature]:
                match[rows_like[signature].popleft()] = place
            elif self.partial and signature and feature.id() >= min(text.file_lines, default=0):
                message = tr(
                    "QGIS misreads the file of {layer}, so its selection or filter cannot be used. Clear it."
                )
                raise InputError(message.format(layer=self.name))
        return match


def _signature(cells: list[Any]) -> str:
    """What is left of a row however it was split and decoded."""
    return re.sub("[^0-9A-Za-z]", "", "".join(str(cell) for cell in cells if cell is not None))


def _restore_types(table: Table, loaded: Table) -> None:
    """Give a column the layer's numeric type again, where that changes none of its values."""
    typed = {field.name(): field for field in loaded.fields if field.isNumeric()}
    for index, name in enumerate(table.names):
        kind = compat.kind_of(typed[name]) if name in typed else None
        if kind is None:
            continue
        texts = [(row[index] or "").strip() for row in table.rows]
        if all(map(_PLAIN_NUMBER[kind].fullmatch, texts)) and len({kind(t) for t in texts if t}) == len(
            set(texts) - {""}
        ):
            table.fields[index], table.raw[index] = typed[name], texts
            for row, text in zip(table.rows, texts):
                row[index] = kind(text) if text else None


def _tell_how(name: str, text: TextTable, log: Log) -> None:
    if text.encoding:
        separator = {"\t": tr("tabs"), " ": tr("blanks")}.get(text.delimiter, f"“{text.delimiter}”")
        message = tr("{layer}: read as {encoding} text, separated by {separator}.")
        log.note(message.format(layer=name, encoding=text.encoding, separator=separator))
    if text.encoding_assumed:
        message = tr(
            "{layer} does not state its code page, so {encoding} "
            "is assumed. If accents look wrong, set the encoding."
        )
        log.note(message.format(layer=name, encoding=text.encoding))
    if text.skipped_lines:
        message = tr("{layer}: passed over as titles or comments: file line {lines}.")
        log.note(message.format(layer=name, lines=", ".join(map(str, text.skipped_lines[:20]))))
