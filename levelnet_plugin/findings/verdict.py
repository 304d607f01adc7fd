"""The verdict that follows from a list of findings. Nothing sets it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from .finding import Dress, Finding, Phrase
from .message import Grade

READY, CHECK, FAILED = "ready", "check", "failed"


@dataclass(frozen=True)
class Verdict:
    findings: Sequence[Finding]  # of those that are equally grave, the first matters most
    if_ready: Phrase  # the headline, where no doubt is open. Its advice is the next step.
    statistics: Sequence[tuple[str, str]] = ()
    closure: Phrase | None = None  # the worst against its limit, which leads any headline
    provisos: Sequence[Phrase] = ()  # these end any headline

    def adding(self, findings: Iterable[Finding]) -> Verdict:
        return replace(self, findings=list(dict.fromkeys([*self.findings, *findings])))

    def regraded(self, key: str, grade: Grade) -> Verdict:
        return replace(
            self, findings=[replace(one, grade=grade) if one.key == key else one for one in self.findings]
        )

    @property
    def grade(self) -> Grade:
        return max((finding.grade for finding in self.findings), default=Grade.NOTE)

    @property
    def value(self) -> str:
        return {Grade.FAULT: FAILED, Grade.DOUBT: CHECK}.get(self.grade, READY)

    @property
    def tone(self) -> str:
        """The verdict in whose colour this one is shown. An alarm is a sound result, but no good news."""
        is_alarmed = any(finding.key == "alarm" for finding in self.findings)
        return CHECK if is_alarmed and self.value == READY else self.value

    @property
    def gravest_first(self) -> list[Finding]:
        return sorted(self.findings, key=lambda finding: -finding.grade)

    def headline(self, dress: Dress = str) -> str:
        lead = [self.closure.worded(dress)] if self.closure else []
        own = [self.if_ready.worded(dress)] if self.value == READY else self._worst(dress)
        return " ".join([*lead, *own, *(proviso.worded(dress) for proviso in self.provisos)])

    def _worst(self, dress: Dress) -> list[str]:
        grade = self.grade
        gravest = [finding for finding in self.findings if finding.grade == grade]
        worst = next((finding for finding in gravest if finding.entry.headline), gravest[0])
        if worst.entry.headline:
            text = worst.worded_headline(dress)
        else:
            text = Phrase.of("verdict.doubts", count=len(gravest)).worded(dress)
        rows = [place for place in worst.places if place.row is not None]
        if not rows:
            return [text]
        see = Phrase.of("verdict.see", count=len(rows), place=rows[0], others=len(rows) - 1)
        return [text, see.worded(dress)]

    def next_steps(self, dress: Dress = str) -> list[str]:
        found = [finding for finding in self.gravest_first if finding.entry.advice]
        if self.value == READY:
            found.append(Finding(self.if_ready.key, self.if_ready.items))
        return list(dict.fromkeys(filter(None, (finding.worded_advice(dress) for finding in found))))


def first_few(findings: Iterable[Finding], most: int) -> list[Finding]:
    """For a view that must be short: at most this many of each code and grade, and a count of the rest."""
    listed = list(findings)
    total, seen = Counter((finding.code, finding.grade) for finding in listed), Counter[tuple[str, Grade]]()
    shown = []
    for finding in listed:
        kind = finding.code, finding.grade
        seen[kind] += 1
        if seen[kind] <= most or total[kind] == most + 1 or finding.code == "read":
            shown.append(finding)
        elif seen[kind] == most + 1:
            shown.append(Finding.of("more", grade=finding.grade, count=total[kind] - most, code=finding.code))
    return shown
