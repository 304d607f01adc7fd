"""What SQLite, PostgreSQL, a full disk and a killed process can do to a delivery."""

import gc
import os
import resource
import shutil
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing, contextmanager, suppress
from pathlib import Path

import pytest
from qgis.core import Qgis, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QDate, QEvent

from levelnet.levelnet_plugin.layers import compat
from levelnet.processing_algs.common.command import repeat_command

from support.package import ROOT
from support.qgis_tools import SAMPLE, SAMPLES, Recorder, refusal, rows_of, run
from support.stores import GeoPackage, PostGIS, SpatiaLite


def open_files(folder):
    names = []
    for handle in Path("/proc/self/fd").iterdir():
        with suppress(OSError):
            names.append(str(handle.readlink()))
    return sorted(name for name in names if name.startswith(str(folder)))


def locks():
    rows = [line.split() for line in Path("/proc/locks").read_text().splitlines()]
    return sorted(row[3:] for row in rows if row[4] == str(os.getpid()))


def edited(store, project):
    """Two layers in edit mode, both read once, as the map would."""
    if isinstance(store, SpatiaLite):
        store.sql("PRAGMA journal_mode = WAL")
    opened = getattr(store, "layer", lambda table: QgsVectorLayer(store.source(table), table))
    layers = [project.addMapLayer(opened(table)) for table in ("lines", "control")]
    assert all(layer.startEditing() and rows_of(layer) for layer in layers)
    return layers


def jobs(store, layer):
    report, roundabout = store.folder / "r.html", store.folder / "link" / store.path.name
    return {
        "a report": lambda: run("adjust", LINES=layer.id(), REPORT=report),
        "a path": lambda: run("adjust", LINES=store.source("lines"), REPORT=report),
        "a new table": lambda: run("adjust", **SAMPLE, OUTPUT_LINES=store.source("new")),
        "another spelling": lambda: run("adjust", **SAMPLE, OUTPUT_LINES=f"{roundabout}|layername=new"),
        "its folder": lambda: run("fieldtoheights", FOLDER=store.folder, **{"adjust:report": report}),
        "the wrong import": lambda: refusal("importnetwork", INPUT=store.path),
    }


BESIDE = ["a new table", "another spelling", "its folder", "the wrong import"]


# On 3.44 QGIS itself drops a SpatiaLite layer's lock when it hands that layer to any algorithm.
@pytest.mark.parametrize(
    ("kind", "job"),
    [*((GeoPackage, job) for job in ("a report", "a path", *BESIDE)), *((SpatiaLite, job) for job in BESIDE)],
)
def test_a_run_keeps_the_locks_of_a_file_that_is_being_edited(tmp_path, project, kind, job):
    store = kind(tmp_path)
    shutil.copy(SAMPLES / "site.gsi", tmp_path)
    layers = edited(store, project)
    before = locks()
    jobs(store, layers[0])[job]()
    assert before and locks() == before


def test_edits_survive_a_run_and_a_second_program(tmp_path, project):
    store = GeoPackage(tmp_path)
    lines, control = edited(store, project)
    run("adjust", LINES=store.source("lines"), REPORT=tmp_path / "r.html")

    def other_program(query):
        code = (
            "import sqlite3, sys; c = sqlite3.connect(sys.argv[1]); print(c.execute(sys.argv[2]).fetchall())"
        )
        command = [sys.executable, "-c", f"{code}; c.commit(); c.close()", store.path, query]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout.strip()

    other_program("CREATE TABLE theirs AS SELECT 7 AS value")
    control.changeAttributeValue(control.allFeatureIds()[0], control.fields().indexOf("height_m"), 12.5)
    assert control.commitChanges() and lines.rollBack()
    assert other_program("SELECT height_m, value FROM control, theirs") == "[(12.5, 7)]"
    project.clear()
    assert other_program("SELECT height_m, value FROM control, theirs") == "[(12.5, 7)]"
    assert other_program("PRAGMA integrity_check") == "[('ok',)]"


@pytest.mark.parametrize("name", ["a.gpkg", "net.gpkg|layername=new", "a.sqlite", "a.shp", "a.fgb", "a.gdb"])
def test_a_run_leaves_no_file_open(tmp_path, name):
    GeoPackage(tmp_path)
    before = locks()
    for _ in range(2):
        result = run("adjust", **SAMPLE, OUTPUT_LINES=tmp_path / name, REPORT=tmp_path / "r.html")
        assert result["VERDICT"] and open_files(tmp_path) == [] and locks() == before


def test_an_input_closes_with_the_context_that_loaded_it(tmp_path):
    store = GeoPackage(tmp_path)
    run("adjust", LINES=store.source("lines"), REPORT=tmp_path / "r.html")
    gc.collect()
    QCoreApplication.sendPostedEvents(None, QEvent.DeferredDelete)
    assert open_files(tmp_path) == []


