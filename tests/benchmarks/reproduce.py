"""Prints the Monte Carlo tables of docs/validation.md, and fails if a claim made there does not hold."""

import sys

from support.package import load_levelnet


def main(scenarios):
    load_levelnet()
    from . import monte_carlo

    misses = (
        monte_carlo.published_rates(scenarios)
        + monte_carlo.mra_study(scenarios)
        + monte_carlo.brazil(scenarios)
    )
    print("\n".join(misses) or "Every claim holds.")
    return bool(misses)


sys.exit(main(int(sys.argv[1]) if len(sys.argv) > 1 else 200_000))
