"""How Processing runs an algorithm or a bundled model. What needs NumPy is loaded only then."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)

from ...levelnet_plugin.layers.lineage import Lineage
from ...levelnet_plugin.layers.main_thread import close_idle_files, is_main_thread
from ...levelnet_plugin.layers.runs import Notice, notices
from .details import remember
from .libraries import broken_library, missing_library
from .parameters import OUTPUT_LINES
from .preselection import layers_given

if TYPE_CHECKING:
    from .inputs import Inputs
    from .job import AlgorithmJob


class Running:
    # The fields that WRITE_BACK adds to each input, so that a layer can be refused before any work.
    RESULT_FIELDS: ClassVar[dict[str, tuple[str, ...]]] = {}
    # An error while preparing would reach the user without its text, so it waits for the run.
    _prepared: Inputs | Exception | None = None
    _notice: Notice | None = None

    def work(self, job: AlgorithmJob) -> dict[str, Any]:
        """Read, solve and write. Returns the number and text outputs."""
        raise NotImplementedError

    def canExecute(self) -> tuple[bool, str]:
        reason = missing_library()
        return not reason, reason

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """This runs on the main thread, the only one that may look at layers."""
        try:
            _note_in_project(self, parameters, context)
            if not missing_library():
                from .inputs import Inputs

                self._prepared = Inputs.of(self, parameters, context, self.RESULT_FIELDS)
        except Exception as error:
            self._prepared = error
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        # QGIS keeps the frames of an error for good, so this one must hold no layer or open file.
        results, failure = self._attempt(parameters, context, feedback)
        del parameters, context
        close_idle_files()
        if failure:
            raise QgsProcessingException(failure)
        return results

    def _attempt(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> tuple[dict[str, Any], str]:
        prepared, self._prepared = self._prepared, None
        if prepared is None:
            return {}, missing_library()
        try:
            from .run import carry_out

            outcome = carry_out(self, self.work, parameters, prepared, context, feedback)
        except Exception as error:
            if advice := broken_library(error):
                return {}, advice
            raise
        self._notice = outcome.notice
        return outcome.results, outcome.failure

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        notice, self._notice = self._notice, None
        if notice:
            notices.posted.emit(notice)
        return {}


def _note_in_project(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> None:
    """The layers that a run reads, and the job's details. The steps of a model leave nothing."""
    project, scope = context.project(), context.expressionContext().lastScope()
    is_step_of_a_model = scope is not None and scope.name() == "algorithm_inputs"
    if project is None or is_step_of_a_model or not is_main_thread():
        return
    if not missing_library():
        has_results = algorithm.parameterDefinition(OUTPUT_LINES) is not None
        Lineage(project).note_run(layers_given(parameters, context) if has_results else {})
    remember(algorithm, parameters, context)
