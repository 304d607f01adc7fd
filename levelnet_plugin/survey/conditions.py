"""What the corrections read from a survey: gravity, latitude, and the staff's scale and temperature."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..findings import Finding, Notebook
from ..solver.arrays import Floats
from ..solver.errors import InputError
from ..solver.heights import gravity
from ..solver.heights.corrections import is_temperature
from ..solver.heights.systems import HeightSystem
from ..translation import tr
from ..wording import short_list
from .survey import Survey

# About 10 km, and less than reading degrees and minutes as a decimal usually makes.
_SAME_LATITUDE_DEG = 0.1


def check_observed(survey: Survey) -> None:
    """Adjusted differences hold whatever corrections went before, so they would be corrected twice."""
    lines = survey.lines
    if lines.table.names[lines.found["dh"]].casefold() == "dh_adj" and survey.line_field("corr_type"):
        raise InputError(
            tr("The field dh_adj is corrected already. Set DH_FIELD to the observed differences.")
        )


def gravity_mgal(survey: Survey, system: HeightSystem, log: Notebook) -> Floats | float:
    if not system.needs_gravity:
        return np.nan
    field = survey.field("GRAVITY_FIELD")
    if field is None:
        raise InputError(
            tr(
                "This height system needs the gravity at the benchmarks. Give BENCHMARKS a field "
                "gravity_mgal, or set GRAVITY_FIELD. Without gravity, choose normal-orthometric heights."
            )
        )
    values = field.numbers()
    mgal, units = gravity.in_mgal(values)
    field.reject(np.isfinite(values) & np.isnan(mgal), "reason.no_gravity")
    if units:
        log.add(Finding.of("read.gravity", field=field.name, units=short_list(units)))
        if not np.any(np.round(mgal[np.isfinite(mgal)]) % 1000):
            log.add(Finding.of("gravity.coarse", field=field.name))
    return mgal


def latitudes_deg(
    survey: Survey, system: HeightSystem, drawn_deg: Callable[[], Floats], log: Notebook
) -> Floats | float:
    """From the field, and else from the geometry."""
    if not system.needs_latitude:
        return np.nan
    field, drawn = survey.field("LATITUDE_FIELD"), drawn_deg()
    if field is None:
        if np.isnan(drawn).all():
            raise InputError(
                tr(
                    "This height system needs the positions of the benchmarks. Use a layer with "
                    "geometry and a CRS, give BENCHMARKS a field latitude, or set LATITUDE_FIELD."
                )
            )
        log.add(Finding.of("read.drawn_latitudes"))
        return drawn
    given = field.numbers()
    field.reject(np.abs(given) > 90, "reason.no_latitude")
    log.add(Finding.of("read.latitudes", field=field.name))
    if len(apart := np.flatnonzero(np.abs(given - drawn) > _SAME_LATITUDE_DEG)):
        log.add(
            Finding.of(
                "latitude.geometry",
                field=field.name,
                ids=short_list(survey.network.ids[index] for index in apart),
            )
        )
    return np.where(np.isnan(given), drawn, given)


def staff_scale_ppm(given: float, log: Notebook) -> float:
    """Certificates also state the scale as a factor, or as the length of the staff's metre."""
    if 0 < abs(given - 1) < 1e-3:
        log.add(Finding.of("unit.staff_scale", given=given, ppm=(given - 1) * 1e6))
    return given


def temperatures_c(survey: Survey, expands: bool, log: Notebook) -> Floats | float:
    field = survey.field("TEMPERATURE_FIELD")
    if not expands:
        if field:
            log.add(Finding.of("unused_setting.temperatures", field=field.name))
        return np.nan
    if field is None:
        raise InputError(
            tr("EXPANSION needs temperatures. Give LINES a field temp_c, or set TEMPERATURE_FIELD.")
        )
    has_staff = ~survey.network.is_trig
    values = field.numbers(needed=has_staff)
    field.reject(has_staff & ~is_temperature(values), "reason.no_temperature")
    return values
