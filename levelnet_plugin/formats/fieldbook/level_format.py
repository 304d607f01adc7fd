"""What a format of level files tells the registry: how it is known, and how it is read."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import dropwhile, islice
from typing import Callable, NamedTuple

from ...findings import Finding
from ...solver.progress import Progress
from ...translation import tr
from ..grid import Grid
from ..records import Record, excerpt, located, records
from .runs import LevelFile, NoLevelDataError

SAMPLE_RECORDS = 20


class LevelFormat(NamedTuple):
    """``is_text`` is given the head of a file. A format that lives in workbooks also has the last two."""

    name: str
    is_text: Callable[[str], bool]
    read_text: Callable[[str, str, Progress], LevelFile]
    is_sheet: Callable[[Grid], bool] | None = None
    read_sheet: Callable[[str, Grid, Progress], LevelFile] | None = None


def record_format(
    name: str,
    record: re.Pattern[str],
    level_word: re.Pattern[str],
    read: Callable[[str, str, Progress], LevelFile],
    *,
    is_plain: bool = False,
) -> LevelFormat:
    """A format with one record to a line. A title may come first, if records outnumber it.

    Parameters
    ----------
    record : how a record starts.
    level_word : what shows that a level wrote the file, and not a total station.
    read : takes the file's name, its text and a progress function.
    is_plain : other text starts as its records do, so the format is known only by ``level_word``.
    """

    def is_text(head: str) -> bool:
        matches = [bool(record.match(one.text)) for one in islice(records(head), SAMPLE_RECORDS)]
        are_most = 2 * sum(matches) > len(matches)
        return are_most and bool(level_word.search(head)) if is_plain else are_most or any(matches[:1])

    def read_text(file: str, text: str, progress: Progress) -> LevelFile:
        first = next(records(text))
        if not level_word.search(text):
            message = tr("This {format} file has no staff readings. It may come from a total station.")
            raise NoLevelDataError(located(file, first.line, message.format(format=name)))
        level_file = read(file, text, progress)
        if not record.match(first.text):
            level_file.add(Finding.of("skipped.preamble", text=excerpt(first.text)), first.line)
        return level_file

    return LevelFormat(name, is_text, read_text)


def from_first_record(record: re.Pattern[str], text: str, progress: Progress) -> Iterator[Record]:
    """The lines of the text, less a title before the first record."""
    return dropwhile(lambda one: not record.match(one.text), records(text, progress))
