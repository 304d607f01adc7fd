"""Seeded networks of national size, with σ = 1 mm·√km and one fixed benchmark."""

from dataclasses import dataclass, replace

import numpy as np

from levelnet.levelnet_plugin.solver.network import Network, Role


@dataclass(frozen=True)
class Survey:
    network: Network
    xy_m: np.ndarray


def grid(side, sections=(10, 30), runs=1, seed=1):
    """A square grid of junctions joined by chains of sections, each levelled ``runs`` times."""
    rng = np.random.default_rng(seed)
    junction = np.arange(side * side).reshape(side, side)
    tail = np.concatenate([junction[:, :-1].ravel(), junction[:-1].ravel()])
    head = np.concatenate([junction[:, 1:].ravel(), junction[1:].ravel()])
    counts = rng.integers(sections[0], sections[1] + 1, len(tail))
    chain = np.repeat(np.arange(len(tail)), counts)
    step = np.arange(len(chain)) - (np.cumsum(counts) - counts)[chain]
    inner = step < counts[chain] - 1
    end = np.where(inner, side * side + np.cumsum(inner) - 1, head[chain])
    start = np.where(step == 0, tail[chain], np.roll(end, 1))

    corners = np.column_stack(np.divmod(junction.ravel(), side)) * 2000.0 * np.mean(sections)
    along = ((step + 1) / counts[chain])[inner, None]
    xy_m = np.vstack(
        [corners, corners[tail[chain[inner]]] * (1 - along) + corners[head[chain[inner]]] * along]
    )
    heights = rng.uniform(0, 1500, len(xy_m))
    length_km = np.round(rng.uniform(1, 3, len(start)), 3)

    backward = np.tile(np.arange(runs) % 2 == 1, len(start))
    start, end, length_km = (np.repeat(column, runs) for column in (start, end, length_km))
    start, end = np.where(backward, end, start), np.where(backward, start, end)
    sigma_mm = np.sqrt(length_km)
    is_fixed = np.arange(len(heights)) == 0
    network = Network(
        ids=[f"RN{number}" for number in range(len(heights))],
        roles=np.where(is_fixed, Role.FIXED, Role.NEW),
        height_m=np.where(is_fixed, heights, np.nan),
        height_sigma_mm=np.full(len(heights), np.nan),
        start=start,
        end=end,
        dh_m=np.round(heights[end] - heights[start] + rng.normal(0, sigma_mm) / 1000, 5),
        sigma_mm=sigma_mm,
        length_km=length_km,
        setups=np.full(len(start), np.nan),
        excluded=np.zeros(len(start), dtype=bool),
        sigma_known=True,
    )
    return Survey(network, xy_m)


def national():
    return grid(44)


def double_run():
    return grid(44, runs=2)


def tenfold():
    return grid(138)


def mesh():
    return grid(200, sections=(1, 1))


def freed(network):
    """The network with every benchmark in the datum."""
    count = len(network.ids)
    return replace(network, roles=np.full(count, Role.DATUM), height_m=np.zeros(count))


def with_blunders(network, count, seed=2):
    """The network with blunders of 0.1 to 1 m on random lines, and those lines."""
    rng = np.random.default_rng(seed)
    lines = rng.choice(len(network.dh_m), count, replace=False)
    dh_m = network.dh_m.copy()
    dh_m[lines] += rng.uniform(0.1, 1.0, count) * rng.choice([-1, 1], count)
    return replace(network, dh_m=dh_m), lines
