"""Columns of standard deviations, and the unit that they are in."""

from __future__ import annotations

import numpy as np

from ..findings import Grade
from ..formats import headers
from ..formats.units import METRES_IN
from ..solver.arrays import Bools, Floats
from .columns import typical
from .picking import Picker

# The typical σ of leveling is seldom outside the middle two, in mm, and never outside the others.
_IMPOSSIBLE_MM, _UNLIKELY_MM, _COARSE_MM, _ABSURD_MM = 0.02, 0.1, 30.0, 500.0


def states_unit(picker: Picker) -> bool:
    header = picker.columns.header(picker.taken["sigma"])
    return bool(headers.unit_in(header) or headers.rate_in(header) or headers.is_result(header))


def read_sigmas_mm(
    picker: Picker,
    index: int,
    chosen: str | None,
    checked: Bools,
    needed: Bools,
    small_unit: str,
    *,
    sure: bool,
) -> tuple[Floats, str]:
    """The values in mm, and the unit that they were read in.

    Values too small for millimetres are read in ``small_unit``. Unless ``sure``, that is a doubt too.
    """
    if headers.is_result(picker.columns.name(index)):
        chosen = "mm"
    sigma = picker.columns.measure(index, chosen, "mm", checked=checked, needed=needed)
    unit, size = sigma.unit, typical(np.where(sigma.values > 0, sigma.values, np.nan))
    if not sigma.is_stated and size < _IMPOSSIBLE_MM:
        unit = small_unit
        grade, size_mm = Grade.NOTE if sure and unit == "m" else Grade.DOUBT, 1000 * METRES_IN[unit] * size
        picker.tell("unit.sigma_guess", index, grade=grade, value=size, unit=unit, mm=round(size_mm, 4))
    elif not chosen:
        size_mm = 1000 * METRES_IN[unit] * size
        if size_mm < (_IMPOSSIBLE_MM if sigma.is_stated else _UNLIKELY_MM) or size_mm > (
            _ABSURD_MM if sigma.is_stated else _COARSE_MM
        ):
            picker.tell("unit.sigma_size", index, unit=unit, value=size_mm)
    return sigma.values * (1.0 if unit == "mm" else 1000 * METRES_IN[unit]), unit
