"""A delivered layer's name, style and place in the project."""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass
from typing import Callable, ClassVar

from qgis.core import (
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsVectorLayer,
)

from .. import compat
from ..runs import RUN, STEP, SUBJECT, RunLabel
from ..styles.attributes import present_fields
from .own_style import mark_as_ours


@dataclass(frozen=True)
class LayerStyle:
    """All that is kept of an output once its rows are written."""

    run: RunLabel
    parameter: str
    result_names: list[str]
    style: Callable[[QgsVectorLayer], None] | None

    def apply(self, layer: QgsVectorLayer) -> None:
        present_fields(layer, self.result_names)
        if self.style and layer.isSpatial():
            self.style(layer)
            mark_as_ours(layer)
        layer.setCustomProperty(SUBJECT, self.run.subject)
        layer.setCustomProperty(STEP, f"{self.run.algorithm}/{self.parameter}")


def store_style(style: LayerStyle, uri: str, context: QgsProcessingContext) -> None:
    """In a GeoPackage, which then opens styled anywhere."""
    layer = QgsVectorLayer(uri, "", "ogr", QgsVectorLayer.LayerOptions(context.transformContext(), False))
    style.apply(layer)
    compat.store_default_style(layer, "LevelNet")


def load_on_completion(
    style: LayerStyle,
    layer_id: str,
    name: str,
    project: QgsProject,
    context: QgsProcessingContext,
    is_ours: bool,
) -> None:
    """A layer that was only appended to is the user's, and is left as it is."""
    details = QgsProcessingContext.LayerDetails(name, project, style.parameter)
    if is_ours:
        details.setPostProcessor(_Loader(style, project))
    context.addLayerToLoadOnCompletion(layer_id, details)


class _Loader(QgsProcessingLayerPostProcessorInterface):
    # QGIS holds these only weakly from Python's side, and skips the styling if one is collected.
    alive: ClassVar[deque[_Loader]] = deque(maxlen=1000)

    def __init__(self, style: LayerStyle, project: QgsProject) -> None:
        super().__init__()
        self._style, self._project = style, project
        self.alive.append(self)

    def postProcessLayer(
        self, layer: QgsVectorLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self._style.apply(layer)
        layer.setCustomProperty(RUN, self._style.run.number)
        layer.triggerRepaint()
        self._style.run.count_in(self._project)
        if (node := self._project.layerTreeRoot().findLayer(layer)) is not None:
            _file_under_its_run(node, self._style.run, self._project.layerTreeRoot())


def _file_under_its_run(node: QgsLayerTreeLayer, run: RunLabel, root: QgsLayerTreeGroup) -> None:
    """Each run has a group on top. Earlier ones fold up, and hide the layers that the new ones cover."""
    layer, parent, earlier = node.layer(), node.parent(), _run_groups(root)
    group = next((group for group in earlier if group.customProperty(RUN) == str(run)), None)
    if group is None:
        home = parent.parent() if parent in earlier else parent
        group = home.insertGroup(0, str(run))
        group.setCustomProperty(RUN, str(run))
    # QGIS puts a new layer beside the selected one, which may already be in this group, at any height.
    moved = node.clone()
    moved.setItemVisibilityChecked(True)
    group.insertChildNode(_place_in(group, node), moved)
    parent.removeChildNode(node)
    # The panel may show the group folded while its node says otherwise, and follows only a change.
    for expanded in (False, True):
        group.setExpanded(expanded)
    for other in (other for other in earlier if other is not group):
        if not other.children():
            other.parent().removeChildNode(other)
            continue
        other.setExpanded(False)
        for child in other.findLayers():
            if (
                _depth(child.layer()) == _depth(layer)
                and layer.isSpatial()
                and child.layer().customProperty(RUN)
            ):
                child.setItemVisibilityChecked(False)


def _place_in(group: QgsLayerTreeGroup, node: QgsLayerTreeLayer) -> int:
    """Above the first layer that must lie under it."""
    order = _order(node.layer())
    under = [
        child for child in group.findLayers() if child.parent() is group and _order(child.layer()) > order
    ]
    return int(group.children().index(under[0])) if under else len(group.children())


def _run_groups(group: QgsLayerTreeGroup) -> list[QgsLayerTreeGroup]:
    found = []
    for child in group.findGroups():
        if child.customProperty(RUN):
            found.append(child)
        found += _run_groups(child)
    return found


def _depth(layer: object) -> int:
    """Points are drawn over lines."""
    geometry = layer.geometryType() if isinstance(layer, QgsVectorLayer) else None
    return 0 if geometry == compat.POINTS else 1 if geometry == compat.LINES else 2


def _order(layer: QgsVectorLayer) -> tuple[int, bool]:
    """What picks out some of the lines is drawn over them all, and a result over its series."""
    return _depth(layer), str(layer.customProperty(STEP)).casefold().endswith(("_lines", "_series"))
