"""What LevelNet's earlier steps left in the table of lines. Arrays are runs × rows."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..findings import Finding
from ..formats.cells import as_flag
from ..formats.vocabulary import TABLE_WORDS, plain
from ..solver.arrays import Bools, Floats
from ..solver.errors import InputError
from ..translation import tr
from .columns import Columns
from .picking import Picker

_RUN_OF_WORD = {
    word: run
    for run, key in enumerate(("forward", "back"))
    for word in TABLE_WORDS.words(key, f"{key} guess")
}
_NO_SYSTEM = {"", "none", "staff"}


@dataclass(frozen=True)
class Exclusions:
    excluded: Bools
    rejected: Bools  # by Detect outliers, and not by the user
    status: np.ndarray  # its out_status


def texts_of(columns: Columns, name: str, *beside: str) -> np.ndarray:
    """The texts of one of LevelNet's own fields. Without the fields ``beside`` it, it is the user's."""
    index = columns.called(name)
    if index is None or None in map(columns.called, beside):
        return np.full(columns.count, "", dtype=object)
    return np.array(columns.texts(index), dtype=object)


def _is_set(columns: Columns, name: str, *beside: str) -> Bools:
    if None in map(columns.called, (name, *beside)):
        return np.zeros(columns.count, dtype=bool)
    words = texts_of(columns, name)
    return np.isin(words, [word for word in set(words) if as_flag(word)])


def _one_run(columns: Columns, name: str, real: Bools) -> Bools:
    """Two rows: where the field singles out the forward run, and the back run."""
    index, named = columns.called(name), np.zeros((2, columns.count), dtype=bool)
    for row, word in enumerate(columns.texts(index) if index is not None else ()):
        if word and (run := _RUN_OF_WORD.get(plain(word))) is not None:
            named[run, row] = True
        elif word and real[row] and as_flag(word) is not False:
            columns.reject(row, index or 0, "reason.no_run")
    return named


def read_exclusions(picker: Picker, real: Bools) -> Exclusions:
    columns, runs = picker.columns, 1 + ("back" in picker.taken)
    whole = columns.flags(picker.taken.get("excluded"), real, "reason.no_flag_excluded") & real
    whole |= _dropped_from_plan(picker, real)
    status = texts_of(columns, "out_status")
    outlier = _is_set(columns, "outlier", "out_status")
    if runs == 1:
        if columns.has_values(index := columns.called("excl_run")):
            picker.tell("unused_column.single_runs", index or 0)
        return Exclusions(
            whole[None], (whole & outlier & ~_one_run(columns, "out_run", real).any(0))[None], status[None]
        )

    alone, outlier_run, suspect_run = (
        _one_run(columns, name, real) for name in ("excl_run", "out_run", "susp_run")
    )
    excluded = (whole | alone) & real
    outliers = outlier & (outlier_run | ~outlier_run.any(axis=0))
    suspects = _is_set(columns, "suspect", "out_status") & (suspect_run | ~suspect_run.any(axis=0))
    # The row's status is that of its worse run.
    own = np.select([suspects, excluded], ["suspect", "excluded"], "passed").astype(object)
    is_other = ((status == "outlier") & ~outliers) | ((status == "suspect") & ~suspects) | (alone & ~outliers)
    # Detect outliers never sets both fields, so there the user has excluded the row.
    rejected = excluded & outliers & ~(whole & alone.any(axis=0))
    return Exclusions(excluded, rejected, np.where(is_other & (status != ""), own, status))


def _dropped_from_plan(picker: Picker, real: Bools) -> Bools:
    columns = picker.columns
    if not picker.options.as_planned or None in map(columns.called, ("planned", "routes")):
        return np.zeros(columns.count, dtype=bool)
    dropped = real & (texts_of(columns, "planned") != "") & ~_is_set(columns, "planned")
    if dropped.any():
        picker.log.add(Finding.of("read.not_planned", count=int(dropped.sum())))
    return dropped


def read_corrections_mm(picker: Picker, used: Bools) -> tuple[Floats, np.ndarray]:
    """For each row: dh_corr_mm, from its start to its end, and corr_type."""
    columns, index = picker.columns, picker.columns.called("dh_corr_mm")
    kinds = texts_of(columns, "corr_type", "dh_corr_mm")
    is_adjusted = "dh" in picker.taken and columns.name(picker.taken["dh"]).casefold() == "dh_adj"
    if index is None or columns.called("corr_type") is None or not picker.options.observed or is_adjusted:
        return np.zeros(columns.count), kinds
    values = columns.numbers(index, checked=used & picker.options.corrected, needed=False)
    if picker.options.corrected and np.isfinite(values[used]).any():
        present = sorted(set(kinds[used]) - {""})
        if len(set(present) - _NO_SYSTEM) > 1:
            message = tr(
                "{layer} mixes lines corrected to different height systems: {systems}. "
                "Run Correct height differences on all of them together."
            )
            raise InputError(message.format(layer=picker.table.name, systems=", ".join(present)))
        picker.tell("read.corrections", index, kinds=", ".join(present))
        if len(lacking := np.flatnonzero(used & np.isnan(values))):
            picker.tell("correction.missing", index, lacking)
    return np.nan_to_num(values), kinds
