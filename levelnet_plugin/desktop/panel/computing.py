"""Runs Compute heights in the background. The panel's job is then just the one that qgis_process repeats."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProject
from qgis.PyQt.QtCore import QEventLoop, QObject, pyqtSignal

from ...layers.watching import Watcher
from ...solver.errors import InputError

ALGORITHM = "levelnet:computeheights"


class Computation(QObject):
    progressed = pyqtSignal(float)
    ended = pyqtSignal(object)  # its watcher

    def __init__(self, parameters: dict[str, Any]) -> None:
        super().__init__()
        algorithm = QgsApplication.processingRegistry().algorithmById(ALGORITHM)
        self._context, self._watcher = QgsProcessingContext(), Watcher()
        self._context.setProject(QgsProject.instance())
        is_valid, reason = algorithm.checkParameterValues(parameters, self._context)
        if not is_valid:
            raise InputError(reason)
        self.is_running = True
        self._watcher.progressChanged.connect(self.progressed)
        self._task = QgsProcessingAlgRunnerTask(algorithm, parameters, self._context, self._watcher)
        self._task.executed.connect(self._end)
        QgsApplication.taskManager().addTask(self._task)

    def cancel(self) -> None:
        if self.is_running:
            self._task.cancel()

    def cancel_and_wait(self) -> None:
        """The run may need the main thread to end, so that must go on taking events."""
        loop = QEventLoop()
        self.ended.connect(loop.quit)
        self.cancel()
        if self.is_running:
            loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)

    def _end(self, *_: object) -> None:
        self.is_running = False
        # The layers that the run opened would keep their files open.
        self._context.temporaryLayerStore().removeAllMapLayers()
        self.ended.emit(self._watcher)
