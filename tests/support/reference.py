"""The reference networks, read in place from beside the checkout."""

import csv
import json

import pytest

from levelnet.levelnet_plugin.solver.network import Network

from .package import DATA, ROOT

PEERS = [
    "denmark_blunder",
    "denmark_clean",
    "ghilani",
    "line_between_fixed",
    "lother_strehle_fixed",
    "lother_strehle_free",
    "lother_strehle_weighted",
    "mikhail",
    "mittermayer_free",
    "stroner",
    "surveyer_free_subset",
    "urban_three_parts",
]


def data_path(relative):
    if not DATA.is_dir():
        pytest.skip("the reference data, which may not be redistributed, is not in ../shared/data")
    return DATA / relative


def read_json(relative):
    return json.loads(data_path(relative).read_text(encoding="utf-8"))


def read_rows(relative):
    with data_path(relative).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def read_network(case, sigma0_mm=1.0):
    """The network in a folder such as ``papers/mra`` or ``peers/ghilani``."""
    lines, benchmarks = read_rows(f"{case}/lines.csv"), read_rows(f"{case}/benchmarks.csv")
    control = {"fixed": {}, "weighted": {}, "datum": {}, "new": {}}
    for row in benchmarks:
        if row["height_m"]:
            role, height = row.get("role", "fixed"), float(row["height_m"])
            control[role][row["id"]] = (height, float(row["sigma_mm"])) if role == "weighted" else height
    del control["new"]
    return Network.from_lines(
        [row["from"] for row in lines],
        [row["to"] for row in lines],
        [float(row["dh_m"]) for row in lines],
        length_km=[float(row["length_km"] or "nan") for row in lines],
        sigma_mm=[float(row["sigma_mm"]) for row in lines] if "sigma_mm" in lines[0] else None,
        sigma0_mm=sigma0_mm,
        **control,
    )


def files(case):
    """The two tables of a case, as parameters."""
    return {"LINES": data_path(f"{case}/lines.csv"), "BENCHMARKS": data_path(f"{case}/benchmarks.csv")}


def sample_network():
    """The papers' 20-line network, as the plugin ships it."""
    features = json.loads(
        (ROOT / "levelnet_plugin" / "samples" / "lines.geojson").read_text(encoding="utf-8")
    )["features"]
    start, end, dh_m, length_km = (
        [f["properties"][name] for f in features] for name in ("from", "to", "dh_m", "length_km")
    )
    return Network.from_lines(start, end, dh_m, length_km=length_km, sigma0_mm=1.0, fixed={"A": 0.0})
