"""The plugin's life in QGIS: its language, its provider and its menu."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm
from qgis.PyQt.QtCore import QLocale, QXmlStreamReader

from .translation import tr, use_catalogue

TRANSLATIONS = Path(__file__).parent / "i18n"


class LevelNetPlugin:
    def __init__(self, iface: Any, make_provider: Callable[[], Any]) -> None:  # noqa: QGS105
        self._iface, self._make_provider = iface, make_provider
        self._provider: Any = None
        self._menu: Any = None

    def initProcessing(self) -> None:
        if self._provider is not None:
            return
        use_catalogue(read_catalogue(QgsApplication.locale() or QLocale().name()))
        provider = self._make_provider()
        if QgsApplication.processingRegistry().addProvider(provider):
            self._provider = provider
            provider.refreshAlgorithms()

    def initGui(self) -> None:
        self.initProcessing()
        if self._provider is None or not hasattr(self._iface, "pluginMenu"):
            return
        self._menu = self._iface.pluginMenu().addMenu(self._provider.icon(), "LevelNet")
        for name in ("loadsample", "importfieldbook", "checknetwork", "detectoutliers", "adjust"):
            algorithm = self._provider.algorithm(name)
            self._menu.addAction(
                algorithm.icon(), f"{algorithm.displayName()}…", partial(_open_dialog, algorithm.id())
            )
        self._menu.addSeparator()
        models = self._menu.addMenu(tr("Open in the model designer"))
        for title, path in self._provider.model_files().items():
            models.addAction(title, partial(_open_model, path))

    def unload(self) -> None:
        if self._menu is not None:
            self._iface.pluginMenu().removeAction(self._menu.menuAction())
            self._menu.deleteLater()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider("levelnet")
        self._provider = self._menu = None


def _open_dialog(algorithm_id: str) -> None:
    from qgis import processing

    processing.execAlgorithmDialog(algorithm_id)


def _open_model(path: Path) -> None:
    """Open a copy, so that saving it asks for a file of the user's own."""
    from processing.modeler.ModelerDialog import ModelerDialog

    model = QgsProcessingModelAlgorithm()
    model.fromFile(str(path))
    ModelerDialog.create(model).show()


def read_catalogue(locale: str) -> dict[str, str]:
    """For a locale such as pt_BR. Qt Linguist's files are read uncompiled: a zip may hold no binaries."""
    files = sorted(
        TRANSLATIONS.glob(f"levelnet_{locale[:2].lower()}*.ts"), key=lambda file: locale not in file.stem
    )
    catalogue: dict[str, str] = {}
    if not files or len(locale) < 2:
        return catalogue
    reader, source = QXmlStreamReader(files[0].read_text(encoding="utf-8")), ""
    while not reader.atEnd():
        reader.readNext()
        if reader.isStartElement() and reader.name() == "source":
            source = reader.readElementText()
        elif (
            reader.isStartElement() and reader.name() == "translation" and (text := reader.readElementText())
        ):
            catalogue[source] = text
    return catalogue
