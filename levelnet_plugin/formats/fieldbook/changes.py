"""The changes that an amendment makes to a run. A doubt that a change resolves goes, and none is added."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from itertools import product

from ...findings import Finding
from .closing import LARGEST_MISCLOSURE_M
from .readings import HEIGHT_SLACK_M, LENGTH_SLACK_M, TWO_READINGS_M, paired_rises_m
from .runs import Run, Setup, SideShot, Sight, mean_distance_m

# The doubts that rest on a point's name: of the setup that reaches it, of the next, and of its run.
_OF_END = ("point_name.two", "run_end.not_a_loop")
_OF_START = ("continuity.backsight", "continuity.book")
_OF_RUN = ("truncated.turning_point", "run_end.vague")
_OF_SIGHT = ("instrument_total.intermediate", "instrument_total.amended")
# The second scales of a pair of staffs start this far apart.
_STAFF_PAIR_M = 0.1


def backsights_at(run: Run, station: int) -> list[Sight]:
    of_shots = [one for shot in run.side_shots if shot.station == station for one in shot.back]
    return [*(one for setup in run.setups[station : station + 1] for one in setup.back), *of_shots]


def sights_on(run: Run, point: int | SideShot) -> list[Sight]:
    """A point is a station of the run, or an intermediate sight."""
    if isinstance(point, SideShot):
        return list(point.sights)
    return [*(run.setups[point - 1].fore if point else ()), *backsights_at(run, point)]


def rename(run: Run, point: int | SideShot, name: str) -> None:
    _swap(run, sights_on(run, point), lambda one: one._replace(point=name, amended=one.amended | {"id"}))
    if isinstance(point, SideShot):
        point.point = name
    else:
        run.name_point(point, name)
        if point:
            run.setups[point - 1].confirmed = True
            _drop(run.setups[point - 1], _OF_END)
        _drop(run.setups[point] if point < len(run.setups) else run, _OF_START)
        if point == len(run.setups):
            _drop(run, _OF_RUN)
        elif not point:
            _drop(run, ["run_end.vague"])
    kept = {*run.points, *(shot.point for shot in run.side_shots)} - {name}
    run.vague_ids, run.own_numbers = run.vague_ids & kept, run.own_numbers & kept


def exclude(parts: Sequence[Setup | SideShot], is_excluded: bool) -> None:
    for part in parts:
        part.excluded = is_excluded


def measure(run: Run, parts: Sequence[Setup | SideShot], length_m: float) -> None:
    found_m = sum(part.length_m for part in parts)
    is_known = all(part.length_m > 0 for part in parts)
    for part in parts:
        if isinstance(part, SideShot):
            part.line_length_m = length_m
            continue
        part.length_m = max(length_m, 0.0) * (part.length_m / found_m if is_known else 1 / len(parts))
        if part.disagreement and part.disagreement.key == "instrument_total.length":
            part.disagreement = None
        _drop(part, ["sight_distance.one_side", "sight_distance.unreadable", "sight_distance.implausible"])
    if len(parts) == len(run.setups) and isinstance(parts[0], Setup):
        _drop(run, ["instrument_total.end_length", "sight_distance.implausible"])


def shift(run: Run, setups: Sequence[Setup], step_m: float) -> None:
    """The step goes into the setups whose dh is in doubt, or else into all alike."""
    doubted = [
        one for one in setups if one.disagreement and one.disagreement.key != "instrument_total.length"
    ]
    explained = [one for one in doubted if _fits(one, one.dh_m + step_m)]
    if not explained and doubted and all(one.readings_dh_m is not None for one in doubted):
        gaps = [(one.readings_dh_m or 0.0) - one.dh_m for one in doubted]
        if abs(sum(gaps) - step_m) <= HEIGHT_SLACK_M:
            for setup, gap_m in zip(doubted, gaps):
                shift(run, [setup], gap_m + (step_m - sum(gaps)) / len(gaps))
            return
    chosen = explained[:1] or doubted or setups
    for setup in chosen:
        setup.dh_m += step_m / len(chosen)
        if doubted:
            setup.disagreement = None
    if explained:
        # The readings are right, so the totals held a setup too many, with its length.
        sights_m = mean_distance_m(chosen[0].back) + mean_distance_m(chosen[0].fore)
        if sights_m and abs(sights_m - chosen[0].length_m) > 2 * chosen[0].length_rounding_m + LENGTH_SLACK_M:
            chosen[0].length_m = sights_m
    _recheck_totals(run, step_m)


def shift_sight(shot: SideShot, step_m: float) -> None:
    shot.dh_m += step_m
    _drop(shot, _OF_SIGHT)


def reread(runs: Sequence[Run], run: Run, station: int, sight: Sight, new_m: float) -> None:
    """``runs`` are those of its file, for a page's sums can span several."""
    setups, change_m = run.setups[station : station + 1], new_m - sight.reading.metres
    shots = [shot for shot in run.side_shots if shot.station == station]
    before, dh_m = _rises(setups, shots), run.rises_m[-1]
    steps = [(setup, _step(sight, change_m, setup.back, setup.fore)) for setup in setups]
    shot_steps = [(shot, _step(sight, change_m, shot.back, shot.sights)) for shot in shots]
    reading = sight.reading._replace(metres=new_m)
    _swap(run, [sight], lambda one: one._replace(reading=reading, amended=one.amended | {"reading"}))
    for setup, step_m in steps:
        if step_m:
            _follow(setup, step_m)
            _recheck_pair(setup, setup.fore)
    for shot, step_m in shot_steps:
        if step_m:
            _follow_sight(shot, step_m)
            _recheck_pair(shot, shot.sights)
    holders: list[Setup | SideShot] = [*setups, *shots]
    for holder in holders:
        holder.issues = [one for one in holder.issues if not _settles(one, sight, change_m)]
    _recheck_totals(run, run.rises_m[-1] - dh_m)
    _recheck_arithmetic(runs, run, station, sight, change_m, list(zip(before, _rises(setups, shots))))


