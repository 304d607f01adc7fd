"""What an algorithm works with: its values and sources, its log, and a way to hand over its results."""

from __future__ import annotations

import gc
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from copy import copy
from functools import lru_cache
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext

from ...levelnet_plugin.layers.log import Log
from ...levelnet_plugin.layers.places.storage import files_of
from ...levelnet_plugin.layers.reading.sources import Source
from ...levelnet_plugin.layers.reading.survey import LayerSurvey
from ...levelnet_plugin.layers.writing import outputs
from ...levelnet_plugin.layers.writing.delivery import Delivery
from ...levelnet_plugin.layers.writing.stages.stage import PendingOutput
from ...levelnet_plugin.layers.writing.values import LineValues, Values
from ...levelnet_plugin.layers.writing.write_back.stage import Update, WriteBackStage
from ...levelnet_plugin.layers.writing.write_back.storing import Results
from ...levelnet_plugin.solver.progress import Progress, stage
from ...levelnet_plugin.translation import tr
from . import parameters as shared
from .inputs import Inputs
from .targets import Target
from .values import ParameterValues

# The shares of the progress bar at which reading, solving and writing end.
READ, SOLVED, WRITTEN = 0.2, 0.7, 0.98

Maker = Callable[[], outputs.Output]


@contextmanager
def collector_paused() -> Iterator[None]:
    """Python's collector would search the millions of small objects of a large table again and again."""
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_collecting:
            gc.enable()


class AlgorithmJob(ParameterValues):
    """Nothing that it writes reaches its destination until the work has returned."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        *,
        inputs: Inputs,
        targets: Mapping[str, Target],
        delivery: Delivery,
        log: Log,
    ) -> None:
        super().__init__(algorithm, parameters, context)
        self.sources, self.targets, self.log = inputs.sources, targets, log
        self._inputs, self._delivery = inputs, delivery
        # The outputs that only repeat what was written back.
        self.copies: set[str] = set()

    def sources_of(self, name: str) -> list[Source]:
        """The layers of a parameter that takes several."""
        return list(self._inputs.several[name])

    def other_files(self) -> frozenset[Path]:
        """The inputs that are layers, and the outputs, each with its side files."""
        paths = [source.path for source in self.sources.values()]
        paths += [target.destination.storage.path for target in self.targets.values()]
        return frozenset(file.resolve() for path in paths if path for file in files_of(path))

    def wants(self, name: str) -> bool:
        return name in self.targets

    def solving(self, start: float = 0.0, end: float = 1.0) -> Progress:
        """For the work between these shares of the solving. Equal shares only let the user cancel."""
        return stage(stage(self.log.progress, READ, SOLVED), start, end)

    def write_report(self, page: str, name: str = shared.REPORT) -> None:
        self._delivery.write_text(name, page)

    @collector_paused()
    def write(self, makers: Mapping[str, Maker]) -> None:
        """Make and write each output that is wanted."""
        count = sum(not target.is_page for target in self.targets.values())
        for name in filter(self.wants, makers):
            target, done = self.targets[name], len(self._delivery.pending_outputs)
            progress = stage(stage(self.log.progress, SOLVED, WRITTEN), done / count, (done + 1) / count)
            progress(0.0)
            # A copy, for its format may rename fields that keep their names where they are written back.
            pending = PendingOutput(
                copy(makers[name]()), target.destination, target.encoding, target.remapping
            )
            self._delivery.write(name, pending, progress)
            progress(1.0)

    def write_lines(self, survey: LayerSurvey, lines: LineValues, style: outputs.Style) -> None:
        """To OUTPUT_LINES, and with WRITE_BACK to the input."""
        self._write_beside(
            survey, {shared.LINES: lambda: outputs.line_output(survey, lines, style, self.log)}
        )

    def write_network(
        self,
        survey: LayerSurvey,
        lines: LineValues,
        benchmarks: Values,
        line_style: outputs.Style,
        point_style: outputs.PointStyle,
    ) -> None:
        """To OUTPUT_LINES and OUTPUT_BENCHMARKS, and with WRITE_BACK to the inputs."""
        self._write_beside(
            survey,
            {
                shared.LINES: lambda: outputs.line_output(survey, lines, line_style, self.log),
                shared.BENCHMARKS: lambda: outputs.benchmark_output(
                    survey, benchmarks, point_style, self.log
                ),
            },
        )

    def _write_beside(self, survey: LayerSurvey, makers: Mapping[str, Maker]) -> None:
        """``makers`` are by the input that each output extends."""
        once = {name: lru_cache(maker) for name, maker in makers.items()}
        self.write({f"OUTPUT_{name}": maker for name, maker in once.items()})
        updates = []
        for name, read in ((shared.LINES, survey.lines), (shared.BENCHMARKS, survey.benchmarks)):
            if read is None or name not in once or name not in self._inputs.written_back:
                continue
            output, features = once[name](), read.table.features
            rows = {feature.id(): row for feature, row in zip(features, output.results)}
            updates.append(Update(self.sources[name], Results(output.result_names, rows), output.style))
            if len(output.results) > len(features):
                message = tr(
                    "Benchmarks named only in the lines are not added "
                    "to your layer. The output benchmarks have them."
                )
                self.log.result(message)
            else:
                self.copies.add(f"OUTPUT_{name}")
        if updates:
            writing_back = WriteBackStage(self.context, self.log, updates, self._inputs.label)
            self._delivery.add(shared.WRITE_BACK, writing_back)
