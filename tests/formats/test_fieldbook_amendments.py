"""Amendments to level files and books, against the same file written without the mistake."""

import pytest

from levelnet.levelnet_plugin.formats.amendments import FIELDS, Amendment, Ledger
from levelnet.levelnet_plugin.formats.fieldbook import read_fieldbooks
from levelnet.levelnet_plugin.solver import Network, adjust
from levelnet.levelnet_plugin.solver.errors import InputError
from levelnet.levelnet_plugin.workflow import compute_heights

from support import fieldbook_writers as writers
from support.fieldbook_writers import gsi_records, m5_records, survey, write
from support.qgis_tools import text_file
from support.reference import data_path

WRITERS = [
    gsi_records,
    m5_records,
    writers.rec500_records,
    writers.gsi_readings,
    writers.dot_l_records,
    writers.sokkia_records,
]


def amended(path, *changes, **options):
    ledger = Ledger(Amendment(path.name, *change, number=at) for at, change in enumerate(changes, 1))
    book = read_fieldbooks(path, **{"join": True, "closed_runs": True, **options}, ledger=ledger)
    ledger.check(FIELDS)
    return book


def fixes_in(findings):
    return [(fix.place.row, *fix[1:]) for finding in findings for fix in finding.fixes]


def rows(book):
    return [(line.start, line.end, pytest.approx(line.dh_m, abs=1e-9)) for line in book.lines]


def warned(book):
    return [finding.key for finding in book.findings if finding.grade]


def lines_with(records, text):
    return [at for at, record in enumerate(records, 1) if text in record]


class TestNames:
    @pytest.mark.parametrize("writer", WRITERS)
    @pytest.mark.parametrize("station", [0, 1, 2])
    def test_any_line_that_carries_a_point_renames_that_one_occurrence(self, tmp_path, writer, station):
        points = ["A", "T", "B"]
        points[station] = "XX"
        first = writer([survey(*points)])
        path = write(tmp_path, writer([survey(*points), survey("C", "XX", "D", height=900_000)]))
        carrying = [
            at for at in lines_with(first, "XX") if first[at - 1][54:56] != "XX" or "XX" in first[at - 1][:54]
        ]
        assert carrying
        for line in carrying:
            book = amended(path, (line, "id", "XX", "NEW"))
            assert book.runs[0].points == [point.replace("XX", "NEW") for point in points]
            assert book.runs[1].points == ["C", "XX", "D"] and warned(book) == []
            sights = [one for setup in book.runs[0].setups for one in (*setup.back, *setup.fore)]
            assert {one.point for one in sights if one.amended == {"id"}} == {"NEW"}
            assert all(one.amended for one in sights if one.point == "NEW")

    def test_a_new_name_makes_a_junction(self, tmp_path):
        path = write(tmp_path, gsi_records([survey("A", "7", "B"), survey("BM5", "C")]))
        assert rows(amended(path, (4, "id", "7", "BM5"))) == [
            ("A", "BM5", 0.1),
            ("BM5", "B", 0.1),
            ("BM5", "C", 0.1),
        ]

    def test_an_intermediate_sight(self, tmp_path):
        run = survey("A", "B")
        run.stations[0].sights = [("S", 100_000)]
        for line in (4, 5):
            book = amended(write(tmp_path, gsi_records([run])), (line, "id", "S", "FFL"), intermediate=True)
            assert rows(book)[1] == ("A", "FFL", 0.5) and book.runs[0].side_shots[0].sights[0].amended == {
                "id"
            }

    def test_a_misnamed_backsight(self, tmp_path):
        records = gsi_records([survey("A", "T1", "B")])
        records[5] = records[5].replace("T1", "T7")
        path = write(tmp_path, records)
        assert warned(amended(path)) == ["continuity.backsight"]
        assert warned(amended(path, (6, "id", "T7", "T1"))) == []

    @pytest.mark.parametrize(("old", "new"), [("B", "C"), ("C", "B")])
    def test_a_closing_record_with_another_name(self, tmp_path, old, new):
        path = write(tmp_path, [*gsi_records([survey("A", "1", "C")]), "505.08+00000020 509...+0000000B "])
        assert warned(amended(path)) == ["point_name.two"]
        book = amended(path, (9, "id", old, new))
        assert (rows(book), warned(book)) == ([("A", new, 0.2)], [])

    @pytest.mark.parametrize(
        ("writer", "start", "end"), [(gsi_records, "BM7", "BM-7"), (writers.sokkia_records, "1", "3")]
    )
    def test_the_fix_that_closes_a_loop(self, tmp_path, writer, start, end):
        path = write(tmp_path, writer([survey(start, "2", end, rise=100)]))
        book = amended(path, *fixes_in(amended(path).findings))
        assert (rows(book), warned(book)) == ([(start, start, 0.002)], [])

    def test_the_misnamed_start_of_budapest(self):
        path = data_path("fieldbooks/budapest.gsi")
        (blunder,) = (one for one in compute_heights(path).findings if one.code == "blunder")
        assert fixes_in([blunder]) == [(815, "from", "I", "H")]

        def largest_residual_mm(book):
            lines = [line for line in book.lines if line.start not in "PSR"]
            columns = zip(*((line.start, line.end, line.dh_m) for line in lines))
            network = Network.from_lines(*columns, length_km=[one.length_km for one in lines], fixed={"G": 0})
            return abs(adjust(network).residuals_mm).max()

        book = amended(path, *fixes_in([blunder]))
        assert largest_residual_mm(book) < 2 < 20 < largest_residual_mm(amended(path))
        assert book.lines == amended(path, (817, "id", "I", "H")).lines


