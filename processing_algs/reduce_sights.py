"""Reduce total-station sights."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..levelnet_plugin.translation import tr
from .common import parameters as shared
from .common.base import Algorithm
from .common.network_parameters import network_details

if TYPE_CHECKING:
    from .common.job import AlgorithmJob


class ReduceSights(Algorithm):
    NAME, GROUP = "reducesights", "prepare"
    ANGLE_UNIT = "ANGLE_UNIT"

    def displayName(self) -> str:
        return tr("Reduce total-station sights")

    def keywords(self) -> str:
        return tr("total station,trigonometric,zenith angle,slope distance,reciprocal,refraction,curvature")

    def paragraphs(self) -> list[str]:
        return [
            tr("Turns zenith angles and distances into height differences, each with its σ."),
            tr(
                "All sights between two points become one line: the mean of the faces, and then of the "
                "directions. Sights that disagree are warned of and written in the note of the line."
            ),
        ]

    def parameters(self) -> list[shared.Parameter]:
        return [
            shared.source(
                shared.INPUT,
                tr("Sights"),
                tr("A table with from, to, zenith, slope_m or horizontal_m, and optionally hi_m and ht_m."),
            ),
            shared.choice(
                self.ANGLE_UNIT,
                tr("Unit of angles"),
                [tr("Automatic"), tr("Degrees"), "gon", tr("Degrees, minutes and seconds")],
                tr("Needed for bare numbers. With minutes and seconds, 89.5930 is 89°59′30″."),
            ),
            *_model_parameters(),
            *_reading_parameters(),
            shared.sink(shared.OUTPUT_LINES, tr("Reduced lines"), tr("One row for each height difference.")),
        ]

    def work(self, job: AlgorithmJob) -> dict[str, Any]:
        from ..levelnet_plugin.formats.angles import AngleUnit
        from ..levelnet_plugin.layers.writing.outputs import new_table
        from ..levelnet_plugin.layers.writing.results.sights import sight_rows
        from ..levelnet_plugin.solver import InputError
        from ..levelnet_plugin.survey import sights
        from .common.reading import reading_options

        if shared.INPUT not in job.sources:
            raise InputError(self.invalidSourceError(job.parameters, shared.INPUT))
        options, log = reading_options(job), job.log.notebook
        given = {field: job.optional_real(name) for name, (field, *_) in sights.MODEL_PARAMETERS.items()}
        settings = sights.SightSettings(
            angle_unit=AngleUnit(job.choice(self.ANGLE_UNIT)),
            options=options,
            **{field: value for field, value in given.items() if value is not None},
        )
        wanted = sights.wanted_of_sights(options)
        table = job.sources[shared.INPUT].read(wanted, options.code_page, log, job.solving(0, 0.5))
        lines = sights.reduce_sights(table, settings, log)
        job.write({shared.OUTPUT_LINES: lambda: new_table(sight_rows(lines))})
        return {}


def _model_parameters() -> list[shared.Parameter]:
    refraction = shared.real(
        "REFRACTION", tr("Coefficient of refraction"), 0.13, tr("It cancels in reciprocal sights.")
    )
    refraction.setMinimum(-10.0)
    distance = tr("The σ of a distance is the sum of its two parts.")
    advanced = (
        ("DISTANCE_SIGMA", tr("σ of a distance (mm)"), 2.0, distance),
        ("DISTANCE_PPM", tr("σ of a distance (ppm)"), 2.0, distance),
        ("SETUP_SIGMA", tr("σ of an instrument or target height (mm)"), 1.0, tr("A height of 0 has none.")),
        ("REFRACTION_SIGMA", tr("σ of the refraction"), 0.5, tr("It cancels in reciprocal sights.")),
        ("EARTH_RADIUS", tr("Radius of the earth (m)"), 6_371_000, tr("For curvature and refraction.")),
    )
    return [
        shared.real("ANGLE_SIGMA", tr("σ of an angle (seconds)"), 2.0, tr("Of one pointing in one face.")),
        refraction,
        *(shared.real(*parameter, advanced=True) for parameter in advanced),
    ]


def _reading_parameters() -> list[shared.Parameter]:
    fields = {
        "FROM_FIELD": tr("Station field"),
        "TO_FIELD": tr("Target field"),
        "ZENITH_FIELD": tr("Zenith angle field"),
        "FACE2_FIELD": tr("Second-face angle field"),
        "BACK_ZENITH_FIELD": tr("Reciprocal angle field"),
        "SLOPE_FIELD": tr("Slope distance field"),
        "HORIZONTAL_FIELD": tr("Horizontal distance field"),
        "HI_FIELD": tr("Instrument height field"),
        "HT_FIELD": tr("Target height field"),
    }
    by_name = tr("Left empty, it is recognised by its name.")
    return [
        *(shared.field(name, label, shared.INPUT, by_name) for name, label in fields.items()),
        shared.choice(
            "HEIGHT_UNIT",
            tr("Unit of distances and heights"),
            [tr("Automatic"), "m", "mm", tr("ft"), tr("US survey ft")],
            tr("For the fields whose names state no unit. Left as it is, metres are taken."),
            advanced=True,
        ),
        *(one for one in network_details() if one.name() in ("DECIMAL_MARK", "ENCODING")),
    ]
