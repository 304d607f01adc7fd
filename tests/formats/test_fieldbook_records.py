"""Closing records, long values, flags, REC 500, and ids that look automatic."""

import re
from datetime import date

import pytest

from levelnet.levelnet_plugin.formats.fieldbook import read_fieldbooks

from support.fieldbook_writers import (
    M5_METHODS,
    gsi_records,
    m5_records,
    m5_text,
    rec500_records,
    survey,
    write,
)


@pytest.fixture
def read(tmp_path):
    return lambda records, **options: read_fieldbooks(write(tmp_path, records), **options)


def rows(book):
    return [(line.start, line.end, line.dh_m, line.setups) for line in book.lines]


def doubts(book):
    return [(finding.key, finding.places[0].row) for finding in book.findings if finding.grade]


def closed(run, benchmark, misclosure):
    words = f"505.08{misclosure:+09d} 508...+Cierre Rápido 509...+{benchmark:0>8} 512...+00000002 "
    return [*gsi_records([run]), words]


@pytest.mark.parametrize(
    ("points", "rise", "benchmark", "misclosure", "end", "doubt"),
    [
        (("A", "1", "2"), 10, "A", 20, "A", None),
        (("A", "1", "2"), 10_000, "B", 20, "B", None),
        (("A", "1", "C"), 10_000, "B", 20, "B", "point_name.two"),
        # An open run, closed on its own last height, names its start.
        (("A", "1", "B"), 10_000, "A", 0, "B", None),
        (("A", "1", "B"), 10, "A", 0, "B", None),
        (("A", "1", "2"), 10_000, "A", 20_000, "2", "run_end.not_a_loop"),
    ],
)
def test_the_closing_record_names_the_end(read, points, rise, benchmark, misclosure, end, doubt):
    book = read(closed(survey(*points, rise=rise), benchmark, misclosure))
    assert rows(book) == [("A", end, 2 * rise / 1e5, 2)] and doubts(book) == [(doubt, 9)] * bool(doubt)


@pytest.mark.parametrize(
    ("own", "named", "end", "doubted"), [("2", "A", "A", False), ("2", "B", "B", True), ("C", "B", "C", True)]
)
def test_the_end_record_of_a_dini(read, own, named, end, doubted):
    records = m5_records([survey("A", "1", own, rise=10)])
    records[-3:-1] = [record.replace(f"       {own}", f"       {named}", 1) for record in records[-3:-1]]
    book = read(records)
    assert rows(book) == [("A", end, 0.0002, 2)] and doubts(book) == [("point_name.two", 9)] * doubted


def test_values_overflow_their_words(read):
    book = read(gsi_records([survey("A", *["T"] * 29, "B", height=99_990_000)]))
    assert (rows(book), book.lines[0].length_km, book.warnings) == ([("A", "B", 3.0, 30)], 1.23, [])


@pytest.mark.parametrize("writer", [gsi_records, m5_records])
def test_a_sight_without_its_height(read, writer):
    run = survey("A", "1", "B")
    run.stations[0].sights = [("S", 100_000)]
    records = [re.sub(r"Z +0.50000 m", " " * 18, record) for record in writer([run]) if "S 83" not in record]
    assert records != writer([run])
    book = read(records, intermediate=True)
    assert (rows(book), book.warnings) == ([("A", "B", 0.2, 2), ("A", "S", 0.5, 1)], [])


def test_the_error_flag_touches_its_own_section_and_what_hangs_from_it(read):
    run = survey("A", "1", "B", "C")
    run.stations[1].sights = [("S", 100_000)]
    records = m5_records([run])
    records[3] = records[3][:-1] + "e"
    book = read(records, benchmarks=["B"], intermediate=True)
    assert [(line.end, "Line 4: The instrument marked" in line.note) for line in book.lines] == [
        ("B", True),
        ("S", True),
        ("C", False),
    ]


def test_inches(read):
    assert read(m5_records([survey("A", "B", rise=100_000)], "in")).lines[0].dh_m == 0.0254


def test_dates(read):
    assert read([m5_text("25.03.2024", ""), *m5_records([survey("A", "B")])]).lines[0].date == date(
        2024, 3, 25
    )
    records = gsi_records([survey("A", "B")])
    records[1] += "17....+05032024 "
    assert read(records).lines[0].date == date(2024, 3, 5)


class TestAutomaticIds:
    @pytest.mark.parametrize(
        ("first", "second", "point"),
        [
            (("A", "1", "2"), ("B", "1", "2"), "2"),
            (("A", "1", "2"), ("2", "3", "B"), "2"),
            (("A", "V7", "V8"), ("B", "V7", "V8"), "V8"),
            (("A", "1001", "1002"), ("B", "1001", "1002"), "1002"),
            (("A", "5"), ("B", "5"), "5"),
            (("1", "2", "A"), ("1", "2", "B"), "1"),
            # Even a loop that closes does not make a number a benchmark.
            (("A", "1", "2"), ("A", "1", "2"), "2"),
        ],
    )
    def test_never_join_runs_silently(self, read, first, second, point):
        book = read(gsi_records([survey(*first), survey(*second)]))
        assert all(f"The id {point} may stand" in line.note for line in book.lines)
        assert any(f"look automatic: {point}." in doubt for doubt in book.doubts)

    def test_a_typed_number_is_not_doubted(self, read):
        assert read(gsi_records([survey("A", "1", "2", "317"), survey("317", "1", "2", "B")])).warnings == []

    def test_a_named_one_is_trusted_as_far_as_the_heights_agree(self, read):
        for rise, doubted in ((10_000, False), (20_000, True)):
            runs = [survey("A", "1", "2"), survey("A", "1", "2", rise=rise)]
            assert doubts(read(gsi_records(runs), benchmarks=["2"])) == [("reused_id", 1)] * doubted

    def test_ids_that_differ_in_case_are_noted(self, read):
        book = read(gsi_records([survey("A", "RP"), survey("rp", "B"), survey("A", "B")]))
        assert ["differ only in case" in line.note for line in book.lines] == [True, True, False]


class TestRec500:
    @pytest.mark.parametrize("heights", [True, False])
    @pytest.mark.parametrize("method", M5_METHODS)
    @pytest.mark.parametrize("turning_points", [("1", "2"), ("", "")])
    def test_it_equals_m5(self, read, method, heights, turning_points):
        runs = [
            survey("A", *turning_points, "B", method=method),
            survey("B", "C", rise=-2_222, method=method),
        ]
        runs[0].stations[1].sights, runs[0].stations[2].repeat = [("S", 99_000)], "station"
        book = read(rec500_records(runs, heights), intermediate=True)
        assert rows(book) == [("A", "B", 0.3, 3), ("A", "S", 0.61, 2), ("B", "C", -0.02222, 1)]
        assert [line.length_km for line in book.lines] == [0.123, 0.081, 0.041] and book.warnings == []
