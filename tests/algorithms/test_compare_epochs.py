"""Compare epochs as a user runs it: from tables, layers and level files to its layers and report."""

import csv
import hashlib
import re
from html import unescape
from pathlib import Path

import pytest
from qgis.core import (
    QgsDateTimeRange,
    QgsVectorLayer,
    QgsVectorLayerTemporalContext,
)
from qgis.PyQt.QtCore import QDate, QDateTime

from levelnet.levelnet_plugin.layers.runs import notices

from support.fieldbook_writers import gsi_records, survey, write
from support.maps import drawn
from support.monitoring import SAMPLE
from support.qgis_tools import memory_layer, refusal, rows_of, run, text_file
from support.reference import data_path, files, read_json, read_rows

HEIGHTS = {"A": 10.0, "B": 11.37, "C": 12.74, "P": 14.11, "Q": 15.48}
SECTIONS = ["AB", "BC", "CA", "AP", "PQ", "QC", "PB"]


def compare(**parameters):
    return run("compareepochs", **parameters)


def by_id(result):
    return {row["id"]: row for row in result.rows("OUTPUT_BENCHMARKS")}


def epochs_in(result):
    return list(dict.fromkeys(result.column("epoch", "OUTPUT_SERIES")))


def lines(moves_mm=None, sections=SECTIONS, apart_mm=0.1):
    """Double runs, whose means are exact."""
    height = {name: value + (moves_mm or {}).get(name, 0) / 1000 for name, value in HEIGHTS.items()}
    return [
        f"{a},{b},{height[b] - height[a] + apart_mm / 2000:.6f},0.2"
        for pair in sections
        for a, b in (pair, pair[::-1])
    ]


def table(folder, columns, epochs, name="lines.csv"):
    """``epochs`` maps the cells of the first columns to the lines."""
    rows = [f"{first},{line}" if columns else line for first, own in epochs.items() for line in own]
    return text_file(folder, name, "\n".join([f"{columns},from,to,dh_m,sigma_mm".lstrip(","), *rows]))


def control(folder, names="ABC"):
    return text_file(folder, "control.csv", "id,role\n" + "".join(f"{name},reference\n" for name in names))


def test_the_building(tmp_path):
    expected = read_json("epochs/building/expected.json")
    result = compare(**files("epochs/building"), SIGMA0=0.5, PRECISION=1)
    assert [result[name] for name in ("EPOCHS", "MOVED", "ALARMS", "VERDICT")] == [2, 1, 0, "ready"]
    rows = by_id(result)
    assert [row["mv_status"] for row in rows.values()] == [
        *["stable"] * 3,
        *("not significant", "not significant", "moved", "not significant"),
    ]
    for name, move_mm in expected["move_mm"].items():
        assert rows[name]["move_mm"] == pytest.approx(move_mm, abs=0.005)
        assert rows[name]["sd_move_mm"] == pytest.approx(expected["sd_move_a_priori_mm"][name], abs=0.005)
        assert rows[name]["rate_mm_yr"] is None
    sections = {(row["from"], row["to"]): row for row in result.rows()}
    assert sections["R4", "R3"]["diff_mm"] == pytest.approx(rows["R3"]["move_mm"] - rows["R4"]["move_mm"])
    assert len(sections) == 10 and len(result.rows("OUTPUT_SERIES")) == 14


def test_aarhus_falls_into_its_epochs_by_its_dates_alone(tmp_path):
    text = data_path("epochs/aarhus/lines.csv").read_text(encoding="utf-8")
    dated = text_file(tmp_path, "dated.csv", "\n".join(line.split(",", 1)[1] for line in text.splitlines()))
    named, alone = compare(**files("epochs/aarhus")), compare(LINES=dated)
    assert epochs_in(named) == ["2015", "2016", "2019"] and alone["EPOCHS"] == 3
    assert alone.column("diff_mm") == pytest.approx(named.column("diff_mm"))


