"""The Processing provider."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..levelnet_plugin.translation import tr
from .adjust import Adjust
from .base import ICONS
from .check_network import CheckNetwork
from .detect_outliers import DetectOutliers
from .import_fieldbook import ImportFieldbook
from .load_sample import LoadSample
from .models import MODELS, BundledModel, model_texts
from .mra_weights import MraWeights
from .simulate_outliers import SimulateOutliers
from .simulate_weights import SimulateWeights

ALGORITHMS = (
    LoadSample,
    ImportFieldbook,
    CheckNetwork,
    DetectOutliers,
    MraWeights,
    Adjust,
    SimulateOutliers,
    SimulateWeights,
)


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

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        # A model finds its steps through the registry, so it can load only once this provider is in it.
        if QgsApplication.processingRegistry().providerById(self.id()):
            for name in model_texts():
                self.addAlgorithm(BundledModel(name))

    def model_files(self) -> dict[str, Path]:
        """By title."""
        return {title: MODELS / f"{name}.model3" for name, (title, _) in model_texts().items()}
