"""Estimate precision."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterField

from ..levelnet_plugin.translation import tr
from .common import details, network_parameters
from .common import parameters as shared
from .common.base import Algorithm

if TYPE_CHECKING:
    from .common.job import AlgorithmJob


class EstimatePrecision(Algorithm):
    NAME, GROUP = "estimateprecision", "adjust"
    RESULT_FIELDS: ClassVar = {shared.LINES: ("vc_sigma", "vc_shared")}
    TERMS, GROUP_FIELD = "TERMS", "GROUP_FIELD"

    def displayName(self) -> str:
        return tr("Estimate precision")

    def keywords(self) -> str:
        return tr("precision,weights,stochastic model,variance components,REML,double run,sigma")

    def paragraphs(self) -> list[str]:
        return [
            tr("Finds the precision that the survey really has, from its repeated runs and its loops."),
            tr(
                "A run's error may grow with its length or its setups, or be the same on every line. The "
                "runs of a section may also share an error, which makes loops close worse than runs agree. "
                "Each term comes with a 95 % interval, for the whole network or for each group of lines."
            ),
            tr("<b>Treat outliers first.</b> A blunder passes for imprecision."),
            tr(
                "To use the result in any algorithm, choose vc_sigma as the sigma field. These weights "
                "describe the real errors, whereas MRA weights even out the residuals."
            ),
        ]

    def parameters(self) -> list[shared.Parameter]:
        names = [tr("Per km"), tr("Per setup"), tr("Per line"), tr("Per km, shared by the runs of a section")]
        # With no default, QGIS reads a choice that was left out as the first option.
        terms = QgsProcessingParameterEnum(self.TERMS, tr("Terms"), names, True, [], True)
        group = QgsProcessingParameterField(
            self.GROUP_FIELD, tr("Group by"), None, shared.LINES, optional=True
        )
        return [
            *network_parameters.layers(),
            shared.explained(
                terms, tr("The errors to estimate. Left empty: the fewest that the data call for.")
            ),
            shared.explained(
                group, tr("Each value, such as an order, instrument, crew or year, gets terms of its own.")
            ),
            *details.parameters(),
            *network_parameters.network_details(),
            shared.write_back(),
            shared.sink(
                shared.OUTPUT,
                tr("Estimated precision"),
                tr("A row for each group and term, with its interval."),
            ),
            shared.sink(
                shared.OUTPUT_LINES,
                tr("Lines with estimated σ"),
                tr("Every line, with its own σ and the σ that its section's runs share."),
            ),
            shared.findings(),
            shared.report(),
        ]

    def outputs(self) -> list[Any]:
        return [shared.verdict()]

    def work(self, job: AlgorithmJob) -> dict[str, Any]:
        from ..levelnet_plugin.layers.styles import precision as styles
        from ..levelnet_plugin.layers.writing import outputs
        from ..levelnet_plugin.layers.writing.results import precision as results
        from ..levelnet_plugin.report import precision as report
        from ..levelnet_plugin.solver import Term
        from ..levelnet_plugin.workflow.estimation import estimate_survey
        from .common.conclusion import conclude
        from .common.reading import read_survey

        survey, terms = read_survey(job, weighted=False), [Term(index) for index in job.choices(self.TERMS)]
        estimated = estimate_survey(survey, terms, job.log.notebook, job.solving())
        estimate = estimated.estimate
        job.log.table(report.components_table(estimate))
        verdict = conclude(job, survey, estimated.verdict, lambda: report.body(estimated, job.solving(1, 1)))
        job.write({shared.OUTPUT: lambda: outputs.new_table(results.components(estimate))})
        style = styles.estimated_lines(estimate.network.total_sigma_mm)
        job.write_lines(survey, results.estimated_lines(estimate), style)
        return {"VERDICT": verdict}
