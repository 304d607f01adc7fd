"""One survey gives the same lines however its book is kept; a damaged one, a result or a clear error."""

import math
import re
from random import Random

import pytest

from levelnet.levelnet_plugin.formats.fieldbook import read_fieldbooks
from levelnet.levelnet_plugin.solver.errors import InputError

from support.level_books import (
    CODE_PAGES,
    HEADINGS,
    LAYOUTS,
    as_text,
    book_cells,
    book_rows,
    expected_lines,
    found,
    random_runs,
    write_workbook,
)

# The codes that speak of a wrong or a lost reading.
DAMAGE = {"arithmetic", "continuity", "truncated", "missing_reading", "stray_record"}


def write_book(folder, runs, layout, language, random):
    keys, rows = book_rows(runs, layout, random, twice=random.random() < 0.4, sums=random.random() < 0.4)
    random.shuffle(keys)
    unit = random.choice(["m", "m", "mm", "cm", "ft"])
    cells = book_cells(keys, rows, language, unit, states_unit=unit in ("cm", "ft") or random.random() < 0.5)
    if random.random() < 0.3:
        cells = [[*row, extra] for row, extra in zip(cells, ["Crew", *["north"] * len(rows)])]
    form = random.choice([",", ",", ";", ";", "\t", " ", "xlsx"])
    if form == "xlsx":
        (folder / "book.xlsx").unlink(missing_ok=True)
        return write_workbook(folder / "book.xlsx", {"Book": cells})
    encoding = random.choice(["utf-8", "utf-8-sig", "utf-16", CODE_PAGES.get(language, "cp1252")])
    (folder / "book").write_bytes(as_text(cells, form).encode(encoding))
    return folder / "book"


def check_book(folder, layout, language, seed):
    random = Random(f"{layout} {language} {seed}")
    runs = random_runs(random)
    book = read_fieldbooks(write_book(folder, runs, layout, language, random), intermediate=True)
    expected = expected_lines(runs)
    assert book.warnings == [], seed
    assert [(line.start, line.end, line.setups) for line in book.lines] == [row[:3] for row in expected], seed
    assert [line.dh_m for line in book.lines] == pytest.approx([row[3] for row in expected], abs=2e-5), seed
    lengths = [1000 * line.length_km for line in book.lines if line.end.startswith("RP")]
    assert lengths == pytest.approx([sum(setup.length for setup in run) for run in runs]), seed


@pytest.mark.parametrize("language", HEADINGS)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_way_of_keeping_a_book_gives_the_same_lines(tmp_path, layout, language):
    for seed in range(12):
        check_book(tmp_path, layout, language, seed)


def checked_book(layout, random):
    """A book whose levels guard every reading."""
    runs = random_runs(random)[:1]
    keys, rows = book_rows(runs, layout, random, sums=True)
    return as_text(book_cells(list(dict.fromkeys([*keys, "level", "hi"])), rows, "en")).encode(), runs


def outcome(path, data):
    path.write_bytes(data)
    try:
        book = read_fieldbooks(path)
    except InputError as error:
        assert re.search(r"line \d+", str(error))
        return None
    assert all(math.isfinite(line.dh_m) and line.start and line.end for line in book.lines)
    return book


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_changed_byte_or_a_lost_row_never_changes_a_difference_silently(tmp_path, layout):
    random = Random(layout)
    for _ in range(150):
        data, runs = checked_book(layout, random)
        rows, place = data.split(b"\n"), random.randrange(len(data))
        if random.random() < 0.3:
            lost = random.randrange(len(rows))
            data = b"\n".join(rows[:lost] + [rows[lost]] * random.choice([0, 2]) + rows[lost + 1 :])
        else:
            byte = bytes([random.choice(b'0123456789+-.,; "\n\x00\xffx')])
            data = (
                data[:place] + random.choice([byte, b"", byte + data[place : place + 1]]) + data[place + 1 :]
            )
        book = outcome(tmp_path / "book", data)
        if book and abs(sum(line.dh_m for line in book.lines) - expected_lines(runs)[0][3]) > 6e-4:
            assert any(one.code in DAMAGE and one.grade.word == "doubt" for one in book.findings), data


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_mistyped_reading_is_found_in_its_own_setup(tmp_path, layout):
    random = Random(layout)
    for _ in range(40):
        keys, rows = book_rows(random_runs(random)[:1], layout, random)
        keys = list(dict.fromkeys([*keys, "level", *(["dh"] if layout.startswith("setup") else [])]))
        side = random.choice(["back", "fore"])
        place = random.choice([place for place, row in enumerate(rows) if side in row])
        rows[place][side] += random.choice([10, 100, -270])
        # A backsight shows in its height of collimation, or else in the next level.
        shown = next(
            at for at in range(place, len(rows)) if side == "fore" or at > place or "setup" in layout
        )
        book = outcome(tmp_path / "book", as_text(book_cells(keys, rows, "en")).encode())
        slips = found(book)
        assert {key for key, _ in slips} == {"arithmetic.value"} and slips[0][1] in (place + 2, shown + 2)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_book_cut_at_a_turning_point_never_passes_for_whole(tmp_path, layout):
    data, runs = checked_book(layout, Random(5))
    assert len(runs[0]) > 2
    for size in range(0, len(data), 2):
        book = outcome(tmp_path / "book", data[:size])
        if book and book.lines[-1].end.startswith("TP"):
            assert any(key.startswith("truncated.") for key, *_ in found(book)), data[:size]
