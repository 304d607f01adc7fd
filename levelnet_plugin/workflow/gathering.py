"""From a job's files and tables to one survey."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Callable

from ..findings import Finding, Grade, Notebook, Phrase, Place
from ..formats.amendments import Ledger
from ..formats.fieldbook import FieldBook, read_fieldbooks
from ..formats.fieldbook.doubts import RelativeHeights
from ..formats.headers import ID, best_fits
from ..formats.networkfile import NetworkFile, read_network_file
from ..formats.schema import Choices, schemas_in
from ..formats.units import METRES_IN
from ..solver import InputError
from ..solver.network import Role
from ..solver.progress import Progress, stage
from ..survey.amending import amended_benchmarks
from ..survey.benchmarks import ids_in, pick_benchmarks, read_benchmarks
from ..survey.beside import doubt_unheld
from ..survey.columns import Columns
from ..survey.guesses import Deferring, decisive_in_whole
from ..survey.options import Options, Weighting
from ..survey.reading import read_tables
from ..survey.sights import SightLine, SightSettings, reduce_sights
from ..survey.survey import BadRowsError, Survey
from ..survey.table import Drawing, Table
from ..wording import number
from .amended_rows import amended_rows
from .inputs import field_notes
from .job import Job
from .merging import (
    MergedPoint,
    MergedRow,
    imported_points,
    imported_row,
    listed_points,
    merged_points,
    merged_table,
    rows_of,
    sighted_row,
    with_weight,
)
from .reconciling import as_carried, shared_weighting, unit_of_the_job
from .sorting import SortedInputs, holds_sights, sort_out

# Joins the two tables. Layers bring their own, which also knows the geometry.
Reader = Callable[[Table, "Table | None", Options, Notebook], Survey]
# These are said once, of the table that holds all the inputs.
_OF_THE_WHOLE = (
    "read.free_datum",
    "read.datum",
    "read.weights",
    "read.carried_sigma0",
    "role.all_fixed",
    "role.no_control",
    "read.no_sigma0",
    "unused_setting.sigma0",
    "weights.trig",
)


@dataclass(frozen=True, eq=False)
class Gathered:
    survey: Survey
    book: FieldBook | None
    rests_on: Phrase | None  # the input's own control, where the user gave none
    units: frozenset[str]  # of the readings and height differences, as the inputs have them


def without_geometry(lines: Table, benchmarks: Table | None, options: Options, log: Notebook) -> Survey:
    return read_tables(lines, benchmarks, options, Drawing(), log)


@dataclass
class _Lines:
    """Those of all the inputs."""

    # In their order. A number stands for the rows of that survey, which may be read in another way.
    parts: list[list[MergedRow] | int] = field(default_factory=list)
    surveys: list[Survey] = field(default_factory=list)  # of the tables of lines
    logs: list[Deferring] = field(default_factory=list)  # one for each survey
    units: set[str] = field(default_factory=set)
    networks: list[NetworkFile] = field(default_factory=list)
    book: FieldBook | None = None
    doubts: list[Finding] = field(default_factory=list)  # whose cause the merged table does not show

    def rows(self, surveys: Sequence[Survey]) -> list[MergedRow]:
        return [
            row for part in self.parts for row in (rows_of(surveys[part]) if isinstance(part, int) else part)
        ]


def gather(job: Job, read: Reader, log: Notebook, progress: Progress) -> Gathered:
    inputs = sort_out(job, log)
    options, tables = replace(job.options, columns=inputs.columns), inputs.tables
    job = replace(job, options=options, benchmarks=job.benchmarks or inputs.control)
    if not (inputs.level_files or inputs.network_files) and len(tables) == 1 and not holds_sights(tables[0]):
        survey = read(tables[0], job.benchmarks, options, log)
        gathered = Gathered(survey, None, None, frozenset([survey.lines.unit]))
    else:
        gathered = _merged(job, inputs, read, log, progress)
    survey = gathered.survey
    if not (options.known or (survey.benchmarks and survey.benchmarks.roles.any())):
        log.add(*(doubt for table in inputs.unused_control for doubt in _doubt_unused(table, gathered)))
    log.add(*_idle_columns(options.columns or Choices(), log))
    dropped = (one for one in log.findings if one.key in ("skipped.numbers", "skipped.control"))
    return replace(gathered, survey=_handing_on(replace(survey, findings=log.findings), list(dropped)))


def _merged(job: Job, inputs: SortedInputs, read: Reader, log: Notebook, progress: Progress) -> Gathered:
    lines = _read_all(job, inputs, read, log, progress)
    unit = unit_of_the_job(lines.units, job.options, log)
    name = job.paths[0].name if job.paths else inputs.tables[0].name
    # The user's units were those of the files. The table states its own, and the foot holds for the control.
    options = replace(as_carried(job, lines.surveys), height_unit=None, length_unit=None)
    options = replace(options, control_unit=unit or options.control_unit)
    points = [] if job.benchmarks else _points_of_networks(lines, options)
    known, rests_on = _own_control(job, lines, points, unit or "m")

    def join(surveys: Sequence[Survey], control: Table | None, own: Options, log: Notebook) -> Survey:
        rows, beside = lines.rows(surveys), [one.benchmarks for one in surveys if one.benchmarks]
        weighting, is_told = shared_weighting(rows, surveys, lines.book, log)
        rows = list(map(with_weight, rows)) if weighting == Weighting.WEIGHT else rows
        if control is None and (held := [*(one for own in beside for one in listed_points(own)), *points]):
            control = merged_points(held, beside[0].unit if beside else unit or "m")
        carried = own.carried | {"weighting"} if is_told else own.carried
        own = replace(own, known=known, weighting=weighting, carried=carried)
        return read(merged_table(name, rows, unit or "m"), control, own, log)

    survey = join(lines.surveys, job.benchmarks, options, log)
    # It is amended already.
    control = survey.benchmarks.table if job.benchmarks and survey.benchmarks else None
    tried = replace(options, ledger=None)
    doubts = decisive_in_whole(lines.surveys, lines.logs, lambda own: join(own, control, tried, Deferring()))
    for part in lines.surveys if job.benchmarks else ():
        doubts += doubt_unheld(part.benchmarks, survey) if part.benchmarks else []
    log.add(*doubts)
    doubts += [one for one in log.findings if one.key in ("weights.unlike", "weights.none_shared")]
    return Gathered(
        _handing_on(survey, [*lines.doubts, *doubts]), lines.book, rests_on, frozenset(lines.units)
    )


def _handing_on(survey: Survey, doubts: Sequence[Finding]) -> Survey:
    """They go on in words, for no setting of the next step can settle them."""
    stored = (Finding.of("stored_doubt", text=doubt.message) for doubt in doubts)
    lines = replace(survey.lines, stored_doubts=tuple(dict.fromkeys([*survey.lines.stored_doubts, *stored])))
    return replace(survey, lines=lines)


def _doubt_unused(control: Table, gathered: Gathered) -> list[Finding]:
    runs, columns = gathered.book.runs if gathered.book else (), Columns(control, None)
    points = {*gathered.survey.network.ids}
    points |= {sight.point for run in runs for setup in run.setups for sight in (*setup.back, *setup.fore)}
    listed = (name for index in best_fits(control.names, ID)[1] for name in columns.ids(index))
    names = [name for name in dict.fromkeys(listed) if name and name in points]
    return (
        [Finding.of("skipped.control", [Place(control.name)], file=control.name, names=names)]
        if names
        else []
    )


def _idle_columns(columns: Choices, log: Notebook) -> list[Finding]:
    """The entries of COLUMNS that no input has taken."""
    taken = {one for schema in schemas_in(log.findings) for one in columns.of(schema.file, schema.kind)}
    idle = Choices(tuple(one for one in columns.entries if one not in taken))
    return [Finding.of("columns.idle", columns=str(idle))] if idle else []


def _read_all(job: Job, inputs: SortedInputs, read: Reader, log: Notebook, progress: Progress) -> _Lines:
    options, lines = job.options, _Lines()
    ledger = options.ledger or Ledger()
    stated: dict[str, Any] = {
        "height_unit": options.height_unit,
        "length_unit": options.length_unit,
        "encoding": options.code_page,
    }
    for path in inputs.network_files:
        lines.networks.append(network := read_network_file(path, **stated, progress=stage(progress, 0, 0)))
        rows = [imported_row(line, network.file, METRES_IN[network.unit]) for line in network.lines]
        lines.parts.append(amended_rows(rows, network.unit, ledger))
        lines.units.add(network.unit)
        log.add(*network.findings)
    for table in inputs.tables:
        own = Deferring(lambda one: None if one.key in _OF_THE_WHOLE else log.add(one))
        if holds_sights(table):
            sighted = _reduced(table, options, own)
            lines.parts.append(amended_rows(list(map(sighted_row, sighted)), sighted[0].unit, ledger))
            lines.units.add(sighted[0].unit)
        else:
            survey = read(table, None, replace(options, known=None), own)
            own.add(*field_notes(survey))
            lines.parts.append(len(lines.surveys))
            lines.surveys.append(survey)
            lines.logs.append(own)
            # An import has written metres for its feet.
            carried = survey.options.control_unit or ""
            lines.units.add(carried if carried.endswith("ft") else survey.lines.unit)
        lines.doubts += [
            one for one in own.findings if one.grade == Grade.DOUBT and one.key not in _OF_THE_WHOLE
        ]
    if inputs.level_files:
        # A run is split wherever it passes the control, or a point of another input.
        named = {row.values[end] for row in lines.rows(lines.surveys) for end in ("from", "to")}
        named |= {*(options.known or ()), *(name for one in lines.surveys for name in one.network.ids)}
        if job.benchmarks:
            named |= ids_in(job.benchmarks, as_carried(job, lines.surveys), (), Notebook())
        is_alone = list(job.paths) == inputs.level_files[:1]
        lines.book = book = read_fieldbooks(
            inputs.level_files[0] if is_alone else inputs.level_files,
            benchmarks=named,
            pattern=job.pattern,
            **stated,
            columns=options.columns or Choices(),
            ledger=ledger,
            closed_runs=True,
            join=True,
            progress=progress,
        )
        lines.parts.insert(0, [imported_row(line, line.file) for line in book.lines])
        lines.units |= book.units
        tables = {table.name for table in inputs.tables}
        for one in book.findings:
            if one.key != "skipped.sheet" or "{file} [{sheet}]".format(**one.values) not in tables:
                log.add(one)
    return lines


def _points_of_networks(lines: _Lines, options: Options) -> list[MergedPoint]:
    points = []
    for network in lines.networks:
        own = imported_points(network, are_held=not options.known)
        if own and options.ledger:
            # They are amended in the unit of their file.
            table = merged_points(own, network.unit)
            plain = Options()
            amended = amended_benchmarks(table, plain, (), options.ledger)
            if amended is not table:
                picker = pick_benchmarks(amended, plain, (), frozenset(), Notebook())
                control = read_benchmarks(picker, 0, False)
                if control.faults:
                    raise BadRowsError(control.faults)
                own = listed_points(control)
        points += own
    return points


def _own_control(
    job: Job, lines: _Lines, points: Sequence[MergedPoint], unit: str
) -> tuple[Mapping[str, float] | None, Phrase | None]:
    """The known heights, and what the job rests on if the user gave no control."""
    known, held = job.options.known, [point for point in points if point.role != Role.NEW]
    if job.benchmarks or known or any(survey.benchmarks for survey in lines.surveys):
        return known, None
    if held:
        return known, Phrase.of("verdict.rests_on", control=[one.id for one in held], file=held[0].place.file)
    if not lines.book:
        return known, None
    known = {
        point: round(level_m / METRES_IN[unit], 9) for point, level_m in _first_levels(lines.book).items()
    }
    levels = [f"{point} = {number(level, 4)} {unit}" for point, level in known.items()]
    rests_on = Phrase.of("verdict.rests_on", control=levels, file=lines.book.runs[0].file)
    return known, rests_on if known else None


def _reduced(table: Table, options: Options, log: Notebook) -> list[SightLine]:
    # Sights have one unit for heights and distances, so either setting may say that it is the foot.
    feet = options.length_unit if options.length_unit in ("ft", "usft") else None
    settings = SightSettings(options=replace(options, height_unit=options.height_unit or feet))
    log.add(defaults := Finding.of("read.sight_defaults"))
    try:
        return reduce_sights(table, settings, log)
    except InputError as error:
        raise InputError(f"{error}\n{defaults.message}") from error


def _first_levels(book: FieldBook) -> dict[str, float]:
    """The first level of each part of the network. A level's 0 is a datum only for the first part."""
    parts, levels = RelativeHeights(), dict[str, float]()
    used = [line for line in book.lines if not line.excluded]
    for line in used:
        parts.join(line.start, line.end, 0.0)
    ends = {point for line in used for point in (line.start, line.end)}
    for run in book.runs:
        is_level = run.start_level_m is not None and bool(run.start_level_m or not levels)
        # No point has an empty name, so that one stands for the datum.
        if is_level and run.start in ends and parts.join("", run.start, 0.0) is None:
            levels[run.start] = run.start_level_m or 0.0
    return levels
