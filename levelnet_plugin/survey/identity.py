"""Which column of the benchmark table holds the ids: the one that the lines use."""

from __future__ import annotations

from collections.abc import Collection

from ..formats import headers
from ..formats.headers import GUESS, ID
from ..translation import tr
from .columns import is_counter, is_fractional
from .picking import Picker

# The numbers that formats give to features.
_KEYS = {"fid", "ogc_fid", "objectid", "oid", "gid", "pk", "pkuid"}


def pick_id(picker: Picker, in_lines: Collection[str]) -> int | None:
    """``in_lines`` are the ids that the lines name, if they name any."""
    if picker.options.named("ID_FIELD") or not in_lines:
        return picker.pick(ID, "ID_FIELD")
    columns, named = picker.columns, picker.candidates(ID)
    strangers = _strangers(picker, named)
    if len(named) == 1 and not strangers:
        return picker.take("id", named[0])
    shared = {
        index: sum(text in in_lines for text in set(columns.texts(index))) for index in named + strangers
    }
    named, strangers = ([index for index in kind if shared[index]] for kind in (named, strangers))
    if not named:
        if not strangers:
            return picker.pick(ID, "ID_FIELD")
        best = max(strangers, key=shared.__getitem__)
        # Numbers may match by chance, and names do not.
        if columns.is_numeric(best):
            picker.tell("columns.guess", best, meaning=ID.name, parameter="ID_FIELD")
        return picker.take("id", best)

    def counts(index: int) -> bool:
        return is_counter(columns.peek(index))

    # A counter matches numbered benchmarks whatever it stands for, so its matches prove nothing.
    best = next((i for i in named if not counts(i) and shared[i] > shared[named[0]]), named[0])
    best = best if counts(named[0]) or not columns.is_numeric(best) else named[0]
    rivals = [
        index
        for index in named
        if not picker.same(index, best)
        and not (counts(index) and not counts(best) and (shared[index] < shared[best] or best == named[0]))
        and (
            counts(best)
            or shared[index] > shared[best]
            or (shared[index] == shared[best] and picker.rank(index, ID) == picker.rank(best, ID))
        )
    ]
    if rivals:
        message = tr("{layer}: the fields {fields} both hold ids that the lines use. Choose one as ID_FIELD.")
        picker.ask(message, map(columns.name, sorted([best, rivals[0]])))
    for index in strangers:
        is_as_good = counts(best) and not counts(index) and shared[index] == shared[best]
        if (is_as_good or shared[index] > shared[best]) and not picker.same(index, best):
            picker.tell_and_store("columns.id", index, id=columns.name(best))
    return picker.take("id", best)


def _strangers(picker: Picker, named: list[int]) -> list[int]:
    """The columns with no telling name whose values could be ids."""
    columns, found = picker.columns, []
    for index in picker.left_over():
        header = columns.header(index)
        is_known = any(picker.rank(index, kind) <= GUESS for kind in headers.BENCHMARK_MEANINGS)
        if index in named or is_known or header.casefold() in _KEYS or headers.unit_in(header):
            continue
        texts = list(filter(None, columns.texts(index, 300)))
        is_place = headers.is_horizontal(header) and columns.is_numeric(index)
        if len(set(texts)) > 0.9 * len(texts) and not is_fractional(columns.peek(index)) and not is_place:
            found.append(index)
    return found
