"""The Processing provider."""

from __future__ import annotations

from pathlib import Path
from pkgutil import iter_modules
from typing import Callable

from qgis.core import QgsApplication, QgsProcessingProvider, QgsProject
from qgis.PyQt.QtGui import QIcon

from ..levelnet_plugin.translation import tr
from .common.base import ICONS, Algorithm
from .common.preselection import note_arrivals
from .models import MODELS, BundledModel, model_texts


def algorithm_classes() -> list[type[Algorithm]]:
    """Each file of this folder that defines an algorithm adds it."""
    names = (found.name for found in iter_modules([str(Path(__file__).parent)]) if not found.ispkg)
    # When QGIS unloads a plugin, it forgets only the modules that came through __import__.
    modules = [__import__(f"{__package__}.{name}", fromlist=["*"]) for name in names]
    return [
        member
        for module in modules
        for member in vars(module).values()
        if isinstance(member, type) and issubclass(member, Algorithm) and member.__module__ == module.__name__
    ]


class LevelNetProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "levelnet"

    def name(self) -> str:
        return "LevelNet"

    def longName(self) -> str:
        return tr("LevelNet: adjustment of leveling networks")

    def svgIconPath(self) -> str:
        return str(ICONS / "levelnet.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def watch_project(self) -> Callable[[], object]:
        """Returns the function that ends it. That is no job for ``unload``, which can outlive the project."""
        project = QgsProject.instance()
        project.layersAdded.connect(note_arrivals)
        # This holds the project's Python wrapper: if that is collected, PyQt drops its connections.
        return lambda: project.layersAdded.disconnect(note_arrivals)

    def loadAlgorithms(self) -> None:
        for algorithm in algorithm_classes():
            self.addAlgorithm(algorithm())
        # A model finds its steps through the registry, so it can load only once this provider is in it.
        if QgsApplication.processingRegistry().providerById(self.id()):
            for name in model_texts():
                self.addAlgorithm(BundledModel(name))

    def model_files(self) -> dict[str, Path]:
        """By title."""
        return {title: MODELS / f"{name}.model3" for name, (title, _) in model_texts().items()}
