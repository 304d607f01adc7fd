"""Plans a network: what it will give, and where it is weak."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ..findings import Finding, Phrase, Verdict
from ..solver.arrays import Bools, Floats, Ints
from ..solver.graph.multigraph import components
from ..solver.network import Role
from ..solver.planning.plan import Plan, plan_network
from ..solver.progress import Progress
from ..survey import design
from ..survey.survey import Survey
from ..translation import tr
from ..wording import number, plural, short_list
from .inputs import input_findings


def largest_first(values: Floats, among: Bools) -> Ints:
    chosen = np.flatnonzero(among)
    return chosen[np.argsort(-values[chosen], kind="stable")]


@dataclass(frozen=True, eq=False)
class Planned:
    design: Survey
    survey: Survey  # of the plan's own network
    plan: Plan
    verdict: Verdict


def plan_survey(
    read: Survey, measure_km: Callable[[], Floats], *, progress: Progress, **targets: Any
) -> Planned:
    """``measure_km`` gives each row's drawn length. ``targets`` are options of ``plan_network``."""
    given = design.as_design(read, measure_km)
    plan = plan_network(given.network, design.candidates(given), progress=progress, **targets)
    survey = design.as_planned(given, plan)
    has_targets = plan.max_sd_mm is not None or plan.max_mdb_mm is not None
    found = [*_missed(survey, plan), *_structure(survey, plan), *_figures(survey, plan)]
    if has_targets != plan.optional.any():
        found.append(Finding.of("target.no_candidates" if has_targets else "target.none"))
    if survey.sigma0_unit and survey.options.sigma0_mm is None:
        found.append(Finding.of("sigma.assumed", precision=survey.precision(1.0)))
    verdict = Verdict(found, _headline(plan, has_targets), _statistics(plan)).adding(input_findings(read))
    return Planned(given, survey, plan, verdict)


def _headline(plan: Plan, has_targets: bool) -> Phrase:
    if not has_targets:
        return Phrase.of("ready.evaluated", sd=number(plan.worst_sd_mm, 2))
    if (added := plan.planned & plan.optional).any():
        return Phrase.of("ready.met_by", lines=_amount(plan, added))
    return Phrase("ready.met_as_is" if plan.optional.any() else "ready.met")


def _amount(plan: Plan, lines: Bools) -> str:
    count, km = int(lines.sum()), float(plan.network.length_km[lines].sum())
    text = plural(count, tr("{count} line"), tr("{count:,} lines"))
    return f"{text} ({number(km, 1 if km >= 10 else 3)} km)" if km > 0 else text


def _statistics(plan: Plan) -> list[tuple[str, str]]:
    kinds = (
        (tr("Lines that had to stay"), plan.planned & ~plan.optional),
        (tr("Candidates chosen"), plan.planned & plan.optional & ~plan.repeated),
        (tr("Repeats added"), plan.repeated),
        (tr("Candidates left out"), ~plan.planned & plan.optional),
    )
    rows = [(tr("The whole plan"), _amount(plan, plan.planned))]
    rows += [(label, _amount(plan, lines)) for label, lines in kinds if lines.any() and plan.optional.any()]
    figures = (
        (tr("Worst σ of a height (mm)"), plan.worst_sd_mm, plan.max_sd_mm),
        (tr("Worst minimal detectable bias (mm)"), plan.worst_mdb_mm, plan.max_mdb_mm),
    )
    for label, value, target in figures:
        text = tr("unlimited") if np.isinf(value) else number(value, 2)
        if target is not None:
            text = tr("{value} (target {target:g})").format(value=text, target=target)
        rows.append((label, text))
    return rows


def _missed(survey: Survey, plan: Plan) -> list[Finding]:
    found, missed = [], Phrase("target.nearest" if plan.optional.any() else "target.missed")
    if len(weak := largest_first(plan.sd_heights_mm, plan.weak_benchmarks & ~plan.no_datum)):
        named = short_list(f"{plan.network.ids[at]} ({number(plan.sd_heights_mm[at], 2)} mm)" for at in weak)
        places = survey.at_benchmarks(weak)
        found.append(Finding.of("target.heights", places, target=plan.max_sd_mm, places=named, missed=missed))
    if len(weak := largest_first(plan.mdb_mm, plan.weak_lines & ~plan.repeated)):
        places = survey.at_lines(weak)
        sizes = (tr("any size") if np.isinf(mm) else f"{number(mm, 1)} mm" for mm in plan.mdb_mm[weak])
        named = short_list((f"{place}: {size}" for place, size in zip(places, sizes)), 5)
        found.append(
            Finding.of("target.blunders", places, target=plan.max_mdb_mm, places=named, missed=missed)
        )
    return found


def _structure(survey: Survey, plan: Plan) -> list[Finding]:
    network, found = plan.network, []
    start, end = network.start[plan.planned], network.end[plan.planned]
    reached = np.isin(np.arange(len(network.ids)), [start, end])
    if plan.no_datum.any():
        found.append(Finding.of("no_datum.planned", survey.at_benchmarks(np.flatnonzero(plan.no_datum))))
    elif survey.is_free:
        firsts = np.flatnonzero(reached)
        firsts = firsts[np.unique(components(len(reached), start, end)[reached], return_index=True)[1]]
        if len(firsts) > 1:
            found.append(Finding.of("parts.planned", survey.at_benchmarks(firsts)))
    if survey.is_free and not survey.free_datum_asked:
        found.append(Finding.of("free_datum.planned"))
    if len(idle := np.flatnonzero(~reached & (network.roles == Role.NEW))):
        found.append(Finding.of("unobserved.planned", survey.at_benchmarks(idle)))
    return found


def _figures(survey: Survey, plan: Plan) -> list[Finding]:
    found, unchecked = [], np.flatnonzero(np.isinf(plan.mdb_mm))
    if plan.worst_sd_mm > 0:
        worst = survey.place_of_benchmark(int(np.nanargmax(plan.sd_heights_mm)))
        found.append(Finding.of("weakest.height", [worst], id=worst.ids, sd=number(plan.worst_sd_mm, 2)))
    if len(checked := largest_first(plan.mdb_mm, np.isfinite(plan.mdb_mm))):
        worst = survey.place_of_line(checked[0])
        found.append(Finding.of("weakest.line", [worst], line=worst, mdb=number(plan.mdb_mm[checked[0]], 1)))
    if len(unchecked) and plan.max_mdb_mm is None:
        found.append(Finding.of("unchecked.planned", survey.at_lines(unchecked)))
    if np.isnan(plan.network.length_km[plan.optional]).any():
        found.append(Finding.of("weights.candidates"))
    return found
