"""Runs, loops and traverses against the specification."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..solver import Closure
from ..solver.arrays import Floats, Ints
from ..survey.survey import Survey
from ..translation import tr
from ..workflow.closures import short_path
from ..workflow.specification import Specification
from . import plots
from .columns import Column, if_any, table_of
from .heights import is_listed_whole
from .page import Plot, ReportTable, rows_to_show


def tolerance_facts(specification: Specification) -> list[tuple[str, str]]:
    """Every limit as a number, for only those are claimed to be met."""
    closure_mm, runs_mm = specification.closure_mm, specification.runs_mm
    limits = {
        (tr("closures {limit}"), tr("loops and traverses")): closure_mm is not None
        and specification.formula(closure_mm),
        (tr("runs {limit}"), "" if closure_mm is not None else tr("runs")): runs_mm
        and specification.formula(runs_mm),
        (tr("sights {limit:g} m"), tr("the length of the sights")): specification.max_sight_m,
        (tr("imbalance {limit:g} m in a setup"), tr("their balance")): specification.max_imbalance_m,
        (tr("imbalance {limit:g} m over a section"), tr("their balance")): specification.max_imbalance_sum_m,
    }
    texts = [text.format(limit=limit) for (text, _), limit in limits.items() if limit]
    facts = [(tr("Tolerances"), "; ".join(texts) or tr("none given"))]
    if specification.name:
        judged = {subject for (_, subject), limit in limits.items() if limit}
        blank = dict.fromkeys(subject for _, subject in limits if subject and subject not in judged)
        facts.insert(
            0,
            (
                tr("Class"),
                tr("{name}. Only the limits stated here are judged.").format(name=specification.name),
            ),
        )
        facts += [(tr("Not judged"), "; ".join(blank))] if blank else []
    return facts


def tally(closures: Sequence[Closure]) -> str:
    results = [closure.passed for closure in closures]
    failed, judged = results.count(False), len(results) - results.count(None)
    if not closures:
        return "0"
    if not judged:
        return tr("{count:,}, not judged").format(count=len(closures))
    if judged < len(closures):
        text = tr("{count:,}; {judged:,} judged, {failed:,} failed")
    else:
        text = tr("{count:,}, of which {failed:,} failed") if failed else tr("{count:,}, all passed")
    return text.format(count=len(closures), judged=judged, failed=failed)


def _sizes(survey: Survey, closures: Sequence[Closure]) -> tuple[Floats, Floats]:
    """Lengths and setups. Those of runs are one way."""
    sizes = np.reshape([(closure.length_km, closure.setups) for closure in closures], (-1, 2)).T
    if closures and closures[0].kind == "runs":
        pairs = np.array([closure.lines for closure in closures]).T
        both = np.array([survey.network.length_km[pairs], survey.network.setups[pairs]])
        sizes = np.where(np.isnan(both), both[:, ::-1], both).mean(axis=1)
    return sizes[0], sizes[1]


def tables(
    survey: Survey, closures: Sequence[Closure], specification: Specification
) -> list[ReportTable | str]:
    if not closures:
        return [tr("The lines in use form no loop or traverse, and no section has a second run.")]
    titles = {
        "runs": tr("Sections with repeated runs"),
        "loop": tr("Loops"),
        "traverse": tr("Traverses between fixed benchmarks"),
    }
    kinds = ([closure for closure in closures if closure.kind == kind] for kind in titles)
    return [_table(survey, titles[own[0].kind], own, specification) for own in kinds if own]


def _table(
    survey: Survey, title: str, closures: Sequence[Closure], specification: Specification
) -> ReportTable:
    ids, is_runs, whole = survey.network.ids, closures[0].kind == "runs", is_listed_whole(survey)
    misclosure_mm, allowed_mm = np.array([(c.misclosure_mm, c.allowed_mm) for c in closures]).T
    failed = np.array([closure.passed is False for closure in closures])
    length_km, setups = _sizes(survey, closures)
    results = {True: tr("pass"), False: tr("FAIL"), None: tr("not judged")}
    if is_runs:
        numbers = survey.row_numbers
        names = [
            Column.of_each(
                tr("Section"), lambda row: " – ".join(ids[end] for end in closures[row].benchmarks[:2])
            ),
            Column.of_each(
                tr("Rows"),
                lambda row: ", ".join(map(str, dict.fromkeys(numbers[closures[row].lines].tolist()))),
            ),
        ]
    else:
        path = Closure.path if whole else short_path
        names = [Column.of_each(tr("Path"), lambda row: path(closures[row], ids))]
    judged = [
        Column.of_numbers(tr("Allowed (mm)"), allowed_mm, 2),
        Column.of_each(tr("Result"), lambda row: results[closures[row].passed]),
    ]
    columns = [
        *names,
        *if_any(tr("Length (km)"), length_km, 3),
        *if_any(tr("Setups"), setups, 1 if np.any(setups % 1 > 0) else 0),
        Column.of_numbers(
            tr("Discrepancy (mm)") if is_runs else tr("Misclosure (mm)"), misclosure_mm, 2, "+"
        ),
        *(judged if specification.applies_to(closures[0].kind) else ()),
    ]
    size = misclosure_mm / np.where(allowed_mm > 0, allowed_mm, 1.0)
    # The extremes of several runs differ by more than a pair does.
    is_extreme = _runs_of(survey, closures) > 2 if is_runs else np.zeros(len(closures), dtype=bool)
    is_leveled = np.array([closure.is_leveled for closure in closures])
    usual = is_leveled & ~is_extreme
    sentences = [
        _rule(is_runs, specification),
        _customary(is_runs, misclosure_mm[usual], length_km[usual]),
    ]
    if is_extreme.any():
        sentences.append(tr("Of more than two runs, the two that differ most are compared."))
    if not is_leveled.all() and specification.applies_to(closures[0].kind):
        sentences.append(tr("Those that hold a trig line are listed and not judged."))
    intro = " ".join(filter(None, sentences))
    shown = rows_to_show(failed, size, whole)
    return table_of(title, columns, np.arange(len(closures)), shown, failed, failed, intro)


def _runs_of(survey: Survey, closures: Sequence[Closure]) -> Ints:
    network = survey.network
    section = network.sections().of_edge
    return np.bincount(section[~network.excluded])[section[[closure.lines[0] for closure in closures]]]


def _rule(is_runs: bool, specification: Specification) -> str:
    if is_runs and specification.runs_mm is not None:
        return tr("Allowed: {limit}, counted one way.").format(
            limit=specification.formula(specification.runs_mm)
        )
    if specification.closure_mm is None:
        return tr("No tolerance was given, so these are listed and not judged.")
    text = (
        tr("Allowed: {limit}, counted out and back, which is twice what is listed.")
        if is_runs
        else tr("Allowed: {limit}. Each section counts with the mean of its runs.")
    )
    return text.format(limit=specification.formula(specification.closure_mm))


def _customary(is_runs: bool, misclosure_mm: Floats, length_km: Floats) -> str:
    known = length_km > 0
    if known.sum() < 2:
        return ""
    per_km = np.sqrt(np.mean(misclosure_mm[known] ** 2 / length_km[known]))
    if is_runs:
        text = tr("By the customary √(Σ(d²/L)/4n), the mean of two runs is good to {value:.2f} mm per √km.")
        return text.format(value=per_km / 2)
    return tr("The customary √(Σ(w²/L)/N) is {value:.2f} mm per √km.").format(value=per_km)


def closure_plots(survey: Survey, closures: Sequence[Closure], specification: Specification) -> list[Plot]:
    made = []
    for is_runs, name, caption in (
        (True, tr("Discrepancy (mm)"), tr("The discrepancy between the runs of each section.")),
        (False, tr("Misclosure (mm)"), tr("The misclosure of each loop and traverse.")),
    ):
        own = [closure for closure in closures if (closure.kind == "runs") == is_runs]
        misclosure, allowed = np.reshape([(c.misclosure_mm, c.allowed_mm) for c in own], (-1, 2)).T
        failed = np.array([closure.passed is False for closure in own], dtype=bool)
        size = _sizes(survey, own)[specification.per_setup]
        labels = tr("Setups") if specification.per_setup else tr("Length (km)"), name, caption
        made += plots.against_length(size, misclosure, allowed, failed, labels)
    return made
