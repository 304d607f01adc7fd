"""Leveling and trig lines in one network, and Compute heights from sights."""

from dataclasses import replace
from itertools import permutations

import numpy as np
import pytest
from scipy import stats

from levelnet.levelnet_plugin import solver
from levelnet.levelnet_plugin.solver import Network, Norm
from levelnet.levelnet_plugin.solver.equations import Equations
from levelnet.levelnet_plugin.solver.outliers.examination import examine
from levelnet.levelnet_plugin.solver.precision.scales import runs_and_loops
from levelnet.levelnet_plugin.solver.progress import silent
from levelnet.levelnet_plugin.workflow import compute_heights
from levelnet.levelnet_plugin.workflow.specification import specified

from support.qgis_tools import memory_layer, refusal, run, text_file
from support.reference import data_path
from support.sights import as_text, observe

HEADER = "from,to,dh_m,length_km,sigma_mm,method"
HEIGHTS = {"A": 100.0, "B": 131.25, "C": 88.5}
SIGHTS = [
    (start, end, angle, slope, 1.5, 1.8)
    for start, end in permutations(HEIGHTS, 2)
    for zenith, slope in [observe(HEIGHTS[start] + 1.5, HEIGHTS[end] + 1.8, 400)]
    for angle in (zenith, 360 - zenith)
]
BOOK = "point,bs,fs,distance\nA,1.500,,\nT1,1.400,1.200,80\nD,1.100,0.900,80\nA,,1.900,90\n"
SQUARE = [("A", "B", 1.0), ("B", "C", 2.0), ("C", "D", -0.5), ("D", "A", -2.499)]


@pytest.fixture
def files(tmp_path):
    """The parameters for these rows, with A as the control."""

    def written(rows, header=HEADER, control="A,100"):
        return {
            "LINES": text_file(tmp_path, "lines.csv", as_text(rows, header)),
            "BENCHMARKS": text_file(tmp_path, "control.csv", f"id,height_m\n{control}\n"),
        }

    return written


def square(method="level", off_m=0.0):
    return [(a, b, dh + off_m * (a == "A"), 1.0, 1.0, method) for a, b, dh in SQUARE]


def doubts(result):
    return result.codes("doubt", "fault")


def mixed(seed, side=4, level_mm=1.0, trig_mm=8.0):
    """A leveled grid, with trig lines across its cells and beside its sections. Also the true heights."""
    rng = np.random.default_rng(seed)
    node = np.arange(side**2).reshape(side, side)
    leveled = [*zip(node[:, :-1].flat, node[:, 1:].flat), *zip(node[:-1].flat, node[1:].flat)]
    sighted = [*zip(node[:-1, :-1].flat, node[1:, 1:].flat), *(pair[::-1] for pair in leveled[::3])]
    sighted += [(0, side**2), (side**2, 1), (side**2, side**2 + 1), (side**2 + 1, 2)]
    true_m, rows = np.append(100.0, rng.uniform(90, 110, side**2 + 1)), []
    for pairs, method, per_km in ((leveled, "level", level_mm), (sighted, "trig", trig_mm)):
        for start, end in pairs:
            km = rng.uniform(0.5, 1.5) / (1 if method == "level" else 3)
            sigma = per_km * km**0.5
            dh_m = true_m[end] - true_m[start] + rng.normal(0, sigma / 1000)
            rows.append((f"P{start}", f"P{end}", dh_m, km, sigma, method))
    return rows, {f"P{index}": height for index, height in enumerate(true_m)}


def network_of(rows, **more):
    start, end, dh_m, km, sigma, method = zip(*rows)
    trig = [one == "trig" for one in method]
    return Network.from_lines(start, end, dh_m, length_km=km, sigma_mm=sigma, trig=trig, **more)


def dense_heights(rows, ids):
    design = np.array([[(name == end) - (name == start) for name in ids] for start, end, *_ in rows], float)
    dh_m, sigma = np.array([(row[2], row[4]) for row in rows]).T
    rises = np.linalg.lstsq(design[:, 1:] / sigma[:, None], dh_m / sigma, rcond=None)[0]
    return dict(zip(ids, 100 + np.append(0, rises)))


@pytest.mark.parametrize("name", ["adjust", "checknetwork", "computeheights"])
def test_trig_lines_that_fit_their_sigma_are_ready(files, name):
    loop = [("A", "B", 0.52), ("B", "C", 0.54), ("C", "A", -1.02)]
    leveled, sighted = (run(name, **files([(*row, 1.0, 25, word) for row in loop])) for word in ("", " TRIG"))
    assert doubts(leveled) & {"implausible", "closure"} and sighted["VERDICT"] == "ready"


