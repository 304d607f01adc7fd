"""The parts of a report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..solver.arrays import Bools, Floats

MOST_ROWS, _ROWS_OF_A_CUT_TABLE = 10_000, 1_000


@dataclass(frozen=True)
class Plot:
    caption: str
    png_base64: str
    front: bool = False  # the first such one goes on the first page


@dataclass(frozen=True)
class ReportTable:
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    text_columns: Sequence[int]  # the others hold numbers
    total: int = 0  # the rows that there are, if more than are shown
    marked: Sequence[bool] = ()
    intro: str = ""
    unshown: Sequence[str] = ()  # the names of flagged rows for which there was no room


@dataclass(frozen=True)
class Chapter:
    title: str
    parts: Sequence[ReportTable | Plot | str]


@dataclass(frozen=True)
class Body:
    plots: Sequence[Plot] | None  # None without Matplotlib
    tables: Sequence[ReportTable | Chapter]
    title: str
    facts: Sequence[tuple[str, str]] = ()  # beside the job's details
    # They send the verdict's statistics to the appendix. None does so too, and shows no figures.
    key_figures: Sequence[tuple[str, str]] | None = ()
    close_ups: Sequence[Plot] = ()  # shown with the findings
    findings_first: bool = False
    annex: bool = True  # the appendix has the statistics and settings, and not the checksums alone


@dataclass(frozen=True)
class Details:
    """What the user says of the job."""

    project: str = ""
    client: str = ""
    surveyor: str = ""
    instrument: str = ""
    height_datum: str = ""
    specification: str = ""


@dataclass(frozen=True)
class Provenance:
    """How the result came about."""

    data: str  # the name of the lines, or of the level file
    software: str
    settings: Sequence[tuple[str, str, str]]  # description, parameter, value
    command: str
    checksums: Sequence[tuple[str, str, str]] = ()  # the input, what was summed, and its SHA-256
    is_repeatable: bool = True  # the command finds the inputs as they were read


def rows_to_show(flagged: Bools, size: Floats | None = None, whole: bool = False) -> list[int]:
    """Every row of a table that is short, or must be ``whole``. Else the flagged, then the largest.

    If the flagged are too many as well, only the largest of them: :func:`flagged_but_unshown` has the rest.
    """
    if whole or len(flagged) <= MOST_ROWS:
        return list(range(len(flagged)))
    largest = np.zeros(len(flagged)) if size is None else -np.nan_to_num(np.abs(size), nan=-1.0)
    count = _ROWS_OF_A_CUT_TABLE + (int(flagged.sum()) if flagged.sum() <= MOST_ROWS else 0)
    return np.sort(np.lexsort((largest, ~flagged))[:count]).tolist()


def flagged_but_unshown(flagged: Bools, shown: Sequence[int]) -> list[int]:
    return np.setdiff1d(np.flatnonzero(flagged), np.array(shown, dtype=int)).tolist()
