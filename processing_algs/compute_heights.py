"""Compute heights."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, cast

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterCrs,
    QgsProcessingParameterMultipleLayers,
)

from ..levelnet_plugin.layers import compat
from ..levelnet_plugin.translation import tr
from .adjust import adjusted_lines, norm
from .common import details, importing, network_parameters
from .common import parameters as shared
from .common.base import Algorithm

if TYPE_CHECKING:
    from ..levelnet_plugin.layers.reading.survey import LayerSurvey
    from ..levelnet_plugin.workflow import Result
    from .common.job import AlgorithmJob

KNOWN, REJECT, ANNEX, OUTPUT_READINGS = "KNOWN", "REJECT", "ANNEX", "OUTPUT_READINGS"
AMENDMENTS, CRS = "AMENDMENTS", "CRS"


class ComputeHeights(Algorithm):
    NAME, GROUP = "computeheights", "start"

    def displayName(self) -> str:
        return tr("Compute heights")

    def keywords(self) -> str:
        return tr("reduce,level book,loop,misclosure,adjustment,least squares,blunder,report")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "The whole job in one step: from a level file, a level book or "
                "a table of lines to heights and a report."
            ),
            tr(
                "Choose the file, give the control and the tolerance, and run. "
                "The last line of the log says whether the heights may be used."
            ),
            tr(
                "The findings name the row of each mistake, and what would mend it. "
                "No line is left out unless you ask for that."
            ),
        ]

    def parameters(self) -> list[shared.Parameter]:
        file, folder = shared.file_or_folder(
            tr("Level file, level book or table of lines"),
            tr("Or a folder of them"),
            tr(
                "Its content tells what it is: a level's own file, a level "
                "book, a network file, a table of lines or total-station sights."
            ),
        )
        lines_text = tr("A layer with one row for each height difference, instead of the file or as well.")
        control_text = tr(
            "A point layer or table with id, height_m and perhaps role. It may list the control alone."
        )
        known_text = tr(
            "Such as BM1=50.000; BM2=51.204, in the unit of the input. With no "
            "control at all, the input's own is used."
        )
        amendments_text = tr(
            "A table with the fields file, row, field, old and new, and perhaps reason, by and date. Its "
            "changes are applied after reading, and listed in the report. No input changes."
        )
        amendments = shared.source(AMENDMENTS, tr("Amendments"), amendments_text, optional=True)
        return [
            file,
            shared.source(shared.LINES, tr("Leveling lines"), lines_text, optional=True),
            shared.source(shared.BENCHMARKS, tr("Benchmarks"), control_text, optional=True),
            shared.string(KNOWN, tr("Known heights"), known_text),
            *details.tolerances(),
            shared.explained(folder, folder.help(), advanced=True),
            *details.parameters(),
            network_parameters.sigma0(advanced=True),
            norm(advanced=True),
            shared.switch(
                REJECT,
                tr("Leave out the blunders found"),
                tr("As Detect outliers would. Otherwise they stay in use, and the findings name them."),
                advanced=True,
            ),
            shared.switch(
                ANNEX,
                tr("Report: add the annex"),
                tr("The report then ends with the statistics, plots and settings."),
                advanced=True,
            ),
            importing.benchmark_pattern(advanced=True),
            *importing.unit_parameters(
                tr("Needed only for a file that does not state it."),
                tr("Needed only for a file that does not state it."),
                is_network=False,
            ),
            importing.columns(),
            network_parameters.back_sign(),
            network_parameters.decimal_mark(),
            shared.explained(amendments, amendments.help(), advanced=True),
            shared.explained(
                QgsProcessingParameterMultipleLayers(
                    shared.MORE_INPUTS, tr("More files"), compat.FILES, optional=True
                ),
                tr("Further files of the same job, where they are not alone in a folder."),
                advanced=True,
            ),
            shared.explained(
                QgsProcessingParameterCrs(CRS, tr("CRS of the benchmarks' x and y"), optional=True),
                tr("For a table with no geometry. The results are then drawn."),
                advanced=True,
            ),
            shared.sink(
                shared.OUTPUT_BENCHMARKS, tr("Heights"), tr("Every point, with its height and its mark.")
            ),
            adjusted_lines(),
            shared.sink(
                OUTPUT_READINGS,
                tr("Readings"),
                tr("Every staff reading, in the order observed."),
                by_default=False,
            ),
            shared.findings(by_default=True),
            shared.report(),
        ]

    def outputs(self) -> list[Any]:
        return [
            shared.verdict(),
            QgsProcessingOutputNumber("MISCLOSURE", tr("Worst misclosure (mm)")),
            QgsProcessingOutputNumber("ALLOWED", tr("Allowed (mm)")),
        ]

    def work(self, job: AlgorithmJob) -> dict[str, Any]:
        from ..levelnet_plugin.layers.styles import maps as styles
        from ..levelnet_plugin.layers.writing.outputs import line_output, new_table
        from ..levelnet_plugin.layers.writing.points import points_output
        from ..levelnet_plugin.layers.writing.results.heights import line_rows, reading_rows
        from ..levelnet_plugin.report import job as report
        from .common.conclusion import conclude
        from .common.job import collector_paused

        with collector_paused():
            result = _compute(job)
        job.log.hand_over(result)
        adjusted, survey = result.adjusted, cast("LayerSurvey", result.survey)
        verdict = conclude(
            job, survey, adjusted.verdict, lambda: report.body(result, job.flag(ANNEX), job.solving(1, 1))
        )
        job.write(
            {
                shared.OUTPUT_LINES: lambda: line_output(
                    survey, line_rows(result), styles.adjusted_lines(adjusted), job.log
                ),
                shared.OUTPUT_BENCHMARKS: lambda: points_output(survey, result),
                OUTPUT_READINGS: lambda: new_table(reading_rows(result)),
            }
        )
        return {"VERDICT": verdict, "MISCLOSURE": result.misclosure_mm, "ALLOWED": result.allowed_mm}


def _compute(job: AlgorithmJob) -> Result:
    from functools import partial

    from ..levelnet_plugin.findings import Notebook
    from ..levelnet_plugin.formats.schema import Choices
    from ..levelnet_plugin.layers.reading.positions import with_points
    from ..levelnet_plugin.layers.reading.survey import survey_of
    from ..levelnet_plugin.solver import Norm
    from ..levelnet_plugin.solver.progress import stage
    from ..levelnet_plugin.survey.amendment_table import WANTED, read_amendments
    from ..levelnet_plugin.survey.known import parse_known
    from ..levelnet_plugin.survey.options import Options
    from ..levelnet_plugin.workflow import heights
    from ..levelnet_plugin.workflow.job import Job
    from ..levelnet_plugin.workflow.sorting import lines_or_sights
    from .common.conclusion import specification_of
    from .common.job import READ, SOLVED

    stated, log = importing.stated(job), job.log.notebook
    options = Options(
        height_unit=stated["height_unit"],
        length_unit=stated["length_unit"],
        code_page=stated["encoding"],
        sigma0_mm=job.optional_real(shared.SIGMA0),
        known=parse_known(job.text(KNOWN)),
        columns=Choices.parse(job.text(importing.COLUMNS)),
        back_sign=network_parameters.BACK_SIGNS[job.choice("BACK_SIGN")],
        decimal_mark=network_parameters.DECIMAL_MARKS[job.choice("DECIMAL_MARK")],
    )
    specification, reading = specification_of(job), stage(job.log.progress, 0, READ)
    # A file that only QGIS can open, such as a GeoPackage, comes as a source.
    layers = [job.sources[name] for name in (shared.INPUT, shared.LINES) if name in job.sources]
    lines = [
        lines_or_sights(
            partial(source.read, code_page=options.code_page, progress=stage(reading, 0, 0.6)), options, log
        )
        for source in layers
    ]
    control, wanted = job.sources.get(shared.BENCHMARKS), options.wanted_of_benchmarks()
    benchmarks, crs = None, job.algorithm.parameterAsCrs(job.parameters, CRS, job.context)
    if control:
        benchmarks = with_points(
            control.read(wanted, options.code_page, log, stage(reading, 0.6, 1)), crs, log
        )
    amendments = job.sources.get(AMENDMENTS)
    has_path = (job.text(shared.INPUT) or job.text(shared.FOLDER)) and shared.INPUT not in job.sources
    order = Job(
        paths=(*([job.file_or_folder()] if has_path else []), *job.files(shared.MORE_INPUTS)),
        amendments=read_amendments(amendments.read(WANTED, "", Notebook(), stage(reading, 1, 1)))
        if amendments
        else (),
        lines=tuple(lines),
        benchmarks=benchmarks,
        options=options,
        specification=specification,
        norm=Norm(job.choice("NORM")),
        pattern=job.text(importing.BENCHMARK_PATTERN),
        reject=job.flag(REJECT),
        spared=job.other_files(),
    )
    read = partial(survey_of, transforms=job.context.transformContext(), progress=job.solving(0, 0))
    return heights.run_job(order, read, log, stage(job.log.progress, READ, SOLVED))
