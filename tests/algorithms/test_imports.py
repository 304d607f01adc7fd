"""The two imports in QGIS, followed through Adjust to the heights."""

import pytest

from support.qgis_tools import refusal, run, text_file
from support.reference import data_path, read_json


def case(relative):
    return data_path(f"cases/{relative}")


def lines_of(path, **parameters):
    result = run("importfieldbook", INPUT=path, **parameters)
    return result, result.rows("OUTPUT")


@pytest.mark.parametrize(
    ("file", "expected"),
    [
        (
            "gsi_loop_closed_on_number/loops.gsi",
            [("BMA", "BMA", 0.0002, 3, 0.18), ("BMB", "BMB", -0.0001, 3, 0.18)],
        ),
        ("gsi8_over_1km/run.gsi", [("BM1", "BM2", 1.0, 10, 1.02)]),
        ("gsi_sight_without_height/run.gsi", [("BM1", "17", 0.4, 3, 0.18)]),
        ("level_book_rise_fall/book.csv", [("BM1", "BM2", 0.7, 2, None)]),
        ("level_book_by_setup/book.csv", [("BM1", "BM2", 0.8, 3, None)]),
        ("level_book_two_readings/book.csv", [("RN1", "RN2", 1.0997, 3, 0.18)]),
        ("real/M_09012024-E06.GSI", [("BNE0603", "BNE0603", -0.00013, 31, 1.01021242)]),
    ],
)
def test_cases(file, expected):
    result, rows = lines_of(case(file))
    assert [(r["from"], r["to"], r["dh_m"], r["setups"], r["length_km"]) for r in rows] == expected
    assert not any(row["excluded"] or row["note"] for row in rows)
    assert result.warnings == ""


def test_the_error_flag():
    result, (row,) = lines_of(case("m5_error_flag/run.dat"))
    assert "run.dat, line 4: The instrument marked" in result.warnings and "Line 4" in row["note"]


def test_a_total_station():
    assert "no staff readings" in refusal("importfieldbook", INPUT=case("m5_total_station/job.m5"))


def test_a_book_to_its_heights(tmp_path):
    result, rows = lines_of(case("level_book_rise_fall/book.csv"), INTERMEDIATE=True)
    control = text_file(tmp_path, "control.csv", "id,height_m\nBM1,50\n")
    adjusted = run("adjust", LINES=result.layer("OUTPUT"), BENCHMARKS=control)
    assert adjusted.heights == pytest.approx({"BM1": 50, "BM2": 50.7, "P1": 49.8})
    assert [(row["note"], row["remark"]) for row in rows] == [
        (None, None),
        (None, "Intermediate sight at line 3."),
    ]


@pytest.mark.parametrize(("level", "verdict"), [("10.300", "ready"), ("10.310", "check")])
def test_only_a_doubt_of_the_import_reaches_the_verdict(tmp_path, level, verdict):
    runs = [
        f"A,1.500,,,10.000\nP,,1.700,,9.800\nB,,,1.200,{level}",
        "B,1.200,,,\nA,,,1.501,",
        "A,1.600,,,\nB,,,1.298,",
    ]
    book = text_file(tmp_path, "book.csv", "\n".join(["Point,BS,IS,FS,RL", *runs]))
    imported = run("importfieldbook", INPUT=book, INTERMEDIATE=True, BENCHMARK_PATTERN="A;B")
    control = text_file(tmp_path, "control.csv", "id,height_m\nA,10\n")
    assert run("adjust", LINES=imported.layer("OUTPUT"), BENCHMARKS=control)["VERDICT"] == verdict


def test_a_folder_with_dates_and_a_unit(tmp_path):
    text_file(tmp_path, "2024-03-05.csv", "Point,BS,FS\nA,4.5,\nB,,3.5\n")
    text_file(tmp_path, "later.csv", "Point,BS,FS\nA,4.5,\nB,,2.5\n")
    rows = run("importfieldbook", FOLDER=tmp_path, HEIGHT_UNIT=3).rows("OUTPUT")
    assert [(row["date"], row["dh_m"]) for row in rows] == [("2024-03-05", 0.3048), (None, 0.6096)]


