"""What the two imports share: the parameters that say what a file does not, and their log."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from ...levelnet_plugin.translation import tr
from . import network_parameters
from .parameters import Parameter, choice, string

if TYPE_CHECKING:
    from ...levelnet_plugin.formats.fieldbook import FieldBook
    from ...levelnet_plugin.formats.networkfile import NetworkFile
    from .job import AlgorithmJob

HEIGHT_UNIT, LENGTH_UNIT, ENCODING = "HEIGHT_UNIT", "LENGTH_UNIT", "ENCODING"
BENCHMARK_PATTERN, COLUMNS = "BENCHMARK_PATTERN", "COLUMNS"
# What each index stands for.
HEIGHT_UNITS = (*network_parameters.HEIGHT_UNITS, "cm")
LENGTH_UNITS = (*network_parameters.LENGTH_UNITS, "setups")


def unit_parameters(height_text: str, length_text: str, *, is_network: bool) -> list[Parameter]:
    """Network files often leave their unit unsaid, so there the choice is not tucked away."""
    heights = [tr("From the file"), "m", "mm", tr("ft"), tr("US survey ft"), "cm"]
    lengths = [tr("From the file"), "km", "m", tr("ft"), tr("miles")]
    if is_network:
        lengths.append(tr("Setups (turns)"))
    unit = partial(choice, advanced=not is_network, optional=True)
    return [
        unit(HEIGHT_UNIT, tr("Unit of heights and differences"), heights, height_text),
        unit(LENGTH_UNIT, tr("Unit of lengths"), lengths, length_text),
        string(
            ENCODING,
            tr("Code page of text files"),
            tr("Such as cp1250 or gbk. It is needed only where names come out garbled."),
            advanced=True,
        ),
    ]


def benchmark_pattern(advanced: bool = False) -> Parameter:
    return string(
        BENCHMARK_PATTERN,
        tr("Benchmark pattern, such as RN*"),
        tr("Runs are also split at the ids that match. Use * and ?, and semicolons between patterns."),
        advanced=advanced,
    )


def columns() -> Parameter:
    return string(
        COLUMNS,
        tr("Columns, such as bs=2; fs=3"),
        tr(
            "Says what the columns of a level book or a table of lines are, where the headings do not. "
            "Give each by its heading or number, and add a unit if need be: point=1; bs=Back; fs_mm=3, "
            "or from=1; to=2; dh=Rise; length_m=4."
        ),
        advanced=True,
    )


def stated(job: AlgorithmJob) -> dict[str, Any]:
    """Those parameters, as the readers take them."""
    return {
        "height_unit": HEIGHT_UNITS[job.choice(HEIGHT_UNIT)],
        "length_unit": LENGTH_UNITS[job.choice(LENGTH_UNIT)],
        "encoding": job.text(ENCODING).strip(),
    }


def tell(job: AlgorithmJob, imported: FieldBook | NetworkFile) -> None:
    from ...levelnet_plugin.findings import Grade
    from .model_run import running_model

    for finding in imported.findings:
        job.log.tell([finding])
    if model_run := running_model.get():
        # Its doubts travel on the lines, and are open only while those are in use.
        model_run.first_reading += [finding for finding in imported.findings if finding.grade < Grade.DOUBT]
