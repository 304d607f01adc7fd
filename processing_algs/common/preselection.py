"""Chooses the layers with which a dialog opens. Scripts and models are not affected."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from itertools import count

from qgis.core import (
    QgsApplication,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsMessageLog,
    QgsProcessingAlgorithm,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QThread

from ...levelnet_plugin.layers import compat
from ...levelnet_plugin.layers.runs import RUN, STEP
from .libraries import missing_library
from .parameters import BENCHMARKS, LINES, Parameter

# The results that are made for a next step. The others end the work, and rank below what they were made from.
_REVISING = {"correctlines", "estimateprecision", "detectoutliers", "mraweights"}
_FEEDING = {"loadsample", "importfieldbook", "importnetwork", "reducesights", *_REVISING}
_MAIN_OUTPUTS = {"OUTPUT", "OUTPUT_LINES", "OUTPUT_BENCHMARKS"}
_ROWS_COMPARED = 300

_arrivals: dict[str, int] = {}
_clock = count(1)


def note_arrivals(layers: Iterable[QgsMapLayer]) -> None:
    """A project does not remember the order in which it got its layers. Saved edits make a layer new."""
    moment = next(_clock)
    for layer in layers:
        _arrivals[layer.id()] = moment
        if isinstance(layer, QgsVectorLayer):
            layer.afterCommitChanges.connect(partial(_renew, layer.id()))


def _renew(layer_id: str) -> None:
    _arrivals[layer_id] = next(_clock)


def preselect(algorithm: QgsProcessingAlgorithm) -> None:
    asked = {name: algorithm.parameterDefinition(name) for name in (LINES, BENCHMARKS)}
    application = QgsApplication.instance()
    if not any(asked.values()) or application is None or QThread.currentThread() != application.thread():
        return
    try:
        _choose(algorithm.name(), asked)
    except Exception as error:  # one that escaped from initAlgorithm would end QGIS
        QgsMessageLog.logMessage(repr(error), "LevelNet", compat.WARNING)


def _choose(algorithm: str, asked: dict[str, Parameter]) -> None:
    found = _candidates(algorithm)
    lines = found[LINES][:1] if asked[LINES] else []
    benchmarks = found[BENCHMARKS]
    if not (lines and _maker(lines[0]) in _REVISING):
        # What a step concluded about the control belongs with that step's lines.
        benchmarks.sort(key=lambda layer: _maker(layer) not in {"", *(_FEEDING - _REVISING)})
    if lines and len(benchmarks) > 1:
        # A project may hold the benchmarks of other jobs too.
        named = _names_in(lines[0])
        benchmarks = [next((layer for layer in benchmarks if named & _names_in(layer)), benchmarks[0])]
    for name, layers in ((LINES, lines), (BENCHMARKS, benchmarks)):
        if layers and asked[name]:
            asked[name].setGuiDefaultValueOverride(layers[0].id())


def _candidates(algorithm: str) -> dict[str, list[QgsVectorLayer]]:
    """The layers whose fields suit each parameter, the likeliest first."""
    found: dict[str, list[QgsVectorLayer]] = {LINES: [], BENCHMARKS: []}
    layers = [node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers()]
    layers = [layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.isValid()]
    if not layers or missing_library():
        return found
    from ...levelnet_plugin.formats.headers import looks_like

    for layer in sorted(layers, key=lambda layer: _rank(layer, algorithm), reverse=True):
        found.get(looks_like(layer.fields().names()).upper(), []).append(layer)
    return found


def _maker(layer: QgsVectorLayer) -> str:
    """The algorithm whose output the layer is, if any."""
    return str(layer.customProperty(STEP) or "").partition("/")[0]


def _rank(layer: QgsVectorLayer, algorithm: str) -> tuple[bool, bool, int, int]:
    maker, output = _maker(layer), str(layer.customProperty(STEP)).partition("/")[2]
    # To run a step again is to run it on what it had before.
    feeds = not maker or (maker in _FEEDING and maker != algorithm and output in _MAIN_OUTPUTS)
    run = int(layer.customProperty(RUN) or 0)
    return feeds, layer.isModified(), _arrivals.get(layer.id(), 0), run


def _names_in(layer: QgsVectorLayer) -> set[str]:
    from ...levelnet_plugin.formats.headers import FROM, ID, TO, best_fits

    columns = [column for meaning in (FROM, TO) for column in best_fits(layer.fields().names(), meaning)[1]]
    columns = columns or best_fits(layer.fields().names(), ID)[1]
    request = QgsFeatureRequest().setFlags(compat.WITHOUT_GEOMETRY).setSubsetOfAttributes(columns)
    rows = layer.getFeatures(request.setLimit(_ROWS_COMPARED))
    cells = compat.plain_values([feature[column] for feature in rows for column in columns])
    return {str(cell).strip().removesuffix(".0") for cell in cells if cell is not None}
