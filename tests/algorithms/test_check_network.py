"""Check network and loops, and Import level file or level book."""

import pytest

from support import fieldbook_writers
from support.qgis_tools import SAMPLE, memory_layer, refusal, rows_of, run, text_file
from support.reference import data_path, files

FIELDS = "from:string to:string dh_m:double length_km:double"


def sample_rows():
    return [[row[name] for name in ("from", "to", "dh_m", "length_km")] for row in rows_of(SAMPLE["LINES"])]


def problems(rows, benchmarks=(("A", 0.0),), **parameters):
    control = memory_layer("id:string height_m:double", benchmarks)
    result = run("checknetwork", LINES=memory_layer(FIELDS, rows), BENCHMARKS=control, **parameters)
    assert result["PROBLEMS"] == len(result.rows("OUTPUT_PROBLEMS"))
    return [
        f"{row['severity']} | {row['subject']} | {row['message']}" for row in result.rows("OUTPUT_PROBLEMS")
    ]


@pytest.mark.parametrize(("case", "count", "total"), [("chebyshev", 10, 1087), ("brazil_1952", 38, 23670.66)])
def test_published_loops(case, count, total):
    result = run("checknetwork", **files(f"papers/{case}"))
    assert result["LOOPS"] == count and sum(result.column("length_km", "OUTPUT_LOOPS")) == pytest.approx(
        total
    )
    assert result["PROBLEMS"] == 0


def test_danish_survey_has_one_gross_misclosure():
    loops = run("checknetwork", **files("peers/denmark_blunder")).rows("OUTPUT_LOOPS")
    (gross,) = [loop for loop in loops if abs(loop["misclos_mm"]) > 100]
    assert abs(gross["misclos_mm"]) == pytest.approx(2596, abs=0.5) and gross["passed"] == 0
    assert set(gross["path"].split(" → ")) == {"101-02-09006", "101-02-09043", "TA07"}


def test_loops_follow_the_geometry():
    result = run("checknetwork", **SAMPLE)
    for feature in result.layer("OUTPUT_LOOPS").getFeatures():
        route = feature.geometry().mergeLines().asPolyline()
        assert route[0] == route[-1] and len(route) == len(feature["path"].split(" → "))


def test_tolerance_by_setups():
    rows = [("A", "B", 1.0, 1.0, 4), ("B", "A", -1.007, 3.0, 5)]
    lines = memory_layer(FIELDS + " setups:integer", rows)
    by_length, by_setups = (
        run("checknetwork", LINES=lines, TOLERANCE=3, TOLERANCE_BY=by).rows("OUTPUT_LOOPS")[0]
        for by in (0, 1)
    )
    assert (by_length["kind"], by_length["allowed_mm"], by_length["passed"]) == ("runs", 6, 0)
    assert (by_setups["misclos_mm"], by_setups["allowed_mm"], by_setups["passed"]) == (
        pytest.approx(-7),
        9,
        1,
    )


def test_everything_is_listed_in_one_go():
    rows = sample_rows()
    rows[14][2] *= -1
    rows[2][3] *= 1000
    rows += [
        rows[0],
        ["K", "K", 1.0, 1.0],
        ["A", "B", None, 1.0],
        ["X", "Y", 1.0, 1.0],
        ["J", "I", -60.4441, 48.0],
        ["I", "J", -60.443, 47.0],
    ]
    found = problems(rows, [("A", 0.0), ("H", 101.3), ("I", 398.018), ("B", 163.855), ("Unseen", None)])
    expected = [
        ("error", "row 22", "to itself"),
        ("error", "row 23", "is empty"),
        ("warning", "row 3 ", "looks like metres"),
        ("warning", "row 21", "repeats row 1 "),
        ("warning", "row 25", "looks reversed"),
        ("warning", "row 15", "looks reversed"),
        ("warning", "row 8", "Blunder"),
        ("warning", "row 15", "Blunder"),
        ("warning", "H |", "is off by"),
        ("warning", "H |", "of A and H disagree"),
        ("warning", "H |", "of H and I disagree"),
        ("warning", "X |", "no heights"),
        ("warning", "row 24", "No loop passes"),
        ("info", "Unseen", "unobserved"),
    ]
    for severity, subject, text in expected:
        assert any(line.startswith(f"{severity} | {subject}") and text in line for line in found), (
            subject,
            found,
        )
    assert len(found) == len(expected), "\n".join(found)


