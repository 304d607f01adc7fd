"""The level books of data/jobs, each to its last height."""

import pytest

from levelnet.levelnet_plugin.formats.fieldbook import read_fieldbooks
from levelnet.levelnet_plugin.workflow import compute_heights

from support.level_books import figures, found
from support.reference import data_path

TWICE = [("K7", "K9", 3, 0.6693)], 147.3, []
# The lines, their length in m, and the notes on what was skipped.
JOBS = {
    "book_second_reading_named_forward/book.csv": TWICE,
    "book_second_reading_named_forward/book_readings_only.csv": TWICE,
    "sprinter_listing/listing.txt": TWICE,
    "book_by_sight_bffb/book.csv": ([("K7", "K9", 3, 0.6702)], 147.3, []),
    "book_abandoned_backsight/book.csv": ([("K7", "K9", 2, 1.225)], 0, [("skipped.backsight", 3)]),
    "book_growing_distances/book.csv": ([("K7", "K9", 3, 0.669)], 225, []),
    "book_ptid_header/book.csv": ([("K7", "K9", 2, 1.225)], 0, []),
    "book_other_table_between/book.csv": (
        [("K7", "K8", 1, 0.443), ("K8", "K9", 1, 0.782)],
        0,
        [("skipped.table", 6, 7)],
    ),
    "book_empty_run/book.txt": (
        [("K7", "K8", 1, 0.4436), ("K8", "K9", 1, 0.7815)],
        109.4,
        [("skipped.empty_run", 15)],
    ),
    "book_peg_test_block/above.txt": ([("K7", "K9", 1, 0.4436)], 47.8, [("collimation", 4)]),
    "book_peg_test_block/between.txt": (
        [("K7", "K9", 1, 0.4436), ("K11", "K13", 1, 0.4436)],
        95.6,
        [("collimation", 10)],
    ),
}


@pytest.mark.parametrize("job", JOBS)
def test_a_job_to_its_heights(job):
    lines, length_m, notes = JOBS[job]
    book = read_fieldbooks(data_path(f"jobs/{job}"))
    assert figures(book) == lines and found(book, "skipped", "collimation") == notes
    assert sum(1000 * (line.length_km or 0) for line in book.lines) == pytest.approx(length_m)
    known = {start: 40.0 for start, *_ in lines if start in ("K7", "K11")}
    heights = compute_heights(data_path(f"jobs/{job}"), known=known).heights
    assert heights["K7"] == 40
    assert [heights[end] - heights[start] for start, end, *_ in lines] == pytest.approx(
        [row[3] for row in lines]
    )


@pytest.mark.parametrize("job", [job for job in JOBS if JOBS[job] is TWICE and "only" not in job])
def test_the_first_level_is_that_of_the_back_point(job):
    heights = compute_heights(data_path(f"jobs/{job}")).heights
    assert heights == pytest.approx({"K7": 40, "W1": 40.4438, "W2": 41.225, "K9": 40.6693})


def test_a_loop_whose_end_is_spelled_differently():
    result = compute_heights(data_path("jobs/book_loop_end_spelled_differently/book.csv"), known="BM7=40")
    (doubt,) = (finding for finding in result.findings if finding.key == "run_end.respelt")
    assert doubt.size_mm == pytest.approx(60) and doubt.grade.word == "doubt"
