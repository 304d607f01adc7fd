"""Rows are mended between the steps, in one layer or another, and no step may miss it."""

import pytest
from qgis.core import QgsApplication, QgsProcessingOutputLayerDefinition, QgsVectorLayer

from support.qgis_tools import SAMPLE, memory_layer, rows_of, run, save

SIDE = 5
TRUE = {f"P{at}": 100 + 1.371 * at + 0.213 * at**2 for at in range(SIDE * SIDE)}
PAIRS = [(at, at + 1) for at in range(SIDE * SIDE) if at % SIDE < SIDE - 1]
PAIRS += [(at, at + SIDE) for at in range(SIDE * (SIDE - 1))]
GOOD = [round(TRUE[f"P{b}"] - TRUE[f"P{a}"] + 0.0007 * (n % 3 - 1), 4) for n, (a, b) in enumerate(PAIRS)]
REVERSED, SLIPPED, CORNER, MOVED = 5, 32, 3, "P24"  # rows from 0, and a control benchmark


def job(project, folder, slips, moved_m=0.0):
    rows = [(f"P{a}", f"P{b}", slips.get(n, GOOD[n]), 1.0, "") for n, (a, b) in enumerate(PAIRS)]
    control = [(name, TRUE[name] + moved_m * (name == MOVED)) for name in ("P0", "P20", "P12", MOVED)]
    layers = {
        "lines": memory_layer("from:string to:string dh_m:double length_km:double remark:string", rows),
        "control": memory_layer("id:string height_m:double", control),
    }
    return [
        project.addMapLayer(QgsVectorLayer(save(layer, folder / f"{name}.gpkg"), name))
        for name, layer in layers.items()
    ]


@pytest.fixture
def raw(project, tmp_path):
    slips = {REVERSED: -GOOD[REVERSED], SLIPPED: GOOD[SLIPPED] + 0.0473}
    return job(project, tmp_path, slips, moved_m=0.08)


def offered(project, name="adjust"):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"levelnet:{name}")
    return [project.mapLayer(algorithm.parameterDefinition(key).defaultValueForGui() or "") for key in SAMPLE]


def press_run(project, name, layers=None, **values):
    """As the dialog does, with the layers that it opens on. The outcome's ``made`` are the two new ones."""
    given = {key: layer.id() for key, layer in zip(SAMPLE, layers or offered(project, name)) if layer}
    sinks = {
        f"OUTPUT_{key}": QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project) for key in SAMPLE
    }
    result = run(name, **given, **sinks, **{"SIGMA0": 1, **values})
    result.made = [project.addMapLayer(result.context.takeResultLayer(result[sink])) for sink in sinks]
    for layer in result.made:
        details = result.context.layerToLoadOnCompletionDetails(layer.id())
        details.postProcessor().postProcessLayer(layer, result.context, result.feedback)
    return result


def edit(layer, row, **values):
    layer.startEditing()
    for field, value in values.items():
        assert layer.changeAttributeValue(
            sorted(layer.allFeatureIds())[row], layer.fields().indexOf(field), value
        )


def told(result, code="outdated"):
    return sorted((row["grade"], row["file"], row["row"] or 0) for row in result.found(code))


def test_the_result_made_after_a_mend_is_chosen_whenever_the_mend_is_saved(project, raw):
    press_run(project, "detectoutliers")
    edit(raw[0], REVERSED, dh_m=GOOD[REVERSED])
    tested = press_run(project, "detectoutliers").made
    assert offered(project) == tested
    assert raw[0].commitChanges() and offered(project) == tested
    adjusted = press_run(project, "adjust")
    assert adjusted["VERDICT"] == "ready" and not told(adjusted)
    assert adjusted.heights == pytest.approx(TRUE, abs=0.002)


def test_a_mend_that_is_undone_leaves_the_result_in_force(project, raw):
    tested = press_run(project, "detectoutliers").made
    edit(raw[0], REVERSED, dh_m=GOOD[REVERSED])
    assert offered(project) == raw
    assert raw[0].rollBack() and offered(project) == tested


