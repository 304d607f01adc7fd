"""The benchmarks of all the epochs under one numbering, and which of them are references."""

from __future__ import annotations

import zlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from ...translation import tr
from ...wording import short_list
from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..network import Network, Role

# The references are worked on densely. Their number is bounded, and so is its product with all the heights.
_MOST_CANDIDATES, _ALWAYS_AFFORDED, _MOST_VALUES = 1000, 100, 40_000_000
_LEAST_IN_A_PART = 3


@dataclass(frozen=True, eq=False)
class Site:
    """One item a benchmark, in order of first appearance."""

    ids: tuple[str, ...]
    rank: Ints  # by id, so that no choice depends on the order of the rows
    reference: Bools
    declared: bool  # False when every benchmark is a reference for want of control
    given_m: Floats  # from the earliest epoch that gives one
    numbers: tuple[Ints, ...]  # for each epoch, what its network's benchmarks are called here

    @classmethod
    def of(cls, networks: Sequence[Network], references: Iterable[str] | None) -> Site:
        index: dict[str, int] = {}
        numbers = tuple(
            np.array([index.setdefault(name, len(index)) for name in network.ids], dtype=np.intp)
            for network in networks
        )
        ids = tuple(index)
        reference, given_m = np.zeros(len(ids), dtype=bool), np.full(len(ids), np.nan)
        for network, number in zip(networks[::-1], numbers[::-1]):
            control = (network.roles != Role.NEW) & has_control(network)
            reference[number[control]], given_m[number[control]] = True, network.height_m[control]
        if references is not None:
            named = list(references)
            if unknown := [name for name in named if name not in index]:
                raise InputError(
                    tr("These references are in no epoch: {ids}.").format(ids=short_list(unknown))
                )
            reference = np.isin(np.arange(len(ids)), [index[name] for name in named])
        rank = np.argsort(sorted(range(len(ids)), key=lambda number: str(ids[number])))
        declared = bool(reference.any())
        return cls(ids, rank, reference | (not declared), declared, given_m, numbers)

    def numbers_of(self, pairs: Iterable[tuple[str, str]]) -> tuple[Ints, Ints]:
        index = {name: at for at, name in enumerate(self.ids)}
        names = [name for pair in pairs for name in pair]
        if unknown := [name for name in names if name not in index]:
            raise InputError(tr("These benchmarks are in no epoch: {ids}.").format(ids=short_list(unknown)))
        numbers = np.array([index[name] for name in names], dtype=np.intp)
        return numbers[::2], numbers[1::2]

    def candidates(self, part: Ints) -> Ints:
        """The references that could be held, by id. Where they are too many, a scattered choice of them.

        ``part`` is benchmarks × epochs, and −1 where a benchmark was not levelled.
        """
        seen = np.sum(part >= 0, axis=1)
        chosen = np.flatnonzero(self.reference & (seen > 1))
        most = int(np.clip(_MOST_VALUES // part.size, _ALWAYS_AFFORDED, _MOST_CANDIDATES))
        if len(chosen) > most:
            scatter = np.array([zlib.crc32(ascii(self.ids[number]).encode()) for number in chosen])
            chosen = chosen[np.lexsort((self.rank[chosen], scatter, -seen[chosen]))]
            kept, left = np.arange(len(chosen)) < most, part[chosen]
            for _ in range(_LEAST_IN_A_PART):
                first = np.unique(left, return_index=True)[1]
                kept[first // part.shape[1]], left.flat[first] = True, -1
            chosen = chosen[kept]
        return chosen[np.argsort(self.rank[chosen])]


def has_control(network: Network) -> bool:
    """A network given none has every benchmark in its datum, at height 0."""
    return bool(network.roles.any() and not np.all((network.roles == Role.DATUM) & (network.height_m == 0)))
