"""Made-up jobs with their readings, and every point's height by least squares over the single setups."""

from itertools import count

import numpy as np

from . import fieldbook_writers as writers
from .fieldbook_writers import Station, Survey

# The benchmarks that each run passes, and those that are fixed.
SHAPES = {
    "loop": (["AA"], "A"),
    "line": (["AB"], "AB"),
    "line past control": (["ABC"], "ABC"),
    "out and back": (["AB", "BA"], "A"),
    "open line": (["AB"], "A"),
    "loop off a loop": (["ABA", "BB"], "A"),
    "network": (["AB", "BC", "CA", "ADC", "DB", "CC", "CE"], "AE"),
}
UNIT_M = 1e-5


def name(letter):
    return f"RN{letter}"


def job(shape, rng, method="BF"):
    """The runs, and the known heights. Each run numbers its turning points from 1."""
    routes, fixed = SHAPES[shape]
    truth = {letter: int(rng.integers(9_900_000, 10_000_000)) for letter in "ABCDE"}
    runs, spots = [], count(1)
    for route in routes:
        stations, height, numbers = [], truth[route[0]], count(1)
        for letter in route[1:]:
            way = [
                (str(next(numbers)), int(rng.integers(9_900_000, 10_000_000)))
                for _ in range(rng.integers(1, 4))
            ]
            for point, reached in [*way, (name(letter), truth[letter])]:
                back = int(rng.integers(130_000, 170_000))
                fore = back - (reached - height) + int(rng.normal(0, 20))
                distances = rng.integers(1_500, 4_000, 2) * 1000
                sights = [
                    (f"S{next(spots)}X", int(rng.integers(50_000, 250_000))) for _ in range(rng.integers(3))
                ]
                stations.append(Station(point, back, fore, *distances.tolist(), sights))
                height = reached
        runs.append(Survey(name(route[0]), stations, method))
    return runs, {name(letter): truth[letter] * UNIT_M for letter in fixed}


def dense(runs, known, by_distance):
    """Rows of id, height and the root of its cofactor, in the order observed, with each point once."""
    keys = [
        [
            point if point.startswith("RN") else (number, point)
            for point in (run.start, *(s.to for s in run.stations))
        ]
        for number, run in enumerate(runs)
    ]
    unknown = [key for key in dict.fromkeys(key for own in keys for key in own) if key not in known]
    design, observed, variances = [], [], []
    for run, own in zip(runs, keys):
        for station, start, end in zip(run.stations, own, own[1:]):
            design.append([(key == end) - (key == start) for key in unknown])
            observed.append((station.back - station.fore) * UNIT_M + known.get(start, 0) - known.get(end, 0))
            variances.append(
                (station.back_distance + station.fore_distance) * UNIT_M / 1000 if by_distance else 1
            )
    weighted = np.transpose(design) / variances
    cofactors = np.linalg.inv(weighted @ design)
    solved = dict(zip(unknown, zip(cofactors @ weighted @ observed, np.diag(cofactors))))
    solved |= {key: (height, 0.0) for key, height in known.items()}
    rows, variance = {}, iter(variances)
    for run, own in zip(runs, keys):
        rows.setdefault(own[0], (run.start, *solved[own[0]]))
        for station, end in zip(run.stations, own[1:]):
            height, cofactor = solved[end]
            of_sight = cofactor + next(variance)
            rows |= {
                spot: (spot, height + (station.fore - reading) * UNIT_M, of_sight)
                for spot, reading in station.sights
            }
            rows.setdefault(end, (station.to, height, cofactor))
    return [(point, height, cofactor**0.5) for point, height, cofactor in rows.values()]


def book(runs, distances=True):
    def metres(value):
        return f"{value * UNIT_M:.5f}" if value else ""

    rows = []
    for run in runs:
        rows += [[], [run.start, 0, 0, 0, 0, 0]]
        for station in run.stations:
            rows[-1][1], rows[-1][4] = station.back, station.back_distance
            rows += [[spot, 0, reading, 0, 0, 0] for spot, reading in station.sights]
            rows.append([station.to, 0, 0, station.fore, 0, station.fore_distance])
    width = 6 if distances else 4
    header = ["Point", "BS", "IS", "FS", "BS dist", "FS dist"][:width]
    return [",".join(header), *(",".join([*row[:1], *map(metres, row[1:width])]) for row in rows[1:])]


FORMATS = {
    "book": book,
    "book without distances": lambda runs: book(runs, False),
    "GSI-16": lambda runs: writers.gsi_records(runs, 16),
    "GSI-8": writers.gsi_records,
    "M5": writers.m5_records,
    "REC 500": writers.rec500_records,
}
