"""Estimate precision in QGIS, the algorithms that its output feeds, and their defaults without it."""

import csv

import numpy as np
import pytest
from numpy.testing import assert_allclose

from levelnet.levelnet_plugin.findings import Phrase
from levelnet.levelnet_plugin.solver import adjust, estimate_precision

from support.correlated import double_run_survey
from support.qgis_tools import SAMPLE, SAMPLES, memory_layer, refusal, rows_of, run
from support.reference import data_path, files, read_json

pytestmark = pytest.mark.usefixtures("qgis_processing")


def tables(network, folder, one_row=False, **columns):
    """The network as two files. With ``one_row``, a row holds both runs of its section."""
    ends = ([network.ids[index] for index in ends] for ends in (network.start, network.end))
    columns = dict(
        zip(("from", "to", "dh_m", "length_km"), (*ends, network.dh_m, network.length_km)), **columns
    )
    if one_row:
        columns = {**{name: values[::2] for name, values in columns.items()}, "dh_back_m": network.dh_m[1::2]}
    with (folder / "lines.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([columns, *zip(*columns.values())])
    (folder / "control.csv").write_text("id,height_m\nRN0,0\n")
    return {"LINES": folder / "lines.csv", "BENCHMARKS": folder / "control.csv"}


def survey(seed=1, **options):
    """36 loops of double runs that share errors, on hilly ground."""
    network = double_run_survey(seed, sections=(2, 3), **options)
    heights_m = np.append(0, np.random.default_rng(0).uniform(0, 50, len(network.ids) - 1))
    network.dh_m[:] = np.round(network.dh_m + heights_m[network.end] - heights_m[network.start], 6)
    return network


@pytest.mark.parametrize(
    ("model", "options", "rows"),
    [
        ("km", {"TERMS": [0]}, [(None, "km")]),
        ("km", {}, [(None, "km")]),
        (
            "km by group (early, late)",
            {"TERMS": [0], "GROUP_FIELD": "group"},
            [("early", "km"), ("late", "km")],
        ),
        ("km + setup", {"TERMS": [0, 1]}, [(None, "km"), (None, "setup")]),
    ],
)
def test_the_table_holds_the_variances_of_nlme(model, options, rows):
    outcome = run("estimateprecision", LINES=data_path("precision/lines.csv"), **options)
    table = outcome.rows("OUTPUT")
    assert [(row["group"], row["term"]) for row in table] == rows
    assert_allclose(
        [row["sigma"] ** 2 for row in table], read_json("precision/expected.json")[model], rtol=1e-4
    )
    assert all(row["low95"] < row["sigma"] < row["high95"] and row["dof"] > 0 for row in table)


def test_three_terms_that_cannot_be_separated_are_not_three_numbers():
    outcome = run("estimateprecision", LINES=data_path("precision/lines.csv"), TERMS=[0, 1, 2, 3])
    assert outcome.column("vc_status", "OUTPUT") == ["estimated", "not separable", "estimated", "zero"]
    assert outcome.column("sigma", "OUTPUT")[1] is None
    assert "cannot separate the term “per setup”" in outcome.warnings
    assert "“per km, shared” goes to zero" in outcome.warnings


@pytest.mark.parametrize("one_row", [False, True])
def test_the_output_feeds_every_algorithm(tmp_path, one_row):
    network, report = survey(), tmp_path / "report.html"
    given = tables(network, tmp_path, one_row)
    outcome = run("estimateprecision", **given, OUTPUT_LINES=tmp_path / "estimated.gpkg", REPORT=report)
    assert outcome["VERDICT"] == "ready" and outcome.column("term", "OUTPUT") == ["km", "shared"]
    assert "is taken: the loops close worse than the runs agree" in outcome.log
    page = report.read_text(encoding="utf-8")
    assert "TERMS=" not in page, "the command to repeat the run must leave the choice to the data"
    assert "Discrepancies between runs" in page and "Misclosures of loops" in page

    following = {**given, "LINES": outcome["OUTPUT_LINES"], "SIGMA_FIELD": "vc_sigma"}
    adjusted, expected = run("adjust", **following), adjust(estimate_precision(network).network)
    sd_mm = {row["id"]: row["sd_h_mm"] for row in adjusted.rows("OUTPUT_BENCHMARKS")}
    assert_allclose([sd_mm[name] for name in network.ids], expected.sd_heights_mm, rtol=1e-5)
    assert (adjusted["VERDICT"], adjusted["VARIANCE_FACTOR"]) == ("ready", pytest.approx(1.0, abs=1e-5))
    assert run("detectoutliers", **following)["VERDICT"] == "ready"
    for name, options in (
        ("mraweights", {}),
        ("checknetwork", {}),
        ("adjust", {"NORM": 1, "SIMULATIONS": 0}),
        ("simulateoutliers", {"SCENARIOS": 5}),
        ("simulateweights", {"SCENARIOS": 2}),
    ):
        assert "also share an error" in run(name, **following, **options).log


@pytest.mark.parametrize("empty", [None, []])
def test_every_kind_of_empty_choice_lets_the_data_choose(tmp_path, empty):
    outcome = run("estimateprecision", **tables(survey(), tmp_path), TERMS=empty)
    assert outcome.column("term", "OUTPUT") == ["km", "shared"]


@pytest.mark.parametrize("options", [{}, {"TERMS": [0, 2, 3]}])
def test_the_danish_blunder_is_named_until_it_is_excluded(options):
    given = files("peers/denmark_blunder")
    outcome = run("estimateprecision", **given, **options)
    assert outcome["VERDICT"] == "failed" and outcome.found("blunder")[0]["row"] == 120
    cleaned = run("detectoutliers", **given)
    assert run("estimateprecision", **{**given, "LINES": cleaned.layer()}, **options)["VERDICT"] != "failed"


def test_a_blunder_does_not_pass_for_a_bad_crew_nor_a_bad_crew_for_blunders(tmp_path):
    network = survey(shared=0.0)
    crew = np.where(np.arange(len(network.dh_m)) < 16, "<b>B</b>", "A")
    network.dh_m[5] += 0.3
    options = {"GROUP_FIELD": "crew", "TERMS": [0], "REPORT": tmp_path / "report.html"}
    outcome = run("estimateprecision", **tables(network, tmp_path, crew=crew), **options)
    assert outcome["VERDICT"] == "failed" and outcome.found("blunder")[0]["row"] == 6
    assert "<b>B</b>" not in options["REPORT"].read_text(encoding="utf-8")

    network, crew = survey(shared=0.0), np.where(np.arange(len(crew)) < 100, "B", "A")
    network.dh_m[:100] += np.random.default_rng(0).normal(0, 0.003, 100) * network.sigma_mm[:100]
    outcome = run("estimateprecision", **tables(network, tmp_path, crew=crew), **options)
    assert outcome["VERDICT"] == "ready"
    assert_allclose(outcome.column("sigma", "OUTPUT"), [3.08, 0.7], rtol=0.2)


def test_lines_that_their_own_sigma_explains_are_not_called_certain_blunders(tmp_path):
    network = survey(shared=0.0)
    sigma_mm = 0.7 * network.sigma_mm
    network.dh_m[30] += 0.02
    sigma_mm[30] = 15.0
    outcome = run("estimateprecision", **tables(network, tmp_path, sigma_mm=sigma_mm))
    assert outcome["VERDICT"] == "check" and outcome.found("lower_order")


def test_a_model_without_the_shared_term_says_what_it_misses(tmp_path):
    outcome = run("estimateprecision", **tables(survey(), tmp_path), TERMS=[0])
    assert outcome["VERDICT"] == "check" and "Add the shared term" in outcome.log
    assert "With so few loops" in run("estimateprecision", LINES=data_path("precision/lines.csv")).warnings


def test_a_group_s_name_stays_text_in_a_spreadsheet(tmp_path):
    network = survey()
    given = tables(network, tmp_path, order=["=1+1"] * len(network.dh_m))
    outcome = run("estimateprecision", **given, GROUP_FIELD="order", TERMS=[0])
    assert outcome.column("group", "OUTPUT") == ["'=1+1"]


def test_a_small_group_is_said_to_be_so(tmp_path):
    network = survey()
    order = ["" if line == 0 else "second" if line < 12 else "first" for line in range(len(network.dh_m))]
    order[20], order[30] = "FIRST", "ｆirst"
    outcome = run(
        "estimateprecision", **tables(network, tmp_path, order=order), GROUP_FIELD="order", TERMS=[0]
    )
    assert outcome.column("vc_status", "OUTPUT") == ["too little redundancy", "weak", "estimated"]
    assert "“FIRST” = “first”" in outcome.log
    assert {row["message"] for row in outcome.found("group") if row["grade"] == "warning"} == {
        Phrase.of("group.borrowed", count=1, groups="(blank)").worded(),
        Phrase.of("group.weak", count=1, groups="second").worded(),
    }


def test_write_back_adds_both_fields_and_replaces_them():
    rows = [
        (row["from"], row["to"], row["dh_m"], row["length_km"]) for row in rows_of(SAMPLES / "lines.geojson")
    ]
    layer = memory_layer("from:string to:string dh_m:double length_km:double", rows)
    for terms in ([2], [0]):
        outcome = run("estimateprecision", LINES=layer, TERMS=terms, WRITE_BACK=True)
    assert layer.fields().names()[4:] == ["vc_sigma", "vc_shared"]
    expected = outcome.column("sigma", "OUTPUT")[0] * np.sqrt([row[3] for row in rows])
    assert_allclose([row["vc_sigma"] for row in rows_of(layer)], expected)


def test_what_cannot_be_estimated_is_refused_with_its_cause():
    assert "no number of setups" in refusal("estimateprecision", **SAMPLE, TERMS=[1])
    assert "Choose per km" in refusal("estimateprecision", **SAMPLE, TERMS=[3])
    assert "crew" in refusal("estimateprecision", **SAMPLE, GROUP_FIELD="crew")
    rows = [("A", "B", 1.0, 1.0, 4), ("B", "C", 1.0, 1.0, None), ("C", "A", -2.001, 1.0, 4)]
    fields = "from:string to:string dh_m:double length_km:double setups:integer"
    assert "missing on row 2 (B → C)" in refusal(
        "estimateprecision", LINES=memory_layer(fields, rows), TERMS=[1]
    )
    assert "no redundancy" in refusal("estimateprecision", LINES=memory_layer(fields, rows[:2]))


def test_adjust_says_that_its_sigmas_are_optimistic(tmp_path):
    network = survey()
    outcome, textbook = run("adjust", **tables(network, tmp_path)), adjust(network)
    assert outcome["VARIANCE_FACTOR"] == pytest.approx(textbook.variance_factor)
    assert f"from the repeated runs: {textbook.scales.runs:.3g} mm per √km" in outcome.log
    assert f"from the loops: {textbook.scales.loops:.3g} mm per √km, with 36" in outcome.log
    assert outcome["VERDICT"] == "check" and outcome.found("optimistic")
    assert "Estimate precision" in outcome.found("optimistic")[0]["advice"]
    assert not run("adjust", **tables(network, tmp_path), SIGMA0=1.8, PRECISION=1).found("optimistic")
    assert run("adjust", **tables(survey(shared=0.0), tmp_path))["VERDICT"] == "ready"


def test_detect_uses_two_scales_and_says_so(tmp_path):
    outcome = run("detectoutliers", **tables(survey(), tmp_path))
    assert outcome["VERDICT"] == "ready" and "between the runs and" in outcome.log


@pytest.mark.parametrize(("sigma0", "shared"), [(0.2, 0.0), (0.7, 1.5)])
def test_a_contradicted_sigma_is_a_doubt_and_only_a_true_blunder_is_resurveyed(tmp_path, sigma0, shared):
    network = survey(shared=shared)
    assert "sigma" in run("adjust", **tables(network, tmp_path), SIGMA0=sigma0).codes("doubt")
    network.dh_m[40] += 0.237
    outcome = run("detectoutliers", **tables(network, tmp_path), SIGMA0=sigma0)
    assert outcome["VERDICT"] == "check" and {row["grade"] for row in outcome.found("sigma")} == {"doubt"}
    assert outcome["OUTLIERS"] > 5 and "lines are rejected." not in outcome.log
    assert len(outcome.rows("OUTPUT_RESURVEY")) == 1 and outcome.found("blunder")[0]["row"] == 41


@pytest.mark.parametrize("algorithm", ["adjust", "detectoutliers"])
def test_faultless_data_are_not_advised_a_sigma0_that_is_refused(algorithm):
    lines = run("adjust", **SAMPLE).rows()
    closed = memory_layer(
        "from:string to:string dh_m:double", [(r["from"], r["to"], r["dh_adj"]) for r in lines]
    )
    log = run(algorithm, LINES=closed, BENCHMARKS=SAMPLE["BENCHMARKS"], SIGMA0=1).log
    assert "SIGMA0 = " not in log and "observed, not adjusted" in log


def test_the_log_does_not_speak_of_a_sigma0_that_plays_no_part():
    log = run("estimateprecision", **SAMPLE).log
    assert "SIGMA0" not in log and "σ = 1 mm" not in log


def test_an_estimate_that_is_passed_over_is_pointed_out():
    given = {**SAMPLE, "LINES": run("estimateprecision", **SAMPLE).layer()}
    assert "estimated precision, which is not used" in run("adjust", **given).log
    for algorithm, settings in (
        ("adjust", {"SIGMA_FIELD": "vc_sigma"}),
        ("adjust", {"WEIGHTING": 1}),
        ("estimateprecision", {}),
    ):
        assert "which is not used" not in run(algorithm, **given, **settings).log


def test_a_term_whose_interval_reaches_zero_is_said_to_be_unproven():
    random = np.random.default_rng(0)
    lengths = random.uniform(0.1, 4, 60)
    errors_m = random.normal(0, 1e-3 * np.sqrt(lengths + 0.1))
    rows = [
        (f"A{i}", f"A{i + 1}", dh, length)
        for i, length in enumerate(lengths.tolist())
        for dh in (1.0, float(1 + errors_m[i]))
    ]
    lines = memory_layer("from:string to:string dh_m:double length_km:double", rows)
    outcome = run("estimateprecision", LINES=lines, TERMS=[0, 2])
    _, line = outcome.rows("OUTPUT")
    assert line["low95"] == 0 < line["sigma"]
    assert "“per line” is needed" in outcome.warnings and "“per km” is needed" not in outcome.warnings
