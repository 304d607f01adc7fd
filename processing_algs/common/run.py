"""One run from start to end: check the destinations, work, deliver, and tell the verdict."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from math import isfinite
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback, QgsVectorLayer
from qgis.PyQt import sip

from ...levelnet_plugin.layers.log import Log
from ...levelnet_plugin.layers.main_thread import run_on
from ...levelnet_plugin.layers.phrasing import readable
from ...levelnet_plugin.layers.places.destinations import TEMPORARY, Kind
from ...levelnet_plugin.layers.places.storage import Storage
from ...levelnet_plugin.layers.runs import Notice, RunLabel, notices
from ...levelnet_plugin.layers.writing.delivery import Delivery
from ...levelnet_plugin.layers.writing.loading import LayerStyle, load_on_completion, store_style
from ...levelnet_plugin.layers.writing.outputs import Output
from ...levelnet_plugin.solver.errors import LevelNetError
from ...levelnet_plugin.translation import tr
from ...levelnet_plugin.wording import plural
from .inputs import Inputs, ProjectLayer
from .job import WRITTEN, AlgorithmJob
from .model_run import running_model
from .targets import Target, check_targets, find_targets
from .values import ParameterValues

Work = Callable[[AlgorithmJob], dict[str, Any]]


@dataclass(frozen=True)
class Outcome:
    results: dict[str, Any] = field(default_factory=dict)
    notice: Notice | None = None
    failure: str = ""


def carry_out(
    algorithm: QgsProcessingAlgorithm,
    work: Work,
    parameters: dict[str, Any],
    prepared: Inputs | Exception,
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback | None,
) -> Outcome:
    """``prepared`` is what the main thread noted, or the error that it met. A refusal is an outcome too."""
    log = Log(feedback or QgsProcessingFeedback(), _labels(algorithm))
    try:
        if isinstance(prepared, Exception):
            raise prepared
        return _run(ParameterValues(algorithm, parameters, context), work, prepared, log)
    except LevelNetError as error:
        failure = log.labelled(str(error))
        log.hand_over(error)
    except MemoryError:
        failure = tr(
            "There is not enough memory for this network. Close other programs, or adjust it in parts."
        )
    if model_run := running_model.get():
        model_run.failures.append(failure)
    elif isinstance(prepared, Inputs) and not log.watcher:
        # It takes the place of the last run's verdict, which would pass for this one's.
        notices.posted.emit(Notice(prepared.label, "failed", failure.partition("\n")[0]))
    return Outcome(failure=readable(failure))


def _run(values: ParameterValues, work: Work, inputs: Inputs, log: Log) -> Outcome:
    algorithm, parameters, context = values.algorithm, values.parameters, values.context
    targets = find_targets(values, inputs)
    on_map = check_targets(targets, inputs)
    log.keep_as_written(inputs.users_words)
    destinations = {name: target.destination for name, target in targets.items()}
    open_files = [Path(found.address.spelled_path()) for found, storage in on_map if storage.path]
    delivery = Delivery(destinations, open_files, context, log)
    job = AlgorithmJob(
        algorithm, parameters, context, inputs=inputs, targets=targets, delivery=delivery, log=log
    )
    with delivery:
        numbers = work(job)
        log.progress(WRITTEN)
        written = delivery.complete()
    _reload([found for found, storage in on_map if _is_rewritten(storage, targets)])
    for name, pending in delivery.pending_outputs.items():
        _present(job, inputs.label, name, pending.output, written[name])
    log.tell_verdict()
    finite = {name: None if isinstance(n, float) and not isfinite(n) else n for name, n in numbers.items()}
    if model_run := running_model.get():
        model_run.outputs.update(
            {written[name]: pending.output for name, pending in delivery.pending_outputs.items()}
        )
        if log.conclusion:
            model_run.conclusions[algorithm.name()] = log.conclusion
        return Outcome({**written, **finite})
    return Outcome(
        {**written, **finite}, None if log.watcher else _notice(inputs.label, targets, written, log)
    )


def _labels(algorithm: QgsProcessingAlgorithm) -> dict[str, str]:
    """A step of a model may advise a parameter that only the step's own dialog has."""
    model_run, labels = running_model.get(), {}
    for definition in algorithm.parameterDefinitions():
        is_elsewhere = model_run is not None and definition.name() not in model_run.parameter_names
        prefix = f"{algorithm.displayName()} ▸ " if is_elsewhere else ""
        labels[definition.name()] = prefix + definition.description()
    return labels


def _is_rewritten(storage: Storage, targets: Mapping[str, Target]) -> bool:
    return any(storage.overlaps(target.destination.storage) for target in targets.values())


def _reload(layers: Sequence[ProjectLayer]) -> None:
    """A layer that shows an earlier result would keep that result's fields."""

    def reload(layer: QgsVectorLayer) -> None:
        layer.dataProvider().reloadData()
        layer.setDataSource(
            layer.source(), layer.name(), layer.providerType(), layer.dataProvider().ProviderOptions()
        )

    for found in layers:
        if not (sip.isdeleted(found.layer) or found.layer.isEditable()):
            run_on(found.layer.thread(), partial(reload, found.layer))


def _present(job: AlgorithmJob, run: RunLabel, name: str, output: Output, layer_id: str) -> None:
    """Style the layer now where it can keep a style, and again when QGIS loads it."""
    target, context = job.targets[name], job.context
    destination, layer = target.destination, context.temporaryLayerStore().mapLayer(layer_id)
    is_ours = destination.kind is not Kind.EXISTING_LAYER
    style = LayerStyle(run, name, output.result_names, output.style)
    asked_name = destination.text.partition(":")[2] if destination.kind is Kind.MEMORY else ""
    layer_name = (
        target.layer_name or (not running_model.get() and asked_name) or run.name_of(target.description)
    )
    if job.log.watcher:
        # The panel styles its own layers, and the project keeps their styles.
        job.log.watcher.styles[name] = style
    elif destination.kind is Kind.FILE and destination.suffix == ".gpkg":
        store_style(style, layer_id, context)
    elif layer is not None and is_ours:
        style.apply(layer)
        if destination.kind is Kind.MEMORY:
            layer.setName(layer_name)
    if destination.whole_file and destination.table:
        message = tr("{file} holds other tables, which are kept. {parameter} is its table “{table}”.")
        job.log.warn(message.format(file=destination.text, parameter=name, table=destination.table))
    is_unasked = name in job.copies and destination.text == TEMPORARY
    if target.project is not None and not is_unasked:
        load_on_completion(style, layer_id, layer_name, target.project, context, is_ours)


def _notice(run: RunLabel, targets: Mapping[str, Target], written: Mapping[str, str], log: Log) -> Notice:
    pages = [name for name in written if targets[name].is_page]
    # In a model, the report of the last step is the one to sign.
    reports = [(name, written[name]) for name in sorted(pages, key=lambda name: not name.endswith(":report"))]
    titles = {name: targets[name].description if len(pages) > 1 else run.title for name in pages}
    named = tuple((run.name_of(titles[name]), path) for name, path in reports)
    _, verdict, text = log.conclusion or ("", "", tr("Finished."))
    if not verdict and (count := log.warnings):
        one = tr("Finished, with a warning in the log.")
        many = tr("Finished, with {count} warnings in the log.")
        verdict, text = "check", plural(count, one, many)
    return Notice(run, verdict, text, named, log.feedback)
