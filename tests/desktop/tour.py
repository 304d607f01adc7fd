"""Follows the tutorial in the real desktop, by its widgets alone. It notes and photographs what it sees.

QGIS runs this file with ``--code``. ``tests/support/desktop.py`` starts it.
"""

import os
import shutil
import sys
from pathlib import Path

from hands import (
    FOLDER,
    Dialog,
    describe,
    dialog_actions,
    drop_on_map,
    iface,
    menu_actions,
    message_bar,
    open_windows,
    pause,
    photograph,
    photograph_map,
    pick,
    project,
    seen,
    take,
    type_into,
    wait_for,
)
from monitoring import settling_building
from qgis import utils
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDockWidget,
    QTextEdit,
    QToolBar,
    QTreeWidget,
)

SAMPLES = Path(QgsApplication.qgisSettingsDirPath()) / "python/plugins/levelnet/levelnet_plugin/samples"
PRECISION = "Expected precision"


def use(label, title, typed=(), ticked=(), browsed=(), picked=()):
    dialog = Dialog(title)
    for name, text in dict(typed).items():
        type_into(dialog[name], text)
    for name, text in dict(picked).items():
        pick(dialog[name], text)
    for name in ticked:
        dialog.tick(name)
    # Before any path shows.
    photograph(dialog.window, f"dialog-{dialog.name}" if label != "network" else "dialog-network")
    for name, path in dict(browsed).items():
        dialog.browse(name, path)
    seen[label] = dialog.run()


def start_afresh():
    project.clear()
    iface.messageBar().clearWidgets()


def tutorial(job, level_files, control, precision):
    start_afresh()
    use(f"{job} import", "Import level file", browsed=level_files)
    drop_on_map(control)
    use(f"{job} check", "Check network", {"Tolerance": 3})
    use(f"{job} detect", "Detect outliers…", {PRECISION: precision})
    use(f"{job} adjust", "Adjust by norm", {PRECISION: precision})
    use(f"{job} model", "From level file", {PRECISION: precision}, browsed=level_files)


def everyday_job():
    start_afresh()
    book = {"Level file": SAMPLES / "loop.csv"}
    use("loop", "Compute heights", {"Known heights": "BM1=20"}, browsed=book, picked={"Class": "12-root-km"})
    start_afresh()
    use("network sample", "Load sample", ticked=["With a blunder"])
    use("network", "Compute heights", {PRECISION: 1})
    photograph_map("computeheights")


def look_at_every_dialog():
    seen["dialogs"] = {}
    for action in dialog_actions():
        dialog = Dialog(action.text())
        seen["dialogs"][dialog.name] = {"offered": dialog.offered(), "chosen": dialog.chosen()}
        if not (FOLDER / f"dialog-{dialog.name}.png").exists():
            photograph(dialog.window, f"dialog-{dialog.name}")
        dialog.close()
    seen["layers"] = sorted(layer.name() for layer in project.mapLayers().values())


def on_the_map():
    start_afresh()
    use("sample", "Load sample", ticked=["With a blunder"])
    known = {PRECISION: 1}
    use("sample adjust", "Adjust by norm", known)
    photograph_map("adjust")
    use("sample check", "Check network", {**known, "Tolerance": 4})
    photograph_map("checknetwork")
    panel = iface.layerTreeView()
    seen["unfolded"] = [
        panel.isExpanded(panel.node2index(group)) for group in project.layerTreeRoot().findGroups()
    ]
    use("sample simulate", "Simulate outlier", {**known, "Scenarios": 4000, "Largest blunder": 9})
    photograph_map("simulateoutliers")
    use("sample detect", "Detect outliers…", known)
    photograph_map("detectoutliers")
    use("sample mra", "Build MRA", known)
    originals = {"Leveling lines": "Sample lines", "Benchmarks": "Sample benchmarks"}
    use("sample model", "Detect outliers, build", known, picked=originals)
    photograph_map("model")
    nodes = project.layerTreeRoot().findLayers()
    seen["drawn"] = [node.name() for node in nodes if node.isVisible() and node.layer().isSpatial()]


