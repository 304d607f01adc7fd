"""Trimble/Zeiss DiNi REC 500: the records of M5, without its bars, record types and units."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ..records import Record, damaged
from .level_format import RecordFormat
from .m5 import DiniReader
from .runs import LevelFile

_VALUE = r" +([A-Za-z][A-Za-z0-9]?) *([-+]?[0-9]*[.,][0-9]+)"
# An address, 27 columns of information, and the values.
LAYOUT = re.compile(rf"[0-9]{{1,7}}(?: (.{{1,27}})|$)((?:{_VALUE}){{0,3}})")
RECORD = re.compile(r"[0-9]{1,7}(?: |$)")
READING = re.compile(r"^ *[0-9]{1,7} .{27} (?:R[bfz ]|L[rvz ]) *[-+]?[0-9]*[.,][0-9]+", re.MULTILINE)


def read_rec500(name: str, records: Iterable[Record]) -> LevelFile:
    reader = DiniReader(name, FORMAT.name)
    for record in records:
        match = LAYOUT.fullmatch(record.text)
        if not match:
            raise damaged(name, record.line, record.text[-40:])
        blocks = [f"{kind:<2} {number} m" for kind, number in re.findall(_VALUE, match[2])]
        is_total = any(block.startswith(("Db", "Sr")) for block in blocks)
        kind = "KD2" if is_total else "KD1" if blocks else "TO "
        reader.take(record.line, kind, (match[1] or "").ljust(27), blocks)
    return reader.finish()


FORMAT = RecordFormat("Trimble/Zeiss REC 500", RECORD, READING, read_rec500, is_plain=True).entry
