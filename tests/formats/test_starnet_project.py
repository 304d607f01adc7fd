"""The σ of a STAR*NET line that states none, against a dense solution."""

import numpy as np
import pytest

from levelnet.levelnet_plugin.formats.networkfile import is_project_file, read_network_file
from levelnet.levelnet_plugin.solver import adjust
from levelnet.levelnet_plugin.solver.errors import InputError
from levelnet.levelnet_plugin.workflow import compute_heights

from support.qgis_tools import run, text_file
from support.reference import data_path

DATA = "E A 100 !\nE C 103.002 0.001\nL A-B 1.0 400\nL B-C 2.0 900\nL C-A -3.001 1600 0.0005\n"


def project(units="Meters", kind="LENGTH", error="0.0000063246", data="job.dat"):
    return (
        f"*STAR*NET 3\n[Adjustment]\nlinear_units       {units}\n[Instrument]\nlevel_std_err    {error}\n"
        f'level_section_type {kind}\n[DataFileList]\n3 "C:\\Jobs\\{data}"\n'
    )


def read(folder, projects, data=DATA, **options):
    for name, text in projects.items():
        text_file(folder, name, text)
    return read_network_file(text_file(folder, "job.dat", data), **options)


@pytest.mark.parametrize(
    ("units", "kind", "metres"),
    [("Meters", "LENGTH", 1), ("FeetUS", "LENGTH", 1200 / 3937), ("FeetInt", "TURNS", 0.3048)],
)
def test_the_job_equals_a_dense_solution(tmp_path, units, kind, metres):
    imported = read(tmp_path, {"job.snproj": project(units, kind, "0.00002")})
    size = metres if kind == "LENGTH" else 1
    sigmas = np.array(
        [2e-5 * (400 * size) ** 0.5, 2e-5 * (900 * size) ** 0.5, 0.0005 * metres, 0.001 * metres]
    )
    design, observed = (
        np.array([[1, 0], [-1, 1], [0, -1], [0, 1]]),
        metres * np.array([101, 2, -103.001, 103.002]),
    )
    expected = np.linalg.lstsq(design / sigmas[:, None], observed / sigmas, rcond=None)[0]
    assert [line.sigma_mm for line in imported.lines] == pytest.approx(1000 * sigmas[:3])
    assert imported.warnings == [] and (imported.lines[0].setups == 400) == (kind == "TURNS")
    tables = run("importnetwork", INPUT=tmp_path / "job.dat")
    adjusted = run("adjust", LINES=tables.layer("OUTPUT_LINES"), BENCHMARKS=tables.layer("OUTPUT_BENCHMARKS"))
    assert [adjusted.heights[point] for point in "BC"] == pytest.approx(expected, abs=1e-8)


@pytest.mark.parametrize(
    ("projects", "used"),
    [
        ({"JOB.SNPROJ": project(data="x.dat"), "a.snproj": project(error="1")}, "JOB.SNPROJ"),
        ({"a.snproj": project(error="1", data="x.dat"), "b.snproj": project(data="Job.dat")}, "b.snproj"),
        ({"a.snproj": project(data="x.dat"), "job.prj": "PROJCS[]"}, "a.snproj"),
        ({"job.prj": project()}, "job.prj"),
    ],
)
def test_which_project(tmp_path, projects, used):
    (note,) = (one for one in read(tmp_path, projects).findings if one.code == "weights")
    assert note.key == "weights.project_by_length" and is_project_file(tmp_path / used)
    assert note.values == {
        "file": "job.dat",
        "project": used,
        "count": 2,
        "sigma": pytest.approx(0.2, abs=1e-5),
    }


def test_projects_that_differ_are_not_guessed_between(tmp_path):
    imported = read(tmp_path, {"a.snproj": project(), "b.snproj": project(error="1")}, height_unit="m")
    assert [one.key for one in imported.findings if one.grade] == ["weights.which_project"]
    assert [line.sigma_mm for line in imported.lines] == [None, None, 0.5]


def test_the_data_and_the_user_go_before_the_project(tmp_path):
    projects = {"job.snproj": project("FeetUS")}
    assert read(tmp_path, projects, ".UNITS Meters\n" + DATA).lines[0].dh_m == 1
    assert read(tmp_path, projects, height_unit="m").lines[0].dh_m == 1


def test_a_damaged_project(tmp_path):
    with pytest.raises(InputError, match=r"job\.snproj, line 5: "):
        read(tmp_path, {"job.snproj": project(error="0.0x")})


def test_with_no_project_a_line_goes_by_sigma0():
    path, heights = data_path("jobs/starnet_default_sigma/job.dat"), {"A": 100, "B": 101.004, "C": 103.008}
    imported = read_network_file(path)
    assert [line.sigma_mm for line in imported.lines] == [None, None, 1] and imported.warnings == []
    network = imported.network(2)
    assert dict(zip(network.ids, adjust(network).heights_m)) == pytest.approx(heights, abs=1e-9)
    assert compute_heights(path, sigma0_mm=2).heights == pytest.approx(heights, abs=1e-9)
