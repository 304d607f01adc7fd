"""The settings of a run, as a report records them."""

from __future__ import annotations

import configparser
from collections.abc import Sequence
from pathlib import Path

from qgis.core import Qgis, QgsApplication

from ...levelnet_plugin.layers.reading.checksums import file_checksums, source_checksums
from ...levelnet_plugin.layers.reading.sources import Source
from ...levelnet_plugin.report.page import Provenance
from ...levelnet_plugin.translation import localised, tr
from . import details
from .command import command_address, repeat_command
from .job import AlgorithmJob
from .parameters import HEIGHTS, LINES, MORE_INPUTS, WRITE_BACK, Parameter, names_folder


def describe_run(job: AlgorithmJob, report: str) -> Provenance:
    """Every setting that has a value, defaults included, so that a later default changes nothing.

    ``report`` is how the name of the report's parameter begins.
    """
    algorithm, settings, arguments = job.algorithm, [], []
    sources, paths = list[Source](), list[Path]()
    for definition in algorithm.parameterDefinitions():
        name = definition.name()
        if definition.isDestination() or name == WRITE_BACK:
            continue
        given = [] if name == MORE_INPUTS else _sources(job, definition)
        paths += job.files(name) if name == MORE_INPUTS else []
        shown, values = _setting(job, definition, given)
        sources += given
        paths += [Path(shown)] if shown and (definition.type() == "file" or names_folder(name, shown)) else []
        if shown:
            arguments += [f"{name}={value}" for value in values]
            if name not in details.NAMES and _played_a_part(job, definition):
                settings.append((definition.description(), name, shown))
    pages = (own.name() for own in algorithm.destinationParameterDefinitions() if own.type() != "sink")
    arguments += [f"{name}=report.html" for name in pages if name.startswith(report)]
    checksums = [entry for path in paths for entry in file_checksums(path, job.solving(1, 1))]
    checksums += [entry for source in sources for entry in source_checksums(source, job.solving(1, 1))]
    return Provenance(
        data=next(
            (job.sources[name].name for name in (LINES, HEIGHTS) if name in job.sources),
            ", ".join(path.name for path in paths),
        ),
        software=_software(),
        settings=settings,
        command=repeat_command(algorithm.name(), arguments, prefix=QgsApplication.prefixPath()),
        checksums=checksums,
        is_repeatable=not any(s.provider == "memory" or s.partial or s.edited for s in sources),
    )


def _played_a_part(job: AlgorithmJob, definition: Parameter) -> bool:
    """Not a switch that is off, a unit that was not set, or the measure of a tolerance not given."""
    name = definition.name()
    if name == details.TOLERANCE_BY:
        return bool(job.text(details.TOLERANCE) or job.text(details.RUNS_TOLERANCE))
    if definition.type() == "boolean":
        return job.flag(name)
    return not (
        definition.type() == "enum" and name.endswith(("_UNIT", "_SIGN", "_MARK")) and job.choice(name) == 0
    )


def _software() -> str:
    metadata = configparser.ConfigParser()
    metadata.read(Path(__file__).parents[2] / "metadata.txt", encoding="utf-8")
    return f"LevelNet {metadata['general']['version']}, QGIS {Qgis.QGIS_VERSION.split('-')[0]}"


def _sources(job: AlgorithmJob, definition: Parameter) -> list[Source]:
    if definition.type() == "multilayer":
        return job.sources_of(definition.name())
    return [job.sources[definition.name()]] if definition.name() in job.sources else []


def _setting(job: AlgorithmJob, definition: Parameter, sources: Sequence[Source]) -> tuple[str, list[str]]:
    """As the report shows it, and as the command takes it."""
    name = definition.name()
    if names_folder(name, folder := job.parameters.get(name)):
        return str(folder), [str(folder)]
    if name == MORE_INPUTS:
        return "; ".join(files := list(map(str, job.files(name)))), files
    if definition.type() == "crs":
        crs = job.algorithm.parameterAsCrs(job.parameters, name, job.context)
        return (text := crs.authid() or crs.toWkt()), [text]
    if definition.type() in ("source", "multilayer"):
        addresses = [command_address(source.provider or "ogr", source.address) for source in sources]
        return "; ".join(map(_described, sources)), addresses
    if definition.type() == "enum":
        indexes = job.choices(name) if definition.allowMultiple() else [job.choice(name)]
        return ", ".join(definition.options()[index] for index in indexes), [",".join(map(str, indexes))]
    text = job.text(name)
    return localised(text) if definition.type() in ("number", "distance") else text, [text]


def _described(source: Source) -> str:
    partial = tr("{source} (selected or filtered features only)")
    return partial.format(source=source.address) if source.partial else source.address
