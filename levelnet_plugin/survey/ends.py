"""The two ends of each line: which columns name them, and what they say."""

from __future__ import annotations

import re
from collections.abc import Sequence
from operator import eq
from typing import Any

import numpy as np

from ..findings import Finding
from ..formats import headers
from ..formats.headers import EXACT, GUESS, WEAK
from ..formats.vocabulary import TABLE_WORDS
from ..solver.arrays import Bools
from .columns import Columns, is_fractional, median_size
from .picking import Picker
from .referral import level_book

# The surest first: a hyphen may also be part of an id.
_SEPARATORS = (
    "→|-+>|=>|至",
    rf"\s(?:[-–—]|{'|'.join(TABLE_WORDS.phrases('section separator'))})\s",
    "[–—~～]",
    "[-－]",
)
COMMENT_MARKS = ("#", "//", "%", "!", ";", "*", "REM ")
_TIME = re.compile(r"(\d{4}-\d\d-\d\d[ T])?\d\d?:\d\d(:\d\d)?$")


class Ends(Sequence[tuple[str, str]]):
    """Each row's start and end. As a sequence it gives the pairs, for the places of findings."""

    def __init__(self, start: Sequence[str], end: Sequence[str]) -> None:
        self.start, self.end = start, end

    def __len__(self) -> int:
        return len(self.start)

    def __getitem__(self, row: Any) -> Any:
        return self.start[row] or "?", self.end[row] or "?"

    @staticmethod
    def rewritten(section: str, end: str, old: str, new: str) -> str:
        """A cell such as "A-B", with another name for its ``end``: "from" or "to"."""
        return new + section.removeprefix(old) if end == "from" else section.removesuffix(old) + new


def find_ends(picker: Picker) -> Ends | None:
    columns = picker.columns
    if picker.options.named("SECTION_FIELD"):
        return _in_one_column(picker)

    def names_points(index: int, rank: int) -> bool:
        if rank > EXACT and all(_TIME.match(text) for text in columns.texts(index, 20) if text):
            return False
        return rank < WEAK or not is_fractional(columns.peek(index))

    start = picker.pick(headers.FROM, "FROM_FIELD", names_points)
    end = picker.pick(headers.TO, "TO_FIELD", names_points)
    if start is None or end is None:
        return _in_one_column(picker) if start is None and end is None and not picker.questions else None
    if not {"FROM_FIELD", "TO_FIELD"} & picker.named.keys() and _are_readings(picker, start, end):
        raise level_book(picker.table)
    backwards = [picker.choice("from", end), picker.choice("to", start)]
    if picker.is_guess(headers.TO, "TO_FIELD", end):
        picker.doubt_guess(headers.FROM, "FROM_FIELD", start, GUESS, backwards)
    return Ends(columns.ids(start), columns.ids(end))


def _are_readings(picker: Picker, start: int, end: int) -> bool:
    """Whether the columns hold staff readings. Ids join lines to each other, and readings do not."""
    back, fore = picker.columns.peek(start), picker.columns.peek(end)
    both = np.isfinite(back + fore)
    if 2 * both.sum() <= len(both) or picker.rank(start, headers.FROM) < WEAK:
        return False
    for index in picker.candidates(headers.DH):
        rise = picker.columns.peek(index)
        if any(np.mean(np.abs(back - fore - scale * rise)[both] < 1.01) > 0.5 for scale in (1, 1000)):
            # Benchmarks numbered in order differ by about as little as a rise in metres.
            return median_size(back - fore) > 10 or median_size(back) > 300 > 0 == np.isin(fore, back).sum()
    values = np.concatenate([back[both], fore[both]])
    return both.sum() > 1 and median_size(values) > 300 and len(set(values.tolist())) == len(values)


def _in_one_column(picker: Picker) -> Ends | None:
    """Ends written as "A-B", where one separator cuts every cell into just two ids."""
    named = picker.named.get("SECTION_FIELD")
    for index in picker.candidates(headers.SECTION) if named is None else [named]:
        texts = picker.columns.texts(index)
        separator = next((s for s in _SEPARATORS if any(re.search(s, text) for text in texts[:20])), None)
        pairs = [[part.strip() for part in re.split(separator, text)] for text in texts] if separator else []
        whole = [pair for pair in pairs if len(pair) == 2 and all(pair)]
        starts, ends = {pair[0] for pair in whole}, {pair[1] for pair in whole}
        # Lines that are only numbered, as L-1 and L-2, never lead on from one another.
        if whole and (index == named or (len(whole) >= 0.8 * sum(map(bool, texts)) and starts & ends)):
            picker.take(headers.SECTION.name, index)
            picker.columns.ids(index)
            start, end = zip(*(pair if len(pair) == 2 else ("", "") for pair in pairs))
            return Ends(start, end)
    return None


def is_imported(columns: Columns) -> bool:
    """In an import's table, a line to its own start is a closed run. In any other it is a slip."""
    return columns.called("file_line") is not None


def check_ends(picker: Picker, ends: Ends, used: Bools) -> Bools:
    """Note the faults of the rows in use. Returns the rows that name both ends."""
    columns, named = picker.columns, np.ones(len(used), dtype=bool)
    if all(ends.start) and all(ends.end) and not any(map(eq, ends.start, ends.end)):
        return named
    for row, (start, end) in enumerate(zip(ends.start, ends.end)):
        if start and end and start != end:
            continue
        named[row] = bool(start and end)
        if not used[row]:
            continue
        if start and end:
            if not is_imported(columns):
                columns.fault(row, Finding.of("bad_row.same_ends", id=start))
        elif "section" in picker.taken:
            columns.reject(row, picker.taken["section"], "reason.no_section")
        for name, key in ((start, "from"), (end, "to")):
            if not name and key in picker.taken:
                columns.missing(row, picker.taken[key])
    return named
