"""How many eclipses each text finds, and how near in time, century by century."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from siddhanta import InputError
from siddhanta.dates import decimal_year
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta_compare.analyses.eclipses.scores.compute import Score, TextScore
from siddhanta_compare.output.style import colours, legend_below, styled_figure
from siddhanta_compare.output.table import joined_reasons


def scores_figure(
    scores: Sequence[TextScore], titles: Mapping[EclipseKind, str], meta: Mapping[str, Any]
) -> Figure:
    """Return a figure with three panels for each kind of eclipse, from scores by century."""
    reasons = joined_reasons(each.reason for each in scores if each.reason)
    colour = colours(each.text for each in scores if each.score)
    if not colour:
        raise InputError(f"There is nothing to draw: {reasons}.")
    caption = {**meta, "not_drawn": reasons or None}
    with styled_figure(9.0, 0.6 + 2.6 * len(titles), caption) as figure:
        grid = figure.subplots(len(titles), 3, sharex=True, squeeze=False)
        for (kind, title), panels in zip(titles.items(), grid, strict=True):
            for label in colour:
                own = [each for each in scores if (each.text, each.kind) == (label, kind)]
                years = [decimal_year((each.span.start + each.span.stop) / 2) for each in own]
                curves = np.array([_points(each.score) for each in own], dtype=float).T
                for axes, curve in zip(panels, curves, strict=True):
                    axes.plot(years, curve, ".-", color=colour[label])
                    axes.grid(True)
            found, false, time = panels
            found.set(title=title, ylabel="real ones found, %", ylim=(-3, 103))
            false.set(ylabel="predictions that are false, %", ylim=(-3, 103))
            time.set(ylabel="middle, rms in minutes", ylim=(0, 1.05 * abs(time.get_ylim()[1])))
        for axes in grid[-1]:
            axes.set_xlabel("year")
        legend_below(figure, colour)
    return figure


def _points(score: Score | None) -> tuple[float | None, ...]:
    """Return the score's value for each of the three panels."""
    if score is None:
        return None, None, None
    return score.percent_found, score.percent_false, score.middle.rms
