"""Compare epochs: check each for blunders, find the stable references, and measure from them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from datetime import date, datetime

import numpy as np

from ...translation import tr
from ..adjustment import Precision
from ..arrays import Floats, Ints
from ..errors import InputError
from ..graph.multigraph import Sections
from ..network import MAX_SIGMA_MM, MIN_SIGMA_MM, Network
from ..progress import Progress, silent, stage
from ..thresholds import MOVEMENT_ALPHA
from .differential import differentials
from .epoch import Epoch, renumbered
from .joint import Joint
from .marks import Marks
from .model import build_model
from .movement import Ambiguity, Movement, Screening, Series
from .movement_tests import MovementLimits, MovementTests, came_back, resting_on
from .penalties import Direction
from .precisions import Precisions
from .screening import screened
from .site import Site
from .stability import Congruency, EpochMethod, Stability, find_stable
from .tracks import Tracks, follow

DAYS_A_YEAR = 365.25
_ALTERNATIVES = 4


def compare_epochs(
    networks: Sequence[Network],
    method: EpochMethod = EpochMethod.SUBSET,
    *,
    direction: Direction = Direction.EITHER,
    alpha: float = MOVEMENT_ALPHA,
    dates: Sequence[date | None] | None = None,
    references: Iterable[str] | None = None,
    sections: Iterable[tuple[str, str]] | None = None,
    precision: Precision = Precision.A_POSTERIORI,
    mark_sigma_mm: float = 0.0,
    alarm_mm: float | None = None,
    alarm_rate_mm_yr: float | None = None,
    progress: Progress = silent,
) -> Movement:
    """What moved between the ``networks``, which are in order of time and share benchmarks by id.

    Parameters
    ----------
    direction : the way that the ground is expected to move. It helps to choose the stable references.
    alpha : the significance of a movement, and the chance of letting any stable reference go.
    dates : one for each network. They give the rates, in which an epoch dated None has no part.
    references : the candidates for being stable; by default the control of any role, else every benchmark.
    sections : pairs of neighbours, by default those that a line joins.
    mark_sigma_mm : the σ of a stable mark's own wander between two epochs.
    alarm_mm, alarm_rate_mm_yr : the movement and the rate from which a benchmark is flagged.

    Returns
    -------
    Each benchmark's movement, rate and status. Given heights only set the datum.
    """
    networks, method, direction = list(networks), EpochMethod(method), Direction(direction)
    _check(networks, alpha, mark_sigma_mm, (alarm_mm, alarm_rate_mm_yr))
    years = None if dates is None else _years(dates, len(networks))
    site = Site.of(networks, references)
    epochs = screened(networks, site, stage(progress, 0, 0.3))
    precisions = Precisions.of(epochs)
    model = build_model(site, epochs, precisions.used, mark_sigma_mm, stage(progress, 0.3, 0.4))
    stability = find_stable(
        model.references, method, direction, alpha, precisions.test_dof, stage(progress, 0.4, 0.7)
    )
    congruency, held_congruency = (
        Congruency.of(model.references, held, stability.significance)
        for held in (np.ones_like(stability.held), stability.held)
    )
    dof = int(precisions.dof.sum()) + held_congruency.dof
    factor = (precisions.squares + held_congruency.misfit) / dof if dof else np.nan
    a_posteriori = Precision(precision) == Precision.A_POSTERIORI and dof > 0
    scale, test_scale, test_dof = _scales(precisions, factor, dof, a_posteriori)
    alarms = (alarm_mm or np.inf, alarm_rate_mm_yr or np.inf)
    limits = MovementLimits.of(alpha, test_scale, test_dof, model.part.shape, alarms)

    others = []
    for held in stability.alternatives(_ALTERNATIVES):
        joint = Joint(model, held, stage(progress, 0.7, 0.7))
        others.append(MovementTests.of(joint, follow(joint, years, stage(progress, 0.7, 0.7)), limits))
    joint = Joint(model, stability.held, stage(progress, 0.7, 0.85))
    tracks = follow(joint, years, stage(progress, 0.85, 0.95))
    tests = MovementTests.of(joint, tracks, limits)
    uncertain = resting_on(joint, tracks, tests, [epoch.detection.suspect for epoch in epochs])
    bridges = [epoch.equations.per_line(epoch.equations.graph.bridges, False) for epoch in epochs]
    ambiguous = uncertain | np.any([other.sense != tests.sense for other in others], axis=0)
    ambiguous[model.candidates[stability.contested]] = True

    series = _series(joint, tracks, scale)
    ends = _sections(networks, site) if sections is None else site.numbers_of(sections)
    changes = differentials(joint, *ends, scale, stage(progress, 0.95, 1))
    if not (tests.compared.any() or np.any(changes.first >= 0)):
        raise InputError(
            tr(
                "Nothing can be compared: no two benchmarks are connected by lines in more than one epoch. "
                "Level between at least two of the same benchmarks in each epoch."
            )
        )
    marks = Marks(joint.frame, series.heights_m, series.sd_heights_mm, *ends)
    progress(1.0)
    return Movement(
        ids=site.ids,
        method=method,
        direction=direction,
        alpha=alpha,
        status=tests.statuses(ambiguous),
        move_mm=tracks.at_last(series.move_mm),
        sd_move_mm=tracks.at_last(series.sd_move_mm),
        mdd_mm=limits.detectable * np.sqrt(tracks.at_last(tracks.move_variance)),
        rate_mm_yr=tracks.rate_mm_yr,
        sd_rate_mm_yr=scale * np.sqrt(tracks.rate_variance),
        alarm=np.any([one.alarm for one in (tests, *others)], axis=0),
        first_epoch=tracks.first,
        last_epoch=tracks.last,
        reference=site.reference,
        held=tests.held,
        released=tests.released,
        assumed=tests.held & np.any(series.levelled & np.isnan(series.move_mm), axis=1),
        uncertain=uncertain,
        unchecked=resting_on(joint, tracks, tests, bridges),
        came_back=came_back(tracks, tests, limits),
        series=series,
        sections=changes,
        congruency=congruency,
        held_congruency=held_congruency,
        references_declared=site.declared,
        references_skipped=int(np.sum(site.reference & (series.levelled.sum(axis=1) > 1)))
        - len(model.candidates),
        ambiguities=_ambiguities(model.candidates, stability),
        jumps=marks.jumps(series.step_mm, series.sd_step_mm),
        renamings=marks.renamings(),
        screenings=tuple(_screening(epoch, network) for epoch, network in zip(epochs, networks)),
        precisions=precisions,
        dof=dof,
        variance_factor=factor,
        a_posteriori=a_posteriori,
        significant_sigmas=limits.significant / scale,
    )


def _check(
    networks: list[Network], alpha: float, mark_sigma_mm: float, alarms: Iterable[float | None]
) -> None:
    if len(networks) < 2:
        raise InputError(tr("A comparison needs at least two epochs."))
    if not 0 < alpha < 0.5:
        raise InputError(tr("ALPHA must lie between 0 and 0.5."))
    if not (mark_sigma_mm == 0 or 2 * MIN_SIGMA_MM <= mark_sigma_mm <= MAX_SIGMA_MM):
        raise InputError(tr("MARK_SIGMA must be 0 or positive, in millimetres."))
    if not all(alarm is None or alarm > 0 for alarm in alarms):
        raise InputError(tr("ALARM and ALARM_RATE must be positive. Leave them empty for no alarm."))


def _years(dates: Sequence[date | None], count: int) -> Floats:
    moments = [
        when if isinstance(when, datetime) else datetime(when.year, when.month, when.day)
        for when in filter(None, dates)
    ]
    seconds = np.array([(when - moments[0]).total_seconds() for when in moments])
    if len(dates) != count or np.any(np.diff(seconds) < 0):
        raise InputError(tr("Give one date for each epoch, with the epochs in order of time."))
    years = np.full(count, np.nan)
    years[[when is not None for when in dates]] = seconds / (86400 * DAYS_A_YEAR)
    return years


def _scales(
    precisions: Precisions, factor: float, dof: int, a_posteriori: bool
) -> tuple[float, float, float]:
    """The factors on the σ used, for the results and for the tests; and the tests' degrees of freedom."""
    joint = float(np.sqrt(max(factor, 1e-12))) if dof else 1.0
    if precisions.sigma_known or not precisions.estimated:
        return joint if a_posteriori else 1.0, 1.0, precisions.test_dof
    test_dof = precisions.test_dof if precisions.differ else dof
    return joint if a_posteriori else 1.0 / precisions.pooled, joint, test_dof


