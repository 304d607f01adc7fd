"""Makes the entries of every layout alike: second readings joined to the first, and both points named."""

from __future__ import annotations

from collections.abc import Sequence

from ....findings import Finding, Phrase
from ..ids import id_key
from ..tolerances import ORDINARY_REPEAT_M, SAME_SETUP_M, SECOND_SCALE_M, STAFF_PAIR_M, WIRES_M
from .blocks import on_lines
from .columns import BACK, FORE, INTER
from .entries import Entry, StaffValues
from .guesses import Guesses
from .names import split_pairs
from .terms import is_turning_name

# The orders in which a setup is read twice, with one sight to a row.
_BFFB, _FBBF, _BFBF = [BACK, FORE, FORE, BACK], [FORE, BACK, BACK, FORE], [BACK, FORE, BACK, FORE]


def drop_lone_backsights(entries: Sequence[Entry], notes: list[Finding]) -> list[Entry]:
    """Leave out each run that stops after one backsight, and stands apart from the rows around it."""
    read, by_setup = [entry for entry in entries if entry.readings], is_by_setup(entries)
    spaced = [entry.after_gap for entry in read if entry.readings.keys() == {FORE}]
    gaps_count = 2 * sum(spaced) <= len(spaced)

    def opens_run(last: Entry, entry: Entry) -> bool:
        is_apart = entry.after_gap and gaps_count and entry.start and not entry.start.isdigit()
        is_backsight = entry.readings.keys() == {BACK} or (by_setup and entry.has_both)
        return is_backsight and bool(entry.run != last.run or is_apart) and not is_turning_name(entry.start)

    opens = [True, *map(opens_run, read, read[1:]), len(read) > 1]
    apart = (entry for place, entry in enumerate(read) if opens[place] and opens[place + 1])
    lone = [entry for entry in apart if entry.readings.keys() == {BACK} and entry.end in ("", entry.start)]
    notes += [Finding.of("skipped.backsight").at_line(entry.line) for entry in lone]
    gone = set(lone)
    return [entry for entry in entries if entry not in gone]


def join_repeats(
    entries: Sequence[Entry], unit_m: float, guesses: Guesses, notes: list[Finding]
) -> list[Entry]:
    """Some books put a sight's second reading, or its three wires, on rows of their own."""
    read = [entry for entry in entries if entry.readings]
    groups = _repeated_rows(read, unit_m) or _repeated_setups(read, unit_m, guesses)
    gone = {entry for group in groups for entry in group[1:]}
    for group in groups:
        _join(group, unit_m)
    swapped: dict[Entry, Entry] = {}
    for abandoned, four in () if groups else _fours(read, unit_m, guesses):
        backs, fores = ([entry for entry in four if side in entry.readings] for side in (BACK, FORE))
        if four[-1] is backs[1]:
            _pass_level(backs[1], fores[1], backs[0])
        _join(backs, unit_m)
        _join(fores, unit_m)
        swapped.update({four[0]: backs[0], four[1]: fores[0]})
        gone.update(abandoned, four[2:])
        if abandoned:
            notes.append(on_lines(Finding.of("skipped.unfinished_setup"), [one.line for one in abandoned]))
    return _backsights_first([swapped.get(entry, entry) for entry in entries if entry not in gone])


def _backsights_first(entries: list[Entry]) -> list[Entry]:
    """Where the order alternates (aBF), every other setup has its foresight before its backsight."""
    sides = [*(list(entry.readings) for entry in entries), [BACK]]
    for at, (reached, fore, back) in enumerate(zip(entries, entries[1:], entries[2:])):
        is_on_reached = id_key(fore.end) != id_key(back.start) == id_key(reached.end) != ""
        if sides[at : at + 4] == [[FORE], [FORE], [BACK], [BACK]] and is_on_reached and not back.after_gap:
            _pass_level(back, fore, reached)
            entries[at + 1 : at + 3] = back, fore
    return entries