BOOK = """Point,BS,IS,FS,Rise,Fall,HI,RL
BM1,1.500,,,,,11.500,10.000
FFL,,1.000,,0.500,,,10.500
TBM,1.200,,1.700,,0.700,11.000,9.800
CP1,1.100,,1.650,,0.450,10.450,9.350
BM2,,,0.400,0.700,,,10.050
Sum,3.800,,3.750,1.200,1.150,,
"""


class TestReadings:
    @pytest.mark.parametrize(
        ("line", "field", "right", "wrong"),
        [
            (2, "bs", "1.500", "1.600"),
            (3, "is", "1.000", "1.020"),
            (4, "fs", "1.700", "1.070"),
            (4, "reading", "1.200", "1.290"),
            (5, "fs", "1.650", "1.560"),
            (6, "reading", "0.400", "0.900"),
        ],
    )
    def test_a_reading_that_was_copied_wrongly(self, tmp_path, line, field, right, wrong):
        clean = amended(text_file(tmp_path, "clean.csv", BOOK), intermediate=True)
        path = text_file(tmp_path, "book.csv", BOOK.replace(f",{right},", f",{wrong},", 1))
        assert "arithmetic.value" in warned(amended(path))
        book = amended(path, (line, field, wrong, right), intermediate=True)
        assert (rows(book), warned(book)) == (rows(clean), [])
        worse = f"{2 * float(wrong) - float(right):.3f}"
        assert "arithmetic.value" in warned(amended(path, (line, field, wrong, worse)))

    def test_arithmetic_that_differs_only_by_the_amendment_is_no_doubt(self, tmp_path):
        book = amended(text_file(tmp_path, "book.csv", BOOK), (2, "bs", "1.5", "1.6"), intermediate=True)
        assert (rows(book), warned(book)) == ([("BM1", "BM2", 0.15), ("BM1", "FFL", 0.6)], [])
        assert book.runs[0].setups[0].back[0].amended == {"reading"}

    def test_a_book_in_millimetres(self, tmp_path):
        path = text_file(tmp_path, "book.csv", "Point,BS (mm),FS (mm)\nA,1500,\nB,,1200\n")
        assert rows(amended(path, (3, "fs", "1200", "1250"))) == [("A", "B", 0.25)]
        assert rows(amended(path, (2, "dh", "300", "310"))) == [("A", "B", 0.31)]

    @pytest.mark.parametrize("writer", WRITERS)
    def test_one_of_two_readings_moves_the_mean_by_half(self, tmp_path, writer):
        records = writer([survey("A", "B", method="BFFB")])
        book = amended(write(tmp_path, records), (lines_with(records, "40000")[0], "fs", "1.4", "1.402"))
        assert (rows(book), warned(book)) == ([("A", "B", 0.099)], [])

    def test_a_reading_that_the_instruments_height_contradicts(self, tmp_path):
        run = survey("A", "B")
        run.stations[0].sights = [("S", 100_000)]
        path = write(tmp_path, [record.replace("+00150000", "+00180000") for record in gsi_records([run])])
        assert warned(amended(path)) == ["instrument_total.height", "instrument_total.intermediate"]
        book = amended(path, (3, "bs", "1.8", "1.5"), intermediate=True)
        assert (rows(book), warned(book)) == ([("A", "B", 0.1), ("A", "S", 0.5)], [])
        book = amended(path, (3, "bs", "1.8", "1.6"))
        assert (rows(book), warned(book)) == ([("A", "B", 0.2)], ["instrument_total.amended"] * 2)

    def test_an_end_record_that_the_amendment_satisfies(self, tmp_path):
        records = writers.rec500_records([survey("A", "B")], heights=False)
        path = write(tmp_path, [record.replace("1.50000", "1.80000") for record in records])
        assert warned(amended(path)) == ["instrument_total.end_readings"]
        assert warned(amended(path, (3, "bs", "1.8", "1.5"))) == []


