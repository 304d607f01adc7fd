"""Bytes to text."""

from __future__ import annotations

import codecs
import re
from dataclasses import dataclass

from ..solver.errors import InputError
from ..translation import tr

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@dataclass(frozen=True)
class Decoded:
    text: str
    encoding: str
    assumed: bool  # the file does not say which code page it is in


def decode(data: bytes, code_page: str = "") -> Decoded:
    """Go by the byte-order mark, else UTF-16 or UTF-8 if it is that, else ``code_page`` or a Windows one."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    even, odd = data[0:2000:2].count(0), data[1:2000:2].count(0)
    if encoding is None and max(even, odd) > min(len(data), 2000) / 8:
        encoding = "utf-16-be" if even > odd else "utf-16-le"
    assumed = False
    if encoding is None:
        try:
            return Decoded(_cleaned(data.decode("utf-8")), "utf-8", False)
        except UnicodeDecodeError:
            encoding, assumed = code_page or _likely_code_page(data), not code_page
    try:
        return Decoded(_cleaned(data.decode(encoding)), encoding, assumed)
    except LookupError as error:
        message = tr("The encoding {name} is not known. Name one such as cp1250 or cp1252.")
        raise InputError(message.format(name=encoding)) from error
    except UnicodeDecodeError as error:
        message = tr("The text is damaged or is not {name}, at byte {place}. Save the file again as UTF-8.")
        raise InputError(message.format(name=encoding, place=error.start)) from error


def _cleaned(text: str) -> str:
    text = text.rstrip("\x1a\0").lstrip("\ufeff")
    if "\0" in text:
        raise InputError(tr("This is not a text table: it holds binary data."))
    return text


def _likely_code_page(data: bytes) -> str:
    """Western European, unless whole words are outside ASCII, as Cyrillic ones are."""
    runs = [len(run) for run in re.findall(rb"[\xc0-\xff]+", data[:200_000])]
    if sum(size for size in runs if size > 2) > sum(runs) / 2:
        return "cp1251"
    return "cp850" if re.search(rb"[\x81\x8d\x8f\x90\x9d]", data) else "cp1252"
