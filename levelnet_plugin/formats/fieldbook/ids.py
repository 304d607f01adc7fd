"""Point ids: which are benchmarks, which a level numbered by itself, and which are spellings of one name."""

from __future__ import annotations

import fnmatch
import re
from collections.abc import Collection, Iterable

from ...solver.errors import MAX_FAULTS_SHOWN, InputError
from ...translation import tr
from ...wording import short_list

SHORT_NUMBER = re.compile(r"[0-9]{1,3}")


class NamedBenchmarks:
    """The ids that the user named: exactly in a list, or by wildcards in any letter case."""

    def __init__(self, listed: Collection[str], pattern: str) -> None:
        self.pattern = pattern
        self.listed = {name.strip() for name in listed} - {""}
        self.wildcards = {
            wildcard: _compile(wildcard) for part in re.split(r"[;,]", pattern) if (wildcard := part.strip())
        }

    def __contains__(self, point: str) -> bool:
        is_matched = bool(point) and any(wildcard.match(point) for wildcard in self.wildcards.values())
        return is_matched or point in self.listed


def _compile(wildcard: str) -> re.Pattern[str]:
    try:
        return re.compile(fnmatch.translate(wildcard), re.IGNORECASE)
    except re.error:
        message = tr("The benchmark pattern “{pattern}” is not valid. Write it like BM*, RP? or [A-Z].")
        raise InputError(message.format(pattern=wildcard)) from None


def prefix(point: str) -> str:
    """The id without the number at its end."""
    return point.rstrip("0123456789")


def numbered_in_sequence(one: str, other: str) -> bool:
    """Whether two ids are neighbours in one series, like V7 and V8."""
    series = prefix(one)
    if series != prefix(other) or series in (one, other):
        return False
    return abs(int(one[len(series) :][-18:]) - int(other[len(series) :][-18:])) == 1


def same_point(one: str, other: str) -> bool:
    """Whether two records of a level can mean one point. A record may leave out the id."""
    return not one or not other or one.casefold() == other.casefold()


def id_key(point: str) -> str:
    """The id without case and separators. Within a book, T.P. 1, TP1 and tp-1 are one point."""
    return re.sub(r"(?<![0-9])[-._\s]+|[-._\s]+(?![0-9])", "", point.casefold())


def lookalike_key(point: str) -> str:
    """Also without other signs and leading zeros, and with 0 for O. A match is only ground for a doubt."""
    letters = id_key(re.sub(r"\W", "_", point.casefold()))
    return re.sub(r"(?<![0-9])0+(?=[0-9])", "", re.sub(r"(?<=[0-9])o|o(?=[0-9])", "0", letters))


def listing(ids: Iterable[str]) -> str:
    return short_list(ids, MAX_FAULTS_SHOWN)
