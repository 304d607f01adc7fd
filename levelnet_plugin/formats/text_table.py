"""Delimited text as people and spreadsheets save it."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from dataclasses import replace

from ..findings import Finding
from ..solver.errors import InputError
from ..translation import tr
from .decoding import decode
from .grid import Grid, TextTable, Wanted, find_header, table_in
from .headers import fit
from .numbers import is_number

BLANKS = " "
# In order of precedence: a comma or a blank can be part of a value, the others hardly.
_DELIMITERS = (";", "\t", "|", ",", "，", BLANKS)
_IN_QUOTES = str.maketrans(";\t|,，", "___..")
_WORD = re.compile(r'"[^"]*"|\S+(?:[ \t]*[(\[][^)\]]*[)\]])?')


def read_text_table(data: bytes, wanted: Wanted, code_page: str = "", skipped_lines: int = 0) -> TextTable:
    decoded = decode(data, code_page, wanted.likely_code_page)
    text = decoded.text.replace("\r\n", "\n").replace("\r", "\n")
    text = "\n" * skipped_lines + text.split("\n", skipped_lines)[-1]
    text = _uncommented_header(text, wanted)
    declared = re.match(r'\s*"?sep=(\\t|.)"?[;,\t ]*\n', text, re.IGNORECASE)
    if declared:
        delimiter = declared[1].replace("\\t", "\t")
        text = "\n" * declared[0].count("\n") + text[declared.end() :]
    else:
        sample = "\n".join(text.split("\n", 300)[:300])
        # What stands in quotes separates nothing.
        sample = re.sub(r'"[^"\n]*"', lambda found: found[0].translate(_IN_QUOTES), sample)
        candidates = _DELIMITERS[:-1] if _is_comma_separated(sample) else _DELIMITERS
        delimiter = max(candidates, key=lambda candidate: _merit(sample, candidate, wanted))
    grid = split_text(text, delimiter)
    if '"' in text:
        _check_quotes(grid, delimiter)
    misfits = _place_short_rows(grid, text, wanted) if delimiter == BLANKS else set()
    table = table_in(grid, wanted)
    width, faults = len(table.names), {}
    for place, (row, line) in enumerate(zip(table.rows, table.file_lines)):
        if line in misfits:
            faults[place] = Finding.of("bad_row.too_few_values")
        if len(row) > width:
            if "".join(row[width:]).strip():
                faults[place] = Finding.of("bad_row.too_many_values", values=" | ".join(row)[:200])
            del row[width:]
    return replace(
        table,
        records=[record + bool(declared) for record in table.records],
        faults=faults,
        delimiter=delimiter,
        encoding=decoded.encoding,
        encoding_assumed=decoded.assumed,
    )


def _uncommented_header(text: str, wanted: Wanted) -> str:
    """Files made for programs often have their header in the last comment before the data."""
    match = re.match(r"((?:[ \t]*\n|[#%!].*\n)*)([#%!][ \t]+)(.*)\n\s*([^#%!\s].*)", text)
    if not match or wanted.score(_WORD.findall(match[3])) < 2:
        return text
    names, first = (len(_WORD.findall(match[group])) for group in (3, 4))
    if names != first or not any(map(is_number, match[4].split())):
        return text
    return match[1] + " " * len(match[2]) * ("  " in match[3]) + text[match.end(2) :]


def split_text(text: str, delimiter: str) -> Grid:
    if delimiter == BLANKS:
        lines = text.split("\n")
        rows = [
            [line] if line.startswith("# ") else [word.strip('"') for word in _WORD.findall(line)]
            for line in lines
        ]
        return Grid(rows, list(range(1, len(rows) + 1)))
    # Spreadsheets protect an id such as 007 by writing it as a formula.
    text = re.sub(r'"=""([^"]*)"""|(?<![\w"])=\"([^"\n]*)"', r'"\1\2"', text) if '="' in text else text
    grid, line = Grid([], []), 1
    # The geometry of a long line, as text, passes the default limit.
    csv.field_size_limit(max(csv.field_size_limit(), 2**27))
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        for row in reader:
            grid.rows.append(row)
            grid.numbers.append(line)
            line = reader.line_num + 1
    except csv.Error as error:
        raise _open_quote(line) from error
    return grid


def _is_comma_separated(sample: str) -> bool:
    """Whether most lines have the same number of commas, two or more, and not only within numbers."""
    lines = [line for line in sample.split("\n") if line.strip()]
    counts = Counter(line.count(",") for line in lines if re.search(r"\D,|,\D", line))
    return any(commas > 1 and count > 0.6 * len(lines) for commas, count in counts.items())


def _merit(sample: str, delimiter: str, wanted: Wanted) -> tuple[float, bool, int]:
    """A delimiter is right if it reveals the header; failing that, if it splits the rows evenly."""
    try:
        rows = [row for row in split_text(sample, delimiter).rows if "".join(row).strip()]
    except InputError:
        return 0.0, False, 0
    header, score = find_header(rows, wanted)
    widths = Counter(len(row) for row in rows[header + 1 :])
    width, count = widths.most_common(1)[0] if widths else (0, 0)
    even = width > 1 and count >= 0.6 * sum(widths.values())
    # Blanks also split a title, or a header of several words, into names.
    if delimiter == BLANKS and header >= 0 and re.search("[;\t|]", "".join(sample.split("\n")[-3:])):
        score -= 1.5 * (not even or width != len(rows[header])) + 0.1
    return score, even, width if delimiter in (",", BLANKS) or not even else 1000


def _check_quotes(grid: Grid, delimiter: str) -> None:
    """A quotation mark left open swallows the rows after it into one cell."""
    width = Counter(map(len, grid.rows[:1000])).most_common(1)[0][0] if grid.rows else 0
    for row, line in zip(grid.rows, grid.numbers):
        if "\n" in "".join(row):
            inner = (part for cell in row for part in cell.split("\n")[1:])
            if any(part.count(delimiter) >= max(width - 1, 1) for part in inner):
                raise _open_quote(line)


def _open_quote(line: int) -> InputError:
    return InputError(
        tr("A quotation mark opens in line {line} and is not closed. Remove or close it.").format(line=line)
    )


def _place_short_rows(grid: Grid, text: str, wanted: Wanted) -> set[int]:
    """Put the values of short rows under their names, by position. Returns the lines where that fails."""
    header = find_header(grid.rows, wanted)[0]
    if header < 0:
        return set()
    lines, names, misfits = text.split("\n"), grid.rows[header], set()
    spans = [word.span() for word in _WORD.finditer(lines[header])]
    used = [
        place
        for place, name in enumerate(names)
        if any(fit(name, kind) is not None for kind in wanted.meanings)
    ]
    aligned = "  " in lines[header].strip()
    for place in range(header + 1, len(lines)):
        row = grid.rows[place]
        if not 1 < len(row) < len(names):
            continue
        single = lines[place].split(" ")
        under = [
            [
                column
                for column, (left, right) in enumerate(spans)
                if word.start() < right and word.end() > left
            ]
            for word in _WORD.finditer(lines[place])
        ]
        if not aligned and len(single) == len(names):
            grid.rows[place] = single
        elif (
            aligned
            and all(len(found) == 1 for found in under)
            and len({found[0] for found in under}) == len(row)
        ):
            placed = {found[0]: cell for found, cell in zip(under, row)}
            grid.rows[place] = [placed.get(column, "") for column in range(len(names))]
        elif len(row) <= max(used, default=len(names)):
            misfits.add(grid.numbers[place])
    return misfits
