"""Takes jobs through the panel in the real desktop, at 1366 × 768. QGIS runs this file with ``--code``."""

import os
import shutil
from pathlib import Path

from hands import FOLDER, describe, drop_on_map, iface, pause, project, seen, take, wait_for
from panel_hands import Panel
from qgis import utils
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsMimeDataUtils
from qgis.gui import QgsProjectionSelectionWidget
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QToolBar

SAMPLES = Path(QgsApplication.qgisSettingsDirPath()) / "python/plugins/levelnet/levelnet_plugin/samples"
DATA = os.environ["LEVELNET_DATA"]
FOREIGN_BOOK = "Pont;Hátra;Előre;Táv\nA1;1512;;\nK1;1340;1021;60\nK2;0988;1675;70\nA1;;1146;50\n"


def copied(job, *paths):
    (FOLDER / job).mkdir(exist_ok=True)
    return [Path(shutil.copyfile(path, FOLDER / job / Path(path).name)) for path in paths]


def afresh():
    project.clear()
    return Panel()


def layer_called(start):
    return next(layer for layer in project.mapLayers().values() if layer.name().startswith(start))


def denmark():
    panel = afresh()
    seen["empty"] = panel.look("empty")
    panel.drop(
        *copied(
            "denmark", *(Path(DATA, "peers/denmark_blunder", f"{n}.csv") for n in ("lines", "benchmarks"))
        )
    )
    panel.pick(panel.dock.findChild(QgsProjectionSelectionWidget), "EPSG:4326")
    seen["denmark job"] = panel.look("job")
    panel.press("Compute")
    ids = set(project.mapLayers())
    seen["denmark found"] = panel.look("finding")
    panel.press("Apply fix")
    seen["denmark mended"] = {**panel.open_report(), **panel.look("mended")}
    heights = layer_called("Heights")
    shown = [column.name for column in heights.attributeTableConfig().columns() if not column.hidden]
    seen["denmark layers"] = {"same": set(project.mapLayers()) == ids, "columns": shown, **describe(heights)}
    panel.tab("Amendments")
    seen["denmark amendments"] = panel.look("amendments")
    panel.press("Undo")
    seen["denmark undone"] = panel.verdict
    panel.press("Apply fix")
    panel.tab("How it was read")
    panel.look("reading")

    project.write(str(FOLDER / "denmark" / "job.qgz"))
    project.clear()
    seen["closed"] = panel.look("closed")
    shutil.copytree(FOLDER / "denmark", FOLDER / "moved")
    project.read(str(FOLDER / "moved" / "job.qgz"))
    seen["reopened"] = panel.look("reopened")
    panel.press("Compute")
    seen["again"] = {
        **panel.open_report(),
        **panel.look("again"),
        **describe(layer_called("Heights")),
    }


def closed_loop():
    panel = afresh()
    (book,) = copied("loop", SAMPLES / "loop.csv")
    panel.drop(book)
    panel.type("KNOWN", "BM1=20")
    panel.pick("CLASS", "12-root-km")
    panel.type("SURVEYOR", "A. Surveyor")
    panel.press("Compute")
    seen["loop"] = panel.look("loop")
    panel.press("Copy all")
    seen["copied"] = QApplication.clipboard().text()

    book.write_text(book.read_text().replace("1.208", "1.028"))
    wait_for(lambda: "has changed" in panel.verdict)
    seen["changed"] = panel.look("changed")
    panel.press("Compute")
    seen["loop failed"] = panel.look("loop-failed")
    line = next(number for number, text in panel.rows("excerpt") if "1.028" in text)
    panel.edit({f"{line} bs": "1.208"}, "Digits swapped in copying", "panel-edit")
    seen["loop edited"] = {**panel.open_report(), **panel.look("loop-edited")}
    book.write_text(book.read_text().replace("1.028", "1.300"))
    panel.press("Compute")
    seen["stale amendment"] = panel.look("stale-amendment")
    panel.select("1.028", "amendments")
    panel.press("Take back")
    seen["taken back"] = panel.verdict


def manual():
    """The steps of the README and the tutorial."""
    panel = afresh()
    panel.sample("A closed loop")
    panel.type("KNOWN", "BM1=100.000")
    panel.pick("CLASS", "12-root-km")
    panel.look("first-job")
    panel.press("Compute")
    seen["manual loop"] = {**panel.open_report(), **panel.look("first-heights")}
    panel.tab("Job")
    panel.sample("A valley")
    panel.type("SIGMA0", "1")
    panel.press("Compute")
    seen["manual valley"] = panel.look("valley")
    panel.press("Apply fix")
    seen["manual valley mended"] = panel.look("valley-mended")
    panel.tab("Job")
    panel.sample("A site")
    panel.type("TOLERANCE", "3")
    panel.type("SIGMA0", "0.7")
    panel.press("Compute")
    seen["manual site"] = panel.look("site")
    panel.type("reason", "To be levelled again")
    panel.press("Exclude")
    seen["manual site excluded"] = panel.look("site-excluded")


