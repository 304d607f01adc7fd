"""The list of level formats, and which of them, or which other import, a file belongs to."""

from __future__ import annotations

from collections.abc import Sequence

from ...solver.errors import InputError
from ..grid import Grid
from ..networkfile.reading import is_network_file
from ..records import head_text
from . import dini, dot_l, gsi, sokkia, sprinter
from .level_format import LevelFormat
from .levelbook.pages import pages_in, text_pages

# The first that knows a file reads it. Level books are tried after them all.
FORMATS = (gsi.FORMAT, dini.M5, dini.REC500, sokkia.FORMAT, dot_l.FORMAT, sprinter.FORMAT)


def format_of_text(head: str) -> LevelFormat | None:
    return next((one for one in FORMATS if one.is_text(head)), None)


def format_of_sheet(grid: Grid) -> LevelFormat | None:
    return next((one for one in FORMATS if one.is_sheet and one.is_sheet(grid)), None)


def importer_of(data: bytes) -> str | None:
    """The id of the algorithm that imports a file with these first bytes, if any does."""
    head = head_text(data)
    if format_of_text(head) or is_text_book(head):
        return "importfieldbook"
    return "importnetwork" if is_network_file(head) else None


def is_level_book(names: Sequence[str], rows: Sequence[Sequence[str]]) -> bool:
    """Whether a header and its first rows hold backsight and foresight readings."""
    cells = [["" if cell is None else str(cell) for cell in row] for row in (names, *rows)]
    return bool(pages_in(Grid(cells, list(range(1, len(cells) + 1)))))


def is_text_book(head: str) -> bool:
    try:
        return bool(text_pages("", head))
    except InputError:
        # Only a text with the header of a book can raise this.
        return True
