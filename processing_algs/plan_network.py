"""Plan a network."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, cast

from qgis.core import QgsProcessingOutputNumber

from ..levelnet_plugin.translation import tr
from .common import details, network_parameters
from .common import parameters as shared
from .common.base import Algorithm
from .common.rerunning import Rerunning

if TYPE_CHECKING:
    from ..levelnet_plugin.layers.reading.survey import LayerSurvey
    from .common.job import AlgorithmJob


class PlanNetwork(Rerunning, Algorithm):
    NAME, GROUP = "plannetwork", "simulate"
    MAX_SD, MAX_MDB, REPEATS = "MAX_SD", "MAX_MDB", "REPEATS"

    def displayName(self) -> str:
        return tr("Plan a network")

    def keywords(self) -> str:
        return tr("plan,design,preanalysis,optimise,candidate,precision,reliability,shortest")

    def paragraphs(self) -> list[str]:
        return [
            tr("Predicts the precision of each height and the reliability of each line, before you go out."),
            tr(
                "Lines drawn on the map are enough: they need no ids and no height differences. "
                "Ends that touch become benchmarks. Give the control as the benchmarks."
            ),
            tr(
                "Put 1 in a field named candidate on the lines that may be left out, and set the targets. "
                "You get the shortest plan found that meets them. The other lines stay."
            ),
            tr(
                "The minimal detectable bias is the smallest blunder on a line that the tests find four "
                "times in five. If no plan meets the targets, you get the nearest, with its weak places."
            ),
        ]

    def parameters(self) -> list[shared.Parameter]:
        return [
            *network_parameters.layers(),
            network_parameters.sigma0(),
            shared.real(
                self.MAX_SD,
                tr("Target: worst σ of a height (mm)"),
                None,
                tr("No height may be less precise than this. Left empty: no such target."),
                decimals=2,
            ),
            shared.real(
                self.MAX_MDB,
                tr("Target: worst minimal detectable bias (mm)"),
                None,
                tr("A blunder this large must show on every planned line. Left empty: no such target."),
                decimals=2,
            ),
            shared.integer(
                self.REPEATS,
                tr("Repeats allowed on each line"),
                0,
                tr("How many more times any line may be levelled, up to 5. Each repeat is a candidate."),
            ),
            *details.parameters(),
            shared.field(
                "CANDIDATE_FIELD",
                tr("Lines: candidate field"),
                shared.LINES,
                tr("1 on the lines that may be left out. Left empty: candidate, or a synonym."),
            ),
            *network_parameters.network_details(),
            shared.seed(),
            shared.sink(
                shared.OUTPUT_LINES,
                tr("Planned lines"),
                tr(
                    "Every line and each repeat, with its reliability. Other algorithms use the planned ones."
                ),
            ),
            shared.sink(
                shared.OUTPUT_BENCHMARKS,
                tr("Planned benchmarks"),
                tr("Every benchmark, with the precision that its height will have."),
            ),
            shared.findings(),
            shared.report(),
        ]

    def outputs(self) -> list[Any]:
        return [
            QgsProcessingOutputNumber("LENGTH_KM", tr("Length of the plan (km)")),
            QgsProcessingOutputNumber("WORST_SD", tr("Worst σ of a height (mm)")),
            QgsProcessingOutputNumber("WORST_MDB", tr("Worst minimal detectable bias (mm)")),
            QgsProcessingOutputNumber("TARGET_MET", tr("Targets met (1 or 0)")),
            shared.verdict(),
        ]

    def work(self, job: AlgorithmJob) -> dict[str, Any]:
        from ..levelnet_plugin.layers import geometry
        from ..levelnet_plugin.layers.styles import planning as styles
        from ..levelnet_plugin.layers.writing.outputs import benchmark_output
        from ..levelnet_plugin.layers.writing.repeats import with_repeats
        from ..levelnet_plugin.layers.writing.results import planning as results
        from ..levelnet_plugin.report import planning as report
        from ..levelnet_plugin.workflow.planning import plan_survey
        from .common.conclusion import conclude

        read = self.read_current(job, observed=False, as_planned=False)
        planned = plan_survey(
            read,
            lambda: geometry.lengths_km(read.lines.table, read.transforms, job.solving(0, 0)),
            max_sd_mm=job.optional_real(self.MAX_SD),
            max_mdb_mm=job.optional_real(self.MAX_MDB),
            repeats=job.integer(self.REPEATS),
            seed=job.integer(shared.SEED),
            progress=job.solving(),
        )
        survey, plan = cast("LayerSurvey", planned.design), planned.plan
        verdict = conclude(job, survey, planned.verdict, lambda: report.body(planned.survey, plan))
        lines, benchmarks = results.planned_lines(survey, plan), results.planned_benchmarks(plan)
        job.write(
            {
                shared.OUTPUT_LINES: lambda: with_repeats(
                    survey, plan, lines, styles.planned_lines(plan), job.log
                ),
                shared.OUTPUT_BENCHMARKS: lambda: benchmark_output(
                    survey, benchmarks, styles.planned_points(plan), job.log
                ),
            }
        )
        return {
            "VERDICT": verdict,
            "LENGTH_KM": plan.length_km,
            "WORST_SD": plan.worst_sd_mm,
            "WORST_MDB": plan.worst_mdb_mm,
            "TARGET_MET": int(plan.target_met),
        }
