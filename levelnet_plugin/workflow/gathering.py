"""From a job's files and tables to one survey. A file's content tells what it is."""

from __future__ import annotations

from collections.abc import Sequence, Set
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any, Callable

import numpy as np

from ..findings import Finding, Notebook, Phrase, Place
from ..formats.databases import is_side_file
from ..formats.fieldbook import FieldBook, FieldLine, read_fieldbooks
from ..formats.fieldbook.doubts import RelativeHeights
from ..formats.fieldbook.files import files_in, is_level_file
from ..formats.grid import Wanted
from ..formats.headers import HEIGHT, best_fits, looks_like
from ..formats.networkfile import ImportedLine, NetworkFile, read_network_file
from ..formats.networkfile.reading import is_network_file
from ..formats.records import head_text, read_head
from ..formats.units import METRES_IN, unit_in
from ..solver import InputError
from ..solver.network import LEVEL, METHODS, TRIG, Role
from ..solver.progress import Progress, stage
from ..survey.benchmarks import ids_in
from ..survey.options import Options, Weighting
from ..survey.reading import read_tables
from ..survey.script import read_table
from ..survey.sights import SightLine, SightSettings, is_sight_table, reduce_sights, wanted_of_sights
from ..survey.survey import Survey
from ..survey.table import Drawing, Table
from ..translation import tr
from ..wording import number
from .inputs import field_notes
from .job import Job

# Joins the two tables. Layers bring their own, which also knows the geometry.
Reader = Callable[[Table, "Table | None", Options, Notebook], Survey]
_COLUMNS = (
    "from",
    "to",
    "dh_m",
    "length_km",
    "setups",
    "sigma_mm",
    "method",
    "file",
    "file_line",
    "excluded",
    "note",
    "remark",
    "date",
)
# These are said once, of the table that holds all the inputs.
_OF_THE_WHOLE = ("read.free_datum", "read.weights", "read.no_sigma0", "unused_setting.sigma0", "weights.trig")
_Row = tuple[Place, dict[str, Any]]


@dataclass(frozen=True, eq=False)
class Gathered:
    survey: Survey
    book: FieldBook | None
    rests_on: Phrase | None  # the input's own control, where the user gave none
    units: frozenset[str]  # of the readings and height differences, as the inputs have them


def without_geometry(lines: Table, benchmarks: Table | None, options: Options, log: Notebook) -> Survey:
    return read_tables(lines, benchmarks, options, Drawing(), log)


def lines_or_sights(read: Callable[..., Table], options: Options, log: Notebook) -> Table:
    """``read`` takes the ``wanted`` columns, by which it finds the header, and a ``log``."""

    def attempt(wanted: Wanted) -> tuple[Table, Notebook]:
        own = Notebook()
        return read(wanted=wanted, log=own), own

    table, own = attempt(options.wanted_of_lines())
    if _holds_sights(table) or looks_like(table.names) != "lines":
        with suppress(InputError):
            again = attempt(wanted_of_sights(options))
            table, own = again if _holds_sights(again[0]) else (table, own)
    log.add(*own.findings)
    return table


def _holds_sights(table: Table) -> bool:
    return is_sight_table(table.headers or table.names)


