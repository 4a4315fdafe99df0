"""Each text's own drawing of an eclipse, beside the real one."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from attrs import evolve
from matplotlib.figure import Figure

from siddhanta import Eclipses, Text, Unsupported
from siddhanta.diagrams import Diagram, Ink
from siddhanta_compare.analyses.drawings import gather_diagrams
from siddhanta_compare.analyses.eclipses.single.compute import Case
from siddhanta_compare.output.diagrams import draw_diagram, draw_strokes
from siddhanta_compare.output.point_labels import name_points
from siddhanta_compare.output.style import GREY, styled_figure


def projections_figure(case: Case, title: str, meta: Mapping[str, Any]) -> Figure:
    """Return a figure with each text's projection. The caption names the texts that have none."""
    by_label = {each.text.label: each for each in case.predictions}

    def construct(text: Text) -> Diagram:
        found = by_label[text.label].eclipse
        if found is None:
            raise Unsupported(by_label[text.label].reason or f"{text.label} has no eclipse here")
        diagram = text.require(Eclipses).projection(found)
        summary = f"{text.label}: {found.type}, magnitude {found.magnitude:.2f}"
        return evolve(diagram, title=f"{summary}\n{diagram.title.removeprefix(f'{text.label}: ')}")

    diagrams, omitted = gather_diagrams([each.text for each in case.predictions], construct)
    across = 2 if len(diagrams) == 4 else min(len(diagrams), 3)
    down = math.ceil(len(diagrams) / across)
    caption, marks = {**meta, "not_drawn": omitted}, {}
    with styled_figure(max(4.6 * across, 6.0), 5.4 * down, caption) as figure:
        figure.suptitle(title, x=0.01, ha="left")
        for number, diagram in enumerate(diagrams.values(), start=1):
            shown = _with_dark_moon(diagram)
            axes = draw_diagram(figure, (down, across, number), shown)
            _close_in(axes, shown)
            marks[axes] = diagram.marks
    name_points(figure, marks)
    return figure


def _with_dark_moon(diagram: Diagram) -> Diagram:
    """Return the diagram with the Moon drawn dark, if it is in front of the Sun."""
    if not any(stroke.ink is Ink.SUN for stroke in diagram.strokes):
        return diagram
    strokes = (evolve(s, ink=Ink.SHADOW) if s.ink is Ink.MOON else s for s in diagram.strokes)
    return evolve(diagram, strokes=tuple(strokes))


def _close_in(axes: Any, diagram: Diagram) -> None:
    """If the construction is much larger than the discs, show it whole only in a corner."""
    reaches = [(stroke.ink, float(np.abs(stroke.points).max())) for stroke in diagram.strokes]
    whole = max(reach for _, reach in reaches)
    discs = 1.15 * max((reach for ink, reach in reaches if ink is not Ink.GUIDE), default=whole)
    if whole > 1.25 * discs:
        axes.set_aspect("equal", adjustable="box")
        axes.set(xlim=(discs, -discs) if diagram.x_leftward else (-discs, discs))
        axes.set(ylim=(-discs, discs))
        inset = axes.inset_axes((0.73, 0.01, 0.26, 0.26), xticks=[], yticks=[], aspect="equal")
        draw_strokes(inset, diagram.strokes)
        inset.xaxis.set_inverted(diagram.x_leftward)
        inset.spines[:].set(visible=True, color=GREY)
        for line in inset.lines:
            line.set_linewidth(0.5)
