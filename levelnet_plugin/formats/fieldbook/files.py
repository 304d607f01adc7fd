"""Finds the level files and level books at a path, and reads each by what its content shows it to be."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from io import BytesIO
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from ...findings import Finding, Grade
from ...solver.errors import InputError
from ...solver.progress import Progress, stage
from ...translation import tr
from ..amendments import AmendmentError
from ..dates import date_in
from ..networkfile.reading import is_network_file
from ..numbers import StoredNumber
from ..records import (
    check_size,
    code_page_notes,
    excerpt,
    head_text,
    located,
    read_head,
    read_whole,
    records,
    text_of,
    unreadable,
)
from ..schema import BOOK, Choices
from ..sheets import is_workbook, read_grids
from ..units import METRES_IN
from .levelbook.mending import BadReadingsError
from .levelbook.pages import UnreadBookError, pages_in, text_pages, unread_book, unread_schema
from .levelbook.reading import BookOptions, read_level_book
from .levelbook.text import any_grid
from .peg_test import only_peg_test
from .recognition import FORMATS, format_of_sheet, format_of_text, is_text_book
from .runs import LevelFile, NoLevelDataError

# A sheet with no more numbers than this is a cover, and no survey.
FEW_NUMBERS = 5
NO_CHOICES = Choices()
_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"


def files_in(folder: Path) -> list[Path]:
    try:
        return sorted(folder.iterdir(), key=lambda entry: (entry.name.casefold(), entry.name))
    except OSError as error:
        raise unreadable(folder, error) from None


def is_level_file(path: Path, code_page: str = "", columns: Choices = NO_CHOICES) -> bool:
    """By its content: a level's own file, or a level book in text or in a workbook."""
    start = read_head(path)
    if not is_workbook(start):
        head = head_text(start, code_page)
        return bool(format_of_text(head)) or columns.names_a_book(path.name) or is_text_book(head)
    try:
        grids = read_grids(read_whole(path))
    except InputError:
        return False
    return columns.names_a_book(path.name) or any(
        format_of_sheet(grid) or columns.names_a_book(_sheet_name(path.name, sheet)) or pages_in(grid)
        for sheet, grid in grids.items()
    )


def _sheet_name(name: str, sheet: str) -> str:
    return f"{name} [{sheet}]"


def read_level_files(
    path: Path | Sequence[Path], options: BookOptions, progress: Progress
) -> tuple[list[LevelFile], list[Finding]]:
    """The level files at ``path``, and a warning for each of several that was passed over."""
    if isinstance(path, Path) and not path.is_dir():
        try:
            path.stat()
        except OSError as error:
            raise unreadable(path, error) from None
        return _read_file(path, options, progress), []
    entries, folder = (files_in(path), path) if isinstance(path, Path) else (path, path[0].parent)
    files, passed_over, faults, bad_cells = [], [], [], list[Finding]()
    for count, entry in enumerate(entries):
        progress(count / len(entries))
        part = stage(progress, count / len(entries), (count + 1) / len(entries))
        try:
            files += _read_file(entry, options, part)
        except NoLevelDataError as error:
            passed_over.append(str(error))
        except AmendmentError:
            raise
        except InputError as error:
            faults.append(str(error))
            bad_cells += error.faults if isinstance(error, BadReadingsError) else ()
    if faults:
        raise BadReadingsError(faults, bad_cells)
    if not files:
        message = tr("The folder {folder} holds no level file with a run in it.").format(folder=folder)
        raise InputError.listing([message, *passed_over])
    return files, [Finding.of("skipped.file", reason=reason) for reason in passed_over]


