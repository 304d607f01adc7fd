"""From a level file, or a folder of them, to lines with their warnings and notes."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from os import PathLike
from pathlib import Path

from ...findings import Finding, Phrase
from ...solver.progress import Progress, silent, stage
from ...translation import tr
from ..amendments import Ledger
from ..records import Imported, as_note, check_unit, error_at
from ..schema import Choices
from .amending import amend
from .doubts import automatic_joins, copied_runs, passed_run_ends, respelt_ids, reused_ids, unmatched_names
from .files import read_level_files
from .ids import NamedBenchmarks, listing
from .junctions import junctions, keep_numbers_apart
from .levelbook.reading import BookOptions
from .lines import FieldLine, LineMaker
from .peg_test import only_peg_test, set_peg_tests_aside
from .runs import LevelFile, Run, Section

READING_SHARE = 0.9  # of the progress


@dataclass(frozen=True)
class FieldBook(Imported):
    """All that was read from some level files and level books."""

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
    """Read the leveling in level files and level books. Each run becomes a line, or several if it is split.

    Parameters
    ----------
    path : a file, a folder of them, or a list of files. Formats are recognised by content.
    benchmarks : the ids at which runs are split.
    pattern : wildcards for more such ids, separated by semicolons or commas.
    intermediate : add a spur for each intermediate sight.
    height_unit, length_unit : such as "mm" or "ft", for a level book that does not state them.
    encoding : the code page of text that is not Unicode.
    closed_runs : keep a run that returns to its start. Otherwise its line is excluded.
    join : also split the runs where they meet by name. The caller then reduces the intermediate sights.
    columns : what the columns of a level book are, as in ``"bs=Achter; fs=3"``.
    ledger : the amendments. It notes which were applied, and which refused.

    Returns
    -------
    The lines, in metres and kilometres, with their findings and the runs that they come from. A damaged
    file raises an ``InputError`` with its line. docs/level-files.md and docs/level-books.md state the rules.
    """
    check_unit(height_unit)
    check_unit(length_unit)
    named = NamedBenchmarks(benchmarks, pattern)
    columns = Choices.parse(columns) if isinstance(columns, str) else columns
    options = BookOptions(height_unit, length_unit, encoding, columns, ledger or Ledger())
    source = Path(path) if isinstance(path, (str, PathLike)) else path
    files, findings = read_level_files(source, options, stage(progress, 0.0, READING_SHARE))
    set_peg_tests_aside(files, named)
    findings = [*(found for file in files for found in _describe(file, intermediate or join)), *findings]
    runs = [run for file in files for run in file.runs]
    if all(run.is_empty for run in runs):
        raise only_peg_test(findings)
    # With no complete setup, the sights are all the lines that there are.
    intermediate |= join and not any(run.setups for run in runs)
    derive = partial(_derive, named=named, intermediate=intermediate, closed_runs=closed_runs, join=join)

    def lines_of(copies: list[Run], cuts: Collection[str]) -> Iterable[tuple[FieldLine, Section]]:
        trial = derive(copies, cuts)
        return zip(trial.lines, trial.sections)

    mended = {(one, file.name) for file in files for one in file.mended}
    renamed = amend(runs, ledger, lines_of, mended) if ledger else set()
    book = derive(runs, renamed, progress=stage(progress, READING_SHARE, 1.0))
    progress(1.0)
    units = frozenset(file.unit for file in files)
    return replace(book, findings=list(dict.fromkeys([*findings, *book.findings])), units=units)


def _derive(
    runs: list[Run],
    also_named: Collection[str],
    *,
    named: NamedBenchmarks,
    intermediate: bool,
    closed_runs: bool,
    join: bool,
    progress: Progress = silent,
) -> FieldBook:
    """The lines of the runs. The runs are changed too: their nameless ends are named."""
    for run, first in copied_runs(runs):
        run.doubts.append(Finding.of("duplicate.run", file=first.file, line=first.line).at_line(run.line))
    findings = keep_numbers_apart(runs, named)
    shared, unjoined = junctions(runs, named) if join else (set(), [])
    cuts = NamedBenchmarks({*named.listed, *shared, *also_named}, named.pattern)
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
        raise error_at(runs[-1].file, runs[-1].line, text)
    doubts, about = _doubt_ids(runs, maker.lines, cuts, intermediate)
    if shared:
        findings.append(Finding.of("read.junctions", ids=listing(sorted(shared))))
    if passed := passed_run_ends(runs, cuts):
        findings.append(Finding.of("read.passed_ends", ids=listing(passed)))
    findings += [*maker.doubts, *doubts, *unjoined, *unmatched_names(runs, maker.lines, named)]
    return FieldBook([_noted(line, about) for line in maker.lines], findings, runs, maker.sections)


def _doubt_ids(
    runs: Sequence[Run], lines: Sequence[FieldLine], named: NamedBenchmarks, intermediate: bool
) -> tuple[list[Finding], dict[str, list[Phrase]]]:
    """The doubts about ids, and for each such id the text for the notes of its lines."""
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
