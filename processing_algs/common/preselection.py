"""Chooses the layers with which a dialog opens. Scripts and models are not affected."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import lru_cache, partial
from itertools import count
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsMapLayer,
    QgsMessageLog,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)

from ...levelnet_plugin.layers import compat
from ...levelnet_plugin.layers.lineage import Digests, Lineage, as_made, digests, note_before_editing
from ...levelnet_plugin.layers.main_thread import is_main_thread
from ...levelnet_plugin.layers.reading.files import named_by
from ...levelnet_plugin.layers.runs import RUN, step_of
from .libraries import missing_library
from .parameters import BENCHMARKS, LINES, Parameter

# The results that are made for a next step. The others end the work, and rank below what they were made from.
_REVISING = {"correctlines", "estimateprecision", "detectoutliers", "mraweights"}
_FEEDING = {"loadsample", "importfieldbook", "importnetwork", "reducesights", *_REVISING}
_MAIN_OUTPUTS = {"OUTPUT", "OUTPUT_LINES", "OUTPUT_BENCHMARKS"}
_PLAN = "plannetwork"
_ROWS_COMPARED = 300

_moments: dict[str, int] = {}  # when each layer was last added or edited
_clock = count(1)


def note_arrivals(layers: Iterable[QgsMapLayer]) -> None:
    """A project does not remember the order in which it got its layers. An edit makes a layer new."""
    moment = next(_clock)
    for layer in layers:
        _moments[layer.id()] = moment
        if isinstance(layer, QgsVectorLayer):
            layer.beforeEditingStarted.connect(partial(_before_editing, layer.id()))
            for signal in (layer.layerModified, layer.afterRollBack):
                signal.connect(partial(_renew, layer.id()))


def _before_editing(layer_id: str) -> None:
    if (layer := QgsProject.instance().mapLayer(layer_id)) is not None and not missing_library():
        note_before_editing(layer)


def _renew(layer_id: str) -> None:
    _moments[layer_id] = next(_clock)


def layers_given(given: Mapping[str, Any], context: QgsProcessingContext) -> dict[str, QgsVectorLayer]:
    """The lines and the benchmarks, if they are layers of the project."""
    found = {}
    for name in (LINES, BENCHMARKS):
        layer = named_by(given.get(name), context)
        if isinstance(layer, str) and layer:
            layer = QgsProcessingUtils.mapLayerFromString(layer, context, False)
        if isinstance(layer, QgsVectorLayer) and context.project().mapLayer(layer.id()) is layer:
            found[name] = layer
    return found


def preselect(algorithm: QgsProcessingAlgorithm) -> None:
    asked = {name: algorithm.parameterDefinition(name) for name in (LINES, BENCHMARKS)}
    if not any(asked.values()) or not is_main_thread():
        return
    try:
        _choose(algorithm.name(), asked)
    except Exception as error:  # one that escaped from initAlgorithm would end QGIS
        QgsMessageLog.logMessage(repr(error), "LevelNet", compat.WARNING)


def _choose(algorithm: str, asked: dict[str, Parameter]) -> None:
    found = _candidates(algorithm)
    lines = found[LINES][:1] if asked[LINES] else []
    benchmarks = found[BENCHMARKS]
    if not (lines and step_of(lines[0])[0] in _REVISING):
        # What a step concluded about the control belongs with that step's lines.
        raw = {"", *(_FEEDING - _REVISING)}
        benchmarks.sort(key=lambda layer: step_of(layer)[0] not in raw and not _is_mended(layer))
    if algorithm == _PLAN and not (lines and step_of(lines[0])[0] == _PLAN):
        # They hold the joints that the last snapping made up.
        benchmarks = [layer for layer in benchmarks if step_of(layer)[0] != _PLAN or _is_mended(layer)]
    if lines and len(benchmarks) > 1:
        # A project may hold the benchmarks of other jobs too.
        named = _names_in(lines[0])
        benchmarks = [next((layer for layer in benchmarks if named & _names_in(layer)), benchmarks[0])]
    for name, layers in ((LINES, lines), (BENCHMARKS, benchmarks)):
        if layers and asked[name]:
            asked[name].setGuiDefaultValueOverride(layers[0].id())


def _candidates(algorithm: str) -> dict[str, list[QgsVectorLayer]]:
    """The layers that suit each parameter, the likeliest first."""
    found: dict[str, list[QgsVectorLayer]] = {LINES: [], BENCHMARKS: []}
    layers = [node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers()]
    layers = [layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.isValid()]
    if not layers or missing_library():
        return found
    from ...levelnet_plugin.formats.headers import looks_like

    lineage = Lineage(QgsProject.instance())
    # What the step had before suits it, even a sketch with no fields.
    had = {
        source: step_of(layer)[1].removeprefix("OUTPUT_")
        for layer in layers
        if step_of(layer)[0] == algorithm
        for source in lineage.sources(layer)
    }
    for layer in sorted(layers, key=lambda layer: _rank(layer, algorithm), reverse=True):
        found.get(had.get(layer.id()) or looks_like(layer.fields().names()).upper(), []).append(layer)
    return {name: _furthest_first(suited, algorithm, lineage) for name, suited in found.items()}


def _furthest_first(layers: list[QgsVectorLayer], algorithm: str, lineage: Lineage) -> list[QgsVectorLayer]:
    """A layer gives way to a result that was made of it as it now is, for that has the findings too."""
    for result in layers[1:]:
        then = lineage.sources(result).get(layers[0].id())
        if then is not None and _feeds(result, algorithm) and then == _digests(layers[0]):
            return [result, *(layer for layer in layers if layer is not result)]
    return layers


def _rank(layer: QgsVectorLayer, algorithm: str) -> tuple[bool, int, int]:
    return _feeds(layer, algorithm), _moments.get(layer.id(), 0), int(layer.customProperty(RUN) or 0)


def _feeds(layer: QgsVectorLayer, algorithm: str) -> bool:
    """To run a step again is to run it on what it had before, unless its result has been mended."""
    maker, output = step_of(layer)
    if not maker:
        return True
    return output in _MAIN_OUTPUTS and ((maker in _FEEDING and maker != algorithm) or _is_mended(layer))


def _is_mended(layer: QgsVectorLayer) -> bool:
    return (made := as_made(layer)) is not None and made != _digests(layer)


def _digests(layer: QgsVectorLayer) -> Digests:
    """QGIS makes several instances of an algorithm for each dialog, and a large layer is slow to read."""
    return _digests_at(layer.id(), _moments.get(layer.id(), 0))


@lru_cache(maxsize=64)
def _digests_at(layer_id: str, moment: int) -> Digests:
    return digests(QgsProject.instance().mapLayer(layer_id))


def _names_in(layer: QgsVectorLayer) -> set[str]:
    from ...levelnet_plugin.formats.headers import FROM, ID, TO, best_fits

    columns = [column for meaning in (FROM, TO) for column in best_fits(layer.fields().names(), meaning)[1]]
    columns = columns or best_fits(layer.fields().names(), ID)[1]
    request = QgsFeatureRequest().setFlags(compat.WITHOUT_GEOMETRY).setSubsetOfAttributes(columns)
    rows = layer.getFeatures(request.setLimit(_ROWS_COMPARED))
    cells = compat.plain_values([feature[column] for feature in rows for column in columns])
    return {str(cell).strip().removesuffix(".0") for cell in cells if cell is not None}
