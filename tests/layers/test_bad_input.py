"""Each fault gets a message that names its cause, and no output."""

import pytest

from levelnet.levelnet_plugin.survey import table

from support.qgis_tools import SAMPLE, memory_layer, refusal, text_file

HEADER, GOOD = "from,to,dh_m,length_km\n", "A,B,1.5,1\nB,C,1,1\n"
CONTROL = "id,height_m\nA,1\n"
FAULTS = {
    "missing value": (
        HEADER + GOOD + "C,A,,1",
        CONTROL,
        {},
        ["lines.csv, row 3", "C → A", "“dh_m” is empty", "Fill it in"],
    ),
    "missing id": (HEADER + GOOD + "C,,2,1", CONTROL, {}, ["row 3", "“to” is empty"]),
    "unreadable": (
        HEADER + GOOD + "C,A,2.5x,1",
        CONTROL,
        {},
        ["row 3", "“dh_m” holds “2.5x”", "not a number"],
    ),
    "infinity": (HEADER + GOOD + "C,A,inf,1", CONTROL, {}, ["row 3", "“inf”", "infinite"]),
    "to itself": (HEADER + GOOD + "C,C,2,1", CONTROL, {}, ["row 3", "from C to itself"]),
    "length": (HEADER + GOOD + "C,A,2,0", CONTROL, {}, ["row 3", "“length_km” holds “0”", "positive"]),
    "setups": ("from,to,dh_m,setups\nA,B,1,-2", CONTROL, {}, ["row 1", "“setups” holds “-2”", "positive"]),
    "sigma": (
        "from,to,dh_m,sigma_mm\nA,B,1,0\nB,C,1,x",
        CONTROL,
        {},
        ["2 faults", "“sigma_mm” holds “0”", "row 2"],
    ),
    "conflicting heights": (
        HEADER + GOOD,
        CONTROL + "B,5\nA,2",
        {},
        ["benchmarks.csv, row 3 (A)", "2 conflicts with 1 in row 1"],
    ),
    "control without height": (
        HEADER + GOOD,
        "id,height_m,role\nA,,fixed",
        {},
        ["(A)", "no height in the field “height_m”"],
    ),
    "weighted without sigma": (HEADER + GOOD, "id,height_m,role\nA,1,weighted", {}, ["(A)", "needs a sigma"]),
    "unknown role": (
        HEADER + GOOD,
        "id,height_m,role\nA,1,firm",
        {},
        ["“firm”", "fixed, weighted, datum or new"],
    ),
    "no such field": (
        HEADER + GOOD,
        CONTROL,
        {"DH_FIELD": "rise"},
        ["no field “rise”", "from, to, dh_m, length_km"],
    ),
    "two fields": ("from,to,desnivel,dh\nA,B,1,2", CONTROL, {}, ["desnivel, dh fit", "DH_FIELD"]),
    "no lines": (HEADER, CONTROL, {}, ["lines.csv has no lines"]),
    "control apart": (HEADER + GOOD, "id,height_m\nZ,1", {}, ["No control benchmark (Z)"]),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_fault_through_qgis_process(profile, tmp_path, fault):
    lines, benchmarks, parameters, fragments = FAULTS[fault]
    (tmp_path / "out").mkdir()
    finished = profile.attempt(
        "adjust",
        LINES=text_file(tmp_path, "lines.csv", lines),
        BENCHMARKS=text_file(tmp_path, "benchmarks.csv", benchmarks),
        OUTPUT_LINES=tmp_path / "out" / "lines.gpkg",
        OUTPUT_BENCHMARKS=tmp_path / "out" / "benchmarks.shp",
        REPORT=tmp_path / "out" / "report.html",
        **parameters,
    )
    assert finished.returncode != 0 and "Traceback" not in finished.stderr
    assert [fragment for fragment in fragments if fragment not in finished.stderr] == [], finished.stderr
    assert not list((tmp_path / "out").iterdir())


def test_at_most_twenty_faults_are_listed():
    message = refusal(
        "adjust", LINES=memory_layer("from:string to:string dh_m:double", [("A", "B", None)] * 25)
    )
    assert message.count("\n- ") == 20 and "25 faults" in message and "5 more" in message


def test_too_many_rows_are_refused(monkeypatch):
    monkeypatch.setattr(table, "MAX_LINES", 19)
    assert "has 20 rows, and LevelNet takes at most 19" in refusal("adjust", **SAMPLE)


@pytest.mark.parametrize(
    ("parameters", "fragment"),
    [
        ({"SIGMA0": 0}, "SIGMA0 must be positive"),
        ({"SIMULATIONS": "1,000"}, "SIMULATIONS cannot be “1,000”"),
        ({"WEIGHTING": 2}, "SETUPS_FIELD"),
        ({"NORM": 7}, "NORM (Norm) cannot be “7”"),
        ({"LINES": "/no/such/lines.csv"}, "/no/such/lines.csv"),
        ({"OUTPUT_LINES": SAMPLE["LINES"]}, "would overwrite"),
        ({"OUTPUT_LINES": "same.gpkg", "OUTPUT_BENCHMARKS": "same.gpkg"}, "would overwrite"),
        ({"REPORT": "/no/such/folder/report.html"}, "REPORT cannot be written"),
    ],
)
def test_bad_settings(parameters, fragment):
    assert fragment in refusal("adjust", **{**SAMPLE, **parameters})
