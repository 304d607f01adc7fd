"""Prints the tables of docs/performance.md. Start it with scripts/benchmark."""

import sys

from support.package import load_levelnet


def main(chosen):
    load_levelnet()
    from . import causes, epoch_rates, epochs, planning, precision, report, solver, verdicts, whole_process

    parts = {
        "solver": solver.at_scale,
        "growth": solver.growth,
        "simulations": solver.simulations,
        "process": whole_process.against_copying,
        "job": whole_process.whole_job,
        "panel": whole_process.after_a_fix,
        "cancel": whole_process.cancelling,
        "report": report.added_time,
        "precision": precision.speed,
        "epochs": epochs.two_national_epochs,
        "epoch-growth": epochs.growth,
        "corrections": planning.corrections,
        "plans": planning.plans,
    }
    # These count successes, for docs/validation.md, and run only when named.
    studies = {
        "causes": causes.rates,
        "marks": causes.marks,
        "verdicts": verdicts.rates,
        "coverage": precision.coverage,
        "alarms": precision.false_alarms,
        "epoch-rates": epoch_rates.rates,
    }
    if not set(chosen) <= {*parts, *studies}:
        sys.exit(f"Choose among: {', '.join([*parts, *studies])}")
    for name in chosen or parts:
        {**parts, **studies}[name]()


main(sys.argv[1:])
