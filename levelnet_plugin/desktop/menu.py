"""Plugins ▸ LevelNet."""

from __future__ import annotations

import shutil
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm
from qgis.PyQt import sip

from ..layers import compat
from ..translation import tr

# The order of work. Algorithms that are not named here follow the others of their group.
_FIRST = (
    "computeheights",
    "loadsample",
    "importfieldbook",
    "importnetwork",
    "reducesights",
    "correctlines",
    "checknetwork",
    "detectoutliers",
)


class Menu:
    def __init__(self, iface: Any, provider: Any) -> None:  # noqa: QGS105
        self._iface = iface
        self._dialogs: list[Any] = []
        self._menu = iface.pluginMenu().addMenu(provider.icon(), "LevelNet")
        group = None
        for algorithm in sorted(provider.algorithms(), key=_place):
            if group not in (None, algorithm.groupId()):
                self._menu.addSeparator()
            group, title = algorithm.groupId(), f"{algorithm.displayName()}…"
            self._menu.addAction(algorithm.icon(), title, partial(self._open_dialog, algorithm.id()))
        self._menu.addSeparator()
        models = self._menu.addMenu(tr("Open in the model designer"))
        for title, path in provider.model_files().items():
            models.addAction(title, partial(self._open_model, path))

    def remove(self) -> None:
        for dialog in self._dialogs:
            if not sip.isdeleted(dialog):
                dialog.close()
        self._iface.pluginMenu().removeAction(self._menu.menuAction())
        self._menu.deleteLater()

    def _open_dialog(self, algorithm_id: str) -> None:
        """Not modal, so that the user can look at the map and mend a table between runs."""
        try:
            from processing import createAlgorithmDialog
        except ImportError:
            self._tell(tr("Enable Processing under Plugins ▸ Manage and Install Plugins first."))
            return
        dialog = createAlgorithmDialog(algorithm_id)
        self._dialogs = [*(earlier for earlier in self._dialogs if not sip.isdeleted(earlier)), dialog]
        dialog.show()

    def _open_model(self, path: Path) -> None:
        """Open a copy, so that saving it asks for a file of the user's own."""
        model = QgsProcessingModelAlgorithm()
        model.fromFile(str(path))
        try:
            from processing.modeler.ModelerDialog import ModelerDialog

            ModelerDialog.create(model).show()
        except (ImportError, AttributeError):  # QGIS is to remove it
            message = tr("A copy is saved as {file}. In the toolbox, right-click it under Models to edit it.")
            self._tell(message.format(file=_copy_to_models(path)))

    def _tell(self, text: str) -> None:
        self._iface.messageBar().pushMessage("LevelNet", text, compat.INFO, 0)


def _place(algorithm: Any) -> tuple[str, int, str]:
    name = algorithm.name()
    return algorithm.group(), _FIRST.index(name) if name in _FIRST else len(_FIRST), name


def _copy_to_models(path: Path) -> Path:
    """An earlier copy, which the user may have changed, is kept."""
    folder = Path(QgsApplication.qgisSettingsDirPath(), "processing", "models")
    folder.mkdir(parents=True, exist_ok=True)
    names = (folder / f"{path.stem}_{number}{path.suffix}" for number in count(1))
    copy = next(name for name in names if not name.exists() or name.read_bytes() == path.read_bytes())
    shutil.copyfile(path, copy)
    if provider := QgsApplication.processingRegistry().providerById("model"):
        provider.refreshAlgorithms()
    return copy
