"""Load sample network."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..levelnet_plugin.translation import tr
from .common import parameters as shared
from .common.base import CHEBYSHEV_PAPER, Algorithm

if TYPE_CHECKING:
    from .common.job import AlgorithmJob


class LoadSample(Algorithm):
    NAME, GROUP = "loadsample", "prepare"
    SOURCES = (CHEBYSHEV_PAPER,)
    BLUNDER, MONITORING = "BLUNDER", "MONITORING"

    def displayName(self) -> str:
        return tr("Load sample network")

    def keywords(self) -> str:
        return tr("sample,example,demo,tutorial")

    def paragraphs(self) -> list[str]:
        return [
            tr("Loads a small network to try the other algorithms on: 20 lines between 11 benchmarks."),
            tr(
                "The observations are those of the paper below, with a "
                "precision of 1 mm per √km. The map positions are made up."
            ),
            tr("Next, open Adjust by norm or Detect outliers, and choose the two sample layers."),
        ]

    def parameters(self) -> list[shared.Parameter]:
        return [
            shared.switch(
                self.BLUNDER,
                tr("With a blunder of 50 mm on line 5"),
                tr("Gives the paper's other set of observations, for trying Detect outliers."),
            ),
            shared.switch(
                self.MONITORING,
                tr("A settling building instead"),
                tr("Gives a made-up building, levelled in 8 epochs, for trying Compare epochs."),
                optional=True,
            ),
            shared.sink(shared.OUTPUT_LINES, tr("Sample lines"), tr("The 20 leveling lines.")),
            shared.sink(
                shared.OUTPUT_BENCHMARKS,
                tr("Sample benchmarks"),
                tr("The 11 benchmarks, at made-up positions. A is fixed."),
            ),
        ]

    def work(self, job: AlgorithmJob) -> dict[str, Any]:
        from ..levelnet_plugin.layers.writing import samples

        if job.flag(self.MONITORING):
            job.log.result(tr("The building and its observations are made up."))
            job.write(
                {
                    shared.OUTPUT_LINES: samples.monitoring_lines,
                    shared.OUTPUT_BENCHMARKS: samples.monitoring_benchmarks,
                }
            )
            return {}
        job.log.result(
            tr("The sample's map positions are made up. Its observations are from Suraci & Oliveira (2019).")
        )
        job.write(
            {
                shared.OUTPUT_LINES: lambda: samples.lines(job.flag(self.BLUNDER)),
                shared.OUTPUT_BENCHMARKS: samples.benchmarks,
            }
        )
        return {}
