"""What stands between the runs of a book and is none: two-peg tests, and other tables."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Iterator, Sequence
from itertools import takewhile
from statistics import median
from typing import NamedTuple

from ....findings import Finding, Place
from ...headers import mentions
from ...units import without_unit
from ...vocabulary import words_in
from ..ids import id_key
from .columns import BACK, FORE, BookColumn, is_empty, is_value, side_named
from .headers import Header, Row, other_headers, table_rows
from .terms import is_known, run_named, words_for

# No staff reading is this many times the book's usual one.
_READING_RATIO = 12
_MOST_CAPTION_ROWS = 15
_MEASURES = frozenset({"reading", "distance", "level", "dh", "difference", "correction", "check", "other"})


class Block(NamedTuple):
    header: Header  # the book's, under which it stands
    rows: list[Row]
    finding: Finding | None  # None for a peg test in the book's own columns, which has yet to be worked out
    has_header: bool = False  # the book's header is repeated for it alone
    may_be_run: bool = False  # unless its distances show it to be a peg test


def on_lines(finding: Finding, lines: Sequence[int]) -> Finding:
    return finding.at(*(Place("", line, in_file=True) for line in lines))


def cut_blocks(rows: list[Row], headers: Sequence[Header]) -> Iterator[Block]:
    """The blocks among the rows. Their rows and captions are emptied in ``rows``."""
    in_headers = {place for header in headers for place in range(header.first, header.end)}
    firsts = [header.first for header in headers]

    def under(place: int) -> Header:
        return headers[max(bisect(firsts, place) - 1, 0)]

    def cut(places: Sequence[int]) -> list[Row]:
        taken = [rows[place] for place in places if rows[place].cells]
        for place in places:
            rows[place] = Row(rows[place].line, [])
        return taken

    for table in list(other_headers(rows, headers)):
        book = under(table.first)
        extent, finding = _other_table(rows, table, book, in_headers)
        if finding:
            taken = cut(extent)
            yield Block(book, taken, on_lines(finding, [row.line for row in taken]))
    for start in (place for place, row in enumerate(rows) if _is_test_caption(row)):
        places, is_direct = _under_caption(rows, start, in_headers)
        if not places:
            continue
        header, text = under(places[0]), " ".join(rows[start].filled)
        sights = _sights([rows[place] for place in places], header.columns)
        is_run = bool(run_named(text))
        is_named = is_run or _is_test_name(text)
        is_declared = is_run or (is_named and is_direct)
        if not _is_test(sights, len(places), is_declared):
            continue
        elsewhere = _sights([*rows[: places[0]], *rows[places[-1] + 1 :]], header.columns)
        backs, fores = ([name for side, name in sights if side == one] for one in (BACK, FORE))
        leads_on = len(sights) == 4 and len(backs) == 2 and backs[1] == fores[0]
        # “Peg test: OK” or “Peg test 12/3/24” may be a line of the title, above a run.
        if leads_on and not (is_run or (is_named and not any(map(str.isdigit, text)))):
            continue
        if not is_named and not (elsewhere and _is_repeated_setup(sights)):
            continue
        shares_point = bool({*backs, *fores} & {name for _, name in elsewhere if name})
        may_be_run = not is_named or (leads_on and shares_point and not is_run)
        cut([start])
        yield Block(header, cut(places), None, start < header.first < places[0], may_be_run)


def _other_table(
    rows: Sequence[Row], table: Header, book: Header, in_headers: set[int]
) -> tuple[range, Finding | None]:
    """The table's rows, and its note or doubt. With no finding, the rows stay in the book."""
    sights = [at for at in book.columns if at.kind in ("reading", "sign")]
    sizes = (_size(row.cell(at.index)) for row in table_rows(rows, book.end) for at in sights)
    largest = _READING_RATIO * median(list(filter(None, sizes)) or [1.5])

    def sides(row: Row) -> set[str]:
        """The sides for which the row would have readings, if it were one of the book's."""
        cells = [(at.side, cell) for at in sights if not is_empty(cell := row.cell(at.index))]
        fits = all(is_value(cell) and _size(cell) < largest for _, cell in cells)
        return {side for side, cell in cells if fits and _size(cell)}

    start = next((place for place in range(table.end, len(rows)) if rows[place].has_values), table.end - 1)
    end, shape, is_past_gap = start + 1, rows[start].numeric, False
    for place in takewhile(lambda place: place not in in_headers, range(start + 1, len(rows))):
        if not rows[place].has_values:
            is_past_gap = True
        elif is_past_gap and (sides(rows[place]) or rows[place].numeric != shape):
            break
        else:
            end = place + 1
    captions = [at for at in range(max(table.first - 3, 0), table.first) if _is_test_caption(rows[at])]
    extent = range(min(captions, default=table.first), end)
    headings = [at for at in table.columns if at.label and any(at.index == one.index for one in sights)]
    # A heading that says what else a column is beats the look of its values.
    is_other = (
        any(is_known(at.label) and at.terms & _MEASURES for at in headings)
        and not any(at.side or (at.kind == "date" and at in headings) for at in table.columns)
        and {at.index for at in table.columns if at.label}.issuperset(shape)
    )
    unexplained = (row for row in rows[start:end] if not (is_other or captions) or row.numeric != shape)
    lost = {side for row in unexplained for side in sides(row)}
    is_in_run = table.first > book.first and rows[table.first - 1].has_values
    # Backsights alone make no setup.
    if lost <= (set() if is_in_run else {BACK}):
        return extent, Finding.of("skipped.test" if captions else "skipped.table")
    is_apart = headings and table.first > book.first and not (is_in_run or captions)
    return extent, Finding.of("stray_record.table") if is_apart else None


