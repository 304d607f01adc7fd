"""How the panel, which runs Compute heights like any other caller, gets more than its outputs."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingFeedback

from ..findings import Finding


class Watcher(QgsProcessingFeedback):
    """A run that is given one as its feedback leaves its outcome here, and nothing in the message bar."""

    def __init__(self) -> None:
        super().__init__(False)
        self.outcome: Any = None  # the result, or the error that refused it
        self.heard: tuple[Finding, ...] = ()  # while the input was read
        self.styles: dict[str, Any] = {}  # by output
        self.crash = ""

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.crash = error
