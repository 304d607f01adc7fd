"""From a text file or a workbook to a table. Its content tells which it is, whatever its suffix."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ..findings import Finding, Notebook, Place
from ..formats.databases import SQLITE_HEADER, is_open_database
from ..formats.grid import TextTable, Wanted
from ..formats.records import HEAD_BYTES
from ..formats.sheets import is_workbook, read_sheet
from ..formats.text_table import read_text_table
from ..solver.errors import InputError
from ..translation import tr
from .options import Options
from .referral import check_not_for_import
from .table import Table, check_size, unique_name


def read_table(address: str, wanted: Wanted, options: Options, log: Notebook) -> Table:
    """``address`` is a path. "book.xlsx|layername=Lines" names a sheet."""
    file, _, sheet = address.partition("|layername=")
    path = Path(file)
    text, head = read_file(path.name, path, wanted, sheet=sheet, code_page=options.code_page)
    doubts = tell_sheet(path.name, text, log)
    tell_how(path.name, text, log)
    return replace(table_of(path.name, text, head, range(len(text.rows))), doubts=doubts)


def read_file(
    name: str, path: Path, wanted: Wanted, *, sheet: str = "", code_page: str = "", skipped_lines: int = 0
) -> tuple[TextTable, bytes]:
    """The table in a file, and the file's first bytes."""
    try:
        data = SQLITE_HEADER if is_open_database(path) else path.read_bytes()
    except OSError as error:
        raise InputError(f"{name}: {error}") from error
    try:
        if is_workbook(data):
            return read_sheet(data, sheet, wanted), b""
        check_size(name, data.count(b"\n") - 100)
        return read_text_table(data, wanted, code_page, skipped_lines), data[:HEAD_BYTES]
    except InputError as error:
        check_not_for_import(Table(name, [], [], head=data[:HEAD_BYTES]))
        raise InputError(f"{name}: {error}") from error


def table_of(name: str, text: TextTable, head: bytes, kept: Sequence[int]) -> Table:
    """These rows of it."""
    taken: set[str] = set()
    columns = range(len(text.names))
    return Table(
        name=name,
        names=[unique_name(header, taken) for header in text.names],
        rows=[[str(cell) or None for cell in text.rows[row]] for row in kept],
        file_lines=[text.file_lines[row] for row in kept],
        headers=list(text.names),
        file_columns=[column + 1 for column in text.columns],
        other_names={
            f"field{sign}{c + 1}": index for index, c in enumerate(text.columns) for sign in ("", "_")
        },
        has_header=text.has_header,
        delimiter=text.delimiter,
        assumed_code_page=text.encoding if text.encoding_assumed else "",
        titles=text.titles,
        comments=text.comments,
        faults={place: text.faults[row] for place, row in enumerate(kept) if row in text.faults},
        raw={index: [text.rows[row][index] for row in kept] for index in columns} if text.is_sheet else {},
        head=head,
    )


def tell_sheet(name: str, text: TextTable, log: Notebook) -> list[Finding]:
    """Returns the doubts that it raised."""
    if text.rival_sheets:
        rivals = ", ".join(text.rival_sheets)
        log.add(doubt := Finding.of("sheet", [Place(name)], file=name, sheet=text.sheet, sheets=rivals))
        return [doubt]
    if text.sheet:
        log.add(Finding.of("read.sheet", file=name, sheet=text.sheet))
    return []


def tell_how(name: str, text: TextTable, log: Notebook) -> None:
    if not text.is_sheet:
        separator = {"\t": tr("tabs"), " ": tr("blanks")}.get(text.delimiter, f"“{text.delimiter}”")
        log.add(Finding.of("read.text", layer=name, encoding=text.encoding, separator=separator))
    if text.encoding_assumed:
        log.add(Finding.of("read.assumed_code_page", layer=name, encoding=text.encoding))
    if text.skipped_lines:
        log.add(Finding.of("read.titles", layer=name, lines=", ".join(map(str, text.skipped_lines[:20]))))
