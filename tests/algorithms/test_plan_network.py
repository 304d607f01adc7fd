"""Plan a network, from a sketch on the map to the algorithms that take the plan."""

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsExpressionContextUtils, QgsProcessingException, QgsRenderContext, QgsVectorLayer

from support.qgis_tools import SAMPLE, Recorder, memory_layer, refusal, rows_of, run

X, Y = 500_000, 7_400_000
# A triangle that stays, a spur, and a long way round to the spur's end.
SKETCH = [
    (0, [(0, 0), (2000, 0)]),
    (0, [(2000, 0), (1000, 1700)]),
    (0, [(0, 0), (1000, 1700)]),
    (1, [(2000, 0), (3000, 0)]),
    (1, [(3000, 0), (3000, -4000), (0, -4000), (0, 0)]),
]


def sketch(rows=SKETCH):
    wkts = [
        (flag, "LINESTRING({})".format(", ".join(f"{X + x} {Y + y}" for x, y in way))) for flag, way in rows
    ]
    return memory_layer("candidate:integer", wkts, "LineString")


def control():
    return memory_layer("id:string height_m:double", [("RN1", 12.0, f"POINT({X} {Y})")], "Point")


def papers_candidates():
    features = QgsVectorLayer(SAMPLE["LINES"]).getFeatures()
    rows = [(f["from"], f["to"], f["dh_m"], f["length_km"], 1, f.geometry().asWkt()) for f in features]
    fields = "from:string to:string dh_m:double length_km:double candidate:integer"
    return memory_layer(fields, rows, "LineString", QgsVectorLayer(SAMPLE["LINES"]).crs().authid())


def legend_of(path):
    """For each feature of a stored layer, the labels of the rules that draw it."""
    layer, context = QgsVectorLayer(str(path)), QgsRenderContext()
    renderer = layer.renderer().clone()
    labels = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(layer))
    renderer.startRender(context, layer.fields())
    found = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        found.append(
            sorted(labels[key] for key in renderer.legendKeysForFeature(feature, context) if key in labels)
        )
    renderer.stopRender(context)
    return found


@pytest.mark.parametrize(
    ("targets", "km"), [({"MAX_SD": 6.5}, 389), ({"MAX_SD": 10}, 271), ({"MAX_SD": 8, "MAX_MDB": 55}, 355)]
)
def test_the_optimal_plans_give_what_adjust_then_finds_a_priori(targets, km):
    given = {"BENCHMARKS": SAMPLE["BENCHMARKS"], "SIGMA0": 1}
    plan = run("plannetwork", LINES=papers_candidates(), **given, **targets)
    assert (plan["LENGTH_KM"], plan["TARGET_MET"]) == (approx(km), 1)
    assert sum(row["length_km"] for row in plan.rows() if row["planned"]) == approx(km)
    adjusted = run("adjust", LINES=plan.layer(), PRECISION=1, **given)
    for field, sink in (("redundancy", "LINES"), ("mdb_mm", "LINES"), ("sd_h_mm", "BENCHMARKS")):
        predicted, found = (
            np.array(r.column(field, f"OUTPUT_{sink}"), dtype=float) for r in (plan, adjusted)
        )
        assert predicted == approx(found, nan_ok=True)
    assert plan["WORST_SD"] == approx(max(adjusted.column("sd_h_mm", "OUTPUT_BENCHMARKS")))


def test_with_no_candidates_the_network_is_only_judged():
    result = run("plannetwork", **SAMPLE, SIGMA0=1, MAX_SD=3)
    assert set(result.column("planned")) == {1} and result["LENGTH_KM"] == 650 and result["TARGET_MET"] == 0
    assert result["WORST_MDB"] == approx(max(result.column("mdb_mm"))) and result.found("target")


def test_a_target_with_nothing_to_choose_points_to_the_candidate_field():
    assert "CANDIDATE_FIELD" in run("plannetwork", **SAMPLE, MAX_SD=30).log


def test_a_sketch_leads_through_a_plan_with_a_repeat_into_the_simulation(tmp_path):
    given = {"BENCHMARKS": control(), "SIGMA0": 1}
    path = tmp_path / "plan.gpkg"
    plan = run("plannetwork", LINES=sketch(), MAX_MDB=20, REPEATS=1, OUTPUT_LINES=path, **given)
    rows = rows_of(path)
    assert [row["pl_status"] for row in rows] == ["kept"] * 3 + ["chosen", "left out", "repeat"]
    assert [(row["from"], row["to"]) for row in rows[3:]] == [("P1", "P3"), ("P3", "RN1"), ("P1", "P3")]
    assert plan["LENGTH_KM"] == approx(7.95, abs=0.01) and not plan.warnings
    assert legend_of(path)[2:] == [
        ["Kept"],
        ["Chosen: to be levelled"],
        ["Left out"],
        ["To be levelled again"],
    ]

    simulated = run("simulateoutliers", LINES=path, SCENARIOS=500, **given)
    direct = run("simulateoutliers", LINES=sketch([*SKETCH[:4], SKETCH[3]]), SCENARIOS=500, **given)
    assert simulated.column("success")[4] is None and not simulated.column("trials")[4]
    assert np.delete(simulated.column("success"), 4).tolist() == direct.column("success")
    assert simulated.rows("OUTPUT") == direct.rows("OUTPUT")


