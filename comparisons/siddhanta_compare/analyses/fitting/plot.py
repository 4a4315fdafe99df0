"""The residuals of a file against time, before and after the fit."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from siddhanta.arrays import Bools, Floats
from siddhanta_compare.analyses.fitting.compute import Fit
from siddhanta_compare.analyses.time_panels import TimeAxis
from siddhanta_compare.output.style import GREY, PALETTE, styled_figure
from siddhanta_compare.output.titles import title_for

_BAND = "#e3e3e3"
_MANY = 300


def residuals_figure(fit: Fit, meta: Mapping[str, Any]) -> Figure:
    """Return a figure with a row for each series. Every panel has its own scale."""
    solution, targets = fit.solution, fit.solution.model.targets
    axis = TimeAxis.over(targets.jd)
    time = axis.of(targets.jd)
    base = solution.model.start.text
    title_of_base = title_for(base.label, base.about.title)
    with styled_figure(7.6, 1.3 + 1.15 * len(targets.groups), meta) as figure:
        grid = figure.subplots(len(targets.groups), 2, sharex=True, squeeze=False)
        for row, (series, chosen) in zip(grid, targets.groups.items(), strict=True):
            for axes, residuals, colour in zip(
                row, (fit.before, solution.residuals), (PALETTE[1], PALETTE[0]), strict=True
            ):
                half_width = float(np.median(targets.half_width[chosen]))
                is_outlier = solution.is_outlier[chosen]
                unit = _draw(axes, time[chosen], residuals[chosen], is_outlier, half_width, colour)
                axes.set_ylabel(f"{series.label}\n{unit}" if axes is row[0] else unit)
        for axes, title in zip(grid[0], ("Before the fit", "After the fit"), strict=True):
            axes.set_title(title)
        for axes in grid[-1]:
            axes.set_xlabel(axis.label)
        figure.align_ylabels()
        figure.suptitle(
            f"The file minus {title_of_base}\nGrey is the usual precision as written. "
            "A cross is an outlier, at the edge if it is off the scale.",
            x=0.01,
            ha="left",
            fontsize=9.5,
        )
    return figure


def _draw(
    axes: Axes, time: Floats, residuals: Floats, is_outlier: Bools, half_width: float, colour: str
) -> str:
    """Draw one panel, and return the name of its unit."""
    limit = 1.3 * max(float(np.abs(residuals[~is_outlier]).max()), half_width, 1 / 3600)
    scale, unit = 60, "arcmin"
    if limit > 3:
        scale, unit = 1, "degrees"
    elif limit < 0.2 / 60:
        scale, unit = 3600, "arcsec"
    shown, many = scale * np.clip(residuals, -limit, limit), len(time) > _MANY
    axes.axhspan(-scale * half_width, scale * half_width, color=_BAND, linewidth=0)
    axes.axhline(0, color=GREY, linewidth=0.5)
    style: dict[str, Any] = {"markersize": 1.5 if many else 3, "rasterized": many}
    axes.plot(time[~is_outlier], shown[~is_outlier], "o", color=colour, mew=0, **style)
    axes.plot(time[is_outlier], shown[is_outlier], "x", color="black", markersize=4, mew=0.8)
    axes.set_ylim(-1.15 * scale * limit, 1.15 * scale * limit)
    return unit
