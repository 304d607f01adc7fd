"""Simulate outlier detection."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterEnum

from ..levelnet_plugin.names import method_names
from ..levelnet_plugin.translation import tr
from .common import network_parameters
from .common import parameters as shared
from .common.base import LOOP_TEST_PAPER, OUTLIER_PAPER, Algorithm

if TYPE_CHECKING:
    from .common.job import AlgorithmJob


class SimulateOutliers(Algorithm):
    NAME, GROUP = "simulateoutliers", "simulate"
    SOURCES = (OUTLIER_PAPER, LOOP_TEST_PAPER)
    METHODS, BLUNDERS, PLACEMENT = "METHODS", "BLUNDERS", "PLACEMENT"
    MIN_SIGMAS, MAX_SIGMAS, OUTPUT_RANKING = "MIN_SIGMAS", "MAX_SIGMAS", "OUTPUT_RANKING"

    def displayName(self) -> str:
        return tr("Simulate outlier detection")

    def keywords(self) -> str:
        return tr("monte carlo,simulation,design,planning,reliability,outlier,success rate")

    def paragraphs(self) -> list[str]:
        return [
            tr("Measures how often each method finds a blunder on your network, and maps the weak lines."),
            tr("It needs no height differences, so it can judge a design before you go to the field."),
            tr(
                "Each scenario has normal errors within 3 σ, and blunders of random size and sign. Success "
                "means that exactly the blundered lines are rejected. All methods see the same scenarios."
            ),
            tr(
                "With 0 blunders the errors are not cut at 3 σ, and "
                "success is 100 minus the rate of false alarms."
            ),
        ]

    def parameters(self) -> list[shared.Parameter]:
        methods = QgsProcessingParameterEnum(self.METHODS, tr("Methods"), method_names(), True, [0, 1])
        size = tr("The blunders' sizes are spread evenly between these two multiples of the line's σ.")
        return [
            *network_parameters.layers(),
            shared.explained(methods, tr("The methods to compare. The map shows the first.")),
            shared.integer(
                self.BLUNDERS,
                tr("Blunders in each scenario"),
                1,
                tr("From 0 to 50; at most 6 with a chosen placement."),
            ),
            shared.real(self.MIN_SIGMAS, tr("Smallest blunder (σ)"), 3.0, size, decimals=1),
            shared.real(self.MAX_SIGMAS, tr("Largest blunder (σ)"), 100.0, size, decimals=1),
            shared.choice(
                self.PLACEMENT,
                tr("Placement"),
                [tr("Anywhere"), tr("Controllable"), tr("Not controllable")],
                tr(
                    "Blunders are not controllable when they are more than half "
                    "of the lines that tie one part of the network to the rest."
                ),
                advanced=True,
            ),
            shared.integer(
                shared.SCENARIOS,
                tr("Scenarios"),
                None,
                tr("Left empty, the number follows the network's size: from 20,000 down to 100."),
                least=1,
            ),
            network_parameters.sigma0(advanced=True),
            *network_parameters.network_details(),
            shared.alpha(),
            shared.cutoff(),
            shared.seed(),
            shared.sink(
                shared.OUTPUT,
                tr("Success by method"),
                tr("A row for each method, in percent of the scenarios."),
            ),
            shared.sink(
                self.OUTPUT_RANKING,
                tr("Ranking of L1 residuals"),
                tr("How often the blundered lines have the largest L1 residuals."),
                by_default=False,
            ),
            shared.sink(
                shared.OUTPUT_LINES,
                tr("Success by line"),
                tr("Every line, with the first method's success rate for a blunder on it."),
            ),
        ]

    def work(self, job: AlgorithmJob) -> dict[str, Any]:
        from ..levelnet_plugin import solver
        from ..levelnet_plugin.layers.styles import maps as styles
        from ..levelnet_plugin.layers.writing import outputs
        from ..levelnet_plugin.layers.writing.results import studies as results
        from ..levelnet_plugin.report import studies as report
        from ..levelnet_plugin.workflow.inputs import input_findings
        from .common.reading import read_survey

        survey = read_survey(job, observed=False)
        job.log.tell(input_findings(survey))
        study = solver.simulate_outliers(
            survey.network,
            map(solver.Method, job.choices(self.METHODS)),
            blunders=job.integer(self.BLUNDERS),
            min_sigmas=job.real(self.MIN_SIGMAS),
            max_sigmas=job.real(self.MAX_SIGMAS),
            placement=solver.Placement(job.choice(self.PLACEMENT)),
            scenarios=job.optional_integer(shared.SCENARIOS),
            seed=job.integer(shared.SEED),
            alpha=job.real(shared.ALPHA),
            cutoff_mm=job.optional_real(shared.CUTOFF),
            ranking=job.wants(self.OUTPUT_RANKING),
            progress=job.solving(),
        )
        job.log.table(report.rates_table(study))
        for text in report.outlier_remarks(study, survey.network):
            job.log.result(text)
        style = partial(styles.success_lines, field="stretch" if report.has_series(study) else "success")
        job.write(
            {
                shared.OUTPUT: lambda: outputs.new_table(results.method_rates(study)),
                self.OUTPUT_RANKING: lambda: outputs.new_table(results.ranking_rates(study)),
                shared.OUTPUT_LINES: lambda: outputs.line_output(
                    survey, results.simulated_lines(study), style, job.log
                ),
            }
        )
        return {}
