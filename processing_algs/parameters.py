"""Builders for parameters, and the ones that every algorithm with a network shares."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDistance,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ..levelnet_plugin.layers import compat
from ..levelnet_plugin.layers.files import table_file
from ..levelnet_plugin.translation import tr

LINES, BENCHMARKS = "LINES", "BENCHMARKS"
OUTPUT, OUTPUT_LINES, OUTPUT_BENCHMARKS = "OUTPUT", "OUTPUT_LINES", "OUTPUT_BENCHMARKS"
REPORT, WRITE_BACK = "REPORT", "WRITE_BACK"
SIGMA0, SEED, SCENARIOS, ALPHA, CUTOFF = "SIGMA0", "SEED", "SCENARIOS", "ALPHA", "CUTOFF"
# What each index of these enums stands for.
HEIGHT_UNITS = (None, "m", "mm", "ft", "usft")
LENGTH_UNITS = (None, "km", "m", "ft", "mi")
DECIMAL_MARKS = (None, ".", ",")


class TableSource(QgsProcessingParameterFeatureSource):
    """A feature source that also takes the table files which only LevelNet can open, such as UTF-16 ones."""

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        return bool(table_file(value, context) or super().checkValueIsAcceptable(value, context))


def explained(parameter: Parameter, text: str, advanced: bool = False) -> Parameter:
    parameter.setHelp(text)
    if advanced:
        parameter.setFlags(parameter.flags() | compat.ADVANCED)
    return parameter


def choice(name: str, label: str, options: Sequence[str], text: str, *, advanced: bool = False) -> Parameter:
    return explained(QgsProcessingParameterEnum(name, label, list(options), defaultValue=0), text, advanced)


def real(
    name: str, label: str, default: float | None, text: str, *, advanced: bool = False, decimals: int = 3
) -> Parameter:
    """A number that is not negative. With no default it is optional."""
    parameter = QgsProcessingParameterNumber(name, label, compat.REAL_NUMBER, default, default is None, 0.0)
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return explained(parameter, text, advanced)


def whole(
    name: str, label: str, default: int | None, text: str, *, least: int = 0, advanced: bool = False
) -> Parameter:
    parameter = QgsProcessingParameterNumber(
        name, label, compat.WHOLE_NUMBER, default, default is None, least
    )
    return explained(parameter, text, advanced)


def switch(name: str, label: str, text: str, *, advanced: bool = False) -> Parameter:
    return explained(QgsProcessingParameterBoolean(name, label, False), text, advanced)


def field(name: str, label: str, layer: str, text: str) -> Parameter:
    return explained(
        QgsProcessingParameterField(name, label, None, layer, optional=True), text, advanced=True
    )


def source(name: str, label: str, geometry: Any, text: str, *, optional: bool = False) -> Parameter:
    return explained(
        TableSource(name, label, [geometry, compat.ANY_TABLE], optional=optional),
        text,
    )


def sink(name: str, label: str, text: str, *, by_default: bool = True) -> Parameter:
    return explained(
        QgsProcessingParameterFeatureSink(name, label, compat.ANY_TABLE, None, True, by_default), text
    )


def report() -> Parameter:
    parameter = QgsProcessingParameterFileDestination(
        REPORT, tr("Report"), tr("HTML files") + " (*.html)", None, True, True
    )
    return explained(
        parameter, tr("One self-contained HTML file, with the verdict, settings, plots and tables.")
    )


def write_back() -> Parameter:
    text = tr(
        "Also adds the result fields to the input layers themselves: to both, or to neither. "
        "In a layer that is being edited, they stay pending with your edits."
    )
    return switch(WRITE_BACK, tr("Write the results into the input layers"), text, advanced=True)


def seed() -> Parameter:
    return whole(SEED, tr("Random seed"), 0, tr("The same seed repeats a simulation exactly."), advanced=True)


def alpha() -> Parameter:
    text = tr("The chance that one test rejects a good line. The usual 0.001 puts the limit at 3.29 σ.")
    return real(ALPHA, tr("Significance level"), 0.001, text, advanced=True, decimals=6)


def cutoff() -> Parameter:
    text = tr(
        "VL1 rejects the lines whose L1 residual exceeds this. Left empty, it is calibrated for your network."
    )
    return real(CUTOFF, tr("VL1 cut-off (mm)"), None, text, advanced=True)


def id_field() -> Parameter:
    return field(
        "ID_FIELD",
        tr("Benchmarks: id field"),
        BENCHMARKS,
        tr("The name by which the lines refer to the benchmark. Left empty: id, or a synonym."),
    )


def layers() -> list[Parameter]:
    return [
        source(
            LINES,
            tr("Leveling lines"),
            compat.LINE_LAYER,
            tr(
                "A line layer, table or spreadsheet with one row for each observed "
                "height difference. Fields such as from, to, dh_m and length_km are "
                "recognised by name; choose others under the advanced parameters."
            ),
        ),
        source(
            BENCHMARKS,
            tr("Benchmarks"),
            compat.POINT_LAYER,
            tr(
                "A point layer or table with id, height_m and perhaps role. It may list the control alone. "
                "Without it the network is free, with mean height 0."
            ),
            optional=True,
        ),
    ]


def sigma0(*, advanced: bool = False) -> Parameter:
    text = tr(
        "The precision that you expect, in mm per √km (or per √setup, or per line, following the weighting). "
        "Left empty, tests use a scale estimated from the data, and simulations use 1 mm."
    )
    return real(SIGMA0, tr("Expected precision (mm per √km)"), None, text, advanced=advanced)


def network_details() -> list[Parameter]:
    """The advanced parameters that say how to read the two layers."""
    from_name = tr("From the field's name, else {unit}")
    return [
        field(
            "FROM_FIELD",
            tr("Lines: from field"),
            LINES,
            tr("The benchmark where the line starts. Left empty: from, or a synonym."),
        ),
        field(
            "TO_FIELD",
            tr("Lines: to field"),
            LINES,
            tr("The benchmark where the line ends. Left empty: to, or a synonym."),
        ),
        field(
            "DH_FIELD",
            tr("Lines: height difference field"),
            LINES,
            tr("The height of the end minus that of the start. Left empty: dh_m, or a synonym."),
        ),
        field(
            "LENGTH_FIELD",
            tr("Lines: length field"),
            LINES,
            tr("The length levelled. Left empty: length_km or a synonym, else the geometry's length."),
        ),
        field(
            "SETUPS_FIELD",
            tr("Lines: setups field"),
            LINES,
            tr("The number of instrument setups. Left empty: setups, or a synonym."),
        ),
        field(
            "SIGMA_FIELD",
            tr("Lines: sigma field"),
            LINES,
            tr(
                "Each line's standard deviation in mm, such as mra_sigma. Left empty: sigma_mm, or a synonym."
            ),
        ),
        field(
            "EXCLUDED_FIELD",
            tr("Lines: excluded field"),
            LINES,
            tr(
                "A true value leaves the line out; it stays in "
                "the output. Left empty: excluded, or a synonym."
            ),
        ),
        id_field(),
        field(
            "HEIGHT_FIELD",
            tr("Benchmarks: height field"),
            BENCHMARKS,
            tr("The known height. Left empty: height_m, or a synonym."),
        ),
        field(
            "ROLE_FIELD",
            tr("Benchmarks: role field"),
            BENCHMARKS,
            tr(
                "fixed, weighted, datum or new. With no role field, "
                "every benchmark that has a height is fixed."
            ),
        ),
        field(
            "HEIGHT_SIGMA_FIELD",
            tr("Benchmarks: sigma field"),
            BENCHMARKS,
            tr(
                "The standard deviation of a weighted benchmark's "
                "height, in mm. Left empty: sigma_mm, or a synonym."
            ),
        ),
        choice(
            "HEIGHT_UNIT",
            tr("Unit of heights and differences"),
            [from_name.format(unit="m"), "m", "mm", tr("ft"), tr("US survey ft")],
            tr("The unit of both the height differences and the heights. Adjusted values keep it."),
            advanced=True,
        ),
        choice(
            "LENGTH_UNIT",
            tr("Unit of lengths"),
            [from_name.format(unit="km"), "km", "m", tr("ft"), tr("miles")],
            tr("The unit of the length field."),
            advanced=True,
        ),
        choice(
            "WEIGHTING",
            tr("Weighting"),
            [tr("Automatic"), tr("By length"), tr("By setups"), tr("By the sigma field"), tr("Equal")],
            tr("Automatic takes the sigma field, else the length, else the setups, else equal weights."),
            advanced=True,
        ),
        choice(
            "DATUM",
            tr("Datum"),
            [tr("As the roles say"), tr("Free: release all control")],
            tr(
                "A free datum shows how well the leveling agrees "
                "with itself, whatever the errors of the control."
            ),
            advanced=True,
        ),
        explained(
            QgsProcessingParameterDistance(
                "SNAP_TOLERANCE", tr("Snapping tolerance"), None, LINES, True, 0.0
            ),
            tr(
                "With no from and to fields, each line end takes the one benchmark within "
                "this distance, in the units of the lines' CRS. Left empty: 0.1 m."
            ),
            advanced=True,
        ),
        choice(
            "DECIMAL_MARK",
            tr("Decimal mark in text"),
            [tr("Automatic"), tr("Point"), tr("Comma")],
            tr("Needed only when a table leaves it open whether 1,234 is about one or about a thousand."),
            advanced=True,
        ),
        explained(
            QgsProcessingParameterString("ENCODING", tr("Code page of text files"), None, optional=True),
            tr(
                "Such as cp1250. Needed only when accents come out wrong; "
                "UTF-8, UTF-16 and Western European files are recognised."
            ),
            advanced=True,
        ),
    ]