def test_the_sample_of_reduced_lines_is_ready_once_it_says_trig(tmp_path):
    header, *rows = data_path("jobs/total_station/reduced_lines.csv").read_text(encoding="utf-8").splitlines()
    for method, verdict in (("level", "check"), ("trig", "ready")):
        text = "".join([f"{header},method\n", *(f"{row},{method}\n" for row in rows)])
        result = compute_heights(text_file(tmp_path, "lines.csv", text), known={rows[0].split(",")[0]: 100})
        assert result.verdict == verdict


def test_other_words_are_leveling(files):
    plain = run("adjust", **files([row[:-1] for row in square(off_m=0.1)], HEADER[:-7]), TOLERANCE=4)
    rows = [(*row[:-1], word) for row, word in zip(square(off_m=0.1), ["BFFB", "digital", "", "Level"])]
    worded = run("adjust", **files(rows), TOLERANCE=4)
    assert worded.heights == plain.heights and worded.codes() == plain.codes() >= {"closure"}


@pytest.mark.parametrize("limits", [{"TOLERANCE": 4}, {"TOLERANCE_PLUS": 5}])
def test_only_the_leveling_is_judged(files, limits):
    # Both halves of the square are shorter than the whole.
    across = [("A", "C", 3.02, 0.1, 25, "trig"), ("A", "C", 2.99, 0.1, 25, "trig")]
    result = run("checknetwork", **files(square() + across), **limits)
    closures = [(row["kind"], row["allowed_mm"] is not None) for row in result.rows("OUTPUT_LOOPS")]
    assert closures == [("loop", True), ("loop", False), ("runs", False)]
    assert not doubts(result) and "not_judged" in result.codes("note")
    assert "closure" in doubts(run("checknetwork", **files(square(off_m=0.04) + across), **limits))


def test_a_flat_tolerance_is_one_of_leveling_too():
    network = network_of([*square(), ("A", "C", 3.02, 0.1, 25, "trig")])
    assert [one.passed for one in specified(plus_mm=5).closures(network, silent)] == [True, None]


@pytest.mark.parametrize("side", [5, 26])
def test_every_closure_of_the_leveling_is_found(side):
    rows, true_m = mixed(1, side)
    fixed = {name: true_m[name] for name in ("P0", f"P{side**2 - 1}", f"P{side**2 + 1}")}
    network = network_of(rows, fixed=fixed)
    found, alone = solver.closures(network), solver.closures(network.without(network.is_trig))
    assert [one.lines for one in found if one.passed is not None] == [one.lines for one in alone]
    assert all(network.is_trig[one.lines].any() for one in found if one.passed is None)
    assert len(found) >= Equations(network).graph.dof


def test_a_tolerance_does_not_excuse_trig_lines_from_their_sigma(files):
    result = run("adjust", **files([*square(), ("A", "C", 3.009, 0.1, 3, "trig")]), TOLERANCE=4)
    assert "global_test" in doubts(result)


def test_plausibility_goes_by_the_leveling_alone(files):
    def codes(level_mm, trig_mm, stated):
        rows = [(*row[:4], stated[row[5]], row[5]) for row in mixed(2, 4, level_mm, trig_mm)[0]]
        return run("adjust", **files(rows, control="P0,100")).codes()

    assert "implausible" not in codes(1, 200, {"level": 1, "trig": 1})
    assert "implausible" in codes(17, 0.1, {"level": 17, "trig": 900})


@pytest.mark.parametrize(
    ("row", "header", "code"),
    [
        (("A", "B", -300.0, 0.01, 3), HEADER, "impossible_rise"),
        (("A", "B", 1.0, 1.5, 3), HEADER.replace("_km", "_m"), "unit"),
        (("A", "B", 1.0, 90, 3), HEADER.replace("_km", ""), "unit"),
    ],
)
def test_the_bounds_of_a_leveled_line(files, row, header, code):
    def codes(method):
        # The runs differ by 3 mm, which the tolerance allows over kilometres, but not over metres.
        back = ("B", "A", -row[2] - 0.003, *row[3:])
        return run("adjust", **files([(*row, method), (*back, method)], header), TOLERANCE=4).codes()

    assert code in codes("level")
    assert code not in codes("trig")


def test_methods_are_never_the_runs_of_one_section(files):
    rows = [*square(), (*square()[0][:-1], "trig")]
    assert not {"duplicate", "equal_runs"} & run("checknetwork", **files(rows)).codes()
    network = network_of(rows, fixed={"A": 100}, shared_mm=2.0)
    assert [one.kind for one in solver.closures(network)] == ["loop", "loop"]
    assert runs_and_loops(Equations(network)).runs_dof == 0


