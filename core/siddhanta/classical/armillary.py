"""The rings of an armillary sphere. Axes are east, north and up; a drawing takes true sines."""

import numpy as np
from attrs import frozen
from numpy.typing import ArrayLike

from siddhanta.arrays import Floats, as_array
from siddhanta.diagrams import Mark
from siddhanta.rules import Line

EAST = as_array([1, 0, 0])
NORTH = as_array([0, 1, 0])
UP = as_array([0, 0, 1])
AXES = ("east", "north", "up")


def ring(normal: Floats, start: Floats, divisions: int = 0) -> Floats:
    """Return the points of the great circle with this `normal`, from the unit vector `start`.

    Each of its `divisions` is marked by a short line outward.
    """
    turn = np.radians(np.arange(0.0, 361.0, 2.0))
    points = np.outer(np.cos(turn), start) + np.outer(np.sin(turn), np.cross(normal, start))
    if not divisions:
        return as_array(points)
    marked = np.arange(0, 180, 180 // divisions)
    spurs = np.stack([points[marked], 1.04 * points[marked]], axis=1).reshape(-1, 3)
    return as_array(np.insert(points, np.repeat(marked, 2), spurs, axis=0))


def ring_through(first: Floats, second: Floats) -> Floats:
    """Return the points of a great circle through the unit vectors `first` and `second`."""
    normals = [np.cross(first, other) for other in (second, EAST, NORTH)]
    normal = next(each for each in normals if np.linalg.norm(each) > 1e-9)
    return ring(as_array(normal / np.linalg.norm(normal)), first)


def mark(label: str, point: ArrayLike, verse: str = "") -> Mark:
    """Return a `label` at a `point` of a diagram, with the `verse` that names it."""
    return Mark(label, tuple(as_array(point).tolist()), Line(verse))


@frozen
class Mounting:
    """The sphere of the stars, tilted to a latitude and turned to a moment.

    Arguments are degrees, and results are unit vectors or the points of a ring.

    Parameters
    ----------
    latitude
        The latitude of the place, positive to the north.
    meridian_ascension
        The right ascension of the meridian.
    obliquity
        The obliquity of the ecliptic.
    """

    latitude: float
    meridian_ascension: float
    obliquity: float

    @property
    def pole(self) -> Floats:
        """The direction of the north pole."""
        tilt = np.radians(self.latitude)
        return as_array([0.0, np.cos(tilt), np.sin(tilt)])

    @property
    def ecliptic_pole(self) -> Floats:
        """The direction of the north pole of the ecliptic."""
        return self.star(270.0, 90.0 - self.obliquity)

    def star(self, right_ascension: float, declination: float) -> Floats:
        """Return the direction of a `right_ascension` and a `declination`."""
        hour_angle, height = np.radians([self.meridian_ascension - right_ascension, declination])
        on_equator = np.cross(EAST, self.pole) * np.cos(hour_angle) - EAST * np.sin(hour_angle)
        return as_array(np.cos(height) * on_equator + np.sin(height) * self.pole)

    def planet(self, longitude: float, latitude: float = 0.0) -> Floats:
        """Return the direction of a tropical `longitude` and a `latitude`."""
        along, height = np.radians([longitude, latitude])
        foot = np.cos(along) * self.star(0.0, 0.0) + np.sin(along) * self.star(90.0, self.obliquity)
        return as_array(np.cos(height) * foot + np.sin(height) * self.ecliptic_pole)

    def day_circle(self, sin_declination: float) -> Floats:
        """Return the circle of daily motion, for a `sin_declination` from −1 to 1."""
        radius = np.sqrt(1.0 - sin_declination**2)
        return as_array(self.pole * sin_declination + radius * ring(self.pole, EAST))

    def fixed_rings(self) -> dict[str, Floats]:
        """Return the circles that belong to the observer and do not turn, by name."""
        return {
            "kṣitija (horizon)": ring(UP, EAST),
            "dakṣiṇottara (meridian)": ring(EAST, NORTH),
            "samamaṇḍala (prime vertical)": ring(NORTH, EAST),
            "unmaṇḍala (six o'clock circle)": ring_through(EAST, self.pole),
        }


def compass(radius: float) -> tuple[Mark, ...]:
    """Return marks for the four directions and the zenith, on a sphere of that `radius`."""
    points = {"east": EAST, "west": -EAST, "north": NORTH, "south": -NORTH, "zenith": UP}
    return tuple(mark(label, radius * point) for label, point in points.items())
