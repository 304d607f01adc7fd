"""Reads the two tables together, and joins them into a survey."""

from __future__ import annotations

from collections import defaultdict
from contextlib import suppress
from dataclasses import replace
from itertools import chain, count
from typing import Callable

import numpy as np

from ..findings import Finding, Notebook
from ..formats.units import METRES_IN
from ..solver.arrays import Ints
from ..solver.errors import InputError
from ..solver.network import Network, Role, usable_sigma
from ..wording import short_list
from .amending import amended_benchmarks, amended_lines
from .benchmarks import Benchmarks, pick_benchmarks, read_benchmarks
from .beside import doubt_beside, split_off_control
from .columns import Columns
from .datum import release, settle_datum
from .earlier import texts_of
from .ends import Ends
from .guesses import Deferring, decisive
from .known import hold_known
from .lines import Lines, pick_line_columns, pick_lines, read_lines
from .options import Options, Weighting
from .picking import Guess
from .settling import settled
from .sigmas import states_unit
from .survey import BadRowsError, Earlier, NoUsableLinesError, Survey, first_rows, height_unit
from .table import AnyTable, Drawing
from .weights import choose_weighting


def read_tables(
    line_table: AnyTable, benchmark_table: AnyTable | None, options: Options, drawing: Drawing, log: Notebook
) -> Survey[AnyTable]:
    line_table, beside = split_off_control(line_table, options)
    as_given, has_benchmarks = options, benchmark_table is not None
    if benchmark_table is not None:
        benchmark_table = split_off_control(benchmark_table, options)[1] or benchmark_table
    elif beside is not None:
        benchmark_table = beside
        log.add(Finding.of("read.control_beside", layer=beside.name, fields=list(beside.names)))

    def read_again(options: Options) -> Survey[AnyTable]:
        return _read(line_table, benchmark_table, options, drawing.quiet(), Notebook())[0]

    options = settled(options, line_table, benchmark_table, log)
    if options.ledger:
        # The rows of a table that was put together were amended in their own files.
        line_table = line_table if line_table.origins else amended_lines(line_table, options, options.ledger)
        if benchmark_table is not None and not benchmark_table.origins:
            in_lines = _ids_in(pick_line_columns(line_table, options, Notebook())[1])
            benchmark_table = amended_benchmarks(benchmark_table, options, in_lines, options.ledger)
        options.ledger.check()
    survey, guesses = _read(line_table, benchmark_table, options, drawing, log)
    if survey.sigma_is_mra:
        survey = replace(survey, a_priori_network=_without_mra(survey, read_again))
    if beside is not None and has_benchmarks and options.observed and options.heights_needed:
        log.add(*doubt_beside(beside, survey, as_given))
    if isinstance(log, Deferring):
        log.guesses, log.read_again = guesses, read_again
    else:
        log.add(*decisive(survey, guesses, read_again))
    return replace(survey, findings=log.findings)


def _read(
    line_table: AnyTable, benchmark_table: AnyTable | None, options: Options, drawing: Drawing, log: Notebook
) -> tuple[Survey[AnyTable], list[Guess]]:
    picker, ends = pick_lines(line_table, options, drawing, log)
    weighting, sigma_unit, benchmarks = choose_weighting(picker, drawing), options.sigma_unit, None
    # A σ per √km is none per √setup.
    if options.sigma0_by and weighting not in (options.sigma0_by, Weighting.SIGMA):
        carried = options.carried - {"sigma0_mm"}
        options = picker.options = replace(options, sigma0_mm=None, sigma0_by=None, carried=carried)
    guesses = picker.guesses
    if benchmark_table is not None:
        in_lines = _ids_in(ends)
        control = pick_benchmarks(benchmark_table, options, in_lines, picker.columns.marks, log)
        benchmarks = read_benchmarks(control, len(in_lines), weighting == Weighting.SIGMA)
        guesses += control.guesses
        # The setting is then meant for the control alone.
        if benchmarks.needs_sigma_unit and sigma_unit in ("mm", "m") and "sigma" in picker.taken:
            sigma_unit = None if states_unit(picker) else sigma_unit
    lines = read_lines(picker, ends, weighting, sigma_unit, drawing, benchmarks.ids if benchmarks else [])
    faults = lines.faults + (benchmarks.faults if benchmarks else ())
    if faults and not options.lenient:
        raise BadRowsError(faults)
    if benchmarks and benchmarks.has_heights and options.observed:
        _doubt_mixed_units(lines, benchmarks, log)
    if benchmarks and (garbled := _garbled_ids(lines, benchmarks)):
        log.add(garbled)
        benchmarks = replace(benchmarks, stored_doubts=(*benchmarks.stored_doubts, garbled))
    return _joined(lines, benchmarks, options, log), guesses


def _ids_in(ends: Ends | None) -> set[str]:
    return {*ends.start, *ends.end} - {""} if ends else set()


def _without_mra(survey: Survey, read: Callable[[Options], Survey]) -> Network:
    """The network under automatic weighting; under equal weights if the table cannot give those."""
    network, fields = survey.network, {**survey.options.fields, "SIGMA_FIELD": ""}
    options = replace(survey.options, fields=fields, weighting=Weighting.AUTOMATIC)
    with suppress(InputError):
        usual = read(options).network
        if usable_sigma(usual.sigma_mm)[~network.excluded].all():
            return replace(usual, excluded=network.excluded)
    sigma_mm = np.full(len(network.sigma_mm), options.sigma0_mm or 1.0)
    return replace(network, sigma_mm=sigma_mm, sigma_known=options.sigma0_mm is not None)


