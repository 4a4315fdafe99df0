"""Star catalogues over the real stars."""

from collections.abc import Mapping
from typing import Any

from attrs import astuple
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from siddhanta import InputError
from siddhanta.diagrams import Mark
from siddhanta_compare.analyses.stars.compute import Catalogue
from siddhanta_compare.output.point_labels import name_points
from siddhanta_compare.output.style import GREY, SKY_COLOUR, colours, styled_figure


def stars_figure(
    by_title: Mapping[str, Catalogue], omitted: str, meta: Mapping[str, Any]
) -> Figure:
    """Return a figure with a chart of each catalogue. `omitted` says why other texts have none."""
    if not by_title:
        raise InputError(f"There is nothing to draw: {omitted}.")
    colour = colours(each.text for each in by_title.values())
    marks = {}
    with styled_figure(10.5, 4.6 * len(by_title), {**meta, "not_drawn": omitted or None}) as figure:
        for number, (title, catalogue) in enumerate(by_title.items(), start=1):
            axes = figure.add_subplot(len(by_title), 1, number, title=title)
            _draw(axes, catalogue, colour[catalogue.text])
            marks[axes] = [Mark(each.star.name, astuple(each.ours)) for each in catalogue.entries]
    name_points(figure, marks)
    return figure


def _draw(axes: Axes, catalogue: Catalogue, colour: str) -> None:
    axes.set(xlabel="longitude, degrees", xlim=(-20, 380), xticks=range(0, 361, 30))
    axes.set(ylabel="latitude, degrees", ylim=(-95, 95), yticks=range(-90, 91, 30))
    axes.axhline(0, color=GREY, linewidth=0.5)
    legend = {}
    for entry in catalogue.entries:
        x, y = entry.ours.longitude, entry.ours.latitude
        name, marker = "the text", "o"
        if entry.star.borrowed:
            name, marker = "partly taken from the sky", "s"
        [legend[name]] = axes.plot(x, y, marker, color=colour, ms=5.5, markerfacecolor="none")
        if entry.real and entry.error:
            # From the error, so that a star near 0° stays beside its entry.
            real = (x - entry.error.longitude / 60, entry.real.latitude)
            axes.plot([x, real[0]], [y, real[1]], color=colour, linewidth=0.7)
            [legend["the real star"]] = axes.plot(*real, "*", color=SKY_COLOUR, ms=4.5, mew=0)
    axes.legend(legend.values(), legend.keys(), loc="lower right")
