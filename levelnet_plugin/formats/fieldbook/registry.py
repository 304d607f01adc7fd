"""The formats of level files. A new one is a file that defines ``FORMAT``, and an entry here."""

from __future__ import annotations

from ..grid import Grid
from . import dot_l, gsi, m5, rec500, sokkia, sprinter
from .level_format import LevelFormat

# The first that knows a file reads it. Level books are tried after them all.
FORMATS = (
    gsi.FORMAT,
    m5.FORMAT,
    rec500.FORMAT,
    sokkia.FORMAT,
    dot_l.FORMAT,
    sprinter.FORMAT,
)


def format_of_text(head: str) -> LevelFormat | None:
    return next((one for one in FORMATS if one.is_text(head)), None)


def format_of_sheet(grid: Grid) -> LevelFormat | None:
    return next((one for one in FORMATS if one.is_sheet and one.is_sheet(grid)), None)
