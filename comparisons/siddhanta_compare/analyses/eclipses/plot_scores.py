"""How many eclipses each text finds, and how near in time, century by century."""

from collections.abc import Mapping, Sequence
from os import PathLike
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from siddhanta.dates import decimal_year
from siddhanta.errors import InputError
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta_compare.analyses.accuracy.plot import legend_below
from siddhanta_compare.output.style import colours, drawing
from siddhanta_compare.output.table import Row


def plot_scores(
    rows: Sequence[Row],
    titles: Mapping[EclipseKind, str],
    path: str | PathLike[str],
    meta: Mapping[str, Any],
) -> None:
    with drawing(path, 9.0, 0.6 + 2.6 * len(titles), meta) as figure:
        draw_scores(figure, rows, titles)


def draw_scores(figure: Figure, rows: Sequence[Row], titles: Mapping[EclipseKind, str]) -> None:
    """Three panels for each kind, from the rows of `score_eclipses` by century."""
    scored = [row for row in rows if not row["reason"]]
    if not scored:
        raise InputError("There is nothing to draw: these texts have no rules for such eclipses.")
    colour = colours(row["text"] for row in rows)
    grid = figure.subplots(len(titles), 3, sharex=True, squeeze=False)
    for (kind, title), (found, false, time) in zip(titles.items(), grid, strict=True):
        for label in colour:
            mine = [row for row in scored if (row["text"], row["kind"]) == (label, kind)]
            years = [decimal_year((row["from_jd_ut"] + row["to_jd_ut"]) / 2) for row in mine]
            series = (
                (found, [_share(row["found"], row["missed"]) for row in mine]),
                (false, [_share(row["false"], row["found"]) for row in mine]),
                (time, [row["middle_rms"] if row["found"] else np.nan for row in mine]),
            )
            for axes, values in series:
                axes.plot(years, values, ".-", color=colour[label])
        found.set(title=title, ylabel="real ones found, %", ylim=(-3, 103))
        false.set(ylabel="predictions that are false, %", ylim=(-3, 103))
        time.set(ylabel="middle, rms in minutes", ylim=(0, 1.05 * abs(time.get_ylim()[1])))
    for axes in grid.flat:
        axes.grid()
    for axes in grid[-1]:
        axes.set_xlabel("year")
    legend_below(figure, {row["text"]: colour[row["text"]] for row in scored})


def _share(these: int, others: int) -> float:
    return 100 * these / (these + others) if these + others else np.nan
