"""Lengths and setups: their columns, their values, and a unit that makes them possible."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ..formats import headers
from ..formats.headers import LENGTH, NEAR, OF_RUNS, SETUPS, WEAK, Meaning
from ..formats.schema import Basis
from ..formats.units import METRES_IN
from ..solver.arrays import Bools, Floats, Ints
from ..solver.network import Network, usable_sigma
from ..solver.thresholds import LONGEST_MEDIAN_LINE_KM, LONGEST_SETUP_KM
from .columns import Measure, is_counter, is_fractional, median_size
from .differences import Differences
from .ends import Ends
from .picking import Picker, Test

# Reads a column: the rows to check, and those that need a value.
Reader = Callable[[int, Bools, Bools], Floats]
_SMALL_UNITS = ("mm", "cm", "dm", "m", "ft", "usft", "yd")
# The median line is seldom this long, and never this short.
_UNLIKELY_KM, _SHORTEST_LINE_M = 60.0, 2.0
# Lengths could be metres if a typical line would then be this long, and no steeper than this.
_SHORT_M, _STEEPEST = 5.0, 0.1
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
        # “Setup” also heads the numbers of the rows.
        if rank > NEAR and is_counter(values) and np.isfinite(values).sum() > 1:
            return False
        is_plausible = not is_fractional(values) and median_size(values) < 1000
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
        picker.doubt_guess(SETUPS, "SETUPS_FIELD", picker.taken["setups"], WEAK)
    return setups


def read_lengths_km(
    picker: Picker, checked: Bools, needed: Bools, setups: Floats, differences: Differences
) -> Floats:
    def read(index: int, checked: Bools, needed: Bools) -> Floats:
        chosen = picker.options.length_unit
        length = picker.measure(index, chosen, "km", checked=checked, needed=needed, small=_SMALL_UNITS)
        length = picker.read_in(index, _of_possible_size(picker, index, length, setups[0], differences))
        return length.metres / 1000 if length.unit != "km" else length.values

    length_km = read_for_runs(picker, "length", checked, needed, read)
    if "length back" not in picker.taken:
        index = picker.taken["length"]
        # "L" may as well head the numbers of the lines.
        is_line = not headers.unit_in(picker.columns.header(index)) and len(length_km[0]) > 2
        worst = WEAK if is_line and is_counter(length_km[0]) else headers.GUESS
        picker.doubt_guess(LENGTH, "LENGTH_FIELD", index, worst)
    return length_km


def _of_possible_size(
    picker: Picker, index: int, length: Measure, setups: Floats, differences: Differences
) -> Measure:
    """The bounds are those of leveling, so the leveled lines speak for the column."""
    values = np.where(picker.columns.is_trig, np.nan, length.values)
    size, small_unit = median_size(values), differences.unit if differences.unit.endswith("ft") else "m"

    def guess(key: str, unit: str, other_unit: str) -> None:
        rival = [picker.choice("length" if index == picker.taken["length"] else "", index, other_unit)]
        picker.guess(picker.about(key, index, unit=unit, other=other_unit, value=size), rival)

    if length.is_stated:
        if size * METRES_IN[length.unit] < _SHORTEST_LINE_M and length.basis == Basis.HEADING:
            guess("unit.length_size", length.unit, "km")
        return length
    is_long = size > 20 and np.nanmax(values) > 1000
    if size > LONGEST_MEDIAN_LINE_KM or is_long or median_size(values / setups) > LONGEST_SETUP_KM:
        if small_unit != "m":
            guess("unit.length_guess", small_unit, "m")
        return Measure(length.values, small_unit, Basis.VALUES if small_unit == "m" else Basis.ASSUMED)
    short_m = np.where(values > 0, values, np.nan) * METRES_IN[small_unit]
    is_levelable = median_size(differences.dh_m[0] / short_m) <= _STEEPEST and picker.options.observed
    if not median_size(short_m / setups) < _SHORTEST_LINE_M and size > (
        _SHORT_M if is_levelable else _UNLIKELY_KM
    ):
        guess("unit.length_in_km", "km", small_unit)
    return length


def doubt_chainage(picker: Picker, ends: Ends, length_km: Floats) -> None:
    """Under “distance”, values that grow with every line of a route may be counted from its start."""
    index, steps = picker.taken["length"], np.diff(length_km)
    is_said = "LENGTH_FIELD" in picker.named or picker.rank(index, LENGTH) == headers.EXACT
    if is_said or np.sum(steps > 0) < 0.6 * len(steps):
        return
    leads_on = np.array([end == start for end, start in zip(ends.end, ends.start[1:])])
    if leads_on.sum() <= _LEAST_TO_TELL or not np.all(steps[leads_on] > 0):
        return
    own_km = np.append(length_km[:1], np.where(leads_on, steps, length_km[1:]))

    def as_chainage(network: Network, rows: Ints) -> Network:
        sigma_mm = network.sigma_mm * np.sqrt(own_km[rows] / length_km[rows])
        return replace(network, length_km=own_km[rows], sigma_mm=sigma_mm)

    picker.guess(picker.about("columns.chainage", index), as_chainage)
