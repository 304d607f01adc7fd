"""Random runs are written and read back; random damage ends in a result or a clear error."""

import codecs
import math
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from levelnet.levelnet_plugin.formats.fieldbook import read_fieldbooks
from levelnet.levelnet_plugin.solver.errors import InputError

from support.fieldbook_writers import (
    FOOT_M,
    GSI_METHODS,
    GSI_UNITS_M,
    M5_METHODS,
    Station,
    Survey,
    gsi_records,
    m5_records,
    survey,
    write,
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


def two_runs():
    runs = [survey("A", "1", "2", "B", rise=12_345), survey("B", "1", "2", "C", rise=-2_222, method="BFFB")]
    runs[0].stations[1].sights = [("S", 99_000)]
    return runs


WRITERS = pytest.mark.parametrize(
    "records",
    [gsi_records(two_runs()), gsi_records(two_runs(), 16), m5_records(two_runs())],
    ids=["GSI-8", "GSI-16", "M5"],
)


def outcome(path, data):
    """The book, or None after an error that names the file and the line."""
    path.write_bytes(data)
    try:
        book = read_fieldbooks(path)
    except InputError as error:
        assert re.match(r"job, line \d+: ", str(error))
        return None
    for line in book.lines:
        assert math.isfinite(line.dh_m) and line.setups > 0 and line.start and line.end
        assert line.length_km is None or line.length_km > 0
        assert line.note == "" or line.note[0].isalpha()
    return book


def values(book):
    return [(line.start, line.end, line.setups, line.dh_m) for line in book.lines]


WHOLE = [("A", "B", 3, 0.37035), ("B", "C", 3, -0.06666)]


@WRITERS
def test_a_cut_anywhere_never_passes_for_a_whole_run(folder, records):
    data = "\n".join(records).encode()
    line_ends = {match.start() for match in re.finditer(b"\n", data)}
    for size in sorted(line_ends.union(range(0, len(data), 3))):
        book = outcome(folder / "job", data[:size])
        if book is None:
            continue
        for line, value in zip(book.lines, values(book)):
            if value not in WHOLE:
                assert "truncated" in line.note
                assert any(re.match(r"job, line \d+: .*truncated", warning) for warning in book.warnings)
        kept = data[:size].rstrip().split(b"\n")
        assert kept[-1].decode() == records[len(kept) - 1].rstrip() or book.warnings


@WRITERS
def test_a_lost_or_doubled_record_never_changes_a_line_silently(folder, records):
    for position, record in enumerate(records):
        for replacement in ([], [record, record]):
            changed = records[:position] + replacement + records[position + 1 :]
            book = outcome(folder / "job", "\n".join(changed).encode())
            assert book is None or book.warnings or values(book) == WHOLE, position


@WRITERS
@settings(max_examples=300)
@given(random=st.randoms(use_true_random=True))
def test_a_changed_byte_never_changes_a_line_silently(folder, records, random):
    data = bytearray("\n".join(records).encode())
    position = random.randrange(len(data))
    byte = bytes([random.choice(b"0123456789+-. *?#|\n\x00\xffRZm")])
    data[position : position + 1] = random.choice([byte, byte, b"", byte + data[position : position + 1]])
    book = outcome(folder / "job", data)
    if book and not book.warnings:
        assert [value[:3] for value in values(book)] == [value[:3] for value in WHOLE]
        assert [line.dh_m for line in book.lines] == pytest.approx([value[3] for value in WHOLE], abs=0.00005)


@WRITERS
@settings(max_examples=100)
@given(random=st.randoms(use_true_random=True))
def test_shuffled_and_garbled_files_end_in_a_result_or_an_error(folder, records, random):
    mixed = random.choices(records, k=random.randint(1, 60))
    mixed[random.randrange(len(mixed))] = random.choice([*records, random.randbytes(30).hex()])
    try:
        book = read_fieldbooks(write(folder, mixed, "job"), pattern="*", intermediate=True)
    except InputError as error:
        assert re.match(r"job, line \d+: ", str(error))
    else:
        assert book.lines
        assert all(math.isfinite(line.dh_m) and line.start and line.end for line in book.lines)