CARRIED = {
    "policy hidden": "CREATE POLICY hidden ON other USING (false)",
    "row security": "ALTER TABLE other ENABLE ROW LEVEL SECURITY",
    "trigger audit": "CREATE TRIGGER audit BEFORE UPDATE ON other "
    "FOR EACH ROW EXECUTE FUNCTION suppress_redundant_updates_trigger()",
    "rights of editor": "GRANT SELECT ON other TO editor",
    "rights of PUBLIC": "GRANT SELECT (dh_m) ON other TO PUBLIC",
    "ownership by editor": "ALTER TABLE other OWNER TO editor",
    "index by_rise": "CREATE INDEX by_rise ON other (dh_m)",
    "constraint sane": "ALTER TABLE other ADD CONSTRAINT sane CHECK (dh_m < 9000)",
    "constraint refers": "CREATE TABLE notes (line int CONSTRAINT refers REFERENCES other)",
    "table child": "CREATE TABLE child () INHERITS (other)",
    "rule keep": "CREATE RULE keep AS ON DELETE TO other DO INSTEAD NOTHING",
    "its comment": "COMMENT ON TABLE other IS 'Checked'",
}


def refused_before_any_work(**parameters):
    feedback = Recorder()
    message = refusal("adjust", feedback=feedback, **parameters)
    assert not feedback.lines and feedback.progress() == 0
    return message


@pytest.mark.parametrize("named", CARRIED)
def test_a_table_that_carries_more_than_rows_is_not_replaced(postgis, named):
    address = postgis.load(SAMPLE["LINES"], "other")
    postgis.sql(CARRIED[named])
    before = postgis.tables()
    assert named in refused_before_any_work(**SAMPLE, OUTPUT_LINES=address)
    assert postgis.tables() == before


def test_partitions_stay(postgis):
    store = PostGIS(postgis)
    postgis.sql("CREATE TABLE whole (LIKE lines) PARTITION BY RANGE (gid)")
    postgis.sql("ALTER TABLE whole ATTACH PARTITION lines DEFAULT")
    before = postgis.tables()
    assert "partitioned" in refused_before_any_work(
        LINES=store.source("lines"), OUTPUT_LINES=store.source("whole")
    )
    assert "table whole" in refused_before_any_work(**SAMPLE, OUTPUT_LINES=store.source("lines"))
    assert postgis.tables() == before


def test_what_a_new_table_gets_anyway_is_no_obstacle(postgis):
    postgis.sql("ALTER DEFAULT PRIVILEGES IN SCHEMA public GRANT SELECT ON TABLES TO editor")
    address = postgis.load(SAMPLE["LINES"], "result")
    postgis.sql("CREATE INDEX ON result USING gist (geom)")
    for _ in range(2):
        run("adjust", **SAMPLE, OUTPUT_LINES=address)
    assert postgis.sql("SELECT has_table_privilege('editor', 'result', 'SELECT')") == ["t"]
    assert postgis.sql("SELECT count(*) FROM pg_indexes WHERE indexdef LIKE '%.result USING gist%'") == ["1"]
    postgis.sql("REVOKE SELECT ON result FROM editor")
    assert "rights of editor" in refused_before_any_work(**SAMPLE, OUTPUT_LINES=address)


@pytest.mark.parametrize("inherits", ["INHERIT", "NOINHERIT"])
def test_a_session_role_owns_what_is_written(postgis, inherits):
    login, role = f"clerk_{inherits.lower()}", f"office_{inherits.lower()}"
    postgis.sql(f"CREATE ROLE {role}; CREATE ROLE {login} LOGIN {inherits} IN ROLE {role}")
    postgis.sql(f"GRANT CREATE ON SCHEMA public TO {role}")
    address = postgis.address("result", user=login).replace(" key=", f" session_role='{role}' key=")
    if inherits == "NOINHERIT" and Qgis.QGIS_VERSION_INT < 33200:
        # QGIS itself writes as the login there.
        assert "permission denied" in refusal("adjust", **SAMPLE, OUTPUT_LINES=address)
        assert postgis.tables() == {}
        return
    for _ in range(2):
        run("adjust", **SAMPLE, OUTPUT_LINES=address)
    owners = "SELECT tablename, tableowner FROM pg_tables WHERE schemaname = 'public'"
    assert postgis.sql(owners) == [f"result|{role}"]
    assert "Nothing was written" in refusal(
        "adjust", **SAMPLE, OUTPUT_LINES=address, OUTPUT_BENCHMARKS="b.gpx"
    )
    assert postgis.sql(owners) == [f"result|{role}"]


