"""From the pages of a level book to runs, as an instrument would have recorded them."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from ....findings import Finding, Phrase
from ....solver.errors import InputError
from ....solver.progress import Progress, stage
from ....translation import tr
from ...records import located
from ...schema import UNITS, Basis, Choices, SchemaError
from ...units import METRES_IN
from ..closing import LARGEST_MISCLOSURE_M
from ..dates import date_in
from ..peg_test import peg_test
from ..runs import LevelFile, Run, Setup, SideShot, Sight, Value
from .arithmetic import Book, check_arithmetic, start_level_m
from .blocks import Block, on_lines
from .columns import BACK, FORE, Column, is_value
from .entries import NUMERIC_KINDS, Entry, entries_of, rows_read, sides_by_order
from .guesses import Guesses, Outcome, weigh_guesses
from .headers import Row
from .layout import drop_lone_backsights, is_by_setup, join_repeats, lend_names, name_pairs, name_setups
from .lengths import are_cumulative, measure_lengths
from .names import is_vague, settle_names
from .pages import Page
from .reduction import are_unrelated, reduce_readings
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
    columns: Choices = field(default_factory=Choices)


def read_level_book(name: str, pages: Sequence[Page], options: BookOptions, progress: Progress) -> LevelFile:
    book, unit = LevelFile(name, tr("level book")), "m"
    for count, page in enumerate(pages):
        _check_columns(name, page, pages)
        part = stage(progress, count / len(pages), (count + 1) / len(pages))
        outcome = weigh_guesses(lambda guesses: _read_page(name, page, options, guesses, part))  # noqa: B023
        book.runs += outcome.runs
        book.findings += outcome.findings
        unit = outcome.unit or unit
    book.unit = unit if unit in METRES_IN else "mm"
    for block in pages[0].blocks if pages else ():
        finding = block.finding or _peg_test(name, block, metres_in(unit), options)
        book.findings.append(finding.in_file(name))
    return book


def _check_columns(name: str, page: Page, pages: Sequence[Page]) -> None:
    used = {column.choice for one in pages for column in one.columns}
    headings = {(at.choice.key, at.label) for one in pages for at in one.columns if at.choice}
    for choice in page.choices:
        if choice not in used and (choice.key, choice.column) not in headings:
            message = tr(
                "{file}: “{entry}” in COLUMNS fits no column, or several, or one that is named twice."
            )
            raise SchemaError(message.format(file=name, entry=choice), page.schema(name), [choice.key])
    if page.strays:
        message = tr(
            "This row looks like readings, but stands above the header. Put a header on top of them."
        )
        raise InputError(located(name, page.strays[0], message))


def _read_page(name: str, page: Page, options: BookOptions, guesses: Guesses, progress: Progress) -> Outcome:
    page = replace(page, columns=_with_spares(page.columns, guesses))
    numbers = _numbers(page, options)
    page = replace(page, columns=settle_names(page, rows_read(numbers)))
    entries, vague = entries_of(name, page, numbers)
    if not any(entry.readings for entry in entries):
        return Outcome([], [], "", False)
    progress(0.4)
    notes: list[Finding] = []
    stated, basis = _stated_unit(name, page, numbers, entries, options)
    unit = stated or likely_unit(_readings(entries))
    name_pairs(entries)
    entries = join_repeats(drop_lone_backsights(entries, notes), metres_in(unit), guesses, notes)
    if not any(entry.readings for entry in entries):
        return Outcome([], [note.in_file(name) for note in notes], unit, False)
    unit = stated or judged_unit(unit, _readings(entries, 1), page.titles, guesses)
    _check_sizes(name, entries, unit)
    _drop_signs(entries, page, guesses)
    if by_setup := is_by_setup(entries):
        name_setups(entries, bool(page.of_kind("number")), guesses)
    lend_names(entries, by_setup)
    stations = stations_of(name, entries, by_setup, notes)
    resolution = min(values.resolution for at, values in numbers.items() if at.kind == "reading")
    # A few round readings do not show that the staff was read coarsely.
    book = Book(numbers, metres_in(unit), min(resolution * metres_in(unit), 0.01 if stations[1:] else 0.001))
    chains = runs_of(stations)
    reduce_readings(name, chains, book.metres, book.resolution_m)
    if are_unrelated(stations):
        message = tr(
            "The columns of backsights and foresights are not two readings of the same setups. "
            "Put runs one under the other, not side by side."
        )
        raise SchemaError(located(name, stations[0].back.entry.line, message), page.schema(name))
    units = {column: values.unit or options.length_unit for column, values in numbers.items()}
    cumulative = [at for at in page.of_kind("distance")[:1] if are_cumulative(chains, at, guesses)]
    runs, lengths, has_slips = [], [], False
    for count, chain in enumerate(chains):
        progress(0.6 + 0.4 * count / len(chains))
        how = measure_lengths(chain, units, book.metres, bool(cumulative))
        lengths.append(how or Phrase.of("lengths.none"))
        has_slips |= check_arithmetic(chain, book)
        run = _run(name, chain, book, is_last=chain is chains[-1])
        run.has_lengths, run.date = bool(how), run.date or date_in(" ".join(page.titles))
        run.vague_ids = {shot.point for station in chain for shot in (station.back, *station.shots)}
        run.vague_ids = {point for point in run.vague_ids if point in vague or is_vague(point)}
        runs.append(run)
    columns = [_with_unit(at, book, (unit, basis), units.get(at), options) for at in page.columns]
    columns = [
        new.by_values("chainage") if at in cumulative else new for at, new in zip(page.columns, columns)
    ]
    layout = Finding.of("read.book_by_setup" if by_setup else "read.book_by_point", file=name, unit=unit)
    if sides := {side: word for word, side in sides_by_order(page).items()}:
        lengths.append(Phrase.of("read.sight_words", back=sides[BACK], fore=sides[FORE]))
    findings = [replace(page, columns=columns).schema(name).finding(), layout.adding(*dict.fromkeys(lengths))]
    findings += [*(note.in_file(name) for note in notes), *_unread_points(name, page, entries, by_setup)]
    return Outcome(runs, findings, unit, has_slips)


def _with_spares(columns: Sequence[Column], guesses: Guesses) -> list[Column]:
    """Read the other way, a spare column takes the place of its side's readings."""
    spares = {column.side: column for column in columns if column.kind == "spare"}
    labels = ", ".join(column.label for column in columns if column.kind == "spare")
    if not spares or guesses.holds(Finding.of("unused_column.readings", column=labels)):
        return list(columns)
    kept = [at.by_values("") if at.kind == "reading" and at.side in spares else at for at in columns]
    return [replace(at, kind="reading", basis=Basis.VALUES) if at in spares.values() else at for at in kept]


