"""A blunder as a finding: its size, where to look for it, and what would mend it."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..findings import Finding, Fix, Grade, Phrase, Place
from ..findings.finding import rename
from ..findings.place import row_ranges
from ..formats.units import METRES_IN
from ..solver.arrays import Ints
from ..solver.network import Network, Role
from ..solver.outliers.blunders import Blunder, Diagnosis
from ..solver.outliers.causes.fits import Cause
from ..solver.outliers.causes.slips import FOOT_M
from ..survey.survey import Survey
from ..wording import figure, number, short_list
from .stretches import benchmarks_along

_UNIT_CHANGES = {FOOT_M: "change.from_feet", 1 / FOOT_M: "change.to_feet", 1e-3: "change.millimetres"}


def blunder_finding(
    survey: Survey, blunder: Blunder, keys: tuple[str, str], grade: Grade | None = None, **values: Any
) -> Finding:
    """``keys`` are for a blunder in a line, and in a control height. The likeliest place comes first."""
    lines, control = survey.at_lines(blunder.rejected), survey.at_benchmarks(blunder.rejected_control)
    diagnosis, names = blunder.diagnosis, [place.ids[0] for place in control]
    blamed = (
        [*survey.at_lines(diagnosis.lines), *survey.at_benchmarks(diagnosis.control)] if diagnosis else []
    )
    others = [*survey.at_lines(blunder.suspects), *survey.at_benchmarks(blunder.control)]
    key = keys[0] if lines else keys[1]
    return Finding.of(
        key,
        dict.fromkeys([*blamed, *lines, *control, *others]),
        grade=grade,
        size_mm=blunder.blunder_mm,
        fixes=[] if key.startswith("stands_out") else _fixes(survey, blunder),
        details=[*rivals(survey, blunder), *causes(survey, blunder)],
        lines=lines,
        id=names,
        name=lines or names,
        **values,
    )


def _fixes(survey: Survey, blunder: Blunder) -> list[Fix]:
    """The cause's remedy; or else to leave out what is at fault, if that is known."""
    diagnosis, network = blunder.diagnosis, survey.network
    if diagnosis and diagnosis.cause == Cause.ID:
        old, new = network.ids[diagnosis.fit.named], network.ids[diagnosis.fit.meant]
        fixes = [rename(place, old, new) for place in survey.at_lines(diagnosis.lines)]
        return list({fix.place.table_row: fix for fix in fixes}.values())
    if diagnosis and diagnosis.cause != Cause.STEP and len(diagnosis.lines):
        return [fix for line in diagnosis.lines for fix in _new_value(survey, diagnosis, line)]
    if not blunder.located:
        return []
    used = blunder.rejected[~network.excluded[blunder.rejected]]
    if _loses_heights(network, used):
        return []
    held = blunder.rejected_control[network.roles[blunder.rejected_control] != Role.NEW]
    return [
        *(Fix(place, "excluded", "0", place.run or "1") for place in survey.at_lines(used)),
        *(
            Fix(place, "role", Role(network.roles[index]).name.lower(), "new")
            for index, place in zip(held, survey.at_benchmarks(held))
            # A height that was typed has no row to amend.
            if place.row is not None and survey.network.ids[index] not in (survey.options.known or ())
        ),
    ]


def _loses_heights(network: Network, lines: Ints) -> bool:
    """Whether without them no line is left, or a point has none. A closed run takes its points along."""
    kept = ~network.excluded
    kept[lines] = False
    start, end = network.start[lines], network.end[lines]
    ends = np.concatenate([start, end])
    is_reached = np.isin(ends, network.start[kept]) | np.isin(ends, network.end[kept])
    return bool(
        not kept.any() or np.any(start == end) or np.any(~is_reached & (network.roles[ends] == Role.NEW))
    )


def _new_value(survey: Survey, diagnosis: Diagnosis, line: int) -> list[Fix]:
    """In the unit and with the sign of its cell. A level file has no such cell."""
    network, first, place = survey.network, diagnosis.lines[0], survey.place_of_line(line)
    if np.isnan(survey.cell_m[line]):
        return []
    old_m = network.dh_m[line] - survey.correction_mm[line] * survey.options.corrected / 1000
    fit = diagnosis.fit
    along = 1 if network.start[line] == network.start[first] else -1
    new_m = {Cause.SIGN: -old_m, Cause.UNIT: old_m * fit.factor}.get(fit.cause, along * fit.value_m)
    old, new = (f"{round(value / survey.cell_m[line], 7):.12g}" for value in (old_m, new_m))
    return [Fix(place, "back" if place.run == "back" else "dh", old, new)]


