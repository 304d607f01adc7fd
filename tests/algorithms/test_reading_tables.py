"""Tables that were misread or refused: their schema, COLUMNS, and the one rule for guesses."""

import pytest

from levelnet.levelnet_plugin.formats.schema import Basis, Choices, SchemaError
from levelnet.levelnet_plugin.solver import InputError
from levelnet.levelnet_plugin.workflow import compute_heights

from support.level_books import write_workbook
from support.qgis_tools import refusal, run, text_file
from support.reference import data_path, files
from support.tables import dense_heights

BOTH = pytest.mark.parametrize("algorithm", ["adjust", "computeheights"])
RING = [("A", "B", 1.0, 1.0), ("B", "C", 2.0, 2.0), ("C", "A", -3.003, 3.0)]
TRUTH = dense_heights([(a, b, dh, 1 / km) for a, b, dh, km in RING], {"A": 100})


def heights(result):
    return {next(iter(row.values())): row["h_adj"] for row in result.rows("OUTPUT_BENCHMARKS")}


def only_file(case):
    return next(data_path(f"jobs/{case}").iterdir())


def computed(folder, lines, control="id,height_m\nA,100\n", **settings):
    return compute_heights(text_file(folder, "l.csv", lines), text_file(folder, "c.csv", control), **settings)


def doubts(result):
    return {finding.key: finding for finding in result.findings if finding.grade.word == "doubt"}


@pytest.mark.parametrize("algorithm", ["checknetwork", "adjust", "computeheights"])
def test_metres_as_km(algorithm):
    given = {**files("jobs/metres_as_km"), "TOLERANCE": 12}
    doubted = run(algorithm, **given)
    assert doubted["VERDICT"] == "check" and doubted.codes("doubt") == {"unit"}
    assert "As read, the survey passes; read the other way, 1 closure fails" in doubted.warnings
    assert run(algorithm, **given, LENGTH_UNIT=2)["VERDICT"] == "failed"
    assert run(algorithm, **given, LENGTH_UNIT=1)["VERDICT"] == "ready"


def test_a_unit_that_decides_nothing_is_no_doubt(tmp_path):
    lines = "from,to,dh,length\nA,B,0.5,35\nB,C,0.3,42\nC,A,-0.801,28\n"
    result = computed(tmp_path, lines, tolerance_mm=12)
    length = result.schemas[-1].columns[3]
    assert result.verdict == "ready" and (length.unit, length.unit_basis) == ("km", Basis.ASSUMED)


def test_lengths_too_steep_for_metres_are_kilometres(tmp_path):
    lines = "from,to,dh,length\nA,B,25.42,18.1\nB,C,10.34,9.4\nC,A,-35.78,14.2\n"
    assert computed(tmp_path, lines, tolerance_mm=12).verdict == "ready"


@BOTH
@pytest.mark.parametrize(
    ("case", "code"),
    [
        ("semicolon_comment", "commented_out"),
        ("ellipsoidal_beside_msl", "unused_column"),
        ("instrument_target_heights", "unused_column"),
    ],
)
def test_what_was_silent_is_a_doubt(algorithm, case, code):
    result = run(algorithm, **files(f"jobs/{case}"))
    assert result["VERDICT"] != "ready" and code in result.codes("doubt")


def test_a_doubt_gives_both_heights_and_the_way_to_settle_it():
    given = files("jobs/ellipsoidal_beside_msl")
    message = run("computeheights", **given).found("unused_column")[0]["message"]
    assert "read the other way" in message and message.endswith("height=MSL")
    for result in (
        run("adjust", **given, HEIGHT_FIELD="MSL"),
        run("computeheights", **given, COLUMNS="height=MSL"),
    ):
        assert result["VERDICT"] == "ready" and heights(result)["N1"] == pytest.approx(199.96334, abs=1e-5)
    other = run("adjust", **files("jobs/instrument_target_heights")).found("unused_column")[0]["message"]
    assert "314.4117" in other or "312.5364" in other


@pytest.mark.parametrize(
    ("control", "key"),
    [
        ("Point,Height,Geoid undulation\nA,100,46.2\n", "unused_column.geoid"),
        ("Point,Height,Orthometric\nA,100,53.8\n", "unused_column.second_height"),
        ("Point,Orthometric height,Geoid undulation\nA,100,46.2\n", None),
        ("Point,Height,MSL\nA,100,100.000\n", None),
    ],
)
def test_heights_that_may_be_ellipsoidal(tmp_path, control, key):
    lines = "from,to,dh_m\nA,B,1\nB,A,-1.001\n"
    assert list(doubts(computed(tmp_path, lines, control))) == ([key] if key else [])


