"""Made-up files of other adjusters, one for each rule of the readers."""

import math
import re
from random import Random

import pytest

from levelnet.levelnet_plugin.formats.fieldbook.recognition import importer_of
from levelnet.levelnet_plugin.formats.networkfile import read_network_file
from levelnet.levelnet_plugin.solver import adjust
from levelnet.levelnet_plugin.solver.errors import InputError

from support.qgis_tools import text_file

POINTS = '<point id="A" z="100" fix="z"/><point id="B" adj="z"/><point id="C" adj="z"/>'
LINES = """<dh from="A" to="B" val="1.000" dist="1"/>
<dh from="B" to="C" val="2.000" dist="1"/>
<dh from="C" to="A" val="-3.003" dist="1"/>"""
STARNET = ".UNITS Meters\nE A 100 !\nL A-B 1.000 1000\nL B-C 2.000 1000\nL C-A -3.003 1000\n"
PLAIN = "A,100.000\nA,B,1.000,1\nB,C,2.000,1\nC,A,-3.003,1\n"
HEIGHTS = {"A": 100, "B": 101.001, "C": 103.002}


def gama(points=POINTS, lines=LINES, more="", prologue="", network=""):
    return (
        f'<?xml version="1.0"?>{prologue}\n<gama-local><network {network}><points-observations>\n{points}\n'
        f"<height-differences>\n{lines}\n</height-differences>{more}</points-observations></network></gama-local>"
    )


@pytest.fixture
def read(tmp_path):
    return lambda text, code_page="utf-8", **options: read_network_file(
        text_file(tmp_path, "job", text, code_page), **options
    )


def heights(imported):
    network = imported.network()
    return dict(zip(network.ids, adjust(network).heights_m))


def roles(imported):
    return {point.id: point.role.name.lower() for point in imported.benchmarks}


SAME_NETWORK = [
    gama(),
    "\n\n" + gama(prologue='<!DOCTYPE gama-local SYSTEM "gama-local.dtd">'),
    gama(POINTS.replace('z="100" fix="z"', 'fix="XYZ" adj="z"') + '<point id=" A " z=" 100 "/>'),
    gama(lines=LINES.replace('dist="1"', "") + '<cov-mat dim="3" band="1">4 0 4 0 4</cov-mat>'),
    gama(lines=LINES.split("\n", 1)[1], more='<obs from="A"><dh to="B" val="1" stdev="10"/></obs>'),
    STARNET,
    STARNET.lower()
    .replace(".units meters", ".u m dms")
    .replace("a", "A")
    .replace("b", "B")
    .replace("c", "C"),
    STARNET.replace("E A 100 !", "C A 5000 7000 100 !!! 'church, wall # old\nC B 1 2 ! !\nC C 1 2 103 ! ! *"),
    STARNET.replace("E A 100 !", "E A 99\nP A 45-00-00 12-00-00 100 * * !"),
    STARNET.replace("-B", ">B").replace("-C", ">C").replace("-A", ">A").replace("E A", ".SEP >\nE A"),
    STARNET + ".DATA OFF\nL A-B 7 1000\n.UNITS FeetUS\n.DATA ON\nL A-C 9 1000 *\n",
    STARNET.replace("L B-C 2.000 1000", ".UNITS FeetInt\nL B-C 6.561679790 3280.839895\n.UNITS METERS"),
    STARNET.replace("L B-C 2.000 1000", ".MULT 2\nL B-C 1.000 500\n.MULT"),
    STARNET.replace("100 !", "100!").replace("A-B", "A B"),
    PLAIN,
    "A;100.000\nA;B;1,000;1\nB;C;2.000;1\nC;A;-3,003;1\n",
    PLAIN.replace(",", "，"),
    PLAIN.replace(",", "   "),
    PLAIN.replace(",", ";").replace(".", ","),
    PLAIN.replace(",", " ").replace(".", ","),
    "3,3,1,0.001\n" + PLAIN + "END\n",
    "1 3\n" + PLAIN,
    "1\nA 100\n3\nA B 1.0 1 4\nB C 2.0 1 4\nC A -3.003 1 4\n",
    "1,A,100\n1,A,B,1.0,1\n2,B,C,2.0,1\n3,C,A,-3.003,1\n",
    "A,100,,\nA,B,1,1\nB,C,2,1\nC,A,-3.003,1\n",
    "A,100\nA,B,1.0\nB,C,2.0\nC,A,-3.003\n",
]


@pytest.mark.parametrize("text", SAME_NETWORK)
def test_every_spelling_gives_the_same_heights_and_no_warning(read, text):
    imported = read(text)
    assert heights(imported) == pytest.approx(HEIGHTS, abs=1e-8)
    assert imported.warnings == [] and not any(line.note for line in imported.lines if not line.excluded)
    assert importer_of(text.encode()) == "importnetwork"


