"""A schematic of a job that has no positions. A small book is drawn setup by setup."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..solver import Network
from ..solver.arrays import Bools, Floats, Ints
from ..solver.outliers.control import is_held
from ..workflow.heights import Result
from .layout import schematic_positions

_MOST_SETUPS = 60


@dataclass(frozen=True, eq=False)
class Sketch:
    # One item a point. The benchmarks come first, as in the network.
    xy: Floats
    names: list[str]
    is_control: Bools
    # One item a stroke.
    ends: Ints  # 2 × strokes
    row: Ints  # of the table of lines


def sketch_of(result: Result) -> Sketch:
    survey, book = result.survey, result.gathered.book
    network, names, strokes = survey.network, list(survey.network.ids), []
    sections = book.sections if book and sum(len(run.setups) for run in book.runs) <= _MOST_SETUPS else []
    for line, (start, end) in enumerate(zip(network.start.tolist(), network.end.tolist())):
        on_the_way = [setup.end for setup in sections[line].setups[:-1]] if line < len(sections) else []
        path = [start, *range(len(names), len(names) + len(on_the_way)), end]
        names += on_the_way
        strokes += [(one, other, line) for one, other in zip(path, path[1:]) if one != other]
    tail, head, lines = np.array(strokes, dtype=np.intp).reshape(-1, 3).T
    xy = np.full((len(names), 2), np.nan)
    if strokes:
        drawn = Network.from_lines(list(map(str, tail)), list(map(str, head)), np.zeros(len(tail)))
        xy[list(map(int, drawn.ids))] = schematic_positions(drawn)
    is_control = np.append(is_held(network), np.zeros(len(names) - len(network.ids), dtype=bool))
    return Sketch(xy, names, is_control, np.array([tail, head]), survey.row_of_line[lines])