def _with_unit(
    column: Column, book: Book, readings: tuple[str, Basis], length_unit: str | None, options: BookOptions
) -> Column:
    """The column with the unit that it was read in."""
    if column.kind == "reading":
        is_own = column.unit and column.unit != readings[0] and book.numbers[column].unit == readings[0]
        unit, basis = (column.unit, column.unit_basis) if is_own else readings
    elif column.meaning not in UNITS or column.unit:
        return column
    elif book.numbers[column].unit:
        unit, basis = book.numbers[column].unit, Basis.VALUES
    elif column.kind == "level":
        unit, basis = book.level_unit(column) or readings[0], Basis.ASSUMED
    else:
        unit, basis = length_unit, Basis.GIVEN if options.length_unit else Basis.ASSUMED
    return replace(column, unit=unit, unit_basis=basis)


def _peg_test(name: str, block: Block, metres: float, options: BookOptions) -> Finding:
    columns, lines = block.header.columns, [row.line for row in block.rows]
    page = Page(columns, [Row(row.line, [row.cell(at.index) for at in columns]) for row in block.rows])
    numbers, sights = _numbers(page, options), {BACK: list[Sight](), FORE: list[Sight]()}
    unit = next((own.unit for at, own in numbers.items() if at.kind == "distance"), None)
    to_metres = METRES_IN[unit or options.length_unit or ("ft" if 0.3 < metres < 1 else "m")]
    with suppress(InputError):
        for entry in entries_of(name, page, numbers)[0]:
            for side in entry.readings.keys() & sights.keys():
                distance = entry.number("distance", side) or entry.number("distance") or 0.0
                reading = Value(next(filter(None, entry.readings[side])) * metres, 0.0)
                point = entry.start if side == BACK else entry.end
                sights[side].append(Sight(point, reading, Value(distance * to_metres, 0.0), entry.line))
    test = peg_test(sights[BACK], sights[FORE])
    if test:
        return test.adding(Phrase.of("read.block_lines", first=lines[0], last=lines[-1]))
    return on_lines(Finding.of("skipped.test"), lines)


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
    on_staff.sort(key=lambda column: column.unit_basis != Basis.GIVEN)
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
) -> tuple[str | None, Basis]:
    """That of COLUMNS; or the first that suits the readings, of the columns', a title's and HEIGHT_UNIT."""
    own = [(at, values.unit) for at, values in numbers.items() if at.kind == "reading" and values.unit]
    stated = [(unit, Basis.GIVEN) for at, unit in own if at.unit_basis == Basis.GIVEN][:1] or [
        *((unit, Basis.HEADING) for _, unit in own[:1]),
        (unit_in_titles(page.titles) or "", Basis.HEADING),
        (options.height_unit or "", Basis.GIVEN),
    ]
    # Books say "ft" for either foot.
    is_survey_foot = options.height_unit == "usft"
    named = [("usft" if unit == "ft" and is_survey_foot else unit, basis) for unit, basis in stated if unit]
    # Levels in feet say that the readings are.
    feet = [(own.unit or "", Basis.HEADING) for at, own in numbers.items() if at.kind == "level"]
    readings = _readings(entries, 1)
    for unit, basis in named or (foot for foot in feet if foot[0] in ("ft", "usft")):
        if suits(unit, readings):
            return unit, basis
    if named:
        message = tr(
            "Readings such as {value:.10g} cannot be in {unit}. Correct the header, or set HEIGHT_UNIT."
        ).format(value=readings[0], unit=named[0][0])
        raise SchemaError(located(name, entries[0].line, message), page.schema(name))
    return None, Basis.VALUES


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


