"""What a user can do in the QGIS window: pick, type, click and look. It runs inside the real desktop."""

import json
import os
import sys
import traceback
from pathlib import Path

from qgis import utils
from qgis.core import QgsProject
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QEventLoop, QMimeData, QObject, QPoint, QPointF, Qt, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices, QDragEnterEvent, QDropEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QApplication,
    QCheckBox,
    QComboBox,
    QDialogButtonBox,
    QDockWidget,
    QFileDialog,
    QLineEdit,
    QMessageBox,
    QPushButton,
    QTextEdit,
    QToolButton,
)

FOLDER = Path(os.environ["LEVELNET_TOUR"])
QApplication.setAttribute(Qt.AA_DontUseNativeDialogs)
iface, project = utils.iface, QgsProject.instance()
seen = {"errors": []}


def pause(milliseconds, until=None):
    loop = QEventLoop()
    timer = QTimer(loop)
    timer.timeout.connect(loop.quit)
    timer.start(milliseconds)
    if until is not None:
        until.connect(loop.quit)
    loop.exec()


def wait_for(look):
    for _ in range(1200):
        if found := look():
            return found
        pause(50)
    raise TimeoutError(look)


def photograph(widget, name):
    pause(100)
    widget.grab().save(str(FOLDER / f"{name}.png"))


def photograph_map(name, layer=None):
    canvas = iface.mapCanvas()
    iface.mainWindow().findChild(QDockWidget, "ResultsViewer").hide()
    pause(100)
    canvas.setExtent(layer.extent() if layer else canvas.fullExtent())
    canvas.zoomByFactor(1.3)
    pause(200)
    canvas.waitWhileRendering()
    photograph(iface.mainWindow(), f"map-{name}")


def menu_actions():
    (menu,) = [action.menu() for action in iface.pluginMenu().actions() if action.text() == "LevelNet"]
    *everyday, tools = menu.actions()
    return [action for action in (*everyday, *tools.menu().actions()) if not action.isSeparator()]


def dialog_actions():
    return [action for action in menu_actions() if action.text().endswith("…")]


def drop(widget, point, *paths, data=None):
    data = data or QMimeData()
    if paths:
        data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    how = Qt.CopyAction, data, Qt.LeftButton, Qt.NoModifier
    QApplication.sendEvent(widget, QDragEnterEvent(point, *how))
    QApplication.sendEvent(widget, QDropEvent(QPointF(point), *how))


def drop_on_map(path):
    """Drags a file in from the file manager."""
    before = set(project.mapLayers())
    drop(iface.mainWindow(), QPoint(600, 400), path)
    (added,) = wait_for(lambda: set(project.mapLayers()) - before)
    return project.mapLayer(added)


def type_into(widget, text):
    edit = widget if isinstance(widget, QLineEdit) else widget.findChild(QLineEdit)
    edit.selectAll()
    QTest.keyClicks(edit, str(text))
    QTest.keyClick(edit, Qt.Key_Tab)


def pick(widget, start):
    """The entry of a dropdown that begins so."""
    box = widget if isinstance(widget, QComboBox) else widget.findChild(QComboBox)
    row = box.findText(start, Qt.MatchStartsWith)
    assert row >= 0, f"{start} is not offered"
    box.setCurrentIndex(row)


def open_windows():
    windows = QApplication.topLevelWidgets()
    return [w for w in windows if isinstance(w, QgsProcessingAlgorithmDialogBase) and w.isVisible()]


class Browser(QObject):
    """Stands where the system's web browser would."""

    opened = None

    @pyqtSlot(QUrl)
    def open(self, url):
        self.opened = url.toLocalFile()


browser = Browser()
QDesktopServices.setUrlHandler("file", browser, "open")


def message_bar():
    """What it shows, and the page that its button opens."""
    item, browser.opened = iface.messageBar().currentItem(), None
    if item is None:
        return None
    for button in item.findChildren(QPushButton):
        button.click()
    return {"title": item.title(), "text": item.text(), "level": int(item.level()), "opens": browser.opened}


