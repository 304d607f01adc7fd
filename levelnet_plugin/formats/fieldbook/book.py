"""From a level file, or a folder of them, to lines with their warnings and notes."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path

from ...solver.errors import InputError
from ...solver.progress import Progress, silent, stage
from ...translation import tr
from .benchmarks import Benchmarks
from .doubts import copied_runs, listing, passed_run_ends, reused_ids, spelling_warnings
from .files import read_level_files
from .lines import FieldLine, LineMaker
from .records import located
from .runs import Issue, LevelFile, Run

READING_SHARE = 0.9


@dataclass(frozen=True)
class FieldBook:
    lines: list[FieldLine]
    warnings: list[str]
    # Plain information for the log: what each file held, and what was skipped.
    notes: list[str]


def read_fieldbooks(
    path: Path,
    *,
    benchmarks: Collection[str] = (),
    pattern: str = "",
    intermediate: bool = False,
    progress: Progress = silent,
) -> FieldBook:
    """Read a level file, or every level file in a folder.

    Each run becomes a line. It is split at the ids in ``benchmarks`` and at those that match ``pattern``:
    wildcards, separated by semicolons or commas. ``intermediate`` adds a spur for each intermediate sight.
    """
    named = Benchmarks(benchmarks, pattern)
    files, warnings = read_level_files(path, stage(progress, 0.0, READING_SHARE))
    warnings += [warning for file in files for warning in file.warnings]
    runs = [run for file in files for run in file.runs]
    for run, first in copied_runs(runs):
        text = tr("The same run is in {file}, line {line}. Keep only one, or it counts twice.")
        run.issues.append(Issue(run.line, text.format(file=first.file, line=first.line)))
    reused = reused_ids(runs, named, intermediate)
    remark = tr("The id {point} may stand for more than one point.")
    maker = LineMaker(runs, named, {point: remark.format(point=point) for point in reused})
    for count, run in enumerate(runs):
        progress(READING_SHARE + (1 - READING_SHARE) * count / len(runs))
        maker.add(run, run.side_shots if intermediate else ())
    if not maker.lines:
        text = tr("No run has a complete setup, only intermediate sights. The file may be truncated.")
        raise InputError(located(runs[-1].file, runs[-1].line, text))
    warnings += maker.warnings
    if reused:
        text = tr(
            "These ids look like reused turning-point numbers: {ids}. Each occurs more than once, at heights "
            "that do not show it to be one point. Joining different points under one id wrecks the network."
        )
        warnings.append(text.format(ids=listing(reused)))
    warnings += spelling_warnings(runs, maker.lines, named)
    notes = [note for file in files for note in _describe(file, intermediate)] + _hints(runs, named)
    progress(1.0)
    return FieldBook(maker.lines, warnings, notes)


def _describe(file: LevelFile, intermediate: bool) -> list[str]:
    sights = sum(len(run.side_shots) for run in file.runs)
    summary = tr("{file}: {format}; runs: {runs}, setups: {setups}, intermediate sights: {sights}.").format(
        file=file.name,
        format=file.format,
        runs=sum(bool(run.setups) for run in file.runs),
        setups=sum(len(run.setups) for run in file.runs),
        sights=sights,
    )
    notes = [summary, *file.notes]
    for run in file.runs:
        if not (run.setups or (intermediate and run.side_shots)):
            notes.append(located(file.name, run.line, tr("A run without a complete setup was skipped.")))
    if sights and not intermediate:
        notes.append(tr("{file}: the intermediate sights were left out.").format(file=file.name))
    return notes


def _hints(runs: Sequence[Run], named: Benchmarks) -> list[str]:
    passed = passed_run_ends(runs, named)
    text = tr("Runs pass through ids at which runs also end: {ids}. Name them as benchmarks to split there.")
    return [text.format(ids=listing(passed))] if passed else []
