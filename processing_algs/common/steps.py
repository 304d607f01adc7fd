"""Runs a bundled model. Its steps write to memory, so that a late failure leaves no early output."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingException, QgsProcessingModelAlgorithm, QgsProcessingMultiStepFeedback

from ...levelnet_plugin.layers.places.destinations import TEMPORARY
from ...levelnet_plugin.solver.errors import LevelNetError
from .job import SOLVED, AlgorithmJob
from .model_run import ModelRun, running_model


def run_steps(model: QgsProcessingModelAlgorithm, job: AlgorithmJob) -> dict[str, Any]:
    inner = {**job.parameters, **dict.fromkeys(job.targets, TEMPORARY)}
    steps = ModelRun(frozenset(definition.name() for definition in model.parameterDefinitions()), job)
    first_half = QgsProcessingMultiStepFeedback(2, job.log.feedback)
    token = running_model.set(steps)
    try:
        results = QgsProcessingModelAlgorithm.processAlgorithm(model, inner, job.context, first_half)
    except QgsProcessingException as error:
        job.log.progress(0.0)
        raise LevelNetError(steps.failures[-1] if steps.failures else str(error)) from None
    finally:
        running_model.reset(token)
    job.log.progress(SOLVED)
    made = {name: results.pop(name) for name in job.targets if name in results}
    for name, path in made.items():
        if job.targets[name].is_page:
            job.write_report(Path(path).read_text(encoding="utf-8"), name)
    job.write(
        {name: partial(steps.outputs.__getitem__, key) for name, key in made.items() if key in steps.outputs}
    )
    # The other steps judge the data before it is mended, and QGIS runs independent steps in any order.
    if conclusion := steps.conclusions.get("adjust"):
        job.log.conclusion = conclusion
        results["VERDICT"] = conclusion[0]
    return dict(results)
