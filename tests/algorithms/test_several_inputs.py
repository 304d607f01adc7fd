"""A job of several inputs reads as it would from one, and a step hands on what it knew."""

import pytest

from levelnet.levelnet_plugin.solver import InputError
from levelnet.levelnet_plugin.workflow.script import compute_heights
from levelnet.levelnet_plugin.workflow.sorting import is_control_file

from support.level_books import write_workbook
from support.qgis_tools import run

HEAD = "from,to,dh_m,length_km"
LOOP = f"{HEAD}\nA,B,1.000,1\nB,C,2.000,1\nC,A,-3.003,1\n"
SPUR = f"{HEAD}\nB,Z,1.000,1\nZ,B,-1.001,1\n"
BESIDE = f"{HEAD},,known point,known height\nR1,X,1.000,1,,R1,30.000\nX,R1,-1.000,1,,,\n"
BOOK = "Point,BS,FS,RL\nA,1.431,,100.000\nW1,1.884,0.988,\nA,,2.325,\n"
FINNISH = "Alku,Loppu,Korkeusero,Matka\nC,D,1.000,1\nD,C,-1.000,1\n"
SHORT = {
    "a.csv": "from,to,dh,length\nR1,A,0.500,35\nA,B,0.300,42\n",
    "b.csv": "from,to,dh,length\nB,C,-0.200,28\nC,R1,-0.570,45\n",
}


@pytest.fixture
def folder(tmp_path):
    def make(files, name="job"):
        (tmp_path / name).mkdir()
        for file, text in files.items():
            (tmp_path / name / file).write_text(text)
        return tmp_path / name

    return make


def doubts(result):
    return [
        (one.key, one.places and one.places[0].file) for one in result.findings if one.grade.name == "DOUBT"
    ]


def heights(result):
    return {row["id"]: float(row["h_adj"]) for row in result.rows("OUTPUT_BENCHMARKS")}


def test_an_import_hands_on_its_feet(folder):
    job = folder(
        {
            "book.csv": "Point,BS (ft),FS (ft)\nA,4.70,\nB,3.10,3.24\nA,,4.56\n",
            "n.dat": ".UNITS FEET\nE A 100 !\nL A-B 1.46 500\nL B-A -1.46 400\n",
            "c.csv": "id,height\nA,100\n",
        }
    )
    run("importfieldbook", INPUT=job / "book.csv", BENCHMARK_PATTERN="B", OUTPUT=job / "i.csv")
    run("importnetwork", INPUT=job / "n.dat", OUTPUT_LINES=job / "n.csv", OUTPUT_BENCHMARKS=job / "nb.csv")
    for lines, unit in [("i.csv", 0), ("i.csv", 3), ("n.csv", 0)]:
        result = run("adjust", LINES=job / lines, BENCHMARKS=job / "c.csv", HEIGHT_UNIT=unit)
        assert heights(result)["B"] == pytest.approx(101.46)
    result = run("adjust", LINES=job / "n.csv", BENCHMARKS=job / "nb.csv", HEIGHT_UNIT=3)
    assert heights(result)["B"] == pytest.approx(101.46 * 0.3048, abs=1e-4)


def test_guesses_are_weighed_on_the_whole_job_and_handed_on(folder, tmp_path):
    job = folder(SHORT)
    result = compute_heights(job, known="R1=100", tolerance_mm=12)
    assert doubts(result) == [("unit.length_in_km", "a.csv"), ("unit.length_in_km", "b.csv")]
    run("computeheights", INPUT=job, KNOWN="R1=100", TOLERANCE=12, OUTPUT_LINES=tmp_path / "o.csv")
    again = compute_heights(tmp_path / "o.csv", known="R1=100", tolerance_mm=12)
    assert [key for key, _ in doubts(again)] == ["stored_doubt"] * 2


@pytest.mark.parametrize(
    "other",
    [
        {"b.csv": f"{HEAD},,known point,known height\nX,R2,1.000,1,,R2,32.050\nR2,X,-1.000,1,,,\n"},
        {"b.dat": ".UNITS METERS\nE R2 32.050 !\nL X-R2 1.000 1000\nL R2-X -1.000 1000\n"},
    ],
)
def test_the_control_of_every_input_is_held(folder, other):
    result = compute_heights(folder({"a.csv": BESIDE, **other}))
    assert result.heights == pytest.approx({"R1": 30, "X": 31.025, "R2": 32.05})


def test_control_beside_the_lines_does_not_give_way_silently(folder):
    job = folder({"a.csv": BESIDE, "b.csv": f"{HEAD}\nX,Z,1.000,1\nZ,X,-1.001,1\n"})
    control = folder({"c.csv": "id,height_m\nX,31\n", "same.csv": "id,height_m\nR1,30\n"}, "control")
    for path in (job, job / "a.csv"):
        assert ("skipped.beside", "a.csv") in doubts(compute_heights(path, control / "c.csv"))
        assert ("skipped.beside", "a.csv") not in doubts(compute_heights(path, control / "same.csv"))


def test_a_unit_outlives_a_step_that_does_not_read_it_and_falls_to_the_user(folder):
    job = folder({"l.csv": LOOP.replace("dh_m", "Ero")})
    run("plannetwork", LINES=job / "l.csv", DH_FIELD="Ero", HEIGHT_UNIT=3, OUTPUT_LINES=job / "p.csv")
    result = compute_heights(job / "p.csv", known="A=100")
    assert (result.unit, result.heights["B"]) == ("ft", pytest.approx(101.001))
    result = compute_heights(job / "p.csv", known="A=100", columns="dh_m=Ero")
    assert (result.unit, result.heights["B"]) == ("m", pytest.approx(101.001))


