"""Adjust by norm, from files to files."""

import pytest

from support.qgis_tools import SAMPLE, rows_of, run
from support.reference import PEERS, files, read_json


@pytest.mark.parametrize("case", PEERS)
def test_equals_gnu_gama(case):
    result, expected = run("adjust", **files(f"peers/{case}")), read_json(f"peers/{case}/expected.json")
    assert (result["DOF"], result["VARIANCE_FACTOR"]) == pytest.approx(
        (expected["dof"], expected["variance_factor"])
    )
    assert result.heights == pytest.approx(expected["heights_m"], abs=1e-7)
    precisions = dict(zip(result.heights, result.column("sd_h_mm", "OUTPUT_BENCHMARKS")))
    assert precisions == pytest.approx(expected["sigma_h_mm"], abs=1e-3)
    assert result.column("v_mm") == pytest.approx(expected["residuals_mm"], abs=1e-4)
    assert result.column("sd_dh_mm") == pytest.approx(expected["sigma_adjusted_dh_mm"], abs=1e-3)
    assert result.column("redundancy") == pytest.approx(expected["redundancy"], abs=1e-5)
    assert not (result.found("lookalike") or result.found("unit"))


@pytest.mark.parametrize(("norm", "objective"), [(0, 38 * 3.77**2), (1, 11.326993), (2, 0.388979)])
def test_brazil_through_qgis_process(profile, tmp_path, norm, objective):
    sinks = {"OUTPUT_LINES": tmp_path / "lines.gpkg", "OUTPUT_BENCHMARKS": tmp_path / "benchmarks.gpkg"}
    results = profile.run("adjust", **files("papers/brazil_1952"), NORM=norm, SIGMA0=1, **sinks)
    assert (results["DOF"], results["GLOBAL_TEST"]) == (38, "failed high")
    assert results["OBJECTIVE"] == pytest.approx(objective, rel=3e-3 if norm == 0 else 2e-6)
    lines, heights = (
        rows_of(sinks["OUTPUT_LINES"]),
        {row["id"]: row for row in rows_of(sinks["OUTPUT_BENCHMARKS"])},
    )
    assert len(lines) == 105 and len(heights) == 68 and heights["3L"]["h_adj"] == 10.819
    assert all(row["sd_h_mm"] > 0 for name, row in heights.items() if name != "3L")
    for line in lines:
        assert heights[line["to"]]["h_adj"] - heights[line["from"]]["h_adj"] == pytest.approx(
            line["dh_adj"], abs=1e-9
        )
    assert results["MAX_RESIDUAL"] == max(abs(line["v_mm"]) for line in lines)


def test_no_precisions_without_simulation_and_a_note_on_how_to_ask():
    result = run("adjust", **SAMPLE, NORM=2, SIMULATIONS=0)
    assert set(result.column("sd_h_mm", "OUTPUT_BENCHMARKS")) == {None} and "set SIMULATIONS" in result.log


def test_every_output_is_optional():
    results = run("adjust", **SAMPLE, OUTPUT_LINES=None, OUTPUT_BENCHMARKS=None, OUTPUT_FINDINGS=None).results
    assert results.keys() == {"DOF", "VARIANCE_FACTOR", "OBJECTIVE", "MAX_RESIDUAL", "GLOBAL_TEST", "VERDICT"}
