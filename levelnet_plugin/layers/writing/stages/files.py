"""A file is written in a folder beside its destination, and moved into place with its side files."""

from __future__ import annotations

import os
import shutil
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsDataSourceUri, QgsProcessingContext, QgsVectorFileWriter

from ....solver.progress import Progress
from ....translation import tr
from ... import compat
from ...log import Log
from ...places.datasets import count_rows
from ...places.destinations import Destination
from ...places.folders import earlier_files, in_use, new_folder, why_not_replaceable
from ...places.storage import MAPINFO_SUFFIXES, SHAPEFILE_NAME_BYTES, SQLITE_SUFFIXES
from ..sinks import UNLIMITED_NAME, NotWrittenError, check_arrival, fields_for, gaps_as_text, write_features
from .stage import PendingOutput, Stage, table_name


class FileStage(Stage):
    """It moves nothing until the databases have committed, so a run that is killed leaves its files alone."""

    ORDER = 2
    CAN_UNDO_COMMIT = True

    def __init__(self, context: QgsProcessingContext, log: Log, path: Path) -> None:
        super().__init__(context, log)
        self._path = path
        # On the same disk, so that moving is renaming.
        self._new = new_folder(path.parent)
        self._earlier: Path | None = None
        self._moves: list[tuple[Path, Path]] = []

    @classmethod
    def obstacle(cls, destination: Destination) -> str:
        return why_not_replaceable(destination.storage.path or Path())

    def write_text(self, destination: Destination, text: str) -> None:
        (self._new / self._path.name).write_text(text, encoding="utf-8", errors="replace")
        _check_room_and_sync(self._new / self._path.name)

    def write(self, pending: PendingOutput, progress: Progress) -> None:
        destination, staged = pending.destination, self._new / self._path.name
        if destination.table and self._path.is_dir() and not staged.exists():
            shutil.copytree(self._path, staged)
        self._write_file(pending, staged, driver_for(destination), progress)

    def _write_file(self, pending: PendingOutput, path: Path, driver: str, progress: Progress) -> None:
        output, destination = pending.output, pending.destination
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName = driver
        options.fileEncoding = pending.encoding
        options.layerName = destination.table
        options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
        options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(driver)
        if path.exists():
            options.actionOnExistingFile = compat.OVERWRITE_LAYER
        key, reserved = "", []
        if destination.suffix in SQLITE_SUFFIXES:
            key, geometry = key_and_geometry(destination)
            own = {"FID": key, "GEOMETRY_NAME": geometry, **({} if driver == "GPKG" else {"LAUNDER": "NO"})}
            kept = [option for option in options.layerOptions if option.split("=")[0] not in own]
            options.layerOptions = kept + [f"{option}={value}" for option, value in own.items()]
            reserved = [] if output.wkb_type == compat.NO_GEOMETRY else [geometry]
        longest = SHAPEFILE_NAME_BYTES if destination.suffix in (".shp", ".dbf") else UNLIMITED_NAME
        fields = fields_for(output, self._log, longest_name=longest, key=key, reserved=reserved)
        if destination.suffix in MAPINFO_SUFFIXES:
            fields = gaps_as_text(fields, output, self._log)
        writer = QgsVectorFileWriter.create(
            str(path), fields, output.wkb_type, output.crs, self._context.transformContext(), options
        )
        try:
            if writer.hasError():
                raise NotWrittenError(writer.errorMessage())
            write_features(output, writer, progress)
        except NotWrittenError as error:
            raise NotWrittenError(str(error).replace(str(path), str(self._path))) from None
        finally:
            compat.close(writer)
        # QGIS adds a format's usual extension to its others, as in out.json.geojson.
        made = [file for file in path.parent.iterdir() if file.stem == path.name]
        if len(made) == 1 and not path.exists():
            made[0].rename(path)
        for file in path.parent.rglob("*"):
            if file.is_file():
                _check_room_and_sync(file)
        arrived = count_rows(_readable(path), table_name(destination))
        if arrived is not None or destination.suffix not in _WRITE_ONLY:
            check_arrival(output, arrived or 0)

    def swap_in(self) -> None:
        if reason := why_not_replaceable(self._path):
            raise NotWrittenError(reason)

    def commit(self) -> None:
        new = sorted(self._new.iterdir())
        if self._path.is_file() and (self._new / self._path.name).is_file():
            with suppress(OSError):
                shutil.copymode(self._path, self._new / self._path.name)
        try:
            for file in earlier_files(self._path):
                # In plain sight, and never in the working folder, which may be deleted.
                self._earlier = self._earlier or new_folder(
                    self._path.parent, f"{self._path.name[:60]}.earlier-"
                )
                self._move(file, self._earlier / file.name)
            for file in new:
                # Any other namesake, such as the .prj of a shapefile beside a CSV file, is not ours.
                if not (self._path.parent / file.name).exists():
                    self._move(file, self._path.parent / file.name)
        except OSError as error:
            raise NotWrittenError(in_use(self._path, error)) from error

    def _move(self, source: Path, target: Path) -> None:
        source.rename(target)
        self._moves.append((source, target))

    def clean_up(self) -> None:
        self._moves.clear()
        for text in self._clear():
            self._log.warn(text)

    def take_back(self) -> list[str]:
        try:
            while self._moves:
                source, target = self._moves.pop()
                target.rename(source)
        except OSError:
            message = tr("{file} could not be put back as it was. Its earlier files are in {folder}.")
            return [message.format(file=self._path, folder=self._earlier or self._path.parent)]
        return self._clear()

    def _clear(self) -> list[str]:
        folders = [folder for folder in (self._new, self._earlier) if folder]
        for folder in folders:
            shutil.rmtree(folder, ignore_errors=True)
        message = tr("The working folder {folder} is locked, and is left behind. It may be deleted.")
        return [message.format(folder=folder) for folder in folders if folder.exists()]

    def layer_id(self, destination: Destination) -> str:
        if destination.provider == "spatialite":
            uri = QgsDataSourceUri(destination.uri)
            for geometry in (key_and_geometry(destination)[1], ""):
                uri.setDataSource("", table_name(destination), geometry)
                if (layer := self._opened(uri.uri(), "spatialite")).isValid():
                    return self._kept(layer, table_name(destination))
        if destination.table:
            return f"{destination.text}|layername={destination.table}"
        is_table_only = destination.suffix == ".shp" and not self._path.exists()
        return str(_readable(Path(destination.text))) if is_table_only else destination.text


