"""What a layer holds, so that its style shows that and no more."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from qgis.core import QgsExpression, QgsFeatureRequest, QgsVectorLayer

from .. import compat
from ..geometry import line_tips, metres_in_unit

OTHERWISE = "ELSE"
# In a larger layer, the search for repeated sections would cost more than arrows are worth.
_MOST_COMPARED = 5000
_NEEDS_A_WORD = re.compile(r""""(\w+)" = '([\w ]+)'(?: AND (?!.* OR )|$)""")


def counts(layer: QgsVectorLayer, tests: Sequence[str], most: int = 1) -> list[int]:
    """How many features each test takes, up to ``most``. An empty test takes all, and OTHERWISE the rest."""
    words = lru_cache(lambda name: layer.uniqueValues(layer.fields().indexOf(name)))
    found = {}
    for test in (test for test in tests if test != OTHERWISE):
        # One pass over a field of words settles all the classes that need a word which it lacks.
        needed = _NEEDS_A_WORD.match(test)
        found[test] = 0 if needed and needed[2] not in words(needed[1]) else _count(layer, test, most)
    if OTHERWISE in tests:
        # The last classes are the commonest, and settle most features at once.
        others = [f"coalesce(({test or 'true'}), 0) = 0" for test in reversed(found) if found[test]]
        found[OTHERWISE] = _count(layer, " AND ".join(others), most)
    return [found[test] for test in tests]


def _count(layer: QgsVectorLayer, test: str, most: int) -> int:
    request = QgsFeatureRequest().setFlags(compat.WITHOUT_GEOMETRY).setLimit(most)
    request.setSubsetOfAttributes(list(QgsExpression(test).referencedColumns()), layer.fields())
    return sum(1 for _ in layer.getFeatures(request.setFilterExpression(test) if test else request))


def may_repeat_sections(layer: QgsVectorLayer) -> bool:
    if layer.featureCount() > _MOST_COMPARED:
        return True
    tips = line_tips(list(layer.getFeatures(QgsFeatureRequest().setNoAttributes())))
    tips = tips[:, np.isfinite(tips).all(axis=(0, 2))]
    if not tips.size:
        return False
    # Runs that were drawn one by one end only nearly at the same place.
    step = np.median(np.hypot(*(tips[1] - tips[0]).T)) / 50 or 1.0
    places = np.sort(np.round(tips / step) @ [1, 1j], axis=0)
    return len(set(zip(*places.tolist()))) < places.shape[1]


def crowded_scale(layer: QgsVectorLayer, stacked: int = 1) -> float:
    """The scale past which the features, spread evenly, would stand under 15 mm apart; 0 if they are few."""
    extent, count = layer.extent(), layer.featureCount() // stacked
    span_m = max(extent.width(), extent.height()) * metres_in_unit(layer.crs())
    return float(f"{span_m / np.sqrt(count) / 0.015:.2g}") if count > 50 else 0.0
