"""Figures as geometry. A text constructs them; the harness draws them."""

from enum import StrEnum

import numpy as np
from attrs import field, frozen
from numpy.typing import ArrayLike

from siddhanta.arrays import Floats, as_array
from siddhanta.rules import Line


class Ink(StrEnum):
    """What a line or an area stands for. The harness chooses the colours."""

    LINE = "line"
    GUIDE = "guide"
    PATH = "path"
    SUN = "sun"
    MOON = "moon"
    SHADOW = "shadow"


@frozen(eq=False)
class Stroke:
    """A line through `points` of shape (n, 2) or (n, 3). The Sun, Moon and shadow are filled."""

    label: str
    points: Floats = field(converter=as_array)
    ink: Ink = Ink.LINE
    cited: Line = field(factory=Line)
    """Its verse, the book's term, and whatever is ours."""


@frozen
class Mark:
    """A `point` of two or three coordinates, with the `label` that is written beside it."""

    label: str
    point: tuple[float, ...]
    cited: Line = field(factory=Line)


@frozen
class Diagram:
    """A figure with its `title`. Its `strokes` are drawn in order, and then its `marks`."""

    title: str
    strokes: tuple[Stroke, ...]
    marks: tuple[Mark, ...] = ()
    axes: tuple[str, ...] = ()
    """A label with its unit for each axis, or none for a figure without axes."""
    x_leftward: bool = False
    """Whether x grows to the left, as east does in a figure of the sky."""


def can_be_drawn(diagram: Diagram) -> bool:
    """Return whether the points of a `diagram` are finite, and all in the plane or all in space."""
    points = [stroke.points for stroke in diagram.strokes]
    shapes = {each.shape[1:] for each in points} | {np.shape(m.point) for m in diagram.marks}
    are_finite = all(each.size and np.isfinite(each).all() for each in points)
    return bool(points) and shapes in ({(2,)}, {(3,)}) and are_finite


def circle(radius: float, centre: ArrayLike = (0.0, 0.0)) -> Floats:
    """Return the points of a circle in the plane, from its `radius` and its `centre`."""
    turn = np.linspace(0, 2 * np.pi, 181)
    return as_array(as_array(centre) + radius * np.column_stack([np.cos(turn), np.sin(turn)]))
