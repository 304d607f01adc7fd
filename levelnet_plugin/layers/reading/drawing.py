"""What a layer's geometry gives the reading: lengths, and ends named after the benchmarks that they touch."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from typing import Callable

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ...findings import Finding, Notebook
from ...solver.arrays import Bools, Floats
from ...solver.progress import Progress, silent
from ...survey.options import Options
from ...survey.table import Drawing
from ...translation import tr
from .. import compat, geometry
from .joints import NamedDrawing, name_joints, warn_of_gaps
from .table import LayerTable

DEFAULT_TOLERANCE_M = 0.1


class LayerDrawing(Drawing):
    def __init__(
        self,
        lines: LayerTable,
        benchmarks: LayerTable | None,
        options: Options,
        transforms: QgsCoordinateTransformContext,
        log: Notebook,
        progress: Progress,
    ) -> None:
        self._lines, self._points = lines, benchmarks or LayerTable("", [], [])
        self._transforms, self._log, self._progress = transforms, log, progress
        tolerance, self._is_design = options.snap_tolerance, not options.observed
        self._reach = (
            DEFAULT_TOLERANCE_M / geometry.metres_in_unit(lines.crs) if tolerance is None else tolerance
        )
        self.is_drawn, self.has_crs = lines.geometry_type == compat.LINES, lines.crs.isValid()
        self._has_points = self._points.geometry_type == compat.POINTS
        self.can_snap = self.is_drawn and (self._has_points or self._is_design)

    def quiet(self) -> LayerDrawing:
        other = copy(self)
        other._log, other._progress = Notebook(), silent
        return other

    def lengths_km(self) -> Floats:
        return geometry.lengths_km(self._lines, self._transforms, self._progress)

    def snap(
        self, ids: Sequence[str], used: Bools, fault: Callable[[int, Finding], None]
    ) -> tuple[list[str], list[str]]:
        """An end is "" where there are several benchmarks within reach, or none outside a design."""
        from scipy.spatial import cKDTree  # slow to load, and seldom needed

        xy = geometry.transformed(
            geometry.vertices(self._points.features), self._points.crs, self._lines.crs, self._transforms
        )
        placed = np.flatnonzero(np.isfinite(xy).all(axis=1) & self._has_points)
        if len(placed) or not self._is_design:
            self._log.add(Finding.of("read.snapping", distance=self._reach))
        # Tip 2·n is the start of row n, and the next is its end.
        tips = geometry.line_tips(self._lines.features).swapaxes(0, 1).reshape(-1, 2)
        drawn = np.flatnonzero(np.isfinite(tips).all(axis=1))
        near = dict(zip(drawn.tolist(), cKDTree(xy[placed]).query_ball_point(tips[drawn], self._reach)))
        names, loose = [""] * len(tips), []
        for tip in range(len(tips)):
            candidates = sorted({ids[placed[place]] for place in near.get(tip, ())} - {""})
            if len(candidates) == 1:
                names[tip] = candidates[0]
            elif self._is_design and not candidates and tip in near:
                loose.append(tip)
            elif used[tip // 2]:
                fault(tip // 2, self._unsnapped(tr("end") if tip % 2 else tr("start"), candidates))
        if self._is_design:
            made_up = name_joints(tips[loose], self._reach, set(ids), self._log)
            for tip, name in zip(loose, made_up):
                names[tip] = name
            places = {**dict(zip(made_up, tips[loose])), **{ids[row]: xy[row] for row in placed.tolist()}}
            ends = list(zip(names[::2], names[1::2]))
            warn_of_gaps(NamedDrawing(self._lines, ends, used, places, set(made_up), self._reach), self._log)
        return names[::2], names[1::2]

    def _unsnapped(self, which: str, candidates: Sequence[str]) -> Finding:
        key = "bad_row.several_benchmarks" if candidates else "bad_row.no_benchmark"
        return Finding.of(key, end=which, distance=self._reach, ids=", ".join(candidates[:5]))
