"""From the pages of a level book to runs, as an instrument would have recorded them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ....findings import Finding, Phrase
from ....solver.errors import InputError
from ....solver.progress import Progress, stage
from ....translation import tr
from ....wording import some
from ...records import located
from ...units import METRES_IN
from ..closing import LARGEST_MISCLOSURE_M
from ..dates import date_in
from ..peg_test import peg_test
from ..runs import LevelFile, Run, Setup, SideShot, Sight, Value
from .arithmetic import Book, check_arithmetic, start_level_m
from .columns import BACK, FORE, Column, is_value
from .entries import NUMERIC_KINDS, Entry, entries_of
from .layout import is_by_setup, join_repeats, lend_names, name_pairs, name_setups
from .lengths import are_cumulative, measure_lengths
from .names import is_vague
from .pages import Page
from .reduction import reduce_readings
from .stations import Shot, Station, runs_of, stations_of
from .terms import is_turning_name
from .values import (
    LARGEST_READING_M,
    Numbers,
    judged_unit,
    likely_unit,
    metres_in,
    numbers_in,
    suits,
    unit_in_titles,
)


@dataclass(frozen=True)
class BookOptions:
    """What the user says of files that do not say it themselves."""

    height_unit: str | None = None
    length_unit: str | None = None
    code_page: str = ""


def read_level_book(name: str, pages: Sequence[Page], options: BookOptions, progress: Progress) -> LevelFile:
    book = LevelFile(name, tr("level book"))
    for count, page in enumerate(pages):
        page = replace(page, titles=pages[0].titles)
        _read_page(book, page, options, stage(progress, count / len(pages), (count + 1) / len(pages)))
    return book


def _read_page(file: LevelFile, page: Page, options: BookOptions, progress: Progress) -> None:
    if page.strays:
        message = tr(
            "This row looks like readings, but stands above the header. Put a header on top of them."
        )
        raise InputError(located(file.name, page.strays[0], message))
    numbers = _numbers(page, options)
    entries, vague = entries_of(file.name, page, numbers)
    if not any(entry.readings for entry in entries):
        return
    progress(0.4)
    stated = _stated_unit(file.name, page, numbers, entries, options)
    unit = stated or likely_unit(_readings(entries))
    name_pairs(entries)
    entries = join_repeats(entries, metres_in(unit))
    unit, doubt = (unit, None) if stated else judged_unit(unit, _readings(entries, 1), page.titles)
    _check_sizes(file.name, entries, unit)
    doubts = [doubt, _drop_signs(entries, page), *_spare_columns(page)]
    if by_setup := is_by_setup(entries):
        name_setups(entries)
    lend_names(entries, by_setup)
    stations = stations_of(file.name, entries, by_setup)
    resolution = min(values.resolution for at, values in numbers.items() if at.kind == "reading")
    # A few round readings do not show that the staff was read coarsely.
    book = Book(numbers, metres_in(unit), min(resolution * metres_in(unit), 0.01 if stations[1:] else 0.001))
    reduce_readings(file.name, stations, book.metres, book.resolution_m)
    units = {column: values.unit or options.length_unit for column, values in numbers.items()}
    chains, lengths = runs_of(stations), []
    cumulative = are_cumulative(chains)
    for count, chain in enumerate(chains):
        progress(0.6 + 0.4 * count / len(chains))
        how = measure_lengths(chain, units, book.metres, cumulative)
        lengths.append(how or Phrase.of("lengths.none"))
        check_arithmetic(chain, book)
        run = _run(file.name, chain, book, is_last=chain is chains[-1])
        run.issues += [doubt.at_line(stations[0].back.entry.line) for doubt in doubts if doubt]
        run.has_lengths, run.date = bool(how), run.date or date_in(" ".join(page.titles))
        run.vague_ids = {shot.point for station in chain for shot in (station.back, *station.shots)}
        run.vague_ids = {point for point in run.vague_ids if point in vague or is_vague(point)}
        file.runs.append(run)
    file.unit = unit
    file.findings += (test.in_file(file.name) for test in _peg_tests(file.name, page, book.metres, options))
    file.findings.append(_describe(file.name, page, by_setup, unit).adding(*dict.fromkeys(lengths)))
    file.findings += _unread_points(file.name, page, entries, by_setup)


def _peg_tests(name: str, page: Page, metres: float, options: BookOptions) -> Iterator[Finding]:
    for rows in page.peg_tests:
        block, sights = replace(page, rows=rows), {BACK: list[Sight](), FORE: list[Sight]()}
        numbers = _numbers(block, options)
        unit = next((own.unit for at, own in numbers.items() if at.kind == "distance"), None)
        to_metres = METRES_IN[unit or options.length_unit or ("ft" if 0.3 < metres < 1 else "m")]
        for entry in entries_of(name, block, numbers)[0]:
            for side in entry.readings.keys() & sights.keys():
                distance = entry.number("distance", side) or entry.number("distance") or 0.0
                reading = Value(next(filter(None, entry.readings[side])) * metres, 0.0)
                point = entry.start if side == BACK else entry.end
                sights[side].append(Sight(point, reading, Value(distance * to_metres, 0.0), entry.line))
        yield peg_test(sights[BACK], sights[FORE]) or Finding.of("skipped.instrument_check").at_line(
            rows[0].line
        )


def _numbers(page: Page, options: BookOptions) -> dict[Column, Numbers]:
    """All the readings are brought to one unit, if the columns state several."""
    is_small = (options.height_unit or unit_in_titles(page.titles)) == "mm"

    def read(column: Column, small_unit: bool) -> Numbers:
        return numbers_in(
            column, [row.cells[column.index] if row.cells else "" for row in page.rows], small_unit
        )

    on_staff = [column for column in page.columns if column.kind in ("reading", "upper", "lower")]
    numbers = {
        at: read(at, is_small and at in on_staff and not at.unit)
        for at in page.columns
        if at.kind in NUMERIC_KINDS
    }
    sizes = [max(filter(None, numbers[at].values), default=0) for at in on_staff if not numbers[at].unit]
    if sizes and max(sizes) > 1000 and min(filter(None, sizes)) < 20:
        numbers.update({at: read(at, True) for at in on_staff if not at.unit})
    unit = next((numbers[at].unit for at in on_staff if numbers[at].unit), None)
    for column in on_staff:
        own = numbers[column]
        if unit and own.unit and own.unit != unit:
            factor = METRES_IN[own.unit] / METRES_IN[unit]
            values = [value and value * factor for value in own.values]
            numbers[column] = Numbers(values, own.unreadable, unit, own.resolution * factor)
    return numbers


def _readings(entries: Sequence[Entry], most: int | None = None) -> list[float]:
    found = ([value for value in values if value] for entry in entries for values in entry.readings.values())
    return [value for values in found for value in values[:most]]


def _stated_unit(
    name: str, page: Page, numbers: dict[Column, Numbers], entries: Sequence[Entry], options: BookOptions
) -> str | None:
    in_columns = next(
        (values.unit for at, values in numbers.items() if at.kind == "reading" and values.unit), None
    )
    stated = [unit for unit in (in_columns, unit_in_titles(page.titles), options.height_unit) if unit]
    # Books say "ft" for either foot.
    if options.height_unit == "usft":
        stated = ["usft" if unit == "ft" else unit for unit in stated]
    readings = _readings(entries, 1)
    unit = next((unit for unit in stated if suits(unit, readings)), None)
    if stated and not unit:
        message = tr(
            "Readings such as {value:.10g} cannot be in {unit}. Correct the header, or set HEIGHT_UNIT."
        )
        raise InputError(located(name, entries[0].line, message.format(value=readings[0], unit=stated[0])))
    # Levels in feet say that the readings are.
    in_feet = [
        values.unit for at, values in numbers.items() if at.kind == "level" and values.unit in ("ft", "usft")
    ]
    return unit or next((foot for foot in in_feet if foot and suits(foot, readings)), None)


def _check_sizes(name: str, entries: Sequence[Entry], unit: str) -> None:
    """A reading that lost its decimal mark is too large, and one in metres among millimetres too small."""
    message = tr("No staff has a reading of {value:.10g} {unit}. Correct it.")
    faults = [
        located(name, entry.line, message.format(value=value, unit=unit))
        for entry in entries
        for value in _readings([entry])
        if not 0.006 <= abs(value) * metres_in(unit) <= LARGEST_READING_M
        and (abs(value) * metres_in(unit) > 1 or (unit != "m" and value % 1))
    ]
    if faults:
        raise InputError.listing(faults)


def _drop_signs(entries: Sequence[Entry], page: Page) -> Finding | None:
    """A minus on every foresight says that it is subtracted. On a few, that the staff was inverted."""
    backs, fores = (
        [v for entry in entries for v in entry.readings.get(side, ()) if v] for side in (BACK, FORE)
    )
    if not (fores and backs and max(fores) < 0 < min(backs)):
        return None
    for entry in entries:
        for side in entry.readings.keys() - {BACK}:
            entry.readings[side] = tuple(value and abs(value) for value in entry.readings[side])
    if len(fores) > 2 or any("minus" in column.terms for column in page.of_kind("reading", FORE)):
        return None
    return Finding.of("inverted_staff.foresights")


def _spare_columns(page: Page) -> list[Finding]:
    return [
        Finding.of("unused_column.readings", column=column.label)
        for column in page.columns
        if column.kind == "spare"
    ]


def _sights(shot: Shot, book: Book) -> list[Sight]:
    distance, entry = Value(shot.distance_m, 0.0) if shot.distance_m else None, shot.entry
    # A setup's row speaks of its foresight's point, and a remark that names the point is no remark.
    is_own = entry.remark != shot.point and (entry.start == entry.end or shot.point == entry.end)
    return [
        Sight(
            shot.point,
            Value(reading * book.metres, book.resolution_m),
            distance,
            entry.line,
            None,
            entry.remark if is_own else "",
        )
        for reading in shot.readings
        if reading
    ]


def _run(name: str, chain: Sequence[Station], book: Book, *, is_last: bool) -> Run:
    first = chain[0].back
    run = Run(
        name, first.entry.line, first.point, date=first.entry.date, start_level_m=start_level_m(chain, book)
    )
    for station in chain:
        back = _sights(station.back, book)
        issues = [*station.issues, *station.back.entry.issues, *_rival_foresights(station)]
        for shot in station.intermediates:
            own = list(dict.fromkeys([*shot.issues, *shot.entry.issues]))
            run.side_shots.append(
                SideShot(
                    shot.point,
                    shot.entry.line,
                    len(run.setups),
                    shot.dh_m,
                    shot.length_m,
                    own,
                    back,
                    _sights(shot, book),
                )
            )
        if fore := station.fore:
            setup = Setup(fore.point, fore.entry.line, fore.dh_m, fore.length_m, fore.dh_m, 0.0, 0.0)
            setup.issues = list(dict.fromkeys([*issues, *fore.issues, *fore.entry.issues]))
            setup.remarks, setup.back, setup.fore = station.remarks, back, _sights(fore, book)
            run.setups.append(setup)
        else:
            run.issues += issues
        run.issues += [issue for shot in (station.back, *station.shots) for issue in shot.entry.run_issues]
    last = chain[-1]
    run.last_date = last.reached.entry.date
    is_midway = is_turning_name(last.back.point) and all(shot.point != run.start for shot in last.shots)
    if is_last and not last.fore and (not last.shots or is_midway):
        run.unfinished = not last.shots
        run.issues.append(Finding.of("truncated.setup").at_line((last.shots or [last.back])[-1].entry.line))
    elif is_last and last.fore and is_turning_name(run.end) and run.end != run.start:
        run.issues.append(Finding.of("truncated.turning_point", point=run.end).at_line(run.last_line))
    dh = sum(setup.dh_m for setup in run.setups)
    if run.start == run.end and is_vague(run.start) and abs(dh) > LARGEST_MISCLOSURE_M:
        run.issues.append(Finding.of("run_end.vague", point=run.start, dh=abs(dh)).at_line(run.last_line))
    run.issues = list(dict.fromkeys(run.issues))
    return run


def _rival_foresights(station: Station) -> list[Finding]:
    """Some books put every sight among the foresights. So does a lost backsight, but levels show that."""
    if not (station.has_rival_foresights and station.fore):
        return []
    if any(at.kind in ("level", "rise", "fall", "dh") for at, _ in station.fore.entry.numbers):
        return []
    return [
        Finding.of("missing_reading.backsight", line=station.back.entry.line).at_line(station.fore.entry.line)
    ]


def _describe(name: str, page: Page, by_setup: bool, unit: str) -> Finding:
    used = [column.label for column in page.columns if column.kind not in ("", "spare", "number")]
    unused = [column.label for column in page.columns if column.label and column.label not in used]
    key = "read.book_by_setup" if by_setup else "read.book_by_point"
    details = [Phrase.of("read.unused_columns", columns=some(unused, 30))] if unused else []
    return Finding.of(key, file=name, unit=unit, columns=some(used, 30), details=details)


def _unread_points(name: str, page: Page, entries: Sequence[Entry], by_setup: bool) -> list[Finding]:
    """A point whose only number is in a column that is not known may be an intermediate sight."""
    lines = {entry.line for entry in entries if not (entry.readings or entry.after_gap)}
    for row in (row for row in page.rows if row.line in lines and row.cells and not by_setup):
        for column in page.columns:
            if not column.kind and is_value(row.cells[column.index]):
                return [Finding.of("unused_column.point", column=column.label).at_line(row.line, name)]
    return []
