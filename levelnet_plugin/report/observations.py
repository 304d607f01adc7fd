"""The tables of the observations, of those left out, and of the files that they came from."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from ..findings.finding import in_words
from ..findings.place import row_ranges
from ..formats.units import METRES_IN
from ..solver.arrays import Bools, Floats
from ..solver.outliers.blunders import Blunder
from ..survey.survey import BACK_RUN, FORWARD_RUN, Survey
from ..translation import tr
from ..wording import figure
from ..workflow.blunders import causes
from ..workflow.blunders import remedy as remedy_of
from .columns import Column, remarks, table_of
from .heights import is_listed_whole
from .page import ReportTable, rows_to_show


def naming(survey: Survey) -> list[Column]:
    network, numbers, runs = survey.network, survey.row_numbers, survey.run_of_line
    texts = {FORWARD_RUN: tr("{row} forward"), BACK_RUN: tr("{row} back")}
    # A back run goes from its row's end to its start.
    ends = [survey.amended_lines(end) for end in ("from", "to")]
    start, end = np.where(runs == BACK_RUN, ends[::-1], ends)
    return [
        Column.of_each(tr("Row"), lambda line: texts.get(runs[line], "{row}").format(row=numbers[line])),
        Column.of_each(tr("From"), lambda line: network.ids[network.start[line]]).starred(start),
        Column.of_each(tr("To"), lambda line: network.ids[network.end[line]]).starred(end),
    ]


def differences(survey: Survey, title: str, dh_m: Floats) -> Column:
    """In the unit of the input. ``title`` has a place for it."""
    unit = survey.lines.unit
    return Column.of_numbers(title.format(unit=unit), dh_m / METRES_IN[unit], 2 if unit == "mm" else 5)


def _as_observed(survey: Survey) -> list[Column]:
    network = survey.network
    correction_mm = survey.correction_mm * survey.options.corrected
    columns = naming(survey)
    if np.isfinite(network.length_km).any():
        columns.append(
            Column.of_numbers(tr("Length (km)"), network.length_km, 3).starred(survey.amended_lines("length"))
        )
    elif np.isfinite(network.setups).any():
        columns.append(Column.of_numbers(tr("Setups"), network.setups, 0))
    amended = np.where(
        survey.run_of_line == BACK_RUN, survey.amended_lines("back"), survey.amended_lines("dh")
    )
    columns.append(
        differences(survey, tr("Observed ({unit})"), network.dh_m - correction_mm / 1000).starred(amended)
    )
    if correction_mm.any():
        columns.append(Column.of_numbers(tr("Correction (mm)"), correction_mm, 2, "+"))
    return columns


def observations_table(
    survey: Survey,
    results: Sequence[Column],
    grave: Mapping[str, Bools],
    slight: Mapping[str, Bools],
    size: Floats,
    intro: str,
) -> ReportTable:
    """In the input's order. ``grave`` remarks mark their rows; ``size`` says which others to keep."""
    slight = {**slight, tr("has a field note"): survey.earlier.note != ""}
    marked = np.any(list(grave.values()), axis=0)
    flagged = marked | np.any(list(slight.values()), axis=0)
    columns = [*_as_observed(survey), *results, remarks({**grave, **slight})]
    size = np.select([survey.network.excluded, marked], [np.inf, 1e9 + np.nan_to_num(np.abs(size))], size)
    shown = rows_to_show(flagged, size, is_listed_whole(survey))
    return table_of("", columns, np.arange(len(marked)), shown, marked, flagged, intro)


def cause_names() -> dict[str, str]:
    return {
        "sign": tr("reversed sign"),
        "id": tr("misnamed end"),
        "digits": tr("swapped digits"),
        "metre": tr("misread staff"),
        "unit": tr("wrong unit"),
        "step": tr("located by the earlier heights"),
    }


def exclusions_table(survey: Survey, residuals_mm: Floats, blunders: Sequence[Blunder]) -> ReportTable:
    """``blunders`` are what the examination makes of them now. Without one, no earlier cause holds."""
    earlier, excluded = survey.earlier, survey.network.excluded
    of_line = {line: blunder for blunder in blunders for line in blunder.rejected.tolist()}

    by_amendment = survey.amended_lines("excluded")

    def reason(line: int) -> str:
        if by_amendment[line]:
            return tr("excluded by an amendment") + " *"
        if earlier.rejected_before[line]:
            return tr("rejected by Detect outliers")
        return earlier.note[line] or tr("excluded in the input")

    def cause(line: int) -> str:
        blunder = of_line.get(line)
        if blunder and blunder.misplaced:
            return tr("the blunder is in another line")
        unknown = tr("not found") if blunder or earlier.rejected_before[line] else "–"
        return cause_names().get((blunder.cause or earlier.cause[line]) if blunder else "", unknown)

    def remedy(line: int) -> str:
        blunder = of_line.get(line)
        if blunder and blunder.diagnosis:
            return remedy_of(survey, blunder.diagnosis).worded()
        step = tr("Check it against the field book, or level it again.")
        if not blunder:
            return step if earlier.rejected_before[line] else "–"
        if len(blunder.suspects) > len(blunder.rejected):
            message = tr("Check rows {rows} against the field book, or level that stretch again.")
            step = message.format(rows=row_ranges(survey.at_lines(blunder.suspects)))
        return f"{step} {in_words(causes(survey, blunder))}".strip()

    columns = [
        *naming(survey),
        Column.of_numbers(tr("Misfit (mm)"), -residuals_mm, 1, "+"),
        Column.of_each(tr("Reason"), reason),
        Column.of_each(tr("Likely cause"), cause),
        Column.of_each(tr("Remedy"), remedy),
    ]
    listed = np.flatnonzero(excluded)
    shown = rows_to_show(excluded[listed], residuals_mm[listed], is_listed_whole(survey))
    intro = tr(
        "These take no part in the heights. The misfit is what was observed, less what the heights give."
    )
    return table_of(
        tr("Excluded observations"), columns, listed, shown, np.zeros_like(excluded), excluded, intro
    )


def field_tables(survey: Survey) -> list[ReportTable]:
    earlier, files, notes = survey.earlier, defaultdict(list), defaultdict(list)
    for line in np.flatnonzero(earlier.file != "").tolist():
        files[earlier.file[line]].append(line)
    for line in np.flatnonzero(earlier.note != "").tolist():
        notes[earlier.file[line], earlier.note[line]].append(line)
    of_files = [
        (file, row_ranges(survey.at_lines(lines), 40), figure(len(lines), ","))
        for file, lines in files.items()
    ]
    of_notes = [(row_ranges(survey.at_lines(lines), len(lines)), *key) for key, lines in notes.items()]
    return [
        ReportTable(tr("Field files"), (tr("File"), tr("Rows"), tr("Observations")), of_files, (0, 1)),
        ReportTable(
            tr("Notes from the field files"), (tr("Rows"), tr("File"), tr("Note")), of_notes, (0, 1, 2)
        ),
    ]
