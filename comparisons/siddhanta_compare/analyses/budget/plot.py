"""An error budget as bars."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from siddhanta import InputError
from siddhanta.dates import decimal_year
from siddhanta_compare.analyses.budget.compute import Budget, NoBudget, Verdict
from siddhanta_compare.output.style import colours, styled_figure
from siddhanta_compare.output.table import format_number, significant

_LARGEST_TERMS = 6


def budgets_figure(results: Sequence[Budget | NoBudget], meta: Mapping[str, Any]) -> Figure:
    """Return a figure with a panel for each budget."""
    budgets = [each for each in results if isinstance(each, Budget)]
    if not budgets:
        raise InputError("There is nothing to draw: none of these texts gives these longitudes.")
    across = min(len(budgets), 2)
    down = math.ceil(len(budgets) / across)
    colour = colours(each.text.label for each in results)
    with styled_figure(5.4 * across, 2.7 * down, meta) as figure:
        for number, each in enumerate(budgets, start=1):
            draw_budget(figure.add_subplot(down, across, number), each, colour[each.text.label])
    return figure


def draw_budget(axes: Axes, budget: Budget, colour: str) -> None:
    """Draw the rms of a budget's largest parts."""
    split = budget.split
    shown = [split.zero_point, split.drift, *split.terms[:_LARGEST_TERMS], split.remainder]
    names, sizes = [part.title for part in shown], [part.rms for part in shown]
    labels = [
        significant(part.rms) + (", missing" if part.verdict is Verdict.MISSING else "")
        for part in shown
    ]
    bars = axes.barh(names, sizes, color=colour, height=0.65)
    axes.bar_label(bars, labels, padding=3, fontsize=7.5)
    axes.invert_yaxis()
    axes.margins(x=0.6)
    axes.tick_params(axis="y", length=0, labelsize=7.5)
    ends = (budget.span.start, budget.span.stop)
    first, last = (format_number(float(decimal_year(jd)), 0) for jd in ends)
    axes.set_xlabel(f"rms from {first} to {last}, arcmin")
    subject = f"{budget.text.label}, {budget.body.label}"
    axes.set_title(f"{subject}: {significant(split.total.rms)}′ in all", loc="right")
