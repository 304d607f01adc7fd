"""A STAR*NET project file: the settings that its data files leave unsaid, as rows of ``key value``."""

from __future__ import annotations

import re
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from ...findings import Finding
from ..records import Record, read_head, read_whole, records, text_of

_SETTING = re.compile(r"(\w+)[\s=]+(.*)")
_DATA_FILE = re.compile(r'[0-9]+\s+"?([^"]+)"?')


class StarnetProject(NamedTuple):
    file: str
    settings: dict[str, Record]  # by key, each with its value as the text
    data_files: frozenset[str]

    def word(self, key: str) -> str:
        return self.settings[key].text.upper() if key in self.settings else ""


NO_PROJECT = StarnetProject("", {}, frozenset())


def is_project_file(path: Path) -> bool:
    """Old versions call it .prj, as a shapefile does its CRS."""
    suffix = path.suffix.lower()
    is_old = suffix == ".prj" and path.is_file() and read_head(path).upper().startswith(b"*STAR*NET")
    return is_old or suffix == ".snproj"


def project_of(data: Path, code_page: str) -> tuple[StarnetProject, list[Finding]]:
    """The one with the data's name, or else that lists the data, or else the only one in its folder."""
    try:
        paths = sorted(path for path in data.parent.iterdir() if is_project_file(path) and path.is_file())
    except OSError:
        paths = []
    paths.sort(key=lambda path: path.suffix.lower() != ".snproj")
    named = [path for path in paths if path.stem.casefold() == data.stem.casefold()]
    projects = [_read(path, code_page) for path in named[:1] or paths]
    projects = [one for one in projects if data.name.casefold() in one.data_files] or projects
    keys = ("linear_units", "level_section_type", "level_std_err")
    if len({tuple(map(one.word, keys)) for one in projects}) > 1:
        names = [one.file for one in projects]
        return NO_PROJECT, [Finding.of("weights.which_project", file=data.name, projects=names)]
    return (projects[0] if projects else NO_PROJECT), []


def _read(path: Path, code_page: str) -> StarnetProject:
    settings, data_files = dict[str, Record](), set()
    for line, text in records(text_of(read_whole(path), code_page)):
        if listed := _DATA_FILE.fullmatch(text):
            data_files.add(PureWindowsPath(listed[1].strip()).name.casefold())
        elif setting := _SETTING.fullmatch(text):
            settings.setdefault(setting[1].lower(), Record(line, setting[2].strip()))
    return StarnetProject(path.name, settings, frozenset(data_files))
