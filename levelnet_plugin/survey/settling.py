"""Who settles how a table is read: first the user, and then the step that wrote the table.

A step says how it read its input in the field ``read_as`` of its outputs, which every format can hold.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, Callable
from urllib.parse import unquote

from ..findings import Finding, Notebook, Place
from ..formats.schema import BENCHMARKS, KEYS, LINES, UNUSED, Choice
from ..formats.units import METRES_IN, unit_in
from ..solver.errors import InputError
from ..translation import tr
from .columns import Columns
from .options import PARAMETER_OF, SIGMA_RATES, Options, Weighting
from .table import Table

FIELD = "read_as"
# Names a field that an import brought to the unit in its name. A unit that is set again is not meant for it.
CONVERTED = "converted"
# Leads the keys of control that stands beside the lines.
BESIDE = "beside_"
Entry = tuple[str, str]  # a key of COLUMNS, or a unit, and its column; or a setting and its value
_SETTINGS: dict[str, Callable[[str], Any]] = {
    "control_unit": lambda unit: {own: own for own in METRES_IN}[unit],
    "back_sign": lambda sign: {"-1": -1, "1": 1}[sign],
    "weighting": lambda name: Weighting[name.upper()],
    "sigma0_mm": float,
    "sigma0_by": lambda name: Weighting[name.upper()],
    "snap_tolerance": float,
}
# What an earlier step was told gives way to these too, if the user now names another field for them.
_GIVES_WAY_TO = {
    "back": ("dh",),
    "section": ("from", "to"),
    "from": ("section",),
    "to": ("section",),
    "sigma": ("weight",),
    "weight": ("sigma",),
    "weighting": ("sigma", "weight"),
}


def with_choices(options: Options, table: Table, kind: str, choices: Iterable[Choice]) -> Options:
    """A choice with no key gives only a unit. One whose column this table lacks is kept, to be refused."""
    fields, units, unused = dict(options.fields), dict(options.units), set(options.unused)
    for choice in choices:
        index = table.index_of(choice)
        name = choice.column if index is None else table.names[index]
        if choice.key == UNUSED:
            unused.add((kind, name))
        elif choice.key:
            fields[PARAMETER_OF[choice.key]] = name
        if choice.unit:
            units[kind, name] = choice.unit
    return replace(options, fields=fields, units=units, unused=frozenset(unused))


def settled(options: Options, lines: Table | None, control: Table | None, log: Notebook) -> Options:
    """With COLUMNS, and with what the tables carry where the user says nothing else."""
    tables = [(table, kind) for table, kind in ((lines, LINES), (control, BENCHMARKS)) if table is not None]
    for table, kind in tables:
        if options.columns and not table.origins:
            # A number is that of a column of the lines, unless it is given for this very file.
            chosen = options.columns.of(table.name, kind)
            applying = (
                one
                for one in chosen
                if kind == LINES or one.key != UNUSED or one.file or not one.column.isdigit()
            )
            options = with_choices(options, table, kind, applying)
    on_lines = _carried_by(lines) if lines else []
    for table, kind in tables:
        own = on_lines if table is lines else _carried_by(table)
        options, lost = _with_carried(options, table, kind, own)
        if lost:
            log.add(Finding.of("columns.lost", [Place(table.name)], layer=table.name, fields=lost))
        if kind == BENCHMARKS and lines and stands_beside(table, lines):
            fields = [(key, name) for key, name in carried_beside(lines).items() if name in table.names]
            units = [entry for entry in on_lines if entry[0] in METRES_IN]
            options = _with_carried(options, table, kind, [*fields, *units])[0]
        if kind == BENCHMARKS and not own:
            # Some steps write only lines, so the control may come as it first was.
            of_control = [entry for entry in on_lines if entry[0] in KEYS[BENCHMARKS]]
            options = _with_carried(options, table, kind, of_control)[0]
    return options


def stands_beside(control: Table, lines: Table) -> bool:
    return control.name == lines.name and {lines.names[index] for index in lines.beside} == set(control.names)


def carried_beside(table: Table) -> dict[str, str]:
    """The fields of the control that an earlier step found beside these lines, by key."""
    own = (entry for entry in _carried_by(table) if entry[0].startswith(BESIDE))
    return {key.removeprefix(BESIDE): name for key, value in own if (name := _still_called(table, value))}


def _carried_by(table: Table) -> list[Entry]:
    columns = Columns(table, None)
    index = columns.called(FIELD)
    notes = set() if index is None else set(columns.texts(index)) - {""}
    each = [entries_in(note) for note in sorted(notes)]
    shared = [entry for entry in (each[0] if each else ()) if all(entry in own for own in each)]
    # Campaigns that were merged may well differ in their precision, which then holds for none.
    differing = {entry[0] for own in each for entry in own if entry not in shared}
    if any(key not in (*_SETTINGS, CONVERTED) and not key.startswith(BESIDE) for key in differing):
        message = tr(
            "{layer} mixes rows that earlier steps read in different ways, as its field {field} shows: "
            "{notes}. Bring the rows to the same fields and units, and delete that field."
        )
        raise InputError(message.format(layer=table.name, field=FIELD, notes=" | ".join(sorted(notes)[:3])))
    return shared


def carried_units(table: Table) -> dict[tuple[str, str], str]:
    """For a table that is neither of lines nor of control."""
    return {("", name): unit for unit, name in _carried_by(table) if unit in METRES_IN}


def entries_in(note: str) -> list[Entry]:
    parts = (part.partition("=") for part in note.split("; "))
    return [(key, unquote(value)) for key, _, value in parts]


def as_note(entries: Iterable[Entry]) -> str:
    escaped = ((key, re.sub("[%;]", lambda found: f"%{ord(found[0]):X}", value)) for key, value in entries)
    return "; ".join(f"{key}={value}" for key, value in escaped)


def renamed(note: str, names: Mapping[str, str], kind: str) -> str:
    """For an output in which these fields of the table have other names."""
    of_others = {*_SETTINGS, *(() if kind == BENCHMARKS else KEYS[BENCHMARKS])}
    return as_note(
        (key, value if key in of_others else names.get(value, value)) for key, value in entries_in(note)
    )


def _with_carried(
    options: Options, table: Table, kind: str, entries: list[Entry]
) -> tuple[Options, list[str]]:
    """Also returns what the note names and the table lacks."""
    before = dict(entries)
    named = {key: options.named(parameter) for key, parameter in PARAMETER_OF.items()}
    fields, units, unused = dict(options.fields), dict(options.carried_units), set(options.unused)
    settings, lost, given = dict[str, Any](), [], dict(options.units)
    # The unit of the control was that of the differences, and falls with it.
    dh = named["dh"]
    former = next((key for key, value in entries if value == dh and key in METRES_IN), unit_in(dh))
    has_new_unit = kind == LINES and given.get((kind, dh), former) != former
    for key, value in entries:
        is_overruled = (key == "control_unit" and has_new_unit) or any(
            named[other] not in ("", before.get(other)) for other in _GIVES_WAY_TO.get(key, ())
        )
        if is_overruled or named.get(key) or (key in KEYS[BENCHMARKS] and kind == LINES):
            continue
        if key in _SETTINGS:
            try:
                if not getattr(options, key) and (key != "sigma0_by" or options.sigma0_mm is None):
                    settings[key] = _SETTINGS[key](value)
            except (KeyError, ValueError):
                lost.append(f"{key}={value}")
        elif (name := _still_called(table, value)) is None:
            lost += [value] if key in PARAMETER_OF or not _is_optional(key, value) else []
        elif key == CONVERTED and (unit := unit_in(name)):
            given.setdefault((kind, name), unit)
        elif key == UNUSED:
            unused.add((kind, name))
        elif key in PARAMETER_OF and (kind, name) not in options.unused and name not in named.values():
            fields[PARAMETER_OF[key]] = name
        elif key in (*METRES_IN, *SIGMA_RATES):
            units[kind, name] = key
    carried = {*options.carried, *settings, *(key for key in fields if fields[key] != options.named(key))}
    changes = {"fields": fields, "carried_units": units, "unused": frozenset(unused), **settings}
    return replace(options, **changes, units=given, carried=frozenset(carried)), list(dict.fromkeys(lost))


def _is_optional(key: str, name: str) -> bool:
    """A field that was not used, or a result, is not missed."""
    return key in (UNUSED, CONVERTED) or key.startswith(BESIDE) or name in ("dh_adj", "h_adj", "h_raw")


def _still_called(table: Table, name: str) -> str | None:
    """Another program may have changed its letter case, or cut it to fit a shapefile."""
    for spelt in (name, name.encode()[:10].decode(errors="ignore").strip()):
        found = [own for own in table.names if own.casefold() == spelt.casefold()]
        if found:
            return spelt if spelt in found else found[0]
    return None
