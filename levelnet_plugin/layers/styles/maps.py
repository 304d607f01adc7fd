"""Map styles. Classes differ in width, dash or shape as well as colour, so they survive a grey print."""

from __future__ import annotations

from functools import partial
from typing import Callable

import numpy as np
from qgis.core import QgsExpression, QgsMarkerSymbol, QgsVectorLayer

from ...palette import BLUE, DARK, GREEN, GREY, ORANGE, PURPLE, SKY, VERMILLION
from ...solver import Norm
from ...translation import tr
from ...workflow.adjustment import Adjusted, residual_limit, residual_scale
from .drawing import OTHERWISE, LineClass, draw_lines, draw_points, marker


def _not_tested(layer: QgsVectorLayer) -> tuple[list[LineClass], list[LineClass]]:
    """The classes above the tested lines, and those below them."""
    status = "\"adj_status\" = '{}'".format
    rejected = LineClass(
        tr("Outlier, excluded"), f'{status("excluded")} AND "outlier" = 1', VERMILLION, 0.9, "dash"
    )
    was_searched = all(layer.fields().indexOf(name) >= 0 for name in ("outlier", "out_status"))
    return [rejected] if was_searched else [], [
        LineClass(tr("Unchecked"), status("unchecked"), PURPLE, 0.6, "dot"),
        LineClass(tr("Excluded"), OTHERWISE, GREY, 0.5, "dash"),
    ]


def residual_lines(layer: QgsVectorLayer, limit: float, scale: float | None = None) -> None:
    """By |w|; or, for the norms that have none, by the residual in units of ``scale`` times σ."""
    size = 'abs("w_test")' if scale is None else f'abs("v_mm") / ("sd_obs_mm" * {scale!r})'
    notable, limit = round(min(2.0, 0.75 * limit), 1), round(limit, 2)
    used, (above, below) = "\"adj_status\" = 'ok' AND ", _not_tested(layer)
    tested = [
        LineClass(
            tr("Too large: over {limit:g} σ").format(limit=limit), f"{used}{size} > {limit}", VERMILLION, 1.3
        ),
        LineClass(
            tr("Notable: {low:g} to {high:g} σ").format(low=notable, high=limit),
            f"{used}{size} > {notable} AND {size} <= {limit}",
            ORANGE,
            0.85,
        ),
        LineClass(
            tr("Good: within {limit:g} σ").format(limit=notable),
            f"{used}coalesce({size}, 0) <= {notable}",
            BLUE,
            0.45,
        ),
    ]
    draw_lines(layer, [*above, *tested, *below])


def untested_lines(layer: QgsVectorLayer) -> None:
    """For MRA weights, whose residuals no test can judge."""
    above, below = _not_tested(layer)
    draw_lines(layer, [*above, LineClass(tr("In use"), "\"adj_status\" = 'ok'", BLUE, 0.45), *below])


def adjusted_lines(adjusted: Adjusted) -> Callable[[QgsVectorLayer], None]:
    adjustment = adjusted.adjustment
    if adjusted.is_mra:
        return untested_lines
    scale = None if adjustment.norm == Norm.L2 else residual_scale(adjustment)
    return partial(residual_lines, limit=residual_limit(adjustment), scale=scale)


def stretch_lines(layer: QgsVectorLayer) -> None:
    draw_lines(layer, [LineClass(tr("To level again"), "", VERMILLION, 1.8)], arrows=False)


def outlier_lines(layer: QgsVectorLayer) -> None:
    on_no_loop = "\"out_status\" = 'unchecked'"
    draw_lines(
        layer,
        [
            LineClass(tr("Outlier: re-survey"), "\"out_status\" = 'outlier'", VERMILLION, 1.4),
            LineClass(tr("Suspect: may be at fault"), "\"out_status\" = 'suspect'", ORANGE, 1.0, "dash"),
            LineClass(tr("Unchecked"), f'{on_no_loop} AND "test_stat" IS NULL', PURPLE, 0.6, "dot"),
            LineClass(tr("Checked by its runs only"), f'{on_no_loop} AND "test_stat" IS NOT NULL', SKY, 0.45),
            LineClass(tr("Passed"), "\"out_status\" = 'passed'", BLUE, 0.45),
            LineClass(tr("Excluded"), OTHERWISE, GREY, 0.5, "dash"),
        ],
    )


def success_lines(layer: QgsVectorLayer, field: str) -> None:
    rate = QgsExpression.quotedColumnRef(field)
    draw_lines(
        layer,
        [
            LineClass(tr("Weak: under 50 % found"), f"{rate} < 50", VERMILLION, 1.3),
            LineClass(tr("Fair: 50 to 80 % found"), f"{rate} >= 50 AND {rate} < 80", ORANGE, 0.95),
            LineClass(tr("Good: 80 to 95 % found"), f"{rate} >= 80 AND {rate} < 95", SKY, 0.65),
            LineClass(tr("Strong: 95 % or more"), f"{rate} >= 95", BLUE, 0.45),
            LineClass(tr("Not simulated"), OTHERWISE, GREY, 0.4, "dash"),
        ],
        arrows=False,
    )


