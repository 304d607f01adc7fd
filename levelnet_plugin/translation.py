"""Looks up user-facing text in the active language. It needs no QGIS, so every package can use it."""

from __future__ import annotations

from collections.abc import Mapping

_catalogue: dict[str, str] = {}


def tr(text: str) -> str:
    """Translate a literal. Fill its named placeholders afterwards, with ``str.format``."""
    return _catalogue.get(text, text)


def use_catalogue(catalogue: Mapping[str, str]) -> None:
    """Make ``catalogue`` (English to the user's language) the active one."""
    _catalogue.clear()
    _catalogue.update(catalogue)
