"""The fields of lines reduced from total-station sights."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ....formats.cells import inert
from ....translation import tr
from ..values import ResultField, Values

if TYPE_CHECKING:
    from ....survey.sights import SightLine


def fields() -> dict[str, ResultField]:
    return {"k": ResultField(float, tr("Coefficient of refraction"), 2)}


def sight_rows(lines: Sequence[SightLine]) -> Values:
    firsts = [line.places[0] for line in lines]
    return {
        "from": [line.start for line in lines],
        "to": [line.end for line in lines],
        **{name: [getattr(line, name) for line in lines] for name in ("dh_m", "length_km", "sigma_mm", "k")},
        "method": ["trig"] * len(lines),
        # The next step heeds a note only beside these two.
        "file": [inert(place.file) for place in firsts],
        "file_line": [place.file_line or place.row for place in firsts],
        "note": [inert(line.note) for line in lines],
    }
