"""Leica Sprinter reports in both forms, written here from one made-up survey."""

import pytest

from levelnet.levelnet_plugin.formats.fieldbook import read_fieldbooks
from levelnet.levelnet_plugin.solver.errors import InputError
from levelnet.levelnet_plugin.workflow import compute_heights

from support.level_books import figures, found, write_workbook

HEADERS = {
    "field book": "PtID BS_Height IS_Height FS_Height dH Mean_dH Elevation BS_Dist IS_Dist FS_Dist Meas_Type",
    "listing": "ArrayNo PtNo Height Distance StaffType Meas_Type Elevation Delta-Height-dH",
}
# Back point, forward point, its two heights, and the readings in the order B F F B.
SETUPS = [
    ("K7", "12", 40.0, 40.4438, (1.4312, 0.9876, 0.9581, 1.4021)),
    ("12", "K9", 40.4438, 41.225, (1.8840, 1.1025, 1.0708, 1.8517)),
]
BF = [("M1", "20", 0.0, 0.3, (1.5, 1.2)), ("20", "M2", 0.3, 0.7, (1.4, 1.0))]
LINES = [("K7", "K9", 2, 1.225), ("M1", "M2", 2, 0.7)]
FORMS = pytest.mark.parametrize("form", HEADERS)


def rows_of(form, start, end, low, high, readings, count=None):
    """With ``count``, the setup is abandoned after that many readings."""
    b1, f1, f2, b2 = (*readings[:count], "", "", "")[:4]
    if form == "listing":
        sights = zip(
            (start, end, end, start), (b1, f1, f2, b2), "BFFB", (low, "" if f2 or count else high, "", "")
        )
        rows = [
            [1, point, reading, 20.0, "Upright", kind, level, ""]
            for point, reading, kind, level in sights
            if reading
        ]
        return rows + [[1, end, b2, 20.0, "Upright", "BFFB-Mean", high, round(high - low, 4)]] * bool(
            b2 and not count
        )
    if len(readings) == 2:
        rows = [
            [start, b1, "", "", "", "", low, 20.0, "", "", "BF"],
            [end, "", "", f1, "", "", high, "", "", 20.0, "BF"],
        ]
        return rows[:count]
    rows = [
        [start, b1, "", f1, "", "", low, 20.0, "", 20.0, "BFFB"],
        [end, b2, "", f2, "", "", "", 20.0, "", 20.0, "BFFB"],
    ]
    return rows[: 1 + bool(f2)] + [[end, "", "", "", "", round(high - low, 4), high, "", "", "", "BFFB"]] * (
        not count
    )


def report(form, **blocks):
    header = HEADERS[form].split()
    rows = [["Sprinter report"]]
    for method, setups in blocks.items():
        units = [["", "", "[m]", "[m]"]] * (form == "listing")
        rows += [
            [],
            [method.replace("_", "/")],
            header,
            *units,
            *(row for one in setups for row in rows_of(form, *one)),
        ]
    return [[*row, *[""] * (len(header) - len(row))] for row in rows]


def write(folder, rows, delimiter="\t"):
    def cell(value, is_data):
        return f"{value:.4f}" if isinstance(value, float) else f"{value or '0.0000':>8}" if is_data else value

    lines = (delimiter.join(cell(value, float in map(type, row)) for value in row) for row in rows)
    (folder / "report.txt").write_text("\r\n".join(lines), encoding="utf-16")
    return folder / "report.txt"


@FORMS
@pytest.mark.parametrize("saved", ["\t", ";", "xlsx"])
def test_only_bf_and_bffb_are_runs(tmp_path, form, saved):
    rows = report(form, Ht_Dist=BF[:1], BFFB=SETUPS, CF=BF[:1], BF=BF)
    if saved == "xlsx":
        cells = [[str(cell) for cell in row] for row in rows[1:]]
        path = write_workbook(
            tmp_path / "report.xlsx", {"Data": [[f"c{n}" for n in range(len(rows[0]))], *cells]}
        )
    else:
        path = write(tmp_path, rows, saved)
    book = read_fieldbooks(path)
    assert figures(book) == LINES and [line.length_km for line in book.lines] == [0.08, 0.08]
    captions = [line for line, row in enumerate(rows, 1) if row[0] in ("Ht/Dist", "CF")]
    assert found(book, "skipped") == [("skipped.method", line) for line in captions]
    heights = compute_heights(path, known="K7=40; M1=5").heights
    assert heights == pytest.approx({"K7": 40, "12": 40.4438, "K9": 41.225, "M1": 5, "20": 5.3, "M2": 5.7})


@FORMS
@pytest.mark.parametrize("count", [1, 2, 3, 4])
@pytest.mark.parametrize("place", [0, 1, 2])
def test_an_abandoned_setup_is_a_note(tmp_path, form, count, place):
    start, end, low = [("K7", "12", 40.0), ("12", "K9", 40.4438), ("K9", "14", 41.225)][place]
    tried = (start, end, low, 0.0, (2.1, 0.7, 0.7, 2.1), min(count, 3) if place == 2 else count)
    setups = [*SETUPS[:place], tried, *SETUPS[place:]]
    book = read_fieldbooks(write(tmp_path, report(form, BFFB=setups, BF=[(*BF[0], 1), *BF])))
    assert figures(book) == LINES and found(book) == []
    assert {key for key, *_ in found(book, "skipped")} == {"skipped.unfinished_setup"}


@FORMS
def test_a_block_may_hold_several_runs_or_none(tmp_path, form):
    again = ("K7", "K8", 40.0, 40.4438, SETUPS[0][4])
    book = read_fieldbooks(write(tmp_path, report(form, BF=[], BFFB=[*SETUPS, again])))
    assert figures(book) == [LINES[0], ("K7", "K8", 1, 0.4438)]
    assert found(book, "skipped") == [("skipped.empty_run", 3)]


@FORMS
def test_a_lost_row_never_changes_the_line_silently(tmp_path, form):
    rows = report(form, BFFB=SETUPS)
    for lost in (place for place, row in enumerate(rows) if float in map(type, row)):
        book = read_fieldbooks(write(tmp_path, rows[:lost] + rows[lost + 1 :]))
        is_mean = rows[lost][5] == "BFFB-Mean" or isinstance(rows[lost][5], float)
        assert figures(book) == LINES[:1] if is_mean else "two_readings.lacking" in dict(found(book)), lost


@FORMS
def test_a_changed_reading(tmp_path, form):
    path = write(tmp_path, report(form, BF=BF))
    text = path.read_text(encoding="utf-16")
    path.write_text(text.replace("1.4000", "1.9000"), encoding="utf-16")
    assert found(read_fieldbooks(path)) == [("instrument_total.height", text.count("\n") + 1)]
    path.write_text(text.replace("1.4000", "1.4O00"), encoding="utf-16")
    with pytest.raises(InputError, match=rf"line {text.count(chr(10))}: .*1\.4O00"):
        read_fieldbooks(path)


def test_a_method_that_is_not_known_is_a_doubt(tmp_path):
    book = read_fieldbooks(write(tmp_path, report("listing", BFBF=SETUPS, BF=BF)))
    assert figures(book) == LINES[1:] and found(book) == [("unread_record", 3)]
