"""Which of the project's layers each result was made from, and what has been edited since.

It goes by what the fields hold, so saving an edit changes nothing and undoing it undoes it. It is saved with
the project. Only the main thread may ask.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsFeatureRequest, QgsProject, QgsVectorLayer

from ..formats.databases import ROW_NUMBER_FIELDS
from . import compat
from .runs import RUN, RunLabel, step_of

Digests = dict[str, str]  # by field; one that is empty has none
GEOMETRY = "$geometry"

_ENTRY, _AS_MADE = ("LevelNet", "lineage"), "levelnet/as_made"
# The only results that a user is meant to edit.
_SWITCHES = ("excluded", "excl_run", "released")


@dataclass(frozen=True)
class Edit:
    """An edit of a source or a result, which the layer at hand does not have."""

    layer: str  # the name of the layer that has it
    fields: frozenset[str]
    is_in_source: bool  # and else in a result
    is_rivalled: bool = False  # the layer that lacks it has had other edits


def digests(layer: QgsVectorLayer) -> Digests:
    from ..formats.cells import as_ids  # these need NumPy
    from ..formats.headers import is_result

    # Rows that are not yet saved count down from −1, and will follow the others.
    features = sorted(layer.getFeatures(), key=lambda feature: (feature.id() < 0, abs(feature.id())))
    rows, keys, found = [feature.attributes() for feature in features], layer.primaryKeyAttributes(), {}
    for index, name in enumerate(layer.fields().names()):
        is_switch, is_number = name.casefold() in _SWITCHES, index in keys and name in ROW_NUMBER_FIELDS
        if is_switch or not (is_result(name) or is_number):
            texts = as_ids(compat.plain_values([row[index] for row in rows]))
            texts = ["" if text == "0" else text for text in texts] if is_switch else texts
            found[name] = "\0".join(texts).encode(errors="replace") if any(texts) else b""
    found[GEOMETRY] = b"".join(bytes(feature.geometry().asWkb()) for feature in features)
    return {name: hashlib.sha256(data).hexdigest()[:12] for name, data in found.items() if data}


def differing(one: Digests, other: Digests) -> frozenset[str]:
    return frozenset(name for name, _ in one.items() ^ other.items())


def note_before_editing(layer: QgsVectorLayer) -> None:
    if step_of(layer)[0] and not layer.customProperty(_AS_MADE):
        layer.setCustomProperty(_AS_MADE, json.dumps({layer.id(): digests(layer)}))


def as_made(layer: QgsVectorLayer) -> Digests | None:
    """None unless it is a result that has been opened for editing."""
    return dict(json.loads(layer.customProperty(_AS_MADE) or "{}")).get(layer.id())


class Lineage:
    def __init__(self, project: QgsProject) -> None:
        self._project = project
        self._layers = [one for one in project.mapLayers().values() if isinstance(one, QgsVectorLayer)]
        self._layers = [layer for layer in self._layers if layer.isValid()]
        # By the number of the run, and then by parameter: each source's id, with its digests at the time.
        self._runs: dict[str, Any] = json.loads(project.readEntry(*_ENTRY)[0] or "{}")

    def note_run(self, inputs: Mapping[str, QgsVectorLayer]) -> None:
        """Records the inputs of the run about to begin. Runs that have no layer left are forgotten."""
        shown = {str(layer.customProperty(RUN)) for layer in self._layers}
        runs = {number: run for number, run in self._runs.items() if number in shown}
        if inputs:
            runs[str(RunLabel.next_number(self._project))] = {
                name: {**self.sources(layer), layer.id(): digests(layer)} for name, layer in inputs.items()
            }
        if runs != self._runs:
            self._project.writeEntry(*_ENTRY, json.dumps(runs))

    def sources(self, result: QgsVectorLayer) -> dict[str, Digests]:
        """By id, the nearest last. Those of lines are lines, and those of benchmarks are benchmarks."""
        run = self._runs.get(str(result.customProperty(RUN)), {})
        return dict(run.get(step_of(result)[1].removeprefix("OUTPUT_"), {}))

    def results(self, source: QgsVectorLayer) -> list[QgsVectorLayer]:
        """The latest first."""
        made = [layer for layer in self._layers if source.id() in self.sources(layer)]
        return sorted(made, key=lambda layer: -int(layer.customProperty(RUN)))

    def edits_lacking(self, layer: QgsVectorLayer) -> list[Edit]:
        """Those of its sources since it was made, and those of its results."""
        sources = self.sources(layer)
        others = [(one, sources[one.id()]) for one in self._layers if one.id() in sources]
        others += [(one, made) for one in self.results(layer) if (made := as_made(one)) is not None]
        own: Digests | None = None
        edits = []
        for other, then in others:
            if edited := differing(then, now := digests(other)):
                own = digests(layer) if own is None else own
                is_rivalled = self.sources(other).get(layer.id(), own) != own
                lacking = edited & differing(own, now)
                edits.append(Edit(other.name(), lacking, other.id() in sources, is_rivalled))
        return edits


def rows_marked(layer: QgsVectorLayer, *marks: str) -> list[dict[str, Any]]:
    """The rows that have a value other than 0 in any of these fields."""
    names = layer.fields().names()
    columns = [names.index(mark) for mark in marks if mark in names]
    request = QgsFeatureRequest().setFlags(compat.WITHOUT_GEOMETRY)
    rows = (feature.attributes() for feature in (layer.getFeatures(request) if columns else ()))
    marked = (row for row in rows if any(row[at] and row[at] != "0" for at in columns))
    return [dict(zip(names, compat.plain_values(row))) for row in marked]
