"""Detect outliers, Build MRA weights, the simulations, and the models."""

import pytest
from qgis.core import QgsProcessingModelAlgorithm

from support.package import ROOT
from support.qgis_tools import SAMPLE, memory_layer, refusal, rows_of, run
from support.reference import data_path, files

MODELS = ROOT / "levelnet_plugin" / "models"


def test_vl1_reports_a_cutoff_that_can_be_reused():
    first = run("detectoutliers", **files("papers/chebyshev_blunder"), METHOD=3, SIGMA0=1, SCENARIOS=20_000)
    assert f"calibrated to {first['CUTOFF_USED']:g} mm, with a success rate of 95." in first.log
    again = run("detectoutliers", **files("papers/chebyshev_blunder"), METHOD=3, CUTOFF=first["CUTOFF_USED"])
    assert again.column("outlier") == first.column("outlier") == [int(line == 5) for line in range(1, 21)]


def test_a_contradicted_sigma0_gets_a_suggestion():
    assert "SIGMA0 = 3.77" in run("detectoutliers", **files("papers/brazil_1952"), SIGMA0=1).warnings


def test_hints_reach_the_log():
    rows = [[row[name] for name in ("from", "to", "dh_m", "length_km")] for row in rows_of(SAMPLE["LINES"])]
    rows[1][2] *= -1
    rows[16][2] += 1
    warnings = run(
        "detectoutliers", LINES=memory_layer("from:string to:string dh_m:double length_km:double", rows)
    ).warnings
    assert "row 2: the opposite sign" in warnings and "whole metre" in warnings


def test_mra_weights():
    result = run("mraweights", **files("papers/mra"), SIGMA0=1)
    assert (result["MRA"], result["ITERATIONS"]) == (pytest.approx(7), 26) and not result.warnings
    assert result.column("mra_sigma") == pytest.approx(
        [weight**-0.5 for weight in result.column("mra_weight")]
    )
    assert ["max", "10.42", "7.00"] in [line.split()[-3:] for line in result.feedback.lines]
    again = run("adjust", **{**files("papers/mra"), "LINES": result.layer()}, SIGMA_FIELD="mra_sigma")
    assert again.heights == pytest.approx(result.heights, abs=1e-10)
    assert "did not converge" in refusal("mraweights", **files("papers/mra"), MAX_ITERATIONS=3)


@pytest.mark.parametrize(("case", "warns"), [("chebyshev_blunder", True), ("brazil_1952", False)])
@pytest.mark.parametrize("sigma0", [None, 1])
def test_mra_warns_of_outliers(case, warns, sigma0):
    assert (
        "still seems to hold outliers" in run("mraweights", **files(f"papers/{case}"), SIGMA0=sigma0).warnings
    ) == warns


@pytest.mark.parametrize("model", ["outliersmraadjust", MODELS / "outliersmraadjust.model3"])
def test_model_through_qgis_process_equals_its_steps(profile, tmp_path, model):
    given = files("papers/chebyshev_blunder")
    profile.run(model, **given, **{"adjust:adjusted_benchmarks": tmp_path / "heights.gpkg"})
    tested = run("detectoutliers", **given)
    weighted = run("mraweights", **{**given, "LINES": tested.layer()})
    adjusted = run("adjust", **{**given, "LINES": weighted.layer()}, SIGMA_FIELD="mra_sigma")
    assert adjusted["DOF"] == 9
    assert {row["id"]: row["h_adj"] for row in rows_of(tmp_path / "heights.gpkg")} == adjusted.heights


def test_model_from_level_file_to_heights(profile, tmp_path):
    sinks = {
        "adjust:adjusted_benchmarks": tmp_path / "heights.gpkg",
        "checknetwork:closures": tmp_path / "loops.csv",
    }
    profile.run("fieldtoheights", INPUT=data_path("fieldbooks/budapest.gsi"), **sinks)
    heights = {row["id"]: row["h_adj"] for row in rows_of(tmp_path / "heights.gpkg")}
    assert heights["F"] - heights["G"] == pytest.approx(-0.46703, abs=3e-4) and None not in heights.values()
    assert {row["kind"] for row in rows_of(tmp_path / "loops.csv")} == {"loop", "runs"}


@pytest.mark.parametrize("file", sorted(MODELS.iterdir()), ids=lambda file: file.name)
def test_models_are_valid(file):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(file)) and model.validate() == (True, [])


def test_simulations_need_no_height_differences_and_repeat_exactly():
    planned = memory_layer(
        "from:string to:string length_km:double",
        [(r["from"], r["to"], r["length_km"]) for r in rows_of(SAMPLE["LINES"])],
    )
    options = {
        "LINES": planned,
        "METHODS": [1, 3],
        "MIN_SIGMAS": 12,
        "MAX_SIGMAS": 25,
        "SCENARIOS": 4000,
        "CUTOFF": 29.2,
    }
    first, again, other = (run("simulateoutliers", **options, SEED=seed) for seed in (1, 1, 2))
    assert first.column("method", "OUTPUT") == ["snooping", "vl1"]
    assert first.column("success", "OUTPUT") == pytest.approx([98.75, 98.93], abs=1)
    assert first.rows("OUTPUT") == again.rows("OUTPUT") != other.rows("OUTPUT")
    assert first.column("success", "OUTPUT_RANKING") == pytest.approx([99.92, 89.88, 90.05], abs=2)
    assert min(first.column("success")) > 90 and sum(first.column("trials")) == 4000
    weights = run("simulateweights", LINES=planned, SCENARIOS=300)
    assert weights["MEAN_MRA"] == pytest.approx(6.2162, abs=0.4) and len(weights.rows("OUTPUT")) == 4


def test_a_simulation_says_when_false_alarms_spoil_its_successes():
    assert (
        "come to about 1 in each scenario" in run("simulateoutliers", **SAMPLE, ALPHA=0.05, SCENARIOS=50).log
    )


@pytest.mark.parametrize("blunder", [False, True])
def test_the_sample_is_the_papers_network(blunder):
    sample = run("loadsample", BLUNDER=blunder)
    published = rows_of(files("papers/chebyshev" + "_blunder" * blunder)["LINES"])
    assert sample.column("dh_m") == [float(row["dh_m"]) for row in published]
    assert set(sample.column("position", "OUTPUT_BENCHMARKS")) == {"made up"}
    assert (
        run("checknetwork", LINES=sample.layer(), BENCHMARKS=sample.layer("OUTPUT_BENCHMARKS"))["PROBLEMS"]
        == blunder
    )
