"""The panel's job and its files, which need no window."""

import shutil
from dataclasses import replace

import pytest
from qgis.core import QgsProject, QgsVectorLayer

from levelnet.levelnet_plugin.desktop.panel.amendments_file import AmendmentsFile
from levelnet.levelnet_plugin.desktop.panel.dropping import of_paths
from levelnet.levelnet_plugin.desktop.panel.job import PanelJob
from levelnet.levelnet_plugin.formats.amendments import Amendment
from levelnet.levelnet_plugin.solver import InputError

from support.qgis_tools import SAMPLES, text_file

LINES = "from,to,dh_m\nA,B,1\nB,A,-1.002\n"
FIX = Amendment("b.csv", 1, "dh", "1", "1.002", "=1+1")


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


def job_of(*paths):
    return PanelJob(of_paths(list(map(str, paths))))


def test_undoing_spares_what_was_typed_into_the_file(tmp_path):
    file = AmendmentsFile(tmp_path / "a.csv")
    step = file.add([FIX])
    header, row = file.path.read_text(encoding="utf-8-sig").splitlines()
    assert "'=1+1" in row and file.read() == [replace(FIX, number=1)]
    file.path.write_text(f"{header},page\n{row},7\nb.csv,2,dh,1,2,,,,,8\n,,,,,to do,,,,9\n")
    removal = file.remove(file.read()[1:])
    file.undo(removal)
    file.undo(step)
    assert file.path.read_text(encoding="utf-8-sig").splitlines()[1:] == [
        "b.csv,2,dh,1,2,,,,,8",
        ",,,,,to do,,,,9",
    ]


def test_amendments_stay_with_their_inputs(tmp_path, project):
    a, b = (text_file(tmp_path, name, LINES) for name in ("a.csv", "b.csv"))
    job = job_of(a, b)
    job.amendments.add([FIX, replace(FIX, file="a.csv")])
    before = job.amendments.path.read_bytes()
    job.remove(job.inputs[0])
    assert job.report.name == "b.csv.report.html" and [one.file for one in job.amendments.read()] == ["b.csv"]
    assert (tmp_path / "a.csv.amendments.csv").read_bytes() == before
    assert [one.name for one in job_of(*sorted(tmp_path.iterdir())).inputs] == ["a.csv", "b.csv"]


def test_no_input_is_dropped_and_none_has_unsaved_edits(tmp_path, project):
    control = [text_file(tmp_path, name, "id,height_m\nA,1\n") for name in ("c1.csv", "c2.csv")]
    lines = shutil.copy(SAMPLES / "lines.geojson", tmp_path)
    with pytest.raises(InputError, match="one table of control"):
        job_of(lines, *control).parameters()
    layer = project.addMapLayer(QgsVectorLayer(str(lines), "lines"))
    layer.startEditing()
    layer.deleteFeature(next(layer.getFeatures()).id())
    with pytest.raises(InputError, match="unsaved edits"):
        job_of(lines).parameters()
    layer.rollBack()


def test_the_job_outlives_saving_elsewhere_with_the_panel_closed(tmp_path, project):
    job = job_of(text_file(tmp_path, "a.csv", LINES))
    project.setFileName(str(tmp_path / "first.qgz"))
    job.store_in(project)
    (tmp_path / "other").mkdir()
    project.write(str(tmp_path / "other" / "second.qgz"))
    project.read(str(tmp_path / "other" / "second.qgz"))
    assert PanelJob.stored_in(project).inputs == job.inputs