def closure_lines(layer: QgsVectorLayer) -> None:
    draw_lines(
        layer,
        [
            LineClass(tr("Failed: over tolerance"), '"passed" = 0', VERMILLION, 1.3),
            LineClass(tr("Passed"), '"passed" = 1', BLUE, 0.45),
            LineClass(tr("Not judged"), OTHERWISE, GREY, 0.5, "dash"),
        ],
        arrows=False,
    )


def finding_lines(layer: QgsVectorLayer) -> None:
    grade = "\"grade\" = '{}'".format
    draw_lines(
        layer,
        [
            LineClass(tr("Fault"), grade("fault"), VERMILLION, 1.6),
            LineClass(tr("Doubt"), grade("doubt"), ORANGE, 1.1),
            LineClass(tr("Warning"), grade("warning"), PURPLE, 0.6, "dot"),
            LineClass(tr("Note"), OTHERWISE, GREY, 0.3, "dot"),
        ],
        arrows=False,
    )


def plain_lines(layer: QgsVectorLayer) -> None:
    draw_lines(layer, [LineClass(tr("Leveling line"), "", DARK, 0.35)])


def _control_classes(test_of: Callable[[str], str]) -> list[tuple[str, str, QgsMarkerSymbol]]:
    return [
        (tr("Fixed"), test_of("fixed"), marker("triangle", DARK, 4.2)),
        (tr("Weighted control"), test_of("weighted"), marker("square", DARK, 2.8)),
        (tr("Defines the free datum"), test_of("datum"), marker("diamond", GREEN, 3.2)),
    ]


def plain_points(layer: QgsVectorLayer) -> None:
    role = "\"role\" = '{}'".format
    others = (tr("New"), OTHERWISE, marker("circle", "white", 2.4))
    draw_points(layer, "id", [*_control_classes(role), others], [role("fixed"), role("weighted")])


def adjusted_points(sd_mm: np.ndarray) -> Callable[[QgsVectorLayer, str], None]:
    """By role; new benchmarks by thirds of their precision."""
    known = sd_mm[sd_mm > 0]
    thirds = [float(f"{value:.2g}") for value in np.quantile(known, [1 / 3, 2 / 3])] if len(known) else []
    return partial(_adjusted_points, thirds=thirds)


def _adjusted_points(layer: QgsVectorLayer, id_field: str, thirds: list[float]) -> None:
    status = "\"adj_status\" = '{}'".format
    classes = [
        *_control_classes(status),
        (tr("No datum: no height"), status("no datum"), marker("cross_fill", VERMILLION, 3.2)),
        (tr("Unobserved"), status("unobserved"), marker("cross2", GREY, 2.2)),
    ]
    texts = (
        tr("New, σ up to {high:g} mm"),
        tr("New, σ {low:g} to {high:g} mm"),
        tr("New, σ above {low:g} mm"),
    )
    for text, above, most, colour in (
        zip(texts, [-1.0, *thirds], [*thirds, 1e99], ("white", SKY, BLUE)) if thirds else ()
    ):
        if above < most:
            test = f'{status("new")} AND "sd_h_mm" > {above!r} AND "sd_h_mm" <= {most!r}'
            classes.append((text.format(low=above, high=most), test, marker("circle", colour, 2.6)))
    otherwise = (tr("Other") if thirds else tr("New"), OTHERWISE, marker("circle", GREY, 2.4))
    check = "\"h_check\" = '{}'".format
    marks = [
        (tr("Uncertain: do not use"), check("uncertain"), marker("diamond", VERMILLION, 4.4)),
        (tr("Unchecked height"), check("unchecked"), marker("diamond", PURPLE, 3.2)),
    ]
    unmarked = "{} AND coalesce(\"h_check\", 'ok') = 'ok'".format
    classes = marks + [(label, unmarked(test), symbol) for label, test, symbol in classes]
    always = [check("uncertain"), unmarked(status("fixed")), unmarked(status("weighted"))]
    draw_points(layer, id_field, [*classes, otherwise], always, '"h_adj"')


def tested_points(layer: QgsVectorLayer, id_field: str) -> None:
    status = "\"out_status\" = '{}'".format
    classes = [
        (tr("Control that disagrees"), status("bad control"), marker("triangle", VERMILLION, 5.0)),
        (tr("Uncertain height"), status("uncertain"), marker("diamond", ORANGE, 3.8)),
        (tr("Other benchmarks"), OTHERWISE, marker("circle", "white", 2.0)),
    ]
    draw_points(layer, id_field, classes, [status("bad control"), status("uncertain")])
