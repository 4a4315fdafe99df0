"""Each text minus a file's longitudes, against time, a panel for each body."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from siddhanta import InputError
from siddhanta_compare.analyses.accuracy.observed.compute import Differences
from siddhanta_compare.analyses.time_panels import TimeAxis, add_panels, figure_size
from siddhanta_compare.output.style import colours, legend_below, styled_figure


def differences_figure(results: Sequence[Differences], meta: Mapping[str, Any]) -> Figure:
    """Return the figure. A text that has no value is left out."""
    shown = [each for each in results if each.n]
    if not shown:
        raise InputError("There is nothing to draw: these texts have none of the file's values.")
    colour = colours(each.text.label for each in shown)
    titles = list(dict.fromkeys(each.series.label for each in shown))
    time = TimeAxis.over(np.concatenate([each.jd for each in shown]))
    with styled_figure(*figure_size(len(titles)), meta) as figure:
        panels = dict(zip(titles, add_panels(figure, titles, time), strict=True))
        for each in shown:
            axes, shade, many = panels[each.series.label], colour[each.text.label], each.n > 300
            x, size = time.of(each.jd), 1.5 if many else 3.5
            axes.plot(x, each.arcmin, "o", color=shade, ms=size, mew=0, rasterized=many)
            axes.set_ylabel("arcmin")
        figure.suptitle("Each text minus the file", x=0.01, ha="left")
        legend_below(figure, colour)
    return figure
