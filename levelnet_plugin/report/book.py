"""The reduced book, as surveyors lay it out by the rise and fall method."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..formats.units import METRES_IN
from ..translation import tr
from ..wording import number, plural
from ..workflow.readings import Booking, amended_sights, booking
from ..workflow.reduction import ReducedRun
from .columns import Column, table_of
from .page import MOST_ROWS, Chapter, ReportTable


def decimals_of(reduced: Sequence[ReducedRun], unit: str) -> int:
    """As many as the readings have."""
    values = [sight.reading.metres for own in reduced for setup in own.run.setups for sight in setup.back]
    values += [sight.reading.metres for own in reduced for setup in own.run.setups for sight in setup.fore]
    values += [
        sight.reading.metres for own in reduced for shot in own.run.side_shots for sight in shot.sights
    ]
    readings = np.array(values) / METRES_IN[unit]
    return next((count for count in (3, 4) if np.allclose(readings, readings.round(count), 0, 1e-9)), 5)


def book_chapter(reduced: Sequence[ReducedRun], unit: str) -> Chapter:
    title, decimals = tr("Reduced book"), decimals_of(reduced, unit)
    if sum(len(own.levels) for own in reduced) > MOST_ROWS:
        return Chapter(
            title, [tr("It is too long to print. The layers of heights and of readings hold it all.")]
        )
    bookings = [booking(own) for own in reduced]
    intro = tr("Readings, levels and distances are in {unit}.").format(unit=unit)
    if any(len(setup.back) > 1 for own in reduced for setup in own.run.setups):
        intro += " " + tr("Where a staff was read more than once, this is the mean.")
    parts: list[ReportTable | str] = [intro] if reduced else []
    for own, booked in zip(reduced, bookings):
        parts += [_run_table(own, booked, unit, decimals), _checks(booked, unit, decimals)]
    return Chapter(title, parts)


def _run_table(own: ReducedRun, booked: Booking, unit: str, decimals: int) -> ReportTable:
    run, levels, unit_m = own.run, own.levels, METRES_IN[unit]

    def column(
        title: str,
        values_m: Sequence[float] | np.ndarray,
        places: int,
        unit_m: float = unit_m,
        sign: str = "",
    ) -> Column:
        """A cell with nothing to say stays empty, as in a book."""
        values = np.asarray(values_m) / unit_m
        return Column.of_each(
            title, lambda row: number(values[row], places, sign) if np.isfinite(values[row]) else "", False
        )

    corrections_m = [level.correction_mm / 1000 for level in levels]
    correction = (
        column(tr("Corr. (ft)"), corrections_m, 4, sign="+")
        if unit.endswith("ft")
        else column(tr("Corr. (mm)"), corrections_m, max(decimals - 3, 1), 0.001, "+")
    )
    has_sights = np.isfinite(booked.back_distance_m).any()
    names, back, inter, fore = amended_sights(own)
    columns = [
        Column.of_texts(tr("Point"), [level.id for level in levels]).starred(names),
        column(tr("BS"), booked.back_m, decimals).starred(back),
        column(tr("IS"), booked.intermediate_m, decimals).starred(inter),
        column(tr("FS"), booked.fore_m, decimals).starred(fore),
        column(tr("Rise"), booked.rise_m, decimals),
        column(tr("Fall"), booked.fall_m, decimals),
        column(tr("Reduced level"), [level.raw_m for level in levels], decimals),
        *(
            [
                column(tr("Back distance"), booked.back_distance_m, 1),
                column(tr("Fore distance"), booked.fore_distance_m, 1),
            ]
            if has_sights
            else [column(tr("Distance"), booked.length_m, 1)]
        ),
        correction,
        column(tr("Adjusted level"), [level.height_m for level in levels], max(decimals, 4)),
        Column.of_texts(tr("Remark"), [level.remark for level in levels]),
    ]
    rows, marked = np.arange(len(levels)), np.array([level.h_check == "uncertain" for level in levels])
    path = [level.id for level in levels if level.shot is None]
    title = tr("{start} → {end}: {file}, line {line}").format(
        start=path[0], end=path[-1], file=run.file, line=run.line
    )
    return table_of(
        f"{title}, {run.date}" if run.date else title, columns, rows, rows.tolist(), marked, marked
    )


def _checks(booked: Booking, unit: str, decimals: int) -> str:
    def shown(value_m: float, sign: str = "", places: int = decimals) -> str:
        return number(value_m / METRES_IN[unit], places, sign)

    if not booked.setups:
        return tr("No setup is complete, so there is no arithmetic check.")
    sums = booked.sums
    text = tr(
        "ΣBS − ΣFS = {back} − {fore} = {by_readings}. ΣRise − ΣFall = {rise} − {fall} "
        "= {by_steps}. Last − first level = {by_levels}."
    )
    sentences = [
        text.format(
            back=shown(sums.back_m),
            fore=shown(sums.fore_m),
            by_readings=shown(sums.back_m - sums.fore_m, "+"),
            rise=shown(sums.rise_m),
            fall=shown(sums.fall_m),
            by_steps=shown(sums.rise_m - sums.fall_m, "+"),
            by_levels=shown(sums.change_m, "+"),
        ),
        tr("The arithmetic checks.")
        if sums.agree
        else tr("The readings do not give the level's own totals, which are used."),
        plural(booked.setups, tr("{count} setup."), tr("{count:,} setups.")),
    ]
    if sums.length_m:
        sentences.append(tr("Length {length} {unit}.").format(length=shown(sums.length_m, "", 1), unit=unit))
    if np.isfinite(sums.imbalance_m):
        text = tr("Back less fore distances: {imbalance} {unit}.")
        sentences.append(text.format(imbalance=shown(sums.imbalance_m, "+", 1), unit=unit))
    return " ".join(sentences)
