"""What a step hands on about how it read its tables: all that the next step could not tell by itself."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from ..formats.schema import BENCHMARKS, KEYS, LINES, UNUSED, Basis, Schema
from ..formats.units import unit_in
from .options import PARAMETER_OF, Options, Weighting
from .settling import BESIDE, CONVERTED, Entry, as_note, stands_beside
from .survey import Survey
from .table import Table


def note_of_lines(survey: Survey, results: Collection[str]) -> str:
    """For an output that has the lines' own fields and these results."""
    options, lines, control = survey.options, survey.lines, survey.benchmarks
    entries = [*_fields(options, LINES), *_units(lines.schema, lines.table), *_unread_units(survey)]
    entries += _converted(options, LINES)
    # A step that writes its own field of exclusions has put the user's into it.
    entries = [entry for entry in entries if entry[0] != "excluded" or "excluded" not in results]
    if "dh_adj" in {*results, *lines.table.names} and lines.unit != "m":
        entries.append((lines.unit, "dh_adj"))
    if options.back_sign:
        entries.append(("back_sign", str(options.back_sign)))
    # A table that was put together shows its weighting, unless one of its parts was told it.
    is_told = not lines.table.origins or "weighting" in options.carried
    if options.weighting != Weighting.AUTOMATIC and is_told:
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
    if control and stands_beside(control.table, lines.table):
        # An output may cut the headings, or lose the empty column, by which it was found.
        found = ((key, index) for key, index in control.found.items() if key in KEYS[BENCHMARKS])
        entries += [(BESIDE + key, control.table.names[index]) for key, index in found]
        entries += _units(control.schema, control.table)
    else:
        entries += [entry for entry in _fields(options, BENCHMARKS) if entry[0] != UNUSED]
    return as_note(dict.fromkeys(entries))


def note_of_import(units: Collection[str], kind: str) -> str:
    """An import writes metres and kilometres. The control of a job in feet is still in feet."""
    if set(units) <= {"m"}:
        return ""
    if kind == BENCHMARKS:
        return as_note([(CONVERTED, "height_m")])
    in_feet = [("control_unit", max(units))] if all(unit.endswith("ft") for unit in units) else []
    return as_note([(CONVERTED, "dh_m"), (CONVERTED, "length_km"), *in_feet])


def note_of_benchmarks(survey: Survey, results: Collection[str], has_own_fields: bool = True) -> str:
    control, entries = survey.benchmarks if has_own_fields else None, list[Entry]()
    if control:
        entries += [*_fields(survey.options, BENCHMARKS), *_units(control.schema, control.table)]
        entries += _converted(survey.options, BENCHMARKS)
    if "h_adj" in {*results, *(control.table.names if control else ())} and survey.height_unit != "m":
        entries.append((survey.height_unit, "h_adj"))
    return as_note(dict.fromkeys(entries))


def _fields(options: Options, kind: str) -> Iterator[Entry]:
    yield from ((key, name) for key in KEYS[kind] if (name := options.named(PARAMETER_OF[key])))
    yield from ((UNUSED, name) for own, name in sorted(options.unused) if own == kind)


def _converted(options: Options, kind: str) -> list[Entry]:
    own = ((name, unit) for (of, name), unit in options.units.items() if of == kind)
    return [(CONVERTED, name) for name, unit in own if unit == unit_in(name)]


def _unread_units(survey: Survey) -> Iterator[Entry]:
    """Those of the columns that this step had no use for, as a plan has none for the height differences."""
    options, lines = survey.options, survey.lines
    names = lines.table.names
    units = {name: unit for (kind, name), unit in options.carried_units.items() if kind == LINES}
    settings = dict.fromkeys(("dh", "back"), options.height_unit)
    for key, unit in {**settings, "length": options.length_unit, "sigma": options.sigma_unit}.items():
        name = names[lines.found[key]] if key in lines.found else options.named(PARAMETER_OF[key])
        # SIGMA_UNIT may be meant for the control.
        if unit and (key != "sigma" or options.named("SIGMA_FIELD")):
            units[name] = unit
    units |= {name: unit for (kind, name), unit in options.units.items() if kind == LINES}
    read = {column.number for column in lines.schema.used if column.unit}
    for at, (name, number) in enumerate(zip(names, lines.table.column_numbers)):
        is_unread = number not in read and at not in lines.table.beside and name != "dh_adj"
        if is_unread and units.get(name) not in (None, unit_in(name)):
            yield units[name], name


def _units(schema: Schema, table: Table) -> Iterator[Entry]:
    """A unit that was only assumed stays open to doubt."""
    for column in schema.used:
        if column.unit_basis not in (Basis.ASSUMED, Basis.HEADING) and column.unit != unit_in(column.heading):
            yield column.unit, table.names[table.column_numbers.index(column.number)]
