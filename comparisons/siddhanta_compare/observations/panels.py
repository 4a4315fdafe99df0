"""The frame of a figure of residuals: a panel for each series, with one axis of time."""

import math
from collections.abc import Sequence

import numpy as np
from attrs import frozen
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from siddhanta.arrays import Floats, as_array
from siddhanta.dates import decimal_year
from siddhanta_compare.observations.model import Series
from siddhanta_compare.output.style import GREY


@frozen
class TimeAxis:
    """Years or, for instants that lie close together, days from `origin`."""

    origin: float | None

    @classmethod
    def over(cls, jd: Floats) -> "TimeAxis":
        return cls(None if np.ptp(jd) > 1000 else math.floor(jd.min()))

    @property
    def label(self) -> str:
        return "year" if self.origin is None else f"days from JD {self.origin}"

    def of(self, jd: Floats) -> Floats:
        return as_array(decimal_year(jd)) if self.origin is None else jd - self.origin


def _grid(panels: int) -> tuple[int, int]:
    across = 1 if panels < 3 else 2 if panels < 7 else 3
    return math.ceil(panels / across), across


def figure_size(panels: int) -> tuple[float, float]:
    """Return the width and height, in inches, for that many panels."""
    down, across = _grid(panels)
    return 9.2 if across == 3 else 7.2, 1.3 + down * (2.4 - 0.25 * across)


def series_panels(figure: Figure, series: Sequence[Series], time: TimeAxis) -> dict[Series, Axes]:
    """Add an empty panel for each series, with its title and a line at zero."""
    (down, across), panels = _grid(len(series)), {}
    for number, each in enumerate(series):
        first = figure.axes[0] if figure.axes else None
        axes = panels[each] = figure.add_subplot(down, across, number + 1, sharex=first)
        axes.set_title(each.label)
        axes.axhline(0, color=GREY, linewidth=0.5)
        axes.grid(axis="y")
        if number >= len(series) - across:
            axes.set_xlabel(time.label)
    return panels
