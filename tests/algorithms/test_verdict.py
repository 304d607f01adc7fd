"""One verdict from the data, no doubt lost between the steps, and the way back from the field."""

import numpy as np
import pytest
from qgis.core import edit

from support import chains, mistakes
from support.chains import layers_of, passed_on
from support.qgis_tools import SAMPLE, memory_layer, rows_of, run
from support.reference import data_path, files

FIELDS = "from:string to:string dh_m:double length_km:double"
JUDGES = ["adjust", "mraweights", "detectoutliers", "checknetwork"]
TRIANGLE = [("A", "B", 1.0, 1.0), ("B", "C", 2.0, 1.0), ("C", "A", -3.001, 1.0)]


def control():
    return memory_layer("id:string height_m:double", [("A", 100.0)])


def flagged(result, field):
    return [row for row, value in enumerate(result.column(field), 1) if value]


def marks(result):
    return {row["id"]: row["h_check"] for row in result.rows("OUTPUT_BENCHMARKS")}


@pytest.fixture
def job():
    return mistakes.clean_job(np.random.default_rng(1))


@pytest.fixture
def bad_control(job):
    job = job.with_control(chains.JUNCTIONS)
    job.network.height_m[5] += 0.08
    return job


def test_denmark_from_the_blunder_to_the_heights():
    given = files("peers/denmark_blunder")
    assert run("adjust", **given)["VERDICT"] == "failed"
    tested = run("detectoutliers", **given)
    assert flagged(tested, "excluded") == flagged(tested, "suspect") == [85, 120] and tested["SUSPECTS"] == 2
    assert tested.column("cause")[119] == "id" and flagged(tested, "remedy") == [120]
    assert tested.column("remedy")[119] == "row 120: 101-02-09043 as its start would close the loop to 0.2 mm"
    again = run("detectoutliers", **passed_on(tested))
    assert again.rows() == tested.rows() and again.rows("OUTPUT_BENCHMARKS") == tested.rows(
        "OUTPUT_BENCHMARKS"
    )
    adjusted = run("adjust", **passed_on(again))
    shifts = {row["id"]: row["shift_mm"] for row in adjusted.rows("OUTPUT_BENCHMARKS")}
    assert abs(shifts["101-02-09043"]) < 2 and abs(shifts["TA07"]) < 2
    assert set(marks(adjusted).values()) == {"ok"}


def test_denmark_with_the_wrong_rows_left_out_fails():
    given = files("peers/denmark_blunder")
    tested = run("detectoutliers", **given, METHOD=1)
    adjusted = run("adjust", **passed_on(run("detectoutliers", **passed_on(tested), METHOD=1)))
    assert (
        tested["VERDICT"] == adjusted["VERDICT"] == "failed" and "row 120: 101-02-09043" in adjusted.warnings
    )
    assert {name for name, mark in marks(adjusted).items() if mark != "ok"} == {"101-02-09043", "TA07"}


def test_a_corrected_value_comes_back_and_the_users_exclusion_stays(job):
    layers = layers_of(job.adding([12], -2 * job.network.dh_m[12]))
    lines = run("detectoutliers", **layers, SIGMA0=1).layer()
    with edit(lines):
        features = list(lines.getFeatures())
        assert features[12]["cause"] == "sign" and f"{job.network.dh_m[12]:+.5f} m" in features[12]["remedy"]
        lines.changeAttributeValue(features[12].id(), lines.fields().indexOf("dh_m"), -features[12]["dh_m"])
        lines.changeAttributeValue(features[90].id(), lines.fields().indexOf("excluded"), 1)
    again = run("detectoutliers", **{**layers, "LINES": lines}, SIGMA0=1)
    assert flagged(again, "excluded") == [91] and not flagged(again, "cause") and again["VERDICT"] == "ready"


def test_the_stretch_to_level_again(job):
    tested = run("detectoutliers", **layers_of(job.adding([12], 0.337)), SIGMA0=1)
    suspects, (stretch,) = np.array(flagged(tested, "suspect")) - 1, tested.rows("OUTPUT_RESURVEY")
    assert 12 in suspects and tested["VERDICT"] == "failed"
    assert (
        stretch["length_km"] == tested["RESURVEY_KM"] == pytest.approx(job.network.length_km[suspects].sum())
    )
    ends = {frozenset((row["from"], row["to"])) for row in tested.rows() if row["suspect"]}
    path = stretch["path"].split(" → ")
    assert set(map(frozenset, zip(path, path[1:]))) == ends and "field book" in stretch["desk_check"]

    adjusted = run("adjust", **passed_on(tested), SIGMA0=1)
    uncertain = {name for name, mark in marks(adjusted).items() if mark == "uncertain"}
    assert adjusted["VERDICT"] == "failed" and len(uncertain) > 8 and adjusted.codes("fault") == {"blunder"}
    assert uncertain == {
        row["id"] for row in tested.rows("OUTPUT_BENCHMARKS") if row["out_status"] == "uncertain"
    }


def test_the_stretch_is_drawn():
    sample = passed_on(run("loadsample", BLUNDER=True))
    (stretch,) = run("detectoutliers", **sample, SIGMA0=1).layer("OUTPUT_RESURVEY").getFeatures()
    assert stretch.geometry().length() == pytest.approx(
        list(sample["LINES"].getFeatures())[4].geometry().length()
    )


