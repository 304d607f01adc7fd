"""The rates of the verdict, for docs/validation.md."""

import numpy as np

from support.heavy_tails import FEW_LOOPS, JOBS, verdicts


def rates(jobs=300):
    print(
        "| Runs | Sound, with a tolerance | Sound, with none | 30 mm, with a tolerance | 30 mm, with none |"
    )
    print("| --- " * 5 + "|")
    for name in [*JOBS, *FEW_LOOPS]:
        found = np.array([verdicts(name, seed) for seed in range(jobs)])
        shares = ([100 * np.mean(case == word) for word in ("ready", "check", "failed")] for case in found.T)
        print(f"| {name} | {' | '.join(' / '.join(f'{share:.1f}' for share in own) for own in shares)} |")
