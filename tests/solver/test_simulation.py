"""A small seeded sample of the Monte Carlo studies; ``scripts/reproduce`` runs them in full."""

from dataclasses import replace
from itertools import combinations, product

import numpy as np
import pytest
from hypothesis import given, settings
from numpy.testing import assert_allclose

from levelnet.levelnet_plugin.solver import (
    InputError,
    Method,
    Norm,
    Placement,
    Precision,
    adjust,
    detect_outliers,
    simulate_outliers,
    simulate_weights,
)
from levelnet.levelnet_plugin.solver.equations import Equations
from levelnet.levelnet_plugin.solver.norms.estimator import Estimator
from levelnet.levelnet_plugin.solver.outliers.hypotheses import Hypotheses
from levelnet.levelnet_plugin.solver.outliers.methods import Criteria, apply_method
from levelnet.levelnet_plugin.solver.outliers.vertices import l1_vertices
from levelnet.levelnet_plugin.solver.progress import silent
from levelnet.levelnet_plugin.solver.simulation.engine import Blunders, batches
from levelnet.levelnet_plugin.solver.simulation.placement import candidate_sets, random_sets
from levelnet.levelnet_plugin.solver.simulation.precision import simulated_variances

from benchmarks.networks import grid
from support.published import CASES, PUBLISHED
from support.random_networks import network_of, random_network, seeds
from support.reference import read_network


@pytest.mark.parametrize(("case", "band"), [*zip(CASES, range(4)), ("2", 3), ("1", 1)])
def test_published_rates_and_best_subset(case, band):
    low, high = PUBLISHED["bands_sigmas"][band]
    study = simulate_outliers(
        read_network("papers/chebyshev"),
        [Method.SUBSET, Method.SNOOPING, Method.VL1],
        min_sigmas=low,
        max_sigmas=high,
        scenarios=20_000,
        cutoff_mm=PUBLISHED["vl1_cutoff_mm"],
        ranking=case in PUBLISHED["ranking_pct"],
        **CASES[case],
    )
    published = [PUBLISHED["success_pct"][case][name][band] for name in ("snooping", "vl1")]
    assert [study.rates[method].success for method in (Method.SNOOPING, Method.VL1)] == pytest.approx(
        published, abs=1.5
    )
    assert study.rates[Method.SUBSET].success > max(published) + (2 if case == "2" else -1)
    expected = {name: rates[band] for name, rates in PUBLISHED["ranking_pct"].get(case, {}).items()}
    assert study.ranking_pct == pytest.approx(expected, abs=1.5)
    assert all(r.success + r.missed + r.wrong + r.extra == pytest.approx(100) for r in study.rates.values())


def test_false_alarms_of_best_subset_match_snooping():
    rates = simulate_outliers(read_network("papers/chebyshev"), blunders=0, scenarios=40_000).rates
    assert 1.5 < rates[Method.SNOOPING].extra < 2.1
    assert rates[Method.SUBSET].extra <= rates[Method.SNOOPING].extra + 0.1


def test_published_mra_study():
    study, published = simulate_weights(read_network("papers/chebyshev")), PUBLISHED["mra_weights"]
    assert study.mean_mra_mm == pytest.approx(published["mean_mra_mm"], abs=0.15)
    shares = [study.homogeneous_v_pct, study.homogeneous_sd_v_pct, study.homogeneous_sd_h_pct]
    assert shares == pytest.approx(list(published["more_homogeneous_pct"].values()), abs=2.5)
    assert study.residuals["unit_linf"].max == pytest.approx(study.mean_mra_mm)


def test_the_24_uncontrollable_pairs():
    cuts = [
        {1, 5, 7},
        {4, 5, 6},
        {6, 7, 8},
        {1, 4, 8},
        {12, 16, 17},
        {13, 14, 20},
        {14, 15, 18},
        {15, 16, 19},
    ]
    pairs = candidate_sets(Equations(read_network("papers/chebyshev")).graph, 20, 2, False, 0, silent)
    assert sorted(map(tuple, pairs + 1)) == sorted(
        pair for cut in cuts for pair in combinations(sorted(cut), 2)
    )


@pytest.mark.parametrize("size", [1, 2, 3, 4])
@settings(max_examples=15)
@given(seeds)
def test_controllability_agrees_with_listing_every_cut(size, seed):
    graph = Equations(random_network(seed, most=4)).graph
    lines = min(graph.edges, 10)
    sides = np.array([(0, *side) for side in product((0, 1), repeat=graph.size - 1)])
    cuts = sides[:, graph.tail] != sides[:, graph.head]
    expected = [
        chosen
        for chosen in combinations(range(lines), size)
        if (2 * cuts[:, chosen].sum(axis=1) > cuts.sum(axis=1)).any()
    ]
    assert lines < size or list(map(tuple, candidate_sets(graph, lines, size, False, 0, silent))) == expected


@pytest.mark.parametrize("size", [2, 3])
def test_rare_uncontrollable_sets_are_found_on_a_large_network(size):
    graph = Equations(grid(60, (1, 1)).network).graph
    sets = candidate_sets(graph, graph.edges, size, False, 0, silent)
    degree = np.bincount(np.concatenate([graph.tail, graph.head]))
    assert len(sets) > 1000 and all(len(set(row)) == size for row in sets.tolist())
    # In a mesh, every cut of three lines or fewer lies along the border.
    at_border = np.minimum(degree[graph.tail], degree[graph.head]) < 4
    assert (at_border[sets].sum(axis=1) >= 2).all()


