"""Compute heights: the whole job, from its files to its heights and its verdict."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property, partial
from itertools import compress

import numpy as np

from ..findings import Finding, Notebook, Phrase
from ..formats.amendments import CHANGES, Applied, Ledger
from ..formats.dates import date_in
from ..formats.fieldbook import FieldBook
from ..formats.schema import Choices, Schema, schemas_in
from ..formats.units import METRES_IN
from ..solver import Adjustment, Precision, adjust, detect_outliers
from ..solver.arrays import Bools
from ..solver.network import Role
from ..solver.progress import Progress, stage
from ..solver.statistics import normal_limit
from ..solver.thresholds import ALPHA, CLEAR_SHIFT_MM, ENOUGH_DOF
from ..survey.survey import Survey
from ..translation import tr
from .accepting import with_accepted
from .adjustment import Adjusted, Settings, assess
from .blunders import blunder_finding
from .closures import with_no_limit, worst_first
from .detection import SLIGHT, cleaned, that_matter
from .gathering import Gathered, Reader, gather
from .job import Job
from .judge import outcome
from .points import Points, points_of
from .reduction import ReducedRun, doubts_along, reduce_book
from .sight_limits import sight_findings

_SET_ASIDE = ("blunder.excluded", "control.released")
_STILL_IN_USE = ("blunder.unlocated", "blunder.misplaced", "control.unlocated")


@dataclass(frozen=True, eq=False)
class Result:
    """What :func:`compute_heights` returns. docs/python-api.md says which attributes are public."""

    adjusted: Adjusted
    gathered: Gathered
    reduced: Sequence[ReducedRun]  # of the level files and books
    has_moved: Bools  # the benchmarks that differ clearly from their earlier heights
    amendments: Sequence[Applied]

    @property
    def schemas(self) -> list[Schema]:
        """How each table and book was read."""
        return schemas_in(self.adjusted.verdict.findings)

    @property
    def survey(self) -> Survey:
        return self.adjusted.survey

    @property
    def unit(self) -> str:
        return self.survey.height_unit

    @cached_property
    def points(self) -> Points:
        return points_of(self.adjusted, self.reduced)

    @cached_property
    def remarks(self) -> np.ndarray:
        """For each point: the book's, and whether it differs clearly from its earlier height."""
        remarks, moved = self.points.remark.copy(), tr("differs from its earlier height")
        for row in np.flatnonzero(self.points.of_benchmarks(self.has_moved, False)):
            remarks[row] = "; ".join(filter(None, [remarks[row], moved]))
        return remarks

    @cached_property
    def heights(self) -> dict[str, float]:
        """In ``unit``, by id. A point that gets no height is left out."""
        heights = (self.points.height_m / METRES_IN[self.unit]).tolist()
        return {name: heights[row] for name, row in self.points.row_of.items()}

    @cached_property
    def h_check(self) -> dict[str, str]:
        return {name: self.points.h_check[row] for name, row in self.points.row_of.items()}

    @property
    def dates(self) -> list[date]:
        """The days of the survey, in order, as far as the input states them."""
        field = self.survey.line_field("date")
        texts = set(map(str, field.table.column(field.index))) if field else set()
        return sorted(filter(None, [*map(date_in, texts), *(own.run.last_date for own in self.reduced)]))

    @property
    def findings(self) -> Sequence[Finding]:
        return self.adjusted.verdict.gravest_first

    @property
    def verdict(self) -> str:
        return self.adjusted.verdict.value

    @property
    def headline(self) -> str:
        return self.adjusted.verdict.headline()

    @cached_property
    def _worst_closure(self) -> tuple[float | None, float | None]:
        worst = next(iter(worst_first(self.adjusted.judgement.closures)), None)
        if worst is None:
            return None, None
        return worst.misclosure_mm, None if worst.passed is None else worst.allowed_mm

    @property
    def misclosure_mm(self) -> float | None:
        return self._worst_closure[0]

    @property
    def allowed_mm(self) -> float | None:
        return self._worst_closure[1]


def run_job(job: Job, read: Reader, log: Notebook, progress: Progress) -> Result:
    ledger, judge = Ledger(job.amendments), partial(outcome, specification=job.specification)
    options = replace(job.options, columns=job.options.columns or Choices(), ledger=ledger, judge=judge)
    gathered = gather(replace(job, options=options), read, log, stage(progress, 0, 0.2))
    ledger.check(CHANGES)
    survey, rejections = gathered.survey, list[Finding]()
    if job.reject:
        survey, rejections = _without_blunders(survey, stage(progress, 0.2, 0.4))
    settings = Settings(job.norm)
    adjustment, on_precision = _adjusted(survey, settings, stage(progress, 0.4, 0.6))
    adjusted = assess(survey, adjustment, job.specification, settings, True, stage(progress, 0.6, 1))
    verdict = adjusted.verdict
    if job.reject:
        # What the user had left out is told as always. What was left out here is a change to the job.
        told = {finding.places[0]: finding for finding in rejections}
        kept = [one for one in verdict.findings if not (one.key in _SET_ASIDE and one.places[0] in told)]
        graver = {one.places[0] for one in kept if one.key in _STILL_IN_USE}
        verdict = replace(verdict, findings=[*(one for at, one in told.items() if at not in graver), *kept])
    reduced, along = list[ReducedRun](), _doubt_known(job, gathered)
    if book := gathered.book:
        reduced, sections = reduce_book(book, adjusted), compress(book.sections, ~survey.network.excluded)
        along += [*doubts_along(reduced), *sight_findings(list(sections), job.specification)]
    verdict = replace(
        verdict, findings=[one for one in verdict.findings if not _is_moot(one, adjusted, book)]
    )
    has_moved, moved = _moved(adjusted)
    verdict = with_accepted(verdict.adding([*along, *on_precision, *moved]), ledger)
    ledger.check()
    amended = Phrase.of("verdict.amended", count=len(ledger.applied)) if ledger.applied else None
    verdict = replace(
        verdict,
        if_ready=Phrase("ready.heights"),
        closure=verdict.closure or with_no_limit(adjusted.judgement.closures, survey.height_unit),
        provisos=[*verdict.provisos, *filter(None, [gathered.rests_on, amended])],
    )
    return Result(replace(adjusted, verdict=verdict), gathered, reduced, has_moved, ledger.applied)


