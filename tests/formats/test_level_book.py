"""What is checked in a level book, and what is refused."""

from datetime import date

import pytest

from levelnet.levelnet_plugin.formats.dates import date_in
from levelnet.levelnet_plugin.formats.fieldbook import read_fieldbooks
from levelnet.levelnet_plugin.formats.fieldbook.recognition import importer_of, is_level_book
from levelnet.levelnet_plugin.solver.errors import InputError

from support.level_books import found, write_workbook
from support.qgis_tools import text_file

BOOK = """Point,BS,IS,FS,Rise,Fall,HI,RL
BM1,1.500,,,,,51.500,50.000
P1,,1.700,,,0.200,,49.800
CP1,1.400,,1.200,0.500,,51.700,50.300
BM2,1.300,,1.000,0.400,,52.000,50.700
BM3,,,1.900,,0.600,,50.100
Total,4.200,,4.100,0.900,0.800,,
"""


@pytest.fixture
def read(tmp_path):
    return lambda text, **options: read_fieldbooks(text_file(tmp_path, "book.csv", text), **options)


def rows(book):
    return [(line.start, line.end, line.dh_m, line.setups) for line in book.lines]


def test_splitting_and_intermediate_sights(read):
    book = read(BOOK, pattern="BM*", intermediate=True)
    assert rows(book) == [("BM1", "BM2", 0.7, 2), ("BM1", "P1", -0.2, 1), ("BM2", "BM3", -0.6, 1)]
    assert book.warnings == [] and {line.note for line in book.lines} == {""}
    assert book.lines[1].remark == "Intermediate sight at line 3."


@pytest.mark.parametrize(
    ("old", "new", "key", "line", "values"),
    [
        (",0.500,", ",0.600,", "arithmetic.value", 4, ("Rise", 0.6, 0.5)),
        (",,0.600,,", ",0.600,,,", "arithmetic.value", 6, ("Rise", 0.6, -0.6)),
        ("50.300", "50.310", "arithmetic.value", 4, ("RL", 50.31, 50.3)),
        ("51.700", "51.600", "arithmetic.value", 4, ("HI", 51.6, 51.7)),
        ("4.200", "4.300", "arithmetic.sum", 7, ("BS", 4.3, 4.2)),
    ],
)
def test_a_slip_is_reported_and_the_readings_are_used(read, old, new, key, line, values):
    book = read(BOOK.replace(old, new))
    assert rows(book) == [("BM1", "BM3", 0.1, 3)]
    (slip,) = (one for one in book.findings if (one.key, *(at.row for at in one.places)) == (key, line))
    assert tuple(slip.values[name] for name in ("column", "given", "found")) == values
    assert slip.grade.word == "doubt" and f"Line {line}: " in book.lines[0].note


def test_a_slip_that_carries_on_is_reported_once_and_in_its_own_section(read):
    text = "Point,BS,FS,RL\nA,1.5,,10\nB,1.4,1.2,10.3\nC,1.3,1.0,10.8\nD,,1.9,10.2\n"
    book = read(text, pattern="?")
    assert [bool(line.note) for line in book.lines] == [False, True, False]
    assert found(book) == [("arithmetic.value", 4)]


def test_a_known_closing_level_is_no_slip(read):
    book = read("Point,BS,FS,RL\nA,1.500,,10.000\nTP1,1.400,1.200,\nB,,1.000,10.704\n")
    assert book.warnings == [] and "miss the book's level of B by -4.0 mm" in book.lines[0].remark


