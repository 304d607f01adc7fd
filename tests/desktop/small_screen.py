"""Runs inside the real desktop, at 1366 × 768: does the message bar show the whole verdict?"""

import json
import os
import traceback

from hands import FOLDER, Dialog, iface, pause, photograph, project, type_into
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QDockWidget, QTextBrowser
from qgis.utils import pluginDirectory


def look(name):
    pause(500)
    photograph(iface.mainWindow(), name)
    (browser,) = iface.messageBar().currentItem().findChildren(QTextBrowser)
    shown = browser.viewport().visibleRegion().boundingRect().height()
    return {"text": browser.toPlainText(), "needed": browser.document().size().height(), "shown": shown}


def main():
    seen = {}
    try:
        window, samples = iface.mainWindow(), f"{pluginDirectory('levelnet')}/levelnet_plugin/samples"
        window.setGeometry(0, 0, 1366, 768)
        for name in ("benchmarks", "lines_blunder"):
            project.addMapLayer(QgsVectorLayer(f"{samples}/{name}.geojson", name))
        dialog = Dialog("Adjust by norm")
        type_into(dialog["Tolerance (mm per"], 3)
        dialog.run()
        window.findChild(QDockWidget, "ResultsViewer").hide()
        seen["wide"] = look("bar-wide")
        dock = QDockWidget("Beside the map")
        dock.setFixedWidth(420)
        iface.addDockWidget(Qt.RightDockWidgetArea, dock)
        seen["narrow"], seen["size"] = look("bar-narrow"), [window.width(), window.height()]
    except Exception:
        seen["error"] = traceback.format_exc()
    (FOLDER / "seen.json").write_text(json.dumps(seen))
    os._exit(0)


QTimer.singleShot(500, main)
