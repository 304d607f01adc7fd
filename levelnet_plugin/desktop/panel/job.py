"""The panel's job: its inputs and settings, its files, and its entry in the QGIS project."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProject, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QIODevice, QSaveFile

from ...formats.amendments import Amendment
from ...formats.fieldbook.files import files_in
from ...layers.reading.files import is_layer_file
from ...solver.errors import InputError
from ...translation import tr
from ...workflow.sorting import AMENDMENTS, REPORT, RESULTS
from .amendments_file import AmendmentsFile

_ENTRY = ("levelnet", "panel")
# The tables of the job's GeoPackage, by output.
RESULT_TABLES = {"OUTPUT_BENCHMARKS": "heights", "OUTPUT_LINES": "lines"}


@dataclass(frozen=True)
class PanelInput:
    address: str  # a path, which may name a table in its file; or the id of a layer
    is_layer: bool = False
    is_control: bool = False

    def layer(self) -> QgsVectorLayer | None:
        return QgsProject.instance().mapLayer(self.address) if self.is_layer else None

    def layers(self) -> list[QgsVectorLayer]:
        """Those of the project that show it."""
        own, found = self.path, QgsProject.instance().mapLayers().values()
        return [
            layer
            for layer in found
            if isinstance(layer, QgsVectorLayer)
            and (layer.id() == self.address or (own and PanelInput(layer.id(), True).path == own))
        ]

    @property
    def path(self) -> Path | None:
        """Of its file or folder, if it has one."""
        if not self.is_layer:
            return Path(self.address.partition("|")[0])
        layer = self.layer()
        parts = (
            QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()) if layer else {}
        )
        return Path(parts["path"]) if parts.get("path") else None

    @property
    def name(self) -> str:
        if self.is_layer:
            return layer.name() if (layer := self.layer()) else tr("(a layer that was removed)")
        path, _, table = self.address.partition("|layername=")
        return f"{Path(path).name} ({table})" if table else Path(path).name

    @property
    def needs_qgis(self) -> bool:
        return self.is_layer or is_layer_file(self.address)

    def value(self) -> str:
        """A layer of a file goes by its address, so that findings name it as qgis_process will."""
        layer, path = self.layer(), self.path
        if (self.is_layer and layer is None) or (not self.is_layer and path and not path.exists()):
            message = tr("{name} is no longer there. Add it again, or remove it from the job.")
            raise InputError(message.format(name=tr("A layer") if self.is_layer else self.name))
        if edited := next((own for own in self.layers() if own.isModified()), None):
            message = tr(
                "{name} has unsaved edits, and a signed job must be repeatable. Save or discard them."
            )
            raise InputError(message.format(name=edited.name()))
        if layer is None or path is None:
            return self.address
        return (
            layer.source() if layer.providerType() == "ogr" else f"{layer.providerType()}://{layer.source()}"
        )


@dataclass
class PanelJob:
    inputs: list[PanelInput] = field(default_factory=list)
    settings: dict[str, str] = field(default_factory=dict)  # by parameter of Compute heights
    stem: str = ""  # the path with which its own files begin, once it has been computed

    @property
    def leveling(self) -> list[PanelInput]:
        return [one for one in self.inputs if not one.is_control]

    @property
    def paths(self) -> list[Path]:
        return [Path(one.address) for one in self.leveling if not one.needs_qgis]

    def add(self, added: PanelInput) -> None:
        self.inputs += [added] if added not in self.inputs else []

    def remove(self, removed: PanelInput) -> None:
        """The files that are named after an input stay with it."""
        self.inputs.remove(removed)
        if Path(self.stem).name not in map(_file_name, self.leveling):
            self.stem = ""

    def set_role(self, changed: PanelInput, is_control: bool) -> None:
        self.inputs = [replace(one, is_control=is_control) if one == changed else one for one in self.inputs]

    def file(self, ending: str) -> Path:
        """Beside the data; or, if nothing can be written there, beside the project or in the profile."""
        if not (self.stem and Path(self.stem).parent.is_dir()):
            if not self.leveling:
                raise InputError(tr("There is nothing to compute. Drop a file or a layer of leveling here."))
            first, home = self.leveling[0], QgsProject.instance().absolutePath()
            own = Path(QgsApplication.qgisSettingsDirPath(), "levelnet")
            folders = [*([first.path.parent] if first.path else []), *([Path(home)] if home else [])]
            folder = next(filter(_is_writable, folders), own)
            folder.mkdir(parents=True, exist_ok=True)
            self.stem = str(folder / _file_name(first))
            self._take_up_amendments(folder)
        return Path(self.stem + ending)

    def _take_up_amendments(self, own_folder: Path) -> None:
        """The same files may have been computed before, in another order or with others."""
        paths = [one.path for one in self.inputs if one.path and one.path.exists()]
        files = [file for path in paths for file in (files_in(path) if path.is_dir() else [path])]
        folders = {own_folder, *(file.parent for file in files)}
        earlier = [other for folder in folders for other in folder.glob(f"*{AMENDMENTS}")]
        # Jobs share their control, but what one of them did to it is no concern of another.
        control = {one.path for one in self.inputs if one.is_control}
        self.amendments.take_up(earlier, {file.name for file in files if file not in control})

    @property
    def report(self) -> Path:
        return self.file(REPORT)

    @property
    def results(self) -> Path:
        return self.file(RESULTS)

    @property
    def amendments(self) -> AmendmentsFile:
        return AmendmentsFile(self.file(AMENDMENTS))

    def repeatable(self, amendment: Amendment) -> Amendment:
        """A layer that is in no file has another name outside the project, so the only input goes unnamed."""
        names = {one.name for one in self.inputs if one.path is None}
        return (
            replace(amendment, file="") if amendment.file in names and len(self.leveling) == 1 else amendment
        )

    def parameters(self) -> dict[str, Any]:
        """Those of Compute heights."""
        values: dict[str, Any] = {name: text for name, text in self.settings.items() if text}
        layers = [one.value() for one in self.leveling if one.needs_qgis]
        files = [one.value() for one in self.leveling if not one.needs_qgis]
        if layers[1:]:
            raise InputError(
                tr("A job takes one layer of lines. Merge the layers, or give them as text files.")
            )
        if len(self.inputs) - len(self.leveling) > 1:
            raise InputError(tr("A job takes one table of control. Remove the others, or merge them."))
        values |= zip(["LINES"], layers)
        values |= zip(["INPUT"], files)
        values |= {"MORE_INPUTS": files[1:]} if files[1:] else {}
        values |= zip(["BENCHMARKS"], (one.value() for one in self.inputs if one.is_control))
        values |= {"AMENDMENTS": str(self.amendments.path)} if self.amendments.read() else {}
        path = str(self.results).replace("\\", "/").replace("'", "\\'")
        values |= {
            name: f"ogr:dbname='{path}' table=\"{table}\" (geom)" for name, table in RESULT_TABLES.items()
        }
        return values | {"REPORT": str(self.report)}

    def store_in(self, project: QgsProject) -> None:
        """Each path is kept as the project would write it, so that their folder can be moved; and in full."""
        inputs = [
            [one.address, project.writePath(one.address), one.is_layer, one.is_control] for one in self.inputs
        ]
        settings = {name: text for name, text in self.settings.items() if text}
        text = json.dumps(
            {"inputs": inputs, "settings": settings, "stem": [self.stem, project.writePath(self.stem)]}
        )
        if (inputs or project.readEntry(*_ENTRY)[0]) and text != project.readEntry(*_ENTRY)[0]:
            project.writeEntry(*_ENTRY, text)

    @staticmethod
    def stored_in(project: QgsProject) -> PanelJob | None:
        def found(full: str, relative: str, endings: Sequence[str] = ("",)) -> str:
            near = project.readPath(relative)
            return near if any(Path(near.partition("|")[0] + ending).exists() for ending in endings) else full

        try:
            stored = json.loads(project.readEntry(*_ENTRY)[0])
            inputs = [
                PanelInput(full if is_layer else found(full, relative), is_layer, is_control)
                for full, relative, is_layer, is_control in stored["inputs"]
            ]
            full, relative = stored["stem"]
            return PanelJob(
                inputs, dict(stored["settings"]), full and found(full, relative, (RESULTS, AMENDMENTS))
            )
        except (ValueError, KeyError, TypeError):
            return None


def _file_name(first: PanelInput) -> str:
    """A layer that is in no file may have a namesake in another project."""
    name = first.name if first.path or not first.is_layer else f"{first.name} {first.address[-6:]}"
    return re.sub(r"[^\w. -]+", "_", name).strip("_")


def _is_writable(folder: Path) -> bool:
    """By trying, for Windows does not tell. The plugin's own folder is replaced at every update."""
    probe = QSaveFile(str(folder / "levelnet"))
    is_open = probe.open(QIODevice.OpenModeFlag.WriteOnly)
    probe.cancelWriting()
    probe.commit()
    return bool(is_open) and not folder.resolve().is_relative_to(Path(__file__).resolve().parents[2])
