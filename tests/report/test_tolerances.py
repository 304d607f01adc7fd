"""The user's tolerances, and the job's details that the dialogs remember."""

import pytest
from qgis.core import QgsApplication, QgsProject

from support.pages import reported
from support.qgis_tools import SAMPLE, memory_layer, refusal, run

FIELDS = "from:string to:string dh_m:double length_km:double setups:integer"
# The runs of A–B differ by 3 mm over 4 km and 25 setups, one way. The loop misses by 6 mm in 9 km and 64.
ROWS = [
    ("A", "B", 1.0015, 4.0, 25),
    ("B", "A", -0.9985, 4.0, 25),
    ("B", "C", 1.0, 2.0, 19),
    ("C", "A", -1.994, 3.0, 20),
]


def given(rows=ROWS):
    return {
        "LINES": memory_layer(FIELDS, rows),
        "BENCHMARKS": memory_layer("id:string height_m:double", [("A", 5.0)]),
    }


@pytest.mark.parametrize("algorithm", ["adjust", "checknetwork", "outliersmraadjust"])
@pytest.mark.parametrize(
    ("tolerances", "verdict"),
    [
        ({}, "ready"),
        ({"TOLERANCE": 2}, "ready"),
        ({"TOLERANCE": 1.99}, "failed"),
        ({"RUNS_TOLERANCE": 1.5}, "ready"),
        ({"RUNS_TOLERANCE": 1.49}, "failed"),
        ({"TOLERANCE": 0.75, "RUNS_TOLERANCE": 0.6, "TOLERANCE_BY": 1}, "ready"),
        ({"TOLERANCE": 0.74, "TOLERANCE_BY": 1}, "failed"),
        ({"RUNS_TOLERANCE": 0.59, "TOLERANCE_BY": 1}, "failed"),
    ],
)
def test_a_closure_beyond_its_tolerance_fails_the_job(algorithm, tolerances, verdict):
    assert run(algorithm, **given(), SIGMA0=2, **tolerances)["VERDICT"] == verdict


def test_what_has_no_tolerance_is_listed_and_not_judged(tmp_path):
    page = reported(tmp_path, "adjust", **given(), RUNS_TOLERANCE=1)[1]
    (runs,), (loop,) = page.tables["Sections with repeated runs"], page.tables["Loops"]
    assert (runs["Length (km)"], runs["Allowed (mm)"], runs["Result"]) == ("4.000", "2.00", "FAIL")
    assert loop["Misclosure (mm)"][1:] == "6.00" and "Result" not in loop
    assert "differ by 3.00 mm, where 2.00 mm is allowed" in page.front
    assert page.column("Heights", "Remark") == [
        "on a failed closure",
        "uncertain: do not use; on a failed closure",
        "uncertain: do not use",
    ]


def test_with_no_tolerance_of_their_own_runs_are_judged_out_and_back():
    checked = run("checknetwork", **given(), TOLERANCE=2)
    assert checked.column("allowed_mm", "OUTPUT_LOOPS") == pytest.approx([6, 2 * 8**0.5])


def test_a_tolerance_that_cannot_be_applied_is_a_doubt():
    unmeasured = given([(*row[:4], None) for row in ROWS])
    outcome = run("adjust", **unmeasured, TOLERANCE=2, TOLERANCE_BY=1)
    assert outcome["VERDICT"] == "check" and "2 closures lack the lengths or setups" in outcome.warnings
    assert "judges nothing here" in run("adjust", **SAMPLE, RUNS_TOLERANCE=2).warnings
    assert "RUNS_TOLERANCE: the tolerance must be positive" in refusal("adjust", **SAMPLE, RUNS_TOLERANCE=0)


def opening_values(name):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"levelnet:{name}")
    own = filter(None, map(algorithm.parameterDefinition, ("PROJECT", "CLIENT", "TOLERANCE")))
    return [parameter.guiDefaultValueOverride() or None for parameter in own]


def test_the_dialogs_remember_with_the_project(project, tmp_path):
    project.clear()
    run("checknetwork", **SAMPLE, TOLERANCE=12.0)
    assert opening_values("adjust") == [None] * 3
    run("adjust", **SAMPLE, PROJECT="Quay 7", CLIENT="The port", TOLERANCE=4)
    run("outliersmraadjust", **SAMPLE, CLIENT="")
    run("mraweights", **SAMPLE, TOLERANCE=0.01)
    assert project.write(str(tmp_path / "job.qgs"))
    project.clear()
    assert opening_values("adjust") == [None] * 3 and QgsProject.instance().read(str(tmp_path / "job.qgs"))
    assert opening_values("adjust") == opening_values("fieldtoheights") == ["Quay 7", None, "4"]
    assert opening_values("mraweights") == ["Quay 7", None, None]
    assert "Quay 7" not in reported(tmp_path, "checknetwork", **SAMPLE)[1].text
