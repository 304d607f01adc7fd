"""From the pages of a level book to runs, as an instrument would have recorded them."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Optional

from ....findings import Finding, Phrase
from ....solver.errors import InputError
from ....solver.progress import Progress, stage
from ....translation import tr
from ...amendments import Ledger
from ...dates import date_in
from ...records import error_at, located
from ...schema import UNITS, Basis, Choices, SchemaError
from ...units import METRES_IN
from ..peg_test import peg_test
from ..runs import LevelFile, Run, Setup, SideShot, Sight, Value
from ..tolerances import COARSEST_READING_M, LARGEST_MISCLOSURE_M, LARGEST_READING_M
from .arithmetic import COARSEST_ROUNDING_M, BookValues, check_arithmetic, start_level_m
from .blocks import Block, on_lines
from .columns import BACK, FORE, BookColumn, is_value
from .entries import Entry, entries_of, rows_read, sides_by_order
from .guesses import Guesses, PageResult, weigh_guesses
from .headers import Row
from .layout import (
    drop_lone_backsights,
    is_by_setup,
    join_repeats,
    name_pairs,
    name_setups,
    take_names_from_rows,
)
from .lengths import are_cumulative, measure_lengths
from .mending import BadReadingsError, Mender, cell_fault
from .names import is_vague, settle_names
from .pages import Page
from .reduction import are_unrelated, reduce_readings
from .setups import BookSetup, BookSight, runs_of, setups_of
from .terms import is_turning_name
from .values import (
    PageNumbers,
    is_foot,
    judged_unit,
    likely_unit,
    metres_in,
    numbers_of,
    stated_units,
    suits,
)

# A unit, and what it rests on.
_Unit = tuple[Optional[str], Basis]


@dataclass(frozen=True)
class BookOptions:
    """What the user says of files that do not say it themselves."""

    height_unit: str | None = None
    length_unit: str | None = None
    code_page: str = ""
    columns: Choices = field(default_factory=Choices)
    ledger: Ledger = field(default_factory=Ledger)


def read_level_book(name: str, pages: Sequence[Page], options: BookOptions, progress: Progress) -> LevelFile:
    """Read the runs of one level book.

    Parameters
    ----------
    name : that of its file or sheet, for the findings.
    pages : from ``pages_in`` or ``text_pages``.

    Returns
    -------
    The runs with their doubts, and notes on how each page was read. A reading that cannot be placed raises an
    ``InputError``, and columns that only the user can settle a ``SchemaError``.
    """
    book, unit = LevelFile(name, tr("level book")), "m"
    for count, page in enumerate(pages):
        _check_columns(name, page, pages)
        part = stage(progress, count / len(pages), (count + 1) / len(pages))
        mender = Mender(name, page, options.ledger)
        outcome = _read_mended(name, mender, options, part)
        book.mended += mender.applied
        book.runs += outcome.runs
        book.findings += outcome.findings
        unit = outcome.unit or unit
    book.unit = unit if unit in METRES_IN else "mm"
    for block in pages[0].blocks if pages else ():
        finding = block.finding or _peg_test(name, block, metres_in(unit), options)
        book.findings.append(finding.in_file(name))
    return book


def _read_mended(name: str, mender: Mender, options: BookOptions, progress: Progress) -> PageResult:
    """That a number is no reading shows only once the page is read, so it may be read again."""
    mender.mend()
    while True:
        try:
            return weigh_guesses(lambda guesses: _read_page(name, mender.page, options, guesses, progress))
        except BadReadingsError as error:
            if not mender.mend(error.faults):
                raise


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
        raise error_at(name, page.strays[0], message)


def _read_page(
    name: str, page: Page, options: BookOptions, guesses: Guesses, progress: Progress
) -> PageResult:
    page = replace(page, columns=_with_spares(page.columns, guesses))
    numbers = numbers_of(page, options.height_unit)
    page = replace(page, columns=settle_names(page, rows_read(numbers)))
    entries, vague = entries_of(name, page, numbers)
    if not any(entry.readings for entry in entries):
        return PageResult([], [], "", False)
    progress(0.4)
    notes: list[Finding] = []
    stated, basis = _stated_unit(name, page, numbers, entries, options.height_unit)
    unit = stated or likely_unit(_readings(entries))
    name_pairs(entries)
    entries = join_repeats(drop_lone_backsights(entries, notes), metres_in(unit), guesses, notes)
    if not any(entry.readings for entry in entries):
        return PageResult([], [note.in_file(name) for note in notes], unit, False)
    unit = stated or judged_unit(unit, _readings(entries, 1), page.titles, guesses)
    _check_sizes(name, page, numbers, entries, unit)
    _drop_signs(entries, page, guesses)
    if by_setup := is_by_setup(entries):
        name_setups(entries, bool(page.of_kind("number")), guesses)
    take_names_from_rows(entries, by_setup)
    setups = setups_of(name, entries, by_setup, notes)
    resolution = min(values.resolution for at, values in numbers.items() if at.kind == "reading")
    # A few round readings do not show that the staff was read coarsely.
    coarsest_m = COARSEST_ROUNDING_M if setups[1:] else COARSEST_READING_M
    book = BookValues(numbers, metres_in(unit), min(resolution * metres_in(unit), coarsest_m))
    chains = runs_of(setups)
    reduce_readings(name, chains, book.unit_m, book.resolution_m)
    if are_unrelated(setups):
        message = tr(
            "The columns of backsights and foresights are not two readings of the same setups. "
            "Put runs one under the other, not side by side."
        )
        raise SchemaError(located(name, setups[0].back.entry.line, message), page.schema(name))
    units = {column: values.unit or options.length_unit for column, values in numbers.items()}
    cumulative = [at for at in page.of_kind("distance")[:1] if are_cumulative(chains, at, guesses)]
    runs, lengths, has_slips = [], [], False
    for count, chain in enumerate(chains):
        progress(0.6 + 0.4 * count / len(chains))
        how = measure_lengths(chain, units, book.unit_m, bool(cumulative))
        lengths.append(how or Phrase.of("lengths.none"))
        has_slips |= check_arithmetic(chain, book)
        run = _run(name, chain, book, is_last=chain is chains[-1])
        run.has_lengths, run.date = bool(how), run.date or date_in(" ".join(page.titles))
        points = (sight.point for setup in chain for sight in (setup.back, *setup.sights))
        run.vague_ids = {point for point in points if point in vague or is_vague(point)}
        runs.append(run)
    length_basis = Basis.GIVEN if options.length_unit else Basis.ASSUMED
    columns = [_with_unit(at, book, (unit, basis), (units.get(at), length_basis)) for at in page.columns]
    for column in cumulative:
        columns[column.index] = columns[column.index].by_values("chainage")
    layout = Finding.of("read.book_by_setup" if by_setup else "read.book_by_point", file=name, unit=unit)
    if sides := {side: word for word, side in sides_by_order(page).items()}:
        lengths.append(Phrase.of("read.sight_words", back=sides[BACK], fore=sides[FORE]))
    findings = [replace(page, columns=columns).schema(name).finding(), layout.adding(*dict.fromkeys(lengths))]
    findings += [*(note.in_file(name) for note in notes), *_unread_points(name, page, entries, by_setup)]
    return PageResult(runs, findings, unit, has_slips)


def _with_spares(columns: Sequence[BookColumn], guesses: Guesses) -> list[BookColumn]:
    """Read the other way, a spare column takes the place of its side's readings."""
    spares = {column.side: column for column in columns if column.kind == "spare"}
    labels = ", ".join(column.label for column in columns if column.kind == "spare")
    if not spares or guesses.holds(Finding.of("unused_column.readings", column=labels)):
        return list(columns)
    kept = [at.by_values("") if at.kind == "reading" and at.side in spares else at for at in columns]
    return [replace(at, kind="reading", basis=Basis.VALUES) if at in spares.values() else at for at in kept]