def _is_moot(finding: Finding, adjusted: Adjusted, book: FieldBook | None) -> bool:
    """Whether the readings settle what the lines alone leave open, or there are too few checks to tell."""
    network = adjusted.survey.network
    if finding.key == "precision" or (finding.key == "residual" and not network.sigma_known):
        return adjusted.adjustment.dof < ENOUGH_DOF
    if book is None:
        return False
    if finding.key == "duplicate":
        # The book's lines are the first rows of the table.
        rows = finding.places[0].table_row, finding.values["other"].table_row
        return max(rows) < len(book.sections) and len({book.sections[row].readings_m for row in rows}) > 1
    # The points on the way may be all that is new.
    is_book_alone = len(book.lines) == np.sum(~network.is_trig)
    return is_book_alone and finding.key in ("role.all_fixed", "not_judged.sights")


def _doubt_known(job: Job, gathered: Gathered) -> list[Finding]:
    """Heights are in metres even beside readings in millimetres, but someone may type them in those."""
    if "mm" not in gathered.units or gathered.survey.height_unit != "m":
        return []
    large = {
        name: value
        for name, value in (job.options.known or {}).items()
        if abs(value) >= 1000 and value % 1 == 0
    }
    return [
        Finding.of("unit.known_in_mm", id=name, value=value, metres=value / 1000)
        for name, value in large.items()
    ]


def _moved(adjusted: Adjusted) -> tuple[Bools, list[Finding]]:
    """An earlier height was no better than this one, and may be rounded."""
    survey, adjustment = adjusted.survey, adjusted.adjustment
    shift_mm = 1000 * (adjustment.heights_m - survey.given_m)
    compared = ~survey.is_reference & np.isfinite(shift_mm) & (adjusted.judgement.h_check != "uncertain")
    if survey.is_free or not compared.any():
        return np.zeros_like(compared), []
    given = survey.given_m[compared] / METRES_IN[survey.height_unit]
    digit = next(
        (step for step in (1, 0.1, 0.01) if np.allclose(given, np.round(given / step) * step, 0, 1e-9)), 0
    )
    by_chance_mm = normal_limit(ALPHA) * np.sqrt(2) * np.nan_to_num(adjustment.sd_heights_mm)
    limit_mm = np.maximum(by_chance_mm, CLEAR_SHIFT_MM) + (500 * digit if len(given) > 2 else 0)
    has_moved = compared & (np.abs(shift_mm) > limit_mm)
    order = np.flatnonzero(has_moved)[np.argsort(-np.abs(shift_mm[has_moved]))]
    places = survey.at_benchmarks(order)
    return has_moved, [Finding.of("moved.earlier", places, size_mm=shift_mm[order[0]])] if places else []


def _without_blunders(survey: Survey, progress: Progress) -> tuple[Survey, list[Finding]]:
    found = detect_outliers(
        survey.a_priori_network, clues=survey.table_context, progress=stage(progress, 0, 0.6)
    )
    matter = that_matter(survey, found, stage(progress, 0.6, 1))
    rejections = [
        blunder_finding(
            survey, blunder, ("blunder.left_out", "control.let_go") if blunder in matter else SLIGHT
        )
        for blunder in found.findings
    ]
    return cleaned(survey, found, survey.earlier.released), rejections


def _adjusted(survey: Survey, settings: Settings, progress: Progress) -> tuple[Adjustment, list[Finding]]:
    """With few checks an estimated σ says little, so the one given is used, or none is printed."""
    network = survey.network
    adjustment = adjust(network, settings.norm, progress=stage(progress, 0, 0.5))
    if adjustment.dof >= ENOUGH_DOF:
        return adjustment, []
    if network.sigma_known:
        as_given = adjust(
            network, settings.norm, precision=Precision.A_PRIORI, progress=stage(progress, 0.5, 1)
        )
        return as_given, [Finding.of("precision.as_given", count=adjustment.dof)]
    unknown = np.full(len(network.dh_m), np.nan)
    sd_heights_mm = np.where(network.roles == Role.FIXED, adjustment.sd_heights_mm, np.nan)
    without = replace(
        adjustment, sd_heights_mm=sd_heights_mm, sd_adjusted_mm=unknown, sd_residuals_mm=unknown
    )
    return without, [Finding.of("precision.no_interval", count=adjustment.dof)]
