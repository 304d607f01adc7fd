"""The picture of a network, and a close-up of each finding on it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..findings import Finding
from ..palette import DARK, VERMILLION
from ..solver.arrays import Bools, Floats, Ints
from ..solver.graph.multigraph import Sections
from ..solver.outliers.control import is_held
from ..survey.survey import Survey
from ..translation import tr
from ..wording import figure as in_words
from .figures import DPI, WIDTH_INCHES, blank_figure, finish
from .layout import schematic_positions
from .map_view import MapView, PlottedPoints, Strokes
from .page import MOST_ROWS, Plot

_METRES_IN_DEGREE = 111_200.0
_MOST_CLOSE_UPS, _MOST_CLOSE_UPS_IF_LARGE = 26, 4
_DRAWN, _MOST_RINGS = ("blunder", "control", "closure"), 200
_MOST_NAMED, _MOST_ALONG = 250, 14


@dataclass(frozen=True)
class PlottedLines:
    label: str
    lines: Bools
    colour: str
    width: float
    dash: str = "-"


@dataclass(frozen=True)
class PointClass:
    label: str
    benchmarks: Bools
    marker: str
    colour: str
    size: float = 6.0
    edge: str = ""  # the colour of an outline


@dataclass(frozen=True, eq=False)
class _CloseUp:
    caption: str
    centre: Ints  # the benchmarks that its ring goes round
    benchmarks: Ints  # all that it must show


def _close_ups(survey: Survey, findings: Sequence[Finding]) -> list[_CloseUp]:
    """Of blunders and failed closures. A closure that a blunder explains is shown with that."""
    shown = [one for one in findings if one.code in _DRAWN and not one.values.get("is_explained")][
        :_MOST_RINGS
    ]
    index = {name: at for at, name in enumerate(survey.network.ids)} if shown else {}
    close_ups = []
    for finding in shown:
        ids = [*finding.ids, *(fix.new for fix in finding.fixes if fix.field in ("from", "to"))]
        centre = finding.ids if finding.code == "closure" else finding.places[0].ids
        caption = replace(finding, details=()).message
        close_ups.append(
            _CloseUp(caption, *(np.array([index[name] for name in own]) for own in (centre, ids)))
        )
    return close_ups


def uncertain_points(uncertain: Bools) -> PointClass:
    return PointClass(tr("Uncertain height"), uncertain, "D", VERMILLION)


class NetworkMap:
    """A line is drawn in the first class that it belongs to, and a section once in each class."""

    def __init__(
        self,
        survey: Survey,
        classes: Sequence[PlottedLines],
        points: Sequence[PointClass] = (),
        findings: Sequence[Finding] = (),
    ) -> None:
        network = self._network = survey.network
        ends = np.array([network.start, network.end])
        self._observed = np.unique(ends)
        xy, self._in_metres = _plane(survey)
        self._placed = float(np.isfinite(xy[self._observed, 0]).mean())
        self._is_map = self._placed > 0.9 and np.nanmax(np.abs(xy[ends[0]] - xy[ends[1]]), initial=0) > 0
        self._xy = xy if self._is_map else schematic_positions(network)
        sections = Sections.between(*ends)
        self._degree = np.bincount(ends[:, sections.first].ravel(), minlength=len(network.ids))
        self._by_rank = self._observed[np.argsort(self._degree[self._observed] == 2, kind="stable")]
        self._neighbours = ends[:, sections.first]
        self._strokes, self._keys = [], []
        left = np.ones(len(network.start), dtype=bool)
        for kind in classes:
            lines, left = np.flatnonzero(kind.lines & left), left & ~kind.lines
            if len(lines):
                once = np.sort(lines[np.unique(sections.of_edge[lines], return_index=True)[1]])
                self._strokes.append(Strokes(ends[:, once], kind.colour, kind.width, kind.dash))
                style = {"color": kind.colour, "lw": min(kind.width, 4), "ls": kind.dash}
                self._keys.append((f"{kind.label} ({in_words(len(lines), ',')})", style))
        self._marks = []
        for point in [*points, PointClass(tr("Control"), is_held(network), "^", DARK, 10)]:
            if len(own := np.flatnonzero(point.benchmarks & (self._degree > 0))):
                self._marks.append(PlottedPoints(own, point.marker, point.colour, point.size, point.edge))
                style = {
                    "color": point.colour,
                    "marker": point.marker,
                    "ms": min(point.size, 8),
                    "ls": "",
                    "mec": point.edge or point.colour,
                }
                self._keys.append((f"{point.label} ({in_words(len(own), ',')})", style))
        self._control = np.flatnonzero(is_held(network))
        most = _MOST_CLOSE_UPS if len(network.start) <= MOST_ROWS else _MOST_CLOSE_UPS_IF_LARGE
        self._ringed = [
            close_up
            for close_up in _close_ups(survey, findings)
            if np.isfinite(self._xy[close_up.centre]).all()
        ]
        self._shown = self._ringed[:most]

    def overview(self) -> Plot:
        figure = blank_figure(5.4)
        width, height = figure.bbox.size
        frame = (0, 0, width, height - self._legend(figure))
        view = self._view(figure, frame, self._xy[self._observed], boxed=False)
        for place, close_up in enumerate(self._ringed):
            view.ring(close_up.centre, _letter(place) if place < len(self._shown) else "")
        faults = [stroke.ends for stroke in self._strokes if stroke.colour == VERMILLION]
        if faults and not self._shown:
            view.ring_the_short(np.hstack(faults))
        first = np.concatenate([self._control, *(close_up.centre for close_up in self._shown)])
        self._name(view, first if len(self._observed) <= MOST_ROWS else first[:20])
        return finish(figure, self._caption(), front=True)

    def close_ups(self) -> list[Plot]:
        """Two to a row."""
        plots, lettered = [], [(_letter(place), close_up) for place, close_up in enumerate(self._shown)]
        for pair in (lettered[place : place + 2] for place in range(0, len(lettered), 2)):
            figure = blank_figure(3.1)
            width = WIDTH_INCHES * DPI / len(pair)
            for column, (letter, close_up) in enumerate(pair):
                frame = (column * width + 6, 3, (column + 1) * width - 6, figure.bbox.height - 3)
                view = self._view(figure, frame, self._surroundings(close_up), boxed=True)
                view.title(letter)
                view.ring(close_up.centre)
                self._name(view, close_up.centre, close_up.benchmarks)
            plots.append(
                finish(figure, " ".join(f"{letter}: {close_up.caption}" for letter, close_up in pair))
            )
        return plots

    def _surroundings(self, close_up: _CloseUp) -> Floats:
        """A lone line says little without a view of what meets it, but that must not dwarf it."""
        shown = np.union1d(close_up.centre, close_up.benchmarks)
        places = self._xy[shown][np.isfinite(self._xy[shown, 0])]
        low, high = places.min(axis=0), places.max(axis=0)
        if size := np.max(high - low):
            margin = size * (0.6 if len(shown) <= 3 else 0.03)
            return np.array([low - margin, high + margin])
        return self._xy[self._neighbours[:, np.isin(self._neighbours, shown).any(axis=0)].ravel()]

    def _view(self, figure: Any, frame: Sequence[float], places: Floats, boxed: bool) -> MapView:
        view = MapView(figure, frame, self._xy, places[np.isfinite(places).all(axis=1)], boxed)
        view.draw(self._strokes, self._marks, self._observed)
        if self._is_map and self._in_metres:
            view.scale_bar()
        return view

    def _name(self, view: MapView, first: Ints, second: Ints | None = None) -> None:
        """Junctions come before the benchmarks along a line. In a crowd, names would hide the network."""
        along = first[:0] if second is None else second[:: len(second) // _MOST_ALONG + 1]
        has_room = view.crowd <= (_MOST_NAMED if second is None else 3 * _MOST_ALONG)
        groups = [along, self._by_rank] if has_room else [along]
        view.name(self._network.ids, first, groups, 10 if view.crowd <= 30 else 7.5)

    def _legend(self, figure: Any) -> float:
        """In as many columns as fit. Returns its height."""
        from matplotlib.lines import Line2D

        handles = [Line2D([], [], label=label, **style) for label, style in self._keys]
        for columns in range(min(len(handles), 5), 0, -1):
            legend = figure.legend(
                handles=handles, loc="upper center", ncol=columns, frameon=False, fontsize=9, borderaxespad=0
            )
            box = legend.get_window_extent(figure.canvas.get_renderer())
            if box.width <= figure.bbox.width or columns == 1:
                return float(box.height)
            legend.remove()
        return 0.0

    def _caption(self) -> str:
        if not self._is_map:
            text = tr("A schematic layout of the network: the positions are not real.")
        elif self._placed < 1:
            text = tr("The network, with north up. Benchmarks that have no position are left out.")
        else:
            text = tr("The network, with north up.")
        return text + " " + tr("Each letter has a close-up under Findings.") if self._shown else text


def _letter(place: int) -> str:
    return chr(ord("A") + place)


def _plane(survey: Survey) -> tuple[Floats, bool]:
    """The positions, and whether they are in metres. Degrees keep their meridians upright."""
    xy = survey.xy
    if not np.isfinite(xy).any():
        return xy, False
    if survey.is_geographic:
        longitude = (xy[:, 0] - xy[np.isfinite(xy[:, 0]), 0][0] + 180) % 360
        shrunk = longitude * max(np.cos(np.radians(np.nanmedian(xy[:, 1]))), 0.05)
        return _METRES_IN_DEGREE * np.column_stack([shrunk, xy[:, 1]]), True
    in_metres = survey.positions_m
    return (in_metres, True) if np.isfinite(in_metres).any() else (xy, False)
