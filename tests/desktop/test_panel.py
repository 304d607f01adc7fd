"""The panel in the real desktop, driven through its widgets alone."""

import csv
import re
from pathlib import Path

import pytest

from support.desktop import make_tour
from support.package import ROOT
from support.qgis_tools import Profile, rows_of
from support.reference import DATA, data_path
from support.tables import dense_heights


def test_the_tour_of_the_panel(tmp_path):
    """One test, so that the desktop starts once."""
    seen = make_tour(tmp_path, script="panel_tour.py")
    assert not seen["errors"], seen["errors"]
    looks = [look for look in seen.values() if isinstance(look, dict) and "window" in look]
    assert len(looks) > 12 and all(
        look["window"][:2] == [1366, 697] and look["window"][2] < 600 for look in looks
    )
    of_sigma0 = [text for look in looks for _, text in look.get("findings", ()) if "SIGMA0" in text]
    assert of_sigma0 and all("“Expected precision” (SIGMA0)" in text for text in of_sigma0)
    for check in (
        a_loop_is_signed,
        the_manual_is_true,
        a_file_changes,
        unknown_headings_are_settled,
        layers_come_and_go,
        a_large_job,
    ):
        check(seen)
    # Last, for they skip where the files are absent.
    denmark_is_mended_and_repeated(seen, tmp_path)
    budapest_gets_its_start_back(seen, tmp_path)


def heights_in(look):
    return {row[0]: float(row[1]) for row in look["heights"]}


def a_loop_is_signed(seen):
    loop = seen["loop"]
    assert (
        loop["verdict"].startswith("Ready. Misclosure +4.0 mm, allowed 6.6 mm") and loop["tab"] == "Heights"
    )
    assert heights_in(loop)["SILL"] == pytest.approx(20.678 - 0.004 * 60 / 300, abs=1e-9)
    assert [row.split("\t") for row in seen["copied"].splitlines()[1:]] == loop["heights"]
    assert seen["loop failed"]["verdict"].startswith("Failed") and seen["loop failed"]["schematic"]
    page = seen["loop edited"]["page"]
    assert seen["loop edited"]["verdict"].startswith("Ready. Misclosure +4.0 mm")
    assert "<td>1.208 *</td>" in page and "<td>Digits swapped in copying</td><td>A. Surveyor</td>" in page


def the_manual_is_true(seen):
    pages = " ".join(
        " ".join((ROOT / page).read_text(encoding="utf-8").replace(">", "").split())
        for page in ("README.md", "docs/tutorial.md")
    )
    assert seen["manual loop"]["verdict"].removeprefix("Ready. ") in pages
    assert not Path(seen["manual loop"]["report"]).is_relative_to(ROOT)
    for job, after in (("valley", "mended"), ("site", "excluded")):
        assert seen[f"manual {job}"]["findings"][0][1] in pages
        assert seen[f"manual {job} {after}"]["verdict"].startswith("Ready")


def a_file_changes(seen):
    assert seen["changed"]["verdict"].startswith("Out of date. loop.csv")
    assert not {"Open the report", "Copy all"} & set(seen["changed"]["enabled"])
    stale = seen["stale amendment"]
    assert "Amendment 1 is refused" in stale["verdict"] and all(
        name.startswith("Out of date") for name in stale["layers"]
    )
    assert seen["taken back"].startswith("Failed. Misclosure +96.0 mm")


def unknown_headings_are_settled(seen):
    assert seen["unread"]["tab"] == "How it was read" and seen["settled"]["verdict"].startswith("Ready")
    setups = [("A1", "K1", 0.491, 1 / 60), ("K1", "K2", -0.335, 1 / 70), ("K2", "A1", -0.158, 1 / 50)]
    assert heights_in(seen["settled"]) == pytest.approx(dense_heights(setups, {"A1": 10}), abs=5e-5)


def layers_come_and_go(seen):
    assert seen["sample"]["highlighted"] == [True, True] and not seen["sample"]["schematic"]
    assert seen["excluded"]["verdict"].startswith("Ready") and not seen["excluded"]["highlighted"]
    assert (
        len(seen["excluded"]["layers"]) == 4
        and seen["result removed"]["layers"] == seen["excluded"]["layers"]
    )
    assert "A layer is no longer there" in seen["input removed"]["verdict"]


