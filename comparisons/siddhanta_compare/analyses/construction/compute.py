"""Asking a text for a body's figure, and checking the figure against the text's own longitude."""

from collections.abc import Mapping
from enum import StrEnum

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from siddhanta import Body, Equations, Line, Text, TextFault
from siddhanta.arrays import Floats, as_array, wrap
from siddhanta.constructions import (
    Circle,
    Direction,
    Dot,
    Ellipse,
    Part,
    Position,
    Role,
    Segment,
    longitude_of,
    towards,
)

Positions = NDArray[np.complex128]

_MARGIN = 1.06
"""The zodiac's radius, divided by that of the figure."""


class Kind(StrEnum):
    POINT = "point"
    LINE = "line"
    CIRCLE = "circle"
    ELLIPSE = "ellipse"
    DIRECTION = "direction"


class PlacedBy(StrEnum):
    """What gives a place of the body."""

    TEXT = "text"
    FIGURE = "figure"
    CIRCLES_ALONE = "circles alone"


@frozen(eq=False)
class Shape:
    """A part of the figure, or a place of the body, with a value for each instant."""

    label: str
    kind: Kind
    role: Role | PlacedBy
    cited: Line
    at: Positions
    """The point, the centre, or the start of the line. A direction has a length of 1."""
    end: Positions | None = None
    radius: Floats | None = None
    minor_radius: Floats | None = None
    axis: Floats | None = None
    longitude: Floats | None = None
    """Only a place of the body has this, and its `difference` from the text's."""
    difference: Floats | None = None

    def reach(self) -> float:
        """Return the distance from the Earth within which it always lies."""
        farthest = np.abs(self.at) + (0.0 if self.radius is None else self.radius)
        return float(max(farthest.max(), 0.0 if self.end is None else np.abs(self.end).max()))


@frozen(eq=False)
class Drawn:
    """A body's figure at some instants. Longitudes are degrees, in the text's own zodiac."""

    body: Body
    jd: Floats
    shapes: tuple[Shape, ...]
    placed: Mapping[PlacedBy, Positions]
    """Where the figure puts the body, and where the circles alone do, if the text gives that."""
    longitude: Floats
    """The body's longitude by the text's computation."""
    remarks: tuple[str, ...]

    @property
    def zodiac_radius(self) -> float:
        """The radius of a circle about the Earth that contains the figure at all its instants."""
        reaches = [each.reach() for each in self.shapes if each.kind is not Kind.DIRECTION]
        return _MARGIN * max([float(np.abs(list(self.placed.values())).max()), *reaches])

    def difference(self, position: Positions) -> Floats:
        """Return the longitude of a position minus the text's longitude, in degrees."""
        return as_array(wrap(longitude_of(position) - self.longitude))


def draw(text: Text, body: Body, jd: Floats) -> Drawn:
    """Return the figure. Raise `Unsupported` if there is none, and `TextFault` for a bad one."""
    equations = text.require(Equations)
    longitude = as_array(equations.longitude(body, jd))
    figure = equations.construction(body, jd)
    try:
        shapes = tuple(_shape(part, jd) for part in figure.parts)
        placed = {PlacedBy.FIGURE: _positions(figure.body, jd)}
        if figure.by_circles_alone is not None:
            placed[PlacedBy.CIRCLES_ALONE] = _positions(figure.by_circles_alone, jd)
        return Drawn(body, jd, shapes, placed, longitude, tuple(figure.remarks))
    except (TypeError, ValueError) as error:
        raise TextFault(
            f"{text.label} is faulty: its construction has missing or misshapen parts"
        ) from error


def _positions(given: Position | Floats, jd: Floats) -> Positions:
    positions = np.broadcast_to(np.asarray(given, dtype=np.complex128), jd.shape)
    if not np.isfinite(positions).all():
        raise ValueError("not a number")
    return positions


def _shape(part: Part, jd: Floats) -> Shape:
    def numbers(given: Floats | float) -> Floats:
        return as_array(_positions(given, jd).real)

    label, named = part.label, (Role(part.role), part.cited)
    match part:
        case Dot():
            return Shape(label, Kind.POINT, *named, _positions(part.at, jd))
        case Segment():
            start, end = _positions(part.start, jd), _positions(part.end, jd)
            return Shape(label, Kind.LINE, *named, start, end)
        case Direction():
            return Shape(label, Kind.DIRECTION, *named, _positions(towards(part.longitude), jd))
        case Ellipse():
            sizes = numbers(part.radius), numbers(part.minor_radius), numbers(part.axis)
            return Shape(label, Kind.ELLIPSE, *named, _positions(part.centre, jd), None, *sizes)
        case Circle():
            centre = _positions(part.centre, jd)
            return Shape(label, Kind.CIRCLE, *named, centre, radius=numbers(part.radius))
    raise TypeError("not a kind of part")
