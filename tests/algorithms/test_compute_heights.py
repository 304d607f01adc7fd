"""The whole job in one step, and the findings as a table."""

import shutil
import subprocess
import sys

import numpy as np
import pytest
from qgis.core import QgsApplication

from levelnet.levelnet_plugin.layers import compat
from levelnet.levelnet_plugin.workflow import compute_heights

from support import chains, heavy_tails, monitoring
from support.package import ROOT
from support.qgis_tools import SAMPLE, SAMPLES, memory_layer, refusal, rows_of, run, save, text_file
from support.reference import data_path, files
from support.tables import dense_heights

LOOP = "from,to,dh_m,length_km\nA,B,1.000,0.1\nB,C,2.000,0.2\nC,A,{},0.1\nC,D,0.500,0.1\n"
BLUNDER = {**SAMPLE, "LINES": SAMPLES / "lines_blunder.geojson"}


def marks(result):
    return {row["id"]: row["h_check"] for row in result.rows("OUTPUT_BENCHMARKS")}


def test_it_gives_the_numbers_of_adjust_by_norm():
    whole, adjusted = run("computeheights", **SAMPLE, TOLERANCE=12), run("adjust", **SAMPLE, TOLERANCE=12)
    assert whole.heights == adjusted.heights and whole["VERDICT"] == adjusted["VERDICT"] == "ready"
    assert whole.rows() == [{**row, "cause": None} for row in adjusted.rows()]
    assert list(whole.rows("OUTPUT_BENCHMARKS")[0])[:4] == ["id", "h_adj", "sd_h_mm", "h_check"]
    worst = max(
        run("checknetwork", **SAMPLE).rows("OUTPUT_LOOPS"),
        key=lambda r: abs(r["misclos_mm"]) / r["allowed_mm"],
    )
    assert (whole["MISCLOSURE"], whole["ALLOWED"]) == (worst["misclos_mm"], worst["allowed_mm"])


def test_its_dialog_is_short():
    algorithm = QgsApplication.processingRegistry().algorithmById("levelnet:computeheights")
    shown = [
        d for d in algorithm.parameterDefinitions() if not (d.isDestination() or d.flags() & compat.ADVANCED)
    ]
    assert len(shown) <= 8


def test_denmark_is_told_its_row_and_fix_and_is_then_ready(tmp_path):
    given = files("peers/denmark_blunder")
    first = run("computeheights", INPUT=given["LINES"], BENCHMARKS=given["BENCHMARKS"], TOLERANCE=3)
    (fix,) = first.found("blunder")
    assert (first["VERDICT"], fix["grade"], fix["file"], fix["row"]) == ("failed", "fault", "lines.csv", 120)
    assert (fix["field"], fix["old"], fix["new"]) == ("from", "101-02-09006", "101-02-09043")
    assert "row 120" in first.feedback.lines[-1] and "excluded" not in first.column("adj_status")
    assert first.column("cause")[119] == "id"
    assert any("row 120" in row["subject"] for row in run("checknetwork", **given).rows("OUTPUT_PROBLEMS"))

    lines = given["LINES"].read_text().splitlines(keepends=True)
    lines[fix["row"]] = lines[fix["row"]].replace(fix["old"], fix["new"], 1)
    mended = {**given, "LINES": text_file(tmp_path, "lines.csv", "".join(lines))}
    for name in ("computeheights", "adjust", "checknetwork"):
        result = run(name, **mended, TOLERANCE=3)
        assert result["VERDICT"] == "ready" and [row["row"] for row in result.found("stands_out")] == [85]


def test_it_leaves_a_blunder_out_only_when_asked():
    kept, rejected = (run("computeheights", **BLUNDER, SIGMA0=1, REJECT=reject) for reject in (False, True))
    assert (kept["VERDICT"], rejected["VERDICT"]) == ("failed", "ready")
    assert (
        rejected.heights
        == run("adjust", **chains.passed_on(run("detectoutliers", **BLUNDER, SIGMA0=1))).heights
    )
    assert [(row["row"], row["grade"]) for row in rejected.found("blunder")] == [(5, "warning")]


@pytest.mark.parametrize("settings", [{}, {"SIGMA_FIELD": "lv_error"}])
def test_detect_and_adjust_agree_on_a_run_that_only_stands_out(settings):
    tested = run("detectoutliers", **files("jobs/detect_adjust_loop"), **settings)
    for given in (files("jobs/detect_adjust_loop"), chains.passed_on(tested)):
        adjusted = run("adjust", **given, **settings)
        assert tested["VERDICT"] == adjusted["VERDICT"] == "ready"
    heights = run("adjust", **files("jobs/detect_adjust_loop"), **settings).heights
    assert (heights["PD"], heights["PE"]) == pytest.approx((11.20644, 12.04313), abs=6e-6)


