"""The record with which a level closes a run. It can name the point that the run really ended on."""

from __future__ import annotations

import re

from ...findings import Finding, Fix, Place
from ...translation import tr
from .benchmarks import SHORT_NUMBER, Benchmarks, numbered_in_sequence, prefix
from .runs import Run

ROUNDING_M = 0.0011
# A run that misses its start by more than this did not return to it, or holds a blunder.
LARGEST_MISCLOSURE_M = 0.05


def ends_on_number(run: Run) -> bool:
    """Whether the last point has only the number that the instrument gave it, or none."""
    count = len(run.setups)
    in_sequence = count > 1 and numbered_in_sequence(run.end, run.point(count - 1))
    return not run.end or in_sequence or bool(SHORT_NUMBER.fullmatch(run.end))


def respelt_start(run: Run, benchmarks: Benchmarks) -> Finding | None:
    """A loop whose end is booked as “BM 7” or “BM7 close”, after a start on BM7, looks like an open line.

    So does one whose end has the level's own next number.
    """
    if not (run.setups and run.start and run.end) or run.start == run.end:
        return None
    start, end, dh = _bare(run.start), _bare(run.end), run.rises_m[-1]
    is_extended = end.startswith(start) and end[len(start) :].isalpha() and abs(dh) <= LARGEST_MISCLOSURE_M
    is_respelt = start and (start == end or is_extended)
    is_numbered = run.end in run.own_numbers and run.end not in benchmarks and len(run.setups) > 1
    if not (is_respelt or (is_numbered and abs(dh) <= LARGEST_MISCLOSURE_M)):
        return None
    place = Place(run.file, run.last_line, in_file=True)
    return Finding.of(
        "run_end.respelt" if is_respelt else "run_end.numbered",
        [place],
        size_mm=1000 * dh,
        fixes=[Fix(place, "id", run.end, run.start)],
        start=run.start,
        end=run.end,
    )


def _bare(point: str) -> str:
    """Without what is easily written in two ways: case, separators, leading zeros, and O for 0."""
    letters = re.sub(r"(?<![0-9])[\W_]+|[\W_]+(?![0-9])", "", point.casefold())
    return re.sub(r"(?<![0-9])0+(?=[0-9])", "", re.sub(r"(?<=[0-9])o|o(?=[0-9])", "0", letters))


def two_names(line: int, used: str, other: str) -> Finding:
    return Finding.of("point_name.two", used=used, other=other).at_line(line)


def name_end(run: Run, point: str, line: int) -> None:
    """A DiNi's end record names the closing benchmark, but may hold a name that is left from before."""
    own, last = run.end, run.setups[-1]
    if ends_on_number(run) and point == run.start:
        close_run(run, point, None, line)
    elif ends_on_number(run) and not SHORT_NUMBER.fullmatch(point) and prefix(point) != prefix(own):
        last.end = point
        last.issues.append(two_names(line, point, own))
    else:
        last.issues.append(two_names(line, own, point))


def close_run(run: Run, benchmark: str, misclosure_m: float | None, line: int) -> None:
    """Give the run's last point the id of the benchmark that the closing record names."""
    own, count = run.end, len(run.setups)
    if not count or own == benchmark:
        return
    last, dh = run.setups[-1], sum(setup.dh_m for setup in run.setups)
    is_number = ends_on_number(run)
    if benchmark == run.start:
        # An open run that is closed on its own last height still names its start, with a misclosure of 0.
        as_loop = misclosure_m is None or abs(abs(dh) - abs(misclosure_m)) <= ROUNDING_M
        if not (as_loop or is_number) or (misclosure_m == 0 and not is_number):
            return
        if abs(dh) > LARGEST_MISCLOSURE_M:
            if as_loop:
                last.issues.append(
                    Finding.of("run_end.not_a_loop", start=benchmark, dh=dh, point=own).at_line(line)
                )
            return
    last.end, last.confirmed = benchmark, True
    if is_number:
        text = tr("Closed on {benchmark}, which the instrument numbered {point}.")
        last.remarks.append(text.format(benchmark=benchmark, point=own))
    else:
        last.issues.append(two_names(line, benchmark, own))
