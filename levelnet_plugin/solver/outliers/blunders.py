"""From rejected edges to blunders: where each could be, and what caused it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..equations import Equations
from ..network import Network
from ..progress import Progress, stage
from .after_rejection import AfterRejection, Alternative
from .causes.context import CauseContext, TableContext
from .causes.fits import Cause, CauseFit
from .causes.steps import Steps
from .causes.vicinity import Vicinity
from .causes.weighing import Attribution, attribute, without_causes
from .hypotheses import Hypotheses, keep_connected

# More blunders than this are a wrong σ or unit, not slips. The largest are diagnosed.
_MOST_DIAGNOSED = 200
# Among more suspects than this, some mistake always fits.
_MOST_ALTERNATIVES = 2000
_MOST_ROUNDS = 4


@dataclass(frozen=True)
class CriticalValues:
    """Of Baarda's w for a unit scale."""

    reject: float
    clear: float  # beyond this, chance is no explanation in a network of this size
    scale: float  # of the σ, for judging what fits


@dataclass(frozen=True, eq=False)
class Diagnosis:
    """A mistake that would explain a blunder."""

    fit: CauseFit
    lines: Ints  # empty if it is in a control height
    control: Ints

    @property
    def cause(self) -> Cause:
        return self.fit.cause


@dataclass(frozen=True, eq=False)
class Blunder:
    """One blunder, and everywhere that it could be."""

    rejected: Ints  # lines
    rejected_control: Ints  # benchmarks
    suspects: Ints  # lines, the rejected included
    control: Ints  # benchmarks whose given height could be the fault, the rejected included
    blunder_mm: float  # along the first rejected line; of a height, given minus levelled
    sd_mm: float
    clear: bool  # too large for a chance alarm
    located: bool  # one run, one section or one height is at fault, and that is the rejected one
    diagnosis: Diagnosis | None
    misplaced: bool  # the diagnosis clears the rejected line, so the blunder is still in use
    hints: tuple[Diagnosis, ...]
    whole_mm: float  # its size if that is whole metres or decimetres, else 0
    # Once examined: the most that it could move any height, in that height's σ, and whether that fails a job.
    shift_sigmas: float = 0.0
    is_grave: bool = False

    def shares_a_suspect(self, other: Blunder) -> bool:
        return bool(
            np.isin(self.suspects, other.suspects).any() or np.isin(self.control, other.control).any()
        )

    @property
    def cause(self) -> str:
        """Empty if unknown."""
        return self.diagnosis.cause.value if self.diagnosis else Cause.METRE.value if self.whole_mm else ""


def rejected_by(network: Network, blunders: Sequence[Blunder]) -> tuple[Bools, Bools]:
    """The lines, and the control benchmarks."""
    lines, control = np.zeros(len(network.dh_m), dtype=bool), np.zeros(len(network.ids), dtype=bool)
    for blunder in blunders:
        lines[blunder.rejected] = control[blunder.rejected_control] = True
    return lines, control