def test_mended_raw_lines_name_the_findings_that_they_lack(project, raw):
    press_run(project, "detectoutliers")
    edit(raw[0], REVERSED, dh_m=GOOD[REVERSED])
    assert told(press_run(project, "adjust")) == [
        ("warning", "control", 4),
        ("warning", "lines", SLIPPED + 1),
    ]


def test_nothing_is_said_once_the_only_blunder_is_mended(project, tmp_path):
    lines, _ = job(project, tmp_path, {REVERSED: -GOOD[REVERSED]})
    press_run(project, "detectoutliers")
    edit(lines, REVERSED, dh_m=GOOD[REVERSED])
    adjusted = press_run(project, "adjust")
    assert adjusted["VERDICT"] == "ready" and not told(adjusted)


@pytest.mark.parametrize("which", [0, 1])
def test_a_result_older_than_a_mend_is_doubted_even_in_the_reopened_project(project, raw, tmp_path, which):
    files = {f"OUTPUT_{key}": tmp_path / f"tested {key}.gpkg" for key in SAMPLE}
    tested = press_run(project, "detectoutliers").made
    for layer, path in zip(tested, files.values()):
        layer.setDataSource(save(layer, path), layer.name(), "ogr")
    edit(raw[0], 0, remark="windy")
    assert not told(press_run(project, "adjust", tested))
    edit(raw[which], 0, **[{"dh_m": GOOD[0] + 0.001}, {"height_m": 100.001}][which])
    assert all(layer.commitChanges() for layer in raw if layer.isEditable())
    ids = [layer.id() for layer in tested]
    assert project.write(str(tmp_path / "job.qgs")) and project.read(str(tmp_path / "job.qgs"))
    tested = list(map(project.mapLayer, ids))
    adjusted = press_run(project, "adjust", tested)
    assert adjusted["VERDICT"] == "check" and told(adjusted) == [("doubt", tested[which].name(), 0)]
    given = {key: layer.id() for key, layer in zip(SAMPLE, tested)}
    assert run("outliersmraadjust", **given, SIGMA0=1)["VERDICT"] == "check"


def test_a_mended_result_is_chosen_by_every_step_and_missed_by_none(project, raw):
    tested = press_run(project, "detectoutliers").made
    assert offered(project, "detectoutliers") == raw
    edit(tested[0], REVERSED, dh_m=GOOD[REVERSED])
    assert offered(project) == tested and offered(project, "detectoutliers")[0] is tested[0]
    assert ("doubt", "lines", 0) in told(press_run(project, "adjust", raw))
    edit(raw[0], REVERSED, dh_m=GOOD[REVERSED])
    assert ("doubt", "lines", 0) not in told(press_run(project, "adjust", raw))
    assert not told(press_run(project, "adjust", tested))


def marks(row):
    return row["excluded"], row["outlier"], row["suspect"], row["out_status"], row["cause"], row["remedy"]


@pytest.mark.parametrize("also", [{}, {"excluded": 0}])
@pytest.mark.parametrize("step", ["adjust", "mraweights"])
def test_a_line_mended_in_the_output_is_back_in_use_and_blamed_no_more(project, raw, tmp_path, step, also):
    tested = press_run(project, "detectoutliers").made
    before = rows_of(tested[0])
    assert before[REVERSED]["cause"] == "sign"
    edit(tested[0], REVERSED, dh_m=GOOD[REVERSED], **also)
    result = press_run(project, step, REPORT=tmp_path / "report.html")
    rows = rows_of(result.made[0])
    assert marks(rows[REVERSED]) == (0, 0, 0, "passed", None, None) and rows[REVERSED]["adj_status"] == "ok"
    assert marks(rows[SLIPPED]) == marks(before[SLIPPED]) and rows[SLIPPED]["adj_status"] == "excluded"
    assert told(result, "mended") == [("note", tested[0].name(), REVERSED + 1)] * (not also)
    assert "opposite sign" not in (tmp_path / "report.html").read_text(encoding="utf-8") + result.log


