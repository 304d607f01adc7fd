"""Which benchmarks are control: the column that says so, and the unused ones that might."""

from __future__ import annotations

import numpy as np

from ..formats import headers
from ..formats.cells import as_flag, as_id, as_role, role_named
from ..formats.headers import HEIGHT, NEAR, ROLE, WEAK
from ..formats.vocabulary import TABLE_WORDS, plain
from ..solver.arrays import Bools, Floats, Ints
from ..solver.network import Role
from .columns import SAMPLE, is_fractional
from .picking import Picker

_words = TABLE_WORDS.words
_FLAG_NAMES, _ROLE_LIKE = _words("role flag"), _words("role", "role weak", "role hint")
_SIGMA_LIKE = _words("sigma", "sigma weak", "weight")
_MONUMENTS, _LESSER = _words("monument"), _words("lesser point", "role new")
_SYSTEMS, _GEOID = _words("height system"), _words("geoid")
_INCIDENTAL = _words("incidental", "date", "epoch")
_MOST_KINDS, _FEW_KINDS = 50, 3


def _roles_named(picker: Picker, index: int) -> list[Role | None]:
    """For each distinct text of a column, the role that it spells out."""
    return [role_named(text) for text in set(picker.columns.texts(index)) if text]


def _roles_of(texts: list[str]) -> dict[str, Role | None]:
    """By distinct text. F could be false or fixed, but beside T it is false."""
    roles = {text: as_role(text) for text in set(texts)}
    if {text.casefold() for text in roles} - {""} == {"t", "f"}:
        return {text: role or Role.NEW for text, role in roles.items()}
    return roles


def pick_role(picker: Picker) -> int | None:
    columns = picker.columns

    def holds_roles(index: int, rank: int) -> bool:
        values = columns.peek(index)
        if rank <= NEAR:
            # A column "fixed" may hold the fixed heights themselves.
            is_height = is_fractional(values) or (picker.rank(index, HEIGHT) <= NEAR and np.any(values > 1))
            return not is_height and index != picker.taken.get("height")
        is_flag = headers.mentions(columns.header(index), _FLAG_NAMES)
        if is_flag and None not in _roles_of(columns.texts(index)).values():
            return True
        # One role is enough, so that those spelt in another way are refused.
        return any(role is not None for role in _roles_named(picker, index))

    index = picker.find(ROLE, "ROLE_FIELD", holds_roles)
    if index is None and not picker.questions:
        # Whatever its name, a column of nothing but fixed and new is clear.
        for other in picker.left_over():
            is_worded = all(role_named(text) is not None for text in columns.texts(other, SAMPLE) if text)
            is_vertical = not headers.is_horizontal(columns.header(other))
            roles = set(_roles_named(picker, other)) if is_worded and is_vertical else set()
            if Role.NEW in roles and len(roles) > 1:
                return picker.take("role", other)
    return picker.take("role", index)


def read_roles(picker: Picker, real: Bools, height_m: Floats) -> Ints:
    if "role" not in picker.taken:
        return np.where(real & np.isfinite(height_m), Role.FIXED, Role.NEW)
    index = picker.taken["role"]
    words = picker.columns.texts(index)
    role_of = _roles_of(words)
    for row, word in enumerate(words if None in role_of.values() else ()):
        if role_of[word] is None and real[row]:
            picker.columns.reject(row, index, "reason.unknown_role")
    return np.where(real, np.array([role_of[word] or Role.NEW for word in words], dtype=int), Role.NEW)


def read_released(picker: Picker, roles: Ints) -> Bools:
    """The control that Detect outliers found to disagree with the leveling."""
    columns, index = picker.columns, picker.columns.called("released")
    words = columns.texts(index) if index is not None else []
    flag_of = {word: as_flag(word) for word in set(words)}
    if index is None or None in flag_of.values():
        return np.zeros(columns.count, dtype=bool)
    released = np.array([flag_of[word] for word in words], dtype=bool) & (roles != Role.NEW)
    if released.any() and columns.called("out_status") is None:
        picker.tell("role.released", index)
    return released