_PROBE_BYTES = 8192
_WRITE_ONLY = (".sql", ".pdf")
# By their extension, QGIS takes these for a TAB file and a shapefile.
_DRIVERS = {".mif": "MapInfo MIF", ".dbf": "DBF file"}


def driver_for(destination: Destination) -> str:
    if destination.provider == "spatialite":
        return "SpatiaLite"
    driver = _DRIVERS.get(destination.suffix) or QgsVectorFileWriter.driverForExtension(
        destination.suffix[1:]
    )
    return str(driver or ("SQLite" if destination.suffix in SQLITE_SUFFIXES else "OpenFileGDB"))


def key_and_geometry(destination: Destination) -> tuple[str, str]:
    """The names of these two columns in a GeoPackage or SQLite file."""
    key, geometry = ("fid", "geom") if destination.suffix == ".gpkg" else ("ogc_fid", "geometry")
    return key, QgsDataSourceUri(destination.uri).geometryColumn() or geometry


def _check_room_and_sync(file: Path) -> None:
    """Some drivers ignore a write that fails. A file that can still grow was not cut short by a full disk."""
    with file.open("ab") as stream:
        size = stream.tell()
        stream.write(bytes(_PROBE_BYTES))
        stream.flush()
        stream.truncate(size)
        os.fsync(stream.fileno())


def _readable(path: Path) -> Path:
    """A shapefile without geometry is only its table."""
    return path.with_suffix(".dbf") if path.suffix.lower() == ".shp" and not path.exists() else path
