"""Best subset: the set S of blunders that explains the misclosures best.

With whitened residuals e, residual projector R and estimated blunders b = R_SS⁻¹ e_S (in σ), it maximises

    bᵀe_S − k·size(S) − ln det R_SS − 3·Σ ln(max(|b|, 4)/4)

This is twice a log posterior: the fit, a penalty for each blunder, the volume of the b that fit, and a
prior that prefers small blunders to large ones. The last is what decides where the geometry is weak.
"""

from __future__ import annotations

from functools import reduce

import numpy as np

from ..arrays import Floats, Ints
from ..progress import Progress, stage
from ..statistics import normal_limit
from .hypotheses import MOST_TABULATED, UNTESTABLE, Hypotheses
from .snooping import MOST_REMOVALS, constant_limit, snoop

_SMALL_BLUNDER = 4.0
_PRIOR_SLOPE = 3.0
# Added to z², this makes false alarms as rare as those of data snooping.
_PENALTY_MARGIN = 0.25
_BEAM_WIDTHS = (20, 10, 6, 4)  # sets kept of size 1, 2, …; the search goes one size further
_MOST_REOPENED = 3
_RIVALS = 12
_LEAST_LIKENESS = 0.05  # the least squared correlation of a rival
_COUPLED = 0.1


def best_subsets(
    hypotheses: Hypotheses, residuals: Floats, alpha: float, scale: float, progress: Progress
) -> tuple[Ints, bool]:
    """Each scenario's chosen hypotheses, padded with −1; and whether there were too many for one pass.

    A beam search covers a small network whole. Where the network is large or the blunders are many, it
    is run around each blunder in turn, starting from what data snooping finds, while the score rises.
    """
    limit = normal_limit(alpha)
    penalty = limit**2 + _PENALTY_MARGIN
    scores = hypotheses.scores(residuals) / scale
    chosen = np.full((len(scores), 0), -1)
    crowded = np.arange(len(scores))
    if 0 < len(hypotheses) <= MOST_TABULATED:
        chosen = _beam_search(hypotheses.table, scores, hypotheses.redundancy, penalty)[0]
        crowded = np.flatnonzero((chosen >= 0).sum(axis=1) >= len(_BEAM_WIDTHS))
    # The score can accept a line a little short of snooping's limit, so the start takes those too.
    starts = snoop(
        hypotheses, residuals[crowded], constant_limit(0.98 * limit * scale), stage(progress, 0, 0.3)
    )
    for number, (scenario, start) in enumerate(zip(crowded, starts.chosen)):
        share = stage(progress, 0.3 + 0.7 * number / len(crowded), 0.3 + 0.7 * (number + 1) / len(crowded))
        search = _LocalSearch(hypotheses, scores[scenario], penalty)
        origins = [start[start >= 0].tolist(), chosen[scenario][chosen[scenario] >= 0].tolist()]
        members = search.improve(max(origins, key=search.score), share)
        chosen = np.pad(chosen, ((0, 0), (0, max(0, len(members) - chosen.shape[1]))), constant_values=-1)
        chosen[scenario] = members + [-1] * (chosen.shape[1] - len(members))
    return chosen, max(starts.chosen.shape[1], chosen.shape[1] + _MOST_REOPENED) >= MOST_REMOVALS


def blunder_penalty(blunders: Floats, alpha: float) -> Floats:
    """What the score charges for each of these blunders, in σ."""
    return normal_limit(alpha) ** 2 + _PENALTY_MARGIN + _PRIOR_SLOPE * np.log(_prior(blunders))


def _prior(blunders: Floats) -> Floats:
    """The factor by which a blunder exceeds a small one."""
    return np.maximum(np.abs(blunders), _SMALL_BLUNDER) / _SMALL_BLUNDER