@pytest.mark.parametrize("norm", list(Norm))
def test_only_runs_of_one_method_share_an_error(norm):
    rows, _ = mixed(3)
    rows += [(*row[:2], row[2] + 0.001, *row[3:]) for row in rows[::2]]
    network = network_of(rows, fixed={"P0": 100}, shared_mm=2.0)
    # Leading each trig section through a point of its own, by a stiff link, makes it no run of the leveling.
    via = {row[:2]: "-".join(row[:2]) for row in rows if row[5] == "trig"}
    led = [(row[0], via[row[:2]] if row[5] == "trig" else row[1], *row[2:]) for row in rows]
    links = [(name, end, 0.0, 1.0, 1e-4, "level") for (_, end), name in via.items()]
    other = network_of(led + links, fixed={"P0": 100}, shared_mm=[2.0] * len(rows) + [0.0] * len(links))
    own, expected = (solver.adjust(one, norm) for one in (network, replace(other, trig=None)))
    assert own.objective == pytest.approx(expected.objective, rel=1e-3)


@pytest.mark.parametrize(("slip", "cause"), [(lambda dh: dh + 1, "metre"), (lambda dh: dh / 0.3048, "unit")])
def test_mistakes_of_booking_are_those_of_leveling(slip, cause):
    rows, _ = mixed(4, trig_mm=2)
    line = max(range(24, 33), key=lambda line: abs(rows[line][2]))
    rows[line] = (*rows[line][:2], slip(rows[line][2]), *rows[line][3:])
    network = network_of(rows, fixed={"P0": 100})
    (sighted,), (leveled,) = examine(network).in_use, examine(replace(network, trig=None)).in_use
    assert leveled.cause == cause and sighted.rejected.tolist() == [line]
    assert not (sighted.cause or sighted.hints)


@pytest.mark.parametrize("group", [{}, {"GROUP_FIELD": "method"}])
def test_each_method_gets_its_own_terms(files, group):
    rows = [(*row[:-1], "" if n % 2 and n < 100 else row[-1]) for n, row in enumerate(mixed(5, 9)[0])]
    result = run("estimateprecision", **files(rows, control="P0,100"), TERMS=[0], **group)
    sigmas = {row["group"]: row["sigma"] for row in result.rows("OUTPUT")}
    assert sigmas == pytest.approx({"level": 1, "trig": 8}, rel=0.2) and not doubts(result)


def test_a_pooled_sigma_is_a_doubt(files):
    result = run("estimateprecision", **files(mixed(5, 9)[0][:145], control="P0,100"), TERMS=[0])
    assert "group" in doubts(result)


@pytest.mark.parametrize("expansion", [0, 10])
def test_trig_lines_have_no_staff(files, expansion):
    rows = [("A", "B", 100.0, 1, 1, "", 30), ("B", "C", 100.0, 1, 1, "trig", "")]
    result = run("correctlines", **files(rows, f"{HEADER},temp_c"), STAFF_SCALE=20, EXPANSION=expansion)
    assert result.column("staff_mm") == pytest.approx([2 + expansion, 0])


def test_the_method_travels(files):
    rows, _ = mixed(6, trig_mm=60)
    given = files(rows, control="P0,100")
    for name in ("detectoutliers", "correctlines", "estimateprecision", "mraweights", "adjust"):
        result = run(name, **given)
        assert result.column("method") == [row[-1] for row in rows] and "implausible" not in result.log
        given["LINES"] = result.layer()
    assert "implausible" not in result.codes()


def test_a_planned_repeat_has_the_method_of_its_line():
    network = network_of([*square(), ("A", "E", 1.0, 0.1, 10, "trig")], fixed={"A": 100})
    plan = solver.plan_network(network, max_sd_mm=8, repeats=1)
    assert plan.network.is_trig[plan.repeated].tolist() == [True]


def test_epochs_with_trig_lines(files, tmp_path):
    once = mixed(7, trig_mm=60)[0]
    once.append((*once[0][:-1], "trig"))
    given = files([(*row, epoch) for epoch in (1, 2) for row in once], f"{HEADER},epoch", "P0,100")
    result = run("compareepochs", **given, REPORT=tmp_path / "report.html")
    assert not {"implausible", "duplicate", "equal_runs"} & result.codes()


def test_leveling_with_no_sigma_beside_trig_lines(files):
    rows = [*((*row[:3], 4.0, "", "") for row in square()), ("A", "C", 3.005, 0.1, 3, "trig")]
    assert "weights" in doubts(run("adjust", **files(rows)))
    result = run("adjust", **files(rows), SIGMA0=0.75)
    expected = dense_heights([(*row[:4], row[4] or 1.5) for row in rows], "ABCD")
    assert result.heights == pytest.approx(expected, abs=1e-7)
    assert not {"weights", "unused_setting"} & result.codes()


def test_trig_lines_with_no_sigma_are_a_doubt(files):
    given = files([(*row[:4], row[5]) for row in square("trig", 5.0)], HEADER.replace("sigma_mm,", ""))
    assert "weights" in doubts(run("adjust", **given))


