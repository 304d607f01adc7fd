"""From a level file, or a folder of them, to lines with their warnings and notes."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from os import PathLike
from pathlib import Path

from ...findings import Finding, Phrase
from ...solver.errors import InputError
from ...solver.progress import Progress, silent, stage
from ...translation import tr
from ..amendments import Ledger
from ..records import Imported, as_note, check_unit, located
from ..schema import Choices
from ..units import METRES_IN
from .amending import amend
from .benchmarks import Benchmarks
from .doubts import (
    automatic_joins,
    copied_runs,
    idle_names,
    listing,
    passed_run_ends,
    respelt_ids,
    reused_ids,
)
from .files import read_level_files
from .junctions import junctions
from .levelbook import BookOptions
from .lines import FieldLine, LineMaker
from .own_numbers import keep_numbers_apart
from .peg_test import only_peg_test, set_peg_tests_aside
from .runs import LevelFile, Run, Section

READING_SHARE = 0.9


@dataclass(frozen=True)
class FieldBook(Imported):
    lines: list[FieldLine]
    findings: list[Finding]
    # The readings that the lines are derived from, and the part of them that each line stands for.
    runs: list[Run] = field(default_factory=list, compare=False, repr=False)
    sections: list[Section] = field(default_factory=list, compare=False, repr=False)
    units: frozenset[str] = frozenset()


def read_fieldbooks(
    path: str | Path | Sequence[Path],
    *,
    benchmarks: Collection[str] = (),
    pattern: str = "",
    intermediate: bool = False,
    height_unit: str | None = None,
    length_unit: str | None = None,
    encoding: str = "",
    closed_runs: bool = False,
    join: bool = False,
    columns: str | Choices = "",
    ledger: Ledger | None = None,
    progress: Progress = silent,
) -> FieldBook:
    """Read a level file or a level book, or all those in a folder.

    Each run becomes a line. It is split at the ids in ``benchmarks`` and at those that match ``pattern``:
    wildcards, separated by semicolons or commas. ``intermediate`` adds a spur for each intermediate sight.
    The units, such as "mm" or "ft", say what a level book does not. A run that returns to its start is
    excluded, unless ``closed_runs``. ``join`` also splits the runs wherever they meet by name, for a caller
    that gives the intermediate sights their heights itself. ``columns`` names the columns of a level book,
    as in ``bs=Achter; fs=3``. The ``ledger`` has the amendments, and notes which were applied.
    """
    check_unit(height_unit)
    check_unit(length_unit)
    named = Benchmarks(benchmarks, pattern)
    columns = Choices.parse(columns) if isinstance(columns, str) else columns
    options = BookOptions(height_unit, length_unit, encoding, columns)
    files, findings = read_level_files(
        Path(path) if isinstance(path, (str, PathLike)) else path,
        options,
        stage(progress, 0.0, READING_SHARE),
    )
    set_peg_tests_aside(files, named)
    for file in files:
        for run in file.runs:
            run.unit_m = METRES_IN[file.unit]
    findings = [*(found for file in files for found in _describe(file, intermediate or join)), *findings]
    runs = [run for file in files for run in file.runs]
    if not any(run.setups or run.side_shots for run in runs):
        raise only_peg_test(findings)
    # With no complete setup, the sights are all the lines that there are.
    intermediate |= join and not any(run.setups for run in runs)
    derive = partial(
        _derive, named=named, pattern=pattern, intermediate=intermediate, closed_runs=closed_runs, join=join
    )

    def lines_of(copies: list[Run], cuts: Collection[str]) -> Iterable[tuple[FieldLine, Section]]:
        trial = derive(copies, cuts)
        return zip(trial.lines, trial.sections)

    renamed = amend(runs, ledger, lines_of) if ledger else set()
    book = derive(runs, renamed, progress=stage(progress, READING_SHARE, 1.0))
    progress(1.0)
    units = frozenset(file.unit for file in files)
    return replace(book, findings=list(dict.fromkeys([*findings, *book.findings])), units=units)


def _derive(
    runs: list[Run],
    also_named: Collection[str],
    *,
    named: Benchmarks,
    pattern: str,
    intermediate: bool,
    closed_runs: bool,
    join: bool,
    progress: Progress = silent,
) -> FieldBook:
    """The lines of the runs. The runs are changed too: their nameless ends are named."""
    for run, first in copied_runs(runs):
        run.issues.append(Finding.of("duplicate.run", file=first.file, line=first.line).at_line(run.line))
    findings = keep_numbers_apart(runs, named)
    shared, unjoined = junctions(runs, named) if join else (set(), [])
    cuts = Benchmarks({*named.listed, *shared, *also_named}, pattern)
    maker = LineMaker(runs, cuts, closed_runs)
    for count, run in enumerate(runs):
        progress(count / len(runs))
        ties = [shot for shot in run.side_shots if join and shot.point in cuts]
        others = [shot for shot in run.side_shots if not (join and shot.point in cuts)]
        maker.add(run, others if intermediate else [], ties)
        for shot in others if join and not intermediate else ():
            maker.warn_of_sight(run, shot)
    if not maker.lines:
        text = tr("No run has a complete setup, only intermediate sights. The file may be truncated.")
        raise InputError(located(runs[-1].file, runs[-1].line, text))
    doubts, about = _doubt_ids(runs, maker.lines, cuts, intermediate)
    findings += [Finding.of("read.junctions", ids=listing(sorted(shared)))] if shared else []
    findings += [
        *_hints(runs, cuts),
        *maker.doubts,
        *doubts,
        *unjoined,
        *idle_names(runs, maker.lines, named),
    ]
    return FieldBook([_noted(line, about) for line in maker.lines], findings, runs, maker.sections)


def _doubt_ids(
    runs: Sequence[Run], lines: Sequence[FieldLine], named: Benchmarks, intermediate: bool
) -> tuple[list[Finding], dict[str, list[Phrase]]]:
    """The doubts, and for each id in doubt what the lines that touch it are told."""
    reused, automatic = reused_ids(runs, named, intermediate), automatic_joins(runs, lines, named)
    about = {point: [Phrase.of("reused_id.one", point=point)] for point in (*reused, *automatic)}
    groups = [("reused_id", reused), ("automatic_id", sorted(set(automatic).difference(reused)))]
    groups += [("lookalike.case_in_file", ids) for ids in respelt_ids(runs, lines, named)]
    doubts = []
    for key, ids in ((key, ids) for key, ids in groups if ids):
        touching = [line.place for line in lines if line.start in ids or line.end in ids]
        doubts.append(Finding.of(key, touching, ids=listing(ids)))
        for point in ids if key == "lookalike.case_in_file" else ():
            about.setdefault(point, []).append(doubts[-1])
    return doubts, about


def _noted(line: FieldLine, about: dict[str, list[Phrase]]) -> FieldLine:
    added = dict.fromkeys(phrase for point in (line.start, line.end) for phrase in about.get(point, ()))
    return replace(line, note=f"{line.note} {as_note(list(added), [])}".strip()) if added else line


def _describe(file: LevelFile, intermediate: bool) -> list[Finding]:
    sights = sum(len(run.side_shots) for run in file.runs)
    summary = Finding.of(
        "read.level_file",
        file=file.name,
        format=file.format,
        runs=sum(bool(run.setups) for run in file.runs),
        setups=sum(len(run.setups) for run in file.runs),
        sights=sights,
    )
    notes = [summary, *file.findings]
    for run in file.runs:
        if not (run.setups or (intermediate and run.side_shots)):
            notes.append(Finding.of("skipped.empty_run").at_line(run.line, file.name))
    if sights and not intermediate:
        notes.append(Finding.of("skipped.intermediates", file=file.name))
    return notes


def _hints(runs: Sequence[Run], named: Benchmarks) -> list[Finding]:
    passed = passed_run_ends(runs, named)
    return [Finding.of("read.passed_ends", ids=listing(passed))] if passed else []
