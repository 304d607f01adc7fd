"""What the steps of a bundled model leave for the model, which delivers it all at the end."""

from __future__ import annotations

from contextvars import ContextVar
from dataclasses import dataclass, field

from ...levelnet_plugin.findings import Finding
from ...levelnet_plugin.layers.log import Conclusion
from ...levelnet_plugin.layers.writing.outputs import Output
from .job import AlgorithmJob


@dataclass
class ModelRun:
    parameter_names: frozenset[str]  # of the model
    job: AlgorithmJob  # the model's, which the reports describe
    first_reading: list[Finding] = field(default_factory=list)  # what reading the model's own input found
    outputs: dict[str, Output] = field(default_factory=dict)  # by the id of the layer in memory
    conclusions: dict[str, Conclusion] = field(default_factory=dict)  # by algorithm
    failures: list[str] = field(default_factory=list)


# A model runs its steps on its own thread.
running_model: ContextVar[ModelRun | None] = ContextVar("running_model", default=None)
