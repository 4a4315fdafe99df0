"""Empty panels for differences against time, which share one axis of time."""

import math
from collections.abc import Sequence

import numpy as np
from attrs import frozen
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from siddhanta.arrays import Floats, as_array
from siddhanta.dates import decimal_year
from siddhanta_compare.output.style import GREY


@frozen
class TimeAxis:
    """Years or, for instants that lie close together, days from the midnight `origin`."""

    origin: float | None

    @classmethod
    def over(cls, jd: Floats) -> "TimeAxis":
        """Return the axis that suits these instants."""
        return cls(None if np.ptp(jd) > 1000 else math.floor(jd.min() - 0.5) + 0.5)

    @property
    def label(self) -> str:
        return "year" if self.origin is None else f"days from JD {self.origin}"

    def of(self, jd: Floats) -> Floats:
        """Return where on the axis each instant lies."""
        return as_array(decimal_year(jd)) if self.origin is None else jd - self.origin


def _grid(panels: int) -> tuple[int, int]:
    across = 1 if panels < 4 else 2 if panels < 9 else 3
    return math.ceil(panels / across), across


def figure_size(panels: int) -> tuple[float, float]:
    """Return the width and height, in inches, for that many panels."""
    down, across = _grid(panels)
    return 9.2 if across == 3 else 7.2, 1.3 + down * (2.4 - 0.3 * across)


def add_panels(figure: Figure, titles: Sequence[str], time: TimeAxis) -> list[Axes]:
    """Add an empty panel for each title, with a line at zero."""
    down, across = _grid(len(titles))
    panels: list[Axes] = []
    for number, title in enumerate(titles, start=1):
        axes = figure.add_subplot(down, across, number, sharex=panels[0] if panels else None)
        axes.set_title(title)
        axes.axhline(0, color=GREY, linewidth=0.5)
        axes.grid(axis="y")
        if number > len(titles) - across:
            axes.set_xlabel(time.label)
        panels.append(axes)
    return panels
