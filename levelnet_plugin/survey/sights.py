"""A table of total-station sights to lines: one for each pair of points, with its σ and its doubts."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import compress

from ..findings import Finding, Grade, Notebook, Place
from ..formats.angles import AngleUnit
from ..formats.headers import NEAR
from ..solver.errors import InputError
from ..solver.heights.trigonometric import SightModel, Sights, usual_index_error
from ..solver.thresholds import ARC_SECOND
from ..translation import tr
from .options import OPTIONAL_LINE_FIELDS, Options
from .picking import Picker
from .sight_columns import is_sight_table, pick_sights, wanted_of_sights
from .sight_rows import read_sights
from .table import Table

__all__ = ["SightLine", "SightSettings", "is_sight_table", "reduce_sights", "wanted_of_sights"]

# Each parameter's field of SightModel, and its least and greatest sensible value.
MODEL_PARAMETERS = {
    "REFRACTION": ("refraction", -10.0, 10.0),
    "EARTH_RADIUS": ("earth_radius_m", 6e6, 7e6),
    "ANGLE_SIGMA": ("angle_sigma_s", 0.01, 3600.0),
    "DISTANCE_SIGMA": ("distance_sigma_mm", 0.0, 1000.0),
    "DISTANCE_PPM": ("distance_ppm", 0.0, 1000.0),
    "SETUP_SIGMA": ("height_sigma_mm", 0.0, 1000.0),
    "REFRACTION_SIGMA": ("refraction_sigma", 0.0, 10.0),
}


@dataclass(frozen=True)
class SightSettings(SightModel):
    angle_unit: AngleUnit = AngleUnit.AUTOMATIC
    options: Options = field(default_factory=Options)  # for its fields, height_unit and decimal_mark

    def __post_init__(self) -> None:
        for parameter, (name, least, most) in MODEL_PARAMETERS.items():
            if not least <= getattr(self, name) <= most:
                message = tr("{parameter} must be between {least:,.7g} and {most:,.7g}.")
                raise InputError(message.format(parameter=parameter, least=least, most=most))


@dataclass(frozen=True)
class SightLine:
    """It runs as its first sight does."""

    start: str
    end: str
    dh_m: float
    length_km: float  # along the slope, so that a plumb sight has one too
    sigma_mm: float
    k: float | None  # only of reciprocal sights
    note: str  # the doubts about its rows or the whole table
    places: tuple[Place, ...]
    unit: str  # in which its distances were written


def reduce_sights(table: Table, settings: SightSettings, log: Notebook) -> list[SightLine]:
    """Doubts go to ``log`` and into the notes. Bad rows and open questions raise an ``InputError``.

    ``table`` comes from ``read_table`` or ``Source.read``, given ``wanted_of_sights(settings.options)``.
    """
    reading = Notebook(log.add)
    reading.add(*table.doubts)
    picker, ends = pick_sights(table, settings.options, reading)
    groups, unit = read_sights(picker, ends, settings.angle_unit, settings)
    reduced = [Sights(sights, settings) for sights, _ in groups]
    index_error, visits = usual_index_error(reduced), _visits(picker)
    of_row = defaultdict(list)  # a finding about the whole table has the row −1
    for finding in (finding for finding in reading.findings if finding.grade >= Grade.DOUBT):
        for place in finding.places:
            of_row[place.table_row].append(finding)
    lines = []
    for (sights, rows), line in zip(groups, reduced):
        places = list(map(picker.columns.place, rows))
        own = list(_doubts(line, places, index_error))
        own += [
            picker.about("unused_column.visits", index, sorted(set(rows)))
            for index, texts in visits.items()
            if len({texts[row] for row in rows} - {""}) > 1
        ]
        log.add(*own)
        doubts = dict.fromkeys([*own, *(finding for row in (*rows, -1) for finding in of_row[row])])
        lines.append(
            SightLine(
                start=sights[0].start,
                end=sights[0].end,
                dh_m=line.dh_m,
                length_km=float(line.slope_m.mean()) / 1000,
                sigma_mm=1000 * line.sigma_m,
                k=line.k,
                note=" ".join(doubt.message for doubt in doubts),
                places=tuple(dict.fromkeys(places)),
                unit=unit,
            )
        )
    return lines


def _visits(picker: Picker) -> dict[int, list[str]]:
    """Each row's epoch and day, by column. A mean across them would hide a movement."""
    epoch, date = (OPTIONAL_LINE_FIELDS[name] for name in ("EPOCH_FIELD", "DATE_FIELD"))
    return {
        index: [re.sub(r"[ T]\d\d?:\d\d.*", "", text) for text in picker.columns.texts(index)]
        for index in picker.left_over()
        if min(picker.rank(index, epoch), picker.rank(index, date)) <= NEAR
    }


def _doubts(line: Sights, places: list[Place], index_error: float) -> Iterator[Finding]:
    gaps = [("faces.disagree", *gap) for gap in line.face_gaps(index_error)]
    gaps += [("faces.repeats", *gap) for gap in line.repeat_gaps()]
    for key, among, gap_m in gaps:
        yield Finding.of(key, dict.fromkeys(compress(places, among)), size_mm=1000 * gap_m, mm=1000 * gap_m)
    rows = dict.fromkeys(places)
    # A slip in one direction would only be told again as a wrong k.
    if not gaps and (apart_m := line.reciprocal_gap(index_error)):
        key = "refraction.plumb" if line.k is None else "refraction"
        yield Finding.of(key, rows, size_mm=1000 * apart_m, mm=1000 * apart_m, k=line.k)
    if bias_m := line.index_bias(index_error):
        seconds = abs(index_error) / ARC_SECOND
        yield Finding.of("faces.single", rows, size_mm=1000 * bias_m, mm=1000 * bias_m, seconds=seconds)
