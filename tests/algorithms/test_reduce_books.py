"""The everyday job: from a level book to the height of every point."""

import numpy as np
import pytest

from levelnet.levelnet_plugin.solver import InputError
from levelnet.levelnet_plugin.workflow import compute_heights

from support import fieldbook_writers as writers
from support import reduced_books
from support.qgis_tools import run, text_file
from support.reference import data_path

LOOP = {
    "BM1": 50.0,
    "MH1": 49.5538,
    "MH2": 49.3188,
    "CP1": 49.7938,
    "FFL": 50.13775,
    "TBM2": 49.02275,
    "K1": 49.7114,
    "CP3": 50.3564,
    "CP4": 49.790275,
    "G1": 49.4470,
}
HEADER = "Point,BS,IS,FS,RL,Distance\n"
# It closes to +4 mm over 200 m.
SMALL = "BM1,1.500,,,10.000,\nFFL,,1.000,,,\nTBM,1.200,,0.700,,50\nCP1,1.100,,1.600,,100\nBM1,,,1.496,,50\n"


def loop(name="book.csv"):
    return data_path(f"jobs/closed_loop/{name}")


def computed(folder, rows, header=HEADER, **settings):
    return compute_heights(text_file(folder, "book.csv", header + rows), **settings)


def codes(result, grade=None):
    return {finding.code for finding in result.findings if grade in (None, finding.grade.word)}


@pytest.mark.parametrize("control", ["own", "typed", "table"])
def test_one_loop_gives_every_height(control):
    given = {"own": {}, "typed": {"KNOWN": "BM1=50"}, "table": {"BENCHMARKS": loop("control.csv")}}[control]
    result = run("computeheights", INPUT=loop(), TOLERANCE=12, **given)
    rows = result.rows("OUTPUT_BENCHMARKS")
    assert [row["id"] for row in rows] == list(LOOP) and result.heights == pytest.approx(LOOP, abs=1e-9)
    assert (result["VERDICT"], result["MISCLOSURE"], result["ALLOWED"]) == pytest.approx(
        ("ready", 6, 12 * 0.4**0.5)
    )
    assert [row["kind"][0] for row in rows] == list("biitititti") and {row["h_check"] for row in rows} == {
        "ok"
    }
    assert (rows[4]["h_raw"], rows[4]["corr_mm"], rows[4]["remark"]) == pytest.approx((50.14, -2.25, "floor"))
    assert {row["sd_h_mm"] for row in rows[1:]} == {None}
    assert ("rest on BM1 = 50.0000 m" in result.log) == (control == "own")


def test_one_loop_leads_with_its_misclosure_even_with_no_limit():
    result = compute_heights(loop())
    assert result.headline.startswith("Misclosure +6.0 mm") and (result.verdict, result.allowed_mm) == (
        "ready",
        None,
    )


def test_a_remark_and_a_file_name_stay_text_in_a_spreadsheet(tmp_path):
    book = "Point,BS,FS,RL,Remarks\nBM1,1.500,,10.000,\nTBM,1.200,0.700,,@kerb\nBM1,,1.998,,\n"
    result = run("computeheights", INPUT=text_file(tmp_path, "=book.csv", book))
    assert result.column("remark", "OUTPUT_BENCHMARKS") == [None, "'@kerb"]
    assert set(result.column("file", "OUTPUT_READINGS")) == {"'=book.csv"}


def test_the_readings_come_in_the_order_observed():
    rows = run("computeheights", INPUT=loop("book_failed.csv")).rows("OUTPUT_READINGS")
    assert [tuple(row.values()) for row in rows[:5]] == [
        ("book_failed.csv", 2, 1, 1, "BM1", "BS", 1.425, 40),
        ("book_failed.csv", 3, 1, 1, "MH1", "IS", 1.870, None),
        ("book_failed.csv", 4, 1, 1, "MH2", "IS", 2.105, None),
        ("book_failed.csv", 5, 1, 1, "CP1", "FS", 1.630, 40),
        ("book_failed.csv", 5, 1, 2, "CP1", "BS", 0.985, 35),
    ]
    assert len(rows) == 15


