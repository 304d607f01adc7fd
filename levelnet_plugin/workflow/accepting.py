"""Doubts that the surveyor has looked into, and accepts with a reason."""

from __future__ import annotations

from dataclasses import replace

from ..findings import Finding, Grade, Phrase, Place, Verdict
from ..formats.amendments import ACCEPTED, Amendment, Ledger
from ..formats.schema import is_file
from ..translation import tr

# Heights are uncertain because of one of these.
_CAUSES = ("blunder", "control", "closure", "implausible")


def with_accepted(verdict: Verdict, ledger: Ledger) -> Verdict:
    """An acceptance whose doubt no longer arises is only noted, for mending one row may settle another."""
    findings, idle = list(verdict.findings), []
    for amendment in ledger.acceptances:
        meant = [(at, place) for at, one in enumerate(findings) if (place := _place_meant(amendment, one))]
        if any(findings[at].grade == Grade.FAULT for at, _ in meant):
            ledger.refuse(amendment, tr("It names a fault, and a fault cannot be accepted."))
        doubts = [(at, place) for at, place in meant if findings[at].grade == Grade.DOUBT]
        if doubts:
            ledger.admits(amendment, amendment.old, doubts[0][1])
        else:
            idle.append(Finding.of("amendment.idle", number=amendment.number, code=amendment.new))
        for at, _ in doubts:
            accepted = findings[at].adding(Phrase.of(ACCEPTED, reason=amendment.reason))
            findings[at] = replace(accepted, grade=Grade.NOTE, fixes=())
    verdict = replace(verdict, findings=[*findings, *idle])
    is_explained = any(one.is_accepted and one.code in _CAUSES for one in findings)
    if is_explained and not any(one.code in _CAUSES and one.grade >= Grade.DOUBT for one in findings):
        return verdict.regraded("uncertain", Grade.WARNING)
    return verdict


def _place_meant(amendment: Amendment, finding: Finding) -> Place | None:
    if finding.code != amendment.new:
        return None
    for place in finding.places or (Place(),):
        if place.row == amendment.row and (not amendment.file or is_file(amendment.file, place.file)):
            return place
    return None