def test_each_danish_site_ends_in_a_verdict_or_a_reason(tmp_path):
    rows, verdicts = read_rows("epochs/danish_sites/lines.csv"), {}
    for site in sorted({row["site"] for row in rows}):
        with (path := tmp_path / f"{site}.csv").open("w", newline="") as file:
            writer = csv.DictWriter(file, rows[0])
            writer.writeheader()
            writer.writerows(row for row in rows if row["site"] == site)
        if site == "S1CCD":
            assert "Nothing can be compared" in refusal("compareepochs", LINES=path)
        else:
            verdicts[site] = compare(LINES=path, OUTPUT_LINES=None, OUTPUT_SERIES=None)
    assert {result["VERDICT"] for result in verdicts.values()} == {"ready", "check"}
    assert "looks like a replaced" in verdicts["S1C79"].warnings
    assert "jump" in verdicts["S1C79"].column("mv_check", "OUTPUT_BENCHMARKS")


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    folder = tmp_path_factory.mktemp("monitoring")
    loaded = run("loadsample", MONITORING=True)
    layers = {"LINES": loaded.layer(), "BENCHMARKS": loaded.layer("OUTPUT_BENCHMARKS")}
    outputs = {f"OUTPUT_{name}": folder / f"{name}.gpkg" for name in ("LINES", "SERIES", "BENCHMARKS")}
    return compare(**layers, ALARM=10, REPORT=folder / "report.html", **outputs).results


def test_the_sample_gives_back_what_it_was_made_with(sample):
    rows = {row["id"]: row for row in rows_of(sample["OUTPUT_BENCHMARKS"])}
    assert (sample["VERDICT"], sample["EPOCHS"]) == ("ready", 8)
    assert [name for name, row in rows.items() if row["mv_status"] == "stable"] == ["R1", "R2", "R4", "R5"]
    for name, truth in (("D5", -23.6), ("R3", -5.0), ("A1", 0.0)):
        assert rows[name]["move_mm"] == pytest.approx(truth, abs=3 * rows[name]["sd_move_mm"])
    assert {name for name, row in rows.items() if row["alarm"]} == {"C4", "C5", "D4", "D5"}
    assert rows["D5"]["rate_mm_yr"] == pytest.approx(-15.2, abs=0.5)
    (section,) = [row for row in rows_of(sample["OUTPUT_LINES"]) if (row["from"], row["to"]) == ("D3", "D4")]
    assert section["tilt"] == pytest.approx(section["diff_mm"] / 12, rel=1e-3)


def test_the_series_follows_the_temporal_controller(sample):
    layer = QgsVectorLayer(sample["OUTPUT_SERIES"])
    layer.loadDefaultStyle()
    second = rows_of(layer)[25]["date"]
    days = ((QDate(2023, 3, 6), "1"), (QDate(2023, 10, 1), "3"), (QDate(2024, 12, 2), "8"))
    for day, epoch in (*days, (second.addDays(-1), "1"), (second, "2")):
        # The tutorial's step of one day.
        span = QgsDateTimeRange(day.startOfDay(), day.addDays(1).startOfDay(), True, False)
        context = QgsVectorLayerTemporalContext()
        context.setLayer(layer)
        shown = list(layer.getFeatures(layer.temporalProperties().createFilterString(context, span)))
        assert len(shown) == 25 and {feature["epoch"] for feature in shown} == {epoch}
    own = [row for row in rows_of(layer) if row["id"] == "D5"]
    assert sum(row["step_mm"] for row in own[1:]) == pytest.approx(own[-1]["move_mm"])
    assert 1000 * (own[-1]["h_adj"] - own[0]["h_adj"]) == pytest.approx(own[-1]["move_mm"])


def test_the_map_tells_stable_significant_and_alarmed_apart(sample):
    for labels in map(drawn, (sample["OUTPUT_BENCHMARKS"], sample["OUTPUT_SERIES"])):
        assert (labels["R1"], labels["A1"]) == (["Stable reference"], ["Not significant"])
        assert labels["D5"] == ["Alarm", "Down more than 15 mm"]
    assert drawn(sample["OUTPUT_SERIES"], QDate(2023, 10, 1))["D5"] == ["Down 5 to 10 mm"]


def test_the_report_has_every_benchmark_in_every_epoch(sample):
    page = unescape(Path(sample["REPORT"]).read_text(encoding="utf-8"))
    for title in ("Settlement table", "Stability of the references", "The largest tilts", "alarm level"):
        assert title in page
    assert len(re.findall(r"[+−]\d+\.\d+ \([+−]\d+\.\d+\)", page)) == 25 * 7


def test_users_text_stays_text(tmp_path):
    name = "<b>$x^$'"
    epochs = {"=1+1": lines(), "=1+2": lines({"P": -9})}
    path = table(
        tmp_path, "epoch", {key: [line.replace("P", name) for line in own] for key, own in epochs.items()}
    )
    result = compare(LINES=path, REPORT=tmp_path / "report.html")
    assert name not in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert by_id(result)[name]["mv_status"] == "moved" and epochs_in(result) == ["'=1+1", "'=1+2"]