@pytest.mark.parametrize("way", ["INPUT", "LINES", "FOLDER", "layer"])
def test_compute_heights_takes_sights(tmp_path, way):
    text = "Site 4\nby day\n" + as_text(SIGHTS, "station,target,zenith_deg,slope_m,hi_m,ht_m")
    file = text_file(tmp_path, "sights.csv", text)
    fields = "from:string to:string zenith_deg:double slope_m:double hi_m:double ht_m:double"
    given = (
        {"LINES": memory_layer(fields, SIGHTS)}
        if way == "layer"
        else {way: tmp_path if way == "FOLDER" else file}
    )
    result = run("computeheights", **given, KNOWN="A=100")
    assert result.heights == pytest.approx(HEIGHTS, abs=1e-4) and result["VERDICT"] == "ready"
    assert result.column("method") == ["trig"] * 3


def test_sights_with_a_level_book(tmp_path):
    text_file(tmp_path, "a_sights.csv", as_text(SIGHTS))
    text_file(tmp_path, "book.csv", BOOK)
    assert "weights" in doubts(run("computeheights", FOLDER=tmp_path, KNOWN="A=100"))
    result = run("computeheights", FOLDER=tmp_path, KNOWN="A=100", SIGMA0=2, TOLERANCE=12)
    assert result.heights == pytest.approx({**HEIGHTS, "T1": 100.3, "D": 100.8}, abs=1e-4)
    assert result["VERDICT"] == "ready" and "unused_setting" not in result.codes()
    methods = result.column("method")
    assert methods[0] == "level" and methods == sorted(methods) and methods.count("trig") == 3


def test_sights_in_feet_take_known_heights_in_feet(tmp_path):
    rows = [(*row[:3], *(value / 0.3048 for value in row[3:])) for row in SIGHTS]
    file = text_file(tmp_path, "sights.csv", as_text(rows, "from,to,zenith_deg,slope_ft,hi_ft,ht_ft"))
    expected = {name: 500 + (height - 100) / 0.3048 for name, height in HEIGHTS.items()}
    assert compute_heights(file, known="A=500").heights == pytest.approx(expected, abs=3e-4)
    file.write_text(as_text(rows, "from,to,zenith_deg,slope,hi,ht"))
    assert compute_heights(file, known="A=500", length_unit="ft").heights == pytest.approx(expected, abs=3e-4)


def test_a_doubt_about_sights_comes_once(tmp_path):
    rows = [(*SIGHTS[0][:2], SIGHTS[0][2] + 0.02, *SIGHTS[0][3:]), *SIGHTS[1:]]
    result = run("computeheights", INPUT=text_file(tmp_path, "sights.csv", as_text(rows)), KNOWN="A=100")
    assert [row["row"] for row in result.found("faces")] == [1, 2] and "field_note" not in result.codes()
    assert "field_note" in run("adjust", LINES=result.layer()).codes()


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("from,to,i,t,zenith_deg,slope_m\nA,B,1.55,1.30,88.5,100\n", "unused_column"),
        ("from,to,zenith_dms,,,slope_m\nA,B,88,30,15,100\n", "unused_column"),
        ("from,to,zenith_deg,slope_m\nA,B,3.6875,100\n", "unit"),
    ],
)
def test_sights_that_may_be_misread_are_a_doubt(tmp_path, text, code):
    assert code in doubts(run("computeheights", INPUT=text_file(tmp_path, "sights.csv", text), KNOWN="A=0"))


def test_sights_that_cannot_be_used_are_told_where_to_go(tmp_path):
    file = text_file(tmp_path, "sights.csv", "from,to,zenith,slope_m\nA,B,89.5,100\n")
    assert "zenith_gon" in refusal("computeheights", INPUT=file)
    assert "levelnet:reducesights" in refusal("adjust", LINES=file)


def test_mixed_networks_against_a_dense_solution(tmp_path):
    covered = []
    for seed in range(300):
        rows, true_m = mixed(seed, 3)
        leveled = [row[:4] for row in rows if row[5] == "level"]
        text_file(tmp_path, "level.csv", as_text(leveled, "from,to,dh_m,length_km"))
        text_file(tmp_path, "trig.csv", as_text(rows[len(leveled) :], HEADER))
        result = compute_heights(tmp_path, known="P0=100", sigma0_mm=1.0)
        assert result.heights == pytest.approx(dense_heights(rows, list(true_m)), abs=1e-8)
        adjustment = result.adjusted.adjustment
        error_mm = 1000 * np.abs(adjustment.heights_m - [true_m[name] for name in result.survey.network.ids])
        half_mm = stats.t.ppf(0.975, adjustment.dof) * adjustment.sd_heights_mm
        covered += list((error_mm <= half_mm)[half_mm > 0])
    assert 0.93 <= np.mean(covered) <= 0.97
