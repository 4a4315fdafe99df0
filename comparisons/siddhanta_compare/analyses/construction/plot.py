"""The figure of a construction, inside the text's zodiac."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from siddhanta.angles import format_angle, format_longitude
from siddhanta.calendar.names import SIGNS
from siddhanta.constructions import Role
from siddhanta.diagrams import Mark
from siddhanta_compare.analyses.citations import citation, legend_entry
from siddhanta_compare.analyses.construction.compute import Drawn, Kind, PlacedBy, Shape
from siddhanta_compare.output.labels import drawable
from siddhanta_compare.output.point_labels import name_points
from siddhanta_compare.output.style import GREY, PALETTE, styled_figure

COLOURS: dict[str, str] = {Role.MEAN: PALETTE[0], Role.SIGHRA: PALETTE[1], Role.MANDA: PALETTE[2]}
_TURN = np.linspace(0, 2 * np.pi, 361)
_BAND = 1.1
"""The zodiac's outer radius, divided by its inner one."""


def construction_figure(drawn: Drawn, title: str, meta: Mapping[str, Any]) -> Figure:
    """Draw the middle instant, with the body's path through all of them."""
    now, rim = len(drawn.jd) // 2, drawn.zodiac_radius
    path = drawn.placed[PlacedBy.FIGURE]
    marks = [Mark("Earth", (0.0, 0.0)), _mark(drawn.body.label, path[now])]
    with styled_figure(7.0, 8.4, meta) as figure:
        axes = figure.add_subplot(aspect="equal")
        axes.set_axis_off()
        axes.set_title(title)
        _zodiac(axes, rim)
        _plot(axes, path, color="#bbbbbb", linewidth=0.7)
        for shape in drawn.shapes:
            marks += _shape(axes, shape, now, rim)
        _results(axes, drawn, now)
        axes.legend(loc="upper center", bbox_to_anchor=(0.5, 0.02), ncols=2, fontsize=7.5)
    name_points(figure, {axes: marks})
    return figure


def _mark(label: str, at: complex) -> Mark:
    return Mark(label, (at.real, at.imag))


def _plot(axes: Any, points: Any, *style: str, **options: Any) -> None:
    axes.plot(np.real(points), np.imag(points), *style, **options)


def _zodiac(axes: Any, rim: float) -> None:
    for radius in (rim, _BAND * rim):
        _plot(axes, radius * np.exp(1j * _TURN), color=GREY, linewidth=0.5)
    for number, sign in enumerate(SIGNS):
        start, middle = np.exp(1j * np.radians([30 * number, 30 * number + 15]))
        _plot(axes, [rim * start, _BAND * rim * start], color=GREY, linewidth=0.5)
        at, upright = middle * rim * (1 + _BAND) / 2, (30 * number + 15) % 180 - 90
        axes.text(at.real, at.imag, sign, rotation=upright, ha="center", va="center", color=GREY)


def _shape(axes: Any, shape: Shape, now: int, rim: float) -> list[Mark]:
    """Draw a shape. Return the name to write beside it, if it is a point or a direction."""
    at, entry = shape.at[now], drawable(legend_entry(shape.label, shape.cited))
    is_listed = shape.kind is not Kind.LINE or citation(shape.cited)
    style = {"color": COLOURS[shape.role], "label": entry if is_listed else None}
    if shape.end is not None:
        _plot(axes, [at, shape.end[now]], linewidth=0.7, **style)
        return []
    if shape.radius is not None:
        least = shape.radius if shape.minor_radius is None else shape.minor_radius
        turned = 1 if shape.axis is None else np.exp(1j * np.radians(shape.axis[now]))
        outline = shape.radius[now] * np.cos(_TURN) + 1j * least[now] * np.sin(_TURN)
        _plot(axes, at + turned * outline, linewidth=1.4, **style)
        return []
    if shape.kind is Kind.DIRECTION:
        _plot(axes, [0, rim * at], ":", linewidth=0.9, **style)
        return [_mark(shape.label, 0.96 * rim * at)]
    _plot(axes, [at], "o", markersize=4, **style)
    return [_mark(shape.label, at)]


def _results(axes: Any, drawn: Drawn, now: int) -> None:
    longitude = drawn.longitude[now]
    sight = [0, drawn.zodiac_radius * np.exp(1j * np.radians(longitude))]
    by_text = f"{drawn.body.label} by the text: {format_longitude(longitude)}"
    _plot(axes, sight, "--", color="black", linewidth=0.8, label=by_text)
    _plot(axes, [0j], "o", color="black", markersize=4)
    for by, at in drawn.placed.items():
        label = f"by the {by}: {format_angle(drawn.difference(at)[now], signed=True)} from the text"
        fill = "full" if by is PlacedBy.FIGURE else "none"
        _plot(axes, [at[now]], "o", color="black", fillstyle=fill, label=label)
