"""Small pieces of sentences: plurals, lists and numbers."""

from __future__ import annotations

from collections.abc import Iterable
from math import isfinite

from .translation import localised


def plural(count: int, one: str, many: str, **values: object) -> str:
    """The translated text that suits ``count``, filled in with it and with ``values``."""
    return (one if count == 1 else many).format(count=count, **values)


def short_list(names: Iterable[str], most: int = 8) -> str:
    """The first few names, and a sign that there are more."""
    shown: list[str] = []
    for name in names:
        if len(shown) == most:
            return ", ".join([*shown, "…"])
        shown.append(name)
    return ", ".join(shown)


def number(value: float | None, decimals: int, sign: str = "") -> str:
    return "–" if value is None else numbers([value], decimals, sign)[0]


def numbers(values: Iterable[float], decimals: int, sign: str = "") -> list[str]:
    """With the language's decimal mark, a true minus, and a dash for what is unknown."""
    spec = f"{sign}.{decimals}f"
    zero, minus_zero = format(0.0, spec), format(-0.0, spec)
    texts = [format(value, spec) if isfinite(value) else "–" for value in values]
    joined = "\n".join([zero if text == minus_zero else text for text in texts])
    return localised(joined).replace("-", "−").splitlines()


def figure(value: float, spec: str = ".3g") -> str:
    """A number in any of Python's formats, with the language's marks."""
    return localised(format(value, spec)) if isfinite(value) else "–"
