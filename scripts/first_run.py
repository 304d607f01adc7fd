"""Runs Compute heights through qgis_process and prints a summary. Start it with scripts/adjust."""

from __future__ import annotations

import argparse
import json
import re
import subprocess
import sys
from pathlib import Path

SAMPLES = Path(__file__).resolve().parent.parent / "levelnet_plugin" / "samples"
OUTPUTS = {
    "OUTPUT_LINES": "adjusted_lines.gpkg",
    "OUTPUT_BENCHMARKS": "adjusted_benchmarks.gpkg",
    "OUTPUT_FINDINGS": "findings.gpkg",
    "REPORT": "report.html",
}


def main(qgis_process: str, arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(
        "scripts/adjust", description="Computes the heights of the bundled sample, or of your own files."
    )
    parser.add_argument(
        "items",
        nargs="*",
        metavar="INPUT [BENCHMARKS] [PARAMETER=VALUE ...]",
        help="for example: book.csv KNOWN=BM1=50.000 TOLERANCE=12",
    )
    parser.add_argument(
        "--out",
        type=Path,
        default=Path("results"),
        help="the folder for the layers and the report (default: results)",
    )
    options = parser.parse_intermixed_args(arguments)
    given = dict(item.split("=", 1) for item in options.items if re.match("[A-Z0-9_]+=", item))
    files = [item for item in options.items if not re.match("[A-Z0-9_]+=", item)]
    if len(files) > 2:
        parser.error("give at most two files: the input, and the benchmarks")
    parameters = dict(zip(("INPUT", "BENCHMARKS"), (str(Path(file).absolute()) for file in files)))
    if not files and not {"INPUT", "FOLDER", "LINES"} & given.keys():
        print("The sample: the 20-line network of Suraci & Oliveira (2019), at made-up map positions.\n")
        parameters = {
            "LINES": str(SAMPLES / "lines.geojson"),
            "BENCHMARKS": str(SAMPLES / "benchmarks.geojson"),
            "SIGMA0": "1",
            "TOLERANCE": "4",
        }
    options.out.mkdir(parents=True, exist_ok=True)
    parameters = {
        **parameters,
        **{name: str(options.out.absolute() / file) for name, file in OUTPUTS.items()},
        **given,
    }

    # qgis_process would pass over a mistyped name without a word.
    described = (
        subprocess.run(
            [qgis_process, "help", "levelnet:computeheights", "--json"], capture_output=True, text=True
        )
        if given
        else None
    )
    if described and (unknown := given.keys() - json.loads(described.stdout)["parameters"].keys()):
        parser.error(f"no such parameter: {', '.join(sorted(unknown))}. See docs/algorithms.md.")

    command = [
        qgis_process,
        "run",
        "levelnet:computeheights",
        "--json",
        "--",
        *(f"{name}={value}" for name, value in parameters.items()),
    ]
    finished = subprocess.run(command, capture_output=True, text=True)
    if finished.returncode:
        print(finished.stderr.strip() or finished.stdout.strip(), file=sys.stderr)
        return finished.returncode
    answer = json.loads(finished.stdout)
    for text in answer["log"].get("info", []):
        print(text)
    for text in answer["log"].get("warning", []):
        print(f"Warning: {text}")
    print("\nOpen the layers in QGIS, and the report in a browser:")
    for name in OUTPUTS:
        print(f"  {answer['results'].get(name, '')}")
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], sys.argv[2:]))
