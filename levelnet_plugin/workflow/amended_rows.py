"""Applies amendments to the lines of a file that is no table of lines: a network file, or reduced sights."""

from __future__ import annotations

from collections.abc import Sequence
from math import isclose, nan, sqrt

from ..formats.amendments import LINE_FIELDS, Amendment, Ledger, is_same
from ..formats.cells import as_flag
from ..formats.units import METRES_IN
from ..translation import tr
from .merging import MergedRow


def amended_rows(rows: list[MergedRow], unit: str, ledger: Ledger) -> list[MergedRow]:
    """Their dh is in ``unit``, and their length in km."""
    for amendment in ledger.of(rows[0].place.file, LINE_FIELDS) if rows else ():
        field = amendment.field
        there = [row for row in rows if row.place.row == amendment.row and field != "back"]
        meant = [row for row in there if is_same(amendment.old, _held(row, field, unit))]
        meant = [row for row in meant if ledger.is_about(amendment, row.place)]
        if meant[1:]:
            ledger.refuse(amendment, tr("Several lines stand there. Name the ends of one, in a field ids."))
        elif not amendment.new:
            ledger.refuse(amendment, tr("Its new value is empty."))
        elif field == "excluded" and as_flag(amendment.new) is None:
            ledger.refuse(amendment, tr("Its new value must be 1 or 0."))
        elif there and ledger.admits(amendment, _held(row := (meant or there)[0], field, unit), row.place):
            _change(row, amendment, unit, rows)
    return rows


def _held(row: MergedRow, field: str, unit: str) -> str | float:
    if field == "dh":
        return float(row.values["dh_m"] / METRES_IN[unit])
    return row.values["length_km"] or nan if field == "length" else str(row.values[field])


def _change(row: MergedRow, amendment: Amendment, unit: str, rows: Sequence[MergedRow]) -> None:
    values, number = row.values, amendment.new_number or 0.0
    if amendment.field == "dh":
        values["dh_m"] = number * METRES_IN[unit]
    elif amendment.field == "length":
        # A σ at the same rate as another line's is the job's default, and so follows the length.
        rate = _per_root_km(row)
        if number > 0 and any(isclose(rate, _per_root_km(other)) for other in rows if other is not row):
            values["sigma_mm"] = rate * sqrt(number)
        values["length_km"] = number
    else:
        values[amendment.field] = (
            int(bool(as_flag(amendment.new))) if amendment.field == "excluded" else amendment.new
        )


def _per_root_km(row: MergedRow) -> float:
    return float((row.values["sigma_mm"] or nan) / sqrt(row.values["length_km"] or nan))
