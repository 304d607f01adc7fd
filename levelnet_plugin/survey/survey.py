"""The survey: a network, where each of its parts came from, and how the tables were understood."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Generic, TypeVar

import numpy as np

from ..findings import Finding, Place
from ..formats.units import METRES_IN
from ..solver.arrays import Bools, Floats, Ints
from ..solver.errors import InputError
from ..solver.network import Network, Role
from ..solver.outliers.causes.context import TableContext
from ..translation import tr
from ..wording import figure
from .benchmarks import Benchmarks
from .columns import Columns
from .lines import Lines
from .optional_columns import Field
from .options import OPTIONAL_BENCHMARK_FIELDS, OPTIONAL_LINE_FIELDS, Options
from .table import AnyTable

# The values of run_of_line.
ONLY_RUN, FORWARD_RUN, BACK_RUN = range(3)


class BadRowsError(InputError):
    """It carries the faults, so that each can be shown at its row and amended."""

    def __init__(self, faults: tuple[Finding, ...]) -> None:
        super().__init__(str(InputError.listing([fault.message for fault in faults])))
        self.faults = faults


class NoUsableLinesError(InputError):
    """Every line is at fault or excluded. It carries the faults, for a caller that lists them."""

    def __init__(self, table: str, faults: tuple[Finding, ...]) -> None:
        super().__init__(tr("{layer} has no lines in use: all are empty or excluded.").format(layer=table))
        self.table, self.faults = table, faults


@dataclass(frozen=True, eq=False)
class Earlier:
    """What LevelNet's earlier steps left in the tables. Texts are "" where there is none."""

    # One item a line.
    rejected_before: Bools  # excluded by Detect outliers and not by the user, even if now taken back
    out_status: np.ndarray
    cause: np.ndarray
    remedy: np.ndarray
    note: np.ndarray  # of an import
    file: np.ndarray
    corr_type: np.ndarray
    # One item a benchmark.
    released: Bools  # by Detect outliers, even if now taken back
    former_role: Ints  # as the table has it


