"""Brazilian Portuguese ships complete, and cannot break a message."""

import re
import runpy
from string import Formatter

import pytest

from levelnet.levelnet_plugin.plugin import read_catalogue
from levelnet.levelnet_plugin.translation import use_catalogue

from support.package import ROOT
from support.qgis_tools import SAMPLE, memory_layer, refusal, run


@pytest.fixture
def portuguese(plugin):
    use_catalogue(read_catalogue("pt_BR"))
    yield
    use_catalogue({})


def fixed_parts(text):
    # A language may drop the thousands comma, which in Portuguese is the decimal mark.
    fields = {
        (name, spec.replace(",", "")) for _, name, spec, _ in Formatter().parse(text) if name is not None
    }
    return fields, re.findall("</?b>", text), set(re.findall(r"\b[A-Z]+_[A-Z_]+\b|SIGMA0", text))


def test_every_text_is_translated_with_its_placeholders():
    texts, catalogue = (
        runpy.run_path(str(ROOT / "scripts" / "update_translations.py"))["source_texts"](),
        read_catalogue("pt_BR"),
    )
    assert catalogue.keys() == texts.keys(), "run scripts/update_translations.py, and translate what it adds"
    assert [text for text in texts if fixed_parts(text) != fixed_parts(catalogue[text])] == []


def test_locales():
    assert read_catalogue("pt") == read_catalogue("pt_PT") == read_catalogue("pt_BR") != {}
    assert read_catalogue("en_US") == read_catalogue("") == read_catalogue("C") == {}


def test_messages_are_translated_and_values_are_not(portuguese, tmp_path):
    result = run("adjust", **SAMPLE, SIGMA0=1, REPORT=tmp_path / "r.html")
    assert "Graus de liberdade: 10" in result.log and 'lang="pt-BR"' in (tmp_path / "r.html").read_text(
        encoding="utf-8"
    )
    assert (
        result["GLOBAL_TEST"] == "passed" and result.column("adj_status", "OUTPUT_BENCHMARKS")[0] == "fixed"
    )
    assert "campo" in refusal(
        "adjust", LINES=memory_layer("from:string to:string dh_m:string", [("A", "B", "x")])
    )