@pytest.mark.parametrize(
    ("text", "dh", "doubt"),
    [
        ("From,To,BS1,FS1,BS2,FS2\nA,B,1.500,1.200,1.600,1.310\n", 0.295, ("two_readings.differ", 2)),
        ("From,To,BS1,FS1,BS2,FS2\nA,T,1.5,1.2,1.6,1.3\nT,B,1.5,1.2,,\n", 0.6, ("two_readings.lacking", 3)),
        ("Point,BS,FS\nA,1.5,\nP,,1.2\nB,,1.0\n", 0.5, ("missing_reading.backsight", 4)),
        ("Point,BS,FS\nA,1.5,\nQ,1.4,1.2\n", 0.3, ("truncated.setup", 3)),
        ("Point,BS,FS\nA,1.5,\nTP1,,1.2\n", 0.3, ("truncated.turning_point", 3)),
        ("Point,BS,FS\nA,1.5,\nTP1,,1.2\nTP2,1.1,\nB,,1.0\n", 0.3, ("continuity.book", 4)),
        ("Point,BS,FS\nTP1,1.5,1.2\nB,1.4,1.0\n", 0.7, ("point_name.foresight_alone", 2)),
        ("BS,FS,Remarks\n1.5,,BM\n,1.2,BM\n", 0.3, ("run_end.vague", 3)),
        ("Point,BS,FS\nA,9.50,\nB,,8.50\n", 0.3048, ("unit.book_size", 2)),
        ("Point,BS,FS\nA,150.2,\nB,,120.2\n", 0.3, ("unit.book_size", 2)),
        ("Point,BS,FS\nA,1.5,\nB,,-1.2\n", 0.3, ("inverted_staff.foresights", 2)),
        ("Point,BS,FS,Dist (m)\nA,1.5,,\nB,,1.2,0.06\n", 0.3, ("sight_distance.implausible", 2)),
        ("Point,BS,FS,Dist\nA,1.5,,\nB,,1.2,3o\n", 0.3, ("sight_distance.unreadable", 3)),
        ("Point,BS,FS\nA,1.5,\nT1,smudged,smudged\nB,,1.2\n", 0.3, ("stray_record.text", 3)),
        ("Point,BS,FS,BS old\nA,1.5,,1.6\nB,,1.2,\n", 0.3, ("unused_column.readings", 2)),
        ("From,To,BS top,BS,BS bottom,FS\nA,B,1.6,1.51,1.4,1.21\n", 0.3, ("two_readings.wires", 2)),
    ],
)
def test_doubts_are_in_the_note(read, text, dh, doubt):
    book = read(text)
    assert book.lines[0].dh_m == pytest.approx(dh)
    assert doubt in found(book) and f"Line {doubt[1]}: " in book.lines[0].note