@pytest.mark.parametrize("sigma0", [None, 3])
def test_a_failed_loop_leaves_every_new_height_uncertain(sigma0):
    result = compute_heights(loop("book_failed.csv"), accuracy_class="12-root-km", sigma0_mm=sigma0)
    assert (result.verdict, round(result.misclosure_mm, 6)) == ("failed", 56)
    assert result.h_check == {**dict.fromkeys(LOOP, "uncertain"), "BM1": "ok"}
    assert not any(finding.fixes and finding.fixes[0].field == "dh" for finding in result.findings)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("shape", reduced_books.SHAPES)
@pytest.mark.parametrize("form", reduced_books.FORMATS)
def test_every_point_equals_least_squares_over_the_setups(tmp_path, form, shape, seed):
    runs, known = reduced_books.job(shape, np.random.default_rng(seed), "BFFB" if seed == 1 else "BF")
    path = writers.write(tmp_path, reduced_books.FORMATS[form](runs))
    result = compute_heights(path, known=known, sigma0_mm=1)
    ids, heights, roots = zip(*reduced_books.dense(runs, known, "without" not in form))
    adjustment = result.adjusted.adjustment
    scale = adjustment.variance_factor**0.5 if adjustment.a_posteriori else 1
    assert list(result.points.ids) == list(ids)
    assert result.points.height_m == pytest.approx(heights, abs=1e-8)
    assert result.points.sd_mm == pytest.approx(scale * np.array(roots), abs=1e-6)
    assert codes(result, "doubt") == ({"no_redundancy"} if shape == "open line" else set())


@pytest.mark.parametrize(("book", "verdict"), [("book.csv", "ready"), ("book_failed.csv", "failed")])
def test_a_closed_run_is_judged_by_every_step_and_by_the_model(book, verdict):
    lines = run("importfieldbook", INPUT=loop(book)).layer("OUTPUT")
    given = {"BENCHMARKS": loop("control.csv"), "TOLERANCE": 12}
    checked = run("checknetwork", LINES=lines, **given)
    assert [(row["kind"], row["path"]) for row in checked.rows("OUTPUT_LOOPS")] == [("loop", "BM1 → BM1")]
    tested = run("detectoutliers", LINES=lines, BENCHMARKS=given["BENCHMARKS"], SIGMA0=5)
    adjusted = run("adjust", LINES=tested.layer(), SIGMA0=5, **given)
    whole = run("fieldtoheights", INPUT=loop(book), BENCHMARKS=given["BENCHMARKS"], CLASS="12-root-km")
    assert {one["VERDICT"] for one in (checked, tested, adjusted, whole)} == {verdict}


@pytest.mark.parametrize(
    "name", ["mraweights", "estimateprecision", "correctlines", "plannetwork", "detectoutliers", "adjust"]
)
@pytest.mark.parametrize("shape", ["loop", "network"])
def test_every_step_takes_closed_runs(tmp_path, name, shape):
    runs, known = reduced_books.job(shape, np.random.default_rng(0))
    lines = run("importfieldbook", INPUT=writers.write(tmp_path, writers.m5_records(runs))).layer("OUTPUT")
    control = text_file(
        tmp_path, "c.csv", "id,height_m\n" + "".join(f"{k},{v:.5f}\n" for k, v in known.items())
    )
    result = run(name, LINES=lines, BENCHMARKS=control, REPORT=tmp_path / "r.html")
    assert len(result.rows()) == len(runs) and result["VERDICT"] != "failed"


@pytest.mark.parametrize("norm", [0, 1, 2])
def test_a_blunder_in_the_only_loop_under_every_norm(norm):
    assert compute_heights(loop("book_failed.csv"), sigma0_mm=3, norm=norm, reject=True).verdict == "failed"


def test_the_points_of_a_rejected_run_are_uncertain(tmp_path):
    bad = SMALL.replace("1.496", "1.396").replace("TBM", "PEG").replace("FFL", "SILL")
    result = computed(tmp_path, f"{SMALL}\n{bad}", sigma0_mm=8, reject=True)
    assert [result.h_check[point] for point in ("TBM", "FFL", "PEG", "SILL")] == [
        "ok",
        "ok",
        "uncertain",
        "uncertain",
    ]
    assert result.verdict == "check"


def test_two_closed_runs_from_one_benchmark_are_two_loops(tmp_path):
    result = computed(tmp_path, f"{SMALL}\n{SMALL.replace('1.496', '1.503').replace('TBM', 'PEG')}")
    closures = result.adjusted.judgement.closures
    assert sorted((one.kind, round(one.misclosure_mm)) for one in closures) == [("loop", -3), ("loop", 4)]