@dataclass(frozen=True, eq=False)
class Survey(Generic[AnyTable]):
    """Its lines are the runs of the rows that name both ends; its benchmarks those listed, then the rest."""

    network: Network
    a_priori_network: Network  # the same; but under MRA weights, with those that it would otherwise have
    lines: Lines[AnyTable]
    benchmarks: Benchmarks[AnyTable] | None
    options: Options
    findings: tuple[Finding, ...]  # of the reading
    earlier: Earlier
    # One item a line. A row with two runs is two adjacent lines, and its back run goes from its end.
    row_of_line: Ints
    run_of_line: Ints
    correction_mm: Floats  # within network.dh_m if options.corrected
    # One item a benchmark.
    given_m: Floats
    is_listed: Bools  # the user's own table lists it
    # One item a row of the benchmark table; −1 for one with no id.
    benchmark_of_row: Ints
    listed: int  # how many benchmarks that table has

    @property
    def faults(self) -> tuple[Finding, ...]:
        """The bad rows that a lenient reading set aside."""
        return self.lines.faults + (self.benchmarks.faults if self.benchmarks else ())

    @property
    def height_unit(self) -> str:
        return height_unit(self.lines, self.benchmarks, self.options)

    @property
    def written_sign(self) -> Ints:
        """−1 for the lines whose cell holds minus their height difference."""
        return np.where(self.run_of_line == BACK_RUN, -self.lines.differences.back_sign, 1)

    @cached_property
    def cell_m(self) -> Floats:
        """What a 1 in each line's cell adds to its height difference; NaN if the input has no such cell."""
        if self.lines.table.origins:
            return np.array(self.lines.table.cell_m)[self.row_of_line]
        units = [self.lines.schema.unit_of(key) or self.lines.unit for key in ("dh", "dh", "back")]
        return self.written_sign * np.array([METRES_IN[unit] for unit in units])[self.run_of_line]

    def amended_lines(self, *fields: str) -> Bools:
        """The lines in whose rows one of these fields was amended."""
        applied = self.options.ledger.applied if self.options.ledger else []
        rows = {(one.place.file, one.place.row) for one in applied if one.amendment.field in fields}
        marks = np.isin(self.row_numbers, [row or 0 for _, row in rows])
        marks[marks] = [place[:2] in rows for place in self.at_lines(np.flatnonzero(marks))]
        return marks

    def amended_benchmarks(self, *fields: str) -> Bools:
        applied = self.options.ledger.applied if self.options.ledger else []
        names = {name for one in applied if one.amendment.field in fields for name in one.place.ids}
        return (
            np.array([name in names for name in self.network.ids])
            if names
            else np.zeros(len(self.given_m), bool)
        )

    @property
    def ends_as_written(self) -> Ints:
        """2 × lines: the start and the end of each line's row."""
        ends = np.array([self.network.start, self.network.end])
        return np.where(self.run_of_line == BACK_RUN, ends[::-1], ends)

    @cached_property
    def row_numbers(self) -> Ints:
        """The number by which the user knows each line's row."""
        table = self.lines.table
        numbers = [place.row for place in table.origins] or table.numbers
        return np.array(numbers)[self.row_of_line] if numbers else self.row_of_line + 1

    @cached_property
    def xy(self) -> Floats:
        """Each benchmark's position, or NaN. Only layers give positions."""
        return np.full((len(self.network.ids), 2), np.nan)

    @cached_property
    def positions_m(self) -> Floats:
        """``xy`` on a plane."""
        return self.xy

    @property
    def is_geographic(self) -> bool:
        return False

    @property
    def table_context(self) -> TableContext:
        return TableContext(lambda: self.positions_m, METRES_IN[self.lines.unit], METRES_IN[self.height_unit])

    @property
    def sigma0_mm(self) -> float:
        """The one that the weights use."""
        return self.options.sigma0_mm or 1.0

    @property
    def sigma0_unit(self) -> str:
        """Empty when a field gives each σ."""
        return self.lines.sigma0_unit

    def precision(self, factor: float) -> str:
        """The precision of the survey, if its σ are ``factor`` times those given."""
        if self.sigma0_unit:
            return f"{figure(factor * self.sigma0_mm)} {self.sigma0_unit}"
        return tr("{factor:.3g} times the σ given").format(factor=factor)

    @property
    def geometry_km(self) -> Floats:
        """NaN unless the lines were measured, as a lenient reading always does."""
        return self.lines.weights.geometry_km[self.row_of_line]

    @property
    def sigma_is_mra(self) -> bool:
        return self.lines.weights.sigma_is_mra

    @property
    def is_reference(self) -> Bools:
        """The benchmarks that the table makes control, with or without a height."""
        return self.earlier.former_role != Role.NEW

    @property
    def is_free(self) -> bool:
        return not np.isin(self.network.roles, (Role.FIXED, Role.WEIGHTED)).any()

    @property
    def free_datum_asked(self) -> bool:
        return self.options.free_datum or Role.DATUM in self.earlier.former_role

    @cached_property
    def row_of_benchmark(self) -> Ints:
        """Each benchmark's first row; −1 for one that only the lines name."""
        return first_rows(self.benchmark_of_row, len(self.network.ids))

    def place_of_line(self, line: int) -> Place:
        network = self.network
        ends = network.ids[network.start[line]], network.ids[network.end[line]]
        place, run = self.lines.table.place(int(self.row_of_line[line]), ends), self.run_of_line[line]
        return place if run == ONLY_RUN else place._replace(run="back" if run == BACK_RUN else "forward")

    def place_of_benchmark(self, benchmark: int) -> Place:
        row, name = int(self.row_of_benchmark[benchmark]), (self.network.ids[benchmark],)
        return self.benchmarks.table.place(row, name) if self.benchmarks and row >= 0 else Place(ids=name)

    def at_lines(self, lines: Iterable[int]) -> list[Place]:
        return list(map(self.place_of_line, lines))

    def at_benchmarks(self, benchmarks: Iterable[int]) -> list[Place]:
        return list(map(self.place_of_benchmark, benchmarks))

    def field(self, parameter: str) -> Field | None:
        """The column that a parameter such as EPOCH_FIELD named, or that was recognised for it."""
        if parameter in OPTIONAL_LINE_FIELDS:
            return self._of_lines(self.lines.found.get(OPTIONAL_LINE_FIELDS[parameter].name))
        benchmarks = self.benchmarks
        index = benchmarks.found.get(OPTIONAL_BENCHMARK_FIELDS[parameter].name) if benchmarks else None
        if benchmarks is None or index is None:
            return None
        rows, mark = self.row_of_benchmark, self.options.decimal_mark
        marks = Columns(self.lines.table, None).marks
        return Field(benchmarks.table, index, rows, rows >= 0, benchmarks.ids, mark, marks)

    def line_field(self, name: str) -> Field | None:
        """The column of the lines that has just this name, such as a result of an earlier step."""
        return self._of_lines(Columns(self.lines.table, None).called(name))

    def _of_lines(self, index: int | None) -> Field | None:
        if index is None:
            return None
        lines, used, mark = self.lines, ~self.network.excluded, self.options.decimal_mark
        return Field(lines.table, index, self.row_of_line, used, lines.ends, mark, frozenset())


AnySurvey = TypeVar("AnySurvey", bound=Survey)


def first_rows(benchmark_of_row: Ints, count: int) -> Ints:
    own, first = np.unique(benchmark_of_row, return_index=True)
    rows = np.full(count, -1, dtype=np.intp)
    rows[own[own >= 0]] = first[own >= 0]
    return rows


def height_unit(lines: Lines, benchmarks: Benchmarks | None, options: Options) -> str:
    """That of the given heights. With none: feet if the differences are in feet, else metres."""
    if benchmarks and benchmarks.has_heights:
        return benchmarks.unit
    return options.height_unit or options.control_unit or (lines.unit if lines.unit.endswith("ft") else "m")
