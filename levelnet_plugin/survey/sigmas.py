"""Columns of standard deviations, and the unit that they are in."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..findings import Grade
from ..formats import headers
from ..formats.schema import UNUSED, Basis
from ..formats.units import METRES_IN
from ..solver.arrays import Bools, Floats
from .columns import Measure, median_size
from .picking import Picker

# The typical σ of leveling is seldom outside the middle two, in mm, and never outside the others.
_IMPOSSIBLE_MM, _UNLIKELY_MM, _COARSE_MM, _ABSURD_MM = 0.02, 0.1, 30.0, 500.0


def states_unit(picker: Picker) -> bool:
    index = picker.taken["sigma"]
    header, own = picker.columns.header(index), picker.unit_of(index, None)[0]
    return bool(own or headers.unit_in(header) or headers.rate_in(header) or headers.is_result(header))


def rate_of(picker: Picker, setting: str | None) -> str | None:
    """ "km" or "setup" if the sigmas are per √km or per √setup."""
    index = picker.taken["sigma"]
    header, unit = picker.columns.header(index), picker.unit_of(index, setting)[0]
    if headers.is_result(header):
        return None
    return unit.partition("/")[2] or None if unit else headers.rate_in(header)


def read_sigmas_mm(
    picker: Picker,
    index: int,
    setting: str | None,
    checked: Bools,
    needed: Bools,
    small_unit: str,
    *,
    sure: bool,
) -> Floats:
    """Values too small for millimetres are read in ``small_unit``. Unless ``sure``, that is a guess."""
    columns, (chosen, basis) = picker.columns, picker.unit_of(index, setting)
    if headers.is_result(columns.name(index)):
        chosen, basis = "mm", Basis.HEADING
    elif not chosen and (rate := headers.rate_in(columns.header(index))):
        chosen, basis = f"mm/{rate}", Basis.HEADING
    sigma = columns.measure(index, chosen and chosen.partition("/")[0], "mm", checked=checked, needed=needed)
    unit, size = sigma.unit, median_size(np.where(sigma.values > 0, sigma.values, np.nan))
    size_mm, key = 1000 * METRES_IN[unit] * size, "sigma" if index == picker.taken.get("sigma") else ""
    least, most = (_IMPOSSIBLE_MM, _ABSURD_MM) if sigma.is_stated else (_UNLIKELY_MM, _COARSE_MM)
    if not sigma.is_stated and size < _IMPOSSIBLE_MM:
        unit, is_sure = small_unit, sure and small_unit == "m"
        found = picker.about(
            "unit.sigma_guess", index, value=size, unit=unit, mm=round(1000 * METRES_IN[unit] * size, 4)
        )
        picker.log.add(replace(found, grade=Grade.NOTE) if is_sure else found)
        sigma = Measure(sigma.values, unit, Basis.VALUES if is_sure else Basis.ASSUMED)
    elif not chosen and (size_mm < least or size_mm > most):
        found = picker.about("unit.sigma_size", index, unit=unit, value=size_mm)
        other = [picker.choice(key, index, "m" if unit == "mm" else "mm")]
        # Nothing makes a large σ in millimetres plausible, but the column may be no σ at all.
        picker.guess(found, [picker.choice(UNUSED, index)] if unit == "mm" and size_mm > most else other)
    picker.read_in(index, Measure(sigma.values, chosen, basis) if chosen else sigma)
    return sigma.values * (1.0 if unit == "mm" else 1000 * METRES_IN[unit])
