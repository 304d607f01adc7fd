"""Cheap checks for likely mistakes. Every algorithm runs them."""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy import special

from ...findings import Finding, Fix, Phrase
from ...findings.place import Places
from ..arrays import Bools, Floats, Ints
from ..equations import Equations
from ..network import Network
from ..norms.least_squares import LeastSquares
from ..outliers.variance_factor import rounding_mm
from ..thresholds import DIFFERENCE_ALPHA, HIGHEST_LAND_M, LONGEST_MEDIAN_LINE_KM, LONGEST_SETUP_KM
from .closures import unconstrained
from .lookalikes import case_twins, lookalikes

_LONGEST_LINE_KM = 2000.0
# No leveling is this good, in mm·√km; lengths a thousand times too long make it seem so.
_TOO_GOOD = 0.08


# Whether the input shows two lines to be different observations, as by their dates or crews.
AreDistinct = Callable[[int, int], bool]


def likely_mistakes(
    network: Network, listed: Bools, where: Places, *, observed: bool = True
) -> list[Finding]:
    """``observed`` is false for a planned network, whose height differences mean nothing."""
    free, found = unconstrained(network), []
    if leveling := network.leveling():
        leveled = unconstrained(leveling) if network.has_trig else free
        found += _lengths_in_metres(leveling, leveled, observed, where)
    found += case_twins(network, listed, where)
    if observed:
        found += lookalikes(network, free, listed, where) + _impossible_rises(network, where)
    return found


def _lengths_in_metres(network: Network, free: Equations, observed: bool, where: Places) -> list[Finding]:
    lines = np.flatnonzero(~network.excluded & (network.length_km > 0))
    if not len(lines):
        return []
    length_km, setups = network.length_km[lines], network.setups[lines]
    median = float(np.median(length_km))
    too_long = (length_km > _LONGEST_LINE_KM) | (length_km > LONGEST_SETUP_KM * setups)
    if (
        median > LONGEST_MEDIAN_LINE_KM
        or too_long.mean() > 0.5
        or (observed and median > 10 and len(lines) == len(free.lines) and _closes_too_well(free, length_km))
    ):
        return [Finding.of("unit.lengths_in_metres", length=median)]
    too_long |= length_km > max(50 * median, 10 * float(np.sort(length_km)[int(0.9 * (len(lines) - 1))]))
    return [
        Finding.of("unit.length_in_metres", [where.place_of_line(line)], length=network.length_km[line])
        for line in lines[too_long].tolist()
    ]


def _closes_too_well(free: Equations, length_km: Floats) -> bool:
    if free.graph.dof < 5 or length_km.max() > 1e9 * length_km.min():
        return False
    residuals = LeastSquares(free.graph, 1.0 / length_km).residuals(free.misclosure_mm)
    return bool(1e-4 < np.sqrt(np.sum(residuals**2 / length_km) / free.graph.dof) < _TOO_GOOD)


def _impossible_rises(network: Network, where: Places) -> list[Finding]:
    rise_m = np.abs(network.dh_m)
    steep = (rise_m > 1000 * network.length_km) & (rise_m > 50)
    lines = np.flatnonzero(~network.excluded & ~network.is_trig & ((rise_m > HIGHEST_LAND_M) | steep))
    if not len(lines):
        return []
    places = list(map(where.place_of_line, lines.tolist()))
    details = [Phrase.of("impossible_rise.in_all", count=len(lines))] if len(lines) > 1 else []
    return [
        Finding.of("impossible_rise", places, details=details, line=places[0], rise=network.dh_m[lines[0]])
    ]


def duplicates(network: Network, where: Places, are_distinct: AreDistinct) -> list[Finding]:
    """Runs that repeat another in every value. As many as chance gives are only noted."""
    free = unconstrained(network)
    sections = free.graph.sections
    runs = np.flatnonzero(sections.runs[sections.of_edge] > 1)
    if not len(runs):
        return []
    lines, sign = free.lines[runs], sections.sign[runs]
    sizes = (np.nan_to_num(column[lines]) for column in (network.length_km, network.setups, network.sigma_mm))
    keys = np.array([sign, *sizes, sign * network.dh_m[lines], sections.of_edge[runs]])
    order: Ints = np.lexsort(keys)
    alike = keys[:, order[1:]] == keys[:, order[:-1]]
    copied, mirrored = alike.all(axis=0), alike[1:].all(axis=0) & ~alike[0]
    # A run back can equal the run out by chance; nearly all of them cannot.
    if mirrored.sum() >= max(4, 0.8 * np.sum(sections.runs > 1)):
        copied |= mirrored
    pairs = np.sort([lines[order[:-1][copied]], lines[order[1:][copied]]], axis=0)
    repeats = [(other, line) for other, line in sorted(zip(*pairs.tolist())) if not are_distinct(other, line)]
    # Only runs that agree in direction and size could have been taken for copies.
    comparable = np.delete(alike, -2, axis=0).all(axis=0)
    gaps_mm = 1000 * np.abs(np.diff(keys[-2, order]))[comparable]
    by_chance = bool(repeats) and _is_chance(len(repeats), gaps_mm, rounding_mm(network.dh_m[lines]))
    return [
        Finding.of(
            "equal_runs" if by_chance else "duplicate",
            [place := where.place_of_line(line)],
            fixes=[] if by_chance or place.run else [Fix(place, "excluded", "0", "1")],
            other=where.place_of_line(other),
        )
        for other, line in repeats
    ]


def _is_chance(equal: int, gaps_mm: Floats, step_mm: float) -> bool:
    """Whether runs that scatter as these do would round to the same value this often."""
    if not (gaps_mm > step_mm / 2).any():
        return False
    # A normal law has the density 0.27 at its centre, over its median absolute value.
    share = min(0.27 * step_mm / float(np.median(gaps_mm[gaps_mm > step_mm / 2])), 1.0)
    return bool(special.bdtrc(equal - 1, max(len(gaps_mm), equal), share) > DIFFERENCE_ALPHA)