class Dialog:
    def __init__(self, title):
        (action,) = [action for action in menu_actions() if action.text().startswith(title)]
        action.trigger()
        (self.window,) = open_windows()
        assert not self.window.isModal()
        self.window.resize(1000, 720)
        self.name = self.window.algorithm().name()
        self._wrappers = self.window.mainWidget().wrappers

    def __getitem__(self, label):
        """The widget under a label."""
        labelled = {w.parameterDefinition().description(): w for w in self._wrappers.values()}
        return (
            labelled.get(label) or next(labelled[t] for t in labelled if t.startswith(label))
        ).wrappedWidget()

    def _layer_boxes(self):
        sources = [w for w in self._wrappers.values() if w.parameterDefinition().type() == "source"]
        return {w.parameterDefinition().name(): w.wrappedWidget().findChild(QComboBox) for w in sources}

    def chosen(self):
        return {name: box.currentText().split(" [")[0] for name, box in self._layer_boxes().items()}

    def offered(self):
        return {
            name: sorted(filter(None, (box.itemText(row).split(" [")[0] for row in range(box.count()))))
            for name, box in self._layer_boxes().items()
        }

    def tick(self, label):
        box = self[label]
        (box if isinstance(box, QCheckBox) else box.findChild(QCheckBox)).click()

    def browse(self, label, path):
        """Through the … button, and the file dialog that it opens."""

        def choose():
            picker = QApplication.activeModalWidget()
            if not isinstance(picker, QFileDialog):
                return QTimer.singleShot(50, choose)
            edit = picker.findChild(QLineEdit, "fileNameEdit")
            edit.setText(str(path))
            edit.completer().popup().hide()
            return picker.findChild(QDialogButtonBox).button(QDialogButtonBox.Open).click()

        QTimer.singleShot(50, choose)
        next(button for button in self[label].findChildren(QToolButton) if button.text() == "…").click()

    def run(self):
        """Press Run, close the dialog, and return what was seen."""
        before, chosen = set(project.mapLayers()), self.chosen()
        QTimer.singleShot(0, self.window.runButton().click)
        pause(120_000, self.window.algorithmFinished)
        pause(350)
        photograph(self.window, f"log-{self.name}")
        log = self.window.findChild(QTextEdit, "txtLog").toPlainText().strip()
        self.close()
        layers = [
            node.layer() for node in project.layerTreeRoot().findLayers() if node.layerId() not in before
        ]
        return {
            "chosen": chosen,
            "log": log,
            "bar": message_bar(),
            "layers": {layer.name(): describe(layer) for layer in layers},
        }

    def close(self):
        self.window.close()
        pause(10)


def describe(layer):
    names = layer.fields().names()
    is_imported = {"file_line", "excluded"} <= set(names)
    heights = {f["id"]: f["h_adj"] for f in layer.getFeatures()} if "h_adj" in names else {}
    return {
        "features": layer.featureCount(),
        "fields": names,
        "legend": [item.label() for item in layer.renderer().legendSymbolItems()]
        if layer.isSpatial()
        else [],
        "labels": layer.labelsEnabled(),
        "excluded": [f["file_line"] for f in layer.getFeatures() if is_imported and f["excluded"]],
        "aliases": layer.attributeAliases(),
        "heights": {name: height for name, height in heights.items() if isinstance(height, float)},
    }


def leave():
    (FOLDER / "seen.json").write_text(json.dumps(seen))
    # With layers still loaded, QGIS would ask about saving, and hang.
    os._exit(0)


def leave_if_stuck():
    """A question that nobody expected would wait for ever."""
    window = QApplication.activeModalWidget()
    if isinstance(window, (QMessageBox, QFileDialog)) and window.property("seen before"):
        photograph(window, "stuck")
        seen["errors"].append(f"Stuck at {window.windowTitle()}: {''.join(traceback.format_stack())}")
        leave()
    if window is not None:
        window.setProperty("seen before", True)


def _take(tour):
    sys.excepthook = lambda *error: seen["errors"].append("".join(traceback.format_exception(*error)))
    watch = QTimer(iface.mainWindow())
    watch.timeout.connect(leave_if_stuck)
    watch.start(20_000)
    try:
        tour()
    except Exception:
        seen["errors"].append(traceback.format_exc())
    leave()


def take(tour):
    QTimer.singleShot(500, lambda: _take(tour))
