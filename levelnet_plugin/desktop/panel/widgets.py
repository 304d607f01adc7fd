"""Small widgets that the panel's tabs share. None of them takes a user's text for markup."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QBoxLayout,
    QComboBox,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QTableView,
    QVBoxLayout,
    QWidget,
)

Role = Qt.ItemDataRole
_SIZED_ROWS = 50


class Rows(QAbstractTableModel):
    """Words a cell only when it comes into view, so that thousands of rows cost nothing."""

    def __init__(
        self,
        headings: Sequence[str],
        count: int,
        cell: Callable[[int, int], str],
        look: Callable[[int, int, Any], Any] = lambda *_: None,
    ) -> None:
        super().__init__()
        self.headings, self._count, self.cell, self._look = headings, count, cell, look

    def rowCount(self, parent: QModelIndex | None = None) -> int:
        return 0 if parent is not None and parent.isValid() else self._count

    def columnCount(self, parent: QModelIndex | None = None) -> int:
        return len(self.headings)

    def data(self, index: QModelIndex, role: Any = Role.DisplayRole) -> Any:
        if role == Role.DisplayRole:
            return self.cell(index.row(), index.column())
        return self._look(index.row(), index.column(), role)

    def headerData(self, section: int, orientation: Any, role: Any = Role.DisplayRole) -> Any:
        is_heading = role == Role.DisplayRole and orientation == Qt.Orientation.Horizontal
        return self.headings[section] if is_heading and 0 <= section < len(self.headings) else None


class RowsView(QTableView):
    def __init__(self, name: str, several: bool = False) -> None:
        super().__init__()
        self.setObjectName(name)
        modes = QAbstractItemView.SelectionMode
        self.setSelectionMode(modes.ExtendedSelection if several else modes.SingleSelection)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setWordWrap(False)
        self.setMinimumHeight(50)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 5)
        self.horizontalHeader().setStretchLastSection(True)
        self.horizontalHeader().setResizeContentsPrecision(_SIZED_ROWS)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        self.show_rows(Rows((), 0, lambda *_: ""))

    def show_rows(self, rows: Rows, sized: int | None = None) -> None:
        """``sized`` columns get the width of their contents; by default all."""
        self.setModel(rows)
        self.rows = rows
        for column in range(len(rows.headings) if sized is None else sized):
            self.resizeColumnToContents(column)

    def selected(self) -> list[int]:
        return sorted(index.row() for index in self.selectionModel().selectedRows())


class DropDown(QComboBox):
    """The wheel scrolls the page, and never changes a value on the way."""

    def __init__(self, name: str = "") -> None:
        super().__init__()
        self.setObjectName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(6)

    def wheelEvent(self, event: Any) -> None:
        event.ignore()

    def showPopup(self) -> None:
        self.view().setMinimumWidth(min(self.view().sizeHintForColumn(0) + 30, 700))
        super().showPopup()


def label(text: str = "", name: str = "") -> QLabel:
    made = QLabel()
    made.setObjectName(name)
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setWordWrap(True)
    made.setText(text)
    return made


def button(text: str, action: Callable[[], object], tip: str = "") -> QPushButton:
    made = QPushButton(text)
    made.setToolTip(tip)
    made.clicked.connect(lambda *_: action())
    return made


def row_of(*parts: QWidget | None) -> QHBoxLayout:
    """None is a stretch."""
    layout = QHBoxLayout()
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(4)
    for part in parts:
        layout.addStretch() if part is None else layout.addWidget(part)
    return layout


def stack_in(widget: QWidget, *parts: QWidget | QBoxLayout, margin: int = 4) -> QVBoxLayout:
    layout = QVBoxLayout(widget)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(4)
    for part in parts:
        layout.addWidget(part) if isinstance(part, QWidget) else layout.addLayout(part)
    return layout
