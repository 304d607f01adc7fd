"""The terms that a run's variance may have, and the model that they make of a network."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum

import numpy as np
from scipy import sparse

from ..arrays import Floats, Ints
from ..equations import Equations
from ..network import Network
from .likelihood import VarianceModel


class Term(IntEnum):
    KM = 0
    SETUP = 1
    LINE = 2
    SHARED = 3

    def sizes(self, network: Network) -> Floats:
        """What the term's variance is multiplied by on each line; NaN where that is not known."""
        if self == Term.LINE:
            return np.ones(len(network.dh_m))
        sizes = network.setups if self == Term.SETUP else network.length_km
        return np.where((sizes > 0) & (sizes < np.inf), sizes, np.nan)


def model_of(equations: Equations, terms: Sequence[tuple[Floats, bool]], group: Ints) -> VarianceModel:
    """One θ for each group and term, in that order. A term is its sizes, and whether it is shared.

    ``group`` and the sizes have one item for each line in use. A section shares the mean of its runs' terms.
    """
    graph, edges = equations.graph, np.arange(len(group))
    section = graph.sections.of_edge[edges]
    count = (int(group.max()) + 1) * len(terms)
    own, shared = sparse.csr_matrix((count, graph.edges)), sparse.csr_matrix((count, graph.sections.count))
    for number, (sizes, is_shared) in enumerate(terms):
        rows = group * len(terms) + number
        if is_shared:
            shared += sparse.csr_matrix((sizes / graph.sections.runs[section], (rows, section)), shared.shape)
        else:
            own += sparse.csr_matrix((sizes, (rows, edges)), own.shape)
    return VarianceModel(equations, own, shared)