def _drop_signs(entries: Sequence[Entry], page: Page, guesses: Guesses) -> None:
    """A minus on every foresight says that it is subtracted. On a few, that the staff was inverted."""
    backs, fores = (
        [v for entry in entries for v in entry.readings.get(side, ()) if v] for side in (BACK, FORE)
    )
    if not (fores and backs and max(fores) < 0 < min(backs)):
        return
    is_sure = len(fores) > 2 or any("minus" in column.terms for column in page.of_kind("reading", FORE))
    if is_sure or guesses.holds(Finding.of("inverted_staff.foresights")):
        for entry in entries:
            for side in entry.readings.keys() - {BACK}:
                entry.readings[side] = tuple(value and abs(value) for value in entry.readings[side])


def _sights(shot: Shot, book: Book) -> list[Sight]:
    distance, entry = Value(shot.distance_m, 0.0) if shot.distance_m else None, shot.entry
    # A setup's row speaks of its foresight's point, and a remark that names the point is no remark.
    is_own = entry.remark != shot.point and (entry.start == entry.end or shot.point == entry.end)
    remark = entry.remark if is_own else ""
    return [
        Sight(shot.point, Value(reading * book.metres, book.resolution_m), distance, line, None, remark)
        for reading, line in zip(shot.readings, shot.lines)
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
            side = SideShot(shot.point, shot.entry.line, len(run.setups), shot.dh_m, shot.length_m, own)
            side.back, side.sights = back, _sights(shot, book)
            run.side_shots.append(side)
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


def _unread_points(name: str, page: Page, entries: Sequence[Entry], by_setup: bool) -> list[Finding]:
    """A point whose only number is in a column that is not known may be an intermediate sight."""
    lines = {entry.line for entry in entries if not (entry.readings or entry.after_gap)}
    for row in (row for row in page.rows if row.line in lines and row.cells and not by_setup):
        for column in page.columns:
            if not (column.kind or column.is_given) and is_value(row.cells[column.index]):
                return [Finding.of("unused_column.point", column=column.label).at_line(row.line, name)]
    return []
