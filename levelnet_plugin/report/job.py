"""The report of Compute heights, in proportion to the job."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..formats.units import METRES_IN
from ..solver.network import Role
from ..solver.progress import Progress
from ..translation import tr
from ..workflow.heights import Result
from ..workflow.reduction import BENCHMARK, INTERMEDIATE, TURNING
from . import adjustment, closing, observations
from .amendments import amendments_table
from .book import book_chapter
from .columns import Column, if_any, table_of
from .figures import can_plot
from .heights import interval_factor, precision_intro
from .page import MOST_ROWS, Body, Chapter, ReportTable

# A book with no more closures than this is a loop or a line, and no network.
_FEW_CLOSURES = 2


def body(result: Result, annex: bool, progress: Progress) -> Body:
    adjusted, book = result.adjusted, result.gathered.book
    survey = result.survey
    closures = adjusted.judgement.closures
    specification = adjusted.judgement.specification
    days = result.dates
    dates = (tr("Date of survey"), " – ".join(dict.fromkeys(map(str, (days[0], days[-1])))) if days else "")
    reduced = book_chapter(result.reduced, result.unit)
    amendments = amendments_table(result.amendments)
    is_book_alone = book is not None and len(book.lines) == len(survey.network.dh_m)
    if not (is_book_alone and len(closures) <= _FEW_CLOSURES and len(result.points.ids) <= MOST_ROWS):
        whole = adjustment.body(
            adjusted, progress, annex, {tr("differs from its earlier height"): result.has_moved}
        )
        return replace(whole, facts=[dates, *whole.facts], tables=[amendments, *whole.tables, reduced])
    excluded = observations.exclusions_table(
        survey, adjusted.adjustment.residuals_mm, adjusted.judgement.examination.set_aside
    )
    return Body(
        adjustment.residual_plots(adjusted) if annex and can_plot() else [],
        [
            amendments,
            _points_table(result),
            reduced,
            Chapter(tr("Closures"), [*closing.tables(survey, closures, specification), excluded]),
        ],
        tr("Leveling report"),
        [dates, *closing.tolerance_facts(specification)],
        key_figures=None,
        annex=annex,
    )


def kind_names() -> dict[str, str]:
    return {BENCHMARK: tr("benchmark"), TURNING: tr("turning point"), INTERMEDIATE: tr("intermediate sight")}


def mark_names() -> dict[str, str]:
    return {
        "uncertain": tr("uncertain: do not use"),
        "unchecked": tr("unchecked"),
        "": tr("no datum"),
        "ok": "",
    }


def _points_table(result: Result) -> ReportTable:
    points, adjusted, unit = result.points, result.adjusted.adjustment, result.unit
    is_held = points.of_benchmarks(adjusted.network.roles == Role.FIXED, False)
    kinds, marks = kind_names(), mark_names()
    sd_mm, factor = np.where(is_held, np.nan, points.sd_mm), interval_factor(adjusted)
    shift_mm = points.of_benchmarks(1000 * (adjusted.heights_m - result.survey.given_m), np.nan)
    columns = [
        Column.of_texts(tr("Point"), points.ids),
        Column.of_each(tr("Kind"), lambda row: tr("held fixed") if is_held[row] else kinds[points.kind[row]]),
        Column.of_numbers(
            tr("Height ({unit})").format(unit=unit), points.height_m / METRES_IN[unit], 4
        ).starred(points.of_benchmarks(result.survey.amended_benchmarks("height"), False)),
        *if_any("σ (mm)", sd_mm, 1),
        *if_any(tr("95 % interval (±mm)"), factor * sd_mm, 1),
        *if_any(tr("Adjusted minus given (mm)"), np.where(is_held, np.nan, shift_mm), 1, "+"),
        Column.of_each(
            tr("Remark"),
            lambda row: "; ".join(filter(None, [marks[points.h_check[row]], result.remarks[row]])),
        ),
    ]
    # The table of control may list a whole district.
    listed = np.flatnonzero(points.of_benchmarks(adjusted.observed, True) | np.isfinite(points.raw_m))
    marked = np.isin(points.h_check, ("uncertain", ""))
    intro = precision_intro(adjusted, points.sd_mm[~is_held], points.h_check)
    return table_of(tr("Heights"), columns, listed, range(len(listed)), marked, marked, intro)
