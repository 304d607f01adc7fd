"""What a step hands on about how it read its tables: all that the next step could not tell by itself."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from ..formats.schema import BENCHMARKS, KEYS, LINES, UNUSED, Basis, Schema
from ..formats.units import unit_in
from .options import PARAMETER_OF, Options, Weighting
from .settling import Entry, as_note
from .survey import Survey
from .table import Table


def note_of_lines(survey: Survey, results: Collection[str]) -> str:
    """For an output that has the lines' own fields and these results."""
    options, lines, control = survey.options, survey.lines, survey.benchmarks
    entries = [*_fields(options, LINES), *_units(lines.schema, lines.table)]
    # A step that writes its own field of exclusions has put the user's into it.
    entries = [entry for entry in entries if entry[0] != "excluded" or "excluded" not in results]
    if "dh_adj" in {*results, *lines.table.names} and lines.unit != "m":
        entries.append((lines.unit, "dh_adj"))
    if options.back_sign:
        entries.append(("back_sign", str(options.back_sign)))
    if options.weighting != Weighting.AUTOMATIC and not lines.table.origins:
        entries.append(("weighting", options.weighting.name.lower()))
    if options.sigma0_mm is not None:
        by = options.sigma0_by or lines.weighting
        entries += [("sigma0_mm", repr(options.sigma0_mm)), ("sigma0_by", by.name.lower())]
    if options.snap_tolerance is not None and not {"from", "section"} & lines.found.keys():
        entries.append(("snap_tolerance", repr(options.snap_tolerance)))
    unit = options.height_unit or options.control_unit
    # Differences in millimetres say nothing of heights that the step did not see.
    if (
        unit
        and unit != "m"
        and (unit.endswith("ft") or options.control_unit or (control and control.has_heights))
    ):
        entries.append(("control_unit", unit))
    of_control = [entry for entry in _fields(options, BENCHMARKS) if entry[0] != UNUSED]
    return as_note([*entries, *of_control])


def note_of_benchmarks(survey: Survey, results: Collection[str], has_own_fields: bool = True) -> str:
    control, entries = survey.benchmarks if has_own_fields else None, list[Entry]()
    if control:
        entries += [*_fields(survey.options, BENCHMARKS), *_units(control.schema, control.table)]
    if "h_adj" in {*results, *(control.table.names if control else ())} and survey.height_unit != "m":
        entries.append((survey.height_unit, "h_adj"))
    return as_note(dict.fromkeys(entries))


def _fields(options: Options, kind: str) -> Iterator[Entry]:
    yield from ((key, name) for key in KEYS[kind] if (name := options.named(PARAMETER_OF[key])))
    yield from ((UNUSED, name) for own, name in sorted(options.unused) if own == kind)


def _units(schema: Schema, table: Table) -> Iterator[Entry]:
    """A unit that was only assumed stays open to doubt."""
    for column in schema.used:
        if column.unit_basis not in (Basis.ASSUMED, Basis.HEADING) and column.unit != unit_in(column.heading):
            yield column.unit, table.names[table.column_numbers.index(column.number)]
