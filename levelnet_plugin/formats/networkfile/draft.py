"""Collects what a reader finds, and puts each doubt into the notes of the lines that it touches."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from ...findings import Finding
from ...solver.errors import InputError
from ...solver.network import MAX_HEIGHT_M, Role
from ...translation import tr
from ...wording import short_list
from ..records import as_note, damaged, error_at
from .content import ImportedBenchmark, ImportedLine, NetworkFile

NUMBER = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?")
LARGEST_NUMBER = 1e12
TURNS = "setups"  # as the unit of length, for lines that give their count of setups


class Draft:
    """A network file while it is being read. ``finish`` checks it, and gives the result."""

    def __init__(self, file: str, file_format: str) -> None:
        self.file, self.format = file, file_format
        self.unit = "m"
        self.lines: list[ImportedLine] = []
        self.benchmarks: dict[str, ImportedBenchmark] = {}
        self.other_records: Counter[str] = Counter()
        self.findings: list[Finding] = []  # that touch no line
        self._doubts: list[Finding] = []
        self._of_all: list[Finding] = []
        self._of_line: dict[int, list[Finding]] = {}
        self._of_point: dict[str, list[Finding]] = {}

    def number(self, text: str, line: int) -> float:
        if not NUMBER.fullmatch(text.strip()) or abs(float(text)) > LARGEST_NUMBER:
            raise damaged(self.file, line, text)
        return float(text)

    def refusal(self, line: int, message: str) -> InputError:
        return error_at(self.file, line, message)

    def doubt(
        self, line: int, finding: Finding, *, lines: Iterable[int] = (), points: Iterable[str] = ()
    ) -> None:
        """``lines`` are places in :attr:`lines`. A doubt with neither lines nor points touches every line."""
        doubt = finding.at_line(line, self.file)
        self._doubts.append(doubt)
        lists = [self._of_line.setdefault(place, []) for place in lines]
        lists += [self._of_point.setdefault(point, []) for point in points]
        for doubts in lists or [self._of_all]:
            doubts.append(doubt)

    def add_benchmark(self, point: ImportedBenchmark) -> None:
        """A point may be given more than once. Control counts before an approximate height."""
        earlier = self.benchmarks.get(point.id, point)
        if Role.NEW not in (earlier.role, point.role) and (
            (earlier.role, earlier.height_m, earlier.sigma_mm) != (point.role, point.height_m, point.sigma_mm)
        ):
            message = tr("{id} is already control in line {line}, with other values. Keep one of them.")
            raise self.refusal(point.file_line, message.format(id=point.id, line=earlier.file_line))
        kept = earlier if earlier.role != Role.NEW or point.height_m is None else point
        self.benchmarks[point.id] = replace(kept, xy=point.xy or earlier.xy)

    def finish(self) -> NetworkFile:
        skipped = self._other_records()
        if not self.lines:
            message = tr("{file} is {format}, but holds no leveling lines.")
            reasons = [finding.message for finding in (*skipped, *self._doubts[:3])]
            raise InputError(" ".join([message.format(file=self.file, format=self.format), *reasons]))
        self._check_sizes()
        self._check_weights()
        benchmarks = self._benchmarks()
        summary = Finding.of(
            "read.network_file",
            file=self.file,
            format=self.format,
            lines=len(self.lines),
            benchmarks=len(benchmarks),
            control=sum(point.role != Role.NEW for point in benchmarks),
        )
        lines = [self._noted(place, line) for place, line in enumerate(self.lines)]
        return NetworkFile(
            self.file, lines, benchmarks, [summary, *self._doubts, *self.findings, *skipped], self.unit
        )

    def _other_records(self) -> list[Finding]:
        if not self.other_records:
            return []
        kinds = short_list((f"{kind} ({count})" for kind, count in self.other_records.most_common()), 20)
        count = sum(self.other_records.values())
        return [Finding.of("skipped.other_records", count=count, file=self.file, kinds=kinds)]

    def _check_sizes(self) -> None:
        for line in self.lines:
            if not (line.start and line.end) or abs(line.dh_m) > MAX_HEIGHT_M:
                raise damaged(self.file, line.file_line, f"{line.start} {line.end} {line.dh_m}")
            if any(size is not None and size < 0 for size in (line.length_km, line.setups, line.sigma_mm)):
                raise self.refusal(line.file_line, tr("A length or a standard deviation cannot be negative."))

    def _check_weights(self) -> None:
        used = {place: line for place, line in enumerate(self.lines) if not line.excluded}
        weighted = [point for point in self.benchmarks.values() if point.role == Role.WEIGHTED]
        blank = [line for line in used.values() if not line.sigma_mm]
        if 0 < len(blank) < len(used):
            note = Finding.of("weights.no_sigma", count=len(blank), total=len(used))
            self.findings.append(note.at_line(blank[0].file_line, self.file))
        elif blank and weighted:
            self.doubt(weighted[0].file_line, Finding.of("weights.control_alone"))
        lacking = [place for place, line in used.items() if not (line.sigma_mm or line.size)]
        if lacking and len(lacking) < len(used):
            doubt = Finding.of("weights.no_length", count=len(lacking), total=len(used))
            self.doubt(self.lines[lacking[0]].file_line, doubt, lines=lacking)

    def _benchmarks(self) -> list[ImportedBenchmark]:
        """The control, and every point of a line. The other points belong to other kinds of survey."""
        reached: dict[str, int] = {}
        for line in self.lines:
            reached.setdefault(line.start, line.file_line)
            reached.setdefault(line.end, line.file_line)
        kept = [point for point in self.benchmarks.values() if point.id in reached or point.role != Role.NEW]
        if count := len(self.benchmarks) - len(kept):
            self.findings.append(Finding.of("skipped.points", count=count, file=self.file))
        for point in kept:
            if point.id not in reached:
                self._of_all += self._of_point.pop(point.id, [])
        unlisted = [ImportedBenchmark(*item) for item in reached.items() if item[0] not in self.benchmarks]
        return kept + unlisted

    def _noted(self, place: int, line: ImportedLine) -> ImportedLine:
        at_ends = [doubt for point in (line.start, line.end) for doubt in self._of_point.get(point, ())]
        doubts = list(dict.fromkeys([*self._of_line.get(place, ()), *at_ends, *self._of_all[:20]]))
        return replace(line, note=f"{line.note} {as_note([], doubts)}".strip()) if doubts else line
