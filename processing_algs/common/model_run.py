"""Runs a bundled model. Its steps write to memory, so that a late failure leaves no early output."""

from __future__ import annotations

from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingException, QgsProcessingModelAlgorithm, QgsProcessingMultiStepFeedback

from ...levelnet_plugin.findings import Finding
from ...levelnet_plugin.layers.log import Conclusion
from ...levelnet_plugin.layers.places.destinations import TEMPORARY
from ...levelnet_plugin.layers.writing.outputs import Output
from ...levelnet_plugin.solver.errors import LevelNetError
from .job import SOLVED, AlgorithmJob


@dataclass
class ModelRun:
    """What the steps leave for the model, which delivers it all at the end."""

    parameter_names: frozenset[str]  # of the model
    job: AlgorithmJob  # the model's, which the reports describe
    first_reading: list[Finding] = field(default_factory=list)  # what reading the model's own input found
    outputs: dict[str, Output] = field(default_factory=dict)  # by the id of the layer in memory
    conclusions: dict[str, Conclusion] = field(default_factory=dict)  # by algorithm
    failures: list[str] = field(default_factory=list)


# A model runs its steps on its own thread.
running_model: ContextVar[ModelRun | None] = ContextVar("running_model", default=None)


def run_steps(model: QgsProcessingModelAlgorithm, job: AlgorithmJob) -> dict[str, Any]:
    inner = {**job.parameters, **dict.fromkeys(job.targets, TEMPORARY)}
    run = ModelRun(frozenset(definition.name() for definition in model.parameterDefinitions()), job)
    first_half = QgsProcessingMultiStepFeedback(2, job.log.feedback)
    token = running_model.set(run)
    try:
        results = QgsProcessingModelAlgorithm.processAlgorithm(model, inner, job.context, first_half)
    except QgsProcessingException as error:
        job.log.progress(0.0)
        raise LevelNetError(run.failures[-1] if run.failures else str(error)) from None
    finally:
        running_model.reset(token)
    job.log.progress(SOLVED)
    made = {name: results.pop(name) for name in job.targets if name in results}
    for name, path in made.items():
        if job.targets[name].is_page:
            job.write_report(Path(path).read_text(encoding="utf-8"), name)
    job.write(
        {name: partial(run.outputs.__getitem__, key) for name, key in made.items() if key in run.outputs}
    )
    # The other steps judge the data before it is mended, and QGIS runs independent steps in any order.
    if conclusion := run.conclusions.get("adjust"):
        job.log.conclusion = conclusion
        results["VERDICT"] = conclusion.verdict
    return dict(results)
