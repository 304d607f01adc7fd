"""What a run tells the user. It goes to the Processing log, and is kept for the report."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from qgis.core import QgsApplication, QgsProcessingFeedback

from ..findings import Finding, Grade, Notebook, Verdict
from ..findings.verdict import first_few
from ..solver.errors import LevelNetError
from ..translation import tr
from .phrasing import is_command_line, readable, with_labels, with_legend
from .runs import notices
from .watching import Watcher

_MOST_OF_A_KIND = 20


class CancelledError(LevelNetError):
    """The user stopped the run."""


class Conclusion(NamedTuple):
    verdict: str
    tone: str
    headline: str


class Log:
    def __init__(self, feedback: QgsProcessingFeedback, labels: Mapping[str, str]) -> None:
        """``labels`` are the dialog's, by parameter id."""
        self.feedback, self._labels = feedback, dict(labels)
        self._label = with_labels if notices.are_shown() else with_legend
        self.watcher = feedback if isinstance(feedback, Watcher) else None
        self._percent = 0.0
        self._is_command_line = is_command_line()
        self.notebook = Notebook(self._hear)
        self._told: set[Finding] = set()
        self.warnings = 0
        self.conclusion: Conclusion | None = None

    def keep_as_written(self, words: Iterable[str]) -> None:
        """A layer, field or benchmark of the user's may be called as a parameter is."""
        for word in self._labels.keys() & words:
            del self._labels[word]

    def labelled(self, text: str) -> str:
        """With each parameter named as the dialog names it."""
        return self._label(text, self._labels)

    def _hear(self, finding: Finding) -> None:
        """How the input was read is told at once, and so even if the run then fails."""
        if finding.code == "read" or finding.grade > Grade.NOTE:
            self.tell([finding])

    def tell(self, findings: Iterable[Finding]) -> None:
        """Each once, and only the first few of a kind."""
        fresh = [finding for finding in findings if finding not in self._told]
        self._told.update(fresh)
        for finding in first_few(fresh, _MOST_OF_A_KIND):
            self.warnings += finding.grade > Grade.NOTE
            push = self.feedback.pushWarning if finding.grade > Grade.NOTE else self.feedback.pushInfo
            push(readable(finding.worded(self.labelled)))

    def result(self, text: str) -> None:
        self.feedback.pushInfo(readable(self.labelled(text)))

    def table(self, table: Any) -> None:
        """A report's table, in fixed columns."""
        rows = [list(map(readable, row)) for row in (table.header, *table.rows)]
        widths = [max(map(len, column)) for column in zip(*rows)]
        self.result(table.title)
        for row in rows:
            cells = (
                cell.ljust(width) if column in table.text_columns else cell.rjust(width)
                for column, (cell, width) in enumerate(zip(row, widths))
            )
            # No-break spaces, because the dialog's log is HTML and would close up plain ones.
            self.feedback.pushConsoleInfo(readable("  ".join(cells).replace("  ", "\u00a0\u00a0")))

    def warn(self, text: str) -> None:
        """Of the run itself, such as its delivery, and not of the survey."""
        self.warnings += 1
        self.feedback.pushWarning(readable(self.labelled(text)))

    def conclude(self, verdict: Verdict) -> None:
        """The headline is held back, to be the last thing in the log."""
        for label, value in verdict.statistics:
            self.result(f"{label}: {value}")
        self.tell(finding for finding in verdict.findings if finding.grade == Grade.NOTE)
        self.tell(verdict.gravest_first)
        for step in verdict.next_steps(self.labelled):
            self.feedback.pushInfo(readable(tr("Next: {step}").format(step=step)))
        self.conclusion = Conclusion(verdict.value, verdict.tone, verdict.headline(self.labelled))

    def hand_over(self, outcome: object) -> None:
        """To the panel, if it is the caller."""
        if isinstance(outcome, BaseException):
            # Its frames would keep layers and files open.
            outcome.__traceback__ = outcome.__context__ = outcome.__cause__ = None
        if self.watcher:
            self.watcher.outcome, self.watcher.heard = outcome, self.notebook.findings

    def tell_verdict(self) -> None:
        if self.conclusion:
            _, tone, headline = self.conclusion
            (self.feedback.pushInfo if tone == "ready" else self.feedback.pushWarning)(readable(headline))

    def progress(self, fraction: float) -> None:
        if 100 * fraction >= self._percent + 0.1:
            self._percent = 100 * fraction
            self.feedback.setProgress(self._percent)
        if self._is_command_line:
            # qgis_process learns of Ctrl-C through its event loop, which nothing else runs meanwhile.
            QgsApplication.processEvents()
        if self.feedback.isCanceled():
            raise CancelledError(tr("Cancelled."))
