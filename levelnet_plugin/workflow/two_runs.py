"""Rules that merge the results of a row's two runs into those of its section.

A rule takes the runs and a field's name, and gives the merged values: of that field, and of any that it adds.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Callable

import numpy as np

from ..solver.arrays import Bools, Floats, Ints, ratio
from ..solver.network import Network
from ..solver.statistics import NONCENTRALITY

RUN_NAMES = ("forward", "back")
# Less redundancy than this is rounding.
_NO_REDUNDANCY = 1e-8


@dataclass(frozen=True, eq=False)
class Runs:
    """The rows of a table with two runs. Arrays are 2 × rows: the forward runs, then the back runs."""

    network: Network
    lines: Ints
    present: Bools  # a row may lack one run, and then has the other's line twice
    written_sign: Ints
    values: Mapping[str, Any]  # for every line of the network

    def of(self, name: str, kind: type = float) -> np.ndarray:
        return np.asarray(self.values[name], dtype=kind)[self.lines]

    @cached_property
    def counts(self) -> Bools:
        """The runs in use; those present where neither is."""
        used = self.present & ~self.network.excluded[self.lines]
        return used | (self.present & ~used.any(axis=0))

    @cached_property
    def both_used(self) -> Bools:
        return (self.present & ~self.network.excluded[self.lines]).all(axis=0)

    @cached_property
    def sigma_mm(self) -> Floats:
        """The runs' own, as they were adjusted."""
        return self.of("mra_sigma") if "mra_sigma" in self.values else self.network.sigma_mm[self.lines]

    @cached_property
    def share(self) -> Floats:
        """Each run's part in the mean."""
        weight = self.sigma_mm**-2.0
        weight = self.counts * np.where(np.isfinite(weight).all(axis=0), weight, 1.0)
        return weight / weight.sum(axis=0)

    @cached_property
    def leader(self) -> Ints:
        """The run that matters more: an outlier, else a suspect, else one in use."""
        flags = [np.nan_to_num(self.of(name)) for name in ("outlier", "suspect") if name in self.values]
        merit = sum((2**-place * flag for place, flag in enumerate(flags)), self.counts / 8)
        return np.where(self.present, merit, -1).argmax(axis=0)

    def mean(self, values: Floats) -> Floats:
        return np.where(self.counts, self.share * values, 0.0).sum(axis=0)

    def section(self, merged: Floats, name: str) -> np.ndarray:
        """``merged`` where both runs are in use, and elsewhere the value of the leading one."""
        return np.where(self.both_used, merged, np.choose(self.leader, self.of(name)))


Rule = Callable[[Runs, str], Mapping[str, np.ndarray]]


def _signed(values: Floats) -> Floats:
    return values * [[1.0], [-1.0]]


def leading(runs: Runs, name: str) -> dict[str, np.ndarray]:
    """The leading run's value; the other's if it has none."""
    values = runs.of(name, object)
    first, second = np.choose(runs.leader, values), np.choose(1 - runs.leader, values)
    lacking = np.array([value is None or value == "" or value != value for value in first], dtype=bool)
    return {name: np.where(lacking, second, first)}


def as_written(runs: Runs, name: str) -> dict[str, np.ndarray]:
    """The leading run's value, with the sign that its cell has."""
    return {name: np.choose(runs.leader, runs.of(name) * runs.written_sign)}


def mean(runs: Runs, name: str) -> dict[str, np.ndarray]:
    return {name: runs.mean(runs.of(name))}


def signed_mean(runs: Runs, name: str) -> dict[str, np.ndarray]:
    """For what changes sign with the direction. The row's goes from its start to its end."""
    return {name: runs.mean(_signed(runs.of(name)))}


def total(runs: Runs, name: str) -> dict[str, np.ndarray]:
    values = np.where(runs.present, runs.of(name), np.nan)
    return {name: np.where(np.isnan(values).all(axis=0), np.nan, np.nansum(values, axis=0))}


