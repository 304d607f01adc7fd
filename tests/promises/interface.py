"""The public interface of whichever version is loaded as ``levelnet``, as plain data."""

import inspect
import re
from datetime import date
from enum import Enum
from functools import reduce
from pathlib import Path

from qgis.core import QgsApplication

from levelnet.levelnet_plugin import solver, survey, workflow
from levelnet.levelnet_plugin.formats import fieldbook, networkfile
from levelnet.levelnet_plugin.layers.compat import kind_of

from support.qgis_tools import SAMPLE, SAMPLES, run

PACKAGES = (solver, survey, fieldbook, networkfile, workflow)
NETWORK_FILE = Path(__file__).with_name("job.in1")
SIGHTS = Path(__file__).with_name("sights.csv")
MONITORING = {
    "LINES": SAMPLES / "monitoring_lines.geojson",
    "BENCHMARKS": SAMPLES / "monitoring_benchmarks.geojson",
}


def public(name):
    """What a name of the Python API stands for."""
    first, *rest = name.split(".")
    return reduce(getattr, rest, next(getattr(found, first) for found in PACKAGES if first in found.__all__))


def algorithms():
    registry = QgsApplication.processingRegistry()
    return {algorithm.name(): algorithm for algorithm in registry.providerById("levelnet").algorithms()}


def parameters_of(algorithm):
    return {
        parameter.name(): {
            "type": parameter.type(),
            "optional": bool(parameter.flags() & parameter.FlagOptional),
            "default": parameter.defaultValue(),
            "options": parameter.options() if parameter.type() == "enum" else [],
        }
        for parameter in algorithm.parameterDefinitions()
    }


def outputs_of(algorithm):
    return {output.name(): output.type() for output in algorithm.outputDefinitions()}


def fields_of(name):
    """The type of each field of each layer that the algorithm writes for the samples."""
    site = {"INPUT": SAMPLES / "site.gsi", "BENCHMARKS": SAMPLES / "site_control.csv"}
    own = {
        "importnetwork": {"INPUT": NETWORK_FILE},
        "compareepochs": MONITORING,
        "reducesights": {"INPUT": SIGHTS},
    }
    given = {
        **own.get(name, site if algorithms()[name].parameterDefinition("INPUT") else SAMPLE),
        "SCENARIOS": 20,
        "SIGMA0": 1,
    }
    sinks = [
        name for name, parameter in parameters_of(algorithms()[name]).items() if parameter["type"] == "sink"
    ]
    result = run(
        name, **{key: value for key, value in given.items() if algorithms()[name].parameterDefinition(key)}
    )
    return {sink: {f.name(): _type_of(f) for f in result.layer(sink).fields()} for sink in sinks}


def _type_of(field):
    return getattr(kind_of(field), "__name__", "date")


def arguments_of(function):
    """Each with its position, if it has one, and its default."""
    return {
        name: [None if argument.kind is argument.KEYWORD_ONLY else place, _plain(argument.default)]
        for place, (name, argument) in enumerate(inspect.signature(function).parameters.items())
    }


def _plain(default):
    if default is inspect.Parameter.empty:
        return "required"
    return "a function" if callable(default) else re.sub(r"<(\S+): .*?>", r"\1", repr(default))


def python_results():
    """One of each class of result."""
    network = solver.Network.from_lines(
        "ABCA", "BCAC", [1, 1, -2.003, 2.001], length_km=[1] * 4, fixed={"A": 0}
    )
    precision = solver.estimate_precision(network)
    book, job = fieldbook.read_fieldbooks(SAMPLES / "site.gsi"), networkfile.read_network_file(NETWORK_FILE)
    return {
        "Network": network,
        "Adjustment": solver.adjust(network),
        "Detection": solver.detect_outliers(network),
        "MraWeights": solver.mra_weights(network),
        "Closure": solver.closures(network)[0],
        "OutlierStudy": solver.simulate_outliers(network, [solver.Method.SNOOPING], scenarios=10),
        "WeightStudy": solver.simulate_weights(network, scenarios=3),
        "Examination": solver.examine(network),
        "Scales": solver.adjust(network).scales,
        "PrecisionEstimate": precision,
        "Component": precision.components[0],
        "Corrections": solver.correct_lines(network),
        "Plan": solver.plan_network(network),
        "Movement": solver.compare_epochs([network] * 2, dates=[date(2020, 1, 1), date(2021, 1, 1)]),
        "FieldBook": book,
        "FieldLine": book.lines[0],
        "NetworkFile": job,
        "ImportedLine": job.lines[0],
        "ImportedBenchmark": job.benchmarks[0],
        "Result": workflow.compute_heights(SAMPLES / "site.gsi", known={"BM1": 100.0}),
    }


def members_of(name):
    kind = public(name)
    return {member.name: member.value for member in kind} if issubclass(kind, Enum) else None