def rivals(survey: Survey, blunder: Blunder) -> list[Phrase]:
    """What cannot be told from the rejected line or height."""
    ids, found = survey.network.ids, []
    if others := len(np.setdiff1d(blunder.suspects, blunder.rejected)):
        along = short_list((ids[index] for index in benchmarks_along(survey.network, blunder.suspects)), 25)
        rows = row_ranges(survey.at_lines(blunder.suspects))
        found.append(Phrase.of("rivals.lines", count=others, ids=along, rows=rows))
    if len(control := np.setdiff1d(blunder.control, blunder.rejected_control)):
        found.append(Phrase.of("rivals.control", ids=[ids[index] for index in control]))
    return found


def causes(survey: Survey, blunder: Blunder) -> list[Phrase]:
    """The remedy if the cause is known, and else the slips that would fit."""
    found = [Phrase.of("cause.likely", remedy=remedy(survey, blunder.diagnosis))] if blunder.diagnosis else []
    found += [Phrase.of("cause.possible", remedy=remedy(survey, hint)) for hint in blunder.hints]
    return [*found, whole_size(blunder)] if blunder.whole_mm else found


def whole_size(blunder: Blunder) -> Phrase:
    key = "cause.decimetres" if blunder.whole_mm % 1000 else "cause.metres"
    return Phrase.of(key, metres=blunder.whole_mm / 1000)


def remedy(survey: Survey, diagnosis: Diagnosis) -> Phrase:
    """Such as “row 12: B7 as its start would close the loop to 0.1 mm”."""
    if not len(diagnosis.lines):
        return Phrase.of("remedy.control", id=[survey.network.ids[index] for index in diagnosis.control])
    place, left = _rows(survey.at_lines(diagnosis.lines)), number(abs(diagnosis.fit.misfit_mm), 1)
    if diagnosis.cause == Cause.STEP:
        return Phrase.of("remedy.step", place=place, left=left)
    return Phrase.of("remedy.change", place=place, change=_change(survey, diagnosis), left=left)


def _rows(places: list[Place]) -> Phrase:
    first = places[0]
    if first.in_file:
        return Phrase.of("remedy.file_line", file=first.file, line=row_ranges(places))
    rows = Phrase.of("remedy.rows", count=len({place.table_row for place in places}), rows=row_ranges(places))
    return Phrase.of(f"remedy.{first.run}", row=rows) if first.run and len(places) == 1 else rows


def _change(survey: Survey, diagnosis: Diagnosis) -> Phrase:
    fit, ids, unit = diagnosis.fit, survey.network.ids, survey.lines.unit
    line, is_one = int(diagnosis.lines[0]), len(diagnosis.lines) == 1
    if fit.cause == Cause.ID:
        key = "change.start" if survey.ends_as_written[0, line] == fit.named else "change.end"
        return Phrase.of(key if is_one else "change.ends", meant=ids[fit.meant], named=ids[fit.named])
    written = fit.value_m * survey.written_sign[line] / METRES_IN[unit]
    value = f"{figure(written, '+.2f' if unit == 'mm' else '+.5f')} {unit}"
    keys = {Cause.SIGN: "change.sign" if is_one else "change.signs", Cause.DIGITS: "change.digits"}
    return Phrase.of(keys.get(fit.cause) or _UNIT_CHANGES.get(fit.factor, "change.decimal_mark"), value=value)


def desk_check(survey: Survey, blunder: Blunder) -> list[Phrase]:
    """What to look up before anyone goes out."""
    found = causes(survey, blunder)
    if not blunder.clear:
        found.append(Phrase("desk.chance"))
    if len(blunder.control):
        found.append(Phrase.of("desk.control", ids=[survey.network.ids[index] for index in blunder.control]))
    return [*found, Phrase("desk.field_book")]
