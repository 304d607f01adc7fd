"""The weights of the lines. Arrays are runs × rows."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..findings import Finding
from ..formats import headers
from ..formats.cells import is_blank
from ..formats.headers import NEAR, SIGMA, SIGMA_RATE, WEIGHT
from ..solver.arrays import Bools, Floats
from ..solver.errors import InputError
from ..solver.network import usable_sigma
from ..translation import tr
from .differences import Differences
from .options import Weighting
from .picking import Picker
from .sigmas import rate_of, read_sigmas_mm
from .sizes import pick_for_runs, read_for_runs, read_lengths_km, read_setups
from .table import Drawing

# LevelNet's own sigmas, and the fields that hold those of the back runs.
_OF_BACK_RUN = {"mra_sigma": "mra_sig_b", "vc_sigma": "vc_sig_b"}
_SIZE_OF_RATE = {"km": Weighting.LENGTH, "setup": Weighting.SETUPS}


@dataclass(frozen=True)
class Weights:
    weighting: Weighting
    sigma_mm: Floats
    sigma_known: bool
    sigma_is_mra: bool
    length_km: Floats
    setups: Floats
    # One item a row.
    shared_mm: Floats | None
    geometry_km: Floats


def pick_weights(picker: Picker) -> None:
    columns = picker.columns

    def is_sigma(index: int, rank: int) -> bool:
        return rank <= NEAR or columns.is_numeric(index)

    def is_weight(index: int, rank: int) -> bool:
        return rank <= NEAR or (columns.is_numeric(index) and not np.any(columns.peek(index) <= 0))

    pick_for_runs(picker, SIGMA, "SIGMA_FIELD", is_sigma)
    if not columns.has_values(picker.taken.get("sigma")) and not picker.options.named("SIGMA_FIELD"):
        picker.take("sigma", picker.find(SIGMA_RATE, "SIGMA_FIELD"))
    if "sigma" in picker.taken and "back" in picker.taken:
        of_back_run = _OF_BACK_RUN.get(columns.name(picker.taken["sigma"]).casefold())
        picker.take("sigma back", columns.called(of_back_run) if of_back_run else None)
    # Weights serve nothing else, so the column stays left over unless it is needed.
    options = picker.options
    is_last_resort = options.weighting == Weighting.AUTOMATIC and not any(
        columns.has_values(picker.taken.get(key)) for key in ("sigma", "length", "setups")
    )
    if is_last_resort or options.weighting == Weighting.WEIGHT or options.named("WEIGHT_FIELD"):
        picker.pick(WEIGHT, "WEIGHT_FIELD", is_weight)


def choose_weighting(picker: Picker, drawing: Drawing) -> Weighting:
    chosen, named = picker.options.weighting, picker.named
    ordered = (Weighting.SIGMA, Weighting.LENGTH, Weighting.SETUPS, Weighting.WEIGHT)
    usable = {kind: picker.columns.has_values(picker.taken.get(kind.name.lower())) for kind in ordered}
    usable[Weighting.LENGTH] |= drawing.is_drawn and (
        "length" not in picker.taken or chosen == Weighting.LENGTH
    )
    if chosen == Weighting.AUTOMATIC and "WEIGHT_FIELD" in named and "SIGMA_FIELD" not in named:
        chosen = Weighting.WEIGHT
    if chosen == Weighting.AUTOMATIC:
        return next((kind for kind in ordered if usable[kind]), Weighting.EQUAL)
    if not usable.get(chosen, True):
        raise _lacks_values(picker, chosen)
    return chosen


def _lacks_values(picker: Picker, kind: Weighting) -> InputError:
    message = tr(
        "{layer} has no values for the weighting chosen. Set {parameter}, "
        "or choose another weighting. Its fields are: {fields}."
    )
    table = picker.table
    return InputError(
        message.format(layer=table.name, parameter=f"{kind.name}_FIELD", fields=", ".join(table.names))
    )


def read_weights(
    picker: Picker,
    weighting: Weighting,
    used: Bools,
    drawing: Drawing,
    differences: Differences,
    sigma_unit: str | None,
) -> Weights:
    """Only the columns that give the weights must be complete."""
    options, columns = picker.options, picker.columns
    rate = rate_of(picker, sigma_unit) if weighting == Weighting.SIGMA else None
    goes_by = _SIZE_OF_RATE[rate] if rate else weighting
    lacking = used & (weighting == Weighting.SIGMA and _without_sigma(picker))
    is_measured = drawing.is_drawn and "length" not in picker.taken

    def rows(kind: Weighting) -> tuple[Bools, Bools]:
        needed = (used & (goes_by == kind)) | (lacking & (is_measured and kind == Weighting.LENGTH))
        return used if options.lenient else needed | lacking, needed

    if goes_by == Weighting.SETUPS and not columns.has_values(picker.taken.get("setups")):
        raise _lacks_values(picker, goes_by)
    setups = read_setups(picker, *rows(Weighting.SETUPS))
    length_km, geometry_km = _lengths(picker, drawing, *rows(Weighting.LENGTH), setups, differences)
    if goes_by == Weighting.WEIGHT:
        size = 1 / _read_relative(picker, used)
    else:
        size = {Weighting.LENGTH: length_km, Weighting.SETUPS: setups}.get(goes_by, np.ones(used.shape))
    if weighting != Weighting.SIGMA:
        if options.weighted:
            _tell_relative(picker, weighting)
            _doubt_trig(picker, weighting, used.any(axis=0))
        sigma_mm, known = (options.sigma0_mm or 1.0) * np.sqrt(size), options.sigma0_mm is not None
        return Weights(weighting, sigma_mm, known, False, length_km, setups, None, geometry_km)

    sigma_mm = _read_sigmas(picker, used & ~lacking, sigma_unit, differences.unit)
    if not lacking.any() and options.sigma0_mm is not None and "sigma0_mm" not in options.carried:
        picker.log.add(Finding.of("unused_setting.sigma0"))
    if not rate and not picker.unit_of(picker.taken["sigma"], sigma_unit)[0]:
        _doubt_constant(picker, sigma_mm[used], (length_km[used], setups[used]))
    name = columns.name(picker.taken["sigma"]).casefold()
    if name == "mra_sigma":
        picker.log.add(Finding.of("read.mra_weights"))
    shared_mm = _read_shared(picker, used.any(axis=0)) if name == "vc_sigma" else None
    sigma_mm = sigma_mm * np.sqrt(size)
    if lacking.any():
        sizes = np.where(length_km > 0, length_km, np.where(setups > 0, setups, 1.0))
        sigma_mm = np.where(lacking, (options.sigma0_mm or 1.0) * np.sqrt(sizes), sigma_mm)
        places = map(columns.place, np.flatnonzero(lacking.any(axis=0)).tolist())
        if options.sigma0_mm is not None:
            picker.log.add(Finding.of("read.blank_sigma", count=int(lacking.sum()), sigma=options.sigma0_mm))
        elif options.weighted:
            picker.log.add(Finding.of("weights.mixed", places))
    return Weights(weighting, sigma_mm, True, name == "mra_sigma", length_km, setups, shared_mm, geometry_km)


def _without_sigma(picker: Picker) -> Bools:
    """The leveled lines that go by SIGMA0. It is no measure for a trig line, or beside LevelNet's own σ."""
    columns, index = picker.columns, picker.taken["sigma"]
    if headers.is_result(columns.name(index)):
        return np.zeros(columns.count, dtype=bool)
    return ~columns.is_trig & np.fromiter(map(is_blank, picker.table.column(index)), bool, columns.count)


