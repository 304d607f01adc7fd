"""The real desktop, under Xvfb: each dialog opens and runs, and its layers load styled."""

import pytest

from support.desktop import make_tour


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    seen = make_tour(tmp_path_factory.mktemp("desktop"))
    assert "error" not in seen, seen["error"]
    return seen


def test_the_tour(seen):
    """One test, so that the desktop starts once however the tests are spread over processes."""
    runs = {label: run for label, run in seen.items() if isinstance(run, dict)}
    assert (
        len(runs) == 11
        and [label for label, run in runs.items() if not run["layers"] or "Traceback" in run["log"]] == []
    )

    for label, lines, points in (
        ("adjust", "Adjusted lines", "Adjusted benchmarks"),
        ("outliersmraadjust", "adjusted_lines", "adjusted_benchmarks"),
    ):
        layers = runs[label]["layers"]
        assert layers[lines]["features"] == 20 and layers[lines]["legend"][0].startswith("Too large")
        assert layers[lines]["aliases"]["v_mm"] == "Residual (mm)"
        assert layers[points]["legend"][0] == "Fixed" and layers[points]["labels"]
    assert list(runs["adjust"]["layers"]) == ["Adjusted benchmarks", "Adjusted lines"]
    assert "Blunder of about +58.8 mm in row 5" in runs["detectoutliers"]["log"]
    assert runs["detectoutliers"]["layers"]["Tested lines"]["legend"][0] == "Outlier: re-survey"
    assert runs["checknetwork"]["layers"]["Closures"]["legend"][0].startswith("Failed")
    assert runs["untidy"]["layers"]["Adjusted lines"]["features"] == 2

    lines, points = seen["fields written back"]
    assert "v_mm" in lines and "h_adj" in points
    assert seen["designer"] == ["adjust", "detectoutliers", "mraweights"] and seen["unloaded"]