def test_the_plan_of_a_sketch_keeps_its_weights_in_a_plain_table(tmp_path):
    settings = {"BENCHMARKS": control(), "MAX_MDB": 20}
    drawn = run("plannetwork", LINES=sketch(), REPEATS=1, OUTPUT_LINES=tmp_path / "plan.csv", **settings)
    plain = run("plannetwork", LINES=tmp_path / "plan.csv", **settings)
    assert (plain["LENGTH_KM"], plain["WORST_SD"]) == approx((drawn["LENGTH_KM"], drawn["WORST_SD"]))


def test_a_plan_can_be_planned_again():
    first = run("plannetwork", LINES=sketch(), BENCHMARKS=control(), MAX_MDB=20, REPEATS=1)
    same = run("plannetwork", LINES=first.layer(), BENCHMARKS=first.layer("OUTPUT_BENCHMARKS"), MAX_MDB=20)
    assert same.rows() == first.rows() and same.rows("OUTPUT_BENCHMARKS") == first.rows("OUTPUT_BENCHMARKS")
    assert run("plannetwork", LINES=first.layer(), BENCHMARKS=control()).column("planned").count(1) == 4


def test_a_sketch_alone_is_a_free_network_with_benchmarks_at_its_joints():
    result = run("plannetwork", LINES=sketch(), SIGMA0=1, MAX_MDB=30)
    places = {f["id"]: f.geometry().asPoint() for f in result.layer("OUTPUT_BENCHMARKS").getFeatures()}
    assert {name: (at.x() - X, at.y() - Y) for name, at in places.items()} == {
        "P1": (0, 0),
        "P2": (2000, 0),
        "P3": (1000, 1700),
        "P4": (3000, 0),
    }
    assert set(result.column("planned")) == {1} and result.found("free_datum")


def test_targets_out_of_reach_name_the_weak_places(tmp_path):
    rows = [*SKETCH, (1, [(1000, 1700), (1000, 9000)])]
    paths = {"OUTPUT_LINES": tmp_path / "l.gpkg", "OUTPUT_BENCHMARKS": tmp_path / "b.gpkg"}
    settings = {"SIGMA0": 1, "MAX_SD": 2, "MAX_MDB": 30, "REPORT": tmp_path / "r.html"}
    result = run("plannetwork", LINES=sketch(rows), BENCHMARKS=control(), **settings, **paths)
    assert (result["TARGET_MET"], result["WORST_MDB"]) == (0, None)
    assert "height of P4 (2.9" in result.warnings and "row 6 (P2 → P4): any size" in result.warnings
    assert result.column("weak") == [0] * 5 + [1] and result.column("weak", "OUTPUT_BENCHMARKS") == [
        0
    ] * 4 + [1]
    for path in paths.values():
        assert legend_of(path)[-1] == ["Weak: misses the target"] and {*map(len, legend_of(path))} == {1}
    assert "No plan meets the targets" in settings["REPORT"].read_text(encoding="utf-8")


def test_lines_cut_off_from_the_control_fail_the_plan():
    result = run("plannetwork", LINES=sketch([*SKETCH, (0, [(9000, 0), (9000, 900)])]), BENCHMARKS=control())
    assert result["TARGET_MET"] == 0 and "get no height: P4, P5" in result.warnings


def test_a_repeat_does_not_copy_what_was_observed():
    lines = memory_layer(
        "from:string to:string dh_m:double length_km:double key:integer", [("A", "B", 1.5, 2.0, 7)]
    )
    result = run("plannetwork", LINES=lines, MAX_MDB=10, REPEATS=3)
    assert [(row["dh_m"], row["length_km"], row["key"]) for row in result.rows()] == [
        (1.5, 2, 7),
        (None, 2, None),
    ]
    assert "row 2" in refusal("adjust", LINES=result.layer())


def test_the_two_runs_of_a_row_are_planned_together():
    rows = [(*ends, 1.0, -1.0, km, 1) for ends, km in zip(("AB", "BC", "CA", "AC"), (1.0, 1.0, 1.0, 30.0))]
    fields = "from:string to:string forward_m:double back_m:double length_km:double candidate:integer"
    plan = run("plannetwork", LINES=memory_layer(fields, rows), SIGMA0=1, MAX_MDB=6)
    adjusted = run("adjust", LINES=plan.layer(), SIGMA0=1, PRECISION=1)
    assert plan.column("planned") == [1, 1, 1, 0] and plan["TARGET_MET"] == 1
    assert plan.column("mdb_mm")[:3] == approx(adjusted.column("mdb_mm")[:3])


def test_drawn_lengths_are_the_cost_whatever_gives_the_weights():
    ways = [f"LINESTRING({X} {Y}, {X + 500} {Y + detour}, {X + 1000} {Y})" for detour in (3000, 0)]
    lines = memory_layer(
        "sigma_mm:double candidate:integer", [(1.0, 1, ways[0]), (2.0, 1, ways[1])], "LineString"
    )
    result = run("plannetwork", LINES=lines, BENCHMARKS=control(), MAX_SD=2.5)
    assert result.column("planned") == [0, 1] and result["LENGTH_KM"] == approx(1, abs=0.001)


def test_a_search_can_be_cancelled(tmp_path):
    feedback = Recorder()
    feedback.progressChanged.connect(lambda percent: percent > 45 and feedback.cancel())
    settings = {"BENCHMARKS": SAMPLE["BENCHMARKS"], "MAX_SD": 8, "OUTPUT_LINES": tmp_path / "plan.gpkg"}
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("plannetwork", feedback, LINES=papers_candidates(), **settings)
    assert feedback.progress() < 50 and not list(tmp_path.iterdir())
