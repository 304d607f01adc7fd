"""STAR*NET data: a code and its values on each line, and options that start with a dot; and its project."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from math import sqrt
from pathlib import Path, PureWindowsPath
from statistics import median
from typing import NamedTuple

from ...findings import Finding, Phrase
from ...solver.network import Role
from ...translation import tr
from ..records import Record, damaged, read_head, read_whole, records, text_of
from ..units import METRES_IN
from .content import ImportedBenchmark, ImportedLine
from .draft import NUMBER, TURNS, Draft

HELD, FREE = "!", ("*", "&")
POINTS, ELLIPSOIDAL = {"E", "C", "P"}, {"EH", "CH", "PH"}
OTHER_CODES = re.compile(r"[ABDMTV]|D[BEMNV]|T[BE]|BM|SS|G[0-9]?|G[HP]")
OPTION = re.compile(r"\.[A-Z]|\.[23]D")
# Each option that matters here, and the shortest form that tells it from the others.
OPTIONS = {
    "UNITS": "U",
    "SEPARATOR": "SE",
    "DATA": "DA",
    "INCLUDE": "I",
    "ORDER": "O",
    "MULTIPLIER": "MU",
    "ALIAS": "AL",
    "PREFIX": "PRE",
    "LWEIGHT": "LW",
    "ELEVATION": "EL",
}
UNITS = {
    "METERS": "m",
    "METRES": "m",
    "FEETUS": "usft",
    "FEETINT": "ft",
    "FEETINTL": "ft",
    "FEETINTERNATIONAL": "ft",
}
ANGULAR_UNITS = ("DMS", "DD", "GONS", "MILLIGONS", "SECONDS", "CC")
# Whole numbers up to the first limit are more likely turns; up to the second they may be.
USUAL_TURNS, MOST_TURNS = 20, 100
# Lines that are usually shorter than this may be in km.
SHORTEST_USUAL_M = 5.0
_CONFIRM = Phrase.of("unit.confirm_heights")
_SETTING = re.compile(r"(\w+)[\s=]+(.*)")
_DATA_FILE = re.compile(r'[0-9]+\s+"?([^"]+)"?')


class StarnetProject(NamedTuple):
    """The settings that the data files leave unsaid, from rows of ``key value``."""

    file: str
    settings: dict[str, Record]  # by key, each with its value as the text
    data_files: frozenset[str]

    def word(self, key: str) -> str:
        return self.settings[key].text.upper() if key in self.settings else ""


NO_PROJECT = StarnetProject("", {}, frozenset())


def is_starnet(head: str) -> bool:
    rows = [words for record in records(head) if (words := _words(record.text))]
    codes = [words[0].upper() for words in rows]
    leveling = {"L", *POINTS, *ELLIPSOIDAL}
    known = sum(bool(code in leveling or OPTION.match(code) or OTHER_CODES.fullmatch(code)) for code in codes)
    # A plain table of points named A, B, C has the same codes, but no options, marks or joined names.
    is_telling = any(
        OPTION.match(code)
        or (code in POINTS and words[-1] == HELD)
        or (code in ("L", "D", "A", "M") and len(words) > 2 and re.fullmatch(r"[^-]+(-[^-]+)+", words[1]))
        for code, words in zip(codes, rows)
    )
    return is_telling and known >= 0.8 * len(rows)


def read_starnet(
    path: Path, rows: Iterable[Record], code_page: str, height_unit: str | None, length_unit: str | None
) -> Draft:
    project, findings = _project_of(path, code_page)
    reader = _StarnetReader(Draft(path.name, "STAR*NET"), project, height_unit, length_unit)
    for record in rows:
        reader.take(record)
    reader.finish()
    reader.draft.findings += findings
    return reader.draft


def _words(text: str) -> list[str]:
    content = re.split(r"#|(?:^|(?<=[\s,!*]))['\"]", text, maxsplit=1)[0].replace(",", " ")
    # Marks may touch each other and their number, as in 100.0!!!
    words: list[str] = []
    for word in content.split():
        value = word.rstrip("!*&")
        words += filter(None, [value, *word[len(value) :]]) if NUMBER.fullmatch(value or "0") else [word]
    return words


class _StarnetReader:
    def __init__(
        self, draft: Draft, project: StarnetProject, height_unit: str | None, length_unit: str | None
    ) -> None:
        self.draft, self.project = draft, project
        # The user's word goes before the project's.
        self.height_unit = height_unit or UNITS.get(project.word("linear_units"))
        self.section_type = project.word("level_section_type")
        self.length_unit = length_unit or (TURNS if self.section_type.startswith("TURN") else None)
        self.unit: str | None = None
        self.separator, self.multiplier = "-", 1.0
        self.is_on = self.orthometric = True
        self.north_first = project.word("coordinate_order") != "EN"
        self.line = self.switched_off = 0
        # The first line whose unit nothing states.
        self.guessed_at = 0
        # For each line, its length or turns as written.
        self.sizes: list[float] = []
        # The spellings of each id, the first of which is used.
        self.spellings: dict[str, list[str]] = {}

    def take(self, record: Record) -> None:
        self.line, words = record.line, _words(record.text)
        code = words[0].upper() if words else ""
        if code.startswith("."):
            self._take_option(code[1:], words[1:], record.text)
        elif not (words and self.is_on):
            self.switched_off += 1 if words else 0
        elif code == "L":
            self._take_line(words[1:], record.text)
        elif code in POINTS | ELLIPSOIDAL:
            self._take_point(code, words[1:], record.text)
        elif OTHER_CODES.fullmatch(code):
            self.draft.other_records[code] += 1
        else:
            self.draft.doubt(self.line, Finding.of("unread_record", name=words[0][:40]))

    def _take_option(self, given: str, words: list[str], text: str) -> None:
        fitting = (name for name, short in OPTIONS.items() if given.startswith(short))
        option = next((name for name in fitting if name.startswith(given)), "")
        values = [word.upper() for word in words]
        if option == "DATA":
            if values and values[0] not in ("ON", "OF", "OFF"):
                raise damaged(self.draft.file, self.line, text)
            self.is_on = values[0] == "ON" if values else not self.is_on
        elif not (option and self.is_on):
            return
        elif option == "UNITS":
            self._take_units(values)
        elif option == "SEPARATOR":
            self.separator = [*text.split()[1:], "-"][0][0].replace("#", "-")
        elif option == "ORDER":
            self.north_first = "NE" in values or not values or (self.north_first and "EN" not in values)
        elif option == "MULTIPLIER":
            self.multiplier = self.draft.number(words[0], self.line) if words else 1.0
        elif option == "ELEVATION":
            self.orthometric = not (values and values[0].startswith("E"))
        elif option == "INCLUDE":
            name = text.split("#")[0].split(maxsplit=1)[-1].strip(" \"'")
            self.draft.doubt(self.line, Finding.of("unread_record.include", name=name))
        else:
            self.draft.doubt(self.line, Finding.of("unread_record.option", name=option))

    def _take_units(self, values: list[str]) -> None:
        self.unit = self.unit if values else None
        for value in values:
            units = {unit for name, unit in UNITS.items() if name.startswith(value)}
            if len(units) == 1:
                self.unit = units.pop()
            elif units and self.height_unit in units:
                self.unit = self.height_unit
            elif units:
                self.unit = "usft"
                self.draft.doubt(self.line, Finding.of("unit.which_foot").adding(_CONFIRM))
            elif not any(name.startswith(value) for name in ANGULAR_UNITS):
                message = tr("The unit “{name}” is not known. Use Meters, FeetUS or FeetInt.")
                raise self.draft.refusal(self.line, message.format(name=value[:40]))

    def _id(self, name: str) -> str:
        known = self.spellings.setdefault(name.casefold(), [name])
        if name not in known:
            known.append(name)
            doubt = Finding.of("lookalike.taken_for", id=name, other=known[0])
            self.draft.doubt(self.line, doubt, points=known[:1])
        return known[0]

    def _metres(self, word: str) -> float:
        if not (self.unit or self.height_unit):
            self.guessed_at = self.guessed_at or self.line
        self.draft.unit = self.unit or self.height_unit or "m"
        return self.draft.number(word, self.line) * self.multiplier * METRES_IN[self.draft.unit]

    def _take_line(self, words: list[str], text: str) -> None:
        names = words[0].split(self.separator) if words else []
        values = words[1:]
        if len(words) > 3 and (len(names) == 1 or not NUMBER.fullmatch(words[1])):
            names, values = words[:2], words[2:]
        mark = values.pop() if values and values[-1] in (HELD, *FREE) else ""
        if len(names) > 2:
            message = tr("“{text}” is not two ids. Name another separator with .SEPARATOR.")
            raise self.draft.refusal(self.line, message.format(text=words[0][:40]))
        if len(names) != 2 or not 1 <= len(values) <= 3:
            raise damaged(self.draft.file, self.line, text)
        size = self.draft.number(values[1], self.line) if values[1:] else 0.0
        length = self._metres(values[1]) if size else 0.0
        if self.length_unit in METRES_IN:
            length = size * METRES_IN[self.length_unit]
        if mark == HELD:
            self.draft.doubt(self.line, Finding.of("weights.fixed_line"), lines=[len(self.draft.lines)])
        self.sizes.append(size)
        self.draft.lines.append(
            ImportedLine(
                start=self._id(names[0]),
                end=self._id(names[1]),
                dh_m=self._metres(values[0]),
                file_line=self.line,
                length_km=length / 1000 or None,
                sigma_mm=1000 * self._metres(values[2]) or None if values[2:] else None,
                excluded=mark in FREE,
                note=Phrase.of("excluded.free").worded() if mark in FREE else "",
                remark=_description(text),
            )
        )

    def _take_point(self, code: str, words: list[str], text: str) -> None:
        name, values = self._id("".join(words[:1])), words[1:]
        before = 0 if code.startswith("E") else 2
        # A plane record has two coordinates, and perhaps their two standard errors.
        is_plane = before and len(values) in (2, 4)
        if len(values) < max(before, 1) or len(values) > 2 * before + 2:
            raise damaged(self.draft.file, self.line, text)
        xy = None
        if code.startswith("C"):
            first, second = (self.draft.number(word, self.line) for word in values[:2])
            xy = (second, first) if self.north_first else (first, second)
        point = ImportedBenchmark(name, self.line, xy=xy)
        error = "" if is_plane else "".join(values[2 * before + 1 :])
        if is_plane and values[-1] == HELD and NUMBER.fullmatch(values[2]):
            self.draft.doubt(self.line, Finding.of("role.unclear", id=name), points=[name])
        if code in ELLIPSOIDAL or not self.orthometric:
            if error and error not in FREE:
                self.draft.doubt(self.line, Finding.of("role.ellipsoidal", id=name), points=[name])
        elif not is_plane:
            point = self._with_height(point, values[before], error)
        self.draft.add_benchmark(point)

    def _with_height(self, point: ImportedBenchmark, height: str, error: str) -> ImportedBenchmark:
        point = replace(point, height_m=self._metres(height))
        if not error or error in FREE:
            return point
        sigma_mm = 0.0 if error == HELD else 1000 * self._metres(error)
        if sigma_mm < 0:
            raise self.draft.refusal(self.line, tr("A length or a standard deviation cannot be negative."))
        return replace(point, role=Role.WEIGHTED if sigma_mm else Role.FIXED, sigma_mm=sigma_mm or None)

    def finish(self) -> None:
        draft = self.draft
        if self.guessed_at:
            draft.doubt(self.guessed_at, Finding.of("unit.unstated").adding(_CONFIRM))
        if self.switched_off:
            draft.findings.append(Finding.of("skipped.data_off", count=self.switched_off, file=draft.file))
        sizes = [size for size in self.sizes if size]
        if sizes and self._are_turns(sizes):
            draft.lines[:] = [
                replace(line, length_km=None, setups=round(size) or None)
                for line, size in zip(draft.lines, self.sizes)
            ]
        self._give_default_sigmas()

    def _give_default_sigmas(self) -> None:
        """The project's σ is in metres, for the root of a metre or of a turn."""
        draft, setting = self.draft, self.project.settings.get("level_std_err")
        by_turns = self.section_type.startswith("TURN")
        sizes = [(line.setups or 0) if by_turns else 1000 * (line.length_km or 0) for line in draft.lines]
        lacking = [at for at, line in enumerate(draft.lines) if sizes[at] > 0 and not line.sigma_mm]
        if not (setting and lacking):
            return
        if not NUMBER.fullmatch(setting.text) or float(setting.text) < 0:
            raise damaged(self.project.file, setting.line, setting.text)
        if rate_mm := 1000 * float(setting.text):
            for at in lacking:
                draft.lines[at] = replace(draft.lines[at], sigma_mm=rate_mm * sqrt(sizes[at]))
            key = "weights.project_by_turns" if by_turns else "weights.project_by_length"
            sigma = rate_mm if by_turns else rate_mm * sqrt(1000)
            draft.findings.append(
                Finding.of(key, file=draft.file, project=self.project.file, count=len(lacking), sigma=sigma)
            )

    def _are_turns(self, sizes: Sequence[float]) -> bool:
        """The project's options say whether a line gives its length or its turns, and the file does not."""
        are_whole = all(size.is_integer() for size in sizes)
        if self.length_unit == TURNS and not are_whole:
            line = next(line for line, size in zip(self.draft.lines, self.sizes) if not size.is_integer())
            raise self.draft.refusal(
                line.file_line, tr("A count of setups must be whole. Check LENGTH_UNIT.")
            )
        if self.length_unit or self.section_type == "LENGTH":
            return self.length_unit == TURNS
        are_turns, key = are_whole and median(sizes) <= USUAL_TURNS, ""
        if are_turns:
            key = "unit.lengths_as_turns"
        elif are_whole and max(sizes) <= MOST_TURNS:
            key = "unit.lengths_or_turns"
        elif median(sizes) < SHORTEST_USUAL_M:
            key = "unit.small_lengths"
        if key:
            doubt = Finding.of(key).adding(Phrase.of("unit.confirm_lengths"))
            self.draft.doubt(self.draft.lines[0].file_line, doubt)
        return are_turns