def _beam_search(
    projector: Floats, scores: Floats, redundancy: Floats, penalty: float
) -> tuple[Ints, Floats]:
    """The best set for each row of scores, padded with −1, and its score.

    The best few sets of each size are extended by every hypothesis. It stops at two sizes past the best.
    """
    count, size = scores.shape
    best, best_score = np.full((count, len(_BEAM_WIDTHS) + 1), -1), np.zeros(count)
    signature = np.random.default_rng(0).integers(2**60, size=size)
    scenario, best_size = np.arange(count), np.zeros(count, dtype=int)
    # Axes: scenario, set in the beam, [member of that set,] hypothesis.
    members = np.empty((count, 1, 0), dtype=np.intp)
    fit = np.zeros((count, 1))
    blunders, leverage = np.empty((count, 1, 0)), np.empty((count, 1, 0, size))
    scores, left = scores[:, None], np.broadcast_to(projector.diagonal(), (count, 1, size))
    for level, width in enumerate((*_BEAM_WIDTHS, 0), start=1):
        testable = left > UNTESTABLE * redundancy + 1e-300
        safe = np.where(testable, left, 1.0)
        added = scores / safe
        prior = _prior(added)
        for member in range(level - 1):
            prior *= _prior(blunders[:, :, member, None] - leverage[:, :, member] * added)
        total = fit[:, :, None] - penalty + added * scores - np.log(safe) - _PRIOR_SLOPE * np.log(prior)
        total = np.where(testable, total, -np.inf).reshape(len(scenario), -1)

        rows = np.arange(len(scenario))
        top = (total >= total.max(axis=1, keepdims=True) - 1e-7).argmax(axis=1)
        wins = total[rows, top] > best_score[scenario]
        best[scenario[wins], :level] = np.column_stack([members[rows, top // size], top % size])[wins]
        best_score[scenario[wins]], best_size[scenario[wins]] = total[rows, top][wins], level
        rows = rows[(best_size[scenario] >= level - 1) & np.isfinite(total[rows, top])]
        if not width or not len(rows) or level == size:
            break

        scenario, total = scenario[rows], total[rows]
        keys = (signature[members[rows]].sum(axis=2)[:, :, None] + signature).reshape(len(rows), -1)
        kept = _best_distinct(total, keys, width, level)
        rows, parent, new = rows[:, None], kept // size, kept % size
        alive = np.isfinite(np.take_along_axis(total, kept, axis=1))
        pivot, amount = safe[rows, parent, new], added[rows, parent, new]
        members, leverage = members[rows, parent], leverage[rows, parent]
        coupling = np.take_along_axis(leverage, new[:, :, None, None], axis=3)
        row = projector[new] - np.einsum("sbm,sbmh->sbh", projector[members, new[:, :, None]], leverage)
        unit = row / pivot[:, :, None]
        fit = np.where(alive, fit[rows, parent] - penalty + amount**2 * pivot - np.log(pivot), -np.inf)
        scores, left = scores[rows, parent] - row * amount[:, :, None], left[rows, parent] - row * unit
        blunders = np.dstack([blunders[rows, parent] - coupling[..., 0] * amount[:, :, None], amount])
        leverage = np.concatenate([leverage - coupling * unit[:, :, None], unit[:, :, None]], axis=2)
        members = np.dstack([members, new])
    return best, best_score


def _best_distinct(total: Floats, keys: Ints, width: int, copies: int) -> Ints:
    """The columns of each row's best ``width`` sets, where a set may stand up to ``copies`` times."""
    taken = min(width * copies, total.shape[1])
    columns = np.argpartition(-total, taken - 1, axis=1)[:, :taken]
    by_key = np.take_along_axis(keys, columns, axis=1).argsort(axis=1)
    columns = np.take_along_axis(columns, by_key, axis=1)
    keys, total = np.take_along_axis(keys, columns, axis=1), np.take_along_axis(total, columns, axis=1)
    total[:, 1:][keys[:, 1:] == keys[:, :-1]] = -np.inf
    return np.take_along_axis(columns, np.argsort(-total, axis=1)[:, :width], axis=1)


class _LocalSearch:
    """Reopens a few coupled blunders at a time, and lets them compete with the lines most like them."""

    def __init__(self, hypotheses: Hypotheses, scores: Floats, penalty: float) -> None:
        self._hypotheses, self._scores, self._penalty = hypotheses, scores, penalty
        self._safe_redundancy = hypotheses.redundancy + 1e-300

    def score(self, members: list[int]) -> float:
        return self._score(members, self._block(members, members))

    def _block(self, chosen: list[int], among: list[int]) -> Floats:
        return self._hypotheses.rows(np.array(chosen, dtype=np.intp), np.array(among, dtype=np.intp))

    def _square(self, local: list[int], spared: Ints) -> Floats:
        """Their block. It is symmetric and its diagonal is known, so one of them is ``spared`` its solve."""
        members = np.array(local, dtype=np.intp)
        square, is_solved = np.diag(self._hypotheses.redundancy[members]), ~np.isin(members, spared)
        rows = self._hypotheses.rows(members[is_solved], members)
        square[:, is_solved] = rows.T
        square[is_solved] = rows
        return square

    def _score(self, members: list[int], block: Floats) -> float:
        if not members:
            return 0.0
        scores = self._scores[members]
        blunders = np.linalg.solve(block, scores)
        volume_and_prior = np.linalg.slogdet(block)[1] + _PRIOR_SLOPE * np.log(_prior(blunders)).sum()
        return float(blunders @ scores - self._penalty * len(members) - volume_and_prior)

    def improve(self, members: list[int], progress: Progress) -> list[int]:
        block, waiting = self._block(members, members), list(members)
        score, inverse = self._score(members, block), np.linalg.inv(block)
        while waiting:
            progress(1 - len(waiting) / (len(members) + 1))
            reopened, trial = self._reopen(members.index(waiting.pop(0)), members, block, inverse)
            if set(trial) == set(members) or len(trial) > MOST_REMOVALS:
                continue
            trial_score = self._score(trial, trial_block := self._block(trial, trial))
            if trial_score > score + 1e-6 + 1e-12 * abs(score):
                waiting = [member for member in waiting if member not in reopened]
                waiting += [member for member in trial if member in reopened or member not in members]
                members, score, block, inverse = trial, trial_score, trial_block, np.linalg.inv(trial_block)
        return members

    def _reopen(
        self, centre: int, members: list[int], block: Floats, inverse: Floats
    ) -> tuple[list[int], list[int]]:
        """The members coupled with the one at ``centre``, and the whole set with their best replacement."""
        hypotheses, redundancy = self._hypotheses, self._hypotheses.redundancy
        coupling = np.abs(inverse[centre]) / np.sqrt(inverse.diagonal() * inverse[centre, centre])
        reopened = [members[i] for i in np.argsort(-coupling)[:_MOST_REOPENED] if coupling[i] > _COUPLED]
        staying = [position for position, member in enumerate(members) if member not in reopened]
        held = [members[position] for position in staying]

        rows = (hypotheses.summed_rows(np.array([member]), np.ones(1)) for member in reopened)
        likeness = reduce(np.add, (row**2 / redundancy[member] for member, row in zip(reopened, rows)))
        likeness /= self._safe_redundancy
        likeness[members] = 0.0
        rivals = np.flatnonzero(likeness > _LEAST_LIKENESS)
        if len(rivals) > _RIVALS:
            rivals = np.argpartition(-likeness, _RIVALS)[:_RIVALS]
        if len(reopened) == 1:
            # Each rival costs a solve. One that is unlike a lone blunder and fits well cannot displace it.
            misfit = self._scores[rivals] - self._scores[members] @ inverse @ self._block(
                members, rivals.tolist()
            )
            alike = likeness[rivals]
            rivals = rivals[(alike > 0.5) | (misfit**2 > 1.5 * redundancy[rivals] * (1 - alike))]
        local = sorted(reopened + rivals.tolist())
        across = self._block(held, local)
        absorbed: Floats = np.linalg.solve(block[np.ix_(staying, staying)], across) if held else across
        projector = self._square(local, rivals[-1:]) - across.T @ absorbed
        scores = self._scores[local] - self._scores[held] @ absorbed
        best = _beam_search(projector, scores[None], redundancy[local], self._penalty)[0][0]
        return reopened, held + [local[index] for index in best if index >= 0]
