"""How often each method names exactly the benchmarks that moved. Prints the tables of docs/validation.md."""

from dataclasses import replace

import numpy as np

from levelnet.levelnet_plugin.solver.epochs.comparison import MOVEMENT_ALPHA
from levelnet.levelnet_plugin.solver.epochs.epoch import Epoch
from levelnet.levelnet_plugin.solver.epochs.model import build_model
from levelnet.levelnet_plugin.solver.epochs.penalties import Direction
from levelnet.levelnet_plugin.solver.epochs.site import Site
from levelnet.levelnet_plugin.solver.epochs.stability import EpochMethod, find_stable
from levelnet.levelnet_plugin.solver.progress import silent

from .networks import freed, grid
from .timing import print_table
from support.reference import sample_network

METHODS = {
    "Stepwise congruency": (EpochMethod.STEPWISE, Direction.EITHER),
    "L1": (EpochMethod.L1, Direction.EITHER),
    "Best subset": (EpochMethod.SUBSET, Direction.EITHER),
    "Best subset, mostly down": (EpochMethod.SUBSET, Direction.DOWN),
}
# How many move; negative when they sink.
PAPER_CASES = {"None moves": 0, "1 sinks": -1, "3 sink": -3, "5 sink": -5, "7 sink": -7, "1 rises": 1}


class Trials:
    """Two epochs of one design, every benchmark a reference. The design is reduced only once."""

    def __init__(self, network, sizes_mm):
        self.network, self._sizes_mm = freed(network), sizes_mm
        site = Site.of([self.network] * 2, None)
        epoch = Epoch.screened(self.network, site.numbers[0], site.rank, 1e-12, silent)
        self._references = build_model(site, [epoch] * 2, np.ones(2), 0.0, silent).references
        values, axes = np.linalg.eigh(self._references.normals[0])
        self._noise = axes[:, 1:] / np.sqrt(values[1:])

    def movements_mm(self, moving, rng):
        moves = np.zeros(len(self.network.ids))
        moves[rng.choice(len(moves), abs(moving), replace=False)] = rng.uniform(*self._sizes_mm, abs(moving))
        return moves * np.sign(moving)

    def draw(self, moving, rng):
        moves = self.movements_mm(moving, rng)
        offsets = rng.normal(size=(2, self._noise.shape[1])) @ self._noise.T + [0 * moves, moves]
        return replace(self._references, offsets_mm=offsets), moves != 0

    def percent_exact(self, method, direction, moving, count, seed=0):
        """An answer that names a rival does not count."""
        rng, exact = np.random.default_rng(seed), 0
        for _ in range(count):
            references, moved = self.draw(moving, rng)
            found = find_stable(references, method, direction, MOVEMENT_ALPHA, np.inf, silent)
            exact += np.array_equal(~found.held, moved) and not found.contested.any()
        return 100 * exact / count


def papers():
    return Trials(sample_network(), (22, 44))


def chain_like():
    """Four loops of chains: 33 benchmarks, of which 28 have only two neighbours."""
    return Trials(grid(3, sections=(3, 3)).network, (10, 20))


def two_hundred():
    """6 × 6 junctions, with up to four benchmarks between neighbours: 200 in all."""
    return Trials(grid(6, sections=(2, 5), seed=11).network, (10, 20))


def rates():
    for title, trials, cases, count in (
        ("Of 11 benchmarks", papers(), PAPER_CASES, 1000),
        ("Of 33 in chains", chain_like(), {"None moves": 0, "5 sink": -5, "12 sink": -12}, 300),
        ("Of 200", two_hundred(), {"None moves": 0, "20 sink": -20, "70 sink": -70}, 60),
    ):
        rows = [
            [name, *(f"{trials.percent_exact(*how, moving, count):.0f}" for moving in cases.values())]
            for name, how in METHODS.items()
        ]
        print_table([f"{title}, {count:,} trials", *cases], rows)