@pytest.mark.parametrize("names", ["hi,ht", "Instrument height,Prism height", "from_height,to_height"])
@pytest.mark.parametrize("target", [1.3, 1.6])
def test_instrument_and_target_heights_matter_only_if_they_differ(tmp_path, names, target):
    lines = f"from,to,dh_m,length_km,{names}\nA,B,1,1,1.6,{target}\nB,A,-1.001,1,{target},1.6\n"
    assert list(doubts(computed(tmp_path, lines))) == ["unused_column.instrument_heights"] * (target != 1.6)


@BOTH
@pytest.mark.parametrize("as_control_too", [False, True])
def test_control_beside_lines(algorithm, as_control_too):
    file = only_file("control_beside_lines")
    result = run(algorithm, LINES=file, BENCHMARKS=file if as_control_too else None)
    assert result["VERDICT"] == "ready"
    assert [heights(result)[name] for name in ("X1", "X2")] == pytest.approx([31.20257, 32.01297], abs=1e-5)


def test_more_control_than_lines_beside_them(tmp_path):
    text = "from,to,dh,,point,height\nA,B,1,,A,100\nB,A,-1.002,,Y,5\n,,,,Z,6\n"
    assert compute_heights(text_file(tmp_path, "l.csv", text)).heights["B"] == pytest.approx(101.001)


def test_a_height_in_each_row_is_no_control(tmp_path):
    text = "from,to,dh,point,height\nA,B,1,B,101\nB,A,-1.002,A,99.998\n"
    result = compute_heights(text_file(tmp_path, "l.csv", text), known="A=50")
    assert result.heights["B"] == pytest.approx(51.001)


def test_section_without_header():
    file = only_file("section_without_header")
    assert "COLUMNS: section=1; dh=?" in refusal("computeheights", INPUT=file)
    result = run("computeheights", INPUT=file, COLUMNS="section=1; dh=2", KNOWN="k1=0")
    assert result.heights == pytest.approx({"k1": 0, "k2": 1.119, "k3": 1.526, "k4": 3.785}, abs=1e-9)


@BOTH
@pytest.mark.parametrize("case", ["role_codes_01_00", "chinese_headers"])
def test_tables_that_were_refused(algorithm, case):
    result = run(algorithm, **files(f"jobs/{case}"))
    assert sorted(heights(result).values()) == pytest.approx([8.12, 9.621, 10.372], abs=1e-9)
    assert result["VERDICT"] == "ready"


@pytest.mark.parametrize(("header", "late"), [("remark", "rejected"), ("use", "no"), ("sign", "-")])
def test_a_word_in_a_late_row_is_noticed(tmp_path, header, late):
    usual = {"remark": "", "use": "yes", "sign": "+"}[header]
    rows = [f"A,P{n},1.000,{usual}\nP{n},A,-1.001,{'-' if header == 'sign' else usual}" for n in range(400)]
    text = "\n".join([f"from,to,dh_m,{header}", *rows, f"A,Q,1.000,{usual}\nA,Q,1.002,{late}\n"])
    if header == "sign":
        text = text.replace("A,Q,1.000,+\nA,Q,1.002,-", "A,Q,1.002,-")
    (doubt,) = (one for one in computed(tmp_path, text).findings if one.code == "unused_column")
    assert doubt.grade.word == "doubt" and (
        header == "sign" or [place.row for place in doubt.places] == [802]
    )


@pytest.mark.parametrize("first", ["from", "no"])
@pytest.mark.parametrize("mark", [";", "//", "%", "!", "#"])
def test_a_commented_row_whatever_its_mark_and_first_column(tmp_path, first, mark):
    rows = ["A,B,1", "B,C,2", "A,B,1.002", "C,A,-3"]
    rows = [f"{n},{row}" if first == "no" else row for n, row in enumerate(rows, 1)]
    rows[2] = mark + rows[2]
    header = "no,from,to,dh_m" if first == "no" else "from,to,dh_m"
    assert [
        place.row for place in doubts(computed(tmp_path, "\n".join([header, *rows])))["commented_out"].places
    ] == [3]