def test_merging_keeps_weights_and_what_was_carried(folder):
    weighted = "from,to,dh_m,weight\nA,B,1.000,10\nB,C,2.000,10\nC,A,-3.006,1\n"
    job = folder({"a.csv": weighted, "b.csv": "from,to,dh_m,weight\nC,D,1.000,1\nD,C,-1.001,1\n"})
    assert compute_heights(job, known="A=100").heights["B"] == pytest.approx(101.0005)
    first, job = (
        folder({"l.csv": LOOP, "c.csv": "Piste,Korkeus\nA,100\n"}, "first"),
        folder({"x.csv": SPUR}, "2"),
    )
    told = {"ID_FIELD": "Piste", "HEIGHT_FIELD": "Korkeus", "SIGMA0": 3}
    run("adjust", LINES=first / "l.csv", BENCHMARKS=first / "c.csv", OUTPUT_LINES=job / "o.csv", **told)
    result = compute_heights(job, first / "c.csv")
    assert (result.survey.options.sigma0_mm, result.heights["B"]) == (3, pytest.approx(101.001))


def test_a_folder_drops_no_leveling_or_control_silently(folder):
    files = {"book.csv": BOOK, "b.csv": FINNISH, "nl.csv": "Punt;Achter;Voor\nA;1,431;\nB;;1,102\n"}
    files |= {"control.csv": "id,height_m\nA,55.000\n", "far.csv": "id,height_m\nQ,5.000\n"}
    files |= {
        "readme.txt": "Levelled on 3 May\nby the 2 of us\n",
        "job.report.html": "<p>",
        "job.results.gpkg": "",
    }
    job = folder(files)
    result, tables = compute_heights(job), {("skipped.numbers", "b.csv"), ("skipped.numbers", "nl.csv")}
    assert {one for one in doubts(result) if "skipped" in one[0]} == {
        *tables,
        ("skipped.control", "control.csv"),
    }
    assert not [one for one in result.findings if one.code == "skipped" and "job." in one.message]
    assert {one for one in doubts(compute_heights(job, known="A=1")) if "skipped" in one[0]} == tables


def test_two_inputs_of_one_name_are_refused(folder):
    one, other = folder({"day.csv": LOOP}), folder({"day.csv": SPUR}, "other")
    with pytest.raises(Exception, match="Two inputs are called day"):
        run("computeheights", INPUT=one / "day.csv", MORE_INPUTS=[str(other / "day.csv")], KNOWN="A=100")


def test_a_refusal_suggests_the_keys_that_settle_it(folder):
    job = folder(
        {"l.csv": LOOP, "c.csv": "id,h,N,H\nA,146.27,46.27,100\n", "s.txt": "k1-k2 1.118\nk2-k3 0.407\n"}
    )
    with pytest.raises(InputError, match=r"id=id; height=\?"):
        compute_heights(job / "l.csv", job / "c.csv")
    with pytest.raises(InputError, match=r"section=1; dh=\?"):
        compute_heights(job / "s.txt", known="k1=0")


@pytest.mark.parametrize(
    ("other", "columns"),
    [
        (FINNISH, "from=Alku; to=Loppu; dh=Korkeusero; length=Matka"),
        ("C D 1.000 1\nD C -1.000 1\n", "from=1; to=2; dh=3; length=4"),
    ],
)
def test_columns_pass_over_an_input_that_reads_by_itself(folder, other, columns):
    book = "Point,BS,FS,BS dist,FS dist\nA,1.500,,20,\nE,,1.000,,20\n"
    job = folder({"a.csv": "to,from,dh_m,length_km\nC,A,1.000,1\n", "b.txt": other, "c.csv": book})
    result = compute_heights(job, known="A=100", columns=columns)
    assert result.heights == pytest.approx({"A": 100, "C": 101, "D": 102, "E": 100.5})
    assert any(one.key == "columns.passed_over" for one in result.findings) == ("1" in columns)


def test_control_travels_beside_the_lines_and_in_the_heights(folder):
    job = folder({"a.csv": BESIDE})
    run("computeheights", INPUT=job / "a.csv", OUTPUT_LINES=job / "o.shp", OUTPUT_BENCHMARKS=job / "h.csv")
    assert heights(run("computeheights", INPUT=job / "o.dbf"))["X"] == pytest.approx(31)
    (job / "l.csv").write_text(f"{HEAD}\nR1,X,1.010,1\nX,R1,-1.010,1\n")
    assert heights(run("adjust", LINES=job / "l.csv", BENCHMARKS=job / "h.csv"))["X"] == pytest.approx(31.01)


def workbook(path, **sheets):
    return write_workbook(
        path, {name: [row.split(",") for row in text.split()] for name, text in sheets.items()}
    )


def test_the_sheets_of_a_workbook_are_all_used(tmp_path):
    path = workbook(tmp_path / "w.xlsx", Lines=LOOP, Control="id,height_m\nA,50\n")
    assert not is_control_file(path)
    assert compute_heights(path).heights["B"] == pytest.approx(51.001)
    path = workbook(
        tmp_path / "b.xlsx", Book="Point,BS,FS\nA,1.500,\nB,,1.000\n", Lines="from,to,dh_m\nB,Z,1.000"
    )
    assert compute_heights(path, known="A=100").heights["Z"] == pytest.approx(101.5)
