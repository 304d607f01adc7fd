"""What every report has in common."""

import base64
import hashlib
import re
import shlex
import sys

import pytest

from levelnet.levelnet_plugin.plugin import read_catalogue
from levelnet.levelnet_plugin.translation import use_catalogue

from support.pages import Page, reported
from support.qgis_tools import SAMPLE, memory_layer
from support.reference import files

ALGORITHMS = ["adjust", "detectoutliers", "mraweights", "checknetwork"]
FIELDS = "from:string to:string dh_m:double length_km:double"
DETAILS = ("PROJECT", "CLIENT", "SURVEYOR", "INSTRUMENT", "HEIGHT_DATUM", "SPECIFICATION")


@pytest.fixture
def no_plots(monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_one_front_and_nothing_fetched(tmp_path, algorithm):
    given = files("papers/brazil_1952")
    page = reported(tmp_path, algorithm, **given, **{name: f"my {name.lower()}" for name in DETAILS})[1]
    assert all(f"my {name.lower()}" in page.front for name in DETAILS)
    assert all(text in page.front for text in ("What to do next", "Key figures", "schematic"))
    assert "qgis_process" not in page.front and page.headings[-3:] == ["Signatures", "Surveyor", "Checked by"]
    inner, pictures = ([link for link in page.links if (link[0] == "#") == own] for own in (True, False))
    assert len(inner) > 4 and {link[1:] for link in inner} <= page.anchors
    assert len(pictures) >= 3 and not re.search(r"url\(|@import|https?:", page.source)
    assert all(
        base64.b64decode(link.removeprefix("data:image/png;base64,")).startswith(b"\x89PNG")
        for link in pictures
    )
    assert all(hashlib.sha256(path.read_bytes()).hexdigest() in page.text for path in given.values())


@pytest.mark.parametrize(
    ("case", "sigma0", "headline"),
    [
        ("chebyshev", 1, "passes the global test"),
        ("chebyshev", 5, "failed low"),
        ("chebyshev", None, "no blunder affects the heights"),
        ("chebyshev_blunder", 1, "See row 5"),
        ("chebyshev_blunder", None, "mm is still in the network"),
    ],
)
def test_verdicts(tmp_path, no_plots, case, sigma0, headline):
    outcome, page = reported(tmp_path, "adjust", **files(f"papers/{case}"), SIGMA0=sigma0)
    assert headline in page.front and f"Verdict: {outcome['VERDICT'].title()}." in page.text


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_users_text_stays_text(tmp_path, algorithm):
    a, b, c = "<script>x</script>", r"$\frac{$", "{{ 7*7 }} {0} &amp; 水"
    rows = [(a, b, 1.0, 1.0), (b, c, 1.0, 1.0), (c, a, -2.5, 1.0), (a, c, 2.001, 2.0)]
    detail = 'Quay "7"; } </style><video> \\'
    lines = memory_layer(FIELDS, rows, name="<iframe>")
    page = reported(tmp_path, algorithm, LINES=lines, SIGMA0=1, **dict.fromkeys(DETAILS, detail))[1]
    assert not page.tags & {"script", "iframe", "video"} and "img" in page.tags
    assert all(text in page.text for text in (a, b, c, "<iframe>")) and page.pairs["Project"] == detail
    footer = re.search(r'@bottom-left \{ content: "([^"]*)"; \}', page.source)[1]
    assert detail in re.sub(r"\\([0-9a-f]{6}) ", lambda found: chr(int(found[1], 16)), footer)


@pytest.mark.parametrize("algorithm", ["adjust", "detectoutliers", "checknetwork"])
@pytest.mark.parametrize(
    "rows", [[("A", "B", 1.0, None)], [("A", "B", 1.0, 1.0), ("B", "A", -1.0, 1.0), ("X", "Y", 1.0, 1.0)]]
)
def test_networks_with_next_to_nothing_to_show(tmp_path, algorithm, rows):
    page = reported(tmp_path, algorithm, LINES=memory_layer(FIELDS, rows))[1]
    assert "Key figures" in page.front and not re.search(r"\b(nan|inf|None)\b", page.text)


def test_without_matplotlib_there_is_a_note(tmp_path, no_plots):
    page = reported(tmp_path, "adjust", **SAMPLE)[1]
    assert "Matplotlib is not installed" in page.text and "img" not in page.tags and "163.8549" in page.text


def test_the_sum_of_a_temporary_layer_follows_its_values(tmp_path, no_plots):
    def sums(dh_m):
        lines = memory_layer(FIELDS, [("A", "B", 1.0, 1.0), ("B", "A", dh_m, 1.0)])
        page = reported(tmp_path, "adjust", LINES=lines)[1]
        assert "Save it as a file first" in page.text
        return re.findall(r"\b[0-9a-f]{64}\b", page.text)

    assert sums(-1.001) == sums(-1.001) != sums(-1.00101)


@pytest.mark.parametrize(
    ("algorithm", "output", "settings"),
    [
        ("adjust", "REPORT", {"NORM": 1, "NORM_WEIGHTS": 1, "SIGMA0": 2.5}),
        ("outliersmraadjust", "adjust:report", {}),
    ],
)
def test_its_command_repeats_the_run(tmp_path, profile, algorithm, output, settings):
    given = {**SAMPLE, **settings, "TOLERANCE": 1.5, "PROJECT": "Quay 7, “north”"}
    page = reported(tmp_path, algorithm, output, **given)[1]
    assert f"levelnet:{algorithm} " in page.command
    finished = profile.call(*shlex.split(page.command)[1:])
    assert finished.returncode == 0, finished.stderr
    again = Page(profile.folder / "report.html")
    assert (again.tables, again.pairs) == (page.tables, page.pairs) and len(page.tables["Heights"]) == 11


def test_numbers_take_the_decimal_mark_and_ids_and_the_command_do_not(tmp_path):
    rows = [("1.5", "2.5", 1.0, 0.5), ("2.5", "3.5", 1.0, 0.5), ("3.5", "1.5", -2.0004, 0.5)]
    rows += [(end, start, -dh_m + 0.0002, km) for start, end, dh_m, km in rows] + [("1.5", "3.5", 2.2, 1.5)]
    use_catalogue({**read_catalogue("pt_BR"), "1,234.5": "1234,5"})
    try:
        given = {"LINES": memory_layer(FIELDS, rows), "SIGMA0": 0.75}
        pages = [reported(tmp_path, "adjust", **given, TOLERANCE=2.25)[1]]
        pages += [reported(tmp_path, algorithm, **given)[1] for algorithm in ALGORITHMS[1:]]
    finally:
        use_catalogue({})
    for page in pages:
        assert "SIGMA0=0.75" in page.command and "0,75" in page.text
        prose = re.sub(r"LevelNet \S+ QGIS \S+", "", page.text.replace(page.command, ""))
        assert set(re.findall(r"\d+\.\d+", prose)) == {"1.5", "2.5", "3.5"}
