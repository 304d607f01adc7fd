"""The fields of an outlier search."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....findings.finding import in_words
from ....findings.place import row_ranges
from ....formats.cells import inert
from ....solver import Detection
from ....survey.survey import Survey
from ....translation import tr
from ....workflow import two_runs
from ....workflow.blunders import desk_check, remedy, whole_size
from ....workflow.stretches import Stretch
from ..values import LineValues, ResultField, Values, words


def fields() -> dict[str, ResultField]:
    return {
        "outlier": ResultField(int, tr("Outlier"), merge=two_runs.flag("out_run")),
        "suspect": ResultField(int, tr("Suspect"), merge=two_runs.flag("susp_run")),
        "series": ResultField(int, tr("Series number")),
        "routes": ResultField(int, tr("Independent routes")),
        "test_stat": ResultField(float, tr("Test statistic"), 2),
        "blunder_mm": ResultField(float, tr("Estimated blunder (mm)"), 1, merge=two_runs.as_written),
        "excluded": ResultField(int, tr("Excluded"), merge=two_runs.flag("excl_run", of_both=True)),
        "out_status": ResultField(str, tr("Outlier status")),
        "cause": ResultField(str, tr("Likely cause")),
        "remedy": ResultField(str, tr("Remedy"), merge=two_runs.joined),
        "released": ResultField(int, tr("Released control")),
        "offset_mm": ResultField(float, tr("Given minus levelled (mm)"), 1),
        "listed": ResultField(int, tr("In the benchmark table")),
        "rows": ResultField(str, tr("Rows")),
        "desk_check": ResultField(str, tr("Check at the desk first")),
    }


def tested_lines(survey: Survey, found: Detection) -> LineValues:
    excluded = found.network.excluded
    values = {
        "outlier": found.outlier,
        "suspect": found.suspect,
        "series": np.where(found.series > 0, found.series, np.nan),
        "routes": np.where(excluded, np.nan, found.routes),
        "test_stat": found.statistic,
        "blunder_mm": found.blunder_mm,
        "excluded": excluded | found.outlier,
        "out_status": words(
            [excluded, found.outlier, found.suspect, found.routes == 1],
            ["excluded", "outlier", "suspect", "unchecked", "passed"],
        ),
        "cause": found.cause,
        "remedy": _remedies(survey, found),
    }
    return LineValues(values, {"outlier": 0, "suspect": 0, "excluded": 1, "out_status": "excluded"})


def _remedies(survey: Survey, found: Detection) -> np.ndarray:
    texts = np.full(len(found.outlier), "", dtype=object)
    for blunder in (*found.overlooked, *found.findings):
        if blunder.diagnosis:
            texts[blunder.diagnosis.lines] = remedy(survey, blunder.diagnosis).worded()
        elif blunder.whole_mm:
            texts[blunder.rejected] = whole_size(blunder).worded()
    return texts


def tested_benchmarks(survey: Survey, found: Detection) -> Values:
    return {
        "out_status": words([found.bad_control, found.uncertain], ["bad control", "uncertain", "ok"]),
        "released": found.released,
        "offset_mm": found.offset_mm,
        "listed": survey.is_listed,
    }


def stretch_rows(survey: Survey, stretches: Sequence[Stretch]) -> Values:
    ids, blunders = survey.network.ids, [stretch.blunder for stretch in stretches]
    return {
        "path": [inert(" → ".join(ids[index] for index in stretch.benchmarks)) for stretch in stretches],
        "rows": [row_ranges(survey.at_lines(stretch.lines), 1000) for stretch in stretches],
        "length_km": [stretch.length_km for stretch in stretches],
        "blunder_mm": [blunder.blunder_mm for blunder in blunders],
        "cause": [blunder.cause for blunder in blunders],
        "desk_check": [in_words(desk_check(survey, blunder)) for blunder in blunders],
    }
