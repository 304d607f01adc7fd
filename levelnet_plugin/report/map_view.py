"""One view of a network: its strokes, marks and names, and a scale bar."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..palette import DARK, VERMILLION
from ..solver.arrays import Floats, Ints
from ..wording import figure as in_words
from .figures import distinct
from .lettering import Lettering

_MARGIN, _BAR_ROOM = 34.0, 26.0  # pixels
_MOST_DOTTED, _MOST_TRIED = 400, 250
_RING_POINTS, _RING_PIXELS = 15.0, 16.0


@dataclass(frozen=True)
class Strokes:
    ends: Ints  # 2 × sections
    colour: str
    width: float
    dash: str


@dataclass(frozen=True)
class PlottedPoints:
    benchmarks: Ints
    marker: str
    colour: str
    size: float
    edge: str


def _joined(tips: Floats) -> Floats:
    """One path, broken only where a section does not start at the end of the last."""
    path = np.stack([np.full_like(tips[0], np.nan), *tips], axis=1)
    kept = np.ones(path.shape[:2], dtype=bool)
    kept[1:, :2] = (tips[0, 1:] != tips[1, :-1]).any(axis=1)[:, None]
    return path[kept][1:]


class MapView:
    """It fits ``focus`` (points of the plane) into ``frame`` (left, bottom, right, top, in pixels)."""

    def __init__(self, figure: Any, frame: Sequence[float], xy: Floats, focus: Floats, boxed: bool) -> None:
        self._frame = np.array(frame, dtype=float)
        low, high = self._frame[:2], self._frame[2:]
        inner_low, inner_high = low + _MARGIN + np.array([0, _BAR_ROOM]), high - _MARGIN
        span = np.ptp(focus, axis=0)
        self._unit = float(np.max(span / (inner_high - inner_low))) or 1.0  # of the plane, in a pixel
        self._pixels = (xy - (focus.min(axis=0) + span / 2)) / self._unit + (inner_low + inner_high) / 2
        self._figure = figure
        self._axes = figure.add_axes([*(low / figure.bbox.size), *((high - low) / figure.bbox.size)])
        self._axes.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]))
        self._axes.set_axis_off()
        if boxed:
            self._axes.plot(
                self._frame[[0, 2, 2, 0, 0]],
                self._frame[[1, 1, 3, 3, 1]],
                color="#bbb",
                lw=0.7,
                clip_on=False,
            )
        self._inside = ((self._pixels > low) & (self._pixels < high)).all(axis=1)

    def draw(self, strokes: Sequence[Strokes], marks: Sequence[PlottedPoints], observed: Ints) -> None:
        """The first strokes and marks lie on top."""
        seen, traced = observed[self._inside[observed]], [np.empty((0, 2))]
        crowding = float(np.clip(np.sqrt(250 / max(len(seen), 1)), 0.4, 1.0))
        for place, stroke in enumerate(strokes):
            tips = self._crossing(self._pixels[stroke.ends])
            path = _joined(tips)
            width = stroke.width * (1.0 if stroke.colour == VERMILLION else crowding)
            self._axes.plot(
                *path.T, stroke.dash, color=stroke.colour, lw=width, zorder=10 - place, solid_capstyle="round"
            )
            if len(seen) <= _MOST_DOTTED:
                traced += [tips[0] + share * (tips[1] - tips[0]) for share in np.linspace(0, 1, 40)]
        if len(seen) <= _MOST_DOTTED:
            size = 4 if len(seen) < 120 else 2.5
            self._axes.plot(*self._pixels[seen].T, "o", mfc="white", mec=DARK, ms=size, mew=0.7, zorder=11)
        occupied = [self._pixels[seen]]
        for place, mark in enumerate(marks):
            own = mark.benchmarks[self._inside[mark.benchmarks]]
            size = mark.size * float(np.clip(np.sqrt(30 / max(len(own), 1)), 0.5, 1.0))
            # A crowd of marks would hide the lines at fault, so it goes beneath them.
            style = (
                {"alpha": 0.35, "zorder": 1} if len(own) > 100 and not mark.edge else {"zorder": 20 - place}
            )
            own = own[distinct(self._pixels[own], 2 * size)] if len(own) > _MOST_DOTTED else own
            self._axes.plot(
                *self._pixels[own].T,
                mark.marker,
                mfc=mark.colour,
                mec=mark.edge or "none",
                ms=size,
                mew=0.8,
                **style,
            )
            if size > 8:
                occupied += [
                    self._pixels[own] + 0.8 * size * np.array(tip) for tip in ((-1, -1), (1, -1), (0, 1))
                ]
        self._lettering = Lettering(self._figure, self._frame, np.vstack(occupied), np.vstack(traced))

    def _crossing(self, tips: Floats) -> Floats:
        """Those whose bounds meet the frame."""
        meets = (tips.min(axis=0) < self._frame[2:]) & (tips.max(axis=0) > self._frame[:2])
        return tips[:, meets.all(axis=1)]

    def scale_bar(self) -> None:
        """For a plane in metres."""
        most_m = 0.22 * (self._frame[2] - self._frame[0]) * self._unit
        power = 10 ** np.floor(np.log10(most_m))
        length_m = max(step * power for step in (1, 2, 5) if step * power <= most_m * (1 + 1e-9))
        left, bottom = self._frame[:2] + 14
        right = left + length_m / self._unit
        text = f"{in_words(length_m / 1000, 'g')} km" if length_m >= 1000 else f"{in_words(length_m, 'g')} m"
        box = np.array([left - 8, bottom - 8, right + 20 + 11 * len(text), bottom + 18])
        self._axes.fill(box[[0, 2, 2, 0]], box[[1, 1, 3, 3]], color="white", lw=0, alpha=0.85, zorder=29)
        self._axes.plot(
            [left, left, right, right],
            [bottom + 8, bottom, bottom, bottom + 8],
            color=DARK,
            lw=1.2,
            zorder=30,
        )
        self._axes.text(right + 8, bottom, text, fontsize=8, color=DARK, zorder=30)
        self._lettering.reserve(box)

    def ring(self, benchmarks: Ints, name: str = "") -> None:
        """Round the middle of these benchmarks, so that a fault shows however small it is."""
        places = self._pixels[benchmarks[self._inside[benchmarks]]]
        if not len(places):
            return
        centre = places.mean(axis=0)
        self._rings(centre[None])
        if name:
            self._lettering.write(
                name, centre, 11, _RING_PIXELS, insist=True, weight="bold", color=VERMILLION
            )

    def ring_the_short(self, ends: Ints) -> None:
        """One ring serves the short lines that lie close together."""
        tips = self._pixels[ends]
        middles = tips.mean(axis=0)[np.hypot(*(tips[1] - tips[0]).T) < _RING_PIXELS]
        self._rings(middles[distinct(middles, 2 * _RING_PIXELS)])

    def _rings(self, centres: Floats) -> None:
        self._axes.plot(*centres.T, "o", mfc="none", mec=VERMILLION, ms=_RING_POINTS, mew=1.6, zorder=25)

    def title(self, letter: str) -> None:
        corner = self._frame[[0, 3]] + np.array([4, -4])
        self._lettering.write(letter, corner, 13, 2.0, insist=True, weight="bold", color=VERMILLION)

    def name(self, ids: Sequence[str], first: Ints, groups: Sequence[Ints], size: float) -> None:
        """The ``first``, if they are few, may cover benchmarks to find room. A large group is sampled."""
        tried: set[int] = set()
        for group in (first, *groups):
            own = group[self._inside[group]].tolist()
            insist = group is first and len(own) <= 16
            for benchmark in own[:: -(-len(own) // _MOST_TRIED) or 1]:
                if benchmark not in tried:
                    tried.add(benchmark)
                    at = self._pixels[benchmark]
                    self._lettering.write(ids[benchmark], at, size, 9.0 if insist else 6.0, insist=insist)

    @property
    def crowd(self) -> int:
        return int(self._inside.sum())
