"""Adjust by norm."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ..levelnet_plugin.translation import tr
from .common import details, network_parameters
from .common import parameters as shared
from .common.base import CHEBYSHEV_PAPER, OUTLIER_PAPER, Algorithm
from .common.rerunning import Rerunning

if TYPE_CHECKING:
    from .common.job import AlgorithmJob

LINE_FIELDS = (
    "dh_adj",
    "v_mm",
    "sd_obs_mm",
    "sd_dh_mm",
    "sd_v_mm",
    "redundancy",
    "w_test",
    "mdb_mm",
    "bnr",
    "adj_status",
)
BENCHMARK_FIELDS = ("h_adj", "sd_h_mm", "shift_mm", "adj_status", "h_check")


def adjusted_lines() -> shared.Parameter:
    text = tr("Every line, with its residual, precision and reliability.")
    return shared.sink(shared.OUTPUT_LINES, tr("Adjusted lines"), text)


def adjusted_benchmarks() -> shared.Parameter:
    return shared.sink(
        shared.OUTPUT_BENCHMARKS,
        tr("Adjusted benchmarks"),
        tr("Every benchmark, with its adjusted height and precision."),
    )


def norm(advanced: bool = False) -> shared.Parameter:
    return shared.choice(
        "NORM",
        tr("Norm"),
        [
            tr("Least squares (L2)"),
            tr("L1: least absolute residuals"),
            tr("L∞: least maximum residual"),
        ],
        tr("What is made as small as possible. If in doubt, use least squares."),
        advanced=advanced,
    )


class Adjust(Rerunning, Algorithm):
    NAME, GROUP = "adjust", "adjust"
    SOURCES = (CHEBYSHEV_PAPER, OUTLIER_PAPER)
    RESULT_FIELDS: ClassVar = {shared.LINES: LINE_FIELDS, shared.BENCHMARKS: BENCHMARK_FIELDS}
    NORM, NORM_WEIGHTS, SOLUTION, SIMULATIONS = "NORM", "NORM_WEIGHTS", "SOLUTION", "SIMULATIONS"

    def displayName(self) -> str:
        return tr("Adjust by norm")

    def keywords(self) -> str:
        return tr("adjustment,least squares,L1,L2,chebyshev,minimax,residuals,precision,reliability")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Computes heights, residuals and precisions from "
                "the height differences of a leveling network."
            ),
            tr(
                "Choose the lines and the benchmarks, and run. Fields are "
                "recognised by name, and the log says which were used."
            ),
            tr(
                "<b>Least squares</b> gives the most precise heights when "
                "there is no blunder, and the reliability of each line."
            ),
            tr("<b>L1</b> resists blunders: it leaves a blunder in its own line's residual."),
            tr(
                "<b>L∞</b> makes the largest residual as small as possible. "
                "Remove outliers first, for it spreads them widely."
            ),
            tr("A residual is adjusted minus observed. The precisions of L1 and L∞ come from simulation."),
        ]

    def parameters(self) -> list[shared.Parameter]:
        return [
            *network_parameters.layers(),
            norm(),
            network_parameters.sigma0(),
            *details.tolerances(),
            *details.parameters(),
            *network_parameters.network_details(),
            shared.choice(
                self.NORM_WEIGHTS,
                tr("Weights for L1 and L∞"),
                ["1/σ²", "1/σ", tr("Unit")],
                tr(
                    "What each absolute residual is multiplied by. With unit "
                    "weights, L∞ gives the least maximum residual in mm."
                ),
                advanced=True,
            ),
            shared.choice(
                self.SOLUTION,
                tr("Solution for L1 and L∞"),
                [tr("The optimum nearest to least squares"), tr("A simplex vertex")],
                tr(
                    "These norms usually have many optima. The nearest to "
                    "least squares is unique; an L∞ vertex gives poor heights."
                ),
                advanced=True,
            ),
            shared.precision(),
            shared.integer(
                self.SIMULATIONS,
                tr("Simulations for L1 and L∞ precisions"),
                None,
                tr("Left empty: 1,000 on networks of up to 500 lines, and none on larger ones. 0: none."),
                advanced=True,
            ),
            shared.seed(),
            shared.write_back(),
            adjusted_lines(),
            adjusted_benchmarks(),
            shared.findings(),
            shared.report(),
        ]

    def outputs(self) -> list[Any]:
        return [
            QgsProcessingOutputNumber("DOF", tr("Degrees of freedom")),
            QgsProcessingOutputNumber("VARIANCE_FACTOR", tr("Variance factor of least squares")),
            QgsProcessingOutputNumber("OBJECTIVE", tr("Value of the norm")),
            QgsProcessingOutputNumber("MAX_RESIDUAL", tr("Largest absolute residual (mm)")),
            QgsProcessingOutputString("GLOBAL_TEST", tr("Global test")),
            shared.verdict(),
        ]

    def work(self, job: AlgorithmJob) -> dict[str, Any]:
        from ..levelnet_plugin import solver
        from ..levelnet_plugin.layers.styles import maps as styles
        from ..levelnet_plugin.layers.writing.results import adjustment as results
        from ..levelnet_plugin.report import adjustment as report
        from ..levelnet_plugin.workflow.adjustment import Settings, adjust_survey
        from .common.conclusion import conclude, specification_of

        specification, survey = specification_of(job), self.read_current(job)
        settings = Settings(
            solver.Norm(job.choice(self.NORM)),
            solver.NormWeights(job.choice(self.NORM_WEIGHTS)),
            solver.Solution(job.choice(self.SOLUTION)),
            solver.Precision(job.choice(shared.PRECISION)),
            job.optional_integer(self.SIMULATIONS),
            job.integer(shared.SEED),
        )
        adjusted = adjust_survey(
            survey, specification, settings, list_closures=job.wants(shared.REPORT), progress=job.solving()
        )
        verdict = conclude(job, survey, adjusted.verdict, lambda: report.body(adjusted, job.solving(1, 1)))
        result = adjusted.adjustment
        job.write_network(
            survey,
            results.adjusted_lines(survey, result),
            results.adjusted_benchmarks(adjusted),
            styles.adjusted_lines(adjusted),
            styles.adjusted_points(result.sd_heights_mm),
        )
        return {
            "VERDICT": verdict,
            "DOF": result.dof,
            "VARIANCE_FACTOR": result.variance_factor,
            "OBJECTIVE": result.objective,
            "MAX_RESIDUAL": result.max_residual_mm,
            "GLOBAL_TEST": result.global_test.value,
        }