def test_equal_runs_are_duplicates_only_if_nothing_tells_them_apart(tmp_path):
    given = files("jobs/runs_that_agree")
    result = run("computeheights", **given)
    assert result["VERDICT"] == "ready"
    assert (result.heights["M1"], result.heights["M2"]) == pytest.approx((21.48228, 20.84491), abs=6e-6)
    rows = ["A,B,1.00012,1", "B,C,2.00031,1", "C,A,-3.00077,1", "A,B,1.00012,1"]
    for name, cells, codes in (
        ("no", ["1", "2", "3", "4"], {"duplicate"}),
        ("crew", ["x", "x", "x", "x"], {"duplicate"}),
        ("crew", ["x", "x", "x", "y"], set()),
        ("date", [f"2024-05-0{day}" for day in "1234"], set()),
    ):
        text = f"from,to,dh_m,length_km,{name}\n" + "".join(
            f"{row},{cell}\n" for row, cell in zip(rows, cells)
        )
        found = compute_heights(text_file(tmp_path, "lines.csv", text), known={"A": 0}).findings
        assert {finding.code for finding in found if finding.grade.word == "doubt"} == codes, name


@pytest.mark.parametrize("name", ["computeheights", "adjust"])
def test_a_failed_loop_marks_every_height_that_depends_on_it(tmp_path, name):
    lines, control = (
        text_file(tmp_path, "l.csv", LOOP.format(-2.944)),
        text_file(tmp_path, "c.csv", "id,height_m\nA,5\n"),
    )
    result = run(name, LINES=lines, BENCHMARKS=control, TOLERANCE=12)
    assert result["VERDICT"] == "failed" and marks(result) == {"A": "ok", **dict.fromkeys("BCD", "uncertain")}
    assert result.feedback.lines[-1].startswith("Misclosure +56.0 mm, allowed 7.6 mm: fail.")
    assert {row["row"] for row in result.found("closure")} == {1, 2, 3}


def test_one_loop_gets_no_interval_unless_its_precision_is_given(tmp_path):
    given = {"INPUT": text_file(tmp_path, "l.csv", LOOP.format(-2.994)), "KNOWN": "A=50,000", "TOLERANCE": 12}
    bare, told = run("computeheights", **given), run("computeheights", **given, SIGMA0=6)
    assert bare["VERDICT"] == told["VERDICT"] == "ready" and bare.heights["B"] == pytest.approx(50.9985)
    assert bare.column("sd_h_mm", "OUTPUT_BENCHMARKS") == [0, None, None, None]
    assert told.column("sd_h_mm", "OUTPUT_BENCHMARKS")[1] == pytest.approx(6 * np.sqrt(0.1 * 0.3 / 0.4))


def test_a_sigma_that_is_too_large_does_not_make_the_tests_stricter():
    tested, adjusted = (run(name, **BLUNDER, SIGMA0=10) for name in ("detectoutliers", "adjust"))
    for result in (tested, adjusted):
        assert (
            result["VERDICT"] == "ready"
            and "sigma" in result.codes("warning")
            and not result.found("blunder")
        )


def test_a_folder_of_every_kind_is_one_job(tmp_path):
    text_file(tmp_path, "book.csv", "Point,BS,FS,Distance\nA,1.500,,\nTP1,1.400,1.200,60\nB,,1.000,40\n")
    text_file(tmp_path, "lines.csv", "from,to,dh_m,length_km\nB,C,1.001,0.2\n")
    text_file(tmp_path, "job.in1", "A,100\nC,D,0.500,0.3\nD,A,-2.203,0.4\n")
    text_file(tmp_path, "readme.txt", "Weather: fine\n")
    layer = memory_layer("from:string to:string dh_m:double length_km:double", [("B", "D", 1.502, 0.5)])
    result = run("computeheights", INPUT=tmp_path, LINES=layer, REPORT=tmp_path / "report.html")
    lines = [
        ("A", "B", 0.7, 0.1),
        ("B", "C", 1.001, 0.2),
        ("C", "D", 0.5, 0.3),
        ("D", "A", -2.203, 0.4),
        ("B", "D", 1.502, 0.5),
    ]
    expected = dense_heights([(a, b, dh, 1 / km) for a, b, dh, km in lines], {"A": 100})
    assert {name: result.heights[name] for name in expected} == pytest.approx(expected, abs=1e-9)
    assert [row["file"] for row in result.found("skipped") if row["grade"] == "warning"] == ["readme.txt"]
    assert "rest on A, from job.in1" in result.feedback.lines[-1]


def test_a_network_file_and_a_geopackage_are_told_by_content(tmp_path):
    gama = shutil.copy(data_path("exchange/stroner-levelling-a.gkf"), tmp_path / "job.txt")
    assert run("computeheights", INPUT=gama).heights == pytest.approx(
        run("adjust", **files("peers/stroner")).heights
    )
    package = save(SAMPLE["LINES"], tmp_path / "lines.gpkg")
    assert (
        run("computeheights", INPUT=package, KNOWN="A=0").heights == run("computeheights", **SAMPLE).heights
    )