def test_one_layer_for_each_epoch(tmp_path):
    first = table(tmp_path, "", {"": lines(sections=SECTIONS[:4])}, "spring.csv")
    later = [
        str(table(tmp_path, "", {"": lines(moves)}, f"{name}.csv"))
        for name, moves in (("summer", {"P": -3}), ("autumn", {"P": -7, "Q": -2}))
    ]
    result = compare(
        LINES=first, LATER_LINES=later, BENCHMARKS=control(tmp_path), REPORT=tmp_path / "report.html"
    )
    rows = by_id(result)
    assert epochs_in(result) == ["spring", "summer", "autumn"]
    assert hashlib.sha256(Path(later[1]).read_bytes()).hexdigest() in (tmp_path / "report.html").read_text(
        "utf-8"
    )
    assert (rows["P"]["move_mm"], rows["Q"]["move_mm"]) == pytest.approx((-7, -2))
    assert (rows["P"]["mv_first"], rows["Q"]["mv_first"]) == ("spring", "summer")


def test_a_benchmark_that_only_a_later_layer_draws_has_its_place():
    def layer(pairs, crs, scale):
        place = {
            name: f"{scale * (number + 1)} {scale * (number % 2)}" for number, name in enumerate(HEIGHTS)
        }
        rows = [(a, b, HEIGHTS[b] - HEIGHTS[a], 1, f"LINESTRING({place[a]}, {place[b]})") for a, b in pairs]
        return memory_layer("from:string to:string dh_m:double setups:int", rows, "LineString", crs)

    later = layer(SECTIONS, "EPSG:4326", 0.001)
    result = compare(LINES=layer(SECTIONS[:3], "EPSG:3857", 111.32), LATER_LINES=[later], SIGMA0=1)
    places = {
        one["id"]: one.geometry().asPoint().x() for one in result.layer("OUTPUT_BENCHMARKS").getFeatures()
    }
    assert places["Q"] == pytest.approx(5 * 111.32, abs=0.01)


@pytest.mark.parametrize(
    "names",
    [
        ("2", "10"),
        ("E9", "E10"),
        ("Q4 2019", "Q1 2020"),
        ("Dec 2019", "Feb 2020"),
        ("25/12/2019", "03/02/2020"),
    ],
)
def test_epochs_are_put_in_order_by_their_names(tmp_path, names):
    result = compare(LINES=table(tmp_path, "epoch", {names[1]: lines({"P": -9}), names[0]: lines()}))
    assert by_id(result)["P"]["move_mm"] == pytest.approx(-9) and result["VERDICT"] == "ready"
    assert (by_id(result)["P"]["rate_mm_yr"] is not None) == (names[0][0] == "D" or "/" in names[0])


def test_an_order_that_nothing_shows_is_a_doubt(tmp_path):
    result = compare(LINES=table(tmp_path, "epoch", {"before": lines(), "after": lines({"P": -9})}))
    assert result["VERDICT"] == "check" and "order of the rows: before, after" in result.warnings
    result = compare(LINES=table(tmp_path, "epoch,date", {"1,2021-01-01": lines(), "2,2020-01-01": lines()}))
    assert result["VERDICT"] == "check" and epochs_in(result) == ["2", "1"]


def test_months_with_short_years_follow_the_rows_with_a_doubt():
    result = compare(**files("jobs/epoch_names"))
    assert by_id(result)["P1"]["move_mm"] == pytest.approx(-10, abs=0.3)
    assert "epoch_order" in result.codes("doubt")


@pytest.mark.parametrize(
    ("names", "is_doubt"),
    [("01/24 12/23", True), ("12.23 01.24", True), ("Q4-19 Q1-20", True), ("01/24 02/24", False)],
)
def test_names_that_read_in_two_orders_are_a_doubt_unless_dated(tmp_path, names, is_doubt):
    first, second = names.split()
    result = compare(LINES=table(tmp_path, "epoch", {first: lines(), second: lines({"P": -9})}))
    assert epochs_in(result) == [first, second] and ("epoch_order" in result.codes("doubt")) == is_doubt
    dated = {f"{first},2023-12-13": lines(), f"{second},2024-01-13": lines({"P": -9})}
    assert compare(LINES=table(tmp_path, "epoch,date", dated))["VERDICT"] == "ready"


@pytest.mark.parametrize("sunk_mm", [2, 4])
def test_a_loosely_tied_mark_makes_no_rival_set(tmp_path, sunk_mm):
    rows, lowered = read_rows("jobs/weak_reference_rival/lines.csv"), []
    for row in rows:
        sign = (row["epoch"] == "2") * ((row["from"] == "Q3") - (row["to"] == "Q3"))
        lowered.append(
            ",".join({**row, "dh_m": str(float(row["dh_m"]) + sign * (sunk_mm - 2) / 1000)}.values())
        )
    found = by_id(compare(LINES=text_file(tmp_path, "lines.csv", "\n".join([",".join(rows[0]), *lowered]))))
    assert [found[name]["mv_status"] for name in ("Q1", "Q2", "Q3")] == ["stable", "stable", "moved"]
    assert found["Q3"]["move_mm"] == pytest.approx(-sunk_mm, abs=0.1)


