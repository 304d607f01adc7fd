"""What all of LevelNet's algorithms have in common."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
)
from qgis.PyQt.QtGui import QIcon

from ...levelnet_plugin.layers.phrasing import readable
from ...levelnet_plugin.layers.reading.files import table_file
from ...levelnet_plugin.translation import tr
from .details import recall
from .libraries import missing_library
from .parameters import Parameter
from .preselection import preselect
from .running import Running

ICONS = Path(__file__).parents[2] / "icons"

CHEBYSHEV_PAPER = (
    "Suraci & Oliveira (2019), Chebyshev norm adjustment: what to expect? R. bras. Geom. 7(4), 172–185."
)
MRA_PAPER = (
    "Suraci & Oliveira (2019), Proposta de modelo estocástico para minimização do máximo resíduo absoluto em "
    "redes de nivelamento. Revista Militar de Ciência e Tecnologia 36, 55–58."
)
OUTLIER_PAPER = (
    "Suraci & Oliveira, Aplicação das normas L1 e L∞ em redes altimétricas: identificação de outliers e "
    "construção do modelo estocástico. Revista Cartográfica."
)
LOOP_TEST_PAPER = (
    "Setan & Yunus, Pelarasan L1 norm dan pengesanan selisih kasar cerapan ukur, Universiti "
    "Teknologi Malaysia, after Gao, Krakiwsky & Czompo (1992), J. Surv. Eng. 118(1)."
)


def group_name(group_id: str) -> str:
    return {
        "start": tr("0 Start here"),
        "prepare": tr("1 Import and check"),
        "adjust": tr("2 Adjust"),
        "monitor": tr("3 Monitor"),
        "simulate": tr("4 Plan and simulate"),
        "models": tr("5 Whole workflows"),
    }[group_id]


def tags_with(keywords: str) -> list[str]:
    return f"{tr('leveling,levelling,geodesy,survey,heights')},{keywords}".split(",")


def check_values(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> tuple[bool, str]:
    """QGIS's own check, with clearer messages. It lets table files through to a model's inputs too."""
    if reason := missing_library():
        return False, reason
    for definition in algorithm.parameterDefinitions():
        name, value = definition.name(), parameters.get(definition.name())
        if definition.checkValueIsAcceptable(value, context) or _are_table_files(definition, value, context):
            continue
        if definition.type() == "source" and value is not None:
            return False, QgsProcessingAlgorithm.invalidSourceError(parameters, name)
        message = (
            tr("{parameter} ({description}) cannot be “{value}”.")
            if value is not None
            else tr("{parameter} ({description}) needs a value.")
        )
        return False, readable(
            message.format(parameter=name, description=definition.description(), value=value)
        )
    return True, ""


def _are_table_files(definition: Parameter, value: Any, context: QgsProcessingContext) -> bool:
    items = value if isinstance(value, list) else [value]
    return definition.type() in ("source", "multilayer") and all(table_file(item, context) for item in items)


class Algorithm(Running, QgsProcessingAlgorithm):
    """A subclass names itself, lists its parameters, and does its work in :meth:`work`."""

    NAME = ""
    GROUP = ""
    SOURCES: tuple[str, ...] = ()

    def parameters(self) -> list[Parameter]:
        raise NotImplementedError

    def outputs(self) -> list[Any]:
        """The number and text outputs."""
        return []

    def paragraphs(self) -> list[str]:
        """The help. The first paragraph is also the short description."""
        raise NotImplementedError

    def keywords(self) -> str:
        raise NotImplementedError

    def name(self) -> str:
        return self.NAME

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return group_name(self.GROUP)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def svgIconPath(self) -> str:
        return str(ICONS / f"{self.NAME}.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def tags(self) -> list[str]:
        return tags_with(self.keywords())

    def shortDescription(self) -> str:
        return self.paragraphs()[0]

    def shortHelpString(self) -> str:
        sources = [f"<small>{escape(source)}</small>" for source in self.SOURCES]
        heading = [f"<b>{tr('Sources')}</b>"] if sources else []
        return "\n".join([*self.paragraphs(), *heading, *sources])

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        for parameter in self.parameters():
            self.addParameter(parameter)
        for output in self.outputs():
            self.addOutput(output)
        preselect(self)
        recall(self)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        return check_values(self, parameters, context)
