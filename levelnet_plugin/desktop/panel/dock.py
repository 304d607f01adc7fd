"""The panel itself. It passes what the user does to the job, and what the run gives to the tabs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any, Callable, cast

from qgis.core import QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QSize, QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QProgressBar, QTabWidget, QWidget

from ...findings import Fix, Place
from ...findings.verdict import CHECK, FAILED, READY
from ...formats.amendments import Amendment
from ...formats.schema import Choices, Schema
from ...layers.log import CancelledError
from ...layers.phrasing import with_labels
from ...layers.reading.survey import LayerSurvey
from ...layers.watching import Watcher
from ...report.document import verdict_names
from ...solver.errors import LevelNetError
from ...translation import tr
from ...wording import plural
from ...workflow.review import Review, as_amendments
from . import dropping, on_map
from .amendments_file import AmendmentStep
from .amendments_tab import AmendmentsTab
from .banner import Banner
from .changes import InputWatch
from .computing import Computation
from .findings_tab import FindingsTab
from .heights_tab import HeightsTab
from .job import PanelInput, PanelJob
from .job_tab import JobTab
from .reading_tab import ReadingTab
from .widgets import button, row_of, stack_in


class LevelNetPanel(QgsDockWidget):
    def __init__(self, canvas: Any, parent: QWidget | None = None) -> None:
        super().__init__("LevelNet", parent)
        self.setObjectName("LevelNetPanel")
        self.setAcceptDrops(True)
        self.job = PanelJob()
        self.review: Review | None = None
        self._computation: Computation | None = None
        self._steps: list[AmendmentStep] = []  # that can be undone
        self._highlight, self._watch = on_map.Highlight(canvas), InputWatch(self)
        self._watch.changed.connect(self._outdate)
        self._build()
        self._after_qgis = QTimer(self, singleShot=True, interval=50, timeout=self._findings.point_again)
        project = QgsProject.instance()
        self._connections = [
            (project.cleared, self._load),
            (project.readProject, self._load),
            (project.writeProject, self._store),
            (project.layersWillBeRemoved, self._spare_layers),
        ]
        for signal, slot in self._connections:
            signal.connect(slot)
        self._load()

    def _build(self) -> None:
        self._banner, self._progress, self._tabs = Banner(), QProgressBar(), QTabWidget()
        self._job_tab = JobTab()
        self._findings, self._heights = FindingsTab(self._job_tab.labels), HeightsTab()
        self._reading, self._amendments = ReadingTab(), AmendmentsTab()
        titles = tr("Job"), tr("Findings"), tr("Heights"), tr("How it was read"), tr("Amendments")
        for tab, title in zip(
            (self._job_tab, self._findings, self._heights, self._reading, self._amendments), titles
        ):
            self._tabs.addTab(tab, title)
        self._job_tab.changed.connect(self._change_job)
        self._job_tab.added.connect(self.add_inputs)
        self._job_tab.sampled.connect(self._start_with)
        self._findings.amended.connect(self._amend)
        self._findings.pointed_at.connect(self._point_at)
        self._reading.settled.connect(self._settle)
        self._reading.reset.connect(lambda: self._read_by(""))
        self._amendments.taken_back.connect(self._take_back)
        self._compute, self._cancel = button(tr("Compute"), self.compute), button(tr("Cancel"), self._stop)
        self._undo = button(tr("Undo"), self._undo_change, tr("Take back the last change to the amendments."))
        self._report = button(tr("Open the report"), self._open_report)
        self._new = button(tr("New job"), self._start_anew, tr("The files and layers of this job stay."))
        page = QWidget()
        buttons = row_of(self._compute, self._progress, self._cancel, self._undo, self._report, self._new)
        stack_in(page, buttons, self._banner, self._tabs)
        self.setWidget(page)

    def sizeHint(self) -> QSize:
        return QSize(470, 560)

    def remove(self) -> None:
        self._abandon()
        self._store()
        for signal, slot in self._connections:
            signal.disconnect(slot)
        self._watch.follow(())
        self._highlight.clear()
        self.deleteLater()

    def hideEvent(self, event: Any) -> None:
        self._highlight.clear()
        super().hideEvent(event)

    def dragEnterEvent(self, event: Any) -> None:
        if dropping.can_take(event.mimeData()):
            # The Layers panel removes a layer that was moved out of it.
            event.setDropAction(dropping.COPY)
            event.accept()

    def dropEvent(self, event: Any) -> None:
        self.dragEnterEvent(event)
        with self._refusals_shown():
            self.add_inputs(dropping.dropped(event.mimeData()))

    # The job.

    def add_inputs(self, inputs: Sequence[PanelInput]) -> None:
        for one in inputs:
            self.job.add(one)
        if inputs:
            self._job_tab.show_inputs()
            self._tabs.setCurrentWidget(self._job_tab)
            self._change_job()

    def _load(self, *_: object) -> None:
        self._show_job(PanelJob.stored_in(QgsProject.instance()) or PanelJob())

    def _store(self, *_: object) -> None:
        self.job.store_in(QgsProject.instance())

    def _start_anew(self) -> None:
        self._show_job(PanelJob(settings=self._job_tab.lasting_settings()))
        self._store()

    def _start_with(self, inputs: list[PanelInput]) -> None:
        self._show_job(PanelJob())
        self.add_inputs(inputs)

    def _show_job(self, job: PanelJob) -> None:
        self._abandon()
        self.job, self._steps = job, []
        self._job_tab.show_job(job)
        self._tabs.setCurrentWidget(self._job_tab)
        self._show_review(None)
        self._watch.follow(())
        hint = tr("Add the leveling, give the control and the class, and press Compute.")
        self._banner.tell(
            "", "", tr("Press Compute to see the verdict and the findings.") if job.stem else hint
        )

    def _change_job(self) -> None:
        self._steps = self._steps if self.job.stem else []
        self._store()
        self._outdate(tr("The job"))

    def _outdate(self, name: str) -> None:
        """A verdict must never stand beside inputs that did not give it."""
        self._abandon()
        if self.review is not None:
            self._banner.tell(
                "", tr("Out of date."), tr("{name} has changed. Press Compute.").format(name=name)
            )
        self._enable(is_current=False)

    def _spare_layers(self, layers: list[Any]) -> None:
        """A run must not outlive a layer that it reads or reloads."""
        ids = {layer if isinstance(layer, str) else layer.id() for layer in layers}
        if removed := [one for one in self.job.inputs if one.address in ids]:
            self._outdate(removed[0].name)
            QTimer.singleShot(0, self._job_tab.show_inputs)
        else:
            self._abandon()

    # Computing.

    def compute(self) -> None:
        self._abandon()
        with self._refusals_shown():
            self._watch.follow(self.job.inputs, self.job.amendments.path)
            self._computation = Computation(self.job.parameters())
            self._computation.progressed.connect(lambda percent: self._progress.setValue(round(percent)))
            self._computation.ended.connect(self._show_outcome)
            self._progress.setValue(0)
            self._banner.tell("", "", tr("Computing…"))
            self._store()
            self._enable(is_current=False)

    def _stop(self) -> None:
        if self._computation:
            self._computation.cancel()

    def _abandon(self) -> None:
        if self._computation:
            self._computation.cancel_and_wait()

    def _show_outcome(self, watcher: Watcher) -> None:
        # A run that is cancelled while it delivers still delivers.
        self._computation, outcome, is_written = None, watcher.outcome, bool(watcher.styles)
        if not is_written and (watcher.isCanceled() or isinstance(outcome, CancelledError)):
            self._show_review(None)
            self._banner.tell("", tr("Cancelled."), tr("Press Compute to start again."))
            return
        if not is_written and not isinstance(outcome, LevelNetError):
            outcome = LevelNetError(watcher.crash)
        for layer in on_map.show_results(self.job.results, watcher.styles) if is_written else ():
            self._highlight.show_whole(layer)
            # QGIS zooms out to a project's first layers, a moment after they are added.
            self._after_qgis.start()
        self._conclude(Review(outcome, watcher.heard, self.job.paths, self.job.settings.get("ENCODING", "")))

    @contextmanager
    def _refusals_shown(self) -> Iterator[None]:
        try:
            yield
        except (LevelNetError, OSError) as error:
            self._conclude(Review(LevelNetError(str(error)), (), ()))
            self._tabs.setCurrentWidget(self._job_tab)

    def _conclude(self, review: Review) -> None:
        self._show_review(review)
        if result := review.result:
            verdict = result.adjusted.verdict
            word = "" if verdict.value == CHECK else f"{verdict_names()[verdict.value]}."
            self._banner.tell(verdict.tone, word, result.headline)
            is_settled = verdict.value == READY and self._tabs.currentWidget() is self._job_tab
            self._tabs.setCurrentWidget(self._heights if is_settled else self._findings)
            return
        if self.job.stem:
            on_map.set_shown(self.job.results, False)
        unread = review.unread and tr("The columns of {file} are not clear.").format(file=review.unread.file)
        bad_rows = review.findings and plural(
            len(review.findings),
            tr("{count} row cannot be read. Edit or exclude it."),
            tr("{count:,} rows cannot be read. Edit or exclude them."),
        )
        refusal = with_labels(review.refusal, self._job_tab.labels)
        self._banner.tell(FAILED, tr("Not computed."), unread or bad_rows or refusal)
        self._tabs.setCurrentWidget(
            self._amendments
            if review.is_amendment_refused
            else self._reading
            if review.unread
            else self._findings
        )

    def _show_review(self, review: Review | None) -> None:
        self.review = review
        self._findings.show_review(review)
        self._heights.show_result(review.result if review else None)
        self._reading.show_review(review, bool(self.job.settings.get("COLUMNS")))
        self._amendments.show_amendments((), "")
        with suppress(LevelNetError, OSError):
            if self.job.stem:
                self._amendments.show_amendments(self.job.amendments.read(), self.job.amendments.path.name)
        self._enable(is_current=review is not None)

    def _enable(self, is_current: bool) -> None:
        is_running = self._computation is not None
        for idle in (self._compute, self._undo, self._report, self._new):
            idle.setVisible(not is_running)
        for busy in (self._progress, self._cancel):
            busy.setVisible(is_running)
        has_result = is_current and self.review is not None and self.review.result is not None
        self._report.setEnabled(has_result)
        self._heights.setEnabled(has_result)
        self._undo.setEnabled(bool(self._steps))
        self._findings.set_current(is_current)

    def _point_at(self, places: list[Place], chosen: Place) -> None:
        self._highlight.clear()
        if places and self.review and self.review.result:
            self._highlight.show(cast(LayerSurvey, self.review.result.survey), places, chosen)

    def _open_report(self) -> None:
        if self._watch.is_unchanged():
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(self.job.report)))

    # Amending.

    def _amend(self, fixes: list[Fix], reason: str) -> None:
        if self._watch.is_unchanged():
            added = as_amendments(fixes, reason, self.job.settings.get("SURVEYOR", ""))
            self._revise(lambda: self._steps.append(self.job.amendments.add(map(self.job.repeatable, added))))

    def _take_back(self, removed: list[Amendment]) -> None:
        self._revise(lambda: self._steps.append(self.job.amendments.remove(removed)))

    def _undo_change(self) -> None:
        self._revise(lambda: self.job.amendments.undo(self._steps.pop()))

    def _revise(self, change: Callable[[], None]) -> None:
        self._abandon()
        with self._refusals_shown():
            change()
            self.compute()

    def _settle(self, schema: Schema, wanted: Schema) -> None:
        with self._refusals_shown():
            self._read_by(str(Choices.parse(self.job.settings.get("COLUMNS", "")).settling(schema, wanted)))

    def _read_by(self, columns: str) -> None:
        self.job.settings["COLUMNS"] = columns
        self._job_tab.show_job(self.job)
        self.compute()