@pytest.mark.parametrize(("alarm_mm", "tone"), [(5, "check"), (20, "ready")])
def test_an_alarm_is_never_shown_as_good_news(tmp_path, alarm_mm, tone):
    path, posted = table(tmp_path, "epoch", {1: lines(), 2: lines({"P": -9})}), []
    connection = notices.posted.connect(posted.append)
    result = compare(LINES=path, ALARM=alarm_mm, REPORT=tmp_path / "report.html")
    notices.posted.disconnect(connection)
    assert (result["VERDICT"], posted[0].verdict) == ("ready", tone)
    assert f'class="verdict {tone}"' in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert (result.feedback.lines[-1] in result.feedback.warnings) == (tone == "check")


def test_an_ambiguous_day_and_month_is_asked_about(tmp_path):
    path = table(tmp_path, "date", {"01/02/2020": lines(), "01/08/2020": lines({"P": -9})})
    assert "DATE_ORDER" in refusal("compareepochs", LINES=path)
    for order, days in ((1, 182), (2, 6)):
        rate = by_id(compare(LINES=path, DATE_ORDER=order))["P"]["rate_mm_yr"]
        assert rate == pytest.approx(-9 * 365.25 / days)


def test_weekly_visits_are_epochs_and_the_next_days_back_runs_are_not(tmp_path):
    visits = {}
    for week in range(3):
        both = lines({"P": -2 * week})
        visits[f"2020-01-{7 * week + 1:02}"], visits[f"2020-01-{7 * week + 2:02}"] = both[::2], both[1::2]
    path = table(tmp_path, "date", visits)
    assert epochs_in(compare(LINES=path)) == ["2020-01-01", "2020-01-08", "2020-01-15"]
    assert compare(LINES=path, EPOCH_GAP=1)["EPOCHS"] == 6
    assert "only one epoch" in refusal("compareepochs", LINES=path, EPOCH_GAP=30)


def test_dates_in_a_field_of_dates():
    rows = [
        (QDate(2020, month, 1), *line.split(",")[:2], float(line.split(",")[2]))
        for month, own in ((1, lines()), (7, lines({"P": -9})))
        for line in own
    ]
    for kind, make in (("date", QDate), ("datetime", QDateTime)):
        layer = memory_layer(
            f"visit:{kind} from:string to:string dh_m:double", [(make(day), *rest) for day, *rest in rows]
        )
        for parameter in ("DATE_FIELD", "EPOCH_FIELD"):
            result = compare(LINES=layer, **{parameter: "visit"})
            assert by_id(result)["P"]["rate_mm_yr"] == pytest.approx(-9 * 365.25 / 182)
            assert epochs_in(result) == ["2020-01-01", "2020-07-01"]


@pytest.mark.parametrize(
    ("columns", "epochs", "reason"),
    [
        ("", [""], "LATER_LINES"),
        ("epoch", ["1"], "only one epoch"),
        ("epoch", ["1", "2", ""], "row 29"),
        ("date", ["2020-01-01", "soon"], "is no date"),
        ("date", ["2020-01-01", "2021-01-01", ""], "row 29"),
    ],
)
def test_what_has_no_two_epochs_is_refused(tmp_path, columns, epochs, reason):
    assert reason in refusal("compareepochs", LINES=table(tmp_path, columns, dict.fromkeys(epochs, lines())))


