"""Each kind of damage to a level file must give its own finding, on its own line."""

import math
import re
from random import Random

import pytest

from levelnet.levelnet_plugin.findings import Grade
from levelnet.levelnet_plugin.formats.fieldbook import read_fieldbooks
from levelnet.levelnet_plugin.solver.errors import InputError

from support import fieldbook_writers as writers


def two_runs(start="B"):
    """Every reading is unlike any other. The second run opens on another height."""
    runs = [writers.survey("A", "1", "2", "B"), writers.survey(start, "1", "2", "C", method="BFFB")]
    for count, station in enumerate(station for run in runs for station in run.stations):
        station.back, station.fore = 150_000 + 1_111 * count, 120_000 - 3_333 * count
    runs[0].stations[1].sights = [("S", 99_000)]
    return runs


RECORDS = {
    "gsi8": writers.gsi_records(two_runs()),
    "gsi16": writers.gsi_records(two_runs(), 16),
    "gsi readings": writers.gsi_readings(two_runs()),
    "m5": writers.m5_records(two_runs()),
    "rec500": writers.rec500_records(two_runs()),
    "rec500 readings": writers.rec500_records(two_runs(), heights=False),
    "L": writers.dot_l_records(two_runs()),
    "sokkia": writers.sokkia_records(two_runs()),
}
WHOLE = [("A", "B", 3, 1.03332), ("B", "C", 3, 1.43328)]
EVERY_FORMAT = pytest.mark.parametrize("name", RECORDS)


@pytest.fixture
def read(tmp_path):
    """The book; or after an error, which must name the file and a line, that line."""

    def outcome(records):
        data = records if isinstance(records, bytes) else "\n".join(records).encode()
        (tmp_path / "job").write_bytes(data)
        try:
            return read_fieldbooks(tmp_path / "job")
        except InputError as error:
            return int(re.match(r"job, line (\d+): ", str(error))[1])

    return outcome


def values(book):
    return [(line.start, line.end, line.setups, line.dh_m) for line in book.lines]


def doubts(book):
    return {(one.key, one.places[0].row) for one in book.findings if one.grade >= Grade.DOUBT and one.places}


@EVERY_FORMAT
def test_the_whole_file_is_clean(read, name):
    book = read(RECORDS[name])
    assert (values(book), book.warnings) == (WHOLE, [])


# The file's lines that are taken out, and the doubt with its line in what is left.
LOSSES = [
    *(
        (name, lost, key, line)
        for name in ("gsi8", "gsi16")
        for lost, key, line in [
            ([1], "truncated.start", 1),
            ([2], "truncated.start", 1),
            ([3], "missing_reading.setup", 4),
            ([9], "missing_reading.setup", 9),
            ([7], "stray_record.height", 7),
            ([10], "instrument_total.both", 12),
            ([6, 7, 8, 9, 10], "instrument_total.both", 8),
            ([13], "stray_record.setup", 11),
            ([14], "truncated.start", 14),
        ]
    ),
    ("gsi readings", [1], "truncated.start", 1),
    ("gsi readings", [3], "missing_reading.half_setup", 3),
    ("gsi readings", [4], "missing_reading.half_setup", 3),
    ("gsi readings", [5, 6, 7], "continuity.backsight", 6),
    ("gsi readings", [8], "missing_reading.half_setup", 8),
    ("gsi readings", [9], "missing_reading.half_setup", 8),
    ("gsi readings", [10], "truncated.start", 10),
    ("gsi readings", [13], "two_readings.lacking", 14),
    *(
        (name, lost, key, line)
        for name in ("m5", "rec500")
        for lost, key, line in [
            ([1], "truncated.start", 1),
            ([3], "missing_reading.setup", 4),
            ([9], "missing_reading.setup", 9),
            ([10], "instrument_total.height", 12),
            ([6, 7, 8, 9, 10], "instrument_total.setups", 10),
            ([13], "instrument_total.end_heights", 13),
            ([14, 15, 16], "truncated.no_end_record", 13),
        ]
    ),
    ("rec500 readings", [4], "instrument_total.end_readings", 10),
    ("rec500 readings", [5, 6, 7, 8], "continuity.backsight", 5),
    ("L", [1], "truncated.start", 1),
    ("L", [2], "missing_reading.setup", 2),
    ("L", [4, 5], "instrument_total.height", 5),
    ("L", [4, 5], "instrument_total.end_length", 6),
    ("L", [7], "instrument_total.end_heights", 7),
    ("L", [8], "truncated.no_end_record", 7),
    ("sokkia", [2], "missing_reading.intermediate", 2),
    ("sokkia", [4], "instrument_total.height", 5),
    *(("sokkia", [line], "continuity.numbers", line) for line in range(3, 20)),
]


@pytest.mark.parametrize(("name", "lost", "key", "line"), LOSSES)
def test_lost_records(read, name, lost, key, line):
    assert (key, line) in doubts(read([one for at, one in enumerate(RECORDS[name], 1) if at not in lost]))


