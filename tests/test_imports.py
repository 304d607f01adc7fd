"""Imports point one way, and no two files import each other."""

import ast
from graphlib import TopologicalSorter

import pytest

from support.package import ROOT

# Each room may import those before it.
ROOMS = [
    "findings",
    "solver",
    "formats",
    "survey",
    "workflow",
    "report",
    "layers",
    "desktop",
    "processing_algs",
]
WITHOUT_QGIS = ROOMS[:6]
FILES = [file for part in ("levelnet_plugin", "processing_algs") for file in (ROOT / part).rglob("*.py")]


def imported_by(file):
    """The project's own files, late and typing imports included; and the other packages."""
    own, others = set(), set()
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            others.update(alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            others.add(node.module.split(".")[0])
        elif isinstance(node, ast.ImportFrom):
            module = file.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            for alias in node.names:
                places = (
                    path / ending if ending else path.with_suffix(".py")
                    for path in (module / alias.name, module)
                    for ending in ("", "__init__.py")
                )
                own.add(next(place for place in places if place in FILES))
    return own, others


IMPORTS = {file: imported_by(file) for file in FILES}


def room_of(file):
    return next((part for part in file.relative_to(ROOT).parts[:2] if part in ROOMS), None)


@pytest.mark.parametrize("room", ROOMS)
def test_imports_point_one_way(room):
    forbidden = {"levelnet", "PyQt5", "PyQt6", *(["qgis", "processing"] if room in WITHOUT_QGIS else [])}
    # Only workbooks are read through GDAL.
    forbidden |= {"osgeo"} if room in set(WITHOUT_QGIS) - {"formats"} else set()
    imports = {file.relative_to(ROOT): found for file, found in IMPORTS.items() if room_of(file) == room}
    later = ROOMS[ROOMS.index(room) + 1 :]
    assert (
        imports
        and [
            file
            for file, (own, others) in imports.items()
            if others & forbidden or any(room_of(other) in later for other in own)
        ]
        == []
    )


def test_no_cycle():
    order = TopologicalSorter({file: own for file, (own, _) in IMPORTS.items()}).static_order()
    assert len(list(order)) == len(FILES)
