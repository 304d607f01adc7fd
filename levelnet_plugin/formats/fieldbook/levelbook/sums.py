"""Tells the sums under a book's columns from its readings, and adds the columns up again."""

from __future__ import annotations

import re
from collections.abc import Mapping

from ....findings import Finding
from .columns import BACK, FORE, BookColumn, is_empty, is_value
from .pages import Page
from .terms import UNKNOWN, terms_in
from .values import PageNumbers

# A sum may start at any of the latest pages or runs.
MOST_STARTS = 200
# An unlabelled sum may be wrong by this share and still be taken for a sum.
LARGEST_SLIP = 0.3
_WORDS = re.compile(r"\D{3,}|[\u3400-\u9fff]{2}")
_LAST_NUMBER = re.compile(r"[=:]\s*([-+]?[0-9]+(?:[.,][0-9]+)?)\s*$")


class ColumnSums:
    """The running totals of a page's columns, against which a row of sums is held."""

    def __init__(self, page: Page, numbers: PageNumbers) -> None:
        self._page = page
        self._numbers = {at: numbers[at] for at in numbers if at.kind in ("reading", "rise", "fall", "dh")}
        self._totals = dict.fromkeys(self._numbers, 0.0)
        self._rows = 0
        # The totals and the count of rows at each place where a sum may start.
        self._starts = [(dict(self._totals), 0)]
        self.just_summed = False

    def mark(self) -> None:
        """Note that a sum may start here."""
        if self._rows > self._starts[-1][1]:
            del self._starts[1:-MOST_STARTS]
            self._starts.append((dict(self._totals), self._rows))

    def add(self, place: int, *, opens_run: bool) -> None:
        if opens_run:
            self.mark()
        for column, numbers in self._numbers.items():
            self._totals[column] += numbers.values[place] or 0.0
        self._rows, self.just_summed = self._rows + 1, False

    def slips(self, place: int, name: str, *, ends_block: bool) -> list[Finding] | None:
        """The doubts about a row of sums, or None if the row is not one."""
        line, cells = self._page.rows[place]
        label = self._label(cells)
        # "Carried forward", in any language, stands where a point's name does.
        is_named, is_caption = bool(name), bool(_WORDS.fullmatch(name))
        if is_named and not (label or ends_block or is_caption):
            return None
        given = {at: value for at in self._numbers if (value := self._given(at, place))}
        if label or (self.just_summed and not is_named):
            is_sums = label == "sum" or all(
                self._is_result(at, given[at]) for at in given if at.kind == "reading"
            )
        else:
            is_sums = self._holds_sums(given, allows_slip=is_caption or (ends_block and not is_named))
        if not is_sums:
            return None
        self.just_summed = True
        return [
            Finding.of(
                "arithmetic.sum", column=at.label, given=value, found=round(self._nearest(at, value), 6)
            ).at_line(line)
            for at, value in given.items()
            if self._rows and not self._is_result(at, value)
        ]

    def _holds_sums(self, given: Mapping[BookColumn, float], *, allows_slip: bool) -> bool:
        """Sums with no label show themselves by being right: two of them, or one with the rest near."""
        values = {at: value for at, value in given.items() if at.kind == "reading"} or given
        for start, rows in self._starts if len(values) > 1 else ():
            sums = [(at, self._totals[at] - start[at], value) for at, value in values.items()]
            right = sum(self._matches(*item) for item in sums)
            if right and self._rows - rows > 1:
                are_near = all(abs(found - value) <= LARGEST_SLIP * abs(found) for _, found, value in sums)
                if right > 1 or (allows_slip and are_near):
                    return True
        return False

    def _label(self, cells: list[str]) -> str:
        """ "sum" or "check" if a cell says so. A remark beside readings may use those words too."""
        remarks = {column.index for column in self._page.of_kind("remark")}
        labels = set()
        for index, cell in enumerate(cells):
            if is_empty(cell) or is_value(cell):
                continue
            terms = terms_in(cell).found
            is_formula = index not in remarks and bool(re.search("[Σ∑=]", cell))
            if "sum" in terms and (is_formula or not terms & {UNKNOWN, "point", "station"}):
                labels.add("sum")
            elif terms & {"check", "difference", "dh"} and not terms & {UNKNOWN, "point", "station"}:
                labels.add("check")
        return max(labels, default="")

    def _given(self, column: BookColumn, place: int) -> float | None:
        written = _LAST_NUMBER.search(self._page.rows[place].cells[column.index])
        return float(written[1].replace(",", ".")) if written else self._numbers[column].values[place]

    def _nearest(self, column: BookColumn, value: float) -> float:
        sums = (self._totals[column] - start[column] for start, rows in self._starts if rows < self._rows)
        return min(sums, key=lambda found: abs(abs(found) - abs(value)))

    def _is_result(self, column: BookColumn, value: float) -> bool:
        """Whether a value is a column's sum, or another step of the usual check, which may go anywhere."""
        for start, _ in self._starts:
            sums = {at: self._totals[at] - start[at] for at in self._numbers}
            back, fore = ([sums[at] for at in self._page.of_kind("reading", side)] for side in (BACK, FORE))
            rise, fall = (
                sum(abs(sums[at]) for at in self._page.of_kind(kind)[:1]) for kind in ("rise", "fall")
            )
            steps = [abs(one) - abs(other) for one, other in zip(back, fore)]
            steps += [sum(steps), sum(steps) / 2, rise - fall]
            if any(self._matches(column, result, value) for result in (*sums.values(), *steps)):
                return True
        return False

    def _matches(self, column: BookColumn, found: float, value: float) -> bool:
        numbers = self._numbers[column]
        # Digits that no staff shows come from a conversion, which rounds each value by itself.
        is_converted = numbers.resolution <= (0.001 if numbers.unit in ("ft", "usft") else 0.00001)
        return abs(abs(found) - abs(value)) <= (5 if is_converted else 0.51) * numbers.resolution
