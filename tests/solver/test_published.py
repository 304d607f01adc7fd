"""The solver against GNU Gama and the papers."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from levelnet.levelnet_plugin.solver import Norm, NormWeights, Solution, adjust, mra_weights

from support.reference import PEERS, read_json, read_network


@pytest.mark.parametrize("case", PEERS)
def test_equals_gnu_gama(case):
    network, expected = read_network(f"peers/{case}"), read_json(f"peers/{case}/expected.json")
    result = adjust(network)
    assert result.dof == expected["dof"]
    assert result.variance_factor == pytest.approx(expected["variance_factor"], rel=1e-6)
    assert_allclose(
        result.heights_m, [expected["heights_m"][name] for name in network.ids], rtol=0, atol=1e-7
    )
    assert_allclose(
        result.sd_heights_mm, [expected["sigma_h_mm"][name] for name in network.ids], rtol=0, atol=1e-3
    )
    assert_allclose(result.residuals_mm, expected["residuals_mm"], rtol=0, atol=1e-4)
    assert_allclose(result.sd_adjusted_mm, expected["sigma_adjusted_dh_mm"], rtol=0, atol=1e-3)
    assert_allclose(result.redundancy, expected["redundancy"], rtol=0, atol=1e-5)


def test_chebyshev_tables():
    network, published = read_network("papers/chebyshev"), read_json("papers/chebyshev/published.json")
    assert_allclose(adjust(network).residuals_mm, published["l2_length_weights_v_mm"], atol=0.0051)
    equal = adjust(network.with_sigmas(np.ones(20)))
    assert_allclose(equal.residuals_mm, published["l2_equal_weights_v_mm"], atol=0.0051)
    weighted = adjust(network, Norm.LINF, simulations=0)
    assert round(weighted.objective, 2) == published["linf_length_weights_objective"]
    assert round(weighted.max_residual_mm, 2) == published["linf_length_weights_max_residual_mm"]
    unit = adjust(network, Norm.LINF, weights=NormWeights.UNIT, simulations=0)
    assert round(unit.objective, 2) == published["linf_equal_weights_objective"]
    vertex = adjust(network, Norm.LINF, solution=Solution.VERTEX, simulations=0)
    at_bound = np.isclose(np.abs(vertex.residuals_mm) / network.length_km, vertex.objective)
    assert at_bound.sum() == published["linf_vertex_residuals_at_bound"]


def test_chebyshev_default_residuals():
    expected = [10.317, -0.209, 8.001, -7.159, -4.632, 0.778, -1.755, 0.791, 2.838, -5.053]
    expected += [7.146, -8.303, 7.369, 4.599, 4.211, 4.308, 0.296, 6.468, -3.211, -4.422]
    assert_allclose(
        adjust(read_network("papers/chebyshev"), Norm.LINF, simulations=0).residuals_mm, expected, atol=5.1e-4
    )


def test_chebyshev_blunder_tables():
    network = read_network("papers/chebyshev_blunder")
    published = read_json("papers/chebyshev_blunder/published.json")
    assert_allclose(adjust(network).residuals_mm, published["l2_length_weights_v_mm"], atol=0.04)
    residuals = adjust(network, Norm.LINF, simulations=0).residuals_mm
    for line, expected in published["linf_length_weights_v_mm_on_critical_loop"].items():
        assert residuals[int(line) - 1] == pytest.approx(expected, abs=0.04)


@pytest.mark.parametrize("solution", Solution)
@pytest.mark.parametrize(
    ("case", "norm", "weights", "objective"),
    [
        ("chebyshev", Norm.L1, NormWeights.INVERSE_VARIANCE, 1.991946),
        ("chebyshev", Norm.L1, NormWeights.INVERSE_SIGMA, 11.727694),
        ("chebyshev", Norm.L1, NormWeights.UNIT, 69.0),
        ("chebyshev", Norm.LINF, NormWeights.INVERSE_VARIANCE, 0.210553),
        ("brazil_1952", Norm.L1, NormWeights.INVERSE_VARIANCE, 11.326993),
        ("brazil_1952", Norm.L1, NormWeights.UNIT, 1780.3),
        ("brazil_1952", Norm.LINF, NormWeights.INVERSE_VARIANCE, 0.388979),
        ("brazil_1952", Norm.LINF, NormWeights.UNIT, 139.2),
    ],
)
def test_objectives(case, norm, weights, objective, solution):
    result = adjust(read_network(f"papers/{case}"), norm, weights=weights, solution=solution, simulations=0)
    assert result.objective == pytest.approx(objective, abs=5.1e-7)


def test_mra_paper():
    published, result = read_json("papers/mra/published.json"), mra_weights(read_network("papers/mra"))
    assert result.mra_mm == pytest.approx(published["mra_mm"], abs=1e-6)
    assert result.iterations == published["iterations"]
    weights = [
        published["raised_weights"].get(str(line), published["initial_weight"]) for line in range(1, 21)
    ]
    assert_allclose(result.weights, weights, atol=5.1e-5)
    comparison = result.comparison()
    for column, (name, model) in enumerate([("usual", result.usual), ("mra", result.adjustment)]):
        assert_allclose(model.residuals_mm, published[f"{name}_v_mm"], atol=0.011)
        assert model.variance_factor == pytest.approx(published[name]["variance_factor"], abs=0.011)
        for quantity in ("sd_v", "sd_h"):
            spread = comparison[quantity][column]
            assert spread.mean == pytest.approx(published[name][f"mean_{quantity}_mm"], abs=0.011)
            assert spread.std == pytest.approx(published[name][f"std_{quantity}_mm"], abs=0.011)


def test_mra_brazil():
    published = read_json("papers/brazil_1952/published.json")
    result = mra_weights(read_network("papers/brazil_1952"))
    assert (round(result.mra_mm, 6), result.iterations) == (published["mra_mm"], published["iterations"])
    assert result.usual.dof == published["dof"]
    for quantity, spreads in result.comparison().items():
        for name, spread in zip(("usual", "mra"), spreads):
            assert spread.std == pytest.approx(published[name][f"std_{quantity}_mm"], abs=0.051)