def _size(cell: str) -> float:
    try:
        return abs(float(without_unit(cell)[0].replace(",", ".").replace("−", "-")))
    except ValueError:
        return 0.0


def _is_test_caption(row: Row) -> bool:
    return not row.has_values and mentions(" ".join(row.filled), words_for("peg test"))


def _is_test_name(caption: str) -> bool:
    """Whether it names the test, with at most a number or a date, and says nothing else."""
    return "".join(word for word in words_in(caption) if not word.isdigit()) in words_for("peg test")


def _under_caption(rows: Sequence[Row], start: int, in_headers: set[int]) -> tuple[list[int], bool]:
    """The first rows of numbers, and whether the caption stands directly above them."""
    is_direct = ":" not in " ".join(rows[start].filled)
    for place in range(start + 1, min(start + _MOST_CAPTION_ROWS, len(rows))):
        if rows[place].has_values and place not in in_headers:
            found = takewhile(lambda at: rows[at].has_values, range(place, len(rows)))
            return list(found), is_direct
        if run_named(" ".join(rows[place].filled)) is not None:
            break
        is_direct &= not rows[place].cells
    return [], False


def _sights(rows: Sequence[Row], columns: Sequence[BookColumn]) -> list[tuple[str, str]]:
    """The side and the point of each."""

    def cell(row: Row, *kinds: str) -> str:
        return next((row.cell(at.index) for kind in kinds for at in columns if at.kind == kind), "")

    return [
        (side, id_key(cell(row, "from" if side == BACK else "to", "point", "station", "remark")))
        for row in rows
        for side in dict.fromkeys(
            at.side or side_named(cell(row, "type"))
            for at in columns
            if at.kind == "reading" and _size(row.cell(at.index))
        )
    ]


def _is_repeated_setup(sights: Sequence[tuple[str, str]]) -> bool:
    return len(set(sights)) == 2 or [side for side, _ in sights] == [BACK, FORE, FORE, BACK]


def _is_test(sights: Sequence[tuple[str, str]], rows: int, is_declared: bool) -> bool:
    """Whether they fit a peg test: four readings on two pegs, or fewer or more under a sure caption."""
    backs, fores = ({name for side, name in sights if side == one and name} for one in (BACK, FORE))
    sides, order = [side for side, _ in sights], [BACK, FORE, FORE, BACK]
    if backs & fores and len(backs | fores) > 2:
        return is_declared and sides == order
    # A last backsight checks the adjustment.
    is_repeated = order in (sides[-4:], sides[-5:-1]) and len(sides) == rows and bool(backs)
    return sorted(sides) == [BACK, BACK, FORE, FORE] or (is_declared and (0 < len(sides) < 4 or is_repeated))
