"""Ids that are probably another id, mistyped.

In a numbered series every id resembles its neighbours, so resemblance alone says little. What gives a
mistyped id away is that its one line leads to the very height of the benchmark that it resembles.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from ...findings import Finding, Fix, Place
from ...findings.finding import rename
from ...findings.place import Places
from ..arrays import Bools, Ints
from ..equations import Equations
from ..network import Network, Role
from .closures import route_lengths
from .spelling import misspelt_word, plain_forms, regrouped, slips

# Beyond this many ids seen once, spurs are the design of the survey and not slips of the hand.
_MOST_LOOSE_ENDS = 1000
# Beyond this many unobserved benchmarks, the layer is a catalogue in which any id has a near neighbour.
_MOST_UNOBSERVED = 20
_SAME_HEIGHT_MM_PER_ROOT_KM = 15.0


def case_twins(network: Network, listed: Bools, where: Places) -> list[Finding]:
    folded = [name.casefold() for name in network.ids]
    if len(set(folded)) == len(folded):
        return []
    groups = defaultdict(list)
    for index, key in enumerate(folded):
        groups[key].append(index)
    found, spellings = [], _Spellings(network, listed, where)
    for alike in (alike for alike in groups.values() if len(alike) > 1):
        places, fixes = spellings.unify(alike)
        names = [network.ids[index] for index in alike]
        found.append(
            Finding.of(
                "lookalike.case", places or map(where.place_of_benchmark, alike), fixes=fixes, ids=names
            )
        )
    return found


def lookalikes(network: Network, free: Equations, listed: Bools, where: Places) -> list[Finding]:
    """``listed`` marks the benchmarks that have a row of their own, which vouches for their spelling."""
    found, ids, spellings = [], network.ids, _Spellings(network, listed, where)
    resemblance, told = _Resemblance(network, free, listed), set[frozenset[int]]()
    suspects = dict(resemblance.suspects())
    # Of two that resemble each other, the less trusted is the one to doubt.
    for index in sorted(suspects, key=spellings.trust):
        meant = suspects[index]
        if told.issuperset(pairs := [frozenset((index, other)) for other in meant]):
            continue
        told.update(pairs)
        places, fixes = spellings.unify([index, *meant]) if len(meant) == 1 else ([], [])
        places = list(dict.fromkeys([*places, *spellings.places(index)]))
        others = [ids[other] for other in meant]
        found.append(Finding.of("lookalike", places, fixes=fixes, id=ids[index], others=others))
    found.reverse()
    for control, other in resemblance.missed_control():
        if frozenset((control, other)) not in told:
            places, fixes = spellings.unify([control, other])
            found.append(
                Finding.of("lookalike.control", places, fixes=fixes, id=ids[control], other=ids[other])
            )
    return found


class _Spellings:
    """Which of some spellings of one id is right, and the lines that have the others."""

    def __init__(self, network: Network, listed: Bools, where: Places) -> None:
        self._network, self._where = network, where
        self._is_control = network.roles != Role.NEW
        self._listed = listed

    def _lines(self, index: int) -> Ints:
        network = self._network
        return np.flatnonzero(((network.start == index) | (network.end == index)) & ~network.excluded)

    def places(self, index: int) -> list[Place]:
        return list(map(self._where.place_of_line, self._lines(index).tolist()))

    def trust(self, index: int) -> tuple[bool, bool, int, int]:
        """Control, then a listed benchmark, then the commoner spelling, then the earlier."""
        lines = self._lines(index)
        first = 2 * int(lines[0]) + int(self._network.start[lines[0]] != index) if len(lines) else 0
        return bool(self._is_control[index]), bool(self._listed[index]), len(lines), -first

    def unify(self, alike: Sequence[int]) -> tuple[list[Place], list[Fix]]:
        """The lines to change, and their fixes. Control and listed benchmarks keep their ids."""
        ids, right = self._network.ids, max(alike, key=self.trust)
        wrong = [one for one in alike if one != right and not (self._is_control[one] or self._listed[one])]
        uses = [(place, ids[index]) for index in wrong for place in self.places(index)]
        places, names = [place for place, _ in uses], {ids[index] for index in alike}
        # A line between two of them shows that they are two benchmarks.
        if any(len(names.intersection(place.ids)) > 1 for place in places):
            return places, []
        fixes = (rename(place, name, ids[right]) for place, name in uses)
        # The two runs of a row have the same cells.
        return places, list({(fix.place._replace(ids=(), run=""), fix.field): fix for fix in fixes}.values())


def _is_respelt(one: str, other: str) -> bool:
    """Of two ids with the same plain form. A difference in case alone has a finding of its own."""
    return one.casefold() != other.casefold() and not regrouped(one, other)


class _Resemblance:
    def __init__(self, network: Network, free: Equations, listed: Bools) -> None:
        self._network, self._free, self._listed = network, free, listed
        ends = np.concatenate([network.start, network.end])
        self._seen = np.bincount(ends, minlength=len(network.ids))
        self._neighbour = np.zeros(len(network.ids), dtype=np.intp)
        self._neighbour[ends] = np.concatenate([network.end, network.start])

    def suspects(self) -> Iterator[tuple[int, list[int]]]:
        ids = self._network.ids
        loose = np.flatnonzero((self._seen == 1) & self._free.observed).tolist()
        if not loose:
            return
        plain, spellings = plain_forms(ids), defaultdict(list)
        wanted = {plain[index] for index in loose}
        for index, form in enumerate(plain):
            if form in wanted:
                spellings[form].append(index)
        unlisted = [index for index in loose if not self._listed[index]]
        near = self._one_key_away(unlisted) if len(unlisted) <= _MOST_LOOSE_ENDS else {}
        # When many of the spurs match, the ground is flat and the heights prove nothing.
        if len(near) > max(5, len(unlisted) // 4) and len(unlisted) > len(self._network.start) // 10:
            near = {}
        for index in loose:
            same = [
                other
                for other in spellings[plain[index]][:10]
                if _is_respelt(ids[index], ids[other]) and not (self._listed[index] and self._listed[other])
            ]
            if same or index in near:
                yield index, same or near[index]

    def missed_control(self) -> Iterator[tuple[int, int]]:
        """Control that no line reaches, with each id of the lines that the eye would take for it."""
        ids, observed = self._network.ids, self._free.observed
        missed = np.flatnonzero(~observed & (self._network.roles != Role.NEW)).tolist()
        plain = plain_forms(ids) if missed else []
        control_of = {plain[index]: index for index in missed}
        for other in (
            np.flatnonzero(observed & ~self._listed & (self._network.roles == Role.NEW)).tolist()
            if missed
            else ()
        ):
            control = control_of.get(plain[other])
            if control is not None and _is_respelt(ids[control], ids[other]):
                yield control, other

    def _one_key_away(self, loose: list[int]) -> dict[int, list[int]]:
        """For each id, the others that are one slip away and that the network does not tell from it."""
        network, free = self._network, self._free
        number = {name: index for index, name in enumerate(network.ids)}
        alphabet = sorted(set("".join(network.ids)))[:200]
        pairs = [
            (index, number[variant])
            for index in loose
            if 1 < len(network.ids[index]) < 40
            for variant in sorted(slips(network.ids[index], alphabet) & number.keys())
        ]
        if not pairs:
            return {}
        one, other = np.array(pairs).T
        heights_m, lengths = free.heights_m(np.zeros(free.graph.edges)), route_lengths(network)[free.lines]
        route = free.graph.tree.path_lengths(lengths, free.node[one], free.node[other])
        apart = (
            1000
            * np.abs(heights_m[one] - heights_m[other])
            / (_SAME_HEIGHT_MM_PER_ROOT_KM * np.sqrt(route + 0.1))
        )
        same_part = free.part[one] == free.part[other]
        # Among many pairs some agree by chance. Those that nearly agree tell how many, and narrow the window.
        by_chance = np.sum(same_part & (apart > 1) & (apart <= 11)) / 10
        level = same_part & (apart <= 0.2 / max(by_chance, 0.2))
        # A slip can also cut a piece off the network, or hide a control benchmark from it.
        controlled = np.isin(free.part, free.part[network.roles != Role.NEW])
        cut_off = ~same_part & ~(controlled[one] & controlled[other]) & (self._seen[other] == 1)
        hidden = (self._seen[other] == 0) & (np.sum(self._seen == 0) <= _MOST_UNOBSERVED)
        siblings = (self._seen[other] == 1) & (self._neighbour[other] == self._neighbour[one])
        possible = (other != self._neighbour[one]) & ~siblings
        spelling = np.array(
            [misspelt_word(network.ids[first], network.ids[second]) for first, second in pairs]
        )
        likely = np.flatnonzero(possible & (level | cut_off | hidden | spelling))
        found = defaultdict(list)
        for pair in likely[np.argsort(np.where(same_part, apart, 1.0)[likely], kind="stable")]:
            found[int(one[pair])].append(int(other[pair]))
        return {index: others[:3] for index, others in found.items()}