def test_a_stated_unit_ends_the_doubt(read):
    book = read("Point,BS,FS,Dist\nA,4.50,,\nB,,3.50,100\n", height_unit="ft")
    assert (book.lines[0].dh_m, book.lines[0].length_km, book.warnings) == (0.3048, 0.03048, [])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Point,BS,FS\nA,1.5,\nT,1.4,1.2O\nB,,1.0\n", "line 3: The reading “1.2O” is not a number"),
        ("Point,BS,FS\nA,1.5,\nT,1.4,\nB,,1.0\n", "line 3: The backsight in line 2 has no foresight"),
        ("Point,BS,FS\nT,1.4,1.2\nB,,1.0\n", "line 2: This reading has no backsight"),
        (
            "Point,BS,FS\nA,1.5,\nT,1400,1.2\nU,1.3,1.1\nV,1.3,1.1\nW,1.3,1.1\nX,1.3,1.1\nB,,1.0\n",
            "line 3: No staff",
        ),
        ("Point,BS (m),FS (m)\nA,1500,\nB,,1200\n", "cannot be in m"),
        ("Point,BS,FS\nA,1,500,\nB,,1,200\n", "more values than the header"),
        ("Point BS FS\nA 1.5\nB 1.2\n", "line 2: The spaces in this row"),
        ("Point,BS,FS,Point,BS,FS\nA,1.5,,B,1.0,\nT,1.4,1.2,T,1.2,1.4\nB,,1.0,A,,1.5\n", "side by side"),
        ("Point,BS,FS\nA,1.5,\n", "without a complete setup"),
        ("Pt,Bk,Fr\nA,1.5,\nB,,1.2\nPoint,BS,FS\nB,1.5,\nC,,1.2\n", "line 2: This row looks like readings"),
        ("Back,Fore,dh\nA,B,1.5\n", "nor a level book"),
        ("A,100\nA,B,1.0,1\n", "levelnet:importnetwork"),
    ],
)
def test_refusals(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_unnamed_points_cannot_collide(tmp_path):
    for name, back in (("a", 1.5), ("b", 1.6)):
        text_file(tmp_path, name, f"BS,FS\n{back},1.2\n")
    lines = read_fieldbooks(tmp_path).lines
    assert [(line.start, line.end) for line in lines] == [("a:2", "a:2+"), ("b:2", "b:2+")]


@pytest.mark.parametrize(("heading", "name"), [("Point", "TP9"), ("Remarks", "BM"), ("Chainage", "0+100")])
def test_a_vague_name_joins_two_books_only_with_a_doubt(tmp_path, heading, name):
    text_file(tmp_path, "a", f"{heading},BS,FS\n{name},1.5,\nA1,,1.2\n")
    text_file(tmp_path, "b", f"{heading},BS,FS\n{name},1.5,\nB1,,1.1\n")
    assert all("more than one point" in line.note for line in read_fieldbooks(tmp_path).lines)
    assert read_fieldbooks(tmp_path, benchmarks=[name]).doubts == []


@pytest.mark.parametrize(
    ("distances", "lengths"),
    [
        ((None, 60, 62, 64), [60, 62, 64]),
        ((0, 60, 122, 186), [60, 62, 64]),
        ((1000, 1060, 1122, 1186), [60, 62, 64]),
        ((60, 62, 64, None), [60, 62, 64]),
        ((None, 0.06, 0.05, 0.064), [60, 50, 64]),
    ],
)
def test_distances(read, distances, lengths):
    text = "Point,BS,FS,Distance\nA,1.5,,{}\nB,1.4,1.2,{}\nC,1.3,1.0,{}\nD,,1.9,{}\n"
    book = read(text.format(*("" if value is None else value for value in distances)), pattern="?")
    assert [1000 * line.length_km for line in book.lines] == pytest.approx(lengths)


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_every_sheet_that_is_a_book_is_read(tmp_path, suffix):
    header = ["Point", "BS", "FS"]
    sheets = {
        "Cover": [["Job", "Client"], ["7", "Council"]],
        "2024-03-05": [header, ["A", 1.5, ""], ["B", "", 1.2]],
        "2024-04-09": [header, ["A", 1.5, ""], ["B", "", 1.21]],
    }
    book = read_fieldbooks(write_workbook(tmp_path / f"job.{suffix}", sheets))
    assert [(line.file, line.file_line, line.date, line.dh_m) for line in book.lines] == [
        (f"job.{suffix} [2024-03-05]", 2, date(2024, 3, 5), 0.3),
        (f"job.{suffix} [2024-04-09]", 2, date(2024, 4, 9), 0.29),
    ]
    assert any("“Cover” is no level book" in note for note in book.notes)


def test_a_sheet_of_numbers_that_is_no_book_is_warned_of(tmp_path):
    sheets = {
        "Day 1": [["From", "To", "BS", "FS"], ["A", "B", 1.5, 1.2]],
        "Day 2": [["x", "y"], *[[1.5, 1.2]] * 3],
    }
    (warning,) = read_fieldbooks(write_workbook(tmp_path / "job.xlsx", sheets)).warnings
    assert "“Day 2” is no level book" in warning


def test_cut_and_mutated_workbooks(tmp_path):
    path = write_workbook(tmp_path / "job.xlsx", {"Day": [["From", "To", "BS", "FS"], ["A", "B", 1.5, 1.2]]})
    data = path.read_bytes()
    for place in range(0, len(data), 37):
        for damaged in (data[:place], data[:place] + bytes([data[place] ^ 0x55]) + data[place + 1 :]):
            path.write_bytes(damaged)
            try:
                assert rows(read_fieldbooks(path)) == [("A", "B", 0.3, 1)]
            except InputError as error:
                assert "job.xlsx" in str(error)


@pytest.mark.parametrize(
    ("text", "day"),
    [
        *[
            (text, date(2024, 3, 25))
            for text in ("M_20240325-E12", "25/03/2024", "3/25/2024", "2024年3月25日")
        ],
        *[
            (text, date(2024, 3, 5))
            for text in ("Datum: 05.03.2024", "Date 5 March 2024", "on March 5, 2024", "5 de março de 2024")
        ],
        *[
            (text, None)
            for text in ("05/03/2024", "M_09012024", "240325", "2024-03-25 to 2024-03-26", "20241399")
        ],
    ],
)
def test_only_a_date_with_one_reading_is_taken(text, day):
    assert date_in(text) == day


def test_dates_of_a_title_and_of_a_column(read):
    assert read("Date: 2024-03-05\n" + BOOK).lines[0].date == date(2024, 3, 5)
    book = read("Date,From,To,BS,FS\n2024-03-05,A,B,1.5,1.2\n2024-03-06,C,D,1.5,1.2\n")
    assert [line.date.day for line in book.lines] == [5, 6]


@pytest.mark.parametrize(
    ("names", "cells", "is_book"),
    [
        ("Setup Point BS FS dh", "1 A-B 1.512 1.212 0.3", True),
        ("from to bs fs", "A B 1.512 1.212", True),
        ("BS FS dh", "A B 1.512", False),
        ("BS FS dh", "1 2 1.512", False),
        ("back fore dh", "1001 1002 1.512", False),
        ("from to forward back", "A B 1.512 -1.513", False),
        ("from to dh_forward dh_back", "A B 1.512 1.513", False),
        ("from to dh_m length_km", "A B 1.512 1", False),
    ],
)
def test_a_table_of_lines_is_no_book(names, cells, is_book):
    assert is_level_book(names.split(), [cells.split()]) == is_book
    assert (importer_of(f"{names}\n{cells}\n".replace(" ", ",").encode()) == "importfieldbook") == is_book
