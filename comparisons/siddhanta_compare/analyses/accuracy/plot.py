"""Differences against time, a panel for each quantity."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from attrs import evolve
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from siddhanta import InputError
from siddhanta.arrays import Floats
from siddhanta_compare.analyses.accuracy.compute import Answered, Comparison, Reasons, Samples
from siddhanta_compare.analyses.time_panels import TimeAxis, add_panels, figure_size
from siddhanta_compare.output.style import colours, legend_below, styled_figure
from siddhanta_compare.quantities import Measure
from siddhanta_compare.sampling import Grid

MOST_POINTS = 12_000
_SHARE_BINS = 20


def differences_figure(comparison: Comparison, reasons: Reasons, meta: Mapping[str, Any]) -> Figure:
    """Return the figure. The texts and measures that have one of the `reasons` are left out."""
    grid = comparison.grid
    if grid.count > MOST_POINTS:
        grid = Grid.over(grid.span, None, MOST_POINTS)
    samples: dict[Measure, list[Samples]] = defaultdict(list)
    for each in Answered(evolve(comparison, grid=grid), reasons):
        if np.isfinite(each.differences).any():
            samples[each.measure].append(each)
    if not samples:
        raise InputError("There is nothing to draw: these texts have none of these quantities.")
    measures = [each for each in comparison.measures if each in samples]
    colour, time = colours(text.label for text in comparison.texts), TimeAxis.over(grid.ends)
    with styled_figure(*figure_size(len(measures)), meta) as figure:
        panels = add_panels(figure, [each.title for each in measures], time)
        for axes, measure in zip(panels, measures, strict=True):
            _draw_panel(axes, samples[measure], colour, grid, time)
            axes.set(ylabel=measure.quantity.unit, xmargin=0.01)
        figure.suptitle(f"Each text minus {comparison.reference.label}", x=0.01, ha="left")
        shown = {each.text.label for panel in samples.values() for each in panel}
        legend_below(figure, {label: c for label, c in colour.items() if label in shown})
    return figure


def _draw_panel(
    axes: Axes, panel: Sequence[Samples], colour: Mapping[str, str], grid: Grid, time: TimeAxis
) -> None:
    # The text whose points scatter most is drawn first, so that it hides no other.
    for each in sorted(panel, key=lambda each: -float(np.nanstd(each.differences))):
        x, shade = time.of(each.jd), colour[each.text.label]
        if each.measure.quantity.is_share:
            axes.plot(_binned(x), _binned(each.differences), color=shade)
        elif grid.step <= 2 and grid.span.days < 4000 and each.measure.body:
            axes.plot(x, each.differences, color=shade, linewidth=0.8)
        else:
            size = 1.4 if grid.count > 500 else 3
            axes.plot(x, each.differences, ".", color=shade, ms=size, mew=0, rasterized=True)


def _binned(values: Floats) -> list[float]:
    return [float(part.mean()) for part in np.array_split(values, min(_SHARE_BINS, len(values)))]