def _pass_level(back: Entry, fore: Entry, same_point: Entry) -> None:
    """The level beside a setup's last reading is the forward point's, unless it repeats the back point's."""
    levels = [item for item in back.numbers if item[0].kind == "level" and item not in same_point.numbers]
    back.numbers = [item for item in back.numbers if item not in levels]
    fore.numbers += levels


def _repeated_rows(read: Sequence[Entry], unit_m: float) -> list[list[Entry]]:
    """The groups of two or three rows that names or setup numbers show to be one sight or setup."""
    size = len(_groups(read[:4], 4)[0]) if read else 0
    if size not in (2, 3) or (read[0].has_both and not (read[0].setup or read[0].start)):
        return []
    groups = _groups(read, size)
    sights = [group for group in groups if group[0].readings.keys() != {INTER}]
    whole = sum(len(group) > 1 and (not read[0].has_both or _agrees(group, unit_m)) for group in sights)
    return groups if 2 * whole > len(sights) else []


def _repeated_setups(read: Sequence[Entry], unit_m: float, guesses: Guesses) -> list[list[Entry]]:
    """Setups in pairs that agree. The second row may name the point on which the next pair starts."""
    rows = [entry for entry in read if entry.readings.keys() != {INTER}]
    if not all(entry.has_both and entry.start == entry.end for entry in rows):
        return []
    pairs: list[list[Entry]] = []
    for entry in rows:
        if pairs and len(pairs[-1]) == 1 and not entry.after_gap and entry.setup in ("", pairs[-1][0].setup):
            pairs[-1].append(entry)
        else:
            pairs.append([entry])
    links = [id_key(one[-1].end) == id_key(other[0].start) != "" for one, other in zip(pairs, pairs[1:])]
    is_chained = 2 * sum(links) > len(links) and len({entry.start for entry in rows}) > 1
    if is_chained and 2 * sum(_agrees(pair, unit_m) for pair in pairs) > len(pairs):
        return pairs
    rises = [[_rise(entry, entry) * unit_m for entry in pair] for pair in pairs]
    return pairs if _guess_pairs(rises, guesses) else []


def _guess_pairs(rises: Sequence[Sequence[float]], guesses: Guesses) -> bool:
    """Whether setups that no name ties are repeats: they agree in pairs, and not between pairs."""
    within = sum(len(pair) == 2 and abs(pair[0] - pair[1]) <= ORDINARY_REPEAT_M for pair in rises)
    between = sum(abs(one[-1] - other[0]) <= ORDINARY_REPEAT_M for one, other in zip(rises, rises[1:]))
    if 2 * within <= len(rises) or 2 * between >= len(rises):
        return False
    if len(rises) > 1:
        return guesses.holds(Finding.of("two_readings.taken_as_repeats"))
    return not guesses.holds(Finding.of("two_readings.taken_as_setups"))


def _rise(back: Entry, fore: Entry) -> float:
    return (back.readings[BACK][0] or 0) - (fore.readings[FORE][0] or 0)


def _fours(read: Sequence[Entry], unit_m: float, guesses: Guesses) -> list[tuple[list[Entry], list[Entry]]]:
    """The setups of four rows with one sight each, and before each the rows of a try that was abandoned."""
    rows = [entry for entry in read if entry.readings.keys() != {INTER}]
    fours, at, done = [], 0, 0
    are_pairs = _are_unnamed_pairs(rows, unit_m, guesses)
    while at < len(rows):
        four, following = rows[at : at + 4], rows[at + 4 : at + 8]
        is_twice = _is_four(four, _BFBF) and (
            are_pairs or _is_bfbf(rows[max(at - 4, 0) : at], four, following)
        )
        is_closed = _sides(following[:1]) != [FORE] or _is_four(following, _FBBF)
        if is_closed and (is_twice or _is_four(four, _BFFB, _FBBF)):
            tried = rows[done:at]
            is_retried = len(tried) < 4 and bool(four[0].start) and not four[0].after_gap
            is_retried &= all(_sides([a]) == _sides([b]) and a.start == b.start for a, b in zip(tried, four))
            fours.append((tried if is_retried else [], four))
            at = done = at + 4
        else:
            at += 1
    return fours


