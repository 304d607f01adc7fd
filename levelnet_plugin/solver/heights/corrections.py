"""Correct levelled differences for the staff, and bring them into a height system.

With gravity, a line's geopotential difference is ΔC = dh·(g_from + g_to)/2, and its corrected difference is
H(C_from + ΔC, at its end) − H(C_from, at its start). The C come from an adjustment of the ΔC.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ...translation import tr
from ...wording import short_list
from ..arrays import Bools, Floats
from ..equations import Equations
from ..errors import InputError
from ..network import Network
from ..progress import Progress, silent, stage
from . import gravity
from .filling import approximate_heights, interpolated, names, with_datum
from .systems import GRAVITY_AT_45, HeightSystem, geopotential, height_of, normal_orthometric

COLDEST_C, HOTTEST_C = -60.0, 70.0
# A wooden or fibreglass staff stays well within these.
MAX_SCALE_PPM, MAX_EXPANSION_PPM = 5000.0, 100.0


@dataclass(frozen=True, eq=False)
class Corrections:
    """What :func:`correct_lines` returns. NaN stands for undefined, or for not needed."""

    observed: Network
    system: HeightSystem
    # One item a line. An excluded line has corrections too, where its values allow.
    staff_mm: Floats
    gravity_mm: Floats
    blundered: Bools  # so far off that the approximate heights beside it may be wrong
    # One item a benchmark: the values used.
    approximate_m: Floats
    gravity_mgal: Floats
    latitude_deg: Floats
    gravity_interpolated: Bools
    latitude_interpolated: Bools

    @property
    def total_mm(self) -> Floats:
        return self.staff_mm + self.gravity_mm

    @property
    def network(self) -> Network:
        """The network with the corrected differences."""
        return replace(self.observed, dh_m=self.observed.dh_m + np.nan_to_num(self.total_mm) / 1000.0)

    @property
    def estimated(self) -> Bools:
        """The lines whose correction rests on an interpolated value."""
        filled = self.gravity_interpolated | self.latitude_interpolated
        return filled[self.observed.start] | filled[self.observed.end]


def correct_lines(
    network: Network,
    system: HeightSystem = HeightSystem.NONE,
    *,
    gravity_mgal: Mapping[str, float] | ArrayLike = np.nan,
    latitude_deg: Mapping[str, float] | ArrayLike = np.nan,
    staff_scale_ppm: ArrayLike = 0.0,
    expansion_ppm: float = 0.0,
    calibrated_at_c: float = 20.0,
    temperature_c: ArrayLike = np.nan,
    progress: Progress = silent,
) -> Corrections:
    """The corrections for the staff, dh·(scale + expansion·(T − T₀)), and then for gravity.

    Parameters
    ----------
    system : that of the control heights, and of the result.
    gravity_mgal, latitude_deg : by id, or in the order of ``network.ids``. Gaps are interpolated.
    staff_scale_ppm, temperature_c : one value, or one for each line. Trig lines get no staff correction.
    expansion_ppm, calibrated_at_c : the staff's expansion per °C, and T₀.

    Returns
    -------
    Each line's corrections, and the network with them applied.
    """
    system = HeightSystem(system)
    staff_mm = _staff_mm(network, staff_scale_ppm, expansion_ppm, calibrated_at_c, temperature_c)
    given_mgal = _per_benchmark(network, gravity_mgal if system.needs_gravity else np.nan)
    given_deg = _per_benchmark(network, latitude_deg if system.needs_latitude else np.nan)
    _check_places(network, given_mgal, given_deg)
    mgal, degrees, heights_m = given_mgal, given_deg, np.full(len(network.ids), np.nan)
    gravity_mm, blundered = np.zeros(len(staff_mm)), np.zeros(len(staff_mm), dtype=bool)
    if system != HeightSystem.NONE:
        equations = Equations(replace(network, dh_m=network.dh_m + staff_mm / 1000.0))
        levelled = with_datum(equations, needs_heights=system != HeightSystem.DYNAMIC)
        heights_m, blundered = approximate_heights(levelled, stage(progress, 0, 0.5))
        if system.needs_latitude:
            degrees = _all_latitudes(equations, given_deg)
        latitude, start, end = np.radians(degrees), network.start, network.end
        if system.needs_gravity:
            mgal = _all_gravity(equations, given_mgal, heights_m)
            gravity_mm, blundered = _by_geopotential(
                levelled, system, mgal * gravity.MGAL, latitude, stage(progress, 0.5, 1)
            )
        else:
            mean_m = (heights_m[start] + heights_m[end]) / 2
            gravity_mm = 1000.0 * normal_orthometric(mean_m, latitude[start], latitude[end])
    progress(1.0)
    return Corrections(
        observed=network,
        system=system,
        staff_mm=staff_mm,
        gravity_mm=gravity_mm,
        blundered=blundered,
        approximate_m=heights_m,
        gravity_mgal=mgal,
        latitude_deg=degrees,
        gravity_interpolated=np.isnan(given_mgal) & ~np.isnan(mgal),
        latitude_interpolated=np.isnan(given_deg) & ~np.isnan(degrees),
    )


def _staff_mm(
    network: Network,
    scale_ppm: ArrayLike,
    expansion_ppm: float,
    calibrated_c: float,
    temperature_c: ArrayLike,
) -> Floats:
    scale, temperature = np.asarray(scale_ppm, dtype=float), np.asarray(temperature_c, dtype=float)
    if not {scale.shape, temperature.shape} <= {(), network.dh_m.shape}:
        raise InputError(tr("Every column needs one value for each line."))
    if not (np.all(np.abs(scale) <= MAX_SCALE_PPM) and abs(expansion_ppm) <= MAX_EXPANSION_PPM):
        raise InputError(
            tr("No staff is off by that much. Give its scale in ppm, and its expansion in ppm per °C.")
        )
    if not expansion_ppm:
        return np.where(network.is_trig, 0.0, network.dh_m * scale / 1000.0)
    if not is_temperature(np.asarray(calibrated_c)):
        raise InputError(tr("The temperature of the calibration must be in °C."))
    usable = is_temperature(temperature)
    if len(lacking := np.flatnonzero(~usable & ~network.excluded & ~network.is_trig)):
        message = tr("The staff's expansion needs a temperature in °C on these lines: {lines}.")
        raise InputError(message.format(lines=short_list(str(line + 1) for line in lacking)))
    warmer = np.where(usable, temperature - calibrated_c, np.nan)
    return np.where(network.is_trig, 0.0, network.dh_m * (scale + expansion_ppm * warmer) / 1000.0)


def is_temperature(celsius: Floats) -> Bools:
    return (celsius >= COLDEST_C) & (celsius <= HOTTEST_C)


def _per_benchmark(network: Network, values: Mapping[str, float] | ArrayLike) -> Floats:
    listed = [values.get(name, np.nan) for name in network.ids] if isinstance(values, Mapping) else values
    array = np.asarray(listed, dtype=float)
    if array.shape not in ((), (len(network.ids),)):
        raise InputError(tr("Gravity and latitude need one value for each benchmark."))
    return np.broadcast_to(array, len(network.ids)).copy()


def _check_places(network: Network, mgal: Floats, degrees: Floats) -> None:
    if (bad := ~np.isnan(mgal) & ~gravity.is_gravity(mgal)).any():
        message = tr(
            "This is not surface gravity in mGal, which is near 980,000. An anomaly will not do: {ids}."
        )
        raise InputError(message.format(ids=names(network, bad)))
    if (bad := np.abs(degrees) > 90).any():
        raise InputError(tr("This is not a latitude in degrees: {ids}.").format(ids=names(network, bad)))


def _all_latitudes(equations: Equations, degrees: Floats) -> Floats:
    refusal = tr("These benchmarks have no position, and too few along their lines have one: {ids}.")
    return interpolated(equations, degrees, refusal)


def _all_gravity(equations: Equations, mgal: Floats, heights_m: Floats) -> Floats:
    """Gravity follows the ground's height closely, so what is interpolated is the smooth remainder."""
    refusal = tr("These benchmarks have no gravity, and too few along their lines have it: {ids}.")
    fall = gravity.BOUGUER_MGAL_PER_M * heights_m
    return np.where(np.isnan(mgal), interpolated(equations, mgal + fall, refusal) - fall, mgal)


def _by_geopotential(
    network: Network, system: HeightSystem, surface: Floats, latitude: Floats, progress: Progress
) -> tuple[Floats, Bools]:
    """The corrections in mm, and the lines with a gross blunder."""
    start, end = network.start, network.end
    step = network.dh_m * (surface[start] + surface[end]) / 2
    given = geopotential(system, network.height_m, surface, latitude)
    # Over a constant, geopotential numbers are dynamic heights, which the solver takes as any others.
    # Control that no line reaches may lack gravity; it plays no part.
    dynamic = replace(network, dh_m=step / GRAVITY_AT_45, height_m=np.nan_to_num(given / GRAVITY_AT_45))
    heights_m, blundered = approximate_heights(dynamic, progress)
    number = GRAVITY_AT_45 * np.where(
        np.isnan(heights_m[start]), heights_m[end] - dynamic.dh_m, heights_m[start]
    )
    at_end = height_of(system, number + step, surface[end], latitude[end])
    at_start = height_of(system, number, surface[start], latitude[start])
    return 1000.0 * (at_end - at_start - network.dh_m), blundered