def test_when_every_row_is_bad_they_are_still_listed():
    assert [line[:13] for line in problems([("A", "A", 1.0, 1.0), ("A", "B", None, 1.0)])] == [
        "error | row 1",
        "error | row 2",
        "error | layer",
    ]


def test_a_length_that_disagrees_with_its_geometry():
    rows = [("A", "B", 1.0, length, "LineString(500000 9e6,502000 9e6)") for length in (2.1, 0.9, 9.0)]
    result = run("checknetwork", LINES=memory_layer(FIELDS, rows, "LineString"))
    assert [row["subject"][:5] for row in result.rows("OUTPUT_PROBLEMS") if "geometry" in row["message"]] == [
        "row 2",
        "row 3",
    ]


@pytest.mark.parametrize("factor", [1000, 5])
def test_lengths_in_metres_warn_in_the_other_algorithms_too(factor):
    """With the smaller factor the lines are 65 to 310 m long, and only their fine agreement gives it away."""
    rows = [(a, b, dh, km * factor) for a, b, dh, km in sample_rows()]
    if factor == 5:
        adjusted = run("adjust", **SAMPLE).rows()
        rows = [
            (a, b, line["dh_adj"] + line["v_mm"] / 14_000, km) for (a, b, _, km), line in zip(rows, adjusted)
        ]
    assert "look like metres taken as kilometres" in run("adjust", LINES=memory_layer(FIELDS, rows)).warnings


def test_composed_text_is_no_formula(tmp_path):
    rows = [("=cmd()", "@B", 1.0, 1.0), ("@B", "=cmd()", -1.0, 1.0), ("-X", "+Y", 1.0, 1.0)]
    sinks = {"OUTPUT_LOOPS": tmp_path / "loops.csv", "OUTPUT_PROBLEMS": tmp_path / "problems.csv"}
    run(
        "checknetwork",
        LINES=memory_layer(FIELDS, rows),
        BENCHMARKS=memory_layer("id:string h:double", [("@B", 1.0)]),
        **sinks,
    )
    texts = [row["path"] for row in rows_of(sinks["OUTPUT_LOOPS"])] + [
        t for row in rows_of(sinks["OUTPUT_PROBLEMS"]) for t in row.values()
    ]
    assert "'-X" in texts and not any(text.startswith(("=", "+", "-", "@")) for text in texts)


def test_import_feeds_the_other_algorithms():
    imported = run("importfieldbook", INPUT=data_path("fieldbooks/budapest.gsi"))
    assert "473" in imported.warnings and "256" in imported.warnings
    first = imported.rows("OUTPUT")[0]
    assert first == pytest.approx(
        {
            "from": "G",
            "to": "F",
            "dh_m": -0.46698,
            "length_km": 0.1005,
            "setups": 2,
            "file": "budapest.gsi",
            "file_line": 1,
            "excluded": 0,
            "note": None,
            "remark": None,
            "date": None,
        },
        abs=1e-5,
    )
    assert len(run("adjust", LINES=imported.layer("OUTPUT")).rows()) == 32


def test_import_splits_a_folder_of_runs_at_the_benchmarks(tmp_path):
    (tmp_path / "day").mkdir()
    fieldbook_writers.write(
        tmp_path / "day",
        fieldbook_writers.gsi_records([fieldbook_writers.survey("A", "1", "K7", "2", "RN9", "A")]),
    )
    listed = text_file(tmp_path, "benchmarks.csv", "Ponto\nK7\n")
    result = run("importfieldbook", INPUT=tmp_path / "day", BENCHMARKS=listed, BENCHMARK_PATTERN="RN*")
    assert [(row["from"], row["to"], row["setups"]) for row in result.rows("OUTPUT")] == [
        ("A", "K7", 2),
        ("K7", "RN9", 2),
        ("RN9", "A", 1),
    ]


def test_import_names_a_foreign_file(tmp_path):
    assert "notes.txt" in refusal("importfieldbook", INPUT=text_file(tmp_path, "notes.txt", "hello\n"))
