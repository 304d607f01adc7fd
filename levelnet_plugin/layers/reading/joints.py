"""Where drawn lines meet. In a design, ends that touch no benchmark become new ones."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, count

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsSpatialIndex

from ...findings import Finding, Notebook
from ...solver.arrays import Bools, Floats
from ...solver.graph.multigraph import components
from ...translation import tr
from ...wording import short_list
from .table import LayerTable

# A gap below this share of a line's length was probably meant to be none.
_NEARLY = 0.02


@dataclass(frozen=True, eq=False)
class NamedDrawing:
    """Drawn lines, once their ends have names."""

    table: LayerTable
    # One item a row.
    ends: Sequence[tuple[str, str]]
    used: Bools
    # The benchmarks, by id.
    places: Mapping[str, Floats]
    made_up: Collection[str]
    reach: float


def name_joints(tips: Floats, reach: float, taken: Collection[str], log: Notebook) -> list[str]:
    """A new id for each of these line ends, the same for those within reach of each other."""
    from scipy.spatial import cKDTree  # slow to load, and seldom needed

    if not len(tips):
        return []
    joint = components(len(tips), *cKDTree(tips).query_pairs(reach, output_type="ndarray").T)
    free = (name for number in count(1) if (name := f"P{number}") not in taken)
    names = [next(free) for _ in range(joint.max() + 1)]
    log.add(Finding.of("read.joints", distance=reach, ids=short_list(names, 5)))
    return [names[index] for index in joint.tolist()]


def warn_of_gaps(sketch: NamedDrawing, log: Notebook) -> None:
    """Lines that seem to meet on the map, and do not in the network."""
    table, ends, places = sketch.table, sketch.ends, sketch.places
    gaps, crossed, lines_at = {}, [], Counter(chain.from_iterable(ends))
    for name, row, distance in _near_lines(sketch):
        other = min(ends[row], key=lambda end: float(np.hypot(*(places[end] - places[name]))))
        apart = float(np.hypot(*(places[other] - places[name])))
        if apart <= _NEARLY * table.features[row].geometry().length():
            gaps[min(name, other), max(name, other)] = apart
        elif distance <= sketch.reach or lines_at[name] == 1:
            crossed.append(tr("{id} on {row}").format(id=name, row=table.place(row)))
    if gaps:
        pairs = short_list((" – ".join(pair) for pair in gaps), 5)
        log.add(Finding.of("drawing.gap", count=len(gaps), pairs=pairs, distance=1.1 * max(gaps.values())))
    if crossed:
        log.add(Finding.of("drawing.midway", places=short_list(crossed, 5)))


def _near_lines(sketch: NamedDrawing) -> Iterator[tuple[str, int, float]]:
    """Each benchmark with each line that passes near it and does not end there, and their distance."""
    table, ends = sketch.table, sketch.ends
    index, shortest = QgsSpatialIndex(), dict[str, float]()
    for row in np.flatnonzero(sketch.used).tolist():
        if all(ends[row]):
            feature = QgsFeature(row)
            feature.setGeometry(table.features[row].geometry())
            index.addFeature(feature)
            for name in ends[row]:
                shortest[name] = min(shortest.get(name, np.inf), feature.geometry().length())
    for name, xy in sketch.places.items():
        radius = max(sketch.reach, _NEARLY * shortest.get(name, 0.0) if name in sketch.made_up else 0.0)
        point = QgsGeometry.fromPointXY(QgsPointXY(*xy.tolist()))
        for row in sorted(index.intersects(point.boundingBox().buffered(radius))):
            if (
                name not in ends[row]
                and (distance := table.features[row].geometry().distance(point)) <= radius
            ):
                yield name, row, distance
