"""Naming the points of a chart so that the names keep clear of each other and of the lines."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patheffects import withStroke
from matplotlib.transforms import Bbox
from mpl_toolkits.mplot3d.proj3d import proj_transform

from siddhanta.arrays import Floats
from siddhanta.diagrams import Mark
from siddhanta_compare.output.labels import drawable
from siddhanta_compare.output.style import GREY, house_style

_GAPS = (4, 10, 18)
"""Distances tried between a point and its name, in typographic points."""
_DIRECTIONS = ((0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (-1, 1), (1, -1), (-1, -1))
_STYLE: dict[str, Any] = {
    "textcoords": "offset points", "ha": "center", "va": "center", "fontsize": 7, "zorder": 20,
    "path_effects": [withStroke(linewidth=1.6, foreground="white", alpha=0.8)], "in_layout": False,
}  # fmt: skip


def name_points(figure: Figure, marks_by_axes: Mapping[Any, Sequence[Mark]]) -> None:
    """Write each mark's name beside its point, in the freest place. Call it on a full figure."""
    with house_style():
        figure.draw_without_rendering()  # fixes where everything is
        for axes, marks in marks_by_axes.items():
            _name_in(axes, marks, figure.dpi / 72)


def _name_in(axes: Any, marks: Sequence[Mark], pixels_a_point: float) -> None:
    points = [m.point if len(m.point) == 2 else proj_transform(*m.point, axes.M)[:2] for m in marks]
    pixels = axes.transData.transform(np.reshape(points, (-1, 2)))
    lines = [_along(axes.transData.transform(line.get_xydata())) for line in axes.lines]
    ink = np.concatenate([pixels, *lines])
    taken = [Bbox([each, each]).padded(3 * pixels_a_point) for each in pixels]
    for mark, point, pixel in zip(marks, points, pixels, strict=True):
        label = axes.annotate(drawable(mark.label), point, (0, 0), **_STYLE)
        half = label.get_window_extent().size / 2
        choices = []
        for gap in _GAPS:
            for direction in _DIRECTIONS:
                offset = direction * (half + gap * pixels_a_point / math.hypot(*direction))
                box = Bbox([pixel + offset - half, pixel + offset + half])
                clashes = box.count_overlaps(taken) + 4 - axes.bbox.count_contains(box.corners())
                choices.append((clashes, gap + min(box.count_contains(ink), 10), gap, offset, box))
        *_, gap, offset, box = min(choices, key=lambda choice: choice[:2])
        label.xyann = offset / pixels_a_point
        taken.append(box.padded(pixels_a_point))
        if gap > _GAPS[0]:  # far from its point, a name needs a line to it
            edge = (np.clip(pixel, box.min, box.max) - pixel) / pixels_a_point
            line = {"arrowstyle": "-", "color": GREY, "linewidth": 0.4, "shrinkA": 0}
            axes.annotate("", point, edge, arrowprops=line, **_STYLE)


def _along(corners: Floats) -> Floats:
    """Points all along a line, even if it is given by its two ends."""
    steps = np.linspace(0, len(corners) - 1, 200)
    return np.column_stack([np.interp(steps, range(len(corners)), each) for each in corners.T])