def account_for_benchmarks(picker: Picker, roles: Ints, height_m: Floats, in_network: int) -> None:
    """Raise a doubt for each unused column that may say which heights are held, how well, or at what."""
    held = roles != Role.NEW
    if "role" not in picker.taken:
        picker.release("sigma")
    for index in picker.left_over() if picker.options.observed else ():
        if headers.is_horizontal(picker.columns.header(index)):
            continue
        if "ROLE_FIELD" not in picker.named and _frees_control(picker, index, held, in_network):
            key = "unused_column.role"
        elif "role" not in picker.taken and held.sum() > 1 and _is_precision(picker, index, held):
            key = "unused_column.control_sigma"
        else:
            _doubt_other_height(picker, index, held, height_m)
            continue
        picker.tell(key, index)


def _is_precision(picker: Picker, index: int, held: Bools) -> bool:
    columns = picker.columns
    values = columns.peek(index, None)[held]
    # A σ of 0 on some of them says that only those are fixed.
    tells = np.any(values > 0) or (np.any(values == 0) and np.any(np.isnan(values)))
    return headers.mentions(columns.header(index), _SIGMA_LIKE) and bool(tells)


def _doubt_other_height(picker: Picker, index: int, held: Bools, height_m: Floats) -> None:
    """A second height; or a geoid, which shows that the heights may be those above the ellipsoid."""
    columns, taken = picker.columns, picker.taken.get("height")
    if taken is None or "HEIGHT_FIELD" in picker.named or not columns.is_numeric(index):
        return
    header, unit = columns.header(index), picker.units[taken][0]
    other_m = columns.peek_metres(index, unit, None)
    if headers.mentions(header, _GEOID):
        is_said = headers.mentions(columns.header(taken), _SYSTEMS)
        has_rival = any(headers.mentions(columns.header(own), _SYSTEMS) for own in picker.left_over())
        if not (is_said or has_rival) and np.any(np.abs(other_m[held]) > 0):
            picker.tell("unused_column.geoid", index, height=columns.name(taken))
    elif picker.rank(index, HEIGHT) <= NEAR or headers.mentions(header, _SYSTEMS):
        # "Fixed height" beside "Height" says which are held.
        is_subset = "role" not in picker.taken and picker.rank(index, HEIGHT) == NEAR
        differs = np.any(np.abs(other_m - height_m)[held] > 0.002)
        if differs or (is_subset and np.any(np.isnan(other_m) != np.isnan(height_m))):
            doubt = picker.about("unused_column.second_height", index)
            if differs:
                picker.guess(doubt, [picker.choice("height", index)])
            else:
                picker.log.add(doubt)


def _frees_control(picker: Picker, index: int, held: Bools, in_network: int) -> bool:
    """Whether the column seems to tell some of the benchmarks that are held from the others."""
    header, rank = picker.columns.header(index), picker.rank(index, ROLE)
    if "role" in picker.taken and rank > NEAR:
        return False
    cells = picker.table.column(index)
    kinds = {plain(as_id(cells[row])) for row in np.flatnonzero(held).tolist()}
    if rank <= NEAR:
        return Role.NEW in map(as_role, kinds)
    if len(kinds) < 2:
        return False
    # Most benchmarks are seldom control, so then any column of kinds may say which are.
    is_most = 2 * int(held.sum()) > in_network > 0
    if len(kinds) < _MOST_KINDS and (roles := set(map(role_named, kinds))) != {None}:
        return len(roles) > 1
    if set(map(as_flag, kinds)) == {True, False} or _is_tick(kinds):
        return is_most or headers.mentions(header, _ROLE_LIKE)
    if rank == WEAK:
        return not _are_monuments(kinds)
    is_class = len(kinds) <= _FEW_KINDS and len(kinds) < held.sum() and not _are_monuments(kinds)
    return is_most and is_class and not (headers.mentions(header, _INCIDENTAL) or _is_measured(picker, index))


def _is_tick(kinds: set[str]) -> bool:
    """One letter or sign on some rows, and nothing on the others."""
    return sorted(map(len, kinds)) == [0, 1]


def _is_measured(picker: Picker, index: int) -> bool:
    values = picker.columns.peek(index)
    return is_fractional(values) or bool(np.any(np.abs(values) > 9))


def _are_monuments(kinds: set[str]) -> bool:
    """Whether these say what the marks are made of, as "wall bolt" and "pillar" do."""
    is_lesser = any(headers.mentions(kind, _LESSER) for kind in kinds)
    return not is_lesser and 2 * sum(headers.mentions(kind, _MONUMENTS) for kind in kinds) > len(kinds - {""})
