"""Seeded multigraphs with all that real networks have: parts, runs, spurs, ties and every kind of datum."""

import numpy as np
from hypothesis import strategies

from levelnet.levelnet_plugin.solver import Network

seeds = strategies.integers(0, 2**32 - 1)


def random_survey(seed, most=12, spread=1.0):
    """Keyword arguments for ``Network.from_lines``. ``spread`` is the range of σ, in decades."""
    rng = np.random.default_rng(seed)
    pairs, truth, control = [], {}, {"fixed": {}, "weighted": {}, "datum": {}}
    for part in range(rng.choice([1, 1, 2, 3])):
        names = [f"{part}.{number}" for number in range(rng.integers(2, most + 1))]
        truth.update(zip(names, np.round(rng.uniform(0, 500, len(names)), 3)))
        own = [
            (names[rng.integers(max(0, index - 3), index)], names[index]) for index in range(1, len(names))
        ]
        own += [tuple(rng.choice(names, 2, replace=False)) for _ in range(rng.integers(0, len(names) + 2))]
        repeats = rng.choice([0.0, 0.3, 1.0])
        for _ in range(2):
            own += [pair[:: rng.choice([1, -1])] for pair in own if rng.random() < repeats]
            repeats /= 4
        pairs += own
        kind = rng.choice(
            ["fixed", "weighted", "mixed", "datum", "none"] if part else ["fixed", "mixed", "datum"]
        )
        for name in (
            rng.choice(names, min(len(names), rng.integers(1, 4)), replace=False) if kind != "none" else ()
        ):
            role = rng.choice(["fixed", "weighted"]) if kind == "mixed" else kind
            height = truth[name] + np.round(rng.normal(0, 0.002), 4)
            control[role][name] = (height, rng.uniform(0.5, 3)) if role == "weighted" else height
    # Round figures make ties, and ties make optima that are not unique.
    is_round = rng.random() < 0.5
    sigma = (
        rng.choice([1.0, 1.0, 2.0], len(pairs))
        if is_round
        else 10 ** rng.uniform(-spread / 2, spread / 2, len(pairs))
    )
    errors = rng.normal(0, sigma) + 50 * sigma * (rng.random(len(pairs)) < 0.03)
    errors = np.round(errors, 0 if is_round else 4) / 1000
    return {
        "start": [start for start, _ in pairs],
        "end": [end for _, end in pairs],
        "dh_m": np.array([truth[end] - truth[start] for start, end in pairs]) + errors,
        "sigma_mm": sigma,
        **control,
    }


def random_network(seed, **options):
    return Network.from_lines(**random_survey(seed, **options))


def network_of(text, **options):
    """A network from lines such as ``"A B 1.002, B C -0.5"``; σ is 1 mm and A is fixed at 0 unless told."""
    start, end, dh = zip(*(line.split() for line in text.split(",")))
    if not {"fixed", "weighted", "datum"} & options.keys():
        options["fixed"] = {"A": 0.0}
    return Network.from_lines(start, end, [float(value) for value in dh], **{"sigma0_mm": 1.0, **options})
