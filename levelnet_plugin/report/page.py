"""The parts of a report, and their rendering as one self-contained HTML file."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Callable

import numpy as np

from ..solver import Network
from ..solver.arrays import Bools, Floats
from ..solver.checks.problem import LineLabel
from ..translation import tr

GOOD, ATTENTION, BAD = "good", "attention", "bad"
MOST_WORST_ROWS, MOST_HEIGHT_ROWS = 100, 2000
_WORST_PRECISION_MM = 100.0
_MOST_CHARACTERS = 600


@dataclass(frozen=True)
class Subject:
    """The network, and how its user names and measures things."""

    network: Network
    label: LineLabel
    rows: np.ndarray  # each line's row in the user's table, from 0
    suspects: Bools  # the lines that an earlier search could not tell from an outlier
    given_m: Floats
    height_unit: str
    sigma0_mm: float
    sigma0_unit: str  # empty when a field gives each σ
    positions: Callable[[], Floats]
    is_geographic: bool

    def is_impossible(self, scale: float) -> bool:
        """Whether an estimated precision is far worse than that of any leveling."""
        return not self.network.sigma_known and scale > _WORST_PRECISION_MM

    def precision(self, scale: float) -> str:
        """The precision of the survey, if its σ are ``scale`` times those given."""
        if self.sigma0_unit:
            return f"{scale * self.sigma0_mm:.3g} {self.sigma0_unit}"
        return tr("{factor:.3g} times the σ given").format(factor=scale)


@dataclass
class Verdict:
    level: str
    headline: str
    findings: list[str] = field(default_factory=list)
    cautions: list[str] = field(default_factory=list)
    next_steps: list[str] = field(default_factory=list)
    statistics: list[tuple[str, str]] = field(default_factory=list)


@dataclass(frozen=True)
class Plot:
    caption: str
    png_base64: str


@dataclass(frozen=True)
class Table:
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    text_columns: Sequence[int]  # the others hold numbers
    total: int = 0  # the rows that there are, if more than are shown
    marked: Sequence[bool] = ()


@dataclass(frozen=True)
class Body:
    plots: Sequence[Plot] | None  # None without Matplotlib
    tables: Sequence[Table]


@dataclass(frozen=True)
class Run:
    """How the result came about."""

    title: str
    software: str
    settings: Sequence[tuple[str, str, str]]  # description, parameter, value
    command: str
    notes: Sequence[str]
    warnings: Sequence[str]


def impossible_verdict() -> Verdict:
    return Verdict(
        BAD,
        tr("The lines disagree far more than any leveling does, so the data hold gross errors."),
        next_steps=[
            tr("Run Check network and loops, which looks for reversed signs, wrong units and mistyped ids.")
        ],
    )


def number(value: float | None, decimals: int, sign: str = "") -> str:
    if value is None or not np.isfinite(value):
        return "–"
    return f"{round(value, decimals) + 0.0:{sign}.{decimals}f}".replace("-", "−")


def render(name: str, run: Run, verdict: Verdict, body: Body) -> str:
    import jinja2  # only a report needs it

    environment = jinja2.Environment(
        autoescape=True, trim_blocks=True, lstrip_blocks=True, undefined=jinja2.StrictUndefined
    )
    environment.filters["short"] = (
        lambda text: text if len(text) <= _MOST_CHARACTERS else text[:_MOST_CHARACTERS] + "…"
    )
    template = environment.from_string(
        (Path(__file__).parent / "templates" / "report.html").read_text(encoding="utf-8")
    )
    words = {
        "language": tr("en"),
        "next": tr("What to do next"),
        "warnings": tr("Warnings"),
        "inputs": tr("Inputs and settings"),
        "repeat": tr("To repeat this run:"),
        "statistics": tr("Statistics"),
        "plots": tr("Plots"),
        "no_plots": tr("The plots are left out because Matplotlib is not installed."),
        "cut": tr("This table is cut: it shows {shown:,} of {total:,} rows. The output layer has them all."),
    }
    return template.render(
        name=name,
        run=run,
        verdict=verdict,
        body=body,
        words=words,
        date=datetime.now().strftime("%Y-%m-%d %H:%M"),
    )