def largest(runs: Runs, name: str) -> dict[str, np.ndarray]:
    return {name: np.fmax(*runs.of(name))}


def joined(runs: Runs, name: str) -> dict[str, np.ndarray]:
    texts = ["; ".join(dict.fromkeys(filter(None, pair))) for pair in runs.of(name, object).T]
    return {name: np.array(texts, dtype=object)}


def each(back_name: str) -> Rule:
    """The forward run's value, and the back run's in a field of its own."""
    return lambda runs, name: dict(zip((name, back_name), runs.of(name)))


def flag(run_name: str, *, of_both: bool = False) -> Rule:
    """Set if either run is, or only if both are. Another field names the run where just one is."""

    def merge(runs: Runs, name: str) -> dict[str, np.ndarray]:
        front, back = np.nan_to_num(runs.of(name)) != 0
        which = np.select([front & ~back, back & ~front], RUN_NAMES, "").astype(object)
        return {name: front & back if of_both else front | back, run_name: which}

    return merge


def _sigma_of_mean(runs: Runs) -> Floats:
    """NaN unless both runs are in use."""
    shared = None if "mra_sigma" in runs.values else runs.network.shared_mm
    variance = runs.share[0] * runs.sigma_mm[0] ** 2 + (0.0 if shared is None else shared[runs.lines[0]] ** 2)
    return np.sqrt(np.where(runs.both_used, variance, np.nan))


def _redundancy(runs: Runs) -> Floats:
    """The difference of the two runs takes up one degree of freedom."""
    left = runs.of("redundancy").sum(axis=0) - 1.0
    return np.where(left < _NO_REDUNDANCY, 0.0, left)


def section_sigma(runs: Runs, name: str) -> dict[str, np.ndarray]:
    return {name: runs.section(_sigma_of_mean(runs), name)}


def section_redundancy(runs: Runs, name: str) -> dict[str, np.ndarray]:
    return {name: runs.section(_redundancy(runs), name)}


def section_sd_residual(runs: Runs, name: str) -> dict[str, np.ndarray]:
    """A run's residual is the section's plus its offset from the mean, and the two are independent."""
    of_offset = runs.share[1] * runs.sigma_mm[0] ** 2
    of_section = _sigma_of_mean(runs) ** 2 * _redundancy(runs)
    part = ratio(of_section, of_section + of_offset, of_offset > 0)
    return {name: runs.section(runs.of(name)[0] * np.sqrt(part), name)}


def section_mdb(runs: Runs, name: str) -> dict[str, np.ndarray]:
    """Of a blunder in both runs alike, which only the network can find."""
    left = _redundancy(runs)
    # The forward run's own goes by what the other run and the network know of a blunder in it.
    information = (
        runs.share[1] / runs.sigma_mm[0] ** 2 + runs.share[0] ** 2 * left / _sigma_of_mean(runs) ** 2
    )
    size = runs.of(name)[0] * np.sqrt(information) * _sigma_of_mean(runs)
    return {name: runs.section(ratio(size, np.sqrt(left), left > 0), name)}


def section_w(runs: Runs, name: str) -> dict[str, np.ndarray]:
    mdb_mm, residual_mm = section_mdb(runs, "mdb_mm")["mdb_mm"], signed_mean(runs, "v_mm")["v_mm"]
    left = _redundancy(runs)
    both = ratio(NONCENTRALITY * residual_mm, mdb_mm * left, left > 0)
    alone = np.choose(runs.leader, _signed(runs.of(name)))
    return {name: np.where(runs.both_used, both, alone)}


def section_bias_to_noise(runs: Runs, name: str) -> dict[str, np.ndarray]:
    left = _redundancy(runs)
    return {name: runs.section(NONCENTRALITY * np.sqrt(ratio(np.maximum(1 - left, 0), left, left > 0)), name)}