@pytest.mark.parametrize(
    ("known", "said"),
    [
        ("A 50", "cannot be read"),
        ("A=1, B=2", "cannot be read"),
        ("a=1", "Is it A?"),
        ("A=1;A=2", "two heights"),
    ],
)
def test_bad_known_heights_are_refused(known, said):
    assert said in refusal("computeheights", LINES=SAMPLE["LINES"], KNOWN=known)


def test_other_refusals():
    assert "nothing to read" in refusal("computeheights")
    assert "different heights" in refusal("computeheights", **SAMPLE, KNOWN="A=7")


def test_a_finding_has_the_geometry_of_its_row():
    result = run("computeheights", **BLUNDER, SIGMA0=1)
    drawn = {
        (f["code"], f["row"], f["ids"]): f.geometry() for f in result.layer("OUTPUT_FINDINGS").getFeatures()
    }
    line, ends = list(result.layer().getFeatures())[4].geometry(), rows_of(BLUNDER["LINES"])[4]
    assert drawn["blunder", 5, f"{ends['from']}, {ends['to']}"].hausdorffDistance(line) == 0
    points = {f["id"]: f.geometry() for f in result.layer("OUTPUT_BENCHMARKS").getFeatures()}
    rings = {ids: ring for (code, _, ids), ring in drawn.items() if code == "uncertain"}
    assert rings and all(ring.centroid().distance(points[ids]) < 1e-6 for ids, ring in rings.items())


def test_the_table_is_never_cut_short_and_holds_no_formula():
    rows = [
        ("A", "=B", 1.0, 1.0),
        ("=B", "A", -1.0, 1.0),
        *((f"P{n}", f"P{n}", 1.0, 1.0) for n in range(300)),
    ]
    result = run(
        "checknetwork", LINES=memory_layer("from:string to:string dh_m:double length_km:double", rows)
    )
    assert {row["row"] for row in result.found("bad_row")} >= set(range(3, 303)) and len(
        result.feedback.lines
    ) < 80
    assert not any(str(cell).startswith("=") for row in result.findings for cell in row.values())


def test_every_verdict_has_its_findings_and_no_advice_names_its_own_step():
    checked = set()
    for algorithm in QgsApplication.processingRegistry().providerById("levelnet").algorithms():
        if algorithm.outputDefinition("VERDICT") and algorithm.groupId() != "models":
            given = monitoring.SAMPLE if algorithm.name() == "compareepochs" else BLUNDER
            result = run(algorithm.name(), **given)
            worst = next(grade for grade in ("fault", "doubt", "") if not grade or result.codes(grade))
            assert result["VERDICT"] == {"fault": "failed", "doubt": "check", "": "ready"}[worst]
            assert not any(
                algorithm.displayName() in line for line in result.feedback.lines if "Next:" in line
            )
            checked.add(algorithm.name())
    assert len(checked) == 9


def test_the_workflow_needs_no_qgis():
    code = (
        "import sys; sys.modules['qgis'] = None; from support.package import load_levelnet; load_levelnet()\n"
        "from levelnet.levelnet_plugin.workflow import compute_heights\n"
        f"print(compute_heights(r'{SAMPLES / 'valley.csv'}', r'{SAMPLES / 'valley_control.csv'}').verdict)"
    )
    finished = subprocess.run(
        [sys.executable, "-c", code], cwd=ROOT / "tests", capture_output=True, text=True
    )
    assert finished.stdout == "failed\n", finished.stderr


def test_sound_jobs_with_heavy_tails_pass_and_planted_ones_never_do():
    found = np.array([heavy_tails.verdicts(name, seed) for name in heavy_tails.JOBS for seed in range(15)])
    within, untold, *planted = found.T
    assert (
        "failed" not in within and np.mean(within == "ready") >= 0.85 and np.mean(untold == "failed") <= 0.07
    )
    assert "ready" not in np.ravel(planted)


@pytest.mark.parametrize("seed", range(30))
def test_adjust_names_no_blunder_that_detect_passed(seed):
    rng = np.random.default_rng(seed)
    network = heavy_tails.sound_network(rng.choice(["90, double", "170, single"]), rng)
    for _ in range(rng.integers(3)):
        network.dh_m[rng.integers(len(network.dh_m))] += rng.uniform(0.001, 0.02)
    settings = {"SIGMA0": float(rng.choice([0.5, 0.8, 3]))} if seed % 2 else {}
    tested = run("detectoutliers", **chains.layers_of(chains.mistakes.Job(network, None)), **settings)
    adjusted = run("adjust", **chains.passed_on(tested), **settings)
    named = [row["row"] for row in adjusted.found("blunder") if "," in row["ids"]]
    assert "passed" not in {tested.column("out_status")[row - 1] for row in named}
    assert tested["VERDICT"] != "ready" or adjusted["VERDICT"] != "failed"
