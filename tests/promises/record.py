"""Records what a release offers and stores, by running it. A folder once recorded is never changed.

In tests/:  ../.local/venv/bin/python -m promises.record CHECKOUT_OF_THE_RELEASE
"""

import configparser
import json
import os
import re
import shutil
import sys
import tempfile
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProject,
    QgsVectorLayer,
)
from qgis.core import QgsProcessingModelChildParameterSource as Feed

from support import package


def record_interface(checkout):
    from . import interface

    page = (checkout / "docs" / "python-api.md").read_text(encoding="utf-8")
    rows = {
        name: re.findall(r"`(\w+)(?:\(\w*\))?`", row)
        for name, row in re.findall(r"^\| `(\w+)` \|(.*)", page, re.M)
    }
    results, functions = interface.python_results(), re.findall(r"^([\w.]+)\(.*, \*", page, re.M)
    # The page gives these in sentences.
    imported = ["lines", "notes", "warnings", "doubts"]
    line = ["start", "end", "dh_m", "length_km", "setups", "file_line", "excluded", "note", "remark"]
    rows |= {
        "FieldBook": imported,
        "FieldLine": [*line, "file", "date"],
        "NetworkFile": [*imported, "file", "network", "benchmarks"],
        "ImportedLine": [*line, "sigma_mm"],
        "ImportedBenchmark": ["id", "role", "height_m", "sigma_mm", "xy"],
        "Weighting": [],
        "Result": [
            "heights",
            "h_check",
            "unit",
            "verdict",
            "headline",
            "misclosure_mm",
            "allowed_mm",
            "findings",
        ],
    }
    return {
        "algorithms": {
            name: {
                "parameters": interface.parameters_of(algorithm),
                "outputs": interface.outputs_of(algorithm),
                "fields": interface.fields_of(name),
            }
            for name, algorithm in sorted(interface.algorithms().items())
        },
        "names": sorted(name for found in interface.PACKAGES for name in found.__all__),
        "functions": {name: interface.arguments_of(interface.public(name)) for name in functions},
        "attributes": {name: rows[name] for name in results},
        "enums": {name: interface.members_of(name) for name in rows if name not in results},
    }


def record_layers():
    """A job's layers in one GeoPackage and a shapefile, and a project of them. Returns the heights."""
    from support.qgis_tools import SAMPLES, run, save

    def table(name):
        return f"ogr:dbname='job.gpkg' table=\"{name}\" (geom)"

    own = {
        "LINES": save(SAMPLES / "lines_blunder.geojson", Path("job.gpkg"), "own_lines"),
        "BENCHMARKS": save(SAMPLES / "benchmarks.geojson", Path("job.gpkg"), "own_benchmarks"),
    }
    tested = run(
        "detectoutliers",
        **own,
        SIGMA0=1,
        OUTPUT_LINES=table("tested"),
        OUTPUT_BENCHMARKS=table("tested_points"),
    )
    run("detectoutliers", **own, SIGMA0=1, OUTPUT_LINES="tested.shp")
    cleaned = {**own, "LINES": tested["OUTPUT_LINES"]}
    adjusted = run("adjust", **cleaned, OUTPUT_LINES=table("adjusted"), OUTPUT_BENCHMARKS=table("heights"))
    weighted = run("mraweights", **cleaned, OUTPUT_LINES=table("weighted"))
    imported = run("importfieldbook", INPUT=SAMPLES / "site.gsi", OUTPUT=table("imported"))
    for algorithm in ("detectoutliers", "adjust"):
        run(algorithm, **own, SIGMA0=1, WRITE_BACK=True)
    project = QgsProject.instance()
    for name in ("own_lines", "own_benchmarks", "tested", "adjusted", "heights"):
        project.addMapLayer(QgsVectorLayer(f"{Path('job.gpkg').resolve()}|layername={name}", name))
    project.write(str(Path("job.qgs").resolve()))
    project.clear()
    site = run("adjust", LINES=imported["OUTPUT"], BENCHMARKS=SAMPLES / "site_control.csv")
    return {"adjusted": adjusted.heights, "weighted": weighted.heights, "imported": site.heights}


def record_steps():
    """Layers that hand something on to a later step. Returns how to adjust each, and what that gave."""
    from .interface import NETWORK_FILE
    from support.qgis_tools import SAMPLE, run

    def table(name):
        return f"steps.gpkg|layername={name}"

    run("correctlines", **SAMPLE, STAFF_SCALE=40, OUTPUT_LINES=table("corrected"))
    run("estimateprecision", **SAMPLE, OUTPUT_LINES=table("estimated"))
    run(
        "importnetwork", INPUT=NETWORK_FILE, OUTPUT_LINES=table("network"), OUTPUT_BENCHMARKS=table("control")
    )
    run("adjust", **SAMPLE, OUTPUT_BENCHMARKS=table("points"))
    # A doubt of the reading, and one of the import, travel with the lines.
    Path("doubted.csv").write_text("All in feet\nfrom,to,dh,length_km\nA,B,1,1\nB,A,-1.001,1\n")
    Path("book.csv").write_text("Point,BS,FS,RL\nA,1.5,,10\nTP,1.4,1.2,10.3\nB,,1.0,10.9\n")
    run("detectoutliers", LINES="doubted.csv", SIGMA0=1, OUTPUT_LINES=table("doubted"))
    run("importfieldbook", INPUT="book.csv", OUTPUT=table("book"))
    # So does what a step was told of the columns and the units.
    Path("told.csv").write_text("a,b,c,d\nA,B,1,300\nB,C,2,100\nC,A,-3.003,200\n")
    told = {"FROM_FIELD": "b", "TO_FIELD": "a", "DH_FIELD": "c", "LENGTH_FIELD": "d", "LENGTH_UNIT": 2}
    run("detectoutliers", LINES="told.csv", **told, HEIGHT_UNIT=3, SIGMA0=2, OUTPUT_LINES=table("told"))
    for name in ("doubted.csv", "book.csv", "told.csv"):
        Path(name).unlink()
    steps = {
        "corrected": {"BENCHMARKS": table("points")},
        "estimated": {"BENCHMARKS": table("points"), "SIGMA_FIELD": "vc_sigma"},
        "network": {"BENCHMARKS": table("control")},
        "doubted": {"DATUM": 1, "SIGMA0": 1},
        "book": {"DATUM": 1},
        "told": {"DATUM": 1},
    }
    results = {name: run("adjust", LINES=table(name), **given) for name, given in steps.items()}
    return {
        name: {"given": steps[name], "heights": result.heights, "verdict": result["VERDICT"]}
        for name, result in results.items()
    }


