"""A guess that decides the result is a doubt with both figures. Setups that are read twice take most care."""

import pytest

from levelnet.levelnet_plugin.formats.fieldbook import read_fieldbooks
from levelnet.levelnet_plugin.workflow import compute_heights

from support.level_books import figures, found
from support.qgis_tools import text_file

# Back point, forward point, and the two backsights and foresights. They rise by 0.4438 and 0.7812 m.
SETUPS = [("A", "W1", 1.4312, 1.4021, 0.9876, 0.9581), ("W1", "B", 1.8840, 1.8517, 1.1025, 1.0708)]
PAIRS = "1.431,0.988\n1.402,0.958\n1.884,1.102\n1.852,1.071\n"
GROWING = "Point,BS,FS,{}\nA,1.431,,\nW1,1.884,0.988,52\nW2,0.765,1.102,55\nB,,1.321,118\n"


@pytest.fixture
def read(tmp_path):
    return lambda text, **options: read_fieldbooks(text_file(tmp_path, "book.csv", text), **options)


@pytest.mark.parametrize(
    ("text", "key", "figure", "both"),
    [
        ("BS,FS\n" + PAIRS, "two_readings.taken_as_repeats", "dh", (1.225, 2.45)),
        ("BS,FS\n" + PAIRS.replace(",", ",\n,"), "two_readings.taken_as_repeats", "dh", (1.225, 2.45)),
        ("BS,FS\n1.431,0.988\n1.402,0.958\n", "two_readings.taken_as_setups", "dh", (0.887, 0.4435)),
        (GROWING.format("Distance"), "sight_distance.cumulative", "length", (118, 225)),
        ("Point,BS,FS\nA,1.5,\nB,,-1.2\n", "inverted_staff.foresights", "dh", (0.3, 2.7)),
        ("Point,BS,FS,BS old\nA,1.5,,1.6\nB,,1.2,\n", "unused_column.readings", "dh", (0.3, 0.4)),
        ("Point,BS,FS\nA,9.50,\nB,,8.50\n", "unit.book_size", "dh", (0.3048, 1)),
        ("Point,BS,FS\nA,150.2,\nB,,120.2\n", "unit.book_size", "dh", (0.3, 0.03)),
        ("Point,BS,FS\nA,15020,\nB,,12020\n", "unit.book_size", "dh", (0.3, 3)),
        ("Point,BS,FS\nTP1,1.5,1.2\nB,1.4,1.0\n", "point_name.foresight_alone", "end", ("B", "?")),
    ],
)
def test_a_guess_that_decides_gives_both_figures(read, text, key, figure, both):
    (doubt,) = (finding for finding in read(text).findings if finding.key == key)
    assert doubt.grade.word == "doubt"
    ways = [one.values for one in doubt.details if one.key == "read.both_ways"]
    if both[1] == 3:  # no staff is that long, so there is no other figure
        assert ways == []
    else:
        assert tuple(ways[0][way].values[figure] for way in ("taken", "other")) == both


@pytest.mark.parametrize(
    ("text", "dh"),
    [
        ("Point,BS,FS,BS old\nA,1.5,,1.5\nB,,1.2,\n", 0.3),
        ("Point,BS,FS,RL\nA,1.5,,10\nB,,-1.2,10.3\n", 0.3),
        ("Point,BS,FS,RL\nA,1.5,,10\nB,,-1.2,12.7\n", 2.7),
        ("Point,BS,FS,BS old,RL\nA,1.5,,1.6,10\nB,,1.2,,10.3\n", 0.3),
        (GROWING.format("Setup length"), 0.669),
        (GROWING.format("Chainage"), 0.669),
        ("From,To,BS,FS\nA,W,1.431,0.988\nW,B,1.402,0.958\n", 0.887),
        ("Point,BS,FS\nA,1.501,1.500\n,1.402,1.402\n,1.301,1.300\n,1.452,1.450\nB,,\n", 0.004),
    ],
)
def test_one_that_changes_nothing_or_that_the_book_settles_is_quiet(read, text, dh):
    book = read(text)
    assert book.lines[0].dh_m == pytest.approx(dh) and found(book) == []


