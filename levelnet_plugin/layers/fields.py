"""The result fields: their types, aliases and decimals. The names are public, and fit a shapefile."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Union

import numpy as np
from qgis.core import QgsField

from ..translation import tr
from . import compat

# Result fields by name. NaN, None and "" are written as NULL.
Values = Mapping[str, Union[np.ndarray, Sequence[Any]]]


@dataclass(frozen=True)
class ResultField:
    kind: type
    alias: str
    decimals: int = 0


def catalogue() -> dict[str, ResultField]:
    return {
        "dh_adj": ResultField(float, tr("Adjusted height difference"), 5),
        "v_mm": ResultField(float, tr("Residual (mm)"), 2),
        "sd_obs_mm": ResultField(float, tr("A priori σ (mm)"), 2),
        "sd_dh_mm": ResultField(float, tr("σ of adjusted difference (mm)"), 2),
        "sd_v_mm": ResultField(float, tr("σ of residual (mm)"), 2),
        "redundancy": ResultField(float, tr("Redundancy number"), 3),
        "w_test": ResultField(float, tr("Standardised residual w"), 2),
        "mdb_mm": ResultField(float, tr("Minimal detectable bias (mm)"), 1),
        "bnr": ResultField(float, tr("Bias-to-noise ratio"), 1),
        "adj_status": ResultField(str, tr("Adjustment status")),
        "h_adj": ResultField(float, tr("Adjusted height"), 4),
        "sd_h_mm": ResultField(float, tr("σ of height (mm)"), 2),
        "shift_mm": ResultField(float, tr("Adjusted minus given (mm)"), 2),
        "mra_weight": ResultField(float, tr("MRA weight (1/mm²)"), 6),
        "mra_sigma": ResultField(float, tr("MRA σ (mm)"), 2),
        "outlier": ResultField(int, tr("Outlier")),
        "suspect": ResultField(int, tr("Suspect")),
        "series": ResultField(int, tr("Series number")),
        "routes": ResultField(int, tr("Independent routes")),
        "test_stat": ResultField(float, tr("Test statistic"), 2),
        "blunder_mm": ResultField(float, tr("Estimated blunder (mm)"), 1),
        "excluded": ResultField(int, tr("Excluded")),
        "out_status": ResultField(str, tr("Outlier status")),
        "method": ResultField(str, tr("Method")),
        "success": ResultField(float, tr("Success (%)"), 2),
        "ci95": ResultField(float, tr("± at 95 % confidence"), 2),
        "missed": ResultField(float, tr("Blunder missed (%)"), 2),
        "wrong": ResultField(float, tr("Wrong line rejected (%)"), 2),
        "extra": ResultField(float, tr("Clean line rejected too (%)"), 2),
        "stretch": ResultField(float, tr("Right stretch found (%)"), 2),
        "trials": ResultField(int, tr("Scenarios with a blunder here")),
        "approach": ResultField(str, tr("Ranking of L1 residuals")),
        "model": ResultField(str, tr("Adjustment")),
        "max_mm": ResultField(float, tr("Largest absolute residual (mm)"), 2),
        "mean_mm": ResultField(float, tr("Mean absolute residual (mm)"), 2),
        "min_mm": ResultField(float, tr("Smallest absolute residual (mm)"), 2),
        "range_mm": ResultField(float, tr("Range of absolute residuals (mm)"), 2),
        "std_mm": ResultField(float, tr("Standard deviation of absolute residuals (mm)"), 2),
        "kind": ResultField(str, tr("Kind")),
        "path": ResultField(str, tr("Path")),
        "length_km": ResultField(float, tr("Length (km)"), 3),
        "misclos_mm": ResultField(float, tr("Misclosure (mm)"), 2),
        "allowed_mm": ResultField(float, tr("Allowed (mm)"), 2),
        "passed": ResultField(int, tr("Passed")),
        "severity": ResultField(str, tr("Severity")),
        "subject": ResultField(str, tr("Subject")),
        "message": ResultField(str, tr("Message")),
        "id": ResultField(str, tr("Benchmark")),
        "from": ResultField(str, tr("From")),
        "to": ResultField(str, tr("To")),
        "dh_m": ResultField(float, tr("Height difference (m)"), 5),
        "setups": ResultField(int, tr("Setups")),
        "file": ResultField(str, tr("File")),
        "file_line": ResultField(int, tr("Line in the file")),
        "note": ResultField(str, tr("Note")),
    }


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


def namesakes(existing: Sequence[str], results: Sequence[str]) -> tuple[list[int], bool]:
    """The fields named like results, and whether they are from an earlier run and not the user's own."""
    same = [index for index, name in enumerate(existing) if name.casefold() in results]
    return same, 2 * len(same) >= len(results) or [existing[index].casefold() for index in same] == [
        "excluded"
    ]
