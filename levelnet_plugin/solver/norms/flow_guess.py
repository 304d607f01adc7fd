"""A nearly optimal start for the L1 flow, from a few interior-point steps (Mehrotra, 1992).

Only the speed of the exact search depends on it.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints
from ..errors import InputError
from ..graph.multigraph import Graph
from ..progress import Progress
from .least_squares import Laplacian

_MOST_STEPS = 25
_GAP_REDUCTION = 1e-4
_CORRECTORS, _FURTHER, _NEARLY = 2, 0.3, 0.99


class _Step(NamedTuple):
    """The flow and the prices each go as far as they can."""

    of_room: Floats
    of_price: Floats
    room_length: float
    price_length: float


def guess_flow(
    graph: Graph, residuals: Floats, width: Ints, supply: Ints, progress: Progress
) -> tuple[Floats, Ints]:
    """Potentials and flows that obey the sign rule exactly, and leave few nodes out of balance."""
    unit = float(width.mean())
    point = _InteriorPoint(graph, residuals, width / unit, supply / unit)
    first_gap = point.gap()
    for step in range(_MOST_STEPS):
        progress(step / _MOST_STEPS)
        if point.gap() <= _GAP_REDUCTION * first_gap:
            break
        try:
            point.advance()
        except InputError:  # the weights have grown too uneven to factor; the start is good enough
            break

    # The edges that are furthest from their bounds form the tree of zero residuals.
    tree = graph.cheapest_tree(np.argsort((point.price / point.room).sum(axis=0)))
    potential = tree.potentials(-residuals)
    flow = np.where(residuals + graph.differences(potential) > 0, width, 0)
    branches = tree.edge[1:]
    flow[branches] = 0
    surplus, parent = (supply + graph.integer_inflow(flow)).tolist(), tree.parent.tolist()
    signs, widths, carried = tree.sign.astype(int).tolist(), width[tree.edge].tolist(), [0] * graph.size
    for node in tree.order[:0:-1].tolist():
        if (wanted := -signs[node] * surplus[node]) > 0:
            carried[node] = amount = wanted if wanted < widths[node] else widths[node]
            surplus[parent[node]] -= signs[node] * amount
    flow[branches] = carried[1:]
    return potential, flow


class _InteriorPoint:
    """``room`` holds the flow and the width left; ``price`` the residual's negative and positive part."""

    def __init__(self, graph: Graph, residuals: Floats, width: Floats, supply: Floats) -> None:
        self._graph, self._supply, self._is_ordered = graph, supply, False
        self.room = np.array([width / 2, width / 2])
        self.price = np.maximum([-residuals, residuals], 0.0) + np.abs(residuals).mean() / 2 + 1e-9

    def gap(self) -> float:
        return float(np.mean(self.room * self.price))

    def advance(self) -> None:
        graph, room, price = self._graph, self.room, self.price
        stiffness = price / room
        conductance = 1.0 / stiffness.sum(axis=0)
        laplacian = Laplacian(graph, conductance, self._is_ordered)
        surplus = self._supply + graph.inflow(room[0])

        def direction(target: Floats) -> _Step:
            pull = target / room - price
            free = conductance * (pull[0] - pull[1])
            flow = free - conductance * graph.differences(laplacian.solve(surplus + graph.inflow(free)))
            of_room = np.array([flow, -flow])
            of_price = pull - stiffness * of_room
            lengths = (
                1.0 / max(1.0, -float((change / now).min()))
                for change, now in ((of_room, room), (of_price, price))
            )
            return _Step(of_room, of_price, *lengths)

        def products(step: _Step, further: float) -> Floats:
            along_room, along_price = (min(length + further, 1.0) for length in step[2:])
            return (room + along_room * step.of_room) * (price + along_price * step.of_price)

        step = direction(np.zeros(1))
        centre = float(products(step, 0.0).mean()) ** 3 / self.gap() ** 2
        step = direction(target := centre - step.of_room * step.of_price)
        for _ in range(_CORRECTORS):
            # Draw in the few products that would stop a longer step (Gondzio, 1996).
            reached = products(step, _FURTHER)
            target = target + np.maximum(np.clip(reached, centre / 10, 10 * centre) - reached, -10 * centre)
            corrected = direction(target)
            if sum(corrected[2:]) <= sum(step[2:]):
                break
            step = corrected
        self.room = room + _NEARLY * step.room_length * step.of_room
        self.price = price + _NEARLY * step.price_length * step.of_price
        if not self._is_ordered:
            order, self._is_ordered = laplacian.order(), True
            self._graph = Graph(graph.size, order[graph.tail], order[graph.head])
            self._supply = self._supply[np.argsort(order)]