def adjusted_import(path, **parameters):
    imported = run("importnetwork", INPUT=path, **parameters)
    layers = {name: imported.layer(f"OUTPUT_{name}") for name in ("LINES", "BENCHMARKS")}
    return imported, run("adjust", **layers)


@pytest.mark.parametrize("file", ["starnet/net.dat", "control_then_lines/net.txt"])
def test_network_cases(file):
    imported, adjusted = adjusted_import(case(file))
    assert adjusted.heights == pytest.approx({"A": 100, "B": 101.001, "C": 103.002}, abs=1e-9)
    assert imported.column("role", "OUTPUT_BENCHMARKS") == ["fixed", "new", "new"]
    assert imported.column("length_km") == [1, 1, 1] and imported.column("note") == [None] * 3


@pytest.mark.parametrize(
    ("file", "peer"),
    [
        ("Ghilani12_6_Height_fix", "ghilani"),
        ("stroner-levelling-a", "stroner"),
        ("stroner-levelling-b", "stroner"),
    ],
)
def test_gama_files_equal_their_peer_cases(file, peer):
    imported, adjusted = adjusted_import(data_path(f"exchange/{file}.gkf"))
    expected = read_json(f"peers/{peer}/expected.json")
    # The matrix of the second Stroner file holds its variances to four digits.
    allowed_mm = 1e-3 if file.endswith("-b") else 1e-6
    assert adjusted.heights == pytest.approx(expected["heights_m"], abs=allowed_mm / 1000)
    assert adjusted.column("v_mm") == pytest.approx(expected["residuals_mm"], abs=allowed_mm)
    sigmas = {row["id"]: row["sd_h_mm"] for row in adjusted.rows("OUTPUT_BENCHMARKS")}
    assert sigmas == pytest.approx(expected["sigma_h_mm"], abs=allowed_mm)
    assert imported.warnings == ""


def test_correlated_control_is_weighted_and_doubted():
    imported, adjusted = adjusted_import(data_path("exchange/correlated_control.gkf"))
    control = [row for row in imported.rows("OUTPUT_BENCHMARKS") if row["role"] == "weighted"]
    assert [row["sigma_mm"] ** 2 for row in control] == pytest.approx([9.34, 8.75, 6.11, 7.62])
    assert "correlations" in imported.warnings and len(adjusted.heights) == 8
    assert adjusted["VERDICT"] == "check"
    for row in imported.rows():
        assert ("correlations" in (row["note"] or "")) == bool({row["from"], row["to"]} & set("1234"))


def test_the_crs_places_the_coordinates():
    imported = run("importnetwork", INPUT=data_path("exchange/Ghilani12_6_Height_fix.gkf"), CRS="EPSG:32723")
    points, lines = imported.layer("OUTPUT_BENCHMARKS"), imported.layer()
    assert points.crs().authid() == lines.crs().authid() == "EPSG:32723"
    assert next(points.getFeatures()).geometry().asWkt(0) == "Point (2200 5800)"
    assert next(lines.getFeatures()).geometry().asWkt(0) == "LineString (2200 5800, 3090 8665)"


def test_the_units_that_a_file_leaves_unsaid(tmp_path):
    path = text_file(tmp_path, "job.dat", "E A 100 !\nL A-B 1.000 4 '=cmd\n")
    assert "Set HEIGHT_UNIT" in run("importnetwork", INPUT=path).warnings
    imported, adjusted = adjusted_import(path, HEIGHT_UNIT=3, LENGTH_UNIT=5)
    assert adjusted.heights["B"] == pytest.approx(101 * 0.3048) and imported.warnings == ""
    assert (imported.column("setups"), imported.column("remark")) == ([4], ["'=cmd"])
