"""The terms in a heading or a label, in any of the languages of the word lists."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from ...units import UNIT_OF
from ...vocabulary import Vocabulary, words_in

BOOK_WORDS = Vocabulary(Path(__file__).with_name("words"))
# A key of the word lists is one or more of these terms. With "alone" added, it holds for a whole name.
_KEYS = (
    *("filler", "reading", "back", "fore", "inter", "first", "second", "upper", "middle", "lower", "mean"),
    *("distance", "back distance", "fore distance", "setup distance", "running", "chainage"),
    *("back upper", "fore upper", "fore loose"),
    *("point", "station", "setup", "number", "from", "to", "run", "type", "remark", "date"),
    *("rise", "fall", "dh", "difference", "collimation", "instrument", "level", "correction"),
    *("other", "sum", "check"),
)
UNKNOWN, _LETTER = "unknown", "letter"
LONGEST_LABEL = 100
_LONGEST_PHRASE = 8
_SYMBOLS = (
    (re.compile(r"[+＋] ?/? ?[-−–]|±"), " "),
    (re.compile(r"[Σ∑Ʃ]"), " sum "),
    (re.compile(r"(?<=[a-z])(?=ID\b)"), " "),
    (re.compile(r"№|#|\b[Nn] ?[°º]"), " number "),
    (re.compile(r"[+＋](?!\w)|(?<!\w)[+＋]"), " plus "),
    (re.compile(r"[-−–－](?=\s*(?:[(\[)\]）]|$))|^[-−–－]"), " minus "),
)


class Terms(NamedTuple):
    found: frozenset[str]
    unit: str | None


@cache
def _phrases(suffix: str = "") -> dict[str, str]:
    signs = {} if suffix else {"plus": "plus", "minus": "minus"}
    return {phrase: key for key in _KEYS for phrase in BOOK_WORDS.words(key + suffix)} | signs


@lru_cache(maxsize=8192)
def terms_in(label: str) -> Terms:
    if len(label) > LONGEST_LABEL:
        return Terms(frozenset({UNKNOWN}), None)
    for symbol, word in _SYMBOLS:
        label = symbol.sub(word, label)
    words, unit = _without_unit(words_in(label))
    stem = [word for word in words if word not in ("1", "2", "plus", "minus")]
    alone = _phrases(" alone").get("".join(stem))
    if alone and not (stem != words and "".join(words) in _phrases()):
        return Terms(frozenset({alone, *(_phrases()[word] for word in words if word not in stem)}), unit)
    found: list[str] = []
    place = 0
    while place < len(words):
        ends = range(min(place + _LONGEST_PHRASE, len(words)), place, -1)
        end = next((end for end in ends if "".join(words[place:end]) in _phrases()), 0)
        found += _phrases()["".join(words[place:end])].split() if end else _compound(words[place])
        place = end or place + 1
    # A letter beside a name is its symbol, as in "Rückblick r".
    terms = frozenset(found) - {"filler"}
    if "distance" in terms and _LETTER in terms:
        terms |= {"back", "fore", "inter"}.intersection(map(_phrases(" alone").get, words))
    return Terms(terms - {_LETTER} or frozenset({UNKNOWN} if terms else ()), unit)


def _without_unit(words: list[str]) -> tuple[list[str], str | None]:
    """A unit never comes first, and takes no letter from initials, as in "B.M." and "B.S. ft"."""
    for size in (3, 2, 1):
        for place in range(len(words) - size, 0, -1):
            unit = UNIT_OF.get("".join(words[place : place + size]))
            is_initial = len(words[place - 1]) == len(words[place]) == 1
            if unit and not (is_initial and (size > 1 or words[place - 1] + words[place] in ("bm", "pm"))):
                return words[:place] + words[place + size :], unit
    return words, None


def _compound(word: str) -> list[str]:
    """Two known words run together, as in "bsdist" and "Punktnr"."""
    for cut in range(2, len(word) - 1):
        parts = word[:cut], word[cut:]
        if len(word) > 5 and all(part in _phrases() for part in parts):
            return [term for part in parts for term in _phrases()[part].split()]
    return [_LETTER if len(word) == 1 and word.isalpha() and word < "\u3400" else UNKNOWN]


def is_known(label: str) -> bool:
    terms = terms_in(label).found
    return bool(terms) and UNKNOWN not in terms


def run_named(caption: str) -> str | None:
    """The name in a caption such as "Line 2" or "RUN : L1  ROD : 7". It is empty for a bare "Line"."""
    title, _, rest = caption.partition(":" if ":" in caption else " ")
    terms, words = terms_in(title).found, rest.split() or [""]
    is_caption = "run" in terms and terms <= {"run", "point", "number"} and (":" in caption or not words[1:])
    return words[0] if is_caption else None


@cache
def words_for(*keys: str) -> frozenset[str]:
    return BOOK_WORDS.words(*keys)


def is_turning_name(point: str) -> bool:
    """Whether a name is that of a turning point, such as TP3 or "change point"."""
    words = words_in(point[:LONGEST_LABEL])
    stem = "".join(word for word in words if not word.isdigit())
    # A lone letter is an ordinary name until it is numbered.
    return stem in words_for("turning point") and len("".join(words)) > 1


def is_benchmark_name(point: str) -> bool:
    """Whether a name says that its point is a benchmark, as BM7 and TBM do."""
    words = [word for word in words_in(point[:LONGEST_LABEL]) if not word.isdigit()]
    return bool(words) and len(words[0]) > 1 and words[0] in words_for("benchmark")


def is_bare_word(point: str) -> bool:
    """Whether a name only says what kind of point it is, such as BM."""
    word = "".join(words_in(point[:LONGEST_LABEL]))
    return len(word) > 1 and word in words_for("turning point", "benchmark")
