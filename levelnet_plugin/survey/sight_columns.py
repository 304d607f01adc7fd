"""Which columns of a table of total-station sights hold what."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..findings import Notebook
from ..formats import headers
from ..formats.grid import Wanted
from ..formats.headers import GUESS, NEAR, WEAK, Meaning, best_fits, meaning
from ..formats.vocabulary import TABLE_WORDS
from ..solver.errors import InputError
from ..translation import tr
from .columns import Columns, is_fractional, median_size
from .ends import Ends, find_ends
from .options import Options
from .picking import Picker
from .table import Table

TALL_POLE_M = 5.0
_words = TABLE_WORDS.words
_ANGLE = replace(meaning("zenith", ignored=["angle dms", "angle gon", "angle degrees"]), spells_unit=True)
ZENITH = replace(_ANGLE, ignored=_ANGLE.ignored | _words("first face", "forward"))
FACE2 = replace(_ANGLE, name="face2", marks=(_words("second face"),))
BACK = replace(_ANGLE, name="back_zenith", marks=(_words("back"),))
SLOPE, HI, HT = (meaning(name, has_unit=True) for name in ("slope", "hi", "ht"))
HORIZONTAL = replace(meaning("horizontal distance", has_unit=True), name="horizontal")
_MEASURED = {f"{kind.name.upper()}_FIELD": kind for kind in (ZENITH, FACE2, BACK, SLOPE, HORIZONTAL, HI, HT)}
# These name the ends of a sight, though not surely those of a leveled line.
_ENDS = {
    "FROM_FIELD": (headers.FROM, meaning("sight station", ignored=["point"])),
    "TO_FIELD": (headers.TO, meaning("sight target", ignored=["point"])),
}


def is_sight_table(names: Sequence[str]) -> bool:
    """Going by the names of its columns alone."""
    has_distance = _has(names, SLOPE) or _has(names, HORIZONTAL)
    if _has(names, headers.DH, NEAR):
        return has_distance and _has(names, ZENITH, NEAR)
    return _has(names, ZENITH, WEAK if has_distance else NEAR)


def _has(names: Sequence[str], kind: Meaning, worst: int = GUESS) -> bool:
    rank = best_fits(names, kind)[0]
    return rank is not None and rank <= worst


def wanted_of_sights(options: Options) -> Wanted:
    """What ``read_table`` and ``Source.read`` find the header by."""
    ends = [kind for kinds in _ENDS.values() for kind in kinds]
    return Wanted([*ends, *_MEASURED.values()], [name for name in options.fields.values() if name])


def pick_sights(table: Table, options: Options, log: Notebook) -> tuple[Picker[Table], Ends]:
    if not table.rows:
        raise InputError(tr("{layer} has no lines. Check its selection and filter.").format(layer=table.name))
    columns = Columns(table, options.decimal_mark)
    picker = Picker(columns, [*_ENDS, *_MEASURED], _with_ends_named(columns, options), log)
    ends = find_ends(picker)

    def holds_heights(index: int, rank: int) -> bool:
        """A column “instrument” or “target” may as well hold a serial number."""
        return (
            rank <= NEAR or bool(headers.unit_in(columns.header(index))) or is_fractional(columns.peek(index))
        )

    for parameter, kind in _MEASURED.items():
        index = picker.pick(kind, parameter, holds_heights if kind in (HI, HT) else None)
        picker.doubt_guess(kind, parameter, index)
    picker.pick_excluded()
    taken = picker.taken
    found = {
        "FROM_FIELD": ends is not None or "from" in taken,
        "TO_FIELD": ends is not None or "to" in taken,
        "ZENITH_FIELD": "zenith" in taken,
        "SLOPE_FIELD / HORIZONTAL_FIELD": "slope" in taken or "horizontal" in taken,
    }
    for index in {index for index in taken.values() if list(taken.values()).count(index) > 1}:
        one, other, *_ = (f"{key.upper()}_FIELD" for key in taken if taken[key] == index)
        message = tr("{layer}: the field {fields} cannot be both {one} and {other}. Set them to two fields.")
        picker.ask(message, [columns.name(index)], one=one, other=other)
    picker.require([parameter for parameter, is_found in found.items() if not is_found])
    _doubt_left_over(picker)
    return picker, ends or Ends((), ())


def _with_ends_named(columns: Columns, options: Options) -> Options:
    names, fields = columns.table.names, dict(options.fields)
    for parameter, (of_line, of_sight) in _ENDS.items():
        fitting = [index for index in best_fits(names, of_sight)[1] if not is_fractional(columns.peek(index))]
        if len(fitting) == 1 and not (options.named(parameter) or _has(names, of_line, NEAR)):
            fields[parameter] = names[fitting[0]]
    return replace(options, fields=fields)


def _doubt_left_over(picker: Picker) -> None:
    """A value under an unknown name would be missing from every line."""
    missing = [kind for kind in (HI, HT) if kind.name not in picker.taken]
    hints = _ANGLE.usual | SLOPE.usual | HI.usual | HT.usual | _words("zenith hint")
    hints |= _words("height", "height weak") if missing else frozenset()
    zenith = picker.taken["zenith"]
    for index in picker.left_over():
        is_like = headers.resembles(picker.columns.header(index), hints)
        fits = any(picker.rank(index, kind) <= WEAK for kind in (ZENITH, FACE2, BACK, headers.LENGTH))
        values = picker.columns.peek(index)
        is_pole = len(missing) > 0 and is_fractional(values) and 0 < median_size(values) < TALL_POLE_M
        # Under one merged heading, the minutes and seconds have no name.
        angles = picker.columns.peek(zenith)
        is_minutes = index == zenith + 1 and median_size(angles % 1) == 0 and median_size(values) < 60
        if (is_like or fits or is_pole or is_minutes) and picker.rank(index, headers.DH) > NEAR:
            picker.tell("unused_column.sight", index)
    if len(missing) == 1:
        given = picker.taken["ht" if missing == [HI] else "hi"]
        picker.tell("columns.one_height", given, parameter=f"{missing[0].name.upper()}_FIELD")
