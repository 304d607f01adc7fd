"""Sokkia SDL, .L files and GSI with readings alone, followed to their heights."""

import pytest

from levelnet.levelnet_plugin.formats.fieldbook import read_fieldbooks
from levelnet.levelnet_plugin.formats.fieldbook.recognition import importer_of
from levelnet.levelnet_plugin.workflow import compute_heights

from support.fieldbook_writers import dot_l_records, gsi_readings, gsi_records, sokkia_records, survey, write
from support.level_books import write_workbook
from support.reference import data_path


@pytest.fixture
def read(tmp_path):
    return lambda records, **options: read_fieldbooks(write(tmp_path, records), **options)


def rows(book):
    return [(line.start, line.end, line.dh_m, line.setups) for line in book.lines]


def warned(book):
    return [(finding.key, finding.places[0].row) for finding in book.findings if finding.grade]


@pytest.mark.parametrize(
    ("file", "heights"),
    [
        ("gsi_readings_only/line.gsi", {"K7": 0, "1": 0.4436, "2": 1.2251, "K9": 0.6696}),
        ("dot_l_file/job.L", {"K7": 40, "W1": 40.4436, "W2": 41.2251, "K9": 40.6696}),
        (
            "sokkia_sdl_csv/job.csv",
            {"0001": 100, "0002": 100.4436, "0003": 100.8276, "0004": 101.2251, "0005": 100.6696},
        ),
    ],
)
def test_the_jobs(file, heights):
    path = data_path(f"jobs/{file}")
    result = compute_heights(path)
    (line,) = result.gathered.book.lines
    assert (line.dh_m, line.setups, line.length_km) == (0.6696, 3, 0.1473)
    assert result.heights == pytest.approx(heights, abs=1e-9)
    assert [finding.key for finding in result.findings if finding.grade] == ["no_redundancy"]
    assert importer_of(path.read_bytes()) == "importfieldbook"


def sdl(*sights):
    """Each is a point, its kind, the distance, the reading and the height."""
    records = [f"{at:04d},{point:04d},0,1,{rest}," for at, (point, rest) in enumerate(sights, 1)]
    return [f"SDL30,15X4,010108,JOB03,0,{len(records)},2,,", *records]


class TestSokkia:
    @pytest.mark.parametrize("carried", ["19.7058", "19.7057"])
    @pytest.mark.parametrize("second_number", [2, 3])
    def test_bffb_is_the_mean_whatever_height_the_level_carries_on(self, read, carried, second_number):
        book = read(
            sdl(
                (1, "1,40.53,1.4079,20.0000"),
                (2, "2,39.68,1.7020,19.7059"),
                (second_number, "2,39.69,1.7019,19.7057"),
                (1, "1,40.54,1.4076,20.0000"),
                (4, f"1,10.00,1.5000,{carried}"),
                (5, f"2,10.00,1.0000,{float(carried) + 0.5:.4f}"),
            )
        )
        assert (rows(book), warned(book)) == ([("0001", "0005", 0.2058, 2)], [])

    def test_the_foresight_is_the_one_that_the_next_backsight_stands_on(self, read):
        sights = [(1, "1,20,1.5,10.0"), (2, "2,20,1.0,10.5"), (3, "2,9,1.2,10.3")]
        book = read(sdl(*sights, (2, "1,20,1.4,10.5"), (4, "2,20,1.1,10.8")), intermediate=True)
        assert (rows(book), warned(book)) == ([("0001", "0004", 0.8, 2), ("0001", "0003", 0.3, 1)], [])

    def test_an_abandoned_backsight_is_a_note(self, read):
        book = read(sdl((1, "1,20,1.9,10.0"), (1, "1,20,1.5,10.0"), (2, "2,20,1.0,10.5"), (2, "1,9,1,10.5")))
        assert (rows(book), warned(book)) == ([("0001", "0002", 0.5, 1)], [])
        assert [one.places[0].row for one in book.findings if one.key == "skipped.unfinished_setup"] == [2, 5]

    def test_numbers_join_no_runs(self, tmp_path):
        first, second = survey("1", "2", "3", height=10_000_000), survey("3", "4", "5", height=5_000_000)
        write(tmp_path, sokkia_records([first, second]), "a.csv")
        write(tmp_path, sokkia_records([survey("1", "2", "3", height=10_000_000, rise=-7_000)]), "b.csv")
        result = compute_heights(tmp_path)
        ends = {"1": 100, "3": 100.2, "3 a.csv:6": 50, "5": 50.2, "1 b.csv:2": 100, "3 b.csv:5": 99.86}
        assert {point: result.heights[point] for point in ends} == pytest.approx(ends)
        (apart,) = (one for one in result.findings if one.key == "automatic_id.kept_apart")
        assert [(one.file, one.row) for one in apart.places] == [("a.csv", 6), ("b.csv", 2), ("b.csv", 5)]

    def test_a_named_number_joins_them_and_is_doubted_at_two_levels(self, read):
        runs = [survey("1", "2", "3", height=10_000_000), survey("1", "4", "5", height=5_000_000)]
        book = read(sokkia_records(runs), benchmarks=["1"])
        assert ([line.start for line in book.lines], warned(book)) == (["1", "1"], [("reused_id", 6)])

    def test_a_run_that_opens_on_the_known_height_of_the_last_end_is_joined_to_it(self, read):
        book = read(sokkia_records([survey("1", "2", "3"), survey("3", "4", "5", height=20_300)]))
        assert (rows(book), warned(book)) == ([("1", "3", 0.2, 2), ("3", "5", 0.2, 2)], [])

    def test_a_run_that_ends_at_its_first_level_may_be_a_loop(self, read):
        run = survey("1", "2", "3")
        run.stations[1].fore = 159_600
        (doubt,) = (one for one in read(sokkia_records([run])).findings if one.grade)
        assert (doubt.key, doubt.fixes[0][1:]) == ("run_end.numbered", ("id", "3", "1"))
        assert doubt.size_mm == pytest.approx(4) and doubt.fixes[0].place == doubt.places[0]

    def test_in_a_workbook(self, tmp_path):
        head = ["SDL30", "1112", "1786", "JOB01", "0", "2", "a", "b"]
        sheet = [head, [1, 1, 0, 1, 1, 20, 1.5, 10], [2, 2, 0, 1, 2, 21.5, 1.0123, 10.4877]]
        write_workbook(tmp_path / "job.xlsx", {"job": sheet})
        assert compute_heights(tmp_path / "job.xlsx").heights == pytest.approx({"1": 10, "2": 10.4877})

    def test_as_a_spreadsheet_saves_it(self, read):
        records = ["SDL30;1112;1786;JOB01;0;2;;", "1;1;0;1;1;2,0E+01;1,5;10", "2;2;0;1;2;21,5;1,0123;10,4877"]
        assert (rows(read(records)), warned(read(records))) == ([("1", "2", 0.4877, 1)], [])


