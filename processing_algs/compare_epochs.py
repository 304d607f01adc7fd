"""Compare epochs."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any, cast

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterFile

from ..levelnet_plugin.layers import compat
from ..levelnet_plugin.translation import tr
from .common import details, network_parameters
from .common import parameters as shared
from .common.base import Algorithm

if TYPE_CHECKING:
    from ..levelnet_plugin.layers.reading.survey import LayerSurvey
    from ..levelnet_plugin.solver import Movement
    from ..levelnet_plugin.solver.arrays import Floats
    from ..levelnet_plugin.workflow.monitoring.movement import Compared
    from .common.job import AlgorithmJob

LATER_LINES, EPOCH_GAP, DATE_ORDER = "LATER_LINES", "EPOCH_GAP", "DATE_ORDER"
METHOD, DIRECTION, MARK_SIGMA = "METHOD", "DIRECTION", "MARK_SIGMA"
ALARM, ALARM_RATE, OUTPUT_SERIES = "ALARM", "ALARM_RATE", "OUTPUT_SERIES"


class CompareEpochs(Algorithm):
    NAME, GROUP = "compareepochs", "monitor"

    def displayName(self) -> str:
        return tr("Compare epochs")

    def keywords(self) -> str:
        return tr("monitoring,deformation,settlement,subsidence,movement,epoch,congruency,stable,tilt,rate")

    def paragraphs(self) -> list[str]:
        return [
            tr("Finds which benchmarks moved between repeated levelings, by how much and how fast."),
            tr(
                "Give all the epochs in one layer, with a field for the epoch or the date. Or give the first "
                "epoch as the lines, and a further layer for each later one."
            ),
            tr(
                "With no lines, give a table of <b>heights</b>, movements or settlements by date. They are "
                "taken as they are, unless you name references."
            ),
            tr(
                "Control of any role is a <b>reference</b>: it is tested, and held only if it stood still. "
                "With no control, every benchmark is a candidate. Given heights only set the datum."
            ),
            tr("<b>Best subset</b> copes with many references moving at once. Choose it if in doubt."),
            tr("<b>Stepwise congruency</b> is the classical Hannover test. It fails when many move."),
            tr("<b>L1</b> starts from the median movement, so it needs more than half to be stable."),
            tr("A movement is from a benchmark's first epoch to its last, and negative when it sinks."),
        ]

    def parameters(self) -> list[shared.Parameter]:
        lines, benchmarks = network_parameters.layers(lines_needed=False)
        benchmarks.setHelp(
            tr(
                "A point layer or table with id, and perhaps height_m and role. Control of any role is a "
                "reference. Without control, every benchmark is one."
            )
        )
        return [
            lines,
            shared.sources(
                LATER_LINES,
                tr("Later epochs"),
                tr("A layer for each later epoch, in order. Leave it empty if the lines hold them all."),
            ),
            *_heights(),
            benchmarks,
            *_tests(),
            *details.parameters(),
            *_epochs(),
            *network_parameters.network_details(),
            shared.sink(
                shared.OUTPUT_LINES,
                tr("Differential movements"),
                tr("Every section, with the change of its height difference and its tilt."),
            ),
            shared.sink(
                OUTPUT_SERIES,
                tr("Movement series"),
                tr("A feature for each benchmark and epoch, ready for the temporal controller."),
            ),
            shared.sink(
                shared.OUTPUT_BENCHMARKS,
                tr("Movements"),
                tr("Every benchmark, with its movement, rate, status and alarm."),
            ),
            shared.findings(),
            shared.report(),
        ]

    def outputs(self) -> list[Any]:
        return [
            QgsProcessingOutputNumber("EPOCHS", tr("Epochs")),
            QgsProcessingOutputNumber("MOVED", tr("Benchmarks that moved")),
            QgsProcessingOutputNumber("ALARMS", tr("Benchmarks with an alarm")),
            shared.verdict(),
        ]

    def work(self, job: AlgorithmJob) -> dict[str, Any]:
        from ..levelnet_plugin.layers.writing import movement as layers
        from ..levelnet_plugin.report import movement as report
        from .common.conclusion import conclude
        from .common.job import collector_paused

        with collector_paused():
            compared = _compare(job)
        comparison, site = compared.comparison, cast("LayerSurvey", compared.comparison.survey)
        verdict = conclude(job, site, compared.verdict, lambda: report.body(compared))
        job.write(
            {
                shared.OUTPUT_LINES: lambda: layers.sections(comparison, site),
                OUTPUT_SERIES: lambda: layers.series(comparison, site),
                shared.OUTPUT_BENCHMARKS: lambda: layers.benchmarks(comparison, site, job.log),
            }
        )
        movement = comparison.movement
        return {
            "EPOCHS": movement.epochs,
            "MOVED": int(movement.moved.sum()),
            "ALARMS": int(movement.alarm.sum()),
            "VERDICT": verdict,
        }


def _compare(job: AlgorithmJob) -> Compared:
    from ..levelnet_plugin.formats.dates import DateOrder
    from ..levelnet_plugin.layers.reading.epochs import distances_m, whole_site
    from ..levelnet_plugin.solver import Direction, EpochMethod, Precision
    from ..levelnet_plugin.survey.epochs import read_campaign
    from ..levelnet_plugin.workflow.monitoring.heights import compare_tables
    from ..levelnet_plugin.workflow.monitoring.movement import compare_campaign
    from .common.epochs import read_epochs

    (surveys, heights), log = read_epochs(job), job.log.notebook
    campaign = read_campaign(surveys, DateOrder(job.choice(DATE_ORDER)), job.optional_integer(EPOCH_GAP), log)
    surveys.sort(key=lambda survey: survey is not campaign.epochs[0].survey)

    def locate(movement: Movement) -> tuple[LayerSurvey, Floats]:
        site = whole_site(surveys, movement.ids)
        return site, distances_m(site, movement.sections.start, movement.sections.end)

    compare = partial(compare_tables, heights) if heights else compare_campaign
    return compare(
        campaign,
        EpochMethod(job.choice(METHOD)),
        locate=locate,
        log=log,
        direction=Direction(job.choice(DIRECTION)),
        alpha=job.real(shared.ALPHA),
        precision=Precision(job.choice(shared.PRECISION)),
        mark_sigma_mm=job.real(MARK_SIGMA),
        alarm_mm=job.optional_real(ALARM),
        alarm_rate_mm_yr=job.optional_real(ALARM_RATE),
        progress=job.solving(),
    )


def _heights() -> list[shared.Parameter]:
    kinds = [
        tr("Heights"),
        tr("Movements since the start, up positive"),
        tr("Settlements since the start, down positive"),
    ]
    folder = QgsProcessingParameterFile(
        shared.FOLDER, tr("Or a folder with a table for each epoch"), compat.PICKS_FOLDER, optional=True
    )
    return [
        shared.source(
            shared.HEIGHTS,
            tr("Or a table of heights"),
            tr("Instead of the lines: a row for each point and date, or a column for each date."),
            optional=True,
        ),
        shared.choice(
            "VALUES",
            tr("That table holds"),
            kinds,
            tr("Unless their field states a unit, heights are in m and the others in mm."),
            optional=True,
        ),
        shared.real(
            "HEIGHT_SIGMA",
            tr("Precision of a height (mm)"),
            None,
            tr("The σ of one value, unless a field has it. With neither, no movement is tested."),
        ),
        shared.explained(folder, tr("Each file's name gives its epoch or its date."), advanced=True),
        shared.field(
            "POINT_FIELD", tr("Heights: id field"), shared.HEIGHTS, tr("Left empty: id, or a synonym.")
        ),
        shared.field(
            "VALUE_FIELD",
            tr("Heights: value field"),
            shared.HEIGHTS,
            tr("With a column for each date, any one of them. Left empty: height_m, or a synonym."),
        ),
    ]


def _tests() -> list[shared.Parameter]:
    return [
        shared.choice(
            METHOD,
            tr("How to find the stable references"),
            [tr("Best subset"), tr("Stepwise congruency (Hannover)"), "L1", tr("Hold every reference")],
            tr("The help panel says when to choose which. If in doubt, use best subset."),
        ),
        shared.choice(
            DIRECTION,
            tr("Expected direction"),
            [tr("Either"), tr("Mostly down"), tr("Mostly up")],
            tr(
                "It tells many references sinking from the others rising. "
                "A movement the other way is still found."
            ),
        ),
        network_parameters.sigma0(),
        shared.real(
            ALARM,
            tr("Alarm on a movement of (mm)"),
            None,
            tr("A movement of this size, up or down, raises an alarm even if it is not significant."),
        ),
        shared.real(
            ALARM_RATE,
            tr("Alarm on a rate of (mm a year)"),
            None,
            tr("Likewise for the mean rate over all of a benchmark's epochs. It needs dates."),
        ),
        shared.real(
            MARK_SIGMA,
            tr("Wander of a mark (mm)"),
            0.0,
            tr("The σ by which a sound mark comes and goes between epochs, as with the seasons."),
            advanced=True,
        ),
        shared.real(
            shared.ALPHA,
            tr("Significance level"),
            0.05,
            tr(
                "The chance that any stable reference is let go. For each of the other benchmarks, "
                "the chance that it is said to have moved when it did not."
            ),
            advanced=True,
            decimals=6,
        ),
        shared.precision(),
    ]


def _epochs() -> list[shared.Parameter]:
    return [
        shared.field(
            "EPOCH_FIELD",
            tr("Lines: epoch field"),
            shared.LINES,
            tr("Its value names the epoch. Left empty: epoch or a synonym, else the dates decide."),
        ),
        shared.field(
            "DATE_FIELD",
            tr("Lines: date field"),
            shared.LINES,
            tr("When the line was levelled. Dates give rates. Left empty: date, or a synonym."),
        ),
        shared.choice(
            DATE_ORDER,
            tr("Order of the dates"),
            [tr("From the dates"), tr("Day first"), tr("Month first"), tr("Year first")],
            tr("Needed only when the dates leave it open whether 03/04/2024 is in March or in April."),
            advanced=True,
        ),
        shared.integer(
            EPOCH_GAP,
            tr("Days between epochs"),
            None,
            tr(
                "With no epoch field, a gap of this many days starts an epoch. Left empty: 45 days, or "
                "fewer where the same lines are levelled again."
            ),
            least=1,
            advanced=True,
        ),
    ]