def budapest():
    panel = afresh()
    panel.drop(*copied("budapest", Path(DATA, "fieldbooks/budapest.gsi")))
    panel.type("KNOWN", "G=100")
    panel.press("Compute")
    seen["budapest found"] = panel.look("budapest")
    panel.press("Apply fix")
    seen["budapest mended"] = panel.look("budapest-mended")
    panel.press("Accept")
    seen["no reason"] = panel.verdict
    for _ in range(5):
        if panel.verdict.startswith("Check"):
            panel.type("reason", "Looked up in the field book")
            panel.press("Accept")
    seen["budapest accepted"] = {**panel.open_report(), **panel.look("budapest-accepted")}
    seen["budapest heights"] = describe(layer_called("Heights"))["heights"]


def unknown_headings():
    panel = afresh()
    (FOLDER / "jegyzet.csv").write_text(FOREIGN_BOOK, encoding="utf-8")
    panel.drop(FOLDER / "jegyzet.csv")
    panel.type("KNOWN", "A1=10")
    panel.type("TOLERANCE", "12")
    panel.press("Compute")
    seen["unread"] = panel.look("unread")
    for number, meaning in enumerate(("point", "backsight", "foresight", "distance"), 1):
        panel.pick(f"meaning {number}", meaning)
    for number in (2, 3):
        panel.pick(f"unit {number}", "mm")
    panel.look("settling")
    panel.press("Read it so")
    panel.tab("Heights")
    seen["settled"] = panel.look("settled")


def layers():
    panel = afresh()
    lines, points = map(
        drop_on_map, copied("sample", SAMPLES / "lines_blunder.geojson", SAMPLES / "benchmarks.geojson")
    )
    iface.mapCanvas().setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    panel.drop(
        data=QgsMimeDataUtils.encodeUriList([QgsMimeDataUtils.Uri(layer) for layer in (points, lines)])
    )
    panel.type("SIGMA0", "1,0")
    panel.press("Compute")
    seen["sample"] = panel.look("sample")
    panel.press("Exclude")
    seen["excluded"] = panel.look("excluded")
    project.removeMapLayer(layer_called("Heights"))
    panel.press("Compute")
    seen["result removed"] = panel.look("result-removed")
    panel.press("Compute", wait=False)
    project.removeMapLayer(lines)
    panel.press("Compute")
    seen["input removed"] = panel.look("input-removed")


def large_job():
    """Every other row has a slip, and then every loop."""
    panel, path = afresh(), FOLDER / "large.csv"
    rows = (f"P{n},P{n + 1},1.{'o' * (n % 2)}0,1\nP{n + 1},P{n},-1.1,1\n" for n in range(6000))
    path.write_text("from,to,dh_m,length_km\n" + "".join(rows))
    panel.drop(path)
    panel.type("TOLERANCE", "4")
    panel.press("Compute")
    seen["bad rows"] = {"count": panel["findings"].model().rowCount(), **panel.look("bad-rows")}
    panel.edit({"3 dh": "1.1"}, "Typing slip")
    seen["bad rows"]["left"] = panel["findings"].model().rowCount()
    panel.press("Undo")
    path.write_text(path.read_text().replace("o0", "0"))
    panel.press("Compute", wait=False)
    seen["busy"] = panel.look("busy")
    panel.press("Cancel")
    seen["cancelled"] = panel.verdict
    panel.press("Compute")
    view = panel["findings"]
    view.selectRow(view.model().rowCount() // 2)
    seen["thousands"] = {
        "count": view.model().rowCount(),
        **panel.look("thousands"),
    }

    panel.press("Compute", wait=False)
    pause(50)
    utils.unloadPlugin("levelnet")
    pause(300)
    docks = [
        dock for dock in iface.mainWindow().findChildren(QDockWidget, "LevelNetPanel") if dock.isVisible()
    ]
    seen["unloaded"] = {"docks": len(docks), "tasks": QgsApplication.taskManager().countActiveTasks()}
    project.clear()
    utils.loadPlugin("levelnet")
    utils.startPlugin("levelnet")
    panel = afresh()
    panel.sample("A closed loop")
    panel.press("Compute")
    seen["reloaded"] = panel.verdict


def tour():
    window = iface.mainWindow()
    for part in window.findChildren(QToolBar) + window.findChildren(QDockWidget):
        part.setVisible(part.objectName() in ("Layers", "mFileToolBar", "mMapNavToolBar", "mPluginToolBar"))
    # What a screen of 768 leaves beside its task bar and the window's title.
    window.resize(1366, 697)
    only = os.environ.get("LEVELNET_SCENES", "").split()
    for scene in (
        *((denmark, budapest) if DATA else ()),
        manual,
        closed_loop,
        unknown_headings,
        layers,
        large_job,
    ):
        if not only or scene.__name__ in only:
            scene()


take(tour)
