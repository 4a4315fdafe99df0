"""The armillary sphere from one side, with the verses in its legend."""

from collections.abc import Mapping
from typing import Any

from attrs import evolve
from matplotlib.figure import Figure

from siddhanta.diagrams import Diagram
from siddhanta_compare.analyses.citations import legend_entry
from siddhanta_compare.output.diagrams import draw_diagram
from siddhanta_compare.output.point_labels import name_points
from siddhanta_compare.output.style import styled_figure


def armillary_figure(
    diagram: Diagram, title: str, view: tuple[float, float], meta: Mapping[str, Any]
) -> Figure:
    """Return the figure. The `view` is the azimuth and the elevation of the eye, in degrees."""
    strokes = [evolve(each, label=legend_entry(each.label, each.cited)) for each in diagram.strokes]
    with styled_figure(7.0, 8.0, meta) as figure:
        axes = draw_diagram(figure, (1, 1, 1), evolve(diagram, title=title, strokes=tuple(strokes)))
        axes.view_init(elev=view[1], azim=90 - view[0])
    name_points(figure, {axes: diagram.marks})
    return figure
