"""Build MRA weights."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingOutputNumber

from ..levelnet_plugin.translation import tr
from .adjust import BENCHMARK_FIELDS, LINE_FIELDS, adjusted_benchmarks
from .common import details, network_parameters
from .common import parameters as shared
from .common.base import MRA_PAPER, OUTLIER_PAPER, Algorithm
from .common.rerunning import Rerunning

if TYPE_CHECKING:
    from .common.job import AlgorithmJob


class BuildMraWeights(Rerunning, Algorithm):
    NAME, GROUP = "mraweights", "adjust"
    SOURCES = (MRA_PAPER, OUTLIER_PAPER)
    RESULT_FIELDS: ClassVar = {
        shared.LINES: (*LINE_FIELDS, "mra_weight", "mra_sigma"),
        shared.BENCHMARKS: BENCHMARK_FIELDS,
    }
    TOLERANCE, MAX_ITERATIONS = "TOLERANCE", "MAX_ITERATIONS"

    def displayName(self) -> str:
        return tr("Build MRA weights")

    def keywords(self) -> str:
        return tr("weights,stochastic model,MRA,maximum residual,chebyshev,minimax")

    def paragraphs(self) -> list[str]:
        return [
            tr("Finds least-squares weights under which the largest residual is as small as it can be."),
            tr(
                "That least maximum, the MRA, comes from an L∞ adjustment. All lines start with the "
                "same weight, and those whose residuals exceed the MRA gain weight until none does."
            ),
            tr(
                "<b>Treat outliers first.</b> These weights even out "
                "the residuals; they do not describe the real errors."
            ),
            tr(
                "Both outputs carry the final adjustment. To reuse "
                "the weights, choose mra_sigma as the sigma field."
            ),
        ]

    def parameters(self) -> list[shared.Parameter]:
        return [
            *network_parameters.layers(),
            network_parameters.sigma0(),
            *details.parameters(),
            *network_parameters.network_details(),
            shared.real(
                self.TOLERANCE,
                tr("Allowed excess over the MRA (mm)"),
                0.001,
                tr("By how much a residual may still exceed the MRA."),
                advanced=True,
                decimals=6,
            ),
            shared.integer(
                self.MAX_ITERATIONS,
                tr("Most iterations"),
                10_000,
                tr("The run fails if the weights have not settled by then."),
                least=1,
                advanced=True,
            ),
            shared.write_back(),
            shared.sink(
                shared.OUTPUT_LINES,
                tr("Lines with MRA weights"),
                tr("Every line, with its MRA weight and the final adjustment."),
            ),
            adjusted_benchmarks(),
            shared.findings(),
            shared.report(),
        ]

    def outputs(self) -> list[Any]:
        return [
            QgsProcessingOutputNumber("MRA", tr("Least possible maximum residual (MRA)")),
            QgsProcessingOutputNumber("ITERATIONS", tr("Iterations")),
            QgsProcessingOutputNumber("VARIANCE_FACTOR", tr("Variance factor, MRA weights")),
            shared.verdict(),
        ]

    def work(self, job: AlgorithmJob) -> dict[str, Any]:
        from ..levelnet_plugin.layers.styles import maps as styles
        from ..levelnet_plugin.layers.writing.results import adjustment as results
        from ..levelnet_plugin.report import mra as report
        from ..levelnet_plugin.workflow.adjustment import weigh_by_mra
        from .common.conclusion import conclude

        survey = self.read_current(job)
        result, adjusted = weigh_by_mra(
            survey, job.real(self.TOLERANCE), job.integer(self.MAX_ITERATIONS), job.solving()
        )
        job.log.table(report.comparison_table(result))
        verdict = conclude(
            job, survey, adjusted.verdict, lambda: report.body(adjusted, result, job.solving(1, 1))
        )
        job.write_network(
            survey,
            results.mra_lines(survey, result),
            results.adjusted_benchmarks(adjusted),
            styles.untested_lines,
            styles.adjusted_points(result.adjustment.sd_heights_mm),
        )
        return {
            "VERDICT": verdict,
            "MRA": result.mra_mm,
            "ITERATIONS": result.iterations,
            "VARIANCE_FACTOR": result.adjustment.variance_factor,
        }
