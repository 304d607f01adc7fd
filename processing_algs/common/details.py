"""The job's details and tolerances, which head its reports. The dialogs remember them with the project."""

from __future__ import annotations

import csv
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProject

from ...levelnet_plugin.layers.main_thread import is_main_thread
from ...levelnet_plugin.translation import tr
from .parameters import Parameter, choice, real, string

NAMES = ("PROJECT", "CLIENT", "SURVEYOR", "INSTRUMENT", "HEIGHT_DATUM", "SPECIFICATION")
TOLERANCE, TOLERANCE_BY, RUNS_TOLERANCE = "TOLERANCE", "TOLERANCE_BY", "RUNS_TOLERANCE"
CLASS = "CLASS"
# The field of a specification that each parameter gives.
LIMITS = {
    TOLERANCE: "closure_mm",
    RUNS_TOLERANCE: "runs_mm",
    "TOLERANCE_PLUS": "plus_mm",
    "MAX_SIGHT": "max_sight_m",
    "MAX_IMBALANCE": "max_imbalance_m",
    "MAX_IMBALANCE_SUM": "max_imbalance_sum_m",
}
_CLASSES = Path(__file__).parents[2] / "levelnet_plugin" / "workflow" / "classes.csv"
_SCOPE = "levelnet"


def parameters() -> list[Parameter]:
    texts = (
        (tr("Report: project"), tr("The name or number of the job.")),
        (tr("Report: client"), tr("Whom the work is for.")),
        (tr("Report: surveyor"), tr("Who signs the report.")),
        (tr("Report: instrument"), tr("The level and the staffs, with their serial numbers.")),
        (tr("Report: height datum"), tr("The name of the datum that the control heights are in.")),
        (tr("Report: specification"), tr("The standard and the class that the tolerances come from.")),
    )
    kept = tr("The dialogs remember it with the QGIS project.")
    return [string(name, label, f"{text} {kept}", advanced=True) for name, (label, text) in zip(NAMES, texts)]


def tolerances(default_mm: float | None = None) -> list[Parameter]:
    text = tr("A closure may be off by this much, times the root of its length or of its setups.")
    if default_mm is None:
        text += " " + tr("Left empty, the report lists the closures and does not judge them.")
    measure = choice(
        TOLERANCE_BY,
        tr("Tolerance goes by"),
        [tr("√km"), tr("√setups")],
        tr("Follow your specification. Setups suit short sights and steep ground."),
        optional=default_mm is None,
    )
    readings = tr("It is judged only where the readings are known, as in Compute heights.")
    advanced_limits = (
        (tr("Tolerance: constant part (mm)"), tr("It is added to every tolerance: the a in a + b·√L.")),
        (tr("Longest sight (m)"), readings),
        (tr("Largest imbalance in a setup (m)"), f"{tr('The back less the fore distance.')} {readings}"),
        (tr("Largest imbalance over a section (m)"), f"{tr('The back less the fore distance.')} {readings}"),
    )
    return [
        _classes(),
        real(TOLERANCE, tr("Tolerance (mm per √km or √setup)"), default_mm, text, decimals=2),
        real(
            RUNS_TOLERANCE,
            tr("Tolerance between runs (mm per √km or √setup)"),
            None,
            tr(
                "The runs of a section may differ by this much, times the root of its one-way length or "
                "setups. Left empty, they are judged as a loop, out and back."
            ),
            decimals=2,
        ),
        measure,
        *(
            real(name, label, None, text, advanced=True, decimals=2)
            for name, (label, text) in zip(list(LIMITS)[2:], advanced_limits)
        ),
    ]


@cache
def _class_names() -> tuple[str, ...]:
    """Not through ``workflow.specification``, which needs NumPy."""
    with _CLASSES.open(encoding="utf-8") as file:
        return tuple(f"{row['id']}: {row['name']}" for row in csv.DictReader(file))


def _classes() -> Parameter:
    text = tr(
        "It sets the limits, and any that you give takes the place of "
        "its own. The figures are from secondary "
        "sources, not from the standards: check them against yours."
    )
    parameter = string(CLASS, tr("Class (limits from secondary sources)"), text)
    parameter.setMetadata({"widget_wrapper": {"value_hints": list(_class_names())}})
    return parameter


def _remembered(algorithm: QgsProcessingAlgorithm) -> list[Parameter]:
    """The tolerances go with the specification. Build MRA weights has a TOLERANCE of another kind."""
    judges = algorithm.parameterDefinition(RUNS_TOLERANCE) is not None
    names = [*NAMES, *((CLASS, TOLERANCE_BY, *LIMITS) if judges else ())]
    return [parameter for parameter in map(algorithm.parameterDefinition, names) if parameter is not None]


def recall(algorithm: QgsProcessingAlgorithm) -> None:
    """Only the dialog opens with the project's values. A script or a model gets what it gives."""
    for parameter in _remembered(algorithm) if is_main_thread() else ():
        text = QgsProject.instance().readEntry(_SCOPE, parameter.name())[0]
        if text and parameter.checkValueIsAcceptable(text):
            parameter.setGuiDefaultValueOverride(text)


def remember(
    algorithm: QgsProcessingAlgorithm, given: Mapping[str, Any], context: QgsProcessingContext
) -> None:
    """A dialog gives every parameter, so an emptied one is forgotten. One that a script omits is kept."""
    project = context.project()
    for parameter in _remembered(algorithm):
        name, kept = parameter.name(), project.readEntry(_SCOPE, parameter.name())[0]
        text = algorithm.parameterAsString(dict(given), name, context) if name in given else kept
        # A default is nothing that the user gave, and must not reach a dialog that has none.
        is_default = text == algorithm.parameterAsString({}, name, context)
        if text != kept and (kept or not is_default):
            project.writeEntry(_SCOPE, name, text)
