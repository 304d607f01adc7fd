"""The names of choices that both the dialogs and the reports show."""

from __future__ import annotations

from .translation import tr


def method_names() -> list[str]:
    """In the order of the outlier methods' indexes."""
    return [tr("Best subset"), tr("Data snooping"), tr("Pope's τ"), "VL1", tr("L1 loop test"), tr("Danish")]
