"""The statistical plots: of test values, of sizes against length, and of two stochastic models."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..palette import BLUE, DARK, GREY, ORANGE, VERMILLION
from ..solver.arrays import Bools, Floats
from ..translation import tr
from .figures import distinct, finish, legend, new_figure, plain_figure
from .page import Plot

FEWEST_POINTS, _MOST_DOTS = 3, 10_000


def histogram(standardised: Floats, limit: float) -> list[Plot]:
    values = standardised[np.isfinite(standardised)]
    if len(values) < FEWEST_POINTS:
        return []
    figure, axes = plain_figure(3.0)
    step, edge = (0.5 if len(values) < 500 else 0.2), 6.0
    bins = np.arange(-edge, edge + step / 2, step)
    counts = np.histogram(np.clip(values, -edge + 1e-9, edge - 1e-9), bins)[0]
    axes.fill_between(bins, [*counts, 0], step="post", color=BLUE, lw=0, label=tr("Lines"))
    axes.vlines(bins, 0, np.maximum([0, *counts], [*counts, 0]), color="white", lw=0.8)
    grid = np.linspace(-edge, edge, 241)
    axes.plot(
        grid,
        len(values) * step * np.exp(-(grid**2) / 2) / np.sqrt(2 * np.pi),
        color=DARK,
        label=tr("Normal curve"),
    )
    for side in (-1, 1) if limit < edge else ():
        axes.axvline(side * limit, color=VERMILLION, ls="--", label=tr("Limit") if side > 0 else None)
    axes.set(xlabel=tr("Test value"), ylabel=tr("Lines"), ylim=(0, None))
    axes.yaxis.get_major_locator().set_params(integer=True)
    legend(axes)
    return [
        finish(
            figure,
            tr(
                "The test values (standardised residuals), and the curve that "
                "chance alone gives. The outermost bars hold all beyond ±6."
            ),
        )
    ]


def against_length(
    length: Floats, value_mm: Floats, limit_mm: Floats, beyond: Bools, labels: tuple[str, str, str]
) -> list[Plot]:
    """``labels`` are those of the two axes, and the caption."""
    shown = np.flatnonzero(np.isfinite(length) & np.isfinite(value_mm))
    if len(shown) < FEWEST_POINTS:
        return []
    shown = shown[np.argsort(length[shown])]
    # The limit is one curve when it depends on the length alone; otherwise each point has its own.
    is_curve = bool(np.all(np.diff(limit_mm[shown]) >= -1e-9)) and np.ptp(length[shown]) > 0
    if len(shown) > _MOST_DOTS:
        places = np.column_stack([length[shown], np.abs(value_mm[shown])])
        # By the root, so that one large value does not put all the others into one cell.
        shown = shown[np.sort(distinct((places / (places.max(axis=0) + 1e-9)) ** [1, 0.5] * [400, 200]))]
    length, size, limit_mm, beyond = length[shown], np.abs(value_mm[shown]), limit_mm[shown], beyond[shown]
    figure, axes = plain_figure(3.0)
    dot = 5 if len(shown) < 500 else 1.5
    has_limit = np.isfinite(limit_mm)
    for chosen, colour, label in (
        (~beyond & has_limit, BLUE, tr("Within the limit")),
        (~beyond & ~has_limit, GREY if has_limit.any() else BLUE, tr("Not judged")),
    ):
        if chosen.any():
            axes.plot(length[chosen], size[chosen], "o", color=colour, ms=dot, mew=0, label=label)
    if beyond.any():
        axes.plot(
            length[beyond],
            size[beyond],
            "D",
            color=VERMILLION,
            ms=max(dot, 3),
            mew=0,
            label=tr("Beyond the limit"),
        )
    if has_limit.any():
        colour = GREY if len(shown) > 500 and not is_curve else DARK
        axes.plot(length, limit_mm, "--" if is_curve else "_", color=colour, label=tr("Limit"), zorder=1)
    known = limit_mm[np.isfinite(limit_mm)]
    if len(known) and size.max() > 8 * known.max() > 0:
        axes.set_yscale("symlog", linthresh=float(10 ** np.floor(np.log10(known.max()))))
    axes.set(xlabel=labels[0], ylabel=labels[1], xlim=(0, 1.04 * length[-1] or 1), ylim=(0, None))
    legend(axes)
    return [finish(figure, labels[2])]


def two_models(quantities: Sequence[tuple[str, Floats, Floats]], mra_mm: float) -> Plot:
    figure, panels = new_figure(3.4, len(quantities))
    for axes, (title, *models) in zip(panels, quantities):
        for values, colour, dash, label in zip(
            models, (ORANGE, BLUE), ("--", "-"), (tr("Usual weights"), tr("MRA weights"))
        ):
            ordered = np.sort(values[np.isfinite(values)])
            axes.plot(np.linspace(0, 100, len(ordered)), ordered, dash, color=colour, lw=1.8, label=label)
        axes.set(xlabel=tr("Percentile"), ylim=(0, None))
        axes.set_title(title, fontsize=10)
    panels[0].axhline(mra_mm, color=DARK, lw=0.8, ls=":", label="MRA")
    panels[0].set_ylabel("mm")
    panels[-1].legend(*panels[0].get_legend_handles_labels(), frameon=False, fontsize=9, loc="lower right")
    return finish(
        figure,
        tr("The two models side by side, each sorted by size. The flatter curve is the more homogeneous."),
    )