def test_a_placement_without_candidates_says_so():
    with pytest.raises(InputError, match="no uncontrollable placement of 1"):
        simulate_outliers(read_network("papers/chebyshev"), placement=Placement.NOT_CONTROLLABLE)
    with pytest.raises(InputError, match="no controllable placement of 2"):
        simulate_outliers(network_of("A B 0, B C 0, C A 0"), blunders=2, placement=Placement.CONTROLLABLE)


@pytest.mark.parametrize("case", ["papers/chebyshev", "papers/brazil_1952", "peers/denmark_clean"])
@pytest.mark.parametrize("method", Method)
def test_simulated_verdicts_are_those_that_users_get(case, method):
    network = read_network(case)
    equations, truth = Equations(network), adjust(network).adjusted_dh_m
    graph, sigma = equations.graph, equations.sigma_mm
    blunders = Blunders(lambda rng, count: random_sets(rng, graph.edges, 2, count), 3, 40)
    errors = next(batches(equations.covariance, 25, 5, silent, blunders=blunders)).errors_mm
    criteria = Criteria(cutoff_mm=5 * float(np.median(sigma)))
    together = apply_method(method, Hypotheses(equations.covariance, silent), errors, criteria, silent)
    for number, row in enumerate(errors):
        alone = detect_outliers(
            replace(network, dh_m=truth + row / 1000), method, cutoff_mm=criteria.cutoff_mm
        )
        if method == Method.VL1 and not np.array_equal(alone.outlier, together.rejected[number]):
            # Unit weights tie often. Another verdict must come from another vertex that is just as good.
            own = np.abs(l1_vertices(graph, np.ones(graph.edges), row[None], silent)[0])
            assert own.sum() == pytest.approx(together.statistic[number].sum())
        elif method == Method.SUBSET and not np.array_equal(alone.outlier, together.rejected[number]):
            # The diagnosis has moved a rejection to a line that explains the misclosures as well.
            left = [
                adjust(alone.network.without(lines)) for lines in (alone.outlier, together.rejected[number])
            ]
            assert alone.suspect[together.rejected[number]].all() and left[0].dof == left[1].dof
            assert left[0].objective == pytest.approx(left[1].objective)
        else:
            assert np.array_equal(alone.outlier, together.rejected[number])


def test_batched_simplex_gives_the_same_residuals_where_the_optimum_is_unique():
    equations, rng = Equations(read_network("papers/chebyshev")), np.random.default_rng(0)
    cost, errors = rng.uniform(0.5, 2, 20), rng.normal(0, 5, (50, 20))
    alone = [l1_vertices(equations.graph, cost, row[None], silent)[0] for row in errors]
    assert_allclose(l1_vertices(equations.graph, cost, errors, silent), alone, atol=1e-9)


@pytest.mark.parametrize(
    "case", ["papers/brazil_1952", "peers/surveyer_free_subset", "peers/lother_strehle_weighted"]
)
def test_simulated_least_squares_precisions_equal_the_analytic_ones(case):
    network, count = read_network(case), 20_000
    exact = adjust(network, precision=Precision.A_PRIORI)
    simulated = simulated_variances(Equations(network), Estimator(), count, 1, silent)
    for variances, expected in zip(
        simulated, (exact.sd_heights_mm, exact.sd_adjusted_mm, exact.sd_residuals_mm)
    ):
        assert_allclose(np.sqrt(variances[: len(expected)]), expected, rtol=4 / np.sqrt(2 * count), atol=1e-9)


@pytest.mark.parametrize("norm", [Norm.L1, Norm.LINF])
def test_robust_precisions_are_seeded_scaled_and_worse_than_least_squares(norm):
    network = read_network("papers/chebyshev")
    first, again, other = (adjust(network, norm, seed=seed) for seed in (1, 1, 2))
    assert first.simulations == 1000 and np.array_equal(first.sd_heights_mm, again.sd_heights_mm)
    assert not np.array_equal(first.sd_heights_mm, other.sd_heights_mm)
    assert 1.0 < np.mean(first.sd_adjusted_mm / adjust(network).sd_adjusted_mm) < 1.4
    a_priori = adjust(network, norm, seed=1, precision=Precision.A_PRIORI)
    assert_allclose(first.sd_residuals_mm, a_priori.sd_residuals_mm * np.sqrt(first.variance_factor))


def test_line_rates_show_the_weak_lines():
    network = network_of("A B 0, A C 0, A D 0, B C 0, B D 0, C D 0, D S 0")
    study = simulate_outliers(network, [Method.SNOOPING], min_sigmas=20, scenarios=2000)
    assert (study.line_success_pct[:6] > 95).all() and study.line_success_pct[6] == 0
    assert study.line_scenarios.sum() == 2000


def test_a_simulation_too_large_is_refused_at_once():
    with pytest.raises(InputError, match="Choose from 1 to 10,000,000"):
        simulate_outliers(read_network("papers/chebyshev"), scenarios=10**7 + 1)
