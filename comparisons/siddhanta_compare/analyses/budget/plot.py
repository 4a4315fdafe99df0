"""An error budget as bars."""

import math
from collections.abc import Mapping, Sequence
from os import PathLike
from typing import Any

from matplotlib.axes import Axes

from siddhanta.bodies import Body
from siddhanta.dates import decimal_year
from siddhanta.errors import InputError
from siddhanta_compare.output.style import colours, drawing
from siddhanta_compare.output.table import Row, significant
from siddhanta_compare.output.table import format_number as rounded

_LARGEST_TERMS = 6


def plot_budgets(
    budgets: Sequence[list[Row]], path: str | PathLike[str], meta: Mapping[str, Any]
) -> None:
    if not budgets:
        raise InputError("There is nothing to draw: none of these texts gives these longitudes.")
    across = min(len(budgets), 2)
    down = math.ceil(len(budgets) / across)
    colour = colours(each["text"] for each in meta["texts"])
    with drawing(path, 5.4 * across, 2.7 * down, meta) as figure:
        for number, rows in enumerate(budgets, start=1):
            draw_budget(figure.add_subplot(down, across, number), rows, colour[rows[0]["text"]])


def draw_budget(axes: Axes, rows: list[Row], colour: str) -> None:
    *parts, remainder, total = rows
    shown = [*parts[: 2 + _LARGEST_TERMS], remainder]
    names = [row["term"] + (f" ({row['argument']})" if row["argument"] else "") for row in shown]
    bars = axes.barh(names, [row["rms"] for row in shown], color=colour, height=0.65)
    labels = [
        significant(row["rms"]) + ", missing" * (row["verdict"] == "missing") for row in shown
    ]
    axes.bar_label(bars, labels, padding=3, fontsize=7.5)
    axes.invert_yaxis()
    axes.margins(x=0.6)
    axes.tick_params(axis="y", length=0, labelsize=7.5)
    first, last = (
        rounded(float(decimal_year(total[key])), 0) for key in ("from_jd_ut", "to_jd_ut")
    )
    axes.set_xlabel(f"rms from {first} to {last}, arcmin")
    body = Body(total["body"]).label
    axes.set_title(f"{total['text']}, {body}: {significant(total['rms'])}′ in all", loc="right")
