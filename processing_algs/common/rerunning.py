"""For the algorithms that are rerun as rows are mended: finds the edits and rejections an input lacks."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ...levelnet_plugin.layers.lineage import GEOMETRY, Edit, Lineage, rows_marked
from ...levelnet_plugin.layers.main_thread import is_main_thread
from ...levelnet_plugin.layers.runs import step_of
from .libraries import missing_library
from .parameters import BENCHMARKS, LINES
from .preselection import layers_given
from .running import Running

if TYPE_CHECKING:
    from ...levelnet_plugin.findings import Finding
    from ...levelnet_plugin.layers.reading.survey import LayerSurvey
    from .job import AlgorithmJob

_SIZES = ("length", "setups", "sigma", "weight")
_MARKS = {LINES: ("excluded", "excl_run"), BENCHMARKS: ("released",)}


@dataclass(frozen=True)
class Missed:
    """The edits and rejections in related layers of the project, which an input lacks."""

    edits: list[Edit]
    tested_layer: str  # the latest that Detect outliers made of it
    rejected: list[dict[str, Any]]  # the rows which that layer leaves out


class Rerunning(Running):
    _missed: dict[str, Missed] | None = None

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        prepared, self._missed = super().prepareAlgorithm(parameters, context, feedback), {}
        if is_main_thread() and context.project() and not missing_library():
            lineage = Lineage(context.project())
            for name, layer in layers_given(parameters, context).items():
                tested = [one for one in lineage.results(layer) if step_of(one)[0] == "detectoutliers"][:1]
                rejected = [row for one in tested for row in rows_marked(one, *_MARKS[name])]
                title = tested[0].name() if tested else ""
                self._missed[name] = Missed(lineage.edits_lacking(layer), title, rejected)
        return prepared

    def read_current(self, job: AlgorithmJob, **purpose: Any) -> LayerSurvey:
        """``read_survey``, less the conclusions that a mend has outdated, and with what its layers lack."""
        from .model_run import running_model
        from .reading import read_survey

        survey, missed = read_survey(job, **purpose), self._missed
        if model_run := running_model.get():
            # Only a model's first step reads the user's layers.
            missed = None if model_run.first_reading else model_run.job.algorithm._missed
        if survey.options.observed and not (survey.options.retest or survey.faults):
            survey = _revised(job, survey)
        found = [*_unused_snapping(job, survey), *_outdated(survey, missed or {})]
        job.log.notebook.add(*found)
        return replace(survey, findings=(*survey.findings, *found)) if found else survey


def _revised(job: AlgorithmJob, survey: LayerSurvey) -> LayerSurvey:
    from ...levelnet_plugin.findings import Notebook
    from ...levelnet_plugin.layers.reading.survey import survey_of
    from ...levelnet_plugin.workflow.rejections import revised

    progress = job.solving(0, 0)
    if (revision := revised(survey, progress)) is None:
        return survey
    tables = revision.lines, revision.benchmarks
    again = survey_of(*tables, survey.options, Notebook(), transforms=survey.transforms, progress=progress)
    counts = {"read.lines", "read.datum", "read.control_released"}
    kept = [one for one in survey.findings if one.key not in counts]
    recounted = [one for one in again.findings if one.key in counts]
    return replace(again, findings=(*revision.findings, *recounted, *kept))


def _unused_snapping(job: AlgorithmJob, survey: LayerSurvey) -> Iterator[Finding]:
    from ...levelnet_plugin.findings import Finding

    lines = survey.lines
    named = [lines.table.names[lines.found[key]] for key in ("from", "to", "section") if key in lines.found]
    if named and job.optional_real("SNAP_TOLERANCE") is not None:
        yield Finding.of("unused_setting.snap_tolerance", layer=lines.table.name, fields=named)


def _outdated(survey: LayerSurvey, missed: dict[str, Missed]) -> Iterator[Finding]:
    from ...levelnet_plugin.findings import Finding, Grade, Place
    from ...levelnet_plugin.workflow.rejections import control_in_use, lines_in_use

    # The drawing counts where it gives the ends or the lengths.
    is_drawing_read = not all({*keys} & survey.lines.found.keys() for keys in (("from", "section"), _SIZES))
    for name, read in ((LINES, survey.lines), (BENCHMARKS, survey.benchmarks)):
        if read is None or name not in missed:
            continue
        own, layer = missed[name], read.table.name
        used = {*(read.table.names[index] for index in read.found.values()), *_MARKS[name]}
        for edit in own.edits:
            if fields := sorted(edit.fields & (used | {GEOMETRY} if is_drawing_read else used)):
                key = "outdated.source" if edit.is_in_source else "outdated.result"
                grade = Grade.WARNING if edit.is_rivalled else None
                yield Finding.of(
                    key, [Place(layer)], grade=grade, layer=layer, other=edit.layer, fields=fields
                )
        if not own.rejected or survey.options.retest or not survey.options.observed:
            continue
        if name == LINES and (places := survey.at_lines(lines_in_use(survey, own.rejected))):
            yield Finding.of("outdated.rejected", places, other=own.tested_layer)
        if name == BENCHMARKS and (places := survey.at_benchmarks(control_in_use(survey, own.rejected))):
            yield Finding.of("outdated.released", places, other=own.tested_layer)
