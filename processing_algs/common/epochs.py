"""From the parameters of Compare epochs to its surveys: of lines, or of heights."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from ...levelnet_plugin.findings import Notebook
from ...levelnet_plugin.layers.reading.epochs import placed_by
from ...levelnet_plugin.layers.reading.sources import Source
from ...levelnet_plugin.layers.reading.survey import LayerSurvey, survey_of
from ...levelnet_plugin.layers.reading.table import as_layer_table
from ...levelnet_plugin.solver import InputError
from ...levelnet_plugin.solver.progress import stage
from ...levelnet_plugin.survey.height_columns import ValueKind, WantedOfHeights, holds_heights
from ...levelnet_plugin.survey.height_tables import HeightTables, read_heights, tables_in
from ...levelnet_plugin.survey.options import Options
from ...levelnet_plugin.survey.table import Table
from ...levelnet_plugin.translation import tr
from .job import READ, AlgorithmJob
from .parameters import BENCHMARKS, FOLDER, HEIGHTS, LINES, names_folder
from .reading import read_survey, reading_options

# What Detect outliers left out is tested again, so that its suspects are not forgotten.
_PURPOSE = {"retest": True, "heights_needed": False}


def read_epochs(job: AlgorithmJob) -> tuple[list[LayerSurvey], HeightTables | None]:
    """A survey for each layer of lines; or the one that tables of heights give, with those tables."""
    later, given = job.sources_of("LATER_LINES"), job.parameters.get(HEIGHTS)
    folders = [Path(str(given))] if names_folder(HEIGHTS, given) else []
    folders += [Path(job.text(FOLDER))] if job.text(FOLDER) else []
    inputs = (LINES in job.sources) + (HEIGHTS in job.sources) + len(folders)
    if inputs != 1 or (later and LINES not in job.sources):
        raise InputError(tr("Give just one of LINES, HEIGHTS and FOLDER. LATER_LINES goes only with LINES."))
    if LINES in job.sources:
        first = _lines(job, job.sources[LINES], None)
        return [first, *(_lines(job, source, first) for source in later)], None
    survey, heights = _heights(job, folders[0] if folders else None)
    return [survey], heights


def _lines(job: AlgorithmJob, source: Source, after: LayerSurvey | None) -> LayerSurvey:
    try:
        return read_survey(job, lines=source, after=after, **_PURPOSE)
    except InputError:
        if not _holds_heights(job, source):
            raise
    message = tr("{layer} holds heights or movements, not lines. Give it as HEIGHTS, and leave LINES empty.")
    raise InputError(message.format(layer=source.name))


def _holds_heights(job: AlgorithmJob, source: Source) -> bool:
    with suppress(InputError):
        return holds_heights(source.read(WantedOfHeights.of(Options()), "", Notebook(), job.solving(0, 0)))
    return False


def _heights(job: AlgorithmJob, folder: Path | None) -> tuple[LayerSurvey, HeightTables]:
    options = reading_options(job, **_PURPOSE)
    log = job.log.notebook
    reading = stage(job.log.progress, 0, READ)
    control = job.sources.get(BENCHMARKS)
    # A dialog takes a table of heights for one of benchmarks, and offers it as both.
    if control and not folder and control.address == job.sources[HEIGHTS].address:
        control = None
    if control is None:
        # With no benchmarks, their fields can only be meant for the heights.
        fields = dict(options.fields)
        for own, other in (("POINT", "ID"), ("VALUE", "HEIGHT"), ("SIGMA", "HEIGHT_SIGMA")):
            fields[f"{own}_FIELD"] = fields[f"{own}_FIELD"] or fields[f"{other}_FIELD"]
            fields[f"{other}_FIELD"] = ""
        options = replace(options, fields=fields)
    if folder:
        name, tables = folder.name, tables_in(folder, job.other_files(), options, log)
    else:
        source = job.sources[HEIGHTS]
        name = source.name
        tables = [source.read(WantedOfHeights.of(options), options.code_page, log, reading)]
    kind = ValueKind(job.choice("VALUES"))
    heights = read_heights(name, tables, kind, job.optional_real("HEIGHT_SIGMA"), options, log)
    benchmarks = (
        control.read(options.wanted_of_benchmarks(), options.code_page, log, reading)
        if control
        else heights.roles()
    )

    def joined(lines: Table, own: Options, doubts: Notebook) -> LayerSurvey:
        transforms = job.context.transformContext()
        return survey_of(lines, benchmarks, own, doubts, transforms=transforms, progress=job.solving(0, 0))

    survey = heights.survey(joined, options, log)
    job.log.keep_as_written(survey.network.ids)
    return placed_by(as_layer_table(tables[0]), survey), heights