@pytest.mark.parametrize("start", ["TBM", "FFL", "CP1"])
def test_a_run_may_start_on_a_point_of_another(tmp_path, start):
    level = {"TBM": 10.8, "FFL": 10.5, "CP1": 10.4}[start]
    result = computed(
        tmp_path,
        f"{SMALL}\n{start},1.000,,,{level},\nPEG,1.500,,2.000,,40\n{start},,,0.500,,40\n",
        known="BM1=10",
    )
    alone = computed(tmp_path, SMALL).heights
    assert result.heights == pytest.approx({**alone, "PEG": alone[start] - 1}) and result.verdict == "ready"


def test_a_sight_on_other_control_is_a_closure(tmp_path):
    assert computed(tmp_path, SMALL, known="BM1=10; FFL=10.499", tolerance_mm=12).verdict == "ready"
    assert computed(tmp_path, SMALL, known="BM1=10; FFL=10.55", tolerance_mm=12).verdict == "failed"


@pytest.mark.parametrize("point", ["CP1", "7", "1000"])
def test_turning_points_never_join_runs_by_their_number(tmp_path, point):
    one = f"BM1,1.500,,,10.000,\n{point},1.200,,0.700,,50\nBM1,,,1.998,,50\n"
    result = computed(tmp_path, f"{one}\n{one.replace('0.700', '0.705').replace('1.998', '1.995')}")
    assert result.points.height_m == pytest.approx([10, 10.799, 10.795]) and result.verdict == "ready"


@pytest.mark.parametrize("point", ["TBM", "BM 2", "TBM-1A"])
def test_a_shared_benchmark_name_joins_unless_the_heights_refute_it(tmp_path, point):
    one = f"BM1,1.500,,,10.000,\n{point},1.200,,{{}},,50\nBM1,,,{{}},,50\n\n"
    first = one.format("0.700", "2.000")
    same = computed(tmp_path, first + one.format("0.702", "1.998"))
    assert same.points.height_m == pytest.approx([10, 10.799]) and same.verdict == "ready"
    assert computed(tmp_path, first + one.format("0.750", "1.950"), tolerance_mm=12).verdict == "failed"
    apart = computed(tmp_path, first + one.format("1.000", "1.700"))
    assert apart.points.height_m == pytest.approx([10, 10.8, 10.5]) and codes(apart, "doubt") == {"reused_id"}


def test_names_that_describe_a_point_join_nothing(tmp_path):
    rows = "BM1,1.500,,,10.000,\nkerb,,1.470,,,\nkerb,1.200,,1.500,,50\nkerb,,1.210,,,\nBM1,,,1.200,,50\n"
    result = computed(tmp_path, rows, tolerance_mm=12)
    assert result.points.height_m == pytest.approx([10, 10.03, 10, 9.99]) and result.verdict == "ready"


def test_a_miscopied_opening_level(tmp_path):
    second = "\n{0},1.000,,,{1},\nPEG,1.500,,2.000,,40\n{0},,,0.500,,40\n"
    assert computed(tmp_path, SMALL + second.format("TBM", 10.85)).heights["PEG"] == pytest.approx(9.799)
    assert "reused_id" in codes(computed(tmp_path, SMALL + second.format("CP1", 10.45)), "doubt")


@pytest.mark.parametrize("way", ["", "CP1,1.200,,1.200,,\n"])
def test_a_closing_sight_that_is_booked_as_intermediate(tmp_path, way):
    book = f"BM1,1.500,,,10.000,\nFFL,,1.000,,,\n{way}BM1,,{{}},,,\n"
    assert computed(tmp_path, book.format(1.561), accuracy_class="5-root-setups").verdict == "failed"
    assert computed(tmp_path, book.format(1.501), accuracy_class="5-root-setups").verdict == "ready"


def test_sights_from_one_backsight_alone_get_their_heights(tmp_path):
    result = computed(tmp_path, "BM1,1.500,,,10.000,\nFFL,,1.000,,,\nKERB,,1.700,,,\n")
    assert (
        result.heights == pytest.approx({"BM1": 10, "FFL": 10.5, "KERB": 9.8})
        and result.h_check["FFL"] == "unchecked"
    )


