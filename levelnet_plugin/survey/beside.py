"""A list of control that stands beside the lines, in the same table."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..findings import Finding, Notebook, Place
from ..formats import headers
from ..formats.cells import is_blank
from ..formats.headers import HEIGHT, ID, NEAR, ROLE, WEAK
from ..formats.schema import BENCHMARKS
from ..formats.vocabulary import TABLE_WORDS
from ..solver.errors import InputError
from ..solver.network import Role
from ..solver.thresholds import SAME_HEIGHT_MM
from .benchmarks import Benchmarks, pick_benchmarks, read_benchmarks
from .columns import Columns
from .options import Options
from .settling import carried_beside, settled
from .survey import Survey
from .table import AnyTable, Table

_KNOWN = TABLE_WORDS.words("role fixed")


def split_off_control(table: AnyTable, options: Options) -> tuple[AnyTable, AnyTable | None]:
    """The table as one of lines, and the control in it, if any.

    A point and its height may as well describe the line in their row. So an empty column must set them
    apart, or their headings must call them known, or COLUMNS or an earlier step must name them.
    """
    names = table.headers or table.names
    chosen = options.columns.of(table.name, BENCHMARKS) if options.columns else []
    named = {key: table.names.index(name) for key, name in carried_beside(table).items()}
    named |= {one.key: index for one in chosen if (index := table.index_of(one)) is not None}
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


def doubt_beside(beside: Table, survey: Survey, options: Options) -> list[Finding]:
    """For control that gives way to BENCHMARKS. The fields that ``options`` name are those of the latter."""
    own = replace(options, fields={}, columns=None, lenient=True, control_unit=survey.options.control_unit)
    try:
        own = settled(own, survey.lines.table, beside, Notebook())
        picker = pick_benchmarks(beside, own, survey.network.ids, frozenset(), Notebook())
        return doubt_unheld(read_benchmarks(picker, 0, False), survey)
    except InputError:
        return [
            Finding.of("skipped.beside", [Place(beside.name)], layer=beside.name, names=list(beside.names))
        ]


def doubt_unheld(control: Benchmarks, survey: Survey) -> list[Finding]:
    """The points of the survey to which ``control`` gives a height that the survey was not given."""
    given_m = dict(zip(survey.network.ids, survey.given_m.tolist()))
    names = [
        control.ids[row]
        for row in np.flatnonzero(control.roles != Role.NEW).tolist()
        if control.ids[row] in given_m
        and not 1000 * abs(given_m[control.ids[row]] - control.height_m[row]) <= SAME_HEIGHT_MM
    ]
    layer = control.table.name
    return [Finding.of("skipped.beside", [Place(layer)], layer=layer, names=names)] if names else []
