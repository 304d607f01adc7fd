"""Rule-based renderers and labels from lists of classes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import (
    QgsExpression,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedLabeling,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...formats.headers import shortened
from ...palette import DARK, GREY, VERMILLION
from .. import compat
from ..geometry import metres_in_unit
from ..places.storage import SHAPEFILE_NAME_BYTES
from .contents import OTHERWISE, counts, crowded_scale, may_repeat_sections

__all__ = ["OTHERWISE", "LineClass", "draw_lines", "draw_points", "marker"]

# More benchmarks than this cannot all stand out.
_MOST_PROMINENT = 200


@dataclass(frozen=True)
class LineClass:
    label: str
    test: str
    colour: str
    width_mm: float
    dash: str = "solid"


def marker(shape: str, colour: str, size_mm: float) -> QgsMarkerSymbol:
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


def _apply(layer: QgsVectorLayer, rules: Sequence[QgsRuleBasedRenderer.Rule], unclassed: QgsSymbol) -> None:
    """The first rule is drawn on top. A feature that is added later looks ``unclassed``."""
    root, last = QgsRuleBasedRenderer.Rule(None), rules[-1]
    if all(rule.filterExpression() not in ("", OTHERWISE) for rule in rules):
        # With a rule of its own, it would be in the legend while there is no such feature.
        test, grey = f"coalesce(({last.filterExpression()}), 0)", unclassed.symbolLayer(0).clone()
        for part in last.symbol().symbolLayers():
            _only_where(part, test)
        last.symbol().insertSymbolLayer(0, _only_where(grey, f"{test} = 0"))
        last.setFilterExpression(OTHERWISE)
    for place, rule in enumerate(rules):
        for part in rule.symbol().symbolLayers():
            part.setRenderingPass(len(rules) - place)
        root.appendChild(rule)
    layer.setRenderer(QgsRuleBasedRenderer(root))


def _only_where(part: QgsSymbolLayer, test: str) -> QgsSymbolLayer:
    earlier = part.dataDefinedProperties().property(compat.LAYER_ENABLED).expressionString()
    both = f"({earlier}) AND ({test})" if earlier else test
    part.setDataDefinedProperty(compat.LAYER_ENABLED, QgsProperty.fromExpression(both))
    return part


def _stroke(colour: str, width_mm: float, dash: str = "solid") -> QgsLineSymbol:
    properties = {"color": colour, "width": str(width_mm), "line_style": dash, "capstyle": "flat"}
    return QgsLineSymbol.createSimple(properties)


def _arrow(line: LineClass) -> QgsSymbolLayer:
    stroke = {"outline_color": line.colour, "outline_width": str(min(line.width_mm, 0.7))}
    properties = {"name": "arrowhead", "size": str(2.2 + 2 * line.width_mm), "joinstyle": "miter", **stroke}
    arrow = QgsMarkerLineSymbolLayer()
    arrow.setSubSymbol(QgsMarkerSymbol.createSimple(properties))
    compat.place_at_centre(arrow)
    return arrow


def _ring(colour: str) -> QgsSymbolLayer:
    """A marker along the line would vanish with a line of no length."""
    middle = "coalesce(closest_point($geometry, centroid($geometry)), start_point($geometry))"
    ring = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": middle, "SymbolType": "Marker"})
    properties = {
        "name": "circle",
        "size": "7.5",
        "color": "0,0,0,0",
        "outline_color": colour,
        "outline_width": "0.7",
    }
    ring.setSubSymbol(QgsMarkerSymbol.createSimple(properties))
    return ring


def draw_lines(layer: QgsVectorLayer, classes: Sequence[LineClass], arrows: bool = True) -> None:
    """Of the classes that have a feature. Vermillion is for faults, which get a ring when too small to see.

    The arrows of a section's runs would merge into a cross, so a layer with repeated runs has none.
    """
    if layer.geometryType() != compat.LINES:
        return
    present = [line for line, count in zip(classes, counts(layer, [line.test for line in classes])) if count]
    arrows, rules = arrows and not may_repeat_sections(layer), []
    on_paper_mm = f"length($geometry) * {1000 * metres_in_unit(layer.crs())!r} / @map_scale"
    for line in present or classes[:1]:
        symbol = _stroke(line.colour, line.width_mm, line.dash)
        if line.dash != "solid":
            # It covers the section's other run, whose dashes would fill the gaps.
            casing = _stroke("white", line.width_mm)
            symbol.insertSymbolLayer(0, casing.symbolLayer(0).clone())
        if arrows:
            symbol.appendSymbolLayer(_only_where(_arrow(line), f"{on_paper_mm} > 9"))
        if line.colour == VERMILLION:
            symbol.appendSymbolLayer(_only_where(_ring(line.colour), f"coalesce({on_paper_mm}, 0) < 12"))
        rules.append(_rule(line.label, line.test, symbol))
    _apply(layer, rules, _stroke(GREY, 0.25))


def draw_points(
    layer: QgsVectorLayer,
    id_field: str,
    classes: list[tuple[str, str, QgsMarkerSymbol]],
    control: Sequence[str],
    height: str = "",
    *,
    detail: str = "",
    labelled: bool = True,
    stacked: int = 1,
) -> None:
    """``control`` holds the tests of the classes that show at every scale. The others thin out.

    A label's second line is the field ``height``, or the expression ``detail``.
    ``stacked`` is how many features share each place.
    """
    if layer.geometryType() != compat.POINTS:
        return
    crowded = crowded_scale(layer, stacked)
    found = counts(layer, [entry[1] for entry in classes], _MOST_PROMINENT + 1)
    present = [entry for entry, count in zip(classes, found) if count] or classes[:1]
    prominent = [
        test for (_, test, _), count in zip(classes, found) if test in control and count <= _MOST_PROMINENT
    ]
    for _, test, symbol in present:
        if crowded and test not in prominent:
            shrunk = f"{min(symbol.size(), 3.0)} * clamp(0.3, 1.2 * {crowded!r} / @map_scale, 1)"
            symbol.setDataDefinedSize(QgsProperty.fromExpression(shrunk))
    rules = [_rule(*entry, 0.0 if entry[1] in control else 8 * crowded) for entry in present]
    _apply(layer, rules, marker("circle", GREY, 1.0))
    if labelled:
        second = f"format_number({height}, 4)" if height else detail
        _label_points(layer, id_field, second, prominent, crowded)


def _label_points(
    layer: QgsVectorLayer, id_field: str, second: str, control: Sequence[str], crowded: float
) -> None:
    # A shapefile shortens the names of fields.
    name = QgsExpression.quotedColumnRef(
        id_field if layer.fields().indexOf(id_field) >= 0 else shortened(id_field, SHAPEFILE_NAME_BYTES)
    )
    text = f"concat({name}, '\\n' || ({second}))" if second else name
    root = QgsRuleBasedLabeling.Rule(None)
    for test, farthest, priority in ((" OR ".join(control) or "false", 0.0, 10), (OTHERWISE, crowded, 4)):
        settings, font = QgsPalLayerSettings(), QgsTextFormat()
        font.setSize(8.5)
        font.setColor(QColor(DARK))
        font.buffer().setEnabled(True)
        font.buffer().setSize(0.8)
        settings.setFormat(font)
        settings.fieldName = text
        settings.isExpression = True
        settings.priority = priority
        settings.dist = 2.0 if test == OTHERWISE else 3.2
        rule = QgsRuleBasedLabeling.Rule(settings, 0, farthest, test)
        rule.setIsElse(test == OTHERWISE)
        root.appendChild(rule)
    layer.setLabeling(QgsRuleBasedLabeling(root))
    layer.setLabelsEnabled(True)
