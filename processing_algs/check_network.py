"""Check network and loops."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ..levelnet_plugin.translation import tr
from .common import details, network_parameters
from .common import parameters as shared
from .common.base import Algorithm
from .common.rerunning import Rerunning

if TYPE_CHECKING:
    from .common.job import AlgorithmJob


class CheckNetwork(Rerunning, Algorithm):
    NAME, GROUP = "checknetwork", "prepare"

    OUTPUT_LOOPS, OUTPUT_PROBLEMS = "OUTPUT_LOOPS", "OUTPUT_PROBLEMS"

    def displayName(self) -> str:
        return tr("Check network and loops")

    def keywords(self) -> str:
        return tr("loop,closure,misclosure,tolerance,traverse,check,validate,double run")

    def paragraphs(self) -> list[str]:
        return [
            tr("Tells whether the loops close, and lists everything that is wrong or doubtful in the data."),
            tr(
                "It judges the shortest independent loops, the traverses between fixed benchmarks, and the "
                "repeated runs of each section. Loops and traverses use the mean of each section's runs."
            ),
            tr(
                "The problems include bad rows, mistyped ids, reversed signs, wrong units, duplicated rows, "
                "parts without control, and lines that nothing checks. Bad rows do not stop this algorithm."
            ),
        ]

    def parameters(self) -> list[shared.Parameter]:
        return [
            *network_parameters.layers(),
            *details.tolerances(12.0),
            network_parameters.sigma0(advanced=True),
            *details.parameters(),
            *network_parameters.network_details(),
            shared.sink(
                self.OUTPUT_LOOPS,
                tr("Closures"),
                tr("Each loop, traverse and set of repeated runs, with its misclosure and verdict."),
            ),
            shared.sink(
                self.OUTPUT_PROBLEMS,
                tr("Problems"),
                tr("Everything wrong or doubtful, the most severe first."),
            ),
            shared.findings(),
            shared.report(),
        ]

    def outputs(self) -> list[Any]:
        return [
            QgsProcessingOutputNumber("LOOPS", tr("Closures")),
            QgsProcessingOutputNumber("FAILED_LOOPS", tr("Closures that failed")),
            QgsProcessingOutputNumber("PROBLEMS", tr("Problems")),
            shared.verdict(),
        ]

    def work(self, job: AlgorithmJob) -> dict[str, Any]:
        from ..levelnet_plugin.layers.styles import maps as styles
        from ..levelnet_plugin.layers.writing import outputs
        from ..levelnet_plugin.layers.writing.results import checks as results
        from ..levelnet_plugin.report import checks as report
        from ..levelnet_plugin.survey.survey import NoUsableLinesError
        from ..levelnet_plugin.workflow.checking import check_survey, nothing_usable
        from .common.conclusion import conclude, specification_of

        specification, survey = specification_of(job), None
        try:
            survey = read = self.read_current(job, lenient=True)
        except NoUsableLinesError as error:
            checked = nothing_usable(error, specification)
        else:
            checked = check_survey(read, specification, job.solving())
        value = conclude(job, survey, checked.verdict, lambda: report.body(checked))
        closures = checked.closures
        rows = results.closure_rows(survey.network.ids if survey else (), closures)
        job.write(
            {
                self.OUTPUT_LOOPS: lambda: outputs.closure_output(
                    survey, closures, rows, styles.closure_lines
                ),
                self.OUTPUT_PROBLEMS: lambda: outputs.new_table(results.problem_rows(checked.problems)),
            }
        )
        failed = sum(closure.passed is False for closure in closures)
        return {
            "VERDICT": value,
            "LOOPS": len(closures),
            "FAILED_LOOPS": failed,
            "PROBLEMS": len(checked.problems),
        }
