"""Tells by their content what the files of a job are."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Callable

import numpy as np

from ..findings import Finding, Notebook, Place
from ..formats.databases import SQLITE_SIDE_FILES, is_side_file
from ..formats.fieldbook import read_fieldbooks
from ..formats.fieldbook.files import files_in, is_level_file
from ..formats.fieldbook.levelbook.pages import pages_in
from ..formats.fieldbook.recognition import format_of_sheet
from ..formats.grid import Wanted
from ..formats.headers import HEIGHT, ID, best_fits, is_result, looks_like, position_columns
from ..formats.networkfile import is_project_file
from ..formats.networkfile.reading import is_network_file
from ..formats.records import head_text, read_head, read_whole
from ..formats.schema import LINES, Choices, Schema, schemas_in
from ..formats.sheets import is_workbook, read_grids
from ..solver import InputError
from ..survey.columns import Columns, is_fractional
from ..survey.files import read_table
from ..survey.lines import pick_line_columns
from ..survey.options import Options
from ..survey.settling import settled
from ..survey.sights import is_sight_table, wanted_of_sights
from ..survey.table import Table
from ..translation import tr
from .job import Job

# Of the files that the panel keeps beside a job's inputs.
REPORT, RESULTS, AMENDMENTS = ".report.html", ".results.gpkg", ".amendments.csv"
OWN_ENDINGS = tuple(
    ending + side for ending in (REPORT, RESULTS, AMENDMENTS) for side in ("", *SQLITE_SIDE_FILES)
)


@dataclass
class SortedInputs:
    level_files: list[Path] = field(default_factory=list)  # and level books
    network_files: list[Path] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)  # of lines, or of sights
    columns: Choices | None = None  # COLUMNS, with the inputs that its entries pass over
    control: Table | None = None  # a sheet beside the lines, where the user gives no control
    unused_control: list[Table] = field(default_factory=list)


def sort_out(job: Job, log: Notebook) -> SortedInputs:
    listed: dict[Path, tuple[Path, bool]] = {}
    for given in job.paths:
        for path in _files_at(given, job):
            if path.resolve() not in listed or not given.is_dir():
                listed[path.resolve()] = path, given.is_dir()
    options = _with_columns_meant(job, [path for path, _ in listed.values()], log)
    found = SortedInputs(tables=list(job.lines), columns=options.columns)
    for path, is_in_folder in listed.values():
        if is_in_folder and not path.is_file():
            log.add(Finding.of("skipped.file", reason=tr("{file} is not a file.").format(file=path.name)))
        elif _is_named_lines(path.name, options):
            found.tables.append(_table_at(path, options, log))
        elif is_level_file(path, options.code_page):
            found.level_files.append(path)
        elif _is_network(path, options):
            found.network_files.append(path)
        elif (
            options.columns
            and is_level_file(path, options.code_page, options.columns)
            and (not is_in_folder or _is_book_as_named(path, options))
        ):
            found.level_files.append(path)
        else:
            found.tables += (
                _if_lines(path, options, found, log) if is_in_folder else [_table_at(path, options, log)]
            )
    _check_names(found, job)
    _add_sheets(
        [path for path, _ in listed.values() if path.is_file()], found, replace(job, options=options), log
    )
    if not (found.level_files or found.network_files or found.tables):
        if not job.paths:
            raise InputError(tr("There is nothing to read. Choose INPUT or LINES."))
        reasons = [finding.message for finding in log.findings if finding.code == "skipped"]
        message = tr("The folder {folder} holds no leveling that can be read.").format(folder=job.paths[0])
        raise InputError.listing([message, *reasons])
    return found


def _files_at(path: Path, job: Job) -> list[Path]:
    if not path.is_dir():
        return [path]
    own = (
        file
        for file in files_in(path)
        if file.resolve() not in job.spared and not file.name.endswith(OWN_ENDINGS)
    )
    return [
        file for file in own if not (file.name.startswith(".") or is_side_file(file) or is_project_file(file))
    ]


def _check_names(found: SortedInputs, job: Job) -> None:
    files = [path.name for path in (*found.level_files, *found.network_files)]
    files += [table.name for table in found.tables[len(job.lines) :]]
    for name, count in Counter([*files, *{table.name for table in job.lines}]).items():
        if count > 1:
            message = tr("Two inputs are called {file}, and findings and amendments go by name. Rename one.")
            raise InputError(message.format(file=name))


def _with_columns_meant(job: Job, paths: Sequence[Path], log: Notebook) -> Options:
    """Among several inputs, an entry of COLUMNS that names no file is for those that need it."""
    columns, plain = job.options.columns, replace(job.options, columns=None)
    if not columns or all(one.file for one in columns.entries) or len(paths) + len(job.lines) < 2:
        return job.options
    clear = [(table.name, schema) for table in job.lines for schema in _clear_schemas(table, plain)]
    for path in filter(Path.is_file, paths):
        with suppress(InputError):
            if is_level_file(path, plain.code_page):
                book = read_fieldbooks(
                    path,
                    height_unit=plain.height_unit,
                    encoding=plain.code_page,
                    intermediate=True,
                    closed_runs=True,
                )
                schemas = schemas_in(book.findings)
            else:
                schemas = _clear_schemas(_table_at(path, plain, Notebook()), plain)
            clear += [(schema.file, schema) for schema in schemas]
    passed_over = set()
    for file, schema in clear:
        lacking, belied = columns.not_for(schema)
        passed_over |= {(file, one) for one in (*lacking, *belied)}
        if belied:
            entries = str(Choices(tuple(belied)))
            log.add(Finding.of("columns.passed_over", [Place(file)], file=file, columns=entries))
    return replace(job.options, columns=replace(columns, passed_over=frozenset(passed_over)))


def _clear_schemas(table: Table, options: Options) -> list[Schema]:
    """Its schema, if it reads as a table of lines with no help."""
    with suppress(InputError):
        options = settled(options, table, None, Notebook())
        picker, ends = pick_line_columns(table, options, Notebook())
        is_clear = looks_like(table.names) == "lines" or options.named("DH_FIELD")
        if is_clear and ends and "dh" in picker.taken and not picker.questions:
            return [picker.schema()]
    return []


def _add_sheets(paths: Sequence[Path], found: SortedInputs, job: Job, log: Notebook) -> None:
    """The lines beside a workbook's level book, and the control beside its lines."""
    options, read, control = job.options, {table.name for table in found.tables}, list[Table]()
    for path in paths:
        is_book = path in found.level_files
        for sheet in _other_sheets(path) if is_book or path.name in read else ():
            address, name, own = f"{path}|layername={sheet}", f"{path.name} [{sheet}]", Notebook()
            if is_book and options.columns and options.columns.names_a_book(name):
                continue
            with suppress(InputError):
                table = lines_or_sights(partial(read_table, address, options=options), options, own)
                if not _holds_lines(table):
                    table = read_table(address, options.wanted_of_benchmarks(), options, Notebook())
                    if _is_control(table.names) and not any(map(is_result, table.names)):
                        # Beside a book, such a sheet may as well list its results.
                        (found.unused_control if is_book else control).append(replace(table, name=name))
                elif is_book and table.rows and _has_ends(table):
                    found.tables.append(replace(table, name=name))
    if len(control) == 1 and not (job.benchmarks or options.known):
        found.control = control.pop()
        log.add(Finding.of("read.control_sheet", layer=found.control.name))
    found.unused_control += control