def write_back_and_undo():
    start_afresh()
    lines, points = (
        drop_on_map(shutil.copy(SAMPLES / f"{n}.geojson", FOLDER)) for n in ("lines", "benchmarks")
    )
    iface.setActiveLayer(lines)
    iface.actionToggleEditing().trigger()
    use("write back", "Adjust by norm", ticked=["Write the results"])
    seen["written back"] = [describe(lines), describe(points)]
    iface.mainWindow().findChild(type(iface.actionToggleEditing()), "mActionUndo").trigger()
    seen["undone"] = {"bar": message_bar(), "fields": lines.fields().names()}
    lines.rollBack()


def batch():
    drop_on_map(shutil.copy(SAMPLES / "lines_blunder.geojson", FOLDER))
    single = Dialog("Adjust by norm").window

    def fill_in_and_run():
        (window,) = wait_for(lambda: [w for w in open_windows() if w is not single])
        try:
            panel = window.mainWidget()
            panel.btnAdd.click()
            panel.checkLoadLayersOnCompletion.setChecked(True)
            table, column = panel.tblParameters, panel.parameter_to_column
            for row, name in enumerate(("lines", "lines_blunder"), 1):
                pick(table.cellWidget(row, column["LINES"]), f"{name} [")
                type_into(table.cellWidget(row, column["SIGMA0"]), 1)
                type_into(table.cellWidget(row, column["OUTPUT_BENCHMARKS"]), FOLDER / f"heights{row}.gpkg")
                type_into(table.cellWidget(row, column["REPORT"]), FOLDER / f"batch{row}.html")
            window.runButton().click()
            wait_for(window.runButton().isEnabled)
            seen["batch"] = {
                "log": window.findChild(QTextEdit, "txtLog").toPlainText(),
                "heights": {
                    layer.name(): describe(layer)["heights"] for layer in project.mapLayers().values()
                },
                "reports": [(FOLDER / f"batch{row}.html").exists() for row in (1, 2)],
                "verdicts": [item.title() for item in iface.messageBar().items()],
            }
        finally:
            window.close()

    QTimer.singleShot(100, fill_in_and_run)
    single.runAsBatchButton.click()
    wait_for(lambda: "batch" in seen or seen["errors"])
    tree = iface.mainWindow().findChild(QDockWidget, "ResultsViewer").findChild(QTreeWidget)
    seen["results viewer"] = [tree.topLevelItem(row).text(0) for row in range(tree.topLevelItemCount())]


def designer():
    first_model = menu_actions()[-1].menu().actions()[0]
    first_model.trigger()
    (window,) = [w for w in QApplication.topLevelWidgets() if type(w).__name__ == "ModelerDialog"]
    window.resize(1300, 760)
    pause(300)
    photograph(window, "designer")
    seen["designer"] = sorted(window.model().childAlgorithms())
    window.setDirty(False)
    window.close()
    sys.modules["processing.modeler.ModelerDialog"] = None
    first_model.trigger()
    models = QgsApplication.processingRegistry().providerById("model").algorithms()
    seen["no designer"] = {"bar": message_bar(), "models": len(models)}


def tour():
    window = iface.mainWindow()
    window.resize(1200, 760)
    for panel in window.findChildren(QToolBar) + window.findChildren(QDockWidget):
        panel.setVisible(panel.objectName() in ("Layers", "mMapNavToolBar"))
    window.findChild(QDockWidget, "Layers").setMinimumWidth(380)
    if real_file := os.environ["LEVELNET_REAL_FILE"]:
        (FOLDER / "budapest").mkdir()
        shutil.copy(real_file, FOLDER / "budapest")
        (FOLDER / "control.csv").write_text("id,height_m\nG,100\n")
        tutorial("budapest", {"Or a folder": FOLDER / "budapest"}, FOLDER / "control.csv", 0.5)
    tutorial("site", {"Level file": SAMPLES / "site.gsi"}, SAMPLES / "site_control.csv", 0.7)
    look_at_every_dialog()
    for scene in (everyday_job, on_the_map, write_back_and_undo, batch, designer):
        scene()
    start_afresh()
    settling_building(use, seen)
    utils.unloadPlugin("levelnet")
    seen["unloaded"] = QgsApplication.processingRegistry().providerById("levelnet") is None


take(tour)
