"""Total-station sights made from 3-D geometry, and their reduction from text."""

import tempfile
from pathlib import Path

import numpy as np

from levelnet.levelnet_plugin.findings import Grade, Notebook
from levelnet.levelnet_plugin.survey.files import read_table
from levelnet.levelnet_plugin.survey.options import Options
from levelnet.levelnet_plugin.survey.sights import SightSettings, reduce_sights, wanted_of_sights

RADIUS = 6_371_000.0
HEADER = "from,to,zenith_deg,slope_m,hi_m,ht_m"


def observe(from_m, to_m, arc_m, k=0.13):
    """The zenith angle in degrees and the distance, between two heights above a sphere."""
    up = np.array([1.0, 2.0, 2.0]) / 3
    ahead = np.array([2.0, -2.0, 1.0]) / 3
    chord = (RADIUS + to_m) * (up * np.cos(arc_m / RADIUS) + ahead * np.sin(arc_m / RADIUS))
    chord -= (RADIUS + from_m) * up
    across = np.linalg.norm(np.cross(up, chord))
    # The ray is an arc, whose tangent stands above its chord by half of its bend.
    zenith = np.arctan2(across, up @ chord) - k * across / (2 * RADIUS)
    return float(np.degrees(zenith)), float(np.linalg.norm(chord))


def as_text(rows, header=HEADER, separator=","):
    return (
        "\n".join([header.replace(",", separator), *(separator.join(map(str, row)) for row in rows)]) + "\n"
    )


def reduce(text, fields=None, height_unit=None, **settings):
    """The lines, and the doubts."""
    options, log = Options(fields or {}, height_unit=height_unit), Notebook()
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "sights.csv").write_text(text, encoding="utf-8")
        table = read_table(str(Path(folder, "sights.csv")), wanted_of_sights(options), options, log)
    lines = reduce_sights(table, SightSettings(options=options, **settings), log)
    return lines, [finding for finding in log.findings if finding.grade > Grade.NOTE]