def record_signed_job():
    """The panel's job in a project, with its amendments and results. Returns the heights and the verdict."""
    from levelnet.levelnet_plugin.desktop.panel.dropping import of_paths
    from levelnet.levelnet_plugin.desktop.panel.job import PanelJob
    from levelnet.levelnet_plugin.formats.amendments import Amendment

    from support.qgis_tools import SAMPLES, run

    inputs = [shutil.copy(SAMPLES / name, Path.cwd()) for name in ("valley.csv", "valley_control.csv")]
    job, project = PanelJob(of_paths(inputs), {"TOLERANCE": "4"}), QgsProject.instance()
    job.amendments.add([Amendment("valley.csv", 13, "from", "BM21", "BM12", "Digits swapped")])
    result = run("computeheights", **job.parameters())
    job.report.unlink()
    project.setFileName(str(Path("signed.qgs").resolve()))
    job.store_in(project)
    project.write()
    project.clear()
    return {"heights": result.heights, "verdict": result["VERDICT"]}


def record_model():
    """A user's own model of every step, with each default stored as the designer stores it."""
    from .interface import algorithms
    from support.qgis_tools import SAMPLE

    model = QgsProcessingModelAlgorithm("A saved model", "Tests")
    inputs = {"LINES": "adjust", "BENCHMARKS": "adjust", "INPUT": "importfieldbook"}
    for name, owner in inputs.items():
        model.addModelParameter(
            algorithms()[owner].parameterDefinition(name).clone(), QgsProcessingModelParameter(name)
        )
    for name, algorithm in sorted(algorithms().items()):
        needs_other_inputs = name in ("importnetwork", "compareepochs", "reducesights")
        if isinstance(algorithm, QgsProcessingModelAlgorithm) or needs_other_inputs:
            continue
        step, outputs = QgsProcessingModelChildAlgorithm(algorithm.id()), {}
        step.setChildId(name)
        step.setDescription(algorithm.displayName())
        for parameter in algorithm.parameterDefinitions():
            key = parameter.name()
            value = {"SCENARIOS": 20, "SIGMA0": 1, "NORM": 1, "SIMULATIONS": 0}.get(
                key, parameter.defaultValue()
            )
            if parameter.type() == "sink" and name != "detectoutliers":
                outputs[key.lower()] = QgsProcessingModelOutput(key.lower())
                outputs[key.lower()].setChildOutputName(key)
            elif (name, key) == ("adjust", "LINES"):
                step.addParameterSources(key, [Feed.fromChildOutput("detectoutliers", "OUTPUT_LINES")])
            elif key in inputs and (key in SAMPLE) != (name == "importfieldbook"):
                step.addParameterSources(key, [Feed.fromModelParameter(key)])
            elif not parameter.isDestination():
                step.addParameterSources(key, [Feed.fromStaticValue(value)])
        step.setModelOutputs(outputs)
        model.addChildAlgorithm(step)
    assert model.validate()[0] and model.toFile("saved.model3"), model.validate()


def main(checkout):
    settings = configparser.ConfigParser()
    settings.read(checkout / "metadata.txt")
    target = Path(__file__).resolve().parent / f"release-{settings['general']['version']}"
    target.mkdir()
    package.ROOT = checkout
    application = QgsApplication([], False)
    application.initQgis()
    plugin = package.load_levelnet().classFactory(None)
    plugin.initProcessing()
    from .stored import heights_from_model

    os.chdir(tempfile.mkdtemp())
    heights = record_layers()
    record_model()
    heights["model"] = heights_from_model(Path("saved.model3"))
    recorded = {"interface": record_interface(checkout), "heights": heights, "steps": record_steps()}
    recorded["signed"] = record_signed_job()
    for name, data in recorded.items():
        Path(f"{name}.json").write_text(
            json.dumps(data, ensure_ascii=False, indent=1) + "\n", encoding="utf-8"
        )
    _make_anonymous()
    for file in Path().iterdir():
        if not file.name.endswith(("~", "-wal", "-shm", ".zip")):
            shutil.move(file, target)
    os._exit(0)


def _make_anonymous():
    """A project names its user and its folder, and a GeoPackage may still have a log beside it."""
    import sqlite3

    for project in Path().glob("*.qgs"):
        text = project.read_text(encoding="utf-8").replace(str(Path.cwd()), "/moved")
        text = re.sub(
            r'(saveUser(Full)?=)"[^"]*"', r'\1""', re.sub("<author>.*?</author>", "<author/>", text)
        )
        project.write_text(text, encoding="utf-8")
    for name in sorted(Path().glob("*.gpkg")):
        sqlite3.connect(name).execute("VACUUM INTO 'whole.gpkg'")
        Path("whole.gpkg").replace(name)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
