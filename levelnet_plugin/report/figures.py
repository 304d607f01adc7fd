"""Matplotlib figures in the report's style. They become PNG images, which do not grow with the data."""

from __future__ import annotations

import base64
import io
import warnings
from typing import Any

import numpy as np

from ..solver.arrays import Floats, Ints
from ..translation import localised
from .page import Plot

WIDTH_INCHES, DPI = 8.6, 150


def can_plot() -> bool:
    try:
        import matplotlib.figure  # noqa: F401
    except ImportError:
        return False
    return True


def blank_figure(height: float, laid_out: bool = False) -> Any:
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    figure = Figure(figsize=(WIDTH_INCHES, height), dpi=DPI, constrained_layout=laid_out)
    FigureCanvasAgg(figure)
    return figure


def open_frame(axes: Any) -> None:
    for side in ("top", "right"):
        axes.spines[side].set_visible(False)


def plain_figure(height: float) -> tuple[Any, Any]:
    """With room for one row of legend and for axis titles. Fixed margins save half the time."""
    figure = blank_figure(height)
    axes = figure.add_axes([0.085, 0.52 / height, 0.9, 1 - 0.92 / height])
    open_frame(axes)
    return figure, axes


def new_figure(height: float, columns: int = 1) -> tuple[Any, Any]:
    figure = blank_figure(height, laid_out=True)
    axes = figure.subplots(1, columns)
    for panel in np.atleast_1d(axes):
        open_frame(panel)
    return figure, axes


def _use_decimal_mark(figure: Any) -> None:
    from matplotlib.ticker import LogFormatter, ScalarFormatter

    class Local(ScalarFormatter):
        def __call__(self, value: float, position: int | None = None) -> str:
            return localised(super().__call__(value, position))

    for axis in (axis for axes in figure.axes for axis in (axes.xaxis, axes.yaxis)):
        if isinstance(axis.get_major_formatter(), ScalarFormatter):
            axis.set_major_formatter(Local(useOffset=False))
        elif isinstance(axis.get_major_formatter(), LogFormatter):
            axis.set_major_formatter(lambda value, _: localised(format(value, "g")).replace("-", "−"))


def finish(figure: Any, caption: str, front: bool = False) -> Plot:
    """``front`` asks for the place on the first page."""
    _use_decimal_mark(figure)
    image = io.BytesIO()
    with warnings.catch_warnings():
        # An id in a script that the font lacks is drawn as boxes; the tables have it right.
        warnings.filterwarnings("ignore", message="(Glyph|Matplotlib currently)")
        figure.canvas.print_png(image, metadata={"Software": None}, pil_kwargs={"compress_level": 4})
    return Plot(caption, base64.b64encode(image.getvalue()).decode(), front)


def distinct(pixels: Floats, cell: float = 1.0) -> Ints:
    """One of the points in each cell. In a crowd the others add nothing but time."""
    known = np.flatnonzero(np.isfinite(pixels).all(axis=1))
    across, up = (pixels[known] // cell).astype(np.int64).T
    return known[np.unique(across * 100_003 + up, return_index=True)[1]]


def literal(text: str) -> str:
    """Short text that Matplotlib does not take for mathematics."""
    return (text if len(text) <= 20 else text[:9] + "…" + text[-10:]).replace("$", r"\$")


def legend(axes: Any, columns: int = 4) -> None:
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1.0), ncol=columns, frameon=False, fontsize=9)
