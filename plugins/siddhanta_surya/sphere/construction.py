"""What the text does with cord and compass. Points are (x, y)."""

import numpy as np
from attrs import frozen
from numpy.typing import ArrayLike

from siddhanta import InputError, rule
from siddhanta.arrays import Floats, Real, as_array, as_real, clip

_SAMPLES = 121


def drawn_angle(side: Real, hypotenuse: Real) -> Real:
    """Return the degrees opposite a side of a drawn right triangle, as measured without a table."""
    return as_real(np.degrees(np.arcsin(clip(side / clip(hypotenuse, 1e-9, np.inf), -1.0, 1.0))))


def _cross(first: Floats, second: Floats) -> float:
    return float(first[0] * second[1] - first[1] * second[0])


def centre_through(first: ArrayLike, middle: ArrayLike, last: ArrayLike) -> Floats | None:
    """Return the centre of the circle through three points, or None if they are in line."""
    origin = as_array(middle)
    one, other = as_array(first) - origin, as_array(last) - origin
    area = _cross(one, other)
    if abs(area) <= 1e-9 * np.hypot(*one) * np.hypot(*other):
        return None
    turned = (one @ one) * other - (other @ other) * one
    return as_array(origin + np.array([turned[1], -turned[0]]) / (2 * area))


def arc_through(first: ArrayLike, middle: ArrayLike, last: ArrayLike) -> Floats:
    """Return points on the circular arc through three points. The central one is `middle`."""
    points = as_array([as_array(first), as_array(middle), as_array(last)])
    along = np.linspace(0, 2, _SAMPLES)
    centre = centre_through(*points)
    if centre is None:
        return np.column_stack([np.interp(along, (0, 1, 2), axis) for axis in points.T])
    spokes = points - centre
    angles = np.arctan2(spokes[:, 1], spokes[:, 0])
    way = np.sign(_cross(points[1] - points[0], points[2] - points[1]))
    swept = np.append(0, np.cumsum(way * np.diff(angles) % (2 * np.pi)))
    turn = angles[0] + way * np.interp(along, (0, 1, 2), swept)
    return as_array(centre + np.hypot(*spokes[0]) * np.column_stack([np.cos(turn), np.sin(turn)]))


@frozen
class Directions:
    east: tuple[float, float]
    north: tuple[float, float]


@rule("3.1-4")
def cardinal_directions(
    forenoon: tuple[float, float], afternoon: tuple[float, float]
) -> Directions:
    """East and north, from where the shadow's tip enters and leaves a circle round the gnomon.

    The results are unit vectors on the ground, seen from above. The rule ignores the change of the
    Sun's declination during the day.
    """
    x, y = afternoon[0] - forenoon[0], afternoon[1] - forenoon[1]
    length = float(np.hypot(x, y))
    if not length:
        raise InputError("The two points are the same. Give one before noon and one after it.")
    return Directions((x / length, y / length), (-y / length, x / length))


@frozen
class Circle:
    centre: tuple[float, float]
    radius: float


@rule("3.41-42")
def shadow_path(
    forenoon: tuple[float, float], noon: tuple[float, float], afternoon: tuple[float, float]
) -> Circle | None:
    """The path of the shadow's tip, taken as the circle through three of its points.

    The result is in the unit of the points. There is none if they are in a straight line. The real
    path is a conic section.
    """
    centre = centre_through(forenoon, noon, afternoon)
    if centre is None:
        return None
    return Circle((float(centre[0]), float(centre[1])), float(np.hypot(*(centre - noon))))
