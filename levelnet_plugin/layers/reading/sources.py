"""From a Processing parameter to a table.

QGIS misreads many text files and sheets without a word, so LevelNet reads those itself, and takes only
geometry, selection and filter from the layer.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...findings import Notebook
from ...formats.grid import Wanted
from ...solver.errors import InputError
from ...solver.progress import Progress, stage
from ...survey.files import read_file, table_of, tell_how, tell_sheet
from ...translation import tr
from .. import compat
from .files import named_by, table_file
from .rereading import Loading, combined, reads_well
from .table import LayerTable, Order, as_layer_table, read_source

# These give their rows in any order, and in another after each change.
_DATABASES = ("postgres", "mssql", "oracle", "hana")


@dataclass(frozen=True)
class Source:
    """What must be learnt about an input on the main thread, so that it can be read on another."""

    name: str
    address: str  # without any password
    features: QgsProcessingFeatureSource | None = None
    layer: QgsVectorLayer | None = None
    path: Path | None = None
    provider: str = ""
    table: str = ""  # the sheet of a workbook
    code_page: str = ""
    skipped_lines: int = 0
    is_table_file: bool = False
    partial: bool = False  # selected, filtered or limited
    edited: bool = False
    own_fields: int = 0  # those of the file, as against joined and virtual ones
    order: Order | None = None
    _loaded: list[LayerTable] = field(default_factory=list, init=False, compare=False)

    @classmethod
    def of(
        cls,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        key: str,
        context: QgsProcessingContext,
    ) -> Source | None:
        """Of the parameter ``key``. None if it is empty; an InputError if it cannot be opened."""
        value = parameters.get(key)
        named = named_by(value, context)
        if not isinstance(named, QgsVectorLayer) and not named:
            return None
        is_layer = isinstance(named, QgsVectorLayer)
        layer = named if is_layer else QgsProcessingUtils.mapLayerFromString(str(named), context)
        features = algorithm.parameterAsSource(parameters, key, context)
        if not isinstance(layer, QgsVectorLayer) or features is None or not layer.isValid():
            path = table_file(value, context) or (layer and table_file(layer.source(), context))
            if not path:
                raise InputError(algorithm.invalidSourceError(parameters, key))
            sheet = (named.source() if is_layer else str(named)).partition("|layername=")[2].split("|")[0]
            return cls(path.name, str(path), path=path, table=sheet, is_table_file=True)

        provider, fields = layer.providerType(), layer.fields()
        parts = QgsProviderRegistry.instance().decodeUri(provider, layer.source())
        path = Path(parts["path"]) if parts.get("path") and Path(parts["path"]).is_file() else None
        is_table_file, code_page, skipped_lines = _file_settings(layer)
        return cls(
            name=path.name if path and not is_layer and named != layer.id() else layer.name(),
            address=layer.name() if provider == "memory" else layer.publicSource(),
            features=features,
            layer=layer,
            path=path,
            provider=provider,
            table=parts.get("layerName") or "",
            code_page=code_page,
            skipped_lines=skipped_lines,
            is_table_file=is_table_file and bool(path),
            partial=bool(layer.subsetString()) or _is_restricted(value),
            edited=layer.isModified(),
            own_fields=sum(fields.fieldOrigin(index) == compat.FROM_PROVIDER for index in range(len(fields))),
            order=_order(layer, _is_restricted(value)),
        )

    def loaded(self, progress: Progress) -> LayerTable | None:
        """The rows as QGIS gives them, which are fetched only once."""
        if self.features and not self._loaded:
            self._loaded.append(read_source(self.name, self.features, self.order, not self.partial, progress))
        return next(iter(self._loaded), None)

    def read(self, wanted: Wanted, code_page: str, log: Notebook, progress: Progress) -> LayerTable:
        """``wanted`` finds the header and the sheet of a file. ``code_page`` overrides the layer's own."""
        loaded = self.loaded(stage(progress, 0, 0.7 if self.is_table_file else 1))
        if loaded and not self.is_table_file:
            return loaded
        path, code_page = self.path or Path(), code_page or self.code_page
        text, head = read_file(
            self.name, path, wanted, sheet=self.table, code_page=code_page, skipped_lines=self.skipped_lines
        )
        doubts = tell_sheet(self.name, text, log)
        progress(0.9)
        in_qgis = Loading(path, self.provider, self.partial, self.edited, self.own_fields)
        if loaded and reads_well(in_qgis, text, loaded):
            return replace(loaded, delimiter=text.delimiter, head=head, doubts=doubts)
        if self.edited:
            message = tr(
                "{layer} has unsaved edits, but QGIS misreads its "
                "file. Discard them, or edit the file itself."
            )
            raise InputError(message.format(layer=self.name))
        tell_how(self.name, text, log)
        if loaded:
            return replace(combined(in_qgis, text, head, loaded), doubts=doubts)
        return replace(as_layer_table(table_of(self.name, text, head, range(len(text.rows)))), doubts=doubts)


def _file_settings(layer: QgsVectorLayer) -> tuple[bool, str, int]:
    """Whether it is a text table or a sheet, the code page that the user gave it, and the lines it skips."""
    is_table_file, skipped_lines = layer.storageType() in ("CSV", "XLSX", "ODS"), 0
    encoding = layer.dataProvider().encoding()
    if layer.providerType() == "delimitedtext":
        setting = QUrlQuery(QUrl(layer.source())).queryItemValue
        is_table_file, encoding = setting("type") != "regexp", setting("encoding")
        skipped_lines = int(setting("skipLines") or 0)
    elif is_table_file:
        # GDAL also reads tables inside archives, which are not files of their own.
        is_table_file = "/vsi" not in layer.source() and not re.search(
            r"\.(zip|gz)($|\|)", layer.source(), re.I
        )
    return is_table_file, "" if encoding.casefold() in ("utf-8", "system") else encoding, skipped_lines


def _is_restricted(value: Any) -> bool:
    return isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
        value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", "")
    )


def _order(layer: QgsVectorLayer, is_restricted: bool) -> Order | None:
    """A layer with pending edits gives its new and its moved features first, and a selection has no order."""
    deleted = frozenset(layer.editBuffer().deletedFeatureIds()) if layer.isModified() else frozenset()
    if layer.providerType() in _DATABASES:
        return Order((), deleted)
    if not (layer.isModified() or is_restricted):
        return None
    request = QgsFeatureRequest().setFlags(compat.WITHOUT_GEOMETRY).setNoAttributes()
    return Order([feature.id() for feature in layer.dataProvider().getFeatures(request)], deleted)
