"""Looks up user-facing text in the active language. It needs no QGIS, so every package can use it."""

from __future__ import annotations

from collections.abc import Mapping
from numbers import Real
from string import Formatter
from typing import Any, Callable

_catalogue: dict[str, str] = {}
_marks: dict[int, str] = {}


class _LocalFormatter(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(value, format_spec)
        return localised(text) if isinstance(value, Real) else text


class _LocalText(str):
    """Numbers put into it take the language's marks. Texts, such as users' ids, stay as they are."""

    def format(self, *args: object, **values: object) -> str:
        return _LocalFormatter().vformat(self, args, values)


def tr(text: str) -> str:
    """Translate a literal. Fill its named placeholders afterwards, with ``str.format``."""
    own = translated(text)
    return _LocalText(own) if _marks and "{" in own else own


def translated(text: str) -> str:
    """For a text from the table of messages."""
    return _catalogue.get(text, text)


def filled(template: str, value_of: Callable[[str], Any]) -> str:
    """Only the values that the template names are asked for."""
    names = {name for _, name, _, _ in Formatter().parse(template) if name}
    return _LocalText(template).format(**{name: value_of(name) for name in names})


def localised(digits: str) -> str:
    """A number as Python writes it, with the language's decimal and thousands marks."""
    return digits.translate(_marks) if _marks else digits


def use_catalogue(catalogue: Mapping[str, str]) -> None:
    """Make ``catalogue`` (English to the user's language) the active one."""
    _catalogue.clear()
    _catalogue.update(catalogue)
    _marks.clear()
    # The translation of this number tells how the language writes numbers.
    thousands, _, decimal = tr("1,234.5")[1:-1].partition("234")
    if decimal and (thousands, decimal) != (",", "."):
        _marks.update({ord(","): thousands, ord("."): decimal})
