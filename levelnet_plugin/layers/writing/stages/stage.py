"""The steps by which every kind of destination takes its output."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsProcessingContext, QgsVectorLayer

from ....solver.progress import Progress
from ...log import Log
from ...places.destinations import Destination
from ..outputs import Output


@dataclass(frozen=True)
class PendingOutput:
    """An output and where it goes."""

    output: Output
    destination: Destination
    encoding: str
    remapping: object = None  # QGIS's recipe for appending to a layer of other fields


class Stage:
    """``write`` touches nothing of the user's, ``swap_in`` can be taken back, and ``commit`` cannot."""

    # Stages swap in by rising order, and commit by falling order: the likeliest to fail commit first.
    ORDER = 0
    # Files keep their earlier selves until ``clean_up``.
    CAN_UNDO_COMMIT = False

    def __init__(self, context: QgsProcessingContext, log: Log) -> None:
        self._context, self._log = context, log

    @classmethod
    def obstacle(cls, destination: Destination) -> str:
        """Why it could not take an output, as far as that shows before any work. Empty if it could."""
        return ""

    def write(self, pending: PendingOutput, progress: Progress) -> None:
        raise NotImplementedError

    def write_text(self, destination: Destination, text: str) -> None:
        raise NotImplementedError

    def swap_in(self) -> None:
        pass

    def commit(self) -> None:
        pass

    def clean_up(self) -> None:
        """Once every stage has committed."""

    def take_back(self) -> list[str]:
        """After a failure at any step. Returns a sentence for each thing that is not as it was."""
        return []

    def layer_id(self, destination: Destination) -> str:
        """By which Processing finds the committed layer."""
        raise NotImplementedError

    def _opened(self, uri: str, provider: str) -> QgsVectorLayer:
        options = QgsVectorLayer.LayerOptions(self._context.transformContext(), False)
        return QgsVectorLayer(uri, "", provider, options)

    def _kept(self, layer: QgsVectorLayer, name: str) -> str:
        """Processing knows a database's table by a layer in the run's own store."""
        layer.setName(name)
        self._context.temporaryLayerStore().addMapLayer(layer)
        return str(layer.id())


def table_name(destination: Destination) -> str:
    return destination.table or (destination.storage.path.stem if destination.storage.path else "")
