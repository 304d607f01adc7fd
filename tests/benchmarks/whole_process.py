"""qgis_process from GeoPackage to GeoPackage, against merely copying the two layers."""

import os
import signal
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

from osgeo import ogr, osr

from . import networks
from .timing import print_table
from support.desktop import make_tour
from support.qgis_tools import QGIS_PROCESS, Profile

SINKS = ("OUTPUT_LINES", "OUTPUT_BENCHMARKS")
# The algorithm, its settings and its sinks.
JOBS = {
    "Least squares": ("adjust", {}, SINKS),
    "L1": ("adjust", {"NORM": 1}, SINKS),
    "L∞": ("adjust", {"NORM": 2}, SINKS),
    "MRA weights": ("mraweights", {}, SINKS),
    "Detect outliers": ("detectoutliers", {}, (*SINKS, "OUTPUT_RESURVEY")),
    "Check network": ("checknetwork", {}, ("OUTPUT_LOOPS", "OUTPUT_PROBLEMS")),
}
# A small parent, so that the peak memory of its child is the child's own.
_MEASURE = (
    "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True, capture_output=True);"
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)


def write_layers(survey, folder):
    network, xy = survey.network, (survey.xy_m + 4_000_000).tolist()
    ends = list(zip(network.start.tolist(), network.end.tolist()))
    lines = (
        (network.ids[a], network.ids[b], dh, km, "LINESTRING({} {},{} {})".format(*xy[a], *xy[b]))
        for (a, b), dh, km in zip(ends, network.dh_m.tolist(), network.length_km.tolist())
    )
    points = (
        (name, height if height == height else None, "POINT({} {})".format(*place))
        for name, height, place in zip(network.ids, network.height_m.tolist(), xy)
    )
    return {
        "LINES": _write(
            folder / "lines.gpkg", ogr.wkbLineString, ("from", "to"), ("dh_m", "length_km"), lines
        ),
        "BENCHMARKS": _write(folder / "benchmarks.gpkg", ogr.wkbPoint, ("id",), ("height_m",), points),
    }


def _write(path, kind, texts, numbers, rows):
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(5880)
    package = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = package.CreateLayer(path.stem, crs, kind)
    for name in (*texts, *numbers):
        layer.CreateField(ogr.FieldDefn(name, ogr.OFTString if name in texts else ogr.OFTReal))
    layer.StartTransaction()
    for *cells, wkt in rows:
        feature = ogr.Feature(layer.GetLayerDefn())
        for column, cell in enumerate(cells):
            feature.SetField(column, cell)
        feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return path


def _measure(profile, algorithm, parameters, repeats):
    """The best time in seconds, and the peak memory in MB."""
    command = [
        sys.executable,
        "-c",
        _MEASURE,
        QGIS_PROCESS,
        "run",
        algorithm,
        "--",
        *(f"{k}={v}" for k, v in parameters.items()),
    ]
    runs = []
    for _ in range(repeats):
        for old in profile.folder.glob("*.gpkg"):
            old.unlink()
        start = time.perf_counter()
        peak_kb = int(subprocess.check_output(command, env=profile.environment, cwd=profile.folder))
        runs.append((time.perf_counter() - start, peak_kb / 1024))
    return min(runs)


def _copying(profile, layers, repeats):
    return sum(
        _measure(profile, "native:savefeatures", {"INPUT": path, "OUTPUT": "copy.gpkg"}, repeats)[0]
        for path in layers.values()
    )


def _run_all(profile, survey, titles, repeats):
    with tempfile.TemporaryDirectory() as folder:
        layers = write_layers(survey, Path(folder))
        copy = _copying(profile, layers, repeats)
        measured = {
            title: _measure(
                profile,
                f"levelnet:{name}",
                {**layers, **settings, **{sink: f"{sink}.gpkg" for sink in sinks}},
                repeats,
            )
            for title, (name, settings, sinks) in JOBS.items()
            if title in titles
        }
    return copy, measured


