"""Names of columns, and spellings of numbers."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from levelnet.levelnet_plugin.formats import headers
from levelnet.levelnet_plugin.formats.grid import Wanted
from levelnet.levelnet_plugin.formats.numbers import DecimalHints, read_numbers
from levelnet.levelnet_plugin.formats.text_table import read_text_table
from levelnet.levelnet_plugin.solver import InputError
from levelnet.levelnet_plugin.survey.options import OPTIONAL_BENCHMARK_FIELDS, OPTIONAL_LINE_FIELDS

NAMES = {
    headers.LENGTH: [
        "Distance (kms)",
        "Total distance",
        "Distância total (m)",
        "S [km]",
        "D (km)",
        "Streckenlänge [m]",
    ],
    headers.HEIGHT: [
        "Cota (msnm)",
        "Höhe [m NHN]",
        "Altitude NGF",
        "Altura ortométrica",
        "Normalhöhe",
        "Height (m AOD)",
    ],
    headers.DH: [
        "Difference in elevation",
        "Dif. de nível",
        "Desnível médio",
        "Mean dh",
        "Höhendiff.",
        "height_difference_mm",
    ],
    headers.ID: ["Benchmark name", "BM No", "Station name", "Nom du repère"],
}


@pytest.mark.parametrize("meaning", NAMES, ids=lambda meaning: meaning.name)
def test_names_are_recognised_also_when_shortened(meaning):
    for name in NAMES[meaning]:
        short = headers.shortened(name, 10)
        assert headers.fit(name, meaning) is not None and headers.fit(short, meaning) is not None, name
        assert len(short.encode()) <= 10 and headers.unit_in(short) == headers.unit_in(name), name


@pytest.mark.parametrize(
    ("name", "unit"),
    [
        ("Elevation (ft NAVD88)", "ft"),
        ("dh (mm) mean", "mm"),
        ("dh_mm_mean", "mm"),
        ("H [US survey ft]", "usft"),
        ("dh (em metros)", "m"),
        ("dh", None),
    ],
)
def test_units(name, unit):
    assert headers.unit_in(name) == unit


@pytest.mark.parametrize("name", ["sigma (mm/√km)", "sd_obs_mm", "mra_sigma"])
def test_what_is_no_sigma_of_a_line(name):
    assert headers.fit(name, headers.SIGMA) is None


@given(
    st.lists(st.integers(-(10**11), 10**11), min_size=1),
    st.sampled_from([".,", ",.", ", ", ".'", ".", ","]),
    st.integers(0, 5),
)
def test_a_number_is_read_right_or_not_at_all(wholes, marks, decimals):
    values = [whole / 10**decimals for whole in wholes]
    texts = [
        f"{value:,.{decimals}f}".translate({ord("."): marks[0], ord(","): marks[1:]}) for value in values
    ]
    assert read_numbers(texts, DecimalHints(chosen=marks[0])).values.tolist() == values
    column = read_numbers(texts, DecimalHints(delimiter="\t", thousands_likely=True))
    assert [value for row, value in enumerate(values) if row not in column.faults] == column.values[
        ~np.isnan(column.values)
    ].tolist()


@given(
    st.lists(
        st.sampled_from(
            ["from", "to", "dh_m", "1,5", "2", "A", '"', ";", ",", " ", "\t", "\n", "# ", "sep=", "é", "(m)"]
        )
    )
)
def test_any_text_gives_an_even_table_or_a_clear_error(pieces):
    try:
        table = read_text_table("".join(pieces).encode("cp1252"), Wanted(headers.LINE_MEANINGS))
    except InputError as error:
        assert "ine " in str(error)
    else:
        assert {len(row) for row in table.rows} <= {len(table.names)} and len(table.rows) == len(
            table.file_lines
        )


@pytest.mark.parametrize(
    ("parameter", "names", "others"),
    [
        (
            "GRAVITY_FIELD",
            "gravity_mgal|Gravity (m/s²)|gravity_ms2|g_obs|Schwere [mGal]",
            "gravity_anomaly|g",
        ),
        ("TEMPERATURE_FIELD", "temp_c|Temperature (°C)|Temperatura", "temp_f|template"),
        ("LATITUDE_FIELD", "latitude|lat_deg|Широта", "lateral"),
    ],
)
def test_further_fields(parameter, names, others):
    meaning = {**OPTIONAL_BENCHMARK_FIELDS, **OPTIONAL_LINE_FIELDS}[parameter]
    fitting = [name for name in f"{names}|{others}".split("|") if headers.fit(name, meaning) is not None]
    assert fitting == names.split("|")


def test_no_word_is_cut_into_a_name_by_chance():
    words = "rede alto total tolerance idle pointer order date crew side mode node_count trend legend stop"
    meanings = (*headers.LINE_MEANINGS, *headers.BENCHMARK_MEANINGS)
    assert [(w, m.name) for w in words.split() for m in meanings if headers.fit(w, m) is not None] == []
