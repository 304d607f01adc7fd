"""What one step was told holds for the next, through any format."""

import random

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from support.qgis_tools import memory_layer, refusal, run, save, text_file
from support.reference import files
from support.tables import dense_heights

FORMATS = ["csv", "shp", "gpkg"]
SECTIONS = ["AB", "BC", "CD", "DA", "BD", "AC", "CE", "EA"]
STEPS = ["detectoutliers", "mraweights", "adjust", "estimateprecision"]
LINES = "from,to,dh,length\nA,B,1.000,1\nB,C,2.000,2\nC,A,-3.003,3\n"


def step(algorithm, tables, folder, suffix, **told):
    """Its outputs, and what it does not write as it was."""
    folder.mkdir(exist_ok=True)
    written = [name for name in tables if name == "LINES" or algorithm != "estimateprecision"]
    result = run(
        algorithm, **tables, **{f"OUTPUT_{name}": folder / f"{name}.{suffix}" for name in written}, **told
    )
    return {**tables, **{name: result[f"OUTPUT_{name}"] for name in written}}


def job_of(folder, rng):
    """Tables that no heading explains, what each step must be told of them, and their true heights."""
    unit, metres = rng.choice([(1, 1), (2, 0.001), (3, 0.3048)])
    truth = {name: rng.uniform(10, 30) for name in "ABCDE"}
    by_setups, has_back = rng.random() < 0.4, rng.random() < 0.4
    rows, lines = [], []
    for start, end in SECTIONS:
        dh, back = (round((truth[end] - truth[start] + rng.gauss(0, 3e-4)) / metres, 5) for _ in range(2))
        metres_long, setups = rng.randint(40, 90), rng.randint(2, 9)
        rows.append(f"{end};{start};{dh:.5f};{-back:.5f};{metres_long};{setups};0")
        runs = (dh, back) if has_back else (dh,)
        lines += [(start, end, own, 1 / (setups if by_setups else metres_long)) for own in runs]
    rows.append("A;B;999.00000;-999.00000;50;2;1")
    header = "pisteen nimi b;pisteen nimi a;korkeusero eteen;korkeusero taakse;matka;asemat;pois"
    if not has_back:
        header, *rows = (
            ";".join(cells[:3] + cells[4:]) for cells in (row.split(";") for row in [header, *rows])
        )
    fields = {"FROM": "pisteen nimi a", "TO": "pisteen nimi b", "DH": "korkeusero eteen", "LENGTH": "matka"}
    fields |= {"SETUPS": "asemat", "EXCLUDED": "pois", "ID": "tunnus", "HEIGHT": "korkeus merenpinnasta"}
    fields |= {"BACK": "korkeusero taakse"} if has_back else {}
    told = {f"{key}_FIELD": name for key, name in fields.items()} | {"HEIGHT_UNIT": unit, "LENGTH_UNIT": 2}
    told |= {"WEIGHTING": 2, "SIGMA0": 0.3} if by_setups else {"SIGMA0": 2}
    control = "tunnus;korkeus mitattu;korkeus merenpinnasta\nA;77.5000;20.5000\n"
    tables = {
        "LINES": text_file(folder, "lines.csv", "\n".join([header, *rows])),
        "BENCHMARKS": text_file(folder, "control.csv", control),
    }
    return tables, told, dense_heights(lines, {"A": 20.5})


def outcome(result):
    heights = {row["tunnus"]: float(row["h_adj"]) for row in result.rows("OUTPUT_BENCHMARKS")}
    return heights, [result[name] for name in ("VARIANCE_FACTOR", "MAX_RESIDUAL")], result["GLOBAL_TEST"]


@settings(max_examples=25, deadline=None, derandomize=True, phases=[Phase.generate])
@given(
    st.integers(0, 10**6),
    st.lists(st.tuples(st.sampled_from(STEPS), st.sampled_from(FORMATS)), min_size=1, max_size=3),
)
def test_any_chain_gives_the_heights_of_the_same_steps_told_afresh(tmp_path_factory, seed, chain):
    folder = tmp_path_factory.mktemp("chain")
    tables, told, truth = job_of(folder, random.Random(seed))
    # Estimate precision has no SIGMA0 to be told.
    told.pop("SIGMA0" if chain[0][0] == "estimateprecision" else "", None)
    carried = afresh = tables
    for count, (algorithm, suffix) in enumerate(chain):
        carried = step(algorithm, carried, folder / f"carried{count}", suffix, **({} if count else told))
        afresh = step(algorithm, afresh, folder / f"afresh{count}", "gpkg", **told)
    last = run("adjust", **carried)
    heights, figures, test = outcome(last)
    expected = outcome(run("adjust", **afresh, **told))
    assert heights == pytest.approx(expected[0], abs=1e-7) and heights == pytest.approx(truth, abs=1e-7)
    assert figures == pytest.approx(expected[1], rel=1e-6) and test == expected[2]
    assert (test != "not applicable") == ("SIGMA0" in told)
    assert not {"columns", "unit", "unused_column", "unused_setting"} & last.codes("doubt", "warning")


