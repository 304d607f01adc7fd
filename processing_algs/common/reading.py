"""From a run's parameters to its survey."""

from __future__ import annotations

from functools import partial
from typing import Any

from ...levelnet_plugin.layers.reading.sources import Source
from ...levelnet_plugin.layers.reading.survey import LayerSurvey, read_layers
from ...levelnet_plugin.solver import InputError
from ...levelnet_plugin.solver.progress import stage
from ...levelnet_plugin.survey.options import Options, Weighting
from ...levelnet_plugin.workflow.judge import outcome
from ...levelnet_plugin.workflow.specification import NO_LIMITS
from . import parameters as shared
from .conclusion import specification_of
from .details import CLASS
from .job import READ, AlgorithmJob, collector_paused
from .network_parameters import BACK_SIGNS, DECIMAL_MARKS, HEIGHT_UNITS, LENGTH_UNITS, SIGMA_UNITS


@collector_paused()
def read_survey(
    job: AlgorithmJob,
    *,
    lines: Source | None = None,
    after: LayerSurvey | None = None,
    **purpose: bool,
) -> LayerSurvey:
    """Read LINES, or else ``lines``, with the benchmarks. Unless lenient, bad rows are fatal.

    ``purpose`` takes the switches of ``Options``: observed, lenient, retest, corrected, as_planned,
    heights_needed and weighted. ``after`` has the benchmarks read already.
    """
    lines = lines or job.sources.get(shared.LINES)
    if lines is None:
        raise InputError(job.algorithm.invalidSourceError(job.parameters, shared.LINES))
    options, benchmarks = reading_options(job, **purpose), job.sources.get(shared.BENCHMARKS)
    reading = stage(job.log.progress, 0, READ)
    table = after.benchmarks.table if after and after.benchmarks else None
    survey = read_layers(
        lines, table or benchmarks, options, job.context.transformContext(), job.log.notebook, reading
    )
    job.log.keep_as_written(survey.network.ids)
    job.log.progress(READ)
    return survey


def reading_options(job: AlgorithmJob, **purpose: Any) -> Options:
    """A parameter that the algorithm does not have keeps its default."""
    names = [definition.name() for definition in job.algorithm.parameterDefinitions()]
    return Options(
        fields={name: job.text(name) for name in names if name.endswith("_FIELD")},
        height_unit=HEIGHT_UNITS[job.choice("HEIGHT_UNIT")],
        length_unit=LENGTH_UNITS[job.choice("LENGTH_UNIT")],
        sigma_unit=SIGMA_UNITS[job.choice("SIGMA_UNIT")],
        back_sign=BACK_SIGNS[job.choice("BACK_SIGN")],
        weighting=Weighting(job.choice("WEIGHTING")),
        sigma0_mm=job.optional_real(shared.SIGMA0),
        free_datum=job.choice("DATUM") == 1,
        snap_tolerance=job.optional_real("SNAP_TOLERANCE"),
        decimal_mark=DECIMAL_MARKS[job.choice("DECIMAL_MARK")],
        code_page=job.text("ENCODING").strip(),
        judge=partial(outcome, specification=specification_of(job) if job.has(CLASS) else NO_LIMITS),
        **purpose,
    )
