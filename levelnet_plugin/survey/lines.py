"""The table of lines, read: the ends, height differences and weights of its rows."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Generic

import numpy as np

from ..findings import Finding, Notebook
from ..formats.schema import LINES, Schema
from ..solver.arrays import Bools, Floats
from ..solver.errors import InputError
from ..solver.network import MAX_HEIGHT_M, usable_sigma
from ..translation import tr
from .columns import Columns
from .differences import Differences, read_differences
from .earlier import Exclusions, read_corrections_mm, read_exclusions
from .ends import COMMENT_MARKS, Ends, check_ends, find_ends, is_imported
from .optional_columns import pick_optional
from .options import LINE_FIELDS, OPTIONAL_LINE_FIELDS, Options, Weighting
from .picking import Picker
from .referral import check_not_for_import
from .runs import pick_runs
from .sight_columns import is_sight_table
from .sizes import doubt_chainage, pick_sizes
from .stored_doubts import read_stored_doubts
from .table import AnyTable, Drawing
from .unused_columns import account_for_lines, doubt_commented
from .weights import Weights, pick_weights, read_weights, sigma0_unit


@dataclass(frozen=True, eq=False)
class Lines(Generic[AnyTable]):
    """Only the runs in use need good values."""

    table: AnyTable
    found: Mapping[str, int]  # the columns in use, by meaning
    schema: Schema
    is_drawn: bool
    ends: Ends
    differences: Differences
    weights: Weights
    exclusions: Exclusions
    # One item a row.
    joins: Bools  # it names two ends
    is_trig: Bools
    correction_mm: Floats
    correction_type: np.ndarray
    faults: tuple[Finding, ...]
    respelt: Mapping[int, Mapping[int, str]]
    stored_doubts: tuple[Finding, ...]

    @property
    def unit(self) -> str:
        return self.differences.unit

    @property
    def weighting(self) -> Weighting:
        return self.weights.weighting

    @property
    def sigma0_unit(self) -> str:
        return sigma0_unit(self.weighting)

    @property
    def has_two_runs(self) -> bool:
        return "back" in self.found

    @property
    def excluded(self) -> Bools:
        """The rows with no run in use."""
        return (self.exclusions.excluded | ~self.differences.present).all(axis=0)


def pick_lines(
    table: AnyTable, options: Options, drawing: Drawing, log: Notebook
) -> tuple[Picker[AnyTable], Ends | None]:
    """Settle every column. The ends are None where they are to come from the drawing."""
    _check_has_rows(table)
    picker, ends = pick_line_columns(table, options, log)
    snaps = drawing.can_snap and not {"from", "to"} & picker.taken.keys()
    needed = ["from", "to"] if ends is None and not snaps else []
    if options.observed:
        needed.append("dh")
    missing = [f"{key.upper()}_FIELD" for key in needed if key not in picker.taken]
    if missing:
        check_not_for_import(table)
        _check_not_sights(table)
        _check_not_all_comments(table)
    if {"FROM_FIELD", "TO_FIELD"} <= set(missing):
        picker.take("section", _likely_sections(picker))
    for one, other in (("from", "to"), ("dh", "back")):
        if picker.taken.get(one, -1) == picker.taken.get(other):
            message = tr(
                "{layer}: the field {fields} cannot be both {one} and {other}. Set them to two fields."
            )
            field = picker.columns.name(picker.taken[one])
            picker.ask(message, [field], one=f"{one.upper()}_FIELD", other=f"{other.upper()}_FIELD")
    picker.require(missing)
    return picker, ends


def pick_line_columns(
    table: AnyTable, options: Options, log: Notebook
) -> tuple[Picker[AnyTable], Ends | None]:
    """Those that there are, whether or not they are enough."""
    parameters = [*LINE_FIELDS, "SECTION_FIELD", *OPTIONAL_LINE_FIELDS]
    parameters = [name for name in parameters if options.observed or name != "DH_FIELD"]
    picker = Picker(Columns(table, options.decimal_mark), parameters, options, log, LINES)
    ends = find_ends(picker)
    asked = len(picker.questions)
    pick_runs(picker)
    if not options.observed and "BACK_FIELD" not in picker.named:
        del picker.questions[asked:]
    pick_sizes(picker)
    pick_weights(picker)
    picker.pick_excluded()
    pick_optional(picker, OPTIONAL_LINE_FIELDS)
    if picker.columns.is_trig.any():
        picker.take("method", picker.columns.called("method"))
    return picker, ends


def _likely_sections(picker: Picker) -> int | None:
    """A column whose every cell names two ends, to suggest in a refusal."""
    for index in picker.left_over():
        options = replace(picker.options, fields={"SECTION_FIELD": picker.columns.name(index)})
        ends = find_ends(Picker(picker.columns, ["SECTION_FIELD"], options, Notebook()))
        if ends and all(ends.start) and set(ends.start) & set(ends.end):
            return index
    return None


def _check_has_rows(table: AnyTable) -> None:
    if table.rows:
        return
    check_not_for_import(table)
    _check_not_all_comments(table)
    raise InputError(tr("{layer} has no lines. Check its selection and filter.").format(layer=table.name))


def _check_not_sights(table: AnyTable) -> None:
    if is_sight_table(table.headers or table.names):
        message = tr(
            "{layer} holds total-station sights, not height differences. Give it to Compute heights, or to "
            "Reduce total-station sights (levelnet:reducesights) and use the lines that it makes."
        )
        raise InputError(message.format(layer=table.name))


def _check_not_all_comments(table: AnyTable) -> None:
    texts = [text.strip() for text in table.head.decode("utf-8-sig", "replace").splitlines() if text.strip()]
    is_all = len(texts) > 1 and all(text.startswith(COMMENT_MARKS) for text in texts)
    # A semicolon may also follow an empty first column.
    if (table.comments and not table.rows) or (is_all and texts[-1].count(";") < 2):
        message = tr(
            "{layer} has no lines: every row starts with {mark}, and so was taken as a comment. "
            "Remove the {mark} from the rows that hold data."
        )
        mark = next(mark for mark in COMMENT_MARKS if texts[-1].startswith(mark)) if is_all else "#"
        raise InputError(message.format(layer=table.name, mark=mark))


def read_lines(
    picker: Picker[AnyTable],
    ends: Ends | None,
    weighting: Weighting,
    sigma_unit: str | None,
    drawing: Drawing,
    listed_ids: list[str],
) -> Lines[AnyTable]:
    columns = picker.columns
    columns.subjects = ends or ()
    real = columns.real_rows(
        [row for row, name in enumerate(ends.start) if not name] if ends else range(columns.count)
    )
    exclusions = read_exclusions(picker, real)
    used = real & ~exclusions.excluded
    if ends is None:
        columns.subjects = ends = Ends(*drawing.snap(listed_ids, used.any(axis=0), columns.fault))
    joins = real & check_ends(picker, ends, used.any(axis=0))
    if weighting != Weighting.WEIGHT and "WEIGHT_FIELD" not in picker.named:
        picker.release("weight")
    count, excluded = int(real.sum()), int(exclusions.excluded.all(axis=0).sum())
    picker.log.add(Finding.of("read.lines", count=count, layer=picker.table.name, excluded=excluded))

    differences = read_differences(picker, used)
    used &= differences.present
    weights = read_weights(picker, weighting, used, drawing, differences, sigma_unit)
    schema = picker.show_schema()
    if picker.options.retest:
        exclusions = _taken_back(picker, exclusions, ends, differences, weights)
        used = real & ~exclusions.excluded & differences.present
    if weighting == Weighting.LENGTH and "length" in picker.taken:
        doubt_chainage(picker, ends, weights.length_km[0])
    correction_mm, correction_type = read_corrections_mm(picker, used.any(axis=0))
    doubt_commented(picker, ends, used.any(axis=0))
    account_for_lines(picker, differences, weights, real & ~exclusions.excluded.all(axis=0))
    return Lines(
        table=picker.table,
        found=dict(picker.taken),
        schema=schema,
        is_drawn=drawing.is_drawn,
        ends=ends,
        differences=differences,
        weights=weights,
        exclusions=exclusions,
        joins=joins,
        is_trig=columns.is_trig,
        correction_mm=correction_mm,
        correction_type=correction_type,
        faults=columns.sorted_faults(),
        respelt=columns.respelt,
        stored_doubts=read_stored_doubts(picker),
    )


def _taken_back(
    picker: Picker, exclusions: Exclusions, ends: Ends, differences: Differences, weights: Weights
) -> Exclusions:
    """Put the runs that Detect outliers rejected back into use, unless they lack a value."""
    rejected = exclusions.rejected & differences.present
    back = rejected & (np.abs(differences.dh_m) <= MAX_HEIGHT_M) & usable_sigma(weights.sigma_mm)
    for row in np.flatnonzero(back.any(axis=0)).tolist():
        start, end = ends.start[row], ends.end[row]
        back[:, row] &= bool(start and end) and (start != end or is_imported(picker.columns))
    if back.any():
        picker.log.add(Finding.of("read.lines_retested", count=int(back.sum())))
    if len(stuck := np.flatnonzero((rejected & ~back).any(axis=0))):
        picker.log.add(Finding.of("not_retested", map(picker.columns.place, stuck)))
    return replace(exclusions, excluded=exclusions.excluded & ~back)
