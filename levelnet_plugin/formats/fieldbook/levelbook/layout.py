"""Makes the entries of every layout alike: second readings joined to the first, and both points named."""

from __future__ import annotations

from collections.abc import Sequence

from ....findings import Finding, Phrase
from .columns import BACK, FORE, INTER
from .entries import Entry, Readings
from .names import key, split_pairs
from .terms import is_turning_name

# Two readings of a setup agree within this, or they are not that. Paired staffs add up to 0.1 m.
SAME_SETUP_M, STAFF_PAIR_M = 0.02, 0.1
# The second scale of a staff starts at least this much higher than the first.
SECOND_SCALE_M = 2.5
# The middle wire is this near to the mean of the other two.
WIRES_M = 0.006


def join_repeats(entries: Sequence[Entry], metres: float) -> list[Entry]:
    """Some books put a sight's second reading, or its three wires, on rows of their own."""
    read = [entry for entry in entries if entry.readings]
    size = len(_blocks(read[:4], 4)[0])
    if size not in (2, 3) or (read[0].has_both and not (read[0].setup or read[0].start)):
        return list(entries)
    blocks = _blocks(read, size)
    if read[0].has_both and 2 * sum(_agrees(block, metres) for block in blocks) <= len(blocks):
        return list(entries)
    for block in blocks:
        _join(block, metres)
    joined = {entry for block in blocks for entry in block[1:]}
    return [entry for entry in entries if entry not in joined]


def _blocks(entries: Sequence[Entry], size: int) -> list[list[Entry]]:
    blocks: list[list[Entry]] = []
    for entry in entries:
        if blocks and len(blocks[-1]) < size and _follows(blocks[-1][0], entry):
            blocks[-1].append(entry)
        else:
            blocks.append([entry])
    return blocks


def _follows(first: Entry, entry: Entry) -> bool:
    if entry.after_gap or entry.setup not in ("", first.setup):
        return False
    if entry.readings.keys() - {INTER} != first.readings.keys() - {INTER}:
        return False
    # The second row of a setup may name its foresight's point.
    is_same = entry.start in ("", first.start) and entry.end in ("", first.end)
    may_name_end = first.has_both and bool(first.setup) and not (entry.setup and first.start != first.end)
    return is_same or not (first.start or first.end) or may_name_end


def _agrees(block: Sequence[Entry], metres: float) -> bool:
    if not block[0].has_both:
        return True
    if len(block) < 2:
        return False
    if all(_are_wires(_column(block, side), metres) for side in (BACK, FORE)):
        return True
    first, second = ((one.readings[BACK][0] or 0) - (one.readings[FORE][0] or 0) for one in block[:2])
    gap = abs(first - second) * metres
    shift = ((block[1].readings[BACK][0] or 0) - (block[0].readings[BACK][0] or 0)) * metres
    return gap <= SAME_SETUP_M or (shift > SECOND_SCALE_M and abs(gap - STAFF_PAIR_M) <= SAME_SETUP_M)


def _column(block: Sequence[Entry], side: str) -> Readings:
    return tuple(value for entry in block for value in entry.readings.get(side, (None,)))


def _are_wires(values: Readings, metres: float) -> bool:
    if len(values) != 3:
        return False
    upper, middle, lower = (metres * (value or 0) for value in values)
    return abs(upper - lower) > 4 * WIRES_M and abs((upper + lower) / 2 - middle) <= WIRES_M


def _join(block: Sequence[Entry], metres: float) -> None:
    first = block[0]
    for side in {side for entry in block for side in entry.readings}:
        values = _column(block, side)
        one, two, three = (*(value or 0.0 for value in values), 0.0, 0.0)[:3]
        if _are_wires(values, metres):
            first.intercepts[side], values = abs(one - three), ((one + two + three) / 3,)
        elif len(values) == 3 and abs(two - one - three) * metres <= WIRES_M:
            # The third row is the difference of the two scales.
            values = values[:2]
        first.readings[side] = values
    for entry in block[1:]:
        first.start, first.end = first.start or entry.start, entry.end or first.end
        first.numbers += entry.numbers
        first.issues += entry.issues
        first.run_issues += entry.run_issues


def is_by_setup(entries: Sequence[Entry]) -> bool:
    """Whether a row's backsight and foresight are one setup's, and not those of a turning point."""
    read = [entry for entry in entries if entry.readings.keys() - {INTER}]
    if read and read[0].has_both and read[0].start != read[0].end:
        return True
    return _misfits(read, (BACK, FORE)) < _misfits(read, (FORE, BACK))


def _misfits(entries: Sequence[Entry], order: Sequence[str]) -> int:
    """How often the sights fail to take turns, if each row is read in this order."""
    sides = [side for entry in entries for side in order if side in entry.readings]
    return sum(one == other for one, other in zip([FORE, *sides], [*sides, BACK]))


def name_pairs(entries: Sequence[Entry]) -> None:
    """Cut the cells that name both points of a setup."""
    single = [entry for entry in entries if entry.start == entry.end and BACK in entry.readings]
    pairs = split_pairs([entry.start for entry in single], expected=is_by_setup(entries))
    for entry in single:
        entry.start, entry.end = pairs.get(entry.start, (entry.start, entry.end))
    for entry in entries:
        entry.start, entry.end = (" ".join(name.split()) for name in (entry.start, entry.end))


def name_setups(entries: Sequence[Entry]) -> None:
    """In a book by setup, give each row that names one point or none the points that it runs between."""
    setups = [entry for entry in entries if entry.has_both]
    single = [entry for entry in setups if entry.start == entry.end]
    names = [entry.start for entry in single]
    if names == [str(number + 1) for number in range(len(names))] and not _names_alone(entries):
        for entry in single:
            entry.start = entry.end = ""
    elif any(names):
        _place_single_names(entries, single)


def lend_names(entries: Sequence[Entry], by_setup: bool) -> None:
    """In some books the readings stand between the rows that name the points."""
    for one, other in zip(entries, entries[1:]):
        if (one.has_both or other.has_both) and not by_setup:
            continue
        if not one.readings and BACK in other.readings and not other.start:
            other.start, other.opening = one.start, one.numbers
        if not other.readings and FORE in one.readings and not (one.end or other.after_gap):
            one.end = other.end
            one.numbers += [item for item in other.numbers if item[0].kind in ("level", "chainage")]


def _names_alone(entries: Sequence[Entry]) -> bool:
    return not entries[0].readings or not (entries[-1].readings or entries[-1].after_gap)


def _place_single_names(entries: Sequence[Entry], single: Sequence[Entry]) -> None:
    first, last = single[0], single[-1]
    names_only_ends = first.start and last.end and not any(entry.start for entry in single[1:-1])
    if names_only_ends and len(single) > 2 and not _names_alone(entries):
        first.end = last.start = ""
        return
    if _names_alone(entries):
        at_start = bool(entries[0].readings)
    else:
        at_start = is_turning_name(last.end) and not is_turning_name(first.start)
        alone = "point_name.backsight_alone" if at_start else "point_name.foresight_alone"
        doubt = Finding.of(alone, details=[Phrase.of("point_name.name_both")]).at_line(first.line)
        for entry in single:
            entry.run_issues.append(doubt)
    for entry in single:
        entry.start, entry.end = (entry.start, "") if at_start else ("", entry.end)
    for one, other in zip(single, single[1:]):
        if at_start and not other.after_gap and key(other.start):
            one.end = other.start
