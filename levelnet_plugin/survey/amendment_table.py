"""The table of amendments, read and written."""

from __future__ import annotations

import csv
import io
from collections.abc import Sequence

from ..formats.amendments import ACCEPTED, FIELDS, Amendment
from ..formats.cells import as_id, guarded, unguarded
from ..formats.dates import as_text
from ..formats.grid import Wanted
from ..solver.errors import InputError
from ..translation import tr
from .columns import Columns
from .table import Table

NEEDED = ("row", "field", "old", "new")
NAMES = ("file", *NEEDED, "reason", "by", "date", "ids")
Row = dict[str, str]
WANTED = Wanted((), NAMES)


def is_amendment_table(names: Sequence[str]) -> bool:
    return set(NEEDED) <= {name.strip().casefold() for name in names}


def read_amendments(table: Table) -> tuple[Amendment, ...]:
    """Rows with no field are passed over, so a table of findings serves as it is."""
    if not is_amendment_table(table.names):
        message = tr("AMENDMENTS: {layer} needs the fields {needed}. It has: {fields}.")
        needed = ", ".join(("file", *NEEDED))
        raise InputError(message.format(layer=table.name, needed=needed, fields=", ".join(table.names)))
    columns = Columns(table, None)

    def texts(name: str) -> list[str]:
        index = columns.called(name)
        if index is None:
            return [""] * columns.count
        return list(
            map(as_text, table.column(index)) if name == "date" else map(unguarded, columns.texts(index))
        )

    amendments, faults = [], [fault.at(table.place(row)).message for row, fault in table.faults.items()]
    for index, (file, row, field, old, new, reason, by, day, ids) in enumerate(zip(*map(texts, NAMES))):
        number, whole = table.place(index).row or 0, row.removesuffix(".0")
        is_number = whole.isascii() and whole.isdigit()
        one = Amendment(
            file, int(whole) if is_number else None, field.lower(), old, new, reason, by, day, number, ids
        )
        if not one.field:
            continue
        if one.field not in FIELDS:
            fault = tr("its field must be one of these: {fields}.").format(fields=", ".join(FIELDS))
        elif not is_number and (row or one.field != ACCEPTED):
            fault = tr("its row must be a whole number.")
        elif one.field == ACCEPTED and not one.reason:
            fault = tr("a doubt can be accepted only with a reason.")
        else:
            amendments.append(one)
            continue
        faults.append(f"{table.name}, {table.place(index)}: {fault}")
    if faults:
        raise InputError.listing(faults)
    return tuple(amendments)


def as_row(amendment: Amendment) -> Row:
    return {name: "" if (cell := getattr(amendment, name)) is None else guarded(str(cell)) for name in NAMES}


def rows_in(table: Table) -> list[Row]:
    """With the user's own columns, and the rows that amend nothing."""
    names = [name.casefold() if name.casefold() in NAMES else name for name in table.names]
    return [dict(zip(names, map(as_id, row))) for row in table.rows]


def as_csv(rows: Sequence[Row]) -> bytes:
    """With the mark by which spreadsheets know UTF-8."""
    text, names = io.StringIO(), dict.fromkeys([*NAMES, *(name for row in rows for name in row)])
    writer = csv.DictWriter(text, list(names), lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue().encode("utf-8-sig")
