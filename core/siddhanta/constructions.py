"""The circles that carry a body, at one instant or many. A text gives them; the harness draws.

A position is a complex number. The Earth is at 0, the zero of the text's longitudes is towards 1,
and 90° is towards 1j. The unit of length is that of `Equations.distance`.
"""

from enum import StrEnum

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from siddhanta.arrays import Real, as_real, normalize
from siddhanta.rules import Line

Position = complex | NDArray[np.complex128]


class Role(StrEnum):
    """The motion to which a part belongs. The harness gives each a colour."""

    MEAN = "mean"
    MANDA = "manda"
    """The equation of centre, also in a Greek text."""
    SIGHRA = "śīghra"
    """The inequality that depends on the Sun."""


@frozen(eq=False)
class Part:
    """A named part of a construction. It is `cited` with its verse, term and standing."""

    label: str
    role: Role
    cited: Line


@frozen(eq=False)
class Dot(Part):
    """A point, `at` a position."""

    at: Position


@frozen(eq=False)
class Segment(Part):
    """A straight line from `start` to `end`."""

    start: Position
    end: Position


@frozen(eq=False)
class Direction(Part):
    """A `longitude` in degrees that is marked on the zodiac, such as that of an apogee."""

    longitude: Real


@frozen(eq=False)
class Circle(Part):
    """A circle with a `centre` and a `radius`."""

    centre: Position
    radius: Real


@frozen(eq=False)
class Ellipse(Circle):
    """Its greatest `radius` is towards the longitude `axis`, and its least is `minor_radius`."""

    minor_radius: Real
    axis: Real


@frozen(eq=False)
class Construction:
    """The figure by which a text places a body.

    Parameters
    ----------
    parts
        Its circles, points and lines, without the Earth and the body.
    body
        Where the figure puts the body. The line to it should give the text's longitude.
    remarks
        Sentences on what in the figure is ours, and on what the book computes otherwise.
    by_circles_alone
        Where the circles would put the body without the book's adjustments, if it has any.
    """

    parts: tuple[Part, ...]
    body: Position
    remarks: tuple[str, ...] = ()
    by_circles_alone: Position | None = None


def towards(longitude: Real, length: Real = 1.0) -> Position:
    """Return the position that lies a `length` from 0, towards a `longitude` in degrees."""
    return np.asarray(length * np.exp(1j * np.radians(longitude)), dtype=np.complex128)


def longitude_of(position: Position) -> Real:
    """Return the direction of a `position` from 0, in degrees from 0 up to 360."""
    return normalize(as_real(np.angle(position, deg=True)))
