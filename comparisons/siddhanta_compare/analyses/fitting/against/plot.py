"""Each body's error with a text's own values and with the best ones."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import NullLocator

from siddhanta import InputError
from siddhanta.dates import decimal_year
from siddhanta_compare.analyses.fitting.against.compute import BestModel, NoModel
from siddhanta_compare.output.style import colours, styled_figure
from siddhanta_compare.output.table import format_number, significant

KEY = (
    "A ring is the error with the text's own values, and a dot the error that its model keeps "
    "with the best ones."
)
_SMALLEST = 0.01
"""Minutes of arc. A logarithmic axis cannot show 0."""


def splits_figure(results: Sequence[BestModel | NoModel], meta: Mapping[str, Any]) -> Figure:
    """Return a figure with a panel for each text that was fitted."""
    fitted = [each for each in results if isinstance(each, BestModel)]
    if not fitted:
        raise InputError("There is nothing to draw: none of these texts can be fitted.")
    across = min(len(fitted), 2)
    down = math.ceil(len(fitted) / across)
    colour, limits = colours(each.text.label for each in results), shared_limits(fitted)
    with styled_figure(4.2 * across + 1.4, 2.6 * down + 0.4, meta) as figure:
        for number, each in enumerate(fitted, start=1):
            axes = figure.add_subplot(down, across, number)
            draw_splits(axes, each, colour[each.text.label], limits)
        figure.suptitle(KEY.replace(", and", ",\nand"), x=0.01, ha="left", fontsize=9.5)
    return figure


def shared_limits(results: Sequence[BestModel]) -> tuple[float, float]:
    """Return the ends of an axis that has room for all the errors and their labels."""
    errors = [error for each in results for s in each.splits for error in (s.model, s.total)]
    return max(min(errors, default=1), _SMALLEST) / 4, max([*errors, 1]) * 4


def draw_splits(axes: Axes, best: BestModel, colour: str, limits: tuple[float, float]) -> None:
    """Draw a line for each body, from its error to what the best values leave of it."""
    for row, split in enumerate(best.splits):
        model, total = max(split.model, _SMALLEST), max(split.total, _SMALLEST)
        axes.plot([model, total], [row, row], color=colour, linewidth=1)
        axes.plot(total, row, "o", color=colour, markerfacecolor="white", markersize=6)
        axes.plot(model, row, "o", color=colour, markersize=4.5)
        for value, x, side in ((split.model, model, -1), (split.total, total, 1)):
            axes.annotate(
                significant(value),
                (x, row),
                xytext=(6 * side, 0),
                textcoords="offset points",
                ha="left" if side > 0 else "right",
                va="center",
                fontsize=7.5,
            )
    axes.set(xscale="log", xlim=limits, ylim=(len(best.splits) - 0.4, -0.6))
    axes.xaxis.set_major_formatter("{x:g}")
    axes.xaxis.set_minor_locator(NullLocator())
    axes.set_yticks(range(len(best.splits)), [split.body.label for split in best.splits])
    axes.tick_params(axis="y", length=0)
    axes.grid(axis="x")
    ends = (best.span.start, best.span.stop)
    first, last = (format_number(float(decimal_year(jd)), 0) for jd in ends)
    axes.set_xlabel(f"rms from {first} to {last}, arcmin")
    axes.set_title(best.text.label)
