"""The models that ship with the plugin, as algorithms of its provider."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext, QgsProcessingModelAlgorithm, QgsProcessingOutputString
from qgis.PyQt.QtGui import QIcon

from ..levelnet_plugin.translation import tr
from .common.base import ICONS, check_values, group_name, tags_with
from .common.details import CLASS, recall
from .common.parameters import REPORT
from .common.preselection import preselect
from .common.rerunning import Rerunning

if TYPE_CHECKING:
    from .common.job import AlgorithmJob

MODELS = Path(__file__).parent.parent / "levelnet_plugin" / "models"


def model_texts() -> dict[str, tuple[str, str]]:
    """Each model's title and help, by the name of its file."""
    return {
        "outliersmraadjust": (
            tr("Detect outliers, build MRA weights, adjust"),
            tr(
                "The published workflow: finds the blunders, leaves them "
                "out, builds MRA weights, and adjusts by least squares."
            ),
        ),
        "fieldtoheights": (
            tr("From level file to heights"),
            tr(
                "Imports a digital level file, checks its loops, leaves "
                "out the outliers, and adjusts by least squares."
            ),
        ),
    }


class BundledModel(Rerunning, QgsProcessingModelAlgorithm):
    """The file is an ordinary model. This gives it a stable id, and texts in the user's language."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.fromFile(str(MODELS / f"{name}.model3"))
        self.setName(name)
        self.setSourceFilePath(str(MODELS / f"{name}.model3"))
        # Each parameter takes its texts, in the user's language, from the step that it belongs to.
        for step in sorted(self.childAlgorithms().values(), key=lambda step: step.childId() == "adjust"):
            outputs = {
                output.childOutputName(): f"{step.childId()}:{name}"
                for name, output in step.modelOutputs().items()
            }
            for own in step.algorithm().parameterDefinitions():
                parameter = self.parameterDefinition(outputs.get(own.name(), own.name()))
                if parameter is not None:
                    which = f" ({step.algorithm().displayName()})" if own.name() == REPORT else ""
                    parameter.setDescription(own.description() + which)
                    parameter.setHelp(own.help())
                    parameter.setMetadata(own.metadata() if own.name() == CLASS else parameter.metadata())
                    if own.name() == REPORT:
                        # The adjustment's report covers the whole job.
                        parameter.setCreateByDefault(step.childId() == "adjust")
        if self.outputDefinition("VERDICT") is None:
            self.addOutput(QgsProcessingOutputString("VERDICT", tr("Verdict")))
        preselect(self)
        recall(self)

    def work(self, job: AlgorithmJob) -> dict[str, Any]:
        from .common.model_run import run_steps

        return run_steps(self, job)

    def createInstance(self) -> BundledModel:
        return BundledModel(self.name())

    def displayName(self) -> str:
        return model_texts()[self.name()][0]

    def shortDescription(self) -> str:
        return model_texts()[self.name()][1]

    def shortHelpString(self) -> str:
        return (
            self.shortDescription()
            + "\n"
            + tr(
                "To see or change the steps, use Plugins ▸ LevelNet ▸ Specialist tools ▸ "
                "Open in the model designer."
            )
        )

    def groupId(self) -> str:
        return "models"

    def group(self) -> str:
        return group_name("models")

    def tags(self) -> list[str]:
        return tags_with(tr("model,workflow"))

    def svgIconPath(self) -> str:
        return str(ICONS / "model.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        return check_values(self, parameters, context)
