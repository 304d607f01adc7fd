"""What a format of level files tells the registry: how it is known, and how it is read."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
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


@dataclass(frozen=True)
class RecordFormat:
    """Text with one record to a line. A title may come first, if records outnumber it."""

    name: str
    record: re.Pattern[str]  # how a record starts
    level_word: re.Pattern[str]  # what shows that a level wrote the file
    read: Callable[[str, Iterable[Record]], LevelFile]
    # Other text starts as its records do, so the format is known only by its readings.
    is_plain: bool = False

    def is_text(self, head: str) -> bool:
        matches = [bool(self.record.match(one.text)) for one in islice(records(head), SAMPLE_RECORDS)]
        are_most = 2 * sum(matches) > len(matches)
        return (
            are_most and bool(self.level_word.search(head)) if self.is_plain else are_most or any(matches[:1])
        )

    def read_text(self, name: str, text: str, progress: Progress) -> LevelFile:
        first = next(records(text))
        if not self.level_word.search(text):
            message = tr("This {format} file has no staff readings. It may come from a total station.")
            raise NoLevelDataError(located(name, first.line, message.format(format=self.name)))
        level_file = self.read(
            name, dropwhile(lambda one: not self.record.match(one.text), records(text, progress))
        )
        if not self.record.match(first.text):
            level_file.findings.append(
                Finding.of("skipped.preamble", text=excerpt(first.text)).at_line(first.line, name)
            )
        return level_file

    @property
    def entry(self) -> LevelFormat:
        return LevelFormat(self.name, self.is_text, self.read_text)
