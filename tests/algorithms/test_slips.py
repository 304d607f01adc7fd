"""Slips that would give a wrong height in silence, and fixes that must leave a job that still runs."""

from pathlib import Path

import pytest

from levelnet.levelnet_plugin.desktop.panel.amendments_file import AmendmentsFile
from levelnet.levelnet_plugin.formats.amendments import Amendment, AmendmentError, Ledger
from levelnet.levelnet_plugin.formats.fieldbook import read_fieldbooks
from levelnet.levelnet_plugin.solver.errors import InputError
from levelnet.levelnet_plugin.workflow import compute_heights
from levelnet.levelnet_plugin.workflow.review import Review, as_amendments

from support.level_books import figures, found
from support.qgis_tools import run, text_file


@pytest.fixture
def job(tmp_path):
    return lambda text, known="A=1": compute_heights(text_file(tmp_path, "job.csv", text), known=known)


@pytest.fixture
def read(tmp_path):
    return lambda text, *amendments: read_fieldbooks(
        text_file(tmp_path, "book.csv", text), ledger=Ledger(Amendment("", *one) for one in amendments)
    )


def keyed(result, key):
    return [finding for finding in result.findings if finding.key == key]


@pytest.mark.parametrize(
    ("names", "is_doubt"),
    [
        ("1223 0124", True),
        ("0124 1223", True),
        ("W50 W02", True),
        ("Q3 Q4 Q1 Q2", True),
        ("11 12 1", True),
        ("2 3 1", False),
        ("E10 E2", False),
        ("2024 2023", False),
        ("202401 202312", False),
        ("W02 W50", False),
    ],
)
def test_only_counters_and_years_may_contradict_the_rows(tmp_path, names, is_doubt):
    rows = [f"R,10,{name}\nP,{9 - count / 100},{name}\n" for count, name in enumerate(names.split())]
    table = text_file(tmp_path, "heights.csv", "id,height_m,epoch\n" + "".join(rows))
    assert ("epoch_order" in run("compareepochs", HEIGHTS=table).codes("doubt")) == is_doubt


LOOP = "Point,BS,FS\nA,1.431,\nB,1.884,0.988\nA,,2.426\n"
SECOND = "\nLine 2\nPoint,BS,FS\nA,1.431,\nC,1.884,0.988\nA,,2.326\n"


@pytest.mark.parametrize("title", ["Two peg test: OK 12/3", "Last peg test,12/3/24", "Peg test,12/3/24"])
@pytest.mark.parametrize("rest", ["", SECOND])
def test_a_title_that_mentions_a_test_takes_no_loop(read, title, rest):
    book = read(f"{title}\n{LOOP}{rest}")
    assert book.runs[0].points == ["A", "B", "A"] and book.runs[0].dh_m == pytest.approx(-0.099)


def test_a_test_that_may_be_a_run_is_a_doubt(read):
    book = read("Peg test OK\nPoint,BS,FS\nA,1.5,\nB,,1.2\nA,1.6,\nB,,1.3\n" + SECOND)
    assert found(book) == [("stray_record.test", 3, 4, 5, 6)]


BOOK = "Point,BS,FS\nA,1.431,\nW1,{},0.988\nW2,1.5,1.4\nB,,2.325\n"


@pytest.mark.parametrize("cell", ["1.8B4", "", "0", "-", "188.4", "smudged"])
def test_a_cell_that_holds_no_reading_is_amended(read, cell):
    book = read(BOOK.format(cell), (3, "bs", cell, "1.884"))
    assert figures(book) == [("A", "B", 3, 0.102)] and found(book) == []
    setups = book.runs[0].setups
    assert [one.reading.metres for at in setups for one in (*at.back, *at.fore) if one.amended] == [1.884]


@pytest.mark.parametrize("cell", ["1.8B4", "188.40"])
def test_a_refusal_names_the_cell(tmp_path, cell):
    book = text_file(tmp_path, "book.csv", BOOK.format(cell))
    for source in (book, [book]):
        with pytest.raises(InputError) as caught:
            read_fieldbooks(source)
        [fault] = caught.value.faults
        assert [(one.file, one.row, one.in_file) for one in fault.places] == [("book.csv", 3, True)]
        assert (fault.values["field"], fault.values["value"]) == ("bs", cell)


def test_a_spoilt_reading_needs_a_number(read):
    with pytest.raises(AmendmentError, match="new value is not a number"):
        read(BOOK.format("1.8B4"), (3, "bs", "1.8B4", "1.8S4"))


@pytest.mark.parametrize("control", ["BM7", "BM 7"])
def test_the_fixes_of_a_respelt_loop_agree(tmp_path, control):
    text = "BS_point,BS,FS_point,FS\nBM7,1.431,TP 1,0.988\nTP 1,1.884,TP 2,1.102\nTP 2,0.765,BM 7,1.989\n"
    given = {"INPUT": text_file(tmp_path, "book.csv", text), "KNOWN": f"{control}=40"}
    first = run("computeheights", **given)
    assert {row["new"] for row in first.findings if row["field"]} == {control}
    mended = run("computeheights", **given, AMENDMENTS=first.layer("OUTPUT_FINDINGS"))
    assert mended["VERDICT"] == "ready" and set(mended.heights) == {control, "TP 1", "TP 2"}


