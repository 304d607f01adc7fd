"""The panel, as a mouse and a keyboard reach it. Every click is counted."""

from pathlib import Path

from hands import browser, drop, iface, menu_actions, pause, photograph, project, type_into, wait_for
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton, QComboBox, QDialog, QDockWidget, QTabBar, QWidget


class Panel:
    def __init__(self):
        (opener,) = [action for action in menu_actions()[:1] if action.text() == "LevelNet panel"]
        opener.trigger()
        self.dock = iface.mainWindow().findChildren(QDockWidget, "LevelNetPanel")[-1]
        self.clicks = 1  # its button on the toolbar
        pause(100)

    def __getitem__(self, name):
        (found,) = [widget for widget in self.dock.findChildren(QWidget, name) if widget.isVisible()]
        return found

    def _click(self, widget, point=None):
        assert widget.isVisible() and widget.isEnabled(), f"{widget} cannot be clicked"
        assert not widget.visibleRegion().isEmpty(), f"{widget} is out of sight"
        self.clicks += 1
        QTest.mouseClick(widget, Qt.LeftButton, pos=point or widget.rect().center())

    def button(self, text):
        buttons = self.dock.findChildren(QAbstractButton)
        return next((one for one in buttons if one.isVisible() and one.text().startswith(text)), None)

    def press(self, text, wait=True):
        self._click(self.button(text))
        if wait:
            self.wait()

    def wait(self):
        pause(1)
        wait_for(lambda: self.button("Compute"))

    def tab(self, title):
        bar = self.dock.findChild(QTabBar)
        index = [bar.tabText(at) for at in range(bar.count())].index(title)
        if index != bar.currentIndex():
            self._click(bar, bar.tabRect(index).center())

    def drop(self, *paths, data=None):
        self.clicks += 1
        drop(self.dock, QPoint(100, 100), *paths, data=data)
        pause(20)

    def type(self, name, text):
        self._click(self[name])
        type_into(self[name], text)

    def pick(self, box, start):
        """Open a list, and click on an entry."""
        box = self[box] if isinstance(box, str) else box
        box = box if isinstance(box, QComboBox) else box.findChild(QComboBox)
        row = next(row for row in range(box.count()) if start in box.itemText(row)[: len(start) + 14])
        self.clicks += 2
        box.setCurrentIndex(row)

    def sample(self, start):
        self.clicks += 2
        next(
            entry for entry in self.button("Sample").menu().actions() if entry.text().startswith(start)
        ).trigger()
        pause(20)

    def select(self, text, name="findings"):
        """The first row that has this text."""
        view = self[name]
        row = next(row for row, cells in enumerate(self.rows(name)) if text in " ".join(cells))
        view.scrollTo(index := view.model().index(row, 1))
        self._click(view.viewport(), view.visualRect(index).topLeft() + QPoint(5, 5))

    def edit(self, changes, reason, picture=""):
        self.press("Edit", wait=False)
        (dialog,) = wait_for(lambda: [one for one in self.dock.findChildren(QDialog) if one.isVisible()])
        for name, text in {**changes, "reason": reason}.items():
            type_into(dialog.findChild(QWidget, name), text)
        if picture:
            photograph(dialog, picture)
        self._click(next(one for one in dialog.findChildren(QAbstractButton) if "OK" in one.text()))
        self.wait()

    def rows(self, name, most=None):
        model = self[name].model()
        columns = range(model.columnCount())
        return [[model.index(row, at).data() for at in columns] for row in range(model.rowCount())[:most]]

    def open_report(self):
        browser.opened = None
        self.press("Open the report")
        return {"report": browser.opened, "page": Path(browser.opened).read_text(encoding="utf-8")}

    @property
    def verdict(self):
        return self["verdict"].toPlainText()

    def look(self, picture):
        """Photograph the window, and say what is in it."""
        canvas = iface.mapCanvas()
        pause(150)
        canvas.waitWhileRendering()
        photograph(iface.mainWindow(), f"panel-{picture}")
        bar, visible = (
            self.dock.findChild(QTabBar),
            {w.objectName() for w in self.dock.findChildren(QWidget) if w.isVisible()},
        )
        bands = [
            item
            for item in canvas.scene().items()
            if isinstance(item, QgsRubberBand) and item.numberOfVertices()
        ]
        enabled = [
            one.text()
            for one in self.dock.findChildren(QAbstractButton)
            if one.isVisible() and one.isEnabled()
        ]
        return {
            "verdict": self.verdict,
            "tab": bar.tabText(bar.currentIndex()),
            "message": self["message"].toPlainText() if "message" in visible else "",
            **{
                name: self.rows(name, 60)
                for name in {"findings", "excerpt", "heights", "amendments"} & visible
            },
            "schematic": "schematic" in visible,
            "enabled": enabled,
            "highlighted": [canvas.extent().contains(band.asGeometry().boundingBox()) for band in bands],
            "layers": {node.name(): node.isVisible() for node in project.layerTreeRoot().findLayers()},
            "window": [iface.mainWindow().width(), iface.mainWindow().height(), self.dock.width()],
            "clicks": self.clicks,
        }
