"""What a styled layer shows."""

from qgis.core import (
    QgsDateTimeRange,
    QgsExpressionContextUtils,
    QgsMapSettings,
    QgsRenderContext,
    QgsVectorLayer,
)


def drawn(path, day=None):
    """The legend entries under which each benchmark is drawn, with or without the temporal controller."""
    layer, settings, labels = QgsVectorLayer(path), QgsMapSettings(), {}
    if day:
        settings.setIsTemporal(True)
        settings.setTemporalRange(QgsDateTimeRange(day.addMonths(-3).startOfDay(), day.endOfDay()))
    context, renderer = QgsRenderContext.fromMapSettings(settings), layer.renderer()
    context.expressionContext().appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        rules = [rule for rule in renderer.rootRule().rulesForFeature(feature, context) if rule.symbol()]
        labels.setdefault(feature["id"], []).extend(
            rule.label() for rule in rules if len(rules) == 1 or not rule.isElse()
        )
    renderer.stopRender(context)
    return labels
