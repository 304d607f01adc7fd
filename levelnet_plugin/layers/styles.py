"""Map styles. Classes differ in width, dash or shape as well as colour, so they survive a grey print."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Callable

import numpy as np
from qgis.core import (
    QgsEditorWidgetSetup,
    QgsExpression,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedLabeling,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ..formats.headers import shortened
from ..palette import BLUE, DARK, GREEN, GREY, ORANGE, PURPLE, SKY, VERMILLION
from ..translation import tr
from . import compat
from .fields import catalogue
from .geometry import metres_in_unit

_OTHERWISE = "ELSE"


@dataclass(frozen=True)
class _Line:
    label: str
    test: str
    colour: str
    width_mm: float
    dash: str = "solid"


def present_fields(layer: QgsVectorLayer, names: Sequence[str]) -> None:
    """Aliases and decimals, for these fields and for the results that earlier algorithms left."""
    for name, field in catalogue().items():
        index = layer.fields().indexOf(name)
        if index < 0 or not (
            name in names or name.endswith(("_mm", "_adj", "_status")) or name.startswith(("mra_", "test_"))
        ):
            continue
        layer.setFieldAlias(index, field.alias)
        if field.kind is float and layer.fields()[index].isNumeric():
            setup = {
                "Precision": field.decimals,
                "AllowNull": True,
                "Min": -1e12,
                "Max": 1e12,
                "Style": "SpinBox",
            }
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", setup))


def residual_lines(layer: QgsVectorLayer, limit: float, scale: float | None = None) -> None:
    """By |w|; or, for the norms that have none, by the residual in units of ``scale`` times σ."""
    size = 'abs("w_test")' if scale is None else f'abs("v_mm") / ("sd_obs_mm" * {scale!r})'
    notable, limit = round(min(2.0, 0.75 * limit), 1), round(limit, 2)
    used = "\"adj_status\" = 'ok' AND "
    _draw_lines(
        layer,
        [
            _Line(
                tr("Too large: residual above {limit:g} σ").format(limit=limit),
                f"{used}{size} > {limit}",
                VERMILLION,
                1.3,
            ),
            _Line(
                tr("Notable: residual of {low:g} to {high:g} σ").format(low=notable, high=limit),
                f"{used}{size} > {notable} AND {size} <= {limit}",
                ORANGE,
                0.85,
            ),
            _Line(
                tr("Good: residual within {limit:g} σ").format(limit=notable),
                f"{used}coalesce({size}, 0) <= {notable}",
                BLUE,
                0.45,
            ),
            _Line(tr("Unchecked: on no loop"), "\"adj_status\" = 'unchecked'", PURPLE, 0.6, "dot"),
            _Line(tr("Excluded"), _OTHERWISE, GREY, 0.5, "dash"),
        ],
    )


def outlier_lines(layer: QgsVectorLayer) -> None:
    _draw_lines(
        layer,
        [
            _Line(tr("Outlier: re-survey"), "\"out_status\" = 'outlier'", VERMILLION, 1.4),
            _Line(
                tr("Suspect: could equally be at fault"), "\"out_status\" = 'suspect'", ORANGE, 1.0, "dash"
            ),
            _Line(tr("Unchecked: on no loop"), "\"out_status\" = 'unchecked'", PURPLE, 0.6, "dot"),
            _Line(tr("Passed"), "\"out_status\" = 'passed'", BLUE, 0.45),
            _Line(tr("Excluded"), _OTHERWISE, GREY, 0.5, "dash"),
        ],
    )


def success_lines(layer: QgsVectorLayer, field: str) -> None:
    rate = QgsExpression.quotedColumnRef(field)
    _draw_lines(
        layer,
        [
            _Line(tr("Weak: blunder found in under 50 %"), f"{rate} < 50", VERMILLION, 1.3),
            _Line(tr("Fair: found in 50 to 80 %"), f"{rate} >= 50 AND {rate} < 80", ORANGE, 0.95),
            _Line(tr("Good: found in 80 to 95 %"), f"{rate} >= 80 AND {rate} < 95", SKY, 0.65),
            _Line(tr("Strong: found in 95 % or more"), f"{rate} >= 95", BLUE, 0.45),
            _Line(tr("Not simulated"), _OTHERWISE, GREY, 0.4, "dash"),
        ],
        arrows=False,
    )


def closure_lines(layer: QgsVectorLayer) -> None:
    _draw_lines(
        layer,
        [
            _Line(tr("Failed: beyond the tolerance"), '"passed" = 0', VERMILLION, 1.3),
            _Line(tr("Passed"), '"passed" = 1', BLUE, 0.45),
            _Line(tr("Not judged: length or setups unknown"), _OTHERWISE, GREY, 0.5, "dash"),
        ],
        arrows=False,
    )


def plain_lines(layer: QgsVectorLayer) -> None:
    _draw_lines(layer, [_Line(tr("Leveling line"), "", DARK, 0.35)])


def plain_points(layer: QgsVectorLayer) -> None:
    fixed = (tr("Fixed"), "\"role\" = 'fixed'", _marker("triangle", DARK, 4.2))
    _draw_points(layer, "id", [fixed, (tr("New"), _OTHERWISE, _marker("circle", "white", 2.4))], [fixed[1]])


def adjusted_points(sd_mm: np.ndarray) -> Callable[[QgsVectorLayer, str], None]:
    """By role; new benchmarks by thirds of their precision."""
    known = sd_mm[sd_mm > 0]
    thirds = [float(f"{value:.2g}") for value in np.quantile(known, [1 / 3, 2 / 3])] if len(known) else []
    return partial(_adjusted_points, thirds=thirds)


def _adjusted_points(layer: QgsVectorLayer, id_field: str, thirds: list[float]) -> None:
    status = "\"adj_status\" = '{}'".format
    classes = [
        (tr("Fixed"), status("fixed"), _marker("triangle", DARK, 4.2)),
        (tr("Weighted control"), status("weighted"), _marker("square", DARK, 2.8)),
        (tr("Defines the free datum"), status("datum"), _marker("diamond", GREEN, 3.2)),
        (tr("No datum: no height"), status("no datum"), _marker("cross_fill", VERMILLION, 3.2)),
        (tr("Unobserved"), status("unobserved"), _marker("cross2", GREY, 2.2)),
    ]
    present = {status(word) for word in layer.uniqueValues(layer.fields().indexOf("adj_status"))}
    classes = [entry for entry in classes if entry[1] in present]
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
            classes.append((text.format(low=above, high=most), test, _marker("circle", colour, 2.6)))
    otherwise = (tr("Other") if thirds else tr("New"), _OTHERWISE, _marker("circle", GREY, 2.4))
    _draw_points(layer, id_field, [*classes, otherwise], [status("fixed"), status("weighted")], '"h_adj"')


def tested_points(layer: QgsVectorLayer, id_field: str) -> None:
    classes = [
        (
            tr("Height uncertain until re-surveyed"),
            "\"out_status\" = 'uncertain'",
            _marker("diamond", ORANGE, 3.8),
        )
    ]
    _draw_points(
        layer, id_field, [*classes, (tr("Other benchmarks"), _OTHERWISE, _marker("circle", "white", 2.0))], []
    )


def _marker(shape: str, colour: str, size_mm: float) -> QgsMarkerSymbol:
    outline = GREY if shape == "cross2" else DARK
    return QgsMarkerSymbol.createSimple(
        {
            "name": shape,
            "color": colour,
            "size": str(size_mm),
            "outline_color": outline,
            "outline_width": "0.25",
        }
    )


def _rule(label: str, test: str, symbol: QgsSymbol, farthest_scale: float = 0.0) -> QgsRuleBasedRenderer.Rule:
    return QgsRuleBasedRenderer.Rule(symbol, 0, int(min(farthest_scale, 1e9)), test, label)


def _apply(layer: QgsVectorLayer, rules: Sequence[QgsRuleBasedRenderer.Rule]) -> None:
    """The first rule is drawn on top."""
    root = QgsRuleBasedRenderer.Rule(None)
    for place, rule in enumerate(rules):
        for part in rule.symbol().symbolLayers():
            part.setRenderingPass(len(rules) - place)
        root.appendChild(rule)
    layer.setRenderer(QgsRuleBasedRenderer(root))


def _crowded_scale(layer: QgsVectorLayer) -> float:
    """The scale past which the features, spread evenly, would stand under 15 mm apart; 0 if they are few."""
    extent, count = layer.extent(), layer.featureCount()
    span_m = max(extent.width(), extent.height()) * metres_in_unit(layer.crs())
    return float(f"{span_m / np.sqrt(count) / 0.015:.2g}") if count > 50 else 0.0


def _draw_lines(layer: QgsVectorLayer, classes: Sequence[_Line], arrows: bool = True) -> None:
    if layer.geometryType() != compat.LINES:
        return
    # An arrow only where its line is at least 9 mm long on the map.
    fits = f"length($geometry) * {metres_in_unit(layer.crs())!r} > 0.009 * @map_scale"
    rules = []
    for line in classes:
        look = {
            "color": line.colour,
            "width": str(line.width_mm),
            "line_style": line.dash,
            "capstyle": "flat",
        }
        symbol = QgsLineSymbol.createSimple(look)
        if arrows:
            stroke = {"outline_color": line.colour, "outline_width": str(min(line.width_mm, 0.7))}
            size = str(2.2 + 2 * line.width_mm)
            arrow = QgsMarkerLineSymbolLayer()
            arrow.setSubSymbol(
                QgsMarkerSymbol.createSimple(
                    {"name": "arrowhead", "size": size, "joinstyle": "miter", **stroke}
                )
            )
            arrow.setDataDefinedProperty(compat.LAYER_ENABLED, QgsProperty.fromExpression(fits))
            compat.place_at_centre(arrow)
            symbol.appendSymbolLayer(arrow)
        rules.append(_rule(line.label, line.test, symbol))
    _apply(layer, rules)


def _draw_points(
    layer: QgsVectorLayer,
    id_field: str,
    classes: list[tuple[str, str, QgsMarkerSymbol]],
    control: Sequence[str],
    height: str = "",
) -> None:
    """``control`` holds the tests of the classes that show at every scale. The others thin out."""
    if layer.geometryType() != compat.POINTS:
        return
    crowded = _crowded_scale(layer)
    for _, test, symbol in classes:
        if crowded and test not in control:
            shrunk = f"{symbol.size()} * clamp(0.3, 2 * {crowded!r} / @map_scale, 1)"
            symbol.setDataDefinedSize(QgsProperty.fromExpression(shrunk))
    _apply(layer, [_rule(*entry, 0.0 if entry[1] in control else 8 * crowded) for entry in classes])

    # A shapefile shortens the names of fields.
    name = QgsExpression.quotedColumnRef(
        id_field if layer.fields().indexOf(id_field) >= 0 else shortened(id_field, 10)
    )
    text = f"concat({name}, '\\n' || format_number({height}, 4))" if height else name
    root = QgsRuleBasedLabeling.Rule(None)
    for test, farthest, priority in ((" OR ".join(control) or "false", 0.0, 10), (_OTHERWISE, crowded, 4)):
        settings, look = QgsPalLayerSettings(), QgsTextFormat()
        look.setSize(8.5)
        look.setColor(QColor(DARK))
        look.buffer().setEnabled(True)
        look.buffer().setSize(0.8)
        settings.setFormat(look)
        settings.fieldName, settings.isExpression, settings.priority, settings.dist = (
            text,
            True,
            priority,
            2.0,
        )
        rule = QgsRuleBasedLabeling.Rule(settings, 0, farthest, test)
        rule.setIsElse(test == _OTHERWISE)
        root.appendChild(rule)
    layer.setLabeling(QgsRuleBasedLabeling(root))
    layer.setLabelsEnabled(True)
