"""The map of estimated precisions."""

from __future__ import annotations

from functools import partial
from typing import Callable

import numpy as np
from qgis.core import QgsVectorLayer

from ...palette import BLUE, GREY, ORANGE, SKY
from ...solver.arrays import Floats
from ...translation import tr
from .drawing import OTHERWISE, LineClass, draw_lines


def estimated_lines(total_sigma_mm: Floats) -> Callable[[QgsVectorLayer], None]:
    """By thirds of a run's whole σ."""
    low, high = (float(f"{value:.2g}") for value in np.nanquantile(total_sigma_mm, [1 / 3, 2 / 3]))
    size = 'sqrt("vc_sigma" ^ 2 + "vc_shared" ^ 2)'
    middle = tr("σ of a run {low:g} to {high:g} mm").format(low=low, high=high)
    classes = [
        LineClass(tr("σ of a run above {low:g} mm").format(low=high), f"{size} > {high!r}", ORANGE, 1.0),
        *([LineClass(middle, f"{size} > {low!r} AND {size} <= {high!r}", SKY, 0.7)] if low < high else ()),
        LineClass(tr("σ of a run up to {high:g} mm").format(high=low), f"{size} <= {low!r}", BLUE, 0.45),
        LineClass(tr("No σ"), OTHERWISE, GREY, 0.5, "dash"),
    ]
    return partial(draw_lines, classes=classes, arrows=False)
