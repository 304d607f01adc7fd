"""What tells one run from another, and the notices that a run leaves for the desktop."""

from __future__ import annotations

import re
import time
from dataclasses import dataclass

from qgis.core import QgsMapLayer, QgsProcessingFeedback, QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..translation import tr

# Custom properties of result layers. Projects store them.
RUN, SUBJECT, STEP = "levelnet/run", "levelnet/subject", "levelnet/step"
_COUNTER = ("LevelNet", "runs")


def step_of(layer: QgsMapLayer) -> tuple[str, str]:
    """The algorithm that made the layer, and as which output. Both are "" for the user's own."""
    algorithm, _, output = str(layer.customProperty(STEP) or "").partition("/")
    return algorithm, output


@dataclass(frozen=True)
class RunLabel:
    number: int  # within the project
    algorithm: str
    title: str
    subject: str  # the file or layer that the work began with
    clock: str

    @staticmethod
    def next_number(project: QgsProject | None) -> int:
        return int(project.readNumEntry(*_COUNTER)[0]) + 1 if project else 1

    @classmethod
    def next_in(cls, project: QgsProject | None, algorithm: str, title: str, subject: str) -> RunLabel:
        return cls(cls.next_number(project), algorithm, title, subject, time.strftime("%H:%M"))

    def count_in(self, project: QgsProject) -> None:
        if project.readNumEntry(*_COUNTER)[0] < self.number:
            project.writeEntry(*_COUNTER, self.number)

    def name_of(self, output: str) -> str:
        run = tr("run {number}").format(number=self.number)
        return f"{output} ({', '.join(filter(None, [self.subject, run]))})"

    def file_name(self, page: str) -> str:
        words = re.findall(r"\w+", f"{self.subject[:60]} {self.algorithm} {page} {self.number}")
        return "-".join(words) + ".html"

    def __str__(self) -> str:
        return f"{self.name_of(self.title)}, {self.clock}"


@dataclass(frozen=True)
class Notice:
    """The end of a run, or something that has since happened to its results."""

    run: RunLabel
    verdict: str  # its tone: ready, check, failed, or "" where the algorithm gives none
    text: str
    reports: tuple[tuple[str, str], ...] = ()  # the name and path of each, the main one first
    feedback: QgsProcessingFeedback | None = None  # by which the run's dialog is found


class _Notices(QObject):
    posted = pyqtSignal(object)

    def are_shown(self) -> bool:
        """Whether there is a desktop."""
        return bool(self.receivers(self.posted))


notices = _Notices()
