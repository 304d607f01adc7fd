"""Level books: tables of staff readings, in text or spreadsheets.

The way is: pages (headers, and rows less the blocks that are no run), columns, entries (rows as values),
stations, then runs with their checks. Where that takes a guess, ``guesses.py`` weighs the other reading.
"""

from .pages import pages_in, text_pages, unread_book, unread_schema
from .reading import BookOptions, read_level_book
from .text import any_grid

__all__ = [
    "BookOptions",
    "any_grid",
    "pages_in",
    "read_level_book",
    "text_pages",
    "unread_book",
    "unread_schema",
]