@pytest.mark.parametrize("end", ["BM 1", "bm-1", "BM01", "BM1 close"])
def test_a_loop_that_ends_on_a_near_spelling_is_stated_as_one(tmp_path, end):
    result = computed(tmp_path, SMALL.replace("BM1,,,", f"{end},,,"))
    (found,) = (finding for finding in result.findings if finding.code == "run_end")
    assert (result.verdict, round(found.size_mm, 6), found.places[0].row) == ("check", 4, 6)
    assert found.fixes[0][1:] == ("id", end, "BM1") and "+4.0 mm" in result.headline
    assert "run_end" not in codes(computed(tmp_path, SMALL.replace("BM1,,,", "BM11,,,")))


def test_the_sample_of_a_respelt_end():
    result = run(
        "computeheights", INPUT=data_path("jobs/book_loop_end_spelled_differently/book.csv"), KNOWN="BM7=40"
    )
    assert [(row["grade"], round(row["size_mm"])) for row in result.found("run_end")] == [("doubt", 60)]


@pytest.mark.parametrize(
    ("header", "rows"),
    [
        ("Point,BS (mm),FS (mm),RL\n", "BM1,1500,,10.000\nPEG,1200,700,\nBM1,,2000,\n"),
        ("Point,BS,FS,Height of collimation\n", "BM1,1.500,,11.500\nPEG,1.200,0.700,12.000\nBM1,,2.000,\n"),
        ("From,To,BS,FS,RL\n", "BM1,PEG,1.500,0.700,10.800\nPEG,BM1,1.200,2.000,10.000\n"),
        (
            "From,To,BS,FS,RL\n",
            "BM1,PEG,1.500,0.700,10.000\nPEG,X,1.200,1.000,10.800\nX,BM1,1.000,2.000,11.000\n",
        ),
    ],
)
def test_the_first_level_is_found_however_it_is_booked(tmp_path, header, rows):
    heights = computed(tmp_path, rows, header).heights
    assert (heights["BM1"], heights["PEG"]) == pytest.approx((10, 10.8))


@pytest.mark.parametrize("known", [None, "BM1=100"])
def test_a_job_in_feet_stays_in_feet(tmp_path, known):
    rows = "BM1,4.50,,100.00,\nPEG,3.20,2.10,,300\nBM1,,5.58,,300\n"
    result = computed(tmp_path, rows, "Point,BS (ft),FS (ft),Elev,Distance\n", known=known, tolerance_mm=20)
    assert result.unit == "ft" and result.heights == pytest.approx({"BM1": 100, "PEG": 102.39})
    assert result.misclosure_mm == pytest.approx(6.096) and result.headline.startswith(
        "Misclosure +0.020 ft, allowed 0.028 ft"
    )


@pytest.mark.parametrize(
    "write", [lambda runs: writers.gsi_records(runs, unit="7"), lambda runs: writers.m5_records(runs, "ft")]
)
def test_a_level_that_was_set_to_feet(tmp_path, write):
    runs = [writers.Survey("A", [writers.Station("B", 50_000, 50_000)])]
    result = compute_heights(writers.write(tmp_path, write(runs)), known="A=100")
    assert result.unit == "ft" and result.points.height_m == pytest.approx([30.48, 30.48])


@pytest.mark.parametrize(
    ("heading", "given", "unit"), [("height_m", 30.48, "m"), ("height_ft", 100, "ft"), ("height", 100, "ft")]
)
def test_the_control_of_a_book_in_feet_keeps_the_unit_that_it_states(tmp_path, heading, given, unit):
    control = text_file(tmp_path, "c.csv", f"id,{heading}\nBM1,{given}\n")
    result = computed(
        tmp_path, "BM1,4.50,\nPEG,3.20,2.10\nBM1,,5.60\n", "Point,BS (ft),FS (ft)\n", benchmarks=control
    )
    assert result.points.height_m == pytest.approx([30.48, 102.4 * 0.3048])
    assert (result.unit, result.verdict) == (unit, "ready")


def test_a_known_height_that_may_be_in_millimetres(tmp_path):
    book = "BM1,1500,\nPEG,1200,700\nBM1,,2000\n", "Point,BS (mm),FS (mm)\n"
    assert codes(computed(tmp_path, *book, known="BM1=50000"), "doubt") == {"unit"}
    assert computed(tmp_path, *book, known="BM1=50").verdict == "ready"


