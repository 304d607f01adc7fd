"""The table of the precision that a survey achieved."""

from __future__ import annotations

import numpy as np

from ..translation import tr
from ..wording import figure, number
from ..workflow.agreement import Achieved
from .page import ReportTable


def achieved_text(achieved: Achieved) -> str:
    return f"{number(achieved.whole, 2)} {achieved.unit}" if np.isfinite(achieved.whole) else "–"


def achieved_table(achieved: Achieved) -> ReportTable:
    scales = achieved.scales
    sources = (
        (tr("The runs against each other"), achieved.factor * scales.runs, scales.runs_dof),
        (tr("The loops and traverses"), achieved.factor * scales.loops, scales.loops_dof),
        (tr("The adjustment as a whole"), achieved.whole, scales.runs_dof + scales.loops_dof),
    )
    rows = [(source, figure(dof, ","), number(value, 2)) for source, value, dof in sources]
    header = (
        tr("Precision from"),
        tr("Independent checks"),
        tr("One run ({unit})").format(unit=achieved.unit),
    )
    intro = tr(
        "The standard deviation of a single run, from the lines in use. Runs cannot show "
        "an error that both share, such as a benchmark that moved, but loops can."
    )
    if achieved.is_reweighted:
        intro += " " + tr("For this table alone, the lines are weighted by their length.")
    return ReportTable(
        tr("Precision achieved"), header, rows if np.isfinite(achieved.whole) else [], (0,), intro=intro
    )
