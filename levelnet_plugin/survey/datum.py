"""The roles and heights of a network's benchmarks, once the table and the user have had their say."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..findings import Finding, Grade, Notebook
from ..formats.databases import ROW_NUMBER_FIELDS
from ..formats.headers import is_result
from ..solver.arrays import Bools, Floats, Ints
from ..solver.network import Role
from ..translation import tr
from ..wording import short_list
from .benchmarks import Benchmarks
from .options import Options


def release(ids: Sequence[str], roles: Ints, released: Bools, options: Options, log: Notebook) -> Ints:
    """Control that Detect outliers released is new, unless it is to be tested again."""
    if not released.any():
        return roles
    names = short_list(ids[index] for index in np.flatnonzero(released))
    if options.retest:
        log.add(Finding.of("read.control_retested", ids=names))
        return roles
    log.add(Finding.of("read.control_released", ids=names))
    return np.where(released, Role.NEW, roles)


def settle_datum(
    ids: Sequence[str],
    roles: Ints,
    given_m: Floats,
    benchmarks: Benchmarks | None,
    options: Options,
    log: Notebook,
) -> tuple[Ints, Floats]:
    roles = np.where(np.isnan(given_m), Role.NEW, roles)
    if options.free_datum:
        roles = np.where(roles != Role.NEW if roles.any() else np.isfinite(given_m), Role.DATUM, Role.NEW)
    needs_control = options.observed and options.heights_needed
    has_heights = benchmarks is not None and benchmarks.has_heights
    if not roles.any() and (options.free_datum or not has_heights or not needs_control):
        if benchmarks and not has_heights and needs_control and not _is_only_results(benchmarks):
            table, grade = benchmarks.table, Grade.WARNING if options.free_datum else Grade.DOUBT
            log.add(Finding.of("role.no_heights", grade=grade, layer=table.name, fields=list(table.names)))
        log.add(Finding.of("read.free_datum"))
        return np.full(len(roles), Role.DATUM), np.zeros(len(roles))
    if np.all(roles == Role.FIXED) and len(roles) > 2 and options.heights_needed:
        log.add(Finding.of("role.all_fixed"))
    kinds = {
        Role.FIXED: tr("{count:,} fixed ({ids})"),
        Role.WEIGHTED: tr("{count:,} weighted ({ids})"),
        Role.DATUM: tr("{count:,} of a free datum ({ids})"),
    }
    control = [
        text.format(
            count=int(np.sum(roles == role)),
            ids=short_list((ids[index] for index in np.flatnonzero(roles == role)), 5),
        )
        for role, text in kinds.items()
        if role in roles
    ]
    log.add(Finding.of("read.datum", control="; ".join(control) or tr("no control")))
    return roles, given_m


def _is_only_results(benchmarks: Benchmarks) -> bool:
    """Whether an earlier step made the whole table, for a network that had none."""
    others = (name for index, name in enumerate(benchmarks.table.names) if index != benchmarks.id_column)
    results = [is_result(name) for name in others if name.casefold() not in ROW_NUMBER_FIELDS]
    return not benchmarks.is_listed.any() or (bool(results) and all(results))
