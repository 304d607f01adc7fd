"""Classes, and the limits that override them."""

import pytest
from qgis.core import QgsApplication

from levelnet.levelnet_plugin.workflow.specification import CLASSES, read_classes

from support.pages import reported
from support.qgis_tools import refusal, run, text_file

# One loop of 4 km and 25 setups, which misses by 9 mm.
LOOP = "from,to,dh_m,length_km,setups\nA,B,1.000,1,5\nB,C,2.000,2,10\nC,A,-2.991,1,10\n"
BOOK = "Point,BS,FS,BS dist,FS dist,RL\nA,1.5,,40,,10\nB,1.0,1.0,62,37,\nC,1.2,1.2,30,58,\nA,,1.5,,30,\n"


@pytest.fixture
def loop(tmp_path):
    return {
        "LINES": text_file(tmp_path, "l.csv", LOOP),
        "BENCHMARKS": text_file(tmp_path, "c.csv", "id,height_m\nA,0\n"),
    }


@pytest.mark.parametrize(
    ("settings", "allowed"),
    [
        ({"CLASS": "fgcs-1-1"}, 8),
        ({"CLASS": "FGCS-1-2"}, 10),
        ({"CLASS": "5-root-setups"}, 25),
        ({"CLASS": "cn-2", "TOLERANCE": 12}, 24),
        ({"CLASS": "cn-2", "TOLERANCE_PLUS": 1.5}, 9.5),
        ({"TOLERANCE": 3, "TOLERANCE_PLUS": 2}, 8),
    ],
)
def test_every_algorithm_judges_by_the_same_limits(loop, settings, allowed):
    assert run("computeheights", **loop, **settings)["ALLOWED"] == pytest.approx(allowed)
    assert run("checknetwork", **loop, **settings).column("allowed_mm", "OUTPUT_LOOPS") == pytest.approx(
        [allowed]
    )
    for name in ("computeheights", "adjust", "checknetwork", "outliersmraadjust"):
        assert (run(name, **loop, **settings)["VERDICT"] == "failed") == (allowed < 9), name


def test_a_constant_alone_is_the_whole_limit(loop):
    assert run("computeheights", **loop, TOLERANCE_PLUS=7)["ALLOWED"] == 7


def test_the_default_that_a_dialog_passes_on_does_not_override_the_class(loop):
    algorithm = QgsApplication.processingRegistry().algorithmById("levelnet:checknetwork")
    given = {
        own.name(): own.defaultValue() for own in algorithm.parameterDefinitions() if not own.isDestination()
    }
    listed = algorithm.parameterDefinition("CLASS").metadata()["widget_wrapper"]["value_hints"]
    assert [text.partition(":")[0] for text in listed] == list(read_classes(CLASSES))
    checked = run("checknetwork", **{**given, **loop, "CLASS": listed[2]})
    assert checked.column("allowed_mm", "OUTPUT_LOOPS") == pytest.approx([8])


def test_what_a_class_leaves_blank_is_not_judged_and_the_report_says_so(loop, tmp_path):
    result, page = reported(tmp_path, "computeheights", **loop, CLASS="nbr-1")
    assert (result["VERDICT"], result["ALLOWED"], len(result.found("not_judged"))) == ("ready", None, 2)
    assert "runs 6 mm·√km; sights 80 m" in page.front and "loops and traverses; their balance" in page.front


def test_a_class_of_your_own(loop, tmp_path):
    one = text_file(tmp_path, "one.csv", "id;name;closure_mm\nmine;Our own;2,5\n")
    assert run("computeheights", **loop, CLASS=str(one))["ALLOWED"] == 5
    copy = text_file(tmp_path, "all.csv", CLASSES.read_text(encoding="utf-8").replace(",,50,", ",,40,"))
    assert run("computeheights", **loop, CLASS=f"{copy}#ru-technical")["ALLOWED"] == 80
    assert "all.csv#12-root-km" in refusal("computeheights", **loop, CLASS=str(copy))
    assert "fgcs-3" in refusal("computeheights", **loop, CLASS="fgcs3")
    for text, cause in (
        ("id,closur_mm\nx,4\n", "closure_mm"),
        ("id,closure_mm\nx,-4\n", "line 2"),
        ("id,closure_mm\nx,2,5\n", "line 2"),
    ):
        assert cause in refusal("computeheights", **loop, CLASS=str(text_file(tmp_path, "bad.csv", text)))


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({"CLASS": "fgcs-3"}, []),
        ({"CLASS": "fgcs-2-1"}, [("sight_length", 4, 62)]),
        ({"CLASS": "fgcs-2-1", "MAX_SIGHT": 62}, []),
        ({"MAX_IMBALANCE": 3}, [("imbalance", 4, 4)]),
        ({"MAX_IMBALANCE_SUM": 6}, [("imbalance", 2, 7)]),
    ],
)
def test_the_limits_on_the_sights(tmp_path, settings, expected):
    result = run("computeheights", INPUT=text_file(tmp_path, "book.csv", BOOK), **settings)
    found = [row for row in result.rows("OUTPUT_FINDINGS") if row["grade"] != "note"]
    assert [(row["code"], row["row"], row["size_mm"] / 1000) for row in found] == expected
    assert result["VERDICT"] == ("check" if expected else "ready")
