"""Errors century by century: as a heat map, and as curves."""

from collections.abc import Mapping, Sequence
from typing import Literal

import numpy as np
from attrs import frozen
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.colors import BoundaryNorm
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator

from siddhanta_compare.analyses.accuracy.compute import Accuracy

_BOUNDS = (4, 8, 15, 30, 60, 90, 120, 180, 300, 600)
_DARK_FROM = 120
_MOST_NUMBERED_CENTURIES = 30

Scale = Literal["linear", "log", "symlog"]
ByCentury = dict[str, dict[int, float]]
"""Values by the text's label, and then by the year that begins a century."""


@frozen
class Curves:
    """A panel with a line for each text."""

    title: str
    unit: str
    scale: Scale
    values: ByCentury


def short_number(size: float) -> str:
    """Return a size with one decimal place if it is under 10, and otherwise with none."""
    return f"{size:.1f}" if size < 9.95 else f"{size:.0f}"


def draw_heat_map(axes: Axes, results: Sequence[Accuracy], colour: str) -> None:
    """Draw one text's rms error in arcminutes, with a row for each body."""
    bodies = list(dict.fromkeys(each.measure.body.label for each in results if each.measure.body))
    years = sorted({each.century for each in results if each.century is not None})
    errors = np.array([each.rms for each in results]).reshape(len(bodies), len(years))
    shades = colormaps["YlGnBu"]
    mesh = axes.pcolormesh(
        [*years, years[-1] + 100],
        np.arange(len(bodies) + 1) - 0.5,
        errors,
        cmap=shades,
        norm=BoundaryNorm(_BOUNDS, shades.N, extend="both"),
        edgecolors="white",
        linewidth=0.4,
    )
    for (line, column), error in np.ndenumerate(errors):
        if len(years) <= _MOST_NUMBERED_CENTURIES:
            ink = "white" if error >= _DARK_FROM else "black"
            number = short_number(error) if np.isfinite(error) else "–"
            axes.text(years[column] + 50, line, number, ha="center", va="center", size=6, color=ink)
    axes.set_yticks(range(len(bodies)), bodies)
    axes.invert_yaxis()
    axes.tick_params(axis="y", length=0)
    axes.spines[:].set_visible(False)
    ticks = MaxNLocator(steps=[1, 2, 5], nbins=min(len(years), 13), min_n_ticks=1)
    axes.xaxis.set_major_locator(ticks)
    axes.set_xlabel("year", labelpad=1)
    axes.set_title(results[0].text.label, color=colour, weight="bold")
    bar = axes.figure.colorbar(
        mesh, ax=axes, pad=0.012, fraction=0.075, aspect=12, label="rms, arcmin"
    )
    bar.set_ticks(_BOUNDS, labels=[str(each) for each in _BOUNDS], size=6)


def draw_curves(axes: Axes, curves: Curves, colours: Mapping[str, str]) -> None:
    """Draw a line for each text through the middles of the centuries."""
    drawn = []
    for label, own in curves.values.items():
        years, values = [century + 50 for century in own], list(own.values())
        dot = 3.5 if len(own) < 8 else 0
        axes.plot(years, values, color=colours[label], label=label, marker="o", markersize=dot)
        drawn += [value for value in values if np.isfinite(value)]
    if curves.scale == "log" and drawn and min(drawn) > 0:
        axes.set_yscale("log")
        narrow = max(drawn) < 100 * min(drawn)
        axes.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5) if narrow else (1,)))
    elif curves.scale == "symlog" and drawn and max(map(abs, drawn)) > 100:
        axes.set_yscale("symlog", linthresh=10)
    if curves.scale != "log" and min(drawn, default=0) >= 0:
        axes.set_ylim(bottom=0)
    axes.yaxis.set_major_formatter(FuncFormatter(lambda y, _: f"{y:g}".replace("-", "−")))
    axes.xaxis.set_major_locator(MaxNLocator(nbins=6, steps=[1, 2, 5], integer=True))
    axes.set(title=curves.title, xlabel="year", ylabel=curves.unit)
    axes.minorticks_off()
    axes.grid(axis="y")