def _with_unit(column: BookColumn, book: BookValues, readings: _Unit, lengths: _Unit) -> BookColumn:
    """The column with the unit that it was read in, for the schema."""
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
        unit, basis = lengths
    return replace(column, unit=unit, unit_basis=basis)


def _peg_test(name: str, block: Block, unit_m: float, options: BookOptions) -> Finding:
    columns, lines = block.header.columns, [row.line for row in block.rows]
    page = Page(columns, [Row(row.line, [row.cell(at.index) for at in columns]) for row in block.rows])
    numbers, sights = numbers_of(page, options.height_unit), {BACK: list[Sight](), FORE: list[Sight]()}
    unit = next((own.unit for at, own in numbers.items() if at.kind == "distance"), None)
    to_metres = METRES_IN[unit or options.length_unit or ("ft" if is_foot(unit_m) else "m")]
    with suppress(InputError):
        for entry in entries_of(name, page, numbers)[0]:
            for side in entry.readings.keys() & sights.keys():
                distance = entry.number("distance", side) or entry.number("distance") or 0.0
                reading = Value(next(filter(None, entry.readings[side])) * unit_m, 0.0)
                point = entry.start if side == BACK else entry.end
                sights[side].append(Sight(point, reading, Value(distance * to_metres, 0.0), entry.line))
    if test := peg_test(sights[BACK], sights[FORE]):
        return test.adding(Phrase.of("read.block_lines", first=lines[0], last=lines[-1]))
    return on_lines(Finding.of("stray_record.test" if block.may_be_run else "skipped.test"), lines)


def _readings(entries: Sequence[Entry], most: int | None = None) -> list[float]:
    found = ([value for value in values if value] for entry in entries for values in entry.readings.values())
    return [value for values in found for value in values[:most]]


def _stated_unit(
    name: str, page: Page, numbers: PageNumbers, entries: Sequence[Entry], height_unit: str | None
) -> _Unit:
    """The first that suits the readings."""
    named, readings = stated_units(page, numbers, height_unit), _readings(entries, 1)
    # Levels in feet say that the readings are.
    levels = [(own.unit or "", Basis.HEADING) for at, own in numbers.items() if at.kind == "level"]
    for unit, basis in named or (level for level in levels if level[0] in ("ft", "usft")):
        if suits(unit, readings):
            return unit, basis
    if named:
        message = tr(
            "Readings such as {value:.10g} cannot be in {unit}. Correct the header, or set HEIGHT_UNIT."
        ).format(value=readings[0], unit=named[0][0])
        raise SchemaError(located(name, entries[0].line, message), page.schema(name))
    return None, Basis.VALUES