def _other_sheets(path: Path) -> Iterator[str]:
    """Those that are no level book, in a workbook of several."""
    grids = read_grids(read_whole(path)) if is_workbook(read_head(path)) else {}
    if len(grids) > 1:
        yield from (sheet for sheet, grid in grids.items() if not (format_of_sheet(grid) or pages_in(grid)))


def _holds_lines(table: Table) -> bool:
    return looks_like(table.names) == "lines" or holds_sights(table)


def _has_ends(table: Table) -> bool:
    """A summary of heights may have a column of differences too."""
    return holds_sights(table) or pick_line_columns(table, Options(), Notebook())[1] is not None


def _is_named_lines(file: str, options: Options) -> bool:
    """The user's word that this very file holds height differences goes before its look."""
    chosen = options.columns.of(file, LINES) if options.columns else []
    return any(choice.key == "dh" and choice.file for choice in chosen)


def headings_of_control(path: Path) -> Sequence[str]:
    """None if the file is no table."""
    options = Options()
    with suppress(InputError):
        if not (is_level_file(path) or _is_network(path, options)):
            return read_table(str(path), options.wanted_of_benchmarks(), options, Notebook()).names
    return ()


def is_control_file(path: Path) -> bool:
    if not _is_control(headings_of_control(path)):
        return False
    # A workbook may hold the lines too.
    with suppress(InputError):
        return not _holds_lines(_table_at(path, Options(), Notebook()))
    return True


