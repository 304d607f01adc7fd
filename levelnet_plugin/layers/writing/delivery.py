"""Delivers the outputs of a run: all of them, whole, or none."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from qgis.core import QgsProcessingContext

from ...solver.errors import InputError, LevelNetError
from ...solver.progress import Progress
from ...translation import tr
from ..log import CancelledError, Log
from ..places.datasets import tables_in
from ..places.destinations import Destination, Kind
from ..places.storage import SQLITE_SUFFIXES, files_of, same_file
from .sinks import NotWrittenError
from .stages.files import FileStage
from .stages.postgis import PostgisStage
from .stages.sqlite import SqliteStage
from .stages.stage import PendingOutput, Stage
from .stages.through_qgis import AppendStage, DirectStage, MemoryStage


class Delivery:
    """As a context manager: give it each output and call ``complete``. A failure takes all of it back."""

    def __init__(
        self,
        destinations: Mapping[str, Destination],
        on_map: Sequence[Path],
        context: QgsProcessingContext,
        log: Log,
    ) -> None:
        """``on_map`` are the files that the project has open, as its layers spell them."""
        self.destinations, self._on_map, self._context, self._log = destinations, on_map, context, log
        self.pending_outputs: dict[str, PendingOutput] = {}
        self._shared: dict[Hashable, Stage] = {}
        self._names: dict[Stage, list[str]] = {}
        self._committed: list[Stage] = []

    def __enter__(self) -> Delivery:
        for name, destination in self.destinations.items():
            if reason := self._kind_of_stage(destination).obstacle(destination):
                message = tr("{parameter} could not be written: {reason}")
                raise InputError(f"{message.format(parameter=name, reason=reason)} {self._abandon()}")
        return self

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        if error is None:
            return
        has_begun, left = bool(self._names), self._abandon()
        if isinstance(error, LevelNetError) and (has_begun or isinstance(error, CancelledError)):
            raise LevelNetError(f"{error} {left}") from None
        if has_begun:
            self._log.warn(left)

    def write(self, name: str, pending: PendingOutput, progress: Progress) -> None:
        with _naming_outputs([name], LevelNetError):
            self._stage_for(name).write(pending, progress)
        self.pending_outputs[name] = pending

    def write_text(self, name: str, text: str) -> None:
        with _naming_outputs([name], NotWrittenError):
            self._stage_for(name).write_text(self.destinations[name], text)

    def add(self, name: str, stage: Stage) -> None:
        """A change that has no destination of its own, and stands or falls with the outputs."""
        self._names[stage] = [name]

    def complete(self) -> dict[str, str]:
        """The layer id or path of each output."""
        stages = sorted(self._names, key=lambda stage: stage.ORDER)
        for stage in stages:
            with _naming_outputs(self._names[stage], NotWrittenError):
                stage.swap_in()
        for stage in reversed(stages):
            with _naming_outputs(self._names[stage], NotWrittenError):
                stage.commit()
            if not stage.CAN_UNDO_COMMIT:
                self._committed.append(stage)
        for stage in stages:
            stage.clean_up()
        return {
            name: stage.layer_id(self.destinations[name])
            for stage, names in self._names.items()
            for name in names
            if name in self.destinations
        }

    def _abandon(self) -> str:
        """Takes back all that can be, and says what is left."""
        waiting = [stage for stage in self._names if stage not in self._committed]
        left = [text for stage in sorted(waiting, key=lambda s: -s.ORDER) for text in stage.take_back()]
        if written := [name for stage in self._committed for name in self._names[stage]]:
            left.insert(0, tr("Already written, and kept: {outputs}.").format(outputs=", ".join(written)))
        if left:
            return " ".join([*left, tr("Nothing else was written.")])
        return tr("Nothing was written.")

    def _stage_for(self, name: str) -> Stage:
        destination = self.destinations[name]
        storage = destination.storage
        key = {Kind.FILE: storage.path, Kind.POSTGIS: storage.server}.get(destination.kind) or name
        if key not in self._shared:
            self._shared[key] = self._new_stage(destination)
        self._names.setdefault(self._shared[key], []).append(name)
        return self._shared[key]

    def _kind_of_stage(self, destination: Destination) -> type[Stage]:
        if destination.kind is Kind.FILE and (path := destination.storage.path):
            return SqliteStage if self._must_keep_file(destination, path) else FileStage
        kinds = {Kind.MEMORY: MemoryStage, Kind.POSTGIS: PostgisStage, Kind.EXISTING_LAYER: AppendStage}
        return kinds.get(destination.kind, DirectStage)

    def _new_stage(self, destination: Destination) -> Stage:
        kind, path = self._kind_of_stage(destination), destination.storage.path or Path()
        if kind is SqliteStage:
            return SqliteStage(self._context, self._log, self._as_on_map(path) or Path(destination.text))
        return (
            FileStage(self._context, self._log, path) if kind is FileStage else kind(self._context, self._log)
        )

    def _as_on_map(self, path: Path) -> Path | None:
        return next((spelled for spelled in self._on_map if same_file(spelled, path)), None)

    def _must_keep_file(self, destination: Destination, path: Path) -> bool:
        """A database that holds other tables, or that is open, is changed and not replaced."""
        if destination.suffix not in SQLITE_SUFFIXES or not path.is_file() or not path.stat().st_size:
            return False
        is_open = any(map(Path.exists, files_of(path)[1:])) or bool(self._as_on_map(path))
        return bool(destination.table) or (is_open and tables_in(path) is not None)


@contextmanager
def _naming_outputs(names: Sequence[str], kind: type[LevelNetError]) -> Iterator[None]:
    try:
        yield
    except CancelledError:
        raise
    except (kind, OSError) as error:
        message = tr("{parameter} could not be written: {reason}")
        reason = str(error).strip().rstrip(".") + "."
        raise LevelNetError(message.format(parameter=", ".join(names), reason=reason)) from None
