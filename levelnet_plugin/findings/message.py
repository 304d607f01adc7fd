"""An entry of the table of messages."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum


class Grade(IntEnum):
    NOTE = 0
    WARNING = 1  # worth a look, but no doubt about the result
    DOUBT = 2  # the verdict is at best “check”
    FAULT = 3  # the verdict is “failed”

    @property
    def word(self) -> str:
        """As the field ``grade`` has it, in every language."""
        return self.name.lower()


NOTE, WARNING, DOUBT, FAULT = Grade


@dataclass(frozen=True)
class Message:
    """Its texts are English templates, which scripts/update_translations.py collects."""

    text: str
    many: str = ""  # the text where ``count`` is not 1
    grade: Grade = NOTE  # unless the judge gives another
    advice: str = ""
    headline: str = ""  # of the verdict, if this is its worst finding
    located: bool = False  # the text follows the name of its file and row
