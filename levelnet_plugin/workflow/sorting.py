"""Tells by their content what the files of a job are."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Callable

from ..findings import Finding, Notebook, Place
from ..formats.databases import is_side_file
from ..formats.fieldbook import read_fieldbooks
from ..formats.fieldbook.files import files_in, is_level_file
from ..formats.grid import Wanted
from ..formats.headers import HEIGHT, ID, best_fits, looks_like, position_columns
from ..formats.networkfile import is_project_file
from ..formats.networkfile.reading import is_network_file
from ..formats.records import head_text, read_head
from ..formats.schema import LINES
from ..solver import InputError
from ..survey.options import Options
from ..survey.script import read_table
from ..survey.sights import is_sight_table, wanted_of_sights
from ..survey.table import Table
from ..translation import tr
from .job import Job


@dataclass
class SortedInputs:
    level_files: list[Path] = field(default_factory=list)  # and level books
    network_files: list[Path] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)  # of lines, or of sights


def sort_out(job: Job, log: Notebook) -> SortedInputs:
    found, options = SortedInputs(tables=list(job.lines)), job.options
    listed = [(path, given.is_dir()) for given in job.paths for path in _files_at(given, job)]
    for path, is_in_folder in dict.fromkeys(listed):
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
            found.tables += _if_lines(path, options, log) if is_in_folder else [_table_at(path, options, log)]
    if not (found.level_files or found.network_files or found.tables):
        if not job.paths:
            raise InputError(tr("There is nothing to read. Choose INPUT or LINES."))
        reasons = [finding.message for finding in log.findings if finding.key == "skipped.file"]
        message = tr("The folder {folder} holds no leveling that can be read.").format(folder=job.paths[0])
        raise InputError.listing([message, *reasons])
    return found


def _files_at(path: Path, job: Job) -> list[Path]:
    if not path.is_dir():
        return [path]
    own = (file for file in files_in(path) if file.resolve() not in job.spared)
    return [
        file for file in own if not (file.name.startswith(".") or is_side_file(file) or is_project_file(file))
    ]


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
    names = headings_of_control(path)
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


def _if_lines(path: Path, options: Options, log: Notebook) -> list[Table]:
    """A folder may hold other files too. One with the headings of lines or sights is never passed over."""
    own = Notebook()
    try:
        table = _table_at(path, options, own)
    except InputError as error:
        reason = str(error)
    else:
        chosen = options.columns.of(path.name, LINES) if options.columns else []
        is_named = any(choice.key == "dh" and table.index_of(choice) is not None for choice in chosen)
        if is_named or looks_like(table.names) == "lines" or holds_sights(table):
            log.add(*own.findings)
            return [table]
        message = tr("{file} is no level file, level book, network file or table of lines.")
        reason = message.format(file=path.name)
    log.add(Finding.of("skipped.file", [Place(path.name)], reason=reason))
    return []
