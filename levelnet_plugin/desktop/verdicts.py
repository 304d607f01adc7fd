"""Shows each run's verdict in the message bar, and as the last line of its dialog's log."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from html import escape
from math import ceil
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QSizeF, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QApplication, QPushButton, QTextBrowser

from ..layers import compat
from ..layers.runs import Notice, notices
from ..translation import tr

_AFTER_QGIS_MS = 250
_MOST_LINES = 10
_LEVELS = {"ready": compat.SUCCESS, "check": compat.WARNING, "failed": compat.CRITICAL, "": compat.INFO}


class Verdicts(QObject):
    def __init__(self, bar: Any) -> None:
        super().__init__()
        self._bar = bar
        self._shown: dict[str, Any] = {}  # by subject, so that a batch keeps the verdict of each row
        self._latest: Notice | None = None
        self.report_names: dict[str, str] = {}  # by path
        notices.posted.connect(self._show)

    def remove(self) -> None:
        notices.posted.disconnect(self._show)
        for subject in list(self._shown):
            self._withdraw(subject)

    @pyqtSlot(object)
    def _show(self, notice: Notice) -> None:
        notice.run.count_in(QgsProject.instance())
        self.report_names.update({path: name for name, path in notice.reports})
        self._push(notice)
        QTimer.singleShot(_AFTER_QGIS_MS, partial(self._uncover, notice))
        if notice.verdict and notice.feedback is not None:
            _repeat_in_dialog(notice)

    def _push(self, notice: Notice) -> None:
        self._withdraw(notice.run.subject)
        self._latest = notice
        # The bar takes its texts for HTML.
        title = escape(notice.run.name_of("LevelNet"), quote=False)
        item = self._bar.createMessage(title, escape(notice.text, quote=False))
        if notice.reports:
            button = QPushButton(tr("Open the report"))
            button.clicked.connect(partial(_open, notice.reports[0][1]))
            item.layout().addWidget(button)
        self._bar.pushWidget(item, _LEVELS[notice.verdict], 0)
        self._shown[notice.run.subject] = item
        for browser in item.findChildren(QTextBrowser):
            _Unfolder(browser)

    def _uncover(self, notice: Notice) -> None:
        """After a long task, QGIS may put its own "Task complete" on top."""
        item = self._shown.get(notice.run.subject)
        is_covered = self._is_open(item) and self._bar.currentItem() is not item
        if notice is self._latest and is_covered and self._bar.currentItem().level() == compat.INFO:
            self._push(notice)

    def _is_open(self, item: Any) -> bool:
        return item is not None and not sip.isdeleted(item) and item in self._bar.items()

    def _withdraw(self, subject: str) -> None:
        if self._is_open(item := self._shown.pop(subject, None)):
            self._bar.popWidget(item)


class _Unfolder(QObject):
    """The bar shows one line of a message, and a verdict ends with where to look. This shows them all."""

    def __init__(self, browser: QTextBrowser) -> None:
        super().__init__(browser)
        self._browser = browser
        browser.document().documentLayout().documentSizeChanged.connect(self._fit)
        self._fit(browser.document().size())

    @pyqtSlot(QSizeF)
    def _fit(self, size: QSizeF) -> None:
        most = _MOST_LINES * self._browser.fontMetrics().lineSpacing()
        self._browser.setFixedHeight(ceil(min(size.height(), most)) + 2 * self._browser.frameWidth())


def _open(path: str, *_: object) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(path))


def _repeat_in_dialog(notice: Notice) -> None:
    """QGIS follows the run's own log with a dump of its results, which pushes the verdict out of sight."""
    # From QGIS 4.2 the dialog is a widget in a dock, and no window.
    widgets = QApplication.allWidgets()
    dialog: Any = next((w for w in widgets if getattr(w, "feedback", None) is notice.feedback), None)
    if not hasattr(dialog, "algorithmFinished"):
        return

    def repeat() -> None:
        colour = {"ready": "#007a4d", "check": "#b85a20"}.get(notice.verdict, "#d00000")
        with suppress(RuntimeError):  # the dialog may have closed itself
            dialog.setInfo(f'<b style="color:{colour}">{escape(notice.text)}</b>', False, False)

    def finished(*_: object) -> None:
        dialog.algorithmFinished.disconnect(finished)
        QTimer.singleShot(0, repeat)

    dialog.algorithmFinished.connect(finished)
