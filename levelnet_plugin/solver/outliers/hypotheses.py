"""The blunders that are tested for: one in any run, or one shared by all the runs of a section."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Groups, Ints
from ..covariance import Covariance
from ..graph.multigraph import Graph, components
from ..norms.least_squares import LeastSquares
from ..progress import Progress, silent

# Up to here the whole projector takes 3 MB, and looking it up beats solving for its rows.
MOST_TABULATED = 600
# What is left of a redundancy, as a share of it, once nothing checks the line any more.
UNTESTABLE = 1e-7
_USUAL_REDUNDANCY = 0.5
# Those of a pass of the search, and of their rivals.
_MOST_RESPONSES = 256


class Hypotheses:
    """Unit vectors c in the space of whitened observations, and the residual projector R between them.

    ``scores`` is cᵀe for the whitened residuals e, with the sign of the blunder; ``redundancy`` is cᵀRc.
    Baarda's w is score/√redundancy, and the estimated blunder score/redundancy, in σ.

    Of the sections in series only the least precise is listed: the others would score exactly the same.
    There the blunder is the fewest σ.
    """

    def __init__(self, covariance: Covariance, progress: Progress, lines: int | None = None) -> None:
        """The edges from ``lines`` on are ties to control."""
        self.covariance, self.sigma_mm = covariance, covariance.sigma_mm
        graph = self.graph = covariance.graph
        self.lines = graph.edges if lines is None else lines
        self.solver = LeastSquares(graph, covariance.weight)
        cofactors = self.cofactors = self.solver.cofactors(progress)
        sections, chains, series = graph.sections, graph.chains, graph.series
        variance = self.solver.section_variance

        looped = np.flatnonzero(~series.bridge)
        classes = Groups(np.unique(series.label[looped], return_inverse=True)[1])
        whole = looped[classes.argmin(-variance[looped])] if len(looped) else looped
        runs = np.flatnonzero(sections.runs[sections.of_edge] > 1)
        # A run's σ is here what is left of it once the other runs have shown the error that they share.
        of_runs = covariance.weighted_variances(np.ones(graph.edges))[runs]
        sigma = np.sqrt(np.concatenate([variance[whole], 1.0 / of_runs]))
        order = np.argsort(np.concatenate([sections.first[whole], runs]), kind="stable")
        self._sigma, self._numbers = sigma[order], np.arange(len(order))
        self.section = np.concatenate([whole, sections.of_edge[runs]])[order]
        self.run = np.concatenate([np.full(len(whole), -1), runs])[order]  # −1 for a whole section
        tested = covariance.weighted_variances(cofactors.redundancy)[runs] / of_runs
        self.redundancy = np.concatenate([cofactors.section_redundancy[whole], tested])[order]

        # Each c has a part along its section's mean, and that a part along its chain's sum.
        share = np.where(self.run < 0, 1.0, covariance.share[self.run])
        of_section = share * self._sigma / np.sqrt(variance[self.section])
        # Against the other runs of its section, a run counts with its own error alone.
        self._own = covariance.own_weight[self.run] * self._sigma**2
        self._of_runs = np.sqrt(share * self._own)
        self._chain = chains.of_section[self.section]
        self._root, self._responses = np.sqrt(self.solver.chain_variance), dict[int, Floats]()
        along = chains.sign[self.section] * np.sqrt(
            variance[self.section] / self.solver.chain_variance[self._chain]
        )
        self._of_chain = np.where(series.bridge[self.section], 0.0, of_section * along)

        # A stiff tie's own σ is no measure of a wrong height, so its c is lengthened to that of a usual line.
        ties = np.flatnonzero((sections.first[self.section] >= self.lines) & (self.redundancy > 0))
        stretch = np.sqrt(np.maximum(_USUAL_REDUNDANCY / self.redundancy[ties], 1.0))
        self._sigma[ties] *= stretch
        self._of_chain[ties] *= stretch
        self.redundancy[ties] *= stretch**2

    def only(self, kept: Bools, progress: Progress) -> Hypotheses:
        covariance = self.covariance.only(kept, self.graph.only(kept))
        return Hypotheses(covariance, progress, int(kept[: self.lines].sum()))

    @cached_property
    def expanded(self) -> Hypotheses:
        """Those of the graph in which shared errors are edges of their own."""
        covariance = self.covariance.expanded
        return Hypotheses(Covariance(covariance.graph, covariance.sigma_mm), silent)

    def __len__(self) -> int:
        return len(self.section)

    @property
    def distinct(self) -> int:
        """The number of different tests. The two runs of a section on no loop make only one."""
        return len(self) - int(np.sum(self.graph.series.bridge & (self.graph.sections.runs == 2)))

    def residuals(self, misclosures: Floats) -> Floats:
        """Least-squares residuals for each row of misclosures."""
        if len(misclosures) > 1 and self.graph.edges <= MOST_TABULATED:
            return misclosures @ self._residual_table
        return np.array([self.solver.residuals(row) for row in misclosures])

    def scores(self, residuals: Floats) -> Floats:
        sections = self.graph.sections
        weighted = self.covariance.weighted_residuals(residuals) * -sections.sign
        if sections.count == self.graph.edges:
            return weighted[:, sections.first[self.section]] * self._sigma
        of_section = np.add.reduceat(weighted[:, sections.groups.order], sections.groups.starts, axis=1)
        return np.where(self.run < 0, of_section[:, self.section], weighted[:, self.run]) * self._sigma

    def rows(self, chosen: Ints, among: Ints | slice = slice(None)) -> Floats:
        """cᵀRc′ between the chosen hypotheses and all, or some, of the others."""
        if len(self) <= MOST_TABULATED:
            return self.table[chosen][:, among]
        return self._solve_rows(chosen, self._numbers[among])

    @cached_property
    def table(self) -> Floats:
        return self._solve_rows(self._numbers, self._numbers)

    def _solve_rows(self, chosen: Ints, among: Ints) -> Floats:
        junctions, chain, others = self.graph.chains.junctions, self._chain[chosen], self._chain[among]
        ends = np.array([junctions.head[others], junctions.tail[others]])
        at_ends = np.array([response[ends] for response in self.responses(chosen)]).reshape(
            len(chosen), *ends.shape
        )
        explained = (at_ends[:, 0] - at_ends[:, 1]) / (self._root[chain, None] * self._root[others])
        rows = ((chain[:, None] == others) - explained) * self._of_chain[chosen, None] * self._of_chain[among]
        row, column = np.nonzero(self.section[chosen, None] == self.section[among])
        rows[row, column] += self._within(chosen[row], among[column])
        return rows

    def summed_rows(self, chosen: Ints, factors: Floats, responses: Floats | None = None) -> Floats:
        """``factors @ rows(chosen)``, summed on the junctions. ``responses`` are the chosen ones'."""
        if len(self) <= MOST_TABULATED:
            return factors @ self.table[chosen]
        junctions, chain = self.graph.chains.junctions, self._chain[chosen]
        responses = np.array(self.responses(chosen)) if responses is None else responses
        loads = factors * self._of_chain[chosen]
        of_chain = junctions.differences((-loads / self._root[chain]) @ responses) / self._root
        np.add.at(of_chain, chain, loads)
        row = of_chain.take(self._chain)
        row *= self._of_chain
        is_run, groups = self.run[chosen] >= 0, self.graph.sections.groups
        if is_run.any():
            which, edges = groups.all_members(self.section[chosen[is_run]])
            runs = self._of_edge[edges]
            np.add.at(row, runs, factors[is_run][which] * self._within(chosen[is_run][which], runs))
        return row

    def responses(self, chosen: Ints) -> list[Floats]:
        """The junctions' potentials under a unit flow along each one's chain.

        A search asks for the same few again and again, so the latest are kept.
        """
        junctions, chains, kept = self.graph.chains.junctions, self._chain[chosen].tolist(), self._responses
        new = [chain for chain in dict.fromkeys(chains) if chain not in kept]
        if new:
            kept.update(zip(new, self.solver.laplacian.responses(junctions.tail[new], junctions.head[new])))
        found = [kept[chain] for chain in chains]
        if len(kept) > _MOST_RESPONSES:
            self._responses = dict(zip(chains[:_MOST_RESPONSES], found))
        return found

    def _within(self, first: Ints, second: Ints) -> Floats:
        """For pairs in one section: its runs are also tested against each other."""
        within = (first == second) * self._own[first] - self._of_runs[first] * self._of_runs[second]
        return np.where((self.run[first] >= 0) & (self.run[second] >= 0), within, 0.0)

    @cached_property
    def _of_edge(self) -> Ints:
        """The hypothesis of each run that has one of its own."""
        numbers = np.full(self.graph.edges, -1)
        numbers[self.run[self.run >= 0]] = np.flatnonzero(self.run >= 0)
        return numbers

    @cached_property
    def _residual_table(self) -> Floats:
        return np.array([self.solver.residuals(row) for row in np.eye(self.graph.edges)])

    def edges_of(self, hypothesis: int) -> Ints:
        if self.run[hypothesis] >= 0:
            return self.run[[hypothesis]]
        return self.graph.sections.groups.members(self.section[hypothesis])

    def flags(self, chosen: Ints) -> Bools:
        """The edges that each row of hypotheses rejects. −1 pads a row."""
        sections = self.graph.sections
        row, column = np.nonzero(chosen >= 0)
        picked = chosen[row, column]
        whole = self.run[picked] < 0
        of_section = np.zeros((len(chosen), sections.count), dtype=bool)
        of_section[row[whole], self.section[picked[whole]]] = True
        flags = of_section[:, sections.of_edge]
        flags[row[~whole], self.run[picked[~whole]]] = True
        return flags


def keep_connected(graph: Graph, rejected: Bools, preference: Floats) -> Bools:
    """``rejected``, less the edges that the network needs to hang together: those of least ``preference``."""
    kept = ~rejected
    if not components(graph.size, graph.tail[kept], graph.head[kept]).any():
        return rejected
    rejected = rejected.copy()
    rejected[graph.cheapest_tree(np.lexsort((preference, rejected))).edge[1:]] = False
    return rejected
