"""A block that holds no run is a note. One that may hold a run's readings is a doubt, or is refused."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from levelnet.levelnet_plugin.formats.fieldbook import read_fieldbooks
from levelnet.levelnet_plugin.solver.errors import InputError

from support.level_books import expected_lines, figures, found, random_runs
from support.qgis_tools import text_file

HEADER = "Point,BS,FS,RL\n"
FIRST, SECOND = "A,1.500,,10.000\nB,,1.200,10.300\n", "C,1.400,,20.000\nD,,1.000,20.400\n"
LINES = [("A", "B", 1, 0.3), ("C", "D", 1, 0.4)]
TEST = [
    ("1", "back", 1.5123, 15),
    ("2", "fore", 1.1021, 30),
    ("3", "fore", 1.2511, 15),
    ("4", "back", 1.6615, 30),
]


@pytest.fixture
def read(tmp_path):
    return lambda text, **options: read_fieldbooks(text_file(tmp_path, "book.csv", text), **options)


class Printout:
    """As a Leica DNA or LS prints its runs."""

    @staticmethod
    def row(point, side, reading, distance):
        cells = [f"{reading:.5f}" if side == own else "" for own in ("back", "inter", "fore")]
        return "|" + "|".join(f"{cell:>9} " for cell in (*cells, f"{distance:.3f}", "0.00002", point)) + "|"

    @staticmethod
    def top(name):
        return [
            ">" * 66,
            f"|RUN  : {name:<10} ROD : 4471".ljust(66) + "|",
            "|MODE : BF     TIME : 08:15:00".ljust(66) + "|",
            "|" + "-" * 65 + "|",
            "|       BS |      INT |       FS |     DIST |      STD |    PT ID |",
            "|          |          |          |          |      DEV |          |",
            "|" + "----------|" * 6,
        ]

    table = ("|    PT ID |     DIFF |", "|       12 |   0.0040 |", "|       14 |   0.0010 |")


class Spreadsheet:
    @staticmethod
    def row(point, side, reading, distance):
        return ",".join(
            [point, *(f"{reading:.4f}" * (side == own) for own in ("back", "inter", "fore")), str(distance)]
        )

    @staticmethod
    def top(name):
        return ["", f"Line {name}", "Point,BS,IS,FS,Distance"]

    table = ("Punt,Oost,Noord,Hoogte", "A,155021.20,463011.90,4.125", "B,155101.75,463090.15,3.870")


def sights(run, twice):
    for setup in run:
        back, fore = (setup.start, "back", setup.back / 1000, 30), (setup.end, "fore", setup.fore / 1000, 31)
        shots = [(name, "inter", reading / 1000, 9) for name, reading in setup.sights]
        yield from [back, fore, fore, back, *shots] if twice else [back, *shots, fore]


def block(kind, form, point):
    """Its lines, the key of its note, and how far the note is from its first line."""
    test, lone = [form.row(*sight) for sight in TEST], form.row(point, "back", 1.502, 20)
    top = form.top(f"X{kind}".replace(" ", ""))
    return {
        "test": (["", "CHECK & ADJUST", *test, ""], "collimation", 2),
        "test as a run": ([*form.top("Chek&Adj"), *test], "collimation", len(top)),
        "test broken off": (["", "CHECK & ADJUST", *test[:2], ""], "skipped.test", 2),
        "test repeated": ([*form.top("Chek&Adj"), *test[:1], *test, *test], "skipped.test", len(top)),
        "empty run": (top, "skipped.empty_run", next(n for n, line in enumerate(top) if "BS" in line)),
        "one backsight": ([*top, lone], "skipped.backsight", len(top)),
        "table": (["", *form.table, ""], "skipped.table", 1),
    }[kind]


KINDS = ["test", "test as a run", "test broken off", "test repeated", "empty run", "one backsight", "table"]


@settings(max_examples=300)
@given(
    st.randoms(use_true_random=True),
    st.sampled_from([Printout, Spreadsheet]),
    st.lists(st.sampled_from(KINDS), min_size=1, max_size=4, unique=True),
)
def test_harmless_blocks_between_runs_change_no_line(tmp_path_factory, random, form, kinds):
    runs = random_runs(random)
    places = {kind: random.randint(0, len(runs)) for kind in kinds}
    lines, notes = [], []
    for count, run in enumerate([*runs, None]):
        for kind in (kind for kind in kinds if places[kind] == count):
            own, key, offset = block(kind, form, random.choice(["BM1", "BM2", "RP-7", "1", "Z"]))
            notes.append((key, len(lines) + offset + 1))
            lines += own
        if run:
            lines += [*form.top(f"L{count}"), *(form.row(*one) for one in sights(run, random.random() < 0.3))]
    path = text_file(tmp_path_factory.mktemp("book"), "book", "\n".join(lines))
    book = read_fieldbooks(path, intermediate=True)
    assert figures(book) == [(*row[:3], round(row[3], 5)) for row in expected_lines(runs)]
    assert sorted(note[:2] for note in found(book, "skipped", "collimation")) == sorted(notes)


@pytest.mark.parametrize(
    ("between", "note"),
    [
        ("\nPoint,Distance,Height\nP,4.5,1.2\n\n", ("skipped.table", 5, 6)),
        ("\nPunt,Oost,Noord\nP,5021.2,3011.9\n\nQ,5022.2,3012.9\n\n", ("skipped.table", 5, 6, 8)),
        ("\nPeg test\nStaff,Near,Far\n1,1.512,1.102\n2,1.661,1.251\n\n", ("skipped.test", 5, 6, 7, 8)),
        ("\nLength,Misclosure,Allowed\n120,3,12\n\n", ("skipped.table", 5, 6)),
        ("\nPunt,Hoogte\nA,1.123\n\n", ("skipped.table", 5, 6)),
        ("\nX,1.502,,20.000\n", ("skipped.backsight", 5)),
        ("\nX,1.502,,\n\n", ("skipped.backsight", 5)),
        ("\nC,1.502,,\n", ("skipped.backsight", 5)),
        ("\nPunt,Achter,Voor\nP,1.5,\nQ,,1.2\n\n", ("stray_record.table", 5, 6, 7)),
        ("\nPoint,B5,FS,RL\nP,1.5,,\nQ,,1.2,\n" + HEADER, ("stray_record.table", 5, 6, 7)),
        ("\nPoint,Distance,Height\nP,4.5,1.2\nQ,1.5,,\nR,,1.2,\n\n", ("stray_record.table", 5, 6, 7, 8)),
    ],
)
def test_what_stands_between_two_runs(read, between, note):
    book = read(HEADER + FIRST + between + SECOND)
    assert figures(book) == LINES and found(book, "skipped") == [note]


def test_a_backsight_that_is_read_again_in_mid_run(read):
    book = read("Point,BS,FS\nA,1.5,\nTP1,1.9,1.2\nTP1,1.4,\nTP2,1.1,1.0\nB,,1.3\n")
    assert figures(book) == [("A", "B", 3, 0.5)] and found(book, "skipped") == [("skipped.backsight", 3)]


@pytest.mark.parametrize(
    ("caption", "expected"),
    [
        ("Line 2\n", [("skipped.backsight", 3)]),
        ("\n", [("skipped.backsight", 3), ("missing_reading.foresight", 3)]),
    ],
)
def test_a_last_backsight_is_harmless_only_if_a_new_run_is_declared(read, caption, expected):
    book = read(HEADER + FIRST.replace("B,,", "B,1.7,") + caption + SECOND)
    assert figures(book) == LINES and found(book, "skipped") == expected


@pytest.mark.parametrize(
    "rows",
    [
        "A,1.5,\n\nTP1,1.4,\nB,,1.0\n",
        "A,1.5,\nCP,1.4,1.2\nCP,1.3,\nB,,1.0\n",
        "A,1.5,\n\nX,1.4,\n\nY,1.3,1.1\n\nB,,1.0\n",
    ],
)
def test_a_lost_foresight_is_no_abandoned_backsight(read, rows):
    with pytest.raises(InputError, match="has no foresight"):
        read("Point,BS,FS\n" + rows)


@pytest.mark.parametrize(
    ("rows", "line"),
    [
        ("A,1.5,\nW,1.4,1.2\nB,,1.0\n", ("A", "B", 2, 0.7)),
        ("A,1.5,\nB,,1.2\n", ("A", "B", 1, 0.3)),
        ("A,1.5,\nW,,1.2\nW,,1.2\nA,1.5,\nW,1.4,\nB,,1.0\nB,,1.0\nW,1.4,\n", ("A", "B", 2, 0.7)),
    ],
)
def test_a_title_that_speaks_of_a_peg_test_takes_no_run(read, rows, line):
    book = read("Peg test: passed\nPoint,BS,FS\n" + rows)
    assert figures(book) == [line] and found(book, "skipped", "collimation") == []


def test_an_abandoned_backsight_in_a_book_by_setup(read):
    book = read("From,To,BS,FS\nA,,1.502,\nA,T,1.431,0.988\nT,B,1.884,1.102\n")
    assert figures(book) == [("A", "B", 2, 1.225)] and found(book, "skipped") == [("skipped.backsight", 2)]


@pytest.mark.parametrize("caption", ["Return,run,Date,Time", "Start,,Height,"])
def test_a_caption_of_several_cells_never_takes_a_run_silently(read, caption):
    book = read(f"From,To,BS,FS\nA,B,1.5,1.2\n\n{caption}\nB,C,1.4,1.0\nC,D,1.3,1.1\n")
    assert len(book.lines) == 2 or found(book) == [("stray_record.table", 4, 5, 6)]


def test_a_sight_under_a_new_run_has_no_backsight_there(read):
    book = read("Point,BS,IS,FS\nA,1.5,,\nB,,,1.2\nLine 2\nP,,1.7,\n")
    assert found(book) == [("continuity.gap", 5)]


def test_the_name_of_a_run_may_change_on_a_turning_point(read):
    book = read("Run,Point,BS,FS\nout,A,1.5,\nback,B,1.2,1.2\nback,A,,1.501\n")
    assert figures(book) == [("A", "B", 1, 0.3), ("B", "A", 1, -0.301)] and found(book) == []


@pytest.mark.parametrize("captions", [("Line 1", "Line 1"), ("Section 1", "Section 2")])
def test_a_caption_that_only_heads_a_page(read, captions):
    point = "TP1" if captions[0] != captions[1] else "1"
    pages = f"A,1.5,\n{point},,1.2\n", f"{point},1.4,\nW,1.1,1.0\nB,,1.3\n"
    book = read("".join(f"{caption}\nPoint,BS,FS\n{page}" for caption, page in zip(captions, pages)))
    assert figures(book) == [("A", "B", 3, 0.5)] and found(book) == []


def test_a_printed_run_may_end_on_an_automatic_number(read):
    first = [("K7", "back", 1.5, 20), ("1", "fore", 1.2, 20), ("1", "back", 1.4, 20), ("2", "fore", 1.0, 20)]
    second = [("K8", "back", 1.5, 20), ("K9", "fore", 1.1, 20)]
    runs = [
        [*Printout.top(name), *(Printout.row(*one) for one in run)]
        for name, run in zip("AB", (first, second))
    ]
    book = read("\n".join(runs[0] + runs[1]))
    assert figures(book) == [("K7", "2", 2, 0.7), ("K8", "K9", 1, 0.4)] and found(book) == []


@pytest.mark.parametrize("second", ["T,P2,P1,1.300,1.402,33,3", "U,P1,P2,1.402,1.300,3,33"])
def test_a_peg_test_that_was_booked_as_leveling_is_no_line(tmp_path, second):
    """The rise grows by 2 mm while the imbalance falls by 30 m."""
    rows = ["Run,From,To,BS,FS,BS dist,FS dist", "T,P1,P2,1.500,1.400,15,15", second]
    path = tmp_path / "book.csv"
    path.write_text("\n".join([*rows, "L,A,B,1.750,1.250,20,20\n"]))
    book = read_fieldbooks(path)
    assert [(line.start, line.end, line.dh_m) for line in book.lines] == [("A", "B", 0.5)]
    assert [one.size_mm for one in book.findings if one.key == "collimation"] == [pytest.approx(-2)]