@dataclass(frozen=True, eq=False)
class Explanation:
    after: AfterRejection
    attributions: list[Attribution]
    limits: CriticalValues

    def alternatives(self, attribution: Attribution, narrowed: bool = True) -> list[Alternative]:
        """The suspects, the rejected first. Unless ``narrowed``, those that a diagnosis cleared too."""
        alternatives = attribution.inseparable.alternatives
        return (
            [alternatives[number] for number in sorted({0, *attribution.suspects})]
            if narrowed
            else list(alternatives)
        )

    def blunder_mm(self, narrowed: bool = True) -> Floats:
        """For each suspect edge, its blunder if the fault is there; NaN for the others."""
        sign = self.after.equations.graph.sections.sign
        sizes = np.full(len(sign), np.nan)
        alternatives = [self.alternatives(attribution, narrowed) for attribution in self.attributions]
        # Where a line is suspect twice, the larger blunder counts, and a rejected line's own.
        for alternative in [
            *(alternative for own in alternatives[::-1] for alternative in own[1:]),
            *(own[0] for own in alternatives),
        ]:
            sizes[alternative.edges] = (
                alternative.blunder_mm * sign[alternative.edges] * sign[alternative.edges[0]]
            )
        return sizes

    def blunders(self, narrowed: bool = True) -> tuple[Blunder, ...]:
        return tuple(self._blunder(attribution, narrowed) for attribution in self.attributions)

    def _blunder(self, attribution: Attribution, narrowed: bool) -> Blunder:
        inseparable, suspects = attribution.inseparable, self.alternatives(attribution, narrowed)
        first = inseparable.alternatives[0]

        def diagnosis(fit: CauseFit) -> Diagnosis:
            return Diagnosis(fit, *self._named([inseparable.alternatives[fit.alternative]]))

        return Blunder(
            *self._named([first]),
            *self._named(suspects),
            blunder_mm=first.blunder_mm,
            sd_mm=first.sd_mm * self.limits.scale,
            clear=inseparable.w > self.limits.clear,
            located=len(suspects) == 1,
            diagnosis=diagnosis(attribution.cause) if attribution.cause else None,
            misplaced=0 not in attribution.suspects,
            hints=tuple(map(diagnosis, attribution.hints)),
            whole_mm=attribution.whole_mm,
        )

    def _named(self, alternatives: Sequence[Alternative]) -> tuple[Ints, Ints]:
        """The lines of these places, and their control benchmarks."""
        equations = self.after.equations
        edges = np.sort(np.concatenate([alternative.edges for alternative in alternatives]))
        count = len(equations.lines)
        return equations.lines[edges[edges < count]], equations.weighted[edges[edges >= count] - count]


def explain(
    equations: Equations,
    rejected: Bools,
    movable: Bools,
    limits: CriticalValues,
    table_context: TableContext,
    progress: Progress,
    *,
    solved: Hypotheses | None = None,
    only_clear: bool = False,
) -> Explanation:
    """Judge each blunder. A ``movable`` rejection goes to the likeliest place, and is judged again there."""
    vicinity = Vicinity(equations)
    for round_ in range(_MOST_ROUNDS):
        share = stage(progress, 1 - 0.5**round_, 1 - 0.5 ** (round_ + 1))
        after = AfterRejection(equations, rejected, stage(share, 0, 0.2), solved)
        inseparable_sets = after.inseparable_sets(
            limits.reject, stage(share, 0.2, 0.5), limits.clear if only_clear else 0.0
        )
        attributions = []
        if inseparable_sets:
            context = CauseContext(after, limits.scale, table_context, vicinity)
            steps = Steps(context)
        for number, inseparable in enumerate(inseparable_sets):
            share(0.5 + 0.5 * number / len(inseparable_sets))
            is_few = number < _MOST_DIAGNOSED and len(inseparable.alternatives) <= _MOST_ALTERNATIVES
            # Any change that shrinks a closed run's rise would close it, so none is evidence.
            start, end = (ends[inseparable.alternatives[0].edges[0]] for ends in equations.graph.ends)
            is_diagnosed = is_few and inseparable.w > limits.clear and start != end
            attributions.append(
                attribute(context, steps, inseparable)
                if is_diagnosed
                else without_causes(context, inseparable)
            )
        moved, movable = _moved(attributions, rejected, movable)
        if (
            np.array_equal(moved, rejected)
            or keep_connected(equations.graph, moved, equations.sigma_mm) is not moved
        ):
            break
        rejected = moved
    return Explanation(after, attributions, limits)


def _moved(attributions: Sequence[Attribution], rejected: Bools, movable: Bools) -> tuple[Bools, Bools]:
    """Blunders that share a suspect change each other's sizes, so only the surest of them moves at a time."""
    rejected, movable, touched = rejected.copy(), movable.copy(), np.zeros(len(rejected), dtype=bool)
    for attribution in sorted(attributions, key=lambda attribution: attribution.cause is None):
        alternatives = attribution.inseparable.alternatives
        if not movable[alternatives[0].edges].all():
            continue
        edges = np.concatenate([alternative.edges for alternative in alternatives])
        if attribution.likeliest and not touched[edges].any():
            for flags in (rejected, movable):
                flags[alternatives[0].edges], flags[alternatives[attribution.likeliest].edges] = False, True
            touched[edges] = True
    return rejected, movable
