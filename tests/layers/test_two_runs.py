"""Rows that hold both runs, through the algorithms and from one to the next."""

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
)

from levelnet.levelnet_plugin.layers.writing.fields import catalogue

from support import tables
from support.qgis_tools import memory_layer, rows_of, run, text_file

PAIRS = ["AB", "BC", "CD", "DA", "AC", "BD", "DE", "EA", "EF"]
TRUE = dict(zip("ABCDEF", [100, 101.3, 104.1, 98.7, 95.2, 97.9]))
HEADER = "From,To,Forward run (m),Backward run (m),Forward length (km),Backward length (km)"


def sections(blunder=0.0):
    """Start, end, forward, back, and the two lengths."""
    rng = np.random.default_rng(4)
    rows = []
    for a, b in PAIRS:
        km, errors = rng.uniform(0.5, 2, 2).round(2).tolist(), rng.normal(0, 0.0007, 2).tolist()
        rise = TRUE[b] - TRUE[a]
        rows.append([a, b, round(rise + errors[0], 4), round(errors[1] - rise, 4), *km])
    rows[1][3] += blunder
    return rows


@pytest.fixture
def files(tmp_path):
    def write(rows, header=HEADER):
        text = "\n".join([header, *(",".join(map(str, row)) for row in rows)])
        return {
            "LINES": text_file(tmp_path, f"{len(header)}.csv", text),
            "BENCHMARKS": text_file(tmp_path, "control.csv", tables.CONTROL),
            "SIGMA0": 1,
        }

    return write


def test_a_rows_results_are_those_of_its_section(files):
    rows = sections()
    both = run("adjust", **files(rows), PRECISION=1)
    means = [(a, b, (f / k - r / n) / (1 / k + 1 / n), 1 / (1 / k + 1 / n)) for a, b, f, r, k, n in rows]
    mean = run("adjust", **files(means, "from,to,dh_m,length_km"), PRECISION=1)
    assert both["DOF"] == mean["DOF"] + len(rows) and both.heights == pytest.approx(mean.heights)
    for name in (
        "dh_adj",
        "v_mm",
        "sd_obs_mm",
        "sd_dh_mm",
        "sd_v_mm",
        "redundancy",
        "w_test",
        "mdb_mm",
        "bnr",
    ):
        assert both.column(name) == pytest.approx(mean.column(name), abs=1e-6), name
    assert both.column("runs_mm") == pytest.approx([1000 * (row[2] + row[3]) for row in rows])


def test_a_lone_back_run_has_results_in_the_rows_direction(files):
    rows = sections()
    single = [(a, b, -r, n) for a, b, _, r, _, n in rows]
    expected = run("adjust", **files(single, "from,to,dh_m,length_km"))
    excluded = run("adjust", **files([[*row, "forward"] for row in rows], HEADER + ",excl_run"))
    for name in ("dh_adj", "v_mm", "sd_obs_mm", "redundancy", "w_test"):
        assert excluded.column(name) == pytest.approx(expected.column(name), abs=1e-6), name
    rows[0][2] = ""
    assert run("adjust", **files(rows)).column("dh_adj")[0] == pytest.approx(1.3, abs=0.003)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_one_run_is_excluded_for_the_next_steps(files, tmp_path, suffix):
    inputs = files(sections(blunder=0.05))
    tested = run("detectoutliers", **inputs, OUTPUT_LINES=tmp_path / f"tested.{suffix}")
    row = rows_of(tested["OUTPUT_LINES"])[1]
    assert (int(row["outlier"]), int(row["excluded"]), row["excl_run"]) == (1, 0, "back")
    assert float(row["blunder_mm"]) == pytest.approx(50, abs=4)
    adjusted = run("adjust", **{**inputs, "LINES": tested["OUTPUT_LINES"]})
    without = sections()
    without[1][3] = ""
    assert adjusted.heights == pytest.approx(run("adjust", **files(without)).heights, abs=1e-9)
    assert "field" not in adjusted.warnings and adjusted.layer().fields().names().count("runs_mm") == 1


def test_a_corrected_run_comes_back_and_the_users_own_exclusion_stays(files, tmp_path):
    rows = [[*row, "forward" * (number == 4)] for number, row in enumerate(sections(blunder=0.05))]
    inputs = files(rows, HEADER + ",excl_run")
    first = run("detectoutliers", **inputs, OUTPUT_LINES=tmp_path / "tested.csv")
    again = run("detectoutliers", **{**inputs, "LINES": first["OUTPUT_LINES"]})
    assert again.column("excl_run") == [None, "back", None, None, "forward", None, None, None, None]
    mended = (tmp_path / "tested.csv").read_text().replace(str(rows[1][3]), str(sections()[1][3]))
    last = run("detectoutliers", **{**inputs, "LINES": text_file(tmp_path, "mended.csv", mended)})
    assert last["OUTLIERS"] == 0 and last.column("excl_run") == [None] * 4 + ["forward"] + [None] * 4


