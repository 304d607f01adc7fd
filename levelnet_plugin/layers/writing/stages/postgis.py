"""A PostGIS table is filled under a name of its own, and takes the place of the earlier one at a stroke."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import replace
from uuid import uuid4

from qgis.core import QgsDataSourceUri, QgsFields, QgsProcessingContext, QgsVectorLayerExporter

from ....solver.errors import LevelNetError
from ....solver.progress import Progress
from ....survey.table import unique_name
from ....translation import tr
from ....wording import plural, short_list
from ... import compat
from ...log import Log
from ...places.destinations import Destination
from ...places.postgis import LONGEST_NAME, Database, cut, literal, quoted
from ..outputs import Output
from ..sinks import NotWrittenError, check_arrival, fields_for, write_features
from .stage import PendingOutput, Stage


class PostgisStage(Stage):
    """All the outputs that go to one database."""

    ORDER = 4

    def __init__(self, context: QgsProcessingContext, log: Log) -> None:
        super().__init__(context, log)
        self._waiting: list[tuple[Database, str]] = []
        self._final: dict[Destination, QgsDataSourceUri] = {}

    @classmethod
    def obstacle(cls, destination: Destination) -> str:
        """A table is replaced by a new one, which would silently lack what the old one carried."""
        dependents = Database(destination.uri).dependents()
        return (
            plural(
                len(dependents),
                tr("{names} depends on the table {table}, and would be lost with it. Choose another name."),
                tr("{names} depend on the table {table}, and would be lost with it. Choose another name."),
                names=short_list(dependents),
                table=destination.storage,
            )
            if dependents
            else ""
        )

    def write(self, pending: PendingOutput, progress: Progress) -> None:
        database, uri = Database(pending.destination.uri), QgsDataSourceUri(pending.destination.uri)
        schema, table = database.target()
        staged, output = f"{cut(table, 30)}_{uuid4().hex[:12]}", pending.output
        geometry = "" if output.wkb_type == compat.NO_GEOMETRY else uri.geometryColumn() or "geom"
        fields = fields_for(output, self._log, longest_name=LONGEST_NAME, reserved=[geometry])
        output, key = self._keyed(output, fields, uri.keyColumn())
        uri.setDataSource(schema, staged, geometry, "", quoted(key))
        self._waiting.append((database, staged))
        exporter = QgsVectorLayerExporter(uri.uri(False), "postgres", fields, output.wkb_type, output.crs)
        try:
            if exporter.errorCode() != compat.EXPORTED:
                raise NotWrittenError(exporter.errorMessage())
            write_features(output, exporter, progress)
            reason = exporter.errorMessage()
        except NotWrittenError as error:
            raise NotWrittenError(_plain(exporter.errorMessage() or str(error), staged, table)) from None
        finally:
            compat.close(exporter)
        if database.role:
            # An older QGIS ignores the role, and makes the table as the login. A newer one has done this.
            with suppress(LevelNetError):
                owned = f"ALTER TABLE {quoted(schema, staged)} OWNER TO {quoted(database.role)}"
                database.ask(owned, as_login=True)
        ((arrived,),) = database.ask(f"SELECT count(*) FROM {quoted(schema, staged)}")  # nosec B608
        check_arrival(output, int(arrived), _plain(reason, staged, table))
        if geometry:
            database.ask(f"CREATE INDEX ON {quoted(schema, staged)} USING gist ({quoted(geometry)})")
        uri.setDataSource(schema, table, geometry, "", quoted(key))
        self._final[pending.destination] = uri

    def _keyed(self, output: Output, fields: QgsFields, asked: str) -> tuple[Output, str]:
        """The key that was asked for, if every row can have one. Else a new column numbers the rows."""
        asked = asked.strip('"')
        column, own = fields.indexOf(asked), len(output.own_fields)
        if column >= 0:
            rows, at = (output.own, column) if column < own else (output.results, column - own)
            cells = compat.plain_values([row[at] for row in rows])
            given = [cell for cell in cells if cell is not None]
            are_distinct = len(set(map(str, given))) == len(given)
            if are_distinct and len(given) == len(cells):
                return output, asked
            # A number made up for an id would name another benchmark; the ids are never empty, though.
            if are_distinct and column < own and compat.kind_of(fields[column]) is int:
                numbers = iter(range(max(given, default=0) + 1, 2**63))
                filled = [
                    [*row[:at], next(numbers) if cell is None else cell, *row[at + 1 :]]
                    for row, cell in zip(rows, cells)
                ]
                return replace(output, own=filled), asked
        key = unique_name(asked or "id", {name.casefold() for name in fields.names()})
        if column >= 0:
            message = tr(
                "The field “{field}” has repeats or gaps, so the table's key is the new field “{name}”."
            )
            self._log.result(message.format(field=asked, name=key))
        return output, key

    def swap_in(self) -> None:
        """The work may have been long."""
        for destination in self._final:
            if reason := self.obstacle(destination):
                raise NotWrittenError(reason)

    def commit(self) -> None:
        steps = ["SET LOCAL lock_timeout = '20s'"]
        for database, staged in self._waiting:
            schema, table = database.target()
            steps += [
                f"SET LOCAL ROLE {quoted(database.role)}" if database.role else "SET LOCAL ROLE NONE",
                f"DROP TABLE IF EXISTS {quoted(schema, table)}",
                f"ALTER TABLE {quoted(schema, staged)} RENAME TO {quoted(table)}",
            ]
        try:
            self._waiting[0][0].ask("; ".join(steps))
        except LevelNetError as error:
            raise NotWrittenError(str(error).partition(" HINT:")[0]) from None
        self._waiting.clear()

    def take_back(self) -> list[str]:
        left = []
        for database, staged in self._waiting:
            try:
                name = quoted(database.target()[0], staged)
                if database.ask(f"SELECT 1 WHERE to_regclass({literal(name)}) IS NOT NULL"):
                    with suppress(LevelNetError):
                        database.ask(f"DROP TABLE {name}", as_login=True)
                    database.ask(f"DROP TABLE IF EXISTS {name}")
            except LevelNetError:
                message = tr("The working table “{table}” may be left in the database. It may be deleted.")
                left.append(message.format(table=staged))
        return left

    def layer_id(self, destination: Destination) -> str:
        uri = self._final[destination]
        return self._kept(self._opened(uri.uri(False), "postgres"), uri.table())


def _plain(reason: str, staged: str, table: str) -> str:
    """The server's own words, without the address and its password."""
    said = re.search(r"ERROR: +(.*)", reason)
    return str(said[1] if said else QgsDataSourceUri.removePassword(reason)).replace(staged, table)
