"""What the reader of level books finds about their layout, their blocks and its own guesses."""

from ..message import DOUBT, Message

MESSAGES = {
    "bad_row.reading": Message("The reading “{text}” is not a number.", grade=DOUBT, located=True),
    "bad_row.reading_size": Message(
        "No staff has a reading of {reading:.10g} {unit}. Correct it.", grade=DOUBT, located=True
    ),
    "missing_reading.foresight": Message(
        "This backsight has no foresight, and is left out. If the run went on from here, a row is missing.",
        grade=DOUBT,
        located=True,
    ),
    "read.block_lines": Message("It is in lines {first}–{last} of the file."),
    "read.book_by_point": Message("{file}: a row for each point, with readings in {unit}."),
    "read.book_by_setup": Message("{file}: a row for each setup, with readings in {unit}."),
    "read.both_ways": Message("That gives {taken}. Read the other way, the book gives {other}."),
    "read.rise": Message("{dh:+.4f} m from {start} to {end}"),
    "read.rise_and_length": Message("{dh:+.4f} m from {start} to {end}, over {length:.0f} m"),
    "read.sight_words": Message("By their order, “{back}” is a backsight and “{fore}” a foresight."),
    "sight_distance.cumulative": Message(
        "The distances under “{column}” grow from row to row, and are taken as counted from the start.",
        grade=DOUBT,
        advice="Say which they are in COLUMNS: chainage for distances from the start, or distance for those "
        "of each setup.",
        located=True,
    ),
    "skipped.backsight": Message(
        "A backsight that was abandoned without a foresight was skipped.", located=True
    ),
    "skipped.method": Message(
        "The measurements by the method {method} are no run, and were skipped (lines {first}–{last}).",
        located=True,
    ),
    "skipped.table": Message("Another table, which holds no run, was skipped (lines {rows}).", located=True),
    "skipped.test": Message("A test of the instrument was skipped (lines {rows}).", located=True),
    "stray_record.table": Message(
        "The table here is not read as part of the book, but its numbers could be staff readings.",
        grade=DOUBT,
        advice="If they are, give the table the header of the book. If not, delete it.",
        located=True,
    ),
    "stray_record.test": Message(
        "Lines {rows} are taken for a test of the instrument and left out, but they could be a run.",
        grade=DOUBT,
        advice="If they are a run, delete the words about the test above them.",
        located=True,
    ),
    "two_readings.taken_as_repeats": Message(
        "The setups agree in pairs, so each pair is taken as one setup that was read twice.",
        grade=DOUBT,
        advice="Name both points of each setup, or number the setups.",
        located=True,
    ),
    "two_readings.taken_as_setups": Message(
        "The two setups agree, as if one was read twice. They are taken as two.",
        grade=DOUBT,
        advice="Name both points of each setup, or number the setups.",
        located=True,
    ),
}