def gather(job: Job, read: Reader, log: Notebook, progress: Progress) -> Gathered:
    options = job.options
    level_files, network_files, tables = _sorted_out(job, log)
    if not (level_files or network_files) and len(tables) == 1 and not _holds_sights(tables[0]):
        survey = read(tables[0], job.benchmarks, options, log)
        return Gathered(survey, None, None, frozenset([survey.lines.unit]))

    units: dict[str, Any] = {
        "height_unit": options.height_unit,
        "length_unit": options.length_unit,
        "encoding": options.code_page,
    }
    networks = [read_network_file(path, **units, progress=stage(progress, 0, 0)) for path in network_files]
    rows = [_imported(line, network.file) for network in networks for line in network.lines]
    table_units = set()
    for table in tables:
        if _holds_sights(table):
            sighted = _reduced(table, options, log)
            rows += map(_sighted, sighted)
            table_units.add(sighted[0].unit)
        else:
            survey = _read_alone(table, options, read, log)
            rows += _rows_of(survey)
            table_units.add(survey.lines.unit)
    log.add(*(finding for network in networks for finding in network.findings))
    book = None
    if level_files:
        # A run is split wherever it passes the control, or a point of another input.
        named = {*(options.known or ()), *(name for place, _ in rows for name in place.ids)}
        named |= ids_in(job.benchmarks, options, (), Notebook()) if job.benchmarks else set()
        path = level_files if job.path and job.path.is_dir() else level_files[0]
        book = read_fieldbooks(
            path,
            benchmarks=named,
            pattern=job.pattern,
            **units,
            closed_runs=True,
            join=True,
            progress=progress,
        )
        rows = [*(_imported(line, line.file) for line in book.lines), *rows]
        log.add(*book.findings)

    # The user's units were those of the files. The table states its own.
    in_files = {*(book.units if book else ()), *(network.unit for network in networks), *table_units}
    unit = _unit_of_the_job(in_files, options, log)
    benchmarks, rests_on = job.benchmarks, None
    if benchmarks is None and networks:
        benchmarks = _points_of(networks, unit or "m", are_held=not options.known)
        held = [point.id for network in networks for point in network.benchmarks if point.role != Role.NEW]
        if held and not options.known:
            rests_on = Phrase.of("verdict.rests_on", control=held, file=benchmarks.name)
    if book and job.benchmarks is None and not (options.known or rests_on):
        unit_m = METRES_IN[unit or "m"]
        known = {point: round(level_m / unit_m, 9) for point, level_m in _first_levels(book).items()}
        held = [f"{point} = {number(level, 4)} {unit or 'm'}" for point, level in known.items()]
        rests_on = Phrase.of("verdict.rests_on", control=held, file=book.runs[0].file) if known else None
        options = replace(options, known=known)
    options = _weighting([values for _, values in rows], book, options, log)
    # The foot holds for the control too, unless its heading says otherwise.
    options = replace(
        options, height_unit=None if benchmarks and _states_unit(benchmarks) else unit, length_unit=None
    )
    lines = _table(job.path.name if job.path else tables[0].name, rows, unit or "m")
    return Gathered(read(lines, benchmarks, options, log), book, rests_on, frozenset(in_files))


def _states_unit(benchmarks: Table) -> bool:
    names = benchmarks.headers or benchmarks.names
    return any(unit_in(names[index]) for index in best_fits(names, HEIGHT)[1])


def _sorted_out(job: Job, log: Notebook) -> tuple[list[Path], list[Path], list[Table]]:
    """The level files and books, the network files, and the tables of lines or sights."""
    level_files, network_files, tables = list[Path](), list[Path](), list(job.lines)
    options, is_folder = job.options, job.path is not None and job.path.is_dir()
    paths = [] if job.path is None else files_in(job.path) if is_folder else [job.path]
    for path in paths:
        if is_folder and (path.resolve() in job.spared or path.name.startswith(".") or is_side_file(path)):
            continue
        if is_folder and not path.is_file():
            log.add(Finding.of("skipped.file", reason=tr("{file} is not a file.").format(file=path.name)))
        elif is_level_file(path, options.code_page):
            level_files.append(path)
        elif is_network_file(head_text(read_head(path), options.code_page)):
            network_files.append(path)
        elif not is_folder:
            tables.append(_table_at(path, options, log))
        else:
            tables += _if_lines(path, options, log)
    if not (level_files or network_files or tables):
        reasons = [finding.message for finding in log.findings if finding.key == "skipped.file"]
        message = tr("The folder {folder} holds no leveling that can be read.").format(folder=job.path)
        raise InputError.listing(
            [message if job.path else tr("There is nothing to read. Choose INPUT or LINES."), *reasons]
        )
    return level_files, network_files, tables


def _table_at(path: Path, options: Options, log: Notebook) -> Table:
    return lines_or_sights(partial(read_table, str(path), options=options), options, log)


def _if_lines(path: Path, options: Options, log: Notebook) -> list[Table]:
    """A folder may hold other files too. One with the headings of lines or sights is never passed over."""
    own = Notebook()
    try:
        table = _table_at(path, options, own)
    except InputError as error:
        reason = str(error)
    else:
        if looks_like(table.names) == "lines" or _holds_sights(table):
            log.add(*own.findings)
            return [table]
        reason = tr("{file} is no level file, level book, network file or table of lines.").format(
            file=path.name
        )
    log.add(Finding.of("skipped.file", [Place(path.name)], reason=reason))
    return []


def _imported(line: FieldLine | ImportedLine, file: str) -> _Row:
    values = {name: getattr(line, name, None) for name in _COLUMNS}
    day = values["date"] and values["date"].isoformat()
    values |= {"from": line.start, "to": line.end, "file": file, "excluded": int(line.excluded), "date": day}
    return Place(file, line.file_line, (line.start, line.end), in_file=True), values | {"method": LEVEL}


