"""Runs a method on one set of observations, to its end."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..progress import Progress, open_ended, stage
from ..thresholds import ALPHA, NETWORK_ALPHA
from .hypotheses import Hypotheses, keep_connected
from .methods import Criteria, Method, judge


@dataclass(frozen=True, eq=False)
class Rejection:
    edges: Bools
    statistic: Floats  # the method's own; NaN where it is simply |w|
    loop_test: tuple[float, float] | None  # T and its limit


def reject(
    method: Method, hypotheses: Hypotheses, misclosure: Floats, criteria: Criteria, progress: Progress
) -> Rejection:
    rejected, statistic = np.zeros(len(misclosure), dtype=bool), np.full(len(misclosure), np.nan)
    kept, passes = np.arange(len(misclosure)), 0
    while True:
        share = stage(progress, open_ended(passes, 1), open_ended(passes + 1, 1))
        verdicts = judge(method, hypotheses, misclosure[None, kept], criteria, share)
        found = keep_connected(hypotheses.graph, verdicts.rejected[0], hypotheses.sigma_mm)
        rejected[kept] = found
        if verdicts.statistic is not None:
            statistic[kept] = verdicts.statistic[0]
        if not (verdicts.unfinished and found.any()):
            return Rejection(rejected, statistic, verdicts.global_test)
        kept, passes = kept[~found], passes + 1
        hypotheses = hypotheses.only(~found, stage(share, 1, 1))


def network_alpha(tests: int) -> float:
    """The significance for each test at which an alarm is no longer explained by their number."""
    return min(ALPHA, NETWORK_ALPHA / max(tests, 1))
