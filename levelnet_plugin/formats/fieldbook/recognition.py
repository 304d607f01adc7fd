"""Tells from a file's first bytes, or from a table's header, which import it belongs to."""

from __future__ import annotations

from collections.abc import Sequence

from ...solver.errors import InputError
from ..grid import Grid
from ..networkfile.reading import is_network_file
from ..records import head_text
from .levelbook.pages import pages_in, text_pages
from .registry import format_of_text


def importer_of(data: bytes) -> str | None:
    """ "importfieldbook", "importnetwork" or None. Only the head of the data is looked at."""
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
        # Only what has the header of a book is faulted.
        return True