def test_a_line_mended_wrongly_stays_out_without_its_old_remedy(project, raw, tmp_path):
    tested = press_run(project, "detectoutliers").made
    edit(tested[0], REVERSED, dh_m=GOOD[REVERSED] + 0.0371)
    result = press_run(project, "adjust", REPORT=tmp_path / "report.html")
    assert marks(rows_of(result.made[0])[REVERSED]) == (1, 1, 1, "outlier", None, None)
    assert "opposite sign" not in (tmp_path / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("method", range(6))
def test_what_is_not_mended_stays_as_it_was_marked(project, tmp_path, method):
    """The second misfit is so slight that the judge would pass it."""
    job(project, tmp_path, {CORNER: GOOD[CORNER] + 0.0473, SLIPPED: GOOD[SLIPPED] + 0.0056})
    tested = press_run(project, "detectoutliers", METHOD=method, CUTOFF=4).made
    result = press_run(project, "adjust")
    assert list(map(marks, rows_of(result.made[0]))) == list(map(marks, rows_of(tested[0])))


def test_mending_a_rival_clears_the_line_that_was_rejected_for_it(project, tmp_path):
    job(project, tmp_path, {CORNER: GOOD[CORNER] + 0.0473})
    tested = press_run(project, "detectoutliers").made
    (rival,) = [n for n, row in enumerate(rows_of(tested[0])) if row["out_status"] == "suspect"]
    edit(tested[0], rival, dh_m=GOOD[rival] - 0.0473)
    result = press_run(project, "adjust")
    assert set(map(marks, rows_of(result.made[0]))) == {(0, 0, 0, "passed", None, None)}
    assert result["VERDICT"] == "ready"


def test_a_mended_run_and_a_mended_control_height_come_back_from_files_too(project, tmp_path):
    rows = [(f"P{a}", f"P{b}", dh, 0.0006 - dh, 1.0) for dh, (a, b) in zip(GOOD, PAIRS)]
    rows[SLIPPED] = (*rows[SLIPPED][:3], 0.0473 - GOOD[SLIPPED], 1.0)
    lines = memory_layer("from:string to:string dh_m:double dh_back:double length_km:double", rows)
    control = job(project, tmp_path, {}, moved_m=0.08)[1]
    files = {key: tmp_path / f"tested {key}.gpkg" for key in SAMPLE}
    outputs = {f"OUTPUT_{key}": path for key, path in files.items()}
    run("detectoutliers", LINES=lines, BENCHMARKS=control, SIGMA0=1, **outputs)
    before = run("adjust", **files)
    mends = (SLIPPED, {"dh_back": -GOOD[SLIPPED]}), (3, {"height_m": TRUE[MOVED]})
    for path, (row, values) in zip(files.values(), mends):
        edit(layer := QgsVectorLayer(str(path)), row, **values)
        assert layer.commitChanges()
    after = run("adjust", **files)
    assert after["DOF"] == before["DOF"] + 2
    assert [row["row"] for row in after.found("mended")] == [SLIPPED + 1, 4]
    assert after.heights[MOVED] == TRUE[MOVED] and not any(after.column("excl_run"))
    assert not any(after.column("released", "OUTPUT_BENCHMARKS"))


def test_a_plan_is_made_again_from_the_sketch_with_the_new_snapping_distance(project):
    drawn = ["0 0,1000 0", "1000 0,1000 1000", "1000 1000,0 3"]
    sketch = memory_layer("name:string", [("", f"LineString({line})") for line in drawn], "LineString")
    first = press_run(project, "plannetwork", [project.addMapLayer(sketch)])
    assert first.made[1].featureCount() == 4 and offered(project, "plannetwork") == [sketch, None]
    again = press_run(project, "plannetwork", SNAP_TOLERANCE=5)
    assert again.made[1].featureCount() == 3 and not again.found("unused_setting")
    assert offered(project, "simulateoutliers")[0] is again.made[0]
    (idle,) = press_run(project, "plannetwork", first.made, SNAP_TOLERANCE=5).found("unused_setting")
    assert idle["grade"] == "warning"


def test_a_tolerance_that_grows_with_the_root_is_labelled_so():
    provider = QgsApplication.processingRegistry().providerById("levelnet")
    judging = [one for one in provider.algorithms() if one.parameterDefinition("RUNS_TOLERANCE")]
    assert len(judging) == 5
    for algorithm in judging:
        for name in ("TOLERANCE", "RUNS_TOLERANCE"):
            assert algorithm.parameterDefinition(name).description().endswith("(mm per √km or √setup)")