def _doubt_trig(picker: Picker, weighting: Weighting, used: Bools) -> None:
    """Only a σ can judge a trig line, or weigh it against leveling."""
    is_trig, options = picker.columns.is_trig[used], picker.options
    is_weighed = is_trig.all() or weighting == Weighting.WEIGHT
    if is_trig.any() and not (is_weighed and options.sigma0_mm):
        picker.log.add(Finding.of("weights.trig"))


def sigma0_unit(weighting: Weighting) -> str:
    """Empty when a field gives each line's σ."""
    units = {
        Weighting.LENGTH: tr("mm per √km"),
        Weighting.SETUPS: tr("mm per √setup"),
        Weighting.EQUAL: tr("mm per line"),
        Weighting.WEIGHT: tr("mm at weight 1"),
    }
    return units.get(weighting, "")


def _lengths(
    picker: Picker, drawing: Drawing, checked: Bools, needed: Bools, setups: Floats, differences: Differences
) -> tuple[Floats, Floats]:
    """The lengths to use, and those of the geometry."""
    from_field, lenient = picker.columns.has_values(picker.taken.get("length")), picker.options.lenient
    measured = drawing.is_drawn and (lenient or (needed.any() and not from_field))
    geometry_km = drawing.lengths_km() if measured else np.full(picker.columns.count, np.nan)
    if from_field:
        return read_lengths_km(picker, checked, needed, setups, differences), geometry_km
    if needed.any() and not measured:
        raise _lacks_values(picker, Weighting.LENGTH)
    if not measured or not (needed.any() or "length" not in picker.taken):
        return np.full(needed.shape, np.nan), geometry_km
    if drawing.has_crs:
        picker.log.add(Finding.of("read.drawn_lengths"))
    else:
        picker.log.add(Finding.of("unit.no_crs"))
    usable = usable_sigma(geometry_km)
    for row in np.flatnonzero(needed.any(axis=0) & ~usable).tolist():
        picker.columns.fault(row, Finding.of("bad_row.no_length"))
    return np.tile(np.where(usable, geometry_km, np.nan), (len(needed), 1)), geometry_km