class TestLines:
    def test_the_deleted_duplicate_setup(self):
        path = data_path("jobs/gsi_duplicate_setup_deleted/line.gsi")
        (doubt,) = (one for one in compute_heights(path).findings if one.code == "instrument_total")
        assert fixes_in([doubt]) == [(11, "dh", "0.11413", "0.6696")] and doubt.fixes[0].place in doubt.places
        for line in (11, 1):
            book = amended(path, (line, "dh", "0.11413", "0.6696"))
            assert book.runs[0].rises_m == pytest.approx([0, 0.4436, 1.2251, 0.6696])
            assert (book.lines[0].length_km, warned(book)) == (0.1473, [])

    @pytest.mark.parametrize("unit", ["8", "7"])
    @pytest.mark.parametrize("step", [1, -1])
    def test_every_fix_of_the_instruments_totals_together(self, tmp_path, unit, step):
        run = survey("A", "1", "2", "3", "B")
        run.stations[1].sights = [("S", 100_000)]
        records = gsi_records([run], unit=unit)
        for line, old, new in [(3, "150000", "151000"), (7, "100000", "103000"), (11, "150000", "157000")]:
            records[line - 1] = records[line - 1].replace(old, new)
        records[13] = records[13].replace("02000000", "03000000")
        path, unit_m = write(tmp_path, records), writers.GSI_UNITS_M[unit]
        fixes = fixes_in(amended(path).findings)
        assert [fix[:2] for fix in fixes] == [(5, "dh"), (13, "dh"), (16, "length"), (7, "dh")]
        book = amended(path, *fixes[::step])
        rises = [0, 11_000, 21_000, 38_000, 48_000]
        assert book.runs[0].rises_m == pytest.approx([rise * unit_m for rise in rises], abs=1e-8)
        assert book.runs[0].side_shots[0].dh_m == pytest.approx(47_000 * unit_m, abs=1e-8)
        assert book.lines[0].length_km == pytest.approx(17_400 * unit_m) and warned(book) == []

    def test_a_dh_is_spread_along_its_own_piece_and_may_be_amended_again(self, tmp_path):
        path = write(tmp_path, gsi_records([survey("A", "K", "1", "B")]))
        for old in ("0.2", "0.3"):
            book = amended(path, (6, "dh", "0.2", "0.3"), (6, "dh", old, "0.24"), benchmarks=["K"])
            assert book.runs[0].rises_m == pytest.approx([0, 0.1, 0.22, 0.34])

    def test_each_line_of_a_run_has_a_row_of_its_own(self, tmp_path):
        run = survey("A", "K", "1", "B")
        run.stations[0].sights = [("S", 100_000), ("T", 90_000)]
        path, options = write(tmp_path, gsi_records([run])), {"benchmarks": ["K"], "intermediate": True}
        lines = amended(path, **options).lines
        assert [line.place.row for line in lines] == [1, 4, 6, 10]
        for line in lines:
            changes = [
                ("excluded", "0", "1"),
                ("length", str(line.length_km), "2"),
                ("dh", str(line.dh_m), "3"),
            ]
            book = amended(path, *((line.place.row, *change) for change in changes), **options)
            for one, before in zip(book.lines, lines):
                changed = (one.excluded, one.length_km, one.dh_m) == (True, 2, 3)
                assert changed if before is line else one == before

    def test_both_fixes_of_a_point_between_two_pieces(self, tmp_path):
        path = write(tmp_path, gsi_records([survey("A", "K", "B")]))
        book = amended(path, (1, "to", "K", "M"), (6, "from", "K", "M"), benchmarks=["K", "A"])
        assert (rows(book), warned(book)) == ([("A", "M", 0.1), ("M", "B", 0.1)], [])

    def test_a_run_that_is_in_two_files(self, tmp_path):
        for name in "ab":
            write(tmp_path, gsi_records([survey("A", "B")]), name)
        book = read_fieldbooks(tmp_path, ledger=Ledger([Amendment("b", 1, "excluded", "0", "1")]))
        assert ([line.excluded for line in book.lines], warned(book)) == ([False, True], [])


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ((3, "id", "X", "Y"), "holds “T”"),
        ((3, "id", "T", " "), "needs a name"),
        ((9, "id", "Q", "Y"), "No input has"),
        ((3, "reading", "1.2", "1.3"), "Use the field bs, is or fs"),
        ((3, "bs", "1.25", "1.3"), "holds “1.2”"),
        ((3, "bs", "1.2", "1300"), "No staff"),
        ((3, "is", "1.2", "1.3"), "No input has"),
        ((2, "dh", "0.5", "high"), "not a number"),
        ((2, "dh", "0.4", "0.6"), "holds “0.5”"),
        ((2, "length", "", "0"), "above 0"),
        ((2, "excluded", "0", "maybe"), "0 or 1"),
    ],
)
def test_refusals(tmp_path, change, reason):
    with pytest.raises(InputError, match=reason):
        amended(text_file(tmp_path, "book.csv", "Point,BS,FS\nA,1.5,\nT,1.2,1.2\nB,,1.0\n"), change)


