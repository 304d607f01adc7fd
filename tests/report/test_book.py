"""The report of a level book, in proportion to the job."""

import re

import pytest

from levelnet.levelnet_plugin.plugin import read_catalogue
from levelnet.levelnet_plugin.translation import use_catalogue

from support.browser import print_to_pdf
from support.pages import reported
from support.qgis_tools import SAMPLE, text_file
from support.reference import data_path

LINE = (
    "Date,Point,BS,IS,FS,BS dist,FS dist,Remarks\n2024-05-06,A,1.500,,,30,,<b>wall</b>\n"
    ",FFL,,1.000,,,,floor\n2024-05-07,CP1,1.200,,0.700,22,28,\n,B,,,1.597,,20,\n"
)


@pytest.fixture(params=["en", "pt_BR"])
def language(request):
    use_catalogue(read_catalogue(request.param))
    yield request.param
    use_catalogue({})


def test_one_loop_fits_two_pages(tmp_path, language):
    page = reported(
        tmp_path, "computeheights", INPUT=data_path("jobs/closed_loop/book.csv"), CLASS="12-root-km"
    )[1]
    lead = {"en": "Misclosure +6.0 mm, allowed 7.6 mm: pass", "pt_BR": "+6,0 mm, admissível 7,6 mm: passou"}
    assert lead[language] in page.front[:250] and "<img" not in (tmp_path / "r.html").read_text(
        encoding="utf-8"
    )
    assert len(re.findall(rb"/Type /Page\b", print_to_pdf(tmp_path / "r.html").read_bytes())) <= 2


def test_the_reduced_book(tmp_path):
    page = reported(
        tmp_path, "computeheights", INPUT=text_file(tmp_path, "b.csv", LINE), KNOWN="A=10; B=10.4"
    )[1]
    assert "2024-05-06 – 2024-05-07" in page.front and page.column("Heights", "Height (m)") == [
        "10.0000",
        "10.4983",
        "10.7983",
        "10.4000",
    ]
    rows = page.tables["A → B: b.csv, line 2, 2024-05-06"]
    assert [list(row.values())[:-1] for row in rows] == [
        ["A", "1.500", "", "", "", "", "10.000", "30.0", "", "+0.0", "10.0000", "<b>wall</b>"],
        ["FFL", "", "1.000", "", "0.500", "", "10.500", "", "", "−1.7", "10.4983", "floor"],
        ["CP1", "1.200", "", "0.700", "0.300", "", "10.800", "22.0", "28.0", "−1.7", "10.7983", ""],
        ["B", "", "", "1.597", "", "0.397", "10.403", "", "20.0", "−3.0", "10.4000", ""],
    ]
    text = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert (
        "2.700 − 2.297 = +0.403" in text and "0.800 − 0.397 = +0.403" in text and "distances: +4.0 m" in text
    )


@pytest.mark.parametrize("annex", [False, True])
def test_statistics_plots_and_settings_come_on_request(tmp_path, annex):
    page = reported(tmp_path, "computeheights", **SAMPLE, ANNEX=annex)[1]
    text = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert {"Heights", "Control", "Loops"} <= page.tables.keys() and "SHA-256" in text
    assert (
        ("Degrees of freedom" in text) == ("<code>NORM</code>" in text) == (text.count("<img") > 1) == annex
    )
    assert not re.search("<code>(TOLERANCE_BY|REJECT|HEIGHT_UNIT)", text)
