"""The one judge of a network, by its specification and by what its blunders do to the heights.

With s the most that a blunder could move any height, in that height's σ:

    failed   a closure exceeds its tolerance; or, where no judged closure contains the blunder, s > 3 and 1 mm
    check    s > 2, or another doubt is open
    ready    else, and what stands out is a note

Every step that speaks of blunders asks this module, so none can contradict another on the same data.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..findings import Finding, Grade, Phrase, Verdict
from ..solver import Closure
from ..solver.arrays import Bools
from ..solver.equations import Equations
from ..solver.network import Role
from ..solver.outliers.blunders import Blunder
from ..solver.outliers.examination import Examination, Heights, examine
from ..solver.progress import Progress, silent, stage
from ..solver.thresholds import ENOUGH_DOF, UNCERTAIN_SIGMAS
from ..survey.survey import Survey
from . import agreement, structure
from .blunders import blunder_finding
from .closures import Cover, against_its_limit, closure_findings, depending_on, lines_in, unexplained
from .inputs import input_findings
from .specification import NO_LIMITS, Specification


@dataclass(frozen=True, eq=False)
class Judgement:
    survey: Survey
    specification: Specification
    equations: Equations
    examination: Examination
    closures: Sequence[Closure]  # empty unless they are judged or were asked for
    blunders: dict[Blunder, Finding]  # those in use, and those set aside
    findings: Sequence[Finding]  # the others, on the closures and on how well the lines agree
    uncertain: Bools
    unexplained: Sequence[Closure]  # the failed ones that no located blunder explains

    @property
    def h_check(self) -> np.ndarray:
        """Empty for a benchmark that gets no height."""
        marks = [~self.equations.has_height, self.uncertain, self.examination.unchecked]
        return np.array(["", "uncertain", "unchecked", "ok"], dtype=object)[np.select(marks, range(3), 3)]

    @property
    def holds_blunder(self) -> bool:
        """Whether one that matters is in use."""
        return any(self.blunders[blunder].grade > Grade.NOTE for blunder in self.examination.in_use)

    def verdict(
        self,
        if_ready: Phrase,
        statistics: Sequence[tuple[str, str]],
        own: Sequence[Finding] = (),
        shape: Sequence[Finding] | None = None,
    ) -> Verdict:
        """With the step's ``own`` findings, and the ``shape`` of the network if it tells that its own way."""
        survey, equations = self.survey, self.equations
        shape = structure.unguarded(survey, equations) if shape is None else shape
        # A doubt about the input comes before the shape of the network, which may follow from it.
        found = [*self.blunders.values(), *self.findings, *own, *input_findings(survey)]
        closure = against_its_limit(self.closures, survey.height_unit)
        provisos = structure.provisos(equations)
        return Verdict(found, if_ready, statistics, closure, provisos).adding(
            [*structure.datum(survey, equations), *shape]
        )


def judge(
    survey: Survey,
    specification: Specification = NO_LIMITS,
    *,
    list_closures: bool = False,
    heights: Heights | None = None,
    progress: Progress,
) -> Judgement:
    """MRA weights say nothing of the errors, so the survey is judged by its usual ones.

    ``list_closures`` finds them even with no tolerance. ``heights`` computes those, if not by least squares.
    """
    network = survey.a_priori_network
    equations, examination = Equations(network), examined(survey, stage(progress, 0, 0.6), heights)
    are_wanted = list_closures or specification.has_tolerance
    closures = specification.closures(network, stage(progress, 0.6, 0.9)) if are_wanted else []
    judged = [closure for closure in closures if closure.passed is not None]
    failed = [closure for closure in judged if not closure.passed]
    still_failing = unexplained(network, closures, specification, examination.in_use, stage(progress, 0.9, 1))
    uncertain = examination.uncertain | depending_on(equations, still_failing, examination.dof >= ENOUGH_DOF)

    # The user's own limits say how well the lines must agree, if they reach every closure.
    is_specified = bool(judged) and len(judged) == len(closures)
    found = closure_findings(survey, closures, specification, still_failing)
    found += agreement.with_sigma_given(survey, examination, Grade.WARNING if is_specified else Grade.DOUBT)
    if not judged or len(judged) < sum(closure.is_leveled for closure in closures):
        for implausible in agreement.plausibility(survey, examination.worst_scale, stage(progress, 1, 1)):
            found.insert(0, implausible)
            if implausible.grade == Grade.FAULT:
                uncertain = uncertain | (network.roles != Role.FIXED)
    uncertain &= equations.has_height
    if uncertain.any():
        found.append(Finding.of("uncertain", survey.at_benchmarks(np.flatnonzero(uncertain))))

    blunders = {}
    if examination.in_use or examination.set_aside:
        cover, spoilt = Cover(network, judged), lines_in(network, failed)
        ends = {closure.benchmarks[at] for closure in failed if closure.kind == "traverse" for at in (0, -1)}
        for blunder in examination.in_use:
            fails = spoilt[blunder.rejected].any() or not ends.isdisjoint(blunder.rejected_control.tolist())
            grade = Grade.FAULT if fails else grade_of(blunder, cover.contains(blunder))
            blunders[blunder] = in_use_finding(survey, blunder, grade)
        for blunder in examination.set_aside:
            blunders[blunder] = _set_aside(survey, blunder, grade_of(blunder, cover.contains(blunder)))
    progress(1.0)
    return Judgement(
        survey, specification, equations, examination, closures, blunders, found, uncertain, still_failing
    )


def outcome(survey: Survey, specification: Specification = NO_LIMITS) -> Phrase:
    """Whether the leveling passes, in a few words, to compare two readings of a table by."""
    judgement = judge(survey, specification, progress=silent)
    if failed := sum(closure.passed is False for closure in judgement.closures):
        return Phrase.of("guess.closures", count=failed)
    grade = max(
        (one.grade for one in (*judgement.findings, *judgement.blunders.values())), default=Grade.NOTE
    )
    return Phrase({Grade.FAULT: "guess.fails", Grade.DOUBT: "guess.in_doubt"}.get(grade, "guess.passes"))


def examined(survey: Survey, progress: Progress, heights: Heights | None = None) -> Examination:
    released, table_context = survey.earlier.released, survey.table_context
    return examine(
        survey.a_priori_network,
        released=released,
        clues=table_context,
        heights=heights,
        progress=progress,
    )


def grade_of(blunder: Blunder, is_within_tolerance: bool = False) -> Grade:
    if blunder.is_grave and not is_within_tolerance:
        return Grade.FAULT
    return Grade.DOUBT if blunder.shift_sigmas > UNCERTAIN_SIGMAS else Grade.NOTE


def in_use_finding(survey: Survey, blunder: Blunder, grade: Grade) -> Finding:
    keys = ("blunder", "control") if grade > Grade.NOTE else ("stands_out", "stands_out.control")
    return blunder_finding(survey, blunder, keys, grade)


def _set_aside(survey: Survey, blunder: Blunder, grade: Grade) -> Finding:
    """It matters only where another suspect, which is still in use, may be the true one."""
    if grade == Grade.NOTE:
        keys = "blunder.excluded", "control.released"
    elif blunder.misplaced:
        keys = "blunder.misplaced", "blunder.misplaced"
    else:
        keys = "blunder.unlocated", "control.unlocated"
    return blunder_finding(survey, blunder, keys, grade)