def _doubt_mixed_units(lines: Lines, benchmarks: Benchmarks, log: Notebook) -> None:
    """Where one field says feet, the other is unlikely to mean metres by saying nothing."""
    differ = lines.unit.endswith("ft") != benchmarks.unit.endswith("ft")
    if differ and not (benchmarks.states_unit and lines.differences.states_unit):
        log.add(Finding.of("unit.mixed", dh=lines.unit, height=benchmarks.unit))


def _garbled_ids(lines: Lines, benchmarks: Benchmarks) -> Finding | None:
    """A wrong guess at a code page spells an id differently in the two tables, and so loses its control."""
    if not (lines.table.assumed_code_page or benchmarks.table.assumed_code_page):
        return None
    in_lines, listed = {*lines.ends.start, *lines.ends.end}, set(benchmarks.ids)
    unmatched = [
        sorted(name for name in ids if not name.isascii()) for ids in (in_lines - listed, listed - in_lines)
    ]
    if all(unmatched) and all(name.isascii() for name in in_lines & listed):
        return Finding.of(
            "encoding", lines=short_list(unmatched[0], 3), benchmarks=short_list(unmatched[1], 3)
        )
    return None


def _joined(
    lines: Lines[AnyTable], benchmarks: Benchmarks[AnyTable] | None, options: Options, log: Notebook
) -> Survey[AnyTable]:
    rows, runs = np.nonzero((lines.differences.present & lines.joins).T)
    left_out = lines.exclusions.excluded[runs, rows] | np.isin(
        rows, [fault.places[0].table_row for fault in lines.faults]
    )
    if left_out.all():
        raise NoUsableLinesError(lines.table.name, lines.faults + (benchmarks.faults if benchmarks else ()))
    ids, listed, benchmark_of_row, ends = _numbered(lines, benchmarks.ids if benchmarks else [])
    first = first_rows(benchmark_of_row, len(ids))

    def of_benchmarks(name: str, otherwise: float) -> np.ndarray:
        values = getattr(benchmarks, name) if benchmarks else np.full(0, otherwise)
        return np.append(values, [otherwise])[first]

    given_m, former_role = of_benchmarks("height_m", np.nan), of_benchmarks("roles", int(Role.NEW))
    released, is_listed = of_benchmarks("released", False), of_benchmarks("is_listed", False)
    if options.known:
        unit_m = METRES_IN[height_unit(lines, benchmarks, options)]
        former_role, given_m = hold_known(options.known, unit_m, ids, former_role, given_m)
        is_known = np.array([name in options.known for name in ids])
        released, is_listed = released & ~is_known, is_listed | is_known
    roles = release(ids, former_role, released, options, log)
    roles, height_m = settle_datum(ids, roles, given_m, benchmarks, options, log)
    weights, correction_mm = lines.weights, lines.correction_mm[rows] * (1 - 2 * runs)
    network = Network(
        ids=ids,
        roles=roles,
        height_m=height_m,
        height_sigma_mm=of_benchmarks("sigma_mm", np.nan),
        start=ends[runs, rows],
        end=ends[1 - runs, rows],
        dh_m=lines.differences.dh_m[runs, rows] + correction_mm * (options.corrected / 1000),
        sigma_mm=weights.sigma_mm[runs, rows],
        length_km=weights.length_km[runs, rows],
        setups=weights.setups[runs, rows],
        excluded=left_out,
        sigma_known=weights.sigma_known,
        shared_mm=None if weights.shared_mm is None else weights.shared_mm[rows],
        trig=lines.is_trig[rows] if lines.is_trig.any() else None,
    )
    earlier = Earlier(
        **_left_on_lines(lines, rows, runs),
        released=released,
        former_role=former_role,
    )
    return Survey(
        network=network,
        a_priori_network=network,
        lines=lines,
        benchmarks=benchmarks,
        options=options,
        findings=log.findings,
        earlier=earlier,
        row_of_line=rows,
        run_of_line=runs + lines.has_two_runs,
        correction_mm=correction_mm,
        given_m=given_m,
        is_listed=is_listed,
        benchmark_of_row=benchmark_of_row,
        listed=listed,
    )


def _numbered(lines: Lines, listed_ids: list[str]) -> tuple[list[str], int, Ints, Ints]:
    """All ids, how many are listed, the benchmark of each listed row, and each row's two ends."""
    start, end, rows = lines.ends.start, lines.ends.end, np.flatnonzero(lines.joins)
    if len(rows) < len(start):
        start, end = ([names[row] for row in rows.tolist()] for names in (start, end))
    # An id gets its number when it is first looked up.
    number: dict[str, int] = defaultdict(count().__next__)
    number[""] = -1
    of_listed = np.fromiter(map(number.__getitem__, listed_ids), np.intp, len(listed_ids))
    listed, ends = len(number) - 1, np.full((2, len(lines.joins)), -1, dtype=np.intp)
    named = map(number.__getitem__, chain.from_iterable(zip(start, end)))
    ends[:, rows] = np.fromiter(named, np.intp, 2 * len(rows)).reshape(-1, 2).T
    return list(number)[1:], listed, of_listed, ends


def _left_on_lines(lines: Lines, rows: Ints, runs: Ints) -> dict[str, np.ndarray]:
    columns, status = Columns(lines.table, None), lines.exclusions.status[runs, rows]
    # In a row with two runs, the diagnosis is not that of the run which passed.
    blamed = (status != "passed") | (not lines.has_two_runs)
    return {
        "rejected_before": lines.exclusions.rejected[runs, rows],
        "out_status": status,
        **{
            name: np.where(blamed, texts_of(columns, name, "out_status")[rows], "")
            for name in ("cause", "remedy")
        },
        **{name: texts_of(columns, name, "note", "file", "file_line")[rows] for name in ("note", "file")},
        "corr_type": lines.correction_type[rows],
    }