def test_the_id_of_its_end_may_tell_which_line_to_exclude(tmp_path):
    path = text_file(tmp_path, "book.csv", "Point,BS,IS,FS\nA,1.5,,\nS,,1.1,\nB,,,1.0\n")
    book = amended(path, (3, "excluded", "S", "1"), intermediate=True)
    assert [(line.end, line.excluded) for line in book.lines] == [("B", False), ("S", True)]


def test_a_reading_that_a_book_may_hold_can_be_amended_too(tmp_path):
    """The red scale of a long staff passes 10 m."""
    path = text_file(tmp_path, "book.csv", "From,To,BS 1,BS 2,FS 1,FS 2\nA,B,5.600,10.837,1.200,5.987\n")
    assert "two_readings.differ" in warned(amended(path, height_unit="m"))
    book = amended(path, (2, "bs", "10.837", "10.387"), height_unit="m")
    assert rows(book) == [("A", "B", 4.4)] and warned(book) == []


def test_two_instrument_heights_are_not_taken_for_a_pair_of_staffs(tmp_path):
    """The amended readings are still 0.1 m apart, which only second scales may be."""
    path = text_file(tmp_path, "book.csv", "From,To,BS 1,BS 2,FS 1,FS 2\nA,B,0.600,1.700,0.400,1.100\n")
    assert "two_readings.differ" in warned(amended(path, (2, "fs", "1.100", "1.400")))