def _is_control(names: Sequence[str]) -> bool:
    is_list = best_fits(names, ID)[1] and best_fits(names, HEIGHT)[1] and position_columns(names)
    return looks_like(names) == "benchmarks" or (bool(is_list) and not looks_like(names))


def _is_network(path: Path, options: Options) -> bool:
    return is_network_file(head_text(read_head(path), options.code_page))


def _is_book_as_named(path: Path, options: Options) -> bool:
    """COLUMNS cannot mean every file of a folder."""
    with suppress(InputError):
        return bool(
            read_fieldbooks(
                path, columns=options.columns or "", encoding=options.code_page, intermediate=True
            )
        )
    return False


def holds_sights(table: Table) -> bool:
    return is_sight_table(table.headers or table.names)


def lines_or_sights(read: Callable[..., Table], options: Options, log: Notebook) -> Table:
    """``read`` takes the ``wanted`` columns, by which it finds the header, and a ``log``."""

    def attempt(wanted: Wanted) -> tuple[Table, Notebook]:
        own = Notebook()
        return read(wanted=wanted, log=own), own

    table, own = attempt(options.wanted_of_lines())
    if holds_sights(table) or looks_like(table.names) != "lines":
        with suppress(InputError):
            again = attempt(wanted_of_sights(options))
            table, own = again if holds_sights(again[0]) else (table, own)
    log.add(*own.findings)
    return table


def _table_at(path: Path, options: Options, log: Notebook) -> Table:
    return lines_or_sights(partial(read_table, str(path), options=options), options, log)


def _if_lines(path: Path, options: Options, found: SortedInputs, log: Notebook) -> list[Table]:
    """A folder may hold other files too. One with the headings of lines or sights is never passed over."""
    own = Notebook()
    try:
        table = _table_at(path, options, own)
    except InputError as error:
        reason, has_numbers = str(error), _has_rows_of_numbers(path, options)
    else:
        chosen = options.columns.of(path.name, LINES) if options.columns else []
        is_named = any(choice.key == "dh" and table.index_of(choice) is not None for choice in chosen)
        if is_named or _holds_lines(table) or _clear_schemas(table, replace(options, columns=None)):
            log.add(*own.findings)
            return [table]
        message = tr("{file} is no level file, level book, network file or table of lines.")
        reason = message.format(file=path.name)
        names = {name.casefold() for name in table.names}
        is_own = any(map(is_result, names)) or {"file", "row"} <= names
        is_control = not is_own and is_control_file(path)
        if is_control:
            found.unused_control.append(read_table(str(path), options.wanted_of_benchmarks(), options, own))
        has_numbers = not (is_own or is_control or position_columns(table.names)) and _has_numbers(table)
    if has_numbers:
        log.add(Finding.of("skipped.numbers", [Place(path.name)], file=path.name))
    else:
        log.add(Finding.of("skipped.file", [Place(path.name)], reason=reason))
    return []


def _has_numbers(table: Table) -> bool:
    """Whether a column is one of numbers. In prose, a number falls into a column only by chance."""
    columns, least = Columns(table, None), 1 + (table.delimiter == " ")
    for index in range(len(table.names)) if len(table.names) > 1 else ():
        values = columns.peek(index)
        count = int(np.isfinite(values).sum())
        if columns.is_numeric(index) and 3 * count >= len(values) and count + is_fractional(values) > least:
            return 2 * len(table.faults) <= len(table.rows)
    return False


def _has_rows_of_numbers(path: Path, options: Options) -> bool:
    """For a text that cannot be read as one table."""
    with suppress(InputError):
        text = head_text(read_head(path), options.code_page).strip()
        rows = [row for row in text.splitlines() if row.strip()]
        is_text = "\0" not in text and not text.startswith(("<", "{", "%PDF", "PK"))
        return is_text and 2 * sum(bool(re.search(r"\d[.,]\d{3}", row)) for row in rows) >= max(len(rows), 3)
    return False
