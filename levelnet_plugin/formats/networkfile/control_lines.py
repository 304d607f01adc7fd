"""Text with no header: rows of id and height, then rows of from, to, dh, km and perhaps setups."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from statistics import median
from typing import Any, NamedTuple

from ...findings import Finding, Phrase
from ...solver.network import Role
from ...translation import tr
from ..records import Record, damaged, excerpt, records
from ..units import METRES_IN
from .content import ImportedBenchmark, ImportedLine
from .draft import NUMBER, TURNS, Draft

COMMENT = re.compile(r"#(?:\s|$)|//|%|```|(?i:end)$")
DECIMAL_COMMA = re.compile(r"[-+]?[0-9]+,[0-9]+")
WHOLE = re.compile(r"[0-9]{1,9}")
# Sections are seldom longer than this, so lengths that usually are must be in metres.
LONGEST_USUAL_KM = 50
# Up to this, a network of long lines in km is as likely as one of short lines in metres.
LONGEST_LIKELY_KM = 20


class _ValueRow(NamedTuple):
    line: int
    cells: list[str]

    @property
    def is_control(self) -> bool:
        return len(self.cells) == 2 and _are_numbers(self.cells[1:])

    @property
    def is_line(self) -> bool:
        return 4 <= len(self.cells) <= 6 and _are_numbers(self.cells[3:])

    @property
    def is_counts(self) -> bool:
        return all(WHOLE.fullmatch(cell) for cell in self.cells) and len(self.cells) != 2

    @property
    def is_text(self) -> bool:
        return not any(NUMBER.fullmatch(cell) for cell in self.cells)


def is_control_then_lines(head: str) -> bool:
    rows = _rows(records(head))
    if any(row.is_text and len(row.cells) > 2 for row in rows[:3]):
        return False
    control, lines, rest = _parts(rows)
    fitting = sum(row.is_line or _is_bare_line(row) for row in lines)
    return bool(control and lines) and fitting >= 0.6 * len(lines) and len(rest) <= len(control) + 4


def read_control_then_lines(
    file: str, text_rows: Iterable[Record], height_unit: str | None, length_unit: str | None
) -> Draft:
    draft = Draft(file, tr("control-then-lines text"))
    control, lines, rest = _parts(_rows(text_rows))
    metres = METRES_IN[height_unit or "m"]
    _take_lines(draft, _without_numbers(lines), metres, length_unit)
    _take_control(draft, control, metres)
    for row in rest:
        if row.is_text:
            skipped = Finding.of("skipped.text", text=excerpt(" ".join(row.cells)))
            draft.findings.append(skipped.at_line(row.line, file))
        else:
            _check_counts(draft, row, len(control))
    draft.unit = height_unit or "m"
    draft.findings.append(Finding.of("read.height_unit", file=file, unit=draft.unit))
    return draft


def _rows(text_rows: Iterable[Record]) -> list[_ValueRow]:
    # Compatibility forms make plain commas, blanks and digits of the full-width ones.
    texts = [(line, unicodedata.normalize("NFKC", text).replace("−", "-")) for line, text in text_rows]
    texts = [(line, text) for line, text in texts if text.strip(",; \t") and not COMMENT.match(text)]
    rows = []
    for line, text in texts:
        # Where something else parts the values, a comma inside one is its decimal mark.
        first, *others = re.split(r"[;\s]+", text)
        if "," not in first and all(DECIMAL_COMMA.fullmatch(word) for word in others if "," in word):
            text = text.replace(",", ".")
        # Blanks may be part of an id where something else separates the values.
        cells = [cell.strip().strip('"') for cell in re.split(r"[,;\t]", text.strip(",; \t"))]
        has_blank_before_number = any(re.search(r"\s[-+]?[0-9]*\.[0-9]", cell) for cell in cells)
        if len(cells) == 1 or not all(cells) or has_blank_before_number:
            cells = re.split(r"\s*[,;]\s*|\s+", text.strip(",; \t"))
        rows.append(_ValueRow(line, cells))
    return rows


def _parts(rows: Sequence[_ValueRow]) -> tuple[list[_ValueRow], list[_ValueRow], list[_ValueRow]]:
    """The control, the lines, and the counts and captions that stand before either."""
    control: list[_ValueRow] = []
    rest: list[_ValueRow] = []
    for place, row in enumerate(rows):
        is_numbered = len(row.cells) == 3 and row.cells[0] == str(len(control) + 1) and not row.is_counts
        if row.is_control:
            control.append(row)
        elif is_numbered and _are_numbers(row.cells[2:]) and any(later.is_line for later in rows[place:]):
            control.append(_ValueRow(row.line, row.cells[1:]))
        elif row.is_text or (_are_numbers(row.cells) and (not control or len(row.cells) == 1)):
            rest.append(row)
        else:
            lines = list(rows[place:])
            if _starts_with_counts(control, lines):
                rest.insert(0, control.pop(0))
            return control, lines, rest
    return control, [], rest


def _starts_with_counts(control: Sequence[_ValueRow], lines: Sequence[_ValueRow]) -> bool:
    """Two whole numbers on top are counts, unless they can be a benchmark of the lines and its height."""
    if len(control) < 2 or not all(WHOLE.fullmatch(cell) for cell in control[0].cells):
        return False
    ids = {cell for row in _without_numbers(lines) for cell in row.cells[:2]}
    sizes = {len(control) - 1, len(lines), len(ids), len(ids) - len(control) + 1}
    return control[0].cells[0] not in ids or {int(cell) for cell in control[0].cells} <= sizes


def _without_numbers(lines: Sequence[_ValueRow]) -> list[_ValueRow]:
    """The rows less their running numbers. Ids can run 1, 2, 3 too, but then a dh stands third."""
    rows = [row.cells for row in lines]
    if not all(WHOLE.fullmatch(cells[0]) for cells in rows) or 2 * sum(len(c) > 3 for c in rows) < len(rows):
        return list(lines)
    has_third_id = not any(NUMBER.fullmatch(c[2]) and not WHOLE.fullmatch(c[2]) for c in rows if c[2:])
    is_rising = all(int(one[0]) < int(other[0]) for one, other in zip(rows, rows[1:]))
    has_fourth_dh = any(len(cells) > 4 or not _are_numbers(cells[2:3]) for cells in rows)
    is_numbered = has_third_id and is_rising and has_fourth_dh
    return [_ValueRow(row.line, row.cells[1:]) for row in lines] if is_numbered else list(lines)


def _take_lines(draft: Draft, rows: Sequence[_ValueRow], metres: float, length_unit: str | None) -> None:
    width = median(len(row.cells) for row in rows) if rows else 0
    values = []
    for row in rows:
        if not 3 <= len(row.cells) <= 5 or len(row.cells) < min(width, 4):
            raise damaged(draft.file, row.line, " ".join(row.cells))
        values.append([*(draft.number(cell, row.line) for cell in row.cells[2:]), 0.0, 0.0][:3])
        if not values[-1][2].is_integer() or len(row.cells) > width + 0.5:
            doubt = Finding.of("columns.fifth_value", value=row.cells[-1])
            draft.doubt(row.line, doubt, lines=[len(values) - 1])
    if any(size < 0 for _, size, _ in values) and all(dh > 0 for dh, _, _ in values):
        values = [[size, dh, setups] for dh, size, setups in values]
        draft.doubt(rows[0].line, Finding.of("columns.fourth_value"))
    unit = length_unit or _length_unit(draft, rows, [size for _, size, _ in values if size])
    for row, (dh, size, setups) in zip(rows, values):
        count = size if unit == TURNS else setups
        if unit == TURNS and not size.is_integer():
            raise draft.refusal(row.line, tr("A count of setups must be whole. Check LENGTH_UNIT."))
        draft.lines.append(
            ImportedLine(
                start=row.cells[0],
                end=row.cells[1],
                dh_m=dh * metres,
                file_line=row.line,
                length_km=None if unit == TURNS else size * (METRES_IN[unit] / 1000) or None,
                setups=int(count) or None if count.is_integer() and abs(count) < 1e9 else None,
            )
        )


def _length_unit(draft: Draft, rows: Sequence[_ValueRow], sizes: Sequence[float]) -> str:
    usual = median(sizes or [0.0])
    unit = "m" if usual > LONGEST_USUAL_KM else "km"
    if usual > LONGEST_LIKELY_KM:
        doubt = Finding.of("unit.large_lengths", unit=unit).adding(Phrase.of("unit.confirm_lengths"))
        draft.doubt(rows[0].line, doubt)
    return unit


def _take_control(draft: Draft, rows: Sequence[_ValueRow], metres: float) -> None:
    heights = [draft.number(row.cells[1], row.line) * metres for row in rows]
    ids = {name for line in draft.lines for name in (line.start, line.end)}
    for row, height in zip(rows, heights):
        name = row.cells[0]
        # Some programs list their new points too, with a height of 0.
        is_new = not height and len(rows) > 1 and any(heights)
        if is_new:
            draft.doubt(row.line, Finding.of("role.zero_height", id=name), points=[name])
        elif name not in ids:
            draft.doubt(row.line, Finding.of("unobserved.control_in_file", id=name))
        role = Role.NEW if is_new else Role.FIXED
        draft.add_benchmark(ImportedBenchmark(name, row.line, role, None if is_new else height))
    if len(rows) > 2 and all(heights) and ids <= draft.benchmarks.keys():
        draft.doubt(rows[0].line, Finding.of("role.all_fixed_in_file"))


def _check_counts(draft: Draft, row: _ValueRow, control: int) -> None:
    """Programs count different things in different orders, so each count need only fit one of them."""
    ids = {name for line in draft.lines for name in (line.start, line.end)} | draft.benchmarks.keys()
    sizes = {0, control, len(draft.lines), len(ids), len(ids) - control}
    counts = [int(cell) for cell in row.cells if WHOLE.fullmatch(cell)]
    if counts and set(counts) <= sizes:
        draft.findings.append(Finding.of("read.counts").at_line(row.line, draft.file))
    else:
        values: dict[str, Any] = {"control": control, "points": len(ids), "lines": len(draft.lines)}
        draft.doubt(row.line, Finding.of("columns.counts", text=excerpt(" ".join(row.cells)), **values))


def _is_bare_line(row: _ValueRow) -> bool:
    return len(row.cells) == 3 and _are_numbers(row.cells[2:])


def _are_numbers(cells: Sequence[str]) -> bool:
    return all(NUMBER.fullmatch(cell) for cell in cells)