def _swap(run: Run, sights: Sequence[Sight], changed: Callable[[Sight], Sight]) -> None:
    """By identity, for a book's two readings of a staff can be equal."""
    new = {id(one): changed(one) for one in sights}
    for setup in run.setups:
        setup.back, setup.fore = ([new.get(id(one), one) for one in own] for own in (setup.back, setup.fore))
    for shot in run.side_shots:
        shot.back, shot.sights = ([new.get(id(one), one) for one in own] for own in (shot.back, shot.sights))


def _drop(holder: Run | Setup | SideShot, keys: Collection[str]) -> None:
    holder.issues = [issue for issue in holder.issues if issue.key not in keys]


def _step(sight: Sight, change_m: float, back: Sequence[Sight], fore: Sequence[Sight]) -> float:
    """What the change of one reading adds to a height difference."""
    sides = ((1, back), (-1, fore))
    return sum(sign * change_m / len(own) for sign, own in sides if any(one is sight for one in own))


def _fits(setup: Setup, dh_m: float) -> bool:
    allowed_m = 2 * setup.readings_rounding_m + HEIGHT_SLACK_M
    return setup.readings_dh_m is not None and abs(setup.readings_dh_m - dh_m) <= allowed_m


def _follow(setup: Setup, step_m: float) -> None:
    doubt = setup.disagreement
    if setup.readings_dh_m is not None:
        setup.readings_dh_m += step_m
    if not doubt or setup.readings_dh_m is None or doubt.key == "instrument_total.length":
        setup.dh_m += step_m
    elif _fits(setup, doubt.values["dh"]):
        setup.dh_m = doubt.values["dh"]
        setup.disagreement = (
            replace(doubt, key="instrument_total.length") if doubt.key.endswith("both") else None
        )
    else:
        setup.dh_m, setup.disagreement = setup.readings_dh_m, _still_apart(doubt, setup.readings_dh_m)


def _follow_sight(shot: SideShot, step_m: float) -> None:
    doubt = next((issue for issue in shot.issues if issue.key in _OF_SIGHT), None)
    if not doubt:
        shot.dh_m += step_m
        return
    _drop(shot, _OF_SIGHT)
    observed_m, backs = doubt.values["observed"] + step_m, [one.reading.metres for one in shot.back]
    allowed_m = max(backs) - min(backs) + 2 * shot.sights[0].reading.resolution + HEIGHT_SLACK_M
    shot.dh_m = doubt.values["dh"]
    if abs(observed_m - shot.dh_m) > allowed_m:
        shot.dh_m = observed_m
        shot.issues.append(_still_apart(doubt, observed_m))


def _still_apart(doubt: Finding, observed_m: float) -> Finding:
    return Finding.of("instrument_total.amended", doubt.places, observed=observed_m, dh=doubt.values["dh"])


def _recheck_pair(holder: Setup | SideShot, fore: Sequence[Sight]) -> None:
    rises = paired_rises_m(holder.back, fore) or [0.0]
    spread_m = max(rises) - min(rises)
    has_two_scales = (
        len(holder.back) > 1 and abs(holder.back[1].reading.metres - holder.back[0].reading.metres) > 1
    )
    spread_m = min(spread_m, abs(spread_m - _STAFF_PAIR_M)) if has_two_scales else spread_m
    for doubt in [one for one in holder.issues if one.key == "two_readings.differ"]:
        # The reader may have been stricter than this limit, so the gap must also have shrunk.
        if spread_m <= min(TWO_READINGS_M + HEIGHT_SLACK_M, doubt.values["mm"] / 2000):
            holder.issues = [one for one in holder.issues if one is not doubt]


