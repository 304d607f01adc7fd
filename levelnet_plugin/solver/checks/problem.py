"""One thing that is wrong or doubtful in a network."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Callable

ERROR, WARNING, INFO = "error", "warning", "info"

# Names a line as the user knows it, such as "row 12 (A → B)".
LineLabel = Callable[[int], str]


@dataclass(frozen=True)
class Problem:
    severity: str
    subject: str
    message: str


def some(names: Iterable[str], most: int = 8) -> str:
    """The first few names, and a sign that there are more."""
    shown: list[str] = []
    for name in names:
        if len(shown) == most:
            return ", ".join([*shown, "…"])
        shown.append(name)
    return ", ".join(shown)
