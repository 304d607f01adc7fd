"""Prints the tables of docs/performance.md. Start it with scripts/benchmark."""

import sys

from support.package import load_levelnet


def main(chosen):
    load_levelnet()
    from . import solver, whole_process

    parts = {
        "solver": solver.at_scale,
        "growth": solver.growth,
        "simulations": solver.simulations,
        "process": whole_process.against_copying,
        "cancel": whole_process.cancelling,
    }
    if not set(chosen) <= parts.keys():
        sys.exit(f"Choose among: {', '.join(parts)}")
    for name in chosen or parts:
        parts[name]()


main(sys.argv[1:])