def test_levels_settle_whether_setups_are_repeats(read):
    for levels, dh in (((10.443, 10.887, 11.669, 12.45), 2.45), (("", 10.4435, "", 11.225), 1.225)):
        book = read("BS,FS,RL\n" + "".join(f"{row},{level}\n" for row, level in zip(PAIRS.split(), levels)))
        assert book.lines[0].dh_m == pytest.approx(dh)
        assert {key for key, *_ in found(book)} == {"point_name.none"}


def by_sight(orders, form):
    rows = ["Point,BS,FS" if form == "columns" else "Point,Sight,Reading"]
    for (start, end, *readings), order in zip(SETUPS, orders):
        left = {"B": readings[:2], "F": readings[2:]}
        for side in order:
            number, reading = 3 - len(left[side]), left[side].pop(0)
            cells = f"{reading}," if side == "B" else f",{reading}"
            cells = {
                "columns": cells,
                "sights": f"{side}S,{reading}",
                "numbered": f"{side}{number},{reading}",
            }[form]
            rows.append(f"{start if side == 'B' else end},{cells}")
    return rows


@pytest.mark.parametrize("form", ["columns", "sights", "numbered"])
@pytest.mark.parametrize("orders", ["BFFB BFFB", "BFBF BFBF", "BBFF BBFF", "BFFB FBBF"])
def test_one_sight_a_row(tmp_path, orders, form):
    path = text_file(tmp_path, "book.csv", "\n".join(by_sight(orders.split(), form)))
    book = read_fieldbooks(path)
    assert figures(book) == [("A", "B", 2, 1.225)] and found(book) == []
    sights = [sight for setup in book.runs[0].setups for sight in (*setup.back, *setup.fore)]
    assert sorted(sight.line for sight in sights) == list(range(2, 10))
    assert compute_heights(path, known="A=10").heights == pytest.approx({"A": 10, "W1": 10.4438, "B": 11.225})


@pytest.mark.parametrize("count", [1, 2, 3])
def test_a_setup_that_is_abandoned_and_read_again(read, count):
    rows = by_sight(["BFFB", "BFFB"], "sights")
    tried = [row.replace("1.", "2.") for row in rows[5 : 5 + count]]
    book = read("\n".join([*rows[:5], *tried, *rows[5:]]))
    assert figures(book) == [("A", "B", 2, 1.225)]
    assert found(book, "skipped") == [("skipped.unfinished_setup", *range(6, 6 + count))]


def test_a_slip_in_one_of_four_readings(read):
    book = read("\n".join(by_sight(["BFFB", "BFFB"], "sights")).replace("1.8517", "1.8717"))
    assert found(book) == [("two_readings.differ", 7)]


@pytest.mark.parametrize(
    "rows",
    [
        "A,1.4,,10\n1,,1.0,10.4\n2,,1.2,\n1,1.5,,10.7\n2,1.4,,10.7\nB,,1.0,11.1\n",
        "A,1.4,,10\n1,,1.0,\n1,,1.0,\nA,1.4,,10.4\n1,1.5,,10.4\n2,,1.2,10.7\n2,1.4,,\nB,,1.0,11.1\n",
    ],
)
def test_the_level_beside_a_backsight_that_is_read_last(read, rows):
    book = read("Point,BS,FS,RL\n" + rows)
    assert figures(book) == [("A", "B", 3, 1.1)] and not any(
        key == "arithmetic.value" for key, _ in found(book)
    )


def test_a_section_leveled_twice_stays_two_lines(read):
    book = read("Point,BS,FS\nA,1.5,\nB,,1.2\nA,1.6,\nB,,1.301\n")
    assert figures(book) == [("A", "B", 1, 0.3), ("A", "B", 1, 0.299)] and found(book) == []
