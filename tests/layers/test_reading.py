"""How the two layers are understood: fields, units, weights, roles, geometry."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsVectorLayer

from support.qgis_tools import SAMPLE, memory_layer, refusal, run, text_file

TRIANGLE = [("A", "B", 1.0, 1.0), ("B", "C", 1.0, 1.0), ("C", "A", -1.994, 4.0)]
HEIGHTS = {"A": 100.0, "B": 100.999, "C": 101.998}
FIELDS = "from:string to:string dh_m:double length_km:double"
DRAWN = [
    "LineString(500000 9e6,501000 9e6)",
    "LineString(501000 9e6,501000 9001000)",
    "LineString(501000 9001000,501000 9002000,500000 9002000,500000 9e6)",
]
POINTS = [
    ("A", 100.0, "Point(500000 9e6)"),
    ("B", None, "Point(501000 9e6)"),
    ("C", None, "Point(501000 9001000)"),
]


def control(*rows, fields="id:string height_m:double"):
    return memory_layer(fields, rows or [("A", 100.0)])


def adjust(lines=None, benchmarks=None, **parameters):
    return run(
        "adjust",
        LINES=lines or memory_layer(FIELDS, TRIANGLE),
        BENCHMARKS=benchmarks or control(),
        **parameters,
    )


@pytest.mark.parametrize(
    ("lines", "benchmarks"),
    [
        ("FROM;To;DH_M;Length_km", "ID;Height_m"),
        ("Start point;End point;Height difference (m);Distance [km]", "Point ID;Elevation"),
        ("RN Inicial;RN Final;Desnível observado (m);Comprimento (km)", "RN;Altitude (m)"),
        ("de;para;desnivel;distância", "Ponto;Cota"),
        ("Desde;Hasta;Diferencia de altura;Longitud", "Punto;Altitud"),
        ("Départ;Arrivée;Dénivelée (m);Longueur (km)", "Repère;Hauteur"),
        ("Von;Nach;Höhenunterschied [m];Länge [km]", "Punktnummer;Höhe"),
        ("FromStation;ToStation;Δh;L (km)", "name;H"),
    ],
)
def test_fields_are_recognised_by_name(tmp_path, lines, benchmarks):
    rows = "".join(f"\n{a};{b};{dh};{km}" for a, b, dh, km in TRIANGLE)
    result = adjust(
        text_file(tmp_path, "l.csv", lines + rows), text_file(tmp_path, "b.csv", benchmarks + "\nA;100")
    )
    assert result.column("h_adj", "OUTPUT_BENCHMARKS") == pytest.approx(list(HEIGHTS.values()))


def test_the_log_states_fields_units_weights_and_datum():
    log = adjust().log
    for text in (
        "dh = dh_m (m)",
        "length = length_km (km)",
        "by length",
        "1 fixed (A)",
        "the 1 benchmark with a height is fixed",
    ):
        assert text in log


@pytest.mark.parametrize(
    ("dh", "length", "factor", "km", "parameters"),
    [
        ("dh_mm", "length_m", 1000, 1000, {}),
        ("dh_ft", "length_mi", 1 / 0.3048, 1 / 1.609344, {}),
        ("dh_m", "length_km", 3937 / 1200, 1000 / 0.3048, {"HEIGHT_UNIT": 4, "LENGTH_UNIT": 3}),
    ],
)
def test_results_keep_the_unit_of_their_input(dh, length, factor, km, parameters):
    lines = memory_layer(
        f"from:string to:string {dh}:double {length}:double",
        [(a, b, d * factor, k * km) for a, b, d, k in TRIANGLE],
    )
    scale = factor if parameters else 1
    result = adjust(lines, control(("A", 100 * scale)), **parameters)
    assert result.column("v_mm") == pytest.approx([-1, -1, -4])
    assert result.column("sd_obs_mm") == pytest.approx([1, 1, 2])
    assert result.column("dh_adj")[0] == pytest.approx(0.999 * factor)
    assert result.heights["B"] == pytest.approx(100.999 * scale)


@pytest.mark.parametrize(
    ("weighting", "empty", "expected"),
    [
        (0, [], 7),
        (0, [5], 2 * 2),
        (0, [5, 3], 2 * 3),
        (0, [5, 3, 4], 2),
        (1, [], 4),
        (2, [], 6),
        (3, [], 7),
        (4, [], 2),
    ],
)
def test_weighting(weighting, empty, expected):
    rows = [
        [None if column in empty else cell for column, cell in enumerate((a, b, dh, 4.0, 9, 7.0))]
        for a, b, dh, _ in TRIANGLE
    ]
    result = adjust(
        memory_layer(FIELDS + " setups:integer sigma_mm:double", rows), WEIGHTING=weighting, SIGMA0=2
    )
    assert result.column("sd_obs_mm") == [expected] * 3


def test_ids_are_text():
    lines = memory_layer(
        "from:double to:string dh_m:string",
        [(12.0, " 007 ", "1.5"), (7.0, "12", "+2"), (7.0, "a", "1"), (7.0, "A", "2")],
    )
    result = adjust(lines, control((12, 10.0), fields="id:integer height_m:double"))
    assert result.heights == {"12": 10, "007": 11.5, "7": 8, "a": 9, "A": 10}
    assert "a, A differ only in letter case" in result.warnings


def test_roles_and_statuses():
    lines = memory_layer(
        FIELDS,
        [
            *TRIANGLE,
            ("C", "S", 1.0, 1.0),
            ("X", "Y", 1.0, 1.0),
            ("Y", "X", -1.002, 1.0),
            ("P", "Q", 2.0, 1.0),
        ],
    )
    rows = [
        ("A", 100.0, "YES", None),
        ("B", 101.0, " Weighted", 3.0),
        ("C", 102.0, None, None),
        ("U", 5.0, "fixed", None),
        ("P", 7.0, "datum", None),
    ]
    result = adjust(lines, control(*rows, fields="id:string height_m:double role:string sigma_mm:double"))
    statuses = dict(zip(result.heights, result.column("adj_status", "OUTPUT_BENCHMARKS")))
    assert statuses == {
        "A": "fixed",
        "B": "weighted",
        "C": "new",
        "U": "unobserved",
        "P": "datum",
        "S": "new",
        "X": "no datum",
        "Y": "no datum",
        "Q": "new",
    }
    assert [name for name, height in result.heights.items() if height is None] == ["U", "X", "Y"]
    assert result.column("adj_status") == ["ok", "ok", "ok", "unchecked", "ok", "ok", "unchecked"]
    assert result.column("v_mm")[4:6] == pytest.approx([1, 1]) and "X, Y" in result.warnings
    assert result.column("shift_mm", "OUTPUT_BENCHMARKS")[2] == pytest.approx(
        1000 * (result.heights["C"] - 102)
    )


def test_the_log_warns_where_a_datum_is_not_what_it_seems():
    roles = control(
        ("A", 100.0, "fixed"), ("B", 5.0, "datum"), fields="id:string height_m:double role:string"
    )
    assert [(row["ids"], row["grade"]) for row in adjust(benchmarks=roles).found("idle_datum")] == [
        ("B", "warning")
    ]
    assert (
        "falls into 2 parts"
        in run("adjust", LINES=memory_layer(FIELDS, [*TRIANGLE, ("X", "Y", 1.0, 1.0)])).warnings
    )


def test_free_datum_releases_the_control():
    result = adjust(benchmarks=control(("A", 100.0), ("B", 101.009)), DATUM=1)
    assert result.column("shift_mm", "OUTPUT_BENCHMARKS") == pytest.approx([5, -5, None])
    assert result["DOF"] == 1


def test_without_benchmarks_the_mean_height_is_zero_and_the_output_can_be_fed_back():
    first = run("adjust", LINES=memory_layer(FIELDS, TRIANGLE))
    assert first.heights == pytest.approx({"A": -0.999, "B": 0, "C": 0.999})
    assert first.column("shift_mm", "OUTPUT_BENCHMARKS") == [None] * 3
    assert (
        run("adjust", LINES=first.layer(), BENCHMARKS=first.layer("OUTPUT_BENCHMARKS")).heights
        == first.heights
    )


def test_excluded_and_empty_rows_stay_in_the_output():
    extra = [
        ("A", "C", 2.5, None, "yes"),
        (None,) * 5,
        ("B", "B", 0.003, 0.0, "TRUE"),
        (None, "B", None, None, "1"),
    ]
    result = adjust(memory_layer(FIELDS + " excluded:string", [(*row, "no") for row in TRIANGLE] + extra))
    assert result.heights == pytest.approx(HEIGHTS)
    assert result.column("v_mm")[3:] == pytest.approx([-502, None, -3, None])
    assert result.column("adj_status")[3:] == ["excluded", None, "excluded", "excluded"]


@pytest.mark.parametrize("crs", ["EPSG:32723", "EPSG:4326"])
def test_lengths_come_from_the_geometry_on_the_ellipsoid(crs):
    meridian = {
        "EPSG:32723": "LineString(500000 9999000,500000 10000000)",
        "EPSG:4326": "LineString(0 0,0 1)",
    }
    result = adjust(
        memory_layer("from:string to:string dh_m:double", [("A", "B", 1.0, meridian[crs])], "LineString", crs)
    )
    assert result.column("sd_obs_mm")[0] ** 2 == pytest.approx(
        {"EPSG:32723": 1 / 0.9996, "EPSG:4326": 110.574389}[crs], rel=1e-6
    )
    assert "on the ellipsoid" in result.log


def test_line_ends_snap_to_benchmarks_in_another_crs():
    lines = memory_layer(
        "dh_m:double length_km:double", [(*row[2:], wkt) for row, wkt in zip(TRIANGLE, DRAWN)], "LineString"
    )
    northern = [
        (name, height, wkt.replace("9e6", "-1e6").replace("9001000", "-999000.5"))
        for name, height, wkt in POINTS
    ]
    benchmarks = memory_layer("id:string height_m:double", northern, "Point", "EPSG:32623")
    assert adjust(lines, benchmarks, SNAP_TOLERANCE=1).heights == pytest.approx(HEIGHTS)
    assert (
        "row 2 (" not in (message := refusal("adjust", LINES=lines, BENCHMARKS=benchmarks))
        and "row 2: its end has no benchmark" in message
    )
    assert "several benchmarks: A, B" in refusal(
        "adjust", LINES=lines, BENCHMARKS=benchmarks, SNAP_TOLERANCE=1001
    )


def test_a_plain_table_gets_straight_lines_that_do_not_become_its_weights():
    lines = memory_layer("from:string to:string dh_m:double", [*TRIANGLE, ("C", "D", 1.0)])
    first = adjust(lines, memory_layer("id:string height_m:double", POINTS, "Point"))
    drawn = [feature.geometry().asWkt() for feature in first.layer().getFeatures()]
    assert drawn[0] == "LineString (500000 9000000, 501000 9000000)" and drawn[3] == ""
    assert adjust(first.layer()).column("v_mm") == first.column("v_mm")


def test_benchmarks_named_only_by_drawn_lines_get_points_whichever_way_those_are_drawn():
    drawn = [DRAWN[0], "LineString(501000 9001000,501000 9e6)", DRAWN[2]]
    result = run(
        "adjust", LINES=memory_layer(FIELDS, [(*row, wkt) for row, wkt in zip(TRIANGLE, drawn)], "LineString")
    )
    points = [feature.geometry().asPoint() for feature in result.layer("OUTPUT_BENCHMARKS").getFeatures()]
    assert_allclose([(point.x(), point.y()) for point in points], [(5e5, 9e6), (501e3, 9e6), (501e3, 9001e3)])


def test_selected_features_and_filters(project):
    layer = project.addMapLayer(QgsVectorLayer(SAMPLE["LINES"]))
    layer.selectByExpression('"line" <= 11')
    selected = run("adjust", **{**SAMPLE, "LINES": QgsProcessingFeatureSourceDefinition(layer.id(), True)})
    layer.setSubsetString('"line" <= 11')
    filtered = run("adjust", **{**SAMPLE, "LINES": layer})
    assert selected.column("line") == filtered.column("line") == list(np.arange(1, 12))
    assert selected["DOF"] == 5 and selected.heights == filtered.heights and selected.heights["C"] is None


@pytest.mark.parametrize(
    ("lines", "benchmarks", "warning"),
    [
        ("from,to,fall\nA,B,1", "id,height_m\nA,1", "“fall” is taken as “dh”"),
        ("from,to,dh_m\nA,B,1", "id,z\nA,1", "“z” is taken as “height”"),
        ("from,to,dh\nA,B,1", "id,Elevation (ft)\nA,1", "set HEIGHT_UNIT"),
        ("from,to,dh_m,Weg (km)\nA,B,1,2\nA,B,1.002,1", "id,height_m\nA,1", "If “Weg (km)” is a length"),
        ("from,to,dh_m\nA,B,1", "id,height_m,role\nA,1,", "“role” makes no benchmark control"),
        ("from,to,dh_m\nA,B,1\nB,C,1", "id,height_m\nA,1\nB,2\nC,3", "Every benchmark is fixed"),
        ("from,to,dh_m\nA,B,1.5\nB,A,1.501", "id,height_m\nA,1", "far more than any leveling"),
    ],
)
def test_doubtful_readings_are_warned_of(tmp_path, lines, benchmarks, warning):
    assert (
        warning
        in adjust(text_file(tmp_path, "l.csv", lines), text_file(tmp_path, "b.csv", benchmarks)).warnings
    )
