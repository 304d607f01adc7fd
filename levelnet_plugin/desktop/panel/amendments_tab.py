"""The tab that lists the amendments. Any of them can be taken back."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ...formats.amendments import Amendment
from ...translation import tr
from .widgets import Rows, RowsView, button, label, row_of, stack_in

_SHOWN = ("number", "row", "field", "old", "new", "file", "reason")


class AmendmentsTab(QWidget):
    taken_back = pyqtSignal(list)

    def __init__(self) -> None:
        super().__init__()
        self._amendments: Sequence[Amendment] = ()
        self._view, self._where = RowsView("amendments", several=True), label()
        self._remove = button(tr("Take back the selected"), self._take_back)
        stack_in(self, self._view, self._where, row_of(self._remove, None))
        self.show_amendments((), "")

    def show_amendments(self, amendments: Sequence[Amendment], file: str) -> None:
        self._amendments = amendments
        headings = (
            tr("No."),
            tr("Row"),
            tr("Field"),
            tr("In the input"),
            tr("Amended to"),
            tr("File"),
            tr("Reason"),
        )
        self._view.show_rows(
            Rows(headings, len(amendments), lambda row, at: str(getattr(amendments[row], _SHOWN[at]) or ""))
        )
        self._view.selectionModel().selectionChanged.connect(
            lambda *_: self._remove.setEnabled(bool(self._view.selected()))
        )
        self._remove.setEnabled(False)
        kept = tr("They are kept in {file}. The raw data never change.").format(file=file)
        self._where.setText(
            kept if amendments else tr("None yet. Each fix, exclusion, edit or acceptance is listed here.")
        )

    def _take_back(self) -> None:
        self.taken_back.emit([self._amendments[row] for row in self._view.selected()])
