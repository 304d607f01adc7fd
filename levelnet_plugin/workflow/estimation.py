"""Estimates the precision that a survey really has, and says what the data cannot tell."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..findings import Finding, Grade, Notebook, Phrase, Verdict
from ..solver import InputError
from ..solver.equations import Equations
from ..solver.outliers.blunders import Blunder
from ..solver.outliers.two_scales import FEWEST_LOOPS
from ..solver.precision.diagnostics import Misfits, blunders_in_use, discrepancies, misclosures
from ..solver.precision.estimate import Component, PrecisionEstimate, TermStatus, estimate_precision, lacking
from ..solver.precision.fitting import Evidence
from ..solver.precision.scales import runs_and_loops
from ..solver.precision.terms import Term
from ..solver.progress import Progress, stage
from ..survey.optional_columns import read_groups
from ..survey.survey import Survey
from ..translation import tr
from ..wording import figure
from . import agreement
from .blunders import blunder_finding
from .inputs import input_findings
from .judge import examined, grade_of, in_use_finding


@dataclass(frozen=True, eq=False)
class Estimated:
    estimate: PrecisionEstimate
    verdict: Verdict

    def misfits(self, progress: Progress) -> tuple[Misfits, Misfits]:
        """The discrepancies of the runs and the misclosures of the loops, which the model must explain."""
        return discrepancies(self.estimate.network), misclosures(self.estimate.network, progress)


def term_name(term: Term) -> str:
    return (tr("per km"), tr("per setup"), tr("per line"), tr("per km, shared"))[term]


def term_unit(term: Term) -> str:
    return (tr("mm per √km"), tr("mm per √setup"), tr("mm per line"), tr("mm per √km"))[term]


def group_name(group: str | None) -> str:
    return tr("all lines") if group is None else group or tr("(blank)")


def status_name(status: TermStatus) -> str:
    return {
        TermStatus.ESTIMATED: tr("estimated"),
        TermStatus.WEAK: tr("weak"),
        TermStatus.ZERO: tr("zero"),
        TermStatus.INSEPARABLE: tr("not separable"),
        TermStatus.TOO_FEW: tr("too little redundancy"),
    }[status]


def estimate_survey(survey: Survey, terms: Sequence[Term], log: Notebook, progress: Progress) -> Estimated:
    field = survey.field("GROUP_FIELD") if survey.options.named("GROUP_FIELD") else None
    groups = read_groups(field, log) if field else None
    _check_sizes(survey, terms)
    estimate = estimate_precision(survey.network, terms, groups=groups, progress=stage(progress, 0, 0.5))
    blunders = blunders_in_use(estimate, groups, survey.table_context, stage(progress, 0.5, 0.8))
    found = _blunders(survey, blunders, stage(progress, 0.8, 1))
    if all(finding.grade == Grade.NOTE for finding in found):
        found += [*_plausibility(survey, estimate, stage(progress, 1, 1)), *_sharing(estimate)]
    found += [*_choice(survey, estimate), *_weak_groups(estimate), *_methods(survey, estimate)]
    found += [limit for component in estimate.components for limit in _limits(estimate, component)]
    statistics = [
        (tr("Lines in use"), str(int(np.sum(~survey.network.excluded)))),
        (tr("Degrees of freedom"), str(estimate.dof)),
        (tr("Degrees of freedom from the loops"), str(estimate.loops_dof)),
    ]
    verdict = Verdict(found, _headline(estimate), statistics).adding([*log.findings, *input_findings(survey)])
    return Estimated(estimate, verdict)


def _check_sizes(survey: Survey, terms: Sequence[Term]) -> None:
    """Refuse terms that some line has no size for, naming the lines as the user knows them."""
    for term in terms:
        if lack := _lack(survey, term):
            remedy = (
                tr("Complete the setups, set SETUPS_FIELD, or choose other TERMS.")
                if term == Term.SETUP
                else tr(
                    "Complete the lengths, set LENGTH_FIELD, or choose other TERMS. "
                    "To measure drawn lines, set WEIGHTING to length."
                )
            )
            raise InputError(f"{lack.message} {remedy}")


def _lack(survey: Survey, term: Term) -> Finding | None:
    lines, size = lacking(survey.network, term), "setups" if term == Term.SETUP else "lengths"
    if not len(lines):
        return None
    if len(lines) == np.sum(~survey.network.excluded):
        return Finding.of(f"term.no_{size}", term=term_name(term))
    return Finding.of(f"term.some_{size}", survey.at_lines(lines), term=term_name(term))


def _blunders(survey: Survey, blunders: Sequence[Blunder], progress: Progress) -> list[Finding]:
    """What the judge passes under the user's own weights may be a line of a lower order, and not a slip."""
    found, usual = [], examined(survey, progress).in_use if blunders else ()
    for blunder in blunders:
        same = (one for one in usual if one.shares_a_suspect(blunder))
        grade = max(map(grade_of, same), default=None)
        if grade is None and grade_of(blunder) > Grade.NOTE:
            found.append(blunder_finding(survey, blunder, ("lower_order", "lower_order")))
        elif grade:
            found.append(
                blunder_finding(survey, blunder, ("blunder.in_estimate", "control.in_estimate"), grade)
            )
        else:
            found.append(in_use_finding(survey, blunder, Grade.NOTE))
    return found


