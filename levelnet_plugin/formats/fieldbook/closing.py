"""Where a run really ends. Its last foresight may have only a number, and a closing record the true id."""

from __future__ import annotations

from ...findings import Finding, Fix, Place
from ...translation import tr
from .ids import SHORT_NUMBER, NamedBenchmarks, lookalike_key, numbered_in_sequence, prefix
from .runs import Run
from .tolerances import LARGEST_MISCLOSURE_M

# A closing record may round its misclosure to the millimetre.
_CLOSING_ROUNDING_M = 0.0011


def ends_in_sequence(run: Run) -> bool:
    """Whether the last id carries on the numbering of the turning point before it."""
    return len(run.setups) > 1 and numbered_in_sequence(run.end, run.setups[-2].end)


def ends_on_number(run: Run) -> bool:
    """Whether the last point has only the number that the instrument gave it, or none."""
    return not run.end or ends_in_sequence(run) or bool(SHORT_NUMBER.fullmatch(run.end))


def respelt_start(run: Run, benchmarks: NamedBenchmarks) -> Finding | None:
    """A loop whose end is booked as “BM 7” or “BM7 close”, after a start on BM7, looks like an open line.

    So does one whose end has the level's own next number.
    """
    if not (run.setups and run.start and run.end) or run.start == run.end:
        return None
    start, end, dh = lookalike_key(run.start), lookalike_key(run.end), run.dh_m
    is_extended = end.startswith(start) and end[len(start) :].isalpha() and abs(dh) <= LARGEST_MISCLOSURE_M
    is_respelt = start and (start == end or is_extended)
    is_numbered = run.end in run.own_numbers and run.end not in benchmarks and len(run.setups) > 1
    if not (is_respelt or (is_numbered and abs(dh) <= LARGEST_MISCLOSURE_M)):
        return None
    place = Place(run.file, run.last_line, in_file=True)
    fixes = [Fix(place, "id", run.end, run.start)]
    # The name of a benchmark stays.
    if run.end in benchmarks and run.start in benchmarks:
        fixes = []
    elif run.end in benchmarks:
        place = place._replace(row=run.line)
        fixes = [Fix(place, "id", run.start, run.end)]
    return Finding.of(
        "run_end.respelt" if is_respelt else "run_end.numbered",
        [place],
        size_mm=1000 * dh,
        fixes=fixes,
        start=run.start,
        end=run.end,
    )


def two_names(line: int, used: str, other: str) -> Finding:
    return Finding.of("point_name.two", used=used, other=other).at_line(line)


def name_end(run: Run, point: str, line: int) -> None:
    """Apply the id in a DiNi's end record. It may be left from an earlier run, so it can be a doubt."""
    own, last = run.end, run.setups[-1]
    if ends_on_number(run) and point == run.start:
        close_run(run, point, None, line)
    elif ends_on_number(run) and not SHORT_NUMBER.fullmatch(point) and prefix(point) != prefix(own):
        last.end = point
        last.doubts.append(two_names(line, point, own))
    else:
        last.doubts.append(two_names(line, own, point))


def close_run(run: Run, benchmark: str, misclosure_m: float | None, line: int) -> None:
    """Give the run's last point the id of the benchmark that the closing record names."""
    if not run.setups or run.end == benchmark:
        return
    own, last, dh, is_number = run.end, run.setups[-1], run.dh_m, ends_on_number(run)
    if benchmark == run.start:
        # An open run that is closed on its own last height still names its start, with a misclosure of 0.
        as_loop = misclosure_m is None or abs(abs(dh) - abs(misclosure_m)) <= _CLOSING_ROUNDING_M
        if not (as_loop or is_number) or (misclosure_m == 0 and not is_number):
            return
        if abs(dh) > LARGEST_MISCLOSURE_M:
            if as_loop:
                doubt = Finding.of("run_end.not_a_loop", start=benchmark, dh=dh, point=own)
                last.doubts.append(doubt.at_line(line))
            return
    last.end, last.confirmed = benchmark, True
    if is_number:
        text = tr("Closed on {benchmark}, which the instrument numbered {point}.")
        last.remarks.append(text.format(benchmark=benchmark, point=own))
    else:
        last.doubts.append(two_names(line, benchmark, own))
