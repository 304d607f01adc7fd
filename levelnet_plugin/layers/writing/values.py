"""The shapes in which results are handed to the writers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Union

import numpy as np

from ...workflow.two_runs import Rule, leading

# Result fields by name. NaN, None and "" are written as NULL.
Values = Mapping[str, Union[np.ndarray, Sequence[Any]]]


@dataclass(frozen=True)
class ResultField:
    kind: type
    alias: str
    decimals: int = 0
    merge: Rule = leading  # for a row that holds two runs


@dataclass(frozen=True)
class LineValues:
    values: Values
    # For an excluded row that lacks an end, and so is no line of the network. Other fields are NULL.
    when_excluded: dict[str, Any] = field(default_factory=dict)


def words(conditions: list[np.ndarray], texts: list[str]) -> np.ndarray:
    """The word of the first condition that holds; the last word where none does."""
    return np.array(texts, dtype=object)[np.select(conditions, list(range(len(conditions))), len(conditions))]
