"""Compare epochs on tables of heights, movements and settlements."""

import numpy as np
import pytest

from support.maps import drawn
from support.monitoring import SAMPLE
from support.pages import reported
from support.qgis_tools import memory_layer, refusal, rows_of, run, text_file
from support.reference import data_path

WIDE = "point,2022-04-01,2023-04-01,2024-04-01\nA,10.000,10.000,10.000\nP,12.000,11.996,11.991\n"
LONG = "point,date,height_m\nA,2022-04-01,10\nP,2022-04-01,12\nA,2024-04-01,10\nP,2024-04-01,11.991\n"
# The whole of the second epoch is 20 mm high. Besides, C sinks 6 mm and P 9.
SHIFTED = "id,2022-04-01,2024-04-01\nA,10,10.02\nB,11,11.02\nC,12,12.014\nD,13,13.02\nP,14,14.011\n"


def compare(**parameters):
    return run("compareepochs", **parameters)


def of_text(folder, text, **parameters):
    return compare(HEIGHTS=text_file(folder, "heights.csv", text), **parameters)


def values(result, field="move_mm"):
    return {row["id"]: row[field] for row in result.rows("OUTPUT_BENCHMARKS")}


def references(folder, names="ABCD"):
    return text_file(folder, "control.csv", "id,role\n" + "".join(f"{name},reference\n" for name in names))


@pytest.mark.parametrize("form", ["long", "wide"])
def test_sizes_rates_and_alarms_come_without_a_sigma_but_no_significance(tmp_path, form):
    path = data_path(f"jobs/heights_per_epoch/{form}.csv")
    result, page = reported(tmp_path, "compareepochs", HEIGHTS=path, ALARM=20)
    assert values(result) == pytest.approx({"W1": 0.1, "W2": -12.3, "W3": -25.2})
    assert values(result, "rate_mm_yr")["W3"] == pytest.approx(-12.6, abs=0.02)
    assert [result[name] for name in ("EPOCHS", "MOVED", "ALARMS", "VERDICT")] == [3, 0, 1, "ready"]
    assert set(values(result, "mv_status").values()) == {"not tested"} and "untested" in result.codes()
    assert {*values(result, "mdd_mm").values(), *result.column("sd_move_mm", "OUTPUT_SERIES")} == {None}
    assert result.column("h_adj", "OUTPUT_SERIES")[-1] == pytest.approx(55.0788)
    assert page.column("Movements", "Benchmark") == ["W1", "W2", "W3"]
    assert "significant" not in page.front and "confidence" not in page.text
    assert "as HEIGHTS" in refusal("compareepochs", LINES=path)


def test_a_sigma_tests_the_movements(tmp_path):
    result = of_text(tmp_path, WIDE, HEIGHT_SIGMA=0.5, MARK_SIGMA=1)
    assert values(result, "mv_status") == {"A": "not significant", "P": "moved"}
    assert values(result, "sd_move_mm")["P"] == pytest.approx(np.sqrt(2 * 0.25 + 1))
    own = "id,H 2022-04-01,sd 2022-04-01,H 2024-04-01,sd 2024-04-01\nA,10,3,10,4\nP,12,3,11.991,\n"
    assert values(of_text(tmp_path, own, HEIGHT_SIGMA=3), "sd_move_mm") == pytest.approx(
        {"A": 5, "P": 18**0.5}
    )


def test_named_references_are_searched_and_give_the_datum(tmp_path):
    assert values(of_text(tmp_path, SHIFTED, HEIGHT_SIGMA=0.3))["P"] == pytest.approx(11)
    with_roles = SHIFTED.replace("\n", ",reference\n").replace("reference", "role", 1)[:-10] + "object"
    for text, control in ((SHIFTED, references(tmp_path)), (with_roles, None)):
        result = of_text(tmp_path, text, HEIGHT_SIGMA=0.3, BENCHMARKS=control)
        assert values(result) == pytest.approx({"A": 0, "B": 0, "C": -6, "D": 0, "P": -9}, abs=1e-6)
        assert list(values(result, "mv_status").values()) == ["stable", "stable", "moved", "stable", "moved"]
        assert values(result, "sd_move_mm")["P"] == pytest.approx(0.3 * np.sqrt(2 + 2 / 3))
        assert result["VERDICT"] == "ready" and result.column("h_adj", "OUTPUT_SERIES")[0] == pytest.approx(
            10
        )


def test_benchmarks_that_name_no_reference_are_a_doubt(tmp_path):
    listed = text_file(tmp_path, "ids.csv", "id\nA\nB\n")
    assert of_text(tmp_path, SHIFTED, HEIGHT_SIGMA=0.3, BENCHMARKS=listed).codes("doubt") == {"references"}


def test_the_same_table_as_benchmarks_too(tmp_path):
    table = text_file(tmp_path, "heights.csv", LONG)
    assert values(compare(HEIGHTS=table, BENCHMARKS=table)) == pytest.approx({"A": 0, "P": -9})


