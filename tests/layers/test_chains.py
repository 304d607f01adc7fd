"""From one algorithm to the next: no doubt is lost, and none is made up."""

import pytest

from support.level_books import write_workbook
from support.qgis_tools import run, text_file

LINES = "from,to,dh,km\nA,B,1.000,1\nB,C,2.000,1\nC,A,-3.003,1\n"
CONTROL = "id,height\nA,100\n"
FORMATS = ["gpkg", "shp", "csv"]


def step(algorithm, tables, folder, suffix, **settings):
    outputs = {f"OUTPUT_{name}": folder / f"{algorithm}_{name}.{suffix}" for name in tables}
    result = run(algorithm, **tables, **outputs, **settings)
    return result, {name: result[f"OUTPUT_{name}"] for name in tables}


def tables_of(folder, lines=LINES, control=CONTROL):
    return {
        "LINES": text_file(folder, "lines.csv", lines),
        "BENCHMARKS": text_file(folder, "control.csv", control),
    }


def heights(result):
    return sorted(float(value) for value in result.column("h_adj", "OUTPUT_BENCHMARKS"))


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_second_sheet_is_still_a_doubt_two_steps_later(tmp_path, suffix):
    cells = [line.split(",") for line in LINES.splitlines()]
    write_workbook(tmp_path / "job.xlsx", {"March": cells, "April": cells})
    tables = {**tables_of(tmp_path), "LINES": tmp_path / "job.xlsx"}
    for algorithm in ("detectoutliers", "mraweights", "adjust"):
        result, tables = step(algorithm, tables, tmp_path, suffix)
        assert result["VERDICT"] == "check" and result.found("sheet")
    assert "Delete the field" in result.warnings
    assert [name for name in result.rows()[0] if "doubt" in name] == ["read_doubt"]


@pytest.mark.parametrize("first", [{}, {"HEIGHT_UNIT": 4}])
@pytest.mark.parametrize("titled", ["lines", "control"])
def test_a_unit_in_a_title_is_a_doubt_until_a_step_is_told_it(tmp_path, titled, first):
    title = "Нивелирование площадки, третий цикл наблюдений за осадками, значения в feet\n"
    texts = {"lines": LINES, "control": CONTROL}
    tables = tables_of(tmp_path, **{**texts, titled: title + texts[titled]})
    result, tables = step("detectoutliers", tables, tmp_path, "shp", **first)
    assert ("a title says" in result.warnings) == (not first)
    untold = run("adjust", **tables)
    assert (untold["VERDICT"], untold.codes("doubt")) == (("ready", set()) if first else ("check", {"unit"}))
    assert run("adjust", **tables, HEIGHT_UNIT=4)["VERDICT"] == "ready"


def test_a_rival_id_column_outlives_the_benchmarks_that_a_step_adds(tmp_path):
    lines = LINES.replace("A", "3").replace("B", "1").replace("C", "2")
    tables = tables_of(tmp_path, lines, "id,peilmerk,height\n1,3,100\n")
    result = run("adjust", **step("detectoutliers", tables, tmp_path, "gpkg")[1])
    assert result["VERDICT"] == "check" and "peilmerk" in result.warnings


@pytest.mark.parametrize("suffix", FORMATS)
@pytest.mark.parametrize(
    "control",
    [
        "id,height_m\nA,100.125\n",
        "Punktnummer;Höhe [m];Rechtswert\nA;100,125;4500000,12\n",
        "点名,高程(m),是否已知\nA,100.125,是\nB,101.13,否\n",
        "Название;Отметка;Опорный\nA;100,125;да\nB;101,13;нет\n",
    ],
)
def test_a_clean_job_stays_clean(tmp_path, control, suffix):
    lines = "Von;Nach;Hin [m];Rück [m];Strecke\nA;B;1,001;-0,999;1\nB;C;2,001;-1,999;1\nC;A;-3,002;3,004;1\n"
    tables = tables_of(tmp_path, lines, control)
    for algorithm in ("detectoutliers", "mraweights", "adjust"):
        result, tables = step(algorithm, tables, tmp_path, suffix)
        assert "field" not in result.warnings
    assert result["VERDICT"] == "ready" and "read_doubt" not in result.rows()[0]
    assert heights(result) == pytest.approx([100.125, 101.126, 103.127], abs=1e-9)
    assert "field" not in run("estimateprecision", LINES=tables["LINES"]).warnings


def test_a_guessed_back_run_is_still_one_in_a_shapefile(tmp_path):
    lines = "from,to,dh,height_diff_second\nA,B,1.002,0.998\nB,C,2.000,2.000\nC,A,-3.002,-3.004\n"
    result = run("adjust", **step("detectoutliers", tables_of(tmp_path, lines), tmp_path, "shp")[1])
    assert heights(result) == pytest.approx([100, 101.001, 103.002], abs=1e-9)
    assert result["VERDICT"] == "check"


def test_starnet_ids_in_another_letter_case(tmp_path):
    job = ".UNITS METERS\nE A 100 !\nL A-B 1.000 1000\nl b-c 2.000 1000\nL C-A -3.003 1000\n"
    imported = run("importnetwork", INPUT=text_file(tmp_path, "job.dat", job))
    result = run("adjust", LINES=imported.layer(), BENCHMARKS=imported.layer("OUTPUT_BENCHMARKS"))
    assert result.heights == pytest.approx({"A": 100, "B": 101.001, "c": 103.002}, abs=1e-9)
    assert result["VERDICT"] == "check" and result.found("field_note")
