"""What the inputs of one job must share: the unit, the weighting, and the settings that they carry."""

from __future__ import annotations

from collections.abc import Sequence, Set
from dataclasses import replace

from ..findings import Finding, Notebook, Place
from ..formats.fieldbook import FieldBook
from ..survey.options import BENCHMARK_FIELDS, Options, Weighting
from ..survey.settling import settled
from ..survey.survey import Survey
from .job import Job
from .merging import MergedRow


def unit_of_the_job(units: Set[str], options: Options, log: Notebook) -> str | None:
    """The foot, if the job is in feet. Typed heights are then in feet too."""
    feet = {unit for unit in (*units, options.height_unit) if unit and unit.endswith("ft")}
    if options.height_unit in feet or (feet and feet >= units):
        return options.height_unit if options.height_unit in feet else max(feet)
    if feet:
        log.add(Finding.of("unit.several"))
    return None


def as_carried(job: Job, surveys: Sequence[Survey]) -> Options:
    """With what the tables carry for the whole job, as far as they agree."""
    options = job.options
    sigma0 = {(one.options.sigma0_mm, one.options.sigma0_by) for one in surveys if one.options.sigma0_mm}
    if options.sigma0_mm is None and len(sigma0) == 1:
        sigma0_mm, by = sigma0.pop()
        options = replace(options, sigma0_mm=sigma0_mm, sigma0_by=by, carried=options.carried | {"sigma0_mm"})
    if job.benchmarks is None:
        return options
    each = [settled(job.options, one.lines.table, job.benchmarks, Notebook()) for one in surveys]
    for parameter in BENCHMARK_FIELDS:
        if len(names := {one.named(parameter) for one in each if parameter in one.carried}) == 1:
            fields = {**options.fields, parameter: names.pop()}
            options = replace(options, fields=fields, carried=options.carried | {parameter})
    units = {one.control_unit for one in each}
    return replace(options, control_unit=units.pop()) if len(units) == 1 else options


def shared_weighting(
    rows: Sequence[MergedRow], surveys: Sequence[Survey], book: FieldBook | None, log: Notebook
) -> tuple[Weighting, bool]:
    """The first kind of weight that every line has, and whether the next step must be told it.

    Beside lines with a σ, the others go by SIGMA0.
    """
    used = [row.values for row in rows if not row.values["excluded"]]
    weighted = [one.lines.table.name for one in surveys if one.lines.weighting == Weighting.WEIGHT]
    if weighted and not all(row.get("weight") for row in used):
        log.add(Finding.of("weights.unlike", map(Place, weighted), files=weighted))
    if any(row.get("sigma_mm") for row in used):
        return Weighting.SIGMA, False
    if weighted:
        return Weighting.WEIGHT, True
    told = {one.options.weighting for one in surveys} - {Weighting.AUTOMATIC}
    has_setups = all(row.get("setups") for row in used)
    if told == {Weighting.EQUAL} or (told == {Weighting.SETUPS} and has_setups):
        return told.pop(), True
    lengths = [row.get("length_km") for row in used]
    if not (has_setups or all(lengths)) and (any(lengths) or any(row.get("setups") for row in used)):
        log.add(Finding.of("weights.none_shared"))
        return Weighting.EQUAL, True
    lengths += [setup.length_m for run in (book.runs if book else ()) for setup in run.setups]
    return Weighting.SETUPS if has_setups and not all(lengths) else Weighting.AUTOMATIC, False