def _read_relative(picker: Picker, used: Bools) -> Floats:
    def read(index: int, checked: Bools, needed: Bools) -> Floats:
        return picker.columns.numbers(index, checked=checked, needed=needed)

    picker.doubt_guess(WEIGHT, "WEIGHT_FIELD", picker.taken["weight"])
    return read_for_runs(picker, "weight", used, used, read)


def _tell_relative(picker: Picker, weighting: Weighting) -> None:
    options = picker.options
    how = {
        Weighting.LENGTH: tr("by length"),
        Weighting.SETUPS: tr("by setups"),
        Weighting.EQUAL: tr("equal"),
        Weighting.WEIGHT: tr("from the weight field"),
    }
    picker.log.add(
        Finding.of(
            "read.weights", how=how[weighting], sigma=options.sigma0_mm or 1.0, unit=sigma0_unit(weighting)
        )
    )
    if options.weighting == Weighting.AUTOMATIC and picker.columns.called("vc_sigma") is not None:
        picker.log.add(Finding.of("read.unused_estimate"))
    if "sigma0_mm" in options.carried:
        picker.log.add(Finding.of("read.carried_sigma0"))
    if options.sigma0_mm is None and options.observed and not options.lenient:
        picker.log.add(Finding.of("read.no_sigma0"))


def _read_sigmas(picker: Picker, used: Bools, setting: str | None, dh_unit: str) -> Floats:
    def read(index: int, checked: Bools, needed: Bools) -> Floats:
        small_unit = dh_unit if dh_unit.endswith("ft") else "m"
        return read_sigmas_mm(picker, index, setting, checked, needed, small_unit, sure=True)

    sigma_mm, index = read_for_runs(picker, "sigma", used, used, read), picker.taken["sigma"]
    rate = rate_of(picker, setting)
    unit = sigma0_unit(_SIZE_OF_RATE[rate]) if rate else picker.units[index][0]
    picker.tell("read.sigma_weights", index, unit=unit)
    return sigma_mm


def _doubt_constant(picker: Picker, sigma_mm: Floats, sizes: tuple[Floats, Floats]) -> None:
    """One σ for short and long lines alike is more likely the precision of the level."""
    index, given = picker.taken["sigma"], sigma_mm[np.isfinite(sigma_mm)]
    name = picker.columns.name(index).casefold()
    if name == "sigma_mm" or headers.is_result(name) or not len(given) or np.ptp(given) > 0:
        return
    if any(np.isfinite(size).any() and np.nanmax(size) > 1.5 * np.nanmin(size) for size in sizes):
        rate = "mm/km" if np.isfinite(sizes[0]).any() else "mm/setup"
        picker.guess(picker.about("unit.sigma_rate", index), picker.in_unit(rate, "sigma"))


def _read_shared(picker: Picker, used: Bools) -> Floats | None:
    index = picker.take("shared", picker.columns.called("vc_shared"))
    shared_mm = np.nan_to_num(picker.columns.numbers(index, checked=used, needed=False))
    bad = (shared_mm != 0) & ~usable_sigma(shared_mm)
    for row in np.flatnonzero(bad & used).tolist():
        picker.columns.reject(row, index or 0, "reason.sigma")
    if not shared_mm.any():
        return None
    picker.tell("read.shared_sigma", index or 0)
    return np.where(bad, 0.0, shared_mm)
