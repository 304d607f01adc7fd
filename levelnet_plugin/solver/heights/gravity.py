"""What surface gravity can be, and so the unit in which it is given."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats
from .systems import normal_gravity

MGAL = 1e-5
# From the high Andes to the poles, with a margin.
LEAST_MGAL, MOST_MGAL = 975_000.0, 984_500.0
MGAL_IN = {"m/s²": 1e5, "Gal": 1e3, "mGal": 1.0, "µm/s²": 0.1, "µGal": 1e-3}
# On the ground gravity falls with height by the free-air gradient, less the pull of the rock beneath.
BOUGUER_MGAL_PER_M = 0.1967
# Few Bouguer anomalies on Earth are larger.
LARGEST_ANOMALY_MGAL = 650.0
# Generous bounds on how gravity changes between two benchmarks: in any case, by km, and by metre of climb.
_JUMP_MGAL, _JUMP_MGAL_PER_KM, _JUMP_MGAL_PER_M = 50.0, 15.0, 0.35


def is_gravity(mgal: Floats) -> Bools:
    return (mgal >= LEAST_MGAL) & (mgal <= MOST_MGAL)


def in_mgal(values: Floats) -> tuple[Floats, list[str]]:
    """The values in mGal, and the units that they came in. NaN for one that is gravity in no unit."""
    mgal, units = np.full(len(values), np.nan), []
    for unit, factor in MGAL_IN.items():
        fits = is_gravity(values * factor)
        mgal[fits] = values[fits] * factor
        if fits.any():
            units.append(unit)
    return mgal, units


def is_jump(change_mgal: Floats, length_km: Floats, climb_m: Floats) -> Bools:
    """More than the rock and the climb along a line can explain. False where its length is unknown."""
    return np.abs(change_mgal) > _JUMP_MGAL + _JUMP_MGAL_PER_KM * length_km + _JUMP_MGAL_PER_M * np.abs(
        climb_m
    )


def anomaly_mgal(gravity_mgal: Floats, height_m: Floats, latitude_deg: Floats) -> Floats:
    """The simple Bouguer anomaly."""
    return gravity_mgal + BOUGUER_MGAL_PER_M * height_m - normal_gravity(np.radians(latitude_deg)) / MGAL
