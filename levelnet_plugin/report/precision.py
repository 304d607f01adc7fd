"""An estimate of precision in plots and tables."""

from __future__ import annotations

import numpy as np

from ..palette import BLUE, DARK, GREY, ORANGE
from ..solver.arrays import Floats
from ..solver.precision.diagnostics import Misfits
from ..solver.precision.estimate import PrecisionEstimate, TermStatus
from ..solver.progress import Progress
from ..solver.statistics import normal_limit
from ..translation import tr
from ..wording import number
from ..workflow.estimation import Estimated, group_name, status_name, term_name, term_unit
from .figures import can_plot, finish, legend, new_figure
from .heights import INTERVAL_ALPHA
from .page import Body, Plot, ReportTable

_MOST_BINS, _IN_A_BIN = 8, 10


def components_table(estimate: PrecisionEstimate) -> ReportTable:
    parts = estimate.components
    rows = [
        (
            group_name(part.group),
            term_name(part.term),
            number(part.sigma, 3),
            "–" if np.isnan(part.sigma) else f"{number(part.low95, 3)} – {number(part.high95, 3)}",
            term_unit(part.term),
            number(part.dof, 1),
            status_name(part.status),
        )
        for part in parts
    ]
    header = (
        tr("Group"),
        tr("Term"),
        "σ",
        tr("95 % interval"),
        tr("Unit of σ"),
        tr("Degrees of freedom"),
        tr("Status of the term"),
    )
    marked = [part.status != TermStatus.ESTIMATED for part in parts]
    return ReportTable(tr("Estimated precision"), header, rows, (0, 1, 4, 6), marked=marked)


def body(estimated: Estimated, progress: Progress) -> Body:
    estimate, (runs, loops) = estimated.estimate, estimated.misfits(progress)
    figures = None
    if can_plot():
        figures = [
            *_plot(runs, tr("Discrepancy (mm)"), tr("Discrepancies between runs, with the fitted model.")),
            *_plot(
                loops, tr("Misclosure (mm)"), tr("Misclosures of loops and traverses, with the fitted model.")
            ),
        ]
    return Body(
        figures, [components_table(estimate), *_customary(runs, loops)], tr("Precision of the leveling")
    )


def _customary(runs: Misfits, loops: Misfits) -> list[ReportTable]:
    rows = [
        (source, formula, str(int(np.sum(misfits.length_km > 0))), number(share * misfits.per_root_km, 2))
        for source, formula, misfits, share in (
            (tr("The mean of a double run, from the discrepancies"), "√(Σ(d²/L)/4n)", runs, 0.5),
            (tr("The means of the sections, from the misclosures"), "√(Σ(w²/L)/N)", loops, 1.0),
        )
        if np.isfinite(misfits.per_root_km)
    ]
    header = tr("Precision of"), tr("Formula"), tr("Number of values"), tr("mm per √km")
    return [ReportTable(tr("The customary figures"), header, rows, (0, 1))] if rows else []


def _plot(misfits: Misfits, label: str, caption: str) -> list[Plot]:
    if not len(misfits.observed_mm):
        return []
    measures = (
        (misfits.length_km, tr("Length (km)")),
        (misfits.setups, tr("Setups")),
        (misfits.sections, tr("Sections")),
    )
    size, size_label = next(measure for measure in measures if np.isfinite(measure[0]).all())
    order = np.argsort(size, kind="stable")
    size, observed, sd_mm, own_mm = (
        values[order] for values in (size, np.abs(misfits.observed_mm), misfits.sd_mm, misfits.own_sd_mm)
    )
    figure, axes = new_figure(3.6)
    many = len(size) > 500
    axes.plot(
        size,
        observed,
        "o",
        color=BLUE,
        ms=1.5 if many else 4.5,
        mew=0,
        alpha=0.7,
        label=tr("Observed values"),
        rasterized=many,
    )
    bins = np.array_split(np.arange(len(size)), int(np.clip(len(size) // _IN_A_BIN, 1, _MOST_BINS)))

    def rms(values: Floats) -> list[float]:
        return [float(np.sqrt(np.mean(values[members] ** 2))) for members in bins]

    middles = [size[members].mean() for members in bins]
    axes.plot(
        middles,
        rms(observed),
        "s",
        color=ORANGE,
        mec=DARK,
        ms=7,
        label=tr("Their root mean square"),
        zorder=5,
    )
    # The model is one curve only if it depends on this size alone. Otherwise each point has its own.
    is_curve = size[0] < size[-1] and bool(np.all(np.diff(sd_mm) >= -0.02 * sd_mm[1:]))
    curves = [
        (sd_mm, "-", DARK, tr("Fitted σ")),
        (normal_limit(INTERVAL_ALPHA) * sd_mm, "--", GREY, tr("95 % lie below")),
    ]
    if not np.allclose(own_mm, sd_mm):
        curves.append((own_mm, ":", DARK, tr("σ if nothing were shared")))
    for values, dash, colour, name in curves:
        if is_curve:
            axes.plot(size, values, dash, color=colour, label=name)
        elif len(bins) > 2 and size[0] < size[-1]:
            axes.plot(middles, rms(values), dash, color=colour, label=name)
        else:
            axes.plot(
                size,
                values,
                {"-": "_", "--": "1", ":": "."}[dash],
                color=colour,
                ms=9 if dash != ":" else 4,
                label=name,
            )
    axes.set(xlabel=size_label, ylabel=label, xlim=(0, None), ylim=(0, None))
    legend(axes, 5)
    return [finish(figure, caption, front=True)]
