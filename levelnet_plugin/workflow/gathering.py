"""From a job's files and tables to one survey."""

from __future__ import annotations

from collections.abc import Mapping, Set
from dataclasses import dataclass, field, replace
from typing import Any, Callable

from ..findings import Finding, Notebook, Phrase
from ..formats.amendments import Ledger
from ..formats.fieldbook import FieldBook, read_fieldbooks
from ..formats.fieldbook.doubts import RelativeHeights
from ..formats.networkfile import NetworkFile, read_network_file
from ..formats.schema import Choices
from ..formats.units import METRES_IN
from ..solver import InputError
from ..solver.network import Role
from ..solver.progress import Progress, stage
from ..survey.benchmarks import ids_in
from ..survey.options import Options, Weighting
from ..survey.reading import read_tables
from ..survey.sights import SightLine, SightSettings, reduce_sights
from ..survey.survey import Survey
from ..survey.table import Drawing, Table
from ..wording import number
from .amended_rows import amended_rows
from .inputs import field_notes
from .job import Job
from .merging import MergedRow, imported_row, merged_points, merged_table, rows_of, sighted_row
from .sorting import SortedInputs, holds_sights, sort_out

# Joins the two tables. Layers bring their own, which also knows the geometry.
Reader = Callable[[Table, "Table | None", Options, Notebook], Survey]
# These are said once, of the table that holds all the inputs.
_OF_THE_WHOLE = (
    "read.free_datum",
    "read.datum",
    "read.weights",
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

    rows: list[MergedRow] = field(default_factory=list)
    units: set[str] = field(default_factory=set)
    networks: list[NetworkFile] = field(default_factory=list)
    book: FieldBook | None = None
    control: Table | None = None  # that stood beside a table's lines


def gather(job: Job, read: Reader, log: Notebook, progress: Progress) -> Gathered:
    inputs = sort_out(job, log)
    tables = inputs.tables
    if not (inputs.level_files or inputs.network_files) and len(tables) == 1 and not holds_sights(tables[0]):
        survey = read(tables[0], job.benchmarks, job.options, log)
        return Gathered(survey, None, None, frozenset([survey.lines.unit]))
    lines = _read_all(job, inputs, read, log, progress)
    unit = _unit_of_the_job(lines.units, job.options, log)
    benchmarks, known, rests_on = _control(job, lines, unit or "m")
    # The user's units were those of the files. The table states its own, and the foot holds for the control.
    options = replace(
        job.options,
        known=known,
        weighting=_weighting(lines),
        height_unit=None,
        length_unit=None,
        control_unit=unit,
    )
    table = merged_table(job.paths[0].name if job.paths else tables[0].name, lines.rows, unit or "m")
    return Gathered(read(table, benchmarks, options, log), lines.book, rests_on, frozenset(lines.units))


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
        lines.rows += amended_rows(rows, network.unit, ledger)
        lines.units.add(network.unit)
        log.add(*network.findings)
    for table in inputs.tables:
        if holds_sights(table):
            sighted = _reduced(table, options, log)
            lines.rows += amended_rows(list(map(sighted_row, sighted)), sighted[0].unit, ledger)
            lines.units.add(sighted[0].unit)
        else:
            survey = _read_alone(table, options, read, log)
            lines.rows += rows_of(survey)
            lines.units.add(survey.lines.unit)
            lines.control = lines.control or (survey.benchmarks.table if survey.benchmarks else None)
    if inputs.level_files:
        # A run is split wherever it passes the control, or a point of another input.
        named = {*(options.known or ()), *(row.values[end] for row in lines.rows for end in ("from", "to"))}
        named |= (
            ids_in(control, options, (), Notebook())
            if (control := job.benchmarks or lines.control)
            else set()
        )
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
        lines.rows[:0] = [imported_row(line, line.file) for line in book.lines]
        lines.units |= book.units
        log.add(*book.findings)
    return lines


def _control(
    job: Job, lines: _Lines, unit: str
) -> tuple[Table | None, Mapping[str, float] | None, Phrase | None]:
    """The table of benchmarks, the known heights, and what they are if they are the input's own."""
    benchmarks, known = job.benchmarks or lines.control, job.options.known
    if benchmarks is not None:
        return benchmarks, known, None
    if lines.networks:
        benchmarks = merged_points(lines.networks, unit, are_held=not known)
        held = [
            point.id for network in lines.networks for point in network.benchmarks if point.role != Role.NEW
        ]
        if held and not known:
            return benchmarks, known, Phrase.of("verdict.rests_on", control=held, file=benchmarks.name)
    if known or not lines.book:
        return benchmarks, known, None
    known = {
        point: round(level_m / METRES_IN[unit], 9) for point, level_m in _first_levels(lines.book).items()
    }
    held = [f"{point} = {number(level, 4)} {unit}" for point, level in known.items()]
    rests_on = Phrase.of("verdict.rests_on", control=held, file=lines.book.runs[0].file)
    return benchmarks, known, rests_on if known else None


def _reduced(table: Table, options: Options, log: Notebook) -> list[SightLine]:
    # Sights have one unit for heights and distances, so either setting may say that it is the foot.
    feet = options.length_unit if options.length_unit in ("ft", "usft") else None
    settings = SightSettings(options=replace(options, height_unit=options.height_unit or feet))
    log.add(defaults := Finding.of("read.sight_defaults"))
    try:
        return reduce_sights(table, settings, log)
    except InputError as error:
        raise InputError(f"{error}\n{defaults.message}") from error


def _unit_of_the_job(units: Set[str], options: Options, log: Notebook) -> str | None:
    """The foot, if the job is in feet. Typed heights are then in feet too."""
    feet = {unit for unit in (*units, options.height_unit) if unit and unit.endswith("ft")}
    if options.height_unit in feet or (feet and feet >= units):
        return options.height_unit if options.height_unit in feet else max(feet)
    if feet:
        log.add(Finding.of("unit.several"))
    return None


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


def _read_alone(table: Table, options: Options, read: Reader, log: Notebook) -> Survey:
    own = Notebook()
    survey = read(table, None, replace(options, known=None), own)
    log.add(*(one for one in own.findings if one.key not in _OF_THE_WHOLE), *field_notes(survey))
    return survey


def _weighting(lines: _Lines) -> Weighting:
    """The first kind of weight that every line has. Beside lines with a σ, the others go by SIGMA0."""
    used = [row.values for row in lines.rows if not row.values["excluded"]]
    if any(row.get("sigma_mm") for row in used):
        return Weighting.SIGMA
    lengths = [row.get("length_km") for row in used]
    lengths += [setup.length_m for run in (lines.book.runs if lines.book else ()) for setup in run.setups]
    by_setups = all(row.get("setups") for row in used) and not all(lengths)
    return Weighting.SETUPS if by_setups else Weighting.AUTOMATIC
