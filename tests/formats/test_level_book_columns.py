"""The schema of a level book, and COLUMNS, by which any book is read."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from levelnet.levelnet_plugin.formats.fieldbook import read_fieldbooks
from levelnet.levelnet_plugin.formats.fieldbook.levelbook.pages import unread_schema
from levelnet.levelnet_plugin.formats.fieldbook.levelbook.text import any_grid
from levelnet.levelnet_plugin.formats.schema import Basis, SchemaError, schemas_in
from levelnet.levelnet_plugin.solver.errors import InputError

from support.book_forms import BOOKS
from support.level_books import (
    HEADINGS,
    LAYOUTS,
    as_text,
    book_cells,
    book_rows,
    expected_lines,
    figures,
    found,
    random_runs,
    write_workbook,
)
from support.qgis_tools import text_file

ROWS = "A,1.431,,\nW1,1.884,0.988,52\nB,,1.102,55\n"
DUTCH = "Punt,Achter,Voor,Afstand\n" + ROWS
LINE = [("A", "B", 2, 1.225)]
KEYS = {"back": "bs", "inter": "is", "fore": "fs", **{key: key for key in ("point", "from", "to", "level")}}
FOREIGN = (
    "Achter Voor Punt Afstand Hoogte Tagasi Edasi Wstecz Przód Geri İleri Πίσω Εμπρός Zpět Vpřed Hátra Előre"
)


@pytest.fixture
def read(tmp_path):
    def reader(text, columns="", **options):
        return read_fieldbooks(text_file(tmp_path, "book.csv", text), columns=columns, **options)

    return reader


def shown(book):
    (schema,) = schemas_in(book.findings)
    return [
        (at.number, at.meaning, at.basis, at.unit, at.unit_basis if at.unit else None)
        for at in schema.columns
    ]


def test_the_schema_has_every_column_with_what_it_rests_on(read):
    text = (
        "Job 7\nStation,Rück (mm),Voor,Rise,RL,Distance,Crew\nA,1431,,,40.000,0,x\nB,,988,443,40.443,50,x\n"
    )
    book = read(text, "fs=Voor")
    assert shown(book) == [
        (1, "point", Basis.VALUES, "", None),
        (2, "bs", Basis.HEADING, "mm", Basis.HEADING),
        (3, "fs", Basis.GIVEN, "mm", Basis.HEADING),
        (4, "rise", Basis.HEADING, "", None),
        (5, "level", Basis.HEADING, "m", Basis.ASSUMED),
        (6, "distance", Basis.HEADING, "m", Basis.ASSUMED),
        (7, "", Basis.HEADING, "", None),
    ]
    assert schemas_in(book.findings)[0].sample == tuple(tuple(row.split(",")) for row in text.split()[-2:])


def test_each_layout_of_a_file_has_one_schema(read):
    page, other = "Point,BS,FS\nA,1.5,\nB,,1.2\n", "FS,BS,Point\n,1.5,C\n1.1,,D\n"
    book = read(page + other + page.replace("A", "E").replace("B,,", "F,,"))
    assert [schema.as_columns() for schema in schemas_in(book.findings)] == [
        "point=Point; bs=BS; fs=FS",
        "fs=FS; bs=BS; point=Point",
    ]


@pytest.mark.parametrize("name", BOOKS)
def test_a_book_told_its_own_schema_gives_the_same_lines(read, name):
    book = read(BOOKS[name][0])
    told = read(BOOKS[name][0], schemas_in(book.findings)[0].as_columns())
    assert told.lines == book.lines and found(told) == []


@pytest.mark.parametrize(
    ("text", "columns"),
    [
        (DUTCH, "bs=Achter; fs=Voor; point=1"),
        (DUTCH, "bs=achter; fs=3"),
        (ROWS, "point=1; bs=2; fs=3"),
        ("Job,12\n" + ROWS, "point=1; bs=2; fs=3"),
        ("A,,\n,1.431,0.988\nW1,,\n,1.884,1.102\nB,,\n", "point=1; bs=2; fs=3"),
        ("Punt:,Achter:,Voor:,2024\n" + ROWS, "point=1; bs=Achter:; fs=Voor:"),
        ("Waterpassing,12\nDatum,2024-03-05\n\n" + DUTCH, "bs=2; fs=3"),
        ("Waterpassing noord\n\n" + ROWS, "bs=2; fs=3; point=1"),
        (DUTCH.replace("B,,", "\nBlad 2\nPunt,Achter,Voor,Afstand\nB,,"), "bs=2; fs=3"),
        ("Punt,Aflezing,,Afstand\n,Achter,Voor,\n" + ROWS, "bs=Achter; fs=Aflezing Voor"),
        ("Punt,Achter,Voor,Afstand\n,(m),(m),(m)\n" + ROWS, "bs=Achter; fs=Voor"),
        ("Punt,Achter,Voor,Afstand\n1,2,3,4\n" + ROWS, "bs=2; fs=3"),
        ("Punt;Achter;Voor\nA;1431;\nW1;1884;988\nB;;1102\n", "bs_mm=2; fs=3; point=1"),
        ("Punt;Achter;Voor\nA;143,1;\nW1;188,4;98,8\nB;;110,2\n", "bs_cm=2; fs_cm=3; point=1"),
        ("Point,BS (m),FS (m)\nA,1431,\nW1,1884,988\nB,,1102\n", "bs_mm=2; fs_mm=3"),
        ("Point,FS,BS,Dist\n" + ROWS, "bs=FS; fs=BS"),
        ("Point,BS,FS,BS\n" + ROWS, "unused=4"),
        ("Point,BS,FS,BS old\nA,1.431,,1.5\nW1,1.884,0.988,1.9\nB,,1.102,\n", "bs=BS"),
        ("Van Naar Achter Voor\nA W1 1.431 0.988\nW1 B 1.884 1.102\n", "from=1; to=2; bs=3; fs=4"),
        ("A W1 1,431 0,988\nW1 B 1,884 1,102\n", "from=1; to=2; bs=3; fs=4"),
        ("A    1.431\nW1   1.884   0.988\nB            1.102\n", "point=1; bs=2; fs=3"),
        ("|Punt|Achter|Voor|\n|A|1.431||\n|W1|1.884|0.988|\n|B||1.102|\n", "bs=2; fs=3"),
        ("Punto,Battuta,Lettura\nA,I,1.431\nW1,A,0.988\nW1,I,1.884\nB,A,1.102\n", "sight=2; reading=3"),
        ("Van,Naar,a,b,c,d\nA,W1,1.430,1.532,1.088,0.988\nW1,B,1.884,1.984,1.202,1.102\n",
         "from=Van; to=Naar; bs=a; bs=b; fs=d; fs=c"),
    ],
)  # fmt: skip
def test_columns_reads_the_book(read, text, columns):
    book = read(text, columns)
    assert figures(book) == LINE and found(book) == []


def test_a_later_page_may_have_the_columns_in_another_order(read):
    book = read(DUTCH + "\nPunt,Voor,Achter\nC,,1.5\nD,1.2,\n", "bs=2; fs=3; point=1")
    assert figures(book) == [*LINE, ("C", "D", 1, 0.3)] and found(book) == []


def test_no_pattern_in_the_values_overrules_it(read):
    text = "Point,BS,FS,Distance\nA,1.5,,\nT,1.4,1.2,20\nU,1.3,1.1,40\nB,,1.0,90\n"
    lengths = [read(text, f"{key}=Distance") for key in ("distance", "chainage")]
    assert [(book.lines[0].length_km, found(book)) for book in lengths] == [(0.15, []), (0.09, [])]
    # By themselves, these would be the two runs of a line.
    assert figures(read("From,To,Back,Forward\nA,B,1.512,1.510\n", "bs=Back; fs=Forward")) == [
        ("A", "B", 1, 0.002)
    ]


@pytest.mark.parametrize(
    ("text", "columns", "start"),
    [
        (DUTCH, "bs=Achter; fs=Vor", "bs=Achter; fs=?"),
        (DUTCH, "bs=2; fs=9", "bs=Achter; fs=?"),
        (DUTCH, "bs=2; fs=2", "bs=Achter; fs=?"),
        (DUTCH, "bs=2; fs=3; level=Hoogte", "bs=Achter; fs=Voor; level=?"),
        ("Point,BS,FS,Dist\n" + ROWS, "point=Name", "COLUMNS: bs=BS; fs=FS; distance=Dist; point=?"),
        ("Punt,Achter,Voor,Achter\n" + ROWS, "bs=Achter; fs=Voor", "fs=Voor; bs=?"),
        (DUTCH, "bs_cm=2; fs=3", "point=Punt; bs=Achter; fs=Voor"),
        ("BS,FS,BS,FS\n1.5,1.2,1.0,1.4\n1.4,1.0,1.2,1.5\n", "", "bs=1; fs=2; bs=3; fs=4"),
    ],
)
def test_a_refusal_shows_the_headings_and_a_text_to_start_from(read, text, columns, start):
    with pytest.raises(SchemaError) as refusal:
        read(text, columns)
    assert [at.heading for at in refusal.value.schema.columns] == text.split("\n")[0].split(",")
    assert str(refusal.value).endswith(start)


@pytest.mark.parametrize("delimiter", [",", ";", "\t", "   "])
def test_the_schema_of_a_file_that_is_no_book(delimiter):
    rows = [["Point", "Achter", "Voor"], ["A____", "1.4310", "0.98"], ["W1___", "1.8840", "1.10"]]
    schema = unread_schema("book", any_grid("Waterpassing\n\n" + "\n".join(map(delimiter.join, rows))))
    assert [(at.heading, at.meaning) for at in schema.columns] == [
        ("Point", "point"),
        ("Achter", ""),
        ("Voor", ""),
    ]
    assert schema.sample == tuple(map(tuple, rows[1:]))


def test_a_folder_with_other_files(tmp_path):
    text_file(tmp_path, "book.csv", DUTCH)
    text_file(tmp_path, "control.csv", "id,height\nA,40.000\n")
    book = read_fieldbooks(tmp_path, columns="bs=Achter; fs=Voor")
    assert figures(book) == LINE and found(book) == [("skipped.file",)]


def test_readings_above_a_foreign_header_are_not_dropped(read):
    with pytest.raises(InputError, match="line 1"):
        read("C,1.2,\nA,,1.3\n" + DUTCH, "bs=Achter; fs=Voor")


@settings(max_examples=200)
@given(
    st.randoms(use_true_random=True),
    st.sampled_from(LAYOUTS),
    st.sampled_from(["foreign", "scrambled", "none"]),
    st.sampled_from([",", ";", "\t", " ", "xlsx"]),
    st.sampled_from(["m", "mm", "cm", "ft"]),
)
def test_any_headings_with_columns_give_the_true_lines(
    tmp_path_factory, random, layout, headings, form, unit
):
    runs = random_runs(random)
    keys, rows = book_rows(runs, layout, random, twice=random.random() < 0.3)
    # Blanks cannot show a column that is empty and has no heading.
    keys = [key for key in keys if any(key in row for row in rows)]
    random.shuffle(keys)
    _, *cells = book_cells(keys, rows, "en", unit)
    words = FOREIGN.split() if headings == "foreign" else list(HEADINGS["en"].values())[:-1]
    names = random.sample(words, len(keys)) if len(keys) <= len(words) else [f"K{key}" for key in keys]
    by_number = headings == "none" or random.random() < 0.5
    entries = []
    for key in sorted(keys):
        meaning = KEYS.get(key.rstrip("2"), "distance_m" if key == "distance" else "unused")
        meaning += f"_{unit}" if meaning in ("bs", "is", "fs", "level") else ""
        entries.append(f"{meaning}={keys.index(key) + 1 if by_number else names[keys.index(key)]}")
    folder = tmp_path_factory.mktemp("book")
    if form == "xlsx" and headings != "none":
        path = write_workbook(folder / "book.xlsx", {"Book": [names, *cells]})
    else:
        lines = as_text([names, *cells], "," if form == "xlsx" else form).splitlines()
        top = [] if headings == "none" else lines[:1]
        page = random.randrange(1, len(lines) + 1)
        repeated = ["", *top] if layout == "point" and page < len(lines) else []
        title = random.choice([[], ["Waterpassing noord", ""]])
        path = text_file(folder, "book", "\n".join([*title, *top, *lines[1:page], *repeated, *lines[page:]]))
    book = read_fieldbooks(path, columns="; ".join(entries), intermediate=True)
    expected = expected_lines(runs)
    assert [row[:3] for row in figures(book)] == [row[:3] for row in expected]
    assert [line.dh_m for line in book.lines] == pytest.approx([row[3] for row in expected], abs=2e-5)
    assert book.doubts == []