@pytest.mark.parametrize("suffix", FORMATS)
@pytest.mark.parametrize("with_raw_control", [False, True])
def test_feet_through_steps(tmp_path, suffix, with_raw_control):
    raw = files("jobs/feet_through_steps")
    tested = step("detectoutliers", raw, tmp_path, suffix, HEIGHT_UNIT=3)
    tested["BENCHMARKS"] = (raw if with_raw_control else tested)["BENCHMARKS"]
    for algorithm in ("computeheights", "adjust"):
        result = run(algorithm, **tested)
        assert result.heights == pytest.approx(run("adjust", **raw, HEIGHT_UNIT=3).heights)
    assert result["MAX_RESIDUAL"] == pytest.approx(1.46, abs=0.005) and "as in the step before" in result.log


def tables_of(folder, lines=LINES):
    return {
        "LINES": text_file(folder, "l.csv", lines),
        "BENCHMARKS": text_file(folder, "c.csv", "id,height\nA,100\n"),
    }


def test_the_user_overrules_the_step_before(tmp_path):
    raw = tables_of(tmp_path)
    tested = step("detectoutliers", raw, tmp_path / "out", "gpkg", HEIGHT_UNIT=3, SIGMA0=5)
    told = {"HEIGHT_UNIT": 1, "SIGMA0": 2}
    assert (
        run("adjust", **tested, **told)["VARIANCE_FACTOR"] == run("adjust", **raw, **told)["VARIANCE_FACTOR"]
    )


def test_a_precision_holds_only_for_its_weighting(tmp_path):
    tested = step("detectoutliers", tables_of(tmp_path), tmp_path / "out", "csv", SIGMA0=1)
    assert run("adjust", **tested)["GLOBAL_TEST"] == "passed"
    assert run("adjust", **tested, WEIGHTING=4)["GLOBAL_TEST"] == "not applicable"


def test_results_in_feet_are_read_back_in_feet(tmp_path):
    raw = tables_of(tmp_path, LINES.replace("dh", "dh_ft"))
    raw["BENCHMARKS"] = text_file(tmp_path, "c.csv", "id,height_ft\nA,100\n")
    adjusted = step("adjust", raw, tmp_path / "out", "shp")
    again = run("adjust", LINES=raw["LINES"], BENCHMARKS=adjusted["BENCHMARKS"], HEIGHT_FIELD="h_adj")
    assert again["MAX_RESIDUAL"] == pytest.approx(run("adjust", **raw)["MAX_RESIDUAL"])


def test_what_is_written_back_travels_too(tmp_path):
    rows = [("A", "B", 1.0), ("B", "C", 2.0), ("C", "A", -3.003)]
    layer = memory_layer("from:string to:string dh:double", rows)
    first = run("adjust", LINES=layer, HEIGHT_UNIT=3, WRITE_BACK=True)
    assert run("adjust", LINES=layer)["MAX_RESIDUAL"] == first["MAX_RESIDUAL"] == pytest.approx(0.3048)


def test_a_plain_job_gains_no_field(tmp_path):
    assert "read_as" not in run("adjust", **tables_of(tmp_path)).rows()[0]


def test_a_field_that_was_lost_is_a_doubt_and_one_cut_short_is_found(tmp_path):
    lines = "from,to,dh,afstand gemeten\nA,B,1,1\nB,C,2,2\nC,A,-3.003,3\n"
    first = run("adjust", **tables_of(tmp_path, lines), LENGTH_FIELD="afstand gemeten")
    save(first.layer(), tmp_path / "exported.shp")
    exported = run("adjust", LINES=tmp_path / "exported.dbf")
    assert exported["MAX_RESIDUAL"] == pytest.approx(1.5) and "columns" not in exported.codes()
    layer = first.layer()
    layer.dataProvider().deleteAttributes([3])
    layer.updateFields()
    assert "columns" in run("adjust", LINES=layer).codes("doubt")


def test_rows_read_in_different_units_are_not_mixed(tmp_path):
    text = "from,to,dh,read_as\nA,B,1,ft=dh\nB,A,-0.3,m=dh\n"
    assert "mixes rows" in refusal("adjust", LINES=text_file(tmp_path, "l.csv", text))
