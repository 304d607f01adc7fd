"""Sound jobs with errors as heavy-tailed as real ones, taken through Compute heights with no QGIS."""

import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np

from levelnet.levelnet_plugin.solver import closures
from levelnet.levelnet_plugin.workflow import compute_heights

from benchmarks.networks import grid

SCALE_MM, TAIL_DOF, PLANTED_M = 0.4, 4, 0.030
# Each job's junctions along a side, the sections of a chain, and the runs of a section.
JOBS = {
    "90, double": (3, (2, 5), 2),
    "340, double": (4, (4, 10), 2),
    "900, double": (6, (5, 10), 2),
    "170, single": (5, (2, 6), 1),
}
# So few loops, each so long, that 30 mm can pass both the tolerance and an estimated σ.
FEW_LOOPS = {"170, single, in 9 loops of 56 km": (4, (4, 10), 1)}
# A first-order class's limits, in mm per √km.
LIMITS = {"tolerance_mm": 4.0, "runs_tolerance_mm": 4.0}


def sound_network(name, rng):
    """Within its tolerance: a job that is not is levelled again."""
    while True:
        network = grid(*{**JOBS, **FEW_LOOPS}[name], int(rng.integers(2**31))).network
        truth_m = np.round(100 + rng.normal(0, 14, len(network.ids)), 4)
        errors_mm = SCALE_MM * rng.standard_t(TAIL_DOF, len(network.dh_m)) * np.sqrt(network.length_km)
        dh_m = np.round(truth_m[network.end] - truth_m[network.start] + errors_mm / 1000, 5)
        network = replace(network, dh_m=dh_m, height_m=np.where(network.roles > 0, truth_m, np.nan))
        if all(closure.passed for closure in closures(network, **LIMITS)):
            return network


def planted(network, rng):
    dh_m = network.dh_m.copy()
    dh_m[rng.integers(len(dh_m))] += rng.choice([-1, 1]) * PLANTED_M
    return replace(network, dh_m=dh_m)


def computed(network, **settings):
    rows = zip(network.start, network.end, network.dh_m, network.length_km)
    text = "".join(f"{network.ids[a]},{network.ids[b]},{dh:.5f},{km}\n" for a, b, dh, km in rows)
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "lines.csv")).write_text(f"from,to,dh_m,length_km\n{text}")
        return compute_heights(path, known={network.ids[0]: network.height_m[0]}, **settings)


def verdicts(name, seed):
    """Sound and with a blunder planted; each with the tolerance, and with none."""
    rng = np.random.default_rng(seed)
    sound = sound_network(name, rng)
    return [
        computed(own, **limits).verdict for own in (sound, planted(sound, rng)) for limits in (LIMITS, {})
    ]
