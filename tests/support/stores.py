"""A network kept in each kind of store, beside a bystander table, and each way to spell a table there."""

import atexit
import shutil
import sqlite3
from contextlib import closing
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from qgis.core import QgsVectorLayer

from levelnet.levelnet_plugin.formats.gdal_calls import gdal_calls

from .qgis_tools import SAMPLE, save

# The control alone, so that ten benchmarks are appended with no key.
TABLES = {
    "lines": SAMPLE["LINES"],
    "control": f"{SAMPLE['BENCHMARKS']}|subset=id='A'",
    "other": SAMPLE["LINES"],
}


class Files:
    def __init__(self, folder, suffix):
        self.folder, self.suffix = folder, suffix
        for name, source in TABLES.items():
            save(source, folder / f"{name}{suffix}")
        (folder / "link").symlink_to(folder)

    def source(self, table):
        return str(self.folder / f"{table}{self.suffix}")

    def spellings(self, table):
        path = self.source(table)
        return {
            "path": path,
            "roundabout": str(self.folder / "link" / "link" / f"{table}{self.suffix}"),
            "provider": f"ogr:dbname='{path}' table=\"{table}\" (geom)",
        }

    def contents(self):
        files = sorted(file for file in self.folder.iterdir() if file.name != "link")
        return {file.name: file.read_bytes() if file.is_file() else "folder" for file in files}


def _translate(*files, **options):
    with gdal_calls() as gdal:
        assert gdal.VectorTranslate(*files, **options)


@cache
def _database(suffix):
    """Made once, for an empty SpatiaLite file takes seconds."""
    folder = TemporaryDirectory()
    atexit.register(folder.cleanup)
    path = Path(folder.name) / f"net{suffix}"
    driver, options = (
        ("GPKG", []) if suffix == ".gpkg" else ("SQLite", ["SPATIALITE=YES", "INIT_WITH_EPSG=NO"])
    )
    for name, source in TABLES.items():
        _translate(
            str(path),
            source.partition("|")[0],
            format=driver,
            layerName=name,
            where=source.partition("subset=")[2] or None,
            layerCreationOptions=["GEOMETRY_NAME=geom"],
            **({"accessMode": "update"} if path.exists() else {"datasetCreationOptions": options}),
        )
    return path


class GeoPackage:
    SUFFIX = ".gpkg"

    def __init__(self, folder):
        self.folder, self.path = folder, Path(shutil.copy(_database(self.SUFFIX), folder))
        (folder / "link").symlink_to(folder)

    def source(self, table):
        return f"{self.path}|layername={table}"

    def spellings(self, table):
        roundabout = self.folder / "link" / self.path.name
        return {
            "path": self.source(table),
            "roundabout": f"ogr:dbname='{roundabout}' table=\"{table.upper()}\" (geom)",
            "provider": f"ogr:dbname='{self.path}' table=\"{table}\" (geom)",
        }

    def sql(self, query):
        with closing(sqlite3.connect(self.path)) as database, database:
            return database.execute(query).fetchall()

    def contents(self):
        """Through SQLite itself: every table of the user's, and any file that should not be there."""
        register = "gpkg_contents" if self.SUFFIX == ".gpkg" else "geometry_columns"
        column = "table_name" if self.SUFFIX == ".gpkg" else "f_table_name"
        names = {name for (name,) in self.sql(f"SELECT {column} FROM {register}")} - {"layer_styles"}
        strays = [f.name for f in self.folder.iterdir() if not f.name.startswith(("link", self.path.name))]
        return {name.lower(): self.sql(f'SELECT * FROM "{name}"') for name in names} | dict.fromkeys(strays)


class SpatiaLite(GeoPackage):
    SUFFIX = ".sqlite"

    def source(self, table):
        return f"spatialite://dbname='{self.path}' table=\"{table}\" (geom)"

    def layer(self, table):
        return QgsVectorLayer(self.source(table).removeprefix("spatialite://"), table, "spatialite")


class PostGIS:
    def __init__(self, server):
        self.server, self.source, self.contents = server, server.address, server.tables
        for name, source in TABLES.items():
            server.load(source, name)

    def spellings(self, table):
        connection = self.server.connection()
        roundabout = connection.replace("port=5432", "").replace("/tmp/", "/tmp/./")
        return {
            "path": self.source(table),
            "roundabout": f"postgis:{roundabout} table={table} (geom)",
            "provider": f'postgres:{connection} key=\'id\' table="public"."{table}" (geom)',
        }


def make_store(kind, request):
    if kind == "PostGIS":
        return PostGIS(request.getfixturevalue("postgis"))
    folder = request.getfixturevalue("tmp_path") / "store"
    folder.mkdir()
    databases = {"GeoPackage": GeoPackage, "SpatiaLite": SpatiaLite}
    return (
        databases[kind](folder)
        if kind in databases
        else Files(folder, {"shapefile": ".shp", "CSV": ".csv"}[kind])
    )