class TestDotL:
    def test_feet_and_values_that_touch(self, read):
        (line,) = read(dot_l_records([survey("A", "1", "B", height=99_000_000)], "ft")).lines
        assert (line.dh_m, line.length_km) == pytest.approx((0.2 * 0.3048, 0.082 * 0.3048))

    def test_ids_in_a_two_byte_code_page(self, tmp_path):
        text = "\n".join(dot_l_records([survey("Qqqq", "1", "Wwww7")]))
        (tmp_path / "job.L").write_bytes(text.replace("Qqqq", "水准").replace("Wwww", "基点").encode("gbk"))
        book = read_fieldbooks(tmp_path / "job.L", encoding="gbk")
        assert (rows(book), warned(book)) == ([("水准", "基点7", 0.2, 2)], [])

    def test_a_record_of_another_kind_is_doubted(self, read):
        records = dot_l_records([survey("A", "1", "B")])
        assert warned(read([*records[:2], "K" + records[2][1:], *records[2:]])) == [("unread_record", 3)]


class TestGsiReadings:
    def test_a_run_without_results_beside_one_with_them(self, read):
        book = read(gsi_records([survey("A", "1", "B")]) + gsi_readings([survey("B", "1", "C", rise=-500)]))
        assert (rows(book), warned(book)) == ([("A", "B", 0.2, 2), ("B", "C", -0.01, 2)], [])

    def test_one_setup_done_twice_is_two_runs(self, read):
        book = read(gsi_readings([survey("A", "B"), survey("A", "B", rise=10_020)], starts=False))
        assert (rows(book), warned(book)) == ([("A", "B", 0.1, 1), ("A", "B", 0.1002, 1)], [])

    def test_a_break_at_a_turning_point_is_doubted_without_run_starts(self, read):
        records = gsi_readings([survey("A", "1", "2", "B")], starts=False)
        book = read(records[:2] + records[4:])
        assert (rows(book), warned(book)) == (
            [("A", "1", 0.1, 1), ("2", "B", 0.1, 1)],
            [("continuity.backsight", 4)],
        )

    def test_a_peg_test_before_the_runs_is_no_line(self, read):
        test = survey("P", "Q", method="BFFB")
        pegs = gsi_readings([test], starts=False)
        pegs[2:] = [pegs[2].replace("02100000", "03800000"), pegs[3].replace("02000000", "00300000")]
        book = read(pegs + gsi_readings([survey("A", "1", "B")], starts=False))
        assert rows(book) == [("A", "B", 0.2, 2)] and "collimation" in [one.key for one in book.findings]
