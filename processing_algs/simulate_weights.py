"""Simulate MRA weights."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ..levelnet_plugin.translation import tr
from .common import network_parameters
from .common import parameters as shared
from .common.base import MRA_PAPER, OUTLIER_PAPER, Algorithm

if TYPE_CHECKING:
    from .common.job import AlgorithmJob


class SimulateWeights(Algorithm):
    NAME, GROUP = "simulateweights", "simulate"
    SOURCES = (OUTLIER_PAPER, MRA_PAPER)

    def displayName(self) -> str:
        return tr("Simulate MRA weights")

    def keywords(self) -> str:
        return tr("monte carlo,simulation,design,weights,MRA,homogeneity")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Measures what MRA weights would gain on your network, "
                "over many simulated surveys without blunders."
            ),
            tr(
                "It reports the mean MRA, and how often the MRA model is the more "
                "homogeneous: that is, has the smaller standard deviation of the absolute "
                "residuals, of their precisions, and of the heights' precisions."
            ),
            tr("It needs no height differences, so it can judge a design before you go to the field."),
        ]

    def parameters(self) -> list[shared.Parameter]:
        return [
            *network_parameters.layers(),
            network_parameters.sigma0(),
            shared.integer(
                shared.SCENARIOS,
                tr("Scenarios"),
                None,
                tr("Left empty, the number follows the network's size: from 2,000 down to 10."),
                least=1,
            ),
            *network_parameters.network_details(),
            shared.seed(),
            shared.sink(
                shared.OUTPUT,
                tr("Mean residual statistics"),
                tr("A row each for usual and MRA least squares, and for weighted and unit L∞."),
            ),
        ]

    def outputs(self) -> list[Any]:
        return [
            QgsProcessingOutputNumber("MEAN_MRA", tr("Mean MRA (mm)")),
            QgsProcessingOutputNumber("MEAN_ITERATIONS", tr("Mean iterations")),
            QgsProcessingOutputNumber("HOMOGENEOUS_V", tr("Residuals more homogeneous (%)")),
            QgsProcessingOutputNumber("HOMOGENEOUS_SD_V", tr("σ of residuals more homogeneous (%)")),
            QgsProcessingOutputNumber("HOMOGENEOUS_SD_H", tr("σ of heights more homogeneous (%)")),
        ]

    def work(self, job: AlgorithmJob) -> dict[str, Any]:
        from ..levelnet_plugin import solver
        from ..levelnet_plugin.layers.writing import outputs
        from ..levelnet_plugin.layers.writing.results import studies as results
        from ..levelnet_plugin.report import studies as report
        from ..levelnet_plugin.workflow.inputs import input_findings
        from .common.reading import read_survey

        survey, scenarios = read_survey(job, observed=False), job.optional_integer(shared.SCENARIOS)
        job.log.tell(input_findings(survey))
        study = solver.simulate_weights(
            survey.network, scenarios=scenarios, seed=job.integer(shared.SEED), progress=job.solving()
        )
        job.log.table(report.spreads_table(study))
        for text in report.weight_remarks(study):
            job.log.result(text)
        job.write({shared.OUTPUT: lambda: outputs.new_table(results.residual_spreads(study))})
        return {
            "MEAN_MRA": study.mean_mra_mm,
            "MEAN_ITERATIONS": study.mean_iterations,
            "HOMOGENEOUS_V": study.homogeneous_v_pct,
            "HOMOGENEOUS_SD_V": study.homogeneous_sd_v_pct,
            "HOMOGENEOUS_SD_H": study.homogeneous_sd_h_pct,
        }
