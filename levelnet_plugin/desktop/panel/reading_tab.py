"""The tab “How it was read”: the first rows of each table, under their columns' meanings and units."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractItemView, QTableWidget, QTableWidgetItem, QWidget

from ...formats.schema import BENCHMARKS, BOOK, KEYS, LINES, UNITS, Schema, SchemaColumn
from ...translation import tr
from ...workflow.review import Review
from .editing import field_names
from .widgets import DropDown, button, label, row_of, stack_in

_MEANING, _UNIT, _BASIS, _FIRST_ROW = range(4)


class ReadingTab(QWidget):
    settled = pyqtSignal(object, object)  # a schema, and the same as the user would have it
    reset = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._schemas: list[Schema] = []
        self._columns: list[SchemaColumn] = []
        self._files, self._table, self._note = DropDown("tables"), QTableWidget(), label()
        self._table.setObjectName("schema")
        self._table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self._table.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self._table.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self._files.currentIndexChanged.connect(self._show_schema)
        self._apply = button(tr("Read it so"), self._settle)
        self._reset = button(tr("Forget my choices"), self.reset.emit)
        stack_in(self, self._note, self._files, self._table, row_of(self._apply, self._reset, None))
        self.show_review(None, False)

    def show_review(self, review: Review | None, has_choices: bool) -> None:
        # The control is read first, but the leveling is what one looks for.
        schemas = sorted(
            review.schemas if review else [],
            key=lambda one: (one is not review.unread, one.kind == BENCHMARKS) if review else 0,
        )
        self._schemas, is_unread = schemas, bool(review and review.unread)
        if is_unread:
            self._note.setText(
                tr("Choose what each column is, and press “Read it so”. The reason is under Findings.")
            )
        elif review and not schemas:
            self._note.setText(
                tr("This job has no table. A level's own file says itself what its values are.")
            )
        self._note.setVisible(is_unread or bool(review and not schemas))
        self._reset.setEnabled(has_choices)
        self._files.clear()
        self._files.addItems([schema.file for schema in schemas])
        self._files.setVisible(bool(schemas))

    def _show_schema(self, index: int) -> None:
        schema = self._schemas[index] if 0 <= index < len(self._schemas) else Schema("", LINES, ())
        table, self._columns = self._table, list(schema.columns)
        for earlier in table.findChildren(DropDown):
            earlier.hide()
        table.clear()
        table.setRowCount(_FIRST_ROW + len(schema.sample) if schema.columns else 0)
        table.setColumnCount(len(schema.columns))
        table.setHorizontalHeaderLabels([column.label for column in schema.columns])
        table.setVerticalHeaderLabels([tr("Is"), tr("Unit"), tr("Why"), *[""] * len(schema.sample)])
        keys = (
            KEYS[BENCHMARKS] if schema.kind == BENCHMARKS else (*KEYS[schema.kind], *KEYS[BOOK], *KEYS[LINES])
        )
        for at, column in enumerate(schema.columns):
            meaning = DropDown(f"meaning {column.number}")
            for key in dict.fromkeys(("", *keys, column.meaning)):
                meaning.addItem(field_names().get(key, key) or tr("not used"), key)
            meaning.setCurrentIndex(meaning.findData(column.meaning))
            meaning.currentIndexChanged.connect(partial(self._choose_meaning, at, meaning))
            table.setCellWidget(_MEANING, at, meaning)
            self._show_units(at)
            reasons = (
                [column.reason, *([column.unit_reason] if column.unit else [])] if column.meaning else []
            )
            table.setItem(
                _BASIS, at, QTableWidgetItem("; ".join(dict.fromkeys(one.worded() for one in reasons)))
            )
            for row, cells in enumerate(schema.sample, _FIRST_ROW):
                table.setItem(row, at, QTableWidgetItem(cells[at] if at < len(cells) else ""))
        table.resizeColumnsToContents()
        table.resizeRowsToContents()
        for at in range(len(schema.columns)):
            table.setColumnWidth(at, min(max(table.columnWidth(at), 105), 170))
        self._apply.setEnabled(bool(schema.columns))

    def _choose_meaning(self, at: int, choice: DropDown, _: int) -> None:
        column, meaning = self._columns[at], choice.currentData()
        self._columns[at] = replace(
            column, meaning=meaning, unit=column.unit if column.unit in UNITS.get(meaning, ()) else ""
        )
        self._show_units(at)

    def _show_units(self, at: int) -> None:
        column, unit = self._columns[at], DropDown(f"unit {self._columns[at].number}")
        unit.addItems(list(dict.fromkeys((column.unit, *UNITS.get(column.meaning, ())))))
        unit.setEnabled(column.meaning in UNITS)
        unit.currentTextChanged.connect(partial(self._choose_unit, at))
        if earlier := self._table.cellWidget(_UNIT, at):
            earlier.hide()
        self._table.setCellWidget(_UNIT, at, unit)

    def _choose_unit(self, at: int, unit: str) -> None:
        self._columns[at] = replace(self._columns[at], unit=unit)

    def _settle(self) -> None:
        schema = self._schemas[self._files.currentIndex()]
        self.settled.emit(schema, replace(schema, columns=tuple(self._columns)))
