"""The changes that an amendment makes to a run. A doubt that a change resolves goes, and none is added."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace

from ...findings import Finding
from .readings import paired_rises_m
from .runs import Run, Setup, SideShot, Sight, mean_distance_m
from .tolerances import (
    HEIGHT_SLACK_M,
    LARGEST_MISCLOSURE_M,
    LENGTH_SLACK_M,
    PRECISE_REPEAT_M,
    SECOND_SCALE_M,
    STAFF_PAIR_M,
)

# The doubts that rest on a point's name: of the setup that reaches it, of the next, and of its run.
_OF_END = ("point_name.two", "run_end.not_a_loop")
_OF_START = ("continuity.backsight", "continuity.book")
_OF_RUN = ("truncated.turning_point", "run_end.vague")
_OF_SIGHT = ("instrument_total.intermediate", "instrument_total.amended")
# The doubts about a run's end record, and which of their values is the run's dh.
_DH_IN = {"instrument_total.end_readings": "dh", "instrument_total.end_heights": "heights"}


def backsights_at(run: Run, station: int) -> list[Sight]:
    """Those of the setup that leaves this station, and of its intermediate sights."""
    of_shots = [one for shot in run.side_shots if shot.station == station for one in shot.back]
    return [*(one for setup in run.setups[station : station + 1] for one in setup.back), *of_shots]


def sights_on(run: Run, point: int | SideShot) -> list[Sight]:
    """A point is a station of the run, or an intermediate sight."""
    if isinstance(point, SideShot):
        return list(point.sights)
    return [*(run.setups[point - 1].fore if point else ()), *backsights_at(run, point)]


def rename(run: Run, point: int | SideShot, name: str) -> None:
    """Rename one visit to a point, in all its sights."""
    _replace_sights(
        run, sights_on(run, point), lambda one: one._replace(point=name, amended=one.amended | {"id"})
    )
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
    kept = set(run.ids) - {name}
    run.vague_ids, run.own_numbers = run.vague_ids & kept, run.own_numbers & kept


def exclude(parts: Sequence[Setup | SideShot], is_excluded: bool) -> None:
    for part in parts:
        part.excluded = is_excluded


def set_length(run: Run, parts: Sequence[Setup | SideShot], length_m: float) -> None:
    """Share the length out among the setups, in proportion where they all have one."""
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
    """Add to the dh of a line. The step goes into the setups whose dh is in doubt, or else into all alike."""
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
    """Change one staff reading. ``runs`` are those of its file, for a page's sums can span several."""
    setups, change_m = run.setups[station : station + 1], new_m - sight.reading.metres
    shots = [shot for shot in run.side_shots if shot.station == station]
    before, dh_m = _rises(setups, shots), run.dh_m
    holders: list[Setup | SideShot] = [*setups, *shots]
    steps = [_step(sight, change_m, holder) for holder in holders]
    set_reading(run, sight, new_m)
    for holder, step_m in zip(holders, steps):
        if step_m:
            if isinstance(holder, Setup):
                _move_setup(holder, step_m)
            else:
                _move_sight(holder, step_m)
            _recheck_pair(holder)
        holder.doubts = [one for one in holder.doubts if not _settles(one, sight, change_m)]
    _recheck_totals(run, run.dh_m - dh_m)
    _recheck_arithmetic(runs, run, station, sight, change_m, list(zip(before, _rises(setups, shots))))


def set_reading(run: Run, sight: Sight, new_m: float) -> None:
    """In the sight alone, which is marked as amended."""
    reading = sight.reading._replace(metres=new_m)
    _replace_sights(
        run, [sight], lambda one: one._replace(reading=reading, amended=one.amended | {"reading"})
    )


def _replace_sights(run: Run, sights: Sequence[Sight], changed: Callable[[Sight], Sight]) -> None:
    """They are told by identity, for a book's two readings of a staff can be equal."""
    new = {id(one): changed(one) for one in sights}
    for setup in run.setups:
        setup.back, setup.fore = ([new.get(id(one), one) for one in own] for own in (setup.back, setup.fore))
    for shot in run.side_shots:
        shot.back, shot.sights = ([new.get(id(one), one) for one in own] for own in (shot.back, shot.sights))


def _forward(holder: Setup | SideShot) -> Sequence[Sight]:
    return holder.fore if isinstance(holder, Setup) else holder.sights


def _drop(holder: Run | Setup | SideShot, keys: Collection[str]) -> None:
    holder.doubts = [doubt for doubt in holder.doubts if doubt.key not in keys]


def _step(sight: Sight, change_m: float, holder: Setup | SideShot) -> float:
    """What the change of one reading adds to a height difference."""
    sides = ((1, holder.back), (-1, _forward(holder)))
    return sum(sign * change_m / len(own) for sign, own in sides if any(one is sight for one in own))


def _fits(setup: Setup, dh_m: float) -> bool:
    """Whether the setup's readings give this height difference."""
    allowed_m = 2 * setup.readings_rounding_m + HEIGHT_SLACK_M
    return setup.readings_dh_m is not None and abs(setup.readings_dh_m - dh_m) <= allowed_m


