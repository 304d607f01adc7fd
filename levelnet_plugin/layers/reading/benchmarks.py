"""The ids of a benchmark layer, for the imports."""

from __future__ import annotations

from collections.abc import Collection

from ...solver.progress import stage
from ...survey.benchmarks import ids_in
from ...survey.options import Options
from ..log import Log
from .sources import Source


def read_ids(source: Source, named: str, log: Log, in_use: Collection[str] = ()) -> set[str]:
    """``in_use`` are ids that are known to occur, which help to tell the column."""
    options, notebook = Options({"ID_FIELD": named}), log.notebook
    table = source.read(options.wanted_of_benchmarks(), "", notebook, stage(log.progress, 0, 0))
    return ids_in(table, options, in_use, notebook)
