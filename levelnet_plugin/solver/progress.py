"""Progress reports. A callback gets the fraction done, and cancels the work by raising."""

from __future__ import annotations

from typing import Callable

Progress = Callable[[float], None]


def silent(fraction: float) -> None:
    """The default callback."""


def stage(progress: Progress, start: float, end: float) -> Progress:
    """The callback for a step that takes the whole from ``start`` to ``end``."""
    return lambda fraction: progress(start + (end - start) * min(fraction, 1.0))


def open_ended(step: int, typical: int) -> float:
    """A fraction for an iteration of unknown length: half way after ``typical`` steps, never done."""
    return step / (step + typical)