def _move_setup(setup: Setup, step_m: float) -> None:
    """After a changed reading. If the readings now fit the instrument's dh, that is used."""
    doubt = setup.disagreement
    if setup.readings_dh_m is not None:
        setup.readings_dh_m += step_m
    if not doubt or setup.readings_dh_m is None or doubt.key == "instrument_total.length":
        setup.dh_m += step_m
    elif _fits(setup, doubt.values["dh"]):
        setup.dh_m = doubt.values["dh"]
        length_differs = doubt.key == "instrument_total.both"
        setup.disagreement = replace(doubt, key="instrument_total.length") if length_differs else None
    else:
        setup.dh_m, setup.disagreement = setup.readings_dh_m, _still_apart(doubt, setup.readings_dh_m)


def _move_sight(shot: SideShot, step_m: float) -> None:
    doubt = next((doubt for doubt in shot.doubts if doubt.key in _OF_SIGHT), None)
    if not doubt:
        shot.dh_m += step_m
        return
    _drop(shot, _OF_SIGHT)
    observed_m, backs = doubt.values["observed"] + step_m, [one.reading.metres for one in shot.back]
    allowed_m = max(backs) - min(backs) + 2 * shot.sights[0].reading.resolution + HEIGHT_SLACK_M
    shot.dh_m = doubt.values["dh"]
    if abs(observed_m - shot.dh_m) > allowed_m:
        shot.dh_m = observed_m
        shot.doubts.append(_still_apart(doubt, observed_m))


def _still_apart(doubt: Finding, observed_m: float) -> Finding:
    return Finding.of("instrument_total.amended", doubt.places, observed=observed_m, dh=doubt.values["dh"])


def _recheck_pair(holder: Setup | SideShot) -> None:
    """Drop the doubt about two readings that now agree."""
    rises = paired_rises_m(holder.back, _forward(holder)) or [0.0]
    spread_m = max(rises) - min(rises)
    backs = [one.reading.metres for one in holder.back]
    if backs[1:] and abs(backs[1] - backs[0]) > SECOND_SCALE_M:
        spread_m = min(spread_m, abs(spread_m - STAFF_PAIR_M))
    for doubt in [one for one in holder.doubts if one.key == "two_readings.differ"]:
        # The reader may have been stricter than this limit, so the gap must also have shrunk.
        if spread_m <= min(PRECISE_REPEAT_M + HEIGHT_SLACK_M, doubt.values["mm"] / 2000):
            holder.doubts = [one for one in holder.doubts if one is not doubt]


def _settles(doubt: Finding, sight: Sight, change_m: float) -> bool:
    """Whether the doubt was about this very reading."""
    if doubt.places[0].row != sight.line:
        return False
    if doubt.key == "two_readings.wires":
        return abs(doubt.values["mm"] / 1000 - abs(change_m)) <= PRECISE_REPEAT_M
    return doubt.key == "inverted_staff.remark" and sight.reading.metres + change_m < 0


def _recheck_totals(run: Run, step_m: float) -> None:
    """Drop or update the doubts about the run's end, after its dh has changed by ``step_m``."""
    allowed_m = sum(setup.readings_rounding_m for setup in run.setups) + HEIGHT_SLACK_M
    doubts = []
    for doubt in run.doubts:
        if name := _DH_IN.get(doubt.key):
            values = doubt.values | {name: doubt.values[name] + step_m}
            if abs(values[name] - values["total"]) > allowed_m:
                doubts.append(Finding.of(doubt.key, doubt.places, **values))
        elif doubt.key != "run_end.vague" or abs(run.dh_m) > LARGEST_MISCLOSURE_M:
            doubts.append(doubt)
    run.doubts = doubts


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
    shots = [shot for shot in run.side_shots if shot.station == station]
    count = len(shots) + len(run.setups[station : station + 1])
    level_steps = [after - before for before, after in rises[:count] if after != before]

    def is_near(one: float, other: float) -> bool:
        return abs(one - other) <= allowed_m

    def is_resolved(doubt: Finding) -> bool:
        for scale in dict.fromkeys((run.unit_m, 1.0, 0.001)):
            given, found = doubt.values["given"] * scale, doubt.values["found"] * scale
            # A fall is booked without its sign.
            now = [sign * new for old, new in rises for sign in (1, -1) if is_near(sign * old, found)]
            if any(is_near(given, value) for value in now or [found + step for step in level_steps]):
                return True
        return False

    holders: list[Run | Setup | SideShot] = [*run.setups[station:], *runs]
    holders += [shot for shot in run.side_shots if shot.station >= station]
    later = [one for holder in holders for one in holder.doubts if one.code == "arithmetic"]
    first = min((one.line for one in backsights_at(run, station)), default=sight.line)
    last = run.setups[min(station + 1, len(run.setups) - 1)].line if run.setups else first
    last = max([last, *(shot.line for shot in shots)])
    slips = sorted({one for one in later if one.key == "arithmetic.value" and first <= _row(one)}, key=_row)
    # In a book that gives few levels, the slip shows only at the next of them.
    near = [one for one in slips if _row(one) <= last]
    near = near or [one for one in slips[:1] if _row(one) <= run.last_line]
    resolved = set(filter(is_resolved, near))
    for doubt in (one for one in later if one.key == "arithmetic.sum" and _row(one) > sight.line):
        gap_m = (abs(doubt.values["given"]) - abs(doubt.values["found"])) * run.unit_m
        if is_near(gap_m, change_m) or (resolved and is_near(gap_m, -change_m)):
            resolved.add(doubt)
    for holder in (*holders, *run.setups[:station]):
        holder.doubts = [one for one in holder.doubts if one not in resolved]


def _row(doubt: Finding) -> int:
    return doubt.places[0].row or 0
