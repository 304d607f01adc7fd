"""Notices that an input has changed since it was read."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal, pyqtSlot

from ...layers.places.storage import files_of
from .job import PanelInput

_EVERY_MS = 1000


class InputWatch(QObject):
    """It asks for sizes and times, and opens no file. The system's own watching misses network drives."""

    changed = pyqtSignal(str)  # the input's name

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._stamps: dict[Path, object] = {}
        self._layers: list[Any] = []
        self._inputs: list[PanelInput] = []
        self._has_changed = False
        QgsProject.instance().layersAdded.connect(self._follow_layers)
        self._timer = QTimer(self)
        self._timer.timeout.connect(self.is_unchanged)

    def follow(self, inputs: Sequence[PanelInput], *more: Path) -> None:
        self._inputs = list(inputs)
        self._follow_layers()
        # A database file is touched by whoever opens it, so its layers speak for it.
        files = [
            one.path for one in inputs if one.path and one.path.suffix.lower() not in (".gpkg", ".sqlite")
        ]
        self._stamps, self._has_changed = {path: _stamp(path) for path in (*files, *more)}, False
        self._timer.start(_EVERY_MS) if self._stamps else self._timer.stop()

    @pyqtSlot()
    def _follow_layers(self) -> None:
        for layer in (layer for layer in self._layers if not sip.isdeleted(layer)):
            for signal in (layer.layerModified, layer.subsetStringChanged):
                signal.disconnect(self._tell_of_layer)
        self._layers = list({layer.id(): layer for one in self._inputs for layer in one.layers()}.values())
        for layer in self._layers:
            for signal in (layer.layerModified, layer.subsetStringChanged):
                signal.connect(self._tell_of_layer)

    def is_unchanged(self) -> bool:
        for path, stamp in self._stamps.items():
            if not self._has_changed and _stamp(path) != stamp:
                self._tell(path.name)
        return not self._has_changed

    def _tell_of_layer(self) -> None:
        self._tell(self.sender().name())

    def _tell(self, name: str) -> None:
        self._has_changed = True
        self.changed.emit(name)


def _stamp(path: Path) -> object:
    with suppress(OSError):
        files = sorted(path.iterdir()) if path.is_dir() else list(filter(Path.exists, files_of(path)))
        return [(file.name, (status := file.stat()).st_size, status.st_mtime_ns) for file in files]
    return None
