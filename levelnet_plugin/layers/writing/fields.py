"""The result fields: their types, aliases and decimals. The names are public, and fit a shapefile."""

from __future__ import annotations

from collections.abc import Sequence
from pkgutil import iter_modules
from typing import Any

import numpy as np
from qgis.core import QgsField

from .. import compat
from . import results
from .results import runs
from .values import ResultField, Values

# A plan writes fields of other algorithms too.
_OF_A_PLAN = ("pl_status", "redundancy", "mdb_mm", "routes", "sd_h_mm")


def catalogue() -> dict[str, ResultField]:
    return {name: field for fields in _by_module() for name, field in fields.items()}


def _by_module() -> list[dict[str, ResultField]]:
    # When QGIS unloads a plugin, it forgets only the modules that came through __import__.
    names = (f"{results.__name__}.{found.name}" for found in iter_modules(results.__path__))
    modules = (__import__(name, fromlist=["*"]) for name in names)
    return [module.fields() for module in modules]


def result_fields(names: Sequence[str]) -> list[QgsField]:
    known = catalogue()
    fields = [compat.make_field(name, known[name].kind) for name in names]
    for field in fields:
        field.setAlias(known[field.name()].alias)
    return fields


def result_rows(values: Values) -> list[tuple[Any, ...]]:
    """Rows of plain Python values. QGIS drops a row that holds a NumPy scalar, and mishandles NaN."""
    known, columns = catalogue(), []
    for name, column in values.items():
        kind = known[name].kind
        if kind is str:
            columns.append(
                [text or None for text in (column.tolist() if isinstance(column, np.ndarray) else column)]
            )
            continue
        numbers = np.asarray(column, dtype=float)
        defined = np.isfinite(numbers)
        # Adding 0 turns −0 into 0.
        cells = (np.where(defined, numbers, 0.0) + 0.0).astype(kind).astype(object)
        cells[~defined] = None
        columns.append(cells.tolist())
    return list(zip(*columns))


def namesakes(existing: Sequence[str], names: Sequence[str]) -> tuple[list[int], list[int]]:
    """The fields named like these results, and those of them that an earlier run left."""
    present = [name.casefold() for name in existing]
    # Several algorithms write these, so they do not tell whose the others are.
    ours = {"excluded", *runs.fields()}
    telling = [name for name in names if name not in ours]
    # An earlier release wrote fewer fields than this one, and another algorithm others; but always a status.
    for fields in (*_by_module(), _OF_A_PLAN, telling):
        if any(name.endswith("_status") and name in present for name in fields):
            ours.update(fields)
    if len(set(telling) & set(present)) >= min(len(telling), max(2, len(telling) // 2), 5):
        ours.update(telling)
    same = [index for index, name in enumerate(present) if name in names]
    return same, [index for index in same if present[index] in ours]
