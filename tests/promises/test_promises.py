"""What a release offered keeps working, and what it stored opens whole. If a test fails, mend the code."""

import json
import shutil
from pathlib import Path

import pytest
from qgis.core import QgsExpression, QgsVectorLayer

from levelnet.levelnet_plugin.desktop.panel.job import PanelJob

from promises import interface
from promises.stored import heights_from_model
from support.qgis_tools import SAMPLES, rows_of, run

RELEASES = sorted(Path(__file__).parent.glob("release-*"))


def recorded(release, name):
    return json.loads((release / f"{name}.json").read_text(encoding="utf-8"))


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def release(request, tmp_path):
    return shutil.copytree(request.param, tmp_path / "release")


@pytest.mark.parametrize(
    ("name", "promised"),
    [
        pytest.param(name, promised, id=f"{folder.name}-{name}")
        for folder in RELEASES
        for name, promised in recorded(folder, "interface")["algorithms"].items()
    ],
)
def test_an_algorithm_keeps_its_interface(name, promised):
    algorithm = interface.algorithms()[name]
    parameters = interface.parameters_of(algorithm)
    for key, was in promised["parameters"].items():
        now = parameters.pop(key)
        assert (now["type"], now["default"]) == (was["type"], was["default"]), key
        assert (
            now["optional"] >= was["optional"] and now["options"][: len(was["options"])] == was["options"]
        ), key
    assert [key for key, added in parameters.items() if not added["optional"]] == []
    assert promised["outputs"].items() <= interface.outputs_of(algorithm).items()
    written = interface.fields_of(name)
    for sink, fields in promised["fields"].items():
        assert {key: written[sink].get(key) for key in fields} == fields, sink


def test_python_names_keep_their_meaning(release):
    promised, results = recorded(release, "interface"), interface.python_results()
    assert set(promised["names"]) <= {name for found in interface.PACKAGES for name in found.__all__}
    for name, arguments in promised["functions"].items():
        now = interface.arguments_of(interface.public(name))
        assert {key: now.pop(key, None) for key in arguments} == arguments, name
        assert [key for key, (_, default) in now.items() if default == "required"] == [], name
    for name, attributes in promised["attributes"].items():
        assert isinstance(results[name], interface.public(name))
        assert [attribute for attribute in attributes if not hasattr(results[name], attribute)] == [], name
    for name, members in promised["enums"].items():
        assert members.items() <= interface.members_of(name).items()


def test_stored_results_feed_the_next_step(release):
    heights, table = recorded(release, "heights"), f"{release / 'job.gpkg'}|layername={{}}".format
    for lines, benchmarks, settings, expected in (
        (table("tested"), table("tested_points"), {}, "adjusted"),
        (release / "tested.shp", table("own_benchmarks"), {}, "adjusted"),
        (table("adjusted"), table("heights"), {}, "adjusted"),
        (table("weighted"), table("own_benchmarks"), {"SIGMA_FIELD": "mra_sigma"}, "weighted"),
        (table("imported"), SAMPLES / "site_control.csv", {}, "imported"),
    ):
        result = run("adjust", LINES=lines, BENCHMARKS=benchmarks, **settings)
        assert result.heights == pytest.approx(heights[expected], abs=1e-9)
        assert (
            set(rows_of(lines)[0]) <= set(result.rows()[0]) and "has the name of a result" not in result.log
        )


@pytest.mark.parametrize("folder", [f for f in RELEASES if (f / "steps.json").exists()], ids=lambda f: f.name)
def test_stored_corrections_precisions_and_doubts_still_count(folder, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(folder, tmp_path / "release"))
    for name, was in recorded(folder, "steps").items():
        result = run("adjust", LINES=f"steps.gpkg|layername={name}", **was["given"])
        assert result.heights == pytest.approx(was["heights"], abs=1e-9), name
        assert result["VERDICT"] == was["verdict"], name


@pytest.mark.parametrize(
    "folder", [f for f in RELEASES if (f / "signed.json").exists()], ids=lambda f: f.name
)
def test_a_signed_job_is_repeated_from_its_project(folder, tmp_path, project):
    assert project.read(str(shutil.copytree(folder, tmp_path / "release") / "signed.qgs"))
    was, result = (
        recorded(folder, "signed"),
        run("computeheights", **PanelJob.stored_in(project).parameters()),
    )
    assert result.heights == pytest.approx(was["heights"], abs=1e-9)
    assert result["VERDICT"] == was["verdict"]


def test_a_stored_project_opens_styled_and_takes_new_results(release, project):
    assert project.read(str(release / "job.qgs"))
    layers = {layer.name(): layer for layer in project.mapLayers().values()}
    assert {name: len(rows_of(layer)) for name, layer in layers.items()} == {
        **dict.fromkeys(("own_lines", "tested", "adjusted"), 20),
        **dict.fromkeys(("own_benchmarks", "heights"), 11),
    }
    for name in ("tested", "adjusted", "heights"):
        for layer in (layers[name], QgsVectorLayer(layers[name].source())):
            tests = [
                rule.filterExpression()
                for rule in layer.renderer().rootRule().children()
                if not rule.isElse()
            ]
            assert tests and all(
                QgsExpression(test).referencedColumns() <= set(layer.fields().names()) for test in tests
            )
    own = {"LINES": layers["own_lines"].id(), "BENCHMARKS": layers["own_benchmarks"].id(), "SIGMA0": 1}
    for algorithm in ("detectoutliers", "adjust"):
        run(algorithm, **own, WRITE_BACK=True)
    points = rows_of(layers["own_benchmarks"])
    assert {row["id"]: row["h_adj"] for row in points} == pytest.approx(
        recorded(release, "heights")["adjusted"]
    )
    assert {row["h_check"] for row in points} == {"ok"}
    assert [row["line"] for row in rows_of(layers["own_lines"]) if row["excluded"]] == [5]


def test_a_saved_model_runs(release):
    expected = recorded(release, "heights")["model"]
    assert heights_from_model(release / "saved.model3") == pytest.approx(expected, abs=1e-9)