def _reduced(table: Table, options: Options, log: Notebook) -> list[SightLine]:
    # Sights have one unit for heights and distances, so either setting may say that it is the foot.
    feet = options.length_unit if options.length_unit in ("ft", "usft") else None
    settings = SightSettings(options=replace(options, height_unit=options.height_unit or feet))
    log.add(defaults := Finding.of("read.sight_defaults"))
    try:
        return reduce_sights(table, settings, log)
    except InputError as error:
        raise InputError(f"{error}\n{defaults.message}") from error


def _sighted(line: SightLine) -> _Row:
    """Its place is in a file, for its first sight has no cell of a height difference to mend."""
    first = line.places[0]
    place = Place(first.file, first.file_line or first.row, (line.start, line.end), in_file=True)
    values = {name: getattr(line, name, None) for name in _COLUMNS}
    values |= {"from": line.start, "to": line.end, "method": TRIG, "excluded": 0}
    return place, values | {"file": place.file, "file_line": place.row}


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


def _rows_of(survey: Survey) -> list[_Row]:
    """One for each run, with what was understood of it."""
    network, has_sigmas = survey.network, survey.lines.weighting == Weighting.SIGMA
    numbers = {"dh_m": network.dh_m, "length_km": network.length_km, "setups": network.setups}
    numbers |= {"sigma_mm": network.total_sigma_mm} if has_sigmas else {}
    rows, is_trig = [], network.is_trig.tolist()
    for line, place in enumerate(survey.at_lines(range(len(network.dh_m)))):
        values: dict[str, Any] = {
            name: float(own[line]) for name, own in numbers.items() if np.isfinite(own[line])
        }
        values |= {
            "from": place.ids[0],
            "to": place.ids[1],
            "method": METHODS[is_trig[line]],
            "file": survey.lines.table.name,
            "file_line": place.row,
        }
        rows.append((place, {**values, "excluded": int(network.excluded[line])}))
    return rows


def _weighting(
    rows: Sequence[dict[str, Any]], book: FieldBook | None, options: Options, log: Notebook
) -> Options:
    """The first kind of weight that every line has. Beside lines with a σ, the others get one."""
    used = [row for row in rows if not row["excluded"]]
    if any(row.get("sigma_mm") for row in used):
        lacking = [row for row in used if not row.get("sigma_mm")]
        for row in lacking:
            row["sigma_mm"] = (options.sigma0_mm or 1.0) * (
                row.get("length_km") or row.get("setups") or 1
            ) ** 0.5
        if any(row["method"] == TRIG for row in lacking):
            log.add(Finding.of("weights.trig"))
        elif lacking and options.sigma0_mm is None:
            log.add(Finding.of("weights.mixed"))
        # A SIGMA0 that has served is not to be called unused.
        return replace(options, weighting=Weighting.SIGMA, sigma0_mm=None if lacking else options.sigma0_mm)
    lengths = [row.get("length_km") for row in used]
    lengths += [setup.length_m for run in (book.runs if book else ()) for setup in run.setups]
    by_setups = all(row.get("setups") for row in used) and not all(lengths)
    return replace(options, weighting=Weighting.SETUPS if by_setups else Weighting.AUTOMATIC)


def _table(name: str, rows: Sequence[_Row], unit: str) -> Table:
    kept = [name for name in _COLUMNS if name != "sigma_mm" or any(values.get(name) for _, values in rows)]
    if all(values["method"] == LEVEL for _, values in rows):
        kept.remove("method")
    cells: list[list[Any]] = [
        [None if (cell := values.get(name)) == "" else cell for name in kept] for _, values in rows
    ]
    at = kept.index("dh_m")
    kept[at] = f"dh_{unit}"
    for row in cells if unit != "m" else ():
        row[at] = None if row[at] is None else round(row[at] / METRES_IN[unit], 9)
    return Table(name, kept, cells, origins=[place for place, _ in rows])


def _points_of(networks: Sequence[NetworkFile], unit: str, are_held: bool) -> Table:
    """Where the user gives the control, the files' heights are only earlier ones."""
    points = [(network.file, point) for network in networks for point in network.benchmarks]
    rows = [
        [
            point.id,
            point.height_m and round(point.height_m / METRES_IN[unit], 9),
            (point.role if are_held else Role.NEW).name.lower(),
            point.sigma_mm,
        ]
        for _, point in points
    ]
    origins = [Place(file, point.file_line, in_file=True) for file, point in points]
    return Table(networks[0].file, ["id", f"height_{unit}", "role", "sigma_mm"], rows, origins=origins)
