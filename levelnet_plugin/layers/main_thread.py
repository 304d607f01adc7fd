"""Layers may be changed only by the thread that owns them."""

from __future__ import annotations

from typing import Callable

from qgis.PyQt.QtCore import QCoreApplication, QEvent, QObject, Qt, QThread, pyqtSignal, pyqtSlot


def run_on(thread: QThread, function: Callable[[], object]) -> None:
    """Waits for the function, and raises what it raises."""
    if thread == QThread.currentThread():
        function()
        return
    call = _MainThreadCall(function)
    call.moveToThread(thread)
    call.asked.connect(call.answer, Qt.ConnectionType.BlockingQueuedConnection)
    call.asked.emit()
    if call.error:
        raise call.error


def close_idle_files() -> None:
    """QGIS closes the file of a deleted layer only in the main event loop, which a script may never reach."""
    if is_main_thread():
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def is_main_thread() -> bool:
    application = QCoreApplication.instance()
    return application is not None and QThread.currentThread() == application.thread()


class _MainThreadCall(QObject):
    asked = pyqtSignal()

    def __init__(self, function: Callable[[], object]) -> None:
        super().__init__()
        self._function = function
        self.error: BaseException | None = None

    @pyqtSlot()
    def answer(self) -> None:
        try:
            self._function()
        except BaseException as error:
            self.error = error
