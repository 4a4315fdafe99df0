"""Each text minus a file's longitudes, against time, a panel for each body."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from siddhanta import InputError
from siddhanta_compare.analyses.accuracy.observed.compute import Differences
from siddhanta_compare.observations.panels import TimeAxis, figure_size, series_panels
from siddhanta_compare.output.style import colours, legend_below, styled_figure


def differences_figure(results: Sequence[Differences], meta: Mapping[str, Any]) -> Figure:
    """Return the figure. A text that has no value is left out."""
    shown = [each for each in results if each.n]
    if not shown:
        raise InputError("There is nothing to draw: these texts have none of the file's values.")
    colour = colours(each.text.label for each in shown)
    series = list(dict.fromkeys(each.series for each in shown))
    time = TimeAxis.over(np.concatenate([each.jd for each in shown]))
    with styled_figure(*figure_size(len(series)), meta) as figure:
        panels = series_panels(figure, series, time)
        for each in shown:
            many = each.n > 300
            panels[each.series].plot(
                time.of(each.jd),
                each.arcmin,
                "o",
                color=colour[each.text.label],
                ms=1.5 if many else 3.5,
                mew=0,
                rasterized=many,
            )
        for axes in panels.values():
            axes.set_ylabel("arcmin")
        figure.suptitle("Each text minus the file", x=0.01, ha="left")
        legend_below(figure, colour)
    return figure