@EVERY_FORMAT
def test_a_lost_or_doubled_record_is_doubted_within_its_run_or_changes_nothing(read, name):
    records = RECORDS[name]
    second = read(records).lines[1].file_line
    codes = ("truncated", "missing_reading", "stray_record", "instrument_total", "continuity")
    for at, record in enumerate(records):
        for replacement in ([], [record, record]):
            book = read(records[:at] + replacement + records[at + 1 :])
            if isinstance(book, int):
                assert (name, at, replacement, book) == ("sokkia", 0, [], 1)
            elif values(book) != WHOLE:
                own = range(1, second + 1) if at + 1 < second else range(second - 1, len(records) + 2)
                assert any(key.startswith(codes) and line in own for key, line in doubts(book)), at


# The readings of the second setup: its backsight, then its foresight.
@pytest.mark.parametrize("reading", ["51111", "16667"])
@pytest.mark.parametrize(
    ("name", "key", "line"),
    [
        ("gsi8", "instrument_total.height", 10),
        ("gsi16", "instrument_total.height", 10),
        ("m5", "instrument_total.height", 10),
        ("rec500", "instrument_total.height", 10),
        ("rec500 readings", "instrument_total.end_readings", 11),
        ("L", "instrument_total.height", 5),
        ("sokkia", "instrument_total.height", 6),
    ],
)
def test_a_changed_digit_of_a_reading(read, name, key, line, reading):
    text = "\n".join(RECORDS[name])
    assert text.count(reading) == 1
    for at in range(4):
        changed = reading[:at] + "9" + reading[at + 1 :]
        assert doubts(read(text.replace(reading, changed).encode())) == {(key, line)}


@pytest.mark.parametrize(
    ("line", "old", "new"),
    [(9, "1.53333", "1.53433"), (10, "1.10001", "1.10101"), (11, "1.10001", "1.10101")],
)
def test_a_changed_digit_of_a_sokkias_double_readings(read, line, old, new):
    records = list(RECORDS["sokkia"])
    records[line - 1] = records[line - 1].replace(old, new)
    assert (values(read(records)), doubts(read(records))) == (WHOLE, {("instrument_total.height", 11)})


def test_a_sight_without_its_distance(read):
    records = list(RECORDS["sokkia"])
    records[2] = records[2].replace("21.00000", "")
    assert doubts(read(records)) == {("sight_distance.one_side", 3)}


@pytest.mark.parametrize(("name", "line"), [("gsi readings", 15), ("sokkia", 11)])
def test_two_readings_that_differ_where_no_level_compared_them(read, name, line):
    runs = two_runs()
    runs[1].stations[0].spread = 200
    book = read({"sokkia": writers.sokkia_records, "gsi readings": writers.gsi_readings}[name](runs))
    assert (values(book), doubts(book)) == (WHOLE, {("two_readings.differ", line)})


@EVERY_FORMAT
def test_a_cut_anywhere_never_passes_for_a_whole_run(read, name):
    data = "\n".join(RECORDS[name]).encode()
    line_ends = {match.start() for match in re.finditer(b"\n", data)}
    for size in sorted(line_ends.union(range(0, len(data), 3))):
        book, last = read(data[:size]), len(data[:size].rstrip().split(b"\n"))
        if isinstance(book, int):
            assert book == last or (book <= 2 and last <= 5), size
        elif any(value not in WHOLE for value in values(book)):
            cuts = {line for key, line in doubts(book) if key.startswith("truncated")}
            assert cuts == {last} and "truncated" in book.lines[-1].note, size


@pytest.mark.parametrize("name", [name for name in RECORDS if name not in ("gsi readings", "sokkia")])
def test_a_changed_byte_is_refused_on_its_line_or_doubted_or_harmless(read, name):
    """Readings alone have nothing to check them, and in a Sokkia file a changed height is a new run."""
    whole, random = "\n".join(RECORDS[name]).encode(), Random(1)
    for _ in range(300):
        data, at = bytearray(whole), random.randrange(len(whole))
        byte = bytes([random.choice(b"0123456789+-. *?#|\n\x00\xffRZm")])
        data[at : at + 1] = random.choice([byte, byte, b"", byte + data[at : at + 1]])
        book, line = read(bytes(data)), whole[:at].count(b"\n") + 1
        if isinstance(book, int):
            assert book in (line, line + 1), data
        elif [one.dh_m for one in book.lines] != pytest.approx([one[3] for one in WHOLE], abs=0.00005):
            assert any(line - 4 <= row <= line + 16 for _, row in doubts(book)), data


@EVERY_FORMAT
def test_shuffled_and_garbled_files_end_in_a_result_or_an_error(tmp_path, name):
    records, random = RECORDS[name], Random(2)
    for _ in range(150):
        mixed = [records[0], *random.choices(records, k=random.randint(1, 60))]
        mixed[random.randrange(len(mixed))] = random.choice([*records, random.randbytes(30).hex()])
        try:
            book = read_fieldbooks(writers.write(tmp_path, mixed, "job"), pattern="*", intermediate=True)
        except InputError as error:
            assert re.match(r"job, line \d+: ", str(error))
        else:
            assert book.lines
            assert all(math.isfinite(line.dh_m) and line.start and line.end for line in book.lines)
