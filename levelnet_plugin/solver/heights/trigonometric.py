"""Height differences from zenith angles and distances.

dh = S·cos z + hi − ht + (1 − k)·D² / 2R, where D = S·sin z
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from statistics import NormalDist, median
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats
from ..thresholds import ALPHA, ARC_SECOND, INDEX_DRIFT, POINTING_M, UNCERTAIN_SIGMAS, WORST_INDEX

_CRITICAL = NormalDist().inv_cdf(1 - ALPHA / 2)


@dataclass(frozen=True)
class SightModel:
    refraction: float = 0.13
    earth_radius_m: float = 6_371_000.0
    angle_sigma_s: float = 2.0  # of one pointing in one face
    distance_sigma_mm: float = 2.0
    distance_ppm: float = 2.0
    height_sigma_mm: float = 1.0  # of one instrument or target height
    refraction_sigma: float = 0.5


class ZenithSight(NamedTuple):
    start: str
    end: str
    zenith: float  # radians; beyond π in the second face
    distance_m: float
    is_slope: bool
    hi_m: float
    ht_m: float


class Sights:
    """Those between two points. Every result and check is a weighted sum of their height differences."""

    def __init__(self, sights: Sequence[ZenithSight], model: SightModel) -> None:
        self._sights, self._model = sights, model
        _, _, zenith, distance, is_slope, hi, ht = map(np.array, zip(*sights))
        self._forward: Bools = np.array([sight.start == sights[0].start for sight in sights])
        self._second: Bools = zenith > np.pi
        sign, sin, cos = np.where(self._forward, 1, -1), np.abs(np.sin(zenith)), np.cos(zenith)
        stretch = 1 / np.where(is_slope, 1, sin)
        self.slope_m: Floats = distance * stretch
        # Signed as the line runs: how dh falls with k and with the index error, and grows with the distance.
        self._curvature = sign * (self.slope_m * sin) ** 2 / (2 * model.earth_radius_m)
        self._lever = sign * np.where(self._second, -1, 1) * np.where(is_slope, sin, stretch**2) * distance
        distance_sigma_m = model.distance_sigma_mm / 1e3 + model.distance_ppm / 1e6 * distance
        self._by_distance = sign * cos * stretch * distance_sigma_m
        self._dh = sign * (self.slope_m * cos + hi - ht) + (1 - model.refraction) * self._curvature
        self._directions = [rows for rows in (self._forward, ~self._forward) if rows.any()]
        self._weights = np.mean([self._mean(rows) for rows in self._directions], axis=0)

    @property
    def dh_m(self) -> float:
        return float(self._weights @ self._dh)

    @property
    def sigma_m(self) -> float:
        """Repeating a distance does not lessen its error, which is mostly the instrument's."""
        return math.sqrt(self._variance(self._weights) + (self._weights @ self._by_distance) ** 2)

    @property
    def k(self) -> float | None:
        """The coefficient of refraction with which the two directions agree."""
        if len(self._directions) < 2 or not (curvature := self._out_less_back() @ self._curvature) > 1e-12:
            return None
        return float(self._model.refraction + self._out_less_back() @ self._dh / curvature)

    def index_errors(self) -> list[float]:
        """In radians, of each direction that has both faces and is not plumb."""
        sums = ((weights @ self._dh, weights @ self._lever) for weights in self._first_less_second())
        return [-gap / lever for gap, lever in sums if abs(lever) > 1]

    def face_gaps(self, index: float) -> Iterator[tuple[Bools, float]]:
        """The sights whose faces disagree, and by how many metres. ``index`` is the usual index error."""
        for weights in self._first_less_second():
            if self._is_beyond_chance(weights, index):
                yield weights != 0, abs(weights @ self._dh)

    def repeat_gaps(self) -> Iterator[tuple[Bools, float]]:
        """Likewise for the sights that repeat each other. Refraction may have changed between them."""
        for rows in (face for direction in self._directions for face in self._faces(direction)):
            if rows.sum() > 1:
                weights = -(rows / rows.sum())
                worst = np.argmax(rows * np.abs(self._dh + weights @ self._dh))
                weights[worst] += 1
                change = np.sum((weights * self._curvature * self._model.refraction_sigma) ** 2)
                if self._is_beyond_chance(weights, 0.0, change):
                    yield rows, np.ptp(self._dh[rows])

    def reciprocal_gap(self, index: float) -> float | None:
        """Metres between the two directions, if no plausible refraction explains them."""
        if len(self._directions) < 2 or not self._is_beyond_chance(self._out_less_back(), index):
            return None
        return float(abs(self._out_less_back() @ self._dh))

    def index_bias(self, index: float) -> float | None:
        """Metres by which a plain index error puts the line off, if it does not cancel and matters."""
        bias = float(abs(self._weights @ self._lever * index))
        return bias if abs(index) > INDEX_DRIFT and bias > UNCERTAIN_SIGMAS * self.sigma_m else None

    def rough_agreements(self) -> list[bool]:
        """For each pair of faces or directions, whether they agree to about 3′. In a wrong unit none do."""
        pairs = [*self._first_less_second(), *([self._out_less_back()] if len(self._directions) > 1 else [])]
        return [bool(abs(weights @ self._dh) < 1e-3 * self.slope_m.min()) for weights in pairs]

    def _faces(self, rows: Bools) -> list[Bools]:
        return [face for face in (rows & ~self._second, rows & self._second) if face.any()]

    def _mean(self, rows: Bools) -> Floats:
        """The faces count equally, however often each was read, so that the index error cancels."""
        return np.mean([face / face.sum() for face in self._faces(rows)], axis=0)

    def _first_less_second(self) -> list[Floats]:
        pairs = (faces for faces in map(self._faces, self._directions) if len(faces) == 2)
        return [first / first.sum() - second / second.sum() for first, second in pairs]

    def _out_less_back(self) -> Floats:
        return self._mean(self._forward) - self._mean(~self._forward)

    def _variance(self, weights: Floats) -> float:
        """From angles, heights and refraction. One height at one point was measured once, and a 0 never."""
        model = self._model
        of_height: dict[tuple[str, float], float] = defaultdict(float)
        for sight, weight in zip(self._sights, np.where(self._forward, weights, -weights)):
            of_height[sight.start, sight.hi_m] += weight
            of_height[sight.end, sight.ht_m] -= weight
        heights = sum(weight**2 for (_, height), weight in of_height.items() if height)
        return float(
            np.sum((weights * self._lever * model.angle_sigma_s * ARC_SECOND) ** 2)
            + heights * (model.height_sigma_mm / 1e3) ** 2
            + (weights @ self._curvature * model.refraction_sigma) ** 2
        )

    def _is_beyond_chance(self, weights: Floats, index: float, more_variance: float = 0.0) -> bool:
        variance = self._variance(weights) + np.sum((weights * self._by_distance) ** 2) + more_variance
        lever = weights @ self._lever
        limit = _CRITICAL * math.sqrt(variance) + abs(lever) * INDEX_DRIFT + POINTING_M
        # A second instrument may lack the index error of the first.
        return bool(min(abs(weights @ self._dh + lever * own) for own in (index, 0.0)) > limit)


def usual_index_error(lines: Sequence[Sights]) -> float:
    """The instrument's, in radians. With fewer than three pairs of faces it cannot be told from a slip."""
    errors = [error for line in lines for error in line.index_errors()]
    return float(np.clip(median(errors), -WORST_INDEX, WORST_INDEX)) if len(errors) > 2 else 0.0
