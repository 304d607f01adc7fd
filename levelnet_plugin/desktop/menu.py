"""Plugins ▸ LevelNet."""

from __future__ import annotations

import shutil
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QMenu

from ..layers import compat
from ..translation import tr

_EVERYDAY = ("computeheights", "loadsample")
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
        self._panel: Any = None
        self._opener = self._menu.addAction(provider.icon(), tr("LevelNet panel"), self._open_panel)
        iface.addToolBarIcon(self._opener)
        tools, group = QMenu(tr("Specialist tools"), self._menu), None
        for algorithm in sorted(provider.algorithms(), key=_position):
            menu = self._menu if algorithm.name() in _EVERYDAY else tools
            title = f"{algorithm.displayName()}…"
            if menu is tools and group != algorithm.groupId():
                group = algorithm.groupId()
                tools.addSeparator()
            menu.addAction(algorithm.icon(), title, partial(self._open_dialog, algorithm.id()))
        self._menu.addSeparator()
        self._menu.addMenu(tools)
        tools.addSeparator()
        models = tools.addMenu(tr("Open in the model designer"))
        for title, path in provider.model_files().items():
            models.addAction(title, partial(self._open_model, path))

    def remove(self) -> None:
        if self._panel is not None:
            self._panel.remove()
            self._iface.removeDockWidget(self._panel)
        self._iface.removeToolBarIcon(self._opener)
        for dialog in self._dialogs:
            if not sip.isdeleted(dialog):
                dialog.close()
        self._iface.pluginMenu().removeAction(self._menu.menuAction())
        self._menu.deleteLater()

    def _open_panel(self) -> None:
        """It is made only now, for it needs NumPy and SciPy."""
        can_run, reason = (
            QgsApplication.processingRegistry().algorithmById("levelnet:computeheights").canExecute()
        )
        if not can_run:
            self._tell(reason)
            return
        if self._panel is None:
            from .panel.dock import LevelNetPanel

            self._panel = LevelNetPanel(self._iface.mapCanvas(), self._iface.mainWindow())
            self._iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self._panel, [], True)
        self._panel.setUserVisible(True)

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


def _position(algorithm: Any) -> tuple[str, int, str]:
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
