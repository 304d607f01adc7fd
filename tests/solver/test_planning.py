"""Plans against exhaustive search, and their figures against the adjustment and the textbook."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from pytest import approx

from levelnet.levelnet_plugin.solver import InputError, Network, Precision, adjust, plan_network
from levelnet.levelnet_plugin.solver.equations import Equations
from levelnet.levelnet_plugin.solver.planning.trial import DesignLimits, Trial
from levelnet.levelnet_plugin.solver.planning.window import Window

from support.designs import every_plan, scattered, small_problem
from support.random_networks import network_of, random_network, seeds
from support.reference import sample_network
from support.textbook import Textbook


@pytest.mark.parametrize(("max_sd", "max_mdb", "km"), [(6.5, None, 389), (10, None, 271), (8, 55, 355)])
def test_the_optimal_plans_of_the_papers_network(max_sd, max_mdb, km):
    plan = plan_network(sample_network(), True, max_sd_mm=max_sd, max_mdb_mm=max_mdb)
    assert plan.length_km == approx(km) and plan.target_met
    assert plan.worst_sd_mm <= max_sd and plan.worst_mdb_mm <= (max_mdb or np.inf)


@pytest.mark.parametrize("seed", range(18))
def test_a_plan_is_within_three_percent_of_exhaustive_search(seed):
    network, candidates, targets, shortest_km = small_problem(seed)
    plan = plan_network(network, candidates, **targets)
    assert plan.target_met and plan.planned[~candidates].all()
    assert shortest_km - 1e-9 <= plan.length_km <= 1.03 * shortest_km


@pytest.mark.parametrize("seed", range(4))
def test_targets_out_of_reach_give_the_least_worst_figure_of_any_plan(seed):
    network, _ = scattered(seed, 6, 12)
    candidates = np.arange(12) > seed
    _, sd, mdb = every_plan(network, candidates)
    precise = plan_network(network, candidates, max_sd_mm=0.9 * sd.min())
    reliable = plan_network(network, candidates, max_mdb_mm=0.9 * mdb.min())
    assert precise.worst_sd_mm == approx(sd.min(), rel=2e-3) and precise.weak_benchmarks.any()
    assert reliable.worst_mdb_mm == approx(mdb.min(), rel=2e-3) and reliable.weak_lines.any()
    assert not precise.target_met and not reliable.target_met


@settings(max_examples=10, deadline=None, derandomize=True)
@given(seeds)
def test_the_predictions_are_those_of_the_adjustment_under_any_datum(seed):
    network = random_network(seed, most=6)
    whole = plan_network(network)
    target = 1.2 * whole.worst_sd_mm or None
    plan = plan_network(network, np.arange(len(network.dh_m)) > 0, max_sd_mm=target, max_mdb_mm=15.0)
    adjusted = adjust(network.without(~plan.planned), precision=Precision.A_PRIORI)
    assert plan.sd_heights_mm == approx(adjusted.sd_heights_mm, nan_ok=True)
    assert np.where(np.isinf(plan.mdb_mm), np.nan, plan.mdb_mm) == approx(adjusted.mdb_mm, nan_ok=True)
    assert plan.redundancy[plan.planned] == approx(
        Textbook(plan.network).redundancy[: plan.planned.sum()], abs=1e-7
    )
    # What all the lines together achieve, the plan achieves too.
    assert plan.target_met or whole.no_datum.any() or whole.worst_mdb_mm > 15


@settings(max_examples=25, deadline=None, derandomize=True)
@given(seeds)
def test_rank_one_updates_agree_with_solving_again(seed):
    equations = Equations(random_network(seed))
    edges = np.arange(equations.graph.edges)
    limits = DesignLimits(np.where(equations.has_height, 3.0, np.inf), np.full(len(edges), 9.0))
    window = Window(Trial(equations, edges >= 0), limits, edges)
    for line in np.random.default_rng(seed).integers(0, len(edges), 12):
        possible = window.prospects()[1][line]
        assert possible == Trial(equations, window.chosen).toggled([line]).is_connected
        if possible:
            window.toggle(line)
    fresh = Window(Trial(equations, window.chosen), limits, edges)
    assert window.margins == approx(fresh.margins, abs=1e-8)


def test_with_no_candidates_the_network_is_only_judged():
    plan = plan_network(network_of("A B 0, B C 0, C A 0, C D 0", length_km=3.0), max_sd_mm=2.0)
    assert plan.planned.all() and plan.length_km == 12 and not plan.target_met
    assert plan.sd_heights_mm == approx(np.sqrt([0, 2, 2, 5])) and plan.routes.tolist() == [2, 2, 2, 1]
    assert plan.mdb_mm == approx([4.13 * 3] * 3 + [np.inf])
    assert plan.weak_benchmarks.tolist() == [False, False, False, True]


def test_with_no_targets_the_plan_is_the_shortest_that_reaches_every_benchmark():
    network, _ = scattered(3, 8, 13)
    assert plan_network(network, True).length_km == approx(every_plan(network, np.ones(13))[0].min())


def test_a_line_is_repeated_where_that_is_shorter_than_a_new_route():
    network = network_of("A B 0, B C 0, C A 0, C D 0, D A 0", length_km=[2, 2, 2, 1, 9])
    candidates = [False, False, False, False, True]
    assert plan_network(network, candidates, max_mdb_mm=20).length_km == 16
    plan = plan_network(network, candidates, max_mdb_mm=20, repeats=2)
    assert plan.length_km == 8 and plan.target_met and plan.source.tolist() == [0, 1, 2, 3, 4, 3]
    assert (
        plan.repeated.tolist() == [False] * 5 + [True] and plan.optional.tolist() == [False] * 4 + [True] * 2
    )


def test_repeats_are_candidates_like_any_other():
    network, _ = scattered(5, 5, 7)
    twice = Network.from_lines(
        *([network.ids[index] for index in np.tile(ends, 2)] for ends in (network.start, network.end)),
        0.0,
        length_km=np.tile(network.length_km, 2),
        sigma0_mm=1.0,
        fixed={"B0": 0.0},
    )
    length, sd, _ = every_plan(twice, np.ones(14))
    plan = plan_network(network, True, max_sd_mm=1.15 * sd.min(), repeats=1)
    assert plan.repeated.any() and plan.length_km == approx(length[sd <= 1.15 * sd.min()].min())


def test_a_repeat_does_not_lessen_an_error_that_runs_share():
    network = network_of("A B 0", sigma_mm=[2.0], shared_mm=[1.0], length_km=[1.0])
    plan = plan_network(network, max_sd_mm=1.45, repeats=5)
    assert plan.planned.sum() == 4 and plan.worst_sd_mm == approx(2**0.5)


def test_a_candidate_that_would_itself_be_weak_is_left_out():
    network = network_of("A B 0, B C 0, C A 0, A C 0, C D 0", length_km=[1, 1, 1, 100, 1])
    plan = plan_network(network, True, max_mdb_mm=10)
    assert plan.planned.tolist() == [True, True, True, False, True]
    assert plan.weak_lines.tolist() == [False, False, False, False, True]


def test_excluded_lines_stay_out():
    network = network_of("A B 0, B C 0, C A 0", length_km=[5, 5, 1], excluded=[0, 0, 1])
    assert plan_network(network, True, repeats=1).planned.tolist() == [True, True, False]


def test_a_larger_plan_has_no_line_to_spare_and_repeats_exactly():
    network, _ = scattered(2, 30, 70)
    whole = plan_network(network)
    targets = {"max_sd_mm": 1.2 * whole.worst_sd_mm, "max_mdb_mm": 1.1 * whole.worst_mdb_mm}
    plan = plan_network(network, True, **targets)
    assert plan.target_met and plan.length_km < 0.7 * whole.length_km
    for line in np.flatnonzero(plan.planned):
        assert not plan_network(plan.network.without(np.arange(70) == line), **targets).target_met
    assert np.array_equal(plan.planned, plan_network(network, True, **targets).planned)


def test_a_search_shows_progress_and_stops_when_told():
    seen = []

    def progress(fraction):
        seen.append(fraction)
        if fraction > 0.5:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        plan_network(sample_network(), True, max_sd_mm=8, progress=progress)
    assert seen == sorted(seen) and seen[-1] < 0.6


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"max_sd_mm": 0}, "must be positive"),
        ({"max_mdb_mm": np.nan}, "must be positive"),
        ({"repeats": 6}, "0 to 5"),
        ({"candidates": [True]}, "one value for each line"),
    ],
)
def test_unusable_settings_are_refused(options, message):
    with pytest.raises(InputError, match=message):
        plan_network(sample_network(), **options)


def test_a_network_of_control_alone_has_nothing_to_plan():
    network = network_of("A B 0, B C 0")
    with pytest.raises(InputError, match="every benchmark is control"):
        plan_network(replace(network, roles=np.ones(3, dtype=int), height_m=np.zeros(3)), True)
