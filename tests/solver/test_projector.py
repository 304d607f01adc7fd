"""The short cuts of large networks, against dense algebra."""

from dataclasses import replace

import numpy as np
import pytest

from levelnet.levelnet_plugin.solver import Method, detect_outliers, examine
from levelnet.levelnet_plugin.solver.equations import Equations
from levelnet.levelnet_plugin.solver.outliers.hypotheses import MOST_TABULATED, Hypotheses
from levelnet.levelnet_plugin.solver.outliers.snooping import constant_limit, snoop
from levelnet.levelnet_plugin.solver.progress import silent

from benchmarks.networks import grid, with_blunders
from benchmarks.timing import design_matrix

SHAPES = [(20, (1, 1), 1), (8, (2, 5), 2), (11, (1, 1), 3)]


def prepared(shape):
    network = with_blunders(grid(*shape).network, 12)[0]
    equations = Equations(network)
    hypotheses = Hypotheses(equations.covariance, silent)
    assert len(hypotheses) > MOST_TABULATED
    return network, equations, hypotheses


@pytest.mark.parametrize("shape", SHAPES)
def test_rows_and_their_sums_are_those_of_the_dense_projector(shape):
    network, _, hypotheses = prepared(shape)
    design = design_matrix(network).toarray() / network.sigma_mm[:, None]
    vectors = np.zeros((len(hypotheses), len(design)))
    for number, vector in enumerate(vectors):
        lines = hypotheses.edges_of(number)
        vector[lines] = hypotheses.graph.sections.sign[lines] / network.sigma_mm[lines]
        vector /= np.linalg.norm(vector)
    dense = vectors @ (np.eye(len(design)) - design @ np.linalg.pinv(design)) @ vectors.T
    assert hypotheses.redundancy == pytest.approx(dense.diagonal(), abs=1e-10)
    rng = np.random.default_rng(0)
    # More than are kept, and some of them twice.
    for chosen in (rng.integers(len(hypotheses), size=count) for count in (5, 500, 40)):
        factors = rng.normal(size=len(chosen))
        assert np.abs(hypotheses.rows(chosen) - dense[chosen]).max() < 1e-10
        assert np.abs(hypotheses.summed_rows(chosen, factors) - factors @ dense[chosen]).max() < 1e-10


@pytest.mark.parametrize("shape", SHAPES)
def test_one_scenario_is_snooped_as_each_of_several_is(shape):
    _, equations, hypotheses = prepared(shape)
    residuals = hypotheses.residuals(equations.misclosure_mm[None])
    alone, both = (snoop(hypotheses, residuals.repeat(n, 0), constant_limit(2.5), silent) for n in (1, 2))
    assert alone.chosen.shape[1] > 12 and alone.chosen[0].tolist() == both.chosen[1].tolist()
    assert alone.w[0] == pytest.approx(both.w[1], rel=1e-9)


@pytest.mark.parametrize("alpha", [1e-3, 1e-12])
@pytest.mark.parametrize("shape", SHAPES)
def test_a_method_overlooks_just_the_blunders_of_which_it_suspects_no_line(shape, alpha):
    network = with_blunders(grid(*shape).network, 3)[0]
    dh_m = network.dh_m.copy()
    dh_m[200] += 0.0085 * network.sigma_mm[200]
    network = replace(network, dh_m=dh_m)
    found = detect_outliers(network, Method.SNOOPING, alpha=alpha)
    missed = [one for one in examine(network).in_use if not found.suspect[one.suspects].any()]
    assert [(one.rejected.tolist(), one.shift_sigmas) for one in found.overlooked] == [
        (one.rejected.tolist(), one.shift_sigmas) for one in missed
    ]
    assert len(missed) == (alpha < 1e-3 and shape[2] > 1)