def test_a_blank_sigma_takes_sigma0(tmp_path):
    lines = "from,to,dh_m,length_km,sigma_mm\nA,B,1,1,\nB,C,2,4,\nC,A,-3.009,1,1\n"
    truth = dense_heights([("A", "B", 1, 1 / 4), ("B", "C", 2, 1 / 16), ("C", "A", -3.009, 1)], {"A": 100})
    given = computed(tmp_path, lines, sigma0_mm=2)
    assert given.heights == pytest.approx(truth) and not doubts(given)
    assert [place.row for place in doubts(computed(tmp_path, lines))["weights.mixed"].places] == [1, 2]


FOREIGN = "Mérési jegyzék\nszám;honnan;hova;hossz;eltérés;jegyzet\n" + "".join(
    f"{n};{a};{b};{km * 1000:.0f};{dh * 1000:.0f};x\n" for n, (a, b, dh, km) in enumerate(RING, 1)
)


@pytest.mark.parametrize("is_sheet", [False, True])
@pytest.mark.parametrize(
    "columns", ["from=honnan; to=HOVA; dh_mm=elteres; length_m=hossz", "from=2; to=3; dh_mm=5; length_m=4;"]
)
def test_columns_read_any_table(tmp_path, columns, is_sheet):
    path = text_file(tmp_path, "l.csv", FOREIGN)
    if is_sheet:
        write_workbook(
            path := tmp_path / "l.xlsx", {"Sheet": [row.split(";") for row in FOREIGN.splitlines()[1:]]}
        )
    control = text_file(tmp_path, "c.csv", "pont,magasság\nA,100\n")
    result = compute_heights(path, control, columns=f"{columns}; id=pont; height=2")
    assert result.heights == pytest.approx(TRUTH) and result.verdict == "ready"
    schema = result.schemas[-1]
    assert [column.meaning for column in schema.columns] == ["", "from", "to", "length", "dh", ""]
    assert {column.basis for column in schema.used} == {Basis.GIVEN} and schema.sample[0][1:3] == ("A", "B")


def test_a_refusal_shows_the_headings_and_a_text_to_start_from(tmp_path):
    with pytest.raises(SchemaError) as caught:
        computed(tmp_path, FOREIGN.replace("honnan", "from"))
    assert "3 “hova”" in str(caught.value) and "from=from; to=?; dh=?" in str(caught.value)


@pytest.mark.parametrize(
    ("columns", "fragment"),
    [
        ("dh=nowhere", "no field “nowhere”"),
        ("dh=9", "no field “9”"),
        ("rise=3", "not a key"),
        ("dh=?", "not a key"),
    ],
)
def test_bad_columns_are_refused(tmp_path, columns, fragment):
    with pytest.raises(InputError, match=fragment):
        computed(tmp_path, "from,to,dh\nA,B,1\n", columns=columns)


@pytest.mark.parametrize("columns", ["file=other.csv; dh=3", "point=1"])
def test_columns_that_concern_no_input_are_a_doubt(tmp_path, columns):
    assert list(doubts(computed(tmp_path, "from,to,dh\nA,B,1\nB,A,-1\n", columns=columns))) == [
        "columns.idle"
    ]


def test_unused_settles_a_doubt_and_spares_the_control(tmp_path):
    lines = "from,weight,to,dh\nA,1,B,1\nB,4,A,-1.005\n"
    result = computed(tmp_path, lines, columns="unused=2")
    assert result.heights["B"] == pytest.approx(101.0025) and result.verdict == "ready"


def test_columns_survive_being_written():
    text = 'dh_mm="a;b"; sigma_mm/km=4; file=day 2.csv; bs=1; bs=2'
    assert str(Choices.parse(text)) == text


def test_the_schema_is_in_the_log_and_in_the_shortest_report(tmp_path):
    lines = text_file(tmp_path, "l.csv", "Von,Nach,dh,Wetter\nA,B,1,<b>\nB,A,-1.001,gut\n")
    result = run("computeheights", INPUT=lines, KNOWN="A=1", REPORT=tmp_path / "report.html")
    for text in (result.log, (tmp_path / "report.html").read_text(encoding="utf-8")):
        assert "from = Von; to = Nach; dh = dh (m, assumed). Not used: Wetter." in text


def test_a_separator_within_quotes_or_headings_is_none(tmp_path):
    rows = "".join(f'{a},{b},{dh},{km},"to be; from end; dh start"\n' for a, b, dh, km in RING)
    result = computed(tmp_path, f"a,b,start to end dh,km,c\n{rows}", columns="from=1; to=2; dh=3")
    assert result.heights == pytest.approx(TRUTH)
