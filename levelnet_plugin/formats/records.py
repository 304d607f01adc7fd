"""What the readers of level files, books and network files share: a file as numbered records, and errors."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from ..findings import Finding, Grade, Phrase
from ..solver.errors import InputError
from ..solver.progress import Progress, silent
from ..translation import tr
from .databases import SQLITE_HEADER, is_open_database
from .decoding import decode_leniently
from .units import METRES_IN

MAX_FILE_MB = 200
# Enough of a file to tell its format by.
HEAD_BYTES = 65_536
# Transfer programs pad with NUL and Ctrl-Z, and files that were joined keep their byte order marks.
PADDING = " \t\x00\x1a\ufeff"
RECORDS_PER_REPORT = 2000
EXCERPT_LENGTH = 40
MAX_DOUBTS_IN_NOTE = 10


class Record(NamedTuple):
    line: int
    text: str


class Imported:
    """The findings of an import, in words."""

    findings: Sequence[Finding]

    @property
    def notes(self) -> list[str]:
        return [finding.message for finding in self.findings if finding.grade == Grade.NOTE]

    @property
    def warnings(self) -> list[str]:
        return [finding.message for finding in self.findings if finding.grade > Grade.NOTE]

    @property
    def doubts(self) -> list[str]:
        """The warnings that can affect a height. Each is also in the note of the lines that it touches."""
        return [finding.message for finding in self.findings if finding.grade >= Grade.DOUBT]


def read_head(path: Path) -> bytes:
    if is_open_database(path):
        return SQLITE_HEADER
    try:
        with path.open("rb") as stream:
            return stream.read(HEAD_BYTES)
    except OSError as error:
        raise unreadable(path, error) from None


def read_whole(path: Path) -> bytes:
    if is_open_database(path):
        return SQLITE_HEADER
    try:
        check_size(path.name, path.stat().st_size)
        return path.read_bytes()
    except OSError as error:
        raise unreadable(path, error) from None


def check_size(file: str, size: int) -> None:
    if size > MAX_FILE_MB * 1_000_000:
        message = tr("{file} is larger than {limit} MB, the limit for an import. Export the job in parts.")
        raise InputError(message.format(file=file, limit=MAX_FILE_MB))


def unreadable(path: Path, error: OSError) -> InputError:
    return InputError(
        tr("{file} cannot be read: {reason}.").format(file=path, reason=error.strerror or error)
    )


def check_unit(unit: str | None) -> None:
    if unit and unit not in METRES_IN:
        message = tr("The unit “{name}” is not known. Use one of: {units}.")
        raise InputError(message.format(name=unit, units=", ".join(METRES_IN)))


def text_of(data: bytes, code_page: str = "") -> str:
    """The text of a file, with every kind of line ending made a line feed."""
    text = decode_leniently(data, code_page).text
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def code_page_notes(file: str, data: bytes, code_page: str, ids: Iterable[str]) -> list[Finding]:
    """A code page that had to be guessed matters only if an id depends on it."""
    example = next((name for name in ids if not name.isascii()), "")
    decoded = decode_leniently(data, code_page) if example else None
    if not (decoded and decoded.assumed):
        return []
    return [Finding.of("read.code_page", file=file, name=decoded.encoding, id=excerpt(example))]


def head_text(data: bytes, code_page: str = "") -> str:
    """The whole lines among a file's first bytes."""
    if len(data) < HEAD_BYTES:
        return text_of(data, code_page)
    head = data[:HEAD_BYTES]
    return text_of(head[: max(head.rfind(b"\n"), head.rfind(b"\r"), 0) or None], code_page)


def records(text: str, progress: Progress = silent) -> Iterator[Record]:
    """The lines that are not blank, numbered from 1 as an editor shows them."""
    line, position = 1, 0
    for count, match in enumerate(re.finditer(r"[^\n]+", text)):
        line += match.start() - position
        position = match.end()
        if count % RECORDS_PER_REPORT == 0:
            progress(position / len(text))
        content = match.group().strip(PADDING)
        if content:
            yield Record(line, content)


def located(file: str, line: int, message: str) -> str:
    return tr("{file}, line {line}: {message}").format(file=file, line=line, message=message)


def error_at(file: str, line: int, message: str) -> InputError:
    return InputError(located(file, line, message))


def as_note(reasons: Sequence[Phrase], doubts: Sequence[Finding]) -> str:
    """The field ``note`` of an imported line: why it is excluded, and the doubts that touch it."""
    text = tr("Line {line}: {message}")
    sentences = [reason.worded() for reason in reasons]
    sentences += [
        text.format(line=doubt.places[0].row, message=doubt.sentences())
        for doubt in doubts[:MAX_DOUBTS_IN_NOTE]
    ]
    if len(doubts) > MAX_DOUBTS_IN_NOTE:
        sentences.append(tr("The log has more."))
    return " ".join(sentences)


def excerpt(text: str) -> str:
    shown = "".join(character if character.isprintable() else "?" for character in text[:EXCERPT_LENGTH])
    return shown + "…" if len(text) > EXCERPT_LENGTH else shown


def damaged(file: str, line: int, text: str) -> InputError:
    message = tr(
        "The record is cut off or damaged at “{text}”. "
        "Copy the file from its source again, or mend or delete this line."
    )
    return error_at(file, line, message.format(text=excerpt(text)))