def _series(joint: Joint, tracks: Tracks, scale: float) -> Series:
    return Series(
        levelled=joint.frame >= 0,
        heights_m=joint.heights_m(),
        sd_heights_mm=scale * np.sqrt(joint.height_variances()),
        move_mm=tracks.move_mm,
        sd_move_mm=scale * np.sqrt(tracks.move_variance),
        step_mm=tracks.step_mm,
        sd_step_mm=scale * np.sqrt(tracks.step_variance),
    )


def _ambiguities(candidates: Ints, stability: Stability) -> tuple[Ambiguity, ...]:
    return tuple(
        Ambiguity(
            candidates[members[stability.held[members]]], tuple(candidates[members[held]] for held in sets)
        )
        for members, sets in stability.rivals
    )


def _sections(networks: list[Network], site: Site) -> tuple[Ints, Ints]:
    """Each pair of benchmarks that a line in use joins, in the order and direction of its first."""
    start, end = np.hstack(
        [
            number[np.array([network.start, network.end])[:, ~network.excluded]]
            for network, number in zip(networks, site.numbers)
        ]
    )
    first = np.sort(Sections.between(start, end).first)
    return start[first], end[first]


def _screening(epoch: Epoch, network: Network) -> Screening:
    found, (outlier, suspect) = epoch.detection, np.zeros((2, len(network.dh_m)), dtype=bool)
    outlier[epoch.lines], suspect[epoch.lines] = found.outlier, found.suspect
    benchmarks = np.empty(len(epoch.benchmarks), dtype=np.intp)
    benchmarks[epoch.network.start], benchmarks[epoch.network.end] = (
        network.start[epoch.lines],
        network.end[epoch.lines],
    )
    blunders = tuple(renumbered(blunder, epoch.lines, benchmarks) for blunder in found.findings)
    return Screening(outlier, suspect, blunders, int(epoch.equations.part.max()) + 1, found.dof)
