"""Doubts that the surveyor has looked into, and accepts with a reason."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..findings import Finding, Grade, Phrase, Place, Verdict
from ..formats.amendments import ACCEPTED, Amendment, Ledger
from ..formats.schema import is_file
from ..translation import tr

# Each row of such a finding is a doubt of its own. The rows of any other are one doubt, such as a loop's.
BY_ROW = ("commented_out", "unused_column", "sign", "field_note", "arithmetic", "impossible_rise")
# Heights are uncertain because of one of these.
_CAUSES = ("blunder", "control", "closure", "implausible")


def with_accepted(verdict: Verdict, ledger: Ledger) -> Verdict:
    """An acceptance whose doubt no longer arises is only noted, for mending one row may settle another."""
    if not (acceptances := ledger.acceptances):
        return verdict
    findings = [part for finding in verdict.findings for part in _accepted(finding, acceptances, ledger)]
    applied = {one.amendment for one in ledger.applied}
    idle = (one for one in acceptances if one not in applied)
    findings += [Finding.of("amendment.idle", number=one.number, code=one.new) for one in idle]
    verdict = replace(verdict, findings=findings)
    is_explained = any(one.is_accepted and one.code in _CAUSES for one in findings)
    if is_explained and not any(one.code in _CAUSES and one.grade >= Grade.DOUBT for one in findings):
        return verdict.regraded("uncertain", Grade.WARNING)
    return verdict


def _accepted(finding: Finding, acceptances: Sequence[Amendment], ledger: Ledger) -> Iterator[Finding]:
    """The finding; or its accepted rows as a note, and the others as they were."""
    own = [one for one in acceptances if one.new == finding.code and finding.grade >= Grade.DOUBT]
    # A doubt with no row is known by its benchmarks, and arises anew if it has gained one.
    listed = {name for one in own for name in one.ids.split(", ") if name}
    is_whole = not listed or listed.issuperset(name for ids in finding.ids for name in ids.split(", "))
    places = finding.places or (Place(),)
    meant = [
        (one, place)
        for one in own
        for place in places
        if place.row == one.row
        and (not one.file or is_file(one.file, place.file))
        and (is_whole if place.row is None else ledger.is_about(one, place))
    ]
    for amendment, place in meant:
        if finding.grade == Grade.FAULT:
            ledger.refuse(amendment, tr("It names a fault, and a fault cannot be accepted."))
        else:
            ledger.admits(amendment, amendment.old, place)
    if not meant or finding.grade == Grade.FAULT:
        yield finding
        return
    covered = {place for _, place in meant}
    if finding.code in BY_ROW and (rest := [place for place in places if place not in covered]):
        yield finding.at(*rest)
        finding = finding.at(*(place for place in places if place in covered))
    reason = "; ".join(dict.fromkeys(one.reason for one, _ in meant))
    yield replace(finding.adding(Phrase.of(ACCEPTED, reason=reason)), grade=Grade.NOTE, fixes=())
