"""Finds the level files at a path, and recognises their format by content."""

from __future__ import annotations

import re
from itertools import dropwhile, islice
from pathlib import Path

from ...solver.errors import InputError
from ...solver.progress import Progress, stage
from ...translation import tr
from . import gsi, m5
from .records import NoLevelDataError, decode, excerpt, located, records
from .runs import LevelFile

MAX_FILE_MB = 200
MAX_FILE_BYTES = MAX_FILE_MB * 1_000_000
SAMPLE_BYTES, SAMPLE_RECORDS = 65_536, 20


def read_level_files(path: Path, progress: Progress) -> tuple[list[LevelFile], list[str]]:
    """The level files at ``path``, and a warning for each entry of a folder that was passed over."""
    try:
        if not path.is_dir():
            _refuse_oversize(path)
            return [_read_level_file(path, progress)], []
        entries = sorted(path.iterdir(), key=lambda entry: (entry.name.casefold(), entry.name))
    except OSError as error:
        raise _unreadable(path, error) from None
    files, passed_over, faults = [], [], []
    for count, entry in enumerate(entries):
        progress(count / len(entries))
        try:
            files.append(
                _read_level_file(entry, stage(progress, count / len(entries), (count + 1) / len(entries)))
            )
        except NoLevelDataError as error:
            passed_over.append(str(error))
        except InputError as error:
            faults.append(str(error))
    if faults:
        raise InputError.listing(faults)
    if not files:
        message = tr("The folder {folder} holds no level file with a run in it.").format(folder=path)
        raise InputError.listing([message, *passed_over])
    return files, [tr("Passed over: {reason}").format(reason=reason) for reason in passed_over]


def _read_level_file(path: Path, progress: Progress) -> LevelFile:
    name = path.name
    try:
        if not path.is_file():
            raise NoLevelDataError(tr("{file} is not a file.").format(file=name))
        with path.open("rb") as stream:
            record_start = _recognise(name, decode(stream.read(SAMPLE_BYTES)))
            _refuse_oversize(path)
            stream.seek(0)
            text = decode(stream.read())
    except OSError as error:
        raise _unreadable(path, error) from None
    first = next(records(text))
    if record_start is gsi.RECORD and not gsi.LEVEL_WORD.search(text):
        message = tr("This GSI file has no staff readings. It may come from a total station.")
        raise NoLevelDataError(located(name, first.line, message))
    read = gsi.read_gsi if record_start is gsi.RECORD else m5.read_m5
    level_file = read(
        name, dropwhile(lambda record: not record_start.match(record.text), records(text, progress))
    )
    if not record_start.match(first.text):
        message = tr("The text before the first record was skipped: “{text}”.").format(
            text=excerpt(first.text)
        )
        level_file.warnings.append(located(name, first.line, message))
    if not any(run.setups or run.side_shots for run in level_file.runs):
        last_line = text.rstrip().count("\n") + 1
        message = tr("The file ends without a complete setup in any run. It may be truncated.")
        raise NoLevelDataError(located(name, last_line, message))
    return level_file


def _recognise(name: str, sample: str) -> re.Pattern[str]:
    """How the records of the file's format start. A title may come first, if records outnumber it."""
    head = list(islice(records(sample), SAMPLE_RECORDS))
    if not head:
        raise NoLevelDataError(located(name, 1, tr("The file is empty.")))
    for record_start in (gsi.RECORD, m5.RECORD):
        matches = [bool(record_start.match(record.text)) for record in head]
        if matches[0] or 2 * sum(matches) > len(matches):
            return record_start
    message = tr("This is not a Leica GSI or Trimble/Zeiss M5 level file. It starts with “{text}”.")
    raise NoLevelDataError(located(name, head[0].line, message.format(text=excerpt(head[0].text))))


def _refuse_oversize(path: Path) -> None:
    if path.stat().st_size > MAX_FILE_BYTES:
        message = tr("{file} is larger than {limit} MB, the limit for a level file. Export the job in parts.")
        raise InputError(message.format(file=path.name, limit=MAX_FILE_MB))


def _unreadable(path: Path, error: OSError) -> InputError:
    return InputError(
        tr("{file} cannot be read: {reason}.").format(file=path, reason=error.strerror or error)
    )
