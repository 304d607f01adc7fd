"""The names of a book's points: in a column of their own, two to a cell, in the remarks, or by chainage."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache

from ...cells import as_id
from ...vocabulary import words_in
from ..ids import id_key
from .columns import BookColumn, is_empty, is_value
from .pages import Page
from .terms import BOOK_WORDS, LONGEST_LABEL, is_bare_word, is_known, is_turning_name

Pair = tuple[str, str]
_NAMING = ("point", "station", "setup", "number", "from", "to", "remark")
# What a remark may add to a name: "BM1 (on kerb)", "BM1 RL = 50.000".
_AFTER_NAME = re.compile(r"\s*(?:[(（;=]|,\s|\s(?i:r\.?l\.?|h|elev\.?|cota)?\s*[=:]?\s*[0-9]+[.,][0-9]{2}).*")
_CHAINAGE = re.compile(r"\D{0,3}[0-9]+ ?\+ ?[0-9.,]+|[0-9]+[.,][0-9]+|[0-9]*0")


def settle_names(page: Page, read: Sequence[int]) -> list[BookColumn]:
    """The columns, with one left for the points and one for the setups. The rows ``read`` have readings."""
    cells = {column: _cells(page, column) for column in page.columns if column.kind in (*_NAMING, "")}

    def counts_rows(column: BookColumn) -> bool:
        return _is_counter([cells[column][place] for place in read])

    def first(kind: str) -> BookColumn | None:
        filled = [column for column in page.of_kind(kind) if any(cells[column])]
        whole = (at for at in filled if all(cells[at][place] for place in read) and not counts_rows(at))
        return next(whole, filled[0]) if filled and counts_rows(filled[0]) else next(iter(filled), None)

    point, station, setup, number, start, end, remark = map(first, _NAMING)
    if station and (point or (start and end) or _counts_setups(cells[station], read)):
        setup, station = setup or station, None
    if not (point or station or start or end or remark) and setup and _chained(cells[setup]):
        point, setup = setup, None
    unknown = [at for at in page.of_kind("") if not (at.is_given or is_known(at.label))]
    unknown = [at for at in unknown if _are_ids([cells[at][place] for place in read])]
    if not (point or station or start or end) and len(unknown) == 1:
        point = unknown[0]
    named = point or station or number
    kinds = {setup: "setup", named: "number" if named and not point and counts_rows(named) else "point"}
    changed = [
        at for at in page.columns if (at in kinds or at.kind in _NAMING[:4]) and kinds.get(at) != at.kind
    ]
    return [at.by_values(kinds.get(at, "")) if at in changed else at for at in page.columns]


def name_cells(page: Page) -> tuple[list[Pair], list[str], set[str]]:
    """For each row its two points and its setup; and the names that are not meant as ids."""

    def cells(kind: str) -> list[str]:
        found = (_cells(page, column) for column in page.of_kind(kind))
        return next((names for names in found if any(names)), [""] * len(page.rows))

    given, starts, ends, counters = cells("point"), cells("from"), cells("to"), cells("number")
    remarks = [_AFTER_NAME.sub("", remark) for remark in cells("remark")]
    vague = set(counters)
    if any(counters):
        # The numbers of the rows name the points only where the remarks do not.
        given = [remark or name for remark, name in zip(remarks, counters)]
    elif not any(given + starts + ends):
        chainages = cells("chainage")
        given = [remark or chainage for remark, chainage in zip(remarks, chainages)]
        vague.update(chainages, (remark for remark in remarks if not _is_id_like(remark)))
    elif not any(starts + ends):
        given = [name or (remark if _is_id_like(remark) else "") for name, remark in zip(given, remarks)]
    names = [(start or name, end or name) for start, end, name in zip(starts, ends, given)]
    vague.update(name for pair in names for name in pair if is_vague(name))
    return names, cells("setup"), vague - {""}


def _cells(page: Page, column: BookColumn) -> list[str]:
    return [_name(row.cell(column.index)) for row in page.rows]


def _are_ids(cells: Sequence[str]) -> bool:
    """Whether every row has a name, few of which recur. Times and numbers alone are none."""
    are_names = all(_is_id_like(cell) and ":" not in cell for cell in cells)
    return are_names and 2 * len(set(cells)) > len(cells) and any(cell[0].isalpha() for cell in cells)


def _name(cell: str) -> str:
    return "" if is_empty(cell) else re.sub(r"[^\S\n]+", " ", as_id(cell))


def is_vague(name: str) -> bool:
    """Whether another run may well give the name to another point: TP3, a bare BM, or a chainage."""
    return bool(name) and (is_turning_name(name) or is_bare_word(name) or bool(_CHAINAGE.fullmatch(name)))


def _is_id_like(remark: str) -> bool:
    words = remark.split()
    if not 0 < len(words) <= 2 or (is_value(remark) and not remark.isdigit()):
        return False
    return any(map(str.isdigit, remark)) or is_bare_word(words[0]) or (remark.isupper() and len(remark) < 4)


def _is_counter(names: Sequence[str]) -> bool:
    numbers = [name.removesuffix(".0") for name in names if name]
    return len(numbers) > 1 and numbers == [str(number + 1) for number in range(len(numbers))]


def _counts_setups(stations: Sequence[str], read: Sequence[int]) -> bool:
    """Whether the stations run 1, 2, 3 with several rows to each, as setups do and points do not."""
    names = [stations[place] for place in read if not stations[place] or stations[place].isdigit()]
    distinct = [name for name in dict.fromkeys(names) if name]
    return len(names) >= len(read) - 1 and _is_counter(distinct) and len(names) >= 2 * len(distinct)


@cache
def _separators() -> tuple[re.Pattern[str], re.Pattern[str]]:
    """The separators that can only part two names, and those that can also be inside one."""
    phrases = BOOK_WORDS.phrases("pair separator")
    words = "|".join(word if word > "\u3400" else rf"\s{word}\s" for word in phrases)
    sure = re.compile(rf"\s*(?:[-=]*>|[→\n]|[~～…]|--|\s[-–—/]\s|{words})\s*")
    return sure, re.compile(r"\s*[-–—－/_]\s*|\s+")


def _cuts(cell: str) -> list[Pair]:
    for pattern in _separators() if len(cell) <= LONGEST_LABEL else ():
        cuts = [(cell[: found.start()], cell[found.end() :]) for found in pattern.finditer(cell)]
        if cuts := [cut for cut in cuts if all(cut)]:
            return cuts
    return []


def _chained(cells: Sequence[str]) -> bool:
    """Whether the cells are pairs, most of which start where the one before ends."""
    cuts = [_cuts(cell) for cell in dict.fromkeys(cells) if cell]
    links = sum(
        bool({id_key(end) for _, end in one} & {id_key(start) for start, _ in other})
        for one, other in zip(cuts, cuts[1:])
    )
    return links > 0 and 2 * links >= sum(map(bool, cuts)) - 1


def split_pairs(cells: Sequence[str], *, expected: bool) -> dict[str, Pair]:
    """The cells that name two points, as BM-1-TP-1 does. The rows before and after show where to cut."""
    is_chained = _chained(cells)
    if not (expected or is_chained):
        return {}
    pairs, reached = {}, ""
    cells = [cell for cell in dict.fromkeys(cells) if _cuts(cell)]
    for cell, following in zip(cells, [*cells[1:], ""]):
        cuts, starts = _cuts(cell), {id_key(start) for start, _ in _cuts(following)}
        linked = [cut for cut in cuts if id_key(cut[0]) == reached] or [
            c for c in cuts if id_key(c[1]) in starts
        ]
        chosen = linked or [cut for cut in cuts if _is_likely(cell, cut)]
        if len(chosen) > 1:
            chosen = [(start, end) for start, end in chosen if start[-1].isdigit() or not end[0].isdigit()]
        reached = id_key(chosen[0][1]) if len(chosen) == 1 else ""
        if reached:
            pairs[cell] = chosen[0]
    return pairs


def _is_likely(cell: str, cut: Pair) -> bool:
    """Whether to cut there with no other evidence. A blank alone, or the hyphen of BM-1, is not enough."""
    last_word = "".join(words_in(cut[0])[-1:])
    return " ".join(cut) != cell and not (is_bare_word(last_word) and cut[1][0].isdigit())
