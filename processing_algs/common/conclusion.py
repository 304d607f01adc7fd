"""The end of a run: its verdict in the log, its findings, and its report."""

from __future__ import annotations

from typing import Callable, cast

import numpy as np

from ...levelnet_plugin.findings import Grade, Verdict
from ...levelnet_plugin.layers.reading.survey import LayerSurvey
from ...levelnet_plugin.layers.writing.findings import findings_output
from ...levelnet_plugin.report.document import render
from ...levelnet_plugin.report.page import Body, Details
from ...levelnet_plugin.solver import InputError
from ...levelnet_plugin.survey.survey import Survey
from ...levelnet_plugin.translation import tr
from ...levelnet_plugin.workflow.specification import Specification, specified
from . import details
from . import parameters as shared
from .job import SOLVED, AlgorithmJob, collector_paused
from .model_run import ModelRun, running_model
from .settings import describe_run


def specification_of(job: AlgorithmJob) -> Specification:
    """The class and the limits that the parameters give. A limit takes the place of the class's own."""
    named, given = job.text(details.CLASS), {name: job.optional_real(name) for name in details.LIMITS}
    for name, limit in given.items():
        if limit is not None and not 0 < limit < np.inf and (name, limit) != ("TOLERANCE_PLUS", 0):
            raise InputError(tr("{parameter}: the tolerance must be positive.").format(parameter=name))
    # A default must not override the class. A dialog or a model passes it on, along with every other limit.
    is_default = (
        given[details.TOLERANCE] == job.algorithm.parameterDefinition(details.TOLERANCE).defaultValue()
    )
    is_chosen = (
        job.parameters.get(details.TOLERANCE) is not None and not given.keys() <= job.parameters.keys()
    )
    if named.strip() and is_default and not is_chosen:
        given[details.TOLERANCE] = None
    limits = {details.LIMITS[name]: limit for name, limit in given.items()}
    return specified(named, job.choice(details.TOLERANCE_BY) == 1, **limits)


def conclude(job: AlgorithmJob, survey: Survey | None, verdict: Verdict, body: Callable[[], Body]) -> str:
    """Logs the verdict, and writes the findings and the report if they are wanted. Returns VERDICT."""
    model_run = running_model.get()
    if model_run:
        verdict = _with_first_reading(verdict, model_run, job)
    job.log.conclude(verdict)
    if job.wants(shared.REPORT):
        job.log.progress(SOLVED)
        # A step of a bundled model reports the model's run, for its own inputs are gone with it.
        described, report = (model_run.job, f"{job.algorithm.name()}:") if model_run else (job, shared.REPORT)
        provenance = describe_run(described, report)
        given = Details(*(job.text(name).strip() if job.has(name) else "" for name in details.NAMES))
        with collector_paused():
            job.write_report(render(given, provenance, verdict, body(), job.log.labelled))
    job.write(
        {shared.OUTPUT_FINDINGS: lambda: findings_output(cast(LayerSurvey, survey), verdict.gravest_first)}
    )
    return verdict.value


def _with_first_reading(verdict: Verdict, model_run: ModelRun, job: AlgorithmJob) -> Verdict:
    """In a model, only the first step sees the user's file. The others read a layer that was made of it."""
    if not model_run.first_reading:
        model_run.first_reading += job.log.notebook.findings
        return verdict
    own = {finding.key for finding in verdict.findings if finding.grade > Grade.NOTE}
    stored = {finding.code for finding in verdict.findings if finding.key.endswith(".stored")}
    return verdict.adding(
        one for one in model_run.first_reading if one.key not in own and one.code not in stored
    )