def test_bad_control_is_released_for_the_next_step(bad_control):
    tested = run("detectoutliers", **layers_of(bad_control), SIGMA0=1)
    (bad,) = [row for row in tested.rows("OUTPUT_BENCHMARKS") if row["released"]]
    assert (bad["id"], bad["out_status"], bad["offset_mm"]) == (
        "RN5",
        "bad control",
        pytest.approx(80, abs=8),
    )
    assert (tested["BAD_CONTROL"], tested["OUTLIERS"], tested["RESURVEY_KM"]) == (1, 0, 0)
    again = run("detectoutliers", **passed_on(tested), SIGMA0=1)
    assert again.rows("OUTPUT_BENCHMARKS") == tested.rows("OUTPUT_BENCHMARKS")
    adjusted = run("adjust", **passed_on(again), SIGMA0=1)
    assert adjusted["VERDICT"] == "ready" and not chains.wrong_heights(bad_control, adjusted)


@pytest.mark.parametrize(
    ("name", "options"),
    [*((name, {}) for name in JUDGES[:2] + JUDGES[3:]), ("detectoutliers", {"METHOD": 1})],
)
def test_bad_control_in_use_fails_everywhere(bad_control, name, options):
    result = run(name, **layers_of(bad_control), **options)
    assert result["VERDICT"] == "failed"
    assert any(row["ids"] == "RN5" and 70 < row["size_mm"] < 90 for row in result.found("control"))


def test_the_model_passes_released_control_on(bad_control):
    result = run("outliersmraadjust", **layers_of(bad_control))
    rows = {row["id"]: row for row in result.rows("adjust:adjusted_benchmarks")}
    assert rows["RN5"]["adj_status"] == "new" and rows["RN5"]["shift_mm"] == pytest.approx(-80, abs=10)


def test_mra_weights_face_no_test_that_they_cannot_meet():
    weighted = run("mraweights", **SAMPLE, SIGMA0=1)
    adjusted = run("adjust", **{**SAMPLE, "LINES": weighted.layer()}, SIGMA_FIELD="mra_sigma")
    assert weighted["VERDICT"] == adjusted["VERDICT"] == "ready" and "global_test" not in adjusted.codes()
    for result in (weighted, adjusted):
        labels = [item.label() for item in result.layer().renderer().legendSymbolItems()]
        assert labels[0] == "In use" and "σ" not in "".join(labels)


@pytest.mark.parametrize("name", JUDGES)
def test_a_free_network_says_so_in_its_headline(name):
    unasked, asked = (run(name, LINES=SAMPLE["LINES"], DATUM=datum) for datum in (0, 1))
    assert (unasked["VERDICT"], asked["VERDICT"]) == ("check", "ready")
    assert any(line.endswith("its heights are only relative.") for line in asked.feedback.lines)


def test_a_typo_reaches_the_last_verdict():
    rows = [(r["from"], r["to"], r["dh_m"], r["length_km"]) for r in rows_of(SAMPLE["LINES"])]
    rows += [("B", "RN120", 1.0, 1.0), ("RN120", "B", -1.001, 1.0), ("B", "RN12O", 1.0, 1.0)]
    tested = run("detectoutliers", LINES=memory_layer(FIELDS, rows), BENCHMARKS=SAMPLE["BENCHMARKS"])
    adjusted = run("adjust", **passed_on(tested))
    assert adjusted["VERDICT"] == "check"
    assert [(row["row"], row["field"], row["new"]) for row in adjusted.found("lookalike")] == [
        (23, "to", "RN120")
    ]


def test_a_note_from_the_level_file_reaches_the_last_verdict():
    lines = run("importfieldbook", INPUT=data_path("fieldbooks/budapest.gsi")).layer("OUTPUT")
    adjusted = run("adjust", LINES=run("detectoutliers", LINES=lines, DATUM=1).layer(), DATUM=1)
    assert adjusted["VERDICT"] != "ready" and "field_note" in adjusted.codes("doubt")


@pytest.mark.parametrize(
    ("rows", "verdict", "cause"),
    [
        (TRIANGLE, "ready", None),
        (TRIANGLE[:2], "check", "no_redundancy"),
        ([*TRIANGLE[:2], ("C", "A", -3.05, 1.0)], "check", "implausible"),
        ([*TRIANGLE[:2], ("C", "A", -8.0, 1.0)], "failed", "implausible"),
        ([*TRIANGLE, ("X", "Y", 1.0, 1.0)], "check", "no_datum"),
    ],
)
def test_small_networks(rows, verdict, cause):
    result = run("adjust", LINES=memory_layer(FIELDS, rows), BENCHMARKS=control())
    assert result["VERDICT"] == verdict and result.codes("doubt", "fault") - {"uncertain"} == {cause} - {None}


def test_unchecked_is_counted_alike_everywhere():
    rows = [*TRIANGLE, ("C", "D", 1.0, 1.0), ("B", "E", 1.0, 1.0), ("E", "B", -1.001, 1.0)]
    for name in JUDGES:
        result = run(name, LINES=memory_layer(FIELDS, rows), BENCHMARKS=control())
        assert [
            [row["row"] for row in result.found(code) if row["row"]] for code in ("unchecked", "no_loop")
        ] == [[4], [5, 6]]


def test_chance_alarms_on_a_large_network_do_not_spoil_ready():
    layers = layers_of(mistakes.clean_job(np.random.default_rng(0), runs=2, side=16, sections=(3, 6)))
    tested = run("detectoutliers", **layers, SIGMA0=1)
    assert tested["OUTLIERS"] > 1 and tested["VERDICT"] == "ready"
    for given in (layers, passed_on(tested)):
        adjusted = run("adjust", **given, SIGMA0=1)
        assert adjusted["VERDICT"] == "ready" and "uncertain" not in marks(adjusted).values()


def test_no_wrong_height_passes_unmarked():
    wrong, marked_ok, ready = np.sum([chains.unmarked(seed) for seed in range(60)], axis=0)
    assert wrong > 10 and marked_ok == ready == 0


def test_clean_networks_are_ready():
    assert np.mean([chains.clean_verdicts(seed) for seed in range(40)]) >= 0.93