def _sides(rows: Sequence[Entry]) -> list[str]:
    return ["".join(entry.readings) for entry in rows]


def _is_four(four: Sequence[Entry], *orders: list[str]) -> bool:
    """Whether they are in one of these orders, and no name, number or date tells two setups apart."""
    if _sides(four) not in orders or len({(one.run, one.date) for one in four}) > 1:
        return False
    backs = {id_key(one.start) for one in four if BACK in one.readings}
    fores = {id_key(one.end) for one in four if FORE in one.readings}
    return all(len(names - {""}) <= 1 for names in (backs, fores, {one.setup for one in four}))


def _is_bfbf(before: Sequence[Entry], four: Sequence[Entry], after: Sequence[Entry]) -> bool:
    """Whether four rows are one setup read twice: by its number, or by like setups that chain to it."""
    if four[0].setup or four[0].sight[-1:] + four[2].sight[-1:] == "12":
        return True
    links = [(one, other) for one, other in ((before, four), (four, after)) if one and other]
    return bool(four[2].start) and any(
        _is_four(one, _BFBF) and _is_four(other, _BFBF) and id_key(one[3].end) == id_key(other[0].start) != ""
        for one, other in links
    )


def _are_unnamed_pairs(rows: Sequence[Entry], unit_m: float, guesses: Guesses) -> bool:
    fours = [rows[at : at + 4] for at in range(0, len(rows), 4)]
    are_bfbf = fours and all(_is_four(four, _BFBF) for four in fours)
    if not are_bfbf or rows[2].start or _is_bfbf([], fours[0], []):
        return False
    return _guess_pairs([[_rise(*four[:2]) * unit_m, _rise(*four[2:]) * unit_m] for four in fours], guesses)


def _groups(entries: Sequence[Entry], size: int) -> list[list[Entry]]:
    """Consecutive rows that may belong together, at most ``size`` in each group."""
    groups: list[list[Entry]] = []
    for entry in entries:
        if groups and len(groups[-1]) < size and _follows(groups[-1][0], entry):
            groups[-1].append(entry)
        else:
            groups.append([entry])
    return groups


def _follows(first: Entry, entry: Entry) -> bool:
    if entry.after_gap or entry.setup not in ("", first.setup):
        return False
    if entry.readings.keys() - {INTER} != first.readings.keys() - {INTER}:
        return False
    # The second row of a setup may name its foresight's point.
    is_same = entry.start in ("", first.start) and entry.end in ("", first.end)
    may_name_end = first.has_both and bool(first.setup) and not (entry.setup and first.start != first.end)
    return is_same or not (first.start or first.end) or may_name_end


def _agrees(group: Sequence[Entry], unit_m: float) -> bool:
    """Whether the rows can be the three wires, or the two readings, of one setup."""
    if not group[0].has_both:
        return True
    if len(group) < 2:
        return False
    if all(_are_wires(_staff_values(group, side), unit_m) for side in (BACK, FORE)):
        return True
    gap = abs(_rise(group[0], group[0]) - _rise(group[1], group[1])) * unit_m
    shift = ((group[1].readings[BACK][0] or 0) - (group[0].readings[BACK][0] or 0)) * unit_m
    return gap <= SAME_SETUP_M or (shift > SECOND_SCALE_M and abs(gap - STAFF_PAIR_M) <= SAME_SETUP_M)


def _staff_values(group: Sequence[Entry], side: str) -> StaffValues:
    return tuple(value for entry in group for value in entry.readings.get(side, (None,)))


def _are_wires(values: StaffValues, unit_m: float) -> bool:
    if len(values) != 3:
        return False
    upper, middle, lower = (unit_m * (value or 0) for value in values)
    return abs(upper - lower) > 4 * WIRES_M and abs((upper + lower) / 2 - middle) <= WIRES_M


