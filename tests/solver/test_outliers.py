"""Outlier detection: the published cases, and what the data cannot tell."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from numpy.testing import assert_allclose

from levelnet.levelnet_plugin.solver import (
    InputError,
    Method,
    Norm,
    NormWeights,
    Solution,
    adjust,
    detect_outliers,
)
from levelnet.levelnet_plugin.solver.equations import Equations
from levelnet.levelnet_plugin.solver.outliers import hypotheses as hypotheses_module
from levelnet.levelnet_plugin.solver.outliers.l1_loops import loop_test
from levelnet.levelnet_plugin.solver.outliers.methods import Criteria, reject
from levelnet.levelnet_plugin.solver.progress import silent

from benchmarks.networks import grid, with_blunders
from support.random_networks import network_of, random_network, seeds
from support.reference import read_network
from support.textbook import Textbook, grounded_edges, is_connected

every_method = pytest.mark.parametrize("method", Method)


def rows(flags):
    return (np.flatnonzero(flags) + 1).tolist()


def blundered(network, metres_by_line):
    dh_m = network.dh_m.copy()
    dh_m[list(metres_by_line)] += list(metres_by_line.values())
    return replace(network, dh_m=dh_m)


@pytest.mark.parametrize("method", set(Method) - {Method.TAU})
def test_published_blunder_is_line_5_alone(method):
    found = detect_outliers(read_network("papers/chebyshev_blunder"), method, scenarios=20_000)
    assert rows(found.outlier) == rows(found.suspect) == [5]
    assert found.blunder_mm[4] == pytest.approx(58.8, abs=0.05)
    if method == Method.SNOOPING:
        assert found.statistic[4] == pytest.approx(8.42, abs=0.005)


@every_method
def test_clean_published_network_keeps_every_line(method):
    found = detect_outliers(read_network("papers/chebyshev"), method)
    assert not found.suspect.any()
    if method == Method.VL1:
        assert 27 < found.cutoff_mm < 31.5
        assert found.calibration.success_pct == pytest.approx(95.65, abs=0.5)


@pytest.mark.parametrize("method", [Method.SUBSET, Method.TAU])
def test_brazil_with_unknown_sigma_is_clean(method):
    found = detect_outliers(read_network("papers/brazil_1952", None), method)
    assert not found.outlier.any()
    assert found.scale == pytest.approx(3.77, abs=0.01)


def test_brazil_with_unknown_sigma_shows_metre_blunders():
    network, rng = read_network("papers/brazil_1952", None), np.random.default_rng(1)
    checked = np.flatnonzero((adjust(network).redundancy > 0.4) & (detect_outliers(network).routes == 3))
    # The sizes differ, for two equal blunders at one junction are the same data as one on its third line.
    for count in [1, 2] * 15:
        lines = rng.choice(checked, count, replace=False)
        found = detect_outliers(
            blundered(network, {line: rng.choice([-1, 1]) * size for line, size in zip(lines, (0.8, 1.3))})
        )
        assert found.suspect[lines].all() and found.outlier.sum() <= count + 1


def test_a_sigma_that_the_data_refute_is_reported():
    found = detect_outliers(read_network("papers/brazil_1952", 1.0))
    assert found.sigma_contradicted and found.estimated_scale == pytest.approx(3.77, abs=0.01)
    assert not detect_outliers(read_network("papers/brazil_1952", 4.0)).sigma_contradicted


def test_unknown_sigma_neither_floods_nor_misses():
    network, rng = read_network("papers/brazil_1952", None), np.random.default_rng(2)
    truth = adjust(network).adjusted_dh_m
    surveys = [replace(network, dh_m=truth + rng.normal(0, 5 * network.sigma_mm) / 1000) for _ in range(100)]
    assert sum(detect_outliers(survey).outlier.sum() for survey in surveys) < 25
    mesh, lines = with_blunders(replace(grid(20, (1, 1)).network, sigma_known=False), 12)
    found = detect_outliers(mesh)
    assert found.suspect[lines].all() and found.scale == pytest.approx(1, abs=0.1)


@every_method
def test_blunder_shared_by_both_runs_is_found(method):
    network = grid(4, (2, 3), runs=2).network
    found = detect_outliers(blundered(network, {40: 0.2, 41: -0.2}), method, cutoff_mm=30)
    assert found.suspect[[40, 41]].all()
    assert_allclose(found.blunder_mm[[40, 41]], [200, -200], atol=10)
    assert set(found.series[np.abs(found.blunder_mm) > 100]) == {found.series[40]}


@every_method
def test_blunder_in_one_run_spares_the_other(method):
    found = detect_outliers(blundered(grid(4, (2, 3), runs=2).network, {41: 0.2}), method, cutoff_mm=30)
    assert rows(np.abs(found.blunder_mm) > 100) == [42] and not found.suspect[40]


@pytest.mark.parametrize("method", set(Method) - {Method.TAU})
def test_two_runs_that_nothing_else_checks_are_both_suspect(method):
    found = detect_outliers(network_of("A B 1.00, B A -1.05, B C 2"), method, cutoff_mm=10)
    assert found.outlier.sum() == 1 and rows(found.suspect) == [1, 2]
    assert_allclose(found.blunder_mm, [-50, -50, np.nan])
    assert found.routes.tolist() == [1, 1, 1] and np.isnan(found.statistic[2])


def test_two_blunders_in_a_cut_of_three_make_the_third_suspect():
    found = detect_outliers(blundered(read_network("papers/chebyshev"), {0: 0.3, 4: -0.5}))
    assert found.outlier.sum() == 2 and rows(found.suspect) == [1, 5, 7]
    assert all(len(finding.suspects) == 2 and not finding.located for finding in found.findings)


def test_a_wrong_weighted_height_is_blamed_on_the_control():
    network = network_of(
        "A B 1, B C 1, C D 1, D A -3, A C 2, B D 2",
        weighted={"A": (0, 1), "B": (1, 1), "C": (2.1, 1), "D": (3, 1)},
    )
    found = detect_outliers(network)
    assert (
        not found.suspect.any() and found.findings[0].control.tolist() == [2] and rows(found.uncertain) == [3]
    )


@settings(max_examples=50)
@given(seeds)
def test_series_and_routes_agree_with_removing_edges(seed):
    network = random_network(seed, most=8)
    found, edges = detect_outliers(network), grounded_edges(network)
    keys = [frozenset(pair) for pair in zip(network.start.tolist(), network.end.tolist())]
    keys += range(len(edges) - len(keys))
    sections = dict(zip(keys, edges))

    def parted(key, *others):
        return not is_connected(
            [ends for name, ends in sections.items() if name not in (key, *others)], *sections[key]
        )

    for line, key in enumerate(keys[: len(network.start)]):
        partners = {other for other in sections if other != key and parted(key, other)}
        assert found.routes[line] == (1 if parted(key) else 2 if partners else 3)
        alike = {keys[other] for other in np.flatnonzero(found.series == found.series[line])} - {key}
        if found.routes[line] == 2:
            assert found.series[line] > 0 and alike == {
                other for other in partners if isinstance(other, frozenset)
            }
        else:
            assert found.series[line] == 0


@every_method
@settings(max_examples=40)
@given(seeds)
def test_rejections_never_disconnect(method, seed):
    network = random_network(seed)
    found = detect_outliers(replace(network, sigma_mm=network.sigma_mm / 5), method, cutoff_mm=0.5)
    edges = grounded_edges(network)
    kept = [ends for ends, out in zip(edges, [*found.outlier, *[False] * len(edges)]) if not out]
    assert all(is_connected(kept, *ends) for ends in edges)
    assert found.suspect[found.outlier].all() and np.isfinite(found.blunder_mm[found.outlier]).all()


@settings(max_examples=50)
@given(seeds)
def test_projector_between_runs_and_sections_equals_the_dense_one(seed):
    network = random_network(seed)
    equations, book = Equations(network), Textbook(network)
    tests = hypotheses_module.Hypotheses(equations.covariance, silent)
    vectors = np.zeros((len(tests), len(book.v)))
    for number, vector in enumerate(vectors):
        edges = tests.edges_of(number)
        vector[edges] = equations.graph.sections.sign[edges] / book.sigma[edges]
        vector /= np.linalg.norm(vector)
    assert_allclose(tests.table, vectors @ book.projector @ vectors.T, atol=1e-9)
    assert_allclose(tests.table.diagonal(), tests.redundancy, atol=1e-9)
    assert_allclose(tests.scores(book.v[None])[0], -vectors @ (book.v / book.sigma), atol=1e-7)


def test_snooping_equals_adjusting_again_after_each_removal():
    network, _ = with_blunders(grid(19, (1, 1)).network, 130)
    found, left = detect_outliers(network, Method.SNOOPING), network
    while np.nanmax(sizes := np.abs(adjust(left).w_test)) > 3.290527:
        worst = np.flatnonzero(sizes >= np.nanmax(sizes) * (1 - 1e-8))
        worst = worst[found.outlier[worst].argmax()]
        assert found.statistic[worst] == pytest.approx(sizes[worst], rel=1e-6)
        left = left.without(np.arange(len(sizes)) == worst)
    assert found.outlier.sum() > 100 and np.array_equal(found.outlier, left.excluded)


def searched(network):
    """The lines that best subset finds, before any diagnosis chooses among those that fit equally."""
    equations = Equations(network)
    tests = hypotheses_module.Hypotheses(equations.covariance, silent)
    return np.flatnonzero(
        reject(Method.SUBSET, tests, equations.misclosure_mm, Criteria(), silent).edges
    ).tolist()


def test_best_subset_equals_an_exhaustive_search(monkeypatch):
    network, rng = read_network("papers/chebyshev"), np.random.default_rng(3)
    projector, truth = Textbook(network).projector, adjust(network).adjusted_dh_m
    subsets = [np.array(list(combinations(range(20), size))) for size in (1, 2, 3)]
    subsets = [sets[np.linalg.det(projector[sets[:, :, None], sets[:, None]]) > 1e-9] for sets in subsets]
    agreed = {"small": 0, "large": 0}
    for _ in range(100):
        errors = rng.normal(size=20)
        errors[rng.choice(20, 2, replace=False)] += rng.uniform(4, 30, 2) * rng.choice([-1, 1], 2)
        best, best_score = [], 0
        for sets in subsets:
            blocks, parts = projector[sets[:, :, None], sets[:, None]], (projector @ errors)[sets]
            sizes = np.linalg.solve(blocks, parts[..., None])[..., 0]
            prior = 3 * np.log(np.maximum(np.abs(sizes), 4) / 4)
            scores = (sizes * parts - 11.0776 - prior).sum(axis=1) - np.log(np.linalg.det(blocks))
            if scores.max() > best_score:
                best, best_score = sets[scores.argmax()].tolist(), scores.max()
        survey = replace(network, dh_m=truth + errors * network.sigma_mm / 1000)
        agreed["small"] += searched(survey) == best
        with monkeypatch.context() as patch:
            patch.setattr("levelnet.levelnet_plugin.solver.outliers.subset.MOST_TABULATED", 0)
            agreed["large"] += searched(survey) == best
    assert agreed["small"] == 100 and agreed["large"] >= 98


@pytest.mark.parametrize("case", ["papers/chebyshev_blunder", "papers/brazil_1952"])
def test_loop_test_statistics_follow_from_the_loops_of_the_vertex(case):
    network = read_network(case)
    equations, book = Equations(network), Textbook(network)
    v = adjust(
        network, Norm.L1, weights=NormWeights.INVERSE_SIGMA, solution=Solution.VERTEX, simulations=0
    ).residuals_mm
    tree = v == 0
    paths = book.A[~tree] @ np.linalg.inv(book.A[tree])
    covariance = np.diag(book.sigma[~tree] ** 2) + paths * book.sigma[tree] ** 2 @ paths.T
    test = loop_test(equations.graph, equations.sigma_mm, equations.misclosure_mm[None], 0.001, silent)
    assert test.statistic[0] == pytest.approx(v[~tree] @ np.linalg.solve(covariance, v[~tree]))
    assert test.statistic[0] == pytest.approx(book.squares)
    assert_allclose(test.ratios[0, ~tree], np.abs(v[~tree]) / np.sqrt(covariance.diagonal()))


@every_method
@pytest.mark.parametrize("text", ["A B 1, B C 1", "A B 1.1, B C 1.2, C A -2.3, A B 1.1, A C 2.3"])
@pytest.mark.parametrize("sigma0", [None, 1.0])
def test_nothing_is_rejected_without_redundancy_or_misclosure(method, text, sigma0):
    assert not detect_outliers(network_of(text, sigma0_mm=sigma0), method, scenarios=200).suspect.any()


@every_method
def test_the_rounding_of_the_data_is_no_blunder(method):
    network = network_of("A B 1.000, B A -1.001, A B 1.000, A B 1.000", sigma0_mm=None)
    assert not detect_outliers(network, method, cutoff_mm=2).outlier.any()


def test_vl1_asks_for_a_cutoff_where_calibration_would_take_too_long():
    with pytest.raises(InputError, match="Give a cut-off"):
        detect_outliers(grid(70, (1, 1)).network, Method.VL1)
