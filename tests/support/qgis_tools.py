"""Runs the algorithms in real QGIS: in this process, or through qgis_process."""

import json
import os
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from levelnet.levelnet_plugin.layers.compat import plain_values

from .package import ROOT

SAMPLES = ROOT / "levelnet_plugin" / "samples"
SAMPLE = {"LINES": str(SAMPLES / "lines.geojson"), "BENCHMARKS": str(SAMPLES / "benchmarks.geojson")}
IDS = {
    "adjust",
    "checknetwork",
    "compareepochs",
    "computeheights",
    "correctlines",
    "detectoutliers",
    "estimateprecision",
    "importfieldbook",
    "importnetwork",
    "loadsample",
    "mraweights",
    "plannetwork",
    "reducesights",
    "simulateoutliers",
    "simulateweights",
}
QGIS_PROCESS = shutil.which("qgis_process.bin") or shutil.which("qgis_process")


class Recorder(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.warnings = [], []

    def pushInfo(self, text):
        self.lines.append(text)

    pushConsoleInfo = pushInfo

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)


@dataclass
class Outcome:
    results: dict
    context: QgsProcessingContext
    feedback: Recorder

    def __getitem__(self, name):
        return self.results[name]

    @property
    def log(self):
        return "\n".join(self.feedback.lines)

    @property
    def warnings(self):
        return "\n".join(self.feedback.warnings)

    def layer(self, name="OUTPUT_LINES"):
        layer = QgsProcessingUtils.mapLayerFromString(self.results[name], self.context)
        layer.owner = self.context
        return layer

    def rows(self, name="OUTPUT_LINES"):
        return rows_of(self.layer(name))

    def column(self, field, name="OUTPUT_LINES"):
        return [row[field] for row in self.rows(name)]

    @property
    def findings(self):
        return self.rows("OUTPUT_FINDINGS")

    def codes(self, *grades):
        return {row["code"] for row in self.findings if not grades or row["grade"] in grades}

    def found(self, code):
        return [row for row in self.findings if row["code"] == code]

    @property
    def heights(self):
        return {row["id"]: row["h_adj"] for row in self.rows("OUTPUT_BENCHMARKS")}


def run(name, feedback=None, **parameters):
    """Every sink that is not given goes to memory."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"levelnet:{name}")
    sinks = {d.name(): "memory:" for d in algorithm.destinationParameterDefinitions() if d.type() == "sink"}
    parameters = {
        key: str(value) if isinstance(value, Path) else value
        for key, value in {**sinks, **parameters}.items()
    }
    context, feedback = QgsProcessingContext(), feedback or Recorder()
    context.setProject(QgsProject.instance())
    accepted, message = algorithm.checkParameterValues(parameters, context)
    if not accepted:
        raise QgsProcessingException(message)
    results, _ = algorithm.run(parameters, context, feedback, {}, False)
    return Outcome(results, context, feedback)


def refusal(name, **parameters):
    """The message with which a run fails."""
    with pytest.raises(QgsProcessingException) as caught:
        run(name, **parameters)
    assert "Traceback" not in str(caught.value)
    return str(caught.value)


def rows_of(layer):
    layer = layer if isinstance(layer, QgsVectorLayer) else QgsVectorLayer(str(layer))
    assert layer.isValid()
    return [
        dict(zip(layer.fields().names(), plain_values(feature.attributes())))
        for feature in layer.getFeatures()
    ]


def memory_layer(fields, rows, geometry="None", crs="EPSG:32723", name="layer"):
    """``fields`` is like ``"from:string dh_m:double"``. With a geometry, each row ends with its WKT."""
    layer = QgsVectorLayer(
        "&".join([f"{geometry}?crs={crs}", *(f"field={field}" for field in fields.split())]), name, "memory"
    )
    features = [QgsFeature(layer.fields()) for _ in rows]
    for feature, row in zip(features, rows):
        feature.setAttributes(list(row[: len(layer.fields())]))
        if geometry != "None" and row[-1]:
            feature.setGeometry(QgsGeometry.fromWkt(row[-1]))
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


def save(layer, path, table=None):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = QgsVectorFileWriter.driverForExtension(path.suffix), "UTF-8"
    if table:
        options.layerName = table
        if path.exists():
            options.actionOnExistingFile = QgsVectorFileWriter.CreateOrOverwriteLayer
    layer = layer if isinstance(layer, QgsVectorLayer) else QgsVectorLayer(str(layer))
    assert not QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), layer.transformContext(), options)[
        0
    ]
    return f"{path}|layername={table}" if table else str(path)


def text_file(folder, name, text, encoding="utf-8"):
    (folder / name).write_bytes(text.encode(encoding))
    return folder / name


class Profile:
    """An empty QGIS profile."""

    def __init__(self, folder, **environment):
        self.folder = Path(folder)
        self.plugins = self.folder / "profiles" / "default" / "python" / "plugins"
        self.plugins.mkdir(parents=True)
        self.environment = {
            **os.environ,
            "PATH": "/usr/bin:/bin",
            "QGIS_CUSTOM_CONFIG_PATH": str(folder),
            **environment,
        }

    def with_checkout(self):
        (self.plugins / "levelnet").symlink_to(ROOT)
        return self.enabled()

    def enabled(self):
        finished = self.call("plugins", "enable", "levelnet")
        assert finished.returncode == 0, finished.stderr
        return self

    def call(self, *arguments):
        command = [QGIS_PROCESS, *map(str, arguments)]
        return subprocess.run(
            command, capture_output=True, text=True, env=self.environment, cwd=self.folder, timeout=300
        )

    def attempt(self, algorithm, **parameters):
        name = algorithm if isinstance(algorithm, Path) else f"levelnet:{algorithm}"
        return self.call(
            "run", name, "--json", "--", *(f"{key}={value}" for key, value in parameters.items())
        )

    def run(self, algorithm, **parameters):
        finished = self.attempt(algorithm, **parameters)
        assert finished.returncode == 0, finished.stderr
        return json.loads(finished.stdout)["results"]
