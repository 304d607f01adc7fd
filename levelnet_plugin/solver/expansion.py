"""A network whose runs share errors, as a larger one of independent lines."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .covariance import lead_through_links
from .equations import Equations
from .network import MIN_SIGMA_MM, Network, Role


def expanded(network: Network) -> Network:
    """The runs of a section lead to an extra benchmark, and a link of zero with the shared σ leads on.

    Lines and benchmarks keep their numbers; the links and the extra benchmarks follow them. An extra
    benchmark has the id of the true one that its link leads to. Excluded lines keep their ends.
    """
    if network.shared_mm is None:
        return network
    equations = Equations(replace(network, roles=np.zeros_like(network.roles)))
    covariance, lines, count = equations.covariance, equations.lines, len(network.dh_m)
    linked = covariance.linked

    def longer(values: np.ndarray, added: float) -> np.ndarray:
        return np.concatenate([values, np.full(len(linked), added, dtype=values.dtype)])

    changed = np.concatenate([lines, count + np.arange(len(linked))])
    start, end, sigma_mm = longer(network.start, 0), longer(network.end, 0), longer(network.total_sigma_mm, 0)
    start[changed], end[changed] = lead_through_links(
        equations.graph.sections, linked, network.start[lines], network.end[lines], len(network.ids)
    )
    sigma_mm[changed] = np.maximum(covariance.expanded.sigma_mm, MIN_SIGMA_MM)
    return replace(
        network,
        ids=[*network.ids, *(network.ids[index] for index in end[count:].tolist())],
        roles=longer(network.roles, Role.NEW),
        height_m=longer(network.height_m, np.nan),
        height_sigma_mm=longer(network.height_sigma_mm, np.nan),
        start=start,
        end=end,
        dh_m=longer(network.dh_m, 0.0),
        sigma_mm=sigma_mm,
        length_km=longer(network.length_km, 0.0),
        setups=longer(network.setups, 0.0),
        excluded=longer(network.excluded, False),
        shared_mm=None,
        trig=None if network.trig is None else longer(network.trig, False),
    )
