"""The file of a job's amendments. It is their only record, and may be edited in a spreadsheet."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from qgis.PyQt.QtCore import QIODevice, QSaveFile

from ...findings import Notebook
from ...formats.amendments import Amendment
from ...solver.errors import InputError
from ...survey.amendment_table import WANTED, Row, as_csv, as_row, read_amendments, rows_in
from ...survey.files import read_table
from ...survey.options import Options
from ...survey.table import Table
from ...translation import tr

_CHANGE = ("file", "row", "field", "old", "new")


class AmendmentStep(NamedTuple):
    """What one action did to the file, so that just that can be undone."""

    added: list[Row]
    removed: dict[int, Row]  # by position


class AmendmentsFile:
    def __init__(self, path: Path) -> None:
        self.path = path

    def read(self) -> list[Amendment]:
        return list(read_amendments(self._table())) if self.path.exists() else []

    def add(self, amendments: Iterable[Amendment]) -> AmendmentStep:
        added = list(map(as_row, amendments))
        self._write([*self._rows(), *added])
        return AmendmentStep(added, {})

    def remove(self, amendments: Collection[Amendment]) -> AmendmentStep:
        rows, positions = self._rows(), {one.number - 1 for one in self.read() if one in amendments}
        self._write([row for at, row in enumerate(rows) if at not in positions])
        return AmendmentStep([], {at: rows[at] for at in sorted(positions)})

    def undo(self, step: AmendmentStep) -> None:
        rows = self._rows()
        for added in step.added:
            same = [
                at for at, row in enumerate(rows) if all(row.get(name, "") == added[name] for name in _CHANGE)
            ]
            if same:
                del rows[same[-1]]
        for at, row in step.removed.items():
            rows.insert(at, row)
        self._write(rows)

    def take_up(self, others: Iterable[Path], files: Collection[str]) -> None:
        """Begin with what earlier jobs amended in these input files."""
        found: dict[str, list[Amendment]] = {}
        for other in sorted(others, key=lambda path: path.stat().st_mtime) if not self.path.exists() else ():
            with suppress(InputError):
                theirs = AmendmentsFile(other).read()
                found |= {file: own for file in files if (own := [one for one in theirs if one.file == file])}
        if found:
            self.add(one for own in found.values() for one in own)

    def _table(self) -> Table:
        return read_table(str(self.path), WANTED, Options(), Notebook())

    def _rows(self) -> list[Row]:
        """A file that cannot be understood is refused, and never written over."""
        self.read()
        return rows_in(self._table()) if self.path.exists() else []

    def _write(self, rows: Sequence[Row]) -> None:
        """The file is replaced whole, or not at all."""
        file = QSaveFile(str(self.path))
        if not (
            file.open(QIODevice.OpenModeFlag.WriteOnly) and file.write(as_csv(rows)) > 0 and file.commit()
        ):
            message = tr("{parameter} could not be written: {reason}")
            raise InputError(message.format(parameter=self.path.name, reason=file.errorString()))