def test_writing_back_excludes_one_run_and_not_its_row():
    fields = "from:string to:string dh:double dh_back:double excluded:string"
    layer = memory_layer(fields, [(*row[:4], "no") for row in sections(blunder=0.05)])
    for name in ("detectoutliers", "adjust", "detectoutliers"):
        run(name, LINES=layer, SIGMA0=1, WRITE_BACK=True)
    row = rows_of(layer)[1]
    assert (row["excluded"], row["excl_run"]) == ("no", "back") and abs(row["v_mm"]) < 3


@pytest.mark.parametrize(
    ("header", "doubts"),
    [(HEADER, 0), (HEADER.replace("Forward length (km)", "weight").replace("Backward length", "L"), 1)],
)
@pytest.mark.parametrize("has_control", [True, False])
def test_a_chain_raises_no_new_doubt_and_loses_none(files, header, doubts, has_control):
    inputs = {**files(sections(), header), **({} if has_control else {"BENCHMARKS": None, "DATUM": 1})}
    steps = []
    for name in ("detectoutliers", "adjust", "mraweights", "detectoutliers", "adjust"):
        steps.append(run(name, **inputs))
        inputs.update(LINES=steps[-1].layer(), BENCHMARKS=steps[-1].layer("OUTPUT_BENCHMARKS"))
        assert sum("field" in text for text in steps[-1].feedback.warnings) == doubts, steps[-1].warnings
    assert (
        steps[-1].heights == pytest.approx(steps[1].heights) and steps[-1]["VERDICT"] == steps[1]["VERDICT"]
    )


def test_mra_weights_carry_both_runs(files):
    inputs = files(sections())
    first = run("mraweights", **inputs)
    again = run("adjust", LINES=first.layer(), BENCHMARKS=inputs["BENCHMARKS"], SIGMA_FIELD="mra_sigma")
    assert first.column("mra_sigma") != first.column("mra_sig_b")
    assert again.heights == pytest.approx(first.heights, abs=1e-9)
    assert again.column("v_mm") == pytest.approx(first.column("v_mm"), abs=1e-6)


def test_the_other_algorithms_count_both_runs(files):
    inputs = files(sections())
    assert run("checknetwork", **inputs).column("kind", "OUTPUT_LOOPS").count("runs") == len(PAIRS)
    study = run("simulateoutliers", **inputs, SCENARIOS=50)
    assert len(study.rows()) == len(PAIRS) and sum(study.column("trials")) == 50
    assert "runs_mm" not in study.layer().fields().names()
    assert run("simulateweights", **inputs, SCENARIOS=3).rows("OUTPUT")


@pytest.mark.parametrize(
    ("name", "settings", "next_settings"),
    [
        ("estimateprecision", {"TERMS": [0, 3]}, {"SIGMA_FIELD": "vc_sigma"}),
        ("correctlines", {"STAFF_SCALE": 300}, {}),
        ("plannetwork", {}, {}),
    ],
)
def test_a_row_of_two_runs_passes_on_what_two_rows_would(files, name, settings, next_settings):
    rows, adjusted = sections(), []
    apart = [run for a, b, f, r, k, n in rows for run in ((a, b, f, k), (b, a, r, n))]
    for inputs in (files(rows), files(apart, "from,to,dh_m,length_km")):
        lines = run(name, **inputs, **settings).layer()
        adjusted.append(run("adjust", LINES=lines, BENCHMARKS=inputs["BENCHMARKS"], **next_settings))
    for field in ("h_adj", "sd_h_mm"):
        together, alone = (result.column(field, "OUTPUT_BENCHMARKS") for result in adjusted)
        assert together == pytest.approx(alone, abs=1e-3 if field == "sd_h_mm" else 1e-6)


def test_no_result_field_changes_the_next_reading():
    algorithms = [
        a for a in QgsApplication.processingRegistry().algorithms() if a.id().startswith("levelnet:")
    ]
    groups = [names for a in algorithms for names in getattr(a, "RESULT_FIELDS", {}).values()]
    names = {name for group in groups for name in group if catalogue()[name].kind is float}
    assert {"v_mm", "mra_sigma", "h_adj"} <= names
    for name in sorted(names | {"runs_mm", "mra_sig_b", "vc_sig_b"}):
        lines = f"from,to,dh,km,{name}\nA,B,1.5,1,1.501\nB,C,2.5,2,2.502\n"
        survey = tables.read(lines, f"id,height,{name}\nA,100,1.5\nB,101.5,2.5\n")
        taken = {survey.lines.table.names[index] for index in survey.lines.found.values()}
        assert name not in taken and not tables.doubts(survey), name