def _settles(doubt: Finding, sight: Sight, change_m: float) -> bool:
    """Whether the doubt was about this very reading."""
    if doubt.places[0].row != sight.line:
        return False
    if doubt.key == "two_readings.wires":
        return abs(doubt.values["mm"] / 1000 - abs(change_m)) <= TWO_READINGS_M
    return doubt.key == "inverted_staff.remark" and sight.reading.metres + change_m < 0


def _recheck_totals(run: Run, step_m: float) -> None:
    """The end record of the run, against its changed dh."""
    allowed_m = sum(setup.readings_rounding_m for setup in run.setups) + HEIGHT_SLACK_M
    issues = []
    for doubt in run.issues:
        name = {"instrument_total.end_readings": "dh", "instrument_total.end_heights": "heights"}.get(
            doubt.key
        )
        if name:
            values = doubt.values | {name: doubt.values[name] + step_m}
            is_open = abs(values[name] - values["total"]) > allowed_m
            issues += [Finding.of(doubt.key, doubt.places, **values)] * is_open
        elif doubt.key != "run_end.vague" or abs(run.rises_m[-1]) > LARGEST_MISCLOSURE_M:
            issues.append(doubt)
    run.issues = issues


def _rises(setups: Sequence[Setup], shots: Sequence[SideShot]) -> list[float]:
    """What a book may note of one setup: each sight's rise from the backsight and from the sight before."""
    rises = [*(shot.dh_m for shot in shots), *(setup.dh_m for setup in setups)]
    pairs = [rise for setup in setups for rise in paired_rises_m(setup.back, setup.fore)]
    return [*rises, *(later - earlier for earlier, later in zip(rises, rises[1:])), *pairs]


def _recheck_arithmetic(
    runs: Sequence[Run],
    run: Run,
    station: int,
    sight: Sight,
    change_m: float,
    rises: Sequence[tuple[float, float]],
) -> None:
    """Drop the slips that were this reading's. ``rises`` are those of its setup, before and after.

    A slip does not say its column's kind or unit, so it goes if any of them makes the book right.
    """
    allowed_m = min(2 * sight.reading.resolution, abs(change_m) / 2) + HEIGHT_SLACK_M
    count = sum(shot.station == station for shot in run.side_shots) + (station < len(run.setups))
    level_steps = [after - before for before, after in rises[:count] if after != before]

    def is_near(one: float, other: float) -> bool:
        return abs(one - other) <= allowed_m

    def is_resolved(doubt: Finding) -> bool:
        for scale in dict.fromkeys((run.unit_m, 1.0, 0.001)):
            given, found = doubt.values["given"] * scale, doubt.values["found"] * scale
            # A fall is booked without its sign.
            now = [
                sign * after
                for (before, after), sign in product(rises, (1, -1))
                if is_near(sign * before, found)
            ]
            if any(is_near(given, value) for value in now or [found + step for step in level_steps]):
                return True
        return False

    holders: list[Run | Setup | SideShot] = [*run.setups[station:], *runs]
    holders += [shot for shot in run.side_shots if shot.station >= station]
    later = [one for holder in holders for one in holder.issues if one.code == "arithmetic"]
    first = min((one.line for one in backsights_at(run, station)), default=sight.line)
    last = run.setups[min(station + 1, len(run.setups) - 1)].line if run.setups else first
    last = max([last, *(shot.line for shot in run.side_shots if shot.station == station)])
    slips = sorted({one for one in later if one.key == "arithmetic.value" and first <= _row(one)}, key=_row)
    # In a book that gives few levels, the slip shows only at the next of them.
    near = [one for one in slips if _row(one) <= last] or [
        one for one in slips[:1] if _row(one) <= run.last_line
    ]
    resolved = set(filter(is_resolved, near))
    for doubt in (one for one in later if one.key == "arithmetic.sum" and _row(one) > sight.line):
        gap_m = (abs(doubt.values["given"]) - abs(doubt.values["found"])) * run.unit_m
        if is_near(gap_m, change_m) or (resolved and is_near(gap_m, -change_m)):
            resolved.add(doubt)
    for holder in (*holders, *run.setups[:station]):
        holder.issues = [one for one in holder.issues if one not in resolved]


def _row(doubt: Finding) -> int:
    return doubt.places[0].row or 0
