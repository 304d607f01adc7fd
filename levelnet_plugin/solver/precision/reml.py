"""The variances of greatest restricted likelihood, and how well they are known."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ...translation import tr
from ..arrays import Bools, Floats, Ints, ratio
from ..errors import ConvergenceError
from ..statistics import variance_factor_range
from .likelihood import Likelihood, VarianceModel

EXACT, ROUGH = 1e-12, 1e-3  # what is left to gain in deviance
_MOST_STEPS = 500
# From here on the χ² interval of Satterthwaite is that of the profile, and costs nothing.
_SATTERTHWAITE_DOF = 200
_NUDGE = 1e-5


@dataclass(frozen=True, eq=False)
class LikelihoodSearch:
    """Moves the ``free`` θ, and holds the others."""

    model: VarianceModel
    free: Bools
    group: Ints  # of each θ
    least: Floats  # the θ below which a group's last term of its own may not fall
    tick: Callable[[], None]  # called at every step

    def at(self, theta: Floats) -> Likelihood:
        self.tick()
        return Likelihood(self.model, theta)

    def vanished(self, theta: Floats) -> Bools:
        return theta <= self.least * (1 + 1e-9)

    def from_afar(self, theta: Floats, tolerance: float) -> Likelihood:
        """Förstner's steps find the size of each θ at once, but take hundreds more to settle."""
        current = self.at(theta)
        for _ in range(20):
            moved = self._foerstner(current)
            far = np.any(
                (moved > 1.5 * current.theta) | (moved < current.theta / 1.5 - current.sole_theta / 20)
            )
            current = self.at(moved)
            if not far:
                break
        return self.settle(current, tolerance)

    def settle(self, current: Likelihood, tolerance: float) -> Likelihood:
        """Newton's steps with the average information, halved until the deviance falls."""
        for _ in range(_MOST_STEPS):
            slope = current.expected - current.observed
            step = self._newton(current, slope)
            gain = -float(slope @ step)
            if gain < tolerance:
                return current
            noise = 1e-14 * (abs(current.deviance) + self.model.own.shape[1])
            for share in 0.5 ** np.arange(30):
                trial = self.at(np.maximum(current.theta + share * step, 0.0))
                if trial.deviance <= current.deviance - 0.2 * share * gain + noise:
                    break
            if trial.deviance >= current.deviance:  # the rest is lost in rounding
                return trial if trial.deviance <= current.deviance + noise else current
            current = trial
        raise ConvergenceError(
            tr("The estimate of the precision did not settle. Choose fewer terms or fewer groups.")
        )

    def _foerstner(self, current: Likelihood) -> Floats:
        moves = self.free & (current.expected > 0)
        moved = np.where(
            moves, current.theta * ratio(current.observed, current.expected, moves), current.theta
        )
        return np.maximum(moved, np.minimum(self.least, current.theta))

    def _lower_bounds(self, current: Likelihood) -> Floats:
        """Any term may vanish in a step, except each group's largest own one: no line may lose all its σ."""
        size = np.where(self.model.is_own, current.theta / current.sole_theta, -1.0)
        largest = np.zeros(self.group.max() + 1)
        np.maximum.at(largest, self.group, size)
        floor = np.minimum(np.maximum(current.theta / 10, self.least), current.theta)
        return np.where(size == largest[self.group], floor, 0.0)

    def _newton(self, current: Likelihood, slope: Floats) -> Floats:
        """The step to the least of the quadratic model within the bounds, by an active set."""
        curvature = current.average_information
        ridge = 1e-9 * curvature.diagonal() + 1e-6 * current.expected**2 / self.model.equations.graph.dof
        movable = self.free & (ridge > 0)
        curvature, room = curvature + np.diag(ridge), self._lower_bounds(current) - current.theta
        step, bound = np.zeros(len(slope)), movable & (room == 0)
        for _ in range(10 * len(slope)):
            loose = movable & ~bound
            move = np.zeros(len(slope))
            move[loose] = np.linalg.solve(curvature[np.ix_(loose, loose)], -(slope + curvature @ step)[loose])
            reach = np.where(move < 0, ratio(room - step, move, move < 0), np.inf)
            if reach.min() < 1:
                first = reach.argmin()
                step += reach[first] * move
                step[first], bound[first] = room[first], True
                continue
            step += move
            push = np.where(bound, (slope + curvature @ step) * current.sole_theta, 0.0)
            if push.min() >= -1e-12:
                break
            bound[push.argmin()] = False
        return step


