"""The schematic of a job that has no positions, on which a finding is pointed out."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ...findings import Place
from ...palette import BLUE, ORANGE, PURPLE
from ...report.sketch import Sketch, sketch_of
from ...translation import tr
from ...workflow.heights import Result

_MARGIN, _MOST_NAMED, _MOST_STROKES = np.array([34.0, 15.0]), 60, 20_000


class Schematic(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("schematic")
        self.setMinimumHeight(70)
        self.setToolTip(tr("A schematic layout of the network: the positions are not real."))
        self._result: Result | None = None
        self._sketch: Sketch | None = None
        self.places: Sequence[Place] = ()
        self._chosen = Place()

    def show_result(self, result: Result | None) -> None:
        is_wanted = result is not None and not np.isfinite(result.survey.xy).any()
        self._result, self._sketch = result if is_wanted else None, None
        self.setVisible(is_wanted)
        self.update()

    def point_at(self, places: Sequence[Place], chosen: Place) -> None:
        self.places, self._chosen = places, chosen
        self.update()

    def paintEvent(self, _: Any) -> None:
        if self._result is None:
            return
        sketch = self._sketch = self._sketch or sketch_of(self._result)
        drawn = np.flatnonzero(np.isfinite(sketch.xy[:, 0]))
        if not len(drawn):
            return
        # The positions are not real, so they may be stretched to fill the room.
        low, span = sketch.xy[drawn].min(axis=0), np.ptp(sketch.xy[drawn], axis=0)
        share = np.where(span > 0, (sketch.xy - low) / np.maximum(span, 1e-12), 0.5)
        pixels = _MARGIN + share * (np.array([self.width(), self.height()]) - 2 * _MARGIN)
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, len(drawn) < 2000)
        painter.fillRect(self.rect(), self.palette().base())
        _draw_strokes(
            painter, pixels, sketch.ends[:, :: 1 + sketch.ends.shape[1] // _MOST_STROKES], BLUE, 1.2
        )
        named = [sketch.is_control.nonzero()[0][:_MOST_NAMED]]
        for places, colour, width in ((self.places, ORANGE, 3), ([self._chosen], PURPLE, 5)):
            strokes, points = _parts_at(sketch, places)
            _draw_strokes(painter, pixels, sketch.ends[:, strokes], colour, width)
            painter.setPen(QPen(QColor(colour), 2))
            for x, y in pixels[points].tolist():
                painter.drawEllipse(QPointF(x, y), 5, 5)
        named.insert(0, points)
        self._draw_points(
            painter,
            sketch,
            pixels,
            np.concatenate([*named, drawn[: _MOST_NAMED * (len(drawn) <= _MOST_NAMED)]]),
        )

    def _draw_points(self, painter: QPainter, sketch: Sketch, pixels: np.ndarray, points: np.ndarray) -> None:
        """A name that would cover an earlier one is left out."""
        ink, taken = self.palette().text().color(), list[QRectF]()
        font = painter.font()
        font.setPointSizeF(font.pointSizeF() - 1.5)
        painter.setFont(font)
        painter.setPen(ink)
        painter.setBrush(ink)
        for point in dict.fromkeys(points[np.isfinite(pixels[points, 0])].tolist()):
            (x, y), name = pixels[point].tolist(), sketch.names[point][:14]
            if sketch.is_control[point]:
                painter.drawPolygon(
                    QPolygonF([QPointF(x - 5, y + 4), QPointF(x + 5, y + 4), QPointF(x, y - 5)])
                )
            else:
                painter.drawEllipse(QPointF(x, y), 1.5, 1.5)
            box = QRectF(painter.fontMetrics().boundingRect(name)).adjusted(-2, 0, 2, 0)
            box.moveCenter(QPointF(min(max(x, box.width() / 2), self.width() - box.width() / 2), y - 9))
            if not any(box.intersects(other) for other in taken):
                taken.append(box)
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, name)


def _parts_at(sketch: Sketch, places: Sequence[Place]) -> tuple[np.ndarray, np.ndarray]:
    """The strokes and the points that these places are."""
    names = {name for place in places for name in place.ids}
    points = np.flatnonzero([name in names for name in sketch.names]) if names else np.empty(0, np.intp)
    rows = [place.table_row for place in places if len(place.ids) == 2]
    return np.flatnonzero(np.isin(sketch.row, rows)), points[np.isfinite(sketch.xy[points, 0])][:_MOST_NAMED]


def _draw_strokes(painter: QPainter, pixels: np.ndarray, ends: np.ndarray, colour: str, width: float) -> None:
    painter.setPen(QPen(QColor(colour), width))
    if lines := [QLineF(*tips) for tips in np.hstack(pixels[ends]).tolist()]:
        painter.drawLines(lines)
