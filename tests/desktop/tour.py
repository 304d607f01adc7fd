"""A tour of the real QGIS desktop: opens each dialog, runs it, and notes and photographs what appears.

QGIS runs this file with ``--code``. ``tests/support/desktop.py`` starts it.
"""

import json
import os
import traceback
from pathlib import Path

import processing
from qgis import utils
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QMenu, QTabWidget, QTextEdit, QToolBar

FOLDER = Path(os.environ["LEVELNET_TOUR"])
SAMPLES = Path(QgsApplication.qgisSettingsDirPath()) / "python/plugins/levelnet/levelnet_plugin/samples"
iface, project, seen = utils.iface, QgsProject.instance(), {}


def pause(milliseconds, until=None):
    loop = QEventLoop()
    timer = QTimer(loop)
    timer.timeout.connect(loop.quit)
    timer.start(milliseconds)
    if until is not None:
        until.connect(loop.quit)
    loop.exec()


def photograph(widget, name):
    pause(300)
    widget.grab().save(str(FOLDER / f"{name}.png"))


def photograph_map(name):
    canvas = iface.mapCanvas()
    iface.messageBar().clearWidgets()
    iface.mainWindow().findChild(QDockWidget, "ResultsViewer").hide()
    pause(100)
    canvas.zoomToFullExtent()
    canvas.zoomByFactor(1.15)
    pause(300)
    canvas.waitWhileRendering()
    photograph(iface.mainWindow(), f"map-{name}")


def use(name, label=None, **parameters):
    """Fill in the dialog, press Run, and return the layers that it loaded."""
    label, before = label or name, set(project.mapLayers())
    # The picture is taken before the paths are filled in.
    paths = {key: value for key, value in parameters.items() if key in ("REPORT", "INPUT")}
    dialog = processing.createAlgorithmDialog(
        f"levelnet:{name}", {key: parameters[key] for key in parameters.keys() - paths.keys()}
    )
    dialog.resize(1000, 720)
    dialog.show()
    photograph(dialog, f"dialog-{label}")
    dialog.setParameters(paths)
    QTimer.singleShot(0, dialog.runButton().click)
    pause(60_000, dialog.algorithmFinished)
    pause(300)
    dialog.findChild(QTabWidget).setCurrentIndex(1)
    photograph(dialog, f"log-{label}")
    layers = [node.layer() for node in project.layerTreeRoot().findLayers() if node.layerId() not in before]
    seen[label] = {
        "log": dialog.findChild(QTextEdit, "txtLog").toPlainText(),
        "layers": {layer.name(): describe(layer) for layer in layers},
    }
    dialog.close()
    return layers


def describe(layer):
    legend = [item.label() for item in layer.renderer().legendSymbolItems()] if layer.isSpatial() else []
    return {
        "features": layer.featureCount(),
        "legend": legend,
        "labels": layer.labelsEnabled(),
        "aliases": layer.attributeAliases(),
    }


def show_alone(layers, name, *others):
    for node in project.layerTreeRoot().findLayers():
        node.setItemVisibilityChecked(node.layer() in [*layers, *others])
        node.setExpanded(node.layer() in layers)
    photograph_map(name)
    project.removeMapLayers([layer.id() for layer in layers])


def tour():
    window = iface.mainWindow()
    window.resize(1200, 760)
    for panel in window.findChildren(QToolBar) + window.findChildren(QDockWidget):
        panel.setVisible(panel.objectName() in ("Layers", "mMapNavToolBar"))
    window.findChild(QDockWidget, "Layers").setMinimumWidth(330)
    points, lines = sorted(use("loadsample", BLUNDER=True), key=lambda layer: layer.featureCount())
    photograph_map("loadsample")
    network = {"LINES": lines.id(), "BENCHMARKS": points.id(), "SIGMA0": 1}
    for name in ("adjust", "detectoutliers", "mraweights"):
        show_alone(use(name, **network, REPORT=str(FOLDER / f"{name}.html")), name)
    show_alone(
        use("checknetwork", **network, TOLERANCE=4, REPORT=str(FOLDER / "checknetwork.html")),
        "checknetwork",
        points,
    )
    show_alone(use("simulateoutliers", **network, MAX_SIGMAS=9, SCENARIOS=4000), "simulateoutliers", points)
    for name, parameters in (
        ("simulateweights", {**network, "SCENARIOS": 100}),
        ("importfieldbook", {"INPUT": str(SAMPLES / "site.gsi")}),
    ):
        project.removeMapLayers([layer.id() for layer in use(name, **parameters)])
    show_alone(use("outliersmraadjust", **network), "model")

    untidy = FOLDER / "untidy.txt"
    untidy.write_text("Nivelamento\nDe\tPara\tDesnível\nA\tB\t1,5\nB\tA\t-1,501\n", encoding="utf-16")
    use("adjust", "untidy", LINES=str(untidy))

    stored = project.addMapLayer(
        QgsVectorLayer(
            processing.run("native:savefeatures", {"INPUT": lines, "OUTPUT": str(FOLDER / "own.gpkg")})[
                "OUTPUT"
            ],
            "own",
        )
    )
    use("adjust", "write-back", **{**network, "LINES": stored.id()}, WRITE_BACK=True)
    seen["fields written back"] = [stored.fields().names(), points.fields().names()]

    (menu,) = [menu for menu in iface.pluginMenu().findChildren(QMenu) if menu.title() == "LevelNet"]
    menu.actions()[-1].menu().actions()[0].trigger()
    pause(500)
    (designer,) = [
        widget for widget in QApplication.topLevelWidgets() if type(widget).__name__ == "ModelerDialog"
    ]
    designer.resize(1300, 760)
    photograph(designer, "designer")
    seen["designer"] = sorted(designer.model().childAlgorithms())
    designer.setDirty(False)
    designer.close()
    utils.unloadPlugin("levelnet")
    seen["unloaded"] = QgsApplication.processingRegistry().providerById("levelnet") is None


def main():
    try:
        tour()
    except Exception:
        seen["error"] = traceback.format_exc()
    (FOLDER / "seen.json").write_text(json.dumps(seen))
    # With layers still loaded, QGIS would ask about saving, and hang.
    project.clear()
    os._exit(0)


QTimer.singleShot(1000, main)