class Uncertainty:
    """Of the free θ at their best. Arrays cover every θ, with NaN for those held."""

    def __init__(self, search: LikelihoodSearch, best: Likelihood) -> None:
        self._search, self._best = search, best
        free, count = np.flatnonzero(search.free), len(best.theta)
        # tr(P·T_k·P·T_l) is the slope of −tr(P·T_k) along θ_l, so it needs no dense P.
        nudges = _NUDGE * np.diag(best.sole_theta)
        slopes = np.array(
            [(best.expected - search.at(best.theta + nudges[k]).expected)[free] / nudges[k, k] for k in free]
        ).reshape(len(free), len(free))
        information = (slopes + slopes.T) / 4
        root = np.sqrt(np.maximum(information.diagonal(), 1e-300))
        values, vectors = np.linalg.eigh(information / np.outer(root, root))
        inverse = (vectors / np.maximum(values, 10 * _NUDGE)) @ vectors.T

        self._covariance = np.zeros((count, count))
        self._covariance[np.ix_(free, free)] = inverse / np.outer(root, root)
        self.inflation, self.sd, self._rank = np.full((3, count), np.nan)
        # How many times less precise θ is for having to be told from the other terms.
        self.inflation[free] = inverse.diagonal()
        self.sd[free] = np.sqrt(inverse.diagonal()) / root
        self._rank[free] = np.maximum((best.expected[free] / root) ** 2 / 2, 1.0)
        self.dof = 2.0 * (best.theta / self.sd) ** 2

    def interval(self, k: int) -> tuple[float, float]:
        """The 95 % interval of θ_k, from the profile of the deviance.

        Its two limits are those that make the interval of a lone scale the exact one of χ².
        """
        theta = float(self._best.theta[k])
        if self.dof[k] >= _SATTERTHWAITE_DOF:
            low, high = variance_factor_range(self.dof[k])
            return theta / high, theta / low
        rank = float(self._rank[k])
        above, below = (rank * (r - 1 - np.log(r)) for r in variance_factor_range(rank))
        return self._limit(k, -1.0, np.sqrt(below)), self._limit(k, 1.0, np.sqrt(above))

    def _limit(self, k: int, side: float, target: float) -> float:
        """Where the root of the profile's rise reaches ``target``: Newton's method within a bracket."""
        best, search = self._best, self._search
        theta, others = float(best.theta[k]), search.free & (np.arange(len(best.theta)) != k)
        profile = replace(search, free=others)
        companions = search.model.is_own & (search.group == search.group[k]) & others
        floor = float(search.least[k]) if search.model.is_own[k] and not companions.any() else 0.0
        if side < 0 and theta <= floor * (1 + 1e-9):
            return 0.0
        # On the scale x = ln(θ + offset) the root is nearly a straight line.
        offset = max(self.sd[k] * np.sqrt(self._rank[k] / 2) - theta, 1e-9 * self.sd[k]) / 2
        near, far = np.log(theta + offset), np.log(floor + offset) if side < 0 else np.inf
        x, current, floor_tried = near + side * target * self.sd[k] / (theta + offset), best, False
        for _ in range(60):
            at_floor = side < 0 and x <= far and not floor_tried and far == np.log(floor + offset)
            if at_floor:
                x, floor_tried = far, True
            elif not side * near < side * x < side * far:
                x = (near + far) / 2 if np.isfinite(far) else near + 1.0
            value = max(float(np.exp(x) - offset), floor)
            current = profile.settle(profile.at(self._start(current, k, value, companions)), ROUGH)
            root = np.sqrt(max(current.deviance - best.deviance, 1e-12))
            if at_floor and root <= target:
                return 0.0
            near, far = (x, far) if root < target else (near, x)
            slope = (current.expected - current.observed)[k] * (value + offset) / (2 * root)
            x += np.clip((target - root) / slope, -3, 3) if side * slope > 0 else side
            if abs(root - target) < 0.01 and side * slope > 0:
                return max(float(np.exp(x) - offset), 0.0)
        return value

    def _start(self, current: Likelihood, k: int, value: float, companions: Bools) -> Floats:
        """θ with θ_k at ``value``, and the others where they tend to go with it."""
        shift = self._covariance[k] / self._covariance[k, k] * (value - current.theta[k])
        theta = np.clip(current.theta + shift, current.theta / 2, current.theta + current.sole_theta)
        if value < current.theta[k]:
            theta = np.where(companions, np.maximum(theta, current.sole_theta / 20), theta)
        theta[k] = value
        return theta
