"""The lengths of the sights and their balance, against the specification."""

from __future__ import annotations

from collections.abc import Sequence

from ..findings import Finding, Place
from ..formats.fieldbook.runs import Section, Setup, mean_distance_m
from .specification import Specification

_SLACK_M = 1e-6


def sight_distances_m(setup: Setup) -> tuple[float, float] | None:
    """Back and fore, if both are known."""
    back, fore = mean_distance_m(setup.back), mean_distance_m(setup.fore)
    return (back, fore) if back and fore else None


def sight_findings(sections: Sequence[Section], specification: Specification) -> list[Finding]:
    """Intermediate sights carry no height on, so the limits are not for them."""
    if not specification.limits_sights:
        return []
    found, unknown = list[Finding](), list[Place]()

    def judge(key: str, size_m: float, limit_m: float | None, place: Place) -> None:
        if limit_m and abs(size_m) > limit_m + _SLACK_M:
            start, end = place.ids
            found.append(
                Finding.of(
                    key, [place], size_mm=1000 * size_m, metres=size_m, limit=limit_m, start=start, end=end
                )
            )

    for run, first, last, _ in sections:
        imbalances = []
        for station, setup in enumerate(run.setups[first:last], first):
            place = Place(run.file, setup.line, (run.point(station), setup.end), in_file=True)
            if not (distances := sight_distances_m(setup)):
                unknown.append(place)
                continue
            imbalances.append(distances[0] - distances[1])
            judge("sight_length", max(distances), specification.max_sight_m, place)
            judge("imbalance", imbalances[-1], specification.max_imbalance_m, place)
        if len(imbalances) == last - first:
            place = Place(run.file, run.line, (run.point(first), run.point(last)), in_file=True)
            judge("imbalance.summed", sum(imbalances), specification.max_imbalance_sum_m, place)
    return [*found, Finding.of("not_judged.setups", unknown)] if unknown else found
