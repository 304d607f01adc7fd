"""Import level file or level book."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..levelnet_plugin.translation import tr
from .common import importing, network_parameters
from .common import parameters as shared
from .common.base import Algorithm

if TYPE_CHECKING:
    from .common.job import AlgorithmJob


class ImportFieldbook(Algorithm):
    NAME, GROUP = "importfieldbook", "prepare"
    INTERMEDIATE = "INTERMEDIATE"

    def displayName(self) -> str:
        return tr("Import level file or level book")

    def keywords(self) -> str:
        return tr(
            "import,field book,level book,leica,GSI,trimble,zeiss,DiNi,M5,REC 500,sokkia,SDL,digital level"
        )

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Turns the files of digital levels, such as Leica, Trimble/Zeiss and Sokkia, and level "
                "books in text or spreadsheets, "
                "into a table of leveling lines for the other algorithms."
            ),
            tr(
                "Each run becomes one line between its ends. If a run passes other "
                "benchmarks, name them by a layer or a pattern, and it is split there. "
                "Turning points are never joined, because their numbers are reused."
            ),
            tr(
                "Every setup is checked against the instrument's own running totals, or against the "
                "book's own arithmetic. A run that returns "
                "to its start is written as excluded, with its misclosure in the note."
            ),
        ]

    def parameters(self) -> list[shared.Parameter]:
        return [
            *shared.file_or_folder(
                tr("Level file or level book"),
                tr("Or a folder of them"),
                tr(
                    "A digital level's own file, or a level book in text or in a spreadsheet. "
                    "It is recognised by its content."
                ),
            ),
            shared.source(
                shared.BENCHMARKS,
                tr("Benchmarks"),
                tr("Runs are also split at the ids in this layer."),
                optional=True,
            ),
            importing.benchmark_pattern(),
            shared.switch(
                self.INTERMEDIATE,
                tr("Add intermediate sights"),
                tr("Each intermediate sight becomes a spur line, so that its point gets a height."),
            ),
            network_parameters.id_field(),
            *importing.unit_parameters(
                tr("For the readings of a level book that does not state their unit."),
                tr("For the distances of a level book that does not state their unit."),
                is_network=False,
            ),
            importing.columns(),
            shared.sink(shared.OUTPUT, tr("Leveling lines"), tr("One row for each run, or piece of a run.")),
        ]

    def work(self, job: AlgorithmJob) -> dict[str, Any]:
        from ..levelnet_plugin.formats.fieldbook import read_fieldbooks
        from ..levelnet_plugin.layers.writing import imported

        book = read_fieldbooks(
            job.file_or_folder(),
            benchmarks=_benchmark_ids(job),
            pattern=job.text(importing.BENCHMARK_PATTERN),
            intermediate=job.flag(self.INTERMEDIATE),
            **importing.stated(job),
            columns=job.text(importing.COLUMNS),
            closed_runs=True,
            progress=job.solving(),
        )
        importing.tell(job, book)
        job.write({shared.OUTPUT: lambda: imported.runs(book)})
        return {}


def _benchmark_ids(job: AlgorithmJob) -> set[str]:
    from ..levelnet_plugin.solver.progress import stage
    from ..levelnet_plugin.survey.benchmarks import ids_in
    from ..levelnet_plugin.survey.options import Options

    if (source := job.sources.get(shared.BENCHMARKS)) is None:
        return set()
    options, log = Options({"ID_FIELD": job.text("ID_FIELD")}), job.log.notebook
    table = source.read(options.wanted_of_benchmarks(), "", log, stage(job.log.progress, 0, 0))
    return ids_in(table, options, (), log)
