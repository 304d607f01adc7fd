"""The leveling network: the one input of every computation."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np
from numpy.typing import ArrayLike

from ..translation import tr
from .arrays import Bools, Floats, Ints
from .errors import InputError
from .graph.multigraph import Sections

MAX_LINES = 5_000_000
# Beyond these, squares and their sums leave the range in which doubles give a true answer.
MAX_HEIGHT_M = 1e7
MIN_SIGMA_MM, MAX_SIGMA_MM = 1e-6, 1e9
# As the field ``method`` has them.
METHODS = LEVEL, TRIG = "level", "trig"


class Role(IntEnum):
    NEW = 0
    FIXED = 1
    WEIGHTED = 2
    DATUM = 3


@dataclass(frozen=True, eq=False)
class Network:
    """Lines ``H[end] − H[start] = dh + v`` between benchmarks. NaN stands for a value not given.

    Build one with :meth:`from_lines`. An excluded line may hold any values; it takes no part. A line from
    a benchmark to itself is a closed run, whose height difference is its misclosure.
    """

    # One item a benchmark.
    ids: Sequence[str]
    roles: Ints
    height_m: Floats
    height_sigma_mm: Floats
    # One item a line; start and end index the benchmarks.
    start: Ints
    end: Ints
    dh_m: Floats
    sigma_mm: Floats
    length_km: Floats
    setups: Floats
    excluded: Bools
    # False when sigma_mm only gives the lines' relative precision.
    sigma_known: bool
    # The σ of an error that all the runs of a line's section share, on top of their own.
    # Where they give different values, the section takes their root mean square.
    shared_mm: Floats | None = None
    # The lines that come from a total station. None where all are leveled.
    trig: Bools | None = None

    def __post_init__(self) -> None:
        used = ~self.excluded
        if not used.any():
            raise InputError(tr("There are no lines to adjust."))
        if len(used) > MAX_LINES:
            raise InputError(tr("A network may have at most {limit:,} lines.").format(limit=MAX_LINES))
        faults = []
        shared_mm = np.zeros(len(used)) if self.shared_mm is None else self.shared_mm
        for bad, message in (
            (~(np.abs(self.dh_m) <= MAX_HEIGHT_M), tr("Line {line} has no usable height difference.")),
            (~usable_sigma(self.sigma_mm), tr("Line {line} has no usable standard deviation.")),
            (
                ~((shared_mm == 0) | usable_sigma(shared_mm)),
                tr("Line {line} has no usable shared standard deviation."),
            ),
        ):
            faults += [message.format(line=line + 1) for line in np.flatnonzero(bad & used)]
        for bad, message in (
            (
                (self.roles != Role.NEW) & ~(np.abs(self.height_m) <= MAX_HEIGHT_M),
                tr("Control benchmark {id} has no usable height."),
            ),
            (
                (self.roles == Role.WEIGHTED) & ~usable_sigma(self.height_sigma_mm),
                tr("Weighted benchmark {id} has no usable standard deviation."),
            ),
        ):
            faults += [message.format(id=self.ids[index]) for index in np.flatnonzero(bad)]
        if faults:
            raise InputError.listing(faults)

    @classmethod
    def from_lines(
        cls,
        start: Iterable[str],
        end: Iterable[str],
        dh_m: ArrayLike,
        *,
        length_km: ArrayLike | None = None,
        setups: ArrayLike | None = None,
        sigma_mm: ArrayLike | None = None,
        sigma0_mm: float | None = None,
        shared_mm: ArrayLike | None = None,
        trig: ArrayLike | None = None,
        excluded: ArrayLike | None = None,
        fixed: Mapping[str, float] | None = None,
        weighted: Mapping[str, tuple[float, float]] | None = None,
        datum: Mapping[str, float] | None = None,
        earlier: Mapping[str, float] | None = None,
    ) -> Network:
        """Build a network from benchmark ids and observations.

        The weights come from ``sigma_mm``, else from ``sigma0_mm`` times the root of ``length_km`` or of
        ``setups``, else they are equal. ``fixed`` and ``datum`` map ids to heights in metres, ``weighted``
        to (height in m, sigma in mm). With no control the network is free, with mean height 0.
        ``earlier`` gives new benchmarks the heights of an earlier survey, which help to locate a blunder.
        ``shared_mm`` is the σ of an error that all the runs of a section share, on top of their own.
        ``trig`` is true for the lines that come from a total station.
        """
        starts, ends = list(start), list(end)
        count = len(starts)

        def column(values: ArrayLike | None, default: float = np.nan) -> Floats:
            array = np.array(default if values is None else values, dtype=float)
            if len(ends) != count or array.shape not in ((), (count,)):
                raise InputError(tr("Every column needs one value for each line."))
            return np.broadcast_to(array, count).copy()

        left_out, message = column(excluded, 0.0) != 0, tr("Line {line} runs from a benchmark to itself.")
        if slips := [line for line in range(count) if starts[line] == ends[line] and not left_out[line]]:
            raise InputError.listing([message.format(line=line + 1) for line in slips])
        if sigma_mm is None:
            size = column(length_km if length_km is not None else setups, 1.0)
            sigmas = (1.0 if sigma0_mm is None else sigma0_mm) * np.sqrt(np.maximum(size, 0.0))
        else:
            sigmas = column(sigma_mm)
        control = [(name, Role.FIXED, height, np.nan) for name, height in (fixed or {}).items()]
        control += [(name, Role.WEIGHTED, *given) for name, given in (weighted or {}).items()]
        control += [(name, Role.DATUM, height, np.nan) for name, height in (datum or {}).items()]
        named = [name for pair in zip(starts, ends) for name in pair] + [entry[0] for entry in control]
        index = {name: number for number, name in enumerate(dict.fromkeys(named))}
        roles = np.full(len(index), Role.NEW if control else Role.DATUM, dtype=np.int8)
        heights = np.full(len(index), np.nan if control else 0.0)
        height_sigmas = np.full(len(index), np.nan)
        for name, role, height, sigma in control:
            if roles[index[name]] != Role.NEW:
                raise InputError(tr("Benchmark {id} has more than one role.").format(id=name))
            roles[index[name]], heights[index[name]], height_sigmas[index[name]] = role, height, sigma
        for name, height in (earlier or {}).items():
            if name in index and roles[index[name]] == Role.NEW:
                heights[index[name]] = height
        return cls(
            ids=tuple(index),
            roles=roles,
            height_m=heights,
            height_sigma_mm=height_sigmas,
            start=np.array([index[name] for name in starts], dtype=np.intp),
            end=np.array([index[name] for name in ends], dtype=np.intp),
            dh_m=column(dh_m),
            sigma_mm=sigmas,
            length_km=column(length_km),
            setups=column(setups),
            excluded=left_out,
            sigma_known=sigma_mm is not None or sigma0_mm is not None,
            shared_mm=None if shared_mm is None else column(shared_mm),
            trig=None if trig is None else column(trig) != 0,
        )

    def without(self, lines: Bools) -> Network:
        """The same network with these lines excluded too."""
        return replace(self, excluded=self.excluded | np.asarray(lines, dtype=bool))

    def with_sigmas(self, sigma_mm: Floats, shared_mm: Floats | None = None) -> Network:
        """The same network with other standard deviations, taken as known. They replace both kinds."""
        shared = None if shared_mm is None else np.asarray(shared_mm, dtype=float)
        return replace(self, sigma_mm=np.asarray(sigma_mm, dtype=float), shared_mm=shared, sigma_known=True)

    def leveling(self) -> Network | None:
        """The leveled lines alone, with the control that they reach. None if none is in use."""
        if not self.has_trig:
            return self
        used = ~(self.excluded | self.is_trig)
        reached = np.isin(np.arange(len(self.ids)), [self.start[used], self.end[used]])
        return replace(self, excluded=~used, roles=self.roles * reached) if used.any() else None

    @property
    def is_trig(self) -> Bools:
        return np.zeros_like(self.excluded) if self.trig is None else self.trig

    @property
    def has_trig(self) -> bool:
        """Among the lines in use."""
        return self.trig is not None and bool(self.trig[~self.excluded].any())

    def sections(self) -> Sections:
        """Of all the lines, excluded or not."""
        return Sections.between(self.start, self.end, self.trig)

    @property
    def is_closed_run(self) -> Bools:
        return self.start == self.end

    @property
    def total_sigma_mm(self) -> Floats:
        """Each line's σ, with what it shares."""
        return self.sigma_mm if self.shared_mm is None else np.hypot(self.sigma_mm, self.shared_mm)


def usable_sigma(sigma_mm: Floats) -> Bools:
    return (sigma_mm >= MIN_SIGMA_MM) & (sigma_mm <= MAX_SIGMA_MM)