def _description(text: str) -> str:
    found = re.search(r"[\s,]['\"](.*)", text.split("#")[0])
    return found[1].strip(" '\"") if found else ""


def is_project_file(path: Path) -> bool:
    """Old versions call it .prj, as a shapefile does its CRS."""
    suffix = path.suffix.lower()
    is_old = suffix == ".prj" and path.is_file() and read_head(path).upper().startswith(b"*STAR*NET")
    return is_old or suffix == ".snproj"


def _project_of(data: Path, code_page: str) -> tuple[StarnetProject, list[Finding]]:
    """The one with the data's name, or else that lists the data, or else the only one in its folder."""
    try:
        paths = sorted(path for path in data.parent.iterdir() if is_project_file(path) and path.is_file())
    except OSError:
        paths = []
    paths.sort(key=lambda path: path.suffix.lower() != ".snproj")
    named = [path for path in paths if path.stem.casefold() == data.stem.casefold()]
    projects = [_read_project(path, code_page) for path in named[:1] or paths]
    projects = [one for one in projects if data.name.casefold() in one.data_files] or projects
    keys = ("linear_units", "level_section_type", "level_std_err")
    if len({tuple(map(one.word, keys)) for one in projects}) > 1:
        names = [one.file for one in projects]
        return NO_PROJECT, [Finding.of("weights.which_project", file=data.name, projects=names)]
    return (projects[0] if projects else NO_PROJECT), []


def _read_project(path: Path, code_page: str) -> StarnetProject:
    settings, data_files = dict[str, Record](), set()
    for line, text in records(text_of(read_whole(path), code_page)):
        if listed := _DATA_FILE.fullmatch(text):
            data_files.add(PureWindowsPath(listed[1].strip()).name.casefold())
        elif setting := _SETTING.fullmatch(text):
            settings.setdefault(setting[1].lower(), Record(line, setting[2].strip()))
    return StarnetProject(path.name, settings, frozenset(data_files))
