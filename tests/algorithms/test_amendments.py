"""Amendments change what was read, never the input, and the report shows each."""

import pytest

from levelnet.levelnet_plugin.solver import InputError
from levelnet.levelnet_plugin.survey.survey import BadRowsError
from levelnet.levelnet_plugin.workflow import compute_heights

from support.level_books import write_workbook
from support.qgis_tools import memory_layer, refusal, run, text_file
from support.reference import files

HEADER = "file,row,field,old,new,reason\n"
LINES = "from,to,dh_m,length_km\nA,B,1.000,1\nB,C,2.000,2\nC,A,-3.003,3\nA,C,3.001,1\n"
CONTROL = "id,height_m\nA,100\nC,103.002\n"


def computed(folder, amendments, lines=LINES, control=CONTROL, **settings):
    return compute_heights(
        text_file(folder, "lines.csv", lines),
        text_file(folder, "control.csv", control),
        amendments=text_file(folder, "amendments.csv", HEADER + amendments),
        **settings,
    )


@pytest.mark.parametrize(
    ("amendment", "lines", "control"),
    [
        ("lines.csv,2,dh,2,2.004,", LINES.replace("2.000", "2.004"), CONTROL),
        (',2,dh,"2,000","2,004",', LINES.replace("2.000", "2.004"), CONTROL),
        ("lines,2,length,2,0.5,", LINES.replace(",2\n", ",0.5\n"), CONTROL),
        (",2,to,C,D,", LINES.replace("B,C", "B,D"), CONTROL),
        (",1,excluded,0,1,", LINES.replace("A,B,1.000,1\n", ""), CONTROL),
        (",1,excluded,,yes,\n,1,excluded,1,0,", LINES, CONTROL),
        (",2,dh,2,2.1,\n,2,dh,2.1,2.004,", LINES.replace("2.000", "2.004"), CONTROL),
        ("control.csv,2,height,103.002,103.004,", LINES, CONTROL.replace("002", "004")),
        ("control.csv,2,role,fixed,new,", LINES, "id,height_m\nA,100\n"),
        (",2,,what,ever,", LINES, CONTROL),
    ],
)
def test_an_amendment_equals_the_edit(tmp_path, amendment, lines, control):
    amended = computed(tmp_path, amendment)
    assert (tmp_path / "lines.csv").read_text() == LINES
    assert amended.heights == pytest.approx(computed(tmp_path, "", lines, control).heights, abs=1e-10)


@pytest.mark.parametrize(
    ("lines", "amendment"),
    [
        ("from;to;dh (mm)\nA;B;1000,0\nB;A;-1900,0\n", "dh,-1900,-1002"),
        ("from;to;dh\nA;B;1,000\nB;A;-1,9\n", "dh,-1.9,-1.002"),
        ("from,to,dh\nA,B,1 m\nB,A,-1900 mm\n", "dh,-1900,-1002"),
        ("from,to,dh\nA,B,1\nB,A,-1.oo2\n", "dh,-1.oo2,-1.002"),
        ("from,to,dh\nA,B,1\nB,A,\n", "dh,,-1.002"),
        ("from,to,dh\nA,B,1\nB,,-1.002\n", "to,,A"),
        ("section,dh\nA-B,1\nB-Q,-1.002\n", "to,Q,A"),
        ("from,to,dh,dh_back\nA,B,1.001,-1.001\nA,B,1.001,-1.5\n", "excluded,0,back"),
        ("from,to,dh,dh_back\nA,B,1.001,-1.001\nA,B,1,-1.5\n", "back,-1.5,-1.002"),
    ],
)
def test_cells_in_any_spelling(tmp_path, lines, amendment):
    result = computed(tmp_path, f",2,{amendment},", lines, "id,height_m\nA,100\n")
    assert result.heights["B"] == pytest.approx(101.001, abs=1e-9)


def test_a_workbook_and_a_typed_layer(tmp_path):
    rows = [(1, 2, 1), (2, 7, -2)]
    write_workbook(tmp_path / "l.xlsx", {"Sheet": [("from", "to", "dh_m"), *rows]})
    amendments = memory_layer(
        "row:integer field:string old:string new:string", [(2, "to", "7", "1"), (2, "dh", "-2", "-1.002")]
    )
    for lines in (tmp_path / "l.xlsx", memory_layer("from:integer to:integer dh_m:integer", rows)):
        result = run("computeheights", LINES=lines, KNOWN="1=100", AMENDMENTS=amendments)
        assert result.heights == pytest.approx({"1": 100, "2": 101.001})
        assert [float(value) for value in result.column("dh_m")] == [1, -1.002]