def _check_sizes(name: str, page: Page, numbers: PageNumbers, entries: Sequence[Entry], unit: str) -> None:
    """A reading that lost its decimal mark is too large, and one in metres among millimetres too small."""

    def is_impossible(value: float | None) -> bool:
        size_m = abs(value or 0.0) * metres_in(unit)
        return size_m > LARGEST_READING_M or (size_m < 0.006 and unit != "m" and bool((value or 0) % 1))

    lines = {
        line
        for entry in entries
        for side, values in entry.readings.items()
        if any(map(is_impossible, values))
        for line in entry.lines_of(side)
    }
    faults = [
        cell_fault("bad_row.reading_size", name, row, at, reading=own.values[place], unit=unit)
        for place, row in enumerate(page.rows)
        if row.line in lines
        for at, own in numbers.items()
        if at.kind == "reading" and is_impossible(own.values[place])
    ]
    if faults:
        raise BadReadingsError([fault.message for fault in faults], faults)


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


def _sights(sight: BookSight, book: BookValues) -> list[Sight]:
    distance, entry = Value(sight.distance_m, 0.0) if sight.distance_m else None, sight.entry
    # A setup's row speaks of its foresight's point, and a remark that names the point is no remark.
    is_own = entry.remark != sight.point and (entry.start == entry.end or sight.point == entry.end)
    remark = entry.remark if is_own else ""
    return [
        Sight(sight.point, Value(reading * book.unit_m, book.resolution_m), distance, line, None, remark)
        for reading, line in zip(sight.readings, sight.lines)
        if reading
    ]


def _run(name: str, chain: Sequence[BookSetup], book: BookValues, *, is_last: bool) -> Run:
    first = chain[0].back
    run = Run(name, first.entry.line, first.point, date=first.entry.date)
    run.start_level_m = start_level_m(chain, book)
    for setup in chain:
        back = _sights(setup.back, book)
        doubts = [*setup.doubts, *setup.back.entry.doubts, *_rival_foresights(setup)]
        for sight in setup.intermediates:
            own = list(dict.fromkeys([*sight.doubts, *sight.entry.doubts]))
            side = SideShot(sight.point, sight.entry.line, len(run.setups), sight.dh_m, sight.length_m, own)
            side.back, side.sights = back, _sights(sight, book)
            run.side_shots.append(side)
        if fore := setup.fore:
            step = Setup(fore.point, fore.entry.line, fore.dh_m, fore.length_m, fore.dh_m, 0.0, 0.0)
            step.doubts = list(dict.fromkeys([*doubts, *fore.doubts, *fore.entry.doubts]))
            step.remarks, step.back, step.fore = setup.remarks, back, _sights(fore, book)
            run.setups.append(step)
        else:
            run.doubts += doubts
        run.doubts += [doubt for sight in (setup.back, *setup.sights) for doubt in sight.entry.run_doubts]
    last = chain[-1]
    run.last_date = last.reached.entry.date
    is_midway = is_turning_name(last.back.point) and all(sight.point != run.start for sight in last.sights)
    if is_last and not last.fore and (not last.sights or is_midway):
        run.unfinished = not last.sights
        run.doubts.append(Finding.of("truncated.setup").at_line((last.sights or [last.back])[-1].entry.line))
    elif is_last and last.fore and is_turning_name(run.end) and run.end != run.start:
        run.doubts.append(Finding.of("truncated.turning_point", point=run.end).at_line(run.last_line))
    dh = run.dh_m
    if run.start == run.end and is_vague(run.start) and abs(dh) > LARGEST_MISCLOSURE_M:
        run.doubts.append(Finding.of("run_end.vague", point=run.start, dh=abs(dh)).at_line(run.last_line))
    run.doubts = list(dict.fromkeys(run.doubts))
    return run


def _rival_foresights(setup: BookSetup) -> list[Finding]:
    """Several foresights in a setup may mean a lost backsight. No doubt if booked levels would show that."""
    if not (setup.has_rival_foresights and setup.fore):
        return []
    if any(at.kind in ("level", "rise", "fall", "dh") for at, _ in setup.fore.entry.numbers):
        return []
    doubt = Finding.of("missing_reading.backsight", line=setup.back.entry.line)
    return [doubt.at_line(setup.fore.entry.line)]


def _unread_points(name: str, page: Page, entries: Sequence[Entry], by_setup: bool) -> list[Finding]:
    """A point whose only number is in a column that is not known may be an intermediate sight."""
    lines = {entry.line for entry in entries if not (entry.readings or entry.after_gap)}
    for row in (row for row in page.rows if row.line in lines and row.cells and not by_setup):
        for column in page.columns:
            if not (column.kind or column.is_given) and is_value(row.cells[column.index]):
                return [Finding.of("unused_column.point", column=column.label).at_line(row.line, name)]
    return []