@contextmanager
def room_for(size):
    """To a writer, a limit on the size of files is a full disk. It needs no root, as a small disk would."""
    limits, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)


@pytest.mark.parametrize("suffix", [".fgb", ".csv", ".geojsonl", ".dbf", ".gpkg"])
def test_a_full_disk_keeps_the_earlier_result(tmp_path, suffix):
    sink = tmp_path / f"out{suffix}"
    run("adjust", **SAMPLE, OUTPUT_LINES=sink)
    before = sink.read_bytes()
    for size in (len(before) // 2, min(len(before) - 20, 90_000)):
        with room_for(size):
            message = refusal("adjust", **SAMPLE, OUTPUT_LINES=sink)
        assert "Nothing was written" in message and sink.read_bytes() == before


def test_rows_are_counted_and_not_taken_from_the_header(tmp_path):
    from levelnet.levelnet_plugin.layers.places.datasets import count_rows

    sink = Path(run("adjust", **SAMPLE, OUTPUT_LINES=tmp_path / "out.fgb")["OUTPUT_LINES"])
    assert count_rows(sink, "out") == 20
    sink.write_bytes(sink.read_bytes()[:-300])
    assert (count_rows(sink, "out") or 0) < 20


KILLED = """
import os, pathlib, sys
from qgis.core import QgsApplication
from support.package import load_levelnet
application = QgsApplication([], False)
application.initQgis()
plugin = load_levelnet().classFactory(None)
plugin.initProcessing()
from levelnet.levelnet_plugin.layers.writing.stages import postgis, sqlite
from support.qgis_tools import SAMPLE, run
when, file, table = sys.argv[1:]
rename = pathlib.Path.rename
if when == "commit":
    postgis.PostgisStage.commit = sqlite.SqliteStage.commit = lambda self: os._exit(9)
else:
    pathlib.Path.rename = lambda old, new: os._exit(9) if ".levelnet-" in str(old) else rename(old, new)
run("detectoutliers", **SAMPLE, OUTPUT_LINES=file, OUTPUT_BENCHMARKS=table)
"""


@pytest.mark.parametrize(("when", "database"), [("commit", "file"), ("commit", "server"), ("move", "file")])
def test_a_killed_run_leaves_the_earlier_result_outside_the_working_folder(tmp_path, postgis, when, database):
    file = tmp_path / "out.csv"
    table = GeoPackage(tmp_path).source("points") if database == "file" else postgis.address("points")
    run("adjust", **SAMPLE, OUTPUT_LINES=file, OUTPUT_BENCHMARKS=table)
    before = file.read_bytes()
    assert (
        subprocess.run([sys.executable, "-c", KILLED, when, file, table], cwd=ROOT / "tests").returncode == 9
    )
    for folder in tmp_path.glob(".levelnet-*"):
        shutil.rmtree(folder)
    (kept,) = [file] if when == "commit" else tmp_path.glob("out.csv.earlier-*/out.csv")
    assert kept.read_bytes() == before
    if (when, database) == ("commit", "file"):
        with closing(sqlite3.connect(tmp_path / "net.gpkg")) as store:
            assert store.execute("SELECT count(h_adj) FROM points").fetchall() == [(11,)]


def test_what_windows_refuses_is_found_before_any_work(tmp_path, monkeypatch):
    """Linux has neither locks on open files nor rights that ``os.access`` overlooks, so both are put in."""

    def denied(*_):
        raise PermissionError(13, "denied")

    sink = run("adjust", **SAMPLE, OUTPUT_LINES=tmp_path / "out.shp")["OUTPUT_LINES"]
    for call, said in (("rename", "remove its layer"), ("mkdir", "may be written")):
        monkeypatch.setattr(Path, call, denied)
        assert said in refused_before_any_work(**SAMPLE, OUTPUT_LINES=sink)


def test_the_working_folder_has_the_rights_of_any_new_folder(tmp_path):
    (tmp_path / "plain").mkdir()
    modes, feedback = set(), Recorder()
    feedback.progressChanged.connect(
        lambda _: modes.update(f.stat().st_mode for f in tmp_path.glob(".levelnet-*"))
    )
    run("adjust", feedback=feedback, **SAMPLE, OUTPUT_LINES=tmp_path / "out.gpkg")
    assert modes == {(tmp_path / "plain").stat().st_mode}


@pytest.mark.parametrize("package", ["qgis", "qgis-ltr", "qgis-qt6"])
def test_the_repeat_command_names_the_installed_program(package):
    command = repeat_command("adjust", [], "win32", f"C:/PROGRA~1/QGIS/apps/{package}")
    assert command.startswith(f"qgis_process-{package} run")


def test_a_checksum_does_not_depend_on_how_qt_prints_a_date():
    assert compat.without_qt(QDate(2020, 2, 3)) == "2020-02-03"