@pytest.mark.parametrize(
    ("text", "words", "touched"),
    [
        (gama(lines=LINES + '<cov-mat dim="3" band="1">4 1 4 0 4</cov-mat>'), "correlations", [1, 1, 0]),
        (gama(POINTS.replace('id="C" adj="z"', 'id="C" adj="xy"')), "neither fixed nor adjusted", [0, 1, 1]),
        (gama(lines=LINES.replace('dist="1"', "", 1)), "without a length", [1, 0, 0]),
        (gama(more="<dhh/>"), "“dhh” is not known", [1, 1, 1]),
        (STARNET.replace(".UNITS Meters", ""), "metres are taken", [1, 1, 1]),
        (STARNET.replace("Meters", "Feet"), "which foot", [1, 1, 1]),
        (STARNET.replace("1000\n", "4\n"), "counts of setups", [1, 1, 1]),
        (STARNET.replace("1000\n", "1000 !\n", 1), "cannot be held fixed", [1, 0, 0]),
        (STARNET.replace("100 !", "100 0.003"), "depend on SIGMA0", [1, 1, 1]),
        (STARNET + "EH B 140 !\n", "ellipsoidal", [1, 1, 0]),
        (STARNET + ".ALIAS NAME A A1\n", ".ALIAS is not applied", [1, 1, 1]),
        ("4,3,1\n" + PLAIN, "may be truncated", [1, 1, 1]),
        (PLAIN.replace(",1\n", ",850\n"), "taken in m", [1, 1, 1]),
        ("B,0\n" + PLAIN, "taken as new", [1, 1, 0]),
        ("a,90.0\n" + PLAIN, "No line reaches", [1, 1, 1]),
        ("A,100\nA,B,1,1.0\nB,C,1,2.0\nC,A,1,-3.003\n", "the third as the length", [1, 1, 1]),
    ],
)
def test_a_doubt_is_in_the_notes_of_the_lines_that_it_touches(read, text, words, touched):
    imported = read(text)
    assert [words in doubt and bool(re.match(r"job, line \d+: ", doubt)) for doubt in imported.doubts] == [
        True
    ]
    assert [words in line.note for line in imported.lines] == touched


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (gama()[:-30], "line 8: The XML is cut off"),
        (gama(lines=LINES.replace("2.000", "2,000")), "line 6: .*“2,000”"),
        (gama(lines=LINES.replace(' to="C"', "")), "line 6: .*has no “to”"),
        (gama(lines=LINES + '<cov-mat dim="2" band="0">4 4</cov-mat>'), "does not fit the 3 observations"),
        (gama(POINTS.replace(' z="100"', "")), "A is fixed, but has no height"),
        (
            gama(lines="", more='<obs from="A"><distance to="B" val="9"/></obs>'),
            r"no leveling.*distance \(1\)",
        ),
        ("<gama-local-adjustment></gama-local-adjustment>", "not GNU Gama input"),
        (STARNET + "L BM-1-B 1.0 100\n", "line 6: .*SEPARATOR"),
        (STARNET + "E A 101 !\n", "line 6: A is already control in line 2"),
        (STARNET + "L A-B\n", "line 6: The record is cut off"),
        (STARNET.replace("Meters", "Chains"), "“CHAINS” is not known"),
        (PLAIN + "C,B,-2.0\n", "line 5: The record is cut off"),
        (PLAIN + "C,B,-2.0,-1\n", "line 5: .*cannot be negative"),
        ("from,to,dh\nA,B,1\n", "needs no import"),
        ("", "empty"),
    ],
)
def test_refusals(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


class TestNothingOutsideIsRead:
    @pytest.fixture
    def other(self, tmp_path):
        return text_file(tmp_path, "other", '<dh from="A" to="Q" val="1" dist="1"/>')

    @pytest.mark.parametrize(
        "declaration", ['<!ENTITY e "1">', '<!ENTITY e SYSTEM "{uri}">', '<!ENTITY % e SYSTEM "{uri}"> %e;']
    )
    @pytest.mark.parametrize("use", ["", "&e;"])
    def test_entities_are_refused(self, read, other, declaration, use):
        prologue = f"<!DOCTYPE gama-local [{declaration.format(uri=other.as_uri())}]>"
        with pytest.raises(InputError, match="entity &e; is not expanded"):
            read(gama(lines=LINES + use, prologue=prologue))

    def test_an_entity_of_an_outside_dtd_is_not_dropped_from_a_value(self, read, tmp_path):
        dtd = text_file(tmp_path, "own.dtd", '<!ENTITY e "5">')
        with pytest.raises(InputError, match="line 5: The XML entity &e;"):
            read(
                gama(
                    lines=LINES.replace("1.000", "1&e;"),
                    prologue=f'<!DOCTYPE gama-local SYSTEM "{dtd.name}">',
                )
            )

    def test_includes_are_reported(self, read, other):
        include = f'<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="{other.name}"/>'
        for text in (gama(more=include), f"{STARNET}.INCLUDE {other.name}\n"):
            imported = read(text)
            assert roles(imported).keys() == HEIGHTS.keys()
            assert all("included file other is not read" in line.note for line in imported.lines)

    def test_the_size_limit(self, tmp_path):
        path = text_file(tmp_path, "job", STARNET)
        with path.open("r+b") as file:
            file.truncate(200_000_001)
        with pytest.raises(InputError, match="larger than 200 MB"):
            read_network_file(path)


def test_gama_datum_benchmarks_count_only_if_nothing_is_fixed(read):
    points = '<point id="A" z="100" adj="XYZ"/><point id="B" z="101" adj="xyZ"/><point id="C" z="9" {}/>'
    assert roles(read(gama(points.format('adj="XYz"')))) == {"A": "datum", "B": "datum", "C": "new"}
    assert roles(read(gama(points.format('fix="z"')))) == {"A": "new", "B": "new", "C": "fixed"}


def test_gama_sigmas(read):
    assert read(gama(lines=LINES.replace('"1"', '"4"'))).lines[0].sigma_mm == 20
    control = '<point id="B" x="1" y="2" z="101"/><cov-mat dim="3" band="0">1 4 9</cov-mat>'
    point = read(gama(more=f"<coordinates>{control}</coordinates>")).benchmarks[1]
    assert (point.role.name, point.height_m, point.sigma_mm) == ("WEIGHTED", 101, 3)


@pytest.mark.parametrize(("axes", "xy"), [("", (2, 1)), ('axes-xy="en"', (1, 2)), ('axes-xy="sw"', (-2, -1))])
def test_gama_axes(read, axes, xy):
    assert read(gama(POINTS.replace('id="A"', 'id="A" x="1" y="2"'), network=axes)).benchmarks[0].xy == xy


def test_code_pages(read):
    czech = gama().replace('"B"', '"Říčka"').replace('"1.0"?', '"1.0" encoding="cp-1250"?')
    assert read(czech, "cp1250").lines[0].end == "Říčka"
    assert read(PLAIN.replace("B", "水准点").replace(",", "，"), "gbk").lines[0].end == "水准点"


def test_other_records_are_counted(read):
    imported = read(STARNET + "D A-B 812.3\nD B-C 400.1\nA A-B-C 10-20-30\nC Q 1 2\n")
    assert imported.warnings == ["job: 3 records are not leveling, and are left out: D (2), A (1)."]
    assert imported.doubts == [] and "Q" not in roles(imported)


def test_units_that_the_file_does_not_state(read):
    text = "C A 10 20 100 ! ! 0.01\n.ORDER EN\nC B 10 20\nL A-B 1 6 0.02\n"
    imported = read(text, height_unit="ft", length_unit="setups")
    line, (a, b) = imported.lines[0], imported.benchmarks
    assert (line.dh_m, line.setups, line.length_km, line.sigma_mm) == (0.3048, 6, None, pytest.approx(6.096))
    assert (a.height_m, a.sigma_mm, a.xy, b.xy) == (
        pytest.approx(30.48),
        pytest.approx(3.048),
        (20, 10),
        (10, 20),
    )
    assert imported.warnings == [] and read(STARNET, height_unit="ft").lines[0].dh_m == 1


def test_blanks_inside_ids(read):
    line = read("BM 1,100\nBM 1,BM 2,1,2\n").lines[0]
    assert (line.start, line.end, line.dh_m, line.length_km) == ("BM 1", "BM 2", 1, 2)


def test_numeric_ids_are_not_taken_for_counts_or_line_numbers(read):
    imported = read("1 100\n1 2 1.0 1 4\n2 3 2.0 1 4\n3 1 -3.003 1 4\n")
    assert heights(imported) == pytest.approx({"1": 100, "2": 101.001, "3": 103.002})
    assert heights(read("1 100\n1 1 2 1.0 1\n2 2 3 2.0 1\n3 3 1 -3.003 1\n")) == heights(imported)
    assert heights(read("1 100\n1 2 1 1\n2 3 2 1\n3 1 -3.003 1\n")) == heights(imported)


@pytest.mark.parametrize(
    "text", ["A B 1.0 1\nB C 2.0 1\nC A -3.0 1\n", "A,100\nB,101\n", "id,height\nA,100\n"]
)
def test_plain_tables_belong_to_no_import(text):
    assert importer_of(text.encode()) is None


@pytest.mark.parametrize("text", [gama(), STARNET, "3 3 1\n" + PLAIN], ids=["gama", "starnet", "plain"])
def test_cut_and_mutated_files_end_in_a_result_or_a_clear_error(tmp_path, text):
    data, random, path = text.encode(), Random(1), tmp_path / "job"
    versions = [data[:size] for size in range(len(data))]
    for place in (random.randrange(len(data)) for _ in range(600)):
        byte = bytes([random.choice(b"019+-.,!*#'\"<>&/= e\n\x00\xff")])
        versions.append(
            data[:place] + random.choice([byte, b"", byte * 2]) + data[place + random.randint(0, 1) :]
        )
    for version in versions:
        path.write_bytes(version)
        try:
            imported = read_network_file(path)
        except InputError as error:
            assert "job" in str(error)
        else:
            assert all(math.isfinite(line.dh_m) and line.start and line.end for line in imported.lines)
