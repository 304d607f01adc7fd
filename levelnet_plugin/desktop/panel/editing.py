"""The dialog in which names and values are amended."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QScrollArea, QWidget

from ...findings import Fix
from ...formats.amendments import SIGHT_FIELDS
from ...translation import tr
from .widgets import label, stack_in


class EditDialog(QDialog):
    amended = pyqtSignal(list, str)

    def __init__(
        self, cells: Sequence[Fix], chosen_rows: Sequence[int], reason: str, parent: QWidget
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Amend {file}").format(file=cells[0].place.file))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._edits, self._reason = {cell: QLineEdit(cell.old) for cell in cells}, QLineEdit(reason)
        self._reason.setObjectName("reason")
        self._reason.setPlaceholderText(tr("Reason, for the report"))
        page, area, form, names = QWidget(), QScrollArea(), QFormLayout(), field_names()
        for cell, edit in self._edits.items():
            edit.setObjectName(f"{cell.place.row} {cell.field}")
            form.addRow(_title(cell).format(row=cell.place.row, field=names[cell.field]), edit)
        page.setLayout(form)
        area.setWidget(page)
        area.setWidgetResizable(True)
        buttons = QDialogButtonBox(
            QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel
        )
        buttons.accepted.connect(self._amend)
        buttons.rejected.connect(self.reject)
        stack_in(
            self,
            label(tr("The file stays as it is. The report lists each change.")),
            area,
            self._reason,
            buttons,
            margin=8,
        )
        self.resize(420, min(150 + 34 * len(cells), 520))
        first = next((edit for cell, edit in self._edits.items() if cell.place.row in chosen_rows), None)
        if first is not None:
            first.setFocus()
            area.ensureWidgetVisible(first)

    def _amend(self) -> None:
        typed = (cell._replace(new=edit.text().strip()) for cell, edit in self._edits.items())
        if changed := [cell for cell in typed if cell.new != cell.old]:
            self.amended.emit(changed, self._reason.text().strip())
        self.accept()


def _title(cell: Fix) -> str:
    if not cell.place.in_file:
        return tr("Row {row}: {field}")
    if cell.field in SIGHT_FIELDS:
        return tr("Line {row}: {field}")
    return tr("All from line {row}: {field}") + (" (km)" if cell.field == "length" else "")


def field_names() -> dict[str, str]:
    """For the fields of amendments, and the keys of COLUMNS."""
    return {
        "from": tr("from"),
        "to": tr("to"),
        "section": tr("from and to"),
        "dh": tr("height difference"),
        "back": tr("back run"),
        "length": tr("length"),
        "setups": tr("setups"),
        "sigma": tr("σ of the line"),
        "weight": tr("weight"),
        "excluded": tr("excluded"),
        "id": tr("name"),
        "height": tr("height"),
        "role": tr("role"),
        "height_sigma": tr("σ of the height"),
        "point": tr("point"),
        "bs": tr("backsight"),
        "is": tr("intermediate sight"),
        "fs": tr("foresight"),
        "reading": tr("staff reading"),
        "sight": tr("kind of sight"),
        "level": tr("reduced level"),
        "distance": tr("distance"),
        "bs_distance": tr("back distance"),
        "fs_distance": tr("fore distance"),
        "chainage": tr("chainage"),
        "remark": tr("remark"),
    }
