"""The parameters of every algorithm that reads a network."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDefinition as Parameter
from qgis.core import QgsProcessingParameterDistance

from ...levelnet_plugin.translation import tr
from .parameters import BENCHMARKS, LINES, SIGMA0, choice, explained, field, real, source, string

# What each index of these enums stands for.
HEIGHT_UNITS = (None, "m", "mm", "ft", "usft")
LENGTH_UNITS = (None, "km", "m", "ft", "mi")
SIGMA_UNITS = (None, "mm", "m", "mm/km", "mm/setup")
BACK_SIGNS = (None, -1, 1)
DECIMAL_MARKS = (None, ".", ",")


def id_field() -> Parameter:
    return field(
        "ID_FIELD",
        tr("Benchmarks: id field"),
        BENCHMARKS,
        tr("The name by which the lines refer to the benchmark. Left empty: id, or a synonym."),
    )


def layers(lines_needed: bool = True) -> list[Parameter]:
    return [
        source(
            LINES,
            tr("Leveling lines"),
            tr(
                "A line layer, table or spreadsheet with one row for each observed "
                "height difference. Fields such as from, to, dh_m and length_km are "
                "recognised by name; choose others under the advanced parameters."
            ),
            optional=not lines_needed,
        ),
        source(
            BENCHMARKS,
            tr("Benchmarks"),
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


def back_sign() -> Parameter:
    return choice(
        "BACK_SIGN",
        tr("Sign of the back run"),
        [tr("From the data"), tr("Opposite to the forward run"), tr("The same as the forward run")],
        tr("Needed only where the ground is so flat that the runs do not show how their signs are written."),
        advanced=True,
        optional=True,
    )


def decimal_mark() -> Parameter:
    return choice(
        "DECIMAL_MARK",
        tr("Decimal mark in text"),
        [tr("Automatic"), tr("Point"), tr("Comma")],
        tr("Needed only when a table leaves it open whether 1,234 is about one or about a thousand."),
        advanced=True,
        optional=True,
    )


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
            "BACK_FIELD",
            tr("Lines: back run field"),
            LINES,
            tr(
                "The back run, where a row holds both runs. Left empty: dh_back or a synonym, "
                "unless you chose the height difference field."
            ),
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
            "WEIGHT_FIELD",
            tr("Lines: weight field"),
            LINES,
            tr(
                "Relative weights p, so that σ is the expected precision over √p. "
                "Left empty: weight, or a synonym."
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
            "SIGMA_UNIT",
            tr("Unit of sigmas"),
            [
                tr("From the field's name, else from its values"),
                "mm",
                "m",
                tr("mm per √km"),
                tr("mm per √setup"),
            ],
            tr(
                "The unit of the lines' sigma field. "
                "Millimetres and metres also hold for weighted benchmarks."
            ),
            advanced=True,
            optional=True,
        ),
        back_sign(),
        choice(
            "WEIGHTING",
            tr("Weighting"),
            [
                tr("Automatic"),
                tr("By length"),
                tr("By setups"),
                tr("By the sigma field"),
                tr("Equal"),
                tr("By the weight field"),
            ],
            tr(
                "Automatic takes the first that there is of sigma, "
                "length, setups and weight; else equal weights."
            ),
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
        decimal_mark(),
        string(
            "ENCODING",
            tr("Code page of text files"),
            tr(
                "Such as cp1250. Needed only when accents come out wrong; "
                "UTF-8, UTF-16, Western European, Russian and Chinese files are recognised."
            ),
            advanced=True,
        ),
    ]
