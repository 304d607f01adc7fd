"""Detect outliers."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingOutputNumber

from ..levelnet_plugin.names import method_names
from ..levelnet_plugin.translation import tr
from .common import details, network_parameters
from .common import parameters as shared
from .common.base import LOOP_TEST_PAPER, OUTLIER_PAPER, Algorithm
from .common.rerunning import Rerunning

if TYPE_CHECKING:
    from .common.job import AlgorithmJob

LINE_FIELDS = (
    "outlier",
    "suspect",
    "series",
    "routes",
    "test_stat",
    "blunder_mm",
    "excluded",
    "out_status",
    "cause",
    "remedy",
)
BENCHMARK_FIELDS = ("out_status", "released", "offset_mm", "listed")


class DetectOutliers(Rerunning, Algorithm):
    NAME, GROUP = "detectoutliers", "adjust"
    SOURCES = (OUTLIER_PAPER, LOOP_TEST_PAPER)
    RESULT_FIELDS: ClassVar = {shared.LINES: LINE_FIELDS, shared.BENCHMARKS: BENCHMARK_FIELDS}
    METHOD, OUTPUT_RESURVEY = "METHOD", "OUTPUT_RESURVEY"

    def displayName(self) -> str:
        return tr("Detect outliers")

    def keywords(self) -> str:
        return tr("outlier,blunder,gross error,data snooping,baarda,pope,danish,VL1,robust")

    def paragraphs(self) -> list[str]:
        return [
            tr("Finds the blunders, names their likely cause, and says which stretches to level again."),
            tr(
                "A reversed sign, a misnamed end, swapped digits, a wrong unit or a step in earlier heights "
                "is pinned on its own row. Otherwise every line that could hold the blunder is suspect."
            ),
            tr(
                "Give both output layers to Adjust by norm: they "
                "exclude the outliers and release bad control. "
                "A row that you mend in them comes back into use if it now fits."
            ),
            tr(
                "<b>Best subset</b> weighs several blunders at once, and tests the control. "
                "Choose it unless a specification names another."
            ),
            tr(
                "<b>Data snooping</b> is Baarda's classical test. Choose "
                "it when a specification asks for it and σ is known."
            ),
            tr("<b>Pope's τ</b> is the classical test for an unknown σ. It needs many loops."),
            tr("<b>VL1</b> suits large blunders where the network is weak. It misses small ones."),
            tr(
                "<b>L1 loop test</b> is cautious: choose it to have each rejection backed by one failed loop."
            ),
            tr(
                "<b>Danish</b> takes the weight from bad lines step "
                "by step. Choose it to compare with other programs."
            ),
        ]

    def parameters(self) -> list[shared.Parameter]:
        return [
            *network_parameters.layers(),
            shared.choice(
                self.METHOD,
                tr("Method"),
                method_names(),
                tr("The help panel says when to choose which. If in doubt, use best subset."),
            ),
            network_parameters.sigma0(),
            *details.parameters(),
            *network_parameters.network_details(),
            shared.alpha(),
            shared.cutoff(),
            shared.integer(
                shared.SCENARIOS,
                tr("Scenarios to calibrate VL1"),
                None,
                tr("Left empty, the number follows the network's size: from 200,000 down to 100."),
                least=1,
                advanced=True,
            ),
            shared.seed(),
            shared.write_back(),
            shared.sink(
                shared.OUTPUT_LINES,
                tr("Tested lines"),
                tr("Every line, marked as outlier, suspect, unchecked or passed."),
            ),
            shared.sink(
                shared.OUTPUT_BENCHMARKS,
                tr("Tested benchmarks"),
                tr(
                    "Every benchmark, marked as bad control, or as uncertain if "
                    "its height depends on which suspect is at fault."
                ),
            ),
            shared.sink(
                self.OUTPUT_RESURVEY,
                tr("Stretches to level again"),
                tr("One for each blunder, with its kilometres and what to check at the desk first."),
            ),
            shared.findings(),
            shared.report(),
        ]

    def outputs(self) -> list[Any]:
        return [
            QgsProcessingOutputNumber("OUTLIERS", tr("Outliers")),
            QgsProcessingOutputNumber("SUSPECTS", tr("Suspects, the outliers included")),
            QgsProcessingOutputNumber("BAD_CONTROL", tr("Control heights that disagree")),
            QgsProcessingOutputNumber("RESURVEY_KM", tr("To level again (km)")),
            QgsProcessingOutputNumber("CUTOFF_USED", tr("VL1 cut-off (mm)")),
            shared.verdict(),
        ]

    def work(self, job: AlgorithmJob) -> dict[str, Any]:
        from ..levelnet_plugin.layers.styles import maps as styles
        from ..levelnet_plugin.layers.writing.results import detection as results
        from ..levelnet_plugin.layers.writing.routes import route_output
        from ..levelnet_plugin.report import outliers as report
        from ..levelnet_plugin.solver import Method
        from ..levelnet_plugin.workflow.detection import search_survey
        from ..levelnet_plugin.workflow.stretches import total_km
        from .common.conclusion import conclude

        survey = self.read_current(job, retest=True)
        tested = search_survey(
            survey,
            Method(job.choice(self.METHOD)),
            alpha=job.real(shared.ALPHA),
            cutoff_mm=job.optional_real(shared.CUTOFF),
            scenarios=job.optional_integer(shared.SCENARIOS),
            seed=job.integer(shared.SEED),
            progress=job.solving(),
        )
        verdict = conclude(job, survey, tested.verdict, lambda: report.body(tested, job.solving(1, 1)))
        found, again = tested.detection, tested.stretches
        routes = [stretch.lines for stretch in again]
        job.write(
            {
                self.OUTPUT_RESURVEY: lambda: route_output(
                    survey, routes, results.stretch_rows(survey, again), styles.stretch_lines
                )
            }
        )
        lines, benchmarks = results.tested_lines(survey, found), results.tested_benchmarks(survey, found)
        job.write_network(survey, lines, benchmarks, styles.outlier_lines, styles.tested_points)
        return {
            "VERDICT": verdict,
            "OUTLIERS": int(found.outlier.sum()),
            "SUSPECTS": int(found.suspect.sum()),
            "BAD_CONTROL": int(found.bad_control.sum()),
            "RESURVEY_KM": total_km(survey.network, again),
            "CUTOFF_USED": found.cutoff_mm,
        }
