"""The tab with the job's inputs, and the settings of Compute heights under their own labels."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFileDialog,
    QFormLayout,
    QLabel,
    QLineEdit,
    QMenu,
    QPushButton,
    QScrollArea,
    QToolButton,
    QWidget,
)

from ...translation import tr
from . import dropping
from .computing import ALGORITHM
from .job import PanelInput, PanelJob
from .widgets import DropDown, button, label, row_of, stack_in

_SAMPLES = Path(__file__).parents[2] / "samples"
_MAIN = ("KNOWN", "CLASS", "TOLERANCE", "SIGMA0")
_DETAILS = ("PROJECT", "CLIENT", "SURVEYOR", "INSTRUMENT", "HEIGHT_DATUM", "SPECIFICATION")
# In the panel, only an amendment leaves a line out.
_NOT_OFFERED = ("REJECT",)


class JobTab(QScrollArea):
    changed = pyqtSignal()
    added = pyqtSignal(list)  # of inputs
    sampled = pyqtSignal(list)

    def __init__(self) -> None:
        super().__init__()
        self._job, self._editors = PanelJob(), dict[str, QWidget]()
        self.labels: dict[str, str] = {}  # as shown, by parameter id
        algorithm = QgsApplication.processingRegistry().algorithmById(ALGORITHM)
        kinds = ("string", "number", "enum", "boolean")
        self._definitions = {
            own.name(): own
            for own in algorithm.parameterDefinitions()
            if own.type() in kinds and own.name() not in _NOT_OFFERED
        }
        self._inputs, self._crs, self._crs_row = QWidget(), QgsProjectionSelectionWidget(), QWidget()
        self._list = stack_in(self._inputs, margin=0)
        self._crs.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self._crs.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.DefaultCrs, True)
        self._crs.crsChanged.connect(lambda crs: self._set("CRS", crs.authid() or crs.toWkt()))
        stack_in(
            self._crs_row,
            label(tr("The control has x and y. Give their CRS to draw the job:")),
            self._crs,
            margin=0,
        )
        more = QgsCollapsibleGroupBoxBasic(tr("More settings"))
        more.setLayout(
            self._form([name for name in self._definitions if name not in (*_MAIN, *_DETAILS)], True)
        )
        more.setCollapsed(True)
        page = QWidget()
        parts = self._inputs, self._adding(), self._crs_row, self._form([*_MAIN, *_DETAILS]), more
        stack_in(page, *parts).addStretch()
        self._editors["KNOWN"].setPlaceholderText("BM1=50.000; BM2=51.204")
        self.setWidget(page)
        self.setWidgetResizable(True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)

    def show_job(self, job: PanelJob) -> None:
        self._job = job
        for name, editor in self._editors.items():
            editor.blockSignals(True)
            _put(editor, job.settings.get(name, ""))
            editor.blockSignals(False)
        self._crs.blockSignals(True)
        self._crs.setCrs(QgsCoordinateReferenceSystem(job.settings.get("CRS", "")))
        self._crs.blockSignals(False)
        self.show_inputs()

    def lasting_settings(self) -> dict[str, str]:
        """Those that the next job is likely to share."""
        return {name: text for name, text in self._job.settings.items() if name in (*_MAIN[1:], *_DETAILS)}

    def show_inputs(self) -> None:
        while item := self._list.takeAt(0):
            item.widget().hide()
            item.widget().deleteLater()
        for one in self._job.inputs:
            self._list.addWidget(self._input_row(one))
        if not self._job.inputs:
            hint = label(
                tr("Drop level files, level books, tables or layers here, with their control."), "hint"
            )
            hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
            hint.setStyleSheet(
                "#hint { border: 2px dashed palette(mid); border-radius: 6px; padding: 14px; }"
            )
            self._list.addWidget(hint)
        self._crs_row.setVisible(any(one.is_control and dropping.lacks_crs(one) for one in self._job.inputs))

    def _input_row(self, one: PanelInput) -> QWidget:
        name, role, remove = QLineEdit(one.name), DropDown("role"), QToolButton()
        name.setReadOnly(True)
        name.setFrame(False)
        name.setCursorPosition(0)
        role.addItems([tr("Leveling"), tr("Control")])
        role.setCurrentIndex(int(one.is_control))
        role.currentIndexChanged.connect(
            lambda index: self._edit(partial(self._job.set_role, one, bool(index)))
        )
        remove.setText("✕")
        remove.setToolTip(tr("Remove it from the job"))
        remove.clicked.connect(lambda *_: self._edit(partial(self._job.remove, one)))
        row = QWidget()
        row.setLayout(row_of(name, role, remove))
        return row

    def _edit(self, change: Any) -> None:
        change()
        self.show_inputs()
        self.changed.emit()

    def _adding(self) -> Any:
        def pick_files() -> None:
            paths = QFileDialog.getOpenFileNames(self, tr("Add files"), "", tr("All files") + " (*)")[0]
            self.added.emit(dropping.of_paths(paths))

        def pick_folder() -> None:
            if folder := QFileDialog.getExistingDirectory(self, tr("Add a folder")):
                self.added.emit(dropping.of_paths([folder]))

        def list_layers() -> None:
            menu.clear()
            for node in QgsProject.instance().layerTreeRoot().findLayers():
                if isinstance(layer := node.layer(), QgsVectorLayer):
                    menu.addAction(
                        layer.name().replace("&", "&&"), partial(self.added.emit, [dropping.of_layer(layer)])
                    )

        layers, menu, samples = QPushButton(tr("Layer")), QMenu(self), QPushButton(tr("Sample"))
        menu.aboutToShow.connect(list_layers)
        layers.setMenu(menu)
        samples.setMenu(QMenu(self))
        for title, names in (
            (tr("A closed loop, in a level book"), ["loop.csv"]),
            (tr("A site with a blunder, in a level's file"), ["site.gsi", "site_control.csv"]),
            (tr("A valley with a mistyped name, in a table"), ["valley.csv", "valley_control.csv"]),
        ):
            paths = [str(_SAMPLES / name) for name in names]
            samples.menu().addAction(
                title, partial(lambda own: self.sampled.emit(dropping.of_paths(own)), paths)
            )
        return row_of(
            button(tr("Add files") + "…", pick_files),
            button(tr("Folder") + "…", pick_folder),
            layers,
            samples,
        )

    def _form(self, names: list[str], has_long_labels: bool = False) -> QFormLayout:
        form = QFormLayout()
        form.setVerticalSpacing(3)
        policies = QFormLayout.RowWrapPolicy
        form.setRowWrapPolicy(policies.WrapAllRows if has_long_labels else policies.DontWrapRows)
        for name in names:
            definition = self._definitions[name]
            editor = self._editors[name] = self._editor(definition)
            editor.setObjectName(name)
            editor.setToolTip(f"<p>{definition.help()}</p>")
            if has_long_labels:
                self.labels[name] = definition.description()
                form.addRow(label(self.labels[name]), editor)
                continue
            # The prefix that groups them in a dialog would crowd the panel. A unit follows its number.
            title, _, unit = definition.description().rpartition(": ")[2].removesuffix(")").partition(" (")
            beside = [QLabel(unit)] if definition.type() == "number" else []
            self.labels[name] = title[:1].upper() + title[1:]
            form.addRow(self.labels[name], row_of(editor, *beside))
        return form

    def _editor(self, definition: Any) -> QWidget:
        name, hints = definition.name(), definition.metadata().get("widget_wrapper", {}).get("value_hints")
        if definition.type() == "boolean":
            box = QCheckBox()
            box.toggled.connect(lambda is_on: self._set(name, "true" if is_on else ""))
            return box
        if definition.type() == "enum" or hints:
            choice = DropDown()
            choice.addItems(["", *hints] if hints else definition.options())
            # A class may also be the path of a file.
            choice.setEditable(bool(hints))
            choice.currentTextChanged.connect(
                lambda text: self._set(name, text if hints else str(choice.currentIndex() or ""))
            )
            return choice
        edit, is_number = QLineEdit(), definition.type() == "number"
        edit.textChanged.connect(
            lambda text: self._set(name, text.strip().replace(",", ".") if is_number else text)
        )
        return edit

    def _set(self, name: str, text: str) -> None:
        self._job.settings[name] = text
        self.changed.emit()


def _put(editor: Any, text: str) -> None:
    if isinstance(editor, QCheckBox):
        editor.setChecked(bool(text))
    elif isinstance(editor, QComboBox) and not editor.isEditable():
        editor.setCurrentIndex(int(text) if text.isdigit() else 0)
    elif isinstance(editor, QComboBox):
        editor.setEditText(text)
    else:
        editor.setText(text)
