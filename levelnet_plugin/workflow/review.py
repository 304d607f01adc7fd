"""A job under review: the rows behind each finding, and the amendments that can be made there."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from pathlib import Path
from typing import NamedTuple

from ..findings import Finding, Fix, Grade, Place
from ..formats.amendments import (
    ACCEPTED,
    BENCHMARK_FIELDS,
    LINE_FIELDS,
    SIGHT_FIELDS,
    Amendment,
    AmendmentError,
)
from ..formats.fieldbook.files import files_in
from ..formats.fieldbook.runs import Run, Sight
from ..formats.records import read_whole, text_of
from ..formats.schema import BENCHMARKS, LINES, Schema, SchemaError, schemas_in
from ..formats.sheets import is_workbook, read_grids
from ..formats.units import METRES_IN
from ..solver.errors import InputError, LevelNetError
from ..solver.network import Role
from .accepting import BY_ROW
from .heights import Result

_LINES_AROUND, _MOST_LINES = 3, 400


class Excerpt(NamedTuple):
    """Rows of an input, by their numbers."""

    headings: Sequence[str]
    rows: dict[int, Sequence[str]]


class Review:
    """Of a job that gave a result, or else was refused. ``paths`` are its files and folders."""

    def __init__(
        self,
        outcome: Result | LevelNetError,
        heard: Sequence[Finding],
        paths: Sequence[Path],
        code_page: str = "",
    ) -> None:
        self.result = outcome if isinstance(outcome, Result) else None
        self.refusal = "" if self.result else str(outcome)
        self.schemas = schemas_in(heard)
        self.is_amendment_refused = isinstance(outcome, AmendmentError)
        self.unread = outcome.schema if isinstance(outcome, SchemaError) else None
        self.schemas[:0] = [self.unread] if self.unread else []
        found = self.result.findings if self.result else getattr(outcome, "faults", ())
        self.findings = [finding for finding in found if finding.code != "read"]
        self._paths, self._code_page = paths, code_page
        self._files: dict[str, dict[int, Sequence[str]]] = {}

    def excerpt(self, place: Place) -> Excerpt:
        if place.row is None:
            return Excerpt((), {})
        if place.in_file:
            lines, (first, last) = self._lines_of(place.file), self._span(place)
            numbers = range(first - _LINES_AROUND, min(last + _LINES_AROUND, first + _MOST_LINES) + 1)
            return Excerpt((), {number: lines[number] for number in numbers if number in lines})
        if (schema := self._schema_of(place)) is None:
            cells = self._lines_of(place.file).get(place.file_line or 0)
            return Excerpt((), {place.row: cells} if cells else {})
        rows = {number: schema.row(number) for number in range(place.row - 1, place.row + 2)}
        return Excerpt(
            [column.label for column in schema.columns], {at: row for at, row in rows.items() if row}
        )

    def cells(self, finding: Finding, place: Place) -> list[Fix]:
        """What can be edited there, each with its present value as ``old``."""
        # The values of such a row are not under their headings.
        if place.row is None or finding.key in ("bad_row.too_many_values", "bad_row.too_few_values"):
            return []
        if self.result is None and place.in_file and finding.values.get("field") in SIGHT_FIELDS:
            return [Fix(place, finding.values["field"], str(finding.values["value"]), "")]
        if place.in_file or (schema := self._schema_of(place)) is None:
            return list(dict.fromkeys([*self._of_sights(place), *self._of_file_line(place)]))
        if not (row := schema.row(place.row)):
            return []
        held = {column.meaning: cell for column, cell in zip(schema.columns, row)}
        if "section" in held:
            held |= zip(("from", "to"), place.ids[::-1] if place.run == "back" else place.ids)
        fields = LINE_FIELDS if schema.kind == LINES else BENCHMARK_FIELDS
        return [
            Fix(place, field, held[field], "") for field in fields if field in held and field != "excluded"
        ]

    def exclusion(self, place: Place) -> Fix | None:
        """Leaves out the line there, or lets go of the control height. None if there is neither in use."""
        if place.row is None:
            return None
        if self.result is None:
            return Fix(place, "excluded", "0", "1") if len(place.ids) == 2 else None
        survey = self.result.survey
        if (line := self._line_at(place)) is not None:
            own = survey.place_of_line(line)
            is_needed = survey.network.excluded[line] or (~survey.network.excluded).sum() == 1
            return None if is_needed else Fix(own, "excluded", "0", own.run or "1")
        if (index := self._listed_at(place)) is None or survey.network.roles[index] == Role.NEW:
            return None
        return Fix(place, "role", Role(survey.network.roles[index]).name.lower(), "new")

    def acceptance(self, finding: Finding, place: Place) -> list[Fix]:
        """Of the whole finding, if it is a doubt."""
        if self.result is None or finding.grade != Grade.DOUBT:
            return []
        places = finding.places if finding.code in BY_ROW and finding.places else [place]
        named = (own._replace(ids=tuple(finding.ids)) if own.row is None else own for own in places)
        return [Fix(own, ACCEPTED, "", finding.code) for own in named]

    def _schema_of(self, place: Place) -> Schema | None:
        kind = LINES if len(place.ids) == 2 else BENCHMARKS
        own = [schema for schema in self.schemas if schema.file == place.file]
        return next((schema for schema in own if schema.kind == kind), own[-1] if own else None)

    def _listed_at(self, place: Place) -> int | None:
        if self.result is None or len(place.ids) != 1 or place.ids[0] not in self.result.survey.network.ids:
            return None
        survey = self.result.survey
        index = survey.network.ids.index(place.ids[0])
        is_typed = place.ids[0] in (survey.options.known or ())
        return index if not is_typed and survey.place_of_benchmark(index)[:2] == place[:2] else None

    def _line_at(self, place: Place) -> int | None:
        """In a level file, also the line that a sight there belongs to."""
        if self.result is None or self._listed_at(place) is not None:
            return None
        survey, book = self.result.survey, self.result.gathered.book
        # One line of a file may hold several.
        there = (survey.row_numbers == place.row).nonzero()[0].tolist()
        for line in sorted(there, key=lambda line: survey.row_of_line[line] != place.table_row):
            own = survey.place_of_line(line)
            if (
                own.file == place.file
                and place.run in ("", own.run)
                and (place.in_file or len(place.ids) == 2)
            ):
                return int(line)
        for line, section in enumerate(book.sections if book and place.in_file else ()):
            is_there = section.run.file == place.file and bool(section.setups)
            if is_there and section.row <= (place.row or 0) <= section.setups[-1].line:
                return line
        return None

    def _span(self, place: Place) -> tuple[int, int]:
        """The lines of the file that the place stands for."""
        book, line, row = self.result and self.result.gathered.book, self._line_at(place), place.row or 0
        if not book or line is None or line >= len(book.sections) or book.sections[line].row != row:
            return row, row
        return row, max([row, *(setup.line for setup in book.sections[line].setups)])

    def _of_file_line(self, place: Place) -> Iterator[Fix]:
        if self.result is None:
            return
        survey, book = self.result.survey, self.result.gathered.book
        if (index := self._listed_at(place)) is not None:
            yield Fix(place, "height", _plain(survey.given_m[index] / METRES_IN[survey.height_unit]), "")
        elif (line := self._line_at(place)) is not None:
            own, network = survey.place_of_line(line), survey.network
            is_of_book = book is not None and line < len(book.sections)
            unit_m = book.sections[line].run.unit_m if book and is_of_book else survey.cell_m[line]
            yield from (Fix(own, field, name, "") for field, name in zip(("from", "to"), own.ids))
            if unit_m == unit_m:
                yield Fix(own, "dh", _plain(network.dh_m[line] / unit_m), "")
            yield Fix(own, "length", _plain(network.length_km[line]), "")

    def _of_sights(self, place: Place) -> Iterator[Fix]:
        book, (first, last) = self.result and self.result.gathered.book, self._span(place)
        # A doubt is often raised a record or two after the reading that causes it.
        lines = range(first - _LINES_AROUND, min(last, first + _MOST_LINES) + 1)
        runs = [run for run in (book.runs if book else ()) if run.file == place.file]
        found = [(sight, side, run) for run in runs for side, sight in _sights(run) if sight.line in lines]
        for sight, side, run in sorted(found, key=lambda one: one[0].line):
            at = Place(place.file, sight.line, in_file=True)
            yield from [Fix(at, "id", sight.point, "")] if sight.point else ()
            yield Fix(at, side, _plain(sight.reading.metres / run.unit_m), "")

    def _lines_of(self, name: str) -> dict[int, Sequence[str]]:
        """As the file is now. One that has gone has none."""
        if name not in self._files:
            file, _, sheet = name.removesuffix("]").rpartition(" [") if name.endswith("]") else (name, "", "")
            try:
                paths = (
                    path for given in self._paths for path in (files_in(given) if given.is_dir() else [given])
                )
                data = next((read_whole(path) for path in paths if path.name == file), b"")
                self._files[name] = _numbered_lines(data, sheet, self._code_page)
            except InputError:
                self._files[name] = {}
        return self._files[name]


def _numbered_lines(data: bytes, sheet: str, code_page: str) -> dict[int, Sequence[str]]:
    if is_workbook(data):
        grid = max(read_grids(data, sheet).values(), key=lambda own: len(own.rows))
        return dict(zip(grid.numbers, grid.rows))
    lines = text_of(data, code_page).split("\n")
    return {number: [line] for number, line in enumerate(lines, 1) if line.strip()}


def _sights(run: Run) -> Iterator[tuple[str, Sight]]:
    for setup in run.setups:
        yield from (("bs", sight) for sight in setup.back)
        yield from (("fs", sight) for sight in setup.fore)
    for shot in run.side_shots:
        yield from (("bs", sight) for sight in shot.back)
        yield from (("is", sight) for sight in shot.sights)


def _plain(value: float) -> str:
    return f"{round(value, 8) + 0.0:.12g}" if value == value else ""


def as_amendments(fixes: Iterable[Fix], reason: str, by: str) -> list[Amendment]:
    today = date.today().isoformat()
    return [
        Amendment(fix.place.file, fix.place.row, *fix[1:], reason, by, today, ids=", ".join(fix.place.ids))
        for fix in fixes
    ]
