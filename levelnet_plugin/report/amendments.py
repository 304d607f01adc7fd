"""The amendments of a job, so that a checker can hold the report against the raw files."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..formats.amendments import ACCEPTED, Applied
from ..translation import tr
from .columns import Column, table_of
from .page import ReportTable


def amendments_table(applied: Sequence[Applied]) -> ReportTable:
    def of(title: str, name: str) -> Column:
        return Column.of_texts(title, [str(getattr(one.amendment, name)) for one in applied])

    def change(one: Applied) -> str:
        return tr("doubt accepted") if one.amendment.field == ACCEPTED else one.amendment.field

    columns = [
        of(tr("No."), "number"),
        Column.of_texts(tr("File"), [one.place.file for one in applied]),
        Column.of_texts(tr("Row"), [str(one.place.row or "") for one in applied]),
        Column.of_texts(tr("Field"), list(map(change, applied))),
        of(tr("In the input"), "old"),
        of(tr("Amended to"), "new"),
        of(tr("Reason"), "reason"),
        of(tr("By"), "by"),
        of(tr("Date"), "date"),
    ]
    rows, unmarked = np.arange(len(applied)), np.zeros(len(applied), dtype=bool)
    intro = tr("The input files are unchanged. In the tables that follow, * marks each amended value.")
    return table_of(tr("Amendments"), columns, rows, rows.tolist(), unmarked, unmarked, intro)
