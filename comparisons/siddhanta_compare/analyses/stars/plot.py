"""Star catalogues over the real stars."""

from collections.abc import Mapping, Sequence
from os import PathLike
from typing import Any

from siddhanta.errors import InputError
from siddhanta_compare.output.style import GREY, SKY_COLOUR, colours, drawing
from siddhanta_compare.output.table import Row


def plot_stars(
    catalogues: Sequence[tuple[str, list[Row]]], path: str | PathLike[str], meta: Mapping[str, Any]
) -> None:
    if not catalogues:
        raise InputError("There is nothing to draw: none of these texts has a star catalogue.")
    colour = colours(rows[0]["text"] for _, rows in catalogues)
    with drawing(path, 10.5, 4.6 * len(catalogues), meta) as figure:
        for number, (title, rows) in enumerate(catalogues, start=1):
            axes, shade = figure.add_subplot(len(catalogues), 1, number), colour[rows[0]["text"]]
            axes.axhline(0, color=GREY, linewidth=0.5)
            for row in rows:
                x, y = row["longitude"], row["latitude"]
                real = (x - row["longitude_difference"] / 60, row["reference_latitude"])
                axes.plot([x, real[0]], [y, real[1]], color=shade, linewidth=0.7)
                (ours,) = axes.plot(x, y, "o", color=shade, markersize=5.5, markerfacecolor="none")
                (theirs,) = axes.plot(*real, "*", color=SKY_COLOUR, markersize=4.5, mew=0)
                side = 1 if y > 0 else -1
                axes.annotate(
                    row["star"],
                    (x, y),
                    (0, 5 * side),
                    textcoords="offset points",
                    rotation=25 if side > 0 else 65,
                    rotation_mode="anchor",
                    ha="left" if side > 0 else "right",
                    va="center",
                    fontsize=6.5,
                )
            axes.set(title=title, xlabel="longitude, degrees", ylabel="latitude, degrees")
            axes.set(
                xlim=(-12, 400),
                ylim=(-105, 80),
                xticks=range(0, 361, 30),
                yticks=range(-90, 61, 30),
            )
            axes.legend([ours, theirs], ["the text", "the real star"], loc="lower right")
