"""Differences against time, a panel for each quantity."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from siddhanta import InputError
from siddhanta.arrays import Floats, as_array
from siddhanta.dates import decimal_year
from siddhanta_compare.analyses.accuracy.compute import Comparison, Reasons, Samples
from siddhanta_compare.output.style import GREY, colours, legend_below, styled_figure
from siddhanta_compare.quantities import Measure
from siddhanta_compare.sampling import Grid

MOST_POINTS = 12_000
_SHARE_BINS = 20


def differences_figure(
    comparison: Comparison, grid: Grid, reasons: Reasons, meta: Mapping[str, Any]
) -> Figure:
    """Return the figure. The texts and measures that have one of the `reasons` are left out."""
    if grid.count > MOST_POINTS:
        grid = Grid.over(grid.span, None, MOST_POINTS)
    panels: dict[Measure, list[Samples]] = defaultdict(list)
    for each in comparison.run(grid):
        if (each.text.label, each.measure) not in reasons and np.isfinite(each.differences).any():
            panels[each.measure].append(each)
    if not panels:
        raise InputError("There is nothing to draw: these texts have none of these quantities.")
    across = 1 if len(panels) < 4 else 2 if len(panels) < 9 else 3
    down = math.ceil(len(panels) / across)
    colour = colours(text.label for text in comparison.texts)
    width = 9.2 if across == 3 else 7.2
    with styled_figure(width, 1.0 + down * (2.4 - 0.3 * across), meta) as figure:
        for number, measure in enumerate(filter(panels.__contains__, comparison.measures), start=1):
            axes = figure.add_subplot(down, across, number)
            _draw_panel(axes, panels[measure], colour, grid)
            axes.set(title=measure.title, ylabel=measure.quantity.unit)
            if number > len(panels) - across:
                axes.set_xlabel(
                    "year" if _in_years(grid) else f"days from JD {grid.span.start:.1f}"
                )
        figure.suptitle(f"Each text minus {comparison.reference.label}", x=0.01, ha="left")
        shown = {each.text.label for panel in panels.values() for each in panel}
        legend_below(figure, {label: c for label, c in colour.items() if label in shown})
    return figure


def _in_years(grid: Grid) -> bool:
    return grid.span.days > 1000


def _draw_panel(
    axes: Axes, panel: Sequence[Samples], colour: Mapping[str, str], grid: Grid
) -> None:
    axes.axhline(0, color=GREY, linewidth=0.5)
    # The widest cloud goes underneath.
    for each in sorted(panel, key=lambda each: -float(np.nanstd(each.differences))):
        time = as_array(decimal_year(each.jd) if _in_years(grid) else each.jd - grid.span.start)
        shade = colour[each.text.label]
        if each.measure.quantity.is_share:
            axes.plot(_binned(time), _binned(each.differences), color=shade)
        elif grid.step <= 2 and grid.span.days < 4000 and each.measure.body:
            axes.plot(time, each.differences, color=shade, linewidth=0.8)
        else:
            size = 1.4 if grid.count > 500 else 3
            axes.plot(time, each.differences, ".", color=shade, ms=size, mew=0, rasterized=True)
    axes.grid(axis="y")
    axes.margins(x=0.01)


def _binned(values: Floats) -> list[float]:
    return [float(part.mean()) for part in np.array_split(values, min(_SHARE_BINS, len(values)))]
