"""An input layer or file, read whole into memory with its fields and geometry."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ...formats.cells import as_id, is_blank
from ...formats.databases import ROW_NUMBER_FIELDS
from ...solver.progress import Progress
from ...survey.table import Table, check_size
from .. import compat

BATCH = 5000


@dataclass(frozen=True, eq=False)
class LayerTable(Table):
    fields: Sequence[QgsField] = ()
    features: Sequence[QgsFeature] = ()  # for their ids and geometry
    wkb_type: Any = compat.NO_GEOMETRY
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)

    @property
    def geometry_type(self) -> Any:
        """Points or lines, going by the features where the layer does not say."""
        if self.wkb_type != compat.UNKNOWN_GEOMETRY:
            return QgsWkbTypes.geometryType(self.wkb_type)
        return next((feature.geometry().type() for feature in self.features if feature.hasGeometry()), None)

    def column(self, index: int, most: int | None = None) -> list[Any]:
        return compat.plain_values(super().column(index, most))

    def is_empty(self, row: int) -> bool:
        """Whether a row holds nothing but the number that its format gave it."""
        cells = compat.plain_values(self.rows[row])
        keys = {index for index, name in enumerate(self.names) if name.casefold() in ROW_NUMBER_FIELDS}
        own = (cell for index, cell in enumerate(cells) if index not in keys | self.beside)
        return all(map(is_blank, own)) and self.features[row].geometry().isEmpty()

    def part(self, columns: Sequence[int], rows: Sequence[int]) -> LayerTable:
        """Without the geometry, which is that of the whole row."""
        return replace(
            super().part(columns, rows),
            fields=[self.fields[index] for index in columns],
            features=[QgsFeature() for _ in rows],
            wkb_type=compat.NO_GEOMETRY,
        )

    def with_column(self, name: str, cells: Sequence[Any]) -> LayerTable:
        """The field becomes text, or decimal, if it could not hold the cells."""
        at = self.names.index(name) if name in self.names else len(self.names)
        kinds = {str if isinstance(cell, str) else type(cell) for cell in cells if cell is not None}
        kind = int if kinds <= {int} else float if kinds <= {int, float} else str
        plain = [cell if kind is not str or isinstance(cell, str) else as_id(cell) for cell in cells]
        fields = [*self.fields[:at], compat.make_field(name, kind), *self.fields[at + 1 :]]
        return replace(super().with_column(name, plain), fields=fields)


def as_layer_table(table: Table) -> LayerTable:
    """One that no layer shows has no geometry, and the types of its cells."""
    if isinstance(table, LayerTable):
        return table
    kinds = (
        next((type(row[at]) for row in table.rows if row[at] is not None), str)
        for at in range(len(table.names))
    )
    fields = [compat.make_field(name, kind) for name, kind in zip(table.names, kinds)]
    return LayerTable(**vars(table), fields=fields, features=[QgsFeature() for _ in table.rows])


@dataclass(frozen=True)
class Order:
    """The order of a layer's rows, where its features do not come in it."""

    saved: Sequence[int] = ()  # the ids of the saved features, in order; empty to go by id
    deleted: frozenset[int] = frozenset()  # by an edit that is pending

    def applied(self, features: list[QgsFeature], is_whole: bool) -> tuple[list[QgsFeature], list[int]]:
        """The features in order, those added last, and their row numbers. A deleted row leaves a gap."""
        ids = [feature.id() for feature in features]
        saved = self.saved or sorted(own for own in {*ids, *self.deleted} if own >= 0)
        added = sorted(set(ids) - set(saved), reverse=True)
        number = {own: place for place, own in enumerate([*saved, *added], 1)}
        ordered = sorted(features, key=lambda feature: number[feature.id()])
        return ordered, [number[feature.id()] for feature in ordered] if self.deleted and is_whole else []


def read_source(
    name: str, source: QgsProcessingFeatureSource, order: Order | None, is_whole: bool, progress: Progress
) -> LayerTable:
    expected = source.featureCount()
    check_size(name, expected)
    # A line of no length is an invalid geometry, and still an observation.
    stream = source.getFeatures(QgsFeatureRequest(), compat.ANY_GEOMETRY_ACCEPTED)
    features: list[QgsFeature] = []
    rows: list[list[Any]] = []
    numbers: list[int] = []
    while batch := list(islice(stream, BATCH)):
        features += batch
        rows += [] if order else [feature.attributes() for feature in batch]
        check_size(name, len(features))
        progress(len(features) / max(expected, len(features)))
    if order:
        features, numbers = order.applied(features, is_whole)
        rows = [feature.attributes() for feature in features]
    fields = [QgsField(field) for field in source.fields()]
    return LayerTable(
        name,
        source.fields().names(),
        rows,
        numbers,
        fields=fields,
        features=features,
        wkb_type=source.wkbType(),
        crs=source.sourceCrs(),
    )
