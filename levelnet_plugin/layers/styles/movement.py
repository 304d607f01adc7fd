"""The maps of a comparison of epochs. Colour is the movement; shape and size are what can be said of it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsMarkerSymbol, QgsProperty, QgsVectorLayer

from ...palette import DARK, GREEN, GREY
from ...solver.arrays import Floats
from ...translation import tr
from ...workflow.monitoring.move_classes import MoveClass, round_step
from .. import compat
from .drawing import OTHERWISE, LineClass, draw_lines, draw_points, marker

_TILT_COLOURS = ("#b2abd2", "#8073ac", "#542788")
# A small movement gets more decimals, so that it does not read as none.
_MOVE = 'if("move_mm" > 0, \'+\', \'\') || format_number("move_mm", if(abs("move_mm") < 0.095, 2, 1))'
_STATUS = "\"mv_status\" = '{}'".format


def _within(one: MoveClass) -> str:
    return f'"move_mm" >= {max(one.low, -1e99)!r} AND "move_mm" < {min(one.high, 1e99)!r}'


def _coloured(shape: str, size_mm: float, classes: Sequence[MoveClass]) -> QgsMarkerSymbol:
    """A movement that is not significant is still no zero, so it keeps its colour."""
    symbol = marker(shape, "white", size_mm)
    cases = " ".join(f"WHEN {_within(one)} THEN '{one.colour}'" for one in classes)
    colour = QgsProperty.fromExpression(f"CASE {cases} ELSE 'white' END")
    symbol.symbolLayer(0).setDataDefinedProperty(compat.FILL_COLOUR, colour)
    return symbol


def _ring() -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {"name": "circle", "color": "0,0,0,0", "size": "5.6", "outline_color": DARK, "outline_width": "0.7"}
    )


def references_and_objects(layer: QgsVectorLayer) -> None:
    reference = (tr("Reference"), "\"role\" = 'reference'", marker("triangle", DARK, 4.2))
    draw_points(
        layer, "id", [reference, (tr("Object"), OTHERWISE, marker("circle", "white", 2.4))], [reference[1]]
    )


def _rules(
    classes: Sequence[MoveClass], alarm: str, moved: str, not_significant: str
) -> list[tuple[str, str, QgsMarkerSymbol]]:
    moved = f"({moved} OR {_STATUS('not tested')})"
    return [
        (tr("Alarm"), alarm, _ring()),
        (tr("Stable reference"), _STATUS("stable"), marker("triangle", GREEN, 4.4)),
        (tr("Ambiguous"), _STATUS("ambiguous"), _coloured("diamond", 4.8, classes)),
        *((one.label, f"{moved} AND {_within(one)}", marker("circle", one.colour, 4.0)) for one in classes),
        (tr("Not significant"), not_significant, _coloured("circle", 2.0, classes)),
        (
            tr("Not compared"),
            "\"move_mm\" IS NULL AND \"mv_status\" NOT IN ('stable', 'ambiguous')",
            marker("cross2", GREY, 2.4),
        ),
    ]


def moved_points(layer: QgsVectorLayer, id_field: str, classes: Sequence[MoveClass]) -> None:
    alarm = '"alarm" = 1'
    rules = _rules(classes, alarm, _STATUS("moved"), _STATUS("not significant"))
    draw_points(layer, id_field, rules, [alarm], detail=_MOVE)


def series_points(
    layer: QgsVectorLayer,
    classes: Sequence[MoveClass],
    sigmas: float,
    alarm_mm: float | None,
    epochs: int,
    dated: bool,
) -> None:
    """It shows the last epoch, or under the temporal controller the latest one of the time shown.

    The rules see to that themselves, for QGIS resets the temporal settings of a file that is added again.
    """
    current = f'"epoch_no" = {epochs}'
    if dated:
        latest = f'"date" < @map_end_time AND ("until" >= @map_end_time OR {current})'
        current = f"if(@map_end_time IS NULL, {current}, {latest})"
        compat.last_between(layer, "date", "until")
    size = "\"mv_status\" NOT IN ('stable', 'ambiguous') AND abs(\"move_mm\")"
    limit, alarm = f'{sigmas!r} * "sd_move_mm"', f'abs("move_mm") >= {alarm_mm!r}' if alarm_mm else "false"
    rules = _rules(classes, alarm, f"{size} > {limit}", f"{size} <= {limit}")
    draw_points(layer, "id", rules, [], labelled=False, stacked=epochs)
    if layer.geometryType() == compat.POINTS:
        layer.renderer().rootRule().setFilterExpression(current)


def tilted_lines(layer: QgsVectorLayer, tilts: Floats, sigmas: float) -> None:
    """``tilts`` are the significant ones. With no σ, each is drawn by its size."""
    significant = f'abs("diff_mm") > {sigmas!r} * coalesce("sd_diff_mm", -1)'
    sizes = np.abs(tilts[np.isfinite(tilts)])
    step = round_step(0.6 * float(sizes.max(initial=0.0)), len(_TILT_COLOURS))
    classes: list[LineClass] = []
    for number, colour in enumerate(_TILT_COLOURS):
        low, high = (round(step * edge, 6) for edge in (number, number + 1))
        if colour == _TILT_COLOURS[-1]:
            label, high = tr("Tilt above {low:g} mm per m").format(low=low), 1e99
        else:
            label = tr("Tilt {low:g} to {high:g} mm per m").format(low=low, high=high)
        test = (
            f'{significant} AND coalesce(abs("tilt"), 0) >= {low!r} AND coalesce(abs("tilt"), 0) < {high!r}'
        )
        classes.insert(0, LineClass(label, test, colour, 0.6 + 0.5 * number))
    classes += [
        LineClass(tr("Not significant"), f"NOT ({significant})", GREY, 0.25),
        LineClass(tr("Not compared"), '"diff_mm" IS NULL', GREY, 0.25, "dash"),
    ]
    draw_lines(layer, classes, arrows=False)
