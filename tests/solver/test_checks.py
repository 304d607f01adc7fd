"""Loops, traverses and look-alike ids."""

from dataclasses import replace
from itertools import product
from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given, settings

from levelnet.levelnet_plugin.findings import Place
from levelnet.levelnet_plugin.solver import Network, adjust, closures
from levelnet.levelnet_plugin.solver.checks import cycles
from levelnet.levelnet_plugin.solver.checks.mistakes import likely_mistakes
from levelnet.levelnet_plugin.solver.graph.multigraph import components

from benchmarks.networks import grid
from support.random_networks import network_of, random_network, seeds


def signed_sections(network, closure, sections):
    vector = np.zeros(len(sections))
    for step, line in zip(zip(closure.benchmarks, closure.benchmarks[1:]), closure.lines, strict=True):
        assert set(step) == {network.start[line], network.end[line]}
        vector[sections.index(tuple(sorted(step)))] += 1 if step[0] < step[1] else -1
    return vector


def least_total_length(sections, lengths, size):
    """Every even subgraph is listed, and the shortest independent ones taken."""
    incidence = np.array([[node in section for node in range(size)] for section in sections], dtype=int)
    subsets = np.array(list(product((0, 1), repeat=len(sections))))
    even = subsets[~(subsets @ incidence % 2).any(axis=1)]
    spanned, total = {0}, 0.0
    for subset in even[np.argsort(even @ lengths)]:
        code = int("".join(map(str, subset)), 2)
        if code not in spanned:
            spanned |= {code ^ other for other in spanned}
            total += subset @ lengths
    return total


@settings(max_examples=80)
@given(seeds)
def test_closures_are_independent_complete_and_shortest(seed):
    network = random_network(seed, most=7)
    network = replace(
        network, length_km=np.random.default_rng(seed).integers(1, 6, len(network.dh_m)).astype(float)
    )
    pairs = [tuple(sorted(pair)) for pair in zip(network.start.tolist(), network.end.tolist())]
    sections, found = sorted(set(pairs)), closures(network)
    runs = np.array([[pair == section for pair in pairs] for section in sections])
    weights = runs / network.sigma_mm**2
    means = weights @ (np.where(network.start < network.end, 1, -1) * network.dh_m) / weights.sum(axis=1)

    paths = [closure for closure in found if closure.kind != "runs"]
    vectors = np.reshape(
        [signed_sections(network, closure, sections) for closure in paths], (-1, len(sections))
    )
    parts = components(len(network.ids), network.start, network.end)
    fixed = network.roles == 1
    assert len(paths) == len(sections) - len(network.ids) + parts.max() + 1 + fixed.sum() - len(
        set(parts[fixed])
    )
    assert not paths or np.linalg.matrix_rank(vectors) == len(paths)
    for closure, vector in zip(paths, vectors):
        ends = closure.benchmarks[0], closure.benchmarks[-1]
        known = 0 if closure.kind == "loop" else network.height_m[ends[1]] - network.height_m[ends[0]]
        assert closure.misclosure_mm == pytest.approx(1000 * (vector @ means - known), abs=1e-6)
    assert len(found) - len(paths) == np.sum(runs.sum(axis=1) > 1)
    if len(sections) <= 14:
        lengths = np.where(runs, network.length_km, np.inf).min(axis=1)
        total = sum(closure.length_km for closure in paths if closure.kind == "loop")
        assert total == pytest.approx(least_total_length(sections, lengths, len(network.ids)))


def test_large_networks_come_close_to_the_minimum(monkeypatch):
    survey = grid(30, (1, 1))
    lake = np.hypot(*(survey.xy_m - survey.xy_m.mean(axis=0)).T) < 12_000
    network = survey.network.without(lake[survey.network.start] | lake[survey.network.end])
    near = closures(network)
    monkeypatch.setattr(cycles, "MOST_EXACT", 1000)
    exact = closures(network)
    assert 500 < len(near) == len(exact) == adjust(network).dof
    assert 1 <= sum(loop.length_km for loop in near) / sum(loop.length_km for loop in exact) < 1.01


def doubted(network):
    def place_of_line(line):
        return Place(ids=(network.ids[network.start[line]], network.ids[network.end[line]]))

    found = likely_mistakes(
        network, np.zeros(len(network.ids), dtype=bool), SimpleNamespace(place_of_line=place_of_line)
    )
    return [[finding.values["id"], *finding.values["others"]] for finding in found]


@pytest.mark.parametrize(
    ("right", "typed"),
    [("RN120", "RN12O"), ("RN120", "RN210"), ("RN120", "RN 120"), ("007", "7"), ("Itapeva", "Itapeba")],
)
def test_a_mistyped_id_is_named_with_its_meaning(right, typed):
    network = network_of(f"A {right} 1, {right} RN121 1, RN121 RN122 1, RN122 A -3, RN122 X -2")
    network = replace(network, ids=[typed if name == "X" else name for name in network.ids])
    assert doubted(network) == [[typed, right]]


@pytest.mark.parametrize("relief_m", [0.001, 30])
def test_numbered_spurs_do_not_flood(relief_m):
    main, spurs = [f"RN{number}" for number in range(100, 300)], [f"RN{number}" for number in range(300, 500)]
    height = dict(zip(main + spurs, np.random.default_rng(0).normal(0, relief_m, 400)))
    start, end = main + main, main[1:] + main[:1] + spurs
    network = Network.from_lines(
        start, end, [height[b] - height[a] for a, b in zip(start, end)], length_km=1.0
    )
    assert len(doubted(network)) <= 3
