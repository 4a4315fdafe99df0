"""Errors century by century: as a heat map, and as curves."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.colors import BoundaryNorm
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator

from siddhanta.bodies import Body
from siddhanta_compare.output.table import Row

_BOUNDS = (4, 8, 15, 30, 60, 90, 120, 180, 300, 600)
_DARK_FROM = 120
_MOST_NUMBERED_CENTURIES = 30


def draw_heat_map(axes: Axes, rows: Sequence[Row], colour: str) -> None:
    """One text's rms error in arcminutes, a row for each body."""
    bodies = list(dict.fromkeys(row["body"] for row in rows))
    years = sorted({row["century"] for row in rows})
    errors = np.array([row["rms"] for row in rows], dtype=float).reshape(len(bodies), len(years))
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
        if np.isfinite(error) and len(years) <= _MOST_NUMBERED_CENTURIES:
            ink = "white" if error >= _DARK_FROM else "black"
            number = f"{error:.{int(error < 9.95)}f}"
            axes.text(years[column] + 50, line, number, ha="center", va="center", size=6, color=ink)
    axes.set_yticks(range(len(bodies)), [Body(body).label for body in bodies])
    axes.invert_yaxis()
    axes.tick_params(axis="y", length=0)
    axes.spines[:].set_visible(False)
    axes.xaxis.set_major_locator(
        MaxNLocator(steps=[1, 2, 5], nbins=min(len(years), 13), min_n_ticks=1)
    )
    axes.set_xlabel("year", labelpad=1)
    axes.set_title(rows[0]["text"], color=colour, weight="bold")
    bar = axes.figure.colorbar(
        mesh, ax=axes, pad=0.012, fraction=0.075, aspect=12, label="rms, arcmin"
    )
    bar.set_ticks(_BOUNDS, labels=[str(each) for each in _BOUNDS], size=6)


def draw_curves(
    axes: Axes,
    rows: Sequence[Row],
    value: str | Callable[[Row], float | None],
    title: str,
    unit: str,
    scale: str,
    colours: Mapping[str, str],
) -> None:
    """A line for each text through the middles of the centuries."""
    drawn = []
    for label, colour in colours.items():
        own = [row for row in rows if row["text"] == label and not row["reason"]]
        values = np.array(
            [row[value] if isinstance(value, str) else value(row) for row in own], dtype=float
        )
        years = [row["century"] + 50 for row in own]
        axes.plot(
            years, values, color=colour, label=label, marker="o", markersize=3.5 * (len(own) < 8)
        )
        drawn += values[np.isfinite(values)].tolist()
    if scale == "log" and drawn and min(drawn) > 0:
        axes.set_yscale("log")
        narrow = max(drawn) < 100 * min(drawn)
        axes.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5) if narrow else (1,)))
    elif scale == "symlog" and drawn and max(map(abs, drawn)) > 30:
        axes.set_yscale("symlog", linthresh=10)
    if scale == "linear" or (scale == "symlog" and min(drawn, default=0) >= 0):
        axes.set_ylim(bottom=0)
    axes.yaxis.set_major_formatter(FuncFormatter(lambda y, _: f"{y:g}".replace("-", "−")))
    axes.xaxis.set_major_locator(MaxNLocator(nbins=6, steps=[1, 2, 5], integer=True))
    axes.set(title=title, xlabel="year", ylabel=unit)
    axes.minorticks_off()
    axes.grid(axis="y")
