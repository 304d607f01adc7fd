"""Lengths and setups: their columns, their values, and a unit that makes them possible."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ..findings import Finding, Grade
from ..formats import headers
from ..formats.headers import LENGTH, NEAR, OF_RUNS, SETUPS, WEAK, Meaning
from ..formats.units import METRES_IN
from ..solver.arrays import Bools, Floats
from ..solver.network import usable_sigma
from .columns import Measure, is_counter, is_fractional, typical
from .ends import Ends
from .picking import Picker, Test

# Reads a column: the rows to check, and those that need a value.
Reader = Callable[[int, Bools, Bools], Floats]
_SMALL_UNITS = ("mm", "cm", "dm", "m", "ft", "usft", "yd")
# A typical line is never as long as the first, in km, and seldom as long as the second.
_IMPOSSIBLE_KM, _UNLIKELY_KM = 300.0, 60.0
_LONGEST_SETUP_KM, _SHORTEST_LINE_M = 1.0, 2.0
_LEAST_TO_TELL = 4


def pick_for_runs(picker: Picker, meaning: Meaning, parameter: str, test: Test) -> None:
    """Take a column for the row, or one for each of its runs."""
    if "back" in picker.taken and not picker.options.named(parameter):
        forward, back = (next(iter(picker.candidates(run, test)), None) for run in OF_RUNS[meaning])
        if picker.columns.has_values(back):
            front = picker.find(meaning, parameter, test) if forward is None else forward
            if picker.take(meaning.name, front) is not None:
                picker.take(f"{meaning.name} back", back)
            return
    picker.pick(meaning, parameter, test)


def pick_sizes(picker: Picker) -> None:
    columns = picker.columns

    def is_length(index: int, rank: int) -> bool:
        is_tiny = headers.unit_in(columns.header(index)) in ("mm", "cm")
        return rank <= NEAR or (
            columns.is_numeric(index) and not is_tiny and not np.any(columns.peek(index) < 0)
        )

    def is_count(index: int, rank: int) -> bool:
        values = columns.peek(index)
        if is_counter(values) and np.isfinite(values).sum() >= (_LEAST_TO_TELL if rank <= NEAR else 2):
            return False
        is_plausible = not is_fractional(values) and typical(values) < 1000
        return columns.is_numeric(index) and (rank <= NEAR or is_plausible)

    pick_for_runs(picker, LENGTH, "LENGTH_FIELD", is_length)
    pick_for_runs(picker, SETUPS, "SETUPS_FIELD", is_count)


def read_for_runs(picker: Picker, key: str, checked: Bools, needed: Bools, read: Reader) -> Floats:
    """Runs × rows; NaN where there is no usable value. A back run with none of its own takes the row's."""

    def positive(index: int, checked: Bools, needed: Bools, vital: Bools) -> Floats:
        values = read(index, checked, needed)
        usable = usable_sigma(values)
        for row in np.flatnonzero(vital & ~usable & ~np.isnan(values)).tolist():
            picker.columns.reject(row, index, "reason.size")
        return np.where(usable, values, np.nan)

    if key not in picker.taken:
        return np.full(checked.shape, np.nan)
    own = np.full(checked.shape, np.nan)
    if f"{key} back" in picker.taken:
        own[1] = positive(picker.taken[f"{key} back"], checked[1], np.zeros_like(needed[1]), needed[1])
    checked, needed = ((rows & np.isnan(own)).any(axis=0) for rows in (checked, needed))
    return np.where(np.isnan(own), positive(picker.taken[key], checked, needed, needed), own)


def read_setups(picker: Picker, checked: Bools, needed: Bools) -> Floats:
    def read(index: int, checked: Bools, needed: Bools) -> Floats:
        return picker.columns.numbers(index, checked=checked, needed=needed)

    setups = read_for_runs(picker, "setups", checked, needed, read)
    if needed.any() and "setups back" not in picker.taken:
        index = picker.taken["setups"]
        # Three lines may well have one, two and three setups.
        counts_rows = len(setups[0]) > 2 and is_counter(setups[0])
        picker.doubt_guess(SETUPS, "SETUPS_FIELD", index, headers.EXACT if counts_rows else WEAK)
    return setups


def read_lengths_km(picker: Picker, checked: Bools, needed: Bools, setups: Floats, dh_unit: str) -> Floats:
    units = []

    def read(index: int, checked: Bools, needed: Bools) -> Floats:
        chosen = picker.options.length_unit
        length = picker.columns.measure(
            index, chosen, "km", checked=checked, needed=needed, small=_SMALL_UNITS
        )
        length = _of_possible_size(picker, index, length, setups[0], dh_unit)
        units.append(length.unit)
        return length.metres / 1000 if length.unit != "km" else length.values

    length_km = read_for_runs(picker, "length", checked, needed, read)
    picker.log.add(Finding.of("read.length_unit", unit=units[-1]))
    if "length back" not in picker.taken:
        index = picker.taken["length"]
        # "L" may as well head the numbers of the lines.
        is_line = not headers.unit_in(picker.columns.header(index)) and len(length_km[0]) > 2
        worst = WEAK if is_line and is_counter(length_km[0]) else headers.GUESS
        picker.doubt_guess(LENGTH, "LENGTH_FIELD", index, worst)
    return length_km


def _of_possible_size(picker: Picker, index: int, length: Measure, setups: Floats, dh_unit: str) -> Measure:
    """The bounds are those of leveling, so the leveled lines speak for the column."""
    values = np.where(picker.columns.is_trig, np.nan, length.values)
    size = typical(values)
    if length.is_stated:
        if size * METRES_IN[length.unit] < _SHORTEST_LINE_M and not picker.options.length_unit:
            picker.tell("unit.length_size", index, unit=length.unit, value=size)
        return length
    is_long = size > 20 and np.nanmax(values) > 1000
    if size > _IMPOSSIBLE_KM or is_long or typical(values / setups) > _LONGEST_SETUP_KM:
        unit = dh_unit if dh_unit.endswith("ft") else "m"
        grade = Grade.NOTE if unit == "m" else Grade.DOUBT
        picker.tell("unit.length_guess", index, grade=grade, unit=unit, value=size)
        return replace(length, unit=unit)
    if size > _UNLIKELY_KM:
        picker.tell("unit.length_in_km", index, value=size)
    return length


def doubt_chainage(picker: Picker, ends: Ends, length_km: Floats) -> None:
    """Lengths that grow with every line along a route are distances from its start."""
    steps = np.diff(length_km)
    if "LENGTH_FIELD" in picker.named or np.sum(steps > 0) < 0.6 * len(steps):
        return
    leads_on = np.array([end == start for end, start in zip(ends.end, ends.start[1:])])
    if leads_on.sum() > _LEAST_TO_TELL and np.all(steps[leads_on] > 0):
        picker.tell("columns.chainage", picker.taken["length"])
