"""The report of a comparison of epochs."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..findings import Finding
from ..solver import MoveStatus
from ..solver.arrays import Bools, Floats
from ..translation import tr
from ..wording import figure
from ..workflow.monitoring.comparison import Comparison, status_names
from ..workflow.monitoring.epochs import precision_of
from ..workflow.monitoring.movement import Compared
from .columns import Column, table_of
from .figures import can_plot
from .movement_plots import curves, movement_map
from .page import Body, Chapter, ReportTable, rows_to_show
from .settlement import decimals_of, epoch_heading, settlement_tables

_WORST_SECTIONS = 10


def body(compared: Compared) -> Body:
    comparison = compared.comparison
    movement, drawn = comparison.movement, can_plot()
    references = movement.held | movement.released
    watched = ~references if movement.references_declared else ~movement.held
    settling = curves(comparison, watched, comparison.alarm_mm) if drawn else []
    standing = curves(comparison, references & ~watched, None) if drawn else []
    chapters = [
        Chapter(tr("Settlement through time"), [*settling, *settlement_tables(comparison)]),
        Chapter(tr("Stability of the references"), [*_references(comparison, references), *standing]),
        Chapter(tr("Differential movements and tilts"), _worst_sections(comparison)),
        Chapter(tr("The epochs on their own"), [*_epochs(comparison), *_blunders(compared.verdict.findings)]),
    ]
    return Body(
        movement_map(comparison) if drawn else None,
        [_movements(comparison), *(chapter for chapter in chapters if chapter.parts)],
        title=tr("Comparison of epochs"),
        facts=_alarm_levels(comparison),
    )


def _alarm_levels(comparison: Comparison) -> list[tuple[str, str]]:
    levels = (
        (tr("Alarm on a movement of"), tr("{limit:g} mm"), comparison.alarm_mm),
        (tr("Alarm on a rate of"), tr("{limit:g} mm a year"), comparison.alarm_rate_mm_yr),
    )
    return [(label, text.format(limit=limit)) for label, text, limit in levels if limit]


def _remark(comparison: Comparison, benchmark: int) -> str:
    movement, epochs = comparison.movement, comparison.campaign.epochs
    checks = {
        "uncertain": tr("may be a blunder"),
        "jump": tr("replaced mark?"),
        "assumed": tr("assumed"),
        "unchecked": tr("unchecked"),
    }
    first, last = movement.first_epoch[benchmark], movement.last_epoch[benchmark]
    remarks = [tr("Alarm") if movement.alarm[benchmark] else "", checks.get(comparison.checks[benchmark], "")]
    if first >= 0 and last - first < movement.epochs - 1:
        remarks.append(
            tr("epochs {first} to {last}").format(first=epochs[first].name, last=epochs[last].name)
        )
    return "; ".join(filter(None, remarks))


def _movement_columns(comparison: Comparison) -> list[Column]:
    movement, decimals = comparison.movement, decimals_of(comparison)
    return [
        Column.of_numbers(tr("Movement (mm)"), movement.move_mm, decimals, "+"),
        *_if_tested(comparison, Column.of_numbers(tr("σ (mm)"), movement.sd_move_mm, decimals)),
    ]


def _if_tested(comparison: Comparison, *columns: Column) -> tuple[Column, ...]:
    return columns if comparison.movement.tested else ()


def _verdict_columns(comparison: Comparison) -> list[Column]:
    words = status_names()
    return [
        Column.of_each(tr("Status"), lambda row: words[comparison.movement.status[row]]),
        Column.of_each(tr("Remark"), lambda row: _remark(comparison, row)),
    ]


def _movements(comparison: Comparison) -> ReportTable:
    movement, decimals = comparison.movement, decimals_of(comparison)
    rates = [
        Column.of_numbers(tr("Rate (mm a year)"), movement.rate_mm_yr, decimals, "+"),
        *_if_tested(comparison, Column.of_numbers(tr("σ of rate"), movement.sd_rate_mm_yr, decimals)),
    ]
    columns = [
        Column.of_texts(tr("Benchmark"), movement.ids),
        *_movement_columns(comparison),
        *_if_tested(comparison, Column.of_numbers(tr("Detectable (mm)"), movement.mdd_mm, decimals)),
        *(rates if comparison.campaign.dates else ()),
        *_verdict_columns(comparison),
    ]
    flagged = movement.alarm | movement.has_status(MoveStatus.AMBIGUOUS)
    flagged |= movement.released & movement.references_declared
    shown = rows_to_show(flagged, np.nan_to_num(np.abs(movement.move_mm)))
    intro = tr(
        "From each benchmark's first epoch to its last; negative is down. “Not significant” does not mean "
        "that it stood still: a movement below the detectable one can go unnoticed."
    )
    if not movement.tested:
        intro = tr("From each benchmark's first epoch to its last; negative is down.")
    return table_of(tr("Movements"), columns, np.arange(len(flagged)), shown, flagged, flagged, intro)


def _references(comparison: Comparison, references: Bools) -> list[ReportTable | str]:
    movement, listed = comparison.movement, np.flatnonzero(references)
    if not len(listed):
        return [tr("No reference ties two epochs together.")] if movement.reference.any() else []
    largest = np.fmax.reduce(np.abs(movement.series.move_mm), axis=1)
    columns = [
        Column.of_texts(tr("Reference"), movement.ids),
        Column.of_numbers(tr("Epochs"), movement.series.levelled.sum(axis=1), 0),
        *_movement_columns(comparison),
        Column.of_numbers(tr("Largest in any epoch (mm)"), largest, decimals_of(comparison)),
        Column.of_each(tr("Use"), lambda row: tr("held") if movement.held[row] else tr("let go")),
        *_verdict_columns(comparison),
    ]
    doubted = ~movement.has_status(MoveStatus.STABLE) | movement.assumed
    intro = tr("The movement of a reference that is held is what it would get if it alone were let go.")
    return [table_of(tr("References"), columns, listed, range(len(listed)), doubted, doubted, intro)]


def _worst_sections(comparison: Comparison) -> list[ReportTable]:
    sizes = (
        (tr("The largest differential movements"), comparison.movement.sections.diff_mm),
        (tr("The largest tilts"), comparison.tilt),
    )
    return [_sections(comparison, title, values) for title, values in sizes if np.isfinite(values).any()]


def _sections(comparison: Comparison, title: str, values: Floats) -> ReportTable:
    ids, sections, names = comparison.movement.ids, comparison.movement.sections, comparison.campaign.names
    known, decimals, tilt = np.flatnonzero(np.isfinite(values)), decimals_of(comparison), comparison.tilt
    worst = known[np.argsort(-np.abs(values[known]), kind="stable")[:_WORST_SECTIONS]]

    def epochs(row: int) -> str:
        return tr("{first} to {last}").format(
            first=names[sections.first[row]], last=names[sections.last[row]]
        )

    def slope(row: int) -> str:
        return f"1:{figure(1000 / abs(tilt[row]), ',.0f')}" if abs(tilt[row]) > 1e-4 else "–"

    tilts = [
        Column.of_numbers(tr("Distance (m)"), comparison.distance_m, 1),
        Column.of_numbers(tr("Tilt (mm per m)"), tilt, 3, "+"),
        Column.of_each(tr("As a slope"), slope, is_text=False),
    ]
    columns = [
        Column.of_each(tr("Section"), lambda row: f"{ids[sections.start[row]]} → {ids[sections.end[row]]}"),
        Column.of_each(tr("Epochs"), epochs),
        Column.of_numbers(tr("Differential (mm)"), sections.diff_mm, decimals, "+"),
        *_if_tested(
            comparison,
            Column.of_numbers(tr("σ (mm)"), sections.sd_diff_mm, decimals),
            Column.of_each(
                tr("Significant"), lambda row: tr("yes") if comparison.sections_moved[row] else tr("no")
            ),
        ),
        *(tilts if np.isfinite(tilt).any() else ()),
    ]
    plain = np.zeros(len(tilt), dtype=bool)
    intro = tr("The movement of the section's end, less that of its start.")
    return table_of(title, columns, worst, range(len(worst)), plain, plain, intro)


def _epochs(comparison: Comparison) -> list[ReportTable]:
    if not comparison.has_lines:
        return []
    movement = comparison.movement
    lines, parts, dof, left_out = np.array(
        [(len(own.outlier), own.parts, own.dof, own.outlier.sum()) for own in movement.screenings]
    ).T
    counts = {
        tr("Lines"): lines,
        tr("Benchmarks"): movement.series.levelled.sum(axis=0),
        tr("Parts"): parts,
        tr("Degrees of freedom"): dof,
        tr("Lines left out"): left_out,
    }
    columns = [
        Column.of_each(tr("Epoch"), lambda row: epoch_heading(comparison, row)),
        *(Column.of_numbers(title, values, 0) for title, values in counts.items()),
        Column.of_each(
            tr("Precision shown"),
            lambda row: precision_of(comparison, row) if movement.precisions.dof[row] else "–",
        ),
    ]
    marked = (left_out > 0) | (dof == 0)
    return [table_of(tr("Epochs"), columns, np.arange(len(dof)), range(len(dof)), marked, marked)]


def _blunders(findings: Sequence[Finding]) -> list[ReportTable]:
    rows = [
        (one.values["epoch"], one.values["blunder"].message)
        for one in findings
        if one.key == "blunder.in_epoch"
    ]
    return [ReportTable(tr("Blunders left out"), [tr("Epoch"), tr("Blunder")], rows, [0, 1])] if rows else []