@pytest.mark.parametrize(
    ("amendment", "fragment"),
    [
        (",2,dh,2.5,2.004,", r"Amendment 1 is refused .* holds “2”"),
        (",2,from,A,D,", "holds “B”"),
        (",2,excluded,1,0,", "holds “0”"),
        (",9,dh,2,2.1,", "No input has such a row"),
        ("other.csv,2,dh,2,2.1,", "No input has such a row"),
        (",2,bs,2,2.1,", "No input has such a row"),
        (",2,dh,2,two,", "not a number"),
        (",2,dh,2,nan,", "not a number"),
        (",2,to,C,,", "is empty"),
        (",1,role,fixed,sure,", "must be fixed"),
        (",2,colour,a,b,", "field must be one of"),
        (",x,dh,2,2.1,", "whole number"),
        (",2,accepted,,blunder,", "only with a reason"),
    ],
)
def test_refusals_name_the_amendment(tmp_path, amendment, fragment):
    with pytest.raises(InputError, match=fragment):
        computed(tmp_path, amendment)


def test_bad_rows_come_with_their_places(tmp_path):
    with pytest.raises(BadRowsError) as caught:
        computed(tmp_path, "", LINES.replace("2.000", "2.o"))
    assert [fault.places[0][:2] for fault in caught.value.faults] == [("lines.csv", 2)]


def test_a_doubt_is_accepted_with_its_reason_and_a_fault_is_not(tmp_path):
    lines = "from,to,dh_m,remark\nA,B,1,\nB,A,-1.002,rejected\n"
    control = "id,height_m\nA,100\n"
    assert computed(tmp_path, ",1,accepted,,unused_column,Wrong row", lines, control).verdict == "check"
    result = computed(tmp_path, ",2,accepted,,unused_column,Levelled again", lines, control)
    (accepted,) = (one for one in result.findings if one.code == "unused_column")
    assert (
        result.verdict == "ready" and accepted.grade.word == "note" and "Levelled again" in accepted.message
    )
    with pytest.raises(InputError, match="a fault cannot be accepted"):
        computed(tmp_path, ",1,accepted,,closure,Good enough", LINES.replace("1.000", "1.1"), tolerance_mm=12)


@pytest.mark.parametrize("suffix", ["csv", "gpkg", "shp"])
def test_denmark_is_mended_by_its_own_findings(tmp_path, suffix):
    given = files("peers/denmark_blunder")
    first = run("computeheights", **given, OUTPUT_FINDINGS=tmp_path / f"findings.{suffix}")
    mended = run(
        "computeheights", **given, AMENDMENTS=first["OUTPUT_FINDINGS"], REPORT=tmp_path / "report.html"
    )
    assert (first["VERDICT"], mended["VERDICT"]) == ("failed", "ready")
    rows = given["LINES"].read_text(encoding="utf-8").splitlines()
    rows[120] = rows[120].replace("101-02-09006", "101-02-09043", 1)
    edited = run("computeheights", **{**given, "LINES": text_file(tmp_path, "edited.csv", "\n".join(rows))})
    assert mended.heights == edited.heights
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "<td>120</td><td>from</td><td>101-02-09006</td><td>101-02-09043</td>" in page
    assert "<td>120</td><td>101-02-09043 *</td>" in page and "The input has 1 amendment." in page


def test_a_fix_in_one_of_several_files_is_in_that_file_s_unit(tmp_path):
    (folder := tmp_path / "job").mkdir()
    text_file(
        folder,
        "a.csv",
        "from,to,dh_m,length_km\nA,B,1.2345,1\nB,C,2.0003,1\nC,A,-3.2341,1\nA,D,0.7,1\nD,B,0.5348,1\n",
    )
    text_file(folder, "b.csv", "from,to,dh_mm,length_km\nD,C,-2534.4,1\nA,C,3234.9,1\nB,C,2000.0,1\n")
    first = run("computeheights", INPUT=folder, KNOWN="A=10", SIGMA0=1)
    fixes = {
        (row["file"], row["row"], row["field"], row["old"], row["new"])
        for row in first.findings
        if row["field"]
    }
    assert fixes == {("b.csv", 1, "dh", "-2534.4", "2534.4")}
    both = {"INPUT": folder / "a.csv", "MORE_INPUTS": [str(folder / "b.csv")], "KNOWN": "A=10", "SIGMA0": 1}
    assert run("computeheights", **both, AMENDMENTS=first.layer("OUTPUT_FINDINGS"))["VERDICT"] == "ready"


