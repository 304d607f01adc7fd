"""Level books as surveyors of each country keep them."""

import pytest

from levelnet.levelnet_plugin.formats.fieldbook import read_fieldbooks
from levelnet.levelnet_plugin.formats.fieldbook.recognition import importer_of

from support.book_forms import BOOKS
from support.qgis_tools import text_file


@pytest.mark.parametrize("name", BOOKS)
def test_the_book_gives_its_lines_and_no_warning(tmp_path, name):
    text, expected = BOOKS[name]
    book = read_fieldbooks(text_file(tmp_path, "book", text))
    assert book.warnings == []
    assert [(line.start, line.end, line.setups, line.note) for line in book.lines] == [
        (start, end, setups, "") for start, end, _, setups, _ in expected
    ]
    for line, (_, _, dh, _, length) in zip(book.lines, expected):
        assert line.dh_m == pytest.approx(dh, abs=1e-9)
        assert line.length_km == (length and pytest.approx(length / 1000))
    assert importer_of(text.encode()) == "importfieldbook"


@pytest.mark.parametrize(
    ("language", "code_page"),
    [("Russian", "cp1251"), ("Chinese", "gbk"), ("Brazilian", "cp1252"), ("French", "cp1252")],
)
def test_code_pages(tmp_path, language, code_page):
    for text, expected in (book for name, book in BOOKS.items() if name.startswith(language)):
        path = text_file(tmp_path, "book", text.replace("Σ", "Итого"), code_page)
        assert [(line.start, line.end) for line in read_fieldbooks(path).lines] == [
            row[:2] for row in expected
        ]
