"""Which columns of a monitoring table hold its values: one for all the epochs, or one for each date."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..formats import headers
from ..formats.dates import split_date
from ..formats.grid import Wanted
from ..formats.vocabulary import TABLE_WORDS, words_in
from ..translation import tr
from .columns import median_size
from .options import OPTIONAL_LINE_FIELDS, Options
from .picking import Picker
from .table import Table

_MOVEMENT = headers.meaning("movement", has_unit=True)
_TOTAL = TABLE_WORDS.words("movement", "running total")
TIMES = {name: OPTIONAL_LINE_FIELDS[name] for name in ("EPOCH_FIELD", "DATE_FIELD")}
_MEANINGS = (*headers.BENCHMARK_MEANINGS, _MOVEMENT, *TIMES.values())
# A column whose values lie this near those of an epoch may be another epoch.
_ALIKE_M = 0.5


class ValueKind(IntEnum):
    HEIGHTS = 0
    MOVEMENTS = 1
    SETTLEMENTS = 2


@dataclass(frozen=True)
class ValueColumn:
    index: int
    sigma: int | None
    date: str = ""  # as its header has it


class WantedOfHeights(Wanted):
    """Several dates in a row make a header as well as names do."""

    @classmethod
    def of(cls, options: Options) -> WantedOfHeights:
        return cls(_MEANINGS, list(filter(None, options.fields.values())))

    def score(self, row: Sequence[str]) -> float:
        return super().score(row) + 1.5 * (len(_dated(row[:20])) > 1)


def holds_heights(table: Table) -> bool:
    """Going by the names of its columns, of which none is a line's."""
    names = table.headers or table.names

    def has(meaning: headers.Meaning) -> bool:
        return headers.best_fits(names, meaning)[0] is not None

    has_values = len(_dated(names)) > 1 or "h_adj" in names or has(headers.HEIGHT) or has(_MOVEMENT)
    return has_values and has(headers.ID) and not (has(headers.FROM) and has(headers.TO))


def pick_values(picker: Picker, kind: ValueKind) -> list[ValueColumn]:
    meaning = _MOVEMENT if kind else headers.HEIGHT
    # LevelNet's own series has both kinds.
    own, own_sigma = map(picker.columns.called, ("move_mm", "sd_move_mm") if kind else ("h_adj", "sd_h_mm"))
    is_own = own is not None and picker.named.get("VALUE_FIELD", own) == own
    sigma = picker.find(headers.SIGMA, "SIGMA_FIELD", lambda index, _: picker.columns.is_numeric(index))
    sigma = own_sigma if is_own and "SIGMA_FIELD" not in picker.named else sigma
    sigma = picker.take("sigma", sigma if picker.columns.has_values(sigma) else None)
    dated = _dated(picker.table.headers or picker.table.names)
    if len(dated) > 1 and picker.named.get("VALUE_FIELD", min(dated)) in dated:
        return _by_date(picker, dated, meaning, sigma)
    index = picker.take("value", own if is_own else picker.find(meaning, "VALUE_FIELD"))
    if index is None and not picker.questions:
        message = tr(
            "{layer}: no field was recognised for what VALUES says it holds, and no two are headed by dates. "
            "Set VALUES, or choose VALUE_FIELD among: {fields}."
        )
        picker.ask(message, picker.table.names)
    if not (is_own or {"x", "y"} <= {name.casefold() for name in picker.table.names}):
        picker.doubt_guess(meaning, "VALUE_FIELD", index)
    if kind and not is_own and "VALUE_FIELD" not in picker.named:
        # One may be the change since the last epoch, and the other the total.
        for other in filter(picker.columns.is_numeric, picker.left_over()):
            header = picker.columns.header(other)
            is_like = headers.unit_in(header) in ("mm", "cm") or headers.mentions(header, _TOTAL)
            if is_like and not headers.is_horizontal(header):
                picker.tell("unused_column.movements", other)
    return [] if index is None else [ValueColumn(index, sigma)]


def _dated(names: Sequence[str]) -> dict[int, tuple[str, str]]:
    """The date in each header that has one, and the rest of the header."""
    return {index: parts for index, parts in enumerate(map(split_date, names)) if parts[0]}


def _by_date(
    picker: Picker, dated: dict[int, tuple[str, str]], meaning: headers.Meaning, sigma: int | None
) -> list[ValueColumn]:
    sigmas = {date: i for i, (date, rest) in dated.items() if headers.fit(rest, headers.SIGMA) is not None}
    found = [
        i for i, (_, rest) in dated.items() if i not in sigmas.values() and not headers.is_horizontal(rest)
    ]
    kinds = {
        index: tuple(word for word in words_in(dated[index][1]) if not word.isdigit()) for index in found
    }
    if (named := picker.named.get("VALUE_FIELD", -1)) in kinds:
        found = [index for index in found if kinds[index] == kinds[named]]
    elif len({dated[index][0] for index in found}) < len(found):
        found = [index for index in found if headers.fit(dated[index][1], meaning) is not None]
    if not found or len({dated[index][0] for index in found}) < len(found):
        message = tr(
            "{layer} needs one field of values for each date. Choose one of them as VALUE_FIELD: {fields}."
        )
        picker.ask(message, map(picker.columns.name, dated))
        return []
    usual = max((kinds[index] for index in found), key=list(kinds.values()).count)
    for index in (index for index in found if kinds[index] != usual):
        picker.tell("columns.unlike_epoch", index)
    picker.taken.update({dated[index][0]: index for index in found})
    for index in picker.left_over():
        is_covered = index in dated and dated[index][0] in picker.taken
        if not is_covered and _may_be_epoch(picker, index, found[0], meaning):
            picker.tell("unused_column.epoch", index)
    return [ValueColumn(index, sigmas.get(dated[index][0], sigma), dated[index][0]) for index in found]


def _may_be_epoch(picker: Picker, index: int, epoch: int, meaning: headers.Meaning) -> bool:
    """As one with a mistyped date is, or the first heights under a name of their own."""
    columns = picker.columns
    header, values = columns.header(index), columns.peek(index)
    if headers.is_horizontal(header) or not np.isfinite(values).any():
        return False
    is_alike = meaning is headers.HEIGHT and median_size(values - columns.peek(epoch)) < _ALIKE_M
    return is_alike or sum(map(str.isdigit, header)) >= 4