def test_years_as_headings_give_rates(tmp_path):
    result = of_text(tmp_path, "id,2022,2024\nA,10,10\nP,12,11.991\n")
    assert values(result, "rate_mm_yr")["P"] == pytest.approx(-4.5, abs=0.02)


def test_references_with_no_sigma_are_all_held_with_a_doubt(tmp_path):
    result = of_text(tmp_path, SHIFTED, BENCHMARKS=references(tmp_path))
    assert values(result)["P"] == pytest.approx(-7.5) and result.codes("doubt") == {"references"}
    assert set(values(result, "mv_status").values()) == {"not tested"}


@pytest.mark.parametrize(
    ("text", "settings"),
    [
        ("Site 4\nName;X;Y;H_15.04.2024;H_01.04.2022\nA;5;6;10,0000;10,0000\nP;7;8;11,9910;12,0000\n", {}),
        ("id,2022,2023,2024\nA,10,,10\nP,12,-,11.991\n", {}),
        ("id,Apr 2022 (mm),Apr 2024 (mm)\nA,10000,10000\nP,12000,11991\n", {}),
        ("id,h 2022-04-01,dh 2022-04-01,h 2024-04-01,dh 2024-04-01\nA,10,0,10,0\nP,12,0,11.991,-9\n", {}),
        ("id,2022-04-01,2024-04-01\nA,0,0\nP,0,-9\n", {"VALUES": 1}),
        ("id,epoch,settlement_m\nA,1,0\nP,1,0\nA,2,0\nP,2,0.009\n", {"VALUES": 2}),
        (
            LONG.replace("2024-04-01", "2024-04-01 20:00").replace("2022-04-01", "2024-04-01 08:00"),
            {},
        ),
        (LONG.replace("point", "bolt").replace("height_m", "w"), {"POINT_FIELD": "bolt", "VALUE_FIELD": "w"}),
        (LONG.replace("height_m", "height_m,excluded") + "P,2024-04-01,99,1\n", {}),
        (LONG + "P,2024-04-01,11.991\n", {}),
    ],
)
def test_every_form_gives_the_same_movements(tmp_path, text, settings):
    result = of_text(tmp_path, text, **settings)
    assert values(result) == pytest.approx({"A": 0, "P": -9}, abs=1e-6) and result["VERDICT"] == "ready"


@pytest.mark.parametrize("parameter", ["HEIGHTS", "FOLDER"])
def test_a_folder_has_a_table_for_each_epoch(tmp_path, parameter):
    (folder := tmp_path / "site").mkdir()
    for name, height in (("dam_20.12.2021", 12), ("dam_15.03.2022", 11.996), ("dam_10.09.2022", 11.991)):
        text_file(folder, f"{name}.csv", f"point,x,y,z\nA,1,2,10\nP,3,4,{height}\n")
    result, page = reported(tmp_path, "compareepochs", **{parameter: folder})
    assert values(result)["P"] == pytest.approx(-9) and result["VERDICT"] == "ready"
    assert values(result, "rate_mm_yr")["P"] == pytest.approx(
        np.polyfit([0, 85, 264], [0, -4, -9], 1)[0] * 365.25
    )
    assert f"{parameter}={folder}" in page.command
    text_file(folder, "notes.txt", "Rain on the second day.\nNo access to A.\n")
    assert "notes.txt" in refusal("compareepochs", **{parameter: folder})


def test_settlements_count_from_a_start_that_the_table_lacks(tmp_path):
    text = "id,2022-01-01,2023-01-01\nA,0,0\nP,6,9\n"
    result, _ = reported(
        tmp_path, "compareepochs", HEIGHTS=text_file(tmp_path, "s.csv", text), VALUES=2, ALARM=8
    )
    assert values(result) == pytest.approx({"A": 0, "P": -9}) and result["ALARMS"] == 1
    assert values(result, "rate_mm_yr")["P"] == pytest.approx(-3 * 365.25 / 365)
    assert set(result.column("h_adj", "OUTPUT_SERIES")) == {None}


@pytest.mark.parametrize(
    ("text", "settings", "code"),
    [
        (WIDE.replace("2024-04-01", "2024-02-31"), {}, "unused_column"),
        (WIDE.replace("2022-04-01", "initial"), {}, "unused_column"),
        ("id,2022-04-01,2024-04-01\nA,0,0\nP,0,-0.009\n", {"VALUES": 1}, "unit"),
        (WIDE.replace("11.991", "12.991"), {}, "jump"),
        ("Settlements (cm)\nid,2022-04-01,2024-04-01\nA,0,0.2\nP,0,0.9\n", {"VALUES": 2}, "unit"),
        ("Settlement in inches\nid,2022-04-01,2024-04-01\nA,0,0.2\nP,0,0.9\n", {"VALUES": 2}, "unit"),
        ("id,epoch,settlement,unit\nP,1,0,cm\nP,2,0.9,cm\n", {"VALUES": 2}, "unit"),
        (WIDE.replace("2023-04-01", "Level at 2023-04-01"), {}, "columns"),
        ("id,epoch,settlement_mm,total\nP,1,0,0\nP,2,4,4\nP,3,5,9\n", {"VALUES": 2}, "unused_column"),
        ("id,epoch,settlement_mm\nP,1,0\nP,2,9\n", {"VALUES": 1}, "sign"),
        ("id,epoch,settlement_mm\nP,1,0\nP,2,-9\n", {"VALUES": 2}, "sign"),
    ],
)
def test_what_may_be_misread_is_a_doubt(tmp_path, text, settings, code):
    assert of_text(tmp_path, text, **settings).codes("doubt") == {code}