def _sharing(estimate: PrecisionEstimate) -> list[Finding]:
    """Without the shared term, the σ are only as honest as the loops can show."""
    scales = runs_and_loops(Equations(estimate.network))
    if Term.SHARED in estimate.terms or not scales.runs_dof:
        return []
    if scales.loops_worse:
        return [Finding.of("optimistic.no_shared_term", factor=scales.loops / max(scales.runs, 1e-9))]
    return (
        [Finding.of("precision.few_loops")] if scales.loops_dof < min(FEWEST_LOOPS, scales.runs_dof) else []
    )


def _headline(estimate: PrecisionEstimate) -> Phrase:
    if len(estimate.redundancy) > 1:
        return Phrase.of("ready.groups", count=len(estimate.redundancy))
    sizes = {c.term: f"{figure(c.sigma)} {term_unit(c.term)}" for c in estimate.components if c.sigma > 0}
    shared, own = sizes.pop(Term.SHARED, ""), tr(" and ").join(sizes.values()) or "0 mm"
    return Phrase.of("ready.shared_precision" if shared else "ready.precision", own=own, shared=shared)


def _plausibility(survey: Survey, estimate: PrecisionEstimate, progress: Progress) -> list[Finding]:
    used = ~survey.network.excluded
    scale = np.median(estimate.network.total_sigma_mm[used] / survey.a_priori_network.sigma_mm[used])
    return agreement.plausibility(survey, float(scale), progress)


def _choice(survey: Survey, estimate: PrecisionEstimate) -> list[Finding]:
    """Why each term was taken or left, where the data chose."""
    if not estimate.evidence:
        return []
    reasons = {evidence.term: _reason(evidence) for evidence in estimate.evidence}
    return [
        reasons.get(term) or _lack(survey, term) or Finding.of("term.unseen", term=term_name(term))
        for term in sorted(Term, key=lambda term: term not in estimate.terms)
    ]


def _reason(evidence: Evidence) -> Finding:
    if np.isnan(evidence.chance):
        key = "term.best"
    elif evidence.taken:
        key = "term.shared" if evidence.term == Term.SHARED else "term.better"
    else:
        key = "term.weak" if evidence.chance < 1 else "term.useless"
    percent = min(100 * evidence.chance, 99)
    seldom = Phrase.of("term.very_seldom" if evidence.chance < 0.001 else "term.seldom", percent=percent)
    return Finding.of(key, term=term_name(evidence.term), seldom=seldom)


def _weak_groups(estimate: PrecisionEstimate) -> list[Finding]:
    found = []
    for status, key in (
        (TermStatus.TOO_FEW, "group.borrowed"),
        (TermStatus.WEAK, "precision.too_few" if len(estimate.redundancy) == 1 else "group.weak"),
    ):
        own = (c for c in estimate.components if c.status == status and c.term != Term.SHARED)
        if groups := list(dict.fromkeys(group_name(component.group) for component in own)):
            found.append(Finding.of(key, count=len(groups), groups=groups))
    return found


def _methods(survey: Survey, estimate: PrecisionEstimate) -> list[Finding]:
    """A group with too little redundancy takes the value of the whole network, which pools the methods."""
    if not (survey.network.has_trig and survey.network.leveling()):
        return []
    pooled = any(c.status == TermStatus.TOO_FEW and c.term != Term.SHARED for c in estimate.components)
    return [Finding.of("group.pooled_methods" if pooled else "group.methods")]


def _limits(estimate: PrecisionEstimate, component: Component) -> list[Finding]:
    """What the data cannot say about one term."""
    others = [c for c in estimate.components if c.group == component.group and c is not component]
    own, is_shared = [c for c in others if c.term != Term.SHARED], component.term == Term.SHARED
    if component.status == TermStatus.INSEPARABLE:
        key = "term.inseparable"
    elif component.status == TermStatus.ZERO:
        key = "term.zero" if is_shared or any(c.sigma > 0 for c in own) else "term.all_zero"
    elif component.low95 == 0:
        key = "term.unproven"
    elif is_shared and component.status == TermStatus.TOO_FEW not in [c.status for c in own]:
        key = "term.borrowed" if estimate.loops_dof else "term.no_loop"
    else:
        return []
    found = Finding.of(
        key, term=term_name(component.term), high=component.high95, unit=term_unit(component.term)
    )
    if component.group is None:
        return [found]
    return [Finding.of("term.of_group", grade=found.grade, group=group_name(component.group), text=found)]
