"""Writes an output into a sink, with fields that the destination's format can hold."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import QgsFeature, QgsFeatureSink, QgsField, QgsFieldConstraints, QgsFields, QgsWkbTypes

from ...formats.headers import shortened
from ...solver.errors import LevelNetError
from ...solver.progress import Progress
from ...survey.table import unique_name
from ...translation import tr
from ...wording import short_list
from .. import compat
from ..log import Log
from .fields import result_fields
from .outputs import Output

_FEATURES_AT_ONCE = 500
UNLIMITED_NAME = 1000  # bytes, for a format that cuts no names


class NotWrittenError(LevelNetError):
    """Its text is the reason alone. The delivery adds which output it was."""


def write_features(output: Output, sink: QgsFeatureSink, progress: Progress) -> None:
    multi_part = QgsWkbTypes.isMultiType(output.wkb_type)
    for start in range(0, len(output.results), _FEATURES_AT_ONCE):
        progress(start / len(output.results))
        part = slice(start, start + _FEATURES_AT_ONCE)
        features = list(output.features[part])
        for row, (feature, own, results) in enumerate(
            zip(features, output.own[part], output.results[part]), start
        ):
            feature.setAttributes([*own, *results])
            drawn = output.draw(row) if output.draw else None
            if drawn is not None:
                feature.setGeometry(drawn)
            elif multi_part:
                _make_multi_part(feature)
        if not sink.addFeatures(features, compat.FAST_INSERT):
            raise NotWrittenError(sink.lastError())
        # The copies that the features now hold are not needed again.
        for feature in features:
            feature.initAttributes(0)
    if not sink.flushBuffer():
        raise NotWrittenError(sink.lastError())


def check_arrival(output: Output, arrived: int, reason: str = "") -> None:
    """A provider may report success for rows that it has dropped."""
    if arrived < len(output.results):
        message = tr("only {arrived:,} of its {count:,} rows arrived. {reason}")
        raise NotWrittenError(message.format(arrived=arrived, count=len(output.results), reason=reason))


def fields_for(
    output: Output,
    log: Log,
    *,
    longest_name: int = UNLIMITED_NAME,
    key: str = "",
    reserved: Iterable[str] = (),
) -> QgsFields:
    """The user's fields, renamed only where the format would otherwise lose them, and then the results.

    ``key`` is the field by which the format numbers its rows.
    """
    taken = {*output.result_names, *(name.casefold() for name in reserved)}
    fields = QgsFields()
    for index, own in enumerate(output.own_fields):
        if own.name().casefold() == key and not _can_number_rows(own, [row[index] for row in output.own]):
            taken.add(key)
        field = QgsField(own)
        field.setName(unique_name(shortened(own.name(), longest_name), taken, longest_name))
        if field.name() != own.name():
            message = tr("The output's format cannot take the field name “{field}”, so it becomes “{name}”.")
            log.result(message.format(field=own.name(), name=field.name()))
        # Appended benchmarks have no values, whatever the input demanded.
        field.setConstraints(QgsFieldConstraints())
        fields.append(field)
    output.rename_in_note({own.name(): field.name() for own, field in zip(output.own_fields, fields)})
    for field in result_fields(output.result_names):
        fields.append(field)
    return fields


def gaps_as_text(fields: QgsFields, output: Output, log: Log) -> QgsFields:
    """For MapInfo, which stores an empty number as 0: a benchmark with no height would get one."""
    kept, changed = QgsFields(), []
    for field, cells in zip(fields, [*zip(*output.own), *zip(*output.results)]):
        has_gaps = field.isNumeric() and None in compat.plain_values(list(cells))
        kept.append(compat.make_field(field.name(), str) if has_gaps else field)
        if has_gaps:
            changed.append(field.name())
    if changed:
        message = tr(
            "MapInfo would turn empty numbers into 0, so these fields are written as text: {fields}."
        )
        log.result(message.format(fields=short_list(changed)))
    return kept if changed else fields


def _make_multi_part(feature: QgsFeature) -> None:
    geometry = feature.geometry()
    if not geometry.isMultipart() and geometry.convertToMultiType():
        feature.setGeometry(geometry)


def _can_number_rows(field: QgsField, cells: list[Any]) -> bool:
    """A database orders its rows by this field, and refuses repeats. It numbers trailing NULLs itself."""
    numbers = compat.plain_values(cells)
    while numbers and numbers[-1] is None:
        numbers.pop()
    if compat.kind_of(field) is not int or None in numbers:
        return False
    return all(before < after for before, after in zip([-1, *numbers], numbers))