def test_a_network_file(tmp_path):
    job = text_file(tmp_path, "job.dat", ".UNITS METERS\nE A 100 !\nL A-B 1.000 1000\nL B-X -1.502 1000\n")
    amendments = text_file(
        tmp_path, "a.csv", f"{HEADER},4,to,X,A,\n,4,dh,-1.502,-1.002,\n,2,height,100,50,\n"
    )
    assert compute_heights(job, amendments=amendments).heights == pytest.approx({"A": 50, "B": 51.001})


def test_a_table_that_is_none_of_amendments(tmp_path):
    lines = text_file(tmp_path, "lines.csv", LINES)
    assert "needs the fields file, row, field" in refusal("computeheights", INPUT=lines, AMENDMENTS=lines)


WITH_IDS = "file,row,field,old,new,reason,ids\n"


def with_ids(folder, amendments, lines=LINES, control=CONTROL):
    paths = [text_file(folder, name, text) for name, text in (("l.csv", lines), ("c.csv", control))]
    return compute_heights(*paths, amendments=text_file(folder, "a.csv", WITH_IDS + amendments))


def test_an_exclusion_or_a_role_does_not_follow_its_number_to_another_row(tmp_path):
    assert (
        len(with_ids(tmp_path, ',2,to,C,D,,\n,2,excluded,0,1,,"B, D"\n,2,role,fixed,new,,C').amendments) == 3
    )
    for moved, held in ((',1,excluded,0,1,,"B, C"', "A, B"), (",1,role,fixed,new,,C", "A")):
        with pytest.raises(InputError, match=f"holds “{held}”"):
            with_ids(tmp_path, moved)


def test_a_change_counts_once_until_it_is_changed_back(tmp_path):
    there, back = ",2,dh,2,2.004,\n", ",2,dh,2.004,2,\n"
    once, again = computed(tmp_path, there + there), computed(tmp_path, there + back + there)
    assert again.heights == once.heights and (len(once.amendments), len(again.amendments)) == (1, 3)


def test_rows_that_are_each_in_doubt_are_accepted_one_by_one(tmp_path):
    lines, control = (
        "from,to,dh_m,remark\nA,B,1,\nB,A,-1.002,rejected\nA,B,1.004,rejected\n",
        "id,height_m\nA,100\n",
    )
    one, other = (f",{row},accepted,,unused_column,Sound\n" for row in (2, 3))
    doubts = [
        found for found in computed(tmp_path, one, lines, control).findings if found.grade.word == "doubt"
    ]
    assert [[place.row for place in doubt.places] for doubt in doubts] == [[3]]
    assert computed(tmp_path, one + other, lines, control).verdict == "ready"


def test_an_accepted_doubt_arises_anew_with_more_benchmarks(tmp_path):
    apart, accepted = f"{LINES}X,Y,1,1\nY,X,-1.001,1\n", ',,accepted,,no_datum,Another job,"X, Y"'
    assert with_ids(tmp_path, accepted, apart).verdict == "ready"
    assert with_ids(tmp_path, accepted, f"{apart}P,Q,1,1\nQ,P,-1.001,1\n").verdict == "check"


def test_a_torn_row_is_excluded_and_a_second_height_emptied(tmp_path):
    result = computed(
        tmp_path, ",5,excluded,0,1,\n,3,height,103.5,,", f"{LINES}A,B,1,001,1\n", f"{CONTROL}C,103.5\n"
    )
    assert result.heights == computed(tmp_path, "").heights


def test_a_default_sigma_follows_an_amended_length(tmp_path):
    text = ".UNITS METERS\nE A 100 !\nL A-B 1.004 {}\nL B-C 1.000 1000\nL C-A -2.001 1000\n"
    text_file(tmp_path, "job.snproj", "level_std_err 6.3246e-5\n")
    typed = compute_heights(text_file(tmp_path, "job.dat", text.format(9000))).heights
    amendments = text_file(tmp_path, "a.csv", f"{HEADER},3,length,1,9,\n")
    amended = compute_heights(text_file(tmp_path, "job.dat", text.format(1000)), amendments=amendments)
    assert amended.heights == pytest.approx(typed)
