"""Drawing the diagrams that texts construct."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from siddhanta.diagrams import Diagram, Ink, Stroke
from siddhanta_compare.output.point_labels import name_points
from siddhanta_compare.output.style import GREY, PALETTE, styled_figure

_FILLS = {
    Ink.SUN: {"facecolor": "#F5C542", "edgecolor": "#B8860B", "alpha": 0.9},
    Ink.MOON: {"facecolor": "#E8E6DC", "edgecolor": "#555555", "alpha": 0.75},
    Ink.SHADOW: {"facecolor": "#39415A", "edgecolor": "#39415A", "alpha": 0.4},
}


def diagrams_figure(diagrams: Sequence[Diagram], meta: Mapping[str, Any]) -> Figure:
    """The diagrams side by side."""
    across = min(len(diagrams), 3) if len(diagrams) != 4 else 2
    down = math.ceil(len(diagrams) / across)
    size = 7.0 if len(diagrams) == 1 else 4.2
    marks = {}
    with styled_figure(size * across, (size + 0.5) * down, meta) as figure:
        for number, diagram in enumerate(diagrams, start=1):
            marks[draw_diagram(figure, (down, across, number), diagram)] = diagram.marks
    name_points(figure, marks)
    return figure


def draw_diagram(figure: Figure, cell: tuple[int, int, int], diagram: Diagram) -> Any:
    """Draw one diagram in a cell of a grid, and return its axes. `name_points` adds the names."""
    solid = any(stroke.points.shape[1] == 3 for stroke in diagram.strokes)
    axes: Any = figure.add_subplot(*cell, projection="3d" if solid else None)
    handles = draw_strokes(axes, diagram.strokes, solid=solid)
    for mark in diagram.marks:
        axes.plot(*([value] for value in mark.point), "o", color="black", markersize=2.5)
    axes.set_title(diagram.title, wrap=True)
    if solid:
        radius = max(float(np.abs(stroke.points).max()) for stroke in diagram.strokes)
        axes.set(xlim=(-radius, radius), ylim=(-radius, radius), zlim=(-radius, radius))
        axes.set_box_aspect((1, 1, 1), zoom=1.55)
        axes.set_proj_type("ortho")
        axes.view_init(elev=16, azim=-24)
    else:
        axes.set_aspect("equal", adjustable="datalim")
        axes.xaxis.set_inverted(diagram.x_leftward)
    if diagram.axes and not solid:
        axes.set(xlabel=diagram.axes[0], ylabel=diagram.axes[1])
    else:
        axes.set_axis_off()
    handles.pop("", None)
    if handles:
        below = -0.13 if diagram.axes and not solid else 0.0
        axes.legend(
            handles.values(),
            handles.keys(),
            loc="upper center",
            bbox_to_anchor=(0.5, below),
            ncols=2,
            fontsize=7.5 if cell[1] == 1 else 6.3,
        )
    return axes


def draw_strokes(axes: Any, strokes: Sequence[Stroke], *, solid: bool = False) -> dict[str, Any]:
    """Draw them in order, and return a handle for each label."""
    named = dict.fromkeys(s.label for s in strokes if s.label and s.ink not in _FILLS)
    colour = {label: PALETTE[n % len(PALETTE)] for n, label in enumerate(named)}
    return {s.label: _draw_stroke(axes, s, colour.get(s.label, GREY), solid) for s in strokes}


def _draw_stroke(axes: Any, stroke: Stroke, colour: str, solid: bool) -> Any:
    if stroke.ink in _FILLS and not solid:
        return axes.fill(*stroke.points.T, linewidth=0.7, **_FILLS[stroke.ink])[0]
    style, width = {Ink.GUIDE: ("--", 0.8), Ink.PATH: ("-", 1.8)}.get(stroke.ink, ("-", 1.2))
    return axes.plot(*stroke.points.T, style, color=colour, linewidth=width)[0]
