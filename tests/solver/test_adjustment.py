"""Cases small enough to check by hand, and the errors of the Python API."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import stats

from levelnet.levelnet_plugin.solver import (
    ConvergenceError,
    GlobalTest,
    InputError,
    Network,
    Norm,
    Precision,
    adjust,
    mra_weights,
)

from support.random_networks import network_of
from support.reference import read_network

TRIANGLE = "A B 1, B C 1, C A -1.997"
every_norm = pytest.mark.parametrize("norm", Norm)


@every_norm
def test_a_loop_of_equal_lines_shares_its_misclosure_equally(norm):
    assert_allclose(adjust(network_of(TRIANGLE), norm, simulations=0).residuals_mm, -1.0)


def test_reliability_figures_of_a_triangle():
    result = adjust(network_of(TRIANGLE))
    assert (result.dof, result.global_test) == (1, GlobalTest.PASSED)
    assert result.variance_factor == pytest.approx(3)
    assert_allclose(result.w_test, -np.sqrt(3))
    assert_allclose(result.mdb_mm, 4.13 * np.sqrt(3))
    assert_allclose(result.bias_to_noise, 4.13 * np.sqrt(2))
    assert_allclose(result.sd_residuals_mm, 1)
    assert_allclose(result.sd_heights_mm, [0, np.sqrt(2), np.sqrt(2)])


def test_unknown_sigma_has_no_global_test_and_estimates_the_scale():
    result = adjust(network_of(TRIANGLE, sigma0_mm=None))
    assert result.global_test == GlobalTest.NOT_APPLICABLE
    assert_allclose(result.w_test, -1)
    assert_allclose(result.mdb_mm, 4.13 * 3)


@pytest.mark.parametrize(
    ("tail", "nudge", "verdict"),
    [
        (0.975, 0.999, "passed"),
        (0.975, 1.001, "failed high"),
        (0.025, 1.001, "passed"),
        (0.025, 0.999, "failed low"),
    ],
)
def test_global_test_turns_at_the_chi_square_quantiles(tail, nudge, verdict):
    sigma = np.sqrt(3 / (nudge * stats.chi2.ppf(tail, 1)))
    assert adjust(network_of(TRIANGLE, sigma0_mm=sigma)).global_test.value == verdict


@every_norm
def test_no_redundancy_gives_a_priori_precisions(norm):
    result = adjust(network_of("A B 1.5", sigma0_mm=2.0), norm)
    assert (result.dof, result.a_posteriori, result.objective) == (0, False, 0)
    assert result.unchecked.all() and np.isnan(result.variance_factor) and np.isnan(result.w_test).all()
    assert_allclose(result.heights_m, [0, 1.5])
    assert_allclose(result.sd_heights_mm, [0, 2], rtol=0.1)


@every_norm
def test_no_unknowns(norm):
    result = adjust(network_of("A B 1.002, B A -0.999", fixed={"A": 5, "B": 6}), norm)
    assert result.dof == 2
    assert_allclose(result.residuals_mm, [-2, -1])


@every_norm
def test_free_network_has_mean_height_zero(norm):
    network = Network.from_lines("ABC", "BCA", [1, 1, -1.997])
    assert_allclose(adjust(network, norm, simulations=0).heights_m, [-0.999, 0, 0.999], atol=1e-12)


@every_norm
def test_excluded_lines_get_their_misfit_where_a_datum_joins_their_ends(norm):
    network = network_of(
        TRIANGLE + ", A B 1.5, X Y 2, X Y 2.1, B X 3, B Z 1, B F 9, C C 0.004",
        excluded=[0, 0, 0, 1, 0, 1, 1, 1, 1, 1],
        fixed={"A": 0, "F": 10},
    )
    result = adjust(network, norm, simulations=0)
    assert_allclose(result.residuals_mm[3:], [-501, 0, -100, np.nan, np.nan, 1, -4], atol=1e-9)
    assert [network.ids[index] for index in np.flatnonzero(result.no_datum)] == ["X", "Y"]
    assert result.max_residual_mm == pytest.approx(1)


def test_precisions_of_a_ring_tied_down_all_round():
    """Far apart entries of this factor underflow to zero, which leaves holes in its pattern."""
    count = 3000
    ring = [str(number) for number in range(count)]
    network = Network.from_lines(
        ring, ring[1:] + ring[:1], 0.0, sigma_mm=3.0, weighted=dict.fromkeys(ring, (0.0, 1.0))
    )
    eigenvalues = 1 + (2 - 2 * np.cos(2 * np.pi * np.arange(count) / count)) / 9
    assert_allclose(
        adjust(network, precision=Precision.A_PRIORI).sd_heights_mm ** 2, np.mean(1 / eigenvalues)
    )


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("A A 1", {}, "Line 1 runs from a benchmark to itself"),
        ("A B nan", {}, "Line 1 has no usable height difference"),
        ("A B 1, B C 1", {"length_km": [1, 0]}, "Line 2 has no usable standard deviation"),
        ("A B 1", {"length_km": [1, 2]}, "one value for each line"),
        ("A B 1", {"excluded": [True]}, "no lines"),
        ("A B 1", {"fixed": {"A": np.inf}}, "A has no usable height"),
        ("A B 1", {"weighted": {"A": (1, 0)}}, "A has no usable standard deviation"),
        ("A B 1", {"fixed": {"A": 1}, "datum": {"A": 1}}, "more than one role"),
        ("A B 1", {"fixed": {"Z": 1}}, r"No control benchmark \(Z\)"),
    ],
)
def test_bad_networks_are_refused(text, options, message):
    with pytest.raises(InputError, match=message):
        adjust(network_of(text, **options))


def test_mra_explains_why_it_has_no_answer():
    with pytest.raises(InputError, match="closes perfectly"):
        mra_weights(network_of("A B 1.1, B C 1.2, C A -2.3"))
    with pytest.raises(InputError, match="no redundancy"):
        mra_weights(network_of("A B 1, B C 1"))
    with pytest.raises(ConvergenceError, match="did not converge in 25 iterations"):
        mra_weights(read_network("papers/mra"), max_iterations=25)


def test_mra_weights_bound_the_residuals_under_a_weighted_datum():
    result = mra_weights(read_network("peers/lother_strehle_weighted"))
    assert result.mra_mm < result.adjustment.max_residual_mm <= result.mra_mm + 0.001
