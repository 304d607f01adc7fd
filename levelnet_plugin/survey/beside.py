"""A list of control that stands beside the lines, in the same table."""

from __future__ import annotations

from dataclasses import replace

from ..formats import headers
from ..formats.cells import is_blank
from ..formats.headers import HEIGHT, ID, NEAR, ROLE, WEAK
from ..formats.schema import BENCHMARKS
from ..formats.vocabulary import TABLE_WORDS
from .columns import Columns
from .options import Options
from .table import AnyTable

_KNOWN = TABLE_WORDS.words("role fixed")


def split_off_control(table: AnyTable, options: Options) -> tuple[AnyTable, AnyTable | None]:
    """The table as one of lines, and the control in it, if any.

    A point and its height may as well describe the line in their row. So an empty column must set them
    apart, or their headings must call them known, or COLUMNS must name them.
    """
    names = table.headers or table.names
    chosen = options.columns.of(table.name, BENCHMARKS) if options.columns else []
    named = {one.key: index for one in chosen if (index := table.index_of(one)) is not None}
    found = {}
    for meaning, worst in ((ID, WEAK), (HEIGHT, NEAR), (ROLE, NEAR)):
        rank, fitting = headers.best_fits(names, meaning)
        if meaning.name in named or (rank is not None and rank <= worst):
            found[meaning.name] = named[meaning.name] if meaning.name in named else fitting[-1]
    if not {"id", "height"} <= found.keys() or table.origins:
        return table, None
    columns, side = Columns(table, None), sorted(set(found.values()))
    filled = [number for at, number in enumerate(table.column_numbers) if columns.has_values(at)]
    first, last = table.column_numbers[side[0]], table.column_numbers[side[-1]]
    is_apart = (first - 1 not in filled and first > filled[0]) or (
        last + 1 not in filled and last < filled[-1]
    )
    is_known = any(headers.mentions(names[index], _KNOWN) for index in side)
    is_named = {"id", "height"} <= named.keys() and headers.looks_like(names) != "benchmarks"
    if not (is_named or (headers.looks_like(names) == "lines" and (is_apart or is_known))):
        return table, None
    cells = zip(*map(table.column, side))
    rows = [row for row, own in enumerate(cells) if not all(map(is_blank, own))]
    return (replace(table, beside=frozenset(side)), table.part(side, rows)) if rows else (table, None)