@pytest.mark.parametrize(
    ("later", "references", "settings", "verdict", "words"),
    [
        (lines({"P": -9}), "A", {}, "check", "A is assumed stable"),
        (lines({"B": -9}), "AB", {}, "check", "stood still: A; or else B"),
        (lines({"B": -9}), "ABC", {}, "ready", "were let go: B (−9.0 mm)"),
        (lines({"B": -9}), "ABC", {"METHOD": 3}, "failed", "A reference that moved is held"),
        (lines({"P": -9}, ["AB", "BC", "CA", "PQ"]), "ABC", {}, "check", "only the differential movements"),
        (lines({"P": 90}), "ABC", {}, "check", "P jumps +90.0 mm in epoch 2"),
        ([line.replace("Q", "Z") for line in lines()], "ABC", {}, "check", "same mark, renamed"),
        ([*lines()[:-1], "B,P,-2.74005,0.2"], "ABC", {}, "check", "row 28: the opposite sign"),
        (lines({"P": -9}, ["AB", "BC", "AP"])[::2], "ABC", {}, "check", "could be blunders: P"),
        (lines(apart_mm=0.57), "ABC", {}, "check", "more than their precision allows: 2"),
        (lines(apart_mm=0.35), "ABC", {}, "ready", "differ in precision"),
        (lines(), "ABC", {"ALARM_RATE": 1}, "check", "cannot be applied"),
        (lines({"P": -0.2}), "ABC", {"ALARM": 0.1}, "ready", "on size alone"),
    ],
)
def test_every_doubt_reaches_the_verdict(tmp_path, later, references, settings, verdict, words):
    path = table(tmp_path, "epoch", {1: lines(), 2: later})
    result = compare(LINES=path, BENCHMARKS=control(tmp_path, references), **settings)
    assert words in result.log and result["VERDICT"] == verdict


@pytest.mark.parametrize(
    "names", [("site_2024-01-15", "site_2024-02-12", "site_2024-03-11"), ("v8", "v9", "v10")]
)
def test_a_folder_of_level_files_leads_to_a_comparison(tmp_path, names):
    (folder := tmp_path / "files").mkdir()
    for number, name in enumerate(names):
        height = {
            f"BM{key}": round(value * 1e4) - 300 * number * (key == "P") for key, value in HEIGHTS.items()
        }
        runs = [
            survey(f"BM{a}", f"BM{b}", rise=height[f"BM{b}"] - height[f"BM{a}"] + 2 + number)
            for pair in SECTIONS
            for a, b in (pair, pair[::-1])
        ]
        write(folder, gsi_records(runs), f"{name}.gsi")
    imported = run("importfieldbook", FOLDER=folder)
    result = compare(LINES=imported.layer("OUTPUT"), SIGMA0=0.3)
    moved = by_id(result)["BMP"]
    assert (result["EPOCHS"], result["MOVED"], moved["move_mm"]) == (3, 1, pytest.approx(-6))
    if "2024" in names[0]:
        assert result["VERDICT"] == "ready" and moved["rate_mm_yr"] == pytest.approx(-6 * 365.25 / 56)
    else:
        assert "each level file is taken as one epoch" in result.warnings


def test_a_tilt_is_over_the_true_distance_whatever_the_map(tmp_path):
    """At 60° north, Web Mercator doubles every length."""
    rows = [(name, f"POINT({20 * number} 8399738)") for number, name in enumerate(HEIGHTS)]
    points = memory_layer("id:string", rows, "Point", "EPSG:3857")
    result = compare(LINES=table(tmp_path, "epoch", {1: lines(), 2: lines({"P": -9})}), BENCHMARKS=points)
    (tilt,) = [row["tilt"] for row in result.rows() if (row["from"], row["to"]) == ("P", "Q")]
    assert tilt == pytest.approx(9 / 10, rel=0.005)


@pytest.mark.parametrize("suffix", ["shp", "csv", "geojson"])
def test_the_series_keeps_its_dates_in_other_formats(tmp_path, suffix):
    result = compare(**SAMPLE, OUTPUT_SERIES=tmp_path / f"series.{suffix}")
    last = rows_of(result["OUTPUT_SERIES"])[-1]
    assert last["date"] in (QDate(2024, 12, 2), "2024/12/02", "2024-12-02") and last["id"] == "D5"


def test_a_row_is_entered_twice_only_within_its_epoch(tmp_path):
    """Over many epochs, some run back is bound to equal its run out."""
    epochs = {number: lines() for number in range(7)}
    for number, own in epochs.items():
        own[2 * number : 2 * number + 2] = lines(apart_mm=0)[2 * number : 2 * number + 2]
    assert compare(LINES=table(tmp_path, "epoch", epochs))["VERDICT"] == "ready"
    epochs[6].append(epochs[6][0])
    assert "row 99 (A → B) repeats row 85" in compare(
        LINES=table(tmp_path, "epoch", epochs)
    ).warnings.replace(", file line 100", "").replace(", file line 86", "")


def test_the_three_layers_go_to_postgis(postgis):
    names = {"OUTPUT_LINES": "tilts", "OUTPUT_SERIES": "series", "OUTPUT_BENCHMARKS": "movements"}
    compare(**SAMPLE, **{sink: postgis.address(name) for sink, name in names.items()})
    assert postgis.sql("SELECT count(*), max(date) - min(date) FROM series") == ["200|637"]
    assert postgis.sql("SELECT count(*) FROM movements WHERE mv_status = 'stable'") == ["4"]
