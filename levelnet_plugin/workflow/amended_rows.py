"""Applies amendments to the lines of a file that is no table: a network file, or reduced sights."""

from __future__ import annotations

import numpy as np

from ..formats.amendments import LINE_FIELDS, Ledger
from ..formats.cells import as_flag
from ..formats.units import METRES_IN
from ..translation import tr
from .merging import MergedRow


def amended_rows(rows: list[MergedRow], unit: str, ledger: Ledger) -> list[MergedRow]:
    """For the lines of a file that is no table. Their dh is in ``unit``, and their length in km."""
    numbers = {"dh": ("dh_m", METRES_IN[unit]), "length": ("length_km", 1.0)}
    for amendment in ledger.of(rows[0].place.file, LINE_FIELDS) if rows else ():
        row, field = next((row for row in rows if row.place.row == amendment.row), None), amendment.field
        if row is None or field == "back":
            continue
        if field in numbers:
            name, factor = numbers[field]
            held = np.nan if row.values[name] is None else row.values[name] / factor
            if ledger.admits(amendment, held, row.place):
                row.values[name] = (amendment.new_number or 0.0) * factor
        elif not amendment.new or (field == "excluded" and as_flag(amendment.new) is None):
            ledger.refuse(
                amendment,
                tr("Its new value must be 1 or 0.") if amendment.new else tr("Its new value is empty."),
            )
        elif ledger.admits(amendment, str(row.values[field]), row.place):
            row.values[field] = int(bool(as_flag(amendment.new))) if field == "excluded" else amendment.new
    return rows
