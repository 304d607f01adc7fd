"""The tab with the heights, ready to be copied into a spreadsheet."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QLocale, Qt
from qgis.PyQt.QtGui import QColor, QKeySequence
from qgis.PyQt.QtWidgets import QApplication, QWidget

from ...formats.cells import inert
from ...formats.units import METRES_IN
from ...report.job import kind_names, mark_names
from ...translation import tr
from ...workflow.heights import Result
from .widgets import Role, Rows, RowsView, button, row_of, stack_in

_NUMBERS = (1, 2)


class HeightsTab(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._view = RowsView("heights", several=True)
        self._copy = button(tr("Copy all"), lambda: self._copy_rows(range(self._view.rows.rowCount())))
        stack_in(self, self._view, row_of(self._copy, None))
        self.show_result(None)

    def show_result(self, result: Result | None) -> None:
        self._copy.setEnabled(result is not None)
        self._view.show_rows(_rows(result) if result else Rows((), 0, lambda *_: ""))

    def keyPressEvent(self, event: Any) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self._copy_rows(self._view.selected())

    def _copy_rows(self, rows: Any) -> None:
        model = self._view.rows

        def cell(row: int, column: int) -> str:
            text = model.cell(row, column)
            return text if column in _NUMBERS else re.sub(r'[\t\r\n]|^"', " ", inert(text))

        lines = [model.headings, *([cell(row, at) for at in range(len(model.headings))] for row in rows)]
        QApplication.clipboard().setText("".join("\t".join(line) + "\n" for line in lines))


def _rows(result: Result) -> Rows:
    points, kinds, marks = result.points, kind_names(), mark_names()
    # A spreadsheet reads numbers by the system's decimal mark, whatever the language of QGIS.
    mark, heights = QLocale.system().decimalPoint(), points.height_m / METRES_IN[result.unit]

    def written(value: float, decimals: int) -> str:
        return f"{round(value, decimals) + 0.0:.{decimals}f}".replace(".", mark) if np.isfinite(value) else ""

    def cell(row: int, column: int) -> str:
        remark = "; ".join(filter(None, [marks[points.h_check[row]], result.remarks[row]]))
        cells = (
            points.ids[row],
            written(heights[row], 4),
            written(points.sd_mm[row], 1),
            remark,
            kinds[points.kind[row]],
        )
        return str(cells[column])

    def look(row: int, column: int, role: Any) -> Any:
        if role == Role.TextAlignmentRole and column in _NUMBERS:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        is_marked = role == Role.BackgroundRole and points.h_check[row] in ("uncertain", "")
        return QColor(213, 94, 0, 60) if is_marked else None

    headings = tr("Point"), tr("Height ({unit})").format(unit=result.unit), "σ (mm)", tr("Remark"), tr("Kind")
    return Rows(headings, len(points.ids), cell, look)
