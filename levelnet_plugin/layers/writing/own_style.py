"""Tells a style that the user made from one that QGIS or LevelNet gave."""

from __future__ import annotations

import hashlib
from typing import Callable

from qgis.core import QgsApplication, QgsSingleSymbolRenderer, QgsSymbol, QgsVectorLayer
from qgis.PyQt.QtGui import QColor

from ...translation import tr

_OURS = "levelnet/style"


def mark_as_ours(layer: QgsVectorLayer) -> None:
    layer.setCustomProperty(_OURS, _fingerprint(layer))


def is_ours(layer: QgsVectorLayer) -> bool:
    """Whether the layer still has the style that LevelNet gave it, or can have none."""
    return layer.renderer() is None or bool(layer.customProperty(_OURS) == _fingerprint(layer))


def style_unless_own(layer: QgsVectorLayer, style: Callable[[QgsVectorLayer], None]) -> None:
    if not layer.isSpatial() or layer.renderer() is None:
        return
    if not is_ours(layer):
        if not _is_as_loaded(layer):
            return
        # A colour that was chosen can look like one that QGIS picked at random, so the style is kept.
        layer.styleManager().addStyleFromLayer(tr("Before LevelNet"))
    style(layer)
    mark_as_ours(layer)
    layer.emitStyleChanged()


def _fingerprint(layer: QgsVectorLayer) -> str:
    return hashlib.sha256(f"{layer.renderer().dump()} {layer.labelsEnabled()}".encode()).hexdigest()[:16]


def _is_as_loaded(layer: QgsVectorLayer) -> bool:
    """The default symbol, in one of the colours that QGIS gives to new layers."""
    renderer = layer.renderer()
    if not isinstance(renderer, QgsSingleSymbolRenderer) or layer.labelsEnabled():
        return False
    symbol, default = renderer.symbol(), QgsSymbol.defaultSymbol(layer.geometryType())
    if default is None or symbol.symbolLayerCount() != default.symbolLayerCount():
        return False
    default.setColor(symbol.color())
    return _is_random_colour(symbol.color()) and all(
        own.properties() == given.properties() and not own.dataDefinedProperties().hasActiveProperties()
        for own, given in zip(symbol.symbolLayers(), default.symbolLayers())
    )


def _is_random_colour(colour: QColor) -> bool:
    scheme = QgsApplication.colorSchemeRegistry().randomStyleColorScheme()
    if palette := {entry[0].rgba() for entry in (scheme.fetchColors() if scheme else ())}:
        return colour.rgba() in palette
    # With no palette any bright colour may be drawn, but a pure one is as good as certain to be chosen.
    return (
        colour.value() >= 128 and colour.saturation() >= 63 and min(colour.value(), colour.saturation()) < 255
    )