def a_large_job(seen):
    assert (seen["bad rows"]["count"], seen["bad rows"]["left"]) == (3000, 2999)
    assert "Cancel" in seen["busy"]["enabled"] and "Apply fix" not in seen["busy"]["enabled"]
    assert seen["cancelled"].startswith("Cancelled") and seen["thousands"]["count"] > 6000
    assert seen["unloaded"] == {"docks": 0, "tasks": 0} and seen["reloaded"].startswith("Ready")


def denmark_is_mended_and_repeated(seen, folder):
    raw = data_path("peers/denmark_blunder")
    found, mended, layers = (seen[f"denmark {step}"] for step in ("found", "mended", "layers"))
    assert found["verdict"].startswith("Failed") and found["highlighted"] == [True, True]
    assert ["120", "101-02-09006", "TA07"] in [row[:3] for row in found["excerpt"]]
    assert mended["verdict"].startswith("Ready") and mended["clicks"] <= 10 and len(mended["layers"]) == 2
    assert layers["same"] and layers["columns"][:2] == ["id", "h_adj"] and "Fixed" in layers["legend"]
    assert Path(mended["report"]).parent == folder / "denmark" and seen["denmark undone"].startswith("Failed")
    page = mended["page"]
    assert "<td>120</td><td>from</td><td>101-02-09006</td><td>101-02-09043</td>" in page

    with (raw / "lines.csv").open() as file:
        lines = [
            [r["from"], r["to"], float(r["dh_m"]), float(r["sigma_mm"]) ** -2] for r in csv.DictReader(file)
        ]
    with (raw / "benchmarks.csv").open() as file:
        fixed = {row["id"]: float(row["height_m"]) for row in csv.DictReader(file) if row["role"] == "fixed"}
    lines[119][0] = "101-02-09043"
    assert layers["heights"] == pytest.approx(dense_heights(lines, fixed), abs=1e-7)

    # The command is the one that the signed report gives.
    command = re.search("<pre>qgis_process run levelnet:computeheights -- (.*?)</pre>", page)[1]
    arguments = dict(part.split("=", 1) for part in command.split())
    repeated = Profile(folder / "profile").with_checkout()
    results = repeated.run("computeheights", **arguments, OUTPUT_BENCHMARKS=folder / "repeated.gpkg")
    assert results["VERDICT"] == "ready"
    assert {row["id"]: row["h_adj"] for row in rows_of(folder / "repeated.gpkg")} == layers["heights"]

    assert not seen["closed"]["layers"] and "Undo" not in seen["reopened"]["enabled"]
    again = seen["again"]
    assert again["heights"] == layers["heights"] and len(again["layers"]) == 2
    assert Path(again["report"]).parent == folder / "moved"
    for job in ("denmark", "moved"):
        for name in ("lines.csv", "benchmarks.csv"):
            assert (folder / job / name).read_bytes() == (raw / name).read_bytes()


def budapest_gets_its_start_back(seen, folder):
    """Against a dense solution from the totals that the instrument itself recorded."""
    found = seen["budapest found"]
    assert "line 815: change “from” from I to H" in found["message"] and found["schematic"]
    assert any(number == "816" and "000I 83" in text for number, text in found["excerpt"])
    assert seen["no reason"] == seen["budapest mended"]["verdict"] and seen["no reason"].startswith("Check")
    assert seen["budapest accepted"]["verdict"].startswith("Ready")
    page = seen["budapest accepted"]["page"]
    assert "<td>H *</td>" in page and "Accepted: Looked up in the field book" in page
    with data_path("fieldbooks/instrument_totals.csv").open() as file:
        totals = [
            row for row in csv.DictReader(file) if row["file"] == "budapest.gsi" and row["from"] not in "PSR"
        ]
    lines = [
        (
            "H" if row["file_line"] == "815" else row["from"],
            row["to"],
            float(row["dh_m"]),
            1 / float(row["length_m"]),
        )
        for row in totals
    ]
    truth = dense_heights(lines, {"G": 100})
    assert {name: seen["budapest heights"][name] for name in truth} == pytest.approx(truth, abs=1e-6)
    assert (folder / "budapest" / "budapest.gsi").read_bytes() == (
        DATA / "fieldbooks" / "budapest.gsi"
    ).read_bytes()
