"""From a file's bytes to its numbered records, and messages that point at one of them."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from typing import NamedTuple

from ...solver.errors import InputError
from ...solver.progress import Progress, silent
from ...translation import tr

# Transfer programs pad with NUL and Ctrl-Z, and files that were joined keep their byte order marks.
PADDING = " \t\x00\x1a\ufeff"
RECORDS_PER_REPORT = 2000
EXCERPT_LENGTH = 40


class Record(NamedTuple):
    line: int
    text: str


class NoLevelDataError(InputError):
    """The file is not damaged, but of another kind. In a folder it is passed over."""


def decode(data: bytes) -> str:
    """The text, with every kind of line ending made a line feed."""
    encoding = _utf16_encoding(data)
    if encoding:
        text = (data.removesuffix(b"\x1a") if len(data) % 2 else data).decode(encoding, errors="replace")
    else:
        data = data.removeprefix(codecs.BOM_UTF8)
        try:
            text = data.decode("utf-8")
        except UnicodeDecodeError:
            text = data.decode("cp1252", errors="replace")
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _utf16_encoding(data: bytes) -> str | None:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    even, odd = data[0:64:2], data[1:64:2]
    if odd and all(even) and not any(odd):
        return "utf-16-le"
    if odd and all(odd) and not any(even):
        return "utf-16-be"
    return None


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


def excerpt(text: str) -> str:
    shown = "".join(character if character.isprintable() else "?" for character in text[:EXCERPT_LENGTH])
    return shown + "…" if len(text) > EXCERPT_LENGTH else shown


def damaged(file: str, line: int, text: str) -> InputError:
    message = tr(
        "The record is cut off or damaged at “{text}”. "
        "Copy the file from the instrument again, or mend or delete this line."
    )
    return InputError(located(file, line, message.format(text=excerpt(text))))