def _read_file(path: Path, options: BookOptions, progress: Progress) -> list[LevelFile]:
    """A workbook gives a level file for each sheet that is a level book."""
    name = path.name
    if not path.is_file():
        raise NoLevelDataError(tr("{file} is not a file.").format(file=name))
    start = read_head(path)
    if is_workbook(start):
        files = _read_workbook(name, read_whole(path), options, progress)
    else:
        files = [_read_text(path, start, options, progress)]
    runs = [run for file in files for run in file.runs]
    if all(run.is_empty for run in runs):
        if any(finding.code == "collimation" for finding in files[0].findings):
            raise only_peg_test(files[0].findings)
        message = tr("The file ends without a complete setup in any run. It may be truncated.")
        raise NoLevelDataError(located(name, max((run.line for run in runs), default=1), message))
    for file in files:
        for run in file.runs:
            run.date, run.unit_m = run.date or date_in(run.file), METRES_IN[file.unit]
    return files


def _read_text(path: Path, start: bytes, options: BookOptions, progress: Progress) -> LevelFile:
    name, head = path.name, head_text(start, options.code_page)
    known = format_of_text(head)
    if not (known or options.columns.names_a_book(name) or is_text_book(head)):
        raise _unknown_format(name, start, head)
    data = read_whole(path)
    text = text_of(data, options.code_page)
    if known:
        file = known.read_text(name, text, progress)
    else:
        file = read_level_book(
            name, text_pages(name, text, options.columns.of(name, BOOK)), options, progress
        )
    ids = (point for run in file.runs for point in (run.start, run.end))
    file.findings += code_page_notes(name, data, options.code_page, ids)
    return file


def _read_workbook(name: str, data: bytes, options: BookOptions, progress: Progress) -> list[LevelFile]:
    with suppress(BadZipFile), ZipFile(BytesIO(data)) as archive:
        check_size(name, sum(part.file_size for part in archive.infolist()))
    try:
        grids = read_grids(data)
    except InputError as error:
        raise NoLevelDataError(f"{name}: {error}") from None
    formats = {sheet: format_of_sheet(grid) for sheet, grid in grids.items()}
    pages = {
        sheet: pages_in(grid, options.columns.of(_sheet_name(name, sheet), BOOK))
        for sheet, grid in grids.items()
        if not formats[sheet]
    }
    books = [sheet for sheet in grids if formats[sheet] or pages[sheet]]
    if not books:
        fullest = max(grids.values(), key=lambda grid: len(grid.rows))
        raise unread_book(name, fullest, options.columns.of(name, BOOK))
    files = []
    for count, sheet in enumerate(books):
        label, known = _sheet_name(name, sheet) if len(books) > 1 else name, formats[sheet]
        part = stage(progress, count / len(books), (count + 1) / len(books))
        if known and known.read_sheet:
            files.append(known.read_sheet(label, grids[sheet], part))
        else:
            files.append(read_level_book(label, pages[sheet], options, part))
    for sheet in (sheet for sheet in grids if sheet not in books):
        numbers = sum(isinstance(cell, StoredNumber) for row in grids[sheet].rows for cell in row)
        grade = Grade.WARNING if numbers > FEW_NUMBERS else Grade.NOTE
        files[0].findings.append(Finding.of("skipped.sheet", grade=grade, file=name, sheet=sheet))
    return files


def _unknown_format(name: str, start: bytes, head: str) -> NoLevelDataError:
    first = next(records(head), None)
    if first is None:
        return NoLevelDataError(located(name, 1, tr("The file is empty.")))
    if start.startswith(_OLD_WORKBOOK):
        message = tr("This may be an old Excel workbook. Save it as xlsx or CSV.")
    elif is_network_file(head):
        message = tr("This is another adjuster's network file. Use levelnet:importnetwork.")
    else:
        message = tr(
            "This is not a level file ({formats}), nor a level book with a header that "
            "names its backsights and foresights. It starts with “{text}”."
        ).format(formats=", ".join(one.name for one in FORMATS), text=excerpt(first.text))
        if (schema := unread_schema(name, any_grid(head))).columns[1:] and b"\0" not in start[:200]:
            missing = sorted({"bs", "fs"} - {column.meaning for column in schema.columns})
            return UnreadBookError(located(name, first.line, message), schema, missing)
    return NoLevelDataError(located(name, first.line, message))