def against_copying():
    with tempfile.TemporaryDirectory() as folder:
        profile = Profile(folder).with_checkout()
        copy, national = _run_all(profile, networks.national(), JOBS, 2)
        large_copy, large = _run_all(profile, networks.tenfold(), ("Least squares", "Detect outliers"), 1)
    rows = [["Two copies", f"{copy:.1f} s", "1", "", f"{large_copy / copy:.1f}×", ""]]
    for title, (took, peak) in national.items():
        growth = [f"{more / less:.1f}×" for less, more in zip(national[title], large.get(title, ()))] or [
            "",
            "",
        ]
        rows.append([title, f"{took:.1f} s", f"{took / copy:.2f}", f"{peak:.0f} MB", *growth])
    print_table(
        [
            "Whole process, national",
            "Time",
            "In copies",
            "Peak memory",
            "Time at ten times",
            "Memory at ten times",
        ],
        rows,
    )


def whole_job():
    """Compute heights, with its findings and its report."""
    sinks = {sink: f"{sink}.gpkg" for sink in (*SINKS, "OUTPUT_FINDINGS")}
    with tempfile.TemporaryDirectory() as folder:
        profile, layers = (
            Profile(Path(folder) / "profile").with_checkout(),
            write_layers(networks.national(), Path(folder)),
        )
        copy = _copying(profile, layers, 3)
        rows = [["Two copies", f"{copy:.1f} s", "1", ""]]
        for title, limits in (("Compute heights", {}), ("With a tolerance", {"TOLERANCE": 4})):
            parameters = {**layers, **limits, **sinks, "REPORT": "report.html"}
            took, peak = _measure(profile, "levelnet:computeheights", parameters, 3)
            rows.append([title, f"{took:.1f} s", f"{took / copy:.2f}", f"{peak:.0f} MB"])
    print_table(["Whole process, national", "Time", "In copies", "Peak memory"], rows)


def after_a_fix():
    """The panel in the real desktop, from the click to the new verdict, layers and report."""
    survey = networks.grid(8, sections=(10, 26))
    dh_m = survey.network.dh_m.copy()
    dh_m[len(dh_m) // 2] *= -1
    survey = replace(survey, network=replace(survey.network, dh_m=dh_m))
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        layers, profile = write_layers(survey, folder), Profile(folder / "profile").with_checkout()
        seen = make_tour(folder, script="panel_timing.py")
        assert not seen["errors"], seen["errors"]
        # The same job as the panel's, once it is mended.
        (folder / "fix.csv").write_text(seen["amendments"], encoding="utf-8")
        outputs = {**{sink: f"{sink}.gpkg" for sink in SINKS}, "REPORT": "report.html"}
        whole = _measure(
            profile, "levelnet:computeheights", {**layers, **outputs, "AMENDMENTS": folder / "fix.csv"}, 3
        )[0]
    again = min(seen["seconds"])
    print_table(
        ["Lines", "Compute heights, whole process", "The panel, after a fix", "Share"],
        [[f"{len(dh_m):,}", f"{whole:.2f} s", f"{again:.2f} s", f"{again / whole:.2f}"]],
    )


def cancelling():
    """Interrupts qgis_process at several moments, as Ctrl-C would."""
    delays, leftovers = [], 0
    with tempfile.TemporaryDirectory() as folder:
        profile, layers = (
            Profile(Path(folder) / "profile").with_checkout(),
            write_layers(networks.national(), Path(folder)),
        )
        for name, settings, _ in (JOBS["Least squares"], ("detectoutliers", {"METHOD": 3}, SINKS)):
            for moment in (2.5, 3.5, 4.5, 5.5):
                parameters = {**layers, **settings, **{sink: f"{sink}.gpkg" for sink in SINKS}}
                command = [
                    QGIS_PROCESS,
                    "run",
                    f"levelnet:{name}",
                    "--",
                    *(f"{k}={v}" for k, v in parameters.items()),
                ]
                process = subprocess.Popen(
                    command,
                    env=profile.environment,
                    cwd=profile.folder,
                    stdout=subprocess.DEVNULL,
                    stderr=subprocess.DEVNULL,
                )
                time.sleep(moment)
                os.kill(process.pid, signal.SIGINT)
                start = time.perf_counter()
                failed = process.wait() != 0
                delays.append(time.perf_counter() - start)
                for file in profile.folder.glob("*.gpkg*"):
                    leftovers += failed
                    file.unlink()
    print(f"Longest wait after cancelling: {max(delays):.1f} s. Files left by cancelled runs: {leftovers}.\n")
