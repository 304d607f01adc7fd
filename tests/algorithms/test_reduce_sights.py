"""Reduce total-station sights, and Adjust after it."""

from itertools import permutations

import pytest

from support.qgis_tools import memory_layer, refusal, run, text_file
from support.sights import as_text, observe

HEIGHTS = {"A": 100.0, "B": 131.25, "C": 88.5}
ROWS = [
    (start, end, angle, slope, 1.5, 1.8)
    for start, end in permutations(HEIGHTS, 2)
    for zenith, slope in [observe(HEIGHTS[start] + 1.5, HEIGHTS[end] + 1.8, 400, k=-0.2)]
    for angle in (zenith, 360 - zenith)
]


def adjusted(lines, folder):
    return run("adjust", LINES=lines, BENCHMARKS=text_file(folder, "control.csv", "id,height_m\nA,100\n"))


@pytest.mark.parametrize("suffix", ["gpkg", "csv"])
def test_adjust_takes_the_lines(tmp_path, suffix):
    sights = text_file(tmp_path, "sights.csv", "Site 4\n" + as_text(ROWS), "utf-16")
    reduced = run("reducesights", INPUT=sights, OUTPUT_LINES=tmp_path / f"lines.{suffix}")
    assert not reduced.warnings and reduced.column("method") == ["trig"] * 3
    assert list(map(float, reduced.column("k"))) == pytest.approx([-0.2] * 3, abs=1e-3)
    result = adjusted(reduced["OUTPUT_LINES"], tmp_path)
    assert result.heights == pytest.approx(HEIGHTS, abs=1e-4) and "field_note" not in result.codes()


def test_a_doubt_reaches_the_next_step(tmp_path):
    rows = [(*ROWS[0][:2], ROWS[0][2] + 0.02, *ROWS[0][3:]), *ROWS[1:]]
    reduced = run("reducesights", INPUT=text_file(tmp_path, "sights.csv", as_text(rows)))
    assert reduced.warnings and list(map(bool, reduced.column("note"))) == [True, False, False]
    assert "field_note" in adjusted(reduced.layer(), tmp_path).codes("doubt")


def test_a_layer_and_the_settings():
    layer = memory_layer("from:integer to:integer w:double slope:double", [(1, 2, 100.0, 1000.0)])
    given = {"INPUT": layer, "ZENITH_FIELD": "w", "HEIGHT_UNIT": 3}
    assert "ANGLE_UNIT" in refusal("reducesights", **given)
    assert "EARTH_RADIUS" in refusal("reducesights", **given, EARTH_RADIUS=6371)
    (line,) = run(
        "reducesights", **given, ANGLE_UNIT=2, REFRACTION=-1, REFRACTION_SIGMA=0, ANGLE_SIGMA=5
    ).rows()
    assert (line["from"], line["to"], line["k"]) == ("1", "2", None)
    assert line["dh_m"] == pytest.approx(304.8**2 / 6_371_000)
    assert line["sigma_mm"] == pytest.approx(304_800 * 5 / 206_265, rel=1e-4)


def test_seconds_marks_in_a_text_file(tmp_path):
    text = "from,to,zenith,slope_m\nA,B,60°00'00\",100\nA,C,120°00'00\",100\n"
    result = run("reducesights", INPUT=text_file(tmp_path, "sights.csv", text, "cp1252"), REFRACTION=1)
    assert result.column("dh_m") == pytest.approx([50, -50])
