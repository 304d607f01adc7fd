"""The real desktop, under Xvfb, driven through its widgets alone."""

import csv
from pathlib import Path

import numpy as np
import pytest

from support.desktop import make_tour
from support.reference import DATA, data_path

INFO, WARNING, CRITICAL, SUCCESS = range(4)
REAL_FILE = DATA / "fieldbooks" / "budapest.gsi"


def test_the_tour(tmp_path):
    """One test, so that the desktop starts once however the tests are spread over processes."""
    seen = make_tour(tmp_path, real_file=REAL_FILE if REAL_FILE.exists() else "")
    assert not seen["errors"], seen["errors"]
    runs = {label: run for label, run in seen.items() if isinstance(run, dict) and "chosen" in run}
    assert len(runs) >= 15 and [label for label, run in runs.items() if "Traceback" in run["log"]] == []
    for check in (
        each_step_opens_on_the_one_before,
        one_dialog_reduces_a_loop,
        the_verdict_comes_last,
        the_map_shows_the_last_run,
        writing_back_adds_no_copies,
        a_batch_has_its_reports,
        the_menu_outlives_the_designer,
        the_building_ends_in_contours,
        a_real_file_reaches_its_heights,  # last, for it skips where the file is absent
    ):
        check(seen)


def layer_of(run, start):
    (found,) = [layer for name, layer in run["layers"].items() if name.startswith(start)]
    return found


def heights_of(run):
    return layer_of(run, "Adjusted benchmarks")["heights"]


def each_step_opens_on_the_one_before(seen):
    for job, subject, control in (("site", "site.gsi", "site_control"), ("budapest", "budapest", "control")):
        if job == "budapest" and not REAL_FILE.exists():
            continue
        imported = {"LINES": f"Leveling lines ({subject}, run 1)", "BENCHMARKS": control}
        assert seen[f"{job} check"]["chosen"] == seen[f"{job} detect"]["chosen"] == imported
        assert list(seen[f"{job} adjust"]["chosen"].values()) == [
            f"Tested {what} ({subject}, run 3)" for what in ("lines", "benchmarks")
        ]
        assert seen[f"{job} model"]["chosen"] == {"BENCHMARKS": control}
    assert {"fieldtoheights", "outliersmraadjust", "adjust"} <= seen["dialogs"].keys()
    for name, dialog in seen["dialogs"].items():
        assert all(offered == seen["layers"] for offered in dialog["offered"].values()), name
        assert all(layer or key in ("HEIGHTS", "AMENDMENTS") for key, layer in dialog["chosen"].items()), name
    assert len(set(seen["layers"])) == len(seen["layers"])
    assert heights_of(seen["sample adjust"])["A"] == 0


def one_dialog_reduces_a_loop(seen):
    assert "allowed 6.6 mm: pass" in seen["loop"]["log"] and seen["network"]["bar"]["level"] == CRITICAL
    assert layer_of(seen["loop"], "Heights")["heights"]["SILL"] == pytest.approx(20.678 - 0.004 * 60 / 300)


def the_verdict_comes_last(seen):
    levels = {
        "site check": CRITICAL,
        "site adjust": SUCCESS,
        "site model": SUCCESS,
        "sample adjust": CRITICAL,
    }
    for label in (
        *levels,
        "site detect",
        "sample model",
        *seen.keys() & {"budapest adjust", "budapest model"},
    ):
        bar = seen[label]["bar"]
        assert seen[label]["log"].endswith(bar["text"]) and bar["level"] == levels.get(label, bar["level"])
        assert bar["text"] in Path(bar["opens"]).read_text(encoding="utf-8"), label
    assert "Blunder of about +9.9 mm in row 3" in seen["site detect"]["log"]
    assert "“Expected precision (mm per √km)” (SIGMA0)" in seen["write back"]["log"]


def a_real_file_reaches_its_heights(seen):
    """Against a dense solution from the totals that the instrument itself recorded."""
    with data_path("fieldbooks/instrument_totals.csv").open() as file:
        totals = [row for row in csv.DictReader(file) if row["file"] == "budapest.gsi"]
    assert seen["budapest import"]["bar"]["level"] == WARNING
    rejected = layer_of(seen["budapest adjust"], "Adjusted lines")["excluded"]
    # No run ties P, S, R and M to the rest, so they get no height.
    used = [row for row in totals if int(row["file_line"]) not in rejected and row["from"] not in "PSR"]
    names = sorted({row[end] for row in used for end in ("from", "to")} - {"G"})
    design = np.array([[(name == row["to"]) - (name == row["from"]) for name in names] for row in used])
    dh, length = (np.array([float(row[column]) for row in used]) for column in ("dh_m", "length_m"))
    solution = np.linalg.lstsq(design / np.sqrt(length)[:, None], dh / np.sqrt(length), rcond=None)[0]
    expected = {"G": 100, **dict(zip(names, 100 + solution))}
    assert len(expected) == 16 and 815 in rejected
    assert heights_of(seen["budapest adjust"]) == pytest.approx(expected, abs=1e-6)
    for job in ("site", "budapest"):
        assert heights_of(seen[f"{job} model"]) == pytest.approx(heights_of(seen[f"{job} adjust"]), abs=1e-9)


def the_map_shows_the_last_run(seen):
    for label, worst in (("sample adjust", "Too large"), ("sample model", "Outlier")):
        lines, points = (layer_of(seen[label], f"Adjusted {what}") for what in ("lines", "benchmarks"))
        assert lines["features"] == 20 and lines["legend"][0].startswith(worst)
        assert (
            lines["aliases"]["v_mm"] == "Residual (mm)" and "Fixed" in points["legend"] and points["labels"]
        )
    assert layer_of(seen["sample detect"], "Tested lines")["legend"][0] == "Outlier: re-survey"
    assert layer_of(seen["sample check"], "Closures")["legend"][0].startswith("Failed")
    drawn = ["Adjusted benchmarks", "Stretches to level again", "Adjusted lines"]
    assert seen["drawn"] == [f"{name} (run 7)" for name in drawn]
    assert seen["unfolded"] == [True, False, False]


def writing_back_adds_no_copies(seen):
    lines, points = seen["written back"]
    assert not seen["write back"]["layers"] and lines["legend"][0].startswith("Good")
    assert "Fixed" in points["legend"] and points["heights"]["B"] == pytest.approx(163.8549, abs=1e-4)
    assert "v_mm" not in seen["undone"]["fields"]
    assert seen["undone"]["bar"]["text"].startswith("lines has lost the results that benchmarks still holds")


def a_batch_has_its_reports(seen):
    batch, viewer = seen["batch"], seen["results viewer"]
    assert batch["reports"] == [True, True]
    assert [len(heights) for heights in batch["heights"].values() if heights] == [11] * 3
    for run in ("(lines, run 2)", "(lines_blunder, run 3)"):
        assert f"LevelNet {run}" in batch["verdicts"]
        assert any(entry.startswith(f"Adjust by norm {run}") for entry in viewer)


def the_menu_outlives_the_designer(seen):
    assert seen["designer"] == ["adjust", "detectoutliers", "mraweights"] and seen["unloaded"]
    assert seen["no designer"]["models"] == 1 and "A copy is saved" in seen["no designer"]["bar"]["text"]


def the_building_ends_in_contours(seen):
    compared = seen["building compare"]
    assert "4 alarms are raised" in compared["bar"]["text"]
    assert [name.split(" (")[0] for name in compared["layers"]] == [
        "Movements",
        "Movement series",
        "Differential movements",
    ]
    assert seen["day played"] == "2023-12-31"
    assert set(range(-22, 0, 2)) <= set(seen["contours"])
