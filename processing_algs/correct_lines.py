"""Correct height differences."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from ..levelnet_plugin.translation import tr
from .common import details, network_parameters
from .common import parameters as shared
from .common.base import Algorithm

if TYPE_CHECKING:
    from .common.job import AlgorithmJob


def _signed(name: str, label: str, default: float, text: str) -> shared.Parameter:
    parameter = shared.real(name, label, default, text, decimals=2)
    parameter.setMinimum(-1e9)
    return parameter


class CorrectLines(Algorithm):
    NAME, GROUP = "correctlines", "prepare"
    RESULT_FIELDS: ClassVar = {shared.LINES: ("staff_mm", "grav_mm", "dh_corr_mm", "corr_type", "corr_est")}
    HEIGHT_SYSTEM, STAFF_SCALE = "HEIGHT_SYSTEM", "STAFF_SCALE"
    EXPANSION, CALIBRATED_AT = "EXPANSION", "CALIBRATED_AT"

    def displayName(self) -> str:
        return tr("Correct height differences")

    def keywords(self) -> str:
        return tr("correction,gravity,orthometric,normal,dynamic,geopotential,staff,rod,scale,temperature")

    def paragraphs(self) -> list[str]:
        return [
            tr("Corrects levelled differences for the staff's scale and temperature, and for gravity."),
            tr(
                "In mountains and on long north-south lines, even faultless leveling does not close, because "
                "level surfaces are not parallel. Choose the system that your control heights are in."
            ),
            tr(
                "<b>Normal-orthometric</b> heights need only positions. <b>Helmert orthometric</b> and "
                "<b>dynamic</b> heights need the gravity at the benchmarks. <b>Normal</b> heights need both."
            ),
            tr(
                "The observed values stay as they are. The corrections go into fields of their own, which "
                "the other algorithms add. Running this again replaces them."
            ),
        ]

    def parameters(self) -> list[shared.Parameter]:
        systems = [
            tr("None"),
            tr("Normal-orthometric"),
            tr("Normal"),
            tr("Helmert orthometric"),
            tr("Dynamic"),
        ]
        return [
            *network_parameters.layers(),
            shared.choice(
                self.HEIGHT_SYSTEM,
                tr("Height system"),
                systems,
                tr("That of the control heights. With none, only the staff is corrected."),
            ),
            _signed(
                self.STAFF_SCALE,
                tr("Staff scale (ppm)"),
                0.0,
                tr("From the calibration, in µm per metre. Positive if the staff's metre is too long."),
            ),
            _signed(
                self.EXPANSION,
                tr("Staff expansion (ppm per °C)"),
                0.0,
                tr("About 1 for invar, 10 for fibreglass and 24 for aluminium. It needs temperatures."),
            ),
            _signed(
                self.CALIBRATED_AT,
                tr("Staff calibrated at (°C)"),
                20.0,
                tr("The temperature at which the scale holds."),
            ),
            *details.parameters(),
            shared.field(
                "TEMPERATURE_FIELD",
                tr("Lines: temperature field"),
                shared.LINES,
                tr("The staff's temperature in °C. Left empty: temp_c, or a synonym."),
            ),
            shared.field(
                "GRAVITY_FIELD",
                tr("Benchmarks: gravity field"),
                shared.BENCHMARKS,
                tr("Gravity at the surface, in m/s², Gal or mGal. Left empty: gravity_mgal, or a synonym."),
            ),
            shared.field(
                "LATITUDE_FIELD",
                tr("Benchmarks: latitude field"),
                shared.BENCHMARKS,
                tr("In decimal degrees. Left empty: latitude, or else the geometry."),
            ),
            network_parameters.sigma0(advanced=True),
            *network_parameters.network_details(),
            shared.write_back(),
            shared.sink(
                shared.OUTPUT_LINES,
                tr("Corrected lines"),
                tr("Every line as observed, with its corrections beside it."),
            ),
            shared.findings(),
            shared.report(),
        ]

    def outputs(self) -> list[Any]:
        return [shared.verdict()]

    def work(self, job: AlgorithmJob) -> dict[str, Any]:
        from ..levelnet_plugin.layers.styles import corrections as styles
        from ..levelnet_plugin.layers.writing.results import corrections as results
        from ..levelnet_plugin.report import corrections as report
        from ..levelnet_plugin.solver import HeightSystem
        from ..levelnet_plugin.workflow.corrections import correct_survey
        from .common.conclusion import conclude
        from .common.reading import read_survey

        survey = read_survey(job, corrected=False, weighted=False)
        corrected = correct_survey(
            survey,
            HeightSystem(job.choice(self.HEIGHT_SYSTEM)),
            staff_scale_ppm=job.real(self.STAFF_SCALE),
            expansion_ppm=job.real(self.EXPANSION),
            calibrated_at_c=job.real(self.CALIBRATED_AT),
            drawn_latitudes=survey.drawn_latitudes,
            log=job.log.notebook,
            progress=job.solving(),
        )
        corrections = corrected.corrections
        verdict = conclude(
            job, survey, corrected.verdict, lambda: report.body(survey, corrections, corrected.closings)
        )
        job.write_lines(survey, results.corrected_lines(corrections), styles.corrected_lines(corrections))
        return {"VERDICT": verdict}
