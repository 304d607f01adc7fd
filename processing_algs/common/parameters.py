"""Builders for parameters, and the ones that several algorithms share."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ...levelnet_plugin.layers import compat
from ...levelnet_plugin.layers.reading.files import table_file
from ...levelnet_plugin.translation import tr

LINES, BENCHMARKS, HEIGHTS = "LINES", "BENCHMARKS", "HEIGHTS"
OUTPUT, OUTPUT_LINES, OUTPUT_BENCHMARKS = "OUTPUT", "OUTPUT_LINES", "OUTPUT_BENCHMARKS"
INPUT, FOLDER, MORE_INPUTS = "INPUT", "FOLDER", "MORE_INPUTS"
OUTPUT_FINDINGS, REPORT, WRITE_BACK = "OUTPUT_FINDINGS", "REPORT", "WRITE_BACK"
SIGMA0, SEED, SCENARIOS, ALPHA, CUTOFF = "SIGMA0", "SEED", "SCENARIOS", "ALPHA", "CUTOFF"
PRECISION = "PRECISION"


class TableSource(QgsProcessingParameterFeatureSource):
    """A feature source that also takes the table files which only LevelNet can open, such as UTF-16 ones."""

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        is_own = table_file(value, context) or names_folder(self.name(), value)
        return bool(is_own or super().checkValueIsAcceptable(value, context))


def names_folder(parameter: str, value: Any) -> bool:
    """HEIGHTS alone takes a folder in place of a layer."""
    with suppress(OSError):  # a layer's address may be no valid path
        return parameter == HEIGHTS and isinstance(value, str) and bool(value) and Path(value).is_dir()
    return False


def explained(parameter: Parameter, text: str, advanced: bool = False) -> Parameter:
    parameter.setHelp(text)
    if advanced:
        parameter.setFlags(parameter.flags() | compat.ADVANCED)
    return parameter


def choice(
    name: str,
    label: str,
    options: Sequence[str],
    text: str,
    *,
    advanced: bool = False,
    optional: bool = False,
) -> Parameter:
    """The first option is the default. A saved model that lacks it is valid only if it is ``optional``."""
    parameter = QgsProcessingParameterEnum(name, label, list(options), defaultValue=0, optional=optional)
    return explained(parameter, text, advanced)


def string(name: str, label: str, text: str, *, advanced: bool = False) -> Parameter:
    return explained(QgsProcessingParameterString(name, label, optional=True), text, advanced)


def real(
    name: str, label: str, default: float | None, text: str, *, advanced: bool = False, decimals: int = 3
) -> Parameter:
    """A number that is not negative. With no default it is optional."""
    parameter = QgsProcessingParameterNumber(name, label, compat.REAL_NUMBER, default, default is None, 0.0)
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return explained(parameter, text, advanced)


def integer(
    name: str, label: str, default: int | None, text: str, *, least: int = 0, advanced: bool = False
) -> Parameter:
    parameter = QgsProcessingParameterNumber(name, label, compat.INTEGER, default, default is None, least)
    return explained(parameter, text, advanced)


def switch(name: str, label: str, text: str, *, advanced: bool = False, optional: bool = False) -> Parameter:
    """One that a released algorithm gains must be ``optional``, or saved models lack it and are invalid."""
    return explained(QgsProcessingParameterBoolean(name, label, False, optional), text, advanced)


def field(name: str, label: str, layer: str, text: str) -> Parameter:
    return explained(
        QgsProcessingParameterField(name, label, None, layer, optional=True), text, advanced=True
    )


def source(name: str, label: str, text: str, *, optional: bool = False) -> Parameter:
    """Of any geometry, for a geometry type would hide every plain table from the dialog."""
    return explained(TableSource(name, label, [compat.ANY_TABLE], optional=optional), text)


def sources(name: str, label: str, text: str) -> Parameter:
    """Any number of layers or tables, which ``AlgorithmJob.sources_of`` gives in their order."""
    return explained(QgsProcessingParameterMultipleLayers(name, label, compat.ANY_TABLE, None, True), text)


def file_or_folder(file_label: str, folder_label: str, text: str) -> list[Parameter]:
    """INPUT and FOLDER, for a dialog picks either files or folders. ``file_or_folder`` reads them."""
    # QGIS's own filter, *.*, would refuse a folder's path and a file with no extension.
    file = QgsProcessingParameterFile(INPUT, file_label, optional=True, fileFilter=tr("All files") + " (*)")
    folder = QgsProcessingParameterFile(FOLDER, folder_label, compat.PICKS_FOLDER, optional=True)
    return [explained(file, text), explained(folder, tr("Every file in this folder is read."))]


def sink(name: str, label: str, text: str, *, by_default: bool = True) -> Parameter:
    return explained(
        QgsProcessingParameterFeatureSink(name, label, compat.ANY_TABLE, None, True, by_default), text
    )


def verdict() -> QgsProcessingOutputString:
    return QgsProcessingOutputString("VERDICT", tr("Verdict: ready, check or failed"))


def findings(by_default: bool = False) -> Parameter:
    text = tr("Everything that was found, with its grade, its row and any proposed fix.")
    return sink(OUTPUT_FINDINGS, tr("Findings"), text, by_default=by_default)


def report() -> Parameter:
    parameter = QgsProcessingParameterFileDestination(
        REPORT, tr("Report"), tr("HTML files") + " (*.html)", None, True, True
    )
    return explained(
        parameter, tr("One self-contained HTML file, with the verdict, settings, plots and tables.")
    )


def write_back() -> Parameter:
    text = tr(
        "Also adds the result fields to the input layers themselves: to both, or to neither. "
        "In a layer that is being edited, they stay pending with your edits."
    )
    return switch(WRITE_BACK, tr("Write the results into the input layers"), text, advanced=True)


def seed() -> Parameter:
    text = tr("The same seed repeats a simulation exactly.")
    return integer(SEED, tr("Random seed"), 0, text, advanced=True)


def alpha() -> Parameter:
    text = tr("The chance that one test rejects a good line. The usual 0.001 puts the limit at 3.29 σ.")
    return real(ALPHA, tr("Significance level"), 0.001, text, advanced=True, decimals=6)


def precision() -> Parameter:
    text = tr(
        "A posteriori precisions are scaled by how well the lines "
        "agree; a priori ones follow from the σ given alone."
    )
    return choice(PRECISION, tr("Precisions"), [tr("A posteriori"), tr("A priori")], text, advanced=True)


def cutoff() -> Parameter:
    text = tr(
        "VL1 rejects the lines whose L1 residual exceeds this. Left empty, it is calibrated for your network."
    )
    return real(CUTOFF, tr("VL1 cut-off (mm)"), None, text, advanced=True)