@pytest.mark.parametrize(
    ("text", "settings", "cause"),
    [
        (WIDE.replace("11.996", "lost"), {}, "“lost”"),
        (WIDE.replace("P,", ","), {}, "row 2"),
        (WIDE + "P,12,12,12\n", {}, "row 3"),
        (LONG + "P,soon,12\n", {}, "“soon”"),
        (LONG + "P,,12\n", {}, "row 5"),
        (LONG.replace("height_m", "height_m,sigma_mm").replace(",12", ",12,1"), {}, "HEIGHT_SIGMA"),
        (LONG.replace("height_m", "settlement"), {}, "VALUES"),
        ("id,2022-04-01,2024-04-01\nA,0,0\nP,0,-9\n", {}, "VALUES"),
        ("id,2022-04-01,2023-04-01,2024-04-01\nA,0,2,3\nP,0,4,9\nQ,,2,3\n", {}, "VALUES"),
        ("id,01/02/2022,01/08/2022\nA,10,10\nP,12,12\n", {}, "DATE_ORDER"),
        ("id,2022-04-01,2024-04-01\nA,10,\nP,,12\n", {}, "two epochs"),
        ("id,height\nA,10\nP,12\n", {}, "DATE_FIELD"),
        (WIDE, {"HEIGHT_SIGMA": 0}, "HEIGHT_SIGMA"),
        (WIDE, {"LINES": SAMPLE["LINES"]}, "just one"),
    ],
)
def test_bad_input_is_refused_with_its_cause(tmp_path, text, settings, cause):
    assert cause in refusal("compareepochs", HEIGHTS=text_file(tmp_path, "heights.csv", text), **settings)


@pytest.mark.parametrize("suffix", ["csv", "gpkg"])
def test_the_series_read_back_gives_the_same_movements(tmp_path, suffix):
    first = compare(**SAMPLE, ALARM=10, OUTPUT_SERIES=tmp_path / f"series.{suffix}")
    moves, held = values(first), [name for name, own in values(first, "mv_status").items() if own == "stable"]
    for control in (None, SAMPLE["BENCHMARKS"]):
        again = compare(HEIGHTS=first["OUTPUT_SERIES"], BENCHMARKS=control, ALARM=10)
        # A reference that is held has one height throughout.
        assert values(again) == pytest.approx({**moves, **dict.fromkeys(held, 0)}, abs=1e-5)
        assert (again["EPOCHS"], again["VERDICT"], values(again, "alarm")) == (
            8,
            "ready",
            values(first, "alarm"),
        )
    assert [name for name, own in values(again, "mv_status").items() if own == "stable"] == held
    assert values(compare(HEIGHTS=first["OUTPUT_SERIES"], VALUES=1)) == pytest.approx(moves, abs=1e-5)


def test_a_series_in_feet_reads_back_in_feet(tmp_path):
    first = of_text(tmp_path, WIDE, HEIGHT_UNIT=3, OUTPUT_SERIES=tmp_path / "series.csv")
    assert values(compare(HEIGHTS=first["OUTPUT_SERIES"])) == pytest.approx(
        {"A": 0, "P": -9 * 0.3048}, abs=1e-5
    )


@pytest.mark.parametrize("geometry", ["None", "Point"])
def test_a_trough_is_mapped_and_has_no_replaced_mark(tmp_path, geometry):
    sunk_m = 0.9 * np.exp(-(((np.arange(40) - 20) / 8) ** 2))
    rows = [(f"M{n}", 100.0, 100 - float(sunk_m[n]), f"POINT({500000 + 20 * n} 7000000)") for n in range(40)]
    layer = memory_layer("id:string h_2022:double h_2023:double", rows, geometry)
    result = compare(HEIGHTS=layer, REPORT=tmp_path / "r.html", OUTPUT_BENCHMARKS=tmp_path / "moves.gpkg")
    assert result["VERDICT"] == "ready" and len(rows_of(result["OUTPUT_BENCHMARKS"])) == 40
    if geometry == "Point":
        assert result.column("tilt") == pytest.approx(-1000 * np.diff(sunk_m) / 20, rel=1e-3)
        assert all(feature.hasGeometry() for feature in result.layer("OUTPUT_BENCHMARKS").getFeatures())
        assert drawn(result["OUTPUT_BENCHMARKS"])["M20"] == ["Down more than 600 mm"]
