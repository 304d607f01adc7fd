"""The tab with the findings, the rows behind the one selected, and the four ways to settle it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QFont, QFontDatabase
from qgis.PyQt.QtWidgets import QAbstractItemView, QLineEdit, QPlainTextEdit, QSplitter, QWidget

from ...findings import Finding, Fix, Grade, Place
from ...layers.phrasing import with_labels
from ...palette import GREY, ORANGE, VERMILLION
from ...report.document import grade_names
from ...translation import tr
from ...workflow.review import Review
from .editing import EditDialog, field_names
from .schematic import Schematic
from .widgets import DropDown, Role, Rows, RowsView, button, row_of, stack_in

_COLOURS = {Grade.FAULT: VERMILLION, Grade.DOUBT: ORANGE, Grade.WARNING: "#f0e442", Grade.NOTE: GREY}
_OF_READING = ("unit", "columns", "unused_column")
_MOST_PLACES = 1000


class FindingsTab(QWidget):
    amended = pyqtSignal(list, str)  # the fixes, and their reason
    pointed_at = pyqtSignal(list, object)  # the finding's places, and the one shown

    def __init__(self, labels: Mapping[str, str]) -> None:
        """``labels`` are those of the job's settings, by parameter id."""
        super().__init__()
        self._labels = labels
        self._review: Review | None = None
        self._is_current = False
        self._list, self._excerpt, self._places = (
            RowsView("findings"),
            RowsView("excerpt"),
            DropDown("places"),
        )
        self._text, self._reason, self.schematic = QPlainTextEdit(), QLineEdit(), Schematic()
        self._list.horizontalHeader().hide()
        self._list.setShowGrid(False)
        self._list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._text.setReadOnly(True)
        self._text.setObjectName("message")
        self._text.setMinimumHeight(50)
        self._reason.setObjectName("reason")
        self._places.currentIndexChanged.connect(lambda _: self._show_place())
        self._fix = button(tr("Apply fix"), self._apply_fix, tr("Make the change that the finding proposes."))
        self._exclude = button(
            tr("Exclude"), self._leave_out, tr("Leave this line out, or let go of this control height.")
        )
        self._edit = button(tr("Edit") + "…", self._edit_cells, tr("Change a name or a value here."))
        self._accept = button(
            tr("Accept"), self._accept_doubt, tr("Keep it as it is. The report gives your reason.")
        )
        rows, splitter = QWidget(), QSplitter(Qt.Orientation.Vertical)
        stack_in(rows, self._places, self._excerpt, margin=0)
        for part in (self._list, self._text, rows, self.schematic):
            splitter.addWidget(part)
        splitter.setSizes([100, 105, 125, 110])
        stack_in(self, splitter, self._reason, row_of(self._fix, self._exclude, self._edit, self._accept))
        self.show_review(None)

    def show_review(self, review: Review | None) -> None:
        self._review, findings, names = review, review.findings if review else [], grade_names()

        def cell(row: int, column: int) -> str:
            return (
                self._labelled(findings[row].message, findings[row]) if column else names[findings[row].grade]
            )

        def look(row: int, column: int, role: Any) -> Any:
            return (
                QColor(_COLOURS[findings[row].grade]) if role == Role.DecorationRole and not column else None
            )

        self._list.show_rows(Rows(("", ""), len(findings), cell, look), sized=1)
        self._list.selectionModel().currentRowChanged.connect(lambda *_: self._show_finding())
        self._reason.clear()
        self.schematic.show_result(review.result if review else None)
        if findings and findings[0].grade > Grade.WARNING:
            self._list.selectRow(0)
        else:
            self._show_finding()

    def set_current(self, is_current: bool) -> None:
        """Rows may have moved in an input that has changed, so its old findings cannot be acted on."""
        self._is_current = is_current
        self._enable()

    def point_again(self) -> None:
        self.pointed_at.emit(list(self._finding.places) if self._finding else [], self._place)

    @property
    def _finding(self) -> Finding | None:
        row = self._list.currentIndex().row()
        return self._review.findings[row] if self._review and row >= 0 else None

    @property
    def _place(self) -> Place:
        finding = self._finding
        return finding.places[max(self._places.currentIndex(), 0)] if finding and finding.places else Place()

    def _labelled(self, text: str, finding: Finding | None) -> str:
        """A benchmark may be called as a parameter is."""
        ids = finding.ids if finding else ()
        return with_labels(text, {name: shown for name, shown in self._labels.items() if name not in ids})

    def _show_finding(self) -> None:
        finding, review = self._finding, self._review
        places = finding.places[:_MOST_PLACES] if finding else ()
        text = _explained(finding) if finding else review.refusal if review else ""
        self._text.setPlainText(self._labelled(text, finding))
        self._text.setPlaceholderText(
            tr("Select a finding to see its rows.") if review and review.findings else ""
        )
        self._reason.setPlaceholderText(tr("Reason, for the report"))
        self._places.blockSignals(True)
        self._places.clear()
        self._places.addItems(
            [str(place) if place.in_file or not place.file else f"{place.file}, {place}" for place in places]
        )
        self._places.blockSignals(False)
        self._places.setVisible(len(places) > 1)
        self._show_place()

    def _show_place(self) -> None:
        finding, place = self._finding, self._place
        headings, rows = self._review.excerpt(place) if self._review else ((), {})
        numbers, width = list(rows), max(map(len, rows.values()), default=0)
        font = (
            QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont) if width == 1 else QFont(self.font())
        )
        font.setPointSizeF(self.font().pointSizeF() - (width == 1))

        def cell(row: int, column: int) -> str:
            return [str(numbers[row]), *rows[numbers[row]], *[""] * width][column]

        def look(row: int, column: int, role: Any) -> Any:
            is_meant = role == Role.BackgroundRole and numbers[row] == place.row
            return QColor(230, 159, 0, 90) if is_meant else font if role == Role.FontRole else None

        self._excerpt.show_rows(Rows([tr("Row"), *(headings or [""] * width)], len(numbers), cell, look))
        self._excerpt.horizontalHeader().setVisible(bool(headings))
        self._excerpt.parentWidget().setVisible(bool(numbers) or self._places.count() > 1)
        if place.row in numbers:
            meant = self._excerpt.rows.index(numbers.index(place.row), 0)
            self._excerpt.scrollTo(meant, QAbstractItemView.ScrollHint.PositionAtCenter)
        self._enable()
        self.schematic.point_at(finding.places if finding else (), place)
        self.point_again()

    def _enable(self) -> None:
        finding, review, place = self._finding, self._review, self._place
        offers: tuple[object, ...] = (None,) * 4
        if finding and review and self._is_current:
            offers = (
                finding.fixes,
                review.exclusion(place),
                review.cells(finding, place),
                review.acceptance(finding, place),
            )
        for own, offer in zip((self._fix, self._exclude, self._edit, self._accept), offers):
            own.setEnabled(bool(offer))

    def _apply_fix(self) -> None:
        if finding := self._finding:
            self.amended.emit(list(finding.fixes), self._reason.text().strip() or finding.sentences())

    def _leave_out(self) -> None:
        if self._review and (finding := self._finding):
            self.amended.emit(
                [self._review.exclusion(self._place)], self._reason.text().strip() or finding.sentences()
            )

    def _edit_cells(self) -> None:
        if self._review and (finding := self._finding):
            chosen = [int(self._excerpt.rows.cell(row, 0)) for row in self._excerpt.selected()]
            dialog = EditDialog(self._review.cells(finding, self._place), chosen, self._reason.text(), self)
            dialog.amended.connect(self.amended)
            dialog.open()

    def _accept_doubt(self) -> None:
        if not self._reason.text().strip():
            self._reason.setPlaceholderText(tr("Say why it can stay, and press Accept again"))
            self._reason.setFocus()
        elif self._review and (finding := self._finding):
            self.amended.emit(self._review.acceptance(finding, self._place), self._reason.text().strip())


def _explained(finding: Finding) -> str:
    fixes = [_described(fix) for fix in finding.fixes[:5]]
    is_of_reading = finding.code in _OF_READING and finding.grade > Grade.NOTE
    hint = tr("Columns and units can be changed under “How it was read”.") if is_of_reading else ""
    return "\n".join(filter(None, [*fixes, finding.message, finding.advice, hint]))


def _described(fix: Fix) -> str:
    text = {
        "excluded": tr("Proposed fix, at {place}: leave it out."),
        "role": tr("Proposed fix, at {place}: let go of its given height."),
    }.get(fix.field, tr("Proposed fix, at {place}: change “{field}” from {old} to {new}."))
    place = fix.place._replace(ids=(), file_line=None)
    return text.format(place=place, field=field_names()[fix.field], old=fix.old, new=fix.new)