def _join(group: Sequence[Entry], unit_m: float) -> None:
    """Move the readings, names and numbers of the later rows into the first."""
    first = group[0]
    for side in {side for entry in group for side in entry.readings}:
        values = _staff_values(group, side)
        one, two, three = (*(value or 0.0 for value in values), 0.0, 0.0)[:3]
        if _are_wires(values, unit_m):
            first.intercepts[side], values = abs(one - three), ((one + two + three) / 3,)
        elif len(values) == 3 and abs(two - one - three) * unit_m <= WIRES_M:
            # The third row is the difference of the two scales.
            values = values[:2]
        first.lines[side] = tuple(line for entry in group for line in entry.lines_of(side))
        first.readings[side] = values
    if first.has_both and group[-1].end not in ("", first.end) and first.start:
        # The first row is the back point's, and so is its level.
        first.opening = [item for item in first.numbers if item[0].kind == "level"]
        first.numbers = [item for item in first.numbers if item not in first.opening]
    for entry in group[1:]:
        first.start, first.end = first.start or entry.start, entry.end or first.end
        first.numbers += entry.numbers
        first.doubts += entry.doubts
        first.run_doubts += entry.run_doubts


def is_by_setup(entries: Sequence[Entry]) -> bool:
    """Whether a row's backsight and foresight are one setup's, and not those of a turning point."""
    read = [entry for entry in entries if entry.readings.keys() - {INTER}]
    first = next((entry for entry in read if entry.has_both), None)
    if first and first.start != first.end and (first is read[0] or (first.start and first.end)):
        return True
    return _out_of_turn(read, (BACK, FORE)) < _out_of_turn(read, (FORE, BACK))


def _out_of_turn(entries: Sequence[Entry], order: Sequence[str]) -> int:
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


def name_setups(entries: Sequence[Entry], are_counted: bool, guesses: Guesses) -> None:
    """In a book by setup, give each row that names one point or none the points that it runs between."""
    single = [entry for entry in entries if entry.has_both and entry.start == entry.end]
    if are_counted and all(entry.start.isdigit() for entry in single) and not _has_name_row(entries):
        for entry in single:
            entry.start = entry.end = ""
    elif any(entry.start for entry in single):
        _place_single_names(entries, single, guesses)


def take_names_from_rows(entries: Sequence[Entry], by_setup: bool) -> None:
    """In some books the readings stand between the rows that name the points."""
    for one, other in zip(entries, entries[1:]):
        if (one.has_both or other.has_both) and not by_setup:
            continue
        if not one.readings and BACK in other.readings and not other.start:
            other.start, other.opening = one.start, one.numbers
        if not other.readings and FORE in one.readings and one.end in ("", other.end) and not other.after_gap:
            one.end = other.end
            one.numbers += [item for item in other.numbers if item[0].kind in ("level", "chainage")]


def _has_name_row(entries: Sequence[Entry]) -> bool:
    """Whether the book's first or last point is named in a row without readings."""
    return not entries[0].readings or not (entries[-1].readings or entries[-1].after_gap)


def _place_single_names(entries: Sequence[Entry], single: Sequence[Entry], guesses: Guesses) -> None:
    """Decide whether a setup's only name is that of its backsight's point or its foresight's."""
    first, last = single[0], single[-1]
    names_only_ends = first.start and last.end and not any(entry.start for entry in single[1:-1])
    if names_only_ends and len(single) > 2 and not _has_name_row(entries):
        first.end = last.start = ""
        return
    if _has_name_row(entries):
        at_start = bool(entries[0].readings)
    else:
        at_start = is_turning_name(last.end) and not is_turning_name(first.start)
        alone = "point_name.backsight_alone" if at_start else "point_name.foresight_alone"
        at_start = at_start == guesses.holds(Finding.of(alone, details=[Phrase.of("point_name.name_both")]))
    for entry in single:
        entry.start, entry.end = (entry.start, "") if at_start else ("", entry.end)
    for one, other in zip(single, single[1:]):
        if at_start and not other.after_gap and id_key(other.start):
            one.end = other.start
