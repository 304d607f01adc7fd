"""GSI with readings alone: no result record ends a setup, so the order and the ids of the sights must."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from ..records import Record
from .readings import Readings, last_point
from .runs import Sight

_START = re.compile(r"\*?41[0-9.]{4}[+-]0*\?")
_RESULT = re.compile(r" 57[1-4][0-9.]{3}[+-]")
_SIGHT = re.compile(r"\*?11[0-9.]{4}[+-](.+?) (?:(?=3)|[0-9][0-9.]{5}[+-].*? )33([1256])[0-9.]{3}[+-]")
_HEIGHT = re.compile(r" 83[0-9.]{4}[+-]")


class Habits(NamedTuple):
    """Which records a file has. What it never has is not missing from any one run."""

    has_starts: bool
    has_heights: bool
    # The start lines of the runs that have readings alone; 0 for the readings before any start.
    bare_runs: set[int]


USUAL_HABITS = Habits(True, True, set())


def habits_of(records: Iterable[Record]) -> Habits:
    """Beside runs with results, one is bare only if its setups form a chain: others are checks or repeats."""
    starts, with_results, chained, foresights, has_heights = [0], set(), set(), set[str](), False
    for line, text in records:
        if _START.match(text):
            starts.append(line)
            foresights.clear()
        elif starts[-1] in with_results:
            continue
        elif _RESULT.search(text):
            with_results.add(starts[-1])
        elif sight := _SIGHT.match(text):
            if sight[2] in "26":
                foresights.add(sight[1])
            elif sight[1] in foresights:
                chained.add(starts[-1])
        else:
            has_heights = has_heights or bool(_HEIGHT.search(text))
    bare = chained - with_results if with_results else chained.union(starts[1:] or starts)
    return Habits(len(starts) > 1, has_heights, bare)


def begins_setup(
    pending: Readings, index: str, sight: Sight, reached: str, *, is_back: bool, count: int
) -> bool:
    """Whether a sight belongs to the setup after the pending one, which takes ``count`` readings."""
    side = pending.back if is_back else pending.fore
    if side and last_point(side) != sight.point:
        return True
    if is_back and pending.fore and not side and last_point(pending.fore) == sight.point != reached:
        return True
    is_repeat = index in side and side[index].line == max(one.line for one in pending.sights)
    return index in side and pending.both_ways and len(pending) >= count and not is_repeat