def test_equal_runs_are_duplicates_only_if_their_readings_are_equal(tmp_path):
    one, other = "A,1.500,,,10,\nB,,,1.000,,50\n\n", "A,1.600,,,10,\nB,,,1.100,,50\n"
    assert codes(computed(tmp_path, one + one), "doubt") == {"duplicate"}
    assert computed(tmp_path, one + other).verdict == "ready"


def test_a_benchmark_far_from_its_earlier_height_gets_a_remark(tmp_path):
    for earlier, is_remarked in ((10.798, False), (10.83, True)):
        control = text_file(tmp_path, "c.csv", f"id,height_m,role\nBM1,10,fixed\nTBM,{earlier},new\n")
        result = run("computeheights", INPUT=text_file(tmp_path, "b.csv", HEADER + SMALL), BENCHMARKS=control)
        remarks = {row["id"]: row["remark"] for row in result.rows("OUTPUT_BENCHMARKS")}
        assert (
            bool(remarks["TBM"]) == bool(result.found("moved")) == is_remarked
            and result["VERDICT"] == "ready"
        )


@pytest.mark.parametrize("name", ["above.txt", "between.txt"])
def test_a_peg_test_among_the_pages_is_no_line(name):
    result = run("computeheights", INPUT=data_path(f"jobs/book_peg_test_block/{name}"))
    assert [row["size_mm"] for row in result.found("collimation")] == pytest.approx([0.2 * 30 / 29.96])
    assert {round(dh, 5) for dh in result.column("dh_m")} == {0.4436}


# The line of sight rises by 0.1 mm a metre, and the first peg lies 0.3 m below the second.
PEGS = [("P", 1.5015, 15, "Q", 1.2015, 15), ("P", 1.4003, 3, "Q", 1.1033, 33)]


@pytest.mark.parametrize("is_out_and_back", [False, True])
def test_a_peg_test_booked_as_setups(tmp_path, is_out_and_back):
    setups = [PEGS[0], PEGS[1][3:] + PEGS[1][:3] if is_out_and_back else PEGS[1]]
    header = "From,BS,BS dist,To,FS,FS dist\n"
    test = "".join(",".join(map(str, setup)) + "\n" for setup in setups)
    result = computed(tmp_path, f"{test}\nA,1.5,20,B,1.0,20\nB,1.0,20,A,1.5,20\n", header, known="A=0")
    assert [finding.size_mm for finding in result.findings if finding.code == "collimation"] == pytest.approx(
        [3]
    )
    assert result.heights == pytest.approx({"A": 0, "B": 0.5})


def test_a_file_with_nothing_but_a_peg_test(tmp_path):
    with pytest.raises(InputError, match=r"\+3.00 mm per 30 m"):
        computed(
            tmp_path, "P,1.5015,15,Q,1.2015,15\nQ,1.1033,33,P,1.4003,3\n", "From,BS,BS dist,To,FS,FS dist\n"
        )


def test_a_peg_test_in_a_gsi_file(tmp_path):
    sights = [("331", 150150, 15), ("332", 120150, 15), ("336", 110330, 33), ("335", 140030, 3)]
    test = [
        f"11000{n}+0000000{n} 32...8+{m * 10**5:08d} {word}.08+{value:08d} "
        for n, (word, value, m) in enumerate(sights, 2)
    ]
    records = ["410001+?.....10 ", *test, *writers.gsi_records([writers.survey("A", "B")])]
    found = compute_heights(writers.write(tmp_path, records)).findings
    assert [finding.size_mm for finding in found if finding.code == "collimation"] == pytest.approx([3])


@pytest.mark.parametrize(
    "name",
    [
        "140618BOYA.GSI",
        "251219.DAT",
        "BOT22110.DAT",
        "GRO2209.GSI",
        "M_200317BOYA.GSI",
        "M_20240108-E12.GSI",
        "PUSH0809.DAT",
        "budapest.gsi",
    ],
)
def test_real_files_need_no_setting(name, tmp_path):
    result = run(
        "computeheights", INPUT=data_path(f"fieldbooks/{name}"), REPORT=tmp_path / "r.html", ANNEX=True
    )
    rows = result.rows("OUTPUT_BENCHMARKS")
    assert {row["id"] for row in result.rows("OUTPUT_READINGS")} <= {row["id"] for row in rows}
    lacking = {row["id"] for row in rows if row["h_adj"] is None}
    assert len(lacking) < len(rows) / 4 and lacking <= {row["ids"] for row in result.found("no_datum")}
