"""What the SpatiaLite provider leaves undone."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from qgis.core import QgsDataSourceUri, QgsSqliteUtils, QgsTransaction, QgsVectorLayer

from ... import compat
from ...places.postgis import quoted


@contextmanager
def logged_errors() -> Iterator[list[str]]:
    """The provider tells its reasons only to the message log."""
    reasons: list[str] = []

    def heard(text: str, tag: str, *_: object) -> None:
        if tag == "SpatiaLite":
            reasons.append(text.partition("\nSQL:")[0])

    compat.message_signal().connect(heard)
    try:
        yield reasons
    finally:
        compat.message_signal().disconnect(heard)


def recover(layer: QgsVectorLayer, added: Sequence[str]) -> None:
    """After an error it stays in its transaction, where later edits would be lost. Nor can it drop fields."""
    connection = QgsTransaction.create(layer.source(), "spatialite")  # shares the provider's own
    table = QgsDataSourceUri(layer.source()).table()
    connection.executeSql("ROLLBACK")
    for name in added:
        connection.executeSql(f"ALTER TABLE {quoted(table)} DROP COLUMN {quoted(name)}")
    if added:
        # The provider takes its list of fields from the statistics.
        for function in ("InvalidateLayerStatistics", "UpdateLayerStatistics"):
            connection.executeSql(f"SELECT {function}({QgsSqliteUtils.quotedString(table)})")
        layer.setDataSource(
            layer.source(), layer.name(), "spatialite", layer.dataProvider().ProviderOptions()
        )
