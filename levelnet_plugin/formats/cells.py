"""Cells to ids, flags and roles. A cell is None, text, a number or a truth value."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence
from typing import Any

from ..solver.network import Role
from .vocabulary import TABLE_WORDS, plain, words_in

_TRUE = TABLE_WORDS.words("yes") | {"1", "01", "1.0", "1,0", "-1", "✓", "✔", "√"}
_FALSE = TABLE_WORDS.words("no") | {"", "0", "00", "0.0", "0,0"}
_ROLE_OF_WORD = {word: role for role in Role for word in TABLE_WORDS.words(f"role {role.name.lower()}")}
_POINT = TABLE_WORDS.words("point")
_BLANKS = " \t\r\n\u00a0\u2007\u2009\u202f\u3000\u200b\ufeff"


def is_blank(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip(_BLANKS)) or cell != cell


def as_id(cell: object) -> str:
    """Text as it is, less the blanks round it; a whole number without its decimals; "" for no value."""
    if isinstance(cell, str):
        return cell.strip() if cell.isascii() else unicodedata.normalize("NFC", cell.strip(_BLANKS))
    if is_blank(cell):
        return ""
    return str(int(cell)) if isinstance(cell, float) and cell.is_integer() else str(cell)


def as_ids(cells: Sequence[Any]) -> list[str]:
    is_plain = set(map(type, cells)) == {str} and all(map(str.isascii, cells))
    return list(map(str.strip if is_plain else as_id, cells))


def as_flag(cell: object) -> bool | None:
    """None when the cell says neither yes nor no."""
    word = plain(as_id(cell))
    return True if word in _TRUE else False if word in _FALSE else None


def role_named(text: str) -> Role | None:
    """The role that a text spells out, as "fixed" and "Fixed point" do."""
    bare = "".join(word for word in words_in(text) if word not in _POINT)
    return _ROLE_OF_WORD.get(plain(text), _ROLE_OF_WORD.get(bare))


def as_role(cell: object) -> Role | None:
    word = plain(as_id(cell))
    if (role := role_named(as_id(cell))) is not None:
        return role
    # A lone F could be false or fixed, which are opposites here.
    flag = None if word == "f" else as_flag(cell)
    return None if flag is None else Role.FIXED if flag else Role.NEW


def guarded(value: str) -> str:
    """As ``inert``, but a number stays one."""
    return value if value.lstrip("-+").replace(".", "", 1).isdigit() else inert(value)


def unguarded(text: str) -> str:
    return text[1:] if text[:1] == "'" and inert(text[1:]) == text else text


def inert(text: str) -> str:
    """Text that no spreadsheet opens as a formula."""
    is_formula = text.lstrip().startswith(("=", "+", "-", "@")) or text.startswith(("\t", "\r"))
    return f"'{text}" if is_formula else text