@pytest.mark.parametrize("step", [1, -1])
def test_one_rename_may_be_given_twice(read, step):
    renames = [(3, "id", "a1", "A1"), (3, "to", "a1", "A1")][::step]
    assert figures(read("From,To,BS,FS\nA1,T,1.5,1.2\nT,a1,1.2,1.5\n", *renames))[0][:2] == ("A1", "A1")


def test_the_rarer_spelling_is_the_one_to_fix(job):
    [doubt] = keyed(job("from,to,dh_m\nA,d,1\nD,B,1\nB,A,-2\nD,A,-1\n"), "lookalike.case")
    assert [(fix.place.row, *fix[1:]) for fix in doubt.fixes] == [(1, "to", "d", "D")]
    assert [place.row for place in doubt.places] == [1]


def test_control_that_the_lines_spell_otherwise(tmp_path):
    given = {
        "INPUT": text_file(tmp_path, "lines.csv", "from,to,dh_m\nA,BM2,1\nBM2,C,1\nC,A,-2\n"),
        "BENCHMARKS": text_file(tmp_path, "control.csv", "id,height_m\nA,1\nBM 2,2.5\n"),
    }
    rows = run("computeheights", **given).found("lookalike")
    assert [(row["grade"], row["row"], row["field"], row["new"]) for row in rows] == [
        ("doubt", 1, "to", "BM 2"),
        ("doubt", 2, "from", "BM 2"),
    ]


def test_a_closed_run_is_not_offered_for_exclusion(tmp_path):
    book = text_file(tmp_path, "book.csv", LOOP + SECOND)
    result = run("computeheights", INPUT=book, KNOWN="A=1", SIGMA0=1)
    assert result["VERDICT"] == "failed" and not [row for row in result.findings if row["field"]]


def spurs(names, first, second):
    return f"from,to,dh_m,length_km,{names}\nA,B,1.25,0.2,{first}\nB,C,-0.75,0.3,{second}\n"


@pytest.mark.parametrize(
    "names", ["inst_h,target_h", "inst_ht,targ_ht", "h_inst,h_prism", "i,v", "i,t", "HI,SH", "hi,hv"]
)
def test_heights_of_instrument_and_target_under_any_name(job, names):
    assert keyed(job(spurs(names, "1.6,1.3", "1.6,1.3")), "unused_column.instrument_heights")


@pytest.mark.parametrize(
    ("names", "first", "second", "keys"),
    [
        ("target_height", "1.3", "1.8", ["unused_column.target_height"]),
        ("target_height", "1.3", "1.3", []),
        ("bs,fs", "1.6,1.3", "1.5,1.4", []),
        ("r,v", "1.95,0.7", "1.1,1.85", []),
        ("temp1,temp2", "1.6,1.3", "1.5,1.4", []),
        ("sd1,sd2", "1.6,1.3", "1.5,1.4", []),
        ("i,t", "1.6,1.6", "1.5,1.5", []),
    ],
)
def test_other_columns_of_that_size(job, names, first, second, keys):
    findings = job(spurs(names, first, second)).findings
    assert [one.key for one in findings if one.key.endswith(("_height", "_heights"))] == keys


@pytest.mark.parametrize(
    ("remark", "rejects"),
    [
        ("rejected - staff moved", True),
        ("staff moved; do not use", True),
        ("Rejected because of wind", True),
        ("not rejected", False),
        ("rejected: no", False),
        ("bad weather", False),
    ],
)
def test_a_remark_that_rejects_its_line(job, remark, rejects):
    result = job(f"from,to,dh_m,remark\nA,B,1,\nA,B,1.01,{remark}\n")
    assert bool(keyed(result, "unused_column.rejections")) == rejects


@pytest.mark.parametrize(
    ("rows", "is_comment"),
    [("*B,C,1", True), ("REM B,C,1", True), ("A,*D,1\n*D,C,1", False), ("REM 4,C,1", False)],
)
def test_rows_that_are_commented_out(job, rows, is_comment):
    assert bool(keyed(job(f"from,to,dh_m\nA,B,1\nB,C,1\n{rows}\n"), "commented_out")) == is_comment


def test_the_panel_can_mend_a_reading_that_stops_the_book(tmp_path):
    book = text_file(tmp_path, "book.csv", "Point,BS,FS\nA,1.500,\nB,1.4O0,1.200\nA,,1.702\n")
    with pytest.raises(InputError) as refusal:
        compute_heights(book, known="A=10")
    review = Review(refusal.value, [], [Path(book)])
    (fault,) = review.findings
    (cell,) = review.cells(fault, fault.places[0])
    assert (cell.place.row, cell.field, cell.old) == (3, "bs", "1.4O0")
    table = AmendmentsFile(tmp_path / "amendments.csv")
    table.add(as_amendments([cell._replace(new="1.400")], "letter O", ""))
    result = compute_heights(book, known="A=10", amendments=table.path)
    assert result.heights["B"] == pytest.approx(10.301, abs=1e-9)
