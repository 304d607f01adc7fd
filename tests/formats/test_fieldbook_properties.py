"""Random runs are written and read back."""

import codecs

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from levelnet.levelnet_plugin.formats.fieldbook import read_fieldbooks

from support.fieldbook_writers import (
    FOOT_M,
    GSI_METHODS,
    GSI_UNITS_M,
    M5_METHODS,
    Station,
    Survey,
    dot_l_records,
    gsi_readings,
    gsi_records,
    m5_records,
    sokkia_records,
)

ENCODINGS = [
    (b"", "cp1252"),
    (b"", "utf-8"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (b"", "utf-16-le"),
    (b"", "utf-16-be"),
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("fieldbooks")


@st.composite
def surveys(draw, methods):
    random = draw(st.randoms(use_true_random=True))

    def reading():
        return random.randint(-300_000, 300_000)

    runs = []
    for number in range(draw(st.integers(1, 3))):
        count = draw(st.integers(1, 6))
        stations = [
            Station(
                to=f"É{number}-END" if position == count else str(position),
                back=reading(),
                fore=reading(),
                back_distance=random.randint(100_000, 6_000_000),
                fore_distance=random.randint(100_000, 6_000_000),
                sights=[(f"S{number}.{position}.{n}", reading()) for n in range(random.choice([0, 0, 1, 2]))],
                sights_last=random.random() < 0.5,
                spread=random.randint(0, 20),
                repeat=random.choice(["", "", "reading", "station"]),
            )
            for position in range(1, count + 1)
        ]
        height = random.randint(-1_000_000, 50_000_000)
        runs.append(Survey(f"BM {number}", stations, draw(st.sampled_from(methods)), height))
    return runs


@st.composite
def transfers(draw):
    """A way in which records may have been saved."""
    mark, encoding = draw(st.sampled_from(ENCODINGS))
    newline = draw(st.sampled_from(["\r\n", "\n", "\r"]))
    tail = draw(st.sampled_from(["", newline, newline + "\x1a", "\x1a", newline * 3]))
    trim = draw(st.sampled_from([str, str.rstrip]))
    return lambda records: mark + (newline.join(map(trim, records)) + tail).encode(encoding)


def check_round_trip(folder, data, runs, unit_m):
    path = folder / "job"
    path.write_bytes(data)
    book = read_fieldbooks(path, intermediate=True)
    expected = []
    for run in runs:
        expected.append((run.start, run.stations[-1].to, len(run.stations), run.dh, run.length))
        for count, station in enumerate(run.stations):
            before = Survey(run.start, run.stations[:count])
            length = before.length + 2 * station.back_distance
            for name, reading in station.sights:
                expected.append((run.start, name, count + 1, before.dh + station.back - reading, length))
    assert book.warnings == []
    assert [(line.start, line.end, line.setups) for line in book.lines] == [row[:3] for row in expected]
    for line, (*_, dh, length) in zip(book.lines, expected):
        assert line.dh_m == pytest.approx(dh * unit_m, abs=1e-8)
        assert line.length_km * 1000 == pytest.approx(length * unit_m, abs=1e-6)
        assert not line.excluded


@settings(max_examples=150)
@given(surveys(list(GSI_METHODS)), st.sampled_from([8, 16]), st.sampled_from(list(GSI_UNITS_M)), transfers())
def test_gsi_round_trip(folder, runs, width, unit, transfer):
    check_round_trip(folder, transfer(gsi_records(runs, width, unit)), runs, GSI_UNITS_M[unit])


@settings(max_examples=150)
@given(
    surveys(M5_METHODS),
    st.sampled_from(["m", "ft"]),
    st.booleans(),
    st.sampled_from([None, 1, 3]),
    transfers(),
)
def test_m5_round_trip(folder, runs, unit, german, pause_after, transfer):
    data = transfer(m5_records(runs, unit, german, pause_after))
    check_round_trip(folder, data, runs, 1e-5 * (FOOT_M if unit == "ft" else 1))


@settings(max_examples=100)
@given(
    surveys(list(GSI_METHODS)),
    st.sampled_from([8, 16]),
    st.sampled_from(list(GSI_UNITS_M)),
    transfers(),
    st.booleans(),
)
def test_gsi_readings_round_trip(folder, runs, width, unit, transfer, starts):
    for station in (station for run in runs for station in run.stations):
        station.repeat = "" if station.repeat == "station" and not station.to.isdigit() else station.repeat
        station.spread = station.spread if unit == "8" else 0
    data = transfer(gsi_readings(runs, width, unit, starts))
    check_round_trip(folder, data, runs, GSI_UNITS_M[unit])


@settings(max_examples=100)
@given(surveys(M5_METHODS), transfers())
def test_dot_l_round_trip(folder, runs, transfer):
    for station in (station for run in runs for station in run.stations):
        station.sights = []
    check_round_trip(folder, transfer(dot_l_records(runs)), runs, 1e-5)


@settings(max_examples=150)
@given(surveys(["BF", "BFFB"]), st.booleans(), transfers())
def test_sokkia_round_trip(folder, runs, renumber, transfer):
    for run in runs:
        for station in run.stations:
            station.spread = 0 if station.sights else station.spread
    check_round_trip(folder, transfer(sokkia_records(runs, renumber)), runs, 1e-5)
