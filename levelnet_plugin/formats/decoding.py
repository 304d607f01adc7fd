"""Bytes to text."""

from __future__ import annotations

import codecs
import re
from contextlib import suppress
from dataclasses import dataclass, replace

from ..solver.errors import InputError
from ..translation import tr
from .vocabulary import TABLE_WORDS

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
DAMAGED = "\ufffd"  # stands for bytes that are no character
# GB 18030 includes GBK.
_LANGUAGE_IN = {"cp1251": "ru", "gb18030": "zh", "cp866": "ru", "koi8-r": "ru"}


@dataclass(frozen=True)
class Decoded:
    text: str
    encoding: str
    assumed: bool  # the file does not say which code page it is in


def decode(data: bytes, code_page: str = "", likely: str = "") -> Decoded:
    """The text of a file: by its byte-order mark, else as UTF-16 or UTF-8 if it is that, else by a code page.

    Parameters
    ----------
    code_page : the one that the user named. Without it the words decide, or else the look of the bytes.
    likely : the code page of a file that goes with this one, which comes before the look of the bytes.

    Returns
    -------
    The text and its encoding. Bytes that do not fit it raise an ``InputError``.
    """
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    even, odd = data[0:2000:2].count(0), data[1:2000:2].count(0)
    if encoding is None and max(even, odd) > min(len(data), 2000) / 8:
        encoding = "utf-16-be" if even > odd else "utf-16-le"
    assumed = False
    # A few characters of GBK can be valid UTF-8 too.
    if encoding is None and not code_page and likely == "gb18030" and _is_only_gbk(data):
        encoding, assumed = likely, True
    if encoding is None:
        try:
            return Decoded(_cleaned(data.decode("utf-8")), "utf-8", False)
        except UnicodeDecodeError:
            encoding, assumed = code_page or _likely_code_page(data, likely), not code_page
        if assumed and (mixed := _mostly_utf8(data, encoding)):
            return Decoded(_cleaned(mixed), "cp1252", True)
    try:
        return Decoded(_cleaned(data.decode(encoding)), encoding, assumed)
    except LookupError as error:
        message = tr("The encoding {name} is not known. Name one such as cp1250 or cp1252.")
        raise InputError(message.format(name=encoding)) from error
    except UnicodeDecodeError as error:
        message = tr("The text is damaged or is not {name}, at byte {place}. Save the file again as UTF-8.")
        raise InputError(message.format(name=encoding, place=error.start)) from error


def decode_leniently(data: bytes, code_page: str) -> Decoded:
    """As :func:`decode`, but damaged bytes become ``DAMAGED``, so that a reader can name their line."""
    # Transfer programs pad with NUL.
    data = re.sub(rb"(?:\0\0){2,}", b"", data)
    lenient = data.decode("utf-8-sig", errors="replace")
    bad = lenient.count(DAMAGED)
    if 0 < 3 * bad < len(lenient) - len(lenient.encode("ascii", errors="ignore")) and not code_page:
        return Decoded(lenient, "utf-8", True)
    # A transfer, or the taking of a head, can end in the middle of a character.
    for size in range(len(data), max(len(data) - 4, -1), -1):
        with suppress(InputError):
            decoded = decode(data[:size], code_page)
            is_cut = data[size:].strip(b"\0\x1a\r\n")
            return replace(decoded, text=decoded.text + DAMAGED) if is_cut else decoded
    if code_page:
        return decode(data, code_page)
    if bad:
        return Decoded(data.decode("cp1252", errors="replace"), "cp1252", True)
    return Decoded(lenient, "utf-8", False)


def _cleaned(text: str) -> str:
    text = text.rstrip("\x1a\0").lstrip("\ufeff")
    if "\0" in text:
        raise InputError(tr("This is not a text table: it holds binary data."))
    return text


def _mostly_utf8(data: bytes, code_page: str) -> str:
    """The text of a UTF-8 file to which an older editor has added; "" for any other."""
    text = data.decode(errors="surrogateescape")
    strays = len(re.findall("[\udc80-\udcff]", text))
    has_accents = code_page in ("cp1252", "cp850") and re.search("[à-ÿ]", text)
    if not has_accents and len(text) - len(text.encode("ascii", "ignore")) < 10 * strays:
        return ""
    return re.sub(
        "[\udc80-\udcff]", lambda stray: bytes([ord(stray[0]) & 0xFF]).decode("cp1252", "replace"), text
    )


def _likely_code_page(data: bytes, likely: str) -> str:
    """That in which the text has words that tables use; else Western European, unless it looks otherwise."""
    known = {name: _known_words(data[:5000], name) for name in _LANGUAGE_IN}
    if max(known.values()) > 2:
        return max(known, key=known.__getitem__)
    if likely and DAMAGED not in data.decode(likely, errors="replace"):
        return likely
    if _looks_chinese(data[:200_000]):
        return "gb18030"
    # Whole words outside ASCII are Cyrillic.
    runs = [len(run) for run in re.findall(rb"[\xc0-\xff]+", data[:200_000])]
    if sum(size for size in runs if size > 2) > sum(runs) / 2:
        return "cp1251"
    return "cp850" if re.search(rb"[\x81\x8d\x8f\x90\x9d]", data) else "cp1252"


def _known_words(data: bytes, code_page: str) -> int:
    """The bytes that the vocabulary accounts for."""
    language = _LANGUAGE_IN[code_page]
    text, words = data.decode(code_page, errors="replace").casefold(), TABLE_WORDS.of_language(language)
    present = text if language == "zh" else set(re.findall(r"\w+", text))
    found = (word for word in words if len(word) > 1 and not word.isascii() and word in present)
    return sum(len(word.encode(code_page)) for word in found)


def _is_only_gbk(data: bytes) -> bool:
    """Taken as UTF-8, it gives letters of scattered scripts."""
    as_utf8 = data[:200_000].decode(errors="replace")
    return _looks_chinese(data[:200_000]) and bool(re.search("[\u0250-\u03ff\u0500-\u07ff]", as_utf8))


def _looks_chinese(data: bytes) -> bool:
    """Nearly all in the common characters of GBK, and not only in bytes that are letters elsewhere."""
    pairs = re.findall(rb"[\x80-\xff].?", data, re.DOTALL)
    common = b"".join(pair for pair in pairs if re.fullmatch(rb"[\xa1-\xa9\xb0-\xd7][\xa1-\xfe]", pair))
    return len(common) >= 1.8 * len(pairs) and bool(re.search(rb"[\xa1-\xa7\xa9-\xb7\xba-\xbf]", common))
