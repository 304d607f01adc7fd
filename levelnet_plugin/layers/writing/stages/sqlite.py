"""Tables join an existing GeoPackage or SpatiaLite file in one transaction, so others may keep it open."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext

from ....formats.gdal_calls import gdal_calls
from ....solver.progress import Progress
from ....translation import tr
from ...log import Log
from ...places.destinations import Destination
from ..sinks import NotWrittenError, check_arrival
from .files import FileStage
from .stage import PendingOutput, table_name


class SqliteStage(FileStage):
    """``path`` is spelled as the map's layers spell it: by another name, GDAL would drop their locks."""

    ORDER = 3
    CAN_UNDO_COMMIT = False

    def __init__(self, context: QgsProcessingContext, log: Log, path: Path) -> None:
        super().__init__(context, log, path)
        self._waiting: list[tuple[Path, PendingOutput]] = []
        self._database: Any = None

    @classmethod
    def obstacle(cls, destination: Destination) -> str:
        return ""

    def write(self, pending: PendingOutput, progress: Progress) -> None:
        staged = self._new / f"{len(self._waiting)}.gpkg"
        alone = replace(pending, destination=replace(pending.destination, table="staged"))
        self._write_file(alone, staged, "GPKG", progress)
        self._waiting.append((staged, pending))

    def swap_in(self) -> None:
        with _reporting() as gdal:
            # With this prefix GDAL leaves the opening to SQLite, and the SpatiaLite provider's locks stay.
            prefix = "" if self._path.suffix.lower() == ".gpkg" else "SQLITE:"
            self._database = gdal.OpenEx(f"{prefix}{self._path}", gdal.OF_VECTOR | gdal.OF_UPDATE)
            _demand(self._database and self._database.StartTransaction() == 0)
            for staged, pending in self._waiting:
                source = gdal.OpenEx(str(staged), gdal.OF_VECTOR)
                try:
                    arrived = _replace_table(
                        self._database, table_name(pending.destination), source.GetLayer(0)
                    )
                finally:
                    _close(source)
                check_arrival(pending.output, arrived)

    def commit(self) -> None:
        with _reporting():
            _demand(self._database.CommitTransaction() == 0)
            _close(self._database)
            self._database = None

    def layer_id(self, destination: Destination) -> str:
        return super().layer_id(replace(destination, text=str(self._path)))

    def take_back(self) -> list[str]:
        if self._database is not None:
            with gdal_calls(), suppress(RuntimeError):
                self._database.RollbackTransaction()
                _close(self._database)
            self._database = None
        return super().take_back()


def _replace_table(database: Any, name: str, source: Any) -> int:
    from osgeo import ogr

    for index in reversed(range(database.GetLayerCount())):
        if database.GetLayer(index).GetName().casefold() == name.casefold():
            _demand(database.DeleteLayer(index) == 0)
    options = [f"FID={source.GetFIDColumn()}", f"GEOMETRY_NAME={source.GetGeometryColumn() or 'geom'}"]
    options += [] if database.GetDriver().ShortName == "GPKG" else ["LAUNDER=NO"]
    table = database.CreateLayer(name, source.GetSpatialRef(), source.GetGeomType(), options)
    _demand(table is not None)
    fields = source.GetLayerDefn()
    columns = list(range(fields.GetFieldCount()))
    for column in columns:
        _demand(table.CreateField(fields.GetFieldDefn(column)) == 0)
    layout = table.GetLayerDefn()
    for feature in source:
        copy = ogr.Feature(layout)
        copy.SetFromWithMap(feature, 0, columns)
        copy.SetFID(feature.GetFID())
        _demand(table.CreateFeature(copy) == 0)
    _demand(table.SyncToDisk() == 0)
    return int(table.GetFeatureCount())


def _demand(done: object) -> None:
    if not done:
        from osgeo import gdal

        raise RuntimeError(gdal.GetLastErrorMsg())


@contextmanager
def _reporting() -> Iterator[Any]:
    with gdal_calls() as gdal:
        try:
            yield gdal
        except RuntimeError as error:
            reason = str(error)
        else:
            return
    # Raised out here, so that no traceback keeps a file open.
    is_locked = "locked" in reason
    raise NotWrittenError(
        tr("the file is locked. Save the edits to it, in any program.") if is_locked else reason
    )


def _close(dataset: Any) -> None:
    """Before GDAL 3.8, a dataset closes when its last reference goes."""
    getattr(dataset, "Close", lambda: None)()
