"""Positions for drawing a network that has no coordinates."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..solver import Network
from ..solver.arrays import Floats
from ..solver.checks.closures import route_lengths
from ..solver.graph.multigraph import Sections, components

_PIVOTS = 20
_MOST_REFINED, _MOST_SHAPED = 400, 40
_PAGE = np.array([1.7, 1.0])


def schematic_positions(network: Network) -> Floats:
    """Distances on the page follow those along the lines, and parts stand apart. NaN if unobserved."""
    first = Sections.between(network.start, network.end).first
    nodes, ends = np.unique([network.start[first], network.end[first]], return_inverse=True)
    tail, head = ends.reshape(2, -1)
    # The root keeps short lines long enough to be seen.
    length = np.sqrt(route_lengths(network)[first])
    part = components(len(nodes), tail, head)
    order = np.lexsort((part, -np.bincount(part)[part]))
    links = sparse.csr_matrix((length, (tail, head)), (len(nodes), len(nodes)))[order][:, order]
    bounds = [0, *(np.flatnonzero(np.diff(part[order])) + 1), len(nodes)]
    shapes = [
        _shape(links[low:high, low:high])
        if place < _MOST_SHAPED and high - low > 1
        else _circle(high - low, np.median(length))
        for place, (low, high) in enumerate(zip(bounds, bounds[1:]))
    ]
    positions = np.full((len(network.ids), 2), np.nan)
    positions[nodes[order]] = np.vstack(_shelved(shapes, 1.5 * float(np.median(length))))
    return positions


def _circle(count: int, step: float) -> Floats:
    angle = np.arange(count) * 2 * np.pi / count
    return step * count / (2 * np.pi) * np.column_stack([np.cos(angle), np.sin(angle)])


def _shelved(shapes: list[Floats], gap: float) -> list[Floats]:
    """In rows, at the width that fills the page best."""
    sizes = np.array([np.ptp(shape, axis=0) for shape in shapes]) + gap

    def corners(width: float) -> Floats:
        found, left, top, depth = [], 0.0, 0.0, 0.0
        for across, down in sizes.tolist():
            if left and left + across > width:
                left, top, depth = 0.0, top + depth, 0.0
            found.append((left, top))
            left, depth = left + across, max(depth, down)
        return np.array(found)

    widths = np.sqrt(_PAGE[0] * sizes.prod(axis=1).sum()) * np.geomspace(0.7, 3, 12)
    best = min(map(corners, widths), key=lambda found: np.max((found + sizes).max(axis=0) / _PAGE))
    return [(shape - shape.min(axis=0) + corner) * [1, -1] for shape, corner in zip(shapes, best)]


def _shape(links: sparse.csr_matrix) -> Floats:
    """Of one part, by pivot MDS (Brandes & Pich, 2007), with its long side across the page."""
    count = links.shape[0]
    rows = [csgraph.dijkstra(links, directed=False, indices=0)]
    while len(rows) < min(_PIVOTS, count):
        rows.append(csgraph.dijkstra(links, directed=False, indices=np.min(rows, axis=0).argmax()))
    squares = np.square(rows)
    squares -= squares.mean(axis=0) + squares.mean(axis=1, keepdims=True) - squares.mean()
    values, vectors = np.linalg.eigh(squares @ squares.T)
    xy = squares.T @ vectors[:, :-3:-1] / np.maximum(values[:-3:-1], 1e-9 * values[-1]) ** 0.25
    xy *= np.max(rows) / np.ptp(xy, axis=0).max()
    return _relaxed(xy, csgraph.dijkstra(links, directed=False)) if 2 < count <= _MOST_REFINED else xy


def _relaxed(xy: Floats, distance: Floats) -> Floats:
    """Stress majorisation (Gansner, Koren & North, 2004), which pulls apart nodes that fell together."""
    xy = xy + np.random.default_rng(0).normal(0, 1e-3 * distance.max(), xy.shape)
    weight = np.divide(1.0, distance**2, out=np.zeros_like(distance), where=distance > 0)
    inverse = np.linalg.pinv(np.diag(weight.sum(axis=1)) - weight)
    for _ in range(100):
        ratio = weight * distance / np.maximum(np.hypot(*(axis[:, None] - axis for axis in xy.T)), 1e-12)
        xy = inverse @ (ratio.sum(axis=1)[:, None] * xy - ratio @ xy)
    return xy
